//! The questions: completeness, soundness, feasibility and refinement, over features in parallel.

mod alignment;
mod as_written;
mod audit;
mod call;
mod cause;
mod change;
mod check;
mod choices;
mod compare;
mod completeness;
mod conflict;
mod counterparts;
mod culprits;
mod decide;
mod depth;
mod dump;
mod exactness;
mod feasibility;
mod grounds;
mod guessed_outcome;
mod interface;
mod invariant;
mod lessons;
mod listings;
mod naming;
mod outcome_search;
mod pre_state;
mod provenance;
mod prover;
mod reach;
mod refinement;
mod relevance;
mod reuse;
mod rewording;
mod secrets;
mod separation;
mod signature;
mod slices;
mod soundness;
mod suggest;
mod suspects;
#[cfg(test)]
mod tests;
mod unshared;
mod untranslated;
mod verdict;
mod versions;
mod witness_calls;

pub use crate::builtins::{Binding, Shown, State};
pub use audit::{
    MAX_SCOPE, Options, Progress, STACK_BYTES, audit, audit_subjects, has_same_contract, selected,
};
pub use change::{
    Alteration, Behaviour, Change, Comparison, Difference, Redeclaration, Relation, Revision,
};
pub use check::isolated;
pub use compare::compare;
pub use depth::Depth;
pub use lessons::add_lessons;
pub use verdict::*;

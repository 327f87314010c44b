//! The questions: completeness, soundness, feasibility and refinement, over features in parallel.

mod alignment;
mod audit;
mod call;
mod cause;
mod change;
mod check;

mod compare;
mod completeness;
mod conflict;
mod counterparts;
mod decide;
mod dump;
mod exactness;
mod feasibility;
mod guessed_outcome;
mod interface;
mod invariant;
mod naming;
mod provenance;
mod prover;
mod reach;
mod refinement;
mod secrets;
mod separation;
mod signature;
mod slices;
mod soundness;

mod suggest;
#[cfg(test)]
mod tests;
mod untranslated;
mod verdict;

pub use crate::builtins::{Binding, Shown, State};
pub use audit::{MAX_SCOPE, Options, STACK_BYTES, audit};
pub use change::{
    Alteration, Behaviour, Change, Comparison, Difference, Redeclaration, Relation, Revision,
};
pub use compare::compare;
pub use verdict::*;

//! The questions: completeness, soundness, feasibility and refinement, over features in parallel.

mod audit;
mod cause;
mod check;
mod completeness;
mod culprits;
mod depth;
mod diff;
mod feasibility;
mod identity;
mod lessons;
mod options;
mod parallel;
mod prover;
mod reuse;
mod soundness;
mod suggest;
#[cfg(test)]
mod tests;
mod verdict;

pub use crate::builtins::{Binding, Shown, State};
pub use audit::{audit, audit_subjects, has_same_contract, selected};
pub use check::isolated;
pub use depth::Depth;
pub use diff::{
    Alteration, Behaviour, Change, Comparison, Difference, Relation, Revision, compare,
};
pub use lessons::add_lessons;
pub use options::{MAX_SCOPE, Options};
pub use parallel::{Progress, STACK_BYTES};
pub use verdict::*;

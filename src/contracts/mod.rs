//! From the typed tree to terms: inherited contracts, definitions, reads, frames, and the lowering.
//! It asks Z3 only whether a recursion defines a function.

mod approximation;
mod assemble;
mod contract;
mod definitions;
mod feature_in_class;
mod forms;
mod habits;
mod inherited;
mod lower;
mod outline;
mod path;
mod reads;
mod side_effects;
mod sorts;
mod symbols;
#[cfg(test)]
mod tests;

pub use approximation::{Approximation, Construct, Direction};
pub use contract::{
    Amendments, Assumptions, Clause, Contract, Fact, FrameRule, Guesses, Observation, Omission,
    Part, Retyping, Role, Unfolded,
};
pub use definitions::{gives_default, has_body, specification_body};
pub use feature_in_class::{FeatureInClass, audited_features, outlines};
pub use inherited::{alternatives, judged_postconditions, postconditions};
pub use outline::{ClassOutline, Explanation, FeatureKind, Waiver, WaiverKind};
pub use path::{Path, Start};
pub use reads::is_stateless;
pub use side_effects::{assigned_attributes, changes_state};
pub use sorts::sort_of;

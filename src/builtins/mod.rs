//! What the language, MML and AutoProof give a meaning: one table each, to read them and to write them.

mod directives;
mod intrinsics;
mod mml;
mod rules;
mod state;

pub use directives::{Directive, Ownership};
pub use intrinsics::{Arithmetic, Bitwise, Comparison, Connective, Intrinsic};
pub use mml::{Constructor, Operation, Shape, Vocabulary};
pub use rules::Rules;
pub use state::{Binding, Shown, State, quoted_character, quoted_string};

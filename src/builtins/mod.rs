//! What the language, MML and AutoProof give a meaning: one table each, to read them and to write them.

mod directives;
mod intrinsics;
mod mapping;
mod mml;
mod rules;
mod state;
mod theories;

pub use directives::{Directive, Ownership};
pub use intrinsics::{Arithmetic, Bitwise, Comparison, Connective, Intrinsic};
pub use mapping::{Formula, Mapping, mapping, mapping_errors};
pub use mml::{Constructor, Operation, Shape, Vocabulary};
pub use rules::Rules;
pub use state::{Binding, Shown, State, commas, quoted_character, quoted_string};
pub use theories::{Meaning, theory_function};

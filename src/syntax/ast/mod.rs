//! The syntax tree.

mod class;
mod expression;
mod feature;
mod instruction;
mod operator;
mod routine;
mod types;

use smol_str::SmolStr;

pub use class::*;
pub use expression::*;
pub use feature::*;
pub use instruction::*;
pub use operator::Operator;
pub use routine::{Implementation, Routine};
pub use types::*;

/// Class names are stored in upper case, and every other name in lower case.
pub type Name = SmolStr;

/// A range of bytes in the decoded text of a file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

#[derive(Clone, Debug)]
pub struct Ident {
    pub name: Name,
    pub span: Span,
}

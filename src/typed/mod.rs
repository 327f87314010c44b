//! The typed tree, as plain data, and the checker that builds it once for each declaration. Knows no terms.

mod check;
mod expression;
mod print;
mod program;
mod routine;
#[cfg(test)]
mod tests;

pub use expression::*;
pub use program::Program;
pub use routine::*;

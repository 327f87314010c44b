//! Typed terms over MML values, the evaluator, and substitution. Knows nothing of Eiffel or Z3.

mod arena;
mod arithmetic;
mod binders;
mod boolean;
mod canonical;
mod collections;
mod equations;
mod eval;
mod eval_collections;
mod guess;
mod laws;
mod reduction;
mod second_copy;
mod sort;
mod symbol;
mod table;
mod term;
mod valuation;
mod value;

pub use arena::with_fresh_terms;
pub use canonical::Canonical;
pub use eval::CannotEvaluate;
pub use guess::{Guess, Guessed, Miss, Obstacles};
pub use reduction::{Reduction, ReplayFailure};
pub use second_copy::SecondCopy;
pub use sort::Sort;
pub use symbol::{Extent, Stage, Stages, Symbol};
pub use term::{Binder, Op, Term, TermMap, TermSet};
pub use valuation::{Interpretation, Valuation};
pub use value::{Rational, Value};

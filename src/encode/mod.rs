//! Terms to Z3, and Z3 models back to values. The only importer of `z3`.
//!
//! Both encodings rewrite a term into one over booleans, numbers and unknown functions. The
//! pointwise one holds for all sizes, and only its `unsat` is believed. The bounded one covers small
//! collections, and only its `sat` is believed, after replay.

mod bounded;
mod decode;
mod encoding;
mod lower;
mod measures;
mod minimise;
mod pointwise;
mod search;
mod solver;
#[cfg(test)]
mod tests;
mod translate;
mod triggers;

pub use search::Search;
pub use solver::{Attempt, Effort, Script, Solver, solver_version};

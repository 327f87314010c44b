//! Terms to Z3, and Z3 models back to values. The only importer of `z3`.
//!
//! Both encodings rewrite a term into one over booleans, numbers and unknown functions. The
//! pointwise one holds for all sizes, and only its `unsat` is believed. The bounded one covers small
//! collections, and only its `sat` is believed, after replay.

mod bounded;
mod context;
mod decode;
mod encoding;
mod limits;
mod lower;
mod measures;
mod minimise;
mod points;
mod pointwise;
mod proof;
mod search;
mod solver;
#[cfg(test)]
mod tests;
mod translate;
mod triggers;

pub use limits::is_nonlinear;
pub use proof::Attempt;
pub use solver::{Effort, Script, Search, Solver, solver_build, solver_version, timeouts_so_far};

//! Audits Eiffel classes with model-based contracts for completeness and soundness, by proof.
//!
//! Data flows one way: each module imports only from those listed before it.

mod syntax;

mod project;

mod classes;

mod builtins;

mod typed;

mod logic;

mod encode;

mod contracts;

mod interpreter;

mod testing;

mod queries;

mod fixes;

mod boogie;

mod gate;

mod report;

mod cli;

pub use cli::run;

//! Random contracts with inheritance, a second object, `Void`, strings and sized types.
//!
//! These need a heap, so they have a generator and an oracle of their own, over few operations.

mod census;
mod contract;
mod declarations;
mod evaluate;
mod expression;
mod family;
mod frame;
mod generate;
mod guards;
mod judge;
mod oracle;
mod outcomes;
mod routines;
mod sample;
mod scope;
mod shown;
mod tests;
mod text;
mod types;
mod witness;
mod world;

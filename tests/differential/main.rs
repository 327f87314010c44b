//! The binary's answers, held against an interpreter that shares no code with it.
//!
//! | Variable            | Meaning                                   | Default              |
//! |---------------------|-------------------------------------------|----------------------|
//! | `PINDOWN_CONTRACTS` | How many contracts to generate            | 400                  |
//! | `PINDOWN_VALUES`    | How often each operation gets operands    | 1                    |
//! | `PINDOWN_PAIRS`     | How many pairs of versions to compare     | 200                  |
//! | `PINDOWN_SEED`      | The seed                                  | 1                    |
//! | `PINDOWN_BINARY`    | The binary, such as a release one         | The one Cargo builds |
//!
//! `cargo test --test differential -- --nocapture` prints the running counts.

mod binary;
mod class;
mod contracts;
mod dialect;
mod edits;
mod expression;
mod generate;
mod judge;
mod meanings;
mod objects;
mod open_meanings;
mod operation;
mod oracle;
mod pairs;
mod random;
mod unsupported;
mod value;
mod vocabulary;

fn setting(name: &str, default: usize) -> usize {
    std::env::var(name).map_or(default, |text| text.parse().expect(name))
}

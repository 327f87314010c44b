//! Bytes to syntax tree. The parser never fails: it returns what it could read, and the errors.

pub mod ast;
mod insertion;
mod lexer;
mod literal;
mod parser;
mod source;
mod splice;
#[cfg(test)]
mod tests;
mod token;
pub mod walk;

pub use insertion::{Insertion, postcondition_insertion};
pub use lexer::normalised;
pub use parser::{parse, parse_expression};
pub use source::{MAX_FILE_BYTES, Source, decode_text};
pub use splice::splice;

/// A fault in a text. One that concerns the file as a whole has an empty span at its start.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct SyntaxError {
    pub span: ast::Span,
    pub message: String,
}

impl SyntaxError {
    fn of_whole_file(message: impl Into<String>) -> Self {
        Self {
            span: ast::Span::default(),
            message: message.into(),
        }
    }
}

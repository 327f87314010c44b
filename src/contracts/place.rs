//! A stretch of a class text, turned into lines and strings only when it is shown.

use super::{Excerpt, Location};
use crate::project::Diagnostic;
use crate::syntax::Source;
use crate::syntax::ast::Span;

#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub(super) source: &'a Source,
    pub(super) class: &'a str,
    pub(super) span: Span,
    pub(super) tag: Option<&'a str>,
}

impl<'a> Place<'a> {
    pub(super) fn at(self, span: Span) -> Place<'a> {
        Place {
            span,
            tag: None,
            ..self
        }
    }

    pub fn text(self) -> &'a str {
        self.source.slice(self.span)
    }

    /// The text on one line, with single spaces.
    pub fn phrase(self) -> String {
        self.text().split_whitespace().collect::<Vec<_>>().join(" ")
    }

    pub fn location(self) -> Location {
        let position = self.source.position(self.span.start);
        Location {
            file: self.source.path().into(),
            line: position.line,
            column: position.column,
        }
    }

    pub fn excerpt(self) -> Excerpt {
        Excerpt {
            location: self.location(),
            class: self.class.to_owned(),
            tag: self.tag.map(str::to_owned),
            text: self.text().to_owned(),
        }
    }

    pub fn warning(self, message: impl Into<String>) -> Diagnostic {
        Diagnostic::warning(message.into()).at(self.source, self.span)
    }

    pub fn error(self, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(message.into()).at(self.source, self.span)
    }
}

//! A stretch of a class text, turned into lines and strings only when it is shown.

use std::fmt;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::project::Diagnostic;
use crate::syntax::Source;
use crate::syntax::ast::Span;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Location {
    pub file: PathBuf,
    pub line: u32,
    pub column: u32,
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}:{}", self.file.display(), self.line)
    }
}

/// Source text as written, which may run over several lines.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Excerpt {
    pub location: Location,
    /// The class whose text this is.
    pub class: String,
    /// The tag of a clause.
    pub tag: Option<String>,
    pub text: String,
}

#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub(super) source: &'a Source,
    pub(super) class: &'a str,
    pub(super) span: Span,
    pub(super) tag: Option<&'a str>,
}

impl<'a> Place<'a> {
    pub fn at(self, span: Span) -> Place<'a> {
        Place {
            span,
            tag: None,
            ..self
        }
    }

    pub fn tagged(self, tag: Option<&'a str>) -> Place<'a> {
        Place { tag, ..self }
    }

    pub fn span(self) -> Span {
        self.span
    }

    pub fn file(self) -> &'a Path {
        self.source.path()
    }

    pub fn is_same(self, other: Place) -> bool {
        std::ptr::eq(self.source, other.source) && self.span == other.span
    }

    pub fn text(self) -> &'a str {
        self.source.slice(self.span)
    }

    /// The text on one line, with single spaces.
    pub fn phrase(self) -> String {
        self.text().split_whitespace().collect::<Vec<_>>().join(" ")
    }

    /// For comparing with another text, and not for showing.
    pub fn normalised(self) -> String {
        crate::syntax::normalised(self.text())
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

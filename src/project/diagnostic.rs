//! Messages about the input.

use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize, Serializer};

use crate::syntax::Source;
use crate::syntax::ast::Span;

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    Error,
    Warning,
}

/// A fault in the input. Lines and columns count from 1.
#[derive(
    Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
pub struct Diagnostic {
    pub severity: Severity,
    #[serde(serialize_with = "lossy_path")]
    pub file: Option<PathBuf>,
    pub line: Option<u32>,
    pub column: Option<u32>,
    pub message: String,
}

/// Serde refuses a path that is not UTF-8, which would cost the whole report.
fn lossy_path<S: Serializer>(path: &Option<PathBuf>, serializer: S) -> Result<S::Ok, S::Error> {
    path.as_deref()
        .map(Path::to_string_lossy)
        .serialize(serializer)
}

impl Diagnostic {
    pub fn error(message: impl Into<String>) -> Self {
        Self {
            severity: Severity::Error,
            file: None,
            line: None,
            column: None,
            message: message.into(),
        }
    }

    pub fn warning(message: impl Into<String>) -> Self {
        Self {
            severity: Severity::Warning,
            ..Self::error(message)
        }
    }

    #[must_use]
    pub fn in_file(self, path: &Path) -> Self {
        Self {
            file: Some(path.to_owned()),
            ..self
        }
    }

    #[must_use]
    pub fn at(self, source: &Source, span: Span) -> Self {
        let position = source.position(span.start);
        Self {
            line: Some(position.line),
            column: Some(position.column),
            ..self.in_file(source.path())
        }
    }

    pub fn unreadable(path: &Path, cause: &std::io::Error) -> Self {
        Self::error(format!("cannot be read: {cause}")).in_file(path)
    }

    pub(super) fn irregular(path: &Path) -> Self {
        Self::error("is not a regular file").in_file(path)
    }
}

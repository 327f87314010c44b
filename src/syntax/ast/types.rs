//! Types as they are written.

use super::{Name, Span};

#[derive(Clone, Debug)]
pub struct Type {
    pub kind: TypeKind,
    pub mark: Option<Attachment>,
    pub span: Span,
}

impl Type {
    pub fn is_like_current(&self) -> bool {
        matches!(&self.kind, TypeKind::Like { base: None, path } if path.is_empty())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attachment {
    Attached,
    Detachable,
}

#[derive(Clone, Debug)]
pub enum TypeKind {
    /// A class or a formal generic parameter. `labels` is empty except in a labelled `TUPLE`.
    Named {
        name: Name,
        arguments: Vec<Type>,
        labels: Vec<Name>,
    },
    /// `like a.b`; `like Current` has no base and an empty path; `like {T}.a` has a base.
    Like {
        base: Option<Box<Type>>,
        path: Vec<Name>,
    },
}

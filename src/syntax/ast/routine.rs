//! Routine bodies. Most are never looked at, so their trees are built on demand.

use std::sync::OnceLock;

use super::{Entity, Instruction, Span};
use crate::syntax::Source;
use crate::syntax::parser::parse_implementation;

#[derive(Clone, Debug)]
pub struct Routine {
    /// From `local`, or the keyword of the body, to `end`. Empty if that text has an error.
    span: Span,
    may_change_state: bool,
    implementation: OnceLock<Box<Implementation>>,
}

#[derive(Clone, Debug, Default)]
pub struct Implementation {
    pub locals: Vec<Entity>,
    pub instructions: Vec<Instruction>,
    pub rescue: Option<Vec<Instruction>>,
}

impl Routine {
    pub(in crate::syntax) fn new(
        span: Span,
        may_change_state: bool,
        implementation: Option<Implementation>,
    ) -> Self {
        Self {
            span,
            may_change_state,
            implementation: implementation.map_or_else(OnceLock::new, |it| Box::new(it).into()),
        }
    }

    /// A routine whose text, at `start`, has not been read to its end.
    pub(in crate::syntax) fn damaged(start: u32) -> Self {
        Self::new(Span { start, end: start }, true, None)
    }

    /// `source` must be the one that the routine was read from.
    pub fn implementation(&self, source: &Source) -> &Implementation {
        self.implementation.get_or_init(|| {
            let damaged = || Implementation {
                instructions: vec![Instruction::opaque("a body with a syntax error", self.span)],
                ..Implementation::default()
            };
            Box::new(parse_implementation(source.text(), self.span).unwrap_or_else(damaged))
        })
    }

    /// False only if every assignment, creation and call instruction starts with `Result` or a
    /// local. It does not build the tree.
    pub fn may_change_state(&self) -> bool {
        self.may_change_state
    }
}

//! The part of a feature from its precondition to its `end`.

use rustc_hash::FxHashSet;
use smol_str::StrExt;

use super::feature::unnamed_feature;
use super::{Parse, Parser};
use crate::syntax::ast::{Body, Feature, Implementation, Name, Routine};
use crate::syntax::literal;
use crate::syntax::token::Kind;

/// When the tree of a body is built.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Tree {
    Now,
    OnDemand,
}

/// What the instructions of the routine being read act on.
#[derive(Default)]
pub(super) struct Writes {
    locals: FxHashSet<Name>,
    /// Whether one of them starts with neither `Result` nor a local.
    is_beyond_locals: bool,
}

fn routine_of(body: &mut Body) -> Option<&mut Routine> {
    match body {
        Body::Do(routine) | Body::Once { routine, .. } => Some(routine),
        Body::Attribute(routine) => routine.as_mut(),
        Body::Constant(_) | Body::Unique | Body::Deferred | Body::External { .. } => None,
    }
}

impl Parser<'_> {
    /// From `obsolete` or `require` to `end`.
    pub(super) fn routine(&mut self, feature: &mut Feature, tree: Tree) -> Parse<()> {
        self.obsolete()?;
        self.notes(&mut feature.notes)?;
        feature.require = self.precondition()?;

        let first = self.next;
        let is_kept = tree == Tree::Now && !self.is_discarding;
        let outer = std::mem::take(&mut self.writes);
        let implementation = self.locals_to_end(feature, is_kept);
        let may_change_state = std::mem::replace(&mut self.writes, outer).is_beyond_locals;
        // The routine around an inline agent may call it.
        self.writes.is_beyond_locals |= may_change_state;
        let kept = is_kept.then_some(implementation?);
        if let Some(routine) = routine_of(&mut feature.body) {
            *routine = Routine::new(self.span_from(first), may_change_state, kept);
        }
        Ok(())
    }

    /// The second reading of a routine, from its locals on.
    pub(super) fn implementation(&mut self) -> Parse<Implementation> {
        self.locals_to_end(&mut unnamed_feature(self.span_from(0)), true)
    }

    fn locals_to_end(&mut self, feature: &mut Feature, is_kept: bool) -> Parse<Implementation> {
        // Their names are needed even where the instructions are not kept.
        let locals = self
            .with_discarding(false, |parser| parser.after(Kind::Local, Self::entities))?
            .unwrap_or_default();
        self.writes.locals = locals.iter().map(|local| local.name.name.clone()).collect();

        let compound = |parser: &mut Self| parser.with_discarding(!is_kept, Self::compound);
        let mut body = self.body_keyword()?;
        let instructions = match routine_of(&mut body) {
            Some(_) => compound(self)?,
            None => Vec::new(),
        };
        feature.body = body;
        self.postcondition(feature)?;
        let rescue = self.after(Kind::Rescue, compound)?;
        self.end()?;
        Ok(Implementation {
            locals,
            instructions,
            rescue,
        })
    }

    /// A body up to its instructions. Its routine counts as damaged until `end` is read.
    fn body_keyword(&mut self) -> Parse<Body> {
        let routine = Routine::damaged(self.token_at(self.next).span.start);
        if self.eat(Kind::Do) {
            Ok(Body::Do(routine))
        } else if self.eat(Kind::Deferred) {
            Ok(Body::Deferred)
        } else if self.eat(Kind::Once) {
            Ok(Body::Once {
                keys: self.keys()?,
                routine,
            })
        } else if self.eat(Kind::Attribute) {
            Ok(Body::Attribute(Some(routine)))
        } else if self.eat(Kind::External) {
            let language = self.string("the name of a language in quotes")?;
            self.external_name()?;
            let language = language.trim_start().to_ascii_lowercase();
            Ok(Body::External {
                is_built_in: language.starts_with("built_in"),
            })
        } else {
            Err(self.expected("`do`, `deferred`, `once`, `external` or `attribute`"))
        }
    }

    /// The strings in parentheses after `debug` or `once`, if any, in upper case.
    pub(super) fn keys(&mut self) -> Parse<Vec<Name>> {
        let has_keys = self.at(Kind::OpenParen)
            && matches!(self.peek(1), Kind::String | Kind::CloseParen)
            && self.peek(3) != Kind::Dot;
        if !has_keys {
            return Ok(Vec::new());
        }
        self.bracketed(|parser| Ok(parser.string("a string")?.to_ascii_uppercase_smolstr()))
    }

    pub(super) fn string(&mut self, wanted: &str) -> Parse<Name> {
        let token = self.text_at(self.next);
        self.expect(Kind::String, wanted)?;
        Ok(literal::string(token).into())
    }

    /// Records that an instruction assigns, creates or calls what starts with the next token.
    pub(super) fn note_target(&mut self) {
        let name = || self.text_at(self.next).to_ascii_lowercase_smolstr();
        self.writes.is_beyond_locals = self.writes.is_beyond_locals
            || !(self.at(Kind::Result) || self.writes.locals.contains(&name()));
    }
}

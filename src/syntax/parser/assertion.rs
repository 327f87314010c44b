//! Preconditions, postconditions and invariants.

use super::{Parse, Parser};
use crate::syntax::ast::{Assertion, Clause};
use crate::syntax::token::Kind;

/// The part of a class that an assertion is, which decides the words that can end it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Precondition,
    Postcondition,
    ClassInvariant,
    Body,
}

impl Parser<'_> {
    pub(super) fn precondition(&mut self) -> Parse<Option<Assertion>> {
        self.eat(Kind::Require)
            .then(|| self.assertion(Kind::Else, Place::Precondition))
            .transpose()
    }

    pub(super) fn postcondition(&mut self) -> Parse<Option<Assertion>> {
        self.eat(Kind::Ensure)
            .then(|| self.assertion(Kind::Then, Place::Postcondition))
            .transpose()
    }

    fn assertion(&mut self, extension: Kind, place: Place) -> Parse<Assertion> {
        let extends_inherited = self.eat(extension);
        let mut clauses = Vec::new();
        self.clauses(place, &mut clauses)?;
        clauses.shrink_to_fit();
        let has_only = place == Place::Postcondition && self.eat(Kind::Only);
        let only = has_only.then(|| self.feature_list()).transpose()?;
        Ok(Assertion {
            extends_inherited,
            clauses,
            only,
        })
    }

    /// The assertion of a `check` or a loop.
    pub(super) fn skip_clauses(&mut self) -> Parse<()> {
        self.discard(|parser| parser.clauses(Place::Body, &mut Vec::new()))
    }

    pub(super) fn clauses(&mut self, place: Place, clauses: &mut Vec<Clause>) -> Parse<()> {
        loop {
            self.skip_semicolons();
            if place == Place::Postcondition && self.eat(Kind::Class) {
                continue;
            }
            if !self.at_clause(place) {
                return Ok(());
            }
            let clause = self.within_clause(|parser| parser.clause(place))?;
            if !self.is_discarding {
                clauses.extend(clause);
            }
        }
    }

    /// `None` for a tag with no expression.
    fn clause(&mut self, place: Place) -> Parse<Option<Clause>> {
        let mut tag = None;
        if self.is_label(self.next) {
            tag = Some(self.name()?.name);
            self.advance();
            let is_name_on_same_line = self.kind().is_name() && !self.starts_line(self.next);
            if self.is_label(self.next) || !(is_name_on_same_line || self.at_clause(place)) {
                return Ok(None);
            }
        }
        Ok(Some(Clause {
            tag,
            expr: self.expression()?,
        }))
    }

    fn at_clause(&self, place: Place) -> bool {
        match (self.kind(), place) {
            (Kind::Attribute, Place::Precondition) => !self.at_attribute_body(),
            (Kind::Only, Place::Postcondition) => {
                self.is_used_as_name() || self.peek(1) == Kind::OpenParen
            }
            (Kind::Note, Place::ClassInvariant) => !self.is_notes(self.next),
            (Kind::Some, Place::Body) => self.is_used_as_name(),
            _ => self.starts_expression(self.next),
        }
    }
}

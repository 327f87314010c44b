//! Preconditions, postconditions and invariants.

use super::{Parse, Parser};
use crate::syntax::ast::{Assertion, Clause, Feature};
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
        self.after(Kind::Require, |parser| {
            let extends_inherited = parser.eat(Kind::Else);
            let mut clauses = Vec::new();
            parser.clauses(Place::Precondition, &mut clauses)?;
            clauses.shrink_to_fit();
            Ok(Assertion {
                extends_inherited,
                clauses,
                only: None,
            })
        })
    }

    pub(super) fn postcondition(&mut self, feature: &mut Feature) -> Parse<()> {
        if !self.eat(Kind::Ensure) {
            return Ok(());
        }
        let extends_inherited = self.eat(Kind::Then);
        let mut clauses = Vec::new();
        self.clauses(Place::Postcondition, &mut clauses)?;
        while self.eat(Kind::Class) {
            feature.is_instance_free = true;
            self.clauses(Place::Postcondition, &mut clauses)?;
        }
        clauses.shrink_to_fit();
        let only = self.after(Kind::Only, Self::feature_list)?;
        feature.ensure = Some(Assertion {
            extends_inherited,
            clauses,
            only,
        });
        Ok(())
    }

    /// The clauses after `check`, or after a loop's `invariant` or `variant`, if `keyword` is there.
    pub(super) fn clauses_after(&mut self, keyword: Kind) -> Parse<Vec<Clause>> {
        let mut clauses = Vec::new();
        if self.eat(keyword) {
            self.clauses(Place::Body, &mut clauses)?;
        }
        Ok(clauses)
    }

    pub(super) fn clauses(&mut self, place: Place, clauses: &mut Vec<Clause>) -> Parse<()> {
        loop {
            self.skip_semicolons();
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

//! Classes and their sections.

use super::assertion::Place;
use super::recovery::Declaration;
use super::{Parse, Parser};
use crate::syntax::ast::{Class, Clients, Conversion, ConversionDirection, Ident, Note};
use crate::syntax::token::Kind;

fn is_class_mark(kind: Kind) -> bool {
    matches!(
        kind,
        Kind::Deferred
            | Kind::Expanded
            | Kind::External
            | Kind::Frozen
            | Kind::Once
            | Kind::Reference
            | Kind::Separate
    )
}

impl Parser<'_> {
    pub(super) fn classes(&mut self) -> Vec<Class> {
        let mut classes = Vec::new();
        loop {
            classes.extend(self.class());
            self.skip_semicolons();
            if self.at(Kind::EndOfText) {
                return classes;
            }
        }
    }

    /// Whether `deferred class NAME` or the like starts at `index`.
    pub(super) fn is_class_header(&self, index: usize) -> bool {
        const MOST_MARKS: usize = 4;
        let keyword = (index..=index + MOST_MARKS).find(|&at| !is_class_mark(self.kind_at(at)));
        // A postcondition can have the word `class` too, and then a tagged clause.
        keyword.is_some_and(|at| {
            self.kind_at(at) == Kind::Class
                && self.kind_at(at + 1).is_name()
                && !self.is_label(at + 1)
        })
    }

    /// Whether the token at `index` is an `end` that only another class follows, or nothing.
    pub(super) fn is_class_end(&self, index: usize) -> bool {
        let after = index + 1 + usize::from(self.kind_at(index + 1) == Kind::Semicolon);
        self.kind_at(index) == Kind::End
            && (self.kind_at(after) == Kind::EndOfText
                || self.is_class_header(after)
                || self.is_notes_of_class(after))
    }

    /// Whether the notes at `index` lead to the header of a class.
    fn is_notes_of_class(&self, index: usize) -> bool {
        let ends_notes = |kind: Kind| {
            kind.is_word() && !kind.is_name() && !kind.is_constant() || kind == Kind::EndOfText
        };
        self.kind_at(index) == Kind::Note
            && (index..)
                .find(|&at| ends_notes(self.kind_at(at)))
                .is_some_and(|at| self.is_class_header(at))
    }

    /// Whether the word at `index`, which could be a name, opens a section of the class.
    pub(super) fn is_class_section(&self, index: usize) -> bool {
        let next = self.kind_at(index + 1);
        match self.kind_at(index) {
            Kind::Creation => next.is_name() || matches!(next, Kind::OpenBrace | Kind::Feature),
            Kind::Convert => next.is_name(),
            _ => self.is_notes(index),
        }
    }

    fn class(&mut self) -> Option<Class> {
        let first = self.next;
        let mut notes = Vec::new();
        let mut is_damaged = false;
        if let Err(error) = self.opening_notes(&mut notes) {
            self.report(error);
            is_damaged = true;
            self.skip_from(first, Self::is_class_header);
        }
        let (mut is_deferred, mut is_expanded, mut is_frozen) = (false, false, false);
        while is_class_mark(self.kind()) {
            is_deferred |= self.at(Kind::Deferred);
            is_expanded |= self.at(Kind::Expanded);
            is_frozen |= self.at(Kind::Frozen);
            self.advance();
        }
        self.advance();
        let name = self.class_name().ok()?;
        let mut class = Class {
            is_deferred,
            is_expanded,
            is_frozen,
            is_damaged,
            ..blank_class(name, notes)
        };
        self.class_body(&mut class);
        class.features.shrink_to_fit();
        Some(class)
    }

    fn opening_notes(&mut self, notes: &mut Vec<Note>) -> Parse<()> {
        self.notes(notes)?;
        if self.is_class_header(self.next) {
            return Ok(());
        }
        while is_class_mark(self.kind()) {
            self.advance();
        }
        self.expect(Kind::Class, "`class`")?;
        Err(self.expected("a class name"))
    }

    fn class_body(&mut self, class: &mut Class) {
        let mut outcome = self.class_header(class);
        loop {
            if let Err(error) = outcome {
                self.report(error);
                class.is_damaged = true;
                self.skip_from(self.next, Self::is_section_after_error);
                if self.at(Kind::EndOfText) || self.is_class_header(self.next) {
                    return;
                }
            }
            self.skip_semicolons();
            if self.is_class_end(self.next) {
                return self.advance();
            }
            outcome = self.section(class);
        }
    }

    fn class_header(&mut self, class: &mut Class) -> Parse<()> {
        if self.at(Kind::OpenBracket) {
            class.generics = self.bracketed(Self::formal_generic)?;
        }
        self.external_name()?;
        self.obsolete()
    }

    fn section(&mut self, class: &mut Class) -> Parse<()> {
        if self.eat(Kind::Inherit) {
            self.parents(&mut class.parents)
        } else if self.eat(Kind::Create) || self.eat(Kind::Creation) {
            let creators = class.creators.get_or_insert_default();
            let (clients, listed) = (self.clients()?, self.feature_list()?);
            if clients == Clients::All {
                class
                    .public_creators
                    .extend(listed.iter().map(|creator| creator.name.clone()));
            }
            let each = listed.iter().map(|it| (it.name.clone(), clients.clone()));
            class.creation_clients.extend(each);
            creators.extend(listed);
            Ok(())
        } else if self.eat(Kind::Convert) {
            class.conversions.extend(self.list(Self::conversion)?);
            Ok(())
        } else if self.eat(Kind::Feature) {
            let clients = self.clients()?;
            self.features(clients, class);
            Ok(())
        } else if self.eat(Kind::Invariant) {
            self.clauses(Place::ClassInvariant, &mut class.invariant)
        } else if self.at(Kind::Note) {
            self.notes(&mut class.notes)
        } else if self.eat(Kind::End) {
            Err(self.expected("nothing after the `end` of the class"))
        } else {
            Err(self.expected("`feature`, `invariant` or the `end` of the class"))
        }
    }

    fn conversion(&mut self) -> Parse<Conversion> {
        let feature = self.feature_name()?.ident;
        let direction = if self.eat(Kind::OpenParen) {
            ConversionDirection::From
        } else {
            self.expect(Kind::Colon, "`(` or `:`")?;
            ConversionDirection::To
        };
        if !self.at(Kind::OpenBrace) {
            return Err(self.expected("`{`"));
        }
        let types = self.bracketed(Self::ty)?;
        if direction == ConversionDirection::From {
            self.expect(Kind::CloseParen, "`)`")?;
        }
        Ok(Conversion {
            feature,
            direction,
            types,
        })
    }

    /// The declarations of one feature clause.
    fn features(&mut self, clients: Clients, class: &mut Class) {
        let mut previous = None;
        loop {
            self.skip_semicolons();
            if self.at_end_of_features() {
                return;
            }
            let declaration = Declaration {
                first_token: self.next,
                first_feature: class.features.len(),
            };
            if let Err(error) = self.feature_declaration(clients.clone(), &mut class.features) {
                self.report(error);
                self.recover_from_declaration(class, declaration, previous.take());
            } else {
                previous = Some(declaration);
            }
        }
    }

    fn at_end_of_features(&self) -> bool {
        matches!(
            self.kind(),
            Kind::Feature | Kind::Invariant | Kind::EndOfText
        ) || self.is_notes(self.next)
            || self.is_class_end(self.next)
            || self.is_class_header(self.next)
    }
}

fn blank_class(name: Ident, notes: Vec<Note>) -> Class {
    Class {
        name,
        is_deferred: false,
        is_expanded: false,
        is_frozen: false,
        notes,
        generics: Vec::new(),
        parents: Vec::new(),
        creators: None,
        public_creators: Vec::new(),
        creation_clients: Vec::new(),
        conversions: Vec::new(),
        features: Vec::new(),
        invariant: Vec::new(),
        is_damaged: false,
    }
}

//! Feature declarations.

use super::routine::Tree;
use super::{Parse, Parser};
use crate::syntax::ast::{
    Body, Clients, Feature, FeatureName, Ident, Name, Operator, Routine, Span,
};
use crate::syntax::token::Kind;

/// A feature of which only the name is known so far.
fn blank_feature(name: FeatureName, clients: Clients) -> Feature {
    Feature {
        span: name.ident.span,
        body: Body::Do(Routine::damaged(name.ident.span.start)),
        name,
        clients,
        arguments: Vec::new(),
        result: None,
        assigner: None,
        notes: Vec::new(),
        require: None,
        ensure: None,
        is_frozen: false,
        is_instance_free: false,
        is_damaged: false,
    }
}

pub(super) fn unnamed_feature(span: Span) -> Feature {
    let name = FeatureName {
        ident: Ident {
            name: Name::default(),
            span,
        },
        aliases: Vec::new(),
        converts_target: false,
    };
    blank_feature(name, Clients::All)
}

impl Parser<'_> {
    /// Adds a feature for each name in the declaration, also when it then fails.
    pub(super) fn feature_declaration(
        &mut self,
        clients: Clients,
        features: &mut Vec<Feature>,
    ) -> Parse<()> {
        let first = self.next;
        let (is_frozen, name) = self.declared_name()?;
        let mut feature = blank_feature(name, clients.clone());
        let mut synonyms = Vec::new();
        let mut outcome = self.synonyms(&mut synonyms);
        let size_before = self.size();
        outcome = outcome.and_then(|()| self.declaration_body(&mut feature));
        if let Err(error) = self.share_among(1 + synonyms.len(), size_before) {
            feature = blank_feature(feature.name, clients);
            outcome = outcome.and(Err(error));
        }
        feature.span = self.span_from(first);
        feature.is_frozen = is_frozen;
        for synonym in synonyms {
            features.push(feature.clone());
            (feature.is_frozen, feature.name) = synonym;
        }
        features.push(feature);
        outcome
    }

    fn synonyms(&mut self, names: &mut Vec<(bool, FeatureName)>) -> Parse<()> {
        while self.eat(Kind::Comma) {
            names.push(self.declared_name()?);
        }
        Ok(())
    }

    /// Whether the name is frozen, and the name.
    fn declared_name(&mut self) -> Parse<(bool, FeatureName)> {
        Ok((self.eat(Kind::Frozen), self.feature_name()?))
    }

    pub(super) fn feature_name(&mut self) -> Parse<FeatureName> {
        let first = self.next;
        if matches!(self.kind(), Kind::Infix | Kind::Prefix) && self.peek(1) == Kind::String {
            let fixity = self.take_text().to_ascii_lowercase();
            let operator = self.quoted_operator()?;
            let name = smol_str::format_smolstr!("{fixity} \"{operator}\"");
            let ident = Ident {
                name,
                span: self.span_from(first),
            };
            return Ok(FeatureName {
                ident,
                aliases: vec![operator],
                converts_target: false,
            });
        }
        if !self.kind().is_name() {
            return Err(self.expected("a feature name"));
        }
        let ident = self.name()?;
        let mut aliases = Vec::new();
        let mut converts_target = false;
        while self.eat(Kind::Alias) {
            aliases.push(self.quoted_operator()?);
            converts_target |= self.eat(Kind::Convert);
        }
        // `alias "<=" alias "≤"` names one operator twice.
        aliases.dedup();
        Ok(FeatureName {
            ident,
            aliases,
            converts_target,
        })
    }

    fn quoted_operator(&mut self) -> Parse<Operator> {
        Ok(Operator::from_text(&self.string("an operator in quotes")?))
    }

    /// Names with commas between them, or none.
    pub(super) fn feature_list(&mut self) -> Parse<Vec<Ident>> {
        if !self.kind().is_name() || self.is_class_section(self.next) {
            return Ok(Vec::new());
        }
        self.list(|parser| Ok(parser.feature_name()?.ident))
    }

    /// `{A, B}`, if it is there.
    pub(super) fn clients(&mut self) -> Parse<Clients> {
        if !self.at(Kind::OpenBrace) {
            return Ok(Clients::All);
        }
        let listed = self.bracketed(Self::class_name)?.into_iter();
        let names: Vec<Name> = listed.map(|client| client.name).collect();
        Ok(match names.iter().any(|name| name == "ANY") {
            true => Clients::All,
            false => Clients::Restricted(names),
        })
    }

    pub(super) fn signature(&mut self, feature: &mut Feature) -> Parse<()> {
        if self.eat(Kind::OpenParen) {
            feature.arguments = self.entities()?;
            feature.arguments.shrink_to_fit();
            self.expect(Kind::CloseParen, "an argument or `)`")?;
        }
        if self.eat(Kind::Colon) {
            feature.result = Some(self.ty()?);
        }
        Ok(())
    }

    fn declaration_body(&mut self, feature: &mut Feature) -> Parse<()> {
        self.signature(feature)?;
        if self.at(Kind::Assign) && self.peek(1).is_name() && self.peek(1) != Kind::Is {
            self.advance();
            feature.assigner = Some(self.feature_name()?.ident);
        }
        let has_is = !self.at_next_declaration() && self.eat(Kind::Is);
        let has_value = self.eat(Kind::Equal)
            || has_is
                && (self.kind().is_constant()
                    || matches!(self.kind(), Kind::Sign | Kind::OpenBrace | Kind::Unique));
        if has_value {
            feature.body = if self.eat(Kind::Unique) {
                Body::Unique
            } else {
                Body::Constant(self.manifest_constant()?)
            };
        }
        let may_end_here =
            has_value || !has_is && feature.result.is_some() && feature.arguments.is_empty();
        if self.is_notes(self.next) || self.at(Kind::Note) && !may_end_here {
            let before_notes = self.next;
            self.notes(&mut feature.notes)?;
            if may_end_here && self.at(Kind::End) {
                // They are the closing notes of the class.
                self.next = before_notes;
                feature.notes.clear();
            }
        }
        if has_value {
            return Ok(());
        }
        if may_end_here && !self.kind().opens_routine() && !self.at_attribute_body() {
            feature.body = Body::Attribute(None);
            return Ok(());
        }
        self.routine(feature, Tree::OnDemand)
    }

    /// Whether the next word, though spelt like a keyword, is the name in a new declaration.
    fn at_next_declaration(&self) -> bool {
        match self.peek(1) {
            Kind::Colon | Kind::Comma | Kind::Is | Kind::Alias => true,
            Kind::OpenParen => self.is_label_list(self.next + 2),
            _ => false,
        }
    }

    /// Whether the next token is the keyword `attribute`, and not something of that name.
    pub(super) fn at_attribute_body(&self) -> bool {
        self.at(Kind::Attribute)
            && !self.is_used_as_name()
            && !self.at_next_declaration()
            && !self.peek(1).opens_routine()
            && !self.is_label(self.next + 1)
    }

    pub(super) fn obsolete(&mut self) -> Parse<()> {
        if self.eat(Kind::Obsolete) {
            self.discard(Self::manifest_constant)?;
        }
        Ok(())
    }

    pub(super) fn external_name(&mut self) -> Parse<()> {
        if self.eat(Kind::Alias) {
            self.expect(Kind::String, "an external name in quotes")?;
        }
        Ok(())
    }
}

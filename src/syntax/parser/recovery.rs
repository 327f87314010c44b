//! Going on after an error, and marking what it cost.
//!
//! Keywords do not balance in a faulty text, so the next feature is found by indentation. Where the
//! layout leaves any doubt that all the skipped text was one feature's, the class is damaged too.

use super::Parser;
use crate::syntax::SyntaxError;
use crate::syntax::ast::{Body, Class};
use crate::syntax::token::Kind;

/// After this many errors the rest of the text is given up.
const MAX_ERRORS: usize = 100;

/// Where a feature declaration starts, among the tokens and among the features of its class.
#[derive(Clone, Copy)]
pub(super) struct Declaration {
    pub first_token: usize,
    pub first_feature: usize,
}

impl Parser<'_> {
    pub(super) fn report(&mut self, error: SyntaxError) {
        let is_repeat = self
            .errors
            .last()
            .is_some_and(|last| last.span == error.span);
        if is_repeat || self.has_given_up() {
            return;
        }
        let span = error.span;
        self.errors.push(error);
        if self.has_given_up() {
            let message = format!("the rest of the file is not read after {MAX_ERRORS} errors");
            self.errors.push(SyntaxError { span, message });
        }
    }

    fn has_given_up(&self) -> bool {
        self.errors.len() >= MAX_ERRORS
    }

    /// Moves to the first token from `index` on at which to resume, or to the end of the text.
    pub(super) fn skip_from(
        &mut self,
        index: usize,
        mut resumes: impl FnMut(&Self, usize) -> bool,
    ) {
        let last = self.tokens.len() - 1;
        let found = (index..last).find(|&index| !self.has_given_up() && resumes(self, index));
        self.next = found.unwrap_or(last);
    }

    pub(super) fn is_section_after_error(&self, index: usize) -> bool {
        match self.kind_at(index) {
            Kind::Feature | Kind::Inherit => true,
            Kind::Invariant | Kind::Create => self.starts_line_within(index, 0),
            _ => self.is_class_end(index) || self.is_class_header(index),
        }
    }

    /// `previous` is the declaration just before the failed one, if it was read without error.
    pub(super) fn recover_from_declaration(
        &mut self,
        class: &mut Class,
        failed: Declaration,
        previous: Option<Declaration>,
    ) {
        // A misspelt `require` or a spare `end` cuts a feature short, and the error comes in its rest.
        let cut_short = previous.filter(|previous| {
            let is_indented = self.column(failed.first_token) > self.column(previous.first_token);
            let has_no_body = matches!(
                class.features[previous.first_feature].body,
                Body::Attribute(_)
            );
            is_indented && (has_no_body || !self.is_declaration(failed.first_token))
        });
        let damaged = cut_short.unwrap_or(failed);
        if cut_short.is_some() {
            class.features.truncate(failed.first_feature);
        }

        // A misspelt `feature` stands further left than the features after it.
        let neighbour = previous.map_or(0, |previous| self.column(previous.first_token));
        let margin = self.column(damaged.first_token).max(neighbour);
        let has_layout = self.starts_line(damaged.first_token);
        let mut is_in_locals = false;
        self.skip_from(failed.first_token + 1, |parser, index| {
            let kind = parser.kind_at(index);
            is_in_locals =
                kind == Kind::Local || is_in_locals && !kind.is_body() && kind != Kind::End;
            parser.ends_features(index, margin, has_layout)
                || !is_in_locals
                    && parser.starts_line_within(index, margin)
                    && parser.is_declaration(index)
        });

        let names = class.features.len() - damaged.first_feature;
        class.is_damaged |=
            cut_short.is_some() || !self.skipped_one_declaration(damaged.first_token, names);
        for feature in &mut class.features[damaged.first_feature..] {
            feature.is_damaged = true;
            feature.span = self.span_from(damaged.first_token);
        }
    }

    /// Whether the token at `index` ends a list of features that are indented by `margin`.
    /// `has_layout` is whether they start lines of their own.
    fn ends_features(&self, index: usize, margin: usize, has_layout: bool) -> bool {
        match self.kind_at(index) {
            Kind::Feature => !self.starts_expression(index),
            Kind::Invariant => self.starts_line_within(index, margin),
            Kind::Note => {
                self.is_notes(index) && self.starts_line(index) && self.column(index) < margin
            }
            Kind::End => {
                self.is_class_end(index)
                    && (!has_layout || self.starts_line_within(index, margin.saturating_sub(1)))
            }
            _ => self.is_class_header(index) && self.starts_line_within(index, margin),
        }
    }

    /// Whether a feature declaration seems to start at `index`, and not a clause or an instruction.
    fn is_declaration(&self, index: usize) -> bool {
        let kind = self.kind_at(index);
        if !kind.is_name() || self.is_notes(index) {
            return kind == Kind::Frozen;
        }
        match self.kind_at(index + 1) {
            Kind::Colon => self.seems_type(index + 2),
            Kind::OpenParen => self.is_label_list(index + 2),
            Kind::String => matches!(kind, Kind::Infix | Kind::Prefix),
            Kind::Comma | Kind::Alias | Kind::Is | Kind::Note => true,
            next => next.opens_routine(),
        }
    }

    fn seems_type(&self, index: usize) -> bool {
        match self.kind_at(index) {
            Kind::Name => !self.text_at(index).contains(char::is_lowercase),
            Kind::Attached => {
                self.kind_at(index + 1) != Kind::Attached && self.seems_type(index + 1)
            }
            kind => matches!(
                kind,
                Kind::Like | Kind::Detachable | Kind::Separate | Kind::Question | Kind::Bang
            ),
        }
    }

    /// Whether the text from the token at `first` up to here can be nothing but one declaration of
    /// so many `names`.
    fn skipped_one_declaration(&self, first: usize, names: usize) -> bool {
        let rest = || first + 1..self.next;
        let margin = self.column(first);
        let is_routine_part = |index| {
            let kind = self.kind_at(index);
            kind.opens_routine()
                || matches!(
                    kind,
                    Kind::Note | Kind::Attribute | Kind::Ensure | Kind::Rescue | Kind::End
                )
        };
        let is_foreign = |index| {
            !is_routine_part(index) && self.starts_line_within(index, margin)
                || self.kind_at(index - 1) == Kind::End
                    && self.is_label(index)
                    && self.seems_type(index + 2)
                || self.kind_at(index) == Kind::BadString && self.text_at(index).contains('\n')
        };
        let is_body =
            |&index: &usize| self.kind_at(index).is_body() && !self.starts_expression(index);
        let inline_agents = rest().filter(|&index| self.is_inline_agent(index)).count();
        // Text without a routine could as well be clauses of the invariant.
        let is_routine_or_attribute = rest().any(is_routine_part)
            || self.is_declaration(first)
                && !rest()
                    .any(|index| self.is_label(index) || self.kind_at(index) == Kind::Invariant);
        let header =
            rest().take_while(|&index| !(self.starts_line(index) && is_routine_part(index)));

        names > 0
            && self.starts_line(first)
            && is_routine_or_attribute
            && !rest().any(is_foreign)
            && rest().filter(is_body).count() <= 1 + inline_agents
            && self.is_one_signature(header, names)
    }

    /// Whether the tokens hold no more than so many `names`, and no more than one result type.
    fn is_one_signature(&self, tokens: impl Iterator<Item = usize>, names: usize) -> bool {
        let (mut depth, mut commas, mut colons) = (0_usize, 0, 0);
        for index in tokens {
            match self.kind_at(index) {
                Kind::OpenParen | Kind::OpenBracket => depth += 1,
                Kind::CloseParen | Kind::CloseBracket => depth = depth.saturating_sub(1),
                Kind::Comma if depth == 0 => commas += 1,
                Kind::Colon if depth == 0 => colons += 1,
                Kind::BadString => colons += self.text_at(index).matches(':').count(),
                _ => {}
            }
        }
        commas < names && colons <= 1
    }
}

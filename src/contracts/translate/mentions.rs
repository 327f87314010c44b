//! Records which queries a text reads after the call, and through what definitions.

use super::objects::scope_of;
use super::unknowns::{Call, QueryKind};
use super::{Binding, Time, Translator, Typed};
use crate::contracts::Type;
use crate::contracts::flatten::Feature;
use crate::logic::{Stage, Term, TermMap};
use crate::syntax::ast::Name;
use rustc_hash::FxHashMap;

/// A query that is read in the state after the call.
#[derive(Clone)]
pub(super) struct Mention {
    pub object: Typed,
    pub query: Name,
    pub call: Term,
    pub kind: QueryKind,
    /// The text that reads it takes it for a model query.
    pub was_model: bool,
    pub scope: Vec<Binding>,
}

#[derive(Default)]
pub(super) struct Mentions {
    pending: Vec<Mention>,
    /// What the postcondition of a called query reads.
    pub by_call: TermMap<Vec<Mention>>,
    /// What the invariant equations for a query of an object read.
    pub by_invariant: FxHashMap<(Term, Name), Vec<Mention>>,
    /// What changes with a model query of an object, in an object of its model.
    pub ties: FxHashMap<(Term, Name), Vec<Mention>>,
    pub changes_text: bool,
}

impl Mentions {
    pub fn take(&mut self) -> Vec<Mention> {
        std::mem::take(&mut self.pending)
    }

    pub fn restore(&mut self, mentions: Vec<Mention>) {
        self.pending = mentions;
    }

    pub fn define_call(&mut self, call: Term, outer: Vec<Mention>) {
        let inner = std::mem::replace(&mut self.pending, outer);
        if !inner.is_empty() {
            self.by_call.insert(call, inner);
        }
    }

    /// `target.s` is a mention of `s`, and not of `target`.
    pub fn forget_link_to(&mut self, target: &Typed) {
        let is_link =
            |last: &mut Mention| last.call == target.term && last.kind == QueryKind::Model;
        if target.term.sort().is_reference() {
            self.pending.pop_if(is_link);
        }
    }

    pub fn define_by_invariant(&mut self, object: Term, heads: &[&str], ties_own_queries: bool) {
        let read = self.take();
        for head in heads {
            self.by_invariant
                .entry((object, (*head).into()))
                .or_default()
                .extend(read.clone());
        }
        let (own, others): (Vec<Mention>, Vec<Mention>) = read
            .into_iter()
            .filter(|m| m.kind != QueryKind::Stateless)
            .partition(|m| m.object.term == object);
        let is_in_model = |other: &Mention| {
            let link = other.object.term;
            link.symbol()
                .is_some_and(|symbol| symbol.stage() == Stage::Outcome)
                && link.arguments().as_slice() == [object]
                && (other.kind == QueryKind::Model || other.was_model)
        };
        if own.iter().all(|m| m.kind == QueryKind::Model) && others.iter().all(is_in_model) {
            // The link itself may be read too, as in `left /= Void implies left.parent = Current`.
            let tied = if ties_own_queries {
                [&others[..], &own].concat()
            } else {
                others
            };
            for mention in own {
                self.ties
                    .entry((object, mention.query))
                    .or_default()
                    .extend(tied.clone());
            }
        }
    }
}

impl<'l> Translator<'l> {
    pub(super) fn mention(&mut self, call: &Call<'l>, was_model: bool) {
        if call.time == Time::After
            && !matches!(call.kind, QueryKind::Ownership | QueryKind::Constant)
        {
            self.mentions.pending.push(Mention {
                object: call.target.clone(),
                query: call.feature.name.clone(),
                call: call.unknown.term,
                kind: call.kind,
                was_model,
                scope: scope_of(&self.scope, &[call.target.term, call.target.is_valid]),
            });
        }
    }

    /// The mention that reading a query after the call would be.
    pub(super) fn mention_of(&mut self, object: &Typed, query: &'l Feature) -> Option<Mention> {
        let Type::Object(ty) = &object.ty else {
            return None;
        };
        let outer = self.mentions.take();
        let attempt = self.apart(|this| {
            let call = this.prepare(object.clone(), ty.class, query, Vec::new(), Time::After)?;
            this.value_of(&call)?;
            this.mention(&call, false);
            Ok(())
        });
        let mention = attempt.ok().and_then(|_| self.mentions.take().pop());
        self.mentions.restore(outer);
        self.add_invariants();
        mention
    }
}

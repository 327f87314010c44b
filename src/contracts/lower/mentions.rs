//! Records which queries a text reads after the call, and through what definitions.

use rustc_hash::FxHashMap;

use super::queries::{self, Call, QueryKind};
use super::site::{Binder, evaluate, scope_of};
use super::value::{Time, Value};
use super::{Lowering, objects};
use crate::classes::FeatureId;
use crate::logic::{Stage, Symbol, Term, TermMap};
use crate::typed::{Expr, ExprKind};

/// A query that is read in the state after the call.
#[derive(Clone)]
pub struct Mention {
    pub object: Value,
    pub query: FeatureId,
    pub call: Value,
    pub kind: QueryKind,
    /// The text that reads it takes it for a model query.
    pub was_model: bool,
    pub scope: Vec<Binder>,
}

#[derive(Default)]
pub struct Mentions {
    pending: Vec<Mention>,
    /// What the postcondition of a called query reads.
    pub by_call: TermMap<Vec<Mention>>,
    /// What the invariant equations for a query of an object read.
    pub by_invariant: FxHashMap<(Term, FeatureId), Vec<Mention>>,
    /// What changes with a model query of an object, in an object of its model.
    pub ties: FxHashMap<(Term, FeatureId), Vec<Mention>>,
}

impl Mentions {
    pub fn take(&mut self) -> Vec<Mention> {
        std::mem::take(&mut self.pending)
    }

    pub fn restore(&mut self, mentions: Vec<Mention>) {
        self.pending = mentions;
    }

    pub(super) fn define_call(&mut self, call: Term, outer: Vec<Mention>) {
        let inner = std::mem::replace(&mut self.pending, outer);
        if !inner.is_empty() {
            self.by_call.insert(call, inner);
        }
    }

    /// `target.s` is a mention of `s`, and not of `target`. A string counts by its content, so it is mentioned itself.
    pub(super) fn forget_link_to(&mut self, written: &Expr, target: &Value) {
        let is_link =
            |last: &mut Mention| match self.by_call.get(&last.call.term).map(Vec::as_slice) {
                // It is another name for a model query.
                Some([link]) if last.kind != QueryKind::Model => {
                    link.call.term == target.term && link.kind == QueryKind::Model
                }
                _ => last.call.term == target.term && last.kind == QueryKind::Model,
            };
        // The last mention of an object test's local is the test's own.
        let is_local = matches!(written.unconverted().kind, ExprKind::Variable(_));
        if !is_local && target.ty.is_reference() && target.ty.string().is_none() {
            self.pending.pop_if(is_link);
        }
    }

    /// A model query that an equation defines from another object's changes with that.
    pub(super) fn tie_to_others(&mut self, object: Term, defined: &[FeatureId]) {
        let model = self.pending.iter().filter(|m| m.kind == QueryKind::Model);
        let (own, others): (Vec<&Mention>, Vec<&Mention>) =
            model.partition(|m| m.object.term == object);
        let own = own.into_iter().filter(|m| defined.contains(&m.query));
        for (own, other) in own.flat_map(|own| others.iter().map(move |other| (own, other))) {
            // A modify clause names the object as it was before the call.
            let (link, done) = (other.object.term, &mut TermMap::default());
            let former = link.renamed(Stage::Outcome.into(), &Symbol::before_the_call, done);
            for object in [link, former] {
                let tied = self.ties.entry((object, other.query));
                tied.or_default().push(own.clone());
            }
        }
    }

    pub(super) fn define_by_invariant(
        &mut self,
        object: Term,
        heads: &[FeatureId],
        ties_own_queries: bool,
    ) {
        let read = self.take();
        for head in heads {
            self.by_invariant
                .entry((object, *head))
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

pub(super) fn mention(cx: &mut Lowering, call: &Call, was_model: bool) {
    // A copy that was made earlier still reads its arguments as they are now.
    if (call.time == Time::After || (call.now == Time::After && !call.arguments.is_empty()))
        && !matches!(call.kind, QueryKind::Ownership(_) | QueryKind::Constant)
    {
        cx.mentions.pending.push(Mention {
            object: call.target.clone(),
            query: call.feature,
            call: call.unknown.clone(),
            kind: call.kind,
            was_model,
            scope: scope_of(&cx.site.scope, &[call.target.term, call.target.is_valid]),
        });
    }
}

/// The mention that reading a query after the call would be.
pub fn mention_of(cx: &mut Lowering, object: &Value, query: FeatureId) -> Option<Mention> {
    let outer = cx.mentions.take();
    let outer_time = std::mem::replace(&mut cx.site.time, Time::After);
    let attempt = evaluate(cx, |cx| {
        let call = queries::prepare(cx, object.clone(), query, Vec::new(), Time::After)?;
        queries::value_of(cx, &call)?;
        mention(cx, &call, false);
        Ok(())
    });
    cx.site.time = outer_time;
    let mention = attempt.ok().and_then(|_| cx.mentions.take().pop());
    cx.mentions.restore(outer);
    objects::add_invariants(cx);
    mention
}

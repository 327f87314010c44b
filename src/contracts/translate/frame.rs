//! What a command may change. The rest of the model keeps its value.

use rustc_hash::FxHashMap;

use super::objects::{Reached, scope_of};
use super::unknowns::{Call, QueryKind};
use super::{Binding, Time, Translator, Typed, closed_over};
use crate::contracts::Type;
use crate::contracts::flatten::Feature;
use crate::logic::{Stage, Stages, Symbol, Term, TermMap};
use crate::syntax::ast::Name;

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
    by_call: TermMap<Vec<Mention>>,
    /// What the invariant equations for a query of an object read.
    by_invariant: FxHashMap<(Term, Name), Vec<Mention>>,
    /// What changes with a model query of an object, in an object of its model.
    ties: FxHashMap<(Term, Name), Vec<Mention>>,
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

pub(super) struct Release {
    pub object: Typed,
    pub query: Name,
    pub reason: String,
    pub scope: Vec<Binding>,
}

#[derive(Default)]
pub(super) struct Frame {
    pub released: Vec<Release>,
    /// Types without a model whose objects may change.
    pub opened: Vec<Type>,
    /// AutoProof's modify clauses list the other objects themselves.
    pub ignores_ties: bool,
    followed: Vec<Term>,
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

    pub(super) fn release_model(&mut self, frame: &mut Frame, object: &Typed, reason: &str) {
        let model = self.model_queries(&object.ty);
        if model.is_empty() {
            frame.opened.push(object.ty.clone());
        }
        for query in model {
            if let Some(mention) = self.mention_of(object, query) {
                self.release(frame, &mention, reason);
            }
        }
    }

    /// Releases a model query, or the model queries that define a derived one.
    pub(super) fn release(&self, frame: &mut Frame, mention: &Mention, reason: &str) {
        if frame.followed.contains(&mention.call) {
            return;
        }
        frame.followed.push(mention.call);
        let Mention { object, query, .. } = mention;
        let key = (object.term, query.clone());
        let path = self
            .path_to(object.term, query)
            .unwrap_or_else(|| query.to_string());
        if mention.kind == QueryKind::Model {
            if !object.term.stages().meets(Stages::HIDDEN) && !self.is_from_result(object.term) {
                let (object, scope) = (object.clone(), mention.scope.clone());
                frame.released.push(Release {
                    object,
                    query: query.clone(),
                    reason: reason.into(),
                    scope,
                });
            }
            let ties = self.mentions.ties.get(&key).filter(|_| !frame.ignores_ties);
            for tied in ties.into_iter().flatten() {
                self.release(frame, tied, &format!("an invariant ties it to `{path}`"));
            }
            return;
        }
        if mention.kind == QueryKind::Opaque {
            frame.opened.push(object.ty.clone());
        }
        let definers = [
            self.mentions.by_call.get(&mention.call),
            self.mentions.by_invariant.get(&key),
        ];
        let reason = match reason.starts_with("it defines") {
            true => reason.to_owned(),
            false => format!(
                "it defines `{path}`, and {}",
                reason.replacen(" it", " that", 1)
            ),
        };
        definers
            .into_iter()
            .flatten()
            .flatten()
            .for_each(|definer| self.release(frame, definer, &reason));
    }

    pub(super) fn is_from_result(&self, object: Term) -> bool {
        let is_result = |term: Term| {
            term.symbol()
                .is_some_and(|symbol| &*symbol.name() == "Result")
        };
        object.stages().meets(Stage::Outcome) && Term::subterms([object]).any(is_result)
    }

    /// Makes sure that each visible object has its invariant both before and after.
    pub(super) fn reach_both_states(&mut self) {
        let visible = self
            .heap
            .reached
            .iter()
            .filter(|r| r.is_visible() && r.is_unfolded);
        let visible: Vec<Reached> = visible
            .filter(|r| !self.is_from_result(r.object.term))
            .cloned()
            .collect();
        let mut done = TermMap::default();
        let mut earlier =
            |term: Term| term.renamed(Stage::Outcome.into(), &Symbol::before_the_call, &mut done);
        let mut carried = Vec::new();
        for reached in visible.iter().filter(|reached| reached.time == Time::After) {
            let (term, is_valid) = (
                earlier(reached.object.term),
                earlier(reached.object.is_valid),
            );
            let is_unborn = self.heap.unborn.is_some_and(|unborn| term.contains(unborn));
            if !is_unborn && !self.is_from_result(reached.object.is_valid) {
                let earlier_binding = |binding: &Binding| Binding {
                    domain: earlier(binding.domain),
                    ..*binding
                };
                self.scope = reached.scope.iter().map(earlier_binding).collect();
                if let Some(path) = self.paths.get(&reached.object.term).cloned() {
                    self.paths.entry(term).or_insert(path);
                }
                self.reach(
                    &Typed {
                        term,
                        is_valid,
                        ..reached.object.clone()
                    },
                    Time::Before,
                );
                carried.push((term, reached.object.ty.clone()));
            }
        }
        self.scope.clear();
        // One of these may be what a changed reference leads to.
        let is_related = |named: &&Typed| {
            let mut later = visible
                .iter()
                .filter(|reached| reached.object.term.stages().meets(Stage::Outcome));
            later.any(|reached| self.is_view_of(&named.ty, &reached.object.ty))
        };
        for named in self
            .heap
            .named
            .iter()
            .filter(is_related)
            .cloned()
            .collect::<Vec<_>>()
        {
            self.reach_if_attached(&named, Time::Before);
        }
        for reached in visible
            .iter()
            .filter(|reached| reached.time == Time::Before && reached.scope.is_empty())
        {
            if !carried.contains(&(reached.object.term, reached.object.ty.clone())) {
                self.reach(&reached.object, Time::After);
            }
        }
        self.add_invariants();
    }

    /// States that every model query of a visible object stays, unless it is released.
    pub(super) fn add_frame_facts(&mut self, frame: &Frame) {
        let is_framed = |r: &&Reached| {
            r.time == Time::After
                && r.is_visible()
                && !self.is_from_result(r.object.term)
                && !r
                    .scope
                    .iter()
                    .any(|binding| self.is_from_result(binding.domain))
        };
        for reached in self
            .heap
            .reached
            .iter()
            .filter(is_framed)
            .cloned()
            .collect::<Vec<_>>()
        {
            let object = &reached.object;
            self.scope.clone_from(&reached.scope);
            for query in self.model_queries(&object.ty) {
                let is_elsewhere = frame.released.iter().filter_map(|release| {
                    let changed = &release.object;
                    let may_change = match changed.ty == object.ty {
                        true => release.query == query.name,
                        false => {
                            self.is_view_of(&changed.ty, &object.ty)
                                || self.is_view_of(&object.ty, &changed.ty)
                        }
                    };
                    let differ = match changed.term == object.term {
                        true => Term::bool(false),
                        false => closed_over(
                            &release.scope,
                            !(changed.is_valid & changed.term.equals(object.term)),
                        ),
                    };
                    may_change.then_some(differ)
                });
                let is_kept = object.is_valid & Term::all(is_elsewhere);
                let mut symbol_at =
                    |time| self.prepare(object.clone(), reached.class, query, Vec::new(), time);
                if let (Ok(after), Ok(before)) = (symbol_at(Time::After), symbol_at(Time::Before)) {
                    self.add_fact(
                        None,
                        is_kept.implies(after.unknown.term.equals(before.unknown.term)),
                    );
                }
            }
        }
        self.scope.clear();
    }

    /// Objects without a model have no frame facts. Those that stay simply keep their symbols.
    pub(super) fn unchanged_opaque_views(&self, frame: &Frame) -> Vec<String> {
        let is_opaque = |ty: &Type| *ty != self.current.ty && self.model_queries(ty).is_empty();
        let is_fresh = |ty: &Type| {
            self.heap
                .reached
                .iter()
                .any(|r| r.object.ty == *ty && self.is_from_result(r.object.term))
        };
        let views = self
            .view_names
            .iter()
            .filter(|(ty, _)| is_opaque(ty) && !frame.opened.contains(ty) && !is_fresh(ty));
        views.map(|(_, name)| format!("{name}.")).collect()
    }
}

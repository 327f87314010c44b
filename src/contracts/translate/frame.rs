//! What a command may change. The rest of the model keeps its value.

use super::mentions::Mention;
use super::objects::Reached;
use super::unknowns::QueryKind;
use super::{Binding, Time, Translator, Typed, closed_over};
use crate::contracts::Type;
use crate::logic::{Stage, Stages, Symbol, Term, TermMap};
use crate::syntax::ast::Name;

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

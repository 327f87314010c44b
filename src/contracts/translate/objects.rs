//! The objects that a contract reaches, and their invariants.

use super::{Binding, Env, Failure, Time, Translator, Typed, closed_over};
use crate::contracts::flatten::Feature;
use crate::contracts::library::ClassId;
use crate::contracts::walk::{asserted_equations, clauses, equation, root, unqualified};
use crate::contracts::{Part, Place, Type};
use crate::logic::{Stages, Symbol, Term};
use crate::syntax::ast;

/// Invariants can lead from object to object without end. They are followed this far.
const MAX_OF_ONE_CLASS: usize = 2;
const MAX_CHAIN: usize = 6;
const MAX_OBJECTS: usize = 120;

#[derive(Clone)]
pub(super) struct Reached {
    /// It is valid only where it is attached.
    pub object: Typed,
    pub class: ClassId,
    pub time: Time,
    pub scope: Vec<Binding>,
    /// The classes whose invariants led here.
    chain: Vec<ClassId>,
    pub is_unfolded: bool,
}

impl Reached {
    /// Whether a client can name it, as opposed to its being part of a representation.
    pub fn is_visible(&self) -> bool {
        !self.object.term.stages().meets(Stages::HIDDEN)
            && !self
                .scope
                .iter()
                .any(|binding| binding.domain.stages().meets(Stages::HIDDEN))
    }
}

#[derive(Default)]
pub(super) struct Heap {
    pub reached: Vec<Reached>,
    visited: usize,
    chain: Vec<ClassId>,
    /// An object under creation has no invariant before the call.
    pub unborn: Option<Term>,
    /// Objects of the pre-state that the contract names, whether or not it looks into them.
    pub named: Vec<Typed>,
    /// The types that object tests ask for, each with the symbol that answers.
    pub tested: Vec<(Type, Symbol)>,
}

impl Heap {
    pub fn has_news(&self) -> bool {
        self.visited < self.reached.len()
    }
}

/// The bindings that `terms` depend on, directly or through their domains.
pub(super) fn scope_of(scope: &[Binding], terms: &[Term]) -> Vec<Binding> {
    let mut needed: Vec<Binding> = Vec::new();
    for binding in scope.iter().rev() {
        let mut users = terms.iter().chain(needed.iter().map(|inner| &inner.domain));
        if users.any(|term| term.depends_on(binding.variable)) {
            needed.insert(0, *binding);
        }
    }
    needed
}

impl<'l> Translator<'l> {
    pub(super) fn reach(&mut self, object: &Typed, time: Time) {
        let Type::Object(ty) = &object.ty else { return };
        let time = if time == Time::Unchanged {
            Time::Before
        } else {
            time
        };
        let is_unborn = time == Time::Before && self.heap.unborn == Some(object.term);
        let is_known = |known: &Reached| {
            let guard = known.object.is_valid;
            (known.object.term, known.time) == (object.term, time)
                && known.object.ty == object.ty
                && guard
                    .conjuncts()
                    .iter()
                    .all(|part| object.is_valid.conjuncts().contains(part))
        };
        if is_unborn || self.heap.reached.iter().any(is_known) {
            return;
        }
        self.heap.reached.push(Reached {
            object: Typed {
                written_as: None,
                frozen_at: None,
                is_attached: true,
                ..object.clone()
            },
            class: ty.class,
            time,
            scope: scope_of(&self.scope, &[object.term, object.is_valid]),
            chain: self.heap.chain.clone(),
            is_unfolded: false,
        });
    }

    /// As `reach`, for a value that may be `Void`.
    pub(super) fn reach_if_attached(&mut self, value: &Typed, time: Time) -> Typed {
        let is_attached = Term::bool(value.is_attached) | self.is_attached(value);
        let object = Typed {
            is_attached: true,
            is_valid: value.is_valid & is_attached,
            ..value.clone()
        };
        self.reach(&object, time);
        object
    }

    /// Adds the invariants of the objects reached since the last call.
    pub(super) fn add_invariants(&mut self) {
        let outer_mentions = self.mentions.take();
        while let Some(reached) = self.heap.reached.get(self.heap.visited).cloned() {
            let repeats = reached
                .chain
                .iter()
                .filter(|class| **class == reached.class)
                .count();
            let is_too_far = repeats >= MAX_OF_ONE_CLASS
                || reached.chain.len() >= MAX_CHAIN
                || self.heap.visited >= MAX_OBJECTS;
            if !is_too_far
                || self.library.invariant(reached.class).is_empty()
                    && self.heap.visited < 2 * MAX_OBJECTS
            {
                self.heap.reached[self.heap.visited].is_unfolded = true;
                self.heap.chain = [&reached.chain[..], &[reached.class]].concat();
                self.scope.clone_from(&reached.scope);
                self.add_invariant(&reached);
            }
            self.heap.visited += 1;
        }
        (self.heap.chain, self.scope) = (Vec::new(), Vec::new());
        self.mentions.restore(outer_mentions);
    }

    /// What keeps the text of a class or its ancestors from being known in full.
    pub(super) fn gaps(
        &self,
        class: ClassId,
    ) -> impl Iterator<Item = (Place<'l>, &'l str)> + use<'l> {
        let library = self.library;
        library
            .table(class)
            .ancestors
            .iter()
            .flat_map(move |ancestor| {
                let gaps = library.class(*ancestor).gaps.iter();
                gaps.map(move |gap| {
                    (
                        library.own_text(*ancestor).place(gap.span),
                        gap.reason.as_str(),
                    )
                })
            })
    }

    pub(super) fn omit_gap(&mut self, part: Part, (place, reason): (Place<'l>, &str)) {
        self.omit(part, place, reason.into());
        let is_audited = self.library.is_audited(self.subject.class);
        let omitted = self
            .omissions
            .iter_mut()
            .filter(|omission| omission.reason == reason);
        omitted.for_each(|omission| omission.is_reported = is_audited);
    }

    fn add_invariant(&mut self, reached: &Reached) {
        let Reached {
            object,
            class,
            time,
            ..
        } = reached;
        self.gaps(*class)
            .for_each(|gap| self.omit_gap(Part::Assumption, gap));
        for query in self.model_queries(&object.ty) {
            let attempt = self.apart(|this| this.read(object, query, *time));
            self.cover(
                object,
                attempt.map(|(_, needs)| needs.covered),
                self.library.header(*class),
            );
            self.note_model_dependencies(reached, query);
        }
        for (written_in, text, clause) in self.library.invariant(*class) {
            let mut env = Env::new(text, written_in, object, *time);
            self.mentions.take();
            let place = text.clause_place(clause);
            let attempt = self.apart(|this| this.assertion(&clause.expr, &mut env));
            if let Ok((holds, _)) = attempt {
                self.add_fact(Some(place), object.is_valid.implies(holds));
                self.note_dependencies(reached, written_in, clause);
            }
            self.cover(object, attempt.map(|(_, needs)| needs.covered), place);
        }
    }

    fn cover(&mut self, object: &Typed, covered: Result<Term, Failure<'l>>, place: Place<'l>) {
        match covered {
            Ok(covered) => self
                .coverage
                .push(closed_over(&self.scope, object.is_valid.implies(covered))),
            Err(failure) => self.omit(Part::Assumption, place, failure),
        }
    }

    /// The value of a query without arguments.
    pub(super) fn read(
        &mut self,
        object: &Typed,
        query: &'l Feature,
        time: Time,
    ) -> super::Attempt<'l> {
        let Type::Object(ty) = &object.ty else {
            return Err("not an object".into());
        };
        let call = self.prepare(object.clone(), ty.class, query, Vec::new(), time)?;
        self.value_of(&call)
    }

    /// The queries that a clause's equations define: those that start a left side, or are a right side.
    fn heads(&self, class: ClassId, written_in: ClassId, clause: &'l ast::Expr) -> Vec<&'l str> {
        let sides = asserted_equations(clause)
            .into_iter()
            .flat_map(|(left, right)| [root(left), right]);
        let names = sides.filter_map(unqualified).map(|(name, _)| &name.name);
        names
            .filter_map(|name| {
                Some(
                    &*self
                        .library
                        .feature_as_written(class, written_in, name)?
                        .name,
                )
            })
            .collect()
    }

    fn note_dependencies(
        &mut self,
        reached: &Reached,
        written_in: ClassId,
        clause: &'l ast::Clause,
    ) {
        if reached.time == Time::After && !asserted_equations(&clause.expr).is_empty() {
            // Nobody chose an inferred model, so its queries may well repeat each other.
            let is_redundant =
                self.library.model(reached.class).is_inferred && equation(&clause.expr).is_some();
            let heads = self.heads(reached.class, written_in, &clause.expr);
            self.mentions
                .define_by_invariant(reached.object.term, &heads, is_redundant);
        }
    }

    /// `Result.count = count` in the postcondition of a model query defines `count`.
    fn note_model_dependencies(&mut self, reached: &Reached, query: &'l Feature) {
        let mut heads = Vec::new();
        for declaration in query
            .declarations
            .iter()
            .filter(|_| reached.time == Time::After)
        {
            let ensured = clauses(&self.library.syntax(*declaration).ensure).iter();
            heads.extend(
                ensured
                    .flat_map(|clause| self.heads(reached.class, declaration.class, &clause.expr)),
            );
        }
        if !heads.is_empty()
            && let Ok(call) = self.prepare(
                reached.object.clone(),
                reached.class,
                query,
                Vec::new(),
                Time::After,
            )
        {
            self.mentions.take();
            self.mention(&call, true);
            self.mentions
                .define_by_invariant(reached.object.term, &heads, false);
        }
    }

    /// A witness may use an object whose invariant was not added only if it is one whose was.
    pub(super) fn close_heap(&mut self) {
        for frontier in self
            .heap
            .reached
            .iter()
            .filter(|reached| !reached.is_unfolded)
        {
            let same = self.heap.reached.iter().filter(|other| {
                other.is_unfolded
                    && other.scope.is_empty()
                    && (other.time, &other.object.ty) == (frontier.time, &frontier.object.ty)
            });
            let is_known = same.map(|other| {
                other.object.is_valid & other.object.term.equals(frontier.object.term)
            });
            let covered = frontier.object.is_valid.implies(Term::any(is_known));
            self.coverage.push(closed_over(&frontier.scope, covered));
        }
    }
}

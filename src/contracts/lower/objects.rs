//! The objects that a contract reaches, and their invariants.

use super::expression::assertion;
use super::knowledge::{add_coverage, add_fact, omit, omit_gap, warn};
use super::mentions::mention;
use super::promises::is_witness_clause;
use super::queries::{model_queries, prepare, read};
use super::representation::unwrapped;
use super::site::{Binder, closed_over, evaluate, scope_of, within};
use super::value::{Env, Provenance, Time, Value};
use super::{Attempt, Lowering, dynamic_types};
use crate::classes::{ClassId, FeatureId, Place, TypeKind};
use crate::contracts::forms::{asserted_equations, equation, root};
use crate::contracts::inherited::{ensured, why_contracts_do_not_apply, why_model_is_constrained};
use crate::contracts::{Guesses, Part};
use crate::logic::{Stages, Term};
use crate::typed::Expr;

/// Invariants can lead from object to object without end. They are followed this far.
const MAX_OF_ONE_CLASS: usize = 2;
const MAX_CHAIN: usize = 6;
const MAX_OBJECTS: usize = 120;

#[derive(Clone)]
pub struct Reached {
    /// It is valid only where it is attached.
    pub object: Value,
    pub class: ClassId,
    pub time: Time,
    pub scope: Vec<Binder>,
    /// The classes whose invariants led here.
    chain: Vec<ClassId>,
    pub is_unfolded: bool,
}

impl Reached {
    /// Whether it is an object that a client can name, as opposed to a value or part of a representation.
    pub fn is_visible(&self) -> bool {
        let mut parts = self
            .scope
            .iter()
            .map(|binder| binder.domain)
            .chain([self.object.term]);
        self.object.ty.object().is_some() && !parts.any(|part| part.stages().meets(Stages::HIDDEN))
    }
}

#[derive(Default)]
pub struct Heap {
    pub reached: Vec<Reached>,
    visited: usize,
    chain: Vec<ClassId>,
    /// An object under creation has no invariant before the call.
    pub unborn: Option<Term>,
    /// Objects of the pre-state that the contract names, whether or not it looks into them.
    pub named: Vec<Value>,
    pub(super) nested_creations: usize,
}

impl Heap {
    pub(super) fn is_in_invariant(&self) -> bool {
        !self.chain.is_empty()
    }

    pub fn has_news(&self) -> bool {
        self.visited < self.reached.len()
    }
}

pub fn reach(cx: &mut Lowering, object: &Value, time: Time) {
    let (class, time) = match (&object.ty.kind, time) {
        (TypeKind::Object(ty), Time::After) => (ty.class, Time::After),
        (TypeKind::Object(ty) | TypeKind::Expanded(ty, _), _) => (ty.class, Time::Before),
        _ => return,
    };
    let is_unborn = time == Time::Before && cx.heap.unborn == Some(object.term);
    let is_known = |known: &Reached| {
        (known.object.term, known.time) == (object.term, time)
            && known.object.ty == object.ty
            && known
                .object
                .is_valid
                .conjuncts()
                .iter()
                .all(|part| object.is_valid.conjuncts().contains(part))
    };
    if is_unborn || cx.heap.reached.iter().any(is_known) {
        return;
    }
    let object = Value {
        provenance: Provenance::Existing,
        key: None,
        ty: object.ty.as_attached(),
        ..object.clone()
    };
    if object.ty.is_reference() {
        dynamic_types::note(cx, &object);
    }
    let scope = scope_of(&cx.site.scope, &[object.term, object.is_valid]);
    cx.heap.reached.push(Reached {
        object,
        class,
        time,
        scope,
        chain: cx.heap.chain.clone(),
        is_unfolded: false,
    });
}

/// As `reach`, for a value that may be `Void`.
pub fn reach_if_attached(cx: &mut Lowering, value: &Value, time: Time) -> Value {
    let object = unwrapped(cx, value.clone());
    reach(cx, &object, time);
    object
}

/// Adds the invariants of the objects reached since the last call.
pub fn add_invariants(cx: &mut Lowering) {
    let outer_mentions = cx.mentions.take();
    while let Some(reached) = cx.heap.reached.get(cx.heap.visited).cloned() {
        let (position, repeats) = (
            cx.heap.visited,
            reached
                .chain
                .iter()
                .filter(|class| **class == reached.class)
                .count(),
        );
        let is_too_far = repeats >= MAX_OF_ONE_CLASS
            || reached.chain.len() >= MAX_CHAIN
            || position >= MAX_OBJECTS;
        if !is_too_far
            || (cx.library.invariant(reached.class).next().is_none() && position < 2 * MAX_OBJECTS)
        {
            cx.heap.reached[position].is_unfolded = true;
            cx.heap.chain = [&reached.chain[..], &[reached.class]].concat();
            within(cx, &reached.scope, reached.time, |cx| {
                add_invariant(cx, &reached)
            });
        }
        cx.heap.visited += 1;
    }
    cx.heap.chain.clear();
    cx.mentions.restore(outer_mentions);
}

fn add_invariant(cx: &mut Lowering, reached: &Reached) {
    let (
        Reached {
            object,
            class,
            time,
            ..
        },
        library,
    ) = (reached, cx.library);
    library
        .gaps(*class)
        .for_each(|gap| omit_gap(cx, Part::Assumption, gap));
    if let Some(reason) = why_contracts_do_not_apply(cx.program, *class) {
        omit(cx, Part::Question, library.header(*class), reason.into());
    }
    if let Some(reason) = why_model_is_constrained(cx.program, *class) {
        // That the built-in model is state of its own is then a guess.
        let part = match cx.assumptions.guesses {
            Guesses::Made => Part::Assumption,
            Guesses::Withdrawn => Part::Question,
        };
        omit(cx, part, library.header(*class), reason.into());
    }
    for query in model_queries(cx, &object.ty) {
        let attempt = evaluate(cx, |cx| read(cx, object, query, *time));
        cover(
            cx,
            object,
            attempt.map(|(_, conditions)| conditions.covered),
            library.header(*class),
        );
        note_model_dependencies(cx, reached, query);
    }
    if cx.amendments.bare_queries.is_some() {
        return;
    }
    for (written_in, text, branch) in library.invariant_texts(*class) {
        let mut env = Env::of_text(library, written_in, text, object, *time);
        env.branch = branch;
        let invariant = cx.program.invariant(written_in, text);
        warn(cx, invariant, &env);
        for clause in &invariant.tree {
            cx.mentions.take();
            let place = env.clause_place(clause);
            let attempt = evaluate(cx, |cx| assertion(cx, &clause.expr, &mut env));
            match attempt {
                Ok((holds, _)) if env.is_standard() && is_witness_clause(clause) => {
                    add_coverage(cx, object.is_valid.implies(holds))
                }
                Ok((holds, _)) => {
                    add_fact(cx, Some(place), object.is_valid.implies(holds));
                    note_dependencies(cx, reached, &clause.expr, &env);
                }
                Err(_) => {}
            }
            cover(
                cx,
                object,
                attempt.map(|(_, conditions)| conditions.covered),
                place,
            );
        }
    }
}

fn cover<'l>(cx: &mut Lowering<'l>, object: &Value, covered: Attempt<'l, Term>, place: Place<'l>) {
    match covered {
        Ok(covered) => add_coverage(cx, object.is_valid.implies(covered)),
        Err(failure) => omit(cx, Part::Assumption, place, failure),
    }
}

/// The queries that a clause's equations define: those that start a left side, or are a right side.
fn heads(cx: &Lowering, class: ClassId, clause: &Expr) -> Vec<FeatureId> {
    // `item = i_th (index)` does not make `index` part of what `i_th` is.
    let is_whole = |side: &&Expr| side.call().is_some_and(|call| call.arguments.is_empty());
    let sides = asserted_equations(cx.library, clause)
        .into_iter()
        .flat_map(|(left, right)| [Some(root(left)), Some(right.unconverted()).filter(is_whole)])
        .flatten();
    sides
        .filter_map(|side| cx.library.counterpart(class, side.own_feature()?))
        .collect()
}

fn note_dependencies(cx: &mut Lowering, reached: &Reached, clause: &Expr, env: &Env) {
    if reached.time == Time::After && !asserted_equations(cx.library, clause).is_empty() {
        // Nobody chose an inferred model, so its queries may well repeat each other.
        let is_redundant =
            cx.library.model(reached.class).is_inferred && equation(cx.library, clause).is_some();
        let heads = if env.branch.is_some() {
            Vec::new()
        } else {
            heads(cx, reached.class, clause)
        };
        let sides = asserted_equations(cx.library, clause)
            .into_iter()
            .flat_map(|(left, right)| [left, right]);
        let defined: Vec<FeatureId> = sides
            .filter(|side| !side.ty.is_reference())
            .filter_map(|side| side.unconverted().own_feature())
            .filter_map(|query| cx.library.counterpart(reached.class, query))
            .collect();
        cx.mentions.tie_to_others(reached.object.term, &defined);
        cx.mentions
            .define_by_invariant(reached.object.term, &heads, is_redundant);
    }
}

/// `Result.count = count` in the postcondition of a model query defines `count`.
fn note_model_dependencies(cx: &mut Lowering, reached: &Reached, query: FeatureId) {
    let clauses = ensured(cx.program, query).filter(|_| reached.time == Time::After);
    let heads: Vec<FeatureId> = clauses
        .flat_map(|(_, clause)| heads(cx, reached.class, &clause.expr))
        .collect();
    if !heads.is_empty()
        && let Ok(call) = prepare(cx, reached.object.clone(), query, Vec::new(), Time::After)
    {
        cx.mentions.take();
        mention(cx, &call, true);
        cx.mentions
            .define_by_invariant(reached.object.term, &heads, false);
    }
}

/// A witness may use an object whose invariant was not added only if it is one whose was.
pub fn close_heap(cx: &mut Lowering) {
    for frontier in cx
        .heap
        .reached
        .iter()
        .filter(|reached| !reached.is_unfolded)
    {
        let same = cx.heap.reached.iter().filter(|other| {
            other.is_unfolded
                && other.scope.is_empty()
                && (other.time, &other.object.ty) == (frontier.time, &frontier.object.ty)
        });
        let is_known = same
            .map(|other| other.object.is_valid & other.object.term.equals(frontier.object.term));
        cx.knowledge.cover(closed_over(
            &frontier.scope,
            frontier.object.is_valid.implies(Term::any(is_known)),
        ));
    }
}

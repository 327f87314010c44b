//! Decides how much of a called query's postcondition may be assumed.
//!
//! It is no free fact. Where it cannot be met, the query is to blame, and the state must not vanish.

use super::knowledge::{add_coverage, add_fact};
use super::queries::{Call, QueryKind};
use super::site::SideConditions;
use super::value::Value;
use super::{Lowering, exactness};
use crate::classes::{Basic, Place};
use crate::contracts::{Construct, symbols};
use crate::logic::{Reduction, Sort, Stages, Term};
use crate::typed::Clause;

pub(super) struct Promise<'l> {
    place: Place<'l>,
    holds: Term,
    is_standard: bool,
}

/// A standard class's clause that pins an unknown function to its real value, for witnesses alone.
pub(super) fn is_witness_clause(clause: &Clause) -> bool {
    clause
        .tag
        .as_ref()
        .is_some_and(|tag| tag.split('_').next() == Some("witness"))
}

impl<'l> Promise<'l> {
    /// A clause that has no value, whatever the result, says nothing of this call.
    pub fn new(
        place: Place<'l>,
        call: &Call,
        holds: Term,
        conditions: SideConditions,
        is_standard: bool,
    ) -> Promise<'l> {
        let (promised, presumed): (Vec<Term>, Vec<Term>) = conditions
            .defined
            .conjuncts()
            .into_iter()
            .partition(|condition| condition.contains(call.unknown.term));
        let promised = SideConditions {
            defined: Term::all(promised),
            ..conditions
        };
        Promise {
            place,
            holds: Term::all(presumed).implies(promised.asserting(holds)),
            is_standard,
        }
    }
}

fn replaced(formula: Term, part: Term, by: Term) -> Term {
    formula.replaced(&mut [(part, by)].into_iter().collect())
}

/// Whether the formula reads nothing but the result, and some result meets it.
fn can_always_be_met(formula: Term, result: &Value) -> bool {
    let limits = result.ty.basic().and_then(Basic::limits);
    let result = result.term;
    let is_in_range =
        limits.map(|(least, greatest)| result.is_between(Term::int(least), Term::int(greatest)));
    let formula = formula & Term::all(is_in_range);
    let any = symbols::any_value(0, result.sort());
    let alone = replaced(formula, result, any);
    alone.is_ground()
        && Term::subterms([alone]).all(|term| term.symbol().is_none() || term == any)
        && Reduction::of([alone]).guess(1, &[]).is_ok()
}

/// The guard under which the call is made, without what is decided only later than the formula.
pub(super) fn path_for(cx: &mut Lowering, formula: Term) -> Term {
    cx.unfolding.path_uses += 1;
    let is_in_time = |guard: &Term| {
        formula.stages().meets(Stages::AFTER) || !guard.stages().meets(Stages::AFTER)
    };
    Term::all(cx.site.reached().conjuncts().into_iter().filter(is_in_time))
}

/// Leaves to witnesses alone the promises made since the one at `first`, whose calls may not be evaluated.
pub fn withdraw(cx: &mut Lowering, first: usize) {
    let doubtful = cx.unfolding.guarded_facts.split_off(first);
    cx.knowledge.retract(&doubtful);
    cx.unfolding.forget_guarded();
    exactness::exact_only_if(cx, Construct::UnmetPromise, Term::all(doubtful));
}

pub(super) fn assume<'l>(
    cx: &mut Lowering<'l>,
    call: &Call,
    result: &Value,
    promises: Vec<Promise<'l>>,
    is_defined: bool,
) {
    // What a model query or an attribute ensures is part of the invariant.
    let is_invariant = call.kind == QueryKind::Model || cx.library.is_attribute(call.feature);
    let (trusted, doubted): (Vec<Promise>, Vec<Promise>) = promises
        .into_iter()
        .partition(|promise| is_invariant || promise.is_standard);
    trusted.iter().for_each(|promise| {
        add_fact(
            cx,
            Some(promise.place),
            result.is_valid.implies(promise.holds),
        )
    });
    let all = Term::all(doubted.iter().map(|promise| promise.holds));
    if all.is_true() || cx.unfolding.own_call == Some(call.unknown.term) {
        return;
    }
    let can_be_met = match result.term.sort() {
        Sort::Bool if !is_defined => {
            let with = |value| replaced(all, result.term, Term::bool(value));
            Some(with(true) | with(false))
                .filter(|can_be_met| !can_be_met.stages().meets(Stages::HIDDEN))
        }
        _ => (!is_defined && can_always_be_met(all, result)).then(|| Term::bool(true)),
    };
    let first = cx.knowledge.facts.len();
    let guard = can_be_met.unwrap_or_else(|| path_for(cx, all));
    let whole_guard = can_be_met.unwrap_or_else(|| cx.site.reached());
    // Once the value is known, a clause about the model alone could only rule out states.
    for promise in doubted.iter().filter(|promise| {
        !is_defined
            || promise.holds.stages().meets(Stages::HIDDEN)
            || call.kind == QueryKind::Stateless
    }) {
        if can_be_met.is_none() && !cx.site.scope.is_empty() {
            exactness::exact_only_if(
                cx,
                Construct::UnmetPromise,
                result.is_valid.implies(promise.holds),
            );
        }
        // A guard that only the outcome decides is no less a guard. A witness keeps the promise without it.
        if guard != whole_guard {
            add_coverage(cx, (result.is_valid & guard).implies(promise.holds));
        }
        add_fact(
            cx,
            Some(promise.place),
            (result.is_valid & whole_guard).implies(promise.holds),
        );
    }
    if can_be_met.is_none() {
        cx.unfolding
            .guarded_facts
            .extend(cx.knowledge.facts[first..].iter().map(|fact| fact.holds));
    }
}

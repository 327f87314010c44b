//! Puts a contract together: signature, precondition, postcondition, frame, invariants.

mod amendments;
mod assertions;
mod bystanders;
mod changed_strings;
mod frame;
mod frame_facts;
mod inferred_frame;
mod modify;
mod observe;
mod signature;

use super::lower::knowledge::omit;
use super::lower::queries::{self, QueryKind};
use super::lower::representation::convert;
use super::lower::site::evaluate;
use super::lower::value::{Time, Value};
use super::lower::{
    Lowering, aliasing, exactness, keys, mixed_views, new_objects, objects, type_axioms, views,
};
use super::side_effects::{may_change_indirectly, may_change_state, reads_old_state};
use super::{
    Amendments, Assumptions, Clause, Construct, Contract, FeatureInClass, FeatureKind, Guesses,
    Part, definitions,
};
use crate::logic::{Sort, Stage, Stages, Symbol, Term, TermMap};
use frame::Frame;

/// With smaller constants, no proof can depend on the limits of a type of 32 bits.
const LARGE_CONSTANT: i128 = 1 << 17;

/// That a function changes nothing is a guess, if its body may change something or its contract uses `old`.
fn as_assumed(subject: FeatureInClass, assumptions: Assumptions) -> FeatureInClass {
    let is_guess = subject.kind == FeatureKind::Query
        && (may_change_state(subject.program, subject.id)
            || reads_old_state(subject.program, subject.id));
    match is_guess && assumptions.guesses == Guesses::Withdrawn {
        true => FeatureInClass {
            kind: FeatureKind::Command,
            ..subject
        },
        false => subject,
    }
}

pub(super) fn contract<'l>(
    subject: FeatureInClass<'l>,
    assumptions: Assumptions,
    amendments: Amendments<'l>,
    distrusted: &[Construct],
) -> Contract<'l> {
    let keeps_all = amendments.is_command && subject.kind == FeatureKind::Query;
    let subject = match keeps_all {
        true => FeatureInClass {
            kind: FeatureKind::Command,
            ..subject
        },
        false => as_assumed(subject, assumptions),
    };
    let mut lowering = Lowering::new(subject, assumptions, amendments);
    let cx = &mut lowering;
    cx.exactness.distrusted = distrusted.to_vec();
    signature::note_gaps(cx);
    let (arguments, result) = (signature::arguments(cx), signature::result(cx));
    let is_pure = subject.kind == FeatureKind::Query;
    let changes_state = !is_pure
        || result
            .as_ref()
            .is_some_and(|result| observe::is_value_bound(cx, &result.ty));
    let time = if changes_state {
        Time::After
    } else {
        Time::Unchanged
    };
    let current = cx.current.clone();
    let own_call = is_pure
        .then(|| queries::prepare(cx, current.clone(), subject.id, arguments.clone(), time).ok())
        .flatten();
    cx.unfolding.own_call = own_call.map(|call| call.unknown.term);

    objects::reach(cx, &current, Time::Before);
    let preconditions = assertions::preconditions(cx, &arguments, Time::Before);
    objects::add_invariants(cx);
    if !is_pure {
        changed_strings::find(cx, &arguments);
    }
    objects::reach(cx, &current, time);
    let mut envs = assertions::postcondition_envs(cx, &arguments, result.as_ref(), time);
    cx.unfolding.hides_partiality = false;
    let ensured = assertions::postconditions(cx, &mut envs);
    let hides_partiality = cx.unfolding.hides_partiality;
    // The query's own state is the one after, where the precondition must hold as well.
    let still_allowed = (is_pure && changes_state)
        .then(|| any_holds(&assertions::preconditions(cx, &arguments, Time::After)));
    amendments::read_also(cx, &arguments, result.as_ref(), time);
    let results = result
        .as_ref()
        .map_or(Vec::new(), |result| observe::result(cx, result, time));
    objects::add_invariants(cx);

    let frame = if is_pure || keeps_all {
        Frame::default()
    } else {
        frame::of_command(cx, &arguments, &ensured)
    };
    let outcome = [observe::changes(cx, &frame), results].concat();
    if changes_state {
        frame_facts::reach_both_states(cx);
    }
    let before = observe::before(cx, &arguments);
    settle(cx, &frame, changes_state);

    let unlinked = cx.knowledge.facts.len();
    let mut result_link: Vec<Term> = result
        .iter()
        .filter(|_| is_pure)
        .filter_map(|result| link(cx, result, &arguments, time))
        .collect();
    if cx.heap.has_news() {
        settle(cx, &frame, changes_state);
    }
    result_link.extend(
        cx.knowledge
            .facts
            .drain(unlinked..)
            .map(|fact| fact.holds)
            .chain(still_allowed),
    );
    objects::close_heap(cx);
    mixed_views::check(cx);
    cx.knowledge.cover(cx.site.conditions.covered);
    let hidden = observe::hidden(cx);
    let probes = amendments::probes(cx, envs.last_mut());
    new_objects::add_axioms(cx);
    type_axioms::add_axioms(cx);
    aliasing::check(cx);
    let changed = frame.changed_types(cx);
    exactness::check(cx, &changed);

    let mut contract = Contract {
        subject,
        assumptions,
        bare_queries: cx.amendments.bare_queries,
        before,
        outcome,
        hidden,
        objects: named_objects(cx, &arguments),
        axioms: Vec::new(),
        unfoldings: std::mem::take(&mut cx.knowledge.unfoldings),
        overflow_bounds: Vec::new(),
        presumed_attached: Vec::new(),
        soft_constraints: Vec::new(),
        facts_before: Vec::new(),
        facts_after: std::mem::take(&mut cx.knowledge.facts),
        preconditions,
        postconditions: ensured.clauses,
        result_link,
        coverage: Vec::new(),
        omissions: Vec::new(),
        approximations: Vec::new(),
        warnings: Vec::new(),
        assumes_termination: cx.unfolding.assumes_termination,
        unmet_obligation: unmet_obligation(cx, &frame, hides_partiality),
        result: result.map(|result| result.term),
        poorer_model: ensured.poorer_model,
        probes,
        unobserved: frame.unobserved.clone().or_else(|| unseen_change(subject)),
        derived_queries: std::mem::take(&mut cx.queries.derived),
        unreleased: std::mem::take(&mut cx.queries.unreleased),
        has_no_frame: frame
            .released
            .iter()
            .any(|it| matches!(it.reason, frame::Reason::NothingSaid)),
        without_fallbacks: std::mem::take(&mut cx.knowledge.without_fallbacks),
        definitions: std::mem::take(&mut cx.knowledge.definitions),
        cut_short: cx.unfolding.cut.clone(),
        opened: frame.opened_objects(cx),
        hidden_queries: std::mem::take(&mut cx.queries.hidden_names),
        computed_queries: std::mem::take(&mut cx.queries.computed),
        ownership_symbols: std::mem::take(&mut cx.queries.ownership),
    };
    let unchanged = frame_facts::unchanged_opaque_symbols(cx, &frame);
    add_background(lowering, &mut contract);
    keep_symbols(&mut contract, &unchanged);
    bystanders::set_aside(&mut contract);
    let is_after = |fact: &super::Fact| {
        fact.holds
            .stages()
            .meets(Stages::starting_at(Stage::Outcome))
    };
    (contract.facts_after, contract.facts_before) =
        contract.facts_after.iter().copied().partition(is_after);
    contract
}

fn unseen_change(subject: FeatureInClass) -> Option<String> {
    may_change_indirectly(subject.program, subject.id).then(|| {
        "the body may assign an attribute through a function, an agent or another name for `Current`".to_owned()
    })
}

fn unmet_obligation(cx: &Lowering, frame: &Frame, hides_partiality: bool) -> Option<&'static str> {
    let is_left_behind = |reached: &objects::Reached| {
        reached.time == Time::Before
            && !reached.scope.is_empty()
            && reached.is_visible()
            && !cx.library.is_standard(reached.class)
            && cx.library.invariant(reached.class).next().is_some()
    };
    let changes_others = frame
        .released
        .iter()
        .any(|release| release.object.term != cx.current.term);
    match () {
        _ if hides_partiality => Some("a recursive call that was not unfolded may have no value"),
        _ if changes_others && cx.heap.reached.iter().any(is_left_behind) => {
            Some("the items of a collection may not keep their invariant")
        }
        _ => None,
    }
}

fn any_holds(alternatives: &[Vec<Clause>]) -> Term {
    Term::any(
        alternatives
            .iter()
            .map(|clauses| Term::all(clauses.iter().map(|clause| clause.holds))),
    )
}

/// Adds all that is known of the objects reached so far.
fn settle(cx: &mut Lowering, frame: &Frame, changes_state: bool) {
    objects::add_invariants(cx);
    keys::relate_keys(cx);
    objects::add_invariants(cx);
    views::link_views(cx);
    objects::add_invariants(cx);
    if changes_state {
        frame_facts::add(cx, frame);
    }
}

/// That `Result` is the value of the query itself.
fn link(cx: &mut Lowering, result: &Value, arguments: &[Value], time: Time) -> Option<Term> {
    let subject = cx.subject;
    cx.site.time = time;
    let attempt = evaluate(cx, |cx| {
        let call = queries::prepare(cx, cx.current.clone(), subject.id, arguments.to_vec(), time)?;
        let is_known = call.kind == QueryKind::Model
            || definitions::by_text(cx.program, subject.id, &result.ty).is_some();
        let is_spoken_of = match call.kind {
            // Its symbol is shared by all states, which would beg the question.
            QueryKind::Stateless => cx.queries.called.contains(&call.unknown.term),
            _ => call
                .unknown
                .term
                .symbol()
                .is_some_and(|symbol| cx.unfolding.has_met(symbol)),
        };
        if !is_known && !is_spoken_of {
            return Ok(Term::bool(true));
        }
        let value = queries::value_of(cx, &call)?;
        Ok(result.term.equals(convert(cx, &value, &result.ty)?))
    });
    match attempt {
        Ok((link, conditions)) => {
            cx.site.cover(conditions.covered);
            Some(conditions.defined.implies(link))
        }
        Err(failure) => {
            omit(cx, Part::Assumption, subject.place(), failure);
            None
        }
    }
}

fn named_objects(cx: &Lowering, arguments: &[Value]) -> Vec<(super::Path, Term)> {
    let reached = cx.heap.reached.iter().map(|reached| &reached.object);
    let objects = [&cx.current]
        .into_iter()
        .chain(arguments)
        .chain(reached)
        .map(|object| object.term);
    objects
        .filter(|term| term.sort() == Sort::Object)
        .filter_map(|term| Some((cx.queries.paths.get(&term)?.clone(), term)))
        .collect()
}

/// Adds the axioms, bounds and witness conditions that bear on what the contract has come to.
fn add_background<'l>(lowering: Lowering<'l>, contract: &mut Contract<'l>) {
    let mut knowledge = lowering.knowledge;
    let mut used = Vec::new();
    contract.map_terms(|term| {
        used.push(term);
        term
    });
    knowledge.supply_axioms(&used);
    let is_large = |term: Term| {
        term.as_int()
            .is_some_and(|number| number.abs() >= LARGE_CONSTANT)
    };
    match Term::subterms(used).any(is_large) {
        true => {
            let (later, earlier): (Vec<Term>, Vec<Term>) = knowledge
                .wide_bounds
                .iter()
                .partition(|bound| bound.stages().meets(Stages::AFTER));
            knowledge.axioms.extend(earlier);
            contract.overflow_bounds = later;
        }
        false => knowledge.coverage.append(&mut knowledge.wide_bounds),
    }
    (contract.axioms, contract.coverage) = (knowledge.axioms, knowledge.coverage);
    (contract.presumed_attached, contract.soft_constraints) =
        (knowledge.presumed_attached, knowledge.soft_constraints);
    contract.approximations = lowering.exactness.approximations;
    (contract.omissions, contract.warnings) = (knowledge.omissions, knowledge.warnings);
}

/// Objects without a model have no frame facts. Those that stay simply keep their symbols.
fn keep_symbols(contract: &mut Contract, unchanged: &[Symbol]) {
    if !unchanged.is_empty() {
        let keep = |symbol: Symbol| {
            if unchanged.contains(&symbol) {
                symbol.before_the_call()
            } else {
                symbol
            }
        };
        let mut done = TermMap::default();
        contract.map_terms(|term| term.renamed(Stage::Outcome.into(), &keep, &mut done));
    }
}

//! Lowers the feature's own precondition and postcondition, clause by clause.

use crate::classes::Place;
use crate::contracts::forms::{conjuncts, implication, speaks_of_ownership, under_old};
use crate::contracts::inherited;
use crate::contracts::lower::expression::{assertion, expression, formula};
use crate::contracts::lower::knowledge::{add_fact, omit, warn};
use crate::contracts::lower::mentions::Mention;
use crate::contracts::lower::queries::QueryKind;
use crate::contracts::lower::site::evaluate;
use crate::contracts::lower::value::{Env, Time, Value};
use crate::contracts::lower::{Lowering, promises};
use crate::contracts::side_effects::is_fluent;
use crate::contracts::{Clause, FeatureKind, Part};
use crate::logic::{Stages, Term};
use crate::typed::Expr;

/// The postcondition, with what it reads in the new state.
#[derive(Default)]
pub(super) struct Ensured<'l> {
    pub clauses: Vec<Clause<'l>>,
    pub mentions: Vec<Mention>,
    pub standard_mentions: Vec<Mention>,
    /// A clause names something unknown, which may be defined by any part of the model.
    pub mentions_unknown: bool,
    pub poorer_model: Option<String>,
}

fn clause<'l>(
    cx: &mut Lowering<'l>,
    expr: &'l Expr,
    place: Place<'l>,
    env: &mut Env<'l>,
) -> Option<Clause<'l>> {
    cx.site.partial_operations.clear();
    let is_standard = cx.library.is_standard(env.class) && env.class != cx.subject.id.class;
    let holds = match assertion(cx, expr, env) {
        Ok(holds) => holds,
        Err(failure) => {
            omit(
                cx,
                if is_standard {
                    Part::Assumption
                } else {
                    Part::Assertion
                },
                place,
                failure,
            );
            return None;
        }
    };
    let partial_operations = std::mem::take(&mut cx.site.partial_operations);
    let guard = implication(expr).and_then(|(guard, _)| {
        let (term, _) = evaluate(cx, |cx| formula(cx, guard, &mut env.clone())).ok()?;
        Some((place.at(guard.span), term))
    });
    let (judged, exempt) = match () {
        _ if !holds.stages().meets(Stages::HIDDEN) => (holds, Term::bool(true)),
        _ if is_standard => (Term::bool(true), holds),
        _ if env.rules().has_ownership && speaks_of_ownership(cx.library, expr) => {
            apart_from_ownership(cx, expr, env)
        }
        _ => (holds, Term::bool(true)),
    };
    Some(Clause {
        place,
        holds,
        is_standard,
        judged,
        exempt,
        guard,
        partial_operations,
    })
}

/// The clause with its conditions about ownership taken for constants, and its conjuncts that are about nothing else.
fn apart_from_ownership<'l>(cx: &mut Lowering<'l>, expr: &'l Expr, env: &Env<'l>) -> (Term, Term) {
    let (mut env, mut judged, mut exempt) = (env.clone(), Term::bool(true), Term::bool(true));
    for part in conjuncts(expr) {
        let whole = assertion(cx, part, &mut env).unwrap_or(Term::bool(true));
        cx.site.hides_ownership = true;
        let rest = assertion(cx, part, &mut env).unwrap_or(whole);
        cx.site.hides_ownership = false;
        match rest.stages().meets(Stages::HIDDEN) || rest == whole {
            true => judged = judged & rest,
            false => exempt = exempt & whole,
        }
    }
    (judged, exempt)
}

pub(super) fn preconditions<'l>(
    cx: &mut Lowering<'l>,
    arguments: &[Value],
    time: Time,
) -> Vec<Vec<Clause<'l>>> {
    let (mut alternatives, first_promise) = (Vec::new(), cx.unfolding.guarded_facts.len());
    for (declaration, written) in inherited::alternatives(cx.program, cx.subject.id) {
        let mut env = cx.subject_env(declaration, arguments, time);
        alternatives.push(
            written
                .iter()
                .filter_map(|written| {
                    clause(cx, &written.expr, env.clause_place(written), &mut env)
                })
                .collect(),
        );
    }
    if alternatives.len() > 1 {
        // Where one alternative holds, the others may not be evaluated.
        promises::withdraw(cx, first_promise);
    }
    alternatives
}

/// One for each declaration, and a last one for text in the audited class's own terms.
pub(super) fn postcondition_envs<'l>(
    cx: &mut Lowering<'l>,
    arguments: &[Value],
    result: Option<&Value>,
    time: Time,
) -> Vec<Env<'l>> {
    let (library, subject) = (cx.library, cx.subject);
    let mut result = result.cloned();
    // What a fluent function says of its result, it says of `Current`.
    if let Some(result) = result
        .as_mut()
        .filter(|result| result.ty.is_reference() && is_fluent(cx.program, subject.id))
    {
        add_fact(cx, None, result.term.equals(cx.current.term));
        *result = cx.current.clone();
    }
    let declarations = inherited::judged_postconditions(cx.program, subject.id)
        .map(|(declaration, _)| declaration);
    let written = declarations.map(|declaration| {
        Env::of_call(
            library,
            subject.id,
            declaration,
            &cx.current,
            arguments,
            time,
        )
    });
    let mut own = Env::of_text(
        library,
        subject.id.class,
        library.class(subject.id.class).texts[0],
        &cx.current,
        time,
    );
    arguments
        .iter()
        .enumerate()
        .for_each(|(position, argument)| own.bind(crate::typed::Slot(position), argument.clone()));
    let mut envs: Vec<Env> = written.chain([own]).collect();
    envs.iter_mut()
        .for_each(|env| (env.old, env.result) = (Time::Before, result.clone()));
    envs
}

pub(super) fn postconditions<'l>(cx: &mut Lowering<'l>, envs: &mut [Env<'l>]) -> Ensured<'l> {
    let (library, subject) = (cx.library, cx.subject);
    let mut written: Vec<(usize, &Expr, Place)> = Vec::new();
    for (position, (declaration, clauses)) in
        inherited::judged_postconditions(cx.program, subject.id).enumerate()
    {
        warn(cx, cx.program.contract(declaration), &envs[position]);
        written.extend(
            clauses
                .iter()
                .map(|clause| (position, &clause.expr, envs[position].clause_place(clause))),
        );
    }
    written.extend(
        cx.amendments
            .postcondition
            .map(|added| (envs.len() - 1, added, subject.place())),
    );
    let mut ensured = Ensured::default();
    cx.mentions.take();
    for (position, expr, place) in written {
        let env = &mut envs[position];
        let clause = clause(cx, expr, place, env);
        if clause.is_none() && subject.kind != FeatureKind::Query {
            ensured.mentions_unknown |= !salvage_mentions(cx, expr, env);
        }
        let mentions = cx.mentions.take();
        let derived = mentions
            .iter()
            .filter(|m| m.kind == QueryKind::Hidden && m.object.term == cx.current.term);
        let mut poorer = derived.filter_map(|mention| library.ancestor_modelled_by(mention.query));
        ensured.poorer_model = ensured.poorer_model.or_else(|| {
            poorer
                .next()
                .map(|ancestor| library.class(ancestor).name.to_string())
        });
        match &clause {
            Some(clause) if clause.is_standard => ensured.standard_mentions.extend(mentions),
            _ => ensured.mentions.extend(mentions),
        }
        ensured.clauses.extend(clause);
    }
    ensured
}

/// Finds what a clause that cannot be lowered reads in the new state. Says whether that is all known.
fn salvage_mentions<'l>(cx: &mut Lowering<'l>, expr: &'l Expr, env: &mut Env<'l>) -> bool {
    if under_old(expr).is_some() || evaluate(cx, |cx| expression(cx, expr, env)).is_ok() {
        return true;
    }
    let parts_are_known: Vec<bool> = expr
        .children()
        .into_iter()
        .map(|part| salvage_mentions(cx, part, env))
        .collect();
    let is_own_call =
        expr.own_feature().is_some() || expr.error().is_some_and(|error| error.is_unqualified);
    !is_own_call && parts_are_known.into_iter().all(|is_known| is_known)
}

//! Finds the called query that a finding should be put down to, as its contract does not say what its body does.
//!
//! The witness of such a finding is true of the contracts, and may be impossible for the code.

use super::prover::conflict::{calls, defined_query};
use super::{
    Completeness, Culprit, Culprits, Disagreement, Excerpt, Feasibility, FeatureReport, Obstacle,
    Soundness, TwoOutcomes,
};
use crate::classes::FeatureId;
use crate::contracts::{Contract, judged_postconditions};
use crate::syntax::ast::Body;
use crate::typed::{Callee, Expr, ExprKind, Program};

/// How deep the functions that a body calls are followed.
const MAX_DEPTH: usize = 3;

pub(super) fn culprits(contract: &Contract, report: &FeatureReport) -> Culprits {
    let is_inferred = contract
        .subject
        .library()
        .model(contract.subject.id.class)
        .is_inferred;
    let of_unsound = match &report.soundness {
        Soundness::Unsound { witness, .. } if !is_inferred => determined_by_body(contract, witness),
        _ => None,
    };
    let of_incomplete = match &report.completeness {
        Completeness::Incomplete { witness, .. } if is_inferred => {
            computed_model(contract, witness)
        }
        Completeness::Incomplete { witness, .. } if witness.needs_fallback => {
            Some(Culprit::Fallback)
        }
        _ => of_unsound.clone(),
    };
    let of_infeasible = match &report.feasibility {
        Feasibility::Infeasible {
            obstacle: Obstacle::Conflict(clauses),
            ..
        } => said_twice(contract, clauses),
        _ => None,
    };
    Culprits {
        of_incomplete,
        of_unsound,
        of_infeasible,
    }
}

/// The attributes that a function's body reads of its object. `None` if it has no body, or calls one that has none.
fn attributes_read(program: &Program, function: FeatureId, depth: usize) -> Option<Vec<FeatureId>> {
    let library = &program.library;
    let has_body = matches!(
        library.version(function).body,
        Body::Do(_) | Body::Once { .. }
    );
    if !has_body || library.feature(function).is_deferred || depth > MAX_DEPTH {
        return None;
    }
    let body = program.implementation(library.feature(function).version);
    let parts = body
        .tree
        .all_instructions()
        .flat_map(|instruction| instruction.operands())
        .flat_map(Expr::descendants);
    let mut attributes = Vec::new();
    for called in parts.filter_map(|part| library.counterpart(function.class, part.own_feature()?))
    {
        match library.is_attribute(called) || library.is_in_model(called) {
            true => attributes.push(called),
            false => attributes.extend(attributes_read(program, called, depth + 1)?),
        }
    }
    Some(attributes)
}

fn undefined(contract: &Contract, query: FeatureId) -> Culprit {
    let library = contract.subject.library();
    let class = &library.class(library.feature(query).version.class).name;
    Culprit::Undefined {
        query: format!("{class}.{}", library.feature(query).name),
    }
}

/// The hidden state, if it is all of functions whose bodies read the model alone.
fn determined_by_body(contract: &Contract, witness: &Disagreement) -> Option<Culprit> {
    let (program, library) = (contract.subject.program, contract.subject.library());
    let reads_model = |query: &FeatureId| {
        attributes_read(program, *query, 0)
            .is_some_and(|read| read.iter().all(|it| library.is_in_model(*it)))
    };
    let blamed = |path: &String| {
        let hidden = contract
            .hidden
            .iter()
            .find(|it| it.path.to_string() == path.trim_start_matches("old "))?;
        contract
            .derived_queries
            .get(&hidden.term.symbol()?)
            .copied()
            .filter(reads_model)
    };
    // One that is called under a quantifier differs at no one point.
    let called = || {
        let named = contract
            .computed_queries
            .values()
            .filter(|query| calls(&witness.clause.text, query));
        let queries = named
            .filter_map(|query| library.named(contract.subject.id.class, query))
            .filter(reads_model);
        queries.min_by_key(|query| &library.feature(*query).name)
    };
    let functions: Option<Vec<FeatureId>> = witness.blame.iter().map(blamed).collect();
    Some(undefined(
        contract,
        functions
            .and_then(|all| all.first().copied())
            .or_else(called)?,
    ))
}

/// Whether the expression says more of the attribute's new value than how many items it has.
fn constrains(expr: &Expr, is_attribute: &impl Fn(&Expr) -> bool) -> bool {
    let is_size = expr.call().is_some_and(|call| {
        matches!(call.callee, Callee::Feature(_))
            && call.arguments.is_empty()
            && expr.ty.basic().is_some()
            && call.target.value().is_some_and(is_attribute)
    });
    let is_former = matches!(expr.kind, ExprKind::Old(_));
    !is_size
        && !is_former
        && (is_attribute(expr)
            || expr
                .children()
                .into_iter()
                .any(|part| constrains(part, is_attribute)))
}

/// An open query of an inferred model that is computed from a container which the postcondition speaks of.
fn computed_model(contract: &Contract, witness: &TwoOutcomes) -> Option<Culprit> {
    let (subject, library) = (contract.subject, contract.subject.library());
    let is_spoken_of = |attribute: FeatureId| {
        let is_it = |part: &Expr| {
            part.ty.object().is_some()
                && part
                    .own_feature()
                    .and_then(|own| library.counterpart(subject.id.class, own))
                    == Some(attribute)
        };
        let mut clauses =
            judged_postconditions(subject.program, subject.id).flat_map(|(_, clauses)| clauses);
        clauses.any(|clause| constrains(&clause.expr, &is_it))
    };
    let mut open = witness
        .differs
        .iter()
        .filter_map(|path| library.named(subject.id.class, path));
    let query = open.find(|query| {
        attributes_read(subject.program, *query, 0)
            .is_some_and(|read| read.into_iter().any(is_spoken_of))
    })?;
    Some(undefined(contract, query))
}

/// A clause on a query that conflicts with definitions which the feature's own clauses do not use.
fn said_twice(contract: &Contract, conflict: &[Excerpt]) -> Option<Culprit> {
    let is_own = |clause: &&Excerpt| {
        contract
            .postconditions
            .iter()
            .any(|own| own.place.location() == clause.location)
    };
    let (mut foreign, written): (Vec<&Excerpt>, Vec<&Excerpt>) =
        conflict.iter().partition(|it| defined_query(it).is_some());
    let (mut used, others): (Vec<&Excerpt>, Vec<&Excerpt>) = written.into_iter().partition(is_own);
    let is_called = |definition: &Excerpt, by: &Excerpt| {
        defined_query(definition).is_some_and(|query| calls(&by.text, query))
    };
    while let Some(position) = foreign
        .iter()
        .position(|definition| used.iter().any(|by| is_called(definition, by)))
    {
        used.push(foreign.remove(position));
    }
    let restates = |clause: &&Excerpt| {
        let is_about = |definition: &&Excerpt| {
            defined_query(definition)
                .is_some_and(|query| clause.text.starts_with(&format!("{query} =")))
        };
        foreign.iter().any(is_about)
            || calls(&clause.text, "Result")
                && foreign
                    .iter()
                    .any(|definition| is_called(definition, clause))
    };
    others
        .into_iter()
        .find(restates)
        .map(|clause| Culprit::Contradictory {
            clause: clause.clone(),
        })
}

//! An invariant about an object of an unknown class blocks no verdict on a contract that leaves that object alone.

use crate::classes::{FeatureId, Library, TypeKind};
use crate::contracts::{Contract, Observation, Omission, Part, Role};
use crate::logic::Term;
use crate::typed::{Expr, ExprKind};

/// The attributes that a clause reads, if each is of a class that was not found and it reads nothing else.
fn unknown_objects(library: &Library, clause: &Expr) -> Option<Vec<FeatureId>> {
    let mut attributes = Vec::new();
    for part in clause.descendants() {
        match (part.own_feature(), &part.kind) {
            (Some(own), _)
                if library.is_attribute(own) && matches!(part.ty.kind, TypeKind::Missing(_)) =>
            {
                attributes.push(own)
            }
            (Some(_), _) | (_, ExprKind::Current) => return None,
            (_, ExprKind::Error(error)) if !error.is_missing_class => return None,
            _ => {}
        }
    }
    (!attributes.is_empty()).then_some(attributes)
}

/// The values of those attributes, if the omission is such a clause and the contract neither reads nor releases them.
fn untouched(contract: &Contract, omission: &Omission) -> Option<Vec<Term>> {
    let (program, class) = (contract.subject.program, contract.subject.id.class);
    let library = &program.library;
    let mut clauses =
        library
            .invariant_texts(class)
            .into_iter()
            .flat_map(|(written_in, text, _)| {
                let clauses = program.invariant(written_in, text).tree.iter();
                clauses.filter(move |clause| {
                    library
                        .text(text)
                        .place(clause.expr.span)
                        .is_same(omission.clause)
                })
            });
    let attributes = unknown_objects(
        library,
        &clauses
            .next()
            .filter(|_| omission.part == Part::Assumption)?
            .expr,
    )?;
    let names = Vec::from_iter(
        attributes
            .into_iter()
            .filter_map(|own| Some(&library.feature(library.counterpart(class, own)?).name)),
    );
    let is_one = |seen: &&Observation| {
        seen.path
            .last_query()
            .is_some_and(|name| names.contains(&name))
    };
    let values = Vec::from_iter(
        contract
            .before
            .iter()
            .chain(&contract.outcome)
            .chain(&contract.hidden)
            .filter(is_one)
            .map(|seen| seen.term),
    );
    let written = contract
        .preconditions
        .iter()
        .flatten()
        .chain(&contract.postconditions)
        .map(|clause| clause.holds);
    let read = Term::symbols(written.chain(contract.result_link.iter().copied()));
    let is_read = values
        .iter()
        .any(|value| value.symbol().is_none_or(|symbol| read.contains(&symbol)));
    let is_released = contract
        .outcome
        .iter()
        .filter(is_one)
        .any(|seen| seen.role != Role::Kept);
    (!is_read && !is_released).then_some(values)
}

pub(super) fn set_aside(contract: &mut Contract) {
    for omission in std::mem::take(&mut contract.omissions) {
        let Some(objects) = untouched(contract, &omission) else {
            contract.omissions.push(omission);
            continue;
        };
        // The clause makes a call on each, which no witness may rule out.
        contract
            .coverage
            .extend(objects.into_iter().map(Term::is_attached));
        contract
            .warnings
            .extend((!omission.is_reported).then(|| omission.construct.warning(omission.reason)));
    }
}

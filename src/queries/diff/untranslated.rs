//! The clauses that have no translation. One counts as the same in both versions only in the same role,
//! with the same signature, and if all that it calls is the same too.

use super::provenance::{Footprint, Provenance, Tracer, provenance};
use crate::classes::Place;
use crate::contracts::{Contract, Omission, Part};
use crate::queries::Assertion;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum ClauseRole {
    /// In the alternative with this number.
    Precondition(usize),
    Postcondition,
    Invariant,
    InCalledQuery,
    /// Something without which not even the question is known.
    Other,
}

pub(super) struct Untranslated<'l> {
    pub place: Place<'l>,
    pub role: ClauseRole,
    /// It is in the postcondition of a model query, and so part of the invariant.
    pub is_of_model: bool,
    footprint: Footprint,
    pub reason: String,
}

impl PartialEq for Untranslated<'_> {
    fn eq(&self, other: &Self) -> bool {
        (self.role, &self.footprint) == (other.role, &other.footprint)
    }
}

pub(super) fn untranslated<'l>(contract: &Contract<'l>) -> Vec<Untranslated<'l>> {
    let (subject, program) = (contract.subject, contract.subject.program);
    let own = &subject.library().feature(subject.id).declarations;
    let describe = |omission: &Omission<'l>| {
        let origin = provenance(program, omission.clause);
        let position = |declaration| own.iter().position(|it| *it == declaration);
        let role = match origin {
            _ if omission.part == Part::Question => ClauseRole::Other,
            Provenance::Invariant(..) => ClauseRole::Invariant,
            Provenance::Precondition(at, _) => {
                position(at).map_or(ClauseRole::InCalledQuery, ClauseRole::Precondition)
            }
            Provenance::Postcondition(at, _) if position(at).is_some() => ClauseRole::Postcondition,
            Provenance::Postcondition(..) => ClauseRole::InCalledQuery,
            Provenance::Declaration(at) if position(at).is_none() => ClauseRole::InCalledQuery,
            _ => ClauseRole::Other,
        };
        let mut footprint = Tracer::within(contract).of_place(subject, omission.clause, origin);
        match (omission.part, origin, role) {
            (Part::Question, ..) => {
                footprint.extend(Tracer::within(contract).of_feature(subject.id).0)
            }
            (_, Provenance::Precondition(..), ClauseRole::InCalledQuery) => {
                footprint.extend(["require".to_owned()])
            }
            _ => {}
        }
        let library = subject.library();
        let mut model = library.model(subject.id.class).queries.iter();
        Untranslated {
            place: omission.clause,
            is_of_model: matches!(origin, Provenance::Postcondition(at, _) if model.any(|it| library.feature(*it).declarations.contains(&at))),
            role,
            footprint,
            reason: format!("{} ({})", omission.reason, omission.construct.location()),
        }
    };
    contract.omissions.iter().map(describe).collect()
}

/// Whether the assertion's own clauses call, directly or not, anything whose text differs in the two versions.
fn calls_changed_query(contracts: &[Contract; 2], assertion: Assertion) -> bool {
    let callees = |contract: &Contract| {
        let subject = contract.subject;
        let declarations = subject.library().feature(subject.id).declarations.iter();
        let clauses = declarations.flat_map(|declaration| {
            let written = &subject.program.contract(*declaration).tree;
            let ensured = written
                .postcondition
                .iter()
                .filter(move |_| assertion == Assertion::Postcondition);
            written.precondition.iter().chain(ensured)
        });
        Footprint::from_iter(clauses.flat_map(|clause| {
            Tracer::within(contract).of_expression(subject.id.class, &clause.expr)
        }))
    };
    callees(&contracts[0]) != callees(&contracts[1])
}

/// Why no proof on the translated clauses shows that all that version `side` allows, the other does too.
pub(super) fn obstacle(
    contracts: &[Contract; 2],
    omitted: &[Vec<Untranslated>; 2],
    side: usize,
    assertion: Assertion,
) -> Option<String> {
    let alternatives = |contract: &Contract| {
        let each = contract.preconditions.iter();
        Vec::from_iter(each.map(|clauses| Vec::from_iter(clauses.iter().map(|it| it.holds))))
    };
    // Under a disjunction, a clause that is left out cannot be cancelled on both sides.
    let is_under_choice = contracts.iter().any(|it| it.preconditions.len() > 1)
        && alternatives(&contracts[0]) != alternatives(&contracts[1]);
    let matters = |owner: usize, clause: &Untranslated| {
        let is_alone = !omitted[1 - owner].contains(clause);
        match (clause.role, assertion) {
            (ClauseRole::Other, _) => is_alone,
            (ClauseRole::InCalledQuery, _) => is_alone && calls_changed_query(contracts, assertion),
            (ClauseRole::Precondition(_), Assertion::Precondition) => {
                owner != side && (is_alone || is_under_choice)
            }
            (ClauseRole::Postcondition, Assertion::Postcondition) => owner != side && is_alone,
            _ => false,
        }
    };
    (0..2)
        .find_map(|owner| omitted[owner].iter().find(|clause| matters(owner, clause)))
        .map(|clause| clause.reason.clone())
}

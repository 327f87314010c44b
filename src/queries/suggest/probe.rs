//! Gives candidate clauses their meaning as terms.

use super::expression::Expression;
use crate::contracts::{Amendments, Contract};
use crate::logic::Term;

#[derive(Clone)]
pub(super) struct Candidate {
    pub clause: Expression,
    pub holds: Term,
}

/// Translates each clause as `in_postcondition` puts it, dropping those that do not type. It goes
/// through the printed text, which is what a user will paste.
pub(super) fn probe(
    contract: &Contract,
    clauses: Vec<Expression>,
    in_postcondition: fn(&Expression) -> Expression,
) -> Vec<Candidate> {
    let typed = clauses.into_iter().filter_map(|clause| {
        let text = in_postcondition(&clause).to_string();
        Some((contract.subject.typed_clause(&text)?, clause))
    });
    let (probes, clauses): (Vec<_>, Vec<_>) = typed.unzip();
    let amendments = Amendments {
        probes: &probes,
        ..Amendments::default()
    };
    let terms = contract.amended(amendments).probes;
    let translated = |(clause, holds): (Expression, Option<Term>)| {
        holds.map(|holds| Candidate { clause, holds })
    };
    clauses
        .into_iter()
        .zip(terms)
        .filter_map(translated)
        .collect()
}

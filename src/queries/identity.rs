//! Whether two lowerings of a contract are the same, term for term.

use std::collections::BTreeSet;

use crate::contracts::{Contract, Observation, Part, Role};
use crate::logic::{Term, TermSet};

fn omitted_texts(contract: &Contract) -> BTreeSet<String> {
    let text = |omission: &crate::contracts::Omission| match omission.part {
        // The feature's own text is not all known, so only the same text is the same contract.
        Part::Question => contract.subject.texts().join(" "),
        _ => omission.clause.normalised(),
    };
    contract
        .omissions
        .iter()
        .map(|omission| text(omission).to_lowercase())
        .collect()
}

pub(super) fn are_identical(old: &Contract, new: &Contract) -> bool {
    let essence = |contract: &Contract| {
        let set = |terms: &mut dyn Iterator<Item = Term>| {
            terms.flat_map(Term::conjuncts).collect::<TermSet>()
        };
        let outcome = &mut contract
            .outcome
            .iter()
            .map(|observation| observation.abstraction);
        let effect = &mut contract
            .effect()
            .chain(contract.result_link.iter().copied());
        (
            contract.precondition(),
            set(&mut contract.state()),
            set(effect),
            set(outcome),
            omitted_texts(contract),
        )
    };
    essence(old) == essence(new)
        && old.subject.kind == new.subject.kind
        && has_same_signature(old, new)
}

fn arguments<'c>(contract: &'c Contract) -> impl Iterator<Item = &'c Observation> {
    contract
        .before
        .iter()
        .filter(|observation| observation.role == Role::Argument)
}

pub(super) fn has_same_signature(old: &Contract, new: &Contract) -> bool {
    let signature = |contract| {
        arguments(contract)
            .map(|argument| argument.term)
            .collect::<Vec<Term>>()
    };
    let result = |contract: &Contract| contract.result.map(|result| result.sort());
    signature(old) == signature(new) && result(old) == result(new)
}

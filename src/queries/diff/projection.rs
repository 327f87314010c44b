//! Takes secret boolean queries out of facts, by trying both values of each.

use crate::logic::{Sort, Stages, Term};

const MAX_SECRETS: usize = 4;

/// What the facts whose only hidden parts are such queries say of the rest.
pub(super) fn projection(facts: impl Iterator<Item = Term>) -> Term {
    let secrets_of = |fact: Term| {
        let is_secret = |term: &Term| {
            term.symbol()
                .is_some_and(|it| Stages::HIDDEN.meets(it.stage()))
        };
        Vec::from_iter(Term::subterms([fact]).filter(is_secret))
    };
    let is_simple = |fact: &Term| {
        let secrets = secrets_of(*fact);
        !secrets.is_empty()
            && secrets
                .iter()
                .all(|it| it.sort() == Sort::Bool && it.is_ground())
    };
    let all = Term::all(facts.filter(is_simple));
    let secrets = secrets_of(all);
    if secrets.len() > MAX_SECRETS {
        return Term::bool(true);
    }
    secrets.into_iter().fold(all, |formula, secret| {
        let with =
            |value| formula.replaced(&mut [(secret, Term::bool(value))].into_iter().collect());
        with(true) | with(false)
    })
}

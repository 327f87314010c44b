//! Narrows a contradiction down to the clauses that cause it.

use super::Prover;
use crate::contracts::{Contract, Fact, Unfolded};
use crate::encode::Effort;
use crate::logic::{Reduction, Term};
use crate::queries::{Excerpt, Obstacle};

/// How many proofs the narrowing may try. Past that, the conflict is only less sharp.
const MAX_ATTEMPTS: usize = 200;

/// Drops as many `suspects` as it can, the earliest first, while the rest still contradict `given`.
fn narrowed<'l>(
    prover: &Prover,
    given: &Reduction,
    mut suspects: Vec<Fact<'l>>,
    effort: Effort,
) -> Vec<Fact<'l>> {
    if prover.options.names_verdicts_only {
        return suspects;
    }
    let (mut chunk, mut attempts) = (suspects.len().div_ceil(2).max(1), 0);
    loop {
        let mut start = 0;
        while start < suspects.len() && attempts < MAX_ATTEMPTS {
            attempts += 1;
            let rest = [
                &suspects[..start],
                &suspects[suspects.len().min(start + chunk)..],
            ]
            .concat();
            let problem = given.and(rest.iter().map(|fact| fact.holds));
            let is_refuted = match effort {
                Effort::Quick => prover.quickly_refutes(&problem),
                _ => prover.refutes(&problem, effort),
            };
            match is_refuted {
                true => suspects = rest,
                false => start += chunk,
            }
        }
        if chunk == 1 {
            return suspects;
        }
        chunk = chunk.div_ceil(2).min(suspects.len().max(1));
    }
}

/// How the tag starts of a definition that is quoted among the clauses.
const DEFINITION: &str = "the value of ";

pub fn defined_query(quoted: &Excerpt) -> Option<&str> {
    quoted.tag.as_ref()?.strip_prefix(DEFINITION)
}

/// Whether the text calls the query on `Current`.
pub fn calls(text: &str, query: &str) -> bool {
    let mut paths = text.split(|it: char| !it.is_alphanumeric() && !"_.".contains(it));
    paths.any(|path| {
        path.split('.')
            .next()
            .is_some_and(|first| first.eq_ignore_ascii_case(query))
    })
}

/// The clauses, and then the definitions without which a reader would see no conflict in them.
fn excerpts(contract: &Contract, facts: &[Fact]) -> Vec<Excerpt> {
    let mut excerpts: Vec<Excerpt> = Vec::new();
    for excerpt in facts
        .iter()
        .rev()
        .filter_map(|fact| Some(fact.place?.excerpt()))
    {
        excerpts.extend((!excerpts.contains(&excerpt)).then_some(excerpt));
    }
    let mut unquoted = Vec::from_iter(&contract.definitions);
    let library = contract.subject.library();
    let is_called = |definition: &Unfolded, by: &Excerpt| {
        let mut ancestors = library.table(definition.class).ancestors.iter();
        calls(&by.text, &definition.query)
            && ancestors.any(|ancestor| library.class(*ancestor).name == *by.class)
    };
    while let Some(found) = unquoted
        .iter()
        .find(|it| excerpts.iter().any(|by| is_called(it, by)))
    {
        let (class, query, value) = (found.class, found.query.clone(), found.value.excerpt());
        unquoted.retain(|other| (other.class, &other.query) != (class, &query));
        let is_quoted = |it: &Excerpt| {
            it.location.file == value.location.file && it.location.line == value.location.line
        };
        if !excerpts.iter().any(is_quoted) {
            excerpts.push(Excerpt {
                tag: Some(format!("{DEFINITION}{query}")),
                ..value
            });
        }
    }
    excerpts
}

fn postconditions<'l>(contract: &Contract<'l>) -> impl Iterator<Item = Fact<'l>> {
    contract.postconditions.iter().rev().map(|clause| Fact {
        place: Some(clause.place),
        holds: clause.holds,
    })
}

/// Splits facts into those with no text, such as the frame, and those to which blame can be put.
fn given_and_suspects<'l>(facts: impl Iterator<Item = Fact<'l>>) -> (Vec<Term>, Vec<Fact<'l>>) {
    let (suspects, given): (Vec<Fact>, Vec<Fact>) = facts.partition(|fact| fact.place.is_some());
    (given.iter().map(|fact| fact.holds).collect(), suspects)
}

/// Why no call at all satisfies the contract.
pub fn conflicting_clauses(prover: &Prover, contract: &Contract, effort: Effort) -> Vec<Excerpt> {
    let preconditions: Vec<Fact> = match contract.preconditions.as_slice() {
        [only] => only
            .iter()
            .map(|clause| Fact {
                place: Some(clause.place),
                holds: clause.holds,
            })
            .collect(),
        several => {
            let place = several.iter().flatten().next().map(|clause| clause.place);
            vec![Fact {
                place,
                holds: contract.precondition(),
            }]
        }
    };
    let facts = contract
        .facts_before
        .iter()
        .chain(&contract.facts_after)
        .copied();
    let (given, suspects) =
        given_and_suspects(facts.chain(preconditions).chain(postconditions(contract)));
    let given = Reduction::of(
        given
            .into_iter()
            .chain(contract.axioms.iter().chain(&contract.result_link).copied()),
    );
    excerpts(contract, &narrowed(prover, &given, suspects, effort))
}

/// Why the pre-state that `fixed` describes has no outcome, and the formulas to blame.
pub fn obstacle(prover: &Prover, contract: &Contract, fixed: &Reduction) -> (Obstacle, Vec<Term>) {
    let effort = Effort::Quick;
    let operations = || {
        contract
            .postconditions
            .iter()
            .flat_map(|clause| &clause.partial_operations)
    };
    let (frame, suspects) = given_and_suspects(
        contract
            .facts_after
            .iter()
            .copied()
            .chain(postconditions(contract)),
    );
    let given = fixed.and(frame);
    let is_undefined = |condition: Term| prover.quickly_refutes(&given.and([condition]));
    match operations().find(|(_, condition)| is_undefined(*condition)) {
        Some((place, condition)) => (Obstacle::Undefined(place.excerpt()), vec![*condition]),
        None => {
            let conflict = narrowed(prover, &given, suspects, effort);
            (
                Obstacle::Conflict(excerpts(contract, &conflict)),
                conflict.iter().map(|fact| fact.holds).collect(),
            )
        }
    }
}

//! Searches for postcondition clauses that make a feature complete.

use super::candidates::Candidates;
use super::precondition::{Candidate, MAX_SUGGESTIONS, candidates_for};
use super::samples::Samples;
use crate::contracts::{Amendments, Observation, Role};
use crate::logic::{Reduction, SecondCopy, Stages, Term, Valuation};
use crate::queries::Cause;
use crate::queries::call::Call;
use crate::queries::cause::is_kept;
use crate::queries::completeness::{differing, open_observations, two_outcomes_problem};
use crate::queries::decide::{Answer, Purpose, Question};
use crate::queries::prover::Prover;

/// Bounds on the search for one feature: candidates screened, and whole suggestions put to the solver.
const MAX_SCREENED: usize = 160;
const MAX_VERIFIED: usize = 6;

#[derive(Clone, Copy, PartialEq)]
enum Strength {
    /// It is of use only if the rest of the postcondition then gives the value.
    Bound,
    Value,
}

struct Search<'s, 't> {
    prover: &'s Prover<'s>,
    samples: &'s mut Samples<'t>,
    /// For each open part of the outcome, by its term.
    candidates: Vec<(Term, Vec<(Candidate, Strength)>)>,
    screened: usize,
    verified: usize,
    found: Vec<String>,
}

impl Prover<'_> {
    /// Postcondition clauses with which the feature is complete.
    pub fn suggest_postconditions(
        &self,
        samples: &mut Samples,
        kept: &[&Observation],
        cause: &Cause,
    ) -> Vec<String> {
        if !self.options.suggest {
            return Vec::new();
        }
        let call = samples.call;
        let source = candidates_for(call);
        let keeping = |query: &&Observation| {
            Some(Candidate {
                text: source.keeping(query)?,
                holds: is_kept(query),
            })
        };
        let keeps: Vec<Candidate> = kept.iter().filter_map(keeping).collect();
        let mut search = Search {
            prover: self,
            samples,
            candidates: Vec::new(),
            screened: 0,
            verified: 0,
            found: Vec::new(),
        };
        if let Cause::NotKept { .. } = cause {
            search.verify(&keeps);
            return search.found;
        }
        search.samples.add_fuller_sample();
        search.prepare(&source, cause);
        let assuming = |chosen: &[Candidate]| {
            call.performed
                .and_defining(Stages::AFTER, chosen.iter().map(|c| c.holds))
        };
        // A command that says nothing is more likely to store its argument than to do nothing.
        let has_arguments = call
            .contract
            .before
            .iter()
            .any(|observation| observation.role == Role::Argument);
        if *cause == Cause::NoPostcondition && has_arguments {
            for changing in (0..keeps.len()).rev() {
                let others = [&keeps[..changing], &keeps[changing + 1..]].concat();
                search.extend(&others, &assuming(&others));
            }
        }
        if search.found.is_empty() {
            search.extend(&keeps, &assuming(&keeps));
        }
        search.found
    }
}

impl Search<'_, '_> {
    fn prepare(&mut self, source: &Candidates, cause: &Cause) {
        let call = self.samples.call;
        let contract = call.contract;
        let open = open_observations(contract, &mut call.linked(&call.performed));
        // Where one case is open, a value for that case alone may fit when none does for all.
        let witness = &mut self.samples.valuations[0];
        let guards = contract
            .postconditions
            .iter()
            .filter_map(|clause| clause.guard);
        let mut in_force = guards
            .filter(|(_, guard)| witness.satisfies(*guard))
            .map(|(place, _)| place.phrase());
        let case = if let Cause::CaseOpen { guard } = cause {
            Some(guard.clone())
        } else {
            in_force.next()
        };
        let texts_for = |query: &&Observation| {
            let old = query.term.before_the_call();
            let is_meant_to_change = contract
                .postconditions
                .iter()
                .any(|clause| clause.holds.contains(old));
            let keeping = source
                .keeping(query)
                .filter(|_| !is_meant_to_change || case.is_some());
            let values: Vec<String> = keeping.into_iter().chain(source.defining(query)).collect();
            let in_case = case.iter().flat_map(|case| {
                values
                    .iter()
                    .map(move |value| format!("({case} implies {value})"))
            });
            let always = values.iter().filter(|value| {
                !is_meant_to_change || source.keeping(query).as_ref() != Some(value)
            });
            let bounds = source
                .bounding(query)
                .into_iter()
                .filter(|_| *cause != Cause::NoPostcondition);
            let bounds = bounds.map(|text| (text, Strength::Bound));
            let (relative, absolute): (Vec<_>, Vec<_>) =
                bounds.partition(|(text, _)| text.contains(&format!("old {}", query.path)));
            let values = always
                .cloned()
                .chain(in_case)
                .map(|text| (text, Strength::Value));
            relative.into_iter().chain(values).chain(absolute).collect()
        };
        let spelt: Vec<Vec<(String, Strength)>> = open.iter().map(texts_for).collect();
        let texts: Vec<Vec<String>> = spelt
            .iter()
            .map(|texts| texts.iter().map(|(text, _)| text.clone()).collect())
            .collect();
        let all = self.prover.probe(contract, texts.concat(), str::to_owned);
        for (query, spelt) in open.iter().zip(spelt) {
            let translated = |(text, strength): (String, Strength)| {
                Some((
                    all.iter().find(|known| known.text == text)?.clone(),
                    strength,
                ))
            };
            self.candidates.push((
                query.term,
                spelt.into_iter().filter_map(translated).collect(),
            ));
        }
    }

    fn is_spent(&self) -> bool {
        self.found.len() >= MAX_SUGGESTIONS
            || self.prover.is_overdrawn()
            || self.screened >= MAX_SCREENED
            || self.verified >= MAX_VERIFIED
    }

    /// A part of the outcome that is still open, if a small witness shows one.
    fn next_open(&self, performed: &Reduction) -> Option<(Term, Box<Valuation>)> {
        let call = self.samples.call;
        let contract = call.contract;
        let mut linked = call.linked(performed);
        let problem = two_outcomes_problem(contract, &mut linked)?;
        let coverage = SecondCopy::new(contract.open_stages()).with_copies(&contract.coverage);
        let question = Question {
            purpose: Purpose::Lead,
            problem: &problem,
            witness_conditions: Ok(&coverage),
            soft_constraints: None,
        };
        let Answer::Witness(mut valuation) = self.prover.decide(question) else {
            return None;
        };
        let open = differing(contract, &mut valuation);
        let is_follower = |query: &&&Observation| linked.rewrite(query.term).symbol().is_none();
        open.iter()
            .min_by_key(is_follower)
            .map(|query| (query.term, valuation))
    }

    /// Adds one clause after another to `chosen`, until nothing is left open.
    fn extend(&mut self, chosen: &[Candidate], performed: &Reduction) {
        if self.is_spent() {
            return;
        }
        let Some((open, mut witness)) = self.next_open(performed) else {
            return self.verify(chosen);
        };
        let mut copy = SecondCopy::new(self.samples.call.contract.open_stages());
        let Some(position) = self.candidates.iter().position(|(query, _)| *query == open) else {
            return;
        };
        let (_, candidates) = self.candidates.remove(position);
        let mut results: Vec<Term> = Vec::new();
        for (candidate, strength) in &candidates {
            if self.is_spent() {
                break;
            }
            self.screened += 1;
            // It must rule out one of the two outcomes in hand.
            if witness.satisfies(candidate.holds & copy.of(candidate.holds)) {
                continue;
            }
            let Some(mut extended) = self.samples.screen(performed, candidate.holds) else {
                continue;
            };
            let result = extended.rewrite(open);
            if *strength == Strength::Bound || !results.contains(&result) {
                results.push(result);
                self.extend(
                    &[chosen, std::slice::from_ref(candidate)].concat(),
                    &extended,
                );
            }
        }
        self.candidates.insert(position, (open, candidates));
    }

    /// Offers the clause if, pasted into the text, it makes the feature complete and costs no pre-state.
    fn verify(&mut self, chosen: &[Candidate]) {
        let mut parts: Vec<&str> = chosen
            .iter()
            .map(|candidate| candidate.text.as_str())
            .collect();
        let outcome = &self.samples.call.contract.outcome;
        parts.sort_by_key(|part| {
            outcome.iter().position(|query| {
                part.split(' ')
                    .any(|word| word.starts_with(&query.path.to_string()))
            })
        });
        let text = match parts.as_slice() {
            [only] if only.starts_with('(') => only[1..only.len() - 1].to_owned(),
            _ => parts.join(" and "),
        };
        let Some(clause) = self.samples.call.contract.subject.typed_clause(&text) else {
            return;
        };
        self.verified += 1;
        let additions: Vec<Term> = chosen.iter().map(|candidate| candidate.holds).collect();
        // Where substitution does not give the outcome, only a search shows that one is left.
        let call = self.samples.call;
        let is_implicit = !open_observations(
            call.contract,
            &mut call
                .performed
                .and_defining(Stages::AFTER, additions.iter().copied()),
        )
        .is_empty();
        let has_bound = chosen.iter().any(|candidate| {
            [" <= ", " >= "]
                .iter()
                .any(|bound| candidate.text.contains(bound))
        });
        if !self.samples.admits(self.prover, &additions)
            || (is_implicit
                && has_bound
                && !self.samples.spares_an_outcome(self.prover, &additions))
        {
            return;
        }
        let amendments = Amendments {
            postcondition: Some(&clause),
            ..Amendments::default()
        };
        let amended = self.samples.call.contract.amended(amendments);
        let call = Call::of(&amended);
        let linked = call.linked(&call.performed);
        let is_complete = amended.omissions.is_empty()
            && amended.unobserved.is_none()
            && matches!(
                self.prover
                    .uniqueness(&amended, linked.clone(), Purpose::Confirmation),
                Answer::Impossible(_)
            )
            && self
                .samples
                .has_outcomes(self.prover, &linked.and(amended.coverage.iter().copied()));
        if is_complete {
            self.found.push(text);
        }
    }
}

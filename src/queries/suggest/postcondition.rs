//! Guesses postcondition clauses that make a command complete, where there is no body to go by.

use super::MAX_SUGGESTIONS;
use super::behaviour::has_written_body;
use super::candidates::Candidates;
use super::clauses::{Addition, suggestion};
use super::expression::{Expression, Infix, Precedence};
use super::probe::{Candidate, probe};
use super::samples::Samples;
use crate::contracts::{Amendments, Observation, Role};
use crate::logic::{Reduction, SecondCopy, Stages, Term, Valuation};
use crate::queries::completeness::{differing, open_observations, two_outcomes_problem};
use crate::queries::prover::Prover;
use crate::queries::prover::call::Call;
use crate::queries::prover::decide::{Answer, Purpose, Question};
use crate::queries::{Cause, Suggestion};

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
    found: Vec<Suggestion>,
}

impl Prover<'_> {
    /// Postcondition clauses with which the feature is complete.
    pub fn suggest_postconditions(
        &self,
        samples: &mut Samples,
        kept: &[&Observation],
        cause: &Cause,
    ) -> Vec<Suggestion> {
        let call = samples.call;
        // Where there is a body, it has the say. Nothing in a contract hints at what a query computes.
        if !self.options.suggest
            || call.contract.result.is_some()
            || has_written_body(call.contract.subject)
        {
            return Vec::new();
        }
        let source = Candidates::of(call);
        let keeping = |query: &&Observation| {
            Some(Candidate {
                clause: source.keeping(query)?,
                holds: query.is_kept(),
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

/// Where the first query that a clause reads is in the outcome. A result's model counts as the result.
fn rank(clause: &Expression, outcome: &[Observation]) -> Option<usize> {
    let reads = clause.reads();
    let first = outcome
        .iter()
        .position(|query| reads.contains(&&query.path))?;
    let result = match outcome[first].role {
        Role::ResultModel { object } => outcome.iter().position(|query| query.term == object),
        _ => None,
    };
    result.or(Some(first))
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
        let case = case.map(|text| Expression::Quoted(text, Precedence::Implication));
        let clauses_for = |query: &&Observation| {
            let old = query.term.before_the_call();
            let is_meant_to_change = contract
                .postconditions
                .iter()
                .any(|clause| clause.holds.contains(old));
            let keeping = source
                .keeping(query)
                .filter(|_| !is_meant_to_change || case.is_some());
            let values: Vec<Expression> =
                keeping.into_iter().chain(source.defining(query)).collect();
            let in_case = case.iter().flat_map(|case| {
                values
                    .iter()
                    .map(move |value| case.infix(Infix::Implies, value))
            });
            let always = values.iter().filter(|value| {
                !is_meant_to_change || source.keeping(query).as_ref() != Some(value)
            });
            let bounds = source
                .bounding(query)
                .into_iter()
                .filter(|_| *cause != Cause::NoPostcondition);
            let bounds = bounds.map(|clause| (clause, Strength::Bound));
            let (relative, absolute): (Vec<_>, Vec<_>) =
                bounds.partition(|(clause, _)| clause.reads_old(&query.path));
            let values = always
                .cloned()
                .chain(in_case)
                .map(|clause| (clause, Strength::Value));
            relative.into_iter().chain(values).chain(absolute).collect()
        };
        let proposed: Vec<Vec<(Expression, Strength)>> = open.iter().map(clauses_for).collect();
        let clauses = proposed.iter().flatten().map(|(clause, _)| clause.clone());
        let all = probe(contract, clauses.collect(), Expression::clone);
        for (query, proposed) in open.iter().zip(proposed) {
            let translated = |(clause, strength): (Expression, Strength)| {
                let known = all.iter().find(|known| known.clause == clause)?;
                Some((known.clone(), strength))
            };
            let candidates = proposed.into_iter().filter_map(translated).collect();
            self.candidates.push((query.term, candidates));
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
            purpose: Purpose::WitnessOnly,
            problem: &problem,
            witness_conditions: Ok(&coverage),
            exactness: &[],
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
        let mut parts: Vec<&Expression> = chosen.iter().map(|c| &c.clause).collect();
        parts.sort_by_key(|part| rank(part, &self.samples.call.contract.outcome));
        let additions: Vec<Addition> = parts.into_iter().map(Addition::about_its_subject).collect();
        let suggestion = suggestion(&additions, false);
        let subject = self.samples.call.contract.subject;
        let Some(clause) = subject
            .typed_clause(&suggestion.conjunction)
            .filter(|_| !chosen.is_empty() && subject.may_be_given(&suggestion.conjunction))
        else {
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
        let has_bound = chosen.iter().any(|candidate| candidate.clause.is_bound());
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
                    .uniqueness(&amended, linked.clone(), Purpose::ProofOnly),
                Answer::Impossible(_)
            )
            && self
                .samples
                .has_outcomes(self.prover, &linked.and(amended.coverage.iter().copied()));
        if is_complete {
            self.found.push(suggestion);
        }
    }
}

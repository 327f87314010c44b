//! Suggests the postcondition that is both proved complete and true of the calls that were run.

mod fitting;
mod search;

use serde::{Deserialize, Serialize};

use self::fitting::{Fitting, Form};
use self::search::{Outcome, Search};
use super::body;
use super::candidates::Candidates;
use super::clauses::{Addition, conjunction, suggestion};
use super::guard::negation;
use crate::classes::{FeatureId, Type, TypeKind};
use crate::contracts::{
    Amendments, Contract, FeatureInClass, FeatureKind, Guesses, Observation, Path, Role,
    assigned_attributes, has_body,
};
use crate::queries::prover::Prover;
use crate::queries::prover::call::Call;
use crate::queries::prover::decide::Purpose;
use crate::queries::{
    Cause, Completeness, Culprit, Depth, Feasibility, FeatureReport, HeirBehaviour, Options,
    Soundness, Suggestion,
};
use crate::syntax::ast::Clients;
use crate::testing::{Calls, Observer, Sampling, implementations};
use crate::typed::{Instruction, InstructionKind};

/// Fewer calls than these fit anything, and confirm nothing.
const MIN_CONFIRMING_CALLS: usize = 20;
const MIN_CALLS: usize = 4;

/// What running a feature has shown.
#[derive(Default, Serialize, Deserialize)]
pub struct Lesson {
    pub suggestion: Option<Suggestion>,
    pub divergence: Option<Box<[HeirBehaviour; 2]>>,
    pub culprit: Option<Culprit>,
}

/// Whether the feature, or an heir's version of it, has instructions or is external.
pub(super) fn has_written_body(subject: FeatureInClass) -> bool {
    let library = subject.library();
    let is_written = |feature| has_body(subject.program, feature);
    is_written(subject.id)
        || implementations(library, subject.id)
            .into_iter()
            .any(is_written)
}

/// Whether the feature has a body, and enough calls of it all meet its contract.
pub fn passes_its_tests(observer: &mut Observer, subject: FeatureInClass, depth: Depth) -> bool {
    let feature = observer
        .library()
        .same_feature(subject.library(), subject.id)
        .filter(|_| has_written_body(subject));
    feature.and_then(|feature| observer.passing_calls(feature, depth.tests()))
        >= Some(MIN_CONFIRMING_CALLS)
}

/// A query on which the witness differs, though the contract only reads it and no tested call changes it.
pub fn never_changed(
    observer: &mut Observer,
    subject: FeatureInClass,
    calls: &Calls,
    report: &FeatureReport,
    depth: Depth,
) -> Option<String> {
    let Completeness::Incomplete { witness, cause, .. } = &report.completeness else {
        return None;
    };
    let mut suspects = Vec::from_iter(witness.releases.iter().map(|(query, _)| query));
    if let Cause::NotKept { queries } = cause {
        suspects.extend(
            queries
                .iter()
                .filter(|query| witness.differs.contains(query)),
        );
    }
    suspects.retain(|_| has_written_body(subject));
    observer.allowance = depth.allowance();
    let stays = |query: &&String| {
        let clauses = ["=", "|=|"].map(|sign| format!("{query} {sign} old {query}"));
        observer.always(calls, &clauses).contains(&true)
    };
    suspects.into_iter().find(stays).cloned()
}

/// Whether a clause gives an attribute that the body does not assign, of a creation procedure that other classes may call as a command.
fn rests_on_defaults(subject: FeatureInClass, additions: &[Addition]) -> bool {
    let library = subject.library();
    let is_secret = matches!(&library.feature(subject.id).clients, Clients::Restricted(names) if names.iter().all(|name| name == "NONE"));
    let mut queries = additions
        .iter()
        .filter_map(|it| library.named(subject.id.class, it.subject.as_ref()?.own_query()?));
    subject.kind == FeatureKind::Creation
        && !is_secret
        && queries.any(|query| {
            library.is_attribute(query)
                && !assigned_attributes(subject.program, subject.id).contains(&query)
        })
}

/// Whether a body calls or passes on a procedure that the client chose, and that may do anything.
fn runs_an_action(subject: FeatureInClass) -> bool {
    let library = subject.library();
    let is_action = |ty: &Type| matches!(ty.kind, TypeKind::Routine { result: None, .. });
    let uses_action = |instruction: &Instruction| matches!(&instruction.kind, InstructionKind::Call(call) if call.descendants().any(|part| is_action(&part.ty)));
    let runs = |version: FeatureId| {
        let body = subject
            .program
            .implementation(library.feature(version).version);
        body.tree.all_instructions().any(uses_action)
    };
    let arguments = library.argument_types(subject.id, &library.own_type(subject.id.class));
    arguments.iter().any(is_action) && implementations(library, subject.id).into_iter().any(runs)
}

impl Prover<'_> {
    /// The calls that clauses are fitted to, if there are enough.
    pub fn first_calls(&self, observer: &mut Observer, subject: FeatureInClass) -> Option<Calls> {
        let feature = observer
            .library()
            .same_feature(subject.library(), subject.id)
            .filter(|_| has_written_body(subject) || subject.kind == FeatureKind::Creation)
            .filter(|_| !runs_an_action(subject))?;
        let calls = self.timed("sampling calls", || {
            observer.calls(feature, self.options.depth.calls(), 0)
        });
        tracing::debug!(
            class = subject.class_name(),
            feature = subject.name(),
            calls = calls.count(),
            "sampled"
        );
        (calls.count() >= MIN_CALLS).then_some(calls)
    }

    pub fn learn_from_calls(
        &self,
        observer: &mut Observer,
        subject: FeatureInClass,
        calls: Calls,
        report: &FeatureReport,
    ) -> Option<Lesson> {
        let Completeness::Incomplete { witness, cause, .. } = &report.completeness else {
            return None;
        };
        let depth = self.options.depth;
        let mention = body::mention_of_containers(subject);
        let contract = self.contract(
            subject,
            Guesses::Made,
            Amendments {
                postcondition: mention.as_ref(),
                ..Amendments::default()
            },
        );
        let body = body::summary(subject);
        let candidates = Candidates::for_behaviour(&Call::of(&contract), &body.terms);
        let open = contract
            .outcome
            .iter()
            .filter(|query| witness.differs.contains(&query.path.to_string()));
        let open: Vec<Observation> = open.cloned().collect();
        let guards = contract
            .postconditions
            .iter()
            .filter_map(|clause| clause.guard);
        let mut fitting = Fitting {
            subject,
            observer,
            calls,
            candidates: &candidates,
            body: &body,
            guards: guards
                .map(|(guard, _)| negation(subject, guard).negated())
                .collect(),
            depth,
        };
        for seed in 1..=depth.attempts() {
            fitting.observer.allowance = depth.allowance();
            let mut search = Search::new(self, &contract, &mut fitting);
            let additions = match search.run(open.clone()) {
                Outcome::Closed(additions) => additions,
                Outcome::Unfitted(query) => {
                    return Some(Lesson {
                        divergence: divergence(&mut fitting, &query),
                        ..Lesson::default()
                    });
                }
                Outcome::Unproved => return None,
            };
            let (kept, text) = (search.kept(), conjunction(&additions));
            let is_covered = self.timed("sampling calls", || add_fresh_calls(&mut fitting, seed));
            let outcome = contract.outcome.iter();
            let kept = Vec::from_iter(outcome.filter(|query| kept.contains(&query.path)));
            let holds = fitting.confirms(&text, &kept);
            tracing::debug!(
                class = subject.class_name(),
                feature = subject.name(),
                text,
                holds,
                is_covered,
                "tested"
            );
            if holds {
                // A body does something, so clauses that only say what stays have missed it.
                let is_idle =
                    *cause == Cause::NoPostcondition && additions.iter().all(|it| it.is_keeping);
                let is_good = !is_idle
                    && !rests_on_defaults(subject, &additions)
                    && is_covered
                    && self.adds_no_flaw(&contract, &text, report);
                tracing::debug!(
                    class = subject.class_name(),
                    feature = subject.name(),
                    is_good,
                    "judged"
                );
                return is_good.then(|| Lesson {
                    suggestion: Some(suggestion(&additions, true)),
                    ..Lesson::default()
                });
            }
        }
        None
    }

    fn adds_no_flaw(&self, contract: &Contract, text: &str, report: &FeatureReport) -> bool {
        let is_unsound = |soundness: &Soundness| matches!(soundness, Soundness::Unsound { .. });
        let is_infeasible =
            |feasibility: &Feasibility| matches!(feasibility, Feasibility::Infeasible { .. });
        let options = Options {
            names_verdicts_only: true,
            suggest: false,
            ..self.options.clone()
        };
        let judge = Prover::new(self.solver, &options);
        judge.renew_allowance();
        let is_no_worse = |call: &Call| {
            !is_hollow(call.contract)
                && (is_unsound(&report.soundness)
                    || !is_unsound(&judge.judge_soundness(call, Purpose::Suggestion).0))
                && (is_infeasible(&report.feasibility)
                    || !is_infeasible(&judge.judge_feasibility(call, false)))
        };
        contract.subject.may_be_given(text)
            && self.with_clause(contract, text, is_no_worse) == Some(true)
    }

    /// Whether clauses that were confirmed for a parent complete the contract in this class too.
    pub fn is_completed_by(&self, subject: FeatureInClass, inherited: &Suggestion) -> bool {
        let Some(clause) = subject.typed_clause(&inherited.conjunction) else {
            return false;
        };
        let lowered = |postcondition| {
            self.contract(
                subject,
                Guesses::Made,
                Amendments {
                    postcondition,
                    ..Amendments::default()
                },
            )
        };
        let amended = lowered(Some(&clause));
        let is_whole = amended.omissions.is_empty()
            || amended.omissions.len() <= lowered(None).omissions.len();
        is_whole && self.is_proved_complete(&Call::of(&amended))
    }
}

/// Says whether the calls are now enough to confirm a clause, and take every branch of every body.
fn add_fresh_calls(
    Fitting {
        observer,
        calls,
        depth,
        ..
    }: &mut Fitting,
    seed: u64,
) -> bool {
    let feature = calls.feature();
    calls.add(observer.calls(feature, depth.fresh_calls(), seed));
    observer.allowance = u64::MAX;
    if *depth == Depth::Shallow {
        return calls.count() >= MIN_CONFIRMING_CALLS && observer.covers(calls);
    }
    let mut uncovered = observer.uncovered(calls);
    calls.add(observer.rare_calls(feature, seed));
    if !uncovered.is_empty() {
        let sampling = Sampling {
            steps: 4 * depth.fresh_calls().steps,
            ..depth.fresh_calls()
        };
        calls.add(observer.calls_of(feature, uncovered, sampling, !seed));
        uncovered = observer.uncovered(calls);
    }
    calls.count() >= MIN_CONFIRMING_CALLS && uncovered.is_empty()
}

/// Whether it is complete only because an inferred frame keeps an object on which the body calls a command.
fn is_hollow(contract: &Contract) -> bool {
    let (subject, library) = (contract.subject, contract.subject.library());
    let is_passed_over = |attribute: &FeatureId| {
        let path = Path::current().then(&library.feature(*attribute).name);
        let is_about_it =
            |query: &Observation| query.path == path || query.path.owner().as_ref() == Some(&path);
        library.is_in_model(*attribute)
            && contract
                .outcome
                .iter()
                .filter(|query| is_about_it(query))
                .all(|query| query.role == Role::Kept)
    };
    library.model(subject.id.class).is_inferred
        && body::commanded_attributes(subject.program, subject.id, 0)
            .iter()
            .any(is_passed_over)
}

/// Two heirs, each with a clause of its own for the query that the other breaks.
fn divergence(fitting: &mut Fitting, query: &Observation) -> Option<Box<[HeirBehaviour; 2]>> {
    let library = fitting.observer.library();
    let mut heirs = fitting.calls.by_class();
    let version = |class| {
        library
            .counterpart(class, fitting.calls.feature())
            .map(|own| library.feature(own).version)
    };
    let mut versions = Vec::new();
    heirs.retain(|(class, calls)| {
        let is_new = calls.count() >= MIN_CALLS && !versions.contains(&version(*class));
        versions.extend(is_new.then(|| version(*class)));
        is_new
    });
    if heirs.len() < 2 {
        return None;
    }
    let mut described: Vec<(HeirBehaviour, Calls)> = Vec::new();
    for (class, calls) in heirs.into_iter().take(3) {
        fitting.calls = calls.clone();
        let Some(clause) = fitting
            .defining(query, Form::Value)
            .first()
            .map(|own| conjunction(std::slice::from_ref(own)))
        else {
            continue;
        };
        let own = HeirBehaviour {
            class: library.class(class).name.to_string(),
            clause,
        };
        for (other, others_calls) in &described {
            let mut breaks = |calls, heir: &HeirBehaviour| {
                !fitting
                    .observer
                    .always(calls, std::slice::from_ref(&heir.clause))[0]
            };
            if breaks(&calls, other) && breaks(others_calls, &own) {
                return Some([other.clone(), own].into());
            }
        }
        described.push((own, calls));
    }
    None
}

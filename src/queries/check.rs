//! All the questions, for one feature.

use std::panic::{AssertUnwindSafe, catch_unwind};

use super::culprits::culprits;
use super::identity::are_identical;
use super::prover::Prover;
use super::prover::call::Call;
use super::{Completeness, Culprit, Feasibility, FeatureReport, Soundness, Undecided};
use crate::contracts::{Amendments, Contract, FeatureInClass, Guesses};
use crate::logic::with_fresh_terms;
use crate::project::Diagnostic;

/// Runs `work` on an empty term store. A fault of pindown's own costs this feature, and not the run.
pub fn isolated<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    catch_unwind(AssertUnwindSafe(|| with_fresh_terms(work))).map_err(|panic| {
        let message = panic
            .downcast_ref::<String>()
            .map(String::as_str)
            .or(panic.downcast_ref::<&str>().copied());
        format!(
            "an internal error stopped the check: {}",
            message.unwrap_or("no details")
        )
    })
}

fn has_finding(report: &FeatureReport) -> bool {
    !matches!(report.completeness, Completeness::Complete { .. })
        || !matches!(report.soundness, Soundness::Sound { .. })
        || is_infeasible(report)
}

fn is_vacuous(report: &FeatureReport) -> bool {
    matches!(report.completeness, Completeness::Vacuous { .. })
}

fn is_infeasible(report: &FeatureReport) -> bool {
    matches!(report.feasibility, Feasibility::Infeasible { .. })
}

pub(super) fn undecided_report(subject: FeatureInClass, reason: String) -> FeatureReport {
    FeatureReport {
        class: subject.class_name().to_owned(),
        class_file: subject.class_file().to_owned(),
        class_is_deferred: subject.class_is_deferred(),
        feature: subject.name().to_owned(),
        kind: subject.kind,
        declared_in: subject.declared_in().to_owned(),
        exported: subject.is_exported(),
        declaration: subject.declaration(),
        introduced_at: subject.introduced_at(),
        waiver: subject.waiver().ok().flatten(),
        inherited_from: subject.inherited_from(),
        completeness: Completeness::Undecided(Undecided::Unknown {
            reason: reason.clone(),
        }),
        soundness: Soundness::Undecided(Undecided::Unknown {
            reason: reason.clone(),
        }),
        feasibility: Feasibility::Unknown { reason },
        culprits: Default::default(),
        guesses: Guesses::Made,

        warnings: Vec::new(),
        explanation: None,
    }
}

impl Prover<'_> {
    pub fn check(
        &self,
        subject: FeatureInClass,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> FeatureReport {
        let _span = tracing::debug_span!(
            "check",
            class = subject.class_name(),
            feature = subject.name()
        )
        .entered();
        diagnostics.extend(subject.waiver().err());
        let mut check = |subject: FeatureInClass| {
            let report = isolated(|| self.report(subject, diagnostics));
            self.report_faults(subject, report.as_ref().err(), diagnostics);
            report.unwrap_or_else(|reason| undecided_report(subject, reason))
        };
        let report = check(subject);
        // Clients can call an exported creation procedure on an existing object too.
        let Some(command) = subject.as_command().filter(|_| !has_finding(&report)) else {
            return report;
        };
        self.dump.borrow_mut().stem.push_str(".command");
        Some(check(command)).filter(has_finding).unwrap_or(report)
    }

    /// Turns a panic, and what went wrong between pindown and the solver, into diagnostics.
    pub fn report_faults(
        &self,
        subject: FeatureInClass,
        panic: Option<&String>,
        diagnostics: &mut Vec<Diagnostic>,
    ) {
        if self.solver.take_timeout() {
            diagnostics.push(subject.place().warning(format!(
                "{}, so another run may say more",
                Undecided::TimedOut.reason()
            )));
        }
        let faults = self
            .solver
            .take_faults()
            .into_iter()
            .map(|fault| format!("an internal error affected the check: {fault}"));
        diagnostics.extend(
            faults
                .chain(panic.cloned())
                .map(|message| subject.place().error(message)),
        );
    }

    fn verdicts(&self, subject: FeatureInClass, contract: &Contract) -> FeatureReport {
        let call = self.timed("substitution", || Call::of(contract));
        let completeness = self.completeness(&call);
        let report = FeatureReport {
            warnings: warnings(contract, &completeness),
            guesses: contract.assumptions.guesses,

            completeness,
            soundness: self.timed("soundness", || self.soundness(&call)),
            feasibility: self.timed("feasibility", || self.feasibility(&call)),
            explanation: self.options.explain.then(|| contract.explanation()),
            ..undecided_report(subject, String::new())
        };
        FeatureReport {
            culprits: culprits(contract, &report),
            ..report
        }
    }

    /// A contradiction is a finding only if it stays when all guesses are withdrawn.
    fn without_guessed_contradictions(
        &self,
        subject: FeatureInClass,
        contract: &Contract,
        report: FeatureReport,
    ) -> FeatureReport {
        let mut found = vec![is_vacuous, is_infeasible];
        found.retain(|has_it| has_it(&report));
        if found.is_empty() {
            return report;
        }
        let cautious = self.contract(subject, Guesses::Withdrawn, Amendments::default());
        if are_identical(contract, &cautious) {
            return report;
        }
        let mut second = self.verdicts(subject, &cautious);
        if found.iter().all(|has_it| has_it(&second)) {
            return report;
        }
        if !matches!(
            report.completeness,
            Completeness::Incomplete { .. } | Completeness::Vacuous { .. }
        ) {
            second.culprits.of_incomplete = Some(Culprit::Frame);
        }
        second.warnings.push(
            "a guess at the frame or at void safety led to a contradiction, and was withdrawn"
                .to_owned(),
        );
        second
    }

    fn report(&self, subject: FeatureInClass, diagnostics: &mut Vec<Diagnostic>) -> FeatureReport {
        let started = std::time::Instant::now();
        let contract = self.contract(subject, Guesses::Made, Amendments::default());
        let report = self.without_guessed_contradictions(
            subject,
            &contract,
            self.verdicts(subject, &contract),
        );
        let unreported = contract
            .omissions
            .iter()
            .filter(|omission| !omission.is_reported);
        diagnostics
            .extend(unreported.map(|omission| omission.construct.warning(omission.reason.clone())));
        diagnostics.extend(contract.warnings.iter().cloned());
        tracing::debug!(time = ?started.elapsed(), "checked");
        report
    }
}

fn warnings(contract: &Contract, completeness: &Completeness) -> Vec<String> {
    let Completeness::Complete { example, .. } = completeness else {
        return Vec::new();
    };
    let omitted = contract.omissions.iter().map(|omission| {
        format!(
            "the proof leaves out the clause at {}: {}",
            omission.clause.location(),
            omission.reason
        )
    });
    let mut warnings: Vec<String> = omitted.collect();
    if example.is_none() {
        warnings.push("no example that satisfies the contract was found".into());
    }
    if contract.assumes_termination {
        warnings.push("the proof assumes that a recursive definition terminates".into());
    }
    warnings
}

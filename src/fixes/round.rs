//! One round: find clauses, add them, check again, and withdraw those that do harm.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::edition::{Edition, insertion};
use crate::classes::{Dialect, Library, accepts_class, accepts_feature};
use crate::contracts::{FeatureInClass, audited_features};
use crate::project::{Diagnostic, Severity};
use crate::queries::{
    self, Completeness, Feasibility, FeatureReport, Options, Progress, Soundness, Suggestion,
};
use crate::typed::Program;

/// Features are known by their position in the audit, which adding clauses does not change.
pub(super) struct Round<'r> {
    dialect: Option<Dialect>,
    options: &'r Options,
    progress: Progress<'r>,
    /// The verdicts on the present edition, as far as they have been needed.
    pub reports: Reports,
    /// The features that the filters name, and into whose text a clause may be written.
    pub eligible: Vec<usize>,
    /// Those of them for which a search might now end differently.
    pending: Vec<usize>,
    pub diagnostics: Vec<Diagnostic>,
}

type Reports = BTreeMap<usize, FeatureReport>;
type Proposal = (usize, Suggestion);

fn is_eligible(subject: FeatureInClass, options: &Options) -> bool {
    let (library, class) = (subject.library(), subject.id.class);
    accepts_class(&options.classes, subject.class_name())
        && accepts_feature(&options.features, subject.class_name(), subject.name())
        && library.feature(subject.id).version.class == class
        && library.class(class).texts.len() == 1
        && matches!(subject.waiver(), Ok(None))
}

/// The features of the named classes and of their heirs, which inherit what is added.
fn subjects<'l>(program: &'l Program, options: &Options) -> Vec<FeatureInClass<'l>> {
    let library = &program.library;
    let all = audited_features(program, |_| true)
        .into_iter()
        .flat_map(|(_, subjects)| subjects);
    let mut all: Vec<FeatureInClass> = all.collect();
    let mut named = Vec::from_iter(
        all.iter()
            .filter(|subject| is_eligible(**subject, options))
            .map(|subject| subject.id.class),
    );
    named.dedup();
    all.retain(|subject| {
        named.iter().any(|class| {
            *class == subject.id.class || library.table(subject.id.class).descends_from(*class)
        })
    });
    all
}

/// Whether `heir` is `feature`, or a later version of it.
fn is_version_of(heir: FeatureInClass, feature: FeatureInClass) -> bool {
    let library = heir.library();
    heir.id == feature.id
        || library.table(heir.id.class).descends_from(feature.id.class)
            && library.counterpart(heir.id.class, feature.id) == Some(heir.id)
}

/// A function's postcondition counts in every contract that calls it.
fn is_function(subject: FeatureInClass) -> bool {
    subject.library().version(subject.id).result.is_some()
}

struct Flaws {
    is_open: bool,
    is_vacuous: bool,
    is_unsound: bool,
    is_infeasible: bool,
}

impl Flaws {
    fn of(report: &FeatureReport) -> Flaws {
        Flaws {
            is_open: matches!(report.completeness, Completeness::Incomplete { .. }),
            is_vacuous: matches!(report.completeness, Completeness::Vacuous { .. }),
            is_unsound: matches!(report.soundness, Soundness::Unsound { .. }),
            is_infeasible: matches!(report.feasibility, Feasibility::Infeasible { .. }),
        }
    }

    fn any(&self) -> bool {
        self.is_open || self.is_vacuous || self.is_unsound || self.is_infeasible
    }
}

fn is_worse(old: &FeatureReport, new: &FeatureReport) -> bool {
    // An heir that had a gap may trade it for a clause that reads its hidden state.
    let was_complete = matches!(old.completeness, Completeness::Complete { .. });
    let (old, new) = (Flaws::of(old), Flaws::of(new));
    new.is_vacuous && !old.is_vacuous
        || new.is_infeasible && !old.is_infeasible
        || was_complete && (new.is_open || new.is_unsound && !old.is_unsound)
}

impl<'r> Round<'r> {
    pub fn first(
        edition: &Edition,
        dialect: Option<Dialect>,
        options: &'r Options,
        progress: Progress<'r>,
    ) -> Round<'r> {
        let program = Program::new(Library::new(&edition.sources, dialect));
        let subjects = subjects(&program, options);
        let eligible: Vec<usize> = (0..subjects.len())
            .filter(|position| is_eligible(subjects[*position], options))
            .collect();
        let mut round = Round {
            dialect,
            options,
            progress,
            reports: Reports::new(),
            pending: eligible.clone(),
            eligible,
            diagnostics: program.diagnostics(),
        };
        round.reports = round.audit(&program, &subjects, &round.eligible.clone());
        round
    }

    fn audit(
        &mut self,
        program: &Program,
        subjects: &[FeatureInClass],
        positions: &[usize],
    ) -> Reports {
        let chosen = Vec::from_iter(positions.iter().map(|position| subjects[*position]));
        let audit = queries::audit_subjects(program, &chosen, self.options, self.progress);
        // Later editions repeat the first one's diagnostics on other lines, so only what is new counts.
        let is_first = self.reports.is_empty();
        let is_new = |new: &Diagnostic| {
            self.diagnostics
                .iter()
                .all(|known| (&known.file, &known.message) != (&new.file, &new.message))
        };
        let new = Vec::from_iter(
            audit
                .diagnostics
                .into_iter()
                .filter(|it| is_first || it.severity == Severity::Error && is_new(it)),
        );
        self.diagnostics.extend(new);
        positions.iter().copied().zip(audit.features).collect()
    }

    /// The next edition and what it adds, unless there is nothing to add.
    pub fn play(&mut self, edition: &Edition) -> Option<(Edition, Vec<Proposal>)> {
        let program = Program::new(Library::new(&edition.sources, self.dialect));
        let subjects = subjects(&program, self.options);
        let mut proposals = self.proposals(&program, &subjects);
        loop {
            let chosen = foremost(&proposals, &subjects);
            if chosen.is_empty() {
                return None;
            }
            let additions = Vec::from_iter(
                chosen
                    .iter()
                    .map(|(position, suggestion)| (subjects[*position], suggestion)),
            );
            let next = match edition.with(&additions) {
                Ok(next) => next,
                Err(error) => {
                    proposals.retain(|(position, _)| {
                        Some(subjects[*position].class_file()) != error.file.as_deref()
                    });
                    self.diagnostics.push(error);
                    continue;
                }
            };
            let fixed = Vec::from_iter(additions.iter().map(|(subject, _)| *subject));
            let rechecked = self.recheck(&next, &subjects, &fixed)?;
            let is_unexplained = |(position, report): &(&usize, &FeatureReport)| {
                Flaws::of(report).any() && !self.reports.contains_key(position)
            };
            let unexplained = Vec::from_iter(
                rechecked
                    .iter()
                    .filter(is_unexplained)
                    .map(|(position, _)| *position),
            );
            let earlier = self.audit(&program, &subjects, &unexplained);
            self.reports.extend(earlier);
            let harmful = self.harmful(&chosen, &subjects, &rechecked);
            if harmful.is_empty() {
                let defines_more = fixed.iter().copied().any(is_function);
                self.pending = self
                    .eligible
                    .iter()
                    .copied()
                    .filter(|position| defines_more || rechecked.contains_key(position))
                    .collect();
                self.reports.extend(rechecked);
                return Some((next, chosen));
            }
            proposals.retain(|(position, _)| !harmful.contains(position));
        }
    }

    fn proposals(&mut self, program: &Program, subjects: &[FeatureInClass]) -> Vec<Proposal> {
        let (pending, mut reports): (Vec<FeatureInClass>, Vec<FeatureReport>) = self
            .pending
            .iter()
            .map(|position| (subjects[*position], self.reports[position].clone()))
            .unzip();
        let (diagnostics, _) =
            queries::add_lessons(program, &pending, &mut reports, self.options, self.progress);
        self.diagnostics.extend(diagnostics);
        let proposal = |(position, report): (&usize, &FeatureReport)| {
            let suggestion = report.completeness.confirmed_suggestion()?;
            insertion(subjects[*position], suggestion).map(|_| (*position, suggestion.clone()))
        };
        self.pending
            .iter()
            .zip(&reports)
            .filter_map(proposal)
            .collect()
    }

    /// The verdicts on the contracts that the clauses have changed.
    fn recheck(
        &mut self,
        edition: &Edition,
        old: &[FeatureInClass],
        fixed: &[FeatureInClass],
    ) -> Option<Reports> {
        let program = Program::new(Library::new(&edition.sources, self.dialect));
        let new = subjects(&program, self.options);
        if new.len() != old.len() {
            self.diagnostics.push(Diagnostic::error(
                "an internal error: the fixed text does not read back, and is not written",
            ));
            return None;
        }
        let is_changed = |position: &usize| {
            fixed.iter().any(|own| is_version_of(old[*position], *own))
                || fixed.iter().copied().any(is_function)
                    && !queries::has_same_contract(old[*position], new[*position], self.options)
        };
        let changed: Vec<usize> = (0..old.len()).into_par_iter().filter(is_changed).collect();
        Some(self.audit(&program, &new, &changed))
    }

    /// The proposals that leave their feature open, or are the likeliest cause of a new finding.
    fn harmful(
        &self,
        chosen: &[Proposal],
        subjects: &[FeatureInClass],
        rechecked: &Reports,
    ) -> Vec<usize> {
        let fixed = Vec::from_iter(chosen.iter().map(|(position, _)| *position));
        let mut harmful = Vec::new();
        for (position, report) in rechecked {
            if fixed.contains(position)
                && !matches!(report.completeness, Completeness::Complete { .. })
            {
                harmful.push(*position);
            } else if self
                .reports
                .get(position)
                .is_some_and(|old| is_worse(old, report))
            {
                let (hurt, library) = (subjects[*position], subjects[*position].library());
                let suspects: [&dyn Fn(FeatureInClass) -> bool; 4] = [
                    &|own| is_version_of(hurt, own),
                    &|own| is_function(own) && library.counterpart(hurt.id.class, own.id).is_some(),
                    &is_function,
                    &|_| true,
                ];
                let named = suspects.iter().map(|is_suspect| {
                    Vec::from_iter(
                        fixed
                            .iter()
                            .copied()
                            .filter(|own| is_suspect(subjects[*own])),
                    )
                });
                harmful.extend(
                    named
                        .into_iter()
                        .find(|named| !named.is_empty())
                        .unwrap_or_default(),
                );
                tracing::debug!(
                    class = hurt.class_name(),
                    feature = hurt.name(),
                    "a clause does harm"
                );
            }
        }
        harmful
    }
}

/// An heir waits for its parent's clauses, which may be all that it needs. Synonyms share one text.
fn foremost(proposals: &[Proposal], subjects: &[FeatureInClass]) -> Vec<Proposal> {
    let text = |subject: FeatureInClass| {
        (
            subject.id.class,
            subject.library().version(subject.id).span.start,
        )
    };
    let waits = |own: usize| {
        proposals.iter().any(|(other, _)| {
            *other != own && is_version_of(subjects[own], subjects[*other])
                || *other < own && text(subjects[*other]) == text(subjects[own])
        })
    };
    proposals
        .iter()
        .filter(|(own, _)| !waits(*own))
        .cloned()
        .collect()
}

//! The second pass of an audit: runs the incomplete features, for suggestions that are true of their bodies, and the infeasible ones.

use super::check::isolated;
use super::parallel::{Progress, in_parallel};
use super::prover::Prover;
use super::reuse::Reuse;
use super::suggest::behaviour::{Lesson, never_changed, passes_its_tests};
use super::{Cause, Completeness, Culprit, Depth, Feasibility, FeatureReport, Options, Timings};
use crate::classes::Purpose;
use crate::contracts::FeatureInClass;
use crate::project::Diagnostic;
use crate::testing::Observer;
use crate::typed::Program;

fn is_incomplete(report: &FeatureReport) -> bool {
    matches!(report.completeness, Completeness::Incomplete { .. })
}

fn cause(report: &FeatureReport) -> Option<&Cause> {
    match &report.completeness {
        Completeness::Incomplete { cause, .. } => Some(cause),
        _ => None,
    }
}

fn is_infeasible(report: &FeatureReport) -> bool {
    matches!(report.feasibility, Feasibility::Infeasible { .. })
        && report.culprits.of_infeasible.is_none()
}

/// The report on the same declaration in the class that has its text.
fn original<'r>(reports: &'r [FeatureReport], heir: &FeatureReport) -> Option<&'r FeatureReport> {
    let is_original = |report: &&FeatureReport| {
        report.class == report.declared_in
            && report.declaration.location == heir.declaration.location
    };
    (heir.class != heir.declared_in).then(|| reports.iter().find(is_original))?
}

/// The positions of the features with this finding: those that inherit it, and the others.
fn with_finding(
    reports: &[FeatureReport],
    has_it: fn(&FeatureReport) -> bool,
) -> (Vec<usize>, Vec<usize>) {
    let positions = (0..reports.len()).filter(|position| has_it(&reports[*position]));
    positions.partition(|position| original(reports, &reports[*position]).is_some_and(has_it))
}

#[derive(Clone, Copy, Hash)]
enum Task {
    /// To find what the body does where the contract is silent.
    Complete,
    /// To see whether any object is in the state that has no outcome.
    Reach,
}

impl Prover<'_> {
    fn lesson(
        &self,
        task: Task,
        observer: &mut Observer,
        subject: FeatureInClass,
        report: &FeatureReport,
    ) -> Option<Lesson> {
        let depth = self.options.depth;
        observer.checks_only_preconditions =
            matches!(task, Task::Complete) && depth == Depth::Shallow;
        if let Task::Reach = task {
            return passes_its_tests(observer, subject, depth).then(Lesson::default);
        }
        let calls = self.first_calls(observer, subject)?;
        let lesson = self.learn_from_calls(observer, subject, calls.clone(), report);
        if lesson
            .as_ref()
            .is_some_and(|it| it.suggestion.is_some() || it.divergence.is_some())
        {
            return lesson;
        }
        let query = never_changed(observer, subject, &calls, report, depth);
        let culprit = query.map(|query| Culprit::Unframed { query });
        culprit
            .is_some()
            .then(|| Lesson {
                culprit,
                ..Lesson::default()
            })
            .or(lesson)
    }

    fn inherited_lesson(
        &self,
        reuse: &Reuse,
        subject: FeatureInClass,
        [heir, parent]: [&FeatureReport; 2],
    ) -> Option<Lesson> {
        let Some(suggestion) = parent.completeness.confirmed_suggestion() else {
            let culprit = Some(parent.culprits.of_incomplete.clone()?);
            return Some(Lesson {
                culprit,
                ..Lesson::default()
            });
        };
        if self.options.folds_heirs && cause(heir) == cause(parent) {
            return None;
        }
        let task = (
            "inherited clauses",
            subject.id,
            subject.kind,
            &suggestion.conjunction,
        );
        let fits = reuse.result(subject.id.class, task, || {
            isolated(|| self.is_completed_by(subject, suggestion)) == Ok(true)
        });
        fits.then(|| Lesson {
            suggestion: Some(suggestion.clone()),
            ..Lesson::default()
        })
    }
}

/// How many features of a class share the machines that run its heirs.
const FEATURES_PER_OBSERVER: usize = 12;
const STAGE: &str = "suggestions from behaviour";

/// `subjects` go with `reports`.
pub fn add_lessons(
    program: &Program,
    subjects: &[FeatureInClass],
    reports: &mut [FeatureReport],
    options: &Options,
    progress: Progress,
) -> (Vec<Diagnostic>, Timings) {
    let judged = subjects.iter().zip(&*reports);
    let subjects = Vec::from_iter(judged.map(|(subject, report)| FeatureInClass {
        kind: report.kind,
        ..*subject
    }));
    let (inherited, incomplete) = with_finding(reports, is_incomplete);
    let (_, infeasible) = with_finding(reports, is_infeasible);
    let tasks = [(Task::Reach, infeasible), (Task::Complete, incomplete)].into_iter();
    let mut tasks = Vec::from_iter(
        tasks.flat_map(|(task, positions)| positions.into_iter().map(move |it| (task, it))),
    );
    tasks.sort_by_key(|(_, position)| *position);
    if tasks.is_empty() {
        return Default::default();
    }
    let running = Program::new(program.library.reread_for(Purpose::Execution));
    let readings = [&program.library, &running.library];
    let reuse = Reuse::new(&readings, options);
    let class_of = |&(_, position): &(Task, usize)| subjects[position].id.class;
    let of_classes = tasks.chunk_by(|a, b| class_of(a) == class_of(b));
    let batches = Vec::from_iter(of_classes.flat_map(|tasks| tasks.chunks(FEATURES_PER_OBSERVER)));
    let mut own = in_parallel(
        &batches,
        |batch| batch.len(),
        options,
        progress,
        |prover, batch, diagnostics| {
            let findings = batch
                .iter()
                .map(|&(task, position)| (task, postcard::to_allocvec(&reports[position]).ok()));
            let (lessons, faults) =
                reuse.result(class_of(&batch[0]), Vec::from_iter(findings), || {
                    let (mut observer, mut faults) = (Observer::new(&running), Vec::new());
                    let lesson = |&(task, position): &(Task, usize)| {
                        let (subject, report) = (subjects[position], &reports[position]);
                        let lesson = prover.timed(STAGE, || {
                            isolated(|| prover.lesson(task, &mut observer, subject, report))
                        });
                        prover.report_faults(subject, lesson.as_ref().err(), &mut faults);
                        lesson.ok().flatten()
                    };
                    (Vec::from_iter(batch.iter().map(lesson)), faults)
                });
            diagnostics.extend(faults);
            lessons
        },
    );
    for (&(task, position), lesson) in tasks.iter().zip(own.results.into_iter().flatten()) {
        match (task, lesson) {
            (_, None) => {}
            (Task::Reach, Some(_)) => {
                reports[position].culprits.of_infeasible = Some(Culprit::Invariant)
            }
            (Task::Complete, Some(lesson)) => teach(&mut reports[position], lesson),
        }
    }
    let of_heirs = in_parallel(
        &inherited,
        |_| 0,
        options,
        &|_, _| {},
        |prover, &position, _| {
            let parent = original(reports, &reports[position])?;
            prover.timed(STAGE, || {
                prover.inherited_lesson(&reuse, subjects[position], [&reports[position], parent])
            })
        },
    );
    for (position, lesson) in inherited.into_iter().zip(of_heirs.results) {
        if let Some(lesson) = lesson {
            teach(&mut reports[position], lesson);
        }
    }
    own.timings.merge(of_heirs.timings);
    (own.diagnostics, own.timings)
}

fn teach(report: &mut FeatureReport, lesson: Lesson) {
    report.culprits.of_incomplete = report.culprits.of_incomplete.take().or(lesson.culprit);
    if let Completeness::Incomplete {
        suggestions,
        divergence,
        ..
    } = &mut report.completeness
    {
        (*suggestions, *divergence) = (Vec::from_iter(lesson.suggestion), lesson.divergence);
    }
}

//! The second pass of an audit: runs the incomplete features, for suggestions that are true of their bodies, and the infeasible ones.

use rayon::prelude::*;

use super::audit::{Progress, in_parallel};
use super::check::isolated;
use super::suggest::behaviour::{Lesson, never_changed, passes_its_tests};
use super::{Completeness, Culprit, Feasibility, FeatureReport, Options, Timings};
use crate::classes::Purpose;
use crate::contracts::FeatureInClass;
use crate::project::Diagnostic;
use crate::testing::Observer;
use crate::typed::Program;

/// An audited feature, by its position among the reports.
type Task<'l> = (usize, FeatureInClass<'l>);

/// How many features of a class share the machines that run its heirs.
const FEATURES_PER_OBSERVER: usize = 8;

fn is_incomplete(report: &FeatureReport) -> bool {
    matches!(report.completeness, Completeness::Incomplete { .. })
}

/// The report on the same declaration in the class that has its text.
fn original(reports: &[FeatureReport], heir: &FeatureReport) -> Option<usize> {
    let is_original = |report: &FeatureReport| {
        report.class == report.declared_in
            && report.declaration.location == heir.declaration.location
    };
    (heir.class != heir.declared_in).then(|| reports.iter().position(is_original))?
}

/// `subjects` go with `reports`.
pub fn add_lessons(
    program: &Program,
    subjects: &[FeatureInClass],
    reports: &mut [FeatureReport],

    options: &Options,
    progress: Progress,
) -> (Vec<Diagnostic>, Timings) {
    let judged = subjects.iter().zip(&*reports).enumerate();
    let tasks = judged.filter(|(_, (_, report))| is_incomplete(report));
    let tasks = tasks.map(|(position, (subject, report))| {
        (
            position,
            FeatureInClass {
                kind: report.kind,
                ..*subject
            },
        )
    });
    let (inherited, own): (Vec<Task>, Vec<Task>) = tasks.partition(|(position, _)| {
        original(reports, &reports[*position]).is_some_and(|parent| is_incomplete(&reports[parent]))
    });
    let is_infeasible = |report: &FeatureReport| {
        matches!(report.feasibility, Feasibility::Infeasible { .. })
            && report.culprits.of_infeasible.is_none()
    };
    let infeasible = Vec::from_iter((0..reports.len()).filter(|position| {
        let report = &reports[*position];
        is_infeasible(report)
            && !original(reports, report).is_some_and(|parent| is_infeasible(&reports[parent]))
    }));
    if own.is_empty() && infeasible.is_empty() {
        return Default::default();
    }
    let running = Program::new(program.library.reread_for(Purpose::Execution));
    let is_unreached = |position: &usize| {
        isolated(|| {
            passes_its_tests(
                &mut Observer::new(&running),
                subjects[*position],
                options.depth,
            )
        }) == Ok(true)
    };
    for position in infeasible
        .into_par_iter()
        .filter(is_unreached)
        .collect::<Vec<_>>()
    {
        reports[position].culprits.of_infeasible = Some(Culprit::Invariant);
    }
    let of_classes = own.chunk_by(|a, b| a.1.id.class == b.1.id.class);
    let batches: Vec<Vec<&[Task]>> = of_classes
        .flat_map(|tasks| tasks.chunks(FEATURES_PER_OBSERVER))
        .map(|batch| vec![batch])
        .collect();
    let first = in_parallel(
        &batches,
        |batch| batch.len(),
        options,
        progress,
        |prover, batch, diagnostics| {
            let mut observer = Observer::new(&running);
            let lesson = |&(position, subject): &Task| {
                let learn = || {
                    prover.timed("suggestions from behaviour", || {
                        let report = &reports[position];
                        let lesson = prover.learn_from_calls(&mut observer, subject, report);
                        if lesson
                            .as_ref()
                            .is_some_and(|it| it.suggestion.is_some() || it.divergence.is_some())
                        {
                            return lesson;
                        }
                        let query = never_changed(&mut observer, subject, report, options.depth);
                        query
                            .map(|query| Lesson {
                                culprit: Some(Culprit::Unframed { query }),
                                ..Lesson::default()
                            })
                            .or(lesson)
                    })
                };
                let lesson = isolated(learn);
                prover.report_faults(subject, lesson.as_ref().err(), diagnostics);
                lesson.ok().flatten().map(|lesson| (position, lesson))
            };
            Vec::from_iter(batch.iter().filter_map(lesson))
        },
    );
    first
        .results
        .into_iter()
        .flatten()
        .for_each(|(position, lesson)| teach(&mut reports[position], lesson));

    let groups: Vec<Vec<Task>> = inherited
        .chunk_by(|a, b| a.1.id.class == b.1.id.class)
        .map(<[Task]>::to_vec)
        .collect();
    let second = in_parallel(
        &groups,
        |_| 0,
        options,
        &|_, _| {},
        |prover, &(position, subject), _| {
            let parent = &reports[original(reports, &reports[position])?];
            let Some(suggestion) = parent.completeness.confirmed_suggestion() else {
                let culprit = Some(parent.culprits.of_incomplete.clone()?);
                return Some((
                    position,
                    Lesson {
                        culprit,
                        ..Lesson::default()
                    },
                ));
            };
            let fits = isolated(|| {
                prover.timed("suggestions from behaviour", || {
                    prover.is_completed_by(subject, suggestion)
                })
            }) == Ok(true);
            fits.then(|| {
                (
                    position,
                    Lesson {
                        suggestion: Some(suggestion.clone()),
                        ..Lesson::default()
                    },
                )
            })
        },
    );
    second
        .results
        .into_iter()
        .flatten()
        .for_each(|(position, lesson)| teach(&mut reports[position], lesson));
    let mut timings = first.timings;
    timings.merge(second.timings);
    (first.diagnostics, timings)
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

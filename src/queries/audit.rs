//! Checks every feature of a library, in parallel.

use super::check::isolated;
use super::identity::are_identical;
use super::parallel::{Progress, in_parallel, merged};
use super::reuse::Reuse;
use super::{Audit, ClassOutline, Options, add_lessons};
use crate::classes::{accepts_class, accepts_feature};
use crate::contracts::{Amendments, Assumptions, Contract, FeatureInClass, audited_features};
use crate::encode::solver_version;
use crate::typed::Program;

/// The classes and features that the filters let through.
pub fn selected<'l>(
    program: &'l Program,
    options: &Options,
) -> Vec<(ClassOutline, Vec<FeatureInClass<'l>>)> {
    let mut classes = audited_features(program, |name| accepts_class(&options.classes, name));
    for (class, subjects) in &mut classes {
        subjects.retain(|subject| accepts_feature(&options.features, &class.name, subject.name()));
    }
    classes
}

pub fn audit(program: &Program, options: &Options, progress: Progress) -> Audit {
    let (classes, subjects): (Vec<ClassOutline>, Vec<Vec<FeatureInClass>>) =
        selected(program, options).into_iter().unzip();
    let subjects = subjects.concat();
    let mut audit = Audit {
        classes,
        ..audit_subjects(program, &subjects, options, progress)
    };
    if options.suggest {
        let (diagnostics, timings) =
            add_lessons(program, &subjects, &mut audit.features, options, progress);
        audit.diagnostics = merged([audit.diagnostics, diagnostics]);
        audit.timings.merge(timings);
    }
    audit
}

/// The verdicts, and the suggestions that need no body to be run. The features of a class come together.
pub fn audit_subjects(
    program: &Program,
    subjects: &[FeatureInClass],
    options: &Options,
    progress: Progress,
) -> Audit {
    let classes: Vec<Vec<FeatureInClass>> = subjects
        .chunk_by(|a, b| a.id.class == b.id.class)
        .map(<[_]>::to_vec)
        .collect();
    tracing::info!(
        classes = classes.len(),
        features = subjects.len(),
        "auditing"
    );
    let (of_sources, readings) = (program.diagnostics(), [&program.library]);
    let reuse = Reuse::new(&readings, options);
    let finished = in_parallel(
        subjects,
        |subject| subject.invariant_count(),
        options,
        progress,
        |prover, subject, diagnostics| {
            let namesakes = classes
                .iter()
                .filter(|class| class[0].class_name() == subject.class_name());
            let earlier = namesakes
                .take_while(|class| class[0].id.class != subject.id.class)
                .count();
            let suffix = if earlier > 0 {
                format!("-{}", earlier + 1)
            } else {
                String::new()
            };
            prover.dump.borrow_mut().stem =
                format!("{}{suffix}.{}", subject.class_name(), subject.name());
            let (report, own) = reuse.result(
                subject.id.class,
                ("verdicts", subject.id, subject.kind),
                || {
                    let mut own = Vec::new();
                    (prover.check(*subject, &mut own), own)
                },
            );
            diagnostics.extend(own);
            report
        },
    );
    Audit {
        features: finished.results,
        diagnostics: merged([of_sources, finished.diagnostics]),
        classes: Vec::new(),
        solver_version: solver_version(),
        timings: finished.timings,
    }
}

/// Whether a feature's contract comes to the same terms in two readings, so that its verdicts do too.
pub fn has_same_contract(old: FeatureInClass, new: FeatureInClass, options: &Options) -> bool {
    let assumptions = Assumptions {
        frame: options.frame,
        ..Assumptions::default()
    };
    let lowered = |subject| Contract::of(subject, assumptions, Amendments::default());
    old.kind == new.kind && isolated(|| are_identical(&lowered(old), &lowered(new))) == Ok(true)
}

//! Checks every feature of a library, in parallel.

use std::cmp::Reverse;
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::alignment::are_identical;
use super::check::isolated;
use super::prover::Prover;
use super::reuse::Reuse;
use super::{Audit, ClassOutline, Depth, Timings, add_lessons};
use crate::classes::{accepts_class, accepts_feature};
use crate::contracts::{
    Amendments, Assumptions, Contract, FeatureInClass, FrameRule, audited_features,
};
use crate::encode::{Solver, solver_version};
use crate::project::Diagnostic;
use crate::typed::Program;

pub(super) const DEFAULT_SCOPE: usize = 3;
pub const MAX_SCOPE: usize = 12;

/// Room for the deepest expression and the longest chain of definitions that the limits allow.
pub const STACK_BYTES: usize = 256 << 20;

#[derive(Clone, Debug)]
pub struct Options {
    /// Names in any letter case. None means all.
    pub classes: Vec<String>,
    pub features: Vec<String>,
    /// The size of the largest collection in a witness.
    pub scope: usize,
    pub frame: FrameRule,
    pub dump_smt: Option<PathBuf>,
    pub suggest: bool,
    pub depth: Depth,
    pub explain: bool,
    /// Nobody will see a witness, its cause or an example.
    pub names_verdicts_only: bool,
    /// Somebody will see whether a feature without a finding is proved feasible.
    pub proves_feasibility: bool,
    /// An heir that repeats its parent's finding will only be named.
    pub folds_heirs: bool,
}

impl Default for Options {
    fn default() -> Options {
        Options {
            classes: Vec::new(),
            features: Vec::new(),
            scope: DEFAULT_SCOPE,
            frame: FrameRule::default(),
            dump_smt: None,
            suggest: true,
            depth: Depth::default(),
            explain: false,
            names_verdicts_only: false,
            proves_feasibility: true,
            folds_heirs: false,
        }
    }
}

pub type Progress<'p> = &'p (dyn Fn(usize, usize) + Sync);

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

pub(super) struct Finished<R> {
    pub results: Vec<R>,
    pub diagnostics: Vec<Diagnostic>,
    pub timings: Timings,
}

/// Runs `work` on each task. The heaviest start first, so that no thread is left with one at the end.
pub(super) fn in_parallel<T: Sync, R: Send>(
    tasks: &[T],
    weight: impl Fn(&T) -> usize,
    options: &Options,
    progress: Progress,
    work: impl Fn(&Prover, &T, &mut Vec<Diagnostic>) -> R + Sync,
) -> Finished<R> {
    let mut queue = Vec::from_iter(tasks.iter().enumerate());
    queue.sort_by_cached_key(|(_, task)| Reverse(weight(task)));
    let done = AtomicUsize::new(0);
    progress(0, tasks.len());
    let run = |(position, task)| {
        let (solver, mut diagnostics) = (Solver::default(), Vec::new());
        let prover = Prover::new(&solver, options);
        let result = work(&prover, task, &mut diagnostics);
        progress(done.fetch_add(1, Ordering::Relaxed) + 1, tasks.len());
        diagnostics.append(&mut prover.dump.borrow_mut().errors);
        (position, result, diagnostics, prover.timings.take())
    };
    let mut results: Vec<_> = queue.into_iter().par_bridge().map(run).collect();
    results.sort_by_key(|(position, ..)| *position);
    let mut finished = Finished {
        results: Vec::new(),
        diagnostics: Vec::new(),
        timings: Timings::default(),
    };
    for (_, result, diagnostics, timings) in results {
        finished.results.push(result);
        finished.diagnostics.extend(diagnostics);
        finished.timings.merge(timings);
    }
    finished
}

pub(super) fn merged(lists: impl IntoIterator<Item = Vec<Diagnostic>>) -> Vec<Diagnostic> {
    let mut diagnostics: Vec<Diagnostic> = lists.into_iter().flatten().collect();
    diagnostics.sort();
    diagnostics.dedup();
    diagnostics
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

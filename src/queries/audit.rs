//! Checks every feature of a library, in parallel.

use std::cmp::Reverse;
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::alignment::are_identical;
use super::check::isolated;
use super::prover::Prover;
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

/// How many features of a class share a Z3 context, which is expensive to set up.
const FEATURES_PER_UNIT: usize = 12;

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

/// Runs `work` on each task of each group. Units of work depend on the groups alone, so results do too.
/// The heaviest start first, so that no thread is left with one at the end.
pub(super) fn in_parallel<T: Sync, R: Send + Sync>(
    groups: &[Vec<T>],
    weight: impl Fn(&T) -> usize,
    options: &Options,
    progress: Progress,
    work: impl Fn(&Prover, &T, &mut Vec<Diagnostic>) -> R + Sync,
) -> Finished<R> {
    let unit_size = |tasks: &[T]| {
        tasks
            .len()
            .div_ceil(tasks.len().div_ceil(FEATURES_PER_UNIT).max(1))
            .max(1)
    };
    let units = groups
        .iter()
        .flat_map(|tasks| tasks.chunks(unit_size(tasks)));
    let mut queue: Vec<(usize, &[T])> = units.enumerate().collect();
    queue.sort_by_cached_key(|(_, unit)| Reverse(weight(&unit[0])));
    let (done, total) = (AtomicUsize::new(0), groups.iter().map(Vec::len).sum());
    progress(0, total);
    let run = |unit: &[T]| {
        Solver::scoped(|solver| {
            let (prover, mut diagnostics) = (Prover::new(solver, options), Vec::new());
            let results = unit.iter().map(|task| {
                let result = work(&prover, task, &mut diagnostics);
                progress(done.fetch_add(1, Ordering::Relaxed) + 1, total);
                result
            });
            let results = results.collect();
            diagnostics.append(&mut prover.dump.borrow_mut().errors);
            Finished {
                results,
                diagnostics,
                timings: prover.timings.take(),
            }
        })
    };
    let queue = queue.into_iter().par_bridge();
    let mut units: Vec<_> = queue
        .map(|(position, unit)| (position, run(unit)))
        .collect();
    units.sort_by_key(|(position, _)| *position);
    let mut finished = Finished {
        results: Vec::new(),
        diagnostics: Vec::new(),
        timings: Timings::default(),
    };
    for (_, unit) in units {
        finished.results.extend(unit.results);
        finished.diagnostics.extend(unit.diagnostics);
        finished.timings.merge(unit.timings);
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
    let finished = in_parallel(
        &classes,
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
            prover.check(*subject, diagnostics)
        },
    );
    Audit {
        features: finished.results,
        diagnostics: merged([program.diagnostics(), finished.diagnostics]),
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

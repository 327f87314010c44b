//! Runs tasks on all threads, each with a prover of its own, and gives the results in order.

use std::cmp::Reverse;
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::prover::Prover;
use super::{Options, Timings};
use crate::encode::Solver;
use crate::project::Diagnostic;

/// Room for the deepest expression and the longest chain of definitions that the limits allow.
pub const STACK_BYTES: usize = 256 << 20;

pub type Progress<'p> = &'p (dyn Fn(usize, usize) + Sync);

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

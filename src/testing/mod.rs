//! Generates call sequences, runs them with every assertion checked, and shrinks those that fail.

mod agents;
mod campaign;
mod causes;
mod endless;
mod fault;
mod generator;
mod literals;
mod observer;
mod operands;
mod root;
mod runner;
mod sampling;
mod sequence;
mod session;
mod shrink;
mod sibling;
mod supply;
mod symbolic;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

pub use fault::{Breach, Fault};
pub use observer::{Calls, Observer, Sampling, implementations};
pub use root::{Ending, RUN_LIMITS, run};
pub use symbolic::{Agreement, Divergence, Prover};

use crate::classes::{ClassId, accepts_class};
use crate::project::Diagnostic;
use crate::typed::Program;

pub const DEFAULT_SEED: u64 = 1;
pub const DEFAULT_CALLS: u64 = 10_000;

#[derive(Clone)]
pub struct Settings {
    /// Names in any letter case. None means all.
    pub classes: Vec<String>,
    pub features: Vec<String>,
    pub seed: u64,
    /// For each class.
    pub calls: u64,
    /// Whether calls that pass are compared with the contracts as the prover reads them.
    pub cross_check: bool,
}

#[derive(Default)]
pub struct Findings {
    pub faults: Vec<Fault>,
    pub classes: Vec<TestedClass>,
    pub diagnostics: Vec<Diagnostic>,
    pub agreement: Agreement,
    /// Warnings of routines that may not end, which heirs may repeat.
    endless: Vec<Diagnostic>,
}

pub struct TestedClass {
    pub name: String,
    pub features: Vec<TestedFeature>,
}

#[derive(Clone, Default)]
pub struct TestedFeature {
    pub name: String,
    pub is_routine: bool,
    /// Those that met the precondition.
    pub calls: u64,
    /// Those of them that ended early, without a fault.
    pub not_run: u64,
    pub over_limit: u64,
    /// Why no call of it ran to its end or to a fault, if none did.
    pub untested: Option<String>,
}

/// The program must have been read for execution.
pub fn test(
    program: &Program,
    prover: &Prover,
    settings: &Settings,
    progress: &(dyn Fn(usize, usize) + Sync),
) -> Findings {
    let library = &program.library;
    let is_tested = |id: &ClassId| {
        library.is_audited(*id)
            && !library.own_text(*id).ast.is_deferred
            && accepts_class(&settings.classes, &library.class(*id).name)
    };
    let mut classes: Vec<ClassId> = library.ids().filter(is_tested).collect();
    classes.sort_by_key(|id| (&library.class(*id).name, library.header(*id).file()));
    let done = AtomicUsize::new(0);
    let total = 100 * classes.len();
    progress(0, total);
    let of_class = |class: &ClassId| {
        let mut reported = 0;
        let mut advance = |percent: usize| {
            let step = percent.saturating_sub(reported);
            reported += step;
            progress(done.fetch_add(step, Ordering::Relaxed) + step, total);
        };
        let found = catch_unwind(AssertUnwindSafe(|| {
            campaign::test_class(program, prover, *class, settings, &mut advance)
        }));
        advance(100);
        found.unwrap_or_else(|_| Findings {
            diagnostics: vec![
                library
                    .header(*class)
                    .error("an internal error: the tests of this class panicked"),
            ],
            ..Findings::default()
        })
    };
    let mut all = Findings::default();
    for found in classes
        .par_iter()
        .with_max_len(1)
        .map(of_class)
        .collect::<Vec<_>>()
    {
        all.faults.extend(found.faults);
        all.classes.extend(found.classes);
        all.diagnostics.extend(found.diagnostics);
        all.agreement.add(found.agreement);
        all.endless.extend(found.endless);
    }
    all.endless
        .sort_by_key(|warning| (warning.file.clone(), warning.line, warning.message.len()));
    all.endless
        .dedup_by_key(|warning| (warning.file.clone(), warning.line));
    all.diagnostics.append(&mut all.endless);
    all.faults = causes::distinct(all.faults);
    all.diagnostics.extend(program.diagnostics());
    all.diagnostics.sort();
    all.diagnostics.dedup();
    all
}

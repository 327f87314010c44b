//! Asks Z3 for a proof that hypotheses contradict each other.

use serde::{Deserialize, Serialize};

use super::context::{Context, Cost, Outcome};
use super::limits::limits;
use super::translate::Translation;
use super::triggers::shifted_applications;
use super::{Effort, pointwise};
use crate::logic::Term;

/// In Z3's own count of work.
const QUICK_PROOF_LIMIT: u32 = 20_000;
const PATIENT_PROOF_LIMIT: u32 = 80_000;
const BROAD_PROOF_LIMIT: u32 = 60_000;
const FULL_PROOF_LIMIT: u32 = 250_000;
/// Reading a large question counts as work too.
const WORK_PER_TERM: u32 = 10;
const MAX_TERMS_TO_RESTART: usize = 60;
/// Each one can double the instances that Z3 derives from a model, and it counts none of that as work.
const MAX_SHIFTED_APPLICATIONS: usize = 14;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Attempt {
    /// The hypotheses contradict each other, at every size.
    Refuted,
    /// More of the same would not help.
    Failed,
    OutOfEffort,
    TimedOut,
}

pub(super) fn refute(hypotheses: &[Term], effort: Effort) -> (Attempt, Cost) {
    let _span = tracing::trace_span!("proof", ?effort).entered();
    let Ok(encoded) = pointwise::encode(hypotheses, effort) else {
        return (Attempt::Failed, Cost::default());
    };
    if Term::all(encoded.iter().copied()).is_false() {
        return (Attempt::Refuted, Cost::default());
    }
    let uses_models =
        effort.has_lemmas() && shifted_applications(&encoded) <= MAX_SHIFTED_APPLICATIONS;
    let limit = match effort {
        Effort::Quick => QUICK_PROOF_LIMIT,
        Effort::Patient => PATIENT_PROOF_LIMIT,
        Effort::Broad => BROAD_PROOF_LIMIT
            .max(WORK_PER_TERM * Term::subterms(encoded.iter().copied()).count() as u32),
        Effort::Full => FULL_PROOF_LIMIT,
    };
    let may_restart = effort == Effort::Full
        && Term::subterms(hypotheses.iter().copied()).count() <= MAX_TERMS_TO_RESTART;
    Context::scoped(|context| {
        let mut limits = limits(limit, &encoded);
        limits.params.set_bool("mbqi", uses_models);
        limits.params.set_u32("mbqi.max_iterations", 8);
        // One that gives up at once lacks a lemma, and luck will not help.
        let restart_after = may_restart.then_some(PATIENT_PROOF_LIMIT);
        let outcome = context.check_with_restarts(limits, restart_after, |limits| {
            context.check(&mut Translation::default(), &encoded, limits)
        });
        match outcome {
            Outcome::Unsat => Attempt::Refuted,
            Outcome::TimedOut => Attempt::TimedOut,
            _ if context.work_done() >= limit.into() => Attempt::OutOfEffort,
            _ => Attempt::Failed,
        }
    })
}

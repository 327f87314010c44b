//! Tells a call that seems not to end from one that only has costly checks or large operands. It is worth a warning.

use super::runner::{Outcome, Runner, TEST_LIMITS};
use super::sequence::{Listing, Operand, Step};
use super::{fault::why_stopped, shrink};
use crate::interpreter::{Limit, Stop};
use crate::project::Diagnostic;

/// Only short sequences are shown, and a long one seldom is the only witness.
const MOST_STEPS: usize = 24;

/// The sequence, without the steps that it does not need, if its last call reaches a limit even unchecked.
pub fn witness(runner: &mut Runner, steps: &[Step]) -> Option<(Vec<Step>, Box<Stop>)> {
    let mut steps = shrink::relevant(steps);
    if steps.len() > MOST_STEPS
        || steps
            .iter()
            .flat_map(|step| &step.operands)
            .any(Operand::is_large)
    {
        return None;
    }
    let stop_of = |runner: &mut Runner, steps: &[Step]| match runner.replay(steps) {
        Some((position, Outcome::Stopped(stop)))
            if position + 1 == steps.len()
                && matches!(*stop, Stop::Limit(Limit::Steps | Limit::Depth)) =>
        {
            Some(stop)
        }
        _ => None,
    };
    runner.machine.checks_assertions = false;
    let mut stop = stop_of(runner, &steps);
    if stop.is_some() {
        runner.machine.limits.steps = TEST_LIMITS.steps / 20;
        for position in (0..steps.len() - 1).rev() {
            let shorter = shrink::without(&steps, |other| other == position);
            steps = shorter
                .filter(|shorter| stop_of(runner, shorter).is_some())
                .unwrap_or(steps);
        }
        runner.machine.limits.steps = TEST_LIMITS.steps;
        stop = stop_of(runner, &steps);
    }
    runner.machine.checks_assertions = true;
    Some((steps, stop?))
}

pub fn warning(runner: &Runner, steps: &[Step], stop: &Stop) -> Option<Diagnostic> {
    let library = &runner.machine.program().library;
    let version = library.feature(steps.last()?.feature()?).version;
    let name = &library.syntax(version).name.ident;
    let calls = Listing::of(&runner.machine, steps).calls.join("; ");
    let message = format!(
        "`{}` may not end: {}, in the last of these calls: {calls}",
        name.name,
        why_stopped(stop, TEST_LIMITS)
    );
    Some(library.text(version.text).place(name.span).warning(message))
}

//! One cause is one fault, however many calls show it.

use super::Fault;
use crate::classes::Declaration;
use crate::interpreter::{Site, Stop, ViolationKind};
use crate::syntax::ast::Name;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Cause {
    /// `None` where a function fails in itself, whichever assertion calls it.
    kind: Option<ViolationKind>,
    site: Option<Site>,
    /// The query that a frame holds still.
    query: Option<Name>,
    pub culprit: Option<Declaration>,
}

impl Cause {
    pub fn of(stop: &Stop) -> Option<Cause> {
        let Stop::Violation(violation) = stop else {
            return None;
        };
        let (call, culprit) = (violation.trace.first().copied(), violation.culprit);
        let site = match violation.kind {
            ViolationKind::InnerPrecondition
            | ViolationKind::VoidCall
            | ViolationKind::Exception => call,
            _ if violation.failed_in.is_some() => {
                return Some(Cause {
                    kind: None,
                    site: violation.failed_in,
                    query: None,
                    culprit: None,
                });
            }
            _ => violation.clause,
        };
        let query = violation
            .tag
            .clone()
            .filter(|_| violation.kind == ViolationKind::Frame);
        Some(Cause {
            kind: Some(violation.kind),
            site,
            query,
            culprit,
        })
    }
}

/// Whether `fault` shows nothing beyond `known`: its call runs the routine to blame, and breaks the same clause.
fn follows_from(fault: &Fault, known: &Fault) -> bool {
    let runs_culprit = known
        .cause
        .culprit
        .is_some_and(|culprit| fault.entered.contains(&culprit));
    let is_same_frame = fault.cause.query.is_some() && fault.cause.query == known.cause.query;
    let fails_there = |first: &Fault, second: &Fault| {
        first.cause.kind.is_none() && first.cause.site == second.cause.site
    };
    // A class that does not guard against overflow has that fault wherever it adds.
    let is_same_overflow =
        fault.overflows && known.overflows && fault.breach.routine.0 == known.breach.routine.0;
    fault.cause == known.cause
        || is_same_overflow
        || fails_there(fault, known)
        || fails_there(known, fault)
        || runs_culprit
            && (is_same_frame
                || fault
                    .broken
                    .iter()
                    .any(|clause| known.broken.contains(clause)))
}

/// Keeps the plainest witness of each cause: a direct call, in the class that has the body, after the fewest others.
pub fn distinct(mut faults: Vec<Fault>) -> Vec<Fault> {
    faults.sort_by_key(|fault| {
        (
            fault.overflows,
            fault.cause.kind.is_none(),
            !fault.is_direct,
            fault.class != fault.breach.routine.0,
            fault.calls.len(),
            fault.entered.len(),
        )
    });
    let mut kept: Vec<Fault> = Vec::new();
    for fault in faults {
        let replaces = |known: &Fault| {
            follows_from(known, &fault) && !follows_from(&fault, known) && fault.is_direct
        };
        match kept
            .iter()
            .position(|known| follows_from(&fault, known) || replaces(known))
        {
            Some(position) => {
                let replaces = replaces(&kept[position]);
                let known = &mut kept[position];
                let other = if replaces {
                    std::mem::replace(known, fault)
                } else {
                    fault
                };
                known
                    .also_in
                    .extend(other.also_in.into_iter().chain([other.class]));
                known.also_in.remove(&known.class);
            }
            None => kept.push(fault),
        }
    }
    kept.sort_by(|a, b| {
        (&a.class, &a.feature, &a.breach.location, &a.breach.tag).cmp(&(
            &b.class,
            &b.feature,
            &b.breach.location,
            &b.breach.tag,
        ))
    });
    kept
}

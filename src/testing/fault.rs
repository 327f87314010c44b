//! What a report says of a broken assertion, and of the calls that break it.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::causes::Cause;
use super::runner::{Outcome, Prepared, Runner};
use super::sequence::{Action, Listing, Operand, Step};
use crate::builtins::{Binding, Shown, State};
use crate::classes::{Declaration, Excerpt, FeatureId, Library, Location};
use crate::interpreter::{Limit, Limits, Machine, Site, Stop, Value, Violation, ViolationKind};
use crate::project::Diagnostic;

#[derive(Clone)]
pub struct Breach {
    pub kind: ViolationKind,
    pub tag: Option<String>,
    /// The class and name of the routine to blame.
    pub routine: (String, String),
    /// Of the clause, or else of the call that fails.
    pub location: Location,
    pub clause: Option<Excerpt>,
    pub detail: Option<String>,
    /// The values of the clause's parts.
    pub parts: Vec<(String, Shown)>,
    /// The calls that were under way, innermost first.
    pub trace: Vec<Excerpt>,
}

pub struct Fault {
    /// The class under test, and the last call by its name there.
    pub class: String,
    pub feature: String,
    pub breach: Breach,
    /// The name and type of each variable in the calls.
    pub locals: Vec<(String, String)>,
    pub calls: Vec<String>,
    pub before: State,
    pub after: State,
    /// Other classes whose tests show the same cause.
    pub also_in: BTreeSet<String>,
    pub(super) cause: Cause,
    /// The last call is of the routine to blame.
    pub(super) is_direct: bool,
    /// It takes a number near an edge of its type, and an overflow.
    pub(super) overflows: bool,
    /// Every clause that is false when that routine ends.
    pub(super) broken: Vec<Site>,
    /// The routines that the last call runs.
    pub(super) entered: FxHashSet<Declaration>,
}

impl Breach {
    /// `called` is the outermost feature, which is to blame if no other is.
    pub(super) fn new(library: &Library, violation: &Violation, called: FeatureId) -> Breach {
        let culprit = violation.culprit.unwrap_or(library.feature(called).version);
        let name = &library.syntax(culprit).name.ident;
        let clause = violation
            .clause
            .map(|site| site.place(library).tagged(violation.tag.as_deref()));
        let is_of_call = matches!(
            violation.kind,
            ViolationKind::InnerPrecondition | ViolationKind::VoidCall | ViolationKind::Exception
        );
        let call = violation.trace.first().map(|site| site.place(library));
        let place = if is_of_call { call } else { clause };
        let mut parts: Vec<(String, Shown)> = Vec::new();
        for (site, value) in &violation.parts {
            let text = site.place(library).phrase();
            parts.extend(
                parts
                    .iter()
                    .all(|(known, _)| *known != text)
                    .then(|| (text, value.clone())),
            );
        }
        if let (Some(change), Some(query)) = (&violation.change, &violation.tag) {
            parts.extend(
                [format!("old {query}"), query.to_string()]
                    .into_iter()
                    .zip((**change).clone()),
            );
        }
        Breach {
            kind: violation.kind,
            tag: violation.tag.as_deref().map(str::to_owned),
            routine: (
                library.class(culprit.class).name.to_string(),
                name.name.to_string(),
            ),
            location: place
                .unwrap_or(library.text(culprit.text).place(name.span))
                .location(),
            clause: clause
                .filter(|_| violation.kind != ViolationKind::Frame)
                .map(|place| place.excerpt()),
            detail: violation.detail.clone(),
            parts,
            trace: violation
                .trace
                .iter()
                .map(|site| site.place(library).excerpt())
                .collect(),
        }
    }
}

pub(super) fn why_stopped(stop: &Stop, limits: Limits) -> String {
    match stop {
        Stop::NotRun { reason, .. } => reason.clone(),
        Stop::Limit(Limit::Steps) => format!("it takes more than {} steps", limits.steps),
        Stop::Limit(Limit::Depth) => format!(
            "calls or types nest too deeply; the limit for calls is {}",
            limits.depth
        ),
        Stop::Limit(Limit::Memory) => format!("it needs more than {} MiB", limits.cells >> 16),
        Stop::Retry => "`retry` stands outside a `rescue` clause".to_owned(),
        Stop::Violation(violation) => violation
            .detail
            .clone()
            .unwrap_or_else(|| "an assertion fails".to_owned()),
    }
}

pub(super) fn unchecked_clauses(machine: &Machine) -> Vec<Diagnostic> {
    let library = &machine.program().library;
    let warning = |(site, reason): (&Site, &String)| {
        site.place(library)
            .warning(format!("this clause is not checked: {reason}"))
    };
    machine.unchecked.iter().map(warning).collect()
}

/// The value under this path, and the model of its object.
fn add_state(machine: &mut Machine, state: &mut State, path: &str, value: Value) {
    let library = &machine.program().library;
    let mut bind = |machine: &mut Machine, path: String, value| {
        state.0.push(Binding {
            path,
            value: machine.shown(value),
            matters: true,
        })
    };
    if !path.is_empty() {
        bind(machine, path.to_owned(), value);
    }
    let Some(class) = machine
        .class_of_value(value)
        .filter(|class| !library.is_standard(*class))
    else {
        return;
    };
    for &query in &library.model(class).queries {
        if let Some(part) = machine.query(value, query) {
            let dot = if path.is_empty() { "" } else { "." };
            bind(
                machine,
                format!("{path}{dot}{}", library.feature(query).name),
                part,
            );
        }
    }
}

fn state(machine: &mut Machine, call: &Prepared, target: Value, feature: FeatureId) -> State {
    let mut state = State::default();
    add_state(machine, &mut state, "", target);
    for (formal, actual) in machine
        .program()
        .library
        .version(feature)
        .arguments
        .iter()
        .zip(&call.arguments)
    {
        add_state(machine, &mut state, &formal.name.name, *actual);
    }
    state
}

/// The states before and after the last call of a sequence that passes.
pub(super) fn states_around(runner: &mut Runner, steps: &[Step]) -> Option<[State; 2]> {
    let last = steps.last()?;
    let restore = |runner: &mut Runner| {
        let call = runner.restore(steps)?;
        for (number, (variable, _)) in (1..).zip(steps.iter().filter_map(|step| step.result)) {
            runner.entry(variable).0 = format!("object{number}");
        }
        if let Action::Call(target, _) = last.action {
            runner.entry(target).0 = "Current".into();
        }
        Some(call)
    };
    let call = restore(runner)?;

    let before = state(&mut runner.machine, &call, call.target(), last.feature()?);
    // Reading a model may have had effects.
    let call = restore(runner)?;
    let Outcome::Passed(result) = runner.perform(last, &call) else {
        return None;
    };
    let (mut after, target) = (State::default(), runner.machine.last_target());
    add_state(&mut runner.machine, &mut after, "", target);
    if runner
        .machine
        .program()
        .library
        .version(last.feature()?)
        .result
        .is_some()
    {
        add_state(&mut runner.machine, &mut after, "Result", result);
    }
    Some([before, after])
}

impl Fault {
    /// Runs the sequence once more, to see all that there is to say.
    pub(super) fn new(runner: &mut Runner, cause: &Cause, steps: &[Step]) -> Option<Fault> {
        let (library, listing) = (
            &runner.machine.program().library,
            Listing::of(&runner.machine, steps),
        );
        let (last, earlier) = steps.split_last()?;
        let feature = last.feature()?;
        let start = |runner: &mut Runner| {
            runner.reset();
            listing
                .names
                .iter()
                .for_each(|(variable, name)| runner.entry(*variable).0.clone_from(name));
            runner.resume(earlier);
            runner.prepare(last).ok()
        };
        let call = start(runner)?;
        let before = state(&mut runner.machine, &call, call.target(), feature);
        // Reading a model may have had effects, which the sequence as shown does not have.
        let call = start(runner)?;
        (runner.machine.explains, runner.machine.entered) = (true, Some(FxHashSet::default()));
        let outcome = runner.perform(last, &call);
        runner.machine.explains = false;
        let entered = runner.machine.entered.take()?;
        let Outcome::Stopped(stop) = outcome else {
            return None;
        };
        let Stop::Violation(violation) = *stop else {
            return None;
        };
        let mut breach = Breach::new(library, &violation, feature);
        let overflows = runner.machine.has_wrapped
            && steps
                .iter()
                .flat_map(|step| &step.operands)
                .any(Operand::is_large);
        if overflows {
            breach.detail = Some(breach.detail.map_or_else(
                || "an integer overflows".to_owned(),
                |detail| detail + ", after an integer overflows",
            ));
        }
        let target = runner.machine.last_target();
        let mut after = state(&mut runner.machine, &call, target, feature);
        after.0.retain(|binding| {
            !library
                .version(feature)
                .arguments
                .iter()
                .any(|formal| formal.name.name == binding.path)
        });
        Some(Fault {
            class: library.class(feature.class).name.to_string(),
            feature: library.feature(feature).name.to_string(),
            breach,
            locals: listing.locals,
            calls: listing.calls,
            before,
            after,
            also_in: BTreeSet::new(),
            cause: cause.clone(),
            overflows,
            is_direct: violation
                .culprit
                .is_none_or(|culprit| culprit == library.feature(feature).version),
            broken: violation
                .clause
                .into_iter()
                .chain(violation.also_broken)
                .filter(|_| violation.kind != ViolationKind::InnerPrecondition)
                .collect(),
            entered,
        })
    }
}

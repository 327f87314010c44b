//! Plays sessions that lead up to calls of one feature, and keeps the sequences.

use super::generator::Generator;
use super::runner::{Outcome, Runner, Trust};
use super::sequence::{Action, Step, Variable};
use super::session::{Over, Pooled, Session, Verdict};
use super::shrink;
use super::supply::derivations;
use crate::classes::{ClassId, FeatureId, Type};
use crate::contracts::changes_state;
use crate::interpreter::{Branches, Stop, TypeId, ViolationKind};
use crate::typed::InstructionKind;

pub(super) const LEAST_PER_HEIR: usize = 8;

/// How many times as large as usual the objects are that rare calls are made on.
const LARGE: usize = 10;
const LARGE_SESSIONS: usize = 40;
const CALLS_ON_LARGE: usize = 50;

/// A sequence that ends in a valid call.
#[derive(Clone)]
pub(super) struct Sample {
    pub class: ClassId,
    pub steps: Vec<Step>,
    /// A clause may then cost too much to evaluate, which does not refute it.
    pub is_large: bool,
}

fn types(generator: &mut Generator) -> Vec<TypeId> {
    let types = derivations(generator.library, generator.class).into_iter();
    types
        .filter_map(|ty| generator.runner.machine.type_id(&ty).ok())
        .collect()
}

/// The commands, and the functions that change their object.
fn modifiers(generator: &mut Generator) -> Vec<FeatureId> {
    let (library, program) = (generator.library, generator.runner.machine.program());
    let functions = library.features(generator.class).filter(|own| {
        library.feature(*own).is_exported
            && library.version(*own).result.is_some()
            && changes_state(program, *own)
    });
    functions
        .chain(generator.commands(generator.class).iter().copied())
        .collect()
}

/// The commands that only switch something on or off. One among many commands is seldom chosen.
fn settings(generator: &Generator, commands: &[FeatureId]) -> Vec<FeatureId> {
    let (library, program) = (generator.library, generator.runner.machine.program());
    let is_setting = |command: &&FeatureId| {
        let body = &program
            .implementation(library.feature(**command).version)
            .tree;
        matches!(&body.instructions[..], [only] if matches!(&only.kind, InstructionKind::Assign(_, value) if value.ty == Type::BOOLEAN))
    };
    commands.iter().filter(is_setting).copied().collect()
}

pub(super) fn ordinary(
    generator: &mut Generator,
    feature: FeatureId,
    count: usize,
    steps: u64,
) -> Vec<Sample> {
    let (types, modifiers) = (types(generator), modifiers(generator));
    let (mut samples, most_work) = (Vec::new(), generator.runner.work + steps * count as u64);
    for (round, ty) in types.iter().cycle().take(4 * count).enumerate() {
        let is_barren = samples.is_empty() && round > 30
            || generator.runner.work > most_work + 3 * steps * count as u64;
        if samples.len() >= count
            || generator.runner.work > most_work && samples.len() >= LEAST_PER_HEIR
            || is_barren
        {
            break;
        }
        // The calls before the one that ended the session are still good.
        let _ = play(
            &mut Session::new(generator),
            *ty,
            feature,
            &modifiers,
            &mut samples,
        );
    }
    generator.runner.set_trust(Trust::Nothing);
    samples
}

/// The sequence, if the call has passed.
fn attempt(
    session: &mut Session,
    action: Action,
    ty: TypeId,
    feature: FeatureId,
) -> Result<Option<usize>, Over> {
    session.attempts.clear();
    session.generator.stops.remove(&feature);
    session.attempt(action, ty)?;
    let last = session.attempts.last();
    Ok(last
        .filter(|(last, _)| last.feature == feature && matches!(last.result, Verdict::Passed))
        .map(|(_, length)| *length))
}

/// The sequence, if its last call is of the feature and has ended with a postcondition broken.
fn broken_postcondition(session: &Session, feature: FeatureId) -> Option<usize> {
    let (last, length) = session.attempts.last()?;
    let version = session.generator.library.feature(feature).version;
    let is_broken = matches!(&last.result, Verdict::Stopped(stop)
        if matches!(&**stop, Stop::Violation(it) if it.kind == ViolationKind::Postcondition && it.culprit == Some(version)));
    (last.feature == feature && is_broken).then_some(*length)
}

fn make_target(session: &mut Session, ty: TypeId) -> Result<Option<Variable>, Over> {
    let Generator { supply, runner, .. } = &mut *session.generator;
    let makers = supply.exact_makers(&mut runner.machine, ty);
    session.make(&makers, ty)
}

fn is_usable(session: &Session, target: Variable, ty: TypeId) -> bool {
    session
        .pool
        .iter()
        .any(|it| it.variable == target && it.ty == ty)
}

fn modify(
    session: &mut Session,
    target: Variable,
    ty: TypeId,
    modifiers: &[FeatureId],
) -> Result<(), Over> {
    if let Some(&modifier) = session
        .generator
        .random
        .choice(modifiers)
        .filter(|_| is_usable(session, target, ty))
    {
        session.attempt(Action::Call(target, modifier), ty)?;
    }
    Ok(())
}

/// Only the sampled calls are checked, as the others merely lead to a state.
fn play(
    session: &mut Session,
    ty: TypeId,
    feature: FeatureId,
    modifiers: &[FeatureId],
    samples: &mut Vec<Sample>,
) -> Result<(), Over> {
    let (library, class) = (session.generator.library, session.generator.class);
    let mut sample = |session: &mut Session, action| {
        session.generator.runner.set_trust(Trust::Nothing);
        let attempted = attempt(session, action, ty, feature);
        session.generator.has_sampled_fault |= matches!(attempted, Err(Over::Fault(_)));
        // A clause must be true of a faulty body too.
        let length = attempted
            .as_ref()
            .map_or_else(|_| broken_postcondition(session, feature), |length| *length);
        session.generator.runner.set_trust(Trust::Invariants);
        let steps = length.map(|length| shrink::relevant(&session.steps[..length]));
        samples.extend(steps.map(|steps| Sample {
            class,
            steps,
            is_large: false,
        }));
        attempted.map(drop)
    };
    // With few values, items are often equal without being the same.
    if session.chance(30) {
        session.spread = 2;
    }
    session.generator.runner.set_trust(Trust::Invariants);
    if library.is_creation_procedure(feature) {
        sample(session, Action::Create(ty, feature))?;
    }
    if !library.feature(feature).is_exported {
        return Ok(());
    }
    let Some(target) = make_target(session, ty)? else {
        return Ok(());
    };
    if session.chance(40) {
        modify(session, target, ty, &settings(session.generator, modifiers))?;
    }
    for _ in 0..3 {
        for _ in 0..session.generator.random.usize(..4) {
            modify(session, target, ty, modifiers)?;
        }
        if is_usable(session, target, ty) {
            sample(session, Action::Call(target, feature))?;
        }
    }
    let takes_its_like = session
        .generator
        .signature(ty, feature)
        .iter()
        .any(|wanted| {
            wanted
                .object()
                .is_some_and(|object| !library.is_root(object.class))
                && library.conforms(session.generator.runner.machine.type_at(ty), wanted)
        });
    if takes_its_like
        && is_usable(session, target, ty)
        && session
            .steps
            .iter()
            .any(|step| step.action == Action::Assign)
    {
        session.sibling = Some(session.sibling_of(Pooled {
            variable: target,
            ty,
            is_own: true,
        })?);
        sample(session, Action::Call(target, feature))?;
    }
    Ok(())
}

fn branches<'r>(runner: &'r mut Runner) -> &'r mut Branches {
    runner.machine.branches.get_or_insert_default()
}

/// Repeats the call on large objects, unchecked, and keeps each that takes a new branch of any routine.
pub(super) fn rare(generator: &mut Generator, feature: FeatureId, steps: u64) -> Vec<Sample> {
    let (types, modifiers) = (types(generator), modifiers(generator));
    let (mut sequences, most_work) = (Vec::new(), generator.runner.work + steps);
    generator.runner.set_trust(Trust::Invariants);
    for ty in types.iter().cycle().take(LARGE_SESSIONS) {
        if generator.runner.work < most_work {
            let _ = repeat(
                &mut Session::new(generator).enlarged(LARGE),
                *ty,
                feature,
                &modifiers,
                &mut sequences,
            );
            branches(&mut generator.runner).is_recording = false;
        }
    }
    sequences.retain(|steps| breaks_no_assertion(&mut generator.runner, steps));
    let class = generator.class;
    sequences
        .into_iter()
        .map(|steps| Sample {
            class,
            steps,
            is_large: true,
        })
        .collect()
}

fn repeat(
    session: &mut Session,
    ty: TypeId,
    feature: FeatureId,
    modifiers: &[FeatureId],
    found: &mut Vec<Vec<Step>>,
) -> Result<(), Over> {
    let Some(target) = make_target(session, ty)? else {
        return Ok(());
    };
    for _ in 0..CALLS_ON_LARGE {
        if !is_usable(session, target, ty) {
            break;
        }
        let known = branches(&mut session.generator.runner).taken.len();
        branches(&mut session.generator.runner).is_recording = true;
        let length = attempt(session, Action::Call(target, feature), ty, feature)?;
        let branches = branches(&mut session.generator.runner);
        branches.is_recording = false;
        match length {
            Some(length) if branches.taken.len() > known => {
                found.push(shrink::relevant(&session.steps[..length]))
            }
            Some(_) => {}
            None => modify(session, target, ty, modifiers)?,
        }
    }
    Ok(())
}

fn breaks_no_assertion(runner: &mut Runner, steps: &[Step]) -> bool {
    runner
        .restore(steps)
        .and(steps.last())
        .is_some_and(|last| match runner.step(last) {
            Outcome::Stopped(stop) => matches!(*stop, Stop::Limit(_)),
            outcome => matches!(outcome, Outcome::Passed(_)),
        })
}

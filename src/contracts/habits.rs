//! What a body shows of a routine in a class without a model note, where nobody has said what counts.
//!
//! Each rule accepts only forms that it knows to be harmless.

use crate::classes::FeatureId;
use crate::syntax::ast::Body;
use crate::typed::{
    Callee, Creator, Expr, ExprKind, Implementation, Instruction, InstructionKind, Literal,
    Program, Slot, Writable,
};

/// How deep the routines that a body calls are followed.
const MAX_DEPTH: usize = 4;

/// An author's body, unless an heir in the job has another.
fn final_body<'p>(program: &'p Program, feature: FeatureId) -> Option<&'p Implementation> {
    let (library, version) = (&program.library, program.library.feature(feature).version);
    let is_redefined = |heir| {
        library.counterpart(heir, feature).is_some_and(|own| {
            library.feature(own).version != version || library.feature(own).is_deferred
        })
    };
    let is_final = matches!(library.syntax(version).body, Body::Do(_))
        && !library.is_standard(version.class)
        && !library
            .descendants(feature.class)
            .into_iter()
            .chain([feature.class])
            .any(is_redefined);
    is_final.then(|| &program.implementation(version).tree)
}

fn telling_body<'p>(program: &'p Program, feature: FeatureId) -> Option<&'p Implementation> {
    program
        .library
        .model(feature.class)
        .is_inferred
        .then(|| final_body(program, feature))?
}

/// Whether evaluating it changes no object that was there before.
fn is_pure(program: &Program, expr: &Expr, depth: usize) -> bool {
    let library = &program.library;
    let is_pure_function = |callee| {
        let is_harmless = |instruction: &Instruction| {
            !matches!(
                instruction.kind,
                InstructionKind::Call(_)
                    | InstructionKind::Create(..)
                    | InstructionKind::AssignField { .. }
            ) && !matches!(instruction.written(), Some(Writable::Attribute(_)))
                && instruction
                    .operands()
                    .into_iter()
                    .all(|operand| is_pure(program, operand, depth + 1))
        };
        library.has_standard_version(callee)
            || library.is_attribute(callee)
            || library.is_in_model(callee)
            || matches!(library.version(callee).body, Body::Constant(_))
            || depth < MAX_DEPTH
                && final_body(program, callee)
                    .is_some_and(|body| body.all_instructions().all(is_harmless))
    };
    expr.descendants().all(|part| match &part.kind {
        ExprKind::Agent(_) | ExprKind::Error(_) => false,
        ExprKind::Create(creation) => {
            !matches!(creation.creator, Creator::Procedure(own) if !library.has_standard_version(own))
        }
        ExprKind::Call(call)
            if call
                .target
                .value()
                .is_some_and(|target| target.ty.is_routine()) =>
        {
            false
        }
        ExprKind::Call(call) => match call.callee {
            Callee::Feature(callee) => is_pure_function(callee),
            callee => matches!(callee, Callee::Mml(_) | Callee::Intrinsic(_)),
        },
        _ => true,
    })
}

/// What the instruction evaluates, short of the command that it calls.
fn inputs(instruction: &Instruction) -> Vec<&Expr> {
    match &instruction.kind {
        InstructionKind::Call(call) if call.call().is_some() => call.children(),
        _ => instruction.operands(),
    }
}

/// The one expression of a function that makes no object and changes none.
pub(super) fn pure_value<'p>(program: &'p Program, feature: FeatureId) -> Option<&'p Expr> {
    let value = telling_body(program, feature)?.returned()?;
    let is_plain = |part: &Expr| match &part.kind {
        ExprKind::Result | ExprKind::Array(_) => false,
        ExprKind::Create(creation) => matches!(creation.creator, Creator::Mml(_)),
        _ => true,
    };
    (value.descendants().all(is_plain) && is_pure(program, value, 0)).then_some(value)
}

/// Whether a `once` function gives a literal, and its class does not use that as a buffer.
pub(super) fn is_constant_once(program: &Program, function: FeatureId) -> bool {
    let library = &program.library;
    let version = library.feature(function).version;
    let Some(ExprKind::Literal(literal)) = program
        .implementation(version)
        .tree
        .returned()
        .map(|value| &value.kind)
    else {
        return false;
    };
    let is_it = |part: &Expr| {
        part.own_feature()
            .is_some_and(|own| library.feature(own).version == version)
    };
    let changes_it = |instruction: &Instruction| matches!(&instruction.kind, InstructionKind::Call(call) if call.call().and_then(|call| call.target.value()).is_some_and(is_it));
    let is_changed = || {
        let mut routines = library
            .features(function.class)
            .filter(|own| !library.has_standard_version(*own));
        routines.any(|own| {
            program
                .implementation(library.feature(own).version)
                .tree
                .all_instructions()
                .any(changes_it)
        })
    };
    library.model(function.class).is_inferred
        && !matches!(literal, Literal::OnceString(text) if text.is_empty() || is_changed())
}

/// Whether every call ends with an object in the attribute that the call has made.
pub(super) fn always_creates(program: &Program, feature: FeatureId, attribute: FeatureId) -> bool {
    last_write_creates(program, feature, attribute, 0) == Some(true)
}

/// `None` if the routine cannot write the attribute.
fn last_write_creates(
    program: &Program,
    routine: FeatureId,
    attribute: FeatureId,
    depth: usize,
) -> Option<bool> {
    let library = &program.library;
    let Some(body) = telling_body(program, routine).filter(|_| depth < MAX_DEPTH) else {
        return (!library.has_standard_version(routine)).then_some(false);
    };
    let is_it = |target| matches!(target, Writable::Attribute(own) if library.counterpart(attribute.class, own) == Some(attribute));
    let hands_out_current = |operand: &&Expr| {
        operand
            .descendants()
            .any(|part| matches!(part.kind, ExprKind::Current))
    };
    let write = |instruction: &Instruction| match &instruction.kind {
        InstructionKind::Create(target, _) if is_it(*target) => Some(true),
        InstructionKind::Assign(target, value) if is_it(*target) => Some(matches!(
            value.kind,
            ExprKind::Create(_) | ExprKind::Array(_)
        )),
        InstructionKind::AssignAttempt(target, ..) if is_it(*target) => Some(false),
        _ if inputs(instruction)
            .iter()
            .any(|operand| hands_out_current(operand) || !is_pure(program, operand, 0)) =>
        {
            Some(false)
        }
        InstructionKind::Call(call) => match (call.own_feature(), call.call()) {
            (Some(own), _) => last_write_creates(
                program,
                library.counterpart(attribute.class, own)?,
                attribute,
                depth + 1,
            ),
            (_, Some(call))
                if matches!(call.callee, Callee::Feature(callee) if library.has_standard_version(callee))
                    && call
                        .target
                        .value()
                        .is_some_and(|target| !target.ty.is_routine()) =>
            {
                None
            }
            _ => Some(false),
        },
        _ => None,
    };
    let is_unconditional = |instruction: &Instruction| {
        body.instructions
            .as_ptr_range()
            .contains(&std::ptr::from_ref(instruction))
    };
    let writes = body
        .all_instructions()
        .filter_map(|instruction| Some(write(instruction)? && is_unconditional(instruction)));
    writes.last()
}

/// Whether no command that the body calls can get hold of the argument.
pub(super) fn only_reads(program: &Program, feature: FeatureId, position: usize) -> bool {
    let Some(body) = telling_body(program, feature) else {
        return false;
    };
    let is_argument =
        |part: &Expr| matches!(part.kind, ExprKind::Variable(Slot(slot)) if slot == position);
    let may_lead_to_it =
        |expr: &Expr| expr.ty.basic().is_none() && expr.descendants().any(is_argument);
    let binds_it = |part: &Expr| matches!(&part.kind, ExprKind::ObjectTest(test) if test.local.is_some() && may_lead_to_it(&test.value));
    let has_commands = body.all_instructions().any(|instruction| {
        matches!(
            instruction.kind,
            InstructionKind::Call(_)
                | InstructionKind::Create(..)
                | InstructionKind::AssignField { .. }
        )
    });
    let is_harmless = |operand: &Expr| {
        is_pure(program, operand, 0)
            && !(has_commands && (may_lead_to_it(operand) || operand.descendants().any(binds_it)))
    };
    !body.instructions.is_empty() && body.all_instructions().flat_map(inputs).all(is_harmless)
}

//! What a body shows of a routine in a class without a model note, where nobody has said what counts.

use super::side_effects::changes_state;
use crate::classes::{FeatureId, Library};
use crate::syntax::ast::Body;
use crate::typed::{
    Callee, Creator, Expr, ExprKind, Implementation, Instruction, InstructionKind, Program, Slot,
    Target, Writable,
};

/// How deep a class's own procedures are followed.
const MAX_DEPTH: usize = 4;

/// The body, if the model is inferred and no heir in the job has another.
fn sole_body<'p>(program: &'p Program, feature: FeatureId) -> Option<&'p Implementation> {
    let (library, version) = (&program.library, program.library.feature(feature).version);
    let is_redefined = |heir| {
        library.counterpart(heir, feature).is_some_and(|own| {
            library.feature(own).version != version || library.feature(own).is_deferred
        })
    };
    let is_sole = matches!(library.syntax(version).body, Body::Do(_))
        && !library.is_standard(version.class)
        && library.model(feature.class).is_inferred
        && !library
            .descendants(feature.class)
            .into_iter()
            .chain([feature.class])
            .any(is_redefined);
    is_sole.then(|| &program.implementation(version).tree)
}

fn called(library: &Library, part: &Expr) -> Option<FeatureId> {
    match part.call()?.callee {
        Callee::Feature(callee) => Some(callee)
            .filter(|callee| !library.is_standard(library.feature(*callee).version.class)),
        _ => None,
    }
}

/// The one expression of a function that makes no object, changes none, and does not call itself.
pub(super) fn pure_value<'p>(program: &'p Program, feature: FeatureId) -> Option<&'p Expr> {
    let (library, value) = (&program.library, sole_body(program, feature)?.returned()?);
    let is_pure = |part: &Expr| match &part.kind {
        ExprKind::Result | ExprKind::Agent(_) | ExprKind::Error(_) | ExprKind::Array(_) => false,
        ExprKind::Create(creation) => matches!(creation.creator, Creator::Mml(_)),
        _ => called(library, part).is_none_or(|callee| {
            library.feature(callee).version != library.feature(feature).version
                && !changes_state(program, callee)
        }),
    };
    value.descendants().all(is_pure).then_some(value)
}

/// Whether every call ends with an object in the attribute that the call has made.
pub(super) fn always_creates(program: &Program, feature: FeatureId, attribute: FeatureId) -> bool {
    last_write_creates(program, feature, attribute, 0) == Some(true)
}

/// `None` if the routine does not write the attribute.
fn last_write_creates(
    program: &Program,
    routine: FeatureId,
    attribute: FeatureId,
    depth: usize,
) -> Option<bool> {
    let library = &program.library;
    let Some(body) = sole_body(program, routine).filter(|_| depth < MAX_DEPTH) else {
        return (!library.is_standard(library.feature(routine).version.class)).then_some(false);
    };
    let is_it = |target| matches!(target, Writable::Attribute(own) if library.counterpart(attribute.class, own) == Some(attribute));
    let write = |instruction: &Instruction| match &instruction.kind {
        InstructionKind::Create(target, _) => is_it(*target).then_some(true),
        InstructionKind::Assign(target, value) => {
            is_it(*target).then_some(matches!(value.kind, ExprKind::Create(_)))
        }
        InstructionKind::AssignAttempt(target, ..) => is_it(*target).then_some(false),
        InstructionKind::Call(call) => last_write_creates(
            program,
            library.counterpart(attribute.class, call.own_feature()?)?,
            attribute,
            depth + 1,
        ),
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

/// Whether the body calls no command on the argument, and hands it to nothing that might.
pub(super) fn only_reads(program: &Program, feature: FeatureId, position: usize) -> bool {
    let (library, Some(body)) = (&program.library, sole_body(program, feature)) else {
        return false;
    };
    let is_argument = |expr: &Expr| matches!(expr.unconverted().kind, ExprKind::Variable(Slot(slot)) if slot == position);
    let uses = |expr: &Expr| expr.descendants().any(is_argument);
    let escapes_in = |part: &Expr| match &part.kind {
        ExprKind::Call(call) if called(library, part).is_some() => {
            call.arguments.iter().any(is_argument)
                || called(library, part).is_some_and(|callee| changes_state(program, callee))
                    && uses(part)
        }
        ExprKind::Create(creation) => creation.arguments.iter().any(is_argument),
        ExprKind::ObjectTest(test) => test.local.is_some() && is_argument(&test.value),
        ExprKind::Agent(_) | ExprKind::Error(_) | ExprKind::Tuple(_) | ExprKind::Array(_) => {
            uses(part)
        }
        _ => false,
    };
    let has_commands = body
        .all_instructions()
        .any(|instruction| matches!(instruction.kind, InstructionKind::Call(_)));
    let is_harmless = |instruction: &Instruction| {
        let is_handed_on = match &instruction.kind {
            InstructionKind::Call(call) => call
                .call()
                .is_none_or(|call| matches!(&call.target, Target::Value(target) if uses(target))),
            InstructionKind::Create(_, creation) => {
                creation.arguments.iter().any(is_argument)
                    && !creation
                        .ty
                        .ty
                        .object()
                        .is_none_or(|ty| library.is_standard(ty.class))
            }
            // Under another name, any command might reach it.
            InstructionKind::Assign(_, value) | InstructionKind::AssignAttempt(_, _, value) => {
                has_commands && is_argument(value)
            }
            _ => false,
        };
        !is_handed_on
            && !instruction
                .operands()
                .into_iter()
                .flat_map(Expr::descendants)
                .any(escapes_in)
    };
    !body.instructions.is_empty() && body.all_instructions().all(is_harmless)
}

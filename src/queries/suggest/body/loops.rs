//! What a loop tests or computes of each item that it visits.

use super::scope::Scope;
use super::{BodyTerm, add, inputs};
use crate::classes::Type;
use crate::queries::suggest::expression::Expression;
use crate::typed::{Callee, Expr, ExprKind, Instruction, InstructionKind, Loop, Writable};

/// The operands of a condition's connectives, or else the expression itself.
fn atoms(expr: &Expr) -> Vec<&Expr> {
    match matches!(expr.kind, ExprKind::Logic(..))
        || expr
            .negated()
            .is_some_and(|operand| operand.span != expr.span)
    {
        true => expr.children().into_iter().flat_map(atoms).collect(),
        false => vec![expr],
    }
}

/// An iteration's own item, what a counter indexes, or a query of a cursor that the loop moves.
fn is_item(expr: &Expr, repeated: &Loop, instructions: &[&Instruction]) -> bool {
    let is_counter = |operand: &Expr| {
        matches!(operand.kind, ExprKind::Variable(slot) if operand.ty == Type::INTEGER
            && instructions.iter().any(|it| it.written() == Some(Writable::Variable(slot))))
    };
    let is_moved = |cursor: &Expr| {
        instructions
            .iter()
            .any(|instruction| match &instruction.kind {
                InstructionKind::Call(command) => command.call().is_some_and(|command| {
                    command.arguments.is_empty()
                        && command
                            .target
                            .value()
                            .is_some_and(|target| target.is_same_path(cursor))
                }),
                _ => false,
            })
    };
    match &expr.kind {
        ExprKind::Variable(slot) => repeated
            .iteration
            .as_ref()
            .is_some_and(|over| over.item == *slot),
        ExprKind::Call(call)
            if expr.ty != Type::BOOLEAN
                && matches!(call.callee, Callee::Feature(_) | Callee::Mml(_)) =>
        {
            match &call.arguments[..] {
                [] => call.target.value().is_some_and(is_moved),
                [position] => is_counter(position),
                _ => false,
            }
        }
        _ => false,
    }
}

pub(super) fn collect(outer: &Scope, repeated: &Loop, found: &mut Vec<BodyTerm>) {
    let instructions = Vec::from_iter(Instruction::all_in(&repeated.body));
    let operands = instructions
        .iter()
        .flat_map(|instruction| instruction.operands());
    let parts = operands.chain(&repeated.exit).flat_map(Expr::descendants);
    let mut scope = outer.clone();
    scope.items = parts
        .filter(|part| is_item(part, repeated, &instructions))
        .map(|part| part.span)
        .collect();
    let mut note = |scope: &Scope, expr: &Expr| {
        for atom in atoms(expr) {
            let value = scope
                .quoted(atom)
                .filter(|value| value.reads_item() && *value != Expression::item());
            value
                .iter()
                .for_each(|value| add(found, value, &atom.ty, atom.ty == Type::BOOLEAN));
        }
    };
    repeated.exit.iter().for_each(|exit| note(&scope, exit));
    for instruction in &instructions {
        inputs(instruction)
            .into_iter()
            .for_each(|input| note(&scope, input));
        scope.execute(instruction);
    }
}

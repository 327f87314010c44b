//! Instructions.

use super::Compiler;
use crate::classes::Type;
use crate::interpreter::code::{Code, Rare};
use crate::interpreter::primitives::Primitive;
use crate::interpreter::stop::{Run, Stop};
use crate::interpreter::types::TypeId;
use crate::syntax::ast::Span;
use crate::typed::{Callee, Expr, ExprKind, Instruction, InstructionKind, Literal, Writable};

fn tests_attachment(condition: &Expr) -> bool {
    match &condition.kind {
        ExprKind::ObjectTest(test) => test.ty.is_none(),
        _ => condition
            .descendants()
            .any(|part| matches!(part.kind, ExprKind::Literal(Literal::Void))),
    }
}

impl Compiler<'_, '_> {
    pub(super) fn compound(&mut self, instructions: &[Instruction]) -> Code {
        let compiled = |instruction: &Instruction| {
            self.instruction(instruction)
                .unwrap_or_else(|stop| stop.through(self.call_site(instruction.span)).into())
        };
        Code::sequence(instructions.iter().map(compiled))
    }

    fn branch(&mut self, body: &[Instruction], choice: Span, position: usize) -> Code {
        let (code, site) = (self.compound(body), self.call_site(choice));
        match (&mut self.machine.branches, site) {
            (Some(branches), Some(site)) => {
                branches.all.insert((site, position));
                Code::sequence([Rare::Branch(site, position).into(), code])
            }
            _ => code,
        }
    }

    fn assignment(&mut self, target: Writable, value: Code) -> Run<Code> {
        Ok(match target {
            Writable::Result => Code::store(self.result_slot(), value),
            Writable::Variable(variable) => Code::store(self.slot(variable), value),
            Writable::Attribute(attribute) if self.is_ghost(attribute) => Code::NOTHING,
            Writable::Attribute(attribute) => {
                let own = self.own_version(attribute)?;
                Code::StoreField(self.machine.field_of(self.ty, own)?, value.into())
            }
        })
    }

    /// An heir may have narrowed it.
    fn entity_type(&self, entity: Writable) -> Run<Type> {
        Ok(match entity {
            Writable::Result => self.result_type.clone(),
            Writable::Variable(slot) => self.variable_type(slot),
            Writable::Attribute(attribute) => {
                let ty = self
                    .library
                    .result_type(self.own_version(attribute)?, &self.current);
                ty.unwrap_or(Type::UNKNOWN)
            }
        })
    }

    fn instruction(&mut self, instruction: &Instruction) -> Run<Code> {
        let span = instruction.span;
        Ok(match &instruction.kind {
            InstructionKind::Assign(target, value) => {
                let value = self.attached(value);
                self.assignment(*target, value)?
            }
            InstructionKind::AssignAttempt(target, _, value) => {
                let (ty, slot) = (self.entity_type(*target)?, self.temporaries(1));
                let test = Rare::ObjectTest(
                    self.expression(value),
                    self.machine.type_id(&ty)?,
                    Some(slot),
                );
                // An expanded target keeps its value.
                let otherwise = match ty.is_reference() {
                    true => self.assignment(*target, Code::NOTHING)?,
                    false => Code::NOTHING,
                };
                Code::choice(
                    test.into(),
                    self.assignment(*target, Code::Slot(slot))?,
                    otherwise,
                )
            }
            InstructionKind::AssignField {
                tuple,
                position,
                value,
            } => {
                let operands = [
                    self.expression(tuple),
                    self.attached(value),
                    Code::integer(*position as i64 + 1),
                ];
                Code::primitive(
                    Primitive::TUPLE_PUT,
                    TypeId::MODEL,
                    operands.into(),
                    self.call_site(span),
                )
            }
            InstructionKind::Create(target, creation) => {
                let ty = match &creation.ty.text {
                    Some(written) => self.resolved(written),
                    None => self.entity_type(*target)?,
                };
                let object = self.creation(creation, ty, span)?;
                self.assignment(*target, object)?
            }
            InstructionKind::Call(call) => match call.call().map(|call| call.callee) {
                Some(Callee::Feature(feature)) if self.is_ghost(feature) => Code::NOTHING,
                _ => self.expression(call),
            },
            InstructionKind::Hint | InstructionKind::Debug(_) => Code::NOTHING,
            InstructionKind::If {
                branches,
                otherwise,
            } => {
                // A test for `Void` is often there for the compiler's sake, and never fails.
                let is_formality = otherwise.is_empty()
                    && branches
                        .iter()
                        .all(|(condition, _)| tests_attachment(condition));
                let last = match is_formality {
                    true => Code::NOTHING,
                    false => self.branch(otherwise, span, branches.len()),
                };
                let branches: Vec<_> = branches
                    .iter()
                    .enumerate()
                    .map(|(position, (condition, body))| {
                        (
                            self.expression(condition),
                            self.branch(body, span, position),
                        )
                    })
                    .collect();
                branches
                    .into_iter()
                    .rfold(last, |otherwise, (condition, then)| {
                        Code::choice(condition, then, otherwise)
                    })
            }
            InstructionKind::Inspect(inspect) => {
                let mut position = 0;
                self.inspect(inspect, span, |compiler, body| {
                    position += 1;
                    compiler.branch(body, span, position)
                })
            }
            InstructionKind::Loop(repeated) => self.repetition(repeated),
            InstructionKind::Check {
                clauses,
                then: None,
            } => Rare::Check(self.clauses(clauses).into()).into(),
            InstructionKind::Check {
                clauses,
                then: Some(body),
            } => Code::sequence([
                Rare::Guard(self.clauses(clauses).into()).into(),
                self.compound(body),
            ]),
            InstructionKind::Separate { .. } => {
                return Err(Stop::not_run("`separate` is not supported"));
            }
            InstructionKind::Retry => Rare::Stop(Stop::Retry).into(),
        })
    }
}

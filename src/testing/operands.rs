//! Chooses a value for each argument of a call.

use std::rc::Rc;

use super::agents;
use super::generator::Generator;
use super::sequence::{Action, Operand, Step, Variable, Written, constant_text, spelt};
use super::session::{Over, Pooled, Session};
use crate::builtins::quoted_string;
use crate::classes::{Attachment, Basic, Collection, StringClass, Type, TypeKind};
use crate::interpreter::{TypeId, Value};

impl Session<'_, '_> {
    fn basic(&mut self, basic: Basic) -> Value {
        let Generator {
            random, literals, ..
        } = &mut *self.generator;
        match random.choice(&self.seen) {
            Some(seen) if basic == Basic::Integer(32) && random.u8(..4) == 0 => {
                Value::wrapped(basic, seen + random.i64(-1..=1))
            }
            _ => literals.basic(random, basic, self.spread),
        }
    }

    fn pooled(&mut self, wanted: TypeId) -> Option<Variable> {
        let Generator { runner, random, .. } = &mut *self.generator;
        let fitting: Vec<Variable> = self
            .pool
            .iter()
            .filter(|it| it.ty == wanted || runner.machine.conforms(it.ty, wanted))
            .map(|it| it.variable)
            .collect();
        random.choice(fitting)
    }

    /// A string goes through a variable, so that the same one can be passed again.
    fn string(&mut self, class: StringClass) -> Option<Operand> {
        let class = if class.is_of_either_size() && self.chance(30) {
            StringClass::WIDE
        } else {
            class.usual_heir()
        };
        let ty = self.type_id(&TypeKind::String(class).into())?;
        // With few contents to choose from, distinct strings are often equal.
        let is_narrow = self.spread <= 2;
        if let Some(variable) = self
            .pooled(ty)
            .filter(|_| self.chance(if is_narrow { 20 } else { 55 }))
        {
            return Some(Operand::Variable(variable));
        }
        let (variable, text) = (
            self.variable(),
            match is_narrow {
                true => String::from(if self.chance(50) { "a" } else { "b" }),
                false => self.generator.literals.string(&mut self.generator.random),
            },
        );
        let step = Step {
            action: Action::Assign,
            operands: vec![Operand::String(ty, text.into())],
            result: Some((variable, ty)),
        };
        self.generator.runner.step(&step);
        self.steps.push(step);
        self.pool.push(Pooled {
            variable,
            ty,
            is_own: false,
        });
        Some(Operand::Variable(variable))
    }

    fn agent(&mut self, operands: &[Type], result: Option<&Type>) -> Option<Operand> {
        let texts = agents::texts(
            self.generator.library,
            operands,
            result,
            self.generator.has_creating_agents,
        );
        let compiled: Vec<Rc<Written>> = texts
            .into_iter()
            .filter_map(|text| self.generator.written(text))
            .collect();
        match agents::is_relation(operands, result) && !compiled.is_empty() {
            true => Some(Operand::Relation(
                compiled.clone().into(),
                self.relation % compiled.len(),
            )),
            false => self.generator.random.choice(compiled).map(Operand::Written),
        }
    }

    fn model(&mut self, ty: &Type, kind: Collection) -> Option<Operand> {
        let library = self.generator.library;
        let mut text = format!("(create {{{}}})", spelt(library, &ty.as_attached()));
        for _ in 0..self.generator.random.usize(..4) {
            let mut item = |ty: Type| match (ty.basic(), ty.string()) {
                (Some(basic), _) => Some(constant_text(library, self.basic(basic))),
                (_, Some(_)) => Some(quoted_string(
                    self.generator
                        .literals
                        .string(&mut self.generator.random)
                        .chars()
                        .map(u32::from),
                )),
                _ => None,
            };
            text.extend(match kind {
                Collection::Map => item(ty.key())
                    .zip(item(ty.entry()))
                    .map(|(key, entry)| format!(".updated ({key}, {entry})")),
                _ => item(ty.item()).map(|item| format!(".extended ({item})")),
            });
        }
        self.generator.written(text).map(Operand::Written)
    }

    /// `None` if there is no way to a value of the type.
    fn operand(&mut self, ty: &Type) -> Result<Option<Operand>, Over> {
        // Only where the text allows it: a guess at void safety is no ground for a fault.
        let void = (ty.attachment == Attachment::Detachable && ty.basic().is_none())
            .then_some(Operand::Constant(Value::Void));
        if void.is_some() && self.uses_void && self.chance(15) {
            return Ok(void);
        }
        let operand = match (&ty.plain().kind, ty.collection()) {
            (TypeKind::Basic(basic), _) => Some(Operand::Constant(self.basic(*basic))),
            (TypeKind::String(class), _) => self.string(*class),
            (TypeKind::Routine { operands, result }, _) => self.agent(operands, result.as_deref()),
            (TypeKind::Tuple { fields, .. }, _) => match self.operands(fields)? {
                Ok(fields) => self.type_id(ty).map(|ty| Operand::Tuple(ty, fields)),
                Err(_) => None,
            },
            (_, Some(kind)) => self.model(ty, kind),
            _ => self.object(ty)?,
        };
        Ok(operand.or(void))
    }

    pub fn operands(&mut self, types: &[Type]) -> Result<Result<Vec<Operand>, Type>, Over> {
        let mut operands = Vec::new();
        for ty in types {
            match self.operand(ty)? {
                Some(operand) => operands.push(operand),
                None => return Ok(Err(ty.clone())),
            }
        }
        Ok(Ok(operands))
    }

    fn object(&mut self, ty: &Type) -> Result<Option<Operand>, Over> {
        let library = self.generator.library;
        let plain = [Type::INTEGER, Type::STRING, Type::BOOLEAN, Type::REAL]
            .into_iter()
            .filter(|plain| library.conforms(plain, ty));
        if let Some(plain) = self
            .generator
            .random
            .choice(plain.collect::<Vec<_>>())
            .filter(|_| self.chance(85))
        {
            return self.operand(&plain);
        }
        let Some(wanted) = self.type_id(ty) else {
            return Ok(None);
        };
        let machine = &mut self.generator.runner.machine;
        if let Some(sibling) = self.sibling.filter(|it| machine.conforms(it.ty, wanted)) {
            return Ok(Some(Operand::Variable(sibling.variable)));
        }
        let known = self.pooled(wanted);
        if known.is_some() && self.chance(if self.pool.len() > 12 { 90 } else { 60 }) {
            return Ok(known.map(Operand::Variable));
        }
        let makers = self
            .generator
            .supply
            .makers(&mut self.generator.runner.machine, wanted);
        Ok(self.make(&makers, wanted)?.or(known).map(Operand::Variable))
    }
}

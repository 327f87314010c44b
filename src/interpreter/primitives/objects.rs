//! The primitives of `ANY`, of types, agents and exceptions, and output.

use crate::classes::{Basic, Type, TypeKind};
use crate::interpreter::code::Selector;
use crate::interpreter::machine::Machine;
use crate::interpreter::once::Singleton;
use crate::interpreter::stop::{Run, Stop, ViolationKind};
use crate::interpreter::types::{TypeId, is_attached};
use crate::interpreter::value::Value;

#[derive(Clone, Copy, Debug)]
pub enum Operation {
    Generator,
    GeneratingType,
    ConformsTo,
    SameType,
    StandardIsEqual,
    IsDeepEqual,
    Twin,
    StandardTwin,
    DeepTwin,
    StandardCopy,
    TypeName,
    TypeId,
    NewInstance,
    TypeIsExpanded,
    TypeIsAttached,
    OpenCount,
    ApplyOperands,
    IsSameAgent,
    Raise,
    LastException,
    CheckAssert,
    Write,
}

impl Machine<'_> {
    #[inline(never)]
    pub(super) fn on_object(
        &mut self,
        operation: Operation,
        result: TypeId,
        target: Value,
        other: Value,
    ) -> Run<Value> {
        let ty = self.type_of(target).ok_or_else(Stop::void_call)?;
        let other_type = self.type_of(other).ok_or_else(|| {
            Stop::outside_domain("other_not_void", "the argument is Void".to_owned())
        });
        // What a `TYPE [G]` stands for.
        let meant = |machine: &Self| {
            let object = machine.type_at(ty).object();
            object
                .and_then(|object| object.arguments.first())
                .cloned()
                .unwrap_or(Type::UNKNOWN)
        };
        Ok(match operation {
            Operation::Generator => {
                let name = self.generator(ty);
                self.string(result, name.chars().map(u32::from))?
            }
            Operation::TypeName => {
                let name = self.sized_name(&meant(self));
                self.string(result, name.chars().map(u32::from))?
            }
            Operation::TypeId => Value::Integer(self.type_id(&meant(self))?.number()),
            Operation::NewInstance => self.blank(
                self.types
                    .numbered(other.bits()?)
                    .ok_or_else(|| Stop::ill_typed("the number of a type"))?,
            )?,
            Operation::GeneratingType => {
                self.singleton(Singleton::Instance(result), |machine| machine.blank(result))?
            }
            Operation::ConformsTo => Value::boolean(self.conforms(ty, other_type?)),
            Operation::SameType => {
                Value::boolean(self.types[ty].unmarked == self.types[other_type?].unmarked)
            }
            Operation::StandardIsEqual => Value::boolean(self.are_standard_equal(target, other)?),
            Operation::IsDeepEqual => Value::boolean(self.are_deep_equal(target, other)?),
            Operation::Twin => self.twin(target)?,
            Operation::StandardTwin => self.standard_twin(target)?,
            Operation::DeepTwin => self.deep_twin(target)?,
            Operation::StandardCopy => self.standard_copy(target, other).map(|()| Value::Void)?,
            Operation::TypeIsExpanded => Value::boolean(matches!(
                meant(self).kind,
                TypeKind::Basic(_) | TypeKind::Expanded(..)
            )),
            Operation::TypeIsAttached => Value::boolean(is_attached(&meant(self))),
            Operation::OpenCount => Value::count(self.open_count(target)?),
            Operation::ApplyOperands => self.apply_operands(target)?,
            Operation::IsSameAgent => Value::boolean(self.are_same_agent(target, other)?),
            Operation::Raise => return Err(self.raise(target, ty)?),
            Operation::LastException => self.statics.last_exception.unwrap_or(Value::Void),
            Operation::CheckAssert => {
                Value::boolean(std::mem::replace(&mut self.is_checking, other.truth()?))
            }
            Operation::Write => self.write(other).map(|()| Value::Void)?,
        })
    }

    fn generator(&self, ty: TypeId) -> String {
        match &self.type_at(ty).kind {
            TypeKind::Tuple { .. } => "TUPLE".to_owned(),
            TypeKind::Routine { result: None, .. } => "PROCEDURE".to_owned(),
            TypeKind::Routine { .. } => "FUNCTION".to_owned(),
            _ => (self.types[ty].class).map_or_else(String::new, |class| {
                self.library.class(class).name.to_string()
            }),
        }
    }

    /// As a compiler names it, with `INTEGER_32` for `INTEGER`.
    fn sized_name(&self, ty: &Type) -> String {
        let (name, arguments) = match (&ty.kind, self.library.base_type(ty)) {
            (TypeKind::Tuple { fields, .. }, _) => ("TUPLE", fields.clone()),
            (TypeKind::Routine { .. }, _) | (_, None) => return self.library.type_name(ty),
            (_, Some(base)) => (&*self.library.class(base.class).name, base.arguments),
        };
        let arguments: Vec<String> = arguments.iter().map(|ty| self.sized_name(ty)).collect();
        match arguments.is_empty() {
            true => name.to_owned(),
            false => format!("{name} [{}]", arguments.join(", ")),
        }
    }

    fn raise(&mut self, exception: Value, ty: TypeId) -> Run<Box<Stop>> {
        let description =
            self.send(exception, Selector::Kernel("EXCEPTION", "description"), &[])?;
        self.statics.raised = Some(exception);
        let description = self
            .text(description)
            .map_or_else(String::new, |text| format!(": {text}"));
        let detail = format!("{} is raised{description}", self.generator(ty));
        Ok(Stop::violation(ViolationKind::Exception, detail))
    }

    /// A narrow string is written byte for byte, and a wide one as UTF-8.
    fn write(&mut self, string: Value) -> Run<()> {
        let layout = self.type_of(string).and_then(|ty| self.text_layout(ty));
        let bytes = match layout.map(|layout| layout.character) {
            Some(Basic::Character(8)) => self
                .codes(string)
                .map(|codes| codes.into_iter().map(|code| code as u8).collect()),
            _ => self.text(string).map(String::into_bytes),
        };
        let bytes = bytes.ok_or_else(|| Stop::ill_typed("a string"))?;
        self.spend(bytes.len() / 8)?;
        self.output
            .write_all(&bytes)
            .map_err(|cause| Stop::not_run(format!("the output cannot be written: {cause}")))
    }
}

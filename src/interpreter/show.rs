//! Values as reports show them.

use super::code::Selector;
use super::heap::{Handle, ModelKind, Shape};
use super::machine::Machine;
use super::value::{Scalar, Value};
use crate::builtins::{Shown, quoted_character, quoted_string};
use crate::classes::Basic;

/// Tuples can hold each other without end.
const MAX_NESTING: usize = 4;
const MAX_ITEMS: usize = 30;

impl Machine<'_> {
    pub fn shown(&mut self, value: Value) -> Shown {
        self.pinned(|machine| machine.shown_within(value, MAX_NESTING))
    }

    fn shown_within(&mut self, value: Value, nesting: usize) -> Shown {
        match (value.scalar(), value) {
            (_, Value::Void) => Shown::Void,
            (Scalar::Bool(truth), _) => Shown::Bool(truth),
            (Scalar::Integral(Basic::Character(_), code), _) => {
                Shown::Name(quoted_character(code as u32))
            }
            (Scalar::Integral(..), _) => Shown::Int(value.whole().unwrap_or_default()),
            (Scalar::Real(_, number), _) if number.is_finite() => Shown::Real(number),
            (Scalar::Real(_, number), _) => Shown::Name(number.to_string()),
            _ if nesting == 0 => Shown::Name("...".to_owned()),
            (_, Value::Model(handle)) => self.shown_model(handle, nesting - 1),
            _ if self.is_tuple(value) => Shown::Tuple(self.shown_fields(value, nesting - 1)),
            _ => match (
                self.codes(value),
                self.kernel_items(value)
                    .or_else(|| self.listed_items(value)),
            ) {
                (Some(codes), _) => Shown::Name(quoted_string(codes)),
                (_, Some(items)) => Shown::Seq(
                    items
                        .into_iter()
                        .map(|item| self.shown_within(item, nesting - 1))
                        .collect(),
                ),
                _ => Shown::Name(self.name_of(value)),
            },
        }
    }

    /// A container of the kernel has no model, so it is shown by its items.
    fn kernel_items(&mut self, container: Value) -> Option<Vec<Value>> {
        let class = self
            .class_of_value(container)
            .filter(|class| self.library.is_standard(*class))?;
        self.library.named(class, "new_cursor")?;
        let ask = |machine: &mut Self, target, class, name| {
            let height = machine.stack.len();
            let answer = machine
                .unmonitored(|machine| machine.send(target, Selector::Kernel(class, name), &[]));
            machine.stack.truncate(height);
            answer.ok()
        };
        let (cursor, mut items) = (ask(self, container, "ITERABLE", "new_cursor")?, Vec::new());
        while ask(self, cursor, "ITERATION_CURSOR", "after")? == Value::False {
            items.push(
                ask(self, cursor, "ITERATION_CURSOR", "item")
                    .filter(|_| items.len() < MAX_ITEMS)?,
            );
            ask(self, cursor, "ITERATION_CURSOR", "forth")?;
        }
        Some(items)
    }

    /// The driver's variable, or else the class.
    fn name_of(&self, object: Value) -> String {
        match self.variables.iter().find(|(_, value)| *value == object) {
            Some((name, _)) => name.clone(),
            None => {
                let ty = self
                    .type_of(object)
                    .map(|ty| self.library.type_name(self.type_at(ty)));
                format!("{{{}}}", ty.unwrap_or_default())
            }
        }
    }

    fn shown_fields(&mut self, value: Value, nesting: usize) -> Vec<Shown> {
        self.fields_of(value)
            .into_iter()
            .map(|field| self.shown_within(field, nesting))
            .collect()
    }

    fn shown_model(&mut self, handle: Handle, nesting: usize) -> Shown {
        let mut fields = self.shown_fields(Value::Model(handle), nesting);
        let pairs = |fields: &[Shown]| {
            let mut pairs: Vec<(Shown, Shown)> = fields
                .chunks_exact(2)
                .map(|pair| (pair[0].clone(), pair[1].clone()))
                .collect();
            pairs.sort_by(|a, b| a.0.order(&b.0));
            pairs
        };
        match self.heap[handle].shape {
            Shape::Model(ModelKind::Sequence) => Shown::Seq(fields),
            Shape::Model(ModelKind::Pair) => Shown::Tuple(fields),
            Shape::Model(ModelKind::Map) => Shown::Map(pairs(&fields)),
            Shape::Model(ModelKind::Bag) => {
                let counted = |(member, count)| {
                    (
                        member,
                        if let Shown::Int(count) = count {
                            count
                        } else {
                            0
                        },
                    )
                };
                Shown::Bag(pairs(&fields).into_iter().map(counted).collect())
            }
            Shape::Model(ModelKind::Set) => {
                fields.sort_by(Shown::order);
                let pair = |member: &Shown| match member {
                    Shown::Tuple(sides) if sides.len() == 2 => {
                        Some((sides[0].clone(), sides[1].clone()))
                    }
                    _ => None,
                };
                let relation = fields
                    .iter()
                    .map(pair)
                    .collect::<Option<Vec<_>>>()
                    .filter(|pairs| !pairs.is_empty());
                relation.map_or(Shown::Set(fields), Shown::Relation)
            }
            _ => Shown::Name("{...}".to_owned()),
        }
    }
}

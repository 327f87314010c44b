//! The operations that apply an agent to each item.

use super::sequences::nth;
use super::{Algebra, Parts, is_finite};
use crate::builtins::Operation;
use crate::interpreter::agents::Values;
use crate::interpreter::heap::ModelKind;
use crate::interpreter::stop::{Run, Stop};
use crate::interpreter::value::Value;

impl Algebra<'_, '_> {
    /// A predicate of two arguments takes the key first.
    fn accepts(&mut self, own: &Parts, predicate: Value, key: Value, entry: Value) -> Run<bool> {
        let operands = match (own.kind, self.machine.open_count(predicate)?) {
            (ModelKind::Sequence | ModelKind::Map, 2) => &[key, entry][..],
            (ModelKind::Bag, _) => &[key],
            _ => &[entry],
        };
        self.machine.apply(predicate, operands)?.truth()
    }

    fn precedes_all(&mut self, order: Value, item: Value, items: &[Value]) -> Run<bool> {
        self.all(items, |algebra, other| {
            algebra.machine.apply(order, &[item, other])?.truth()
        })
    }

    pub(super) fn with_agent(
        &mut self,
        operation: Operation,
        target: Value,
        arguments: &[Value],
    ) -> Run<Value> {
        let [agent, others @ ..] = arguments else {
            return Err(Stop::ill_typed("an agent"));
        };
        if operation == Operation::Filtered && !is_finite(self.kind(target)?.1) {
            let chosen = self.make(ModelKind::Comprehension, arguments)?;
            return self.make(ModelKind::Intersection, &[target, chosen]);
        }
        let (own, agent) = (self.parts(target)?, *agent);
        let items = own.items();
        match (operation, others) {
            (Operation::ForAll | Operation::Exists, _) => {
                let decisive = operation == Operation::Exists;
                for (key, entry) in own.pairs() {
                    if self.accepts(&own, agent, key, entry)? == decisive {
                        return Ok(Value::boolean(decisive));
                    }
                }
                Ok(Value::boolean(!decisive))
            }
            (Operation::ForAllPairs, _) => self
                .all(&items, |algebra, item| {
                    algebra.precedes_all(agent, item, &items)
                })
                .map(Value::boolean),
            (Operation::Extremum, _) => {
                // The real one keeps the last of those that tie.
                // Where the search starts is no choice of its result.
                let had_chosen = self.machine.has_chosen;
                let mut extreme = self.operation(Operation::AnyItem, target, &[])?;
                self.machine.has_chosen = had_chosen;
                for &item in &items[1..] {
                    if self.machine.apply(agent, &[item, extreme])?.truth()? {
                        extreme = item;
                    }
                }
                Ok(extreme)
            }
            (Operation::Mapped, _) => {
                let images = items
                    .iter()
                    .map(|item| self.machine.apply(agent, &[*item]))
                    .collect::<Run<Values>>()?;
                self.collect(own.kind, &images)
            }
            (Operation::IndexWhere, &[n]) => {
                let mut positions = Values::new();
                for (key, entry) in own.pairs() {
                    positions.extend(self.accepts(&own, agent, key, entry)?.then_some(key));
                }
                nth(&positions, n)
            }
            _ => {
                let chosen = self.filtered(&own, |algebra, key, entry| {
                    algebra.accepts(&own, agent, key, entry)
                })?;
                match operation {
                    Operation::HoldCount => self.operation(Operation::Count, chosen, &[]),
                    Operation::ItemWhere => self.operation(Operation::AnyItem, chosen, &[]),
                    _ => Ok(chosen),
                }
            }
        }
    }
}

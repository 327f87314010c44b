//! The operations of relations, which are sets of pairs.

use super::{Algebra, Parts, require};
use crate::builtins::Operation;
use crate::interpreter::agents::Values;
use crate::interpreter::heap::ModelKind::{Pair, Sequence, Set};
use crate::interpreter::stop::Run;
use crate::interpreter::value::Value;

const LEFT: usize = 0;
const RIGHT: usize = 1;

impl Algebra<'_, '_> {
    /// One side of each pair, with any repeats.
    fn column(&mut self, pairs: &[Value], side: usize) -> Run<Values> {
        pairs
            .iter()
            .map(|pair| Ok(self.sides(*pair)?[side]))
            .collect()
    }

    fn is_unique(&mut self, pairs: &[Value], side: usize) -> Run<bool> {
        let column = self.column(pairs, side)?;
        let distinct = self.collect(Set, &column)?;
        Ok(self.machine.fields_of(distinct).len() == pairs.len())
    }

    /// The pairs that have, or do not have, a side that `operation` chooses by its argument.
    fn chosen(&mut self, pairs: &[Value], operation: Operation, argument: Value) -> Run<Value> {
        use Operation::*;
        let side = usize::from(matches!(
            operation,
            AntiImageOf | AntiImage | RightIn | RightNotIn | RightIs | RightIsNot
        ));
        let is_set = matches!(
            operation,
            Image | AntiImage | LeftIn | LeftNotIn | RightIn | RightNotIn
        );
        let is_wanted = !matches!(operation, LeftNotIn | LeftIsNot | RightNotIn | RightIsNot);
        self.filtered(
            &Parts {
                kind: Set,
                fields: pairs.into(),
            },
            |algebra, pair, _| {
                let value = algebra.sides(pair)?[side];
                Ok(is_wanted
                    == if is_set {
                        algebra.contains(argument, value)?
                    } else {
                        algebra.are_same(argument, value)?
                    })
            },
        )
    }

    pub(super) fn on_relation(
        &mut self,
        operation: Operation,
        pairs: &[Value],
        arguments: &[Value],
    ) -> Run<Option<Value>> {
        use Operation::*;
        Ok(Some(match (operation, arguments) {
            (ExtendedByPair | RemovedPair, _) => {
                let (pair, set) = (self.make(Pair, arguments)?, self.make(Set, pairs)?);
                self.operation(
                    if operation == RemovedPair {
                        Removed
                    } else {
                        Extended
                    },
                    set,
                    &[pair],
                )?
            }
            (Lefts | Rights, _) => {
                let column = self.column(pairs, usize::from(operation == Rights))?;
                self.collect(Set, &column)?
            }
            (Inverse | Identity, _) => {
                let mut arranged = Values::new();
                for &member in pairs {
                    let [left, right] = if operation == Inverse {
                        self.sides(member)?
                    } else {
                        [member; 2]
                    };
                    arranged.push(self.make(Pair, &[right, left])?);
                }
                self.make(Set, &arranged)?
            }
            (
                LeftIn | LeftNotIn | LeftIs | LeftIsNot | RightIn | RightNotIn | RightIs
                | RightIsNot,
                &[argument],
            ) => self.chosen(pairs, operation, argument)?,
            (ImageOf | Image | AntiImageOf | AntiImage | Applied, &[argument]) => {
                let chosen = self.chosen(pairs, operation, argument)?;
                let image = self.operation(
                    if matches!(operation, AntiImageOf | AntiImage) {
                        Lefts
                    } else {
                        Rights
                    },
                    chosen,
                    &[],
                )?;
                if operation != Applied {
                    return Ok(Some(image));
                }
                require(
                    self.is_unique(pairs, LEFT)?,
                    "is_function",
                    "an MML relation that is no function is applied",
                )?;
                self.operation(AnyItem, image, &[])?
            }
            (IsFunction, _) => Value::boolean(self.is_unique(pairs, LEFT)?),
            (IsInjective, _) => Value::boolean(self.is_unique(pairs, RIGHT)?),
            (AsSequence, _) => {
                let mut ordered = Vec::new();
                for pair in pairs {
                    let [left, right] = self.sides(*pair)?;
                    ordered.push((left.bits()?, right));
                }
                ordered.sort_by_key(|(position, _)| *position);
                self.make(
                    Sequence,
                    &ordered
                        .into_iter()
                        .map(|(_, item)| item)
                        .collect::<Values>(),
                )?
            }
            _ => return Ok(None),
        }))
    }
}

//! The operations that take a map for its pairs, or that set a bag's multiplicities.

use super::{Algebra, Parts, require};
use crate::builtins::{Operation, Shape};
use crate::interpreter::agents::Values;
use crate::interpreter::heap::ModelKind::{Bag, Map, Set};
use crate::interpreter::stop::Run;
use crate::interpreter::value::Value;

impl Algebra<'_, '_> {
    /// The map of these pairs, whose keys must differ.
    pub(super) fn map_of(&mut self, pairs: &[Value]) -> Run<Value> {
        let mut fields = Values::new();
        for pair in pairs {
            let [key, entry] = self.sides(*pair)?;
            self.put_in_map(&mut fields, key, entry)?;
        }
        require(
            fields.len() == 2 * pairs.len(),
            "is_function",
            "a function gets one key twice",
        )?;
        self.make(Map, &fields)
    }

    fn on_pairs_of(
        &mut self,
        operation: Operation,
        map: Value,
        arguments: &[Value],
    ) -> Run<Option<Value>> {
        use Operation::*;
        let on_pairs = match operation {
            Pairs => Itself,
            HasPair => Has,
            WithoutPair => Removed,
            IsSubmap => IsIncluded,
            CommonPairs => Intersection,
            OtherPairs => Difference,
            WithNewPair | DisjointUnion | OverriddenByPair | IsInjection | LeftIs | RightIn
            | RightNotIn | RightIs | RightIsNot => operation,
            _ => return Ok(None),
        };
        let graph = self.graph(map, |key, entry| [key, entry])?;
        let mut arguments = Values::from_slice(arguments);
        if operation.parameters() == [Shape::Same] {
            arguments[0] = self.graph(arguments[0], |key, entry| [key, entry])?;
        }
        let pairs = match operation {
            WithNewPair => [self.machine.fields_of(graph), arguments].concat(),
            DisjointUnion => [graph, arguments[0]]
                .map(|it| self.machine.fields_of(it))
                .concat(),
            _ => {
                let value = self.operation(on_pairs, graph, &arguments)?;
                if operation.result() != Shape::Same {
                    return Ok(Some(value));
                }
                self.machine.fields_of(value).to_vec()
            }
        };
        self.map_of(&pairs).map(Some)
    }

    fn with_multiplicity(
        &mut self,
        operation: Operation,
        bag: &Parts,
        member: Value,
        number: i64,
    ) -> Run<Value> {
        let own = match self.find(&bag.fields, 2, member)? {
            Some(position) => bag.fields[position + 1].bits()?,
            None => 0,
        };
        let (count, is_defined) = match operation {
            Operation::Raised => (own + number, own + number > 0),
            Operation::Lowered => (own - number, own > 0 && number <= own),
            _ => (number, number > 0),
        };
        require(
            is_defined,
            "valid_multiplicity",
            "a bag cannot have this multiplicity",
        )?;
        // The real bag moves the member to its end.
        let mut fields = bag.fields.clone();
        self.add_to_bag(&mut fields, member, -own)?;
        self.add_to_bag(&mut fields, member, count)?;
        self.make(Bag, &fields)
    }

    pub(super) fn by_pairs(
        &mut self,
        operation: Operation,
        target: Value,
        own: &Parts,
        arguments: &[Value],
    ) -> Run<Option<Value>> {
        use Operation::*;
        Ok(Some(match (operation, own.kind, arguments) {
            (_, Map, _) => return self.on_pairs_of(operation, target, arguments),
            (IsInjection, Set, _) => Value::boolean(
                self.operation(IsFunction, target, &[])?.truth()?
                    && self.operation(IsInjective, target, &[])?.truth()?,
            ),
            (OverriddenByPair, Set, _) => {
                let other = self.make(Set, arguments)?;
                self.operation(Overridden, target, &[other])?
            }
            (Overridden, Set, &[other]) => {
                let lefts = self.operation(Lefts, other, &[])?;
                let kept = self.operation(LeftNotIn, target, &[lefts])?;
                self.operation(Union, kept, arguments)?
            }
            (IncludedDifference, Bag, &[other]) => {
                let is_included = self.operation(IsIncluded, other, &[target])?.truth()?;
                require(is_included, "is_subbag", "a bag loses more than it has")?;
                self.operation(Difference, target, arguments)?
            }
            (WithMultiplicity, Bag, &[number, member])
            | (Raised | Lowered, Bag, &[member, number]) => {
                self.with_multiplicity(operation, own, member, number.bits()?)?
            }
            _ => return Ok(None),
        }))
    }
}

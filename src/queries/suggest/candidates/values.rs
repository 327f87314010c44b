//! The small expressions of each type that a suggested clause is made of.

use super::{Candidates, Operand};
use crate::builtins::Operation;
use crate::classes::{Type, TypeKind};
use crate::contracts::Path;
use crate::queries::suggest::expression::{Expression, Infix};

const ONE: Expression = Expression::Integer(1);
const REMOVALS: &[Operation] = &[Operation::Removed, Operation::RemovedPresent];

pub(super) fn previous(position: &Expression) -> Expression {
    position.infix(Infix::Minus, &ONE)
}

pub(super) fn next(position: &Expression) -> Expression {
    position.infix(Infix::Plus, &ONE)
}

/// The two ways to cut a sequence at a position: where its front ends, and where its tail starts.
fn cuts(position: &Expression) -> [(Expression, Expression); 2] {
    [
        (position.clone(), next(position)),
        (previous(position), position.clone()),
    ]
}

impl Candidates {
    pub(super) fn values(&self, ty: &Type) -> Vec<Expression> {
        match &ty.kind {
            TypeKind::Seq(_) => [self.longer_sequences(ty), self.shorter_sequences(ty)].concat(),
            TypeKind::Set(..) | TypeKind::Bag(_) => self.sets(ty),
            TypeKind::Map(..) => self.maps(ty),
            _ if ty.is_integral() => self.numbers(),
            _ if *ty == Type::BOOLEAN => self.truths(),
            _ => self.references(ty),
        }
    }

    pub(super) fn few_of(&self, ty: &Type) -> Vec<Expression> {
        self.operands_of(ty)
            .take(self.breadth)
            .map(Operand::read)
            .collect()
    }

    pub(super) fn positions(&self) -> Vec<&Operand> {
        let numbers = self.operands.iter().filter(|o| o.is_of(&Type::INTEGER));
        let positions = numbers
            .filter(|o| o.is_argument || o.path().is_some_and(|path| self.cursors.contains(path)));
        positions.take(self.breadth).collect()
    }

    /// Those that are at least as long as the operand they start from.
    fn longer_sequences(&self, ty: &Type) -> Vec<Expression> {
        let (mml, sequences, positions) = (self.mml(ty), self.few_of(ty), self.positions());
        let mut values = Vec::new();
        for s in &sequences {
            for v in &self.arguments_of(&ty.entry()) {
                for (last, first) in positions.iter().flat_map(|i| cuts(&i.read())) {
                    let front = mml.front(s, &last);
                    let front = front.and_then(|front| mml.call(Operation::Extended, &front, &[v]));
                    values.extend(mml.joined([front, mml.tail(s, &first)]));
                }
                values.extend(mml.call(Operation::Extended, s, &[v]));
                values.extend(mml.call(Operation::Prepended, s, &[v]));
                for i in positions.iter().map(|i| i.read()) {
                    let replaced = mml.call(Operation::ReplacedAt, s, &[&i, v]);
                    values.extend(
                        replaced.or_else(|| mml.call(Operation::ItemReplacedAt, s, &[v, &i])),
                    );
                }
            }
            for other in sequences.iter().filter(|other| *other != s) {
                let own = positions.iter().filter(|i| i.depth() == 0);
                for (last, first) in own.flat_map(|i| cuts(&i.read())) {
                    let parts = [
                        mml.front(s, &last),
                        Some(other.clone()),
                        mml.tail(s, &first),
                    ];
                    values.extend(mml.joined(parts));
                }
                values.extend(mml.call(Operation::Union, s, &[other]));
            }
        }
        values
    }

    fn shorter_sequences(&self, ty: &Type) -> Vec<Expression> {
        let (mml, arguments) = (self.mml(ty), self.arguments_of(&Type::INTEGER));
        let positions = Vec::from_iter(self.positions().into_iter().map(Operand::read));
        let mut values = Vec::new();
        for s in &self.few_of(ty) {
            for n in &arguments {
                for i in positions.iter().filter(|i| *i != n) {
                    // Two arguments are the bounds. Beside a cursor, an argument is the length.
                    let last = previous(&i.infix(Infix::Plus, n));
                    let bounds = if arguments.contains(i) {
                        [n, i]
                    } else {
                        [i, &last]
                    };
                    values.extend(mml.call(Operation::Interval, s, &bounds));
                }
            }
            values.push(s.clone());
            for i in &positions {
                values.extend(mml.joined([mml.front(s, &previous(i)), mml.tail(s, &next(i))]));
            }
            values.extend(mml.call_any(&[Operation::ButFirst, Operation::ButAnyFirst], s, &[]));
            values.extend(mml.call_any(&[Operation::ButLast, Operation::ButAnyLast], s, &[]));
            for i in &positions {
                values.extend(mml.front(s, i).into_iter().chain(mml.tail(s, i)));
            }
        }
        values
    }

    fn sets(&self, ty: &Type) -> Vec<Expression> {
        let (mml, sets) = (self.mml(ty), self.few_of(ty));
        let mut values = Vec::new();
        for s in &sets {
            for v in &self.arguments_of(&ty.key()) {
                values.extend(mml.call(Operation::Extended, s, &[v]));
                values.extend(mml.call_any(REMOVALS, s, &[v]));
            }
            if let [left, right] = ty.key().fields() {
                for x in &self.arguments_of(left) {
                    for y in self.arguments_of(right).iter().filter(|y| *y != x) {
                        values.extend(mml.call(Operation::ExtendedByPair, s, &[x, y]));
                        values.extend(mml.call(Operation::RemovedPair, s, &[x, y]));
                    }
                }
            }
            for other in sets.iter().filter(|other| *other != s) {
                for operation in [
                    Operation::Union,
                    Operation::Difference,
                    Operation::Intersection,
                ] {
                    values.extend(mml.call(operation, s, &[other]));
                }
            }
            values.push(s.clone());
        }
        values
    }

    fn maps(&self, ty: &Type) -> Vec<Expression> {
        let (mml, maps) = (self.mml(ty), self.few_of(ty));
        let updates = match mml.has(Operation::Updated) {
            true => [Operation::ReplacedAt, Operation::Updated],
            false => [Operation::ExtendedByKey, Operation::ReplacedAt],
        };
        let mut values = Vec::new();
        for m in &maps {
            for key in &self.few_of(&ty.key()) {
                for v in self.arguments_of(&ty.entry()).iter().filter(|v| *v != key) {
                    values.extend(
                        updates
                            .iter()
                            .filter_map(|update| mml.call(*update, m, &[key, v])),
                    );
                }
                values.extend(mml.call_any(REMOVALS, m, &[key]));
            }
            for other in maps.iter().filter(|other| *other != m) {
                values.extend(mml.call(Operation::Union, m, &[other]));
            }
            values.push(m.clone());
        }
        values
    }

    fn numbers(&self) -> Vec<Expression> {
        let (plain, arguments) = (self.integers(), self.arguments_of(&Type::INTEGER));
        let mut values = plain.clone();
        for number in plain.iter().filter(|number| !arguments.contains(number)) {
            for step in arguments.iter().chain([&ONE]) {
                values.extend([Infix::Plus, Infix::Minus].map(|sign| number.infix(sign, step)));
            }
        }
        values.extend([0, 1].map(Expression::Integer));
        values
    }

    fn truths(&self) -> Vec<Expression> {
        let mut values = Vec::new();
        for collection in self.collections() {
            let (own, path, ty) = (collection.read(), collection.path(), &collection.ty);
            let mml = self.mml(ty);
            if !matches!(ty.kind, TypeKind::Set(..)) {
                for key in &self.arguments_of(&ty.key()) {
                    values.extend(mml.has_key(&own, key));
                }
            }
            if !matches!(ty.kind, TypeKind::Bag(_)) {
                for v in &self.arguments_of(&ty.item()) {
                    values.extend(mml.call(Operation::Has, &own, &[v]));
                }
            }
            // The same query of another object.
            let counterparts = self.operands_of(ty).filter(|other| {
                other.depth() > collection.depth()
                    && other.path().map(Path::last_query) == path.map(Path::last_query)
            });
            values.extend(counterparts.map(|other| own.infix(self.equality(ty), &other.read())));
        }
        if self.operands.iter().all(|operand| !operand.is_argument) {
            values.extend(self.measures(Operation::IsEmpty));
        }
        values.extend(self.of_type(&Type::BOOLEAN));
        values
    }

    fn references(&self, ty: &Type) -> Vec<Expression> {
        let is_object = matches!(ty.kind, TypeKind::Object(_));
        let is_related = |o: &&Operand| o.ty == *ty && (o.is_argument || !is_object);
        let mut values = Vec::from_iter(self.operands.iter().filter(is_related).map(Operand::read));
        for collection in self.operands.iter().filter(|operand| {
            matches!(operand.ty.kind, TypeKind::Seq(_) | TypeKind::Map(..))
                && operand.ty.entry().plain() == ty
        }) {
            let (own, mml) = (collection.read(), self.mml(&collection.ty));
            for key in &self.of_type(&collection.ty.key()) {
                values.extend(mml.call(Operation::Item, &own, &[key]));
            }
            values.extend(mml.call(Operation::First, &own, &[]));
            values.extend(mml.call(Operation::Last, &own, &[]));
        }
        values
    }
}

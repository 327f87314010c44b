//! Clauses that a precondition might lack.

use super::{Candidates, MAX_VALUES, Operand};
use crate::builtins::Operation;
use crate::classes::{Type, TypeKind};
use crate::queries::suggest::expression::{Expression, Infix};

impl Candidates {
    /// The plainest come first.
    pub fn conditions(&self) -> Vec<Expression> {
        let mut conditions = [
            self.on_references(),
            self.on_collections(),
            self.on_numbers(),
        ]
        .concat();
        for flag in self.of_type(&Type::BOOLEAN) {
            conditions.extend([flag.clone(), flag.negated()]);
        }
        conditions.truncate(4 * MAX_VALUES);
        conditions
    }

    fn on_references(&self) -> Vec<Expression> {
        let is_object = |operand: &&Operand| matches!(operand.ty.kind, TypeKind::Object(_));
        let arguments = self.operands.iter().filter(|operand| {
            operand.is_argument && (is_object(operand) || operand.ty.is_routine())
        });
        let mut conditions: Vec<Expression> = arguments
            .map(|argument| argument.read().infix(Infix::NotEqual, &Expression::Void))
            .collect();
        let objects = Vec::from_iter(self.operands.iter().filter(is_object).map(Operand::read));
        for object in &objects {
            conditions.push(object.infix(Infix::NotEqual, &Expression::Current));
        }
        for (position, first) in objects.iter().enumerate() {
            let later = objects[position + 1..].iter();
            conditions.extend(later.map(|second| first.infix(Infix::NotEqual, second)));
        }
        conditions
    }

    fn on_collections(&self) -> Vec<Expression> {
        let is_empty = |collection: &Operand| {
            self.mml(&collection.ty)
                .call(Operation::IsEmpty, &collection.read(), &[])
        };
        let empty = self.collections().filter_map(is_empty);
        let mut conditions: Vec<Expression> = empty.map(|empty| empty.negated()).collect();
        for collection in self.collections() {
            for key in self.of_type(&collection.ty.key()) {
                if let Some(has) = self.mml(&collection.ty).has_key(&collection.read(), &key) {
                    conditions.extend([has.clone(), has.negated()]);
                }
            }
        }
        conditions
    }

    fn on_numbers(&self) -> Vec<Expression> {
        let (numbers, mut conditions) = (self.integers(), Vec::new());
        for number in &numbers {
            let tests = [Infix::AtLeast, Infix::NotEqual, Infix::Greater];
            conditions.extend(tests.map(|test| number.infix(test, &Expression::Integer(0))));
        }
        for left in &numbers {
            for right in numbers.iter().filter(|right| *right != left) {
                conditions.extend([
                    left.infix(
                        Infix::AtMost,
                        &right.infix(Infix::Plus, &Expression::Integer(1)),
                    ),
                    left.infix(Infix::AtMost, right),
                    left.infix(Infix::Less, right),
                ]);
            }
        }
        conditions
    }
}

//! Clauses that a postcondition might lack.

use super::{Candidates, MAX_VALUES};
use crate::builtins::{Operation, Shape};
use crate::classes::{Type, TypeKind};
use crate::contracts::{Observation, Role};
use crate::queries::suggest::expression::{Expression, Infix};

impl Candidates {
    /// The value as it was before the call.
    pub(super) fn former(&self, value: &Expression) -> Expression {
        match value {
            _ if !self.changes_state || !value.reads_state() => value.clone(),
            Expression::Binary(operator @ (Infix::Plus | Infix::Minus), sides) => self
                .former(&sides[0])
                .infix(*operator, &self.former(&sides[1])),
            _ => value.old(),
        }
    }

    /// That the query keeps its value, if it had one.
    pub fn keeping(&self, query: &Observation) -> Option<Expression> {
        let had_one = self
            .operands
            .iter()
            .any(|operand| operand.path() == Some(&query.path));
        let own = Expression::read(&query.path);
        (had_one && self.changes_state).then(|| own.infix(self.equality(&query.ty), &own.old()))
    }

    /// Clauses that each give the query a value. Those that keep more of the old state come first.
    pub fn defining(&self, query: &Observation) -> Vec<Expression> {
        let (own, ty) = (Expression::read(&query.path), &query.ty);
        if query.role == Role::ResultObject {
            return vec![own.infix(Infix::NotEqual, &Expression::Void)];
        }
        let mut values = self.values(ty);
        let is_own = |value: &Expression| value.reads().first() == Some(&&query.path);
        let is_argument =
            |value: &Expression| matches!(value, Expression::Read(_)) && !value.reads_state();
        values.sort_by_cached_key(|value| !is_own(value) && !is_argument(value));
        values.retain(|value| *value != own);
        values.truncate(MAX_VALUES);
        let equation = |value| own.infix(self.equality(ty), &self.former(value));
        let mut clauses: Vec<Expression> = values.iter().map(equation).collect();
        match &ty.kind {
            _ if ty.is_model() => clauses.extend(self.mml(ty).call(Operation::IsEmpty, &own, &[])),
            _ if ty.string().is_some() => {
                clauses.push(Expression::Call(own.into(), "is_empty", Vec::new()))
            }
            _ if *ty == Type::BOOLEAN => clauses.extend([own.negated(), own]),
            TypeKind::Object(_) if query.role != Role::Result => {
                clauses.push(own.infix(self.equality(ty), &Expression::Void))
            }
            _ => {}
        }
        clauses
    }

    /// Clauses that bound a number, or fix the keys of a collection, and so may be all that is missing.
    pub fn bounding(&self, query: &Observation) -> Vec<Expression> {
        let (own, mml) = (Expression::read(&query.path), self.mml(&query.ty));
        let had_one = self.keeping(query).is_some();
        let keeping = |operation, shape: Shape| {
            let part = mml.call(operation, &own, &[]);
            let equality = self.equality(&shape.on(&query.ty));
            Vec::from_iter(part.map(|part| part.infix(equality, &part.old())))
        };
        match &query.ty.kind {
            _ if query.ty.is_integral() => {
                let mut bounds = Vec::from_iter(had_one.then(|| own.old()));
                bounds.extend(self.arguments_of(&Type::INTEGER));
                bounds.extend(
                    self.measures(Operation::Count)
                        .map(|count| self.former(&count)),
                );
                bounds.extend([0, 1].map(Expression::Integer));
                let both_ways =
                    |bound| [Infix::AtMost, Infix::AtLeast].map(|order| own.infix(order, bound));
                bounds.iter().flat_map(both_ways).collect()
            }
            TypeKind::Seq(_) if had_one => keeping(Operation::Count, Shape::Integer),
            TypeKind::Map(..) if had_one => keeping(Operation::Domain, Shape::Keys),
            TypeKind::Set(..) if had_one => [Operation::IsIncluded, Operation::Includes]
                .into_iter()
                .filter_map(|operation| mml.call(operation, &own, &[&own.old()]))
                .collect(),
            _ => Vec::new(),
        }
    }
}

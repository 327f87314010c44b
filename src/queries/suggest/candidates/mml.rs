//! Writes MML's operations as a dialect spells them. One that it lacks gives `None`.

use crate::builtins::{Operation, Shape, Vocabulary};
use crate::classes::{Type, TypeKind};
use crate::queries::suggest::expression::{Expression, Infix};

const BRACKETS: &str = "[]";

fn is_name(spelling: &str) -> bool {
    spelling.starts_with(char::is_alphabetic)
}

/// The operations on one type of collection.
pub(super) struct Mml<'t> {
    pub vocabulary: Vocabulary,
    pub ty: &'t Type,
}

impl Mml<'_> {
    fn spellings(&self, operation: Operation) -> &'static [&'static str] {
        self.vocabulary.spellings(self.ty, operation)
    }

    pub fn has(&self, operation: Operation) -> bool {
        !self.spellings(operation).is_empty()
    }

    pub fn operator(&self, operation: Operation) -> Option<&'static str> {
        let mut spellings = self.spellings(operation).iter().copied();
        spellings.find(|spelling| !is_name(spelling))
    }

    pub fn call(
        &self,
        operation: Operation,
        target: &Expression,
        arguments: &[&Expression],
    ) -> Option<Expression> {
        let owned = || arguments.iter().copied().cloned().collect();
        Some(match *self.spellings(operation).first()? {
            BRACKETS => Expression::Bracket(target.clone().into(), owned()),
            name if is_name(name) => Expression::Call(target.clone().into(), name, owned()),
            symbol => target.infix(Infix::Mml(symbol), arguments.first()?),
        })
    }

    /// The first of these operations that the dialect has.
    pub fn call_any(
        &self,
        operations: &[Operation],
        target: &Expression,
        arguments: &[&Expression],
    ) -> Option<Expression> {
        let mut operations = operations.iter();
        operations.find_map(|operation| self.call(*operation, target, arguments))
    }

    /// That `key` is a member of a set, or in the domain of another collection.
    pub fn has_key(&self, collection: &Expression, key: &Expression) -> Option<Expression> {
        if !matches!(self.ty.kind, TypeKind::Set(..)) {
            let keys = Mml {
                ty: &Shape::Keys.on(self.ty),
                ..*self
            };
            return keys.has_key(&self.call(Operation::Domain, collection, &[])?, key);
        }
        match self.spellings(Operation::Has).contains(&BRACKETS) {
            true => Some(Expression::Bracket(
                collection.clone().into(),
                vec![key.clone()],
            )),
            false => self.call(Operation::Has, collection, &[key]),
        }
    }

    pub fn front(&self, sequence: &Expression, last: &Expression) -> Option<Expression> {
        self.call(Operation::Front, sequence, &[last]).or_else(|| {
            self.call(
                Operation::Interval,
                sequence,
                &[&Expression::Integer(1), last],
            )
        })
    }

    pub fn tail(&self, sequence: &Expression, first: &Expression) -> Option<Expression> {
        self.call(Operation::Tail, sequence, &[first]).or_else(|| {
            let count = self.call(Operation::Count, sequence, &[])?;
            self.call(Operation::Interval, sequence, &[first, &count])
        })
    }

    pub fn joined<const N: usize>(&self, parts: [Option<Expression>; N]) -> Option<Expression> {
        let join = |whole: Option<Expression>, part: Option<Expression>| {
            self.call(Operation::Union, &whole?, &[&part?])
        };
        parts.into_iter().reduce(join)?
    }
}

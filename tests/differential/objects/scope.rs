//! Random expressions over the names at hand.

use super::expression::{Expr, Node};
use super::types::{CHARACTER, INTEGER, Mark, Scalar, Type};
use crate::random::Random;

pub type Leaf = (Expr, Type);

#[derive(Clone, Default)]
pub struct Scope {
    pub leaves: Vec<Leaf>,
}

fn literal(random: &mut Random, scalar: Scalar) -> Expr {
    match scalar {
        Scalar::Character => Node::Character(*random.pick(scalar.samples())),
        _ if scalar.is_narrow() => Node::Int(*random.pick(scalar.samples())),
        _ => Node::Int(*random.pick(&[0, 0, 1, 1, 2, 3, -1])),
    }
    .of([])
}

/// Strings are mostly compared by content, and sometimes by identity.
pub fn equation(random: &mut Random, ty: Type, sides: [Expr; 2]) -> Expr {
    use Node::{Equal, SameModel, SameString, Tilde};
    match ty {
        Type::Seq(_) | Type::Set(_) => SameModel,
        Type::Text(_) if sides[1].node != Node::Void => {
            *random.pick(&[Tilde, Tilde, Tilde, SameString, Equal])
        }
        _ => Equal,
    }
    .of(sides)
}

impl Scope {
    pub fn with(&self, leaves: impl IntoIterator<Item = Leaf>) -> Scope {
        let mut scope = self.clone();
        scope.leaves.extend(leaves);
        scope
    }

    fn pick(&self, random: &mut Random, fits: impl Fn(Type) -> bool) -> Option<Leaf> {
        let leaves: Vec<&Leaf> = self.leaves.iter().filter(|leaf| fits(leaf.1)).collect();
        (!leaves.is_empty()).then(|| (*random.pick(&leaves)).clone())
    }

    /// There must be a leaf of the type, if it is a collection or an object.
    pub fn value(&self, random: &mut Random, ty: Type, depth: usize) -> Expr {
        let leaf = self.pick(random, |own| own.is_like(ty)).map(|leaf| leaf.0);
        let is_plain = depth == 0 || random.percent(40);
        match (ty, leaf) {
            (Type::Bool, _) => self.condition(random, depth),
            _ if ty.is_detachable() && random.percent(12) => Node::Void.of([]),
            (Type::Scalar(scalar), leaf) if is_plain => {
                (leaf.filter(|_| random.percent(70))).unwrap_or_else(|| literal(random, scalar))
            }
            (Type::Scalar(_), _) => self.computed(random, ty, depth - 1),
            (Type::Text(_), leaf) => {
                let manifest = Node::Manifest(["", "a", "ab"][random.below(3)]).of([]);
                let text = leaf.filter(|_| random.percent(80)).unwrap_or(manifest);
                match is_plain {
                    true => text,
                    false if random.percent(30) => Node::Twin.of([text]),
                    false => {
                        let tail = self.value(random, Type::Text(Mark::Attached), 0);
                        Node::Concatenated.of([text, tail])
                    }
                }
            }
            (Type::Seq(scalar) | Type::Set(scalar), Some(leaf)) if !is_plain => {
                Node::Extended.of([leaf, self.value(random, Type::Scalar(scalar), depth - 1)])
            }
            (_, leaf) => leaf.unwrap(),
        }
    }

    fn computed(&self, random: &mut Random, ty: Type, depth: usize) -> Expr {
        let is_number = ty != CHARACTER;
        match self.pick(random, |_| true) {
            Some((list, Type::Seq(scalar)))
                if ty.is_like(Type::Scalar(scalar)) && random.percent(50) =>
            {
                Node::Item.of([list, self.value(random, INTEGER, 0)])
            }
            Some((text, Type::Text(_))) if !is_number => {
                Node::Item.of([text, self.value(random, INTEGER, 0)])
            }
            _ if !is_number => self.value(random, ty, 0),
            Some((whole, Type::Seq(_) | Type::Set(_) | Type::Text(_))) => Node::Count.of([whole]),
            Some((character, CHARACTER)) => Node::Code.of([character]),
            _ => {
                use Node::{Minus, Plus, Quotient};
                let left = self.value(random, ty, depth);
                let operator = *random.pick(&[Plus, Plus, Plus, Minus, Minus, Quotient]);
                operator.of([left, self.value(random, INTEGER, 0)])
            }
        }
    }

    pub fn condition(&self, random: &mut Random, depth: usize) -> Expr {
        use Node::{And, AndThen, Implies, Not, Or, OrElse};
        if depth == 0 || random.percent(60) {
            let leaf = random.pick(&self.leaves).clone();
            return self.about(random, leaf, depth);
        }
        let left = self.condition(random, depth - 1);
        match *random.pick(&[Not, And, Or, Or, AndThen, OrElse, Implies]) {
            Not => Not.of([left]),
            connective => connective.of([left, self.condition(random, depth - 1)]),
        }
    }

    /// A condition on one thing.
    pub fn about(&self, random: &mut Random, (subject, ty): Leaf, depth: usize) -> Expr {
        use Node::{All, AtMost, Count, Cursor, Equal, Exists, Has, Less, Not, NotEqual};
        let member = Type::Scalar(ty.scalar().unwrap_or(Scalar::Character));
        let has_cursor = self.leaves.iter().any(|leaf| leaf.0.node == Cursor);
        match (ty, random.below(10)) {
            (Type::Bool, 0..5) => subject,
            (Type::Bool, _) => Not.of([subject]),
            (Type::Scalar(_), _) => {
                let mut sides = [subject, self.value(random, ty, depth)];
                sides.rotate_left(random.below(2));
                random
                    .pick(&[Equal, NotEqual, AtMost, AtMost, Less])
                    .of(sides)
            }
            (Type::Object(..), _) | (Type::Text(_), 0..2) => {
                let rest = self.without(&subject);
                let other = match rest.pick(random, |own| own.is_like(ty)) {
                    Some(leaf) if !ty.is_detachable() || random.percent(50) => leaf.0,
                    _ if ty.is_text() && !ty.is_detachable() => rest.value(random, ty, 1),
                    _ => Node::Void.of([]),
                };
                random
                    .pick(&[Equal, NotEqual, NotEqual])
                    .of([subject, other])
            }
            (Type::Seq(_), 0..3) if !has_cursor => {
                let cursor = (Cursor.of([]), member);
                let body = self.with(vec![cursor.clone(); 3]).about(random, cursor, 1);
                random.pick(&[All, Exists]).of([subject, body])
            }
            (_, 0..6) => self.about(random, (Count.of([subject]), INTEGER), depth),
            (_, 6..8) => Has.of([subject, self.value(random, member, 0)]),
            _ => {
                let value = self.value(random, ty, 1);
                equation(random, ty, [subject, value])
            }
        }
    }

    fn without(&self, subject: &Expr) -> Scope {
        let mut scope = self.clone();
        scope.leaves.retain(|leaf| leaf.0 != *subject);
        scope
    }
}

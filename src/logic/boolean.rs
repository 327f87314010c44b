//! Connectives, conditionals, equality and tuples, simplified as they are built.

use std::ops::{BitAnd, BitOr, Not};

use super::arena::{Arena, Arguments};
use super::{Op, Sort, Term};

impl Term {
    pub fn bool(value: bool) -> Term {
        Arena::write(|arena| arena.truth(value))
    }

    pub fn is_true(self) -> bool {
        self.op() == Op::Bool(true)
    }

    pub fn is_false(self) -> bool {
        self.op() == Op::Bool(false)
    }

    pub fn all(operands: impl IntoIterator<Item = Term>) -> Term {
        junction(Op::And, operands)
    }

    pub fn any(operands: impl IntoIterator<Item = Term>) -> Term {
        junction(Op::Or, operands)
    }

    pub fn implies(self, consequence: Term) -> Term {
        !self | consequence
    }

    pub fn conjuncts(self) -> Arguments {
        match self.op() {
            Op::And => self.arguments(),
            Op::Bool(true) => Arguments::new(),
            _ => Arguments::from_slice(&[self]),
        }
    }

    /// `if self then then else otherwise`
    pub fn select(self, then: Term, otherwise: Term) -> Term {
        match self.op() {
            Op::Bool(true) => return then,
            Op::Bool(false) => return otherwise,
            Op::Not => return self.argument(0).select(otherwise, then),
            _ => {}
        }
        let branch = |term: Term, position| match term.op() {
            Op::If if term.argument(0) == self => term.argument(position),
            _ => term,
        };
        let (then, otherwise) = (branch(then, 1), branch(otherwise, 2));
        match (then.op(), otherwise.op()) {
            _ if then == otherwise => then,
            (Op::Bool(true), _) => self | otherwise,
            (Op::Bool(false), _) => !self & otherwise,
            (_, Op::Bool(true)) => !self | then,
            (_, Op::Bool(false)) => self & then,
            _ => Term::raw(Op::If, &[self, then, otherwise], then.sort()),
        }
    }

    pub fn equals(self, other: Term) -> Term {
        if self == other {
            return Term::bool(true);
        }
        for (left, right) in [(self, other), (other, self)] {
            match left.op() {
                Op::Bool(value) => return if value { right } else { !right },
                Op::Not if left.argument(0) == right => return Term::bool(false),
                Op::If if left.argument(1) == right => {
                    return left.argument(0) | left.argument(2).equals(right);
                }
                Op::If if left.argument(2) == right => {
                    return !left.argument(0) | left.argument(1).equals(right);
                }
                _ => {}
            }
        }
        match (self.op(), other.op()) {
            (Op::Reference(left), Op::Reference(right)) => Term::bool(left == right),
            (Op::Empty, Op::Empty) => Term::bool(true),
            (Op::Tuple, _) | (_, Op::Tuple) => Term::all(
                (0..self.sort().fields().len()).map(|i| self.field(i).equals(other.field(i))),
            ),
            _ => match self.known_excess_over(other) {
                Some(excess) => Term::bool(excess == 0),
                None => Term::raw(Op::Eq, &[self.min(other), self.max(other)], Sort::Bool),
            },
        }
    }

    pub fn is_attached(self) -> Term {
        !self.equals(Term::void())
    }

    pub fn tuple(fields: &[Term]) -> Term {
        let sorts: Vec<Sort> = fields.iter().map(|field| field.sort()).collect();
        Term::raw(Op::Tuple, fields, Sort::tuple(&sorts))
    }

    pub fn field(self, position: usize) -> Term {
        match self.op() {
            Op::Tuple => self.argument(position),
            _ => Term::raw(
                Op::Field(position as u8),
                &[self],
                self.sort().fields()[position],
            ),
        }
    }
}

fn junction(op: Op, operands: impl IntoIterator<Item = Term>) -> Term {
    let neutral = op == Op::And;
    let mut kept = Arguments::new();
    for operand in operands {
        match operand.op() {
            Op::Bool(value) if value == neutral => {}
            Op::Bool(_) => return operand,
            inner if inner == op => kept.extend(operand.arguments()),
            _ => kept.push(operand),
        }
    }
    kept.sort_unstable();
    kept.dedup();
    let is_kept = |term: Term| kept.binary_search(&term).is_ok();
    let is_refuted = |term: &Term| {
        term.op() == Op::Not && {
            let negated = term.argument(0);
            match negated.op() {
                inner if inner == op => negated.arguments().into_iter().all(is_kept),
                Op::And | Op::Or => {
                    is_kept(negated) || negated.arguments().into_iter().any(is_kept)
                }
                _ => is_kept(negated),
            }
        }
    };
    match kept.as_slice() {
        [] => Term::bool(neutral),
        [only] => *only,
        _ if kept.iter().any(is_refuted) => Term::bool(!neutral),
        _ => Term::raw(op, &kept, Sort::Bool),
    }
}

impl Not for Term {
    type Output = Term;

    fn not(self) -> Term {
        match self.op() {
            Op::Bool(value) => Term::bool(!value),
            Op::Not => self.argument(0),
            _ => Term::raw(Op::Not, &[self], Sort::Bool),
        }
    }
}

impl BitAnd for Term {
    type Output = Term;

    fn bitand(self, other: Term) -> Term {
        Term::all([self, other])
    }
}

impl BitOr for Term {
    type Output = Term;

    fn bitor(self, other: Term) -> Term {
        Term::any([self, other])
    }
}

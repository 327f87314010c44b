//! Numbers. Integer sums are kept in one normal form, so that equal sums are the same term.

use std::ops::{Add, Div, Mul, Neg, Sub};

use smallvec::SmallVec;

use super::arena::Arguments;
use super::{Op, Rational, Sort, Term};

/// Constants are folded only while no product of two can overflow.
const FOLDING_LIMIT: i128 = 1 << 60;

#[derive(Default)]
struct Linear {
    constant: i128,
    monomials: SmallVec<[(Term, i128); 4]>,
}

impl Linear {
    fn of(term: Term) -> Linear {
        let mut linear = Linear::default();
        linear.add(term, 1);
        linear
    }

    fn add(&mut self, term: Term, factor: i128) {
        if let Some(number) = term.foldable().filter(|_| factor.abs() < FOLDING_LIMIT) {
            self.constant += number * factor;
            return;
        }
        match term.op() {
            Op::Add => term
                .arguments()
                .into_iter()
                .for_each(|part| self.add(part, factor)),
            Op::Mul if factor.abs() < FOLDING_LIMIT && term.argument(0).foldable().is_some() => {
                self.add(
                    term.argument(1),
                    factor * term.argument(0).foldable().unwrap_or(1),
                );
            }
            _ => match self.monomials.iter_mut().find(|(known, _)| *known == term) {
                Some((_, coefficient)) => *coefficient += factor,
                None => self.monomials.push((term, factor)),
            },
        }
    }

    fn into_term(mut self) -> Term {
        self.monomials.sort_unstable();
        let mut parts: Arguments = (self.monomials.into_iter())
            .filter(|(_, coefficient)| *coefficient != 0)
            .map(|(term, coefficient)| match coefficient {
                1 => term,
                _ => Term::raw(Op::Mul, &[Term::int(coefficient), term], Sort::Int),
            })
            .collect();
        if self.constant != 0 || parts.is_empty() {
            parts.push(Term::int(self.constant));
        }
        match parts.as_slice() {
            [only] => *only,
            _ => Term::raw(Op::Add, &parts, Sort::Int),
        }
    }
}

impl Term {
    pub fn int(number: i128) -> Term {
        Term::raw(Op::Int(number), &[], Sort::Int)
    }

    pub fn real(number: Rational) -> Term {
        Term::int(*number.numer()).to_real() / Term::int(*number.denom()).to_real()
    }

    pub fn as_int(self) -> Option<i128> {
        match self.op() {
            Op::Int(number) => Some(number),
            _ => None,
        }
    }

    fn foldable(self) -> Option<i128> {
        self.as_int()
            .filter(|number| number.unsigned_abs() < FOLDING_LIMIT as u128)
    }

    pub fn to_real(self) -> Term {
        Term::raw(Op::ToReal, &[self], Sort::Real)
    }

    pub fn sum(operands: impl IntoIterator<Item = Term>) -> Term {
        let operands: Arguments = operands.into_iter().collect();
        if operands
            .first()
            .is_some_and(|first| first.sort() == Sort::Real)
        {
            return Term::raw(Op::Add, &operands, Sort::Real);
        }
        let mut linear = Linear::default();
        operands
            .into_iter()
            .for_each(|operand| linear.add(operand, 1));
        linear.into_term()
    }

    /// `self - other`, if both are integers and that is a constant.
    pub fn known_excess_over(self, other: Term) -> Option<i128> {
        if self.sort() != Sort::Int {
            return None;
        }
        let mut linear = Linear::of(self);
        linear.add(other, -1);
        let is_constant = linear
            .monomials
            .iter()
            .all(|(_, coefficient)| *coefficient == 0);
        is_constant.then_some(linear.constant)
    }

    /// The factor of `part` in this sum.
    pub fn coefficient_of(self, part: Term) -> i128 {
        let monomials = Linear::of(self).monomials;
        monomials
            .iter()
            .find(|(term, _)| *term == part)
            .map_or(0, |(_, factor)| *factor)
    }

    pub fn at_most(self, other: Term) -> Term {
        match self.known_excess_over(other) {
            Some(excess) => Term::bool(excess <= 0),
            None if self.as_int() == Some(0) && other.op() == Op::Size => Term::bool(true),
            None => Term::raw(Op::Le, &[self, other], Sort::Bool),
        }
    }

    pub fn less_than(self, other: Term) -> Term {
        !other.at_most(self)
    }

    pub fn is_between(self, lower: Term, upper: Term) -> Term {
        lower.at_most(self) & self.at_most(upper)
    }

    pub fn least(self, other: Term) -> Term {
        self.extreme(Op::Least, other)
    }

    pub fn greatest(self, other: Term) -> Term {
        self.extreme(Op::Greatest, other)
    }

    fn extreme(self, op: Op, other: Term) -> Term {
        match self.known_excess_over(other) {
            Some(excess) if (excess <= 0) == (op == Op::Least) => self,
            Some(_) => other,
            None => Term::raw(op, &[self.min(other), self.max(other)], self.sort()),
        }
    }

    /// The remainder that goes with division toward zero.
    pub fn modulo(self, divisor: Term) -> Term {
        self - self / divisor * divisor
    }

    /// One if the condition holds, else zero.
    pub fn indicator(self) -> Term {
        self.select(Term::int(1), Term::int(0))
    }
}

impl Add for Term {
    type Output = Term;

    fn add(self, other: Term) -> Term {
        Term::sum([self, other])
    }
}

impl Add<i128> for Term {
    type Output = Term;

    fn add(self, number: i128) -> Term {
        Term::sum([self, Term::int(number)])
    }
}

impl Sub for Term {
    type Output = Term;

    fn sub(self, other: Term) -> Term {
        Term::sum([self, -other])
    }
}

impl Sub<i128> for Term {
    type Output = Term;

    fn sub(self, number: i128) -> Term {
        Term::sum([self, Term::int(-number)])
    }
}

impl Neg for Term {
    type Output = Term;

    fn neg(self) -> Term {
        match self.sort() {
            Sort::Real => Term::int(-1).to_real() * self,
            _ => Term::int(-1) * self,
        }
    }
}

impl Mul for Term {
    type Output = Term;

    fn mul(self, other: Term) -> Term {
        let (factor, term) = match (self.foldable(), other.foldable()) {
            (Some(factor), _) => (factor, other),
            (_, Some(factor)) => (factor, self),
            _ => return Term::raw(Op::Mul, &[self.min(other), self.max(other)], self.sort()),
        };
        let mut linear = Linear::default();
        linear.add(term, factor);
        linear.into_term()
    }
}

impl Div for Term {
    type Output = Term;

    fn div(self, divisor: Term) -> Term {
        match (self.foldable(), divisor.foldable()) {
            (Some(dividend), Some(divisor)) if divisor != 0 => Term::int(dividend / divisor),
            _ => Term::raw(Op::Div, &[self, divisor], self.sort()),
        }
    }
}

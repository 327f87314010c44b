//! Operators and chains of calls.

use super::{Parse, Parser};
use crate::syntax::ast::{Expr, ExprKind, Ident, Name, Operator};
use crate::syntax::token::Kind;

/// From the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Precedence {
    Whole,
    Implication,
    Disjunction,
    Conjunction,
    Comparison,
    Sum,
    Product,
    Power,
    Free,
}

fn precedence(kind: Kind) -> Option<Precedence> {
    Some(match kind {
        Kind::Implies => Precedence::Implication,
        Kind::Or | Kind::Xor => Precedence::Disjunction,
        Kind::And => Precedence::Conjunction,
        Kind::Equal | Kind::Comparison => Precedence::Comparison,
        Kind::Sign => Precedence::Sum,
        Kind::Product => Precedence::Product,
        Kind::Power => Precedence::Power,
        Kind::FreeOperator => Precedence::Free,
        _ => return None,
    })
}

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Parse<Expr> {
        self.tighter_than(Precedence::Whole)
    }

    /// The node for the text from the token at `first` up to here.
    pub(super) fn node(&self, first: usize, kind: impl FnOnce() -> ExprKind) -> Expr {
        Expr {
            kind: if self.is_discarding {
                ExprKind::Void
            } else {
                kind()
            },
            span: self.span_from(first),
        }
    }

    /// Whether what follows the next token shows that it is a name, though spelt like a keyword.
    pub(super) fn is_used_as_name(&self) -> bool {
        let next = self.peek(1);
        matches!(
            next,
            Kind::Dot | Kind::Colon | Kind::Comma | Kind::Becomes | Kind::Attempt
        ) || precedence(next).is_some()
    }

    /// Whether the next token is `across` or `attached` with an operand, and so not a name.
    pub(super) fn at_prefix_keyword(&self, keyword: Kind) -> bool {
        self.at(keyword) && self.starts_expression(self.next + 1) && !self.is_label(self.next + 1)
    }

    fn tighter_than(&mut self, floor: Precedence) -> Parse<Expr> {
        self.nested(|parser| {
            let first = parser.next;
            let mut left = parser.unary()?;
            while let Some(level) = parser.binary_precedence().filter(|&level| level > floor) {
                parser.deepen()?;
                let operator = parser.operator();
                // Only `^` groups to the right.
                let is_power = level == Precedence::Power;
                let right =
                    parser.tighter_than(if is_power { Precedence::Product } else { level })?;
                left = parser.node(first, || ExprKind::Binary {
                    operator,
                    left: Box::new(left),
                    right: Box::new(right),
                });
            }
            Ok(left)
        })
    }

    fn binary_precedence(&self) -> Option<Precedence> {
        precedence(self.kind()).filter(|_| !(self.at_cursor() && self.at_next_clause()))
    }

    fn operator(&mut self) -> Operator {
        let kind = self.kind();
        let spelling = self.take_text();
        match kind {
            Kind::And if self.eat(Kind::Then) => Operator::AndThen,
            Kind::Or if self.eat(Kind::Else) => Operator::OrElse,
            _ if self.is_discarding => Operator::Free(Name::default()),
            _ => Operator::from_text(spelling),
        }
    }

    /// `@ x`
    pub(super) fn at_cursor(&self) -> bool {
        self.at(Kind::FreeOperator) && self.at_word("@") && self.peek(1).is_name()
    }

    fn unary(&mut self) -> Parse<Expr> {
        let first = self.next;
        match self.kind() {
            Kind::Old => {
                self.advance();
                let operand = self.nested(Self::unary)?;
                Ok(self.node(first, || ExprKind::Old(Box::new(operand))))
            }
            Kind::Not | Kind::Sign | Kind::FreeOperator if !self.at_cursor() => {
                self.prefixed(Self::unary)
            }
            Kind::Attached if self.at_prefix_keyword(Kind::Attached) => self.object_test(),
            Kind::OpenBrace if self.is_label(first + 1) => self.old_object_test(),
            Kind::ForAll | Kind::Exists => self.symbolic_quantifier(),
            _ => self.call_chain(),
        }
    }

    /// The unary operator that is next, and its operand.
    pub(super) fn prefixed(&mut self, operand: fn(&mut Self) -> Parse<Expr>) -> Parse<Expr> {
        let first = self.next;
        let operator = self.operator();
        let operand = self.nested(operand)?;
        Ok(self.node(first, || ExprKind::Unary {
            operator,
            operand: Box::new(operand),
        }))
    }

    fn object_test(&mut self) -> Parse<Expr> {
        let first = self.next;
        self.advance();
        let mut ty = self.optional_braced_type()?;
        if ty.is_some() && !self.starts_expression(self.next) {
            // The type belongs to the operand, as in `attached {T}.f`.
            ty = None;
            self.next = first + 1;
        }
        let value = self.nested(Self::unary)?;
        let local = self.eat(Kind::As).then(|| self.name()).transpose()?;
        Ok(self.node(first, || ExprKind::ObjectTest {
            ty,
            value: Box::new(value),
            local: local.map(|local| local.name),
        }))
    }

    /// `{x: T} e`
    fn old_object_test(&mut self) -> Parse<Expr> {
        let first = self.next;
        self.advance();
        let local = Some(self.name()?.name);
        self.advance();
        let ty = Some(self.ty()?);
        self.expect(Kind::CloseBrace, "`}`")?;
        let value = self.nested(Self::unary)?;
        Ok(self.node(first, || ExprKind::ObjectTest {
            ty,
            value: Box::new(value),
            local,
        }))
    }

    /// An operand with the calls and brackets after it.
    pub(super) fn call_chain(&mut self) -> Parse<Expr> {
        let first = self.next;
        let mut target = self.operand()?;
        loop {
            if self.eat(Kind::Dot) {
                self.deepen()?;
                let (name, arguments) = self.call()?;
                target = self.node(first, || ExprKind::Call {
                    target: Some(Box::new(target)),
                    name,
                    arguments,
                });
            } else if self.continues_with(Kind::OpenBracket) {
                self.deepen()?;
                let arguments = self.bracketed(Self::expression)?;
                target = self.node(first, || ExprKind::Bracket {
                    target: Box::new(target),
                    arguments,
                });
            } else if self.at_application() {
                self.deepen()?;
                let arguments = self.bracketed(Self::expression)?;
                target = self.node(first, || ExprKind::Apply {
                    target: Box::new(target),
                    arguments,
                });
            } else {
                return Ok(target);
            }
        }
    }

    /// Whether arguments follow something other than a name. On a new line, a parenthesis opens
    /// the next clause or instruction.
    fn at_application(&self) -> bool {
        self.at(Kind::OpenParen)
            && !self.starts_line(self.next)
            && matches!(
                self.kind_at(self.next - 1),
                Kind::CloseParen | Kind::CloseBracket | Kind::Result | Kind::Current
            )
    }

    /// `f (x, y)`
    pub(super) fn call(&mut self) -> Parse<(Ident, Vec<Expr>)> {
        Ok((self.name()?, self.arguments()?))
    }

    pub(super) fn arguments(&mut self) -> Parse<Vec<Expr>> {
        if self.continues_with(Kind::OpenParen) {
            self.bracketed(Self::expression)
        } else {
            Ok(Vec::new())
        }
    }
}

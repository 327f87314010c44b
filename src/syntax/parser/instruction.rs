//! Instructions, of which the tree keeps only the overall effect.

use super::{Parse, Parser};
use crate::syntax::ast::{Effect, Expr, ExprKind, Type, TypeKind};
use crate::syntax::token::Kind;

/// What `Result` is on a path that does not assign it.
#[derive(Clone, Copy)]
enum Unassigned {
    False,
    Unknown,
}

impl Parser<'_> {
    /// The instructions after `do`, in a routine with the given result type.
    pub(super) fn effect(&mut self, result: Option<&Type>) -> Parse<Effect> {
        let unassigned = match result.map(|ty| &ty.kind) {
            Some(TypeKind::Named { name, .. }) if name == "BOOLEAN" => Unassigned::False,
            _ => Unassigned::Unknown,
        };
        self.discarding_if(result.is_none(), |parser| parser.compound(unassigned))
    }

    pub(super) fn skip_compound(&mut self) -> Parse<()> {
        self.discard(|parser| parser.compound(Unassigned::Unknown))
    }

    fn compound(&mut self, unassigned: Unassigned) -> Parse<Effect> {
        let mut effect = Effect::Empty;
        loop {
            self.skip_semicolons();
            if !self.at_instruction() {
                return Ok(effect);
            }
            let is_first = matches!(effect, Effect::Empty);
            let next = self.discarding_if(!is_first, |parser| {
                parser.nested(|parser| parser.instruction(unassigned))
            })?;
            if !matches!(next, Effect::Empty) {
                effect = if is_first { next } else { Effect::Other };
            }
        }
    }

    fn at_instruction(&self) -> bool {
        matches!(
            self.kind(),
            Kind::Bang
                | Kind::Check
                | Kind::Debug
                | Kind::From
                | Kind::OpenLoop
                | Kind::Retry
                | Kind::Separate
        ) || self.starts_expression(self.next)
    }

    fn instruction(&mut self, unassigned: Unassigned) -> Parse<Effect> {
        match self.kind() {
            Kind::Result if self.peek(1) == Kind::Becomes => {
                self.next += 2;
                let value = self.expression()?;
                Ok(self.returns(value))
            }
            Kind::Create | Kind::Bang => self.creation(),
            Kind::If => self.branches(unassigned),
            Kind::Check => self.check(unassigned),
            Kind::Name if self.at_word("use_definition") && self.peek(1) == Kind::OpenParen => {
                self.discard(Self::call).map(|()| Effect::Empty)
            }
            _ => self
                .discard(Self::other_instruction)
                .map(|()| Effect::Other),
        }
    }

    fn returns(&self, value: Expr) -> Effect {
        if self.is_discarding {
            Effect::Other
        } else {
            Effect::Returns(Box::new(value))
        }
    }

    /// `create {T} x.make (a)`, and the old `!T! x.make (a)`.
    fn creation(&mut self) -> Parse<Effect> {
        let first = self.next;
        let ty = if self.eat(Kind::Bang) {
            let ty = (!self.at(Kind::Bang)).then(|| self.ty()).transpose()?;
            self.expect(Kind::Bang, "`!`")?;
            ty
        } else {
            self.create_keyword()?;
            self.optional_braced_type()?
        };
        if !self.eat(Kind::Result) {
            self.discard(|parser| parser.name().and_then(|_| parser.creation_call(None)))?;
            return Ok(Effect::Other);
        }
        let kind = self.creation_call(ty)?;
        Ok(self.returns(self.node(first, || kind)))
    }

    fn check(&mut self, unassigned: Unassigned) -> Parse<Effect> {
        self.advance();
        self.skip_clauses()?;
        let effect = if self.eat(Kind::Then) {
            self.compound(unassigned)?
        } else {
            Effect::Empty
        };
        self.end()?;
        Ok(effect)
    }

    /// An `if` instruction.
    fn branches(&mut self, unassigned: Unassigned) -> Parse<Effect> {
        let mut branches = Vec::new();
        let (mut is_empty, mut is_other) = (true, false);
        while self.eat(Kind::If) || self.eat(Kind::Elseif) {
            let first = self.next - 1;
            let condition = self.discarding_if(is_other, Self::expression)?;
            self.expect(Kind::Then, "`then`")?;
            let effect = self.discarding_if(is_other, |parser| parser.compound(unassigned))?;
            is_empty &= matches!(effect, Effect::Empty);
            is_other |= matches!(effect, Effect::Other);
            if !is_other && !self.is_discarding {
                branches.push((first, condition, effect));
            }
        }
        let mut last = Effect::Empty;
        if self.eat(Kind::Else) {
            last = self.discarding_if(is_other, |parser| parser.compound(unassigned))?;
        }
        self.end()?;
        if is_empty && matches!(last, Effect::Empty) {
            return Ok(Effect::Empty);
        }
        if is_other || !self.try_deepen(branches.len()) {
            return Ok(Effect::Other);
        }
        let value = self.value_of_branches(branches, last, unassigned);
        Ok(value.map_or(Effect::Other, |value| self.returns(value)))
    }

    /// Each branch is its first token, its condition and its effect.
    fn value_of_branches(
        &self,
        branches: Vec<(usize, Expr, Effect)>,
        last: Effect,
        unassigned: Unassigned,
    ) -> Option<Expr> {
        let value = |effect| match (effect, unassigned) {
            (Effect::Returns(value), _) => Some(*value),
            (Effect::Empty, Unassigned::False) => {
                Some(self.node(self.next - 1, || ExprKind::Bool(false)))
            }
            _ => None,
        };
        branches
            .into_iter()
            .try_rfold(value(last)?, |otherwise, (first, condition, effect)| {
                let then = Box::new(value(effect)?);
                Some(self.node(first, || ExprKind::If {
                    condition: Box::new(condition),
                    then,
                    otherwise: Box::new(otherwise),
                }))
            })
    }

    fn other_instruction(&mut self) -> Parse<()> {
        match self.kind() {
            Kind::Retry => self.expect(Kind::Retry, "`retry`"),
            Kind::Inspect => self.multi_branch(Self::skip_compound),
            Kind::From => self.loop_instruction(),
            Kind::Across if self.at_prefix_keyword(Kind::Across) => self.loop_instruction(),
            Kind::OpenLoop => {
                self.symbolic_iteration()?;
                self.skip_compound()?;
                self.expect(Kind::CloseLoop, "`⟲`")
            }
            Kind::Debug => {
                self.advance();
                self.keys()?;
                self.skip_compound()?;
                self.end()
            }
            Kind::Separate => {
                self.advance();
                self.list(|parser| {
                    parser.expression()?;
                    parser.expect(Kind::As, "`as`")?;
                    parser.name()
                })?;
                self.expect(Kind::Do, "`do`")?;
                self.skip_compound()?;
                self.end()
            }
            _ => self.call_or_assignment(),
        }
    }

    fn call_or_assignment(&mut self) -> Parse<()> {
        self.call_chain()?;
        if self.eat(Kind::Becomes) || self.eat(Kind::Attempt) {
            self.expression()?;
        }
        Ok(())
    }

    /// The strings in parentheses after `debug` or `once`, if any.
    pub(super) fn keys(&mut self) -> Parse<()> {
        let has_keys = self.at(Kind::OpenParen)
            && matches!(self.peek(1), Kind::String | Kind::CloseParen)
            && self.peek(3) != Kind::Dot;
        if has_keys {
            self.bracketed(|parser| parser.expect(Kind::String, "a string"))?;
        }
        Ok(())
    }

    /// An `inspect` instruction or expression.
    pub(super) fn multi_branch(&mut self, branch: fn(&mut Self) -> Parse<()>) -> Parse<()> {
        self.advance();
        self.enclosed(|parser| {
            parser.expression()?;
            while parser.eat(Kind::When) {
                if !parser.at(Kind::Then) {
                    parser.list(Self::choice)?;
                }
                parser.expect(Kind::Then, "`then`")?;
                branch(parser)?;
            }
            if parser.eat(Kind::Else) {
                branch(parser)?;
            }
            parser.end()
        })
    }

    fn choice(&mut self) -> Parse<()> {
        self.expression()?;
        if self.eat(Kind::DotDot) {
            self.expression()?;
        }
        Ok(())
    }

    fn loop_instruction(&mut self) -> Parse<()> {
        if self.at(Kind::Across) {
            self.across_iteration()?;
        }
        if self.eat(Kind::From) {
            self.skip_compound()?;
        }
        self.loop_invariant()?;
        self.loop_variant()?;
        if self.eat(Kind::Until) {
            self.expression()?;
        }
        self.expect(Kind::Loop, "`loop`")?;
        self.skip_compound()?;
        self.loop_variant()?;
        self.end()
    }

    pub(super) fn loop_invariant(&mut self) -> Parse<()> {
        if self.eat(Kind::Invariant) {
            self.skip_clauses()
        } else {
            Ok(())
        }
    }

    pub(super) fn loop_variant(&mut self) -> Parse<()> {
        if self.eat(Kind::Variant) {
            self.skip_clauses()
        } else {
            Ok(())
        }
    }
}

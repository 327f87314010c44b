//! Loops and quantifiers.

use super::{Parse, Parser};
use crate::syntax::ast::{
    Clause, Expr, ExprKind, InstructionKind, Iteration, IterationForm, Loop, Quantifier,
};
use crate::syntax::token::Kind;

impl Parser<'_> {
    pub(super) fn loop_instruction(&mut self) -> Parse<InstructionKind> {
        let iteration = self
            .at(Kind::Across)
            .then(|| self.across_iteration())
            .transpose()?;
        let initialization = self.after(Kind::From, Self::compound)?.unwrap_or_default();
        let invariant = self.clauses_after(Kind::Invariant)?;
        // Old code has the variant here.
        let early_variant = self.variant()?;
        let exit = self.after(Kind::Until, Self::expression)?;
        self.expect(Kind::Loop, "`loop`")?;
        let body = self.compound()?;
        let variant = self.variant()?.or(early_variant);
        self.end()?;
        Ok(InstructionKind::Loop(Box::new(Loop {
            iteration,
            initialization,
            invariant,
            exit,
            body,
            variant,
        })))
    }

    pub(super) fn symbolic_loop(&mut self) -> Parse<InstructionKind> {
        let iteration = Some(self.symbolic_iteration()?);
        let body = self.compound()?;
        self.expect(Kind::CloseLoop, "`⟲`")?;
        Ok(InstructionKind::Loop(Box::new(Loop {
            iteration,
            body,
            ..Loop::default()
        })))
    }

    pub(super) fn across(&mut self) -> Parse<ExprKind> {
        let iteration = self.across_iteration()?;
        let invariant = self.clauses_after(Kind::Invariant)?;
        let exit = self.after(Kind::Until, Self::expression)?;
        let is_universal = self.eat(Kind::All);
        if !is_universal {
            self.expect(Kind::Some, "`all` or `some`")?;
        }
        let body = self.expression()?;
        self.skip_semicolons();
        let variant = self.variant()?;
        self.end()?;
        Ok(ExprKind::Quantifier(Box::new(Quantifier {
            is_universal,
            iteration,
            invariant,
            exit,
            body,
            variant,
        })))
    }

    pub(super) fn symbolic_quantifier(&mut self) -> Parse<Expr> {
        let first = self.next;
        let quantifier = Quantifier {
            is_universal: self.at(Kind::ForAll),
            iteration: self.symbolic_iteration()?,
            invariant: Vec::new(),
            exit: None,
            body: self.expression()?,
            variant: None,
        };
        Ok(self.node(first, || ExprKind::Quantifier(Box::new(quantifier))))
    }

    /// `across d as x`
    fn across_iteration(&mut self) -> Parse<Iteration> {
        self.advance();
        let domain = self.expression()?;
        let form = if self.eat(Kind::Is) {
            IterationForm::Item
        } else {
            self.expect(Kind::As, "`as` or `is`")?;
            IterationForm::As
        };
        Ok(Iteration {
            form,
            variable: self.name()?.name,
            domain,
        })
    }

    /// `∀ x: d ¦`, and the same after `∃` or `⟳`.
    fn symbolic_iteration(&mut self) -> Parse<Iteration> {
        self.advance();
        let variable = self.name()?.name;
        self.expect(Kind::Colon, "`:`")?;
        let domain = self.enclosed(Self::expression)?;
        self.expect(Kind::Bar, "`¦`")?;
        Ok(Iteration {
            form: IterationForm::Item,
            variable,
            domain,
        })
    }

    fn variant(&mut self) -> Parse<Option<Clause>> {
        Ok(self.clauses_after(Kind::Variant)?.into_iter().next())
    }
}

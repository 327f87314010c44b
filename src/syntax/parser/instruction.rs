//! Instructions.

use super::{Parse, Parser};
use crate::syntax::ast::{Choice, Expr, ExprKind, Inspect, Instruction, InstructionKind};
use crate::syntax::token::Kind;

impl Parser<'_> {
    pub(super) fn compound(&mut self) -> Parse<Vec<Instruction>> {
        let mut instructions = Vec::new();
        loop {
            self.skip_semicolons();
            if !self.at_instruction() {
                instructions.shrink_to_fit();
                return Ok(instructions);
            }
            let first = self.next;
            let kind = self.nested(|parser| parser.unless_too_large(Self::instruction))?;
            if !self.is_discarding {
                let span = self.span_from(first);
                instructions.push(match kind {
                    Some(kind) => Instruction { kind, span },
                    None => Instruction::opaque("an instruction of this size", span),
                });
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

    fn instruction(&mut self) -> Parse<InstructionKind> {
        match self.kind() {
            Kind::Create | Kind::Bang => self.creation(),
            Kind::If => self.branches(),
            Kind::Inspect => self
                .multi_branch(Self::compound)
                .map(InstructionKind::Inspect),
            Kind::From => self.loop_instruction(),
            Kind::Across if self.at_prefix_keyword(Kind::Across) => self.loop_instruction(),
            Kind::OpenLoop => self.symbolic_loop(),
            Kind::Check => self.check(),
            Kind::Debug => self.debug(),
            Kind::Separate => self.separate(),
            Kind::Retry => {
                self.advance();
                Ok(InstructionKind::Retry)
            }
            _ => self.call_or_assignment(),
        }
    }

    fn call_or_assignment(&mut self) -> Parse<InstructionKind> {
        self.note_target();
        let target = self.nested(Self::call_chain)?;
        Ok(
            if let Some(value) = self.after(Kind::Becomes, Self::expression)? {
                InstructionKind::Assign { target, value }
            } else if let Some(value) = self.after(Kind::Attempt, Self::expression)? {
                InstructionKind::AssignAttempt { target, value }
            } else {
                InstructionKind::Call(target)
            },
        )
    }

    /// `create {T} x.make (a)`, and the old `!T! x.make (a)`.
    fn creation(&mut self) -> Parse<InstructionKind> {
        let ty = if self.eat(Kind::Bang) {
            let ty = (!self.at(Kind::Bang)).then(|| self.ty()).transpose()?;
            self.expect(Kind::Bang, "`!`")?;
            ty
        } else {
            self.create_keyword()?;
            self.optional_braced_type()?
        };
        self.note_target();
        let target = self.variable()?;
        let (name, arguments) = self.creation_call()?;
        Ok(InstructionKind::Create {
            ty,
            target,
            name,
            arguments,
        })
    }

    /// `Result` or a bare name.
    fn variable(&mut self) -> Parse<Expr> {
        let first = self.next;
        let kind = if self.eat(Kind::Result) {
            ExprKind::Result
        } else {
            ExprKind::Call {
                target: None,
                name: self.name()?,
                arguments: Vec::new(),
            }
        };
        Ok(self.node(first, || kind))
    }

    /// An `if` instruction.
    fn branches(&mut self) -> Parse<InstructionKind> {
        let mut branches = Vec::new();
        let mut keyword = Kind::If;
        while let Some(condition) = self.after(keyword, Self::expression)? {
            self.expect(Kind::Then, "`then`")?;
            let body = self.compound()?;
            if !self.is_discarding {
                branches.push((condition, body));
            }
            keyword = Kind::Elseif;
        }
        let otherwise = self.after(Kind::Else, Self::compound)?.unwrap_or_default();
        self.end()?;
        Ok(InstructionKind::If {
            branches,
            otherwise,
        })
    }

    /// An `inspect` instruction or expression.
    pub(super) fn multi_branch<B>(
        &mut self,
        branch: fn(&mut Self) -> Parse<B>,
    ) -> Parse<Box<Inspect<B>>> {
        self.advance();
        self.enclosed(|parser| {
            let value = parser.expression()?;
            let mut branches = Vec::new();
            while parser.eat(Kind::When) {
                let choices = match parser.kind() {
                    Kind::Then => Vec::new(),
                    _ => parser.list(Self::choice)?,
                };
                parser.expect(Kind::Then, "`then`")?;
                let body = branch(parser)?;
                if !parser.is_discarding {
                    branches.push((choices, body));
                }
            }
            let otherwise = parser.after(Kind::Else, branch)?;
            parser.end()?;
            Ok(Box::new(Inspect {
                value,
                branches,
                otherwise,
            }))
        })
    }

    fn choice(&mut self) -> Parse<Choice> {
        Ok(Choice {
            lower: self.expression()?,
            upper: self.after(Kind::DotDot, Self::expression)?,
        })
    }

    fn check(&mut self) -> Parse<InstructionKind> {
        let clauses = self.clauses_after(Kind::Check)?;
        let then = self.after(Kind::Then, Self::compound)?;
        self.end()?;
        Ok(InstructionKind::Check { clauses, then })
    }

    fn debug(&mut self) -> Parse<InstructionKind> {
        self.advance();
        self.keys()?;
        let body = self.compound()?;
        self.end()?;
        Ok(InstructionKind::Debug(body))
    }

    fn separate(&mut self) -> Parse<InstructionKind> {
        self.advance();
        let arguments = self.list(|parser| {
            let value = parser.expression()?;
            parser.expect(Kind::As, "`as`")?;
            Ok((value, parser.name()?.name))
        })?;
        self.expect(Kind::Do, "`do`")?;
        let body = self.compound()?;
        self.end()?;
        Ok(InstructionKind::Separate { arguments, body })
    }
}

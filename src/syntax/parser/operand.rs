//! The expressions that operators and calls apply to.

use super::{Parse, Parser};
use crate::syntax::ast::{Expr, ExprKind, Ident, TypeKind};
use crate::syntax::token::Kind;
use crate::syntax::{SyntaxError, literal};

impl Parser<'_> {
    pub(super) fn starts_expression(&self, index: usize) -> bool {
        match self.kind_at(index) {
            Kind::Agent
            | Kind::Create
            | Kind::Current
            | Kind::If
            | Kind::Inspect
            | Kind::Not
            | Kind::Old
            | Kind::Precursor
            | Kind::Result
            | Kind::Void
            | Kind::OpenParen
            | Kind::OpenBracket
            | Kind::OpenBrace
            | Kind::OpenArray
            | Kind::Dollar
            | Kind::ForAll
            | Kind::Exists
            | Kind::Sign
            | Kind::FreeOperator => true,
            Kind::Once => match self.kind_at(index + 1) {
                Kind::OpenBrace => self.kind_at(index + 4) == Kind::String,
                next => next == Kind::String,
            },
            // The old `feature {T}.f`.
            Kind::Feature => {
                self.kind_at(index + 1) == Kind::OpenBrace && self.kind_at(index + 4) == Kind::Dot
            }
            kind => kind.is_name() || kind.is_constant(),
        }
    }

    pub(super) fn operand(&mut self) -> Parse<Expr> {
        let first = self.next;
        let kind = match self.kind() {
            Kind::Across if self.at_prefix_keyword(Kind::Across) => self.enclosed(Self::across)?,
            Kind::Strip if self.peek(1) == Kind::OpenParen => {
                self.advance();
                self.discard(Self::arguments)?;
                ExprKind::Other("strip")
            }
            kind if kind.is_name() => {
                let (name, arguments) = self.call()?;
                ExprKind::Call {
                    target: None,
                    name,
                    arguments,
                }
            }
            kind if kind.is_constant() => return self.constant(),
            Kind::OpenParen => self.parenthesized()?.kind,
            Kind::Current => self.word(ExprKind::Current),
            Kind::Result => self.word(ExprKind::Result),
            Kind::Void => self.word(ExprKind::Void),
            Kind::OpenBracket => ExprKind::Tuple(self.bracketed(Self::expression)?),
            Kind::OpenArray => ExprKind::Array(self.bracketed(Self::expression)?),
            Kind::OpenBrace => self.typed_operand()?,
            Kind::Once if self.starts_expression(first) => self.once_string()?,
            Kind::Feature if self.starts_expression(first) => {
                self.advance();
                self.nested(Self::operand)?.kind
            }
            Kind::Create => {
                self.create_keyword()?;
                let ty = self.braced_type()?;
                let (name, arguments) = self.creation_call()?;
                ExprKind::Create {
                    ty,
                    name,
                    arguments,
                }
            }
            Kind::If => self.enclosed(Self::conditional)?,
            Kind::Inspect => ExprKind::Inspect(self.multi_branch(Self::expression)?),
            Kind::Agent => self.agent()?,
            Kind::Precursor => self.precursor()?,
            Kind::Dollar => {
                self.advance();
                ExprKind::Address(Box::new(self.nested(Self::operand)?))
            }
            Kind::FreeOperator if self.at_cursor() => {
                self.advance();
                ExprKind::CursorOf(self.name()?.name)
            }
            _ => return Err(self.expected("an expression")),
        };
        Ok(Expr {
            kind,
            span: self.span_from(first),
        })
    }

    fn word(&mut self, kind: ExprKind) -> ExprKind {
        self.advance();
        kind
    }

    fn parenthesized(&mut self) -> Parse<Expr> {
        self.advance();
        let inner = self.enclosed(Self::expression)?;
        self.expect(Kind::CloseParen, "`)`")?;
        Ok(inner)
    }

    fn precursor(&mut self) -> Parse<ExprKind> {
        self.advance();
        // `{T}.f` on a line of its own is the next instruction.
        let is_static_call = self.starts_line(self.next) && self.peek(3) == Kind::Dot;
        let mut parent = None;
        if !is_static_call && let Some(ty) = self.optional_braced_type()? {
            let TypeKind::Named { name, .. } = ty.kind else {
                let message = "expected a class name, found an anchored type".to_owned();
                return Err(SyntaxError {
                    span: ty.span,
                    message,
                });
            };
            parent = Some(name);
        }
        Ok(ExprKind::Precursor {
            parent,
            arguments: self.arguments()?,
        })
    }

    /// `once "x"` or `once {T} "x"`.
    fn once_string(&mut self) -> Parse<ExprKind> {
        self.advance();
        let ty = self.optional_braced_type()?;
        let first = self.next;
        let string = ExprKind::OnceString(self.string("a string")?);
        Ok(match ty {
            Some(ty) => ExprKind::Typed {
                ty,
                value: Box::new(self.node(first, || string)),
            },
            None => string,
        })
    }

    fn constant(&mut self) -> Parse<Expr> {
        let first = self.next;
        let text = self.text_at(first);
        let kind = match self.kind() {
            // The other constants are cheap, and can be out of range.
            Kind::String | Kind::Real if self.is_discarding => ExprKind::Void,
            Kind::True => ExprKind::Bool(true),
            Kind::False => ExprKind::Bool(false),
            Kind::Integer => ExprKind::Integer(
                literal::integer(text)
                    .ok_or_else(|| self.expected("an integer of at most 127 bits"))?,
            ),
            Kind::Real => ExprKind::Real(text.into()),
            Kind::Bits => ExprKind::Other("bit constant"),
            Kind::Character => ExprKind::Character(
                literal::character(&text[1..])
                    .ok_or_else(|| self.expected("a character"))?
                    .0,
            ),
            Kind::String => ExprKind::String(literal::string(text).into()),
            _ => return Err(self.expected("a constant")),
        };
        self.advance();
        Ok(self.node(first, || kind))
    }

    fn signed_constant(&mut self) -> Parse<Expr> {
        if self.at(Kind::Sign) {
            self.prefixed(Self::constant)
        } else {
            self.constant()
        }
    }

    /// A constant with its sign and its type, if it has them.
    pub(super) fn manifest_constant(&mut self) -> Parse<Expr> {
        if self.at(Kind::OpenBrace) {
            self.nested(Self::operand)
        } else {
            self.signed_constant()
        }
    }

    /// `{T}`, alone or before a call or a manifest value.
    fn typed_operand(&mut self) -> Parse<ExprKind> {
        let ty = self.braced_type()?;
        if self.eat(Kind::Dot) {
            let (name, arguments) = self.call()?;
            return Ok(ExprKind::StaticCall {
                ty,
                name,
                arguments,
            });
        }
        let value = match self.kind() {
            Kind::OpenBracket | Kind::OpenArray if !self.at_next_clause() => {
                self.nested(Self::operand)?
            }
            Kind::Sign if self.peek(1).is_constant() => self.nested(Self::signed_constant)?,
            kind if kind.is_constant() => self.nested(Self::constant)?,
            _ => return Ok(ExprKind::TypeObject(ty)),
        };
        Ok(ExprKind::Typed {
            ty,
            value: Box::new(value),
        })
    }

    /// `create`, with the `<NONE>` that asks for a passive region.
    pub(super) fn create_keyword(&mut self) -> Parse<()> {
        self.advance();
        if self.at_word("<") {
            self.advance();
            self.class_name()?;
            if !self.at_word(">") {
                return Err(self.expected("`>`"));
            }
            self.advance();
        }
        Ok(())
    }

    /// `.make (x)`, if it is there.
    pub(super) fn creation_call(&mut self) -> Parse<(Option<Ident>, Vec<Expr>)> {
        let (name, arguments) = self.after(Kind::Dot, Self::call)?.unzip();
        Ok((name, arguments.unwrap_or_default()))
    }

    /// From `if` or `elseif` to `end`.
    fn conditional(&mut self) -> Parse<ExprKind> {
        self.advance();
        let condition = Box::new(self.expression()?);
        self.expect(Kind::Then, "`then`")?;
        let then = Box::new(self.expression()?);
        let otherwise = Box::new(if self.at(Kind::Elseif) {
            let first = self.next;
            let kind = self.nested(Self::conditional)?;
            self.node(first, || kind)
        } else {
            self.expect(Kind::Else, "`elseif` or `else`")?;
            let otherwise = self.expression()?;
            self.end()?;
            otherwise
        });
        Ok(ExprKind::If {
            condition,
            then,
            otherwise,
        })
    }
}

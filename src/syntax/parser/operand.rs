//! The expressions that operators and calls apply to.

use super::{Parse, Parser};
use crate::syntax::ast::{Expr, ExprKind, IterationForm, Name, Quantifier, Type};
use crate::syntax::literal;
use crate::syntax::token::Kind;

/// What an `across`, `∀`, `∃` or `⟳` runs over.
pub(super) struct Iteration {
    form: IterationForm,
    variable: Name,
    domain: Expr,
}

impl Iteration {
    fn quantify(self, is_universal: bool, body: Expr) -> ExprKind {
        let Self {
            form,
            variable,
            domain,
        } = self;
        ExprKind::Quantifier(Box::new(Quantifier {
            is_universal,
            form,
            variable,
            domain,
            body,
        }))
    }
}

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
            Kind::Strip if self.peek(1) == Kind::OpenParen => self.opaque_call("strip")?,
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
            Kind::Once | Kind::Feature if self.starts_expression(first) => {
                self.advance();
                self.nested(Self::operand)?.kind
            }
            Kind::Create => {
                self.create_keyword()?;
                let ty = self.braced_type()?;
                self.creation_call(Some(ty))?
            }
            Kind::If => self.enclosed(Self::conditional)?,
            Kind::Inspect => {
                self.discard(|parser| {
                    parser.multi_branch(|parser| parser.discard(Self::expression))
                })?;
                ExprKind::Other("inspect")
            }
            Kind::Agent => self.agent()?,
            Kind::Precursor => self.opaque_call("Precursor")?,
            Kind::Dollar => {
                self.advance();
                self.discard(|parser| parser.nested(Self::operand))?;
                ExprKind::Other("$")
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

    fn opaque_call(&mut self, name: &'static str) -> Parse<ExprKind> {
        self.advance();
        self.discard(Self::optional_braced_type)?;
        self.discard(Self::arguments)?;
        Ok(ExprKind::Other(name))
    }

    fn constant(&mut self) -> Parse<Expr> {
        let first = self.next;
        let text = self.text_at(first);
        let kind = match self.kind() {
            kind if kind.is_constant() && self.is_discarding => ExprKind::Void,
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

    pub(super) fn creation_call(&mut self, ty: Option<Type>) -> Parse<ExprKind> {
        let (name, arguments) = self
            .eat(Kind::Dot)
            .then(|| self.call())
            .transpose()?
            .unzip();
        Ok(ExprKind::Create {
            ty,
            name,
            arguments: arguments.unwrap_or_default(),
        })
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

    /// `across d as x`
    pub(super) fn across_iteration(&mut self) -> Parse<Iteration> {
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
    pub(super) fn symbolic_iteration(&mut self) -> Parse<Iteration> {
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

    pub(super) fn symbolic_quantifier(&mut self) -> Parse<Expr> {
        let first = self.next;
        let is_universal = self.at(Kind::ForAll);
        let iteration = self.symbolic_iteration()?;
        let body = self.expression()?;
        Ok(self.node(first, || iteration.quantify(is_universal, body)))
    }

    fn across(&mut self) -> Parse<ExprKind> {
        let iteration = self.across_iteration()?;
        self.loop_invariant()?;
        let stops_early = self.eat(Kind::Until);
        if stops_early {
            self.discard(Self::expression)?;
        }
        let is_universal = self.eat(Kind::All);
        if !is_universal {
            self.expect(Kind::Some, "`all` or `some`")?;
        }
        let body = self.expression()?;
        self.skip_semicolons();
        self.loop_variant()?;
        self.end()?;
        Ok(if stops_early {
            ExprKind::Other("across with until")
        } else {
            iteration.quantify(is_universal, body)
        })
    }
}

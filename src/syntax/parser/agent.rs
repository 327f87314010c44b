//! Call agents and inline agents.

use super::feature::unnamed_feature;
use super::routine::Tree;
use super::{Parse, Parser};
use crate::syntax::ast::{Agent, AgentRoutine, AgentTarget, Expr, ExprKind};
use crate::syntax::token::Kind;

impl Parser<'_> {
    pub(super) fn agent(&mut self) -> Parse<ExprKind> {
        let is_inline = self.is_inline_agent(self.next);
        self.advance();
        let routine = self.nested(if is_inline {
            Self::inline_routine
        } else {
            Self::called_routine
        })?;
        let has_actuals = self.continues_with(Kind::OpenParen);
        let actuals = has_actuals
            .then(|| self.bracketed(Self::agent_actual))
            .transpose()?;
        Ok(ExprKind::Agent(Box::new(Agent { routine, actuals })))
    }

    pub(super) fn is_inline_agent(&self, index: usize) -> bool {
        self.kind_at(index) == Kind::Agent
            && match self.kind_at(index + 1) {
                Kind::OpenParen => {
                    self.is_label_list(index + 2) || self.kind_at(index + 2) == Kind::CloseParen
                }
                kind => kind == Kind::Colon || kind.opens_routine() || self.is_notes(index + 1),
            }
    }

    fn inline_routine(&mut self) -> Parse<AgentRoutine> {
        let first = self.next - 1;
        let mut feature = unnamed_feature(self.span_from(first));
        self.enclosed(|parser| {
            parser.signature(&mut feature)?;
            parser.eat(Kind::Is);
            parser.notes(&mut feature.notes)?;
            parser.routine(&mut feature, Tree::Now)
        })?;
        feature.span = self.span_from(first);
        Ok(AgentRoutine::Inline(feature))
    }

    fn called_routine(&mut self) -> Parse<AgentRoutine> {
        let target = if self.kind().is_name() && self.peek(1) != Kind::Dot {
            AgentTarget::Current
        } else {
            let target = match self.kind() {
                Kind::OpenBrace => AgentTarget::Open(self.braced_type()?),
                _ => AgentTarget::Closed(self.nested(Self::agent_target)?),
            };
            self.expect(Kind::Dot, "`.` and the feature of the agent")?;
            target
        };
        Ok(AgentRoutine::Call {
            target,
            name: self.name()?,
        })
    }

    /// All of `a.b.f` but the last name.
    fn agent_target(&mut self) -> Parse<Expr> {
        let first = self.next;
        let mut target = self.operand()?;
        while self.at(Kind::Dot) && self.peek(2) == Kind::Dot {
            self.advance();
            self.deepen()?;
            let name = self.name()?;
            target = self.node(first, || ExprKind::Call {
                target: Some(Box::new(target)),
                name,
                arguments: Vec::new(),
            });
        }
        Ok(target)
    }

    /// `None` for `?` and `{T} ?`.
    fn agent_actual(&mut self) -> Parse<Option<Expr>> {
        let first = self.next;
        let is_typed = self.at(Kind::OpenBrace) && !self.is_label(first + 1);
        if is_typed {
            self.discard(Self::braced_type)?;
        }
        if self.eat(Kind::Question) {
            return Ok(None);
        }
        self.next = first;
        self.expression().map(Some)
    }
}

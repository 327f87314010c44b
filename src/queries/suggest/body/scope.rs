//! Quotes the expressions of a body in terms of the audited routine's arguments and state.

use crate::classes::{FeatureId, Type};
use crate::contracts::changes_state;
use crate::queries::suggest::expression::{Expression, Infix, Precedence};
use crate::syntax::ast::{self, Operator, Span};
use crate::syntax::parse_expression;
use crate::typed::{
    Callee, Creation, Creator, Expr, ExprKind, Implementation, Instruction, InstructionKind,
    Program, Slot, Target, Writable,
};

const MAX_LENGTH: usize = 160;

/// What the variables of one routine stand for.
#[derive(Clone)]
pub(super) struct Scope<'l> {
    pub program: &'l Program<'l>,
    pub routine: FeatureId,
    values: Vec<(Writable, Expression)>,
    /// The expressions that stand for the item of a loop.
    pub items: Vec<Span>,
}

fn empty_string() -> Expression {
    Expression::Stateless("\"\"".to_owned(), Precedence::Primary)
}

fn entity(expr: &Expr) -> Option<Writable> {
    match expr.kind {
        ExprKind::Result => Some(Writable::Result),
        ExprKind::Variable(slot) => Some(Writable::Variable(slot)),
        _ => None,
    }
}

fn precedence(text: &str) -> Option<Precedence> {
    Some(match parse_expression(text).ok()?.kind {
        _ if is_parenthesised(text) => Precedence::Primary,
        ast::ExprKind::Binary { operator, .. } => match operator.text() {
            "+" | "-" | "*" | "//" | "\\\\" | "/" => Precedence::Sum,
            "=" | "/=" | "~" | "/~" | "<" | "<=" | ">" | ">=" => Precedence::Comparison,
            _ => Precedence::Implication,
        },
        ast::ExprKind::Unary {
            operator: Operator::Not,
            ..
        } => Precedence::Unary,
        ast::ExprKind::Unary { .. }
        | ast::ExprKind::ObjectTest { .. }
        | ast::ExprKind::Create { .. }
        | ast::ExprKind::Quantifier(_)
        | ast::ExprKind::If { .. } => Precedence::Comparison,
        ast::ExprKind::Integer(_) | ast::ExprKind::Real(_) if text.starts_with('-') => {
            Precedence::Unary
        }
        _ => Precedence::Primary,
    })
}

fn is_parenthesised(text: &str) -> bool {
    let inner = text
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'));
    inner.is_some_and(|inner| parse_expression(inner).is_ok())
}

impl<'l> Scope<'l> {
    /// `None` if the routine has no body of its author's.
    pub fn of(
        program: &'l Program<'l>,
        routine: FeatureId,
        arguments: impl IntoIterator<Item = Option<Expression>>,
    ) -> Option<Scope<'l>> {
        let feature = program.library.feature(routine);
        let known = |(slot, value): (usize, Option<Expression>)| {
            Some((Writable::Variable(Slot(slot)), value?))
        };
        (!feature.is_deferred && !program.library.is_standard(feature.version.class)).then(|| {
            Scope {
                program,
                routine,
                values: arguments
                    .into_iter()
                    .enumerate()
                    .filter_map(known)
                    .collect(),
                items: Vec::new(),
            }
        })
    }

    pub fn body(&self) -> &'l Implementation {
        &self
            .program
            .implementation(self.program.library.feature(self.routine).version)
            .tree
    }

    pub fn value(&self, entity: Writable) -> Option<&Expression> {
        let known = self.values.iter().find(|(known, _)| *known == entity);
        known.map(|(_, value)| value)
    }

    pub fn set(&mut self, entity: Writable, value: Option<Expression>) {
        self.values.retain(|(known, _)| *known != entity);
        self.values.extend(value.map(|value| (entity, value)));
    }

    /// Follows what the instruction does to an entity, and gives the value if it has built one.
    pub fn execute<'i>(&mut self, instruction: &'i Instruction) -> Option<(Expression, &'i Type)> {
        let (target, value, ty) = match &instruction.kind {
            InstructionKind::Assign(target, value) => {
                self.set(*target, self.quoted(value));
                return None;
            }
            InstructionKind::Create(target, creation) => {
                (*target, self.created(*target, creation), &creation.ty.ty)
            }
            InstructionKind::Call(command) => {
                let target = command.call()?.target.value()?;
                (entity(target)?, self.appended(target, command), &target.ty)
            }
            _ => return None,
        };
        let is_argument =
            matches!(target, Writable::Variable(slot) if !self.body().locals.contains(&slot));
        if !is_argument {
            self.set(target, value.clone());
        }
        Some((value?, ty))
    }

    fn created(&self, target: Writable, creation: &Creation) -> Option<Expression> {
        let library = &self.program.library;
        let Creator::Procedure(procedure) = creation.creator else {
            return None;
        };
        if creation.ty.ty.string().is_some() {
            return match &creation.arguments[..] {
                [source] if source.ty.string().is_some() => self.quoted(source),
                [] | [_] => Some(empty_string()),
                _ => None,
            };
        }
        let version = library.feature(self.routine).version;
        let written = match (&creation.ty.text, target) {
            (Some(written), _) => written,
            (None, Writable::Result) if !library.is_standard(procedure.class) => {
                library.syntax(version).result.as_ref()?
            }
            _ => return None,
        };
        let ty = library.text(version.text).place(written.span).phrase();
        let head = format!(
            "{{{}}}.{}",
            ty.trim_start_matches("detachable "),
            library.feature(procedure).name
        );
        let arguments = creation
            .arguments
            .iter()
            .map(|argument| self.quoted(argument));
        Some(Expression::Creation(
            head,
            arguments.collect::<Option<_>>()?,
        ))
    }

    /// The string after one of the standard commands that append to it.
    fn appended(&self, target: &Expr, command: &Expr) -> Option<Expression> {
        let (call, start) = (command.call()?, self.value(entity(target)?)?);
        let (Callee::Feature(callee), [piece]) = (call.callee, &call.arguments[..]) else {
            return None;
        };
        let appends = target.ty.string().is_some()
            && self
                .program
                .library
                .feature(callee)
                .name
                .starts_with("append");
        let value = self.quoted(piece).filter(|_| appends)?;
        let text = if piece.ty.string().is_some() {
            value
        } else {
            value.call("out", &[])
        };
        Some(if *start == empty_string() {
            text
        } else {
            start.infix(Infix::Plus, &text)
        })
    }

    fn is_pure(&self, part: &Expr) -> bool {
        match &part.kind {
            ExprKind::Agent(_) | ExprKind::Error(_) | ExprKind::Old(_) => false,
            ExprKind::Create(creation) => matches!(creation.creator, Creator::Mml(_)),
            ExprKind::Call(call) => match call.callee {
                Callee::Feature(callee) => !changes_state(self.program, callee),
                callee => !matches!(callee, Callee::Precursor(_)),
            },
            _ => true,
        }
    }

    fn reads_state(&self, part: &Expr) -> bool {
        let library = &self.program.library;
        let is_constant = |callee| matches!(callee, Callee::Feature(own) if matches!(library.version(own).body, ast::Body::Constant(_)));
        part.call().is_some_and(|call| match &call.target {
            Target::Current => !is_constant(call.callee),
            Target::Value(target) => target.ty.is_reference(),
            Target::Type(_) => false,
        })
    }

    /// The text, with each variable of the routine replaced by what it stands for.
    pub fn quoted(&self, expr: &Expr) -> Option<Expression> {
        if let Some(operand) = expr.negated().filter(|operand| operand.span != expr.span) {
            return self.quoted(operand).map(|operand| operand.negated());
        }
        let version = self.program.library.feature(self.routine).version;
        let place = self.program.library.text(version.text).place(expr.span);
        let arity = self.program.library.syntax(version).arguments.len();
        let mut reads_state = expr.descendants().any(|part| self.reads_state(part));
        let mut replacements: Vec<(Span, String)> = Vec::new();
        for part in expr.descendants() {
            let is_replaced = |(span, _): &(Span, String)| {
                span.start <= part.span.start && part.span.end <= span.end
            };
            let value = match entity(part) {
                _ if replacements.iter().any(is_replaced) => continue,
                _ if self.items.contains(&part.span) => Expression::item(),
                _ if !self.is_pure(part) => return None,
                Some(Writable::Variable(slot))
                    if slot.0 >= arity && !self.body().locals.contains(&slot) =>
                {
                    continue;
                }
                Some(entity) => self.value(entity)?.clone(),
                None => continue,
            };
            if part.span == expr.span {
                return Some(value);
            }
            reads_state |= value.reads_state();
            replacements.push((part.span, value.operand(Precedence::Primary)));
        }
        replacements.sort_by_key(|(span, _)| std::cmp::Reverse(span.start));

        let mut text = place.text().to_owned();
        for (span, value) in replacements {
            let range = span.start.checked_sub(expr.span.start)? as usize
                ..(span.end - expr.span.start) as usize;
            text.get(range.clone())?;
            text.replace_range(range, &value);
        }
        // A line break may end a comment, or be part of a string.
        if text.contains('\n') && (text.contains("--") || text.contains('"')) {
            return None;
        }
        let text = Vec::from_iter(text.lines().map(str::trim)).join(" ");
        let precedence = precedence(&text).filter(|_| text.len() <= MAX_LENGTH)?;
        Some(match reads_state {
            true => Expression::Quoted(text, precedence),
            false => Expression::Stateless(text, precedence),
        })
    }
}

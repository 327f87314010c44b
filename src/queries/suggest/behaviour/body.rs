//! The expressions of a body that could stand in its postcondition.

use crate::builtins::Intrinsic;
use crate::classes::{FeatureId, Type};
use crate::contracts::{FeatureInClass, changes_state};
use crate::queries::suggest::expression::{Expression, Precedence};
use crate::syntax::ast::{self, Operator};
use crate::syntax::parse_expression;
use crate::typed::{
    Callee, Creator, Expr, ExprKind, InstructionKind, Program, Slot, Target, Writable,
};

/// How deep the class's own procedures are followed.
const MAX_DEPTH: usize = 2;
const MAX_LENGTH: usize = 160;

pub struct BodyTerm {
    pub value: Expression,
    pub ty: Type,
    pub is_condition: bool,
}

/// What the variables of one routine stand for, in terms of the audited routine's arguments.
struct Scope<'l> {
    program: &'l Program<'l>,
    routine: FeatureId,
    values: Vec<(Slot, Expression)>,
}

/// The values that the body assigns or passes, and the conditions that it tests, in its own order.
pub fn terms(subject: FeatureInClass) -> Vec<BodyTerm> {
    let arguments = subject.library().version(subject.id).arguments.iter();
    let arguments = arguments
        .map(|argument| Expression::Stateless(argument.name.name.to_string(), Precedence::Primary));
    let mut found = Vec::new();
    collect(
        subject.program,
        subject.id,
        arguments.map(Some).collect(),
        0,
        &mut found,
    );
    found
}

/// The attributes on whose objects the body calls a command, itself or through its class's procedures.
pub fn commanded_attributes(program: &Program, routine: FeatureId, depth: usize) -> Vec<FeatureId> {
    let (library, mut attributes) = (&program.library, Vec::new());
    for instruction in program
        .implementation(library.feature(routine).version)
        .tree
        .all_instructions()
    {
        let InstructionKind::Call(call) = &instruction.kind else {
            continue;
        };
        let in_class = |expr: &Expr| library.counterpart(routine.class, expr.own_feature()?);
        attributes.extend(call.call().and_then(|call| in_class(call.target.value()?)));
        if let Some(own) = in_class(call).filter(|_| depth < MAX_DEPTH) {
            attributes.extend(commanded_attributes(program, own, depth + 1));
        }
    }
    attributes
}

fn collect<'l>(
    program: &'l Program<'l>,
    routine: FeatureId,
    arguments: Vec<Option<Expression>>,
    depth: usize,
    found: &mut Vec<BodyTerm>,
) {
    let library = &program.library;
    let version = library.feature(routine).version;
    if library.feature(routine).is_deferred || library.is_standard(version.class) {
        return;
    }
    let values = arguments
        .into_iter()
        .enumerate()
        .filter_map(|(slot, value)| Some((Slot(slot), value?)));
    let mut scope = Scope {
        program,
        routine,
        values: values.collect(),
    };
    for instruction in program.implementation(version).tree.all_instructions() {
        let operands = match &instruction.kind {
            InstructionKind::Call(call) => call
                .call()
                .map_or(Vec::new(), |call| call.arguments.iter().collect()),
            InstructionKind::Loop(_) => Vec::new(),
            _ => instruction.operands(),
        };
        let values: Vec<Option<Expression>> = operands
            .iter()
            .map(|operand| scope.quoted(operand))
            .collect();
        for (operand, value) in operands.iter().zip(&values) {
            let is_new = |value: &&Expression| found.iter().all(|known| known.value != **value);
            let term = value.as_ref().filter(is_new).map(|value| BodyTerm {
                value: value.clone(),
                ty: operand.ty.clone(),
                is_condition: matches!(instruction.kind, InstructionKind::If { .. }),
            });
            found.extend(term);
        }
        match &instruction.kind {
            InstructionKind::Assign(Writable::Variable(local), _) => {
                scope.values.retain(|(slot, _)| slot != local);
                scope
                    .values
                    .extend(values[0].clone().map(|value| (*local, value)));
            }
            InstructionKind::Call(call) if depth < MAX_DEPTH => {
                let own = call
                    .own_feature()
                    .and_then(|own| library.counterpart(routine.class, own));
                own.into_iter()
                    .for_each(|own| collect(program, own, values.clone(), depth + 1, found));
            }
            _ => {}
        }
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

impl Scope<'_> {
    fn is_pure(&self, part: &Expr) -> bool {
        match &part.kind {
            ExprKind::Result | ExprKind::Agent(_) | ExprKind::Error(_) | ExprKind::Old(_) => false,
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
    fn quoted(&self, expr: &Expr) -> Option<Expression> {
        if let Some(call) = expr
            .call()
            .filter(|call| call.callee == Callee::Intrinsic(Intrinsic::Not))
            && let Some(operand) = call
                .target
                .value()
                .or(call.arguments.first())
                .filter(|operand| operand.span != expr.span)
        {
            return self.quoted(operand).map(|operand| operand.negated());
        }
        let version = self.program.library.feature(self.routine).version;
        let place = self.program.library.text(version.text).place(expr.span);
        let checked = self.program.implementation(version);
        let arity = self.program.library.syntax(version).arguments.len();
        let mut reads_state = expr.descendants().any(|part| self.reads_state(part));
        let mut replacements = Vec::new();
        for part in expr.descendants() {
            match part.kind {
                _ if !self.is_pure(part) => return None,
                ExprKind::Variable(slot)
                    if slot.0 < arity || checked.tree.locals.contains(&slot) =>
                {
                    let (_, value) = self.values.iter().find(|(known, _)| *known == slot)?;
                    if part.span == expr.span {
                        return Some(value.clone());
                    }
                    reads_state |= value.reads_state();
                    replacements.push((part.span, value.operand(Precedence::Primary)));
                }
                _ => {}
            }
        }
        replacements.sort_by_key(|(span, _)| std::cmp::Reverse(span.start));
        replacements.dedup();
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

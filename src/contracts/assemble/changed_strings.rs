//! Finds the strings whose content a command may change in place.

use crate::contracts::forms::{conjuncts, root, under_old};
use crate::contracts::inherited::postconditions;
use crate::contracts::lower::Lowering;
use crate::contracts::lower::expression::expression;
use crate::contracts::lower::representation::unwrapped;
use crate::contracts::lower::site::evaluate;
use crate::contracts::lower::value::{Env, Time, Value};
use crate::contracts::{FeatureKind, Guesses};
use crate::logic::Term;
use crate::typed::{Clause, Equality, Expr, ExprKind};

fn is_string_path(expr: &Expr) -> bool {
    expr.ty.string().is_some()
        && expr.is_same_path(expr)
        && expr
            .call()
            .and_then(|call| call.target.value())
            .is_none_or(|target| target.ty.string().is_none())
}

/// The strings whose content the expression reads in the new state. `=` reads none.
fn contents_read<'e>(expr: &'e Expr, is_identity: bool, read: &mut Vec<&'e Expr>) {
    match &expr.kind {
        // `old name` is an object, and what is read of it afterwards is its new content.
        ExprKind::Old(former) => {
            read.extend((!is_identity && is_string_path(former)).then_some(&**former))
        }
        _ if is_string_path(expr) => read.extend((!is_identity).then_some(expr)),
        ExprKind::Call(call)
            if expr.ty.string().is_some()
                && !is_identity
                && call
                    .target
                    .value()
                    .is_none_or(|target| target.ty.string().is_none()) =>
        {
            read.push(expr)
        }
        kind => {
            let is_identity = matches!(
                kind,
                ExprKind::Equal(Equality::Identity, _) | ExprKind::ObjectTest(_)
            );
            expr.children()
                .into_iter()
                .for_each(|child| contents_read(child, is_identity, read));
        }
    }
}

/// The string that an object test's local stands for, or else the string itself.
fn tested<'e>(string: &'e Expr, clauses: &'e [Clause]) -> &'e Expr {
    let mut parts = clauses.iter().flat_map(|clause| clause.expr.descendants());
    let value = parts.find_map(|part| match (&part.kind, &string.kind) {
        (ExprKind::ObjectTest(test), ExprKind::Variable(slot)) if test.local == Some(*slot) => {
            Some(under_old(&test.value).unwrap_or(&test.value))
        }
        _ => None,
    });
    value
        .filter(|value| is_string_path(value))
        .unwrap_or(string)
}

/// An argument changes if a query of it occurs under `old`: to pass it there says nothing. An attribute may get a new string instead, unless it is said to stay.
fn is_meant_to_change(string: &Expr, clauses: &[Clause]) -> bool {
    let is_former = |expr: &Expr| under_old(expr).is_some_and(|old| old.is_same_path(string));
    if let ExprKind::Variable(_) = string.kind {
        let mut olds = clauses
            .iter()
            .flat_map(|clause| clause.expr.descendants())
            .filter_map(under_old);
        let is_read = |part: &Expr| {
            let is_string_operation = matches!(
                part.kind,
                ExprKind::Equal(..) | ExprKind::Convert(..) | ExprKind::Create(_)
            ) || part
                .call()
                .and_then(|call| call.target.value())
                .is_some_and(|target| target.ty.string().is_some());
            is_string_operation
                && part
                    .children()
                    .iter()
                    .any(|operand| operand.is_same_path(string))
        };
        return olds.any(|old| old.is_same_path(string) || old.descendants().any(is_read));
    }
    clauses
        .iter()
        .flat_map(|clause| conjuncts(&clause.expr))
        .any(|clause| match &clause.kind {
            ExprKind::Equal(Equality::Identity, sides) => {
                sides.iter().any(is_former) && sides.iter().any(|side| side.is_same_path(string))
            }
            _ => false,
        })
}

/// The strings that some declaration means to change. Another may be the one that reads their content.
fn meant_to_change(cx: &mut Lowering, arguments: &[Value]) -> Vec<Term> {
    let mut meant = Vec::new();
    for (declaration, clauses) in postconditions(cx.program, cx.subject.id) {
        let mut env = cx.subject_env(declaration, arguments, Time::Before);
        let parts = clauses.iter().flat_map(|clause| clause.expr.descendants());
        for string in parts.filter(|part| is_string_path(part) && is_meant_to_change(part, clauses))
        {
            meant.extend(term_of(cx, string, &mut env));
        }
    }
    meant
}

fn term_of<'l>(cx: &mut Lowering<'l>, string: &'l Expr, env: &mut Env<'l>) -> Option<Term> {
    evaluate(cx, |cx| expression(cx, string, env))
        .ok()
        .map(|(value, _)| value.term)
}

pub(super) fn find(cx: &mut Lowering, arguments: &[Value]) {
    let is_unborn = cx.subject.kind == FeatureKind::Creation;
    let mut changed: Vec<Value> = Vec::new();
    let meant = meant_to_change(cx, arguments);
    for (declaration, clauses) in postconditions(cx.program, cx.subject.id) {
        let mut env = cx.subject_env(declaration, arguments, Time::Before);
        let mut read = Vec::new();
        clauses
            .iter()
            .for_each(|clause| contents_read(&clause.expr, false, &mut read));
        read.iter_mut()
            .for_each(|string| *string = tested(string, clauses));
        read.retain(|string| {
            cx.assumptions.guesses == Guesses::Withdrawn
                || is_meant_to_change(string, clauses)
                || (!meant.is_empty()
                    && term_of(cx, string, &mut env).is_some_and(|term| meant.contains(&term)))
        });
        read.retain(|string| {
            string
                .ty
                .string()
                .is_some_and(|class| !class.is_immutable())
        });
        read.retain(|string| !is_unborn || matches!(root(string).kind, ExprKind::Variable(_)));
        let frame = cx
            .program
            .contract(declaration)
            .tree
            .frame
            .iter()
            .flat_map(|clause| &clause.entries);
        read.extend(
            frame
                .map(|entry| &entry.object)
                .filter(|object| object.ty.string().is_some()),
        );
        for string in read {
            let attempt = evaluate(cx, |cx| expression(cx, string, &mut env));
            // A local of an object test or of an iteration has no value outside its clause.
            cx.strings.all_change |= attempt.is_err()
                && !string
                    .descendants()
                    .any(|part| part.error().is_some() || matches!(part.kind, ExprKind::Result));
            if let Ok((value, _)) = attempt {
                let is_new =
                    value.key.is_none() && changed.iter().all(|known| known.term != value.term);
                changed.extend(is_new.then(|| unwrapped(cx, value)));
            }
        }
    }
    cx.strings.changed = changed;
}

//! One case for each form of expression.

use super::calls::{self, Selector};
use super::coercion::{coerce, common_type, converted};
use super::{Scope, agents, creation, error, iteration, node, operators};
use crate::classes::{Basic, ObjectType, StringClass, Type, TypeKind};
use crate::syntax::ast::{self, ExprKind as Syntax, Operator, Span};
use crate::typed::{Choice, Conversion, Expr, ExprKind, Inspect, Literal, ObjectTest};

pub(super) fn expecting(scope: &mut Scope, expr: &ast::Expr, wanted: &Type) -> Expr {
    let value = expression(scope, expr);
    coerce(scope, value, wanted)
}

pub(super) fn condition(scope: &mut Scope, expr: &ast::Expr) -> Expr {
    expecting(scope, expr, &Type::BOOLEAN)
}

pub(super) fn expressions(scope: &mut Scope, exprs: &[ast::Expr]) -> Vec<Expr> {
    exprs.iter().map(|expr| expression(scope, expr)).collect()
}

pub(super) fn literal(literal: Literal, span: Span) -> Expr {
    let string = |text: &str| match text.chars().all(|character| u32::from(character) < 256) {
        true => Type::STRING,
        false => TypeKind::String(StringClass::WIDE).into(),
    };
    let ty = match &literal {
        Literal::Bool(_) => Type::BOOLEAN,
        Literal::Integer(number) if i32::try_from(*number).is_ok() => Type::INTEGER,
        Literal::Integer(number) if i64::try_from(*number).is_ok() => Basic::Integer(64).into(),
        Literal::Integer(_) => Basic::Natural(64).into(),
        Literal::Real(_) => Type::REAL,
        Literal::Character(code) => Basic::Character(if *code < 256 { 8 } else { 32 }).into(),
        Literal::String(text) | Literal::OnceString(text) => string(text),
        Literal::Void => Type::VOID,
    };
    node(ExprKind::Literal(literal), ty, span)
}

pub(super) fn tuple(fields: Vec<Expr>, span: Span) -> Expr {
    let ty = Type::tuple(
        fields
            .iter()
            .map(|field| field.ty.clone())
            .collect::<Vec<_>>(),
    );
    node(ExprKind::Tuple(fields), ty, span)
}

/// The type of a kernel class that the language itself relies on.
pub(super) fn kernel_type(scope: &Scope, name: &str, arguments: &[Type]) -> Type {
    match scope.library.find(name, scope.class) {
        Some(class) => TypeKind::Object(ObjectType {
            class,
            arguments: arguments.into(),
        })
        .into(),
        None => TypeKind::Missing(name.into()).into(),
    }
}

pub(super) fn expression(scope: &mut Scope, expr: &ast::Expr) -> Expr {
    let span = expr.span;
    match &expr.kind {
        Syntax::Bool(value) => literal(Literal::Bool(*value), span),
        Syntax::Integer(number) => literal(Literal::Integer(*number), span),
        Syntax::Real(digits) => literal(Literal::Real(digits.clone()), span),
        Syntax::Character(code) => literal(Literal::Character(*code), span),
        Syntax::String(text) => literal(Literal::String(text.clone()), span),
        Syntax::OnceString(text) => literal(Literal::OnceString(text.clone()), span),
        Syntax::Void => literal(Literal::Void, span),
        Syntax::Current => node(ExprKind::Current, scope.current.clone(), span),
        Syntax::Result => match scope.result.clone() {
            Some(ty) => node(ExprKind::Result, ty, span),
            None => error("`Result` has no value here", span, Vec::new()),
        },
        Syntax::Call {
            target: None,
            name,
            arguments,
        } => {
            let arguments = expressions(scope, arguments);
            calls::entity(scope, &name.name, arguments, span)
        }
        Syntax::Call {
            target: Some(target),
            name,
            arguments,
        } => qualified(scope, target, Selector::Name(&name.name), arguments, span),
        Syntax::Bracket { target, arguments } => qualified(
            scope,
            target,
            Selector::Operator(&Operator::Brackets),
            arguments,
            span,
        ),
        Syntax::Apply { target, arguments } => qualified(
            scope,
            target,
            Selector::Operator(&Operator::Parentheses),
            arguments,
            span,
        ),
        Syntax::StaticCall {
            ty,
            name,
            arguments,
        } => {
            let arguments = expressions(scope, arguments);
            calls::static_call(scope, ty, &name.name, arguments, span)
        }
        Syntax::Precursor { parent, arguments } => {
            let arguments = expressions(scope, arguments);
            calls::precursor(scope, parent.as_deref(), arguments, span)
        }
        Syntax::Old(value) => old(expression(scope, value), span),
        Syntax::Unary { operator, operand } => operators::unary(scope, operator, operand, span),
        Syntax::Binary {
            operator,
            left,
            right,
        } => operators::binary(scope, operator, left, right, span),
        Syntax::Tuple(fields) => tuple(expressions(scope, fields), span),
        Syntax::Array(items) => {
            let items = expressions(scope, items);
            let item = common_type(scope, items.iter().map(|item| &item.ty));
            // Numbers of different types stay what they are, unless the array's place says otherwise.
            let is_widened = |own: &&Expr| {
                own.ty.basic().is_some()
                    && own.ty != item
                    && !(item.is_integral() && matches!(own.kind, ExprKind::Literal(_)))
            };
            let item = match items
                .iter()
                .find(is_widened)
                .filter(|_| item.basic().is_some())
            {
                Some(own) => scope.library.common_ancestor(&own.ty, &item, scope.class),
                None => item,
            };
            let items = items
                .into_iter()
                .map(|value| coerce(scope, value, &item))
                .collect();
            node(
                ExprKind::Array(items),
                kernel_type(scope, "ARRAY", &[item]),
                span,
            )
        }
        Syntax::Typed { ty, value } => typed_constant(scope, ty, value, span),
        Syntax::TypeObject(ty) => {
            let written = scope.written(ty);
            let ty = kernel_type(scope, "TYPE", std::slice::from_ref(&written.ty));
            node(ExprKind::TypeObject(written.into()), ty, span)
        }
        Syntax::Create {
            ty,
            name,
            arguments,
        } => {
            let created =
                creation::creation(scope, scope.written(ty), name.as_ref(), arguments, span);
            created.map_or_else(
                |error| *error,
                |creation| creation::as_expression(creation, span),
            )
        }
        Syntax::ObjectTest { ty, value, local } => {
            let (ty, value) = (
                ty.as_ref().map(|ty| scope.written(ty)),
                expression(scope, value),
            );
            let known = ty
                .as_ref()
                .map_or(&value.ty, |written| &written.ty)
                .as_attached();
            let local = local.as_ref().map(|name| scope.declare(name, known));
            node(
                ExprKind::ObjectTest(ObjectTest { ty, value, local }.into()),
                Type::BOOLEAN,
                span,
            )
        }
        Syntax::If {
            condition: test,
            then,
            otherwise,
        } => {
            let (test, then, otherwise) = (
                condition(scope, test),
                expression(scope, then),
                expression(scope, otherwise),
            );
            let ty = common_type(scope, [&then.ty, &otherwise.ty]);
            let parts = [
                test,
                coerce(scope, then, &ty),
                coerce(scope, otherwise, &ty),
            ];
            node(ExprKind::If(parts.into()), ty, span)
        }
        Syntax::Inspect(written) => {
            let inspect = inspect(scope, written, expression);
            let values = inspect
                .branches
                .iter()
                .map(|(_, value)| value)
                .chain(&inspect.otherwise);
            let ty = common_type(scope, values.map(|value| &value.ty));
            node(ExprKind::Inspect(inspect.into()), ty, span)
        }
        Syntax::Quantifier(quantifier) => iteration::quantifier(scope, quantifier, span),
        Syntax::Agent(agent) => agents::agent(scope, agent, span),
        Syntax::CursorOf(variable) => iteration::cursor(scope, variable, span),
        Syntax::Address(value) => error(
            "an address is not supported",
            span,
            vec![expression(scope, value)],
        ),
        Syntax::Other(construct) => {
            error(format!("{construct} is not supported"), span, Vec::new())
        }
    }
}

pub(super) fn old(value: Expr, span: Span) -> Expr {
    let ty = value.ty.clone();
    node(ExprKind::Old(value.into()), ty, span)
}

fn qualified(
    scope: &mut Scope,
    target: &ast::Expr,
    selector: Selector,
    arguments: &[ast::Expr],
    span: Span,
) -> Expr {
    if let Some(query) = iteration::cursor_query(scope, target, selector, span) {
        let arguments = expressions(scope, arguments);
        return calls::applied(scope, query, arguments, span);
    }
    let (target, arguments) = (expression(scope, target), expressions(scope, arguments));
    calls::call_on(scope, target, selector, arguments, span)
}

/// `{T} 1`, `{T} "x"`, `{T} <<x>>` and `{T} [x]`.
fn typed_constant(scope: &mut Scope, ty: &ast::Type, value: &ast::Expr, span: Span) -> Expr {
    let ty = scope.resolve(ty).as_attached();
    let value = match &value.kind {
        // In `{T} [x]` the brackets only delimit what is converted.
        Syntax::Tuple(only) if only.len() == 1 && !matches!(ty.kind, TypeKind::Tuple { .. }) => {
            &only[0]
        }
        _ => value,
    };
    let value = super::coercion::as_bits_of(expression(scope, value), &ty);
    let value = coerce(scope, value, &ty);
    match value.ty.basic().is_some() && value.ty != ty && ty.basic().is_some() {
        true => converted(Conversion::Numeric, value, ty),
        false => Expr { span, ..value },
    }
}

pub(super) fn inspect<W, B>(
    scope: &mut Scope,
    written: &ast::Inspect<W>,
    branch: impl Fn(&mut Scope, &W) -> B,
) -> Inspect<B> {
    let value = expression(scope, &written.value);
    let mut branches = Vec::new();
    for (choices, body) in &written.branches {
        let choice = |choice: &ast::Choice| Choice {
            lower: expecting(scope, &choice.lower, &value.ty),
            upper: choice
                .upper
                .as_ref()
                .map(|upper| expecting(scope, upper, &value.ty)),
        };
        branches.push((choices.iter().map(choice).collect(), branch(scope, body)));
    }
    let otherwise = written.otherwise.as_ref().map(|body| branch(scope, body));
    Inspect {
        value,
        branches,
        otherwise,
    }
}

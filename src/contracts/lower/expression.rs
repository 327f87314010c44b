//! One case for each form of expression.

use super::representation::{self, as_declared, convert, is_attached, unify};
use super::site::{evaluate, guarded};
use super::value::{Env, Value};
use super::{
    Attempt, Failure, Lowering, agents, calls, creation, dynamic_types, equality, iteration, mml,
    strings,
};
use crate::builtins::{Connective, Intrinsic};
use crate::classes::{Basic, Collection, Type};
use crate::contracts::forms::speaks_of_ownership;
use crate::contracts::symbols;
use crate::logic::{Rational, Term};
use crate::typed::{Callee, Conversion, Equality, Expr, ExprKind, Inspect, Literal, ObjectTest};

/// How many expressions one contract may expand to.
const MAX_STEPS: usize = 200_000;

pub fn expression<'l>(cx: &mut Lowering<'l>, expr: &'l Expr, env: &mut Env<'l>) -> Attempt<'l> {
    cx.site.steps += 1;
    if cx.site.steps >= MAX_STEPS {
        // No one of the definitions on the way is to blame.
        let failure = format!("the contract expands to more than {MAX_STEPS} expressions").into();
        return Err(Failure {
            place: Some(cx.subject.place()),
            ..failure
        });
    }
    let (place, first_inner) = (env.place(expr.span), cx.site.partial_operations.len());
    let outer_time = std::mem::replace(&mut cx.site.time, env.time);
    let outer_place = cx.site.place;
    cx.site.place = if env.is_standard() {
        outer_place
    } else {
        Some(place)
    };
    let attempt = evaluate(cx, |cx| form(cx, expr, env));
    (cx.site.time, cx.site.place) = (outer_time, outer_place);
    let (mut value, conditions) = attempt.map_err(|failure| Failure {
        place: failure.place.or(Some(place)),
        ..failure
    })?;
    if !conditions.defined.is_true() {
        value = value.valid_where(conditions.defined);
        let inner = &cx.site.partial_operations[first_inner..];
        if conditions.defined.is_ground()
            && inner.iter().all(|(_, known)| *known != conditions.defined)
        {
            cx.site.partial_operations.push((place, conditions.defined));
        }
    }
    cx.site.add(conditions);
    // In the oldest MML a sequence is a relation, and an heir may redeclare one as the other.
    match expr.ty.collection() == Some(Collection::Set)
        && value
            .ty
            .collection()
            .is_some_and(|own| own != Collection::Set)
    {
        true => Ok(Value {
            term: value.term.graph(),
            ty: value.ty.graph(),
            ..value
        }),
        false => Ok(value),
    }
}

pub fn formula<'l>(cx: &mut Lowering<'l>, expr: &'l Expr, env: &mut Env<'l>) -> Attempt<'l, Term> {
    let is_atom = !matches!(expr.kind, ExprKind::Logic(..))
        && expr
            .call()
            .is_none_or(|call| call.callee != Callee::Intrinsic(Intrinsic::Not));
    if cx.site.hides_ownership && is_atom && speaks_of_ownership(cx.library, expr) {
        return Ok(symbols::ownership_condition(expr.span.start));
    }
    let value = expression(cx, expr, env)?;
    convert(cx, &value, &Type::BOOLEAN).map_err(|failure| Failure {
        place: Some(env.place(expr.span)),
        ..failure
    })
}

/// That a clause has a value, and the value is true.
pub fn assertion<'l>(
    cx: &mut Lowering<'l>,
    clause: &'l Expr,
    env: &mut Env<'l>,
) -> Attempt<'l, Term> {
    let (value, conditions) = evaluate(cx, |cx| formula(cx, clause, env))?;
    cx.site.cover(conditions.covered);
    Ok(conditions.asserting(value))
}

pub(super) fn expressions<'l>(
    cx: &mut Lowering<'l>,
    exprs: &'l [Expr],
    env: &mut Env<'l>,
) -> Attempt<'l, Vec<Value>> {
    exprs.iter().map(|expr| expression(cx, expr, env)).collect()
}

fn form<'l>(cx: &mut Lowering<'l>, expr: &'l Expr, env: &mut Env<'l>) -> Attempt<'l> {
    Ok(match &expr.kind {
        ExprKind::Literal(literal) => self::literal(cx, literal, expr, env)?,
        ExprKind::Current => env.current.clone(),
        ExprKind::Result => env.result.clone().ok_or("`Result` has no value here")?,
        ExprKind::Variable(slot) => env
            .local(*slot)
            .ok_or("this local has no value here")?
            .value
            .clone(),
        ExprKind::Cursor(slot, query) => iteration::cursor_query(cx, env, *slot, *query)?,
        ExprKind::Call(call) => calls::call(cx, expr, call, env)?,
        ExprKind::Old(value) => {
            let time = std::mem::replace(&mut env.time, env.old);
            let value = expression(cx, value, env);
            env.time = time;
            value?
        }
        ExprKind::Logic(connective, sides) => {
            let left = formula(cx, &sides[0], env)?;
            Value::boolean(connect(cx, *connective, left, |cx| {
                formula(cx, &sides[1], env)
            })?)
        }
        ExprKind::Equal(equality, sides) => {
            let (left, right) = (
                expression(cx, &sides[0], env)?,
                expression(cx, &sides[1], env)?,
            );
            let is_by_reference = sides
                .iter()
                .any(|side| env.instantiated(&side.ty).is_reference());
            Value::boolean(match equality {
                _ if is_by_reference && equality::differ_as_objects(&left.ty, &right.ty) => {
                    Term::bool(false)
                }
                Equality::Identity => equality::identical(cx, &left, &right)?,
                Equality::Object => equality::object_equal(cx, &left, &right)?,
            })
        }
        ExprKind::Convert(conversion, value) => {
            converted(cx, *conversion, value, env.instantiated(&expr.ty), env)?
        }
        ExprKind::Tuple(fields) => {
            let fields = fields
                .iter()
                .map(|field| {
                    let value = expression(cx, field, env)?;
                    as_declared(cx, value, &env.instantiated(&field.ty))
                })
                .collect::<Attempt<Vec<Value>>>()?;
            representation::tuple(cx, &fields)?
        }
        ExprKind::Array(items) => {
            let items = expressions(cx, items, env)?;
            creation::manifest_array(cx, env.instantiated(&expr.ty), &items)?
        }
        ExprKind::Create(created) => creation::creation(cx, created, env)?,
        ExprKind::ObjectTest(test) => Value::boolean(object_test(cx, test, env)?),
        ExprKind::If(parts) => {
            let condition = formula(cx, &parts[0], env)?;
            let then = (!condition.is_false())
                .then(|| guarded(cx, condition, |cx| expression(cx, &parts[1], env)))
                .transpose()?;
            let otherwise = (!condition.is_true())
                .then(|| guarded(cx, !condition, |cx| expression(cx, &parts[2], env)))
                .transpose()?;
            match (then, otherwise) {
                (Some(then), Some(otherwise)) => {
                    let ty = env.instantiated(&expr.ty);
                    choice_as(cx, condition, then, otherwise, &ty)?
                }
                (then, otherwise) => then.or(otherwise).ok_or("a conditional has no branch")?,
            }
        }
        ExprKind::Inspect(inspect) => multi_branch(cx, inspect, &env.instantiated(&expr.ty), env)?,
        ExprKind::Quantifier(quantifier) => {
            Value::boolean(iteration::quantifier(cx, quantifier, env)?)
        }
        ExprKind::Agent(agent) => agents::closure(cx, agent, env.instantiated(&expr.ty), env)?,
        ExprKind::TypeObject(written) => {
            let ty = env.instantiated(&expr.ty);
            match written.is_like_current() {
                true => dynamic_types::generating_type(cx, &env.current, ty)?,
                false => dynamic_types::type_object(cx, &env.resolved(written), ty),
            }
        }
        ExprKind::Error(error) => {
            return Err(Failure {
                reason: error.reason.clone(),
                place: Some(env.place(error.span)),
                is_missing_class: error.is_missing_class,
            });
        }
    })
}

fn object_test<'l>(
    cx: &mut Lowering<'l>,
    test: &'l ObjectTest,
    env: &mut Env<'l>,
) -> Attempt<'l, Term> {
    if test.ty.is_some() && has_widened_branch(&test.value) {
        let reason = "a type test is not supported on a conditional whose branches are different kinds of number";
        return Err(reason.into());
    }
    let value = expression(cx, &test.value, env)?;
    let (succeeds, local) = match &test.ty {
        Some(ty) if ty.is_like_current() => {
            dynamic_types::test_for_type_of(cx, value, &env.current)?
        }
        ty => dynamic_types::object_test(cx, value, ty.as_ref().map(|ty| env.resolved(ty)))?,
    };
    if let Some(slot) = test.local {
        env.bind(slot, local);
    }
    Ok(succeeds)
}

fn has_widened_branch(expr: &Expr) -> bool {
    matches!(&expr.kind, ExprKind::If(parts) if parts[1..].iter().any(|branch| matches!(branch.kind, ExprKind::Convert(Conversion::Numeric, _)) || has_widened_branch(branch)))
}

pub(super) fn connect<'l>(
    cx: &mut Lowering<'l>,
    connective: Connective,
    left: Term,
    right: impl FnOnce(&mut Lowering<'l>) -> Attempt<'l, Term>,
) -> Attempt<'l, Term> {
    Ok(match connective {
        Connective::And => left & right(cx)?,
        Connective::Or => left | right(cx)?,
        Connective::Xor => !left.equals(right(cx)?),
        Connective::AndThen => left & guarded(cx, left, right)?,
        Connective::OrElse => left | guarded(cx, !left, right)?,
        Connective::Implies => left.implies(guarded(cx, left, right)?),
    })
}

/// `if condition then first else second end`
/// A choice whose type is `declared`. If that is a reference, numbers of different types stay different.
pub(super) fn choice_as<'l>(
    cx: &mut Lowering<'l>,
    condition: Term,
    mut first: Value,
    mut second: Value,
    declared: &Type,
) -> Attempt<'l> {
    if equality::differ_as_objects(&first.ty, &second.ty) {
        first = as_declared(cx, first, declared)?;
        second = as_declared(cx, second, declared)?;
    }
    choice(cx, condition, first, second)
}

pub(super) fn choice<'l>(
    cx: &mut Lowering<'l>,
    condition: Term,
    first: Value,
    second: Value,
) -> Attempt<'l> {
    let is_character = |value: &Value| {
        value
            .ty
            .basic()
            .map(|basic| matches!(basic, Basic::Character(_)))
    };
    if is_character(&first)
        .zip(is_character(&second))
        .is_some_and(|(own, other)| own != other)
    {
        return Err("a conditional is not supported if only one branch is a character".into());
    }
    let (then, otherwise, ty) = unify(cx, &first, &second)?;
    let is_common = [&first, &second]
        .iter()
        .all(|branch| !branch.ty.is_reference() || cx.library.conforms(&branch.ty, &ty));
    let ty = if is_common {
        ty
    } else {
        cx.library
            .common_ancestor(&first.ty, &second.ty, cx.subject.id.class)
    };
    let ty = match cx.is_void_free(&first.ty) && cx.is_void_free(&second.ty) || !ty.is_reference() {
        true => ty,
        false => ty.marked(crate::classes::Attachment::Detachable),
    };
    cx.mixed_views.cross(&first.ty, &ty);
    cx.mixed_views.cross(&second.ty, &ty);
    let has_key = ty.is_reference() && (first.key.is_some() || second.key.is_some());
    let keys = ty.clone().up_to_equality();
    let key = has_key
        .then(|| {
            Ok::<_, Failure>(
                condition.select(convert(cx, &first, &keys)?, convert(cx, &second, &keys)?),
            )
        })
        .transpose()?;
    let is_valid = condition.select(first.is_valid, second.is_valid);
    Ok(Value {
        key,
        is_valid,
        ..Value::new(condition.select(then, otherwise), ty)
    })
}

fn multi_branch<'l>(
    cx: &mut Lowering<'l>,
    inspect: &'l Inspect<Expr>,
    ty: &Type,
    env: &mut Env<'l>,
) -> Attempt<'l> {
    let inspected = expression(cx, &inspect.value, env)?;
    if inspected.term.sort() != crate::logic::Sort::Int {
        return Err(cx.mismatch(&inspected.ty, "an integer or a character"));
    }
    let mut branches = Vec::new();
    for (choices, branch) in &inspect.branches {
        let mut is_chosen = Term::bool(false);
        for choice in choices {
            let mut bound = |bound| {
                expression(cx, bound, env).and_then(|bound| convert(cx, &bound, &Type::INTEGER))
            };
            let (lower, upper) = (
                bound(&choice.lower)?,
                bound(choice.upper.as_ref().unwrap_or(&choice.lower))?,
            );
            is_chosen = is_chosen | inspected.term.is_between(lower, upper);
        }
        branches.push((
            is_chosen,
            guarded(cx, is_chosen, |cx| expression(cx, branch, env))?,
        ));
    }
    let is_matched = Term::any(branches.iter().map(|(is_chosen, _)| *is_chosen));
    let last = match &inspect.otherwise {
        Some(otherwise) => guarded(cx, !is_matched, |cx| expression(cx, otherwise, env))?,
        None => {
            cx.site.require(is_matched);
            branches.pop().ok_or("an `inspect` has no branch")?.1
        }
    };
    branches
        .into_iter()
        .try_rfold(last, |otherwise, (is_chosen, then)| {
            choice_as(cx, is_chosen, then, otherwise, ty)
        })
}

fn converted<'l>(
    cx: &mut Lowering<'l>,
    conversion: Conversion,
    operand: &'l Expr,
    ty: Type,
    env: &mut Env<'l>,
) -> Attempt<'l> {
    if ty.is_model() && !matches!(conversion, Conversion::Query(_)) {
        return mml::converted(cx, conversion, operand, ty, env);
    }
    let value = expression(cx, operand, env)?;
    match conversion {
        Conversion::Procedure(procedure) => creation::new_object(cx, &ty, procedure, vec![value]),
        Conversion::Query(query) => calls::call_feature(cx, value, query, None, Vec::new()),
        Conversion::String => {
            let is_attached = is_attached(cx, &value);
            cx.site.require(is_attached);
            let content = strings::content(cx, &value)?;
            Ok(strings::new_string(cx, content, ty))
        }
        _ => Ok(Value::new(convert(cx, &value, &ty)?, ty)),
    }
}

fn literal<'l>(cx: &mut Lowering<'l>, literal: &Literal, expr: &Expr, env: &Env) -> Attempt<'l> {
    let ty = &expr.ty;
    let term = match literal {
        Literal::Bool(value) => Term::bool(*value),
        Literal::Integer(number) => Term::int(*number),
        Literal::Real(digits) => {
            Term::real(decimal(digits).ok_or("the real number is out of range")?)
        }
        Literal::Character(code) => Term::int((*code).into()),
        Literal::String(text) => {
            return Ok(strings::new_string(
                cx,
                crate::contracts::sorts::characters(text),
                ty.clone(),
            ));
        }
        Literal::OnceString(text) => {
            let name = cx.strings.name_of_once(env.routine_name(), expr.span);
            return Ok(strings::once_string(cx, &name, text, ty.clone()));
        }
        Literal::Void => return Ok(Value::new(Term::void(), Type::VOID)),
    };
    Ok(Value::new(term, ty.clone()))
}

fn decimal(digits: &str) -> Option<Rational> {
    let digits = digits.replace('_', "").to_lowercase();
    let (mantissa, exponent) = digits.split_once('e').unwrap_or((&digits, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let scaled: i128 = format!("{whole}{fraction}").parse().ok()?;
    let exponent = exponent
        .parse::<i32>()
        .ok()?
        .checked_sub(fraction.len().try_into().ok()?)?;
    let power = 10_i128.checked_pow(exponent.unsigned_abs())?;
    Some(match exponent {
        0.. => Rational::from_integer(scaled.checked_mul(power)?),
        _ => Rational::new(scaled, power),
    })
}

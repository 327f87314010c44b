//! What the symbol of a call is applied to.

use super::queries::{QueryKind, model_queries, read, stateless_reads};
use super::representation::{self, convert};
use super::site::evaluate;
use super::value::{Provenance, Time, Value};
use super::{Attempt, Lowering, calls, objects, strings};
use crate::classes::{FeatureId, Type};
use crate::contracts::reads::is_conversion;
use crate::logic::Term;

/// The arguments of a call, converted to the formal ones' types. References keep their own.
pub(super) fn actuals<'l>(
    cx: &mut Lowering<'l>,
    feature: FeatureId,
    target: &Type,
    actuals: Vec<Value>,
) -> Attempt<'l, Vec<Value>> {
    if actuals.is_empty() && cx.library.version(feature).arguments.is_empty() {
        return Ok(actuals);
    }
    let formals = cx.library.argument_types(feature, target);

    if formals.len() != actuals.len() {
        let (name, wanted, found) = (
            &cx.library.feature(feature).name,
            formals.len(),
            actuals.len(),
        );
        return Err(format!("`{name}` takes {wanted} arguments, and has {found} here").into());
    }
    actuals
        .into_iter()
        .zip(&formals)
        .map(|(actual, formal)| representation::assigned(cx, actual, formal))
        .collect()
}

/// What the symbol of a call is applied to.
pub(super) fn operands<'l>(
    cx: &mut Lowering<'l>,
    kind: QueryKind,
    target: &Value,
    feature: FeatureId,
    arguments: &[Value],
    time: Time,
) -> Attempt<'l, Vec<Term>> {
    let is_of_values = matches!(kind, QueryKind::Stateless | QueryKind::Constant);
    let mut operands = match stateless_reads(cx, feature).filter(|_| kind == QueryKind::Stateless) {
        Some(reads) => reads
            .paths
            .iter()
            .map(|path| value_read(cx, target, path, time))
            .collect::<Attempt<_>>()?,
        None if target.ty.string().is_some() => vec![strings::content(cx, target)?],
        None => vec![target.term],
    };
    // `head`, `as_upper` and `out` also depend on the class of a string.
    let gives_object = cx
        .library
        .result_type(feature, &target.ty)
        .is_some_and(|result| result.is_reference());
    if target.ty.string().is_some() && gives_object {
        operands.push(strings::class_of(cx, target));
    }
    // The items of two results are then different objects.
    let is_standard = cx.library.has_standard_version(feature);
    if is_standard && cx.library.has_status(feature, &["fresh_items"]) {
        operands.push(Term::int(cx.new_objects.next_birth() as i128));
    }
    let is_recursive =
        stateless_reads(cx, feature).is_some_and(|reads| !reads.recursion.is_empty());
    let formals = cx.library.argument_types(feature, &target.ty);
    for (argument, formal) in arguments
        .iter()
        .zip(formals)
        .filter(|_| !matches!(kind, QueryKind::Ownership(_)))
    {
        // A conversion sees an object by its model.
        let model = if kind == QueryKind::Stateless && is_conversion(cx.program, feature) {
            model_queries(cx, &argument.ty)
        } else {
            Vec::new()
        };
        for &query in &model {
            let object = objects::reach_if_attached(cx, argument, time);
            operands.push(
                evaluate(cx, |cx| read(cx, &object, query, argument.state_at(time)))?
                    .0
                    .term,
            );
        }
        if model.is_empty() {
            let formal = if is_of_values && formal.string().is_some() {
                if !cx.library.is_final(&formal) && !is_standard {
                    let is_attached = representation::is_attached(cx, argument);
                    let string = representation::unwrapped(cx, argument.clone());
                    operands.push(is_attached.select(strings::class_of(cx, &string), Term::void()));
                }
                formal.up_to_equality()
            } else {
                formal
            };
            operands.push(
                match (
                    argument.provenance,
                    formal.is_reference() && formal == *formal.plain(),
                ) {
                    // The agent may read state that its symbol does not stand for.
                    (Provenance::Closure(_), _) if is_recursive => {
                        return Err(
                            "an agent is not supported as the argument of a recursive function"
                                .into(),
                        );
                    }
                    (Provenance::Closure(_), _) => argument.term,
                    (_, true) => strings::as_operand(cx, argument)
                        .map_or_else(|| convert(cx, argument, &formal), Ok)?,
                    _ => convert(cx, argument, &formal)?,
                },
            );
        }
    }
    Ok(operands)
}

/// The value at the end of a path of queries, with strings by their content.
pub(super) fn value_read<'l>(
    cx: &mut Lowering<'l>,
    target: &Value,
    path: &[FeatureId],
    time: Time,
) -> Attempt<'l, Term> {
    let follow = |cx: &mut Lowering<'l>| {
        let value = path.iter().try_fold(target.clone(), |object, query| {
            let object = representation::attached(cx, object);
            let (object, query) = calls::bind(cx, object, *query, None);
            read(cx, &object, query, time)
        })?;
        if value.ty.string().is_some() {
            convert(cx, &value, &value.ty.clone().up_to_equality())
        } else {
            Ok(value.term)
        }
    };
    Ok(evaluate(cx, follow)?.0)
}

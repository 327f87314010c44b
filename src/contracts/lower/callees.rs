//! The value of a called query: its definition if it has one, with what its postcondition promises.

use super::expression::{assertion, choice_as, expression, formula};
use super::knowledge::{add_axiom, add_coverage, add_fact, omit, warn};
use super::queries::{Call, QueryKind};
use super::representation::{assigned, convert, default_value, from_term};
use super::site::{SideConditions, evaluate, guarded};
use super::unfolding::without_ownership;
use super::value::{Env, Provenance, Value};
use super::{Attempt, Lowering, bounds, exactness, promises, strings};
use crate::classes::{Declaration, Origin, Type};
use crate::contracts::definitions::{self, Definition};
use crate::contracts::habits;
use crate::contracts::inherited::postconditions;
use crate::contracts::reads::is_conversion;
use crate::contracts::{Construct, Part, Unfolded};
use crate::logic::Term;
use crate::syntax::ast::Body;
use crate::typed::{Expr, ExprKind};

pub(super) fn result_env<'l>(
    cx: &Lowering<'l>,
    declaration: Declaration,
    call: &Call,
    result: &Value,
) -> Env<'l> {
    let mut env = Env::of_call(
        cx.library,
        call.feature,
        declaration,
        &call.target,
        &call.arguments,
        call.now,
    );
    env.result = Some(result.clone());
    env
}

fn defined_value<'l>(
    cx: &mut Lowering<'l>,
    call: &Call,
    unknown: &Value,
    definition: Definition<'l>,
) -> Attempt<'l> {
    let Some((declaration, expr)) = definition.text() else {
        return Ok(default_value(cx, &unknown.ty));
    };
    let mut env = result_env(cx, declaration, call, unknown);
    if !env.is_standard() {
        let name = cx.library.syntax(declaration).name.ident.name.clone();
        cx.knowledge.definitions.push(Unfolded {
            class: call.feature.class,
            query: name,
            value: env.place(expr.span),
        });
    }
    let outer = std::mem::replace(&mut cx.unfolding.is_defining, true);
    let value = expression(cx, expr, &mut env);
    cx.unfolding.is_defining = outer;
    let value = value?;
    match definition {
        Definition::Content(..) => strings::with_content_of(cx, unknown, &value),
        _ => assigned(cx, value, &unknown.ty),
    }
}

/// The value that clauses `c implies Result = e` give, if their conditions plainly cover all cases.
fn value_by_cases<'l>(
    cx: &mut Lowering<'l>,
    call: &Call,
    unknown: &Value,
) -> Attempt<'l, Option<Value>> {
    let mut cases = Vec::new();
    for (declaration, guard, value) in definitions::cases(cx.program, call.feature, &unknown.ty) {
        let mut env = result_env(cx, declaration, call, unknown);
        cases.push((assertion(cx, guard, &mut env)?, value, env));
    }
    if !Term::any(cases.iter().map(|(condition, ..)| *condition)).is_true() {
        return Ok(None);
    }
    let mut whole: Option<Value> = None;
    for (condition, value, mut env) in cases
        .into_iter()
        .rev()
        .filter(|(condition, ..)| !condition.is_false())
    {
        let value = guarded(cx, condition, |cx| {
            expression(cx, value, &mut env).and_then(|value| assigned(cx, value, &unknown.ty))
        })?;
        whole = Some(match whole {
            Some(otherwise) => choice_as(cx, condition, value, otherwise, &unknown.ty)?,
            None => value,
        });
    }
    Ok(whole)
}

pub(super) fn value_and_promises<'l>(
    cx: &mut Lowering<'l>,
    call: &Call,
    guard: Term,
) -> Attempt<'l> {
    let library = cx.library;
    let raw = Value {
        is_valid: guard,
        ..call.unknown.clone()
    };
    let unknown = from_term(cx, raw.term, &raw.ty).valid_where(guard);
    let is_bare = cx
        .amendments
        .bare_queries
        .is_some_and(|is_bare| is_bare(call.feature));
    if is_bare && cx.unfolding.own_call != Some(raw.term) {
        return Ok(unknown);
    }
    let is_constant = matches!(library.version(call.feature).body, Body::Constant(_));
    let definition = definitions::definition(cx.program, call.feature, &raw.ty)
        .filter(|_| call.kind != QueryKind::Model || is_constant);
    // What an ancestor's body computes is only likely of an object that may be an heir's.
    let (definition, likely) =
        if is_default_of_ancestor(cx, call) || is_redefined_body(cx, call, definition) {
            (None, definition)
        } else {
            (definition, None)
        };
    if let Some(Ok((value, _))) =
        likely.map(|likely| evaluate(cx, |cx| defined_value(cx, call, &unknown, likely)))
    {
        let term = convert(cx, &value, &raw.ty)?;
        cx.site.cover(raw.term.equals(term));
    }
    let attempt = match definition {
        Some(definition) => evaluate(cx, |cx| {
            defined_value(cx, call, &unknown, definition).map(Some)
        }),
        None if call.kind == QueryKind::Model => Ok((None, SideConditions::default())),
        None => match evaluate(cx, |cx| value_by_cases(cx, call, &unknown)) {
            Ok((Some(value), conditions)) => Ok((Some(value), conditions)),
            _ => Ok(value_by_body(cx, call, &unknown).unwrap_or_default()),
        },
    };
    let defined = match (attempt, definition.and_then(Definition::text)) {
        (Ok((Some(value), conditions)), _) => {
            cx.site.add(conditions);
            Some(Value {
                is_valid: guard & conditions.defined,
                ..value
            })
        }
        (Err(failure), Some((declaration, expr))) => {
            omit(
                cx,
                Part::Assumption,
                library.text(declaration.text).place(expr.span),
                failure,
            );
            None
        }
        _ => None,
    };
    if let Some(value) = defined
        .as_ref()
        .filter(|_| definition.is_some() && cx.amendments.heeds_bodies)
        && let Some((Some(computed), conditions)) = value_by_body(cx, call, &unknown)
        && computed.term.sort() == value.term.sort()
    {
        add_axiom(
            cx,
            (value.is_valid & conditions.defined).implies(value.term.equals(computed.term)),
        );
    }
    if defined.is_none()
        && call
            .arguments
            .iter()
            .any(|argument| matches!(argument.provenance, Provenance::Closure(_)))
    {
        return Err(format!(
            "`{}` takes an agent, and has no definition",
            library.feature(call.feature).name
        )
        .into());
    }
    let defined = match defined {
        Some(value) if call.kind == QueryKind::Model => equate(cx, call, &value).map(|()| None)?,
        defined => defined,
    };
    if defined
        .as_ref()
        .is_none_or(|value| value.term == unknown.term)
    {
        bounds::constrain(cx, &raw);
    }
    if defined.is_none()
        && call.kind == QueryKind::Hidden
        && call.arguments.is_empty()
        && may_differ_in_copy(cx, call)
    {
        return Err(format!(
            "it is not known what `{}` is of a copy",
            library.feature(call.feature).name
        )
        .into());
    }
    if defined.is_none() {
        check_unknown(cx, call, guard)?;
    }
    if defined.is_none() && is_computed(cx, call) {
        cx.queries.computed.extend(
            raw.term
                .symbol()
                .map(|symbol| (symbol, library.feature(call.feature).name.clone())),
        );
    }
    if defined.is_none() && matches!(call.kind, QueryKind::Hidden | QueryKind::Opaque) {
        cx.unfolding.unknowns.push((
            Call {
                unknown: raw,
                ..call.clone()
            },
            cx.site.scope.clone(),
        ));
    }
    let result = defined.clone().unwrap_or(unknown);
    add_promises(cx, call, &result, definition, defined.is_some());
    if call
        .unknown
        .term
        .symbol()
        .is_some_and(|symbol| cx.unfolding.recursive.contains(&symbol))
    {
        equate(cx, call, &result)?;
    }
    Ok(result)
}

/// For its callers, a pure expression defines a function. One that cannot be translated leaves it unknown.
fn value_by_body(
    cx: &mut Lowering,
    call: &Call,
    unknown: &Value,
) -> Option<(Option<Value>, SideConditions)> {
    let version = cx.library.feature(call.feature).version;
    let is_judged = version == cx.library.feature(cx.subject.id).version;
    let value = habits::pure_value(cx.program, call.feature)
        .filter(|_| !is_judged && !cx.library.is_in_model(call.feature))?;
    evaluate(cx, |cx| {
        defined_value(cx, call, unknown, Definition::Value(version, value)).map(Some)
    })
    .ok()
}

/// Records what the symbol of a function without a definition may get wrong.
fn check_unknown<'l>(cx: &mut Lowering<'l>, call: &Call, guard: Term) -> Attempt<'l, ()> {
    if call.kind == QueryKind::Stateless && !is_conversion(cx.program, call.feature) {
        exactness::note_fixed(cx, &Vec::from_iter(&call.arguments))?;
    }
    // `ANY` promises that every version of `is_equal` is reflexive and symmetric.
    let is_equal = cx.library.universal(call.feature.class, "is_equal") == Some(call.feature);
    let term = call.unknown.term;
    if let (true, Some(symbol), [other], &[left, right]) = (
        is_equal,
        term.symbol(),
        &call.arguments[..],
        &term.arguments()[..],
    ) && left.sort() == right.sort()
    {
        let is_itself = other.term.equals(call.target.term);
        let is_lawful = is_itself.implies(term) & term.equals(Term::apply(symbol, &[right, left]));
        exactness::exact_only_where(cx, Construct::ObjectEquality, guard.implies(is_lawful));
    }
    Ok(())
}

/// Whether a body defines the query, and the target may be of an heir that has another.
fn is_redefined_body(cx: &Lowering, call: &Call, definition: Option<Definition>) -> bool {
    let (library, version) = (cx.library, cx.library.feature(call.feature).version);
    let has_other = |heir| {
        library
            .counterpart(heir, call.feature)
            .is_some_and(|there| library.feature(there).version != version)
    };
    let is_body = |(_, value): (Declaration, &Expr)| {
        let body = definitions::specification_body(cx.program, call.feature);
        body.and_then(|body| body.returned())
            .is_some_and(|returned| std::ptr::eq(returned, value))
    };
    definition.and_then(Definition::text).is_some_and(is_body)
        && call.target.term != cx.current.term
        && call.target.ty.object().is_some()
        && !library.is_standard(version.class)
        && library
            .descendants(call.feature.class)
            .into_iter()
            .any(has_other)
}

/// Whether the query has a body in a standard class that real heirs redefine, and the target may be one of those.
fn is_default_of_ancestor(cx: &Lowering, call: &Call) -> bool {
    let (library, feature) = (cx.library, cx.library.feature(call.feature));
    let is_polymorphic = library
        .base_type(&call.target.ty)
        .is_none_or(|base| library.is_standard(base.class) && library.is_polymorphic(base.class));
    library.class(feature.version.class).origin == Origin::Standard
        && !feature.is_internal
        && matches!(library.version(call.feature).body, Body::Do(_))
        && is_polymorphic
        && call.target.ty.string().is_none()
}

/// Whether the target is a copy that a `copy` other than `ANY`'s has made, which need keep only the model.
fn may_differ_in_copy(cx: &Lowering, call: &Call) -> bool {
    let (library, class) = (cx.library, call.feature.class);
    let is_redefined = |copy| !library.is_root(library.feature(copy).version.class);
    matches!(call.target.provenance, Provenance::Copied(1.., _))
        && (library.is_standard(class)
            || library
                .descendants(class)
                .into_iter()
                .any(|heir| library.universal(heir, "copy").is_some_and(is_redefined)))
}

/// Whether a body computes the query from other state. An author's model query is state itself.
fn is_computed(cx: &Lowering, call: &Call) -> bool {
    let (library, feature) = (cx.library, cx.library.feature(call.feature));
    definitions::has_body(cx.program, call.feature)
        && !library.is_standard(feature.version.class)
        && (call.kind != QueryKind::Model || library.model(call.feature.class).is_inferred)
}

/// `Result.flag = flag` says what a copy takes over, and does not make the flag part of what the query is.
fn passes_on_a_setting(clause: &Expr) -> bool {
    let is_of_result = |side: &Expr| {
        side.call()
            .and_then(|call| call.target.value())
            .is_some_and(|target| {
                matches!(target.kind, ExprKind::Result) && target.ty.object().is_some()
            })
    };
    matches!(&clause.kind, ExprKind::Equal(_, sides) if sides[0].ty == Type::BOOLEAN && is_of_result(&sides[0]) && sides[1].own_feature().is_some())
}

fn add_promises<'l>(
    cx: &mut Lowering<'l>,
    call: &Call,
    result: &Value,
    definition: Option<Definition<'l>>,
    is_defined: bool,
) {
    let library = cx.library;
    let is_standard =
        |declaration: Declaration| library.class(declaration.class).origin == Origin::Standard;
    let defining = definition.and_then(Definition::text);
    // What else the standard classes say of a query that they define follows from the definition.
    let is_settled =
        is_defined && defining.is_some_and(|(declaration, _)| is_standard(declaration));
    let mut promised = Vec::new();
    for (declaration, clauses) in postconditions(cx.program, call.feature) {
        let mut env = result_env(cx, declaration, call, result);
        warn(cx, cx.program.contract(declaration), &env);
        for clause in clauses {
            let is_witness = is_standard(declaration) && promises::is_witness_clause(clause);
            let is_used = defining.is_some_and(|(_, value)| {
                clause
                    .expr
                    .children()
                    .into_iter()
                    .any(|side| std::ptr::eq(side, value))
            });
            if is_used || (is_settled && is_standard(declaration) && !is_witness) {
                continue;
            }
            for part in without_ownership(cx, clause, &env) {
                let place = env.clause_place(clause);
                let outer_mentions = passes_on_a_setting(part).then(|| cx.mentions.take());
                let attempt = evaluate(cx, |cx| formula(cx, part, &mut env));
                outer_mentions
                    .into_iter()
                    .for_each(|mentions| cx.mentions.restore(mentions));
                match attempt {
                    Ok((holds, conditions)) if is_witness => cx
                        .site
                        .cover(conditions.covered & conditions.asserting(holds)),
                    Ok((holds, conditions)) => {
                        cx.site.cover(conditions.covered);
                        promised.push(promises::Promise::new(
                            place,
                            call,
                            holds,
                            conditions,
                            is_standard(declaration),
                        ));
                    }
                    Err(_) if is_witness => add_coverage(cx, !result.is_valid),
                    Err(failure) => omit(cx, Part::Assumption, place, failure),
                }
            }
        }
    }
    promises::assume(cx, call, result, promised, is_defined);
}

/// For a query whose symbol stands in other terms although it has a definition.
fn equate<'l>(cx: &mut Lowering<'l>, call: &Call, value: &Value) -> Attempt<'l, ()> {
    let term = convert(cx, value, &call.unknown.ty)?;
    add_fact(
        cx,
        None,
        value.is_valid.implies(call.unknown.term.equals(term)),
    );
    Ok(())
}

//! Objects that a contract creates. Each is new, and its creation procedure's postcondition holds of it.

use super::expression::{assertion, expression, expressions};
use super::knowledge::add_fact;
use super::representation::{convert, default_value};
use super::value::{Env, Provenance, Value};
use super::{Attempt, Lowering, exactness, mml, promises, strings, unfolding};
use crate::classes::{FeatureId, Type};
use crate::contracts::forms::{conjuncts, defined_as};
use crate::contracts::inherited::{ensured, postconditions};
use crate::contracts::sorts::{sort_of, zero};
use crate::contracts::{Construct, symbols};
use crate::logic::Term;
use crate::typed::{Creation, Creator, Expr, ExprKind};

const MAX_NESTED_CREATIONS: usize = 4;

pub(super) fn born(cx: &mut Lowering) -> Provenance {
    Provenance::Created(cx.new_objects.next_birth(), cx.site.time)
}

pub(super) fn creation<'l>(
    cx: &mut Lowering<'l>,
    creation: &'l Creation,
    env: &mut Env<'l>,
) -> Attempt<'l> {
    let ty = env.resolved(&creation.ty).as_attached();
    if creation.ty.is_like_current() && !env.is_standard() && !cx.library.is_final(&ty) {
        return Err(
            "creating an object of the type that `Current` has at run time is not supported".into(),
        );
    }
    let arguments = expressions(cx, &creation.arguments, env)?;
    match creation.creator {
        Creator::Procedure(procedure) => new_object(cx, &ty, procedure, arguments),
        Creator::Mml(constructor) => mml::construct(cx, constructor, ty, &arguments),
        Creator::Default if ty.fields().is_empty() => Ok(default_value(cx, &ty)),
        Creator::Default => Ok(Value::new(zero(sort_of(&ty)), ty)),
    }
}

fn by_name<'l>(cx: &mut Lowering<'l>, ty: &Type, name: &str, arguments: Vec<Value>) -> Attempt<'l> {
    let procedure = ty
        .object()
        .and_then(|object| cx.library.named(object.class, name));
    new_object(
        cx,
        ty,
        procedure.ok_or_else(|| cx.mismatch(ty, "a standard class"))?,
        arguments,
    )
}

pub(super) fn manifest_array<'l>(cx: &mut Lowering<'l>, ty: Type, items: &[Value]) -> Attempt<'l> {
    let item = ty
        .object()
        .and_then(|array| array.arguments.first().cloned())
        .unwrap_or(Type::VOID);
    let sequence = mml::collection_of(cx, items, item.seq())?;
    by_name(cx, &ty, "make_manifest", vec![sequence])
}

pub(super) fn interval<'l>(
    cx: &mut Lowering<'l>,
    ty: Type,
    lower: Value,
    upper: Value,
) -> Attempt<'l> {
    by_name(cx, &ty.as_attached(), "make", vec![lower, upper])
}

pub(super) fn new_object<'l>(
    cx: &mut Lowering<'l>,
    ty: &Type,
    procedure: FeatureId,
    actuals: Vec<Value>,
) -> Attempt<'l> {
    let library = cx.library;
    let class = library
        .base_type(ty)
        .ok_or_else(|| {
            format!(
                "creating {} is not supported in a contract",
                library.type_name(ty)
            )
        })?
        .class;
    let procedure = library
        .counterpart(class, procedure)
        .filter(|procedure| !library.version(*procedure).is_damaged);
    let procedure = procedure.ok_or_else(|| {
        format!(
            "the contract of this creation procedure of {} is not known",
            library.type_name(ty)
        )
    })?;
    if cx.heap.nested_creations >= MAX_NESTED_CREATIONS {
        return Err("creations are nested too deeply".into());
    }
    cx.heap.nested_creations += 1;
    let outer_mentions = cx.mentions.take();
    let object = initialised(cx, ty, procedure, actuals);
    cx.mentions.restore(outer_mentions);
    cx.heap.nested_creations -= 1;
    object
}

/// Whether a clause of a creation procedure says more than what the new object is like.
fn changes_others(clause: &Expr) -> bool {
    let has = |test: &dyn Fn(&Expr) -> bool| clause.descendants().any(test);
    let reads_argument = has(&|part| {
        part.call()
            .and_then(|call| call.target.value())
            .is_some_and(|target| {
                target.ty.object().is_some() && matches!(target.kind, ExprKind::Variable(_))
            })
    });
    let describes_new = has(&|part| part.own_feature().is_some())
        && !has(&|part| matches!(part.kind, ExprKind::Current));
    has(&|part| matches!(part.kind, ExprKind::Old(_))) || (reads_argument && !describes_new)
}

fn initialised<'l>(
    cx: &mut Lowering<'l>,
    ty: &Type,
    procedure: FeatureId,
    actuals: Vec<Value>,
) -> Attempt<'l> {
    let (library, time) = (cx.library, cx.site.time);
    let arguments = super::operands::actuals(cx, procedure, ty, actuals)?;
    let operands = arguments
        .iter()
        .map(|argument| convert(cx, argument, &argument.ty))
        .collect::<Attempt<Vec<Term>>>()?;
    let provenance = born(cx);
    let name = format!(
        "{}.{}",
        library.canonical_name(ty),
        library.feature(procedure).name
    );
    let term = symbols::created(
        &name,
        provenance.birth().unwrap_or_default(),
        ty,
        time.hidden_stage(),
        &operands,
    );
    let object = Value {
        provenance,
        ..Value::new(term, ty.clone())
    };
    let allowed = unfolding::precondition(cx, procedure, &object, &arguments, time)?;
    cx.site.require(allowed);
    // An author's contract may be one that no object meets, and must then rule out only the states that evaluate it.
    let is_standard = library.has_standard_version(procedure);
    let is_evaluated = if is_standard {
        Term::bool(true)
    } else {
        promises::path_for(cx, term)
    };
    let object = object.valid_where(
        is_evaluated & allowed & Term::all(arguments.iter().map(|argument| argument.is_valid)),
    );
    let is_content = |side: &Expr| {
        side.own_feature()
            .is_some_and(|query| library.feature(query).is_internal)
    };
    if !is_standard
        && ensured(cx.program, procedure)
            .flat_map(|(_, clause)| conjuncts(&clause.expr))
            .any(changes_others)
    {
        return Err(
            "a creation is not supported in a contract if it may change other objects".into(),
        );
    }
    let content = ensured(cx.program, procedure).find_map(|(declaration, clause)| {
        Some((
            declaration,
            defined_as(library, &clause.expr, is_content)?.0,
        ))
    });
    if let (Some((declaration, content)), Some(_)) = (content, ty.string()) {
        let content = expression(
            cx,
            content,
            &mut Env::of_call(library, procedure, declaration, &object, &arguments, time),
        )?;
        return Ok(strings::new_string(cx, content.term, ty.clone()).valid_where(object.is_valid));
    }
    // An author's procedure may keep a reference that it is given, or change that object.
    if !is_standard
        && (!cx.site.scope.is_empty()
            || arguments
                .iter()
                .any(|argument| argument.ty.object().is_some()))
    {
        exactness::exact_only_where(cx, Construct::Creation, !object.is_valid);
    }
    exactness::note(cx, Construct::Creation, &[&object], Term::bool(true));
    super::bounds::constrain(cx, &object);
    for (declaration, clauses) in postconditions(cx.program, procedure) {
        let mut env = Env::of_call(library, procedure, declaration, &object, &arguments, time);
        for clause in clauses {
            let holds = assertion(cx, &clause.expr, &mut env)?;
            match env.is_standard() && promises::is_witness_clause(clause) {
                true => cx.site.cover(holds),
                false => add_fact(
                    cx,
                    Some(env.clause_place(clause)),
                    object.is_valid.implies(holds),
                ),
            }
        }
    }
    Ok(object)
}

//! Puts a called query's definition in the place of the call, and adds what its postcondition promises.

use rustc_hash::{FxHashMap, FxHashSet};

use super::expression::{assertion, choice, expression, formula};
use super::knowledge::{add_coverage, add_fact, omit, warn};
use super::queries::{Call, QueryKind};
use super::representation::{assigned, convert, default_value, from_term};
use super::site::{SideConditions, evaluate, guarded};
use super::value::{Env, Provenance, Time, Value};
use super::{Attempt, Lowering, bounds, promises, strings};
use crate::classes::{Declaration, FeatureId, Origin};
use crate::contracts::Part;
use crate::contracts::definitions::{self, Definition};
use crate::contracts::forms::{conjuncts, speaks_of_ownership};
use crate::contracts::inherited::{alternatives, has_unknown_precursor, postconditions};
use crate::contracts::side_effects::changes_state;
use crate::logic::{Symbol, Term};
use crate::syntax::ast::Body;
use crate::typed::{Clause, Expr};

/// How many calls of one query may be unfolded inside each other.
const MAX_UNFOLDING: usize = 2;
/// How long a chain of definitions may be.
const MAX_CALL_DEPTH: usize = 64;

#[derive(Clone)]
struct Expansion {
    value: Value,
    conditions: SideConditions,
    /// The guard under which it was made, if what it promised depends on that.
    path: Option<Term>,
}

/// The condition under which a recursive call is made, and its operands.
type NestedCall = (Term, Vec<Value>);

#[derive(Default)]
pub struct Unfolding {
    done: FxHashMap<(Term, Term, Time), Expansion>,
    met: FxHashSet<Symbol>,
    in_progress: Vec<Term>,
    recursive: FxHashSet<Symbol>,
    /// The innermost call is being replaced by its definition.
    is_defining: bool,
    /// How often a promise has been limited to the path on which its call is made.
    pub(super) guarded_promises: usize,
    /// The facts that such promises gave.
    pub(super) guarded_facts: Vec<Term>,
    pub assumes_termination: bool,
    /// The functions of which a call was not unfolded.
    cut: FxHashSet<Symbol>,
    /// One of them is partial, so that such a call may have no value.
    pub hides_partiality: bool,
    /// The call that the audited query is itself.
    pub own_call: Option<Term>,
    /// The calls whose value stayed unknown, with their quantifiers.
    pub unknowns: Vec<(Call, Vec<super::site::Binder>)>,
    /// While a recursion is examined: the function, and its calls with the condition under which each is made.
    pub(super) examined: Option<(FeatureId, Vec<NestedCall>)>,
}

impl Unfolding {
    pub fn has_met(&self, symbol: Symbol) -> bool {
        self.met.contains(&symbol)
    }
}

pub(super) fn expand<'l>(cx: &mut Lowering<'l>, call: &Call) -> Attempt<'l> {
    let (unknown, symbol) = (&call.unknown, call.unknown.term.symbol());
    if let Some((_, calls)) = cx
        .unfolding
        .examined
        .as_mut()
        .filter(|(function, _)| *function == call.feature)
    {
        calls.push((cx.site.reached(), call.arguments.clone()));
        return Ok(unknown.clone());
    }
    let key = (unknown.term, unknown.is_valid, call.time);
    let nesting = cx
        .unfolding
        .in_progress
        .iter()
        .filter(|other| other.symbol() == symbol)
        .count();
    // The symbol does not tell a new object or an agent from another.
    let is_memorable = call.arguments.iter().chain([&call.target]).all(|operand| {
        operand.provenance == Provenance::Existing
            && (operand.ty.string().is_none() || call.kind != QueryKind::Constant)
    });
    let known = cx.unfolding.done.get(&key).filter(|known| {
        is_memorable
            && known
                .path
                .is_none_or(|path| path == cx.site.reached() || path.is_true())
    });
    if cx.unfolding.in_progress.last() == Some(&unknown.term)
        && call.kind != QueryKind::Model
        && cx.unfolding.is_defining
    {
        return Err(format!(
            "`{}` is defined in terms of itself",
            cx.library.feature(call.feature).name
        )
        .into());
    }
    let expansion = if nesting > 0
        && (nesting >= MAX_UNFOLDING || cx.unfolding.in_progress.contains(&unknown.term))
    {
        cx.unfolding.cut.extend(symbol);
        cut_short(cx, call)
    } else if let Some(known) = known.cloned() {
        cx.unfolding.guarded_promises += usize::from(known.path.is_some());
        known
    } else if cx.unfolding.in_progress.len() >= MAX_CALL_DEPTH {
        return Err(format!("definitions are nested more than {MAX_CALL_DEPTH} deep").into());
    } else {
        cx.unfolding.in_progress.push(unknown.term);
        let (first_inner, guarded_before) = (
            cx.site.partial_operations.len(),
            cx.unfolding.guarded_promises,
        );
        let attempt = evaluate(cx, |cx| unfold(cx, call));
        cx.site.partial_operations.truncate(first_inner);
        cx.unfolding.in_progress.pop();
        cx.unfolding.met.extend(symbol);
        let (value, conditions) = attempt?;
        let expansion = Expansion {
            value,
            conditions,
            path: (cx.unfolding.guarded_promises > guarded_before).then(|| cx.site.reached()),
        };
        if is_memorable && expansion.value.provenance == Provenance::Existing {
            cx.unfolding.done.insert(key, expansion.clone());
        }
        expansion
    };
    cx.unfolding.hides_partiality |= !expansion.conditions.defined.is_true()
        && call.kind != QueryKind::Model
        && symbol.is_some_and(|symbol| cx.unfolding.cut.contains(&symbol))
        && !cx
            .library
            .is_standard(cx.library.feature(call.feature).version.class);
    cx.site.require(expansion.conditions.defined);
    cx.site.cover(expansion.conditions.covered);
    Ok(Value {
        is_valid: unknown.is_valid & expansion.conditions.defined,
        ..expansion.value
    })
}

/// A call that is not unfolded is exact only if it is one of the calls that enclose it.
fn cut_short(cx: &mut Lowering, call: &Call) -> Expansion {
    let (unknown, unfolding) = (call.unknown.term, &mut cx.unfolding);
    // Stateless functions terminate, so a nested call cannot equal an enclosing one.
    let may_come_back =
        call.kind != QueryKind::Stateless || unfolding.in_progress.contains(&unknown);
    unfolding
        .recursive
        .extend(unknown.symbol().filter(|_| may_come_back));
    let enclosing = unfolding
        .in_progress
        .iter()
        .filter(|other| may_come_back && other.symbol() == unknown.symbol());
    let is_same = |other: &Term| {
        Term::all(
            other
                .arguments()
                .into_iter()
                .zip(unknown.arguments())
                .map(|(own, other)| own.equals(other)),
        )
    };
    let conditions = SideConditions {
        covered: Term::any(enclosing.map(is_same)),
        ..SideConditions::default()
    };
    Expansion {
        value: call.unknown.clone(),
        conditions,
        path: None,
    }
}

fn unfold<'l>(cx: &mut Lowering<'l>, call: &Call) -> Attempt<'l> {
    let feature = cx.library.feature(call.feature);
    if feature
        .declarations
        .iter()
        .any(|declaration| cx.library.syntax(*declaration).is_damaged)
    {
        return Err(format!("part of `{}` could not be parsed", feature.name).into());
    }
    if !cx.library.is_standard(feature.version.class) && changes_state(cx.program, call.feature) {
        return Err(format!(
            "`{}` changes state, and a call of it in a contract is not supported",
            feature.name
        )
        .into());
    }
    if has_unknown_precursor(cx.program, call.feature) {
        omit(
            cx,
            Part::Assumption,
            cx.library.header(call.feature.class),
            format!("the contract that `{}` inherits is not known", feature.name).into(),
        );
    }
    let outer_mentions = cx.mentions.take();
    let (hides_ownership, is_defining) = (
        std::mem::take(&mut cx.site.hides_ownership),
        std::mem::take(&mut cx.unfolding.is_defining),
    );
    let value = precondition(cx, call.feature, &call.target, &call.arguments, call.now).and_then(
        |allowed| {
            cx.site.require(allowed);
            cx.mentions.take();
            guarded(cx, allowed, |cx| {
                value_and_promises(cx, call, call.unknown.is_valid & allowed)
            })
        },
    );
    (cx.site.hides_ownership, cx.unfolding.is_defining) = (hides_ownership, is_defining);
    cx.mentions.define_call(call.unknown.term, outer_mentions);
    value
}

/// The parts of a callee's clause that count. Ownership is the verifier's concern.
fn without_ownership<'l>(cx: &Lowering<'l>, clause: &'l Clause, env: &Env) -> Vec<&'l Expr> {
    match env.rules().has_ownership && speaks_of_ownership(cx.library, &clause.expr) {
        true => conjuncts(&clause.expr)
            .into_iter()
            .filter(|part| !speaks_of_ownership(cx.library, part))
            .collect(),
        false => vec![&clause.expr],
    }
}

pub(super) fn precondition<'l>(
    cx: &mut Lowering<'l>,
    feature: FeatureId,
    target: &Value,
    arguments: &[Value],
    time: Time,
) -> Attempt<'l, Term> {
    let mut allowed = Term::bool(false);
    for (declaration, clauses) in alternatives(cx.program, feature).into_iter().rev() {
        let mut env = Env::of_call(cx.library, feature, declaration, target, arguments, time);
        let mut holds = Term::bool(true);
        for part in clauses
            .iter()
            .flat_map(|clause| without_ownership(cx, clause, &env))
            .collect::<Vec<_>>()
        {
            holds = holds & guarded(cx, holds, |cx| assertion(cx, part, &mut env))?;
        }
        allowed = allowed | holds;
        if allowed.is_true() {
            break;
        }
    }
    Ok(allowed)
}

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
            Some(otherwise) => choice(cx, condition, value, otherwise)?,
            None => value,
        });
    }
    Ok(whole)
}

fn value_and_promises<'l>(cx: &mut Lowering<'l>, call: &Call, guard: Term) -> Attempt<'l> {
    let library = cx.library;
    let raw = Value {
        is_valid: guard,
        ..call.unknown.clone()
    };
    let unknown = from_term(cx, raw.term, &raw.ty).valid_where(guard);
    let is_constant = matches!(library.version(call.feature).body, Body::Constant(_));
    let definition = definitions::definition(cx.program, call.feature, &raw.ty)
        .filter(|_| call.kind != QueryKind::Model || is_constant);
    // What an ancestor's body computes is only likely of an object that may be an heir's.
    let (definition, likely) = if is_default_of_ancestor(cx, call) {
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
        None => evaluate(cx, |cx| value_by_cases(cx, call, &unknown))
            .or(Ok((None, SideConditions::default()))),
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
            || library.universal(class, "copy").is_some_and(is_redefined))
}

/// Whether a body computes the query from other state. An author's model query is state itself.
fn is_computed(cx: &Lowering, call: &Call) -> bool {
    let (library, feature) = (cx.library, cx.library.feature(call.feature));
    definitions::has_body(cx.program, call.feature)
        && !library.is_standard(feature.version.class)
        && (call.kind != QueryKind::Model || library.model(call.feature.class).is_inferred)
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
                match evaluate(cx, |cx| formula(cx, part, &mut env)) {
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

//! Unfolds a call of a query under its precondition, once for each call and only so deep.

use rustc_hash::{FxHashMap, FxHashSet};

use super::callees::value_and_promises;
use super::expression::assertion;
use super::knowledge::{add_new, omit};
use super::queries::{Call, QueryKind};
use super::site::{SideConditions, evaluate, guarded};
use super::value::{Env, Provenance, Time, Value};
use super::{Attempt, Lowering};
use crate::classes::FeatureId;
use crate::contracts::Part;
use crate::contracts::forms::{conjuncts, speaks_of_ownership};
use crate::contracts::inherited::{alternatives, ensured, has_unknown_precursor};
use crate::contracts::side_effects::{changes_state, declares_change};
use crate::logic::{Sort, Symbol, Term};
use crate::typed::{Clause, Expr};

/// How many calls of one query may be unfolded inside each other.
const MAX_UNFOLDING: usize = 2;
/// The same for a function of collections. It is what a tree of two nodes takes.
const MAX_NAMED_UNFOLDING: usize = 3;
/// How long a chain of definitions may be.
const MAX_CALL_DEPTH: usize = 64;

#[derive(Clone)]
struct Expansion {
    value: Value,
    conditions: SideConditions,
    /// The guard under which it was made, if what it recorded depends on that.
    path: Option<Term>,
}

/// The condition under which a recursive call is made, and its operands.
type NestedCall = (Term, Vec<Value>);

#[derive(Default)]
pub struct Unfolding {
    done: FxHashMap<(Term, Term, Time), Expansion>,
    met: FxHashSet<Symbol>,
    in_progress: Vec<Term>,
    pub(super) recursive: FxHashSet<Symbol>,
    /// The innermost call is being replaced by its definition.
    pub(super) is_defining: bool,
    /// How often a promise or an approximation has been limited to the path on which its call is made.
    pub(super) path_uses: usize,
    /// The facts that such promises gave.
    pub guarded_facts: Vec<Term>,
    pub assumes_termination: bool,
    /// The functions of which a call was not unfolded.
    pub cut: FxHashSet<Symbol>,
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
    /// Makes a later call give its promises anew.
    pub(super) fn forget_guarded(&mut self) {
        self.done.retain(|_, expansion| expansion.path.is_none());
    }

    pub fn has_met(&self, symbol: Symbol) -> bool {
        self.met.contains(&symbol)
    }
}

/// A recursion over a collection keeps its name, and its definition becomes an axiom. In its place, that would
/// swell every formula that reads it.
fn may_stay_named(call: &Call) -> bool {
    let Value { term, ty, .. } = &call.unknown;
    call.kind == QueryKind::Stateless
        && term.is_ground()
        && (ty.is_model() || ty.basic().is_some())
        && term
            .arguments()
            .iter()
            .any(|it| matches!(it.sort(), Sort::Map(..)))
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
    let limit = if may_stay_named(call) {
        MAX_NAMED_UNFOLDING
    } else {
        MAX_UNFOLDING
    };
    let expansion =
        if nesting > 0 && (nesting >= limit || cx.unfolding.in_progress.contains(&unknown.term)) {
            cx.unfolding.cut.extend(symbol);
            cut_short(cx, call)
        } else if let Some(known) = known.cloned() {
            cx.unfolding.path_uses += usize::from(known.path.is_some());
            known
        } else if cx.unfolding.in_progress.len() >= MAX_CALL_DEPTH {
            return Err(format!("definitions are nested more than {MAX_CALL_DEPTH} deep").into());
        } else {
            cx.unfolding.in_progress.push(unknown.term);
            let (first_inner, guarded_before) =
                (cx.site.partial_operations.len(), cx.unfolding.path_uses);
            let attempt = evaluate(cx, |cx| unfold(cx, call));
            cx.site.partial_operations.truncate(first_inner);
            cx.unfolding.in_progress.pop();
            cx.unfolding.met.extend(symbol);
            let (mut value, conditions) = attempt?;
            if may_stay_named(call)
                && value.key.is_none()
                && conditions.defined.is_ground()
                && value.term != unknown.term
                && value.term.sort() == unknown.term.sort()
                && symbol.is_some_and(|it| cx.unfolding.cut.contains(&it))
            {
                let unfolding = conditions.defined.implies(unknown.term.equals(value.term));
                add_new(&mut cx.knowledge.unfoldings, unfolding);
                add_new(&mut cx.knowledge.axioms, unfolding);
                value.term = unknown.term;
            }
            let expansion = Expansion {
                value,
                conditions,
                path: (cx.unfolding.path_uses > guarded_before).then(|| cx.site.reached()),
            };
            if is_memorable && expansion.value.provenance == Provenance::Existing {
                cx.unfolding.done.insert(key, expansion.clone());
            }
            expansion
        };
    cx.unfolding.hides_partiality |= !expansion.conditions.defined.is_true()
        && call.kind != QueryKind::Model
        && symbol.is_some_and(|symbol| cx.unfolding.cut.contains(&symbol))
        && !cx.library.has_standard_version(call.feature);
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
    let is_trusted = cx.amendments.trusts_callees && !declares_change(cx.program, call.feature);
    if !cx.library.is_standard(feature.version.class)
        && changes_state(cx.program, call.feature)
        && !is_trusted
    {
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
            // Reading an attribute checks no precondition.
            let allowed = allowed | Term::bool(is_plain_attribute(cx, call.feature));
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

/// Whether an author's attribute has no assertion of its own, and inherits no postcondition.
fn is_plain_attribute(cx: &Lowering, feature: FeatureId) -> bool {
    let library = cx.library;
    library.is_attribute(feature)
        && !library.has_standard_version(feature)
        && library.version(feature).require.is_none()
        && ensured(cx.program, feature).next().is_none()
}

/// The parts of a callee's clause that count. Ownership is the verifier's concern.
pub(super) fn without_ownership<'l>(
    cx: &Lowering<'l>,
    clause: &'l Clause,
    env: &Env,
) -> Vec<&'l Expr> {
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

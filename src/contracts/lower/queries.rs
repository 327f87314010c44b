//! The symbol that stands for a call of a query, and the path that names it.

use std::collections::BTreeSet;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::knowledge::omit;
use super::operands::{actuals, operands};
use super::representation::{self, from_term};
use super::value::{Time, Value};
use super::{Attempt, Lowering, objects, recursion, strings, unfolding};
use crate::builtins::Ownership;
use crate::classes::{FeatureId, Origin, SetNature, Type, TypeKind};
use crate::contracts::path::Root;
use crate::contracts::reads::{Reads, reads_of};
use crate::contracts::{Part, Path, symbols};
use crate::logic::{Stage, Stages, Symbol, Term, TermMap, TermSet};
use crate::syntax::ast::{self, Body, Name};

const MAX_REMEMBERED_TYPES: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum QueryKind {
    Model,
    /// A function of the object's hidden state.
    Hidden,
    /// Of an object without a model, which is known by its identity.
    Opaque,
    Ownership(Ownership),
    /// Of a value or a generic item, which no call changes.
    Constant,
    /// A function of its arguments, and of values of the state that are passed to it as arguments.
    Stateless,
}

impl QueryKind {
    fn stage(self, time: Time) -> Stage {
        match self {
            QueryKind::Hidden | QueryKind::Ownership(Ownership::Representation) => {
                time.hidden_stage()
            }
            QueryKind::Ownership(_) if time != Time::Before => Stage::Outcome,
            QueryKind::Model | QueryKind::Opaque => time.visible_stage(),
            _ => Stage::Given,
        }
    }
}

/// A call of a query, with its arguments converted.
#[derive(Clone)]
pub struct Call {
    pub target: Value,
    pub feature: FeatureId,
    pub arguments: Vec<Value>,
    /// The time whose state the target has.
    pub time: Time,
    /// The time of the call, at which all else is read. It differs for a copy that was made earlier.
    pub now: Time,
    pub kind: QueryKind,
    /// The query's symbol, applied.
    pub unknown: Value,
}

#[derive(Default)]
pub struct Queries {
    pub paths: TermMap<Path>,
    /// The calls without variables that have been made.
    pub called: TermSet,
    /// Those whose value is hidden.
    pub hidden: Vec<(Path, Value)>,
    pub hidden_names: FxHashMap<Symbol, Name>,
    /// The functions with a body whose value stayed unknown.
    pub computed: FxHashMap<Symbol, Name>,
    pub derived: FxHashMap<Symbol, FeatureId>,
    pub ownership: FxHashSet<Symbol>,
    /// The model queries, after the call, that the frame keeps for every object.
    pub unreleased: FxHashSet<Symbol>,
    /// The contract calls a standard function that sets its target's status, and whether it reads a status.
    pub(super) sets_status: bool,
    pub(super) reads_status: bool,
    /// The symbols for the state after the call of objects without a model, with the static type of each object that they read.
    pub opaque: Vec<(Type, Symbol)>,
    result_types: FxHashMap<FeatureId, Vec<(Type, Type)>>,
    view_names: Vec<(Type, Rc<str>)>,
    reads: FxHashMap<FeatureId, Option<Rc<Reads>>>,
}

impl Queries {
    pub(super) fn new(current: Term) -> Queries {
        Queries {
            paths: [(current, Root::Current.into())].into_iter().collect(),
            ..Queries::default()
        }
    }

    pub fn path_of(&self, value: Term) -> Path {
        self.paths
            .get(&value)
            .cloned()
            .unwrap_or(Root::Unnamed.into())
    }
}

pub fn is_model_query(cx: &Lowering, query: FeatureId) -> bool {
    let is_added = || {
        query.class == cx.subject.id.class
            && cx
                .amendments
                .model_queries
                .contains(&cx.library.feature(query).name)
    };
    cx.library.is_in_model(query) || is_added()
}

/// The model queries of an object type. Other types have none.
pub fn model_queries(cx: &Lowering, ty: &Type) -> Vec<FeatureId> {
    let Some(object) = ty.object() else {
        return Vec::new();
    };
    let added = cx
        .amendments
        .model_queries
        .iter()
        .filter(|_| object.class == cx.subject.id.class);
    let added = added.filter_map(|name| cx.library.named(object.class, name));
    cx.library
        .model(object.class)
        .queries
        .iter()
        .copied()
        .chain(added)
        .collect()
}

/// What the function reads, if it is a function of that and its arguments.
pub(super) fn stateless_reads(cx: &mut Lowering, feature: FeatureId) -> Option<Rc<Reads>> {
    if let Some(known) = cx.queries.reads.get(&feature) {
        return known.clone();
    }
    let reads = reads_of(cx.program, feature)
        .map(Rc::new)
        .filter(|reads| recursion::defines_functions(cx, reads));
    for helper in reads.iter().flat_map(|reads| &reads.recursion) {
        cx.queries.reads.entry(*helper).or_insert(reads.clone());
    }
    cx.queries.reads.insert(feature, reads.clone());
    reads
}

/// Takes the functions of a recursion for stateless, so that it can be seen whether they are.
pub(super) fn presume_stateless(cx: &mut Lowering, reads: &Rc<Reads>) {
    cx.queries.reads.extend(
        reads
            .recursion
            .iter()
            .map(|function| (*function, Some(reads.clone()))),
    );
}

/// An attribute of an expanded class that its model leaves out.
fn is_secret_field(cx: &Lowering, query: FeatureId) -> bool {
    cx.library.is_attribute(query) && !cx.library.is_in_model(query)
}

fn kind_of(cx: &mut Lowering, target: &Type, feature: FeatureId) -> QueryKind {
    let is_object = target.object().is_some();
    match Ownership::of(cx.library, feature) {
        _ if is_object && is_model_query(cx, feature) => QueryKind::Model,
        Some(ownership) => QueryKind::Ownership(ownership),
        _ if matches!(target.kind, TypeKind::Expanded(..))
            && (representation::holds_references(target) || is_secret_field(cx, feature)) =>
        {
            QueryKind::Hidden
        }
        _ if !is_object => QueryKind::Constant,
        _ if stateless_reads(cx, feature).is_some() => QueryKind::Stateless,
        _ if *target != cx.current.ty && model_queries(cx, target).is_empty() => QueryKind::Opaque,
        _ => QueryKind::Hidden,
    }
}

fn view_name(cx: &mut Lowering, view: &Type) -> Rc<str> {
    if let Some((_, name)) = cx
        .queries
        .view_names
        .iter()
        .find(|(known, _)| known == view)
    {
        return name.clone();
    }
    let name: Rc<str> = cx.library.canonical_name(view).into();
    cx.queries.view_names.push((view.clone(), name.clone()));
    name
}

/// Equal types may differ in what is attached, so a result is remembered only for the very same generic arguments.
fn result_type(cx: &mut Lowering, query: FeatureId, target: &Type) -> Option<Type> {
    let is_same = |known: &Type| {
        let objects = known.object().zip(target.object());
        known.attachment == target.attachment
            && objects
                .is_some_and(|(a, b)| a.class == b.class && Arc::ptr_eq(&a.arguments, &b.arguments))
    };
    let known = cx.queries.result_types.entry(query).or_default();
    if let Some((_, result)) = known.iter().find(|(known, _)| is_same(known)) {
        return Some(result.clone());
    }
    let result = cx.library.result_type(query, target)?;
    if target.object().is_some() && known.len() < MAX_REMEMBERED_TYPES {
        known.push((target.clone(), result.clone()));
    }
    Some(result)
}

pub fn prepare<'l>(
    cx: &mut Lowering<'l>,
    target: Value,
    feature: FeatureId,
    arguments: Vec<Value>,
    time: Time,
) -> Attempt<'l, Call> {
    let (library, query) = (cx.library, cx.library.feature(feature));
    let result = result_type(cx, feature, &target.ty);
    let result =
        result.ok_or_else(|| format!("`{}` is a command, and has no value", query.name))?;
    let kind = kind_of(cx, &target.ty, feature);
    let arguments = if let QueryKind::Ownership(_) = kind {
        Vec::new()
    } else {
        actuals(cx, feature, &target.ty, arguments)?
    };
    let (seed_class, seed_name) = &query.seeds[0];
    let (owner, name): (Rc<str>, &Name) = match kind {
        QueryKind::Ownership(_) => ("ownership".into(), &query.name),
        // Heirs share a recursion only while they have the same versions of all its functions.
        QueryKind::Stateless => {
            let recursion =
                stateless_reads(cx, feature).map_or(Vec::new(), |reads| reads.recursion.clone());
            let owners: BTreeSet<&str> = recursion
                .iter()
                .chain([&feature])
                .map(|function| &*library.class(library.feature(*function).version.class).name)
                .collect();
            (Vec::from_iter(owners).join("+").into(), &query.name)
        }
        // One value has one answer under every type, unless the size of the type is part of the question.
        QueryKind::Constant if target.ty.is_reference() => {
            ((*library.class(*seed_class).name).into(), seed_name)
        }
        _ => (view_name(cx, &target.ty), &query.name),
    };
    let renamed = cx.amendments.renamed.iter().find(|(it, _)| *it == feature);
    let name = renamed.map_or(name, |(_, name)| name);
    let label = if query.is_internal {
        format!("({name})")
    } else {
        name.to_string()
    };
    let operands = operands(cx, kind, &target, feature, &arguments, time)?;
    let applied = symbols::query(&owner, &label, &result, kind.stage(time), &operands);
    if !matches!(kind, QueryKind::Model | QueryKind::Ownership(_)) {
        (cx.queries.derived).extend(applied.symbol().map(|symbol| (symbol, feature)));
    }
    match (kind, applied.symbol()) {
        (QueryKind::Ownership(_), Some(symbol)) => drop(cx.queries.ownership.insert(symbol)),
        (QueryKind::Hidden, Some(symbol)) => {
            drop(cx.queries.hidden_names.insert(symbol, query.name.clone()))
        }
        (QueryKind::Opaque, Some(symbol)) if time == Time::After => {
            for read in arguments
                .iter()
                .chain([&target])
                .filter(|read| read.ty.is_reference())
            {
                let entry = (read.ty.clone(), symbol);
                if !cx.queries.opaque.contains(&entry) {
                    cx.queries.opaque.push(entry);
                }
            }
        }
        _ => {}
    }
    let term = match &result.kind {
        TypeKind::Set(_, SetNature::Identity) => super::mml::identity_relation(&result),
        _ => applied,
    };
    let is_valid = Term::all(
        arguments
            .iter()
            .chain([&target])
            .map(|value| value.is_valid),
    );
    let unknown = Value::new(term, result).valid_where(is_valid);
    Ok(Call {
        target,
        feature,
        arguments,
        time,
        now: time,
        kind,
        unknown,
    })
}

/// The value of a query without arguments.
pub fn read<'l>(
    cx: &mut Lowering<'l>,
    object: &Value,
    query: FeatureId,
    time: Time,
) -> Attempt<'l> {
    let outer_time = std::mem::replace(&mut cx.site.time, time);
    let value =
        prepare(cx, object.clone(), query, Vec::new(), time).and_then(|call| value_of(cx, &call));
    cx.site.time = outer_time;
    value
}

/// What a string or an expanded value holds itself.
fn part_of_value<'l>(cx: &mut Lowering<'l>, call: &Call) -> Attempt<'l, Option<Value>> {
    let target = &call.target;
    Ok(match &target.ty.kind {
        TypeKind::String(_) if cx.library.is_in_model(call.feature) => Some(
            call.unknown
                .with(strings::content(cx, target)?)
                .valid_where(target.is_valid),
        ),
        TypeKind::Expanded(_, fields) => fields
            .iter()
            .position(|field| field.query == call.feature)
            .map(|position| {
                objects::reach(cx, target, Time::Before);
                let field = target.term.field(position);
                if !is_secret_field(cx, call.feature) {
                    return from_term(cx, field, &fields[position].ty).valid_where(target.is_valid);
                }
                // Two states with equal models may differ in it, so no proof may take it from the value.
                cx.site.cover(call.unknown.term.equals(field));
                call.unknown.clone()
            }),
        _ => None,
    })
}

pub fn value_of<'l>(cx: &mut Lowering<'l>, call: &Call) -> Attempt<'l> {
    let library = cx.library;
    if let Some(part) = part_of_value(cx, call)? {
        return Ok(part);
    }
    if let QueryKind::Ownership(_) = call.kind {
        return Ok(call.unknown.clone());
    }
    if call.kind == QueryKind::Constant {
        let operands = call.arguments.iter().chain([&call.target]);
        super::exactness::note_fixed(cx, &Vec::from_iter(operands))?;
    }
    let version = library.feature(call.feature).version;
    let is_constant =
        matches!(library.syntax(version).body, Body::Constant(_)) && call.kind != QueryKind::Model;
    if call.kind != QueryKind::Stateless && !is_constant {
        objects::reach(cx, &call.target, call.time);
        cx.mixed_views.note_asked(&call.target.ty);
        name_path(cx, call);
    }
    if library.class(call.feature.class).origin == Origin::Superseded {
        let reason = format!(
            "the built-in contract of {} does not have `{}`",
            library.class(call.feature.class).name,
            library.feature(call.feature).name
        );
        omit(
            cx,
            Part::Assumption,
            library
                .text(version.text)
                .place(library.syntax(version).name.ident.span),
            reason.into(),
        );
        return Ok(call.unknown.clone());
    }
    if call.kind == QueryKind::Stateless {
        name_path(cx, call);
    }
    let value = unfolding::expand(cx, call)?;
    let value = super::new_objects::handed_out(cx, call, value);
    if value.ty.string().is_some()
        && call.target.ty.string().is_some()
        && is_like_current(cx, call.feature)
    {
        super::dynamic_types::equate(cx, &value, &call.target)?;
    }
    Ok(value)
}

fn is_like_current(cx: &Lowering, query: FeatureId) -> bool {
    cx.library
        .version(query)
        .result
        .as_ref()
        .is_some_and(ast::Type::is_like_current)
}

fn name_path(cx: &mut Lowering, call: &Call) {
    let (term, query) = (call.unknown.term, cx.library.feature(call.feature));
    if !term.is_ground() || !cx.queries.called.insert(term) {
        return;
    }
    let arguments = call
        .arguments
        .iter()
        .map(|argument| cx.queries.path_of(argument.term))
        .collect();
    let path = cx
        .queries
        .path_of(call.target.term)
        .calling(&query.name, arguments);
    if call.unknown.ty.object().is_some() && term.stages().are_no_later_than(Stage::Given) {
        cx.heap.named.push(call.unknown.clone());
    }
    let is_internal = !query.is_exported
        && cx.library.is_standard(query.version.class)
        && call.kind != QueryKind::Model;
    if term.stages().meets(Stages::HIDDEN) && !is_internal {
        cx.queries.hidden.push((path.clone(), call.unknown.clone()));
    }
    cx.queries.paths.entry(term).or_insert(path);
}

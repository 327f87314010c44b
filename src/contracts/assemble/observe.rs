//! What a client can see before and after a call, by path.

use super::frame::{Frame, Reason, Release, is_from_result, is_stable};
use super::frame_facts::is_affected;
use crate::builtins::Rules;
use crate::classes::{Collection, FeatureId, Type, TypeKind};
use crate::contracts::habits::always_creates;
use crate::contracts::lower::Lowering;
use crate::contracts::lower::knowledge::add_coverage;
use crate::contracts::lower::objects::reach_if_attached;
use crate::contracts::lower::queries::{is_model_query, model_queries, read};
use crate::contracts::lower::representation::{convert, from_term, is_attached};
use crate::contracts::lower::site::{evaluate, within};
use crate::contracts::lower::value::{Time, Value};
use crate::contracts::lower::views::is_view_of;
use crate::contracts::path::Root;
use crate::contracts::side_effects::is_fluent;
use crate::contracts::sorts::is_optional;
use crate::contracts::{FeatureKind, Observation, Path, Role, symbols};
use crate::logic::{Stage, Stages, Term};

/// The type of what counts of a value: strings by their content, and expanded objects by their model.
fn abstract_type(cx: &Lowering, ty: &Type) -> Type {
    match &ty.kind {
        TypeKind::String(_) => ty.clone().up_to_equality(),
        TypeKind::Expanded(_, fields) => {
            let model = fields
                .iter()
                .filter(|field| cx.library.is_in_model(field.query));
            let (labels, types): (Vec<_>, Vec<_>) = model
                .map(|field| {
                    (
                        cx.library.feature(field.query).name.clone(),
                        abstract_type(cx, &field.ty),
                    )
                })
                .unzip();
            if labels.is_empty() {
                ty.clone()
            } else {
                TypeKind::Tuple {
                    fields: types.into(),
                    labels: labels.into(),
                }
                .into()
            }
        }
        // Two keys with one content are still two keys.
        TypeKind::Map(key, entry) => (**key)
            .clone()
            .map_to(abstract_type(cx, entry))
            .marked(ty.attachment),
        _ if matches!(
            ty.collection(),
            Some(Collection::Set | Collection::Sequence)
        ) || !ty.fields().is_empty() =>
        {
            ty.map_parts(|part| abstract_type(cx, part))
        }
        _ => ty.clone(),
    }
}

/// Whether the model holds copies of such values, so that no contract could say which object a result is.
fn is_member_type(cx: &Lowering, ty: &Type) -> bool {
    let (library, member) = (cx.library, ty.clone().up_to_equality());
    let holds_it = |query: FeatureId| {
        library
            .result_type(query, &cx.current.ty)
            .is_some_and(|model| {
                let key = model.key();
                key == member || model.entry() == member || key.fields().contains(&member)
            })
    };
    Rules::of(library.class(cx.subject.id.class).dialect).has_mutable_models
        && matches!(member.kind, TypeKind::Key(_))
        && !is_reference_bound(cx)
        && model_queries(cx, &cx.current.ty).into_iter().any(holds_it)
}

fn is_reference_bound(cx: &Lowering) -> bool {
    let mut bindings = cx.library.noted(cx.subject.id, "binding");
    bindings.any(|(_, how)| how.name == "reference")
}

fn observation(
    cx: &mut Lowering,
    path: Path,
    value: &Value,
    time: Time,
    role: Role,
) -> Observation {
    let wanted = match role {
        Role::Result if is_member_type(cx, &value.ty) => value.ty.clone().up_to_equality(),
        _ => abstract_type(cx, &value.ty),
    };
    let outer_time = std::mem::replace(&mut cx.site.time, time);
    let mentions = cx.mentions.take();
    let (abstraction, abstract_type) = match evaluate(cx, |cx| convert(cx, value, &wanted)) {
        Ok((abstraction, _)) => (abstraction, wanted),
        Err(_) => (value.term, value.ty.clone()),
    };
    // Strings that are keys count by identity here, so a witness must not have two with one content.
    if matches!(
        value.ty.collection(),
        Some(Collection::Map | Collection::Bag)
    ) && matches!(value.ty.key().kind, TypeKind::String(_))
        && !is_optional(&value.ty)
    {
        add_coverage(
            cx,
            value.term.domain().for_all(|key| {
                key.equals(symbols::string_with(symbols::string_content(
                    key,
                    Stage::Given,
                )))
            }),
        );
    }
    cx.mentions.restore(mentions);
    cx.site.time = outer_time;
    Observation {
        path,
        term: value.term,
        ty: value.ty.clone(),
        abstraction,
        abstract_type,
        is_present: value.is_valid,
        role,
    }
}

fn observe(
    cx: &mut Lowering,
    object: &Value,
    query: FeatureId,
    time: Time,
    role: Role,
) -> Option<Observation> {
    let (value, _) = evaluate(cx, |cx| read(cx, object, query, time)).ok()?;
    let path = cx
        .queries
        .path_of(object.term)
        .then(&cx.library.feature(query).name);
    Some(observation(cx, path, &value, time, role))
}

pub(super) fn before(cx: &mut Lowering, arguments: &[Value]) -> Vec<Observation> {
    let objects = cx.heap.reached.iter().filter(|reached| {
        reached.time == Time::Before
            && reached.is_visible()
            && reached.scope.is_empty()
            && reached.object.term.stages().are_no_later_than(Stage::Given)
            && cx.queries.paths.contains_key(&reached.object.term)
    });
    let (own, others): (Vec<Value>, Vec<Value>) = objects
        .map(|reached| reached.object.clone())
        .partition(|object| object.term == cx.current.term);
    let mut observations: Vec<Observation> = Vec::new();
    // The arguments follow the model of `Current`.
    for (objects, arguments) in [(own, arguments), (others, &[])] {
        for object in objects {
            for query in model_queries(cx, &object.ty) {
                let seen = observe(cx, &object, query, Time::Before, Role::Kept);
                observations
                    .extend(seen.filter(|new| observations.iter().all(|old| old.path != new.path)));
            }
        }
        for argument in arguments {
            observations.push(observation(
                cx,
                cx.queries.path_of(argument.term),
                argument,
                Time::Before,
                Role::Argument,
            ));
        }
    }
    observations
}

pub(super) fn hidden(cx: &mut Lowering) -> Vec<Observation> {
    let hidden = std::mem::take(&mut cx.queries.hidden).into_iter();
    // What is hidden differs between two states by identity, too.
    let observed = |(path, value): (Path, Value)| Observation {
        path,
        term: value.term,
        abstraction: value.term,
        abstract_type: value.ty.clone(),
        ty: value.ty,
        is_present: value.is_valid,
        role: Role::Hidden,
    };
    hidden.map(observed).collect()
}

fn released(reason: &Reason) -> Role {
    Role::Released {
        reason: reason.text(),
        is_indirect: matches!(reason, Reason::Tied(_) | Reason::Defines(..)),
    }
}

fn is_created(cx: &Lowering, query: FeatureId) -> bool {
    let is_object = cx
        .library
        .result_type(query, &cx.current.ty)
        .is_some_and(|ty| {
            matches!(ty.kind, TypeKind::Object(_) | TypeKind::Missing(_)) && !ty.is_routine()
        });
    is_object && cx.library.is_attribute(query) && always_creates(cx.program, cx.subject.id, query)
}

/// The model of the object that is the query's value after the call.
fn contents_of(cx: &mut Lowering, owner: &Value, query: FeatureId) -> Vec<Observation> {
    let Ok((value, _)) = evaluate(cx, |cx| read(cx, owner, query, Time::After)) else {
        return Vec::new();
    };
    let object = reach_if_attached(cx, &value, Time::After);
    let mut queries = model_queries(cx, &object.ty);
    queries.retain(|query| !is_stable(cx, *query));
    let role = Role::Released {
        reason: "it belongs to a new object".to_owned(),
        is_indirect: false,
    };
    queries
        .into_iter()
        .filter_map(|query| observe(cx, &object, query, Time::After, role.clone()))
        .collect()
}

pub(super) fn changes(cx: &mut Lowering, frame: &Frame) -> Vec<Observation> {
    let mut observations: Vec<Observation> = Vec::new();
    if cx.subject.kind == FeatureKind::Query {
        return observations;
    }
    let current = cx.current.clone();
    let is_shown = |cx: &Lowering, query, release: Option<&Release>| {
        !is_stable(cx, query) || release.is_some_and(|release| release.reason.is_explicit())
    };
    for query in model_queries(cx, &current.ty) {
        let release = frame
            .released
            .iter()
            .find(|release| release.object.term == current.term && release.query == query);
        let role = match release {
            None => Role::Kept,
            Some(_) if is_created(cx, query) => Role::Created,
            Some(release) => released(&release.reason),
        };
        if is_shown(cx, query, release) {
            let contents = if role == Role::Created {
                contents_of(cx, &current, query)
            } else {
                Vec::new()
            };
            observations.extend(observe(cx, &current, query, Time::After, role));
            observations.extend(contents);
        }
    }
    for release in frame
        .released
        .iter()
        .filter(|release| release.object.term != current.term)
    {
        let seen = within(cx, &release.scope, Time::After, |cx| {
            observe(
                cx,
                &release.object,
                release.query,
                Time::After,
                released(&release.reason),
            )
        });
        let Some(mut seen) = seen.filter(|_| is_shown(cx, release.query, Some(release))) else {
            continue;
        };
        if !release.scope.is_empty() {
            seen = for_each_object(seen, release);
        } else if is_former(cx, release.object.term, frame) {
            seen.path = Path::from(Root::Former(cx.queries.path_of(release.object.term).into()))
                .then(&cx.library.feature(release.query).name);
        }
        if observations.iter().all(|known| known.term != seen.term) {
            observations.push(seen);
        }
    }
    observations.extend(through_other_views(cx, frame));
    for (mention, reason) in &frame.opaque {
        let (call, object) = (&mention.call, mention.object.term);
        if call.term.is_ground()
            && !call.term.stages().meets(Stages::HIDDEN)
            && !is_from_result(cx, object)
        {
            observations.push(observation(
                cx,
                cx.queries.path_of(call.term),
                call,
                Time::After,
                released(reason),
            ));
        }
    }
    for string in cx.strings.changed.clone() {
        let path = cx.queries.path_of(string.term);
        if path.is_plain()
            && !string.term.stages().meets(Stages::HIDDEN)
            && observations.iter().all(|known| known.path != path)
        {
            let seen = observation(cx, path, &string, Time::After, released(&Reason::Mentioned));
            observations.push(Observation {
                term: seen.abstraction,
                ty: seen.abstract_type.clone(),
                ..seen
            });
        }
    }
    observations
}

/// What changes in an argument that is a released object under a type with a richer model.
fn through_other_views(cx: &mut Lowering, frame: &Frame) -> Vec<Observation> {
    let is_argument = |value: &&Value| cx.queries.path_of(value.term).is_argument();
    let mut observations = Vec::new();
    for argument in cx
        .heap
        .named
        .iter()
        .filter(is_argument)
        .cloned()
        .collect::<Vec<_>>()
    {
        let is_wider = |release: &&Release| {
            release.object.term != cx.current.term
                && release.scope.is_empty()
                && release.object.ty != argument.ty
                && is_view_of(cx, &argument.ty, &release.object.ty)
        };
        for release in frame.released.iter().filter(is_wider).collect::<Vec<_>>() {
            let object = reach_if_attached(cx, &argument, Time::After)
                .valid_where(argument.term.equals(release.object.term));
            for query in model_queries(cx, &object.ty) {
                if !is_stable(cx, query) && is_affected(cx, &object, query, release) {
                    observations.extend(observe(
                        cx,
                        &object,
                        query,
                        Time::After,
                        released(&release.reason),
                    ));
                }
            }
        }
    }
    observations
}

/// Whether the object was the value of a model query that may have another value now.
fn is_former(cx: &Lowering, object: Term, frame: &Frame) -> bool {
    let path = cx
        .queries
        .paths
        .get(&object)
        .filter(|_| !object.stages().meets(Stage::Outcome));
    let mut released = frame.released.iter().map(|release| {
        cx.queries
            .path_of(release.object.term)
            .then(&cx.library.feature(release.query).name)
    });
    path.is_some_and(|path| released.any(|released| released == *path))
}

/// Whether a result of the type is compared by its model, and not by identity.
pub(super) fn is_value_bound(cx: &Lowering, ty: &Type) -> bool {
    let has_model = !model_queries(cx, ty).is_empty()
        || ty.fields().iter().any(|field| is_value_bound(cx, field));
    has_model
        && !is_reference_bound(cx)
        && !is_model_query(cx, cx.subject.id)
        && !is_fluent(cx.program, cx.subject.id)
}

pub(super) fn result(cx: &mut Lowering, result: &Value, time: Time) -> Vec<Observation> {
    let mut observations = Vec::new();
    add_result(cx, Root::Result.into(), result, time, &mut observations);
    observations
}

fn add_result(
    cx: &mut Lowering,
    path: Path,
    result: &Value,
    time: Time,
    observations: &mut Vec<Observation>,
) {
    if !is_value_bound(cx, &result.ty) {
        return observations.push(observation(cx, path, result, time, Role::Result));
    }
    if let TypeKind::Tuple { fields, labels } = &result.ty.kind {
        if is_optional(&result.ty) {
            let is_there = Value::boolean(is_attached(cx, result)).valid_where(result.is_valid);
            observations.push(observation(
                cx,
                path.then(&"is_attached".into()),
                &is_there,
                time,
                Role::Result,
            ));
        }
        let tuple = reach_if_attached(cx, result, time);
        for (position, ty) in fields.iter().enumerate() {
            let label = labels
                .get(position)
                .cloned()
                .unwrap_or_else(|| format!("item ({})", position + 1).into());
            let field = from_term(cx, tuple.term.field(position), ty).valid_where(tuple.is_valid);
            add_result(cx, path.then(&label), &field, time, observations);
        }
        return;
    }
    cx.queries.paths.insert(result.term, path.clone());
    observations.push(observation(cx, path, result, time, Role::ResultObject));
    let object = reach_if_attached(cx, result, Time::After);
    for query in model_queries(cx, &object.ty) {
        if !is_stable(cx, query) {
            observations.extend(observe(
                cx,
                &object,
                query,
                Time::After,
                Role::ResultModel {
                    object: object.term,
                },
            ));
        }
    }
}

/// A query of the objects that a quantifier ranges over, as one relation from object to value.
fn for_each_object(seen: Observation, release: &Release) -> Observation {
    let mut pairs = Term::tuple(&[release.object.term, seen.abstraction]);
    let mut ty = Type::tuple([release.object.ty.clone(), seen.abstract_type]);
    let mut is_present = seen.is_present;
    for binder in release.scope.iter().rev() {
        let at = |term: Term, member| term.substitute(&[binder.variable], &[member]);
        pairs = binder
            .domain
            .filter(|x| at(is_present, x))
            .image(|x| at(pairs, x));
        (ty, is_present) = (ty.set(), Term::bool(true));
    }
    Observation {
        term: pairs,
        abstraction: pairs,
        abstract_type: ty.clone(),
        ty,
        is_present,
        ..seen
    }
}

//! The identity of the objects that a contract makes. Each differs from all others, and nothing holds it yet.

use super::knowledge::{add_axiom_on_demand, add_coverage, add_fact, omit};
use super::queries::{Call, QueryKind, model_queries, prepare};
use super::site::{Binder, closed_over, scope_of, within};
use super::value::{Provenance, Time, Value};
use super::{Attempt, Lowering, dynamic_types, exactness, strings};
use crate::classes::{Basic, FeatureId, Origin, Type, TypeKind, note_values};
use crate::contracts::sorts::is_optional;
use crate::contracts::{Construct, Part, symbols};
use crate::logic::{Op, Stage, Stages, Term};

#[derive(Default)]
pub struct NewObjects {
    births: usize,
    /// Those that have become terms, in a collection or a conditional, say.
    escaped: Vec<(Value, Vec<Binder>)>,
    /// The unknown values that hold references.
    existing: Vec<(Value, Vec<Binder>)>,
}

impl NewObjects {
    pub(super) fn existing(&self) -> &[(Value, Vec<Binder>)] {
        &self.existing
    }

    pub(super) fn next_birth(&mut self) -> usize {
        self.births += 1;
        self.births
    }
}

fn remember(list: &mut Vec<(Value, Vec<Binder>)>, value: &Value, scope: &[Binder]) {
    if list.iter().all(|(known, _)| known.term != value.term) {
        list.push((
            value.clone(),
            scope_of(scope, &[value.term, value.is_valid]),
        ));
    }
}

/// That the value, of the given type, neither is nor holds the object.
fn avoids(cx: &Lowering, term: Term, ty: &Type, object: &Value) -> Term {
    let fields = |types: &mut dyn Iterator<Item = &Type>| {
        Term::all(
            types
                .enumerate()
                .map(|(position, ty)| avoids(cx, term.field(position), ty, object)),
        )
    };
    match &ty.kind {
        _ if is_optional(ty) => avoids(cx, term.field(1), &ty.as_attached(), object),
        TypeKind::Tuple { fields: types, .. } => fields(&mut types.iter()),
        TypeKind::Expanded(_, own) => fields(&mut own.iter().map(|field| &field.ty)),
        TypeKind::Key(_) => Term::bool(true),
        _ if term.may_be_infinite() => Term::bool(true),
        TypeKind::Set(member, _) => term.for_all(|x| avoids(cx, x, member, object)),
        _ if ty.is_model() => term.domain().for_all(|key| {
            avoids(cx, key, &ty.key(), object) & avoids(cx, term.at(key), &ty.entry(), object)
        }),
        _ if ty.is_reference()
            && (cx.library.conforms(&object.ty, ty) || cx.library.conforms(ty, &object.ty)) =>
        {
            !term.equals(object.term)
        }
        _ => Term::bool(true),
    }
}

/// The same for a whole value. Two classes that are not related may still have a common heir.
fn differs(cx: &Lowering, value: &Value, object: &Value) -> Term {
    match value.ty.object().is_some() && object.ty.object().is_some() {
        true => !value.term.equals(object.term),
        false => avoids(cx, value.term, &value.ty, object),
    }
}

/// Records an unknown value. Before a creation, none holds the object that is being created.
pub(super) fn note_existing(cx: &mut Lowering, value: &Value) {
    if !super::representation::holds_references(&value.ty) {
        return;
    }
    remember(&mut cx.new_objects.existing, value, &cx.site.scope);
    if cx.heap.unborn.is_some_and(|unborn| unborn != value.term)
        && !value.term.stages().meets(Stages::AFTER)
    {
        let is_elsewhere = value.is_valid.implies(differs(cx, value, &cx.current));
        if value.ty.is_reference() {
            add_fact(cx, None, is_elsewhere)
        } else {
            add_coverage(cx, is_elsewhere)
        }
    }
}

/// Whether an entity of the type may stand for a basic or expanded value, whose copy is the value itself.
fn may_be_value(cx: &Lowering, ty: &Type) -> bool {
    let integer = Type::from(Basic::Integer(32));
    match ty.kind {
        TypeKind::Formal { .. } => cx
            .library
            .constraints(ty)
            .iter()
            .all(|constraint| may_be_value(cx, constraint)),
        _ => cx.library.conforms(&integer, ty),
    }
}

/// Whether two references are the same, if it is plain from their being new.
pub(super) fn are_same(cx: &Lowering, left: &Value, right: &Value) -> Option<bool> {
    let is_apart = |new: &Value, other: &Value| {
        let is_copy = matches!(new.provenance, Provenance::Copied(..));
        let is_elsewhere = other.birth().is_some()
            || (matches!(other.term.op(), Op::Apply(_))
                && (is_copy || !other.term.contains(new.term)));
        new.birth().is_some() && is_elsewhere && !(is_copy && may_be_value(cx, &new.ty))
    };
    match (left.provenance, right.provenance) {
        (own, other) if own == other && own != Provenance::Existing => Some(true),
        (Provenance::Closure(_), _) | (_, Provenance::Closure(_)) => Some(false),
        (Provenance::PerhapsNew(..), _) | (_, Provenance::PerhapsNew(..)) => None,
        _ => (is_apart(left, right) || is_apart(right, left)).then_some(false),
    }
}

/// The reference as a term that stands by itself. A copy has been read as its original so far.
pub(super) fn identity<'l>(cx: &mut Lowering<'l>, value: &Value) -> Attempt<'l, Term> {
    let (term, time) = match value.provenance {
        Provenance::Existing => return Ok(value.term),
        Provenance::Closure(_) => return Err("an agent is not supported as a value here".into()),
        Provenance::Copied(..) if may_be_value(cx, &value.ty) => {
            return Err(
                "the identity of a copy of what may be a basic value is not supported".into(),
            );
        }
        Provenance::Copied(number, time) | Provenance::PerhapsNew(number, time) => (
            symbols::copy_of(
                number,
                value.term,
                if value.ty.string().is_some() {
                    Stage::Given
                } else {
                    time.hidden_stage()
                },
            ),
            time,
        ),
        Provenance::Created(_, time) => (value.term, time),
    };
    let object = Value::new(term, value.ty.clone()).valid_where(value.is_valid);
    if matches!(value.provenance, Provenance::PerhapsNew(..)) {
        let reason = "it is not known whether a function of a standard class gives a new object";
        omit(cx, Part::Assumption, cx.subject.place(), reason.into());
    } else {
        remember(&mut cx.new_objects.escaped, &object, &cx.site.scope);
    }
    let is_same_type = symbols::dynamic_type(term).equals(dynamic_types::of(cx, value)?);
    let mut state = vec![term.is_attached(), is_same_type];
    if value.ty.string().is_some() {
        state.push(strings::unchanged_content(term).equals(strings::content(cx, value)?));
    }
    // It keeps its state, whenever it is read.
    for query in model_queries(cx, &value.ty) {
        let own = prepare(cx, value.clone(), query, Vec::new(), time)?
            .unknown
            .term;
        for later in [Time::Before, Time::After] {
            state.push(
                prepare(cx, object.clone(), query, Vec::new(), later)?
                    .unknown
                    .term
                    .equals(own),
            );
        }
    }
    add_axiom_on_demand(cx, term, value.is_valid.implies(Term::all(state)));
    Ok(term)
}

/// Gives the result of a standard function its provenance. Its contract is silent on that, unless it is `fresh`.
pub(super) fn handed_out(cx: &mut Lowering, call: &Call, value: Value) -> Value {
    let (library, version) = (cx.library, cx.library.feature(call.feature).version);
    if !library.is_standard(version.class) || !value.ty.is_reference() {
        return value;
    }
    if note_values(&library.syntax(version).notes, "status").any(|status| status.name == "fresh") {
        return match value.key.filter(|_| value.ty.string().is_some()) {
            Some(content) => strings::new_string(cx, content, value.ty).valid_where(value.is_valid),
            None => Value {
                provenance: Provenance::Created(cx.new_objects.next_birth(), call.time),
                ..value
            },
        };
    }
    // An item is what was put in, and its declared type is a formal one.

    let is_item = library
        .counterpart(version.class, call.feature)
        .and_then(|own| library.result_type(own, &library.own_type(version.class)))
        .is_none_or(|ty| ty.object().is_none() && ty.string().is_none());
    let is_stored = call.kind == QueryKind::Model
        || library.is_attribute(call.feature)
        || library.feature(call.feature).is_internal;
    match is_item || is_stored || value.term != call.unknown.term {
        true => value,
        false => Value {
            provenance: Provenance::PerhapsNew(cx.new_objects.next_birth(), call.time),
            ..value
        },
    }
}

pub(super) fn twin<'l>(cx: &mut Lowering<'l>, original: Value, is_deep: bool) -> Attempt<'l> {
    let library = cx.library;
    if let Provenance::Closure(_) = original.provenance {
        return Err("a copy of an agent is not supported".into());
    }
    if original.ty.string().is_some() {
        let content = strings::content(cx, &original)?;
        let copy =
            strings::new_string(cx, content, original.ty.clone()).valid_where(original.is_valid);
        dynamic_types::equate(cx, &copy, &original)?;
        return Ok(copy);
    }
    let model = model_queries(cx, &original.ty)
        .into_iter()
        .filter_map(|query| library.result_type(query, &original.ty));
    let model: Vec<Type> = model.collect();
    let is_authors = |feature: FeatureId| {
        library.class(library.feature(feature).version.class).origin != Origin::Standard
            && !library.is_root(library.feature(feature).version.class)
    };
    let classes = library.base_type(&original.ty).map_or(Vec::new(), |base| {
        match library.is_standard(base.class) || original.term == cx.current.term {
            true => vec![base.class],
            false => library.descendants(base.class),
        }
    });
    let redefines = |name| {
        classes
            .iter()
            .any(|class| library.universal(*class, name).is_some_and(is_authors))
    };
    if is_deep
        && (model.iter().any(super::representation::holds_references)
            || !original.ty.is_reference() && super::representation::holds_references(&original.ty))
    {
        return Err(
            "`deep_twin` is not supported on an object whose model holds references".into(),
        );
    }
    // Only `is_equal` says what such a `copy` keeps, and it need not be the whole model.
    let contents: Vec<&Type> = model.iter().filter(|ty| !ty.is_routine()).collect();
    if redefines("copy")
        && redefines("is_equal")
        && !matches!(contents[..], [only] if only.is_model())
    {
        return Err("`twin` is not supported where `copy` and `is_equal` are redefined, unless one MML value holds the contents".into());
    }
    exactness::note(cx, Construct::Copy, &[&original], Term::bool(true));
    let provenance =
        Provenance::Copied(cx.new_objects.next_birth(), original.state_at(cx.site.time));
    Ok(if original.ty.is_reference() {
        Value {
            provenance,
            ..original
        }
    } else {
        original
    })
}

/// Says that the new objects that have become terms differ from each other, and from all that there was.
pub fn add_axioms(cx: &mut Lowering) {
    let (escaped, existing) = (
        cx.new_objects.escaped.clone(),
        cx.new_objects.existing.clone(),
    );
    for (position, (object, scope)) in escaped.iter().enumerate() {
        let others = existing
            .iter()
            .chain(&escaped[..position])
            .filter(|(other, _)| !other.term.contains(object.term));
        let apart = others.map(|(other, own_scope)| {
            closed_over(
                own_scope,
                other.is_valid.implies(differs(cx, other, object)),
            )
        });
        for axiom in apart.collect::<Vec<_>>() {
            within(cx, scope, Time::Before, |cx| {
                add_axiom_on_demand(cx, object.term, object.is_valid.implies(axiom))
            });
        }
    }
}

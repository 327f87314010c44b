//! What its type says of a value that nothing else defines.

use super::knowledge::{add_axiom, add_coverage, add_fact, add_new};
use super::representation::unwrapped;
use super::value::{Time, Value};
use super::{Lowering, dynamic_types, objects};
use crate::classes::{Attachment, Basic, SetNature, StringClass, Type, TypeKind};
use crate::contracts::sorts::{is_optional, void_of, zero};
use crate::logic::{Stages, Term};

/// The kinds of bound. They differ in what they are worth to a proof.
#[derive(Clone, Copy, PartialEq)]
enum Bound {
    /// The limits of numbers of under 32 bits, that a natural is not negative, and that an interval has no holes.
    Narrow,
    /// The other limits of numbers.
    Wide,
    /// That a reference is attached, and the limits of a character.
    Item,
    /// That a reference is attached where only a guess says that it might not be.
    Presumed,
}

fn of_basic(term: Term, basic: Basic, bound: Bound) -> Term {
    let Some((least, greatest)) = basic.limits() else {
        return Term::bool(true);
    };
    let small = if let Basic::Character(_) = basic {
        Bound::Item
    } else {
        Bound::Narrow
    };
    let kind = |limit: i128| {
        if limit.abs() < 1 << 16 {
            small
        } else {
            Bound::Wide
        }
    };
    let lower = (kind(least) == bound).then(|| Term::int(least).at_most(term));
    Term::all(
        lower
            .into_iter()
            .chain((kind(greatest) == bound).then(|| term.at_most(Term::int(greatest)))),
    )
}

/// With `is_deep`, also of what the collections in it hold.
fn holds(cx: &Lowering, term: Term, ty: &Type, bound: Bound, is_deep: bool) -> Term {
    let fields = |types: &mut dyn Iterator<Item = &Type>| {
        Term::all(
            types
                .enumerate()
                .map(|(position, ty)| holds(cx, term.field(position), ty, bound, is_deep)),
        )
    };
    let is_guessed = matches!(
        ty.attachment,
        Attachment::GuessedAttached | Attachment::GuessedDetachable
    );
    let must_be_attached = match bound {
        Bound::Item => cx.is_void_free(ty),
        Bound::Presumed => is_guessed && !cx.is_void_free(ty),
        Bound::Narrow | Bound::Wide => false,
    };
    let is_attached = void_of(ty).map_or(Term::bool(true), |void| !term.equals(void));
    match &ty.kind {
        _ if is_optional(ty) => {
            let otherwise = if bound == Bound::Item {
                term.equals(zero(term.sort()))
            } else {
                Term::bool(!must_be_attached)
            };
            term.field(0).select(
                holds(cx, term.field(1), &ty.as_attached(), bound, is_deep),
                otherwise,
            )
        }
        TypeKind::Basic(basic) => of_basic(term, *basic, bound),
        TypeKind::Tuple { fields: types, .. } => fields(&mut types.iter()),
        TypeKind::Expanded(_, own) => fields(&mut own.iter().map(|field| &field.ty)),
        TypeKind::Key(string) if is_deep && string.string().is_some() => {
            let content =
                Type::from(string.string().unwrap_or(StringClass::GENERAL).character()).seq();
            is_attached.select(
                holds(cx, term, &content, bound, is_deep),
                Term::bool(!must_be_attached),
            )
        }
        _ if ty.is_model() && (!is_deep || term.may_be_infinite()) => Term::bool(true),
        TypeKind::Set(_, SetNature::Interval) if bound == Bound::Narrow => {
            term.is_empty() | term.equals(term.minimum().interval_to(term.maximum()))
        }
        TypeKind::Set(member, _) => term.for_all(|x| holds(cx, x, member, bound, is_deep)),
        TypeKind::Bag(member) => term
            .domain()
            .for_all(|x| holds(cx, x, member, bound, is_deep)),
        TypeKind::Seq(item) => term
            .domain()
            .for_all(|i| holds(cx, term.at(i), item, bound, is_deep)),
        TypeKind::Map(key, entry) => term.domain().for_all(|k| {
            holds(cx, k, key, bound, is_deep) & holds(cx, term.at(k), entry, bound, is_deep)
        }),
        _ => Term::bool(!must_be_attached) | is_attached,
    }
}

pub fn constrain(cx: &mut Lowering, value: &Value) {
    let guarded = |cx: &Lowering, bound, is_deep| {
        value
            .is_valid
            .implies(holds(cx, value.term, &value.ty, bound, is_deep))
    };
    let (shallow, deep) = (
        guarded(cx, Bound::Item, false),
        guarded(cx, Bound::Item, true),
    );
    add_fact(cx, None, shallow);
    add_fact(cx, None, guarded(cx, Bound::Narrow, true));
    // A quantifier over every collection would slow every proof. One that needs it reads an item, and gets it then.
    if deep != shallow {
        add_coverage(cx, deep);
    }
    let wide = cx.site.close(guarded(cx, Bound::Wide, true));
    add_new(&mut cx.knowledge.wide_bounds, wide);
    let presumed = cx.site.close(guarded(cx, Bound::Presumed, true));
    if !presumed.stages().meets(Stages::AFTER) {
        add_new(&mut cx.knowledge.presumed_attached, presumed);
    }
    super::new_objects::note_existing(cx, value);
    match value.ty.kind {
        TypeKind::Expanded(..) => objects::reach(cx, value, Time::Before),
        TypeKind::Object(_)
        | TypeKind::String(_)
        | TypeKind::Formal { .. }
        | TypeKind::Routine { .. } => {
            let object = unwrapped(cx, value.clone());
            dynamic_types::note(cx, &object);
        }
        _ => {}
    }
}

/// The same for an item of an unknown collection, where `is_there` holds.
pub(super) fn constrain_item(
    cx: &mut Lowering,
    collection: Term,
    item: Term,
    ty: &Type,
    is_there: Term,
) {
    let bounded = holds(cx, item, ty, Bound::Item, false);
    if collection.symbol().is_some()
        && (item.is_ground() || ty.basic().is_some())
        && !bounded.is_true()
    {
        add_axiom(cx, is_there.implies(bounded));
    }
}

//! How the values of each type are represented as terms.

use crate::classes::{Attachment, Basic, Type, TypeKind};
use crate::logic::{Sort, Term, Value};

/// A tuple or MML value that may be `Void` is a pair: whether it is attached, and the value.
pub(super) fn is_optional(ty: &Type) -> bool {
    matches!(
        ty.attachment,
        Attachment::Detachable | Attachment::GuessedDetachable
    ) && (ty.is_model() || matches!(ty.kind, TypeKind::Tuple { .. }))
}

fn tuple_of<'t>(types: impl Iterator<Item = &'t Type>) -> Sort {
    Sort::tuple(&types.map(sort_of).collect::<Vec<_>>())
}

pub fn sort_of(ty: &Type) -> Sort {
    match &ty.kind {
        _ if is_optional(ty) => Sort::tuple(&[Sort::Bool, sort_of(&ty.as_attached())]),
        TypeKind::Basic(Basic::Boolean) => Sort::Bool,
        TypeKind::Basic(Basic::Real(_)) => Sort::Real,
        TypeKind::Basic(_) => Sort::Int,
        TypeKind::Formal { .. } => Sort::Item,
        TypeKind::Key(inner) if inner.string().is_some() => Sort::Int.seq(),
        TypeKind::Key(inner) => sort_of(inner),
        TypeKind::Tuple { fields, .. } => tuple_of(fields.iter()),
        TypeKind::Expanded(_, fields) => tuple_of(fields.iter().map(|field| &field.ty)),
        TypeKind::Set(member, _) => sort_of(member).set(),
        TypeKind::Seq(item) => sort_of(item).seq(),
        TypeKind::Bag(member) => sort_of(member).bag(),
        TypeKind::Map(key, entry) => sort_of(key).map_to(sort_of(entry)),
        _ => Sort::Object,
    }
}

/// Whether a term of one type is, as it stands, a term of the other.
pub(super) fn are_represented_alike(ty: &Type, other: &Type) -> bool {
    let is_key = |ty: &Type| matches!(ty.kind, TypeKind::Key(_));
    let parts = |ty: &Type| match ty.is_model() {
        true => vec![ty.key(), ty.entry()],
        false => ty.fields().to_vec(),
    };
    sort_of(ty).fits(sort_of(other))
        && is_key(ty) == is_key(other)
        && is_optional(ty) == is_optional(other)
        && parts(ty)
            .iter()
            .zip(&parts(other))
            .all(|(own, other)| are_represented_alike(own, other))
}

/// The content of a string is the sequence of its character codes.
pub(super) fn characters(text: &str) -> Term {
    let codes = text
        .chars()
        .map(|character| Term::int(u32::from(character).into()));
    codes.fold(Term::empty(Sort::Int.seq()), Term::insert)
}

/// Where strings count by their content, `Void` is a sequence that no text is.
pub(super) fn void_string() -> Term {
    characters("").insert(Term::int(-1))
}

pub(super) fn zero(sort: Sort) -> Term {
    Term::constant(&Value::default_of(sort), sort)
}

/// `Void` in this type, if it has one.
pub(super) fn void_of(ty: &Type) -> Option<Term> {
    match &ty.kind {
        TypeKind::Key(inner) if inner.string().is_some() => Some(void_string()),
        _ if is_optional(ty) => Some(zero(sort_of(ty))),
        _ => ty.is_reference().then(Term::void),
    }
}

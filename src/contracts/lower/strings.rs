//! Strings are objects. Their content is a function of their identity, and changes only where the frame says so.

use super::knowledge::add_axiom_on_demand;
use super::representation::{convert, is_attached};
use super::value::{Provenance, Time, Value};
use super::{Attempt, Lowering, bounds, calls, creation, dynamic_types};
use crate::classes::{StringClass, Type, TypeKind};
use crate::contracts::sorts::{characters, void_string};
use crate::contracts::symbols;
use crate::logic::{Stage, Term};

#[derive(Default)]
pub struct Strings {
    /// The strings whose content the call may change.
    pub changed: Vec<Value>,
}

pub(super) fn unchanged_content(string: Term) -> Term {
    symbols::string_content(string, Stage::Given)
}

fn content_type(ty: &Type) -> Type {
    Type::from(ty.string().unwrap_or(StringClass::GENERAL).character()).seq()
}

/// The characters of an attached string, at the time of the expression in hand.
pub fn content<'l>(cx: &mut Lowering<'l>, string: &Value) -> Attempt<'l, Term> {
    if let Some(known) = string.key.filter(|_| string.ty.string().is_some()) {
        return Ok(known);
    }
    let general: Type = TypeKind::String(StringClass::GENERAL).into();
    if let (Some(_), Some(base)) = (
        string
            .ty
            .object()
            .filter(|_| cx.library.conforms(&string.ty, &general)),
        cx.library.base_type(&general),
    ) {
        // An heir of a string class is an ordinary object, with the characters in its model.
        let sequence = *cx
            .library
            .model(base.class)
            .queries
            .first()
            .ok_or("a string has no model")?;
        return Ok(calls::call_feature(cx, string.clone(), sequence, None, Vec::new())?.term);
    }
    let (ty, before) = (content_type(&string.ty), unchanged_content(string.term));
    bounds::constrain(cx, &Value::new(before, ty.clone()));
    if string.state_at(cx.site.time) != Time::After || cx.strings.changed.is_empty() {
        return Ok(before);
    }
    let after = symbols::string_content(string.term, Stage::Outcome);
    bounds::constrain(cx, &Value::new(after, ty));
    let may_change = Term::any(
        cx.strings
            .changed
            .iter()
            .map(|changed| changed.is_valid & changed.term.equals(string.term)),
    );
    Ok(may_change.select(after, before))
}

/// The content, or a value that no content is for `Void`.
pub(super) fn key<'l>(cx: &mut Lowering<'l>, string: &Value) -> Attempt<'l, Term> {
    match string.key {
        Some(known) if string.ty.string().is_some() => Ok(known),
        _ => Ok(is_attached(cx, string).select(content(cx, string)?, void_string())),
    }
}

fn known_string(cx: &mut Lowering, term: Term, content: Term, ty: Type) -> Value {
    let string = Value {
        key: Some(content),
        ..Value::new(term, ty.as_attached())
    };
    add_axiom_on_demand(
        cx,
        term,
        term.is_attached() & unchanged_content(term).equals(content),
    );
    string
}

pub(super) fn new_string(cx: &mut Lowering, content: Term, ty: Type) -> Value {
    let string = known_string(cx, symbols::new_string(content), content, ty);
    Value {
        provenance: creation::born(cx),
        ..string
    }
}

pub(super) fn once_string(cx: &mut Lowering, text: &str, ty: Type) -> Value {
    known_string(
        cx,
        symbols::once_string(characters(text)),
        characters(text),
        ty,
    )
}

/// An unknown string, of which it is known that it has the content of `source`: a string, or the characters themselves.
pub(super) fn with_content_of<'l>(
    cx: &mut Lowering<'l>,
    unknown: &Value,
    source: &Value,
) -> Attempt<'l> {
    let (content, is_attached) = match source.ty.is_model() {
        true => (
            convert(cx, source, &content_type(&unknown.ty))?,
            Term::bool(true),
        ),
        false => (key(cx, source)?, is_attached(cx, source)),
    };
    let agrees = unknown.term.is_attached().equals(is_attached)
        & is_attached.implies(unchanged_content(unknown.term).equals(content));
    add_axiom_on_demand(
        cx,
        unknown.term,
        (unknown.is_valid & source.is_valid).implies(agrees),
    );
    let ty = if is_attached.is_true() {
        unknown.ty.as_attached()
    } else {
        unknown.ty.marked(source.ty.attachment)
    };
    Ok(Value {
        key: Some(content),
        ty,
        provenance: Provenance::Existing,
        ..unknown.clone()
    })
}

/// `~` on attached values of which one at least is a string.
pub(super) fn are_equal<'l>(
    cx: &mut Lowering<'l>,
    left: &Value,
    right: &Value,
) -> Attempt<'l, Term> {
    // A collection that knows its members up to `~` has no record of their classes.
    let is_classless = |value: &Value| {
        value.key.is_some()
            && value.provenance == Provenance::Existing
            && !cx.library.is_final(&value.ty)
    };
    let is_same_class = match is_classless(left) || is_classless(right) {
        true => Term::bool(true),
        false => dynamic_types::of(cx, left)?.equals(dynamic_types::of(cx, right)?),
    };
    Ok(is_same_class & content(cx, left)?.equals(content(cx, right)?))
}

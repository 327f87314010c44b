//! Strings are objects. Their content is a function of their identity, and changes only where the frame says so.

use super::knowledge::{add_axiom_on_demand, add_coverage};
use super::representation::{convert, is_attached};
use super::value::{Provenance, Time, Value};
use super::{Attempt, Lowering, bounds, calls, creation, dynamic_types, exactness};
use crate::classes::{StringClass, Type, TypeKind};
use crate::contracts::sorts::{characters, void_string};
use crate::contracts::{Construct, symbols};
use crate::logic::{Stage, Term};
use crate::syntax::ast::Span;

pub(super) const MIXED_KEYS: &str =
    "strings that may have different classes are not supported as the keys of one collection";

#[derive(Default)]
pub struct Strings {
    /// The strings whose content the call may change.
    pub changed: Vec<Value>,
    /// Any string may change.
    pub all_change: bool,
    /// Those that have become keys of a type that has several classes.
    keys: Vec<Value>,
    constants: Vec<Term>,
    /// The `once` strings that have been met, with the routines that they are in.
    onces: Vec<(String, Span)>,
}

impl Strings {
    /// Each occurrence is an object of its own. Its name has no offset, so that two versions of a text agree on it.
    pub(super) fn name_of_once(&mut self, routine: String, span: Span) -> String {
        if !self.onces.contains(&(routine.clone(), span)) {
            self.onces.push((routine.clone(), span));
        }
        let siblings = self.onces.iter().filter(|(own, _)| *own == routine);
        format!(
            "{routine}.{}",
            siblings.take_while(|(_, own)| *own != span).count()
        )
    }

    pub fn may_change(&self) -> bool {
        self.all_change || !self.changed.is_empty()
    }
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
    if string
        .ty
        .string()
        .is_none_or(|class| class.is_of_either_size())
    {
        add_coverage(
            cx,
            before
                .domain()
                .for_all(|i| before.at(i).at_most(Term::int(u8::MAX.into()))),
        );
    }
    if string.state_at(cx.site.time) != Time::After || !cx.strings.may_change() {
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
    Ok((may_change | Term::bool(cx.strings.all_change)).select(after, before))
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
    let provenance = creation::born(cx);
    Value {
        provenance,
        ..known_string(
            cx,
            symbols::new_string(provenance.birth().unwrap_or_default(), content),
            content,
            ty,
        )
    }
}

/// `constant` tells it from other strings with that text.
pub(super) fn once_string(cx: &mut Lowering, constant: &str, text: &str, ty: Type) -> Value {
    let string = known_string(
        cx,
        symbols::once_string(constant, characters(text)),
        characters(text),
        ty,
    );
    super::new_objects::note_existing(cx, &string);
    cx.strings
        .constants
        .iter()
        .filter(|other| **other != string.term)
        .map(|other| !other.equals(string.term))
        .collect::<Vec<_>>()
        .into_iter()
        .for_each(|differ| add_axiom_on_demand(cx, string.term, differ));
    super::knowledge::add_new(&mut cx.strings.constants, string.term);
    string
}

/// What an unknown function gets for a new string.
pub(super) fn as_operand(cx: &mut Lowering, string: &Value) -> Option<Term> {
    let is_new = string.provenance != Provenance::Existing && string.ty.string().is_some();
    let content = is_new.then(|| string.key.unwrap_or_else(|| unchanged_content(string.term)))?;
    let class = class_of(cx, string);
    let term = symbols::string_of_class(class, content);
    add_axiom_on_demand(cx, term, symbols::dynamic_type(term).equals(class));
    Some(known_string(cx, term, content, string.ty.clone()).term)
}

/// The class of an attached string, for a function that knows it otherwise only by its content.
pub(super) fn class_of(cx: &mut Lowering, string: &Value) -> Term {
    dynamic_types::of(cx, string).unwrap_or_else(|_| symbols::dynamic_type(string.term))
}

/// A key holds a string's content and not its class, which is exact only while all the strings have one class.
pub(super) fn check_key<'l>(cx: &mut Lowering<'l>, string: &Value, keys: &Type) -> Attempt<'l, ()> {
    if matches!(keys.kind, TypeKind::Key(_)) {
        super::equality::check_comparable(cx, keys, &string.ty)?;
    }
    let is_member = string.key.is_some() && string.birth().is_none();
    if !matches!(keys.kind, TypeKind::Key(_))
        || keys.string().is_none_or(StringClass::is_effective)
        || string.ty.string().is_none()
        || is_member
    {
        return Ok(());
    }
    let has_same_class = |other: &Value| {
        other.term == string.term || (other.ty == string.ty && cx.library.is_final(&string.ty))
    };
    if !cx.strings.keys.iter().all(has_same_class) {
        return Err(MIXED_KEYS.into());
    }
    cx.strings.keys.push(string.clone());
    Ok(())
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
    let is_same_class = dynamic_types::of(cx, left)?.equals(dynamic_types::of(cx, right)?);
    // Of what is not declared a string, this is a test for one.
    for other in [left, right]
        .into_iter()
        .filter(|side| side.ty.string().is_none())
    {
        exactness::note(cx, Construct::TypeTest, &[other], is_same_class);
    }
    cx.mixed_views.cross(&left.ty, &right.ty);
    Ok(is_same_class & content(cx, left)?.equals(content(cx, right)?))
}

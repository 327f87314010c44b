//! The arguments and the result, and what keeps the question itself from being known.

use crate::builtins::Rules;
use crate::classes::note_values;
use crate::contracts::inherited::{has_unknown_precursor, redeclares_stand_in};
use crate::contracts::lower::knowledge::{omit, omit_gap};
use crate::contracts::lower::value::Value;
use crate::contracts::lower::{Lowering, bounds};
use crate::contracts::path::Root;
use crate::contracts::{FeatureKind, Part, symbols};

pub(super) fn note_gaps(cx: &mut Lowering) {
    let (library, subject) = (cx.library, cx.subject);
    let (class, declarations) = (subject.id.class, &library.feature(subject.id).declarations);
    if declarations
        .iter()
        .any(|declaration| library.syntax(*declaration).is_damaged)
    {
        omit_gap(
            cx,
            Part::Question,
            (subject.place(), "part of the feature could not be parsed"),
        );
    }
    for (text, entry) in &library.model(class).faults {
        let reason = format!(
            "the model note names `{}`, which is not a query without arguments",
            entry.name
        );
        omit(
            cx,
            Part::Question,
            library.text(*text).place(entry.span),
            reason.into(),
        );
    }
    // A plain `require` or `ensure` shows that no unknown parent has the feature.
    let first = library.syntax(declarations[0]);
    let is_new = [&first.require, &first.ensure]
        .into_iter()
        .flatten()
        .any(|part| !part.extends_inherited);
    let has_own_model = note_values(&library.own_text(class).ast.notes, "model")
        .next()
        .is_some();
    let part = if is_new && has_own_model {
        Part::Assumption
    } else {
        Part::Question
    };
    library.gaps(class).for_each(|gap| omit_gap(cx, part, gap));
    let is_redeclared = has_unknown_precursor(cx.program, subject.id)
        || redeclares_stand_in(cx.program, subject.id);
    if is_redeclared && library.gaps(class).next().is_none() {
        let part = if library.version(subject.id).require.is_some() {
            Part::Question
        } else {
            Part::Assumption
        };
        omit(
            cx,
            part,
            subject.place(),
            "it redeclares a feature whose real contract the built-in classes do not give".into(),
        );
    }
}

pub(super) fn arguments(cx: &mut Lowering) -> Vec<Value> {
    let (library, subject, current) = (cx.library, cx.subject, cx.current.clone());
    bounds::constrain(cx, &current);
    let is_creation = subject.kind == FeatureKind::Creation;
    cx.heap.unborn = is_creation.then_some(current.term);
    // AutoProof requires arguments to be wrapped, and so attached, unless told otherwise.
    let is_implicit = Rules::of(library.class(subject.version().class).dialect).attaches_arguments
        && !library
            .noted(subject.id, "explicit")
            .any(|(_, what)| what.name == "contracts");
    let formals = library
        .version(subject.id)
        .arguments
        .iter()
        .zip(library.argument_types(subject.id, &current.ty));
    let mut arguments = Vec::new();
    for (position, (formal, ty)) in formals.enumerate() {
        let narrower = cx.amendments.retyped(Some(position), ty.clone());
        // A number takes only the values of the narrower type, and is still computed with at its own width.
        let ty = match ty.basic().and(narrower.basic()) {
            Some(_) if narrower != ty => {
                bounds::constrain(
                    cx,
                    &Value::new(symbols::argument(position, &narrower), narrower),
                );
                ty
            }
            _ => narrower,
        };
        let is_object = ty.object().is_some() || ty.string().is_some();
        let ty = if is_implicit && formal.ty.mark.is_none() && is_object {
            ty.as_attached()
        } else {
            ty
        };
        let argument = Value::new(symbols::argument(position, &ty), ty);
        cx.queries.paths.insert(
            argument.term,
            Root::Argument(position, formal.name.name.clone()).into(),
        );
        bounds::constrain(cx, &argument);
        cx.heap
            .named
            .extend(argument.ty.object().map(|_| argument.clone()));
        arguments.push(argument);
    }
    arguments
}

pub(super) fn result(cx: &mut Lowering) -> Option<Value> {
    let ty = cx.library.result_type(cx.subject.id, &cx.current.ty)?;
    let ty = cx.amendments.retyped(None, ty);
    let result = Value::new(symbols::result(&ty), ty);
    cx.queries.paths.insert(result.term, Root::Result.into());
    bounds::constrain(cx, &result);
    Some(result)
}

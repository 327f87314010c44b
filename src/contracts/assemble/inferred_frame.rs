//! What a command may change where no modify clause says.

use super::assertions::Ensured;
use super::frame::{Frame, Reason, is_from_result, release, release_model};
use crate::classes::{Attachment, FeatureId};
use crate::contracts::habits::only_reads;
use crate::contracts::lower::Lowering;
use crate::contracts::lower::exactness::are_related;
use crate::contracts::lower::knowledge::{add_fact, omit};
use crate::contracts::lower::mentions::{Mention, mention_of};
use crate::contracts::lower::objects::Reached;
use crate::contracts::lower::queries::{QueryKind, is_model_query, model_queries, read};
use crate::contracts::lower::representation::default_value;
use crate::contracts::lower::site::{evaluate, within};
use crate::contracts::lower::value::{Provenance, Time, Value};
use crate::contracts::side_effects::assigned_attributes;
use crate::contracts::{FeatureKind, FrameRule, Guesses, Part, Start};
use crate::logic::Stages;

pub(super) fn apply(
    cx: &mut Lowering,
    frame: &mut Frame,
    ensured: &Ensured,
    has_modify_clause: bool,
) {
    let current = cx.current.clone();
    if cx.subject.kind == FeatureKind::Creation {
        let listed = Vec::from_iter(
            frame
                .released
                .iter()
                .filter(|it| it.object.term == current.term)
                .map(|it| it.query),
        );
        release_model(cx, frame, &current, &Reason::Creation);
        if !listed.is_empty() && cx.subject.is_exported() && cx.assumptions.guesses == Guesses::Made
        {
            keep_defaults(cx, &listed);
        }
    }
    if cx.strings.all_change {
        frame.unobserved = Some("strings may change that no outcome includes".to_owned());
    }
    if !has_modify_clause && !creates_only(cx) {
        closed_world(cx, frame, ensured);
    }
    if cx.assumptions.guesses == Guesses::Withdrawn
        && cx.library.model(cx.subject.id.class).is_inferred
    {
        withdraw_guesses(cx, frame, has_modify_clause);
    }
}

/// A procedure that is a command too means its modify clause. So the other attributes of a new object stay as they start.
fn keep_defaults(cx: &mut Lowering, listed: &[FeatureId]) {
    let current = cx.current.clone();
    for query in model_queries(cx, &current.ty) {
        if listed.contains(&query) || !cx.library.is_attribute(query) {
            continue;
        }
        let Ok((value, _)) = evaluate(cx, |cx| read(cx, &current, query, Time::After)) else {
            continue;
        };
        let is_plain = value.ty.basic().is_some()
            || value.ty.is_reference() && value.ty.attachment != Attachment::Attached;
        if is_plain {
            let default = default_value(cx, &value.ty).term;
            add_fact(cx, None, value.term.equals(default));
        }
    }
}

/// In a class that writes `modify` notes, a creation procedure without one changes no other object.
fn creates_only(cx: &Lowering) -> bool {
    let library = cx.library;
    let has_note = |feature| library.noted(feature, "modify").next().is_some();
    cx.subject.kind == FeatureKind::Creation
        && cx.assumptions.guesses == Guesses::Made
        && library.features(cx.subject.id.class).any(has_note)
}

fn closed_world(cx: &mut Lowering, frame: &mut Frame, ensured: &Ensured) {
    let current = cx.current.clone();
    check_hidden_targets(cx, ensured);
    let mentions = ensured
        .mentions
        .iter()
        .filter(|mention| !is_only_read(cx, mention));
    mentions.for_each(|mention| release(cx, frame, mention, &Reason::Mentioned));
    if frame.released.is_empty() {
        let own = ensured
            .standard_mentions
            .iter()
            .filter(|mention| mention.object.term == current.term);
        own.for_each(|mention| release(cx, frame, mention, &Reason::Mentioned));
        frame
            .released
            .retain(|release| release.object.term.contains(current.term));
    }
    // A parent's model query that is constant here was the whole of what might change.
    let names_parents_model = ensured
        .mentions
        .iter()
        .any(|it| it.was_model && it.object.term == current.term);
    let says_nothing = frame.released.is_empty()
        && !names_parents_model
        && frame.opaque.is_empty()
        && !cx.strings.may_change();
    // A function is no command for nothing: what it assigns may change, though its contract does not say so.
    let is_function = cx.library.version(cx.subject.id).result.is_some();
    let assigned = if is_function {
        assigned_attributes(cx.program, cx.subject.id)
    } else {
        Vec::new()
    };
    for &attribute in &assigned {
        if let Some(mention) = is_model_query(cx, attribute)
            .then(|| mention_of(cx, &current, attribute))
            .flatten()
        {
            release(cx, frame, &mention, &Reason::Assigned);
        }
    }
    if cx.assumptions.frame == FrameRule::Open {
        release_model(cx, frame, &current, &Reason::OpenFrame);
    } else if ensured.mentions_unknown {
        release_model(cx, frame, &current, &Reason::OmittedClause);
    } else if says_nothing && assigned.is_empty() {
        release_model(cx, frame, &current, &Reason::NothingSaid);
    }
}

/// Whether the mention is of an argument that the body only reads.
fn is_only_read(cx: &Lowering, mention: &Mention) -> bool {
    let path = cx.queries.path_of(mention.object.term);
    let is_read = matches!(path.route(), Some((Start::Argument(position), _)) if path.is_argument() && only_reads(cx.program, cx.subject.id, position));
    is_read && cx.assumptions.guesses == Guesses::Made
}

/// No release follows a hidden reference. That is wrong if it leads to an object that a client can name.
fn check_hidden_targets(cx: &mut Lowering, ensured: &Ensured) {
    let reached = cx
        .heap
        .reached
        .iter()
        .filter(|reached| reached.is_visible());
    let visible: Vec<&Value> = reached
        .map(|reached| &reached.object)
        .chain(&cx.heap.named)
        .collect();
    let may_be_visible = |mention: &&Mention| {
        let (object, is_other) = (&mention.object, |own: &&&Value| own.term != cx.current.term);
        mention.kind == QueryKind::Model
            && object.provenance == Provenance::Existing
            && object.term.stages().meets(Stages::HIDDEN)
            && visible
                .iter()
                .filter(is_other)
                .any(|own| are_related(cx, &own.ty, &object.ty))
    };
    if let Some(mention) = ensured.mentions.iter().find(may_be_visible) {
        let path = cx.queries.path_of(mention.object.term);
        let reason = format!(
            "a change to `{path}` is not supported, as that is outside the model and may be an object in it"
        );
        omit(cx, Part::Question, cx.subject.place(), reason.into());
    }
}

/// Without a model note, nobody has said that what is not mentioned stays, or that a computed query is state.
fn withdraw_guesses(cx: &mut Lowering, frame: &mut Frame, has_modify_clause: bool) {
    let is_visible = |reached: &&Reached| {
        reached.time == Time::After
            && reached.is_visible()
            && !is_from_result(cx, reached.object.term)
    };
    for reached in cx
        .heap
        .reached
        .iter()
        .filter(is_visible)
        .cloned()
        .collect::<Vec<_>>()
    {
        within(cx, &reached.scope, Time::After, |cx| {
            for query in model_queries(cx, &reached.object.ty) {
                let is_computed =
                    cx.library.model(reached.class).is_inferred && !cx.library.is_attribute(query);
                if let Some(mention) = (!has_modify_clause || is_computed)
                    .then(|| mention_of(cx, &reached.object, query))
                    .flatten()
                {
                    release(cx, frame, &mention, &Reason::NoGuess);
                }
            }
        });
        frame
            .opened
            .extend((!has_modify_clause).then_some(reached.object.ty));
    }
}

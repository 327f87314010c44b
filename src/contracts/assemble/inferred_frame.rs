//! What a command may change where no modify clause says.

use super::assertions::Ensured;
use super::frame::{Frame, Reason, is_from_result, release, release_model};
use crate::contracts::lower::Lowering;
use crate::contracts::lower::knowledge::omit;
use crate::contracts::lower::mentions::{Mention, mention_of};
use crate::contracts::lower::objects::Reached;
use crate::contracts::lower::queries::{QueryKind, is_model_query, model_queries};
use crate::contracts::lower::site::within;
use crate::contracts::lower::value::Time;
use crate::contracts::side_effects::assigned_attributes;
use crate::contracts::{FeatureKind, FrameRule, Guesses, Part};

pub(super) fn apply(
    cx: &mut Lowering,
    frame: &mut Frame,
    ensured: &Ensured,
    has_modify_clause: bool,
) {
    let current = cx.current.clone();
    if cx.subject.kind == FeatureKind::Creation {
        release_model(cx, frame, &current, &Reason::Creation);
    }
    if cx.strings.all_change {
        frame.unobserved = Some("strings may change that no outcome includes".to_owned());
    }
    if !has_modify_clause {
        closed_world(cx, frame, ensured);
    }
    if cx.assumptions.guesses == Guesses::Withdrawn
        && cx.library.model(cx.subject.id.class).is_inferred
    {
        withdraw_guesses(cx, frame, has_modify_clause);
    }
}

fn closed_world(cx: &mut Lowering, frame: &mut Frame, ensured: &Ensured) {
    let current = cx.current.clone();
    check_other_names(cx, ensured);
    ensured
        .mentions
        .iter()
        .for_each(|mention| release(cx, frame, mention, &Reason::Mentioned));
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
    let says_nothing =
        frame.released.is_empty() && frame.opaque.is_empty() && !cx.strings.may_change();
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

/// `name.s` mentions `s` of an object. If only an invariant says that this is one in the model, no release follows it there.
fn check_other_names(cx: &mut Lowering, ensured: &Ensured) {
    let is_other_name = |mention: &&Mention| {
        let read = cx
            .mentions
            .by_invariant
            .get(&(mention.object.term, mention.query));
        let is_changed = |own: &Mention| own.object.term == mention.call.term;
        mention.is_target
            && ensured.mentions.iter().any(is_changed)
            && read
                .into_iter()
                .flatten()
                .any(|own| own.kind == QueryKind::Model && own.call.ty.object().is_some())
    };
    if let Some(mention) = ensured.mentions.iter().find(is_other_name) {
        let name = &cx.library.feature(mention.query).name;
        let reason = format!(
            "a change to an object is not supported under the name `{name}`, which only an invariant ties to the model"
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

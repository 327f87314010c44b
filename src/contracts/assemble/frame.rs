//! What a command may change, and how a release spreads.

use super::assertions::Ensured;
use super::{inferred_frame, modify};
use crate::classes::{FeatureId, Type, TypeKind};
use crate::contracts::lower::Lowering;
use crate::contracts::lower::mentions::{Mention, mention_of};
use crate::contracts::lower::objects::Reached;
use crate::contracts::lower::queries::{QueryKind, is_model_query, model_queries};
use crate::contracts::lower::site::Binder;
use crate::contracts::lower::value::{Time, Value};
use crate::contracts::lower::views::is_view_of;
use crate::contracts::{Guesses, Path, symbols};
use crate::logic::{Stage, Stages, Term};

#[derive(Clone)]
pub(super) enum Reason {
    Mentioned,
    Listed,
    Assigned,
    Creation,
    OpenFrame,
    OmittedClause,
    NothingSaid,
    NoGuess,
    Tied(Path),
    /// It defines a query that is released for the other reason.
    Defines(Path, Box<Reason>),
}

impl Reason {
    /// `it` is the word for the query.
    fn phrase(&self, it: &str) -> String {
        match self {
            Reason::Mentioned => format!("the postcondition mentions {it}"),
            Reason::Listed => format!("a modify clause lists {it}"),
            Reason::Assigned => format!("the function assigns {it}"),
            Reason::Creation => "a creation procedure sets the whole model".to_owned(),
            Reason::OpenFrame => "the frame is open".to_owned(),
            Reason::OmittedClause => format!("a clause that is left out may mention {it}"),
            Reason::NothingSaid => "the contract does not say what changes".to_owned(),
            Reason::NoGuess => {
                "the contract contradicts itself if the frame is inferred".to_owned()
            }
            Reason::Tied(path) => format!("an invariant ties {it} to `{path}`"),
            Reason::Defines(path, reason) => {
                format!("it defines `{path}`, and {}", reason.phrase("that"))
            }
        }
    }

    pub fn text(&self) -> String {
        self.phrase("it")
    }

    /// Whether the contract names the very query.
    pub fn is_explicit(&self) -> bool {
        matches!(self, Reason::Mentioned | Reason::Listed)
    }
}

pub(super) struct Release {
    pub object: Value,
    pub query: FeatureId,
    pub reason: Reason,
    pub scope: Vec<Binder>,
}

#[derive(Default)]
pub(super) struct Frame {
    pub released: Vec<Release>,
    /// Types without a model whose objects may change.
    pub opened: Vec<Type>,
    /// What the postcondition reads of such objects.
    pub opaque: Vec<(Mention, Reason)>,
    /// Why the outcome leaves out something that may change.
    pub unobserved: Option<String>,
    /// AutoProof's modify clauses list the other objects themselves.
    pub ignores_ties: bool,
    /// The released queries that nothing in their object's static type defines.
    undefined: Vec<(Mention, Reason)>,
    followed: Vec<Term>,
    visibly_opened: Vec<Term>,
}

impl Frame {
    /// The objects without a model, and the strings, that may change in a client's sight.
    pub fn opened_objects(&self, cx: &Lowering) -> Vec<(Path, Term)> {
        let strings = cx.strings.changed.iter().map(|string| string.term);
        let strings = strings.filter(|it| it.stages().are_no_later_than(Stage::Given));
        let objects = self.visibly_opened.iter().copied().chain(strings);
        objects.map(|it| (cx.queries.path_of(it), it)).collect()
    }

    /// The types of the objects that may change.
    pub fn changed_types(&self, cx: &Lowering) -> Vec<Type> {
        let released = self.released.iter().map(|release| &release.object.ty);
        let strings = cx.strings.changed.iter().map(|string| &string.ty);
        self.opened
            .iter()
            .chain(released)
            .chain(strings)
            .cloned()
            .collect()
    }
}

pub(super) fn of_command(cx: &mut Lowering, arguments: &[Value], ensured: &Ensured) -> Frame {
    let mut frame = Frame::default();
    let has_modify_clause = modify::apply(cx, &mut frame, arguments);
    inferred_frame::apply(cx, &mut frame, ensured, has_modify_clause);
    release_in_heirs(cx, &mut frame);
    frame
}

/// A query outside its class's model may be in an heir's, and the object may be one that is seen as that heir.
fn release_in_heirs(cx: &mut Lowering, frame: &mut Frame) {
    let is_named = |reached: &&Reached| {
        reached.time == Time::After && reached.scope.is_empty() && reached.is_visible()
    };
    let named: Vec<Reached> = cx.heap.reached.iter().filter(is_named).cloned().collect();
    for (mention, reason) in std::mem::take(&mut frame.undefined) {
        let object = &mention.object;
        for heir in named.iter().filter(|_| mention.scope.is_empty()) {
            let is_heir =
                heir.object.ty != object.ty && is_view_of(cx, &heir.object.ty, &object.ty);
            let query = cx.library.counterpart(heir.class, mention.query);
            let Some(query) = query.filter(|query| is_heir && is_model_query(cx, *query)) else {
                continue;
            };
            let narrowed = Value {
                ty: heir.object.ty.clone(),
                ..object.clone()
            }
            .valid_where(heir.object.is_valid & heir.object.term.equals(object.term));
            if let Some(there) = mention_of(cx, &narrowed, query) {
                frame.followed.retain(|known| *known != there.call.term);
                release(cx, frame, &there, &reason);
            }
        }
    }
}

/// The model queries that may change with this query.
pub(super) fn spread(cx: &Lowering, mention: &Mention) -> Vec<Release> {
    let mut frame = Frame::default();
    release(cx, &mut frame, mention, &Reason::Listed);
    frame.released
}

/// A setting of a standard container, which a command keeps unless its contract names that very query.
pub(super) fn is_stable(cx: &Lowering, query: FeatureId) -> bool {
    cx.assumptions.guesses == Guesses::Made
        && cx.library.has_standard_version(query)
        && cx.library.has_status(query, &["stable"])
}

fn open(cx: &Lowering, frame: &mut Frame, object: &Value) {
    frame.opened.push(object.ty.clone());
    if object.term.stages().meets(Stages::HIDDEN) || is_from_result(cx, object.term) {
        return;
    }
    frame.visibly_opened.push(object.term);
    let (name, path) = (
        cx.library.type_name(&object.ty),
        cx.queries.path_of(object.term),
    );
    frame
        .unobserved
        .get_or_insert_with(|| match object.ty.kind {
            TypeKind::Missing(_) => {
                format!("`{path}` may change, and its class {name} was not found")
            }
            _ => {
                format!("`{path}` may change, and {name} has no model by which to compare outcomes")
            }
        });
}

pub(super) fn release_model(cx: &mut Lowering, frame: &mut Frame, object: &Value, reason: &Reason) {
    let model = model_queries(cx, &object.ty);
    if model.is_empty() && object.ty.is_reference() && object.ty.string().is_none() {
        open(cx, frame, object);
    }
    let takes_settings = matches!(reason, Reason::Creation | Reason::NoGuess);
    for query in model {
        if (takes_settings || !is_stable(cx, query))
            && let Some(mention) = mention_of(cx, object, query)
        {
            release(cx, frame, &mention, reason);
        }
    }
}

/// Releases a model query, or the model queries that define a derived one.
pub(super) fn release(cx: &Lowering, frame: &mut Frame, mention: &Mention, reason: &Reason) {
    let Mention { object, query, .. } = mention;
    let is_spared =
        matches!(reason, Reason::Defines(..) | Reason::Tied(_)) && is_stable(cx, *query);
    if is_spared || frame.followed.contains(&mention.call.term) {
        return;
    }
    // To give a new object its model changes no other, unless the contract says more of that model.
    let follows_ties = !matches!(reason, Reason::Creation);
    frame
        .followed
        .extend(follows_ties.then_some(mention.call.term));
    let (key, path) = (
        (object.term, *query),
        cx.queries
            .path_of(object.term)
            .then(&cx.library.feature(*query).name),
    );
    if mention.kind == QueryKind::Model {
        // A result may be an object that was there before, and then that object changes.
        let may_be_old = cx.assumptions.guesses == Guesses::Withdrawn;
        let is_set_anew = |it: &Release| {
            matches!(it.reason, Reason::Creation) && (it.object.term, it.query) == key
        };
        if !object.term.stages().meets(Stages::HIDDEN)
            && !frame.released.iter().any(is_set_anew)
            && (may_be_old || !is_from_result(cx, object.term))
        {
            frame.released.push(Release {
                object: object.clone(),
                query: *query,
                reason: reason.clone(),
                scope: mention.scope.clone(),
            });
        }
        let ties = cx
            .mentions
            .ties
            .get(&key)
            .filter(|_| !frame.ignores_ties && (follows_ties || may_be_old));
        return ties
            .into_iter()
            .flatten()
            .for_each(|tied| release(cx, frame, tied, &Reason::Tied(path.clone())));
    }
    let definers = [
        cx.mentions.by_call.get(&mention.call.term),
        cx.mentions.by_invariant.get(&key),
    ];
    let is_unknown = || {
        cx.unfolding
            .unknowns
            .iter()
            .any(|(call, _)| call.unknown.term == mention.call.term)
    };
    if mention.kind == QueryKind::Opaque && is_unknown() {
        open(cx, frame, object);
        frame.opaque.push((mention.clone(), reason.clone()));
    }
    if mention.kind != QueryKind::Stateless && definers.iter().all(Option::is_none) {
        frame.undefined.push((mention.clone(), reason.clone()));
    }
    let reason = match reason {
        Reason::Defines(..) => reason.clone(),
        _ => Reason::Defines(path, reason.clone().into()),
    };
    definers
        .into_iter()
        .flatten()
        .flatten()
        .for_each(|definer| release(cx, frame, definer, &reason));
}

pub(super) fn is_from_result(cx: &Lowering, object: Term) -> bool {
    let result = || {
        cx.library
            .result_type(cx.subject.id, &cx.current.ty)
            .map(|ty| symbols::result(&ty))
    };
    object.stages().meets(Stage::Outcome) && result().is_some_and(|result| object.contains(result))
}

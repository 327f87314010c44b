//! Releases what modify clauses list: `note modify`, `only`, and AutoProof's `modify`, `modify_model` and `modify_field`.

use super::frame::{Frame, Reason, release, release_model, spread};
use crate::builtins::Ownership;
use crate::classes::{ClassId, FeatureId};
use crate::contracts::lower::calls::bind;
use crate::contracts::lower::expression::expression;
use crate::contracts::lower::knowledge::omit;
use crate::contracts::lower::mentions::{Mention, mention_of};
use crate::contracts::lower::objects::reach_if_attached;
use crate::contracts::lower::queries::is_model_query;
use crate::contracts::lower::site::evaluate;
use crate::contracts::lower::value::{Env, Time, Value};
use crate::contracts::lower::{Attempt, Lowering};
use crate::contracts::{Guesses, Part};
use crate::typed::{ExprKind, FrameKind, Modified};

#[derive(Clone, Copy, PartialEq)]
enum Standing {
    Latest,
    /// A later declaration has a note of its own, in terms of its own model.
    Restated,
}

/// Says whether there are any.
pub(super) fn apply(cx: &mut Lowering, frame: &mut Frame, arguments: &[Value]) -> bool {
    let (library, program, feature) = (cx.library, cx.program, cx.subject.id);
    let declarations = library.feature(feature).declarations.iter();
    let clauses: Vec<_> = declarations
        .flat_map(|declaration| {
            program
                .contract(*declaration)
                .tree
                .frame
                .iter()
                .map(move |clause| (*declaration, clause))
        })
        .collect();
    let latest_note = clauses
        .iter()
        .rposition(|(_, clause)| clause.kind == FrameKind::Note);
    let has_kind = |lists_subjects| {
        clauses
            .iter()
            .any(|(_, clause)| clause.kind == FrameKind::Directive { lists_subjects })
    };
    frame.ignores_ties = has_kind(false) && !has_kind(true);
    let changes_nothing = cx.assumptions.guesses == Guesses::Made
        && latest_note.is_some_and(|position| clauses[position].1.entries.is_empty());
    let mut restated = Vec::new();
    for (position, (declaration, clause)) in clauses.iter().enumerate() {
        let standing = if clause.kind == FrameKind::Note && latest_note != Some(position) {
            Standing::Restated
        } else {
            Standing::Latest
        };
        if standing == Standing::Restated && changes_nothing {
            continue;
        }
        let mut env = cx.subject_env(*declaration, arguments, Time::Before);
        for entry in &clause.entries {
            match evaluate(cx, |cx| release_entry(cx, frame, entry, standing, &mut env)) {
                Ok((postponed, _)) => restated.extend(postponed),
                Err(failure) => omit(cx, Part::Question, env.place(entry.span), failure),
            }
        }
    }
    for mention in &restated {
        if cx.assumptions.guesses == Guesses::Withdrawn || !can_change(cx, frame, mention) {
            release(cx, frame, mention, &Reason::Listed);
        }
    }
    !clauses.is_empty() || library.has_status(feature, &["lemma"])
}

/// Whether the frame already releases something that defines the query.
fn can_change(cx: &Lowering, frame: &Frame, query: &Mention) -> bool {
    spread(cx, query).iter().any(|definer| {
        frame
            .released
            .iter()
            .any(|own| own.object.term == definer.object.term && own.query == definer.query)
    })
}

/// Gives back the derived queries of a restated note, which the later one may account for.
fn release_entry<'l>(
    cx: &mut Lowering<'l>,
    frame: &mut Frame,
    entry: &'l Modified,
    standing: Standing,
    env: &mut Env<'l>,
) -> Attempt<'l, Vec<Mention>> {
    let object = expression(cx, &entry.object, env)?;
    if object.ty.string().is_some() {
        return Ok(Vec::new());
    }
    let Some(query) = entry.query else {
        let constraint = cx
            .library
            .constraints(&object.ty)
            .into_iter()
            .find(|constraint| {
                constraint
                    .object()
                    .is_some_and(|base| !cx.library.model(base.class).queries.is_empty())
            });
        let object = Value {
            ty: constraint.map_or(object.ty.clone(), |ty| ty.marked(object.ty.attachment)),
            ..object
        };
        let object = reach_if_attached(cx, &object, Time::After);
        release_model(cx, frame, &object, &Reason::Listed);
        return Ok(Vec::new());
    };
    let origin = query.class;
    let branch = env
        .branch
        .as_ref()
        .filter(|_| matches!(entry.object.kind, ExprKind::Current));
    let (object, query) = bind(cx, object, query, branch);
    if Ownership::of(cx.library, query).is_some() && !is_model_query(cx, query) {
        return Ok(Vec::new());
    }
    let object = reach_if_attached(cx, &object, Time::After);
    let (mut pending, mut seen) = (vec![query], Vec::new());
    let mut postponed = Vec::new();
    while let Some(query) = pending.pop() {
        seen.push(query);
        let is_model = is_model_query(cx, query);
        let replacements = if env.rules().has_replacements && !is_model {
            replacements(cx, query, origin)
        } else {
            Vec::new()
        };
        if !replacements.is_empty() {
            pending.extend(replacements.into_iter().filter(|new| !seen.contains(new)));
        } else if !is_model && frame.ignores_ties && is_ancestors_model_query(cx, query) {
            // It is a field of its own there, and its definition is only an invariant.
        } else if !is_model && standing == Standing::Restated {
            postponed.extend(mention_of(cx, &object, query));
        } else {
            let name = &cx.library.feature(query).name;
            let mention = mention_of(cx, &object, query)
                .ok_or(format!("`{name}` is not a query without arguments"))?;
            release(cx, frame, &mention, &Reason::Listed);
        }
    }
    Ok(postponed)
}

fn is_ancestors_model_query(cx: &Lowering, query: FeatureId) -> bool {
    let library = cx.library;
    let models = library
        .table(query.class)
        .ancestors
        .iter()
        .map(|ancestor| library.model(*ancestor));
    let mut noted = models
        .filter(|model| !model.is_inferred)
        .flat_map(|model| &model.queries);
    library.is_attribute(query)
        && noted.any(|earlier| library.counterpart(query.class, *earlier) == Some(query))
}

/// The queries whose `replaces` notes name this one, in proper heirs of the class as which the clause sees the object.
fn replacements(cx: &Lowering, query: FeatureId, origin: ClassId) -> Vec<FeatureId> {
    let library = cx.library;
    let replaces_it = |other: &FeatureId| {
        library
            .noted(*other, "replaces")
            .filter(|(declaration, _)| !library.table(origin).descends_from(declaration.class))
            .any(|(declaration, replaced)| {
                let written = library
                    .named(declaration.class, &replaced.name)
                    .or_else(|| library.named(query.class, &replaced.name));
                written.and_then(|written| library.counterpart(query.class, written)) == Some(query)
            })
    };
    library.features(query.class).filter(replaces_it).collect()
}

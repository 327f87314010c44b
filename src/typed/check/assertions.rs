//! Clauses, and the frame clauses among them or in notes.

use super::calls::{Selector, call_on, entity, find_feature};
use super::expressions::{condition, expression};
use super::{Scope, error, mutable, node};
use crate::builtins::{Directive, Ownership};
use crate::classes::note_values;
use crate::syntax::ast::{self, ExprKind as Syntax, Ident, Span};
use crate::syntax::walk::descendants;
use crate::typed::{Callee, Clause, Contract, Expr, ExprKind, FrameClause, FrameKind, Modified};

/// The directive that a call is, with its arguments, unless the class has a feature of that name.
pub(super) fn directive<'e>(
    scope: &Scope,
    call: &'e ast::Expr,
) -> Option<(Directive, &'e [ast::Expr])> {
    let Syntax::Call {
        target: None,
        name,
        arguments,
    } = &call.kind
    else {
        return None;
    };
    let directive = Directive::named(&name.name).filter(|_| scope.look_up(&name.name).is_none())?;
    let library = scope.library;
    let own = library.named(scope.class, &name.name);
    own.is_none_or(|own| library.is_root(library.feature(own).version.class))
        .then_some((directive, arguments))
}

pub(super) fn clauses(scope: &mut Scope, written: &[ast::Clause]) -> Vec<Clause> {
    let mut typed = Vec::new();
    for clause in written {
        if directive(scope, &clause.expr).is_none() {
            let expr = condition(scope, &clause.expr);
            typed.push(Clause {
                tag: clause.tag.clone(),
                expr: mutable::provable(scope, expr),
            });
        }
    }
    typed
}

pub(super) fn contract(scope: &mut Scope, feature: &ast::Feature) -> Contract {
    let (require, ensure) = (
        crate::classes::clauses(&feature.require),
        crate::classes::clauses(&feature.ensure),
    );
    let mut contract = Contract {
        precondition: scope.nested(|scope| clauses(scope, require)),
        postcondition: scope.nested(|scope| clauses(scope, ensure)),
        ..Contract::default()
    };
    if feature.notes.iter().any(|note| note.tag.name == "modify") {
        contract.frame.push(named_paths(
            scope,
            FrameKind::Note,
            note_values(&feature.notes, "modify"),
        ));
    }
    if let Some(only) = feature
        .ensure
        .as_ref()
        .and_then(|ensure| ensure.only.as_ref())
    {
        contract
            .frame
            .push(named_paths(scope, FrameKind::Only, only.iter()));
    }
    for clause in require.iter().chain(ensure) {
        let span = clause.expr.span;
        match directive(scope, &clause.expr) {
            Some((Directive::Modify, objects)) => contract
                .frame
                .push(listed_objects(scope, None, objects, span)),
            Some((Directive::ModifyQueries, [names, objects @ ..])) => contract
                .frame
                .push(listed_objects(scope, Some(names), objects, span)),
            Some((Directive::Reads, objects)) => {
                contract.reads_nothing |= flattened(objects).is_empty()
            }
            _ => {}
        }
    }
    contract
}

/// `input__index` is `input.index`, and `nothing__` lists nothing.
fn named_paths<'n>(
    scope: &mut Scope,
    kind: FrameKind,
    entries: impl Iterator<Item = &'n Ident>,
) -> FrameClause {
    let modified = |entry: &Ident| {
        let (path, span) = (entry.name.to_lowercase().replace("__", "."), entry.span);
        if scope.look_up(&path).is_some() {
            let object = entity(scope, &path, Vec::new(), span);
            return Modified {
                object,
                query: None,
                span,
            };
        }
        let (links, name) = path.rsplit_once('.').unwrap_or(("", &path));
        let mut links = links.split('.').filter(|link| !link.is_empty());
        let first = links
            .next()
            .map(|link| entity(scope, link, Vec::new(), span));
        let first = first.unwrap_or_else(|| node(ExprKind::Current, scope.current.clone(), span));
        let object = links.fold(first, |object, link| {
            call_on(scope, object, Selector::Name(link), Vec::new(), span)
        });
        query_of(scope, object, name, span)
    };
    FrameClause {
        kind,
        entries: entries
            .filter(|entry| entry.name != "nothing__")
            .map(modified)
            .collect(),
    }
}

fn query_of(scope: &mut Scope, object: Expr, name: &str, span: Span) -> Modified {
    let query = find_feature(scope, &object.ty, Selector::Name(name), 0);
    let object = match query {
        Some(query) if scope.library.version(query).result.is_some() => object,
        Some(_) => error(
            format!("`{name}` is not a query without arguments"),
            span,
            vec![object],
        ),
        // The call says what is wrong.
        None => call_on(scope, object, Selector::Name(name), Vec::new(), span),
    };
    Modified {
        object,
        query,
        span,
    }
}

fn flattened(objects: &[ast::Expr]) -> Vec<&ast::Expr> {
    let each = objects.iter().flat_map(|object| match &object.kind {
        Syntax::Tuple(inner) => flattened(inner),
        _ => vec![object],
    });
    each.collect()
}

fn listed_objects(
    scope: &mut Scope,
    names: Option<&ast::Expr>,
    objects: &[ast::Expr],
    span: Span,
) -> FrameClause {
    let strings = |names| {
        descendants(names).filter_map(|name| match &name.kind {
            Syntax::String(name) => Some(name.to_lowercase()),
            _ => None,
        })
    };
    let names: Option<Vec<String>> = names.map(|names| strings(names).collect());
    let (mut entries, mut lists_subjects) = (Vec::new(), false);
    for object in flattened(objects) {
        let object = expression(scope, object);
        let ownership = object
            .descendants()
            .find_map(|part| match part.call()?.callee {
                Callee::Feature(feature) => Ownership::of(scope.library, feature),
                _ => None,
            });
        lists_subjects |= ownership == Some(Ownership::Subjects);
        let is_ownership_alone = names
            .as_ref()
            .is_some_and(|names| names.iter().all(|name| Ownership::named(name).is_some()));
        if ownership.is_some() || (is_ownership_alone && object.ty.object().is_none()) {
            continue;
        }
        match &names {
            _ if object.ty.is_model() => {
                let object = error(
                    "modifying a collection of objects is not supported",
                    span,
                    vec![object],
                );
                entries.push(Modified {
                    object,
                    query: None,
                    span,
                });
            }
            Some(names) => entries.extend(
                names
                    .iter()
                    .map(|name| query_of(scope, object.clone(), name, span)),
            ),
            None => entries.push(Modified {
                object,
                query: None,
                span,
            }),
        }
    }
    FrameClause {
        kind: FrameKind::Directive { lists_subjects },
        entries,
    }
}

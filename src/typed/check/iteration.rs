//! `across`, `∀` and `∃`, and their cursors.

use super::calls::{Selector, find_feature};
use super::coercion::converted;
use super::expressions::{condition, expecting, expression};
use super::{Scope, Visible, assertions, error, node};
use crate::builtins::Shape;
use crate::classes::{Collection, Type};
use crate::syntax::ast::{self, ExprKind as Syntax, IterationForm, Span};
use crate::syntax::walk::descendants;
use crate::typed::{Clause, Conversion, CursorQuery, Expr, ExprKind, Iteration, Quantifier};

#[derive(Clone)]
pub(super) struct Cursor {
    ty: Type,
    key: Option<Type>,
    /// The variable names the cursor, so that the item is `x.item`.
    is_explicit: bool,
}

/// What a name means on a cursor. The item has no query of its own, as it is the variable.
fn query_named(name: &str) -> Option<Option<CursorQuery>> {
    Some(Some(match name {
        "item" => return Some(None),
        "key" => CursorQuery::Key,
        "cursor_index" => CursorQuery::CursorIndex,
        "target_index" => CursorQuery::TargetIndex,
        "is_first" => CursorQuery::IsFirst,
        "is_last" => CursorQuery::IsLast,
        _ => return None,
    }))
}

fn bare_name(expr: &ast::Expr) -> Option<&str> {
    match &expr.kind {
        Syntax::Call {
            target: None, name, ..
        } => Some(&name.name),
        _ => None,
    }
}

/// Older compilers make the variable of `across ... as` a cursor, and newer ones the item. It is a cursor
/// where the text calls `item` on it and the item has no such feature, or where nothing shows it to be the item.
fn is_used_as_cursor<'e>(
    scope: &Scope,
    variable: &str,
    (cursor, item): (&Type, &Type),
    uses: impl Iterator<Item = &'e ast::Expr>,
) -> bool {
    let (mut as_cursor, mut in_all, mut needs_cursor) = (0, 0, false);
    for expr in uses.flat_map(descendants) {
        match &expr.kind {
            Syntax::CursorOf(name) if name == variable => return false,
            Syntax::Call {
                target: Some(target),
                name,
                arguments,
            } if bare_name(target) == Some(variable) && query_named(&name.name).is_some() => {
                as_cursor += usize::from(arguments.is_empty());
                needs_cursor |= item.fields().is_empty()
                    && !item.is_model()
                    && !item.is_routine()
                    && find_feature(scope, item, Selector::Name(&name.name), 0).is_none();
            }
            Syntax::Call {
                target: Some(target),
                name,
                ..
            } if bare_name(target) == Some(variable) => {
                let has = |ty| find_feature(scope, ty, Selector::Name(&name.name), 0).is_some();
                needs_cursor |= item.basic().is_some() && !has(item) && has(cursor);
            }
            _ => in_all += usize::from(bare_name(expr) == Some(variable)),
        }
    }
    needs_cursor
        || (as_cursor == in_all && (item.object().is_none() || !names_items_elsewhere(scope)))
}

/// Whether some assertion of the class uses the variable of an `across ... as` in a way that only an item allows.
fn names_items_elsewhere(scope: &Scope) -> bool {
    let class = scope.library.text(scope.text).ast;
    let contracts = class
        .features
        .iter()
        .flat_map(|feature| [&feature.require, &feature.ensure])
        .flat_map(crate::classes::clauses);
    let mut parts = contracts
        .chain(&class.invariant)
        .flat_map(|clause| descendants(&clause.expr));
    parts.any(|part| match &part.kind {
        Syntax::Quantifier(quantifier) if quantifier.iteration.form == IterationForm::As => {
            let variable = &*quantifier.iteration.variable;
            let count = |is_use: &dyn Fn(&ast::Expr) -> bool| descendants(&quantifier.body).filter(|expr| is_use(expr)).count();
            let as_target = count(&|expr| matches!(&expr.kind, Syntax::Call { target: Some(target), .. } if bare_name(target) == Some(variable)));
            as_target < count(&|expr| bare_name(expr) == Some(variable) || matches!(&expr.kind, Syntax::CursorOf(name) if **name == *variable))
        }
        _ => false,
    })
}

/// The types of the cursor, the item and the key.
fn cursor_types(scope: &Scope, domain: &Type) -> Option<(Type, Type, Option<Type>)> {
    let library = scope.library;
    match domain.collection() {
        Some(Collection::Map) if scope.rules().iterates_over_keys => {
            return Some((Type::UNKNOWN, domain.key(), None));
        }
        Some(Collection::Map | Collection::Sequence) => {
            return Some((Type::UNKNOWN, domain.item(), Some(domain.key())));
        }
        Some(_) => return Some((Type::UNKNOWN, domain.item(), None)),
        None => {}
    }
    let result = |ty: &Type, name| {
        library.result_type(find_feature(scope, ty, Selector::Name(name), 0)?, ty)
    };
    let is_cursor = || result(domain, "after").is_some().then(|| domain.clone());
    let cursor = result(domain, "new_cursor").or_else(is_cursor)?;
    let iterated = library
        .base_type(domain)
        .and_then(|base| library.result_type(library.iteration(base.class)?.items, domain));
    let item = domain
        .string()
        .map(|class| class.character().into())
        .or_else(|| result(&cursor, "item"))?;
    let key = result(&cursor, "key").or(iterated
        .filter(|items| items.collection() == Some(Collection::Map))
        .map(|map| map.key().plain().clone()));
    Some((cursor, item, key))
}

/// Types the domain, and declares the variable. `uses` are the expressions in its scope.
pub(super) fn iteration<'e>(
    scope: &mut Scope,
    written: &ast::Iteration,
    uses: impl Iterator<Item = &'e ast::Expr>,
) -> Iteration {
    let mut domain = expression(scope, &written.domain);
    if scope.rules().iterates_over_pairs
        && matches!(
            domain.ty.collection(),
            Some(Collection::Map | Collection::Bag)
        )
    {
        let pairs = Shape::Pairs.on(&domain.ty);
        domain = converted(Conversion::Graph, domain, pairs);
    }
    let (domain, (ty, item, key)) = match cursor_types(scope, &domain.ty) {
        Some(types) => (domain, types),
        None => (
            scope.mismatch(domain, "something iterable"),
            (Type::UNKNOWN, Type::UNKNOWN, None),
        ),
    };
    let is_explicit = written.form == IterationForm::As
        && (scope
            .library
            .class(scope.class)
            .options
            .iterates_with_cursors)
            .unwrap_or_else(|| is_used_as_cursor(scope, &written.variable, (&ty, &item), uses));
    let slot = scope.allocate(&written.variable, item);
    scope.visible.push(Visible {
        name: written.variable.clone(),
        slot,
        cursor: Some(Cursor {
            ty,
            key,
            is_explicit,
        }),
    });
    Iteration { domain, item: slot }
}

pub(super) fn variant(scope: &mut Scope, written: &Option<ast::Clause>) -> Option<Clause> {
    written.as_ref().map(|clause| Clause {
        tag: clause.tag.clone(),
        expr: expecting(scope, &clause.expr, &Type::INTEGER),
    })
}

pub(super) fn quantifier(scope: &mut Scope, written: &ast::Quantifier, span: Span) -> Expr {
    let quantifier = scope.nested(|scope| Quantifier {
        is_universal: written.is_universal,
        iteration: iteration(
            scope,
            &written.iteration,
            written.exit.iter().chain([&written.body]),
        ),
        invariant: assertions::clauses(scope, &written.invariant),
        exit: written.exit.as_ref().map(|exit| condition(scope, exit)),
        body: condition(scope, &written.body),
        variant: variant(scope, &written.variant),
    });
    node(ExprKind::Quantifier(quantifier.into()), Type::BOOLEAN, span)
}

/// What the bare name of a variable stands for.
pub(super) fn variable(scope: &Scope, visible: &Visible, span: Span) -> Expr {
    match &visible.cursor {
        Some(cursor) if cursor.is_explicit => node(
            ExprKind::Cursor(visible.slot, CursorQuery::Itself),
            cursor.ty.clone(),
            span,
        ),
        _ => scope.variable(visible.slot, span),
    }
}

/// `@ x`
pub(super) fn cursor(scope: &Scope, name: &str, span: Span) -> Expr {
    match scope
        .look_up(name)
        .and_then(|visible| Some((visible.slot, visible.cursor.as_ref()?)))
    {
        Some((slot, cursor)) => node(
            ExprKind::Cursor(slot, CursorQuery::Itself),
            cursor.ty.clone(),
            span,
        ),
        None => error(
            format!("`{name}` is not the variable of an iteration"),
            span,
            Vec::new(),
        ),
    }
}

/// `x.item`, `x.key`, `@ x.key` and the like, if that is what the call is.
pub(super) fn cursor_query(
    scope: &Scope,
    target: &ast::Expr,
    selector: Selector,
    span: Span,
) -> Option<Expr> {
    let (name, is_marked) = match &target.kind {
        Syntax::CursorOf(variable) => (&**variable, true),
        _ => (bare_name(target)?, false),
    };
    let visible = scope.look_up(name)?;
    let cursor = visible
        .cursor
        .as_ref()
        .filter(|cursor| is_marked || cursor.is_explicit)?;
    let Some(query) = query_named(selector.text())? else {
        return Some(scope.variable(visible.slot, span));
    };
    let ty = match query {
        CursorQuery::Key => cursor.key.clone()?,
        CursorQuery::IsFirst | CursorQuery::IsLast => Type::BOOLEAN,
        _ => Type::INTEGER,
    };
    Some(node(ExprKind::Cursor(visible.slot, query), ty, span))
}

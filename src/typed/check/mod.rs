//! Resolves the names in a piece of text, and types it. It never fails: what has no type becomes an error node.

mod agents;
mod assertions;
mod calls;
mod coercion;
mod creation;
mod effect;
mod expressions;
mod instructions;
mod iteration;
mod mapped;
mod mml;
mod mutable;
mod operators;

use super::{
    Checked, Clause, Contract, Effect, Expr, ExprKind, Implementation, Slot, TypeError, Variable,
    WrittenType,
};
use crate::builtins::{Rules, Vocabulary};
use crate::classes::{
    ClassId, Declaration, Dialect, FeatureId, Library, Origin, TextId, Type, TypeKind, not_found,
};
use crate::syntax::ast::{self, Body, Name, Span};

/// A name that is in scope.
#[derive(Clone)]
struct Visible {
    name: Name,
    slot: Slot,
    cursor: Option<iteration::Cursor>,
}

/// What the names in a piece of text mean.
struct Scope<'c> {
    library: &'c Library<'c>,
    class: ClassId,
    text: TextId,
    current: Type,
    /// The routine whose text this is.
    declaration: Option<Declaration>,
    result: Option<Type>,
    variables: Vec<Variable>,
    visible: Vec<Visible>,
    warnings: Vec<(Span, String)>,
}

impl<'c> Scope<'c> {
    fn of_text(library: &'c Library<'c>, class: ClassId, text: TextId) -> Scope<'c> {
        Scope {
            library,
            class,
            text,
            current: library.own_type(class),
            declaration: None,
            result: None,
            variables: Vec::new(),
            visible: Vec::new(),
            warnings: Vec::new(),
        }
    }

    /// The signature is `declaration`'s, as `class` has it.
    fn of_routine(
        library: &'c Library<'c>,
        class: ClassId,
        text: TextId,
        declaration: Declaration,
    ) -> Scope<'c> {
        let mut scope = Scope::of_text(library, class, text);
        let (syntax, current) = (library.syntax(declaration), scope.current.clone());
        let types = library.scope_of(declaration, &current);
        for argument in &syntax.arguments {
            scope.declare(&argument.name.name, library.resolve(&argument.ty, types));
        }
        scope.result = syntax.result.as_ref().map(|ty| library.resolve(ty, types));
        scope.declaration = Some(declaration).filter(|declaration| declaration.class == class);
        scope
    }

    fn finish<T>(self, tree: T) -> Checked<T> {
        Checked {
            tree,
            variables: self.variables,
            warnings: self.warnings,
        }
    }

    fn is_standard(&self) -> bool {
        self.library.class(self.class).origin == Origin::Standard
    }

    fn rules(&self) -> Rules {
        Rules::of(self.library.class(self.class).dialect)
    }

    fn vocabulary(&self) -> Vocabulary {
        match self.is_standard() {
            true => Vocabulary::Standard,
            false => Vocabulary::Of(self.library.class(self.class).dialect),
        }
    }

    /// What a name means in the class's MML. A dialect that was only detected may be the wrong one, so another's will do.
    fn in_mml<T>(
        &mut self,
        name: &str,
        span: Span,
        find: impl Fn(Vocabulary) -> Option<T>,
    ) -> Option<T> {
        find(self.vocabulary()).or_else(|| {
            let foreign = find(Vocabulary::Of(Dialect::Plain)).filter(|_| !self.library.has_chosen_dialect && !self.rules().has_mutable_models)?;
            let dialect = self.library.class(self.class).dialect;
            self.warnings.push((span, format!("this use of `{name}` is not in the MML of the {dialect} dialect; it is read as another dialect has it")));
            Some(foreign)
        })
    }

    /// A slot that no name refers to.
    fn allocate(&mut self, name: &Name, ty: Type) -> Slot {
        self.variables.push(Variable {
            name: name.clone(),
            ty,
            written: None,
        });
        Slot(self.variables.len() - 1)
    }

    fn declare(&mut self, name: &Name, ty: Type) -> Slot {
        let slot = self.allocate(name, ty);
        self.visible.push(Visible {
            name: name.clone(),
            slot,
            cursor: None,
        });
        slot
    }

    fn look_up(&self, name: &str) -> Option<&Visible> {
        self.visible.iter().rfind(|visible| visible.name == name)
    }

    /// Runs `work`, and then forgets the names that it declared.
    fn nested<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.visible.len();
        let result = work(self);
        self.visible.truncate(outer);
        result
    }

    fn resolve(&self, written: &ast::Type) -> Type {
        let types = match self.declaration {
            Some(declaration) => self.library.scope_of(declaration, &self.current),
            None => self
                .library
                .text_scope(self.class, self.text, &self.current),
        };
        self.library.resolve(written, types)
    }

    fn written(&self, written: &ast::Type) -> WrittenType {
        WrittenType {
            ty: self.resolve(written),
            text: Some(written.clone()),
        }
    }

    fn variable(&self, slot: Slot, span: Span) -> Expr {
        node(
            ExprKind::Variable(slot),
            self.variables[slot.0].ty.clone(),
            span,
        )
    }

    /// The error of a value that is not what its place needs. One that the value already has comes first.
    fn mismatch(&self, value: Expr, wanted: &str) -> Expr {
        let (span, found) = (value.span, self.library.type_name(&value.ty));
        unusable(value, span, Vec::new(), || {
            format!("expected {wanted}, found {found}")
        })
    }
}

fn node(kind: ExprKind, ty: Type, span: Span) -> Expr {
    Expr { kind, ty, span }
}

fn fault(reason: impl Into<String>, span: Span, parts: Vec<Expr>) -> TypeError {
    TypeError {
        reason: reason.into(),
        span,
        is_missing_class: false,
        parts,
        is_unqualified: false,
    }
}

impl TypeError {
    fn at(self, span: Span) -> Expr {
        node(ExprKind::Error(self.into()), Type::UNKNOWN, span)
    }
}

fn error(reason: impl Into<String>, span: Span, parts: Vec<Expr>) -> Expr {
    fault(reason, span, parts).at(span)
}

/// The error of a construct that cannot use `value`: the value's own, its missing class, or else `reason`.
fn unusable(value: Expr, span: Span, others: Vec<Expr>, reason: impl FnOnce() -> String) -> Expr {
    let inner = value
        .descendants()
        .find_map(Expr::error)
        .filter(|_| value.ty == Type::UNKNOWN);
    let cause = match (inner, &value.ty.plain().kind) {
        (Some(own), _) => TypeError {
            is_missing_class: own.is_missing_class,
            ..fault(own.reason.clone(), own.span, Vec::new())
        },
        (_, TypeKind::Missing(name)) => TypeError {
            is_missing_class: true,
            ..fault(not_found(name), span, Vec::new())
        },
        _ => fault(reason(), span, Vec::new()),
    };
    TypeError {
        parts: [value].into_iter().chain(others).collect(),
        ..cause
    }
    .at(span)
}

pub(super) fn contract(library: &Library, declaration: Declaration) -> Checked<Contract> {
    let mut scope = Scope::of_routine(library, declaration.class, declaration.text, declaration);
    let contract = assertions::contract(&mut scope, library.syntax(declaration));
    scope.finish(contract)
}

pub(super) fn implementation(
    library: &Library,
    declaration: Declaration,
) -> Checked<Implementation> {
    let mut scope = Scope::of_routine(library, declaration.class, declaration.text, declaration);
    let implementation = body(&mut scope, &library.syntax(declaration).body);
    scope.finish(implementation)
}

fn body(scope: &mut Scope, body: &Body) -> Implementation {
    match body {
        Body::Constant(value) => {
            let ty = scope.result.clone().unwrap_or(Type::UNKNOWN);
            let value = coercion::as_bits_of(expressions::expression(scope, value), &ty);
            let mut value = coercion::coerce(scope, value, &ty);
            if let ExprKind::Literal(super::Literal::String(text)) = value.kind {
                value.kind = ExprKind::Literal(super::Literal::OnceString(text));
            }
            Implementation {
                effect: Effect::Returns(value),
                ..Implementation::default()
            }
        }
        Body::Do(routine) | Body::Once { routine, .. } | Body::Attribute(Some(routine)) => {
            let source = scope.library.text(scope.text).source;
            let mut implementation =
                instructions::implementation(scope, routine.implementation(source));
            if let (Body::Once { .. }, Effect::Returns(value)) = (body, &mut implementation.effect)
                && let ExprKind::Literal(super::Literal::String(text)) = &value.kind
            {
                value.kind = ExprKind::Literal(super::Literal::OnceString(text.clone()));
            }
            implementation
        }
        Body::Attribute(None) | Body::Unique | Body::Deferred | Body::External { .. } => {
            Implementation::default()
        }
    }
}

pub(super) fn invariant(library: &Library, class: ClassId, text: TextId) -> Checked<Vec<Clause>> {
    let mut scope = Scope::of_text(library, class, text);
    let clauses = assertions::clauses(&mut scope, &library.text(text).ast.invariant);
    scope.finish(clauses)
}

fn added(
    library: &Library,
    feature: FeatureId,
    written: &ast::Expr,
    check: fn(&mut Scope, &ast::Expr) -> Expr,
) -> Checked<Expr> {
    let text = library.class(feature.class).texts[0];
    let mut scope = Scope::of_routine(
        library,
        feature.class,
        text,
        library.feature(feature).version,
    );
    let typed = check(&mut scope, written);
    scope.finish(typed)
}

pub(super) fn added_clause(
    library: &Library,
    feature: FeatureId,
    clause: &ast::Expr,
) -> Checked<Expr> {
    added(library, feature, clause, expressions::condition)
}

pub(super) fn added_value(
    library: &Library,
    feature: FeatureId,
    value: &ast::Expr,
) -> Checked<Expr> {
    added(library, feature, value, expressions::expression)
}

pub(super) fn added_expression(
    library: &Library,
    class: ClassId,
    expression: &ast::Expr,
) -> Checked<Expr> {
    let mut scope = Scope::of_text(library, class, library.class(class).texts[0]);
    let typed = expressions::expression(&mut scope, expression);
    scope.finish(typed)
}

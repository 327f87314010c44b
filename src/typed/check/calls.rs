//! Finds what a call means: a variable, a feature, an MML operation or an intrinsic.

use super::coercion::{coerce, try_convert};
use super::expressions::{literal, old, tuple};
use super::mapped::MappedCall;
use super::{Scope, agents, error, fault, iteration, mml, node, unusable};
use crate::builtins::{Constructor, Intrinsic};
use crate::classes::{ClassId, FeatureId, Origin, Type, TypeKind};
use crate::syntax::ast::{self, Operator, Span};
use crate::typed::{Call, Callee, Creation, Creator, Expr, ExprKind, Literal, Target, TypeError};

/// How a call names its feature.
#[derive(Clone, Copy)]
pub(super) enum Selector<'s> {
    Name(&'s str),
    Operator(&'s Operator),
}

impl<'s> Selector<'s> {
    pub fn text(self) -> &'s str {
        match self {
            Selector::Name(name) => name,
            Selector::Operator(operator) => operator.text(),
        }
    }
}

pub(super) fn call(
    callee: Callee,
    target: Target,
    arguments: Vec<Expr>,
    ty: Type,
    span: Span,
) -> Expr {
    node(
        ExprKind::Call(
            Call {
                callee,
                target,
                arguments,
            }
            .into(),
        ),
        ty,
        span,
    )
}

pub(super) fn intrinsic(
    intrinsic: Intrinsic,
    target: Expr,
    arguments: Vec<Expr>,
    ty: Type,
    span: Span,
) -> Expr {
    call(
        Callee::Intrinsic(intrinsic),
        Target::Value(target),
        arguments,
        ty,
        span,
    )
}

pub(super) fn find_feature(
    scope: &Scope,
    ty: &Type,
    selector: Selector,
    arity: usize,
) -> Option<FeatureId> {
    let library = scope.library;
    if matches!(ty.plain().kind, TypeKind::Missing(_) | TypeKind::Unknown) {
        return None;
    }
    let in_class = |class: ClassId| match selector {
        Selector::Name(name) => library.named(class, name),
        Selector::Operator(operator) => library.aliased(class, operator, arity),
    };
    let sources = library.feature_sources(ty, scope.class);
    if let Some(renamed) = library.renamed_in_constraints(ty, selector.text(), scope.class) {
        return Some(renamed);
    }
    let own = sources.iter().find_map(|source| in_class(source.class));
    own.or_else(|| {
        sources
            .iter()
            .find_map(|source| library.in_real_text(source.class, in_class))
    })
}

pub(super) fn no_such_feature(
    scope: &Scope,
    ty: &Type,
    name: &str,
    span: Span,
    parts: Vec<Expr>,
) -> TypeError {
    let library = scope.library;
    let (sources, owner) = (
        library.feature_sources(ty, scope.class),
        library.type_name(ty),
    );
    match sources
        .iter()
        .find_map(|source| library.gaps(source.class).next())
    {
        Some((_, reason)) => TypeError {
            is_missing_class: true,
            ..fault(
                format!("`{name}` is not known in {owner}, as {reason}"),
                span,
                parts,
            )
        },
        None if ty.basic().is_none()
            && sources.iter().any(|source| {
                library.class(source.class).origin == Origin::Standard
                    && !library.is_root(source.class)
            }) =>
        {
            fault(
                format!("the built-in contract of {owner} has no feature `{name}`"),
                span,
                parts,
            )
        }
        None => fault(format!("{owner} has no feature `{name}`"), span, parts),
    }
}

/// A name without a target.
pub(super) fn entity(scope: &mut Scope, name: &str, arguments: Vec<Expr>, span: Span) -> Expr {
    if let Some(visible) = scope.look_up(name) {
        let value = iteration::variable(scope, visible, span);
        return applied(scope, value, arguments, span);
    }
    let current = scope.current.clone();
    match (
        find_feature(scope, &current, Selector::Name(name), arguments.len()),
        Intrinsic::undeclared(name),
    ) {
        (Some(feature), _) => feature_call(scope, feature, Target::Current, arguments, span),
        (None, Some(known)) if arguments.len() == 1 => call(
            Callee::Intrinsic(known),
            Target::Current,
            arguments,
            Type::BOOLEAN,
            span,
        ),
        _ => TypeError {
            is_unqualified: true,
            ..no_such_feature(scope, &current, name, span, arguments)
        }
        .at(span),
    }
}

/// `f (x)`, where `f` takes no arguments itself.
pub(super) fn applied(scope: &mut Scope, value: Expr, arguments: Vec<Expr>, span: Span) -> Expr {
    match arguments.is_empty() {
        true => value,
        false => call_on(
            scope,
            value,
            Selector::Operator(&Operator::Parentheses),
            arguments,
            span,
        ),
    }
}

pub(super) fn call_on(
    scope: &mut Scope,
    target: Expr,
    selector: Selector,
    arguments: Vec<Expr>,
    span: Span,
) -> Expr {
    let (library, name) = (scope.library, selector.text());
    let feature = find_feature(scope, &target.ty, selector, arguments.len());
    let is_universal =
        feature.is_none_or(|feature| library.is_root(library.feature(feature).version.class));
    if is_universal && name == "old_" {
        return old(target, span);
    }
    if let (ExprKind::TypeObject(written), Some(query), []) =
        (&target.kind, Intrinsic::of_type(name), &arguments[..])
    {
        let ty = if query == Intrinsic::Default {
            written.ty.marked(crate::classes::Attachment::Detachable)
        } else {
            Type::BOOLEAN
        };
        return call(
            Callee::Intrinsic(query),
            Target::Type((**written).clone()),
            arguments,
            ty,
            span,
        );
    }
    if let Some(position) = field_position(&target.ty, name, &arguments) {
        let ty = target.ty.fields()[position].clone();
        let is_labelled = name != "item" && matches!(selector, Selector::Name(_));
        let field = intrinsic(Intrinsic::Field(position), target, Vec::new(), ty, span);
        return if is_labelled {
            applied(scope, field, arguments, span)
        } else {
            field
        };
    }
    // An entity may stand for a longer tuple than its type says.
    if let (ExprKind::Tuple(fields), "count", []) = (&target.kind, name, &arguments[..]) {
        return literal(Literal::Integer(fields.len() as i128), span);
    }
    if let Some(query) = Intrinsic::of_agent(name).filter(|_| target.ty.is_routine()) {
        return agents::agent_call(scope, query, target, selector, arguments, span);
    }
    // An author's model class has its own features, and of MML's only those that all classes have.
    let operation = match target.ty.model_class.is_some() && !(is_universal && feature.is_some()) {
        true => Err((target, arguments).into()),
        false => mml::operation(scope, target, name, feature, arguments, span),
    };
    let (target, arguments) = match operation {
        Ok(operation) => return operation,
        Err(operands) => *operands,
    };
    match feature {
        Some(feature) => feature_call(scope, feature, Target::Value(target), arguments, span),
        None if matches!(
            target.ty.plain().kind,
            TypeKind::Missing(_) | TypeKind::Unknown
        ) =>
        {
            unusable(target, span, arguments, || {
                "a command has no value".to_owned()
            })
        }
        None => {
            let ty = target.ty.clone();
            no_such_feature(
                scope,
                &ty,
                name,
                span,
                [target].into_iter().chain(arguments).collect(),
            )
            .at(span)
        }
    }
}

/// The field of a tuple that a label, or `item` with a constant, names.
pub(super) fn field_position(tuple: &Type, name: &str, arguments: &[Expr]) -> Option<usize> {
    let TypeKind::Tuple { fields, labels } = &tuple.kind else {
        return None;
    };
    let by_index = || match (name, arguments.first().map(|index| &index.kind)) {
        ("item" | "[]" | "@", Some(ExprKind::Literal(Literal::Integer(index)))) => {
            usize::try_from(index - 1).ok()
        }
        _ => None,
    };
    labels
        .iter()
        .position(|label| label == name)
        .or_else(by_index)
        .filter(|position| *position < fields.len())
}

/// The actual arguments of a call, converted to the types of the formal ones.
pub(super) fn actuals(
    scope: &mut Scope,
    feature: FeatureId,
    target: &Type,
    mut arguments: Vec<Expr>,
    span: Span,
) -> Result<Vec<Expr>, Box<Expr>> {
    let formals = scope.library.argument_types(feature, target);
    // Trailing arguments stand for the tuple that the last formal one takes.
    let takes_tuple = formals
        .last()
        .is_some_and(|last| matches!(last.kind, TypeKind::Tuple { .. }));
    let is_tuple =
        |last: &Expr| !last.ty.is_reference() && last.ty.basic().is_none() || last.ty == Type::VOID;
    if takes_tuple
        && arguments.len() + 1 >= formals.len()
        && (arguments.len() != formals.len() || !arguments.last().is_some_and(is_tuple))
    {
        let fields = arguments.split_off(formals.len() - 1);
        arguments.push(tuple(fields, span));
    }
    if formals.len() != arguments.len() {
        let (name, wanted, found) = (
            &scope.library.feature(feature).name,
            formals.len(),
            arguments.len(),
        );
        return Err(error(
            format!("`{name}` takes {wanted} arguments, and has {found} here"),
            span,
            arguments,
        )
        .into());
    }
    Ok(arguments
        .into_iter()
        .zip(&formals)
        .map(|(actual, formal)| coerce(scope, actual, formal))
        .collect())
}

pub(super) fn feature_call(
    scope: &mut Scope,
    feature: FeatureId,
    target: Target,
    arguments: Vec<Expr>,
    span: Span,
) -> Expr {
    let library = scope.library;
    let ty = match &target {
        Target::Current => scope.current.clone(),
        Target::Value(value) => value.ty.as_attached(),
        Target::Type(written) => written.ty.as_attached(),
    };
    let result = library.result_type(feature, &ty);
    let callee = Intrinsic::of(library, feature)
        // An heir may redefine these, so they are bound like any feature.
        .filter(|known| *known != Intrinsic::IsEqual)
        .map_or(Callee::Feature(feature), Callee::Intrinsic);
    let finished = |scope: &Scope, target: Target, arguments: Vec<Expr>, result: Type| {
        let mapped = MappedCall::on(&ty, &target, &arguments, span)
            .and_then(|call| call.expanded(scope, feature, &result));
        mapped.unwrap_or_else(|| call(callee, target, arguments, result, span))
    };
    if let Some(result) = result.clone().filter(|_| library.is_plain_query(feature)) {
        let value = finished(scope, target, Vec::new(), result);
        return applied(scope, value, arguments, span);
    }
    let arguments = match callee {
        // Its second formal argument is anchored to the first actual one.
        Callee::Intrinsic(Intrinsic::ObjectEqual) if arguments.len() == 2 => Ok(arguments),
        _ => actuals(scope, feature, &ty, arguments, span),
    };
    arguments.map_or_else(
        |error| *error,
        |arguments| finished(scope, target, arguments, result.unwrap_or(Type::UNKNOWN)),
    )
}

/// An operator whose argument does not fit may convert its target instead, as `1 + 0.5` does.
pub(super) fn balanced(
    scope: &mut Scope,
    target: Expr,
    operator: &Operator,
    argument: &Expr,
) -> Expr {
    let library = scope.library;
    let is_wider = match (target.ty.basic(), argument.ty.basic()) {
        (Some(own), Some(other)) => {
            let fits = |value: &Expr, ty: crate::classes::Basic| matches!(value.kind, ExprKind::Literal(Literal::Integer(number)) if ty.limits().is_some_and(|(least, greatest)| (least..=greatest).contains(&number)));
            let is_shift = matches!(operator, Operator::Free(_) if !own.is_integral() || other == crate::classes::Basic::Integer(32));
            !is_shift && !fits(argument, own) && (own.widens_to(other) || fits(&target, other))
        }
        _ => {
            let feature = find_feature(scope, &target.ty, Selector::Operator(operator), 1);
            let takes_it = |feature| {
                library.conforms(
                    &argument.ty,
                    &library.argument_types(feature, &target.ty)[0],
                )
            };
            feature.is_some_and(|feature| {
                library.version(feature).name.converts_target && !takes_it(feature)
            })
        }
    };
    match is_wider {
        true => try_convert(scope, target, &argument.ty).unwrap_or_else(|target| *target),
        false => target,
    }
}

pub(super) fn static_call(
    scope: &mut Scope,
    ty: &ast::Type,
    name: &str,
    arguments: Vec<Expr>,
    span: Span,
) -> Expr {
    let written = scope.written(ty);
    match find_feature(scope, &written.ty, Selector::Name(name), arguments.len()) {
        Some(feature) if !written.ty.is_model() => {
            feature_call(scope, feature, Target::Type(written), arguments, span)
        }
        // An instance-free function of MML does not look at its target.
        _ => {
            let creator = if written.ty.is_model() {
                Creator::Mml(Constructor::Empty)
            } else {
                Creator::Default
            };
            let instance = super::creation::as_expression(
                Creation {
                    ty: written,
                    creator,
                    arguments: Vec::new(),
                },
                span,
            );
            call_on(scope, instance, Selector::Name(name), arguments, span)
        }
    }
}

pub(super) fn precursor(
    scope: &mut Scope,
    parent: Option<&str>,
    arguments: Vec<Expr>,
    span: Span,
) -> Expr {
    let library = scope.library;
    let own = scope.declaration.and_then(|declaration| {
        library.named(scope.class, &library.syntax(declaration).name.ident.name)
    });
    let mut versions = own.map_or(Vec::new(), |own| library.precursors(own));
    versions.retain(|version| {
        parent.is_none_or(|parent| library.find(parent, scope.class) == Some(version.class))
    });
    let (Some(&version), Some(own)) = (versions.first(), own) else {
        return error("`Precursor` has no version to call here", span, arguments);
    };
    let current = scope.current.clone();
    let result = library
        .result_type(version, &current)
        .unwrap_or(Type::UNKNOWN);
    let arguments = actuals(scope, own, &current, arguments, span);
    arguments.map_or_else(
        |error| *error,
        |arguments| {
            call(
                Callee::Precursor(version),
                Target::Current,
                arguments,
                result,
                span,
            )
        },
    )
}

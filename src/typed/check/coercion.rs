//! Makes a value fit its place: as it is if it conforms, and otherwise through a conversion node.

use super::expressions::{kernel_type, tuple};
use super::{Scope, mml, mutable, node};
use crate::builtins::Intrinsic;
use crate::classes::{Attachment, Basic, Collection, FeatureId, Type, TypeKind};
use crate::syntax::ast::ConversionDirection;
use crate::typed::{Callee, Conversion, Expr, ExprKind, Literal};

pub(super) fn converted(conversion: Conversion, value: Expr, ty: Type) -> Expr {
    let span = value.span;
    node(
        ExprKind::Convert(conversion, value.into()),
        ty.as_attached(),
        span,
    )
}

pub(super) fn is_interval(value: &Expr) -> bool {
    value
        .call()
        .is_some_and(|call| call.callee == Callee::Intrinsic(Intrinsic::Interval))
}

/// Whether a value may stand for one of the other type although it does not conform. Old libraries are loose with
/// reference types, and nothing is known of a missing class.
fn is_tolerated(scope: &Scope, ty: &Type, wanted: &Type) -> bool {
    let is_open = |ty: &Type| matches!(ty.plain().kind, TypeKind::Missing(_));
    let are_alike = |own: &Type, other: &Type| {
        scope.library.conforms(own, other)
            || is_tolerated(scope, own, other)
            || own.is_integral() && other.is_integral()
    };
    match (ty.collection(), wanted.collection()) {
        _ if *wanted == Type::UNKNOWN || is_open(wanted) => true,
        (Some(_), None) if ty.model_class.is_some() => wanted
            .object()
            .zip(ty.model_class.as_ref())
            .is_some_and(|(ancestor, own)| {
                scope.library.table(own.class).descends_from(ancestor.class)
            }),
        (Some(own), Some(other)) => {
            own == other
                && (ty.item() == Type::VOID
                    || are_alike(&ty.key(), &wanted.key())
                        && are_alike(&ty.entry(), &wanted.entry()))
        }
        _ if !ty.fields().is_empty() && !wanted.fields().is_empty() => {
            ty.fields().len() >= wanted.fields().len()
                && ty
                    .fields()
                    .iter()
                    .zip(wanted.fields())
                    .all(|(own, other)| are_alike(own, other))
        }
        // The standard classes share texts between basic types, whose `Current` then has no basic type.
        _ => {
            (ty.is_reference() && wanted.is_reference())
                || (scope.is_standard() && *ty != Type::UNKNOWN)
        }
    }
}

pub(super) fn coerce(scope: &mut Scope, value: Expr, wanted: &Type) -> Expr {
    let value = if is_negative_as_bits(scope, &value, wanted) {
        as_bits_of(value, wanted)
    } else {
        value
    };
    try_convert(scope, value, wanted).unwrap_or_else(|value| {
        match value.error().is_some() || is_tolerated(scope, &value.ty, wanted) {
            true => *value,
            false => scope.mismatch(*value, &scope.library.type_name(wanted)),
        }
    })
}

/// A manifest value takes the type that its place needs.
fn retyped(scope: &mut Scope, value: Expr, wanted: &Type) -> Expr {
    let (library, span) = (scope.library, value.span);
    let holds = |number: i128| {
        wanted
            .basic()
            .and_then(Basic::limits)
            .is_some_and(|(least, greatest)| (least..=greatest).contains(&number))
    };
    let array = wanted
        .object()
        .filter(|array| library.class(array.class).name == "ARRAY" && array.arguments.len() == 1);
    match (value.kind, array) {
        (ExprKind::Literal(literal), _) => {
            let fits = match (&literal, wanted.basic()) {
                (Literal::Integer(number), _) => wanted.is_integral() && holds(*number),
                (Literal::Character(code), Some(Basic::Character(_))) => holds((*code).into()),
                (Literal::Real(_), Some(Basic::Real(_))) => true,
                (Literal::String(_) | Literal::OnceString(_), _) => {
                    wanted.string().is_some_and(|class| class.is_effective())
                }
                _ => false,
            };
            node(
                ExprKind::Literal(literal),
                if fits {
                    wanted.plain().as_attached()
                } else {
                    value.ty
                },
                span,
            )
        }
        (ExprKind::Array(items), Some(array)) => {
            let items = items
                .into_iter()
                .map(|item| coerce(scope, item, &array.arguments[0]))
                .collect();
            node(
                ExprKind::Array(items),
                kernel_type(scope, "ARRAY", &array.arguments),
                span,
            )
        }
        (ExprKind::Tuple(fields), _)
            if !wanted.fields().is_empty() && fields.len() >= wanted.fields().len() =>
        {
            let unknown = Type::UNKNOWN;
            let formals = wanted.fields().iter().chain(std::iter::repeat(&unknown));
            tuple(
                fields
                    .into_iter()
                    .zip(formals)
                    .map(|(field, formal)| coerce(scope, field, formal))
                    .collect(),
                span,
            )
        }
        (kind, _) => node(kind, value.ty, span),
    }
}

/// The value as one that conforms to `wanted`, or else the value back.
pub(super) fn try_convert(
    scope: &mut Scope,
    value: Expr,
    wanted: &Type,
) -> Result<Expr, Box<Expr>> {
    let value = retyped(scope, value, wanted);
    if value.ty == Type::UNKNOWN {
        return Err(value.into());
    }
    if wanted.is_pair() && !value.ty.is_pair() && value.ty.fields().len() == 2 {
        return Ok(mutable::as_pair(scope, value, wanted));
    }
    if scope.library.conforms(&value.ty, wanted) {
        return Ok(value);
    }
    let (conversion, ty) = match (value.ty.basic(), wanted.basic(), wanted.string()) {
        (Some(Basic::Character(_)), Some(Basic::Character(_)), _)
        | (Some(Basic::Real(_)), Some(Basic::Real(_)), _) => {
            (Some(Conversion::Numeric), wanted.clone())
        }
        (Some(own), Some(other), _) => (
            (own.is_integral() && other.is_numeric()).then_some(Conversion::Numeric),
            wanted.clone(),
        ),
        (_, _, Some(_)) if value.ty.string().is_some() => {
            (Some(Conversion::String), wanted.plain().clone())
        }
        _ => (by_class(scope, &value.ty, wanted), wanted.plain().clone()),
    };
    match conversion {
        Some(conversion) => Ok(converted(conversion, value, ty)),
        None if wanted.is_model() => to_model(scope, value, wanted),
        None => Err(value.into()),
    }
}

/// The feature of `owner`'s `convert` clause that goes in `direction`, from or to a type that fits.
fn converter(
    scope: &Scope,
    owner: &Type,
    direction: ConversionDirection,
    fits: impl Fn(&Type) -> bool,
) -> Option<FeatureId> {
    let library = scope.library;
    let class = library.base_type(owner)?.class;
    let types = library.class_scope(class, owner);
    let conversions = library
        .own_text(class)
        .ast
        .conversions
        .iter()
        .filter(|conversion| conversion.direction == direction);
    let mut fitting = conversions.filter(|conversion| {
        conversion
            .types
            .iter()
            .any(|ty| fits(&library.resolve(ty, types)))
    });
    library.named(class, &fitting.next()?.feature.name)
}

fn by_class(scope: &Scope, ty: &Type, wanted: &Type) -> Option<Conversion> {
    let library = scope.library;
    let query = converter(scope, ty, ConversionDirection::To, |result| {
        library.conforms(result, wanted)
    });
    let procedure = || {
        converter(scope, wanted, ConversionDirection::From, |source| {
            library.conforms(ty, source)
        })
    };
    query
        .map(Conversion::Query)
        .or_else(|| procedure().map(Conversion::Procedure))
}

/// The conversions that MML's classes declare.
fn to_model(scope: &mut Scope, value: Expr, wanted: &Type) -> Result<Expr, Box<Expr>> {
    let (item, collection) = (wanted.item(), wanted.collection());
    let is_set = collection == Some(Collection::Set);
    let is_bounds = value.ty.fields().len() == 2
        && value.ty.fields().iter().all(Type::is_integral)
        && scope.rules().has_tuple_intervals;
    let is_item = scope.library.conforms(&value.ty, &item)
        || is_tolerated(scope, &value.ty, &item) && !scope.is_standard()
        || value.ty.is_integral() && item.is_integral();
    let conversion = match &value.kind {
        _ if is_tolerated(scope, &value.ty, wanted) && value.ty.is_model() => return Ok(value),
        ExprKind::Array(_) if is_set && scope.rules().has_mutable_models => {
            return Ok(mml::listed(scope, value, wanted.clone()));
        }
        _ if scope.rules().has_mutable_models => return Err(value.into()),
        _ if is_set && value.ty.is_routine() => Conversion::Comprehension,
        _ if is_set && item.is_integral() && (is_bounds || is_interval(&value)) => {
            Conversion::Interval
        }
        _ if *wanted == Type::BOOLEAN.seq() && value.ty.is_integral() => Conversion::Digits,
        _ if collection == Some(Collection::Map) => return Err(value.into()),
        ExprKind::Array(_) => return Ok(mml::listed(scope, value, wanted.clone())),
        ExprKind::Tuple(_) if item.fields().is_empty() || !is_item => {
            return Ok(mml::listed(scope, value, wanted.clone()));
        }
        _ if is_item && collection != Some(Collection::Bag) => Conversion::Singleton,
        _ if is_set
            && value.ty.is_model()
            && scope.rules().has_relational_collections
            && is_tolerated(scope, &value.ty.graph(), wanted) =>
        {
            Conversion::Graph
        }
        _ => return Err(value.into()),
    };
    Ok(converted(conversion, value, wanted.clone()))
}

/// The two sides of an equation, one converted to the other's type where neither conforms.
pub(super) fn unified(scope: &mut Scope, left: Expr, right: Expr) -> [Expr; 2] {
    let library = scope.library;
    let (left_type, right_type) = (left.ty.clone(), right.ty.clone());
    // `~` compares the types of arrays, so a manifest one keeps its own.
    let is_array = |side: &Expr| matches!(side.kind, ExprKind::Array(_));
    if (is_array(&left) || is_array(&right))
        && left_type.object().and(right_type.object()).is_some()
    {
        return [left, right];
    }
    match (left_type.is_pair(), right_type.is_pair()) {
        (true, false) if right_type.fields().len() == 2 => {
            return [left, coerce(scope, right, &left_type)];
        }
        (false, true) if left_type.fields().len() == 2 => {
            return [coerce(scope, left, &right_type), right];
        }
        _ => {}
    }
    let (left, right) = (
        retyped(scope, left, &right_type),
        retyped(scope, right, &left_type),
    );
    let are_strings = left.ty.string().is_some() && right.ty.string().is_some();
    if are_strings
        || library.conforms(&left.ty, &right.ty)
        || library.conforms(&right.ty, &left.ty)
        || [&left, &right].iter().any(|side| side.error().is_some())
    {
        return [left, right];
    }
    let generality = |ty: &Type| match ty.collection() {
        Some(Collection::Set) => 2,
        Some(_) => 1,
        None => 0,
    };
    let widens = left
        .ty
        .basic()
        .zip(right.ty.basic())
        .is_some_and(|(own, other)| own.widens_to(other));
    // An object that converts to a number is compared as that number.
    let is_left_converted = widens
        || generality(&right.ty) > generality(&left.ty)
        || (right.ty.basic().is_some()
            && matches!(
                by_class(scope, &left.ty, &right.ty),
                Some(Conversion::Query(_))
            ));
    let [fixed, other] = if is_left_converted {
        [right, left]
    } else {
        [left, right]
    };
    let sides = match try_convert(scope, other, &fixed.ty) {
        Ok(other) => [fixed, other],
        Err(other) => match try_convert(scope, fixed, &other.ty) {
            Ok(fixed) => [fixed, *other],
            Err(fixed) if is_tolerated(scope, &fixed.ty, &other.ty) => [*fixed, *other],
            Err(fixed) => {
                let other = coerce(scope, *other, &fixed.ty);
                [*fixed, other]
            }
        },
    };
    let [fixed, other] = sides;
    if is_left_converted {
        [other, fixed]
    } else {
        [fixed, other]
    }
}

/// The type of the items of a manifest array, or of the branches of a conditional.
pub(super) fn common_type<'t>(scope: &Scope, types: impl IntoIterator<Item = &'t Type>) -> Type {
    let library = scope.library;
    let join = |own: Type, other: Type| {
        let widens = own
            .basic()
            .zip(other.basic())
            .is_some_and(|(own, other)| own.widens_to(other));
        let attachment = if own.attachment == Attachment::Attached {
            other.attachment
        } else {
            own.attachment
        };
        let are_numbers = own.is_integral() && other.is_integral();
        let joined = match () {
            _ if library.conforms(&other, &own) => own,
            _ if widens
                || own == Type::UNKNOWN
                || library.conforms(&own, &other)
                || other.is_model() =>
            {
                other
            }
            _ if are_numbers || own.is_model() || other == Type::UNKNOWN || scope.is_standard() => {
                own
            }
            _ if other
                .basic()
                .zip(own.basic())
                .is_some_and(|(other, own)| other.widens_to(own)) =>
            {
                own
            }

            _ => library.common_ancestor(&own, &other, scope.class),
        };
        joined.marked(attachment)
    };
    types
        .into_iter()
        .cloned()
        .reduce(join)
        .unwrap_or(Type::VOID)
}

/// Whether the value is a literal in another base than ten, and sets the sign bit of the type.
pub(super) fn is_negative_as_bits(scope: &Scope, value: &Expr, ty: &Type) -> bool {
    let (ExprKind::Literal(Literal::Integer(number)), Some(Basic::Integer(bits))) =
        (&value.kind, ty.basic())
    else {
        return false;
    };
    let has_base = || {
        let written = scope
            .library
            .text(scope.text)
            .source
            .text()
            .get(value.span.start as usize..)
            .unwrap_or_default();
        written.starts_with('0') && written.chars().nth(1).is_some_and(char::is_alphabetic)
    };
    number >> (bits - 1) == 1 && has_base()
}

/// A constant that is written in hexadecimal or binary gives the bits of a signed number.
pub(super) fn as_bits_of(value: Expr, ty: &Type) -> Expr {
    match (&value.kind, ty.basic()) {
        (ExprKind::Literal(Literal::Integer(number)), Some(Basic::Integer(bits)))
            if number >> (bits - 1) == 1 =>
        {
            node(
                ExprKind::Literal(Literal::Integer(number - (1 << bits))),
                ty.clone(),
                value.span,
            )
        }
        _ => value,
    }
}

//! What follows from model values being objects that commands change, and that queries copy.

use super::calls::call;
use super::coercion::{coerce, converted};
use super::creation::as_expression;
use super::{Scope, error};
use crate::builtins::{Constructor, Intrinsic, Operation, Shape};
use crate::classes::{Collection, Library, Purpose, Type, TypeKind};
use crate::typed::{
    Callee, Conversion, Creation, Creator, Equality, Expr, ExprKind, Target, WrittenType,
};

/// The pair that a tuple converts to.
pub(super) fn as_pair(scope: &mut Scope, tuple: Expr, wanted: &Type) -> Expr {
    let span = tuple.span;
    let creation = Creation {
        ty: WrittenType {
            ty: wanted.as_attached(),
            text: None,
        },
        creator: Creator::Mml(Constructor::FromTuple),
        arguments: vec![coerce(scope, tuple, &Shape::Sides.on(wanted))],
    };
    as_expression(creation, span)
}

/// The items of an array, as a sequence of the wanted type.
pub(super) fn array_items(scope: &mut Scope, array: Expr, wanted: Type) -> Expr {
    let library = scope.library;
    let has_such_items = array.ty.object().is_some_and(|array| {
        library.class(array.class).name == "ARRAY"
            && array
                .arguments
                .iter()
                .all(|item| library.conforms(item, &wanted.item()))
    });
    match array.kind {
        ExprKind::Array(_) => super::mml::listed(scope, array, wanted),
        _ if has_such_items => converted(Conversion::Listed, array, wanted),
        _ => scope.mismatch(array, "an array of such items"),
    }
}

/// The target of a query, as the query starts from it: most make a deep copy.
pub(super) fn starting_point(operation: Operation, target: Expr) -> Expr {
    use Operation::*;
    let is_copied = match (operation, target.ty.collection()) {
        (Itself | DeepCopy, _) | (_, None) => false,
        (_, Some(Collection::Sequence | Collection::Bag)) => true,
        (WithNewPair | WithoutPair | DisjointUnion | CommonPairs | OtherPairs, _) => false,
        (
            Extended | Removed | Union | Intersection | Difference | Filtered,
            Some(Collection::Set),
        ) => false,
        _ => true,
    };
    if !is_copied || operation.result() != Shape::Same || !has_references(&target.ty) {
        return target;
    }
    let (ty, span) = (target.ty.as_attached(), target.span);
    call(
        Callee::Mml(DeepCopy),
        Target::Value(target),
        Vec::new(),
        ty,
        span,
    )
}

fn has_references(ty: &Type) -> bool {
    ty.is_reference()
        || ty.fields().iter().any(has_references)
        || matches!(&ty.kind, TypeKind::Expanded(_, fields) if fields.iter().any(|field| has_references(&field.ty)))
        || (ty.is_model() && (has_references(&ty.key()) || has_references(&ty.entry())))
}

/// Whether a model or pair holds expanded objects that are not compared by their attributes.
fn holds_own_equality(library: &Library, ty: &Type) -> bool {
    let has_it = |part: &Type| match &part.kind {
        TypeKind::Expanded(object, _) => library
            .universal(object.class, "is_equal")
            .is_some_and(|is_equal| Intrinsic::of(library, is_equal).is_none()),
        _ => holds_own_equality(library, part),
    };
    match ty.is_model() {
        true => has_it(&ty.key()) || has_it(&ty.entry()),
        false => ty.is_pair() && ty.fields().iter().any(has_it),
    }
}

/// Whether the expression asks more of a member than what it is up to `~`.
fn looks_into_member(expr: &Expr) -> bool {
    let is_member = |part: &&Expr| matches!(part.ty.kind, TypeKind::Key(_));
    match &expr.kind {
        ExprKind::Equal(Equality::Identity, sides)
            if sides.iter().any(|side| side.ty == Type::VOID) =>
        {
            false
        }
        ExprKind::Call(call) if matches!(call.callee, Callee::Mml(_)) => false,
        ExprKind::Create(creation) if matches!(creation.creator, Creator::Mml(_)) => false,
        ExprKind::Equal(Equality::Object, _)
        | ExprKind::Old(_)
        | ExprKind::Tuple(_)
        | ExprKind::Array(_) => false,
        _ => expr.children().iter().any(is_member),
    }
}

/// Proofs take a model for its content, and a copy for its original. A clause that can tell them apart is refused.
pub(super) fn provable(scope: &Scope, clause: Expr) -> Expr {
    if !scope.rules().has_mutable_models || scope.library.purpose != Purpose::Proof {
        return clause;
    }
    let is_identity = |part: &Expr| {
        matches!(&part.kind, ExprKind::Equal(Equality::Identity, sides)
            if sides.iter().all(|side| side.ty.is_model() || side.ty.is_pair()))
    };
    let is_copy = |part: &Expr| {
        has_references(&part.ty)
            && part
                .call()
                .is_some_and(|call| call.callee == Callee::Mml(Operation::DeepCopy))
    };
    let reason = if clause.descendants().any(is_identity) {
        "`=` on values of Mathmodels compares references, and is not supported; `~` compares their content"
    } else if clause.descendants().any(is_copy) && clause.descendants().any(looks_into_member) {
        "beside a deep copy of a model, only `~` is supported on its members"
    } else if clause
        .descendants()
        .any(|part| holds_own_equality(scope.library, &part.ty))
    {
        "a model is not supported with expanded members whose class redefines `is_equal`"
    } else {
        return clause;
    };
    error(reason, clause.span, vec![clause])
}

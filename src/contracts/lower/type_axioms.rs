//! What static types and inheritance imply for the types that objects have at run time.

use super::dynamic_types::{conforms, exact};
use super::knowledge::{add_axiom_on_demand, add_new, omit};
use super::site::closed_over;
use super::{Lowering, exactness};
use crate::classes::{ObjectType, Type, TypeKind};
use crate::contracts::{Construct, Part, symbols};
use crate::logic::Term;

fn has_formal_argument(ty: &Type) -> bool {
    ty.object().is_some_and(|object| {
        object.arguments.iter().any(|argument| {
            matches!(argument.kind, TypeKind::Formal { .. }) || has_formal_argument(argument)
        })
    })
}

/// Types are told apart by name, which is wrong where an actual generic parameter could make two the same.
fn check_derivations(cx: &mut Lowering) {
    let (library, types) = (cx.library, &cx.types);
    let may_coincide = |own: &Type, other: &Type| {
        let are_related = own
            .object()
            .zip(other.object())
            .is_some_and(|(own, other)| library.table(own.class).descends_from(other.class));
        are_related
            && (has_formal_argument(own) || has_formal_argument(other))
            && !library.conforms(own, other)
    };
    if types.exact.iter().any(|own| {
        types
            .exact
            .iter()
            .chain(&types.tested)
            .any(|other| may_coincide(own, other))
    }) {
        let reason =
            "types that differ only by a formal generic parameter are not supported in one test";
        omit(cx, Part::Question, cx.subject.place(), reason.into());
    }
}

/// Says what static types and inheritance imply for the dynamic types that the contract asks about.
pub fn add_axioms(cx: &mut Lowering) {
    check_derivations(cx);
    let (library, trigger) = (cx.library, symbols::dynamic_type(Term::void()));
    let tested = cx.types.tested.clone();
    let mut axioms = Vec::new();
    for (object, _) in cx
        .types
        .known
        .clone()
        .iter()
        .filter(|(object, _)| object.ty.string().is_some() || library.is_final(&object.ty))
    {
        conforms(cx, trigger, &object.ty);
    }
    for (object, scope) in cx.types.known.clone() {
        let own = symbols::dynamic_type(object.term);
        let mut implied = Vec::new();
        if object.ty.string().is_some() || library.is_final(&object.ty) {
            implied.push(conforms(cx, own, &object.ty));
        }
        for wanted in &tested {
            let passes = conforms(cx, own, wanted);
            implied.extend(library.conforms(&object.ty, wanted).then_some(passes));
            for wider in tested
                .iter()
                .filter(|wider| *wider != wanted && library.conforms(wanted, wider))
            {
                implied.push(passes.implies(conforms(cx, own, wider)));
            }
        }
        let is_ruled_out = |ty: &&Type| {
            let is_other_class = |own: &ObjectType| {
                library
                    .base_type(ty)
                    .is_some_and(|base| !library.table(base.class).descends_from(own.class))
            };
            let is_other_kind = object.ty.is_routine() && !ty.is_routine();
            (is_other_kind
                || object.ty.object().is_some_and(|own| {
                    is_other_class(own)
                        || !(has_formal_argument(&object.ty) || has_formal_argument(ty))
                }))
                && !library.conforms(ty, &object.ty)
        };
        for ty in cx.types.exact.clone().iter().filter(is_ruled_out) {
            implied.push(!own.equals(exact(cx, ty)));
        }
        for ty in cx.types.exact.clone() {
            let Some(class) = ty.object().map(|object| object.class) else {
                continue;
            };
            let has_it = own.equals(exact(cx, &ty));
            implied.extend(library.own_text(class).ast.is_deferred.then(|| !has_it));
            // An object whose class is known must have had that class's invariant.
            if ty != object.ty.as_attached()
                && library.invariant(class).next().is_some()
                && !library.is_standard(class)
            {
                let seen = cx
                    .heap
                    .reached
                    .iter()
                    .filter(|reached| reached.object.ty == ty && reached.scope.is_empty());
                let is_seen = Term::any(seen.map(|reached| {
                    reached.object.is_valid & reached.object.term.equals(object.term)
                }));
                let has_invariant =
                    closed_over(&scope, (object.is_valid & has_it).implies(is_seen));
                exactness::exact_only_if(cx, Construct::TypeObject, has_invariant);
            }
        }
        axioms.push(closed_over(
            &scope,
            object.is_valid.implies(Term::all(implied)),
        ));
    }
    for ty in cx.types.exact.clone() {
        for wanted in tested
            .iter()
            .filter(|wanted| !matches!(wanted.kind, TypeKind::Formal { .. } | TypeKind::Missing(_)))
        {
            let own = exact(cx, &ty);
            let answer =
                conforms(cx, own, wanted).equals(Term::bool(library.conforms(&ty, wanted)));
            add_new(&mut cx.knowledge.axioms, answer);
        }
    }
    // Quantified axioms are worth their cost only to a type test.
    let is_needed = cx.types.is_needed;
    for axiom in axioms.into_iter().filter(|axiom| {
        is_needed || axiom.op() != crate::logic::Op::Bind(crate::logic::Binder::ForAll)
    }) {
        if is_needed {
            add_new(&mut cx.knowledge.axioms, axiom)
        } else {
            add_axiom_on_demand(cx, trigger, axiom)
        }
    }
}

//! How the types of a feature's arguments and result differ between two versions.

use super::counterparts::Crossing;
use crate::classes::{Attachment, FeatureId, Library, Type, TypeKind};
use crate::contracts::{Retyping, sort_of};
use crate::queries::{Alteration, Difference};
use crate::syntax::ast;

/// An argument's or a result's type.
struct Declared<'l> {
    library: &'l Library<'l>,
    ty: Type,
    written: &'l ast::Type,
    text: String,
}

fn declared<'l>(library: &'l Library<'l>, feature: FeatureId) -> Vec<Declared<'l>> {
    let (current, syntax) = (library.own_type(feature.class), library.version(feature));
    let text = library.text(library.feature(feature).version.text);
    let written = syntax.arguments.iter().map(|argument| &argument.ty);
    let types = library.argument_types(feature, &current).into_iter();
    (types.chain(library.result_type(feature, &current)))
        .zip(written.chain(&syntax.result))
        .map(|(ty, written)| Declared {
            library,
            ty,
            written,
            text: text.place(written.span).phrase(),
        })
        .collect()
}

fn parts(ty: &Type) -> Vec<Type> {
    if let TypeKind::Object(object) | TypeKind::Expanded(object, _) = &ty.kind {
        return object.arguments.to_vec();
    }
    let mut parts = Vec::new();
    ty.map_parts(|part| {
        parts.push(part.clone());
        part.clone()
    });
    parts
}

/// Whether `ty` admits a `Void` that `wanted` does not. A guess counts only where the text changed too,
/// since an edit elsewhere can turn it.
pub(super) fn admits_more_void(ty: &Type, wanted: &Type, trusts_guesses: bool) -> bool {
    use Attachment::{Attached, Detachable, GuessedAttached, GuessedDetachable};
    let at_top = match (ty.attachment, wanted.attachment) {
        (Detachable, Attached) => true,
        (Detachable, GuessedAttached | GuessedDetachable) | (GuessedDetachable, Attached) => {
            trusts_guesses
        }
        _ => false,
    };
    let mut inner = parts(ty).into_iter().zip(parts(wanted));
    (at_top && ty.is_reference() && wanted.is_reference())
        || inner.any(|(own, other)| admits_more_void(&own, &other, trusts_guesses))
}

fn is_unresolved(ty: &Type) -> bool {
    matches!(ty.kind, TypeKind::Missing(_)) || parts(ty).iter().any(is_unresolved)
}

/// The written type without its mark.
fn spelling(written: &ast::Type) -> String {
    match &written.kind {
        ast::TypeKind::Named {
            name, arguments, ..
        } => {
            let marked = |it: &ast::Type| format!("{:?} {}", it.mark, spelling(it));
            format!("{name}{:?}", Vec::from_iter(arguments.iter().map(marked)))
        }
        ast::TypeKind::Like { path, .. } => path.join("."),
    }
}

/// Whether an entity of the type `wanted` takes every value of `given`. Both are in the new version's terms.
fn accepts(library: &Library, wanted: (&Declared, &Type), given: (&Declared, &Type)) -> bool {
    let ((entity, wanted), (value, given)) = (wanted, given);
    let is_reworded = !entity.text.eq_ignore_ascii_case(&value.text);
    let converts = (given.basic().zip(wanted.basic())).is_some_and(|(own, to)| own.widens_to(to));
    // `G` may stand for an attached type, and `detachable G` never does.
    let is_marked = |it: &Declared| it.written.mark == Some(ast::Attachment::Detachable);
    let detaches_formal =
        matches!(wanted.kind, TypeKind::Formal { .. }) && is_marked(value) && !is_marked(entity);
    // A class that was not found keeps no generic parameters.
    let may_differ = is_unresolved(wanted) && spelling(entity.written) != spelling(value.written);
    (library.conforms(given, wanted) || converts)
        && !admits_more_void(given, wanted, is_reworded)
        && !detaches_formal
        && !may_differ
}

#[derive(Default)]
pub(super) struct SignatureChange {
    pub differences: Vec<Difference>,
    /// For each version, the narrower types of the other. The contracts are compared on the values of both.
    pub retypings: [Vec<Retyping>; 2],
    /// The result's class is new, so both versions see it under the old type, and without the new class's invariant.
    pub hides_result_class: bool,
}

pub(super) fn signature_change(
    old: (&Library, FeatureId),
    new: (&Library, FeatureId),
) -> SignatureChange {
    let mut change = SignatureChange::default();
    let shape = |(library, feature): (&Library, FeatureId)| {
        let syntax = library.version(feature);
        (syntax.arguments.len(), syntax.result.is_some())
    };
    let arity = shape(old).0;
    if shape(old) != shape(new) {
        let [old, new] = [old, new].map(|version| match shape(version) {
            (count, true) => format!("a query with {count} argument(s)"),
            (count, false) => format!("a command with {count} argument(s)"),
        });
        let detail = format!("it was {old}, and is now {new}");
        (change.differences).push(Alteration::ChangedSignature.with(detail));
        return change;
    }
    let [forth, back] = [(old, new), (new, old)].map(|(from, to)| Crossing {
        from: from.0,
        to: to.0,
        user: to.1.class,
    });
    let pairs = declared(old.0, old.1)
        .into_iter()
        .zip(declared(new.0, new.1));
    for (position, (was, is)) in pairs.enumerate() {
        let carried = forth.ty(&was.ty);
        let (is_no_narrower, is_no_wider) = carried.as_ref().map_or((false, false), |carried| {
            let (was, is) = ((&was, carried), (&is, &is.ty));
            (accepts(new.0, is, was), accepts(new.0, was, is))
        });
        let argument = (position < arity).then_some(position);
        let kind = match (argument, is_no_narrower, is_no_wider) {
            (_, true, true) => continue,
            (Some(_), true, _) => Alteration::WiderArgument,
            (Some(_), false, _) => Alteration::NarrowerArgument,
            // A number that only converts to the old type loses its operators' meaning.
            (None, _, true) if is.ty.basic().zip(was.ty.basic()).is_none() => {
                Alteration::NarrowerResult
            }
            (None, ..) => Alteration::WiderResult,
        };
        let entity = argument.map_or("the result".to_owned(), |position| {
            format!("`{}`", new.0.version(new.1).arguments[position].name.name)
        });
        let [from, to] = [&was, &is].map(|it| match was.text == is.text {
            true if it.ty.attachment == Attachment::Detachable => {
                format!("detachable {}", it.library.type_name(&it.ty))
            }
            true => it.library.type_name(&it.ty),
            false => it.text.clone(),
        });
        (change.differences).push(kind.with(format!("{entity} was `{from}`, and is now `{to}`")));
        let (side, narrower, own) = match (is_no_narrower, is_no_wider) {
            (true, _) => (1, carried, &is.ty),
            (_, true) if argument.is_none() && back.ty(&is.ty).is_none() => {
                change.hides_result_class = true;
                (1, carried, &is.ty)
            }
            (_, true) => (0, back.ty(&is.ty), &was.ty),

            _ => continue,
        };
        let ty = narrower.filter(|ty| sort_of(ty) == sort_of(own));
        change.retypings[side].extend(ty.map(|ty| Retyping { argument, ty }));
    }
    change
}

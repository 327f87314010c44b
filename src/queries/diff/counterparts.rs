//! Finds in one version of a library what the other has: classes, types, and queries that were renamed.

use std::collections::BTreeMap;

use crate::classes::{ClassId, FeatureId, Library, ObjectType, Type, TypeKind};
use crate::contracts::FeatureInClass;
use crate::syntax::ast::Name;

/// The way from one version to the other.
#[derive(Clone, Copy)]
pub(super) struct Crossing<'l> {
    pub from: &'l Library<'l>,
    pub to: &'l Library<'l>,
    /// The class of `to` in whose text names are looked up.
    pub user: ClassId,
}

impl Crossing<'_> {
    pub fn class(self, class: ClassId) -> Option<ClassId> {
        let name = match self.from.is_root(class) {
            true => "ANY",
            false => &self.from.class(class).name,
        };
        let found = self.to.find(name, self.user);
        found.or_else(|| self.to.standard_class(name))
    }

    pub fn feature(self, feature: FeatureId) -> Option<FeatureId> {
        let name = &self.from.feature(feature).name;
        self.to.named(self.class(feature.class)?, name)
    }

    /// `None` if the other version lacks one of its classes, or one has other generic parameters there.
    pub fn ty(self, ty: &Type) -> Option<Type> {
        let generics = |class| self.to.own_text(class).ast.generics.len();
        let derived = |object: &ObjectType| {
            let arguments = object.arguments.iter().map(|argument| self.ty(argument));
            Some(
                self.to.derivation(ObjectType {
                    class: (self.class(object.class))
                        .filter(|it| generics(*it) == object.arguments.len())?,
                    arguments: arguments.collect::<Option<_>>()?,
                }),
            )
        };
        let carried = match &ty.kind {
            _ if ty.model_class.is_some() => derived(ty.model_class.as_ref()?)?,
            TypeKind::Formal { owner, position } => TypeKind::Formal {
                owner: self.class(*owner).filter(|it| *position < generics(*it))?,
                position: *position,
            }
            .into(),
            TypeKind::Object(object) | TypeKind::Expanded(object, _) => derived(object)?,
            _ => {
                let mut is_whole = true;
                let carried = ty.map_parts(|part| {
                    let carried = self.ty(part);
                    is_whole &= carried.is_some();
                    carried.unwrap_or(Type::UNKNOWN)
                });
                is_whole.then_some(carried)?
            }
        };
        Some(Type {
            attachment: ty.attachment,
            ..carried
        })
    }
}

/// The secret and the model queries of the old class that the new one has under another name.
///
/// They are paired by signature, in order. A wrong guess proves nothing false: the pairing is the same for
/// all features, and the contracts are still compared under it.
pub(super) fn renamed_queries(versions: [(&Library, ClassId); 2]) -> Vec<(FeatureId, Name)> {
    let [old, new] = [0, 1].map(|side| {
        let ((library, class), (other, namesake)) = (versions[side], versions[1 - side]);
        let current = library.own_type(class);
        let mut by_signature: BTreeMap<_, Vec<FeatureId>> = BTreeMap::new();
        for id in library.features(class) {
            let (feature, is_model) = (library.feature(id), library.is_in_model(id));
            if (is_model || !feature.is_exported)
                && other.named(namesake, &feature.name).is_none()
                && let Some(result) = library.result_type(id, &current)
            {
                let types = library.argument_types(id, &current).into_iter();
                let names = types.chain([result]).map(|ty| library.canonical_name(&ty));
                let key = (is_model, names.collect::<Vec<_>>());
                by_signature.entry(key).or_default().push(id);
            }
        }
        by_signature
    });
    let name = |id: &FeatureId| versions[1].0.feature(*id).name.clone();
    old.iter()
        .filter_map(|(signature, lost)| Some((lost, new.get(signature)?)))
        .flat_map(|(lost, gained)| lost.iter().copied().zip(gained.iter().map(name)))
        .collect()
}

/// The secret attributes that only the old version's inferred model has, though the new class has them too.
///
/// Writing a first model query takes them out of that guess. It does not change what the code does to them.
pub(super) fn retired_secrets([old, new]: [FeatureInClass; 2]) -> Vec<Name> {
    let (model, library) = (old.library().model(old.id.class), new.library());
    let is_guess = model.is_inferred && library.model(new.id.class).is_inferred;
    let is_retired = |name: &&Name| {
        let namesake = library.named(new.id.class, name).filter(|_| is_guess);
        namesake.is_some_and(|it| {
            library.is_attribute(it) && !library.feature(it).is_exported && !library.is_in_model(it)
        })
    };
    let names = model
        .queries
        .iter()
        .map(|it| &old.library().feature(*it).name);
    names.filter(is_retired).cloned().collect()
}

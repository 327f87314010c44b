//! Dynamic binding: from a call and a type to a field, a routine or a primitive.

use std::rc::Rc;

use super::code::{Binding, Routine, RoutineEntry, RoutineId, Selector};
use super::compile;
use super::machine::Machine;
use super::primitives::Primitive;
use super::stop::{Run, Stop};
use super::types::TypeId;
use crate::classes::{ClassId, FeatureId, Origin, Type, clauses};
use crate::syntax::ast::Body;

impl Machine<'_> {
    pub(super) fn bind(&mut self, ty: TypeId, selector: Selector) -> Run<Binding> {
        if let Some(binding) = self.types[ty].bindings.get(&selector) {
            return Ok(*binding);
        }
        let feature = self.selected(self.class_of(ty)?, selector)?;
        let binding = self.binding_of(ty, feature)?;
        self.types[ty].bindings.insert(selector, binding);
        Ok(binding)
    }

    /// The feature that runs. Where the kernel meets the real text of its ancestors, they share only names.
    pub(super) fn selected(&self, class: ClassId, selector: Selector) -> Run<FeatureId> {
        let library = self.library;
        let (declared, name) = match selector {
            Selector::Feature(feature) => (Some(feature), &*library.feature(feature).name),
            Selector::Kernel(owner, name) => {
                let owner = library.standard_class(owner);
                (owner.and_then(|owner| library.named(owner, name)), name)
            }
        };
        let arity = |feature| library.version(feature).arguments.len();
        let by_name = || {
            let namesake = library.named(class, name)?;
            declared
                .is_none_or(|declared| arity(declared) == arity(namesake))
                .then_some(namesake)
        };
        // The old `infix "<"` is another name than `is_less`.
        let by_alias = |deferred: FeatureId| {
            let aliases = &library.feature(deferred).aliases;
            library.features(class).find(|other| {
                let candidate = library.feature(*other);
                !candidate.is_deferred
                    && arity(*other) == arity(deferred)
                    && candidate
                        .aliases
                        .iter()
                        .any(|alias| aliases.contains(alias))
            })
        };
        let real_text = declared.filter(|declared| {
            library.class(declared.class).origin == Origin::Superseded
                && !library.is_attribute(*declared)
        });
        let bound = declared.and_then(|declared| library.counterpart(class, declared));
        match bound.or_else(by_name) {
            Some(feature) if library.feature(feature).is_deferred => {
                Ok(by_alias(feature).unwrap_or(feature))
            }
            Some(feature) => Ok(feature),
            None => declared.and_then(by_alias).or(real_text).ok_or_else(|| {
                Stop::not_run(format!(
                    "{} has no feature `{name}`",
                    library.class(class).name
                ))
            }),
        }
    }

    pub(super) fn binding_of(&mut self, ty: TypeId, feature: FeatureId) -> Run<Binding> {
        let library = self.library;
        if library.is_attribute(feature) && !self.initialises_itself(feature) {
            return self.field_of(ty, feature).map(Binding::Field);
        }
        let mut declarations = library.feature(feature).declarations.iter();
        let is_total = library.is_standard(feature.class)
            && library.version(feature).arguments.is_empty()
            || declarations.all(|it| clauses(&library.syntax(*it).require).is_empty());
        match Primitive::of(library, feature) {
            Some(primitive) if is_total || self.type_at(ty).basic().is_some() => {
                let result = library.result_type(feature, self.type_at(ty));
                Ok(Binding::Primitive(
                    primitive,
                    self.type_id(&result.unwrap_or(Type::VOID))?,
                ))
            }
            _ => Ok(Binding::Routine(self.routine_id(ty, feature))),
        }
    }

    pub(super) fn field_of(&mut self, ty: TypeId, attribute: FeatureId) -> Run<usize> {
        let position = self
            .layout(ty)?
            .attributes
            .iter()
            .position(|own| *own == attribute);
        position.ok_or_else(|| {
            let name = &self.library.feature(attribute).name;
            Stop::not_run(format!("`{name}` is not an attribute of this object"))
        })
    }

    pub(super) fn initialises_itself(&self, attribute: FeatureId) -> bool {
        let version = self.library.feature(attribute).version;
        matches!(self.library.syntax(version).body, Body::Attribute(Some(_)))
            && !self
                .program
                .implementation(version)
                .tree
                .instructions
                .is_empty()
    }

    /// The feature belongs to the type's class, or to an ancestor if it is a precursor.
    pub fn routine_id(&mut self, ty: TypeId, feature: FeatureId) -> RoutineId {
        *self.routine_ids.entry((ty, feature)).or_insert_with(|| {
            self.routines.push(RoutineEntry::Pending(ty, feature));
            RoutineId(self.routines.len() as u32 - 1)
        })
    }

    pub(super) fn add_routine(&mut self, routine: Routine) -> RoutineId {
        self.routines.push(RoutineEntry::Compiled(routine.into()));
        RoutineId(self.routines.len() as u32 - 1)
    }

    #[inline]
    pub(super) fn routine(&mut self, id: RoutineId) -> Rc<Routine> {
        match self.routines[id.0 as usize] {
            RoutineEntry::Compiled(ref routine) => routine.clone(),
            RoutineEntry::Pending(ty, feature) => self.compile(id, ty, feature),
        }
    }

    #[cold]
    fn compile(&mut self, id: RoutineId, ty: TypeId, feature: FeatureId) -> Rc<Routine> {
        let routine = Rc::new(compile::routine(self, ty, feature));
        self.routines[id.0 as usize] = RoutineEntry::Compiled(routine.clone());
        routine
    }
}

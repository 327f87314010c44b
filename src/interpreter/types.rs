//! Types at run time: each has a number, its generic parameters, and a layout of attributes.

use std::cell::OnceCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::code::{Binding, Invariant, Selector};
use super::machine::Machine;
use super::stop::{Limit, Run, Stop};
use super::value::Value;
use crate::classes::{Attachment, Basic, ClassId, FeatureId, ObjectType, Origin, Type, TypeKind};

/// A routine that creates a deeper type on each recursive call would otherwise be compiled without end.
const MAX_TYPE_SIZE: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TypeId(u32);

impl TypeId {
    /// The basic types are entered first, in the order of `BASICS`, and then that of MML's values.
    pub(super) const MODEL: TypeId = TypeId(BASICS.len() as u32);

    pub(super) fn number(self) -> i64 {
        self.0.into()
    }

    #[inline]
    pub fn of_basic(basic: Basic) -> TypeId {
        let size = |bits: u8| bits.trailing_zeros() - 3;
        TypeId(match basic {
            Basic::Integer(bits) => size(bits),
            Basic::Natural(bits) => 4 + size(bits),
            Basic::Character(bits) => 8 + size(bits) / 2,
            Basic::Real(bits) => 8 + size(bits),
            Basic::Boolean => 12,
        })
    }
}

pub(super) const BASICS: [Basic; 13] = {
    use Basic::*;
    [
        Integer(8),
        Integer(16),
        Integer(32),
        Integer(64),
        Natural(8),
        Natural(16),
        Natural(32),
        Natural(64),
        Character(8),
        Character(32),
        Real(32),
        Real(64),
        Boolean,
    ]
};

pub(super) struct RuntimeType {
    pub ty: Type,
    /// `None` if it was not found.
    pub class: Option<ClassId>,
    /// The first type that differs from this one in attachment marks at most.
    pub unmarked: TypeId,
    layout: Option<Rc<Layout>>,
    pub bindings: FxHashMap<Selector, Binding>,
    pub invariant: Option<Rc<Invariant>>,
    pub text: OnceCell<Option<super::text::TextLayout>>,
}

pub(super) struct Layout {
    pub attributes: Vec<FeatureId>,
    pub defaults: Vec<Value>,
    /// The attributes that hold an object from the start.
    pub expanded: Vec<(usize, TypeId)>,
}

#[derive(Default)]
pub(super) struct Types {
    all: Vec<RuntimeType>,
    by_class: FxHashMap<Option<ClassId>, Vec<TypeId>>,
    conformance: FxHashMap<(TypeId, TypeId), bool>,
}

impl Types {
    pub fn numbered(&self, number: i64) -> Option<TypeId> {
        u32::try_from(number)
            .ok()
            .filter(|number| (*number as usize) < self.all.len())
            .map(TypeId)
    }
}

impl std::ops::Index<TypeId> for Types {
    type Output = RuntimeType;

    #[inline]
    fn index(&self, id: TypeId) -> &RuntimeType {
        &self.all[id.0 as usize]
    }
}

impl std::ops::IndexMut<TypeId> for Types {
    fn index_mut(&mut self, id: TypeId) -> &mut RuntimeType {
        &mut self.all[id.0 as usize]
    }
}

pub(super) fn is_attached(ty: &Type) -> bool {
    matches!(
        ty.attachment,
        Attachment::Attached | Attachment::GuessedAttached
    )
}

/// Without what only the prover or the reader of a text cares for.
fn normalised(ty: &Type) -> Type {
    let mut ty = ty.plain().map_parts(normalised);
    if let TypeKind::Tuple { labels, .. } = &mut ty.kind {
        *labels = Default::default();
    }
    ty
}

fn attachment_marks(ty: &Type, marks: &mut Vec<bool>) {
    marks.push(is_attached(ty));
    if !matches!(ty.kind, TypeKind::Expanded(..)) {
        ty.map_parts(|part| {
            attachment_marks(part, marks);
            Type::VOID
        });
    }
}

impl Machine<'_> {
    pub fn type_id(&mut self, ty: &Type) -> Run<TypeId> {
        let marks = |ty: &Type| {
            let mut marks = Vec::new();
            attachment_marks(ty, &mut marks);
            marks
        };
        let ty = normalised(ty).as_attached();
        let own_marks = marks(&ty);
        if own_marks.len() > MAX_TYPE_SIZE {
            return Err(Stop::Limit(Limit::Depth).into());
        }
        let class = self.library.base_type(&ty).map(|base| base.class);
        let Types { all, by_class, .. } = &mut self.types;
        let namesakes = by_class.entry(class).or_default();
        let mut equals = namesakes.iter().filter(|id| all[id.0 as usize].ty == ty);
        let unmarked = equals.clone().next().copied();
        if let Some(known) = equals.find(|id| marks(&all[id.0 as usize].ty) == own_marks) {
            return Ok(*known);
        }
        let id = TypeId(all.len() as u32);
        namesakes.push(id);
        all.push(RuntimeType {
            ty,
            class,
            unmarked: unmarked.unwrap_or(id),
            layout: None,
            bindings: FxHashMap::default(),
            invariant: None,
            text: OnceCell::new(),
        });
        Ok(id)
    }

    pub fn type_at(&self, id: TypeId) -> &Type {
        &self.types[id].ty
    }

    /// The type of a class of the kernel.
    pub(super) fn kernel_type(&mut self, name: &str, arguments: &[Type]) -> Run<TypeId> {
        let class = (self.library.standard_class(name))
            .ok_or_else(|| Stop::not_run(format!("class {name} was not found")))?;
        match arguments {
            [] => self.type_id(&self.library.own_type(class)),
            _ => self.type_id(&Type::from(TypeKind::Object(ObjectType {
                class,
                arguments: arguments.into(),
            }))),
        }
    }

    #[inline]
    pub fn type_of(&self, value: Value) -> Option<TypeId> {
        match value {
            Value::Object(handle) => Some(self.heap[handle].ty),
            _ => self.type_of_any(value),
        }
    }

    #[inline(never)]
    fn type_of_any(&self, value: Value) -> Option<TypeId> {
        match value.handle() {
            Some(handle) => Some(self.heap[handle].ty),
            None => value.basic().map(TypeId::of_basic),
        }
    }

    pub(super) fn class_of(&self, id: TypeId) -> Run<ClassId> {
        self.types[id].class.ok_or_else(|| {
            let name = self.library.type_name(self.type_at(id));
            Stop::not_run(format!("class {name} was not found"))
        })
    }

    pub(super) fn have_one_type(&self, first: Value, second: Value) -> bool {
        let unmarked = |value| self.type_of(value).map(|id| self.types[id].unmarked);
        unmarked(first) == unmarked(second)
    }

    pub(super) fn layout(&mut self, id: TypeId) -> Run<Rc<Layout>> {
        if let Some(layout) = &self.types[id].layout {
            return Ok(layout.clone());
        }
        let (library, current) = (self.library, self.type_at(id).clone());
        let features = library.features(self.class_of(id)?);
        let mut layout = Layout {
            attributes: features.filter(|it| library.is_attribute(*it)).collect(),
            defaults: Vec::new(),
            expanded: Vec::new(),
        };
        for (position, attribute) in layout.attributes.iter().enumerate() {
            let ty = library.result_type(*attribute, &current);
            let ty = ty.unwrap_or(Type::UNKNOWN);
            layout.defaults.push(basic_default(&ty));
            if let TypeKind::Expanded(..) = ty.plain().kind {
                layout.expanded.push((position, self.type_id(&ty)?));
            }
        }
        Ok(self.types[id].layout.insert(layout.into()).clone())
    }

    pub fn conforms(&mut self, ty: TypeId, wanted: TypeId) -> bool {
        if let Some(known) = self.types.conformance.get(&(ty, wanted)) {
            return *known;
        }
        let (library, own, other) = (self.library, self.type_at(ty), self.type_at(wanted));
        // The kernel's classes have the kernel's ancestors, where the job may have the real ones.
        let as_namesake = || {
            let wanted = other.object()?;
            let is_kernel = library.class(self.types[ty].class?).origin == Origin::Standard;
            let namesake = ObjectType {
                class: library.standard_class(&library.class(wanted.class).name)?,
                arguments: wanted.arguments.clone(),
            };
            Some(is_kernel && library.conforms(own, &TypeKind::Object(namesake).into()))
        };
        let conforms = library.conforms(own, other) || as_namesake() == Some(true);
        self.types.conformance.insert((ty, wanted), conforms);
        conforms
    }

    pub(super) fn is_instance(&mut self, value: Value, wanted: TypeId) -> bool {
        match (value, self.type_at(wanted).collection()) {
            (Value::Model(handle), Some(kind)) => self.collection_kind(handle) == Some(kind),
            _ => (self.type_of(value)).is_some_and(|ty| ty == wanted || self.conforms(ty, wanted)),
        }
    }
}

/// The default value of any type but an expanded class, whose object has to be created.
pub(super) fn basic_default(ty: &Type) -> Value {
    (ty.plain().basic()).map_or(Value::Void, |basic| Value::wrapped(basic, 0))
}

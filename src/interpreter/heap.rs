//! Objects, and the mark-and-sweep collector that frees them.

use std::ops::{Index, IndexMut};

use super::code::RoutineId;
use super::stop::{Limit, Run, Stop};
use super::types::TypeId;
use super::value::Value;

/// What an object costs beyond its fields, in fields.
const HEADER_CELLS: usize = 3;
/// A small heap stays in the processor's cache, and is swept at little cost.
const LEAST_GROWTH: usize = 1 << 16;
/// A freed object keeps its storage for the next one, up to this many fields.
const MOST_KEPT_FIELDS: usize = 32;
const LEAST_KEPT_PLACES: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Handle(usize);

/// What the fields of an object mean.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    /// Attributes, or the fields of a tuple.
    Plain,
    /// The items of a `SPECIAL`.
    Area {
        capacity: u32,
    },
    /// Attributes, then the current object and the closed operands.
    Agent(RoutineId),
    Model(ModelKind),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModelKind {
    Sequence,
    Set,
    /// Each member, followed by its multiplicity.
    Bag,
    /// Each key, followed by its entry.
    Map,
    Pair,
    /// The set of all values of which the one field, an agent, holds.
    Comprehension,
    /// The values outside the one field.
    Complement,
    /// The values in both fields, which may be infinite.
    Intersection,
    Identity,
    /// What the first field, a relation that may be infinite, relates to a member of the second.
    Image,
}

pub struct Object {
    pub ty: TypeId,
    pub shape: Shape,
    /// A tuple compares objects, or an area is always full.
    pub flag: bool,
    is_marked: bool,
    pub fields: Vec<Value>,
}

pub struct Heap {
    objects: Vec<Object>,
    free: Vec<Handle>,
    cells: usize,
    next_collection: usize,
    max_cells: usize,
}

impl Heap {
    pub fn new(max_cells: usize) -> Heap {
        Heap {
            objects: Vec::new(),
            free: Vec::new(),
            cells: 0,
            next_collection: LEAST_GROWTH,
            max_cells,
        }
    }

    /// Accounts for fields before they are stored, so that no request can exhaust the machine.
    #[inline]
    pub fn reserve(&mut self, cells: usize) -> Run<()> {
        if cells > self.max_cells - self.cells.min(self.max_cells) {
            return Err(Stop::Limit(Limit::Memory).into());
        }
        self.cells += cells;
        Ok(())
    }

    pub fn allocate(&mut self, ty: TypeId, shape: Shape, fields: &[Value]) -> Run<Handle> {
        self.reserve(HEADER_CELLS + fields.len())?;
        let Some(handle) = self.free.pop() else {
            self.objects.push(Object {
                ty,
                shape,
                flag: false,
                is_marked: false,
                fields: fields.to_vec(),
            });
            return Ok(Handle(self.objects.len() - 1));
        };
        let object = &mut self[handle];
        (object.ty, object.shape, object.flag) = (ty, shape, false);
        fields.iter().for_each(|field| object.fields.push(*field));
        Ok(handle)
    }

    /// A new object like this one, with one more field.
    pub fn extended(&mut self, original: Handle, field: Value) -> Run<Handle> {
        self.reserve(self[original].fields.len() + 1)?;
        let copy = self.allocate(self[original].ty, self[original].shape, &[])?;
        let mut fields = std::mem::take(&mut self[copy].fields);
        fields.reserve(self[original].fields.len() + 1);
        fields.extend_from_slice(&self[original].fields);
        fields.push(field);
        self[copy].fields = fields;
        Ok(copy)
    }

    #[inline]
    pub fn needs_collection(&self) -> bool {
        self.cells > self.next_collection
    }

    pub fn is_marked(&self, handle: Handle) -> bool {
        self[handle].is_marked
    }

    pub fn mark(&mut self, roots: impl IntoIterator<Item = Value>) {
        let mut pending: Vec<Handle> = roots.into_iter().filter_map(Value::handle).collect();
        while let Some(handle) = pending.pop() {
            let object = &mut self[handle];
            if !std::mem::replace(&mut object.is_marked, true) {
                pending.extend(object.fields.iter().filter_map(|field| field.handle()));
            }
        }
    }

    /// Frees all, and forgets the places that were not needed since the last time, so as not to sweep them again.
    pub fn clear(&mut self) {
        self.objects
            .truncate((self.objects.len() - self.free.len()).max(LEAST_KEPT_PLACES));
        self.sweep();
    }

    pub fn sweep(&mut self) {
        self.free.clear();
        self.cells = 0;
        for (position, object) in self.objects.iter_mut().enumerate().rev() {
            if std::mem::take(&mut object.is_marked) {
                self.cells += HEADER_CELLS + object.fields.len();
                continue;
            }
            match object.fields.capacity() > MOST_KEPT_FIELDS {
                true => object.fields = Vec::new(),
                false => object.fields.clear(),
            }
            self.free.push(Handle(position));
        }
        let room = self.max_cells.saturating_sub(self.cells);
        self.next_collection = self.cells + self.cells.min(room / 2).max(LEAST_GROWTH);
    }
}

impl Index<Handle> for Heap {
    type Output = Object;

    #[inline]
    fn index(&self, handle: Handle) -> &Object {
        &self.objects[handle.0]
    }
}

impl IndexMut<Handle> for Heap {
    #[inline]
    fn index_mut(&mut self, handle: Handle) -> &mut Object {
        &mut self.objects[handle.0]
    }
}

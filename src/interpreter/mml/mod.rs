//! MML, natively. A value is a list of fields, which is searched from the start, as the real MML does.
//! Only a value of Mathmodels ever changes. Its object has the flag set.

mod by_pairs;
mod collections;
mod construction;
mod members;
mod relations;
mod sequences;
mod with_agents;

use super::agents::Values;
use super::code::{ModelCall, Selector};
use super::heap::{Handle, ModelKind, Shape};
use super::machine::Machine;
use super::stop::{Run, Stop};
use super::types::TypeId;
use super::value::Value;
use crate::builtins::{self, Constructor, Operation};
use crate::classes::{Collection, SetNature, Type, TypeKind};

#[derive(Clone, Copy, Debug)]
pub enum Action {
    Operation(Operation),
    /// Gives the first operand the value of the operation.
    Command(Operation),
    Construct(Constructor, ModelKind),
    /// The sequence of an array's items.
    FromArray,
    /// Puts the items of a collection into an empty array.
    IntoArray,
    /// The collection of all the operands.
    List(ModelKind),
    /// The set of key-entry pairs.
    Graph,
    AreEqual,
    HasKey,
    /// The item, or the key, that an iteration meets at a position.
    ItemAt,
    KeyAt,
}

impl Action {
    pub fn kind_of(ty: &Type) -> ModelKind {
        match ty.kind {
            TypeKind::Set(_, SetNature::Identity) => ModelKind::Identity,
            TypeKind::Set(..) => ModelKind::Set,
            TypeKind::Seq(_) => ModelKind::Sequence,
            TypeKind::Bag(_) => ModelKind::Bag,
            TypeKind::Map(..) => ModelKind::Map,
            _ => ModelKind::Pair,
        }
    }
}

/// When two objects count as one member.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Members {
    Reference,
    /// `~`, as simple_mml has it.
    Object,
    /// `~`, in a value that commands may change.
    Mutable,
    /// As states are compared: strings, tuples and agents by what they hold.
    Content,
}

/// One operation under way.
struct Algebra<'a, 'p> {
    machine: &'a mut Machine<'p>,
    members: Members,
}

/// A value that has been taken apart.
struct Parts {
    kind: ModelKind,
    fields: Values,
}

fn require(is_met: bool, tag: &str, detail: &str) -> Run<()> {
    match is_met {
        true => Ok(()),
        false => Err(Stop::outside_domain(tag, detail.to_owned())),
    }
}

fn unsupported() -> Box<Stop> {
    Stop::not_run("this operation cannot be run on a set that may be infinite")
}

impl Parts {
    fn has_entries(&self) -> bool {
        matches!(self.kind, ModelKind::Bag | ModelKind::Map)
    }

    /// Each position, key or member, with its entry: for a bag the multiplicity, and for a set the member again.
    fn pairs(&self) -> impl Iterator<Item = (Value, Value)> {
        let stride = 1 + usize::from(self.has_entries());
        self.fields
            .chunks_exact(stride)
            .zip(1..)
            .map(move |(chunk, position)| match self.kind {
                ModelKind::Sequence => (Value::Integer(position), chunk[0]),
                _ => (chunk[0], chunk[stride - 1]),
            })
    }

    fn keys(&self) -> Values {
        self.pairs().map(|(key, _)| key).collect()
    }

    fn entries(&self) -> Values {
        self.pairs().map(|(_, entry)| entry).collect()
    }

    /// The members of a set or bag, or the entries of a sequence or map.
    fn items(&self) -> Values {
        if self.kind == ModelKind::Bag {
            self.keys()
        } else {
            self.entries()
        }
    }
}

impl Algebra<'_, '_> {
    fn kind(&self, value: Value) -> Run<(Handle, ModelKind)> {
        match value
            .handle()
            .map(|handle| (handle, self.machine.heap[handle].shape))
        {
            Some((handle, Shape::Model(kind))) => Ok((handle, kind)),
            Some((handle, _)) if self.machine.is_tuple(value) => Ok((handle, ModelKind::Pair)),
            _ if value == Value::Void => Err(Stop::void_call()),
            _ => Err(Stop::ill_typed("an MML value")),
        }
    }

    /// Only a finite value can be taken apart.
    fn parts(&mut self, value: Value) -> Run<Parts> {
        let (handle, kind) = self.kind(value)?;
        if !is_finite(kind) {
            return Err(unsupported());
        }
        let fields = Values::from_slice(&self.machine.heap[handle].fields);
        self.machine.spend(1 + fields.len() / 8)?;
        Ok(Parts { kind, fields })
    }

    fn make(&mut self, kind: ModelKind, fields: &[Value]) -> Run<Value> {
        let handle = self
            .machine
            .heap
            .allocate(TypeId::MODEL, Shape::Model(kind), fields)?;
        Ok(self.made(handle))
    }

    fn made(&mut self, handle: Handle) -> Value {
        self.machine.heap[handle].flag = self.members == Members::Mutable;
        Value::Model(handle)
    }

    fn send_array(&mut self, array: Value, name: &'static str, arguments: &[Value]) -> Run<Value> {
        self.machine
            .send(array, Selector::Kernel("ARRAY", name), arguments)
    }

    fn act(&mut self, action: Action, operands: &[Value]) -> Run<Value> {
        match (action, operands) {
            (Action::Operation(operation), [target, arguments @ ..]) => {
                self.operation(operation, *target, arguments)
            }
            (Action::Construct(constructor, kind), _) => {
                self.construct(constructor, kind, operands)
            }
            (Action::Command(operation), [target, arguments @ ..]) => {
                let value = self.operation(operation, *target, arguments)?;
                let (own, new) = (self.kind(*target)?.0, self.kind(value)?.0);
                self.machine.heap[own].fields = self.machine.heap[new].fields.clone();
                Ok(Value::Void)
            }
            (Action::FromArray, &[array]) => {
                let lower = self.send_array(array, "lower", &[])?.bits()?;
                let items = (lower..=self.send_array(array, "upper", &[])?.bits()?)
                    .map(|index| self.send_array(array, "item", &[Value::Integer(index)]))
                    .collect::<Run<Values>>()?;
                self.make(ModelKind::Sequence, &items)
            }
            (Action::IntoArray, &[collection, array]) => {
                for (index, item) in (1..).zip(self.parts(collection)?.fields) {
                    self.send_array(array, "force", &[item, Value::Integer(index)])?;
                }
                Ok(array)
            }
            (Action::List(kind), _) => self.collect(kind, operands),
            (Action::AreEqual, &[left, right]) => self.are_same(left, right).map(Value::boolean),
            (Action::Graph, &[collection]) => self.graph(collection, |key, entry| [key, entry]),
            (Action::HasKey, &[collection, key]) => {
                Ok(Value::boolean(self.entry(collection, key)?.is_some()))
            }
            (Action::ItemAt | Action::KeyAt, &[collection, position]) => {
                let (parts, mut position) = (self.parts(collection)?, position.bits()?);
                for (key, entry) in parts.pairs() {
                    position -= if parts.kind == ModelKind::Bag {
                        entry.bits()?
                    } else {
                        1
                    };
                    if position <= 0 {
                        let is_key =
                            matches!(action, Action::KeyAt) || parts.kind == ModelKind::Bag;
                        return Ok(if is_key { key } else { entry });
                    }
                }
                Err(Stop::outside_domain(
                    "valid_position",
                    "the iteration has ended".to_owned(),
                ))
            }
            _ => Err(Stop::ill_typed("an MML value")),
        }
    }

    fn operation(
        &mut self,
        operation: Operation,
        target: Value,
        arguments: &[Value],
    ) -> Run<Value> {
        let (handle, kind) = self.kind(target)?;
        let fields = &self.machine.heap[handle].fields;
        match (operation, kind, arguments) {
            (Operation::Count, ModelKind::Sequence | ModelKind::Set, _) => {
                Ok(Value::count(fields.len()))
            }
            (Operation::IsEmpty, ..) if is_finite(kind) => Ok(Value::boolean(fields.is_empty())),
            (Operation::Itself, ..) => Ok(target),
            (Operation::DeepCopy, ..) => self.machine.deep_twin(target),
            // This is how nearly every model is built, one item at a time.
            (Operation::Extended, ModelKind::Sequence, &[item]) => {
                self.machine.spend(fields.len() / 8)?;
                let longer = self.machine.heap.extended(handle, item)?;
                Ok(self.made(longer))
            }
            (Operation::Equal | Operation::NotEqual, _, &[other]) => Ok(Value::boolean(
                self.are_same(target, other)? == (operation == Operation::Equal),
            )),
            (Operation::Item, _, &[key]) => self.entry(target, key)?.ok_or_else(|| {
                let key = self.machine.shown(key);
                let key = if let builtins::Shown::Int(index) = key {
                    index.to_string()
                } else {
                    "the key".to_owned()
                };
                Stop::outside_domain(
                    "in_domain",
                    format!("{key} is not in the domain of an MML value"),
                )
            }),
            (Operation::Left | Operation::Right, ModelKind::Pair, _) => {
                Ok(self.sides(target)?[usize::from(operation == Operation::Right)])
            }
            _ if operation.parameters().first() == Some(&builtins::Shape::Agent) => {
                self.with_agent(operation, target, arguments)
            }
            _ => {
                if let Some(value) = self.on_any_set(operation, target, arguments)? {
                    return Ok(value);
                }
                let own = self.parts(target)?;
                if let Some(value) = self.by_pairs(operation, target, &own, arguments)? {
                    return Ok(value);
                }
                let value = match self.on_collection(operation, &own, arguments)? {
                    None if kind == ModelKind::Sequence => {
                        self.on_sequence(operation, &own.fields, arguments)?
                    }
                    None if kind == ModelKind::Set => {
                        self.on_relation(operation, &own.fields, arguments)?
                    }
                    value => value,
                };
                // In one dialect a sequence or a bag may stand for a relation.
                if value.is_none() && matches!(kind, ModelKind::Sequence | ModelKind::Bag) {
                    let graph = self.graph(target, |key, entry| [key, entry])?;
                    return self.operation(operation, graph, arguments);
                }
                value.ok_or_else(|| Stop::not_run("this operation of MML cannot be run"))
            }
        }
    }
}

pub(super) fn is_finite(kind: ModelKind) -> bool {
    !matches!(
        kind,
        ModelKind::Comprehension
            | ModelKind::Complement
            | ModelKind::Intersection
            | ModelKind::Identity
            | ModelKind::Image
    )
}

impl Machine<'_> {
    #[inline(never)]
    pub(super) fn call_model(&mut self, call: &ModelCall, base: usize) -> Run<Value> {
        let first = self.push_all(&call.operands, base)?;
        let operands: smallvec::SmallVec<[Value; 3]> =
            self.stack[first..].iter().copied().collect();
        let is_empty = |collection: &Value| {
            collection
                .handle()
                .is_some_and(|handle| self.heap[handle].fields.is_empty())
        };
        if let Some(fallback) = call
            .fallback
            .filter(|_| !self.is_checking && operands.first().is_some_and(is_empty))
        {
            self.stack.truncate(first);
            return Ok(fallback);
        }
        let result = self.pinned(|machine| {
            Algebra {
                machine,
                members: call.members,
            }
            .act(call.action, &operands)
        });
        self.stack.truncate(first);
        result.map_err(|stop| stop.through(call.site))
    }

    /// Nothing may be collected meanwhile.
    pub(super) fn act_on_models(&mut self, action: Action, operands: &[Value]) -> Run<Value> {
        Algebra {
            machine: self,
            members: Members::Reference,
        }
        .act(action, operands)
    }

    pub(super) fn is_mutable_model(&self, value: Value) -> bool {
        matches!(value, Value::Model(handle) if self.heap[handle].flag)
    }

    /// Nothing may be collected meanwhile.
    pub(super) fn are_same_member(
        &mut self,
        left: Value,
        right: Value,
        members: Members,
    ) -> Run<bool> {
        Algebra {
            machine: self,
            members,
        }
        .are_same(left, right)
    }

    pub(super) fn collection_kind(&self, model: Handle) -> Option<Collection> {
        Some(match self.heap[model].shape {
            Shape::Model(ModelKind::Sequence) => Collection::Sequence,
            Shape::Model(ModelKind::Bag) => Collection::Bag,
            Shape::Model(ModelKind::Map) => Collection::Map,
            Shape::Model(ModelKind::Pair) => return None,
            _ => Collection::Set,
        })
    }
}

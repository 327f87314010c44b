//! `twin` and `copy`, and the copy that attaching an expanded object makes.

use rustc_hash::FxHashMap;

use super::code::Selector;
use super::heap::Handle;
use super::machine::Machine;
use super::stop::{Run, Stop};
use super::value::Value;

const COPY: Selector = Selector::Kernel("ANY", "copy");

fn with_handle(original: Value, copy: Handle) -> Value {
    match original {
        Value::Expanded(_) => Value::Expanded(copy),
        Value::Model(_) => Value::Model(copy),
        _ => Value::Object(copy),
    }
}

impl Machine<'_> {
    #[inline]
    pub(super) fn attached(&mut self, value: Value) -> Run<Value> {
        match value {
            Value::Expanded(_) => self.deeper(|machine| machine.twin(value)),
            _ => Ok(value),
        }
    }

    /// A redefined `copy` gets an object that no procedure has initialised, so nothing is checked meanwhile.
    pub(super) fn twin(&mut self, original: Value) -> Run<Value> {
        let (Value::Object(handle) | Value::Expanded(handle)) = original else {
            return Ok(original);
        };
        let ty = self.heap[handle].ty;
        let copy = self.selected(self.class_of(ty)?, COPY)?;
        if self
            .library
            .is_root(self.library.feature(copy).version.class)
        {
            return self.standard_twin(original);
        }
        self.stack.push(original);
        let twin = self.blank(ty)?;
        self.unmonitored(|machine| machine.send(twin, COPY, &[original]))?;
        self.stack.pop();
        Ok(twin)
    }

    fn shallow(&mut self, original: Handle) -> Run<Handle> {
        let (ty, shape, flag) = (
            self.heap[original].ty,
            self.heap[original].shape,
            self.heap[original].flag,
        );
        let fields = self.fields_of(Value::Object(original));
        self.spend(fields.len() / 8)?;
        let copy = self.heap.allocate(ty, shape, &fields)?;
        self.heap[copy].flag = flag;
        Ok(copy)
    }

    pub(super) fn standard_twin(&mut self, original: Value) -> Run<Value> {
        let (Value::Object(handle) | Value::Expanded(handle)) = original else {
            return Ok(original);
        };
        let copy = self.shallow(handle)?;
        self.copy_expanded_fields(copy, 0..self.heap[copy].fields.len())?;
        Ok(with_handle(original, copy))
    }

    /// The value as it is now, whatever commands on a model come later.
    pub(super) fn snapshot(&mut self, value: Value) -> Run<Value> {
        match value {
            Value::Model(handle) if self.is_mutable_model(value) => {
                self.shallow(handle).map(Value::Model)
            }
            _ => Ok(value),
        }
    }

    pub(super) fn copy_expanded_fields(
        &mut self,
        object: Handle,
        positions: std::ops::Range<usize>,
    ) -> Run<()> {
        for position in positions
            .filter(|_| self.has_expanded_classes)
            .collect::<Vec<_>>()
        {
            if let Some(&field @ Value::Expanded(_)) = self.heap[object].fields.get(position) {
                let copy = self.pinned(|machine| machine.attached(field))?;
                if let Some(field) = self.heap[object].fields.get_mut(position) {
                    *field = copy;
                }
            }
        }
        Ok(())
    }

    pub(super) fn standard_copy(&mut self, target: Value, source: Value) -> Run<()> {
        if source == Value::Void || !self.have_one_type(target, source) {
            let detail = "an object is copied onto one of another type".to_owned();
            return Err(Stop::outside_domain("type_identity", detail));
        }
        let (Some(target), Some(original)) = (target.handle(), source.handle()) else {
            return Err(Stop::not_run("`copy` on a basic value is not supported"));
        };
        if target == original {
            return Ok(());
        }
        let (fields, shape, flag) = (
            self.heap[original].fields.clone(),
            self.heap[original].shape,
            self.heap[original].flag,
        );
        let count = fields.len();
        self.spend(count / 8)?;
        self.heap.reserve(count)?;
        let object = &mut self.heap[target];
        (object.fields, object.shape, object.flag) = (fields, shape, flag);
        self.copy_expanded_fields(target, 0..count)
    }

    pub(super) fn deep_twin(&mut self, original: Value) -> Run<Value> {
        let (mut copies, mut pending) = (FxHashMap::default(), Vec::new());
        let mut copy_of =
            |machine: &mut Self, value: Value, pending: &mut Vec<Handle>| -> Run<Value> {
                let handle = match value {
                    Value::Object(handle) | Value::Expanded(handle) => handle,
                    Value::Model(handle) if machine.is_mutable_model(value) => handle,
                    _ => return Ok(value),
                };
                if let Some(copy) = copies.get(&handle) {
                    return Ok(*copy);
                }
                machine.spend(1)?;
                let copy = machine.shallow(handle)?;
                pending.push(copy);
                Ok(*copies.entry(handle).or_insert(with_handle(value, copy)))
            };
        let root = copy_of(self, original, &mut pending)?;
        while let Some(copy) = pending.pop() {
            for position in 0..self.heap[copy].fields.len() {
                let field = self.heap[copy].fields[position];
                self.heap[copy].fields[position] = copy_of(self, field, &mut pending)?;
            }
        }
        Ok(root)
    }
}

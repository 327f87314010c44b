//! The primitives of `SPECIAL` and of tuples. They check their bounds even where assertions are off.

use std::ops::Range;

use crate::interpreter::agents::Values;
use crate::interpreter::heap::{Handle, Shape};
use crate::interpreter::machine::Machine;
use crate::interpreter::stop::{Run, Stop};
use crate::interpreter::value::Value;

#[derive(Clone, Copy, Debug)]
pub enum Operation {
    Count,
    IsFlagged,
    SetFlag,
    TupleItem,
    TuplePut,
    Make,
    Item,
    Put,
    Extend,
    Capacity,
    IsAlwaysFull,
    SameItems,
    Fill,
    Copy,
    Truncate,
}

/// The `count` positions from `start`, which must be among the first `size`.
#[inline]
fn within(start: i64, count: i64, size: usize) -> Run<Range<usize>> {
    match start >= 0 && count >= 0 && start + count <= size as i64 {
        true => Ok(start as usize..(start + count) as usize),
        false => {
            let index = if start < 0 { start } else { start + count - 1 };
            Err(Stop::outside_domain(
                "valid_index",
                format!("offset {index} is outside {size} items"),
            ))
        }
    }
}

fn object(value: Value) -> Run<Handle> {
    value.handle().ok_or_else(Stop::void_call)
}

impl Machine<'_> {
    fn capacity(&self, area: Handle) -> usize {
        match self.heap[area].shape {
            Shape::Area { capacity } => capacity as usize,
            _ => 0,
        }
    }

    /// Makes room for `count` items from `start`, of which the first must not leave a gap.
    fn overwritten(&mut self, area: Handle, start: i64, count: i64) -> Run<Range<usize>> {
        let size = self.heap[area].fields.len();
        within(start, 0, size)?;
        let range = within(start, count, self.capacity(area))?;
        self.heap.reserve(range.end.saturating_sub(size))?;
        self.spend(range.len() / 8)?;
        self.heap[area]
            .fields
            .resize(range.end.max(size), Value::Void);
        Ok(range)
    }

    #[inline]
    pub(super) fn on_area(&mut self, operation: Operation, first: usize) -> Run<Value> {
        let area = object(self.stack[first])?;
        let size = self.heap[area].fields.len();
        let position = |index: Value, lower: i64| {
            Ok::<_, Box<Stop>>(within(index.bits()? - lower, 1, size)?.start)
        };
        match (operation, &self.stack[first + 1..]) {
            (Operation::Count, _) => return Ok(Value::count(size)),
            (Operation::Capacity, _) => return Ok(Value::count(self.capacity(area))),
            (Operation::Item, &[index, ..]) => {
                return Ok(self.heap[area].fields[position(index, 0)?]);
            }
            (Operation::TupleItem, &[index, ..]) => {
                return Ok(self.heap[area].fields[position(index, 1)?]);
            }
            (Operation::Put, &[value, index, ..]) => {
                self.heap[area].fields[position(index, 0)?] = value
            }
            (Operation::TuplePut, &[value, index, ..]) => {
                self.heap[area].fields[position(index, 1)?] = value
            }
            _ => return self.on_whole_area(operation, area, first),
        }
        Ok(Value::Void)
    }

    #[inline(never)]
    fn on_whole_area(&mut self, operation: Operation, area: Handle, first: usize) -> Run<Value> {
        let size = self.heap[area].fields.len();
        match (operation, &self.stack[first + 1..]) {
            (Operation::IsFlagged, _) => return Ok(Value::boolean(self.heap[area].flag)),
            (Operation::IsAlwaysFull, _) => {
                return Ok(Value::boolean(self.heap[area].flag || self.has_full_areas));
            }
            (Operation::SetFlag, &[flag, ..]) => self.heap[area].flag = flag.truth()?,
            (Operation::Make, &[capacity, ..]) => {
                let wanted = capacity.bits()?;
                let capacity = u32::try_from(wanted).map_err(|_| {
                    Stop::outside_domain(
                        "non_negative_argument",
                        format!("an area is made for {wanted} items"),
                    )
                })?;
                self.heap[area].shape = Shape::Area { capacity };
            }
            (Operation::Extend, &[value, ..]) => {
                if size >= self.capacity(area) {
                    return Err(Stop::outside_domain(
                        "count_small_enough",
                        format!("an area of {size} items is full"),
                    ));
                }
                self.heap.reserve(1)?;
                self.heap[area].fields.push(value);
            }
            (Operation::Truncate, &[count, ..]) => {
                let kept = within(0, count.bits()?, size)?;
                self.heap[area].fields.truncate(kept.end);
            }
            (Operation::Fill, &[value, lower, upper, ..]) => {
                let range = self.overwritten(
                    area,
                    lower.bits()?,
                    (upper.bits()? - lower.bits()? + 1).max(0),
                )?;
                self.heap[area].fields[range.clone()].fill(value);
                self.copy_expanded_fields(area, range)?;
            }
            (Operation::Copy | Operation::SameItems, &[other, source, destination, count, ..]) => {
                let (other, count) = (&self.heap[object(other)?].fields, count.bits()?);
                let items = match count {
                    0 => Values::new(),
                    _ => Values::from_slice(&other[within(source.bits()?, count, other.len())?]),
                };
                if let Operation::SameItems = operation {
                    return self
                        .has_items(area, destination.bits()?, &items)
                        .map(Value::boolean);
                }
                if count > 0 {
                    let range = self.overwritten(area, destination.bits()?, count)?;
                    self.heap[area].fields[range.clone()].copy_from_slice(&items);
                    self.copy_expanded_fields(area, range)?;
                }
            }
            _ => return Err(Stop::ill_typed("an area")),
        }
        Ok(Value::Void)
    }

    fn has_items(&mut self, area: Handle, start: i64, items: &[Value]) -> Run<bool> {
        if items.is_empty() {
            return Ok(true);
        }
        self.spend(items.len() / 8)?;
        let fields = &self.heap[area].fields;
        let own = Values::from_slice(&fields[within(start, items.len() as i64, fields.len())?]);
        for (own, other) in own.into_iter().zip(items) {
            if !self.pinned(|machine| machine.are_identical(own, *other))? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

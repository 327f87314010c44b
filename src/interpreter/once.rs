//! What lasts for a whole run: the results of `once` routines, constant strings and type objects.

use rustc_hash::FxHashMap;

use super::code::{Recurrence, Routine};
use super::heap::{Handle, Heap};
use super::machine::Machine;
use super::stop::{Run, Site, Stop};
use super::types::TypeId;
use super::value::Value;
use crate::classes::Declaration;

enum Once {
    /// Its `Result` is at this place in the stack.
    Running(usize),
    Ended(Run<Value>),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Singleton {
    String(Site),
    Instance(TypeId),
}

#[derive(Default)]
pub(super) struct Statics {
    onces: FxHashMap<(Option<Declaration>, Option<Handle>), Once>,
    singletons: FxHashMap<Singleton, Value>,
    /// The object that `raise` was last called on, until a `rescue` clause takes it.
    pub raised: Option<Value>,
    pub last_exception: Option<Value>,
}

impl Statics {
    /// What an object's `once` routine gave lives only as long as the object.
    pub fn mark(&mut self, heap: &mut Heap) {
        heap.mark(self.singletons.values().copied());
        heap.mark(self.raised.into_iter().chain(self.last_exception));
        loop {
            let unmarked = |((_, owner), once): (&(_, Option<Handle>), &Once)| match once {
                Once::Ended(Ok(value)) if owner.is_none_or(|owner| heap.is_marked(owner)) => {
                    (!heap.is_marked(value.handle()?)).then_some(*value)
                }
                _ => None,
            };
            let reached: Vec<Value> = self.onces.iter().filter_map(unmarked).collect();
            if reached.is_empty() {
                break;
            }
            heap.mark(reached);
        }
        self.onces
            .retain(|(_, owner), _| owner.is_none_or(|owner| heap.is_marked(owner)));
    }
}

impl Machine<'_> {
    /// Whether it is a constant string, or what a `once` routine gave.
    pub fn is_shared(&self, value: Value) -> bool {
        let is_result = |once: &Once| matches!(once, Once::Ended(Ok(result)) if *result == value);
        self.statics
            .singletons
            .values()
            .any(|constant| *constant == value)
            || self.statics.onces.values().any(is_result)
    }

    pub(super) fn singleton(
        &mut self,
        key: Singleton,
        make: impl FnOnce(&mut Self) -> Run<Value>,
    ) -> Run<Value> {
        if let Some(known) = self.statics.singletons.get(&key) {
            return Ok(*known);
        }
        let value = make(self)?;
        self.statics.singletons.insert(key, value);
        Ok(value)
    }

    /// Runs the body on the first call. Later ones get its result, or its exception.
    pub(super) fn run_once(&mut self, routine: &Routine, base: usize) -> Run<()> {
        let owner = self.stack[base]
            .handle()
            .filter(|_| routine.recurrence == Recurrence::OncePerObject);
        let (key, result) = ((routine.declaration, owner), base + routine.result_slot());
        self.stack[result] = match self.statics.onces.get(&key) {
            Some(Once::Running(slot)) => self.stack[*slot],
            Some(Once::Ended(outcome)) => outcome.clone()?,
            None => {
                self.statics.onces.insert(key, Once::Running(result));
                let outcome = self
                    .run_rescued(routine, base, |_| Ok(()))
                    .map(|()| self.stack[result]);
                match outcome.as_ref().err().map(|stop| &**stop) {
                    Some(Stop::Limit(_)) => self.statics.onces.remove(&key),
                    _ => self.statics.onces.insert(key, Once::Ended(outcome.clone())),
                };
                outcome?
            }
        };
        Ok(())
    }
}

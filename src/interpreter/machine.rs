//! The state of a run, and its limits.

use std::io::Write;

use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::code::{RoutineEntry, RoutineId};
use super::heap::Heap;
use super::monitor::Links;
use super::once::Statics;
use super::probes::Branches;
use super::stop::{Limit, Run, Site, Stop};
use super::types::{BASICS, TypeId, Types};
use super::value::Value;
use crate::classes::{ClassId, Declaration, FeatureId, Library, Origin};
use crate::typed::Program;

/// Deeply nested expressions can use up the thread's stack before the depth limit is reached.
const MAX_STACK_BYTES: usize = 192 << 20;

/// What one outermost call may use.
#[derive(Clone, Copy)]
pub struct Limits {
    /// Calls and turns of a loop, and a share for each operation on a collection.
    pub steps: u64,
    pub depth: usize,
    /// Fields of live objects, at 16 bytes each.
    pub cells: usize,
    /// The steps that inner calls may spend on postconditions and invariants. With none, there is no
    /// such limit, and they get their frames checked too.
    pub inner_check_steps: Option<u64>,
}

pub struct Machine<'p> {
    pub(super) program: &'p Program<'p>,
    pub(super) library: &'p Library<'p>,
    pub(super) heap: Heap,
    /// The frames, and each value that must outlive the evaluation of another.
    pub(super) stack: Vec<Value>,
    pub(super) types: Types,
    pub(super) routines: Vec<RoutineEntry>,
    pub(super) routine_ids: FxHashMap<(TypeId, FeatureId), RoutineId>,
    pub(super) links: FxHashMap<ClassId, std::rc::Rc<Links>>,
    pub(super) statics: Statics,
    pub(super) has_expanded_classes: bool,
    pub(super) has_full_areas: bool,
    pub limits: Limits,
    pub(super) steps_left: i64,
    pub(super) inner_check_steps_left: i64,
    pub(super) depth: usize,
    stack_base: usize,
    /// False while an assertion is evaluated.
    pub(super) is_checking: bool,
    /// How many operations under way hold values that the collector cannot see.
    pins: usize,
    pub(super) output: Box<dyn Write + 'p>,
    /// The driver's variables, by which reports name objects.
    pub variables: Vec<(String, Value)>,
    /// The operands and the result of the outermost call, which the driver may still read.
    pub held: Vec<Value>,
    pub(super) last_target: Value,
    /// Whether the driver needs every object to keep its identity for now.
    pub keeps_garbage: bool,
    /// The clauses that could not be run, and why.
    pub unchecked: IndexMap<Site, String>,
    /// The routines that have run, where the driver asks.
    pub entered: Option<FxHashSet<Declaration>>,
    /// Whether some integer has left its type, after which a run and a proof may differ.
    pub has_wrapped: bool,
    /// Whether that happened in the very text of an assertion, during the outermost call.
    pub has_assertion_wrapped: bool,
    /// MML has picked one of several items, as it may any other.
    pub(super) has_chosen: bool,
    /// Objects of model classes, each with the value that its mapping gives it.
    pub(super) abstractions: Vec<[Value; 2]>,
    /// The depth of the call whose assertion was evaluated last.
    pub(super) assertion_depth: usize,
    /// Whether a violation gets the values of its parts, which costs their evaluation.
    pub explains: bool,
    /// Whether the next outermost call is monitored at all.
    pub checks_assertions: bool,
    /// Whether monitoring leaves out postconditions, invariants and frames.
    pub checks_only_preconditions: bool,
    /// Set before anything is compiled, where the driver asks which branches are taken.
    pub branches: Option<Branches>,
    /// What probes have taken, since the driver last cleared it.
    pub probe_steps: u64,
}

fn stack_address() -> usize {
    let marker = 0_u8;
    std::ptr::from_ref(std::hint::black_box(&marker)).addr()
}

fn signed(steps: u64) -> i64 {
    i64::try_from(steps).unwrap_or(i64::MAX)
}

impl<'p> Machine<'p> {
    /// The program's library must have been read for execution.
    pub fn new(
        program: &'p Program<'p>,
        limits: Limits,
        output: Box<dyn Write + 'p>,
    ) -> Machine<'p> {
        let library = &program.library;
        let is_written =
            |id: &ClassId| matches!(library.class(*id).origin, Origin::Audited | Origin::Library);
        let written = || library.ids().filter(is_written);
        let mut machine = Machine {
            program,
            library,
            heap: Heap::new(limits.cells),
            stack: Vec::new(),
            types: Types::default(),
            routines: Vec::new(),
            routine_ids: FxHashMap::default(),
            links: FxHashMap::default(),
            statics: Statics::default(),
            has_expanded_classes: written().any(|id| library.own_text(id).ast.is_expanded),
            has_full_areas: written()
                .any(|id| crate::builtins::Rules::of(library.class(id).dialect).has_full_areas),
            limits,
            steps_left: 0,
            inner_check_steps_left: 0,
            depth: 0,
            stack_base: stack_address(),
            is_checking: true,
            pins: 0,
            output,
            variables: Vec::new(),
            held: Vec::new(),
            last_target: Value::Void,
            keeps_garbage: false,
            unchecked: IndexMap::new(),
            entered: None,
            has_wrapped: false,
            has_assertion_wrapped: false,
            has_chosen: false,
            abstractions: Vec::new(),
            assertion_depth: 0,
            explains: true,
            checks_assertions: true,
            checks_only_preconditions: false,
            branches: None,
            probe_steps: 0,
        };
        for basic in BASICS {
            let id = machine.type_id(&basic.into());
            assert_eq!(id.ok(), Some(TypeId::of_basic(basic)));
        }
        let model = machine.kernel_type("BUILT_IN_MODEL", &[]);
        assert_eq!(model.ok(), Some(TypeId::MODEL));
        machine
    }

    pub fn program(&self) -> &'p Program<'p> {
        self.program
    }

    /// Gives the next outermost call its allowances.
    pub(super) fn renew(&mut self) {
        self.steps_left = signed(self.limits.steps);
        self.inner_check_steps_left = self.limits.inner_check_steps.map_or(i64::MAX, signed);
        self.is_checking = self.checks_assertions;
        self.has_assertion_wrapped = false;
        self.stack.clear();
    }

    /// What the last outermost call took.
    pub fn steps_taken(&self) -> u64 {
        self.limits
            .steps
            .saturating_sub(self.steps_left.max(0) as u64)
    }

    /// Forgets every object, and keeps the compiled code.
    pub fn reset(&mut self) {
        self.variables.clear();
        self.held.clear();
        self.abstractions.clear();
        self.last_target = Value::Void;
        self.stack.clear();
        self.statics = Statics::default();
        self.has_wrapped = false;
        self.heap.clear();
    }

    #[inline]
    pub(super) fn spend(&mut self, steps: usize) -> Run<()> {
        self.steps_left -= steps as i64;
        match self.steps_left < 0 {
            true => Err(Stop::Limit(Limit::Steps).into()),
            false => Ok(()),
        }
    }

    /// A call or a turn of a loop. Only here is garbage collected.
    #[inline]
    pub(super) fn step(&mut self) -> Run<()> {
        if self.heap.needs_collection() && self.pins == 0 && !self.keeps_garbage {
            self.collect();
        }
        self.spend(1)
    }

    #[inline]
    pub(super) fn deeper<T>(&mut self, work: impl FnOnce(&mut Self) -> Run<T>) -> Run<T> {
        if self.depth >= self.limits.depth
            || self.stack_base.abs_diff(stack_address()) > MAX_STACK_BYTES
        {
            return Err(Stop::Limit(Limit::Depth).into());
        }
        self.depth += 1;
        let result = work(self);
        self.depth -= 1;
        result
    }

    /// Runs work that keeps values outside the stack.
    #[inline]
    pub(super) fn pinned<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        self.pins += 1;
        let result = work(self);
        self.pins -= 1;
        result
    }

    #[inline]
    pub(super) fn unmonitored<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let was_checking = std::mem::replace(&mut self.is_checking, false);
        let result = work(self);
        self.is_checking = was_checking;
        result
    }

    #[cold]
    fn collect(&mut self) {
        self.heap.mark(self.stack.iter().copied());
        self.heap
            .mark(self.variables.iter().map(|(_, value)| *value));
        self.heap
            .mark(self.held.iter().copied().chain([self.last_target]));
        self.heap.mark(self.abstractions.iter().flatten().copied());
        self.statics.mark(&mut self.heap);
        self.heap.sweep();
    }
}

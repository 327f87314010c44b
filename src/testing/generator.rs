//! What the sessions on one class share: the machine, the random numbers, and all that has been learnt.

use std::rc::Rc;

use fastrand::Rng;
use rustc_hash::FxHashMap;

use super::literals::Literals;
use super::runner::Runner;
use super::sequence::{Operand, Written};
use super::supply::{self, Supply};
use crate::classes::{ClassId, FeatureId, Library, Type};
use crate::interpreter::TypeId;

pub struct Generator<'p> {
    pub runner: Runner<'p>,
    pub library: &'p Library<'p>,
    pub class: ClassId,
    pub random: Rng,
    pub supply: Supply,
    pub literals: Literals,
    written: FxHashMap<String, Option<Rc<Written>>>,
    signatures: FxHashMap<(TypeId, FeatureId), Rc<[Type]>>,
    commands: FxHashMap<ClassId, Rc<[FeatureId]>>,
    /// Basic arguments that the solver found for a precondition, by position.
    pub solutions: FxHashMap<FeatureId, Vec<Vec<Option<Operand>>>>,
    /// How often each feature has ended a session.
    pub stops: FxHashMap<FeatureId, u32>,
    /// Whether a call that was sampled has ended in a fault.
    pub has_sampled_fault: bool,
    /// Whether agents may make objects. A contract that calls one again would fail, through no fault of the code.
    pub has_creating_agents: bool,
}

impl<'p> Generator<'p> {
    pub fn new(runner: Runner<'p>, class: ClassId, random: Rng) -> Generator<'p> {
        let program = runner.machine.program();
        Generator {
            runner,
            library: &program.library,
            class,
            random,
            supply: Supply::default(),
            literals: Literals::of(program, class),
            written: FxHashMap::default(),
            signatures: FxHashMap::default(),
            commands: FxHashMap::default(),
            solutions: FxHashMap::default(),
            stops: FxHashMap::default(),
            has_sampled_fault: false,
            has_creating_agents: false,
        }
    }

    pub fn written(&mut self, text: String) -> Option<Rc<Written>> {
        let (machine, class) = (&mut self.runner.machine, self.class);
        let compile = |text: &String| {
            Some(Rc::new(Written {
                compiled: machine.compile_text(text, class)?,
                text: text.clone(),
            }))
        };
        self.written.entry(text).or_insert_with_key(compile).clone()
    }

    pub fn signature(&mut self, ty: TypeId, feature: FeatureId) -> Rc<[Type]> {
        let types = || {
            self.library
                .argument_types(feature, self.runner.machine.type_at(ty))
                .into()
        };
        self.signatures
            .entry((ty, feature))
            .or_insert_with(types)
            .clone()
    }

    pub fn commands(&mut self, class: ClassId) -> Rc<[FeatureId]> {
        self.commands
            .entry(class)
            .or_insert_with(|| supply::commands(self.library, class))
            .clone()
    }

    /// A feature that keeps ending sessions would keep the others from being tested.
    pub fn is_shunned(&mut self, feature: FeatureId) -> bool {
        self.stops
            .get(&feature)
            .is_some_and(|stops| self.random.u32(..=stops / 4) > 0)
    }
}

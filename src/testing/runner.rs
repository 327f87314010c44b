//! Runs the steps of a sequence, one at a time.

use super::sequence::{Action, Operand, Step, Variable};
use crate::interpreter::{Invocation, Limits, Machine, Run, Stop, Value};
use crate::typed::Program;

pub const TEST_LIMITS: Limits = Limits {
    steps: 300_000,
    depth: 1_000,
    cells: 1 << 21,
    inner_check_steps: Some(2_000),
};

pub enum Outcome {
    Passed(Value),
    /// The precondition does not hold, or the step makes no sense here.
    Invalid,
    /// A call on another object has broken the invariant of this one, which is no fault of this call.
    Inconsistent(Variable),
    /// The precondition could not be evaluated.
    Undecided(Box<Stop>),
    Stopped(Box<Stop>),
}

/// A call that is about to be made.
pub struct Prepared {
    pub invocation: Invocation,
    pub arguments: Vec<Value>,
}

impl Prepared {
    /// `Void` for a creation.
    pub fn target(&self) -> Value {
        match self.invocation {
            Invocation::Call(target, _) => target,
            Invocation::Create(..) => Value::Void,
        }
    }
}

/// What is taken on trust before a call. Unless that is nothing, the call itself is not checked either.
#[derive(Clone, Copy, PartialEq)]
pub enum Trust {
    Nothing,
    Invariants,
    /// The step has passed before.
    Everything,
}

pub struct Runner<'p> {
    pub machine: Machine<'p>,
    /// The variables whose invariants have held since the last call.
    consistent: Vec<Variable>,
    /// Each variable that shares a step with others, with the first of them.
    groups: Vec<usize>,
    /// The variables whose objects a command on another of their group may have changed.
    exposed: Vec<Variable>,
    /// The steps that the machine has taken in all.
    pub work: u64,
    trust: Trust,
}

impl<'p> Runner<'p> {
    pub fn new(program: &'p Program) -> Runner<'p> {
        let mut machine = Machine::new(program, TEST_LIMITS, Box::new(std::io::sink()));
        machine.explains = false;
        Runner {
            machine,
            consistent: Vec::new(),
            groups: Vec::new(),
            exposed: Vec::new(),
            work: 0,
            trust: Trust::Nothing,
        }
    }

    pub fn set_trust(&mut self, trust: Trust) {
        (self.trust, self.machine.checks_assertions) = (trust, trust == Trust::Nothing);
        self.consistent.clear();
    }

    pub fn reset(&mut self) {
        self.machine.reset();
        self.consistent.clear();
        self.groups.clear();
        self.exposed.clear();
    }

    pub fn value(&self, variable: Variable) -> Value {
        self.machine
            .variables
            .get(variable.0)
            .map_or(Value::Void, |(_, value)| *value)
    }

    pub fn entry(&mut self, variable: Variable) -> &mut (String, Value) {
        let variables = &mut self.machine.variables;
        variables.resize(
            variables.len().max(variable.0 + 1),
            (String::new(), Value::Void),
        );
        &mut variables[variable.0]
    }

    /// Notes which objects the step, which has passed, may have linked or disturbed.
    pub fn note_links(&mut self, step: &Step) {
        let mut linked = step.variables();
        linked.extend(step.result.map(|(variable, _)| variable));
        let count = linked.iter().map(|it| it.0 + 1).max().unwrap_or(0);
        self.groups.extend(self.groups.len()..count);
        let joined = Vec::from_iter(linked.iter().map(|it| self.groups[it.0]));
        for (variable, group) in self
            .groups
            .iter_mut()
            .enumerate()
            .filter(|(_, it)| joined.contains(it))
        {
            *group = joined[0];
            if let Action::Call(target, _) = step.action
                && step.result.is_none()
                && target.0 != variable
                && !self.exposed.contains(&Variable(variable))
            {
                self.exposed.push(Variable(variable));
            }
        }
    }

    fn charged<T>(&mut self, work: impl FnOnce(&mut Machine<'p>) -> T) -> T {
        let result = work(&mut self.machine);
        self.work += self.machine.steps_taken() + 1;
        result
    }

    /// The call, if its objects are consistent and its precondition holds. An assignment is done here.
    pub fn prepare(&mut self, step: &Step) -> Result<Prepared, Outcome> {
        for variable in step.variables() {
            let value = self.value(variable);
            if self.trust == Trust::Nothing
                && !self.consistent.contains(&variable)
                && (!self.machine.checks_only_preconditions || self.exposed.contains(&variable))
                && !self.charged(|machine| machine.is_consistent(value))
            {
                return Err(Outcome::Inconsistent(variable));
            }
            self.consistent.push(variable);
        }
        let arguments = self
            .machine
            .building(|machine| values(machine, &step.operands))
            .map_err(Outcome::Undecided)?;
        let invocation = match step.action {
            Action::Assign => return Err(self.keep(step, arguments[0])),
            Action::Create(ty, procedure) => Invocation::Create(ty, procedure),
            Action::Call(target, feature) => Invocation::Call(self.value(target), feature),
        };
        if let Invocation::Call(target, feature) = invocation
            && self.machine.class_of_value(target) != Some(feature.class)
        {
            return Err(Outcome::Invalid);
        }
        self.machine.held.clone_from(&arguments);
        if self.trust == Trust::Everything {
            return Ok(Prepared {
                invocation,
                arguments,
            });
        }
        match self.charged(|machine| machine.admits(invocation, &arguments)) {
            Ok(true) if !self.machine.has_assertion_wrapped => Ok(Prepared {
                invocation,
                arguments,
            }),
            Ok(_) => Err(Outcome::Invalid),
            Err(stop) => Err(Outcome::Undecided(stop)),
        }
    }

    pub fn perform(&mut self, step: &Step, call: &Prepared) -> Outcome {
        self.consistent.clear();
        let performed: Run<Value> = self.charged(|machine| {
            let result = machine.perform(call.invocation, &call.arguments)?;
            if machine.checks_assertions {
                machine.check_mapping(call.invocation, &call.arguments, result)?;
            }
            Ok(result)
        });
        match performed {
            Ok(result) => {
                self.machine.held.push(result);
                if let Action::Call(target, feature) = step.action
                    && !self.machine.program().library.is_attribute(feature)
                {
                    self.consistent.push(target);
                }
                self.keep(step, result)
            }
            // An author reads the arithmetic of a contract as exact.
            Err(stop)
                if matches!(*stop, Stop::Violation(_)) && self.machine.has_assertion_wrapped =>
            {
                Outcome::Stopped(Stop::not_run("an integer overflows in an assertion"))
            }
            Err(stop) => Outcome::Stopped(stop),
        }
    }

    fn keep(&mut self, step: &Step, result: Value) -> Outcome {
        if let Some((variable, _)) = step.result {
            self.entry(variable).1 = result;
        }
        Outcome::Passed(result)
    }

    pub fn step(&mut self, step: &Step) -> Outcome {
        self.prepare(step)
            .map_or_else(|outcome| outcome, |call| self.perform(step, &call))
    }

    /// Runs from the present state until a step does not pass, and gives that step's position and outcome.
    pub fn resume(&mut self, steps: &[Step]) -> Option<(usize, Outcome)> {
        for (position, step) in steps.iter().enumerate() {
            let outcome = self.step(step);
            let Outcome::Passed(result) = outcome else {
                return Some((position, outcome));
            };
            let is_needed = |variable| {
                steps[position + 1..]
                    .iter()
                    .any(|later| later.variables().contains(&variable))
            };
            if step.result.is_some_and(|(variable, ty)| {
                self.machine.type_of(result) != Some(ty) && is_needed(variable)
            }) {
                return Some((position, Outcome::Invalid));
            }
        }
        None
    }

    /// Repeats steps that have passed, without checks, up to the point of making the last call.
    pub fn restore(&mut self, steps: &[Step]) -> Option<Prepared> {
        let (last, earlier) = steps.split_last()?;
        self.set_trust(Trust::Everything);
        let failure = self.replay(earlier);
        self.set_trust(Trust::Invariants);
        let call = self.prepare(last).ok().filter(|_| failure.is_none());
        self.set_trust(Trust::Nothing);
        call
    }

    pub fn replay(&mut self, steps: &[Step]) -> Option<(usize, Outcome)> {
        self.reset();
        self.resume(steps)
    }
}

fn values(machine: &mut Machine, operands: &[Operand]) -> Run<Vec<Value>> {
    let value = |operand: &Operand| match operand {
        Operand::Constant(value) => Ok(*value),
        Operand::Variable(variable) => Ok(machine
            .variables
            .get(variable.0)
            .map_or(Value::Void, |(_, value)| *value)),
        Operand::String(ty, text) => machine.string(*ty, text.chars().map(u32::from)),
        Operand::Tuple(ty, fields) => {
            let fields = values(machine, fields)?;
            machine.tuple(*ty, &fields)
        }
        Operand::Written(written) => machine.evaluate_text(written.compiled),
        Operand::Relation(agents, chosen) => machine.evaluate_text(agents[*chosen].compiled),
    };
    operands.iter().map(value).collect()
}

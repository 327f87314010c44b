//! One sequence as it grows: its pool of objects, and the calls on them.

use super::causes::Cause;
use super::generator::Generator;
use super::runner::Outcome;
use super::sequence::{Action, Step, Variable};
use super::supply::Maker;
use crate::classes::{FeatureId, Type, TypeKind};
use crate::interpreter::{Stop, TypeId, Value};

/// How many objects may be under construction, each for the sake of the one before.
const MOST_NESTING: usize = 4;
const TRIES: usize = 6;

/// An object that later steps may use.
#[derive(Clone, Copy)]
pub struct Pooled {
    pub variable: Variable,
    pub ty: TypeId,
    /// A function's result may be part of another object, which a command on it would corrupt.
    pub is_own: bool,
}

/// What became of one try of a feature.
pub struct Attempt {
    pub feature: FeatureId,
    pub result: Verdict,
}

pub enum Verdict {
    Passed,
    Rejected,
    /// There is no way to an argument of this type.
    NoOperand(Type),
    Undecided(Box<Stop>),
    Stopped(Box<Stop>),
}

/// The session cannot go on, as a call has ended half-way.
pub enum Over {
    Fault(Box<Cause>),
    Limit,
    NotRun,
}

pub struct Session<'s, 'p> {
    pub generator: &'s mut Generator<'p>,
    pub steps: Vec<Step>,
    pub pool: Vec<Pooled>,
    /// Each with the length of the sequence after it.
    pub attempts: Vec<(Attempt, usize)>,
    /// Numbers that calls have given, such as sizes and positions.
    pub seen: Vec<i64>,
    pub spread: i64,
    /// Which relation this session's agents are, so that all its objects agree.
    pub relation: usize,
    pub uses_void: bool,
    /// The object to pass wherever it fits.
    pub sibling: Option<Pooled>,
    /// How many times as often as usual a command is repeated on a new object.
    scale: usize,
    nesting: usize,
    variables: usize,
}

impl<'s, 'p> Session<'s, 'p> {
    pub fn new(generator: &'s mut Generator<'p>) -> Session<'s, 'p> {
        generator.runner.reset();
        let random = &mut generator.random;
        Session {
            spread: random.choice([2, 3, 3, 4, 6, 12]).unwrap_or(3),
            relation: random.usize(..6),
            uses_void: random.bool(),
            sibling: None,
            generator,
            steps: Vec::new(),
            pool: Vec::new(),
            attempts: Vec::new(),
            seen: Vec::new(),
            scale: 1,
            nesting: 0,
            variables: 0,
        }
    }

    pub fn enlarged(self, scale: usize) -> Self {
        Session {
            scale,
            spread: 10 * scale as i64,
            ..self
        }
    }

    pub fn chance(&mut self, percent: u32) -> bool {
        self.generator.random.u32(..100) < percent
    }

    pub fn type_id(&mut self, ty: &Type) -> Option<TypeId> {
        self.generator.runner.machine.type_id(ty).ok()
    }

    pub fn variable(&mut self) -> Variable {
        self.variables += 1;
        Variable(self.variables - 1)
    }

    /// A new object that conforms to `wanted`, in some state beyond its first.
    pub fn make(&mut self, makers: &[Maker], wanted: TypeId) -> Result<Option<Variable>, Over> {
        if self.nesting >= MOST_NESTING {
            return Ok(None);
        }
        self.nesting += 1;
        let mut made = None;
        for _ in 0..if self.nesting > 2 { 2 } else { TRIES } {
            let (action, owner) = match self.generator.random.choice(makers) {
                Some(&Maker::Creation(ty, procedure)) => (Action::Create(ty, procedure), ty),
                Some(&Maker::Function(owner, function)) => match self.owner(owner)? {
                    Some(target) => (Action::Call(target, function), owner),
                    None => continue,
                },
                None => break,
            };
            let result = self.attempt(action, owner)?;
            made = result.filter(|made| self.generator.runner.machine.conforms(made.ty, wanted));
            if let Some(made) = made {
                self.pool
                    .iter_mut()
                    .for_each(|it| it.is_own |= it.variable == made.variable);
                self.fill(made)?;
                break;
            }
        }
        self.nesting -= 1;
        Ok(made.map(|made| made.variable))
    }

    fn owner(&mut self, ty: TypeId) -> Result<Option<Variable>, Over> {
        let known: Vec<Variable> = self
            .pool
            .iter()
            .filter(|it| it.ty == ty && it.is_own)
            .map(|it| it.variable)
            .collect();
        if let Some(known) = self
            .generator
            .random
            .choice(known)
            .filter(|_| self.chance(75))
        {
            return Ok(Some(known));
        }
        let makers = self
            .generator
            .supply
            .exact_makers(&mut self.generator.runner.machine, ty);
        let made = self.make(&makers, ty)?;
        Ok(made.filter(|made| {
            self.pool
                .iter()
                .any(|it| it.variable == *made && it.ty == ty)
        }))
    }

    /// Repeats a command or two, as commands at random would undo each other and keep everything empty.
    fn fill(&mut self, object: Pooled) -> Result<(), Over> {
        let Some(class) = self
            .generator
            .runner
            .machine
            .class_of_value(self.generator.runner.value(object.variable))
        else {
            return Ok(());
        };

        let commands = self.generator.commands(class);
        let most =
            if self.chance(8) { 12 } else { 4 } * if self.nesting > 2 { 1 } else { self.scale };
        for _ in 0..self
            .generator
            .random
            .usize(..if self.nesting > 2 { 2 } else { 4 })
        {
            let Some(&command) = self.generator.random.choice(&commands[..]) else {
                break;
            };
            for _ in 0..self.generator.random.usize(1..=most) {
                self.attempt(Action::Call(object.variable, command), object.ty)?;
            }
        }
        Ok(())
    }

    /// Tries operands until the precondition holds, and makes the call. It gives a result that has joined the pool.
    pub fn attempt(&mut self, action: Action, owner: TypeId) -> Result<Option<Pooled>, Over> {
        let (Action::Create(_, feature) | Action::Call(_, feature)) = action else {
            return Ok(None);
        };
        if self.generator.is_shunned(feature) {
            return Ok(None);
        }
        let types = self.generator.signature(owner, feature);
        let mut verdict = Verdict::Rejected;
        for _ in 0..if types.is_empty() { 1 } else { TRIES } {
            let mut operands = match self.operands(&types)? {
                Ok(operands) => operands,
                Err(ty) => {
                    verdict = Verdict::NoOperand(ty);
                    break;
                }
            };
            let Generator {
                solutions, random, ..
            } = &mut *self.generator;
            if let Some(solution) = solutions
                .get(&feature)
                .and_then(|known| random.choice(known))
                .filter(|_| random.bool())
            {
                operands
                    .iter_mut()
                    .zip(solution)
                    .for_each(|(operand, solved)| {
                        *operand = solved.clone().unwrap_or(operand.clone())
                    });
            }
            let step = Step {
                action,
                operands,
                result: None,
            };
            match self.generator.runner.step(&step) {
                Outcome::Passed(result) => return Ok(self.record(step, result)),
                Outcome::Invalid => {}
                Outcome::Inconsistent(variable) => {
                    self.pool.retain(|it| it.variable != variable);
                    return Ok(None);
                }
                Outcome::Undecided(stop) => verdict = Verdict::Undecided(stop),
                Outcome::Stopped(stop) => {
                    let result =
                        matches!(action, Action::Create(..)).then(|| (self.variable(), owner));
                    self.steps.push(Step { result, ..step });
                    *self.generator.stops.entry(feature).or_default() += 1;
                    let over = match (Cause::of(&stop), &*stop) {
                        (Some(cause), _) => Over::Fault(cause.into()),
                        (_, Stop::Limit(_)) => Over::Limit,
                        _ => Over::NotRun,
                    };
                    self.attempts.push((
                        Attempt {
                            feature,
                            result: Verdict::Stopped(stop),
                        },
                        self.steps.len(),
                    ));
                    return Err(over);
                }
            }
        }
        self.attempts.push((
            Attempt {
                feature,
                result: verdict,
            },
            self.steps.len(),
        ));
        Ok(None)
    }

    fn record(&mut self, mut step: Step, result: Value) -> Option<Pooled> {
        let machine = &self.generator.runner.machine;
        // A call that changed a constant would break classes that have done no wrong.
        let is_object = matches!(result, Value::Object(_) | Value::Expanded(_))
            && !(machine.is_shared(result)
                && machine
                    .class_of_value(result)
                    .is_some_and(|class| self.generator.library.is_standard(class)));
        let known = self
            .pool
            .iter()
            .find(|it| self.generator.runner.value(it.variable) == result)
            .copied();
        let is_nameable = |ty: &TypeId| {
            matches!(
                machine.type_at(*ty).kind,
                TypeKind::Object(_) | TypeKind::Expanded(..) | TypeKind::String(_)
            )
        };
        let mut pooled = None;
        if let Some(ty) = machine
            .type_of(result)
            .filter(|ty| is_object && known.is_none() && is_nameable(ty))
        {
            let is_own = matches!(step.action, Action::Create(..))
                || machine.class_of_value(result) == Some(self.generator.class);
            let variable = self.variable();
            step.result = Some((variable, ty));
            self.generator.runner.entry(variable).1 = result;
            pooled = Some(Pooled {
                variable,
                ty,
                is_own,
            });
        }
        if let Value::Integer(number @ -1000..1000) = result {
            self.seen.push(number);
        }
        self.pool.extend(pooled);
        let feature = step.feature();
        if self.generator.runner.machine.checks_only_preconditions {
            self.generator.runner.note_links(&step);
        }
        self.steps.push(step);
        self.attempts.extend(feature.map(|feature| {
            (
                Attempt {
                    feature,
                    result: Verdict::Passed,
                },
                self.steps.len(),
            )
        }));
        pooled.or(known)
    }
}

//! One sequence as it grows: a pool of objects, and the choice of operands from it.

use std::rc::Rc;

use fastrand::Rng;
use rustc_hash::FxHashMap;

use super::agents;
use super::causes::Cause;
use super::literals::Literals;
use super::runner::{Outcome, Runner};
use super::sequence::{Action, Operand, Step, Variable, Written, constant_text, spelt};
use super::supply::{self, Maker, Supply};
use crate::builtins::quoted_string;
use crate::classes::{
    Attachment, Basic, ClassId, Collection, FeatureId, Library, StringClass, Type, TypeKind,
};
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

/// The session cannot go on, as a call has ended half-way. If that was a fault, this is its cause.
pub struct Over(pub Option<Box<Cause>>);

/// What outlasts a session.
pub struct Generator<'p> {
    pub runner: Runner<'p>,
    pub library: &'p Library<'p>,
    pub class: ClassId,
    pub random: Rng,
    pub supply: Supply,
    literals: Literals,
    written: FxHashMap<String, Option<Rc<Written>>>,
    signatures: FxHashMap<(TypeId, FeatureId), Rc<[Type]>>,
    commands: FxHashMap<ClassId, Rc<[FeatureId]>>,
    /// Basic arguments that the solver found for a precondition, by position.
    pub solutions: FxHashMap<FeatureId, Vec<Vec<Option<Operand>>>>,
    /// How often each feature has ended a session.
    pub stops: FxHashMap<FeatureId, u32>,
}

pub struct Session<'s, 'p> {
    pub generator: &'s mut Generator<'p>,
    pub steps: Vec<Step>,
    pub pool: Vec<Pooled>,
    /// Each with the length of the sequence after it.
    pub attempts: Vec<(Attempt, usize)>,
    /// Numbers that calls have given, such as sizes and positions.
    seen: Vec<i64>,
    spread: i64,
    /// Which relation this session's agents are, so that all its objects agree.
    relation: usize,
    uses_void: bool,
    nesting: usize,
    variables: usize,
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
        }
    }

    fn written(&mut self, text: String) -> Option<Rc<Written>> {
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

impl<'s, 'p> Session<'s, 'p> {
    pub fn new(generator: &'s mut Generator<'p>) -> Session<'s, 'p> {
        generator.runner.reset();
        let random = &mut generator.random;
        Session {
            spread: random.choice([2, 3, 3, 4, 6, 12]).unwrap_or(3),
            relation: random.usize(..6),
            uses_void: random.bool(),
            generator,
            steps: Vec::new(),
            pool: Vec::new(),
            attempts: Vec::new(),
            seen: Vec::new(),
            nesting: 0,
            variables: 0,
        }
    }

    pub fn chance(&mut self, percent: u32) -> bool {
        self.generator.random.u32(..100) < percent
    }

    fn type_id(&mut self, ty: &Type) -> Option<TypeId> {
        self.generator.runner.machine.type_id(ty).ok()
    }

    fn variable(&mut self) -> Variable {
        self.variables += 1;
        Variable(self.variables - 1)
    }

    fn basic(&mut self, basic: Basic) -> Value {
        let Generator {
            random, literals, ..
        } = &mut *self.generator;
        match random.choice(&self.seen) {
            Some(seen) if basic == Basic::Integer(32) && random.u8(..4) == 0 => {
                Value::wrapped(basic, seen + random.i64(-1..=1))
            }
            _ => literals.basic(random, basic, self.spread),
        }
    }

    fn pooled(&mut self, wanted: TypeId) -> Option<Variable> {
        let Generator { runner, random, .. } = &mut *self.generator;
        let fitting: Vec<Variable> = self
            .pool
            .iter()
            .filter(|it| it.ty == wanted || runner.machine.conforms(it.ty, wanted))
            .map(|it| it.variable)
            .collect();
        random.choice(fitting)
    }

    /// A string goes through a variable, so that the same one can be passed again.
    fn string(&mut self, class: StringClass) -> Option<Operand> {
        let class = if class.is_of_either_size() && self.chance(30) {
            StringClass::WIDE
        } else {
            class.usual_heir()
        };
        let ty = self.type_id(&TypeKind::String(class).into())?;
        if let Some(variable) = self.pooled(ty).filter(|_| self.chance(55)) {
            return Some(Operand::Variable(variable));
        }
        let (variable, text) = (
            self.variable(),
            self.generator.literals.string(&mut self.generator.random),
        );
        let step = Step {
            action: Action::Assign,
            operands: vec![Operand::String(ty, text.into())],
            result: Some((variable, ty)),
        };
        self.generator.runner.step(&step);
        self.steps.push(step);
        self.pool.push(Pooled {
            variable,
            ty,
            is_own: false,
        });
        Some(Operand::Variable(variable))
    }

    fn agent(&mut self, operands: &[Type], result: Option<&Type>) -> Option<Operand> {
        let texts = agents::texts(self.generator.library, operands, result);
        let compiled: Vec<Rc<Written>> = texts
            .into_iter()
            .filter_map(|text| self.generator.written(text))
            .collect();
        match agents::is_relation(operands, result) && !compiled.is_empty() {
            true => Some(Operand::Relation(
                compiled.clone().into(),
                self.relation % compiled.len(),
            )),
            false => self.generator.random.choice(compiled).map(Operand::Written),
        }
    }

    fn model(&mut self, ty: &Type, kind: Collection) -> Option<Operand> {
        let library = self.generator.library;
        let mut text = format!("(create {{{}}})", spelt(library, &ty.as_attached()));
        for _ in 0..self.generator.random.usize(..4) {
            let mut item = |ty: Type| match (ty.basic(), ty.string()) {
                (Some(basic), _) => Some(constant_text(library, self.basic(basic))),
                (_, Some(_)) => Some(quoted_string(
                    self.generator
                        .literals
                        .string(&mut self.generator.random)
                        .chars()
                        .map(u32::from),
                )),
                _ => None,
            };
            text.extend(match kind {
                Collection::Map => item(ty.key())
                    .zip(item(ty.entry()))
                    .map(|(key, entry)| format!(".updated ({key}, {entry})")),
                _ => item(ty.item()).map(|item| format!(".extended ({item})")),
            });
        }
        self.generator.written(text).map(Operand::Written)
    }

    /// `None` if there is no way to a value of the type.
    fn operand(&mut self, ty: &Type) -> Result<Option<Operand>, Over> {
        // Only where the text allows it: a guess at void safety is no ground for a fault.
        let void = (ty.attachment == Attachment::Detachable && ty.basic().is_none())
            .then_some(Operand::Constant(Value::Void));
        if void.is_some() && self.uses_void && self.chance(15) {
            return Ok(void);
        }
        let operand = match (&ty.plain().kind, ty.collection()) {
            (TypeKind::Basic(basic), _) => Some(Operand::Constant(self.basic(*basic))),
            (TypeKind::String(class), _) => self.string(*class),
            (TypeKind::Routine { operands, result }, _) => self.agent(operands, result.as_deref()),
            (TypeKind::Tuple { fields, .. }, _) => match self.operands(fields)? {
                Ok(fields) => self.type_id(ty).map(|ty| Operand::Tuple(ty, fields)),
                Err(_) => None,
            },
            (_, Some(kind)) => self.model(ty, kind),
            _ => self.object(ty)?,
        };
        Ok(operand.or(void))
    }

    fn operands(&mut self, types: &[Type]) -> Result<Result<Vec<Operand>, Type>, Over> {
        let mut operands = Vec::new();
        for ty in types {
            match self.operand(ty)? {
                Some(operand) => operands.push(operand),
                None => return Ok(Err(ty.clone())),
            }
        }
        Ok(Ok(operands))
    }

    fn object(&mut self, ty: &Type) -> Result<Option<Operand>, Over> {
        let library = self.generator.library;
        let plain = [Type::INTEGER, Type::STRING, Type::BOOLEAN, Type::REAL]
            .into_iter()
            .filter(|plain| library.conforms(plain, ty));
        if let Some(plain) = self
            .generator
            .random
            .choice(plain.collect::<Vec<_>>())
            .filter(|_| self.chance(85))
        {
            return self.operand(&plain);
        }
        let Some(wanted) = self.type_id(ty) else {
            return Ok(None);
        };
        let known = self.pooled(wanted);
        if known.is_some() && self.chance(if self.pool.len() > 12 { 90 } else { 60 }) {
            return Ok(known.map(Operand::Variable));
        }
        let makers = self
            .generator
            .supply
            .makers(&mut self.generator.runner.machine, wanted);
        Ok(self.make(&makers, wanted)?.or(known).map(Operand::Variable))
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
        let most = if self.chance(8) { 12 } else { 4 };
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
                    let cause = Cause::of(&stop).map(Box::new);
                    self.attempts.push((
                        Attempt {
                            feature,
                            result: Verdict::Stopped(stop),
                        },
                        self.steps.len(),
                    ));
                    return Err(Over(cause));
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

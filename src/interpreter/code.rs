//! Routines as they are run: each is compiled for one type of `Current`, so that names are slots and types are numbers.
//!
//! A frame holds `Current`, the arguments, `Result`, the body's variables, and then the contract's.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use super::mml;
use super::monitor::Frame;
use super::primitives::Primitive;
use super::stop::{Site, Stop};
use super::types::TypeId;
use super::value::Value;
use crate::builtins::{Arithmetic, Comparison};
use crate::classes::{Declaration, FeatureId};
use crate::syntax::ast::Name;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct RoutineId(pub(super) u32);

/// An expression, or an instruction, whose value is `Void`. A plain tag is quicker to branch on than a niche.
#[repr(u8)]
pub enum Code {
    Constant(Value),
    Slot(usize),
    /// An attribute of `Current`.
    Field(usize),
    Store(usize, Box<Code>),
    StoreField(usize, Box<Code>),
    Sequence(Box<[Code]>),
    If(Box<[Code; 3]>),
    Loop(Box<Loop>),
    Not(Box<Code>),
    /// The second side is evaluated only if the first has this value. Otherwise the whole has the last.
    Connect(bool, Box<[Code; 2]>, bool),
    /// Whether it is not `Void`. If so, it is kept in the slot.
    Exists(Box<Code>, Option<usize>),
    /// `=`, where neither side can be an object.
    SameBasic(Box<[Code; 2]>),
    Identical(Box<[Code; 2]>),
    ObjectEqual(Box<[Code; 2]>),
    Arithmetic(Arithmetic, Box<[Code; 2]>),
    Compare(Comparison, Box<[Code; 2]>),
    Call(Box<Call>),
    /// A call whose routine is known. The first operand is its target.
    Direct(Box<Direct>),
    Primitive(Box<PrimitiveCall>),
    Model(Box<ModelCall>),
    /// The value, or a copy of it if it is an expanded object.
    Attach(Box<Code>),
    /// The value that was saved in this slot. The next one says whether its evaluation failed.
    Old(usize),
    Rare(Box<Rare>),
}

/// The nodes that are kept out of the evaluator's inner loop.
pub enum Rare {
    /// The start of a branch of this instruction.
    Branch(Site, usize),
    /// An object whose attributes have their default values.
    Blank(TypeId),
    /// An expanded object, as an entity has it before any assignment.
    Default(TypeId),
    Create(TypeId, Direct),
    /// The target of `{T}.f`.
    Instance(TypeId),
    TypeObject(TypeId),
    String(TypeId, Name),
    OnceString(TypeId, Name, Site),
    /// To this class of string, unless it conforms to the first type.
    ConvertString(TypeId, TypeId, Code),
    Tuple(TypeId, Box<[Code]>),
    Area(TypeId, Box<[Code]>),
    Agent(TypeId, RoutineId, Box<[Code]>),
    Apply(Apply),
    ObjectTest(Code, TypeId, Option<usize>),

    Inspect(Inspect),
    Check(Box<[Clause]>),
    /// The clauses of a `check ... then`, which are evaluated even where assertions are not.
    Guard(Box<[Clause]>),
    Stop(Stop),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Selector {
    Feature(FeatureId),
    /// A feature that the language itself calls, by the name that it has in this class of the kernel.
    Kernel(&'static str, &'static str),
}

/// What a feature is in one type.
#[derive(Clone, Copy, Debug)]
pub enum Binding {
    Field(usize),
    Routine(RoutineId),
    /// One that has no precondition, with the type of its result.
    Primitive(Primitive, TypeId),
}

/// Which assertions a call gets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CallKind {
    Qualified,
    /// A qualified call that the text does not spell out, as of `is_equal` by `~`.
    Implicit,
    Unqualified,
    Creation,
}

pub struct Call {
    pub target: Code,
    pub selector: Selector,
    pub arguments: Box<[Code]>,
    pub cache: Cell<Option<(TypeId, Binding)>>,
    /// `None` in the kernel.
    pub site: Option<Site>,
}

pub struct Direct {
    pub routine: RoutineId,
    pub operands: Box<[Code]>,
    pub site: Option<Site>,
}

pub struct PrimitiveCall {
    pub primitive: Primitive,
    pub result: TypeId,
    pub operands: Box<[Code]>,
    pub site: Option<Site>,
}

pub struct ModelCall {
    pub action: mml::Action,
    pub members: mml::Members,
    /// What it gives on an empty collection within an assertion, if the real one gives anything.
    pub fallback: Option<Value>,
    pub operands: Box<[Code]>,
    pub site: Option<Site>,
}

pub struct Apply {
    /// The agent, then what it is given.
    pub operands: Box<[Code]>,
    /// The one argument is a tuple, which may hold the operands.
    pub may_be_packed: bool,
    pub site: Option<Site>,
}

pub struct Inspect {
    pub value: Code,
    /// The bounds of each choice, and the branch.
    pub branches: Vec<(Vec<[Code; 2]>, Code)>,
    pub otherwise: Code,
}

pub struct Loop {
    pub invariant: Box<[Clause]>,
    pub variant: Option<Clause>,
    pub exit: Code,
    pub body: Code,
}

pub struct Clause {
    pub code: Code,
    pub tag: Option<Name>,
    pub site: Site,
    pub parts: Vec<(Site, Code)>,
}

#[derive(Default)]
pub struct Contract {
    pub slots: usize,
    /// One of them must hold. With none, every call is allowed.
    pub preconditions: Vec<Box<[Clause]>>,
    pub olds: Vec<(usize, Code)>,
    pub postcondition: Vec<Clause>,
    /// How many of those clauses, at the start, come from the kernel.
    pub kernel_clauses: usize,
}

pub struct Invariant {
    pub slots: usize,
    pub clauses: Vec<Clause>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Recurrence {
    Always,
    OncePerRun,
    OncePerObject,
}

pub struct Routine {
    pub ty: TypeId,
    /// An agent's routine has that of the feature that it calls, if any.
    pub feature: Option<FeatureId>,
    pub declaration: Option<Declaration>,
    pub is_kernel: bool,
    /// A qualified call of it checks the invariant.
    pub needs_invariant: bool,
    pub arity: usize,
    /// How many of the arguments are an agent's open operands.
    pub open_count: usize,
    /// The rest of the body's frame, from `Result` on.
    pub initial: Box<[Value]>,
    pub body: Code,
    pub rescue: Option<Code>,
    pub recurrence: Recurrence,
    pub contract: OnceCell<Contract>,
    pub frame: OnceCell<Option<Frame>>,
}

impl Routine {
    #[inline]
    pub fn result_slot(&self) -> usize {
        self.arity + 1
    }

    pub fn frame_size(&self) -> usize {
        self.result_slot() + self.initial.len()
    }
}

pub enum RoutineEntry {
    Pending(TypeId, FeatureId),
    Compiled(Rc<Routine>),
}

impl From<Rare> for Code {
    fn from(rare: Rare) -> Code {
        Code::Rare(rare.into())
    }
}

impl Code {
    pub const NOTHING: Code = Code::Constant(Value::Void);
    pub const CURRENT: Code = Code::Slot(0);

    pub fn truth(truth: bool) -> Code {
        Code::Constant(Value::boolean(truth))
    }

    pub fn integer(number: i64) -> Code {
        Code::Constant(Value::Integer(number))
    }

    pub fn store(slot: usize, value: Code) -> Code {
        Code::Store(slot, value.into())
    }

    pub fn choice(condition: Code, then: Code, otherwise: Code) -> Code {
        Code::If([condition, then, otherwise].into())
    }

    pub fn or_else(left: Code, right: Code) -> Code {
        Code::Connect(false, [left, right].into(), true)
    }

    pub fn sequence(steps: impl IntoIterator<Item = Code>) -> Code {
        match <[Code; 1]>::try_from(Vec::from_iter(steps)) {
            Ok([only]) => only,
            Err(steps) => Code::Sequence(steps.into()),
        }
    }

    pub fn primitive(
        primitive: Primitive,
        result: TypeId,
        operands: Box<[Code]>,
        site: Option<Site>,
    ) -> Code {
        Code::Primitive(
            PrimitiveCall {
                primitive,
                result,
                operands,
                site,
            }
            .into(),
        )
    }

    pub fn call(
        target: Code,
        selector: Selector,
        arguments: Vec<Code>,
        site: Option<Site>,
    ) -> Code {
        let call = Call {
            target,
            selector,
            arguments: arguments.into(),
            cache: Cell::new(None),
            site,
        };
        Code::Call(call.into())
    }
}

/// What cannot be compiled stops only the run that reaches it.
impl From<Box<Stop>> for Code {
    fn from(stop: Box<Stop>) -> Code {
        Rare::Stop(*stop).into()
    }
}

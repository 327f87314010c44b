//! The ways in which a computation ends early.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::builtins::Shown;
use crate::classes::{Declaration, Library, Place, TextId};
use crate::syntax::ast::{Name, Span};

/// How many of the calls that led to a violation are kept.
const MAX_TRACE: usize = 12;

pub type Run<T> = Result<T, Box<Stop>>;

#[derive(Clone, Debug)]
pub enum Stop {
    /// An exception, which a `rescue` clause may handle.
    Violation(Violation),
    /// It would have needed the machine, or something that could not be read.
    NotRun {
        reason: String,
        site: Option<Site>,
    },
    Limit(Limit),
    Retry,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Steps,
    Depth,
    Memory,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Site {
    pub text: TextId,
    pub span: Span,
}

impl Site {
    pub fn place<'l>(self, library: &Library<'l>) -> Place<'l> {
        library.text(self.text).place(self.span)
    }
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
pub enum ViolationKind {
    Postcondition,
    Invariant,
    Frame,
    InnerPrecondition,
    VoidCall,
    Check,
    LoopInvariant,
    Variant,
    Exception,
}

#[derive(Clone, Debug)]
pub struct Violation {
    pub kind: ViolationKind,
    /// The clause's tag, or the model query that a frame holds still.
    pub tag: Option<Name>,
    pub clause: Option<Site>,
    /// The other clauses that are false when the same routine ends.
    pub also_broken: Vec<Site>,
    /// What the clause does not say by itself.
    pub detail: Option<String>,
    /// The values of the clause's parts.
    pub parts: Vec<(Site, Shown)>,
    /// The routine whose body is to blame.
    pub culprit: Option<Declaration>,
    /// The calls that were under way outside the kernel, innermost first.
    pub trace: Vec<Site>,
    /// Where the evaluation of the clause failed, if that is in another routine.
    pub failed_in: Option<Site>,
    /// What a model query that had to stay was, and what it became.
    pub change: Option<Box<[Shown; 2]>>,
}

impl Violation {
    pub fn new(kind: ViolationKind) -> Violation {
        Violation {
            kind,
            tag: None,
            clause: None,
            also_broken: Vec::new(),
            detail: None,
            parts: Vec::new(),
            culprit: None,
            trace: Vec::new(),
            failed_in: None,
            change: None,
        }
    }
}

impl From<Violation> for Box<Stop> {
    fn from(violation: Violation) -> Box<Stop> {
        Stop::Violation(violation).into()
    }
}

impl Stop {
    #[cold]
    pub fn violation(kind: ViolationKind, detail: impl Into<String>) -> Box<Stop> {
        Violation {
            detail: Some(detail.into()),
            ..Violation::new(kind)
        }
        .into()
    }

    #[cold]
    pub fn not_run(reason: impl Into<String>) -> Box<Stop> {
        Stop::NotRun {
            reason: reason.into(),
            site: None,
        }
        .into()
    }

    /// The typed tree tolerates loose types, and Eiffel has catcalls.
    #[cold]
    pub fn ill_typed(wanted: &str) -> Box<Stop> {
        Stop::not_run(format!("a value is not {wanted}, as its place needs"))
    }

    #[cold]
    pub fn void_call() -> Box<Stop> {
        Stop::violation(ViolationKind::VoidCall, "the target of a call is Void")
    }

    /// A primitive or an operation of MML was called outside its domain.
    #[cold]
    pub fn outside_domain(tag: &str, detail: String) -> Box<Stop> {
        Violation {
            tag: Some(tag.into()),
            detail: Some(detail),
            ..Violation::new(ViolationKind::InnerPrecondition)
        }
        .into()
    }

    /// Notes a call that this ends.
    #[cold]
    pub fn through(mut self: Box<Self>, call: Option<Site>) -> Box<Stop> {
        match &mut *self {
            Stop::Violation(violation) if violation.trace.len() < MAX_TRACE => {
                violation.trace.extend(call);
            }
            Stop::NotRun { site, .. } => *site = site.or(call),
            _ => {}
        }
        self
    }
}

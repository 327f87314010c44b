//! How the meaning of each contract differs between two versions. Plain data.

use crate::project::Diagnostic;
use crate::queries::State;
use crate::queries::verdict::{Assertion, Excerpt, FeatureReport};

#[derive(Clone, Debug, Default)]
pub struct Comparison {
    /// By class and feature. Features whose flattened contracts are identical are left out; the
    /// others are here even if they proved equivalent, since their verdicts may have changed.
    pub changes: Vec<Change>,
    pub classes_compared: usize,
    /// How many features the two versions have between them.
    pub features_compared: usize,
    /// The distinct names among them.
    pub feature_names: Vec<String>,
    pub diagnostics: Vec<Diagnostic>,
    pub solver_version: String,
}

#[derive(Clone, Debug)]
pub enum Change {
    Added(Box<FeatureReport>),
    Removed(Box<FeatureReport>),
    Kept(Box<Revision>),
    Redeclared(Box<Redeclaration>),
}

impl Change {
    /// The feature as the newest version that has it declares it.
    pub fn latest(&self) -> &FeatureReport {
        match self {
            Change::Added(report) | Change::Removed(report) => report,
            Change::Kept(revision) => &revision.new,
            Change::Redeclared(change) => &change.report,
        }
    }
}

/// A change to a class as a whole, or to how a feature is declared.
#[derive(Clone, Debug)]
pub struct Redeclaration {
    /// It has no verdicts, and for a class no feature's name.
    pub report: FeatureReport,
    pub differences: Vec<Difference>,
    pub invariant: Relation,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Difference {
    pub kind: Alteration,
    pub detail: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Alteration {
    NarrowerArgument,
    WiderArgument,
    WiderResult,
    NarrowerResult,
    ChangedSignature,
    RemovedClass,
    RemovedCreator,
    NarrowerExport,
    RemovedParent,
    ChangedGenerics,
    StrongerConstraint,
    RemovedAlias,
    RemovedAssigner,
    RemovedConversion,
    MadeDeferred,
    MadeFrozen,
    ChangedExpansion,
    NeedsObject,
}

impl Alteration {
    pub(super) fn with(self, detail: impl Into<String>) -> Difference {
        Difference {
            kind: self,
            detail: detail.into(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Revision {
    pub old: FeatureReport,
    pub new: FeatureReport,
    pub pre: Relation,
    /// Judged where both preconditions hold.
    pub post: Relation,
    /// The objects without a model that only the new version may change.
    pub wider_frame: Vec<String>,
    /// The old and the new model, if they differ.
    pub model_change: Option<(Vec<String>, Vec<String>)>,
}

/// The new assertion, relative to the old one.
#[derive(Clone, Debug)]
pub enum Relation {
    Equivalent,
    Weakened {
        gained: Behaviour,
    },
    Strengthened {
        lost: Behaviour,
    },
    Incomparable {
        gained: Behaviour,
        lost: Behaviour,
    },
    /// Proved to break no client. Whether it is equivalent was not decided.
    Compatible {
        reason: String,
    },
    /// Its own clauses and frame still hold as written. What they rest on is compared on its own.
    Dependent {
        reason: String,
    },
    /// A call is lost, or an outcome or a state is gained. The converse was not decided.
    Incompatible {
        witness: Behaviour,
        reason: String,
    },
    Unknown {
        reason: String,
    },
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Harm {
    NoChange,
    Harmless,
    Unknown,
    Breaking,
}

impl Relation {
    pub fn behaviours(&self) -> Vec<&Behaviour> {
        match self {
            Self::Weakened { gained: one }
            | Self::Strengthened { lost: one }
            | Self::Incompatible { witness: one, .. } => vec![one],
            Self::Incomparable { gained, lost } => vec![gained, lost],
            Self::Equivalent
            | Self::Compatible { .. }
            | Self::Dependent { .. }
            | Self::Unknown { .. } => Vec::new(),
        }
    }

    pub(super) fn harm(&self, assertion: Assertion) -> Harm {
        match (self, assertion) {
            (Self::Equivalent, _) => Harm::NoChange,
            (Self::Compatible { .. } | Self::Dependent { .. }, _)
            | (Self::Weakened { .. }, Assertion::Precondition)
            | (Self::Strengthened { .. }, Assertion::Postcondition) => Harm::Harmless,
            (Self::Unknown { .. }, _) => Harm::Unknown,
            _ => Harm::Breaking,
        }
    }
}

/// A call, or a call with its outcome, that one version allows and the other does not.
#[derive(Clone, Debug)]
pub struct Behaviour {
    pub before: State,
    /// Absent for a precondition.
    pub outcome: Option<State>,
    /// The clause of the other version that rules it out. Absent when the frame does.
    pub excluded_by: Option<Excerpt>,
}

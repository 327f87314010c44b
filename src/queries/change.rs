//! How the meaning of each contract differs between two versions. Plain data.

use super::State;
use super::verdict::{Excerpt, FeatureReport};
use crate::project::Diagnostic;

#[derive(Clone, Debug, Default)]
pub struct Comparison {
    /// By class and feature. Features whose flattened contracts are identical are left out; the
    /// others are here even if they proved equivalent, since their verdicts may have changed.
    pub changes: Vec<Change>,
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
}

#[derive(Clone, Debug)]
pub struct Revision {
    pub old: FeatureReport,
    pub new: FeatureReport,
    pub pre: Relation,
    /// Judged where both preconditions hold.
    pub post: Relation,
    /// The old and the new model, if they differ.
    pub model_change: Option<(Vec<String>, Vec<String>)>,
}

/// The new assertion, relative to the old one.
#[derive(Clone, Debug)]
pub enum Relation {
    Equivalent,
    Weakened { gained: Behaviour },
    Strengthened { lost: Behaviour },
    Incomparable { gained: Behaviour, lost: Behaviour },
    Unknown { reason: String },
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

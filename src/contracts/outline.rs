//! Descriptions of classes and contracts for people to read. Plain data.

use serde::{Deserialize, Serialize};

use crate::classes::{Dialect, Excerpt, Location};

#[derive(Clone, Debug)]
pub struct ClassOutline {
    pub name: String,
    pub location: Location,
    pub dialect: Dialect,
    pub model: Vec<String>,
    pub model_is_inferred: bool,
    /// The features that an audit checks, among those that the class's own text declares.
    pub features: Vec<(String, FeatureKind)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum FeatureKind {
    Command,
    Query,
    Creation,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Waiver {
    pub kind: WaiverKind,
    /// The class whose text has the note.
    pub class: String,
    pub location: Location,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum WaiverKind {
    Nondeterministic,
    Inheritance,
    InformationHiding,
}

/// A flattened contract.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Explanation {
    pub model: Vec<String>,
    pub model_is_inferred: bool,
    /// Alternatives joined by `or else`, each a list of clauses. An empty list is `True`.
    pub preconditions: Vec<Vec<Excerpt>>,
    pub postconditions: Vec<Excerpt>,
    pub invariants: Vec<Excerpt>,
    /// Paths that the feature may change, each with the reason as a phrase.
    pub released: Vec<(String, String)>,
    /// Model paths that keep their value.
    pub kept: Vec<String>,
    /// Clauses that could not be encoded, each with the reason.
    pub omitted: Vec<(Excerpt, String)>,
}

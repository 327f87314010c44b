//! What an audit says about each feature. Plain data: no terms, no solver.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::State;
pub use crate::classes::{Excerpt, Location};
use crate::contracts::Guesses;
pub use crate::contracts::{ClassOutline, Explanation, FeatureKind, Waiver};
use crate::project::Diagnostic;

#[derive(Clone, Debug, Default)]
pub struct Audit {
    /// The audited classes that the filters let through, by name and then file.
    pub classes: Vec<ClassOutline>,
    /// By class, then file, then feature name.
    pub features: Vec<FeatureReport>,
    pub diagnostics: Vec<Diagnostic>,
    pub solver_version: String,
    pub timings: Timings,
}

/// Time by stage, summed over threads.
#[derive(Clone, Debug, Default)]
pub struct Timings(pub Vec<(&'static str, Duration)>);

impl Timings {
    pub fn add(&mut self, stage: &'static str, time: Duration) {
        match self.0.iter_mut().find(|(known, _)| *known == stage) {
            Some((_, sum)) => *sum += time,
            None => self.0.push((stage, time)),
        }
    }

    pub fn merge(&mut self, more: Timings) {
        more.0
            .into_iter()
            .for_each(|(stage, time)| self.add(stage, time));
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct FeatureReport {
    pub class: String,
    /// The file of `class`, which tells apart classes of one name.
    pub class_file: std::path::PathBuf,
    pub class_is_deferred: bool,
    pub feature: String,
    pub kind: FeatureKind,
    pub declared_in: String,
    pub exported: bool,
    /// The declaration in `declared_in`, without its body.
    pub declaration: Excerpt,
    /// The first declaration outside the standard classes, which all its versions share.
    pub introduced_at: Location,
    /// The `note incomplete:` nearest to `class` among the feature's declarations.
    pub waiver: Option<Waiver>,
    /// The class and name under which a parent has this same declaration.
    pub inherited_from: Option<(String, String)>,
    pub completeness: Completeness,
    pub soundness: Soundness,
    pub feasibility: Feasibility,
    pub culprits: Culprits,
    /// Those that the verdicts rest on.
    pub guesses: Guesses,

    /// What qualifies the verdicts: a clause left out of a proof, no example found.
    pub warnings: Vec<String>,
    /// Present when the options ask for it.
    pub explanation: Option<Explanation>,
}

/// For each finding, what to mend first, if there is one.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Culprits {
    pub of_incomplete: Option<Culprit>,
    pub of_unsound: Option<Culprit>,
    pub of_infeasible: Option<Culprit>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Culprit {
    /// Only its body says what it is.
    Undefined { query: String },
    /// It conflicts with the definitions of the queries that it names.
    Contradictory { clause: Excerpt },
    /// A guessed frame was withdrawn, and the outcome is open only for that reason.
    Frame,
    /// The frame releases a query that the contract only reads, and that the body leaves alone.
    Unframed { query: String },
    /// A choice from an empty set, which gives a default value where assertions are not checked.
    Fallback,
    /// The body passes its tests, so no object may ever be in the state that has no outcome.
    Invariant,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Completeness {
    Complete {
        proof: Proof,
        example: Option<Example>,
    },
    Incomplete {
        witness: TwoOutcomes,
        cause: Cause,
        /// Where there are several, the choice is the author's.
        suggestions: Vec<Suggestion>,
        /// Two heirs, if no one postcondition can be complete and true of both.
        divergence: Option<Box<[HeirBehaviour; 2]>>,
    },
    Vacuous {
        /// The clauses that cannot hold together.
        conflict: Vec<Excerpt>,
    },
    Undecided(Undecided),
}

/// Postcondition clauses with which a feature is proved complete.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Suggestion {
    pub clauses: Vec<SuggestedClause>,
    /// All of them as one expression.
    pub conjunction: String,
    /// Whether they were tested against every body of the feature, and held.
    pub is_confirmed: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SuggestedClause {
    pub tag: String,
    pub text: String,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct HeirBehaviour {
    pub class: String,
    pub clause: String,
}

impl Completeness {
    pub fn confirmed_suggestion(&self) -> Option<&Suggestion> {
        match self {
            Completeness::Incomplete { suggestions, .. } => {
                suggestions.iter().find(|it| it.is_confirmed)
            }
            _ => None,
        }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Soundness {
    Sound {
        proof: Proof,
    },
    Unsound {
        witness: Box<Disagreement>,
        /// Models with which the contract is proved sound.
        suggestions: Vec<ModelNote>,
    },
    Undecided(Undecided),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ModelNote {
    pub queries: Vec<String>,
}

impl std::fmt::Display for ModelNote {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "model: {}", self.queries.join(", "))
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Feasibility {
    Feasible {
        proof: Proof,
    },
    Infeasible {
        before: State,
        /// The queries outside the model, which only a replay needs.
        hidden: State,
        obstacle: Obstacle,
        /// The queries in the conflict that the frame keeps.
        kept: Vec<String>,
        /// Precondition clauses.
        suggestions: Vec<String>,
    },
    /// Not a finding: no pre-state without an outcome was found.
    Unknown {
        reason: String,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Proof {
    /// Substituting definitions settled the question.
    Substitution,
    Solver,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Undecided {
    Unknown {
        reason: String,
    },
    /// The wall-clock backstop fired, so that another run may give another answer.
    TimedOut,
    Unsupported {
        reason: String,
        location: Location,
    },
}

impl Undecided {
    pub fn reason(&self) -> String {
        match self {
            Self::Unknown { reason } => reason.clone(),
            Self::TimedOut => "the solver hit the wall-clock backstop".to_owned(),
            Self::Unsupported { reason, location } => format!("{reason} ({location})"),
        }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Example {
    pub before: State,
    pub outcome: State,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct TwoOutcomes {
    pub before: State,
    pub outcomes: [State; 2],
    /// The queries outside the model, which only a replay needs. A pre-state one of a command is `old x`.
    pub hidden: [State; 2],
    /// The paths on which they differ that no clause releases directly, and why each may change all the same.
    pub releases: Vec<(String, String)>,
    /// An outcome meets a clause only by the default value that a partial operation falls back on.
    pub needs_fallback: bool,
    /// The paths on which the outcomes differ.
    pub differs: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Cause {
    NoPostcondition,
    /// These queries are released, being mentioned or listed, and nothing says that they stay.
    NotKept {
        queries: Vec<String>,
    },
    /// The contract speaks of the model of `parent`, which does not determine `queries`.
    RicherModel {
        parent: String,
        queries: Vec<String>,
    },
    /// No clause applies when this Eiffel expression holds.
    CaseOpen {
        guard: String,
    },
    /// The postcondition mentions no model query, which releases them all.
    NothingMentioned,
    /// In the witness, this argument is `Current`.
    Aliased {
        argument: String,
        is_otherwise_complete: bool,
    },
    ContentsOpen,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Assertion {
    Precondition,
    Postcondition,
}

/// Two abstractly equal situations. `clause` holds in the first and fails in the second.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Disagreement {
    pub assertion: Assertion,
    pub clause: Excerpt,
    /// The arguments and the model before the call, which both share.
    pub before: State,
    /// The outcome that both share. Empty for a precondition.
    pub outcome: State,
    /// The hidden queries that the clause reads, in each. A pre-state one in a postcondition is `old x`.
    pub hidden: [State; 2],
    /// The same for all hidden queries, which only a replay needs.
    pub all_hidden: [State; 2],
    /// The hidden queries whose values differ.
    pub blame: Vec<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Obstacle {
    /// The expression has no value in this pre-state.
    Undefined(Excerpt),
    Conflict(Vec<Excerpt>),
}

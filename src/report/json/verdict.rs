//! The three verdicts on a feature, with their witnesses.

use schemars::JsonSchema;
use serde::Serialize;

use super::source::{Clause, clauses};
use super::state::State;
use crate::queries::{self, FeatureReport};
use crate::report::wording;

#[derive(Serialize, JsonSchema)]
pub struct Verdicts<'a> {
    completeness: Completeness<'a>,
    soundness: Soundness<'a>,
    feasibility: Feasibility<'a>,
}

impl<'a> From<&'a FeatureReport> for Verdicts<'a> {
    fn from(report: &'a FeatureReport) -> Self {
        Self {
            completeness: (&report.completeness).into(),
            soundness: (&report.soundness).into(),
            feasibility: (&report.feasibility).into(),
        }
    }
}

#[derive(Serialize, JsonSchema)]
#[serde(tag = "verdict", rename_all = "lowercase")]
enum Completeness<'a> {
    Complete {
        proof: Proof,
        /// A call and its outcome that satisfy the contract.
        #[serde(skip_serializing_if = "Option::is_none")]
        example: Option<Example<'a>>,
    },
    Incomplete {
        witness: TwoOutcomes<'a>,
        cause: Cause<'a>,
        suggestions: Vec<Suggestion<'a>>,
        /// Two heirs that behave differently, so that no postcondition here can be complete.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        heirs_differ: Vec<HeirBehaviour<'a>>,
    },
    Vacuous {
        conflict: Vec<Clause<'a>>,
    },
    Unknown {
        reason: String,
    },
    Unsupported {
        reason: String,
    },
}

#[derive(Serialize, JsonSchema)]
#[serde(tag = "verdict", rename_all = "lowercase")]
enum Soundness<'a> {
    Sound {
        proof: Proof,
    },
    Unsound {
        witness: Disagreement<'a>,
        suggestions: Vec<Suggestion<'a>>,
    },
    Unknown {
        reason: String,
    },
    Unsupported {
        reason: String,
    },
}

#[derive(Serialize, JsonSchema)]
#[serde(tag = "verdict", rename_all = "lowercase")]
enum Feasibility<'a> {
    Feasible {
        proof: Proof,
    },
    Infeasible {
        witness: Call<'a>,
        cause: Obstacle<'a>,
        suggestions: Vec<Suggestion<'a>>,
    },
    Unknown {
        reason: &'a str,
    },
}

#[derive(Serialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Proof {
    Substitution,
    Solver,
}

#[derive(Serialize, JsonSchema)]
struct Suggestion<'a> {
    clause: String,
    /// Whether it was tested against a body, and held.
    confirmed: bool,
    /// The same as separate clauses of a postcondition.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    tagged: Vec<TaggedClause<'a>>,
}

#[derive(Serialize, JsonSchema)]
struct TaggedClause<'a> {
    tag: &'a str,
    text: &'a str,
}

#[derive(Serialize, JsonSchema)]
struct HeirBehaviour<'a> {
    class: &'a str,
    clause: &'a str,
}

impl<'a> From<&'a queries::Suggestion> for Suggestion<'a> {
    fn from(suggestion: &'a queries::Suggestion) -> Self {
        let clauses = suggestion.clauses.iter();
        Self {
            clause: suggestion.conjunction.clone(),
            confirmed: suggestion.is_confirmed,
            tagged: clauses
                .map(|clause| TaggedClause {
                    tag: &clause.tag,
                    text: &clause.text,
                })
                .collect(),
        }
    }
}

#[derive(Serialize, JsonSchema)]
struct Call<'a> {
    before: State<'a>,
}

#[derive(Serialize, JsonSchema)]
struct Example<'a> {
    before: State<'a>,
    outcome: State<'a>,
}

#[derive(Serialize, JsonSchema)]
struct TwoOutcomes<'a> {
    before: State<'a>,
    outcomes: [State<'a>; 2],
    differs: &'a [String],
}

/// Two situations with equal models. `clause` holds in the first and fails in the second.
#[derive(Serialize, JsonSchema)]
struct Disagreement<'a> {
    assertion: Assertion,
    clause: Clause<'a>,
    before: State<'a>,
    /// Empty for a precondition.
    outcome: State<'a>,
    /// The queries outside the model that the clause reads, in each situation.
    hidden: [State<'a>; 2],
    blame: &'a [String],
}

#[derive(Serialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Assertion {
    Precondition,
    Postcondition,
}

#[derive(Serialize, JsonSchema)]
struct Cause<'a> {
    #[serde(flatten)]
    kind: CauseKind<'a>,
    message: String,
}

#[derive(Serialize, JsonSchema)]
#[serde(tag = "kind", rename_all = "kebab-case")]
enum CauseKind<'a> {
    NoPostcondition,
    NotKept {
        queries: &'a [String],
    },
    RicherModel {
        parent: &'a str,
        queries: &'a [String],
    },
    CaseOpen {
        guard: String,
    },
    ContentsOpen,
}

#[derive(Serialize, JsonSchema)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum Obstacle<'a> {
    Undefined { expression: Clause<'a> },
    Conflict { clauses: Vec<Clause<'a>> },
}

impl<'a> From<&'a queries::Completeness> for Completeness<'a> {
    fn from(verdict: &'a queries::Completeness) -> Self {
        use queries::Completeness::{Complete, Incomplete, Undecided, Vacuous};
        match verdict {
            Complete { proof, example } => Self::Complete {
                proof: (*proof).into(),
                example: example.as_ref().map(|example| Example {
                    before: State(&example.before),
                    outcome: State(&example.outcome),
                }),
            },
            Incomplete {
                witness,
                cause,
                suggestions,
                divergence,
            } => Self::Incomplete {
                witness: TwoOutcomes {
                    before: State(&witness.before),
                    outcomes: witness.outcomes.each_ref().map(State),
                    differs: &witness.differs,
                },
                cause: cause.into(),
                suggestions: suggestions.iter().map(Into::into).collect(),
                heirs_differ: divergence
                    .iter()
                    .flat_map(|heirs| &**heirs)
                    .map(|heir| HeirBehaviour {
                        class: &heir.class,
                        clause: &heir.clause,
                    })
                    .collect(),
            },
            Vacuous { conflict } => Self::Vacuous {
                conflict: clauses(conflict),
            },
            Undecided(why @ queries::Undecided::Unsupported { .. }) => Self::Unsupported {
                reason: why.reason(),
            },
            Undecided(why) => Self::Unknown {
                reason: why.reason(),
            },
        }
    }
}

impl<'a> From<&'a queries::Soundness> for Soundness<'a> {
    fn from(verdict: &'a queries::Soundness) -> Self {
        use queries::Soundness::{Sound, Undecided, Unsound};
        match verdict {
            Sound { proof } => Self::Sound {
                proof: (*proof).into(),
            },
            Unsound {
                witness,
                suggestions,
            } => Self::Unsound {
                witness: Disagreement {
                    assertion: match witness.assertion {
                        queries::Assertion::Precondition => Assertion::Precondition,
                        queries::Assertion::Postcondition => Assertion::Postcondition,
                    },
                    clause: (&witness.clause).into(),
                    before: State(&witness.before),
                    outcome: State(&witness.outcome),
                    hidden: witness.hidden.each_ref().map(State),
                    blame: &witness.blame,
                },
                suggestions: suggested(suggestions),
            },
            Undecided(why @ queries::Undecided::Unsupported { .. }) => Self::Unsupported {
                reason: why.reason(),
            },
            Undecided(why) => Self::Unknown {
                reason: why.reason(),
            },
        }
    }
}

impl<'a> From<&'a queries::Feasibility> for Feasibility<'a> {
    fn from(verdict: &'a queries::Feasibility) -> Self {
        use queries::Feasibility::{Feasible, Infeasible, Unknown};
        match verdict {
            Feasible { proof } => Self::Feasible {
                proof: (*proof).into(),
            },
            Infeasible {
                before,
                obstacle,
                suggestions,
                ..
            } => Self::Infeasible {
                witness: Call {
                    before: State(before),
                },
                cause: match obstacle {
                    queries::Obstacle::Undefined(expression) => Obstacle::Undefined {
                        expression: expression.into(),
                    },
                    queries::Obstacle::Conflict(conflict) => Obstacle::Conflict {
                        clauses: clauses(conflict),
                    },
                },
                suggestions: suggested(suggestions),
            },
            Unknown { reason } => Self::Unknown { reason },
        }
    }
}

impl From<queries::Proof> for Proof {
    fn from(proof: queries::Proof) -> Self {
        match proof {
            queries::Proof::Substitution => Self::Substitution,
            queries::Proof::Solver => Self::Solver,
        }
    }
}

impl<'a> From<&'a queries::Cause> for Cause<'a> {
    fn from(cause: &'a queries::Cause) -> Self {
        let kind = match cause {
            queries::Cause::NoPostcondition => CauseKind::NoPostcondition,
            queries::Cause::NotKept { queries } => CauseKind::NotKept { queries },
            queries::Cause::RicherModel { parent, queries } => {
                CauseKind::RicherModel { parent, queries }
            }
            queries::Cause::CaseOpen { guard } => CauseKind::CaseOpen {
                guard: guard.clone(),
            },
            queries::Cause::Aliased { argument, .. } => CauseKind::CaseOpen {
                guard: format!("{argument} = Current"),
            },
            queries::Cause::ContentsOpen | queries::Cause::NothingMentioned => {
                CauseKind::ContentsOpen
            }
        };
        Self {
            kind,
            message: wording::cause(cause),
        }
    }
}

fn suggested(clauses: &[impl ToString]) -> Vec<Suggestion<'_>> {
    clauses
        .iter()
        .map(|clause| Suggestion {
            clause: clause.to_string(),
            confirmed: false,
            tagged: Vec::new(),
        })
        .collect()
}

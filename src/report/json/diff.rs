//! The report of `diff`.

use schemars::JsonSchema;
use serde::Serialize;

use super::SCHEMA;
use super::source::{Clause, Place};
use super::state::State;
use super::verdict::Verdicts;
use crate::gate::{Acceptance, ChangeRule, Reviewed, Rule};
use crate::project::Diagnostic;
use crate::queries::{self, Assertion, Behaviour, FeatureReport, Revision};
use crate::report::{DiffReport, wording};

/// The report of `pindown diff`.
#[derive(Serialize, JsonSchema)]
pub struct Diff<'a> {
    #[schemars(extend("const" = SCHEMA))]
    schema: u32,
    solver: String,
    /// The commit that is the old version, if `--since` names a later one.
    #[serde(skip_serializing_if = "Option::is_none")]
    merge_base: Option<&'a str>,
    changes: Vec<Change<'a>>,
    /// The accepted breaks that no change matches.
    stale: Vec<Accepted<'a>>,
    diagnostics: &'a [Diagnostic],
    summary: Summary,
}

impl<'a> Diff<'a> {
    pub fn new(report: &'a DiffReport) -> Self {
        let review = report.review;
        let comparison = review.comparison;
        Self {
            schema: SCHEMA,
            solver: wording::solver(&comparison.solver_version),
            merge_base: report.merge_base.map(|(_, base)| base),
            stale: review.stale.iter().copied().map(Accepted::from).collect(),
            changes: review.changes.iter().map(Change::from).collect(),
            diagnostics: &comparison.diagnostics,
            summary: Summary {
                features: comparison.features_compared,
                changes: review.changes.len(),
                breaking: review.breaking_count(),
            },
        }
    }
}

/// An `[[accept]]` entry of the settings.
#[derive(Serialize, JsonSchema)]
struct Accepted<'a> {
    class: &'a str,
    feature: &'a str,
    rule: ChangeRule,
    reason: &'a str,
}

impl<'a> From<&'a Acceptance> for Accepted<'a> {
    fn from(entry: &'a Acceptance) -> Self {
        Self {
            class: &entry.class,
            feature: entry.feature.as_deref().unwrap_or_default(),
            rule: entry.rule,
            reason: &entry.reason,
        }
    }
}

#[derive(Serialize, JsonSchema)]
struct Summary {
    features: usize,
    changes: usize,
    breaking: usize,
}

#[derive(Serialize, JsonSchema)]
struct Change<'a> {
    class: &'a str,
    /// Empty for a change of the class as a whole.
    feature: &'a str,
    #[serde(flatten)]
    place: Place<'a>,
    breaking: bool,
    rules: &'a [ChangeRule],
    #[serde(skip_serializing_if = "Vec::is_empty", default)]
    accepted: Vec<Accepted<'a>>,
    #[serde(flatten)]
    difference: Difference<'a>,
    /// The unwaived findings that the change brings.
    new_findings: &'a [Rule],
    /// The classes that inherit this same change, and have no entry of their own.
    heirs: Vec<&'a str>,
}

#[derive(Serialize, JsonSchema)]
#[serde(untagged)]
enum Difference<'a> {
    Added {
        #[schemars(extend("const" = "added"))]
        status: &'static str,
        verdicts: Box<Verdicts<'a>>,
    },
    Removed {
        #[schemars(extend("const" = "removed"))]
        status: &'static str,
    },
    Redeclared {
        #[schemars(extend("const" = "redeclared"))]
        status: &'static str,
        details: Vec<&'a str>,
        #[serde(skip_serializing_if = "Option::is_none")]
        invariant: Option<Box<Relation<'a>>>,
    },
    Kept(Box<Revised<'a>>),
}

#[derive(Serialize, JsonSchema)]
struct Revised<'a> {
    pre: Relation<'a>,
    /// Judged where both preconditions hold.
    post: Relation<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    model: Option<ModelChange<'a>>,
    /// The objects without a model that only the new version may change.
    wider_frame: &'a [String],
    old_verdicts: VerdictNames,
    verdicts: Verdicts<'a>,
}

#[derive(Serialize, JsonSchema)]
struct ModelChange<'a> {
    old: &'a [String],
    new: &'a [String],
}

#[derive(Serialize, JsonSchema)]
struct VerdictNames {
    completeness: &'static str,
    soundness: &'static str,
    feasibility: &'static str,
}

/// The new assertion, relative to the old one.
#[derive(Serialize, JsonSchema)]
#[serde(tag = "change", rename_all = "lowercase")]
enum Relation<'a> {
    Equivalent,
    Weakened {
        witness: Witness<'a>,
    },
    Strengthened {
        witness: Witness<'a>,
    },
    Incomparable {
        /// What breaks clients: a call that is no longer allowed, or an outcome that newly is.
        witness: Witness<'a>,
        converse: Box<Witness<'a>>,
    },
    /// Proved to break no client, and not decided further.
    Compatible {
        reason: &'a str,
    },
    /// Its own clauses and frame break no client. The invariants and queries that they rest on have entries of their own if they do.
    Dependent {
        reason: &'a str,
    },
    /// Breaks a client, and was not decided further.
    Incompatible {
        witness: Witness<'a>,
        reason: &'a str,
    },
    Unknown {
        reason: &'a str,
    },
}

/// A call, or a call with its outcome, that only one version allows.
#[derive(Serialize, JsonSchema)]
struct Witness<'a> {
    allowed_by: Version,
    before: State<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    outcome: Option<State<'a>>,
    /// The clause of the other version that rules it out. Absent when the frame does.
    #[serde(skip_serializing_if = "Option::is_none")]
    excluded_by: Option<Clause<'a>>,
}

#[derive(Serialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Version {
    Old,
    New,
}

impl<'a> From<&'a Reviewed<'a>> for Change<'a> {
    fn from(reviewed: &'a Reviewed) -> Self {
        let report = reviewed.change.latest();
        Self {
            class: &report.class,
            feature: &report.feature,
            place: (&report.declaration.location).into(),
            breaking: reviewed.is_breaking,
            rules: &reviewed.rules,
            accepted: reviewed
                .accepted
                .iter()
                .copied()
                .map(Accepted::from)
                .collect(),
            difference: match reviewed.change {
                queries::Change::Added(_) => Difference::Added {
                    status: "added",
                    verdicts: Box::new(report.into()),
                },
                queries::Change::Removed(_) => Difference::Removed { status: "removed" },
                queries::Change::Redeclared(change) => Difference::Redeclared {
                    status: "redeclared",
                    details: change
                        .differences
                        .iter()
                        .map(|it| it.detail.as_str())
                        .collect(),
                    invariant: change.differences.is_empty().then(|| {
                        Box::new(Relation::new(Assertion::Postcondition, &change.invariant))
                    }),
                },
                queries::Change::Kept(revision) => {
                    Difference::Kept(Box::new(revision.as_ref().into()))
                }
            },
            new_findings: &reviewed.regressions,
            heirs: reviewed
                .heirs
                .iter()
                .map(|heir| heir.class.as_str())
                .collect(),
        }
    }
}

impl<'a> From<&'a Revision> for Revised<'a> {
    fn from(revision: &'a Revision) -> Self {
        Self {
            pre: Relation::new(Assertion::Precondition, &revision.pre),
            post: Relation::new(Assertion::Postcondition, &revision.post),
            model: revision
                .model_change
                .as_ref()
                .map(|(old, new)| ModelChange { old, new }),
            wider_frame: &revision.wider_frame,
            old_verdicts: (&revision.old).into(),
            verdicts: (&revision.new).into(),
        }
    }
}

impl From<&FeatureReport> for VerdictNames {
    fn from(report: &FeatureReport) -> Self {
        let [completeness, soundness, feasibility] = wording::verdicts(report);
        Self {
            completeness,
            soundness,
            feasibility,
        }
    }
}

impl<'a> Relation<'a> {
    fn new(assertion: Assertion, relation: &'a queries::Relation) -> Self {
        use queries::Relation::{
            Compatible, Dependent, Equivalent, Incomparable, Incompatible, Strengthened, Unknown,
            Weakened,
        };
        match relation {
            Equivalent => Self::Equivalent,
            Weakened { gained } => Self::Weakened {
                witness: Witness::new(Version::New, gained),
            },
            Strengthened { lost } => Self::Strengthened {
                witness: Witness::new(Version::Old, lost),
            },
            Incomparable { gained, lost } => {
                let (gained, lost) = (
                    Witness::new(Version::New, gained),
                    Witness::new(Version::Old, lost),
                );
                let (witness, converse) = match assertion {
                    Assertion::Precondition => (lost, gained),
                    Assertion::Postcondition => (gained, lost),
                };
                Self::Incomparable {
                    witness,
                    converse: Box::new(converse),
                }
            }
            Compatible { reason } => Self::Compatible { reason },
            Dependent { reason } => Self::Dependent { reason },
            Incompatible { witness, reason } => {
                let allowed_by = match assertion {
                    Assertion::Precondition => Version::Old,
                    Assertion::Postcondition => Version::New,
                };
                Self::Incompatible {
                    witness: Witness::new(allowed_by, witness),
                    reason,
                }
            }
            Unknown { reason } => Self::Unknown { reason },
        }
    }
}

impl<'a> Witness<'a> {
    fn new(allowed_by: Version, behaviour: &'a Behaviour) -> Self {
        Self {
            allowed_by,
            before: State(&behaviour.before),
            outcome: behaviour.outcome.as_ref().map(State),
            excluded_by: behaviour.excluded_by.as_ref().map(Clause::from),
        }
    }
}

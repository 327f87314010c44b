//! The report of `check` and of `explain`.

use std::borrow::Cow;

use schemars::JsonSchema;
use serde::Serialize;

use super::SCHEMA;
use super::source::{Class, Clause, KINDS, Place, clauses};
use super::verdict::Verdicts;
use crate::gate::{Entry, Finding, Judged, Judgement};
use crate::project::Diagnostic;
use crate::queries;
use crate::report::tally::{Tally, by_class};
use crate::report::wording;

/// The report of `pindown check` and `pindown explain`.
#[derive(Serialize, JsonSchema)]
pub struct Check<'a> {
    #[schemars(extend("const" = SCHEMA))]
    schema: u32,
    solver: String,
    /// Every audited feature as seen in each class, inherited ones included.
    features: Vec<Feature<'a>>,
    classes: Vec<Audited<'a>>,
    /// Baseline entries that no longer apply.
    stale: &'a [Entry],
    diagnostics: &'a [Diagnostic],
    summary: Summary,
}

impl<'a> Check<'a> {
    pub fn new(judgement: &'a Judgement) -> Self {
        let audit = judgement.audit;
        let classes = by_class(judgement).into_iter();
        Self {
            schema: SCHEMA,
            solver: wording::solver(&audit.solver_version),
            features: judgement.features.iter().map(Feature::from).collect(),
            classes: classes
                .map(|class| Audited {
                    class: class.outline.into(),
                    summary: class.tally,
                })
                .collect(),
            stale: &judgement.stale,
            diagnostics: &audit.diagnostics,
            summary: Summary {
                classes: audit.classes.len(),
                all: Tally::of(&judgement.features),
                declared: Tally::declared(judgement),
            },
        }
    }
}

#[derive(Serialize, JsonSchema)]
struct Summary {
    classes: usize,
    #[serde(flatten)]
    all: Tally,
    /// The same counts, of the features that their own class declares or redeclares.
    declared: Tally,
}

#[derive(Serialize, JsonSchema)]
struct Audited<'a> {
    #[serde(flatten)]
    class: Class<'a>,
    summary: Tally,
}

#[derive(Serialize, JsonSchema)]
struct Feature<'a> {
    class: &'a str,
    feature: &'a str,
    #[schemars(extend("enum" = KINDS))]
    kind: &'static str,
    /// The class whose text last declares or redeclares the feature, at `file` and `line`.
    declared_in: &'a str,
    exported: bool,
    #[serde(flatten)]
    place: Place<'a>,
    /// The file of `class`, which tells apart classes of one name.
    class_file: Cow<'a, str>,
    #[serde(flatten)]
    verdicts: Verdicts<'a>,
    findings: &'a [Finding],
    #[serde(skip_serializing_if = "Option::is_none")]
    waiver: Option<Waiver<'a>>,
    warnings: &'a [String],
    /// Only from `explain`.
    #[serde(skip_serializing_if = "Option::is_none")]
    explanation: Option<Explanation<'a>>,
}

impl<'a> From<&'a Judged<'a>> for Feature<'a> {
    fn from(Judged { report, findings }: &'a Judged) -> Self {
        Self {
            class: &report.class,
            feature: &report.feature,
            kind: wording::kind(report.kind),
            declared_in: &report.declared_in,
            exported: report.exported,
            place: (&report.declaration.location).into(),
            class_file: report.class_file.to_string_lossy(),
            verdicts: (*report).into(),
            findings,
            waiver: report.waiver.as_ref().map(|waiver| Waiver {
                kind: wording::waiver(waiver.kind),
                class: &waiver.class,
                place: (&waiver.location).into(),
            }),
            warnings: &report.warnings,
            explanation: report.explanation.as_ref().map(Explanation::from),
        }
    }
}

/// The nearest `note incomplete:`. The status of a finding says whether it applies.
#[derive(Serialize, JsonSchema)]
struct Waiver<'a> {
    kind: &'static str,
    class: &'a str,
    #[serde(flatten)]
    place: Place<'a>,
}

/// The flattened contract and its frame.
#[derive(Serialize, JsonSchema)]
struct Explanation<'a> {
    model: &'a [String],
    inferred: bool,
    /// Alternatives joined by `or else`, each a list of clauses.
    preconditions: Vec<Vec<Clause<'a>>>,
    postconditions: Vec<Clause<'a>>,
    invariants: Vec<Clause<'a>>,
    released: Vec<Released<'a>>,
    kept: &'a [String],
    omitted: Vec<Omitted<'a>>,
}

#[derive(Serialize, JsonSchema)]
struct Released<'a> {
    path: &'a str,
    reason: &'a str,
}

#[derive(Serialize, JsonSchema)]
struct Omitted<'a> {
    clause: Clause<'a>,
    reason: &'a str,
}

impl<'a> From<&'a queries::Explanation> for Explanation<'a> {
    fn from(contract: &'a queries::Explanation) -> Self {
        Self {
            model: &contract.model,
            inferred: contract.model_is_inferred,
            preconditions: contract
                .preconditions
                .iter()
                .map(|alternative| clauses(alternative))
                .collect(),
            postconditions: clauses(&contract.postconditions),
            invariants: clauses(&contract.invariants),
            released: contract
                .released
                .iter()
                .map(|(path, reason)| Released { path, reason })
                .collect(),
            kept: &contract.kept,
            omitted: contract
                .omitted
                .iter()
                .map(|(clause, reason)| Omitted {
                    clause: clause.into(),
                    reason,
                })
                .collect(),
        }
    }
}

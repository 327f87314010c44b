//! The report of `pindown test`.

use schemars::JsonSchema;
use serde::Serialize;

use super::source::{Clause, Place, clauses};
use super::state::{State, Value};
use crate::interpreter::ViolationKind;
use crate::project::Diagnostic;
use crate::report::TestReport;
use crate::report::coverage::Coverage;
use crate::report::message::fault::culprit;
use crate::testing;

/// The report of `pindown test`.
#[derive(Serialize, JsonSchema)]
pub struct Test<'a> {
    #[schemars(extend("const" = super::SCHEMA))]
    schema: u32,
    faults: Vec<Fault<'a>>,
    features: Vec<Feature<'a>>,
    diagnostics: &'a [Diagnostic],
    summary: Coverage,
    /// With `--cross-check`.
    #[serde(skip_serializing_if = "Option::is_none")]
    compared: Option<Compared>,
}

#[derive(Serialize, JsonSchema)]
struct Compared {
    /// The calls that were held against a contract as the prover reads it.
    calls: usize,
    /// The pairs of calls from equal models.
    pairs: usize,
}

#[derive(Serialize, JsonSchema)]
struct Fault<'a> {
    /// The class under test.
    class: &'a str,
    /// The last call, by its name in that class.
    feature: &'a str,
    kind: ViolationKind,
    /// The tag of the clause, or the query that a frame holds still.
    tag: Option<&'a str>,
    /// Of the clause, or else of the call that fails.
    #[serde(flatten)]
    place: Place<'a>,
    /// `CLASS.feature`, of the body that is to blame.
    routine: String,
    locals: Vec<Local<'a>>,
    calls: &'a [String],
    before: State<'a>,
    after: State<'a>,
    clause: Option<Clause<'a>>,
    detail: Option<&'a str>,
    parts: Vec<Part<'a>>,
    /// The calls that were under way, innermost first.
    within: Vec<Clause<'a>>,
    /// Other classes whose tests show the same cause.
    also_in: Vec<&'a str>,
    baselined: bool,
}

#[derive(Serialize, JsonSchema)]
struct Local<'a> {
    name: &'a str,
    #[serde(rename = "type")]
    ty: &'a str,
}

/// A part of the broken clause.
#[derive(Serialize, JsonSchema)]
struct Part<'a> {
    text: &'a str,
    value: Value,
}

#[derive(Serialize, JsonSchema)]
struct Feature<'a> {
    class: &'a str,
    feature: &'a str,
    /// It is no attribute or constant.
    routine: bool,
    /// Those that met the precondition.
    calls: u64,
    /// Those of them that needed the machine or a missing class.
    not_run: u64,
    /// Those of them that reached a limit.
    over_limit: u64,
    /// Why no call ran to its end or to a fault.
    #[serde(skip_serializing_if = "Option::is_none")]
    untested: Option<&'a str>,
}

impl<'a> Fault<'a> {
    fn new(fault: &'a testing::Fault, baselined: bool) -> Self {
        let breach = &fault.breach;
        Self {
            class: &fault.class,
            feature: &fault.feature,
            kind: breach.kind,
            tag: breach.tag.as_deref(),
            place: (&breach.location).into(),
            routine: culprit(breach),
            locals: fault
                .locals
                .iter()
                .map(|(name, ty)| Local { name, ty })
                .collect(),
            calls: &fault.calls,
            before: State(&fault.before),
            after: State(&fault.after),
            clause: breach.clause.as_ref().map(Clause::from),
            detail: breach.detail.as_deref(),
            parts: breach
                .parts
                .iter()
                .map(|(text, value)| Part {
                    text,
                    value: value.into(),
                })
                .collect(),
            within: clauses(&breach.trace),
            also_in: fault.also_in.iter().map(String::as_str).collect(),
            baselined,
        }
    }
}

impl<'a> Test<'a> {
    pub fn new(report: &'a TestReport) -> Self {
        let findings = report.findings;
        let features = findings.classes.iter().flat_map(|class| {
            class.features.iter().map(|feature| Feature {
                class: &class.name,
                feature: &feature.name,
                routine: feature.is_routine,
                calls: feature.calls,
                not_run: feature.not_run,
                over_limit: feature.over_limit,
                untested: feature.untested.as_deref(),
            })
        });
        Self {
            schema: super::SCHEMA,
            faults: findings
                .faults
                .iter()
                .map(|fault| Fault::new(fault, report.baseline.accepts(fault)))
                .collect(),
            features: features.collect(),
            diagnostics: &findings.diagnostics,
            summary: Coverage::of(report),
            compared: report.agreement().map(|agreement| Compared {
                calls: agreement.calls,
                pairs: agreement.pairs,
            }),
        }
    }
}

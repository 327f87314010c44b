//! Turns audits and comparisons into text, JSON, SARIF and HTML.

mod common_causes;
mod coverage;
mod digest;
pub mod html;
pub mod json;
mod message;
mod notation;
pub mod patch;
mod printable;
pub mod reproduction;
pub mod sarif;
mod tally;
pub mod text;
mod wording;

use crate::gate::{FaultBaseline, Judgement};
use crate::testing::{Agreement, Fault, Findings};

/// What `check` reports.
pub struct CheckReport<'a> {
    pub judgement: &'a Judgement<'a>,
    pub baseline: Option<BaselineFile<'a>>,
    /// Whether the text shows every finding in full.
    pub shows_all: bool,
}

pub struct BaselineFile<'a> {
    pub path: &'a std::path::Path,
    /// The command line that brings it up to date.
    pub refresh: String,
}

/// What `test` reports.
pub struct TestReport<'a> {
    pub findings: &'a Findings,
    pub baseline: &'a FaultBaseline,
    pub seed: u64,
    pub is_cross_checked: bool,
}

impl TestReport<'_> {
    pub fn open_faults(&self) -> impl Iterator<Item = &Fault> {
        self.findings
            .faults
            .iter()
            .filter(|fault| !self.baseline.accepts(fault))
    }

    fn agreement(&self) -> Option<&Agreement> {
        self.is_cross_checked.then_some(&self.findings.agreement)
    }
}

/// A review, with where its inputs came from.
pub struct DiffReport<'a> {
    pub review: &'a crate::gate::Review<'a>,
    /// The revision that was asked for, and the merge base that took its place.
    pub merge_base: Option<(&'a str, &'a str)>,
    /// The file that lists the accepted breaks.
    pub settings: &'a std::path::Path,
}

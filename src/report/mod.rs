//! Turns audits and comparisons into text, JSON, SARIF and HTML.

pub mod html;
pub mod json;
mod message;
mod notation;
mod printable;
pub mod sarif;
mod tally;
pub mod text;
mod wording;

use crate::gate::Judgement;

/// What `check` reports.
pub struct CheckReport<'a> {
    pub judgement: &'a Judgement<'a>,
    pub baseline: Option<BaselineFile<'a>>,
}

pub struct BaselineFile<'a> {
    pub path: &'a std::path::Path,
    /// The command line that brings it up to date.
    pub refresh: String,
}

//! Decides what fails a run: findings, waivers, baselines and breaking changes.

mod acceptance;
mod baseline;
mod breaking;
mod classify;
mod faults;
mod finding;
mod judgement;
mod lineage;
mod namesakes;
mod review;

pub use acceptance::Acceptance;
pub use baseline::{Baseline, BaselineError, Entry};
pub use breaking::{ChangeRule, Policy};
pub use faults::FaultBaseline;
pub use finding::{Finding, Rule, Standing};
pub use judgement::{Judged, Judgement, Occurrence};
pub use namesakes::Namesakes;
pub use review::{Review, Reviewed};

use crate::project::{Diagnostic, Severity};

/// An error means that the job was not done in full, whatever else the run found.
pub fn is_error(diagnostic: &Diagnostic) -> bool {
    diagnostic.severity == Severity::Error
}

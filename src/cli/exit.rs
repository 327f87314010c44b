//! The exit codes, on which CI scripts depend.

use std::process::ExitCode;

use crate::gate::is_error;
use crate::project::Diagnostic;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    /// Everything was checked, and nothing is left that is not waived or in the baseline.
    Clean = 0,
    /// A finding, a stale baseline entry or a breaking change.
    Findings = 1,
    /// The job could not be done in full. clap gives the same code to bad usage.
    Error = 2,
}

impl Exit {
    pub fn of(diagnostics: &[Diagnostic], passes: bool) -> Self {
        if diagnostics.iter().any(is_error) {
            Self::Error
        } else if passes {
            Self::Clean
        } else {
            Self::Findings
        }
    }
}

impl From<Exit> for ExitCode {
    fn from(exit: Exit) -> Self {
        Self::from(exit as u8)
    }
}

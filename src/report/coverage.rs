//! How much of a library a test run has reached.

use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::Serialize;

use super::TestReport;
use crate::testing::TestedClass;

#[derive(Default, Serialize, JsonSchema)]
#[schemars(rename = "TestSummary")]
pub struct Coverage {
    pub seed: u64,
    /// The effective classes.
    pub classes: usize,
    /// Their exported routines and creation procedures, inherited ones included.
    pub routines: usize,
    /// Those of which some call met the precondition and ran to its end or to a fault.
    pub routines_tested: usize,
    /// The calls that met their precondition.
    pub calls: u64,
    /// Those that needed the machine or a missing class.
    pub calls_not_run: u64,
    /// Those that reached a limit on steps, depth or memory.
    pub calls_over_limit: u64,
    /// Those that are not in the baseline.
    pub faults: usize,
    pub baselined: usize,
}

impl Coverage {
    pub fn of(report: &TestReport) -> Coverage {
        let features = || {
            report
                .findings
                .classes
                .iter()
                .flat_map(|class| &class.features)
        };
        let routines = || features().filter(|feature| feature.is_routine);
        let faults = report.open_faults().count();
        Coverage {
            seed: report.seed,
            classes: report.findings.classes.len(),
            routines: routines().count(),
            routines_tested: routines()
                .filter(|feature| feature.untested.is_none())
                .count(),
            calls: features().map(|feature| feature.calls).sum(),
            calls_not_run: features().map(|feature| feature.not_run).sum(),
            calls_over_limit: features().map(|feature| feature.over_limit).sum(),
            faults,
            baselined: report.findings.faults.len() - faults,
        }
    }

    pub fn sentence(&self) -> String {
        let counted = super::wording::counted;
        let mut sentence = format!(
            "Tested {} of {} in {}, with {} and seed {}",
            self.routines_tested,
            counted(self.routines, "routine"),
            counted(self.classes, "class"),
            counted(self.calls as usize, "call"),
            self.seed
        );
        let unfinished = [
            (self.calls_not_run, "not run"),
            (self.calls_over_limit, "over a limit"),
        ];
        let unfinished: Vec<String> = unfinished
            .iter()
            .filter(|(count, _)| *count > 0)
            .map(|(count, how)| format!("{count} {how}"))
            .collect();
        if !unfinished.is_empty() {
            sentence += &format!(" ({})", unfinished.join(", "));
        }
        sentence + "."
    }

    pub fn verdict(&self) -> String {
        let baselined =
            (self.baselined > 0).then(|| format!(", and {} in the baseline", self.baselined));
        format!(
            "{}{}.",
            super::wording::counted(self.faults, "fault"),
            baselined.unwrap_or_default()
        )
    }
}

/// The routines that no call reached, under each reason.
pub fn untested(class: &TestedClass) -> IndexMap<&str, Vec<&str>> {
    let mut by_reason: IndexMap<&str, Vec<&str>> = IndexMap::new();
    for feature in class.features.iter().filter(|feature| feature.is_routine) {
        if let Some(reason) = &feature.untested {
            by_reason.entry(reason).or_default().push(&feature.name);
        }
    }
    by_reason
}

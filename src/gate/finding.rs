//! Which verdicts are findings, and which of those a waiver covers.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::contracts::WaiverKind;
use crate::queries::{Completeness, Culprit, Feasibility, FeatureReport, Soundness};

/// A kind of finding.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
pub enum Rule {
    Incomplete,
    Vacuous,
    Unsound,
    Infeasible,
    UndecidedCompleteness,
    UndecidedSoundness,
    NeedlessWaiver,
}

impl Rule {
    pub fn culprit(self, report: &FeatureReport) -> Option<&Culprit> {
        match self {
            Rule::Incomplete => report.culprits.of_incomplete.as_ref(),
            Rule::Unsound => report.culprits.of_unsound.as_ref(),
            Rule::Infeasible => report.culprits.of_infeasible.as_ref(),
            _ => None,
        }
    }

    pub const ALL: [Self; 7] = [
        Self::Incomplete,
        Self::Vacuous,
        Self::Unsound,
        Self::Infeasible,
        Self::UndecidedCompleteness,
        Self::UndecidedSoundness,
        Self::NeedlessWaiver,
    ];

    pub fn id(self) -> &'static str {
        match self {
            Self::Incomplete => "incomplete",
            Self::Vacuous => "vacuous",
            Self::Unsound => "unsound",
            Self::Infeasible => "infeasible",
            Self::UndecidedCompleteness => "undecided-completeness",
            Self::UndecidedSoundness => "undecided-soundness",
            Self::NeedlessWaiver => "needless-waiver",
        }
    }

    pub fn is_undecided(self) -> bool {
        matches!(self, Self::UndecidedCompleteness | Self::UndecidedSoundness)
    }

    /// The answers to the same question that are at least as bad, this one included.
    pub(super) fn or_worse(self) -> &'static [Self] {
        match self {
            Self::UndecidedCompleteness => {
                &[Self::UndecidedCompleteness, Self::Incomplete, Self::Vacuous]
            }
            Self::Incomplete => &[Self::Incomplete, Self::Vacuous],
            Self::Vacuous => &[Self::Vacuous],
            Self::UndecidedSoundness => &[Self::UndecidedSoundness, Self::Unsound],
            Self::Unsound => &[Self::Unsound],
            Self::Infeasible => &[Self::Infeasible],
            Self::NeedlessWaiver => &[Self::NeedlessWaiver],
        }
    }
}

/// Whether a finding fails the run. Only an open one does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Standing {
    Open,
    Waived,
    Baselined,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
pub struct Finding {
    pub rule: Rule,
    #[serde(rename = "status")]
    pub standing: Standing,
}

impl Finding {
    pub fn is_open(&self) -> bool {
        self.standing == Standing::Open
    }
}

/// The findings of one feature, before any baseline.
pub fn findings(report: &FeatureReport) -> Vec<Finding> {
    let needless_waiver = has_needless_waiver(report).then_some(Rule::NeedlessWaiver);
    adverse_verdicts(report)
        .into_iter()
        .chain(needless_waiver)
        .map(|rule| {
            let waived = rule == Rule::Incomplete && waiver_applies(report);
            let standing = if waived {
                Standing::Waived
            } else {
                Standing::Open
            };
            Finding { rule, standing }
        })
        .collect()
}

/// The rules that the verdicts break, whatever the waivers say.
pub fn adverse_verdicts(report: &FeatureReport) -> Vec<Rule> {
    let completeness = match report.completeness {
        Completeness::Complete { .. } => None,
        Completeness::Incomplete { .. } => Some(Rule::Incomplete),
        Completeness::Vacuous { .. } => Some(Rule::Vacuous),
        Completeness::Undecided(_) => Some(Rule::UndecidedCompleteness),
    };
    let soundness = match report.soundness {
        Soundness::Sound { .. } => None,
        Soundness::Unsound { .. } => Some(Rule::Unsound),
        Soundness::Undecided(_) => Some(Rule::UndecidedSoundness),
    };
    let feasibility = match report.feasibility {
        Feasibility::Infeasible { .. } => Some(Rule::Infeasible),
        Feasibility::Feasible { .. } | Feasibility::Unknown { .. } => None,
    };
    [completeness, soundness, feasibility]
        .into_iter()
        .flatten()
        .collect()
}

/// An `inheritance` waiver leaves the rest of the contract to heirs, so an effective heir owes it.
fn waiver_applies(report: &FeatureReport) -> bool {
    report.waiver.as_ref().is_some_and(|waiver| {
        waiver.kind != WaiverKind::Inheritance
            || report.class_is_deferred
            || waiver.class == report.class
    })
}

/// An heir that completes the contract cannot remove its parent's note, so only the parent answers.
fn has_needless_waiver(report: &FeatureReport) -> bool {
    matches!(report.completeness, Completeness::Complete { .. })
        && report
            .waiver
            .as_ref()
            .is_some_and(|waiver| waiver.class == report.class)
}

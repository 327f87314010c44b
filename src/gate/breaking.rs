//! The kinds of change between two versions, and which of them break clients.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::finding::{adverse_verdicts, findings};
use super::{Finding, Rule};
use crate::queries::{Change, Relation, Revision};

/// A kind of change.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
pub enum ChangeRule {
    StrongerPrecondition,
    IncomparablePrecondition,
    WeakerPrecondition,
    WeakerPostcondition,
    IncomparablePostcondition,
    StrongerPostcondition,
    NotCompared,
    RemovedFeature,
    AddedFeature,
    NewFinding,
    WorseVerdict,
    BetterVerdict,
}

impl ChangeRule {
    pub const ALL: [Self; 12] = [
        Self::StrongerPrecondition,
        Self::IncomparablePrecondition,
        Self::WeakerPrecondition,
        Self::WeakerPostcondition,
        Self::IncomparablePostcondition,
        Self::StrongerPostcondition,
        Self::NotCompared,
        Self::RemovedFeature,
        Self::AddedFeature,
        Self::NewFinding,
        Self::WorseVerdict,
        Self::BetterVerdict,
    ];

    pub fn id(self) -> &'static str {
        match self {
            Self::StrongerPrecondition => "stronger-precondition",
            Self::IncomparablePrecondition => "incomparable-precondition",
            Self::WeakerPrecondition => "weaker-precondition",
            Self::WeakerPostcondition => "weaker-postcondition",
            Self::IncomparablePostcondition => "incomparable-postcondition",
            Self::StrongerPostcondition => "stronger-postcondition",
            Self::NotCompared => "not-compared",
            Self::RemovedFeature => "removed-feature",
            Self::AddedFeature => "added-feature",
            Self::NewFinding => "new-finding",
            Self::WorseVerdict => "worse-verdict",
            Self::BetterVerdict => "better-verdict",
        }
    }

    fn breaks_by_default(self) -> bool {
        !matches!(
            self,
            Self::WeakerPrecondition
                | Self::StrongerPostcondition
                | Self::AddedFeature
                | Self::BetterVerdict
        )
    }
}

/// The `[breaking]` table of `pindown.toml`.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(transparent)]
pub struct Policy(BTreeMap<ChangeRule, bool>);

impl Policy {
    pub fn breaks(&self, rule: ChangeRule) -> bool {
        self.0
            .get(&rule)
            .copied()
            .unwrap_or_else(|| rule.breaks_by_default())
    }
}

/// The rules that a change meets. A rewording meets none.
pub fn classify(change: &Change) -> Vec<ChangeRule> {
    let has_regressions = !regressions(change).is_empty();
    let rules = match change {
        Change::Removed(_) => vec![Some(ChangeRule::RemovedFeature)],
        Change::Added(_) => {
            vec![
                Some(ChangeRule::AddedFeature),
                has_regressions.then_some(ChangeRule::NewFinding),
            ]
        }
        Change::Kept(revision) => {
            let is_unknown = |relation| matches!(relation, &Relation::Unknown { .. });
            vec![
                precondition_rule(&revision.pre),
                postcondition_rule(&revision.post),
                (is_unknown(&revision.pre) || is_unknown(&revision.post))
                    .then_some(ChangeRule::NotCompared),
                has_regressions.then_some(ChangeRule::WorseVerdict),
                has_improved(revision).then_some(ChangeRule::BetterVerdict),
            ]
        }
    };
    rules.into_iter().flatten().collect()
}

/// The unwaived findings that a change brings.
pub fn regressions(change: &Change) -> Vec<Rule> {
    let open = |report| {
        findings(report)
            .into_iter()
            .filter(Finding::is_open)
            .map(|finding| finding.rule)
    };
    match change {
        Change::Removed(_) => Vec::new(),
        Change::Added(report) => open(report).collect(),
        Change::Kept(revision) => {
            let before = adverse_verdicts(&revision.old);
            open(&revision.new)
                .filter(|&rule| rule != Rule::NeedlessWaiver && !is_matched(rule, &before))
                .collect()
        }
    }
}

fn has_improved(revision: &Revision) -> bool {
    let after = adverse_verdicts(&revision.new);
    adverse_verdicts(&revision.old)
        .into_iter()
        .any(|rule| !is_matched(rule, &after))
}

fn is_matched(rule: Rule, others: &[Rule]) -> bool {
    rule.or_worse().iter().any(|as_bad| others.contains(as_bad))
}

fn precondition_rule(relation: &Relation) -> Option<ChangeRule> {
    match relation {
        Relation::Weakened { .. } => Some(ChangeRule::WeakerPrecondition),
        Relation::Strengthened { .. } => Some(ChangeRule::StrongerPrecondition),
        Relation::Incomparable { .. } => Some(ChangeRule::IncomparablePrecondition),
        Relation::Equivalent | Relation::Unknown { .. } => None,
    }
}

fn postcondition_rule(relation: &Relation) -> Option<ChangeRule> {
    match relation {
        Relation::Weakened { .. } => Some(ChangeRule::WeakerPostcondition),
        Relation::Strengthened { .. } => Some(ChangeRule::StrongerPostcondition),
        Relation::Incomparable { .. } => Some(ChangeRule::IncomparablePostcondition),
        Relation::Equivalent | Relation::Unknown { .. } => None,
    }
}

#[cfg(test)]
mod tests {
    use super::ChangeRule;

    #[test]
    fn the_configuration_spells_rules_as_reports_do() {
        for rule in ChangeRule::ALL {
            assert_eq!(serde_json::to_value(rule).unwrap(), rule.id());
        }
    }
}

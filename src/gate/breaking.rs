//! The kinds of change between two versions, and which of them break clients.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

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
    WiderFrame,
    CompatiblePrecondition,
    CompatiblePostcondition,
    WeakerInvariant,
    IncomparableInvariant,
    StrongerInvariant,
    CompatibleInvariant,
    NarrowerArgument,
    WiderArgument,
    WiderResult,
    NarrowerResult,
    ChangedSignature,
    RemovedClass,
    RemovedCreator,
    NarrowerExport,
    RemovedParent,
    ChangedGenerics,
    StrongerConstraint,
    RemovedAlias,
    RemovedAssigner,
    RemovedConversion,
    MadeDeferred,
    MadeFrozen,
    ChangedExpansion,
    NeedsObject,
    DependentPrecondition,
    DependentPostcondition,
}

impl ChangeRule {
    pub const ALL: [Self; 39] = [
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
        Self::WiderFrame,
        Self::CompatiblePrecondition,
        Self::CompatiblePostcondition,
        Self::WeakerInvariant,
        Self::IncomparableInvariant,
        Self::StrongerInvariant,
        Self::CompatibleInvariant,
        Self::NarrowerArgument,
        Self::WiderArgument,
        Self::WiderResult,
        Self::NarrowerResult,
        Self::ChangedSignature,
        Self::RemovedClass,
        Self::RemovedCreator,
        Self::NarrowerExport,
        Self::RemovedParent,
        Self::ChangedGenerics,
        Self::StrongerConstraint,
        Self::RemovedAlias,
        Self::RemovedAssigner,
        Self::RemovedConversion,
        Self::MadeDeferred,
        Self::MadeFrozen,
        Self::ChangedExpansion,
        Self::NeedsObject,
        Self::DependentPrecondition,
        Self::DependentPostcondition,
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
            Self::WiderFrame => "wider-frame",
            Self::CompatiblePrecondition => "compatible-precondition",
            Self::CompatiblePostcondition => "compatible-postcondition",
            Self::WeakerInvariant => "weaker-invariant",
            Self::IncomparableInvariant => "incomparable-invariant",
            Self::StrongerInvariant => "stronger-invariant",
            Self::CompatibleInvariant => "compatible-invariant",
            Self::NarrowerArgument => "narrower-argument",
            Self::WiderArgument => "wider-argument",
            Self::WiderResult => "wider-result",
            Self::NarrowerResult => "narrower-result",
            Self::ChangedSignature => "changed-signature",
            Self::RemovedClass => "removed-class",
            Self::RemovedCreator => "removed-creator",
            Self::NarrowerExport => "narrower-export",
            Self::RemovedParent => "removed-parent",
            Self::ChangedGenerics => "changed-generics",
            Self::StrongerConstraint => "stronger-constraint",
            Self::RemovedAlias => "removed-alias",
            Self::RemovedAssigner => "removed-assigner",
            Self::RemovedConversion => "removed-conversion",
            Self::MadeDeferred => "made-deferred",
            Self::MadeFrozen => "made-frozen",
            Self::ChangedExpansion => "changed-expansion",
            Self::NeedsObject => "needs-object",
            Self::DependentPrecondition => "dependent-precondition",
            Self::DependentPostcondition => "dependent-postcondition",
        }
    }

    fn breaks_by_default(self) -> bool {
        !matches!(
            self,
            Self::WeakerPrecondition
                | Self::StrongerPostcondition
                | Self::AddedFeature
                | Self::BetterVerdict
                | Self::CompatiblePrecondition
                | Self::CompatiblePostcondition
                | Self::StrongerInvariant
                | Self::CompatibleInvariant
                | Self::WiderArgument
                | Self::NarrowerResult
                | Self::DependentPrecondition
                | Self::DependentPostcondition
        )
    }
}

/// The `[breaking]` table of `pindown.toml`.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(transparent)]
pub struct Policy(BTreeMap<ChangeRule, bool>);

impl Policy {
    pub fn breaks(&self, rule: ChangeRule) -> bool {
        // A change that may be a forbidden one is forbidden too.
        let possibly = match rule {
            ChangeRule::CompatiblePrecondition | ChangeRule::DependentPrecondition => {
                ChangeRule::WeakerPrecondition
            }
            ChangeRule::CompatiblePostcondition | ChangeRule::DependentPostcondition => {
                ChangeRule::StrongerPostcondition
            }
            ChangeRule::CompatibleInvariant => ChangeRule::StrongerInvariant,
            _ => rule,
        };
        self.0
            .get(&rule)
            .or(self.0.get(&possibly))
            .copied()
            .unwrap_or_else(|| rule.breaks_by_default())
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

//! Which rules a change meets.

use super::finding::{adverse_verdicts, findings};
use super::{ChangeRule, Finding, Rule};
use crate::queries::{Alteration, Change, Relation, Revision};

/// The rules that a change meets. A rewording meets none.
pub fn classify(change: &Change) -> Vec<ChangeRule> {
    let has_regressions = !regressions(change).is_empty();
    let rules = match change {
        Change::Removed(_) => vec![Some(ChangeRule::RemovedFeature)],
        Change::Redeclared(change) => {
            let mut rules: Vec<_> = (change.differences.iter())
                .map(|it| Some(alteration_rule(it.kind)))
                .collect();
            rules.sort();
            rules.dedup();
            rules.push(invariant_rule(&change.invariant));
            rules
        }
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
                (!revision.wider_frame.is_empty()).then_some(ChangeRule::WiderFrame),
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
        Change::Removed(_) | Change::Redeclared(_) => Vec::new(),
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
        Relation::Strengthened { .. } | Relation::Incompatible { .. } => {
            Some(ChangeRule::StrongerPrecondition)
        }
        Relation::Compatible { .. } => Some(ChangeRule::CompatiblePrecondition),
        Relation::Dependent { .. } => Some(ChangeRule::DependentPrecondition),
        Relation::Incomparable { .. } => Some(ChangeRule::IncomparablePrecondition),
        Relation::Equivalent | Relation::Unknown { .. } => None,
    }
}

fn postcondition_rule(relation: &Relation) -> Option<ChangeRule> {
    match relation {
        Relation::Weakened { .. } | Relation::Incompatible { .. } => {
            Some(ChangeRule::WeakerPostcondition)
        }
        Relation::Compatible { .. } => Some(ChangeRule::CompatiblePostcondition),
        Relation::Dependent { .. } => Some(ChangeRule::DependentPostcondition),
        Relation::Strengthened { .. } => Some(ChangeRule::StrongerPostcondition),
        Relation::Incomparable { .. } => Some(ChangeRule::IncomparablePostcondition),
        Relation::Equivalent | Relation::Unknown { .. } => None,
    }
}

fn invariant_rule(relation: &Relation) -> Option<ChangeRule> {
    match relation {
        Relation::Weakened { .. } | Relation::Incompatible { .. } => {
            Some(ChangeRule::WeakerInvariant)
        }
        Relation::Compatible { .. } => Some(ChangeRule::CompatibleInvariant),
        Relation::Strengthened { .. } => Some(ChangeRule::StrongerInvariant),
        Relation::Incomparable { .. } => Some(ChangeRule::IncomparableInvariant),
        Relation::Dependent { .. } | Relation::Unknown { .. } => Some(ChangeRule::NotCompared),
        Relation::Equivalent => None,
    }
}

fn alteration_rule(kind: Alteration) -> ChangeRule {
    match kind {
        Alteration::NarrowerArgument => ChangeRule::NarrowerArgument,
        Alteration::WiderArgument => ChangeRule::WiderArgument,
        Alteration::WiderResult => ChangeRule::WiderResult,
        Alteration::NarrowerResult => ChangeRule::NarrowerResult,
        Alteration::ChangedSignature => ChangeRule::ChangedSignature,
        Alteration::RemovedClass => ChangeRule::RemovedClass,
        Alteration::RemovedCreator => ChangeRule::RemovedCreator,
        Alteration::NarrowerExport => ChangeRule::NarrowerExport,
        Alteration::RemovedParent => ChangeRule::RemovedParent,
        Alteration::ChangedGenerics => ChangeRule::ChangedGenerics,
        Alteration::StrongerConstraint => ChangeRule::StrongerConstraint,
        Alteration::RemovedAlias => ChangeRule::RemovedAlias,
        Alteration::RemovedAssigner => ChangeRule::RemovedAssigner,
        Alteration::RemovedConversion => ChangeRule::RemovedConversion,
        Alteration::MadeDeferred => ChangeRule::MadeDeferred,
        Alteration::MadeFrozen => ChangeRule::MadeFrozen,
        Alteration::ChangedExpansion => ChangeRule::ChangedExpansion,
        Alteration::NeedsObject => ChangeRule::NeedsObject,
    }
}

//! A comparison of two versions, held against the policy on breaking changes.

use super::breaking::{classify, regressions};
use super::lineage::{families, inherited_from};
use super::{ChangeRule, Namesakes, Policy, Rule};
use crate::queries::{Behaviour, Change, Comparison, Excerpt, FeatureReport, Relation};

pub struct Review<'a> {
    pub comparison: &'a Comparison,
    pub policy: &'a Policy,
    pub changes: Vec<Reviewed<'a>>,
    pub namesakes: Namesakes<'a>,
}

/// A change of meaning or of verdict, with the heirs that it reaches unchanged.
pub struct Reviewed<'a> {
    pub change: &'a Change,
    pub rules: Vec<ChangeRule>,
    /// The findings behind `WorseVerdict` or `NewFinding`.
    pub regressions: Vec<Rule>,
    pub is_breaking: bool,
    pub heirs: Vec<&'a FeatureReport>,
}

impl<'a> Review<'a> {
    pub fn new(comparison: &'a Comparison, policy: &'a Policy) -> Self {
        let (changes, rules): (Vec<&Change>, Vec<Vec<ChangeRule>>) = comparison
            .changes
            .iter()
            .map(|change| (change, classify(change)))
            .filter(|(_, rules)| !rules.is_empty())
            .unzip();
        let reports: Vec<_> = changes.iter().map(|change| latest(change)).collect();
        let source = |heir: usize| {
            inherited_from(reports[heir]).or_else(|| {
                let clause = *inherited_causes(changes[heir]).first()?;
                Some((clause.class.as_str(), reports[heir].feature.as_str()))
            })
        };
        let repeats = |heir: usize, parent: usize| {
            rules[heir] == rules[parent]
                && regressions(changes[heir]) == regressions(changes[parent])
                && (reports[heir].declaration.location == reports[parent].declaration.location
                    || inherited_causes(changes[heir]) == causes(changes[parent]))
        };
        let changes = families(&reports, source, repeats)
            .into_iter()
            .map(|family| Reviewed {
                change: changes[family.ancestor],
                rules: rules[family.ancestor].clone(),
                regressions: regressions(changes[family.ancestor]),
                is_breaking: rules[family.ancestor]
                    .iter()
                    .any(|&rule| policy.breaks(rule)),
                heirs: family.heirs.iter().map(|&heir| reports[heir]).collect(),
            })
            .collect();
        let still_there = comparison
            .changes
            .iter()
            .filter(|change| !matches!(change, Change::Removed(_)));
        let classes = still_there
            .map(latest)
            .map(|report| (report.class.as_str(), report.class_file.as_path()));
        Self {
            comparison,
            policy,
            changes,
            namesakes: Namesakes::new(classes),
        }
    }

    pub fn breaking_count(&self) -> usize {
        self.changes
            .iter()
            .filter(|change| change.is_breaking)
            .count()
    }
}

/// The feature as the newest version that has it declares it.
pub fn latest(change: &Change) -> &FeatureReport {
    match change {
        Change::Added(report) | Change::Removed(report) => report,
        Change::Kept(revision) => &revision.new,
    }
}

/// The clauses that tell the two versions apart.
fn causes(change: &Change) -> Vec<&Excerpt> {
    let Change::Kept(revision) = change else {
        return Vec::new();
    };
    [&revision.pre, &revision.post]
        .into_iter()
        .flat_map(behaviours)
        .filter_map(|behaviour| behaviour.excluded_by.as_ref())
        .collect()
}

/// The same, for a redeclaration whose own text did not change: the change is then a parent's.
fn inherited_causes(change: &Change) -> Vec<&Excerpt> {
    match change {
        Change::Kept(revision) if own_clauses(&revision.old) == own_clauses(&revision.new) => {
            causes(change)
        }
        _ => Vec::new(),
    }
}

fn own_clauses(report: &FeatureReport) -> Vec<&str> {
    let contract = report.explanation.iter();
    let clauses = contract.flat_map(|it| {
        it.preconditions
            .iter()
            .flatten()
            .chain(&it.postconditions)
            .chain(&it.invariants)
    });
    clauses
        .filter(|clause| clause.class == report.class)
        .map(|clause| clause.text.as_str())
        .collect()
}

fn behaviours(relation: &Relation) -> Vec<&Behaviour> {
    match relation {
        Relation::Weakened { gained } => vec![gained],
        Relation::Strengthened { lost } => vec![lost],
        Relation::Incomparable { gained, lost } => vec![gained, lost],
        Relation::Equivalent | Relation::Unknown { .. } => Vec::new(),
    }
}

//! A comparison of two versions, held against the policy on breaking changes.

use super::classify::{classify, regressions};
use super::lineage::{families, inherited_from};
use super::{Acceptance, ChangeRule, Namesakes, Policy, Rule};
use crate::queries::{Change, Comparison, Difference, Excerpt, FeatureReport, Options, Relation};

pub struct Review<'a> {
    pub comparison: &'a Comparison,
    pub policy: &'a Policy,
    pub changes: Vec<Reviewed<'a>>,
    pub namesakes: Namesakes<'a>,
    /// The accepted breaks that this comparison does not have.
    pub stale: Vec<&'a Acceptance>,
}

/// A change of meaning or of verdict, with the heirs that it reaches unchanged.
pub struct Reviewed<'a> {
    pub change: &'a Change,
    pub rules: Vec<ChangeRule>,
    /// The findings behind `WorseVerdict` or `NewFinding`.
    pub regressions: Vec<Rule>,
    pub is_breaking: bool,
    pub accepted: Vec<&'a Acceptance>,
    pub heirs: Vec<&'a FeatureReport>,
}

impl<'a> Review<'a> {
    pub fn new(
        comparison: &'a Comparison,
        policy: &'a Policy,
        acceptances: &'a [Acceptance],
        options: &Options,
    ) -> Self {
        let (changes, rules): (Vec<&Change>, Vec<Vec<ChangeRule>>) = comparison
            .changes
            .iter()
            .map(|change| (change, classify(change)))
            .filter(|(_, rules)| !rules.is_empty())
            .unzip();
        let reports: Vec<_> = changes.iter().map(|change| change.latest()).collect();
        let source = |heir: usize| {
            inherited_from(reports[heir]).or_else(|| {
                let clause = *inherited_causes(changes[heir]).first()?;
                Some((clause.class.as_str(), reports[heir].feature.as_str()))
            })
        };
        let repeats = |heir: usize, parent: usize| {
            rules[heir] == rules[parent]
                && regressions(changes[heir]) == regressions(changes[parent])
                && match (changes[heir], changes[parent]) {
                    (own @ Change::Redeclared(_), other) => {
                        differences(own) == differences(other) && causes(own) == causes(other)
                    }
                    (own, other) => {
                        reports[heir].declaration.location == reports[parent].declaration.location
                            || inherited_causes(own) == causes(other)
                    }
                }
        };
        let changes: Vec<Reviewed> = families(&reports, source, repeats)
            .into_iter()
            .map(|family| {
                let (change, rules) = (changes[family.ancestor], rules[family.ancestor].clone());
                let breaking = rules.iter().filter(|&&rule| policy.breaks(rule));
                let acceptance = |&rule: &ChangeRule| {
                    acceptances
                        .iter()
                        .find(|it| it.covers(change.latest(), rule))
                };
                let accepted: Vec<_> = breaking.map(acceptance).collect();
                Reviewed {
                    change,
                    rules,
                    regressions: regressions(change),
                    is_breaking: accepted.iter().any(Option::is_none),
                    accepted: accepted.into_iter().flatten().collect(),
                    heirs: family.heirs.iter().map(|&heir| reports[heir]).collect(),
                }
            })
            .collect();
        let applies = |entry: &Acceptance| {
            let mut met = reports.iter().zip(&rules);
            met.any(|(report, rules)| rules.iter().any(|rule| entry.covers(report, *rule)))
        };
        // After an error, the change may only have gone unseen.
        let is_whole = !comparison.diagnostics.iter().any(super::is_error);
        let is_stale =
            |entry: &&Acceptance| is_whole && entry.is_in_sight(options) && !applies(entry);
        let still_there = comparison
            .changes
            .iter()
            .filter(|change| !matches!(change, Change::Removed(_)));
        let classes = still_there
            .map(Change::latest)
            .map(|report| (report.class.as_str(), report.class_file.as_path()));
        Self {
            comparison,
            policy,
            changes,
            namesakes: Namesakes::new(classes),
            stale: acceptances.iter().filter(is_stale).collect(),
        }
    }

    pub fn passes(&self) -> bool {
        self.breaking_count() == 0 && self.stale.is_empty()
    }

    pub fn breaking_count(&self) -> usize {
        self.changes
            .iter()
            .filter(|change| change.is_breaking)
            .count()
    }
}

fn differences(change: &Change) -> &[Difference] {
    match change {
        Change::Redeclared(change) => &change.differences,
        _ => &[],
    }
}

/// The clauses that tell the two versions apart.
fn causes(change: &Change) -> Vec<&Excerpt> {
    let relations = match change {
        Change::Kept(revision) => vec![&revision.pre, &revision.post],
        Change::Redeclared(change) => vec![&change.invariant],
        Change::Added(_) | Change::Removed(_) => Vec::new(),
    };
    let behaviours = relations.into_iter().flat_map(Relation::behaviours);
    behaviours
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

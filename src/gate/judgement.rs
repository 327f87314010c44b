//! An audit held against its waivers and a baseline.

use std::collections::BTreeSet;
use std::mem::discriminant;

use super::finding::findings;
use super::lineage::{families, inherited_from};
use super::{Baseline, Entry, Finding, Namesakes, Rule, Standing, is_error};
use crate::classes::{accepts_class, accepts_feature};
use crate::queries::{Audit, Completeness, Feasibility, FeatureReport, Options, Soundness};

pub struct Judgement<'a> {
    pub audit: &'a Audit,
    pub features: Vec<Judged<'a>>,
    /// Baseline entries that no longer apply.
    pub stale: Vec<Entry>,
    pub namesakes: Namesakes<'a>,
    /// Baseline entries about which this run knows nothing.
    out_of_sight: Vec<Entry>,
}

pub struct Judged<'a> {
    pub report: &'a FeatureReport,
    pub findings: Vec<Finding>,
}

/// A finding, with the heirs that inherit it unchanged.
pub struct Occurrence<'a> {
    pub report: &'a FeatureReport,
    pub finding: Finding,
    pub heirs: Vec<&'a FeatureReport>,
}

impl<'a> Judgement<'a> {
    pub fn new(audit: &'a Audit, options: &Options, baseline: &Baseline) -> Self {
        let classes = audit
            .classes
            .iter()
            .map(|class| (class.name.as_str(), class.location.file.as_path()));
        let namesakes = Namesakes::new(classes);
        let mut unused = baseline.entries.clone();
        let features = audit
            .features
            .iter()
            .map(|report| {
                let mut findings = findings(report);
                for finding in findings.iter_mut().filter(|finding| finding.is_open()) {
                    if unused.remove(&entry(&namesakes, report, finding.rule)) {
                        finding.standing = Standing::Baselined;
                    }
                }
                Judged { report, findings }
            })
            .collect();
        let in_sight = sight(audit, options);
        let (stale, out_of_sight) = unused.into_iter().partition(in_sight);
        Self {
            audit,
            features,
            stale,
            namesakes,
            out_of_sight,
        }
    }

    pub fn passes(&self) -> bool {
        self.stale.is_empty() && self.count(Standing::Open) == 0
    }

    pub fn count(&self, standing: Standing) -> usize {
        let findings = self.features.iter().flat_map(|judged| &judged.findings);
        findings
            .filter(|finding| finding.standing == standing)
            .count()
    }

    /// The baseline under which this audit passes.
    pub fn refreshed_baseline(&self) -> Baseline {
        let current = self.features.iter().flat_map(|judged| {
            let unwaived = judged
                .findings
                .iter()
                .filter(|finding| finding.standing != Standing::Waived);
            unwaived.map(|finding| entry(&self.namesakes, judged.report, finding.rule))
        });
        Baseline {
            entries: current.chain(self.out_of_sight.iter().cloned()).collect(),
        }
    }

    /// Every finding once, by class and feature.
    pub fn occurrences(&self) -> Vec<Occurrence<'a>> {
        let (reports, findings): (Vec<&FeatureReport>, Vec<Finding>) = self
            .features
            .iter()
            .flat_map(|judged| {
                judged
                    .findings
                    .iter()
                    .map(|&finding| (judged.report, finding))
            })
            .unzip();
        let repeats = |heir: usize, parent: usize| {
            findings[heir] == findings[parent]
                && same_contract(reports[heir], reports[parent])
                && same_cause(findings[heir].rule, reports[heir], reports[parent])
        };
        families(&reports, |heir| contract_source(reports[heir]), repeats)
            .into_iter()
            .map(|family| Occurrence {
                report: reports[family.ancestor],
                finding: findings[family.ancestor],
                heirs: family.heirs.iter().map(|&heir| reports[heir]).collect(),
            })
            .collect()
    }
}

fn entry(namesakes: &Namesakes, report: &FeatureReport, rule: Rule) -> Entry {
    Entry {
        class: report.class.clone(),
        file: namesakes.file(report).map(str::to_owned),
        feature: report.feature.clone(),
        rule,
    }
}

/// Whether the audit would have found an entry's finding, were it still there. After an error, a
/// feature that is missing may merely be in the text that could not be read.
fn sight(audit: &Audit, options: &Options) -> impl Fn(&Entry) -> bool {
    let is_whole = !audit.diagnostics.iter().any(is_error);
    let audited: BTreeSet<(&str, &str)> = audit
        .features
        .iter()
        .map(|report| (report.class.as_str(), report.feature.as_str()))
        .collect();
    move |entry| {
        accepts_class(&options.classes, &entry.class)
            && accepts_feature(&options.features, &entry.class, &entry.feature)
            && (is_whole || audited.contains(&(entry.class.as_str(), entry.feature.as_str())))
    }
}

/// An heir that redeclares a feature only to implement it has its contract from an ancestor too.
fn contract_source(report: &FeatureReport) -> Option<(&str, &str)> {
    inherited_from(report).or_else(|| {
        let nearest = report.explanation.as_ref()?.postconditions.last()?;
        Some((nearest.class.as_str(), report.feature.as_str()))
    })
}

fn same_contract(heir: &FeatureReport, parent: &FeatureReport) -> bool {
    let mut contracts = heir.explanation.iter().zip(&parent.explanation);
    heir.declaration.location == parent.declaration.location
        || contracts.any(|(a, b)| {
            a.preconditions == b.preconditions && a.postconditions == b.postconditions
        })
}

/// Witnesses are left aside, since an heir's has more state to show for the same mistake.
fn same_cause(rule: Rule, heir: &FeatureReport, parent: &FeatureReport) -> bool {
    use Completeness::{Incomplete, Undecided, Vacuous};
    match rule {
        Rule::Incomplete | Rule::Vacuous | Rule::UndecidedCompleteness | Rule::NeedlessWaiver => {
            match (&heir.completeness, &parent.completeness) {
                (Incomplete { cause: a, .. }, Incomplete { cause: b, .. }) => {
                    let own_fix = heir.completeness.confirmed_suggestion();
                    a == b
                        && (own_fix.is_none()
                            || own_fix == parent.completeness.confirmed_suggestion())
                }
                (Vacuous { conflict: a }, Vacuous { conflict: b }) => a == b,
                (Undecided(a), Undecided(b)) => a.reason() == b.reason(),
                _ => false,
            }
        }
        Rule::Unsound | Rule::UndecidedSoundness => match (&heir.soundness, &parent.soundness) {
            (Soundness::Unsound { witness: a, .. }, Soundness::Unsound { witness: b, .. }) => {
                a.clause == b.clause
            }
            (Soundness::Undecided(a), Soundness::Undecided(b)) => a.reason() == b.reason(),
            _ => false,
        },
        Rule::Infeasible => match (&heir.feasibility, &parent.feasibility) {
            (
                Feasibility::Infeasible { obstacle: a, .. },
                Feasibility::Infeasible { obstacle: b, .. },
            ) => discriminant(a) == discriminant(b),
            _ => false,
        },
    }
}

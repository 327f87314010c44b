//! Folds what heirs inherit unchanged into the ancestor where it starts.

use std::collections::BTreeMap;

use crate::queries::FeatureReport;

/// Indices of the ancestor, and of the heirs that merely repeat it.
pub struct Family {
    pub ancestor: usize,
    pub heirs: Vec<usize>,
}

/// Groups `reports` in their own order. `source` gives the class and feature from which a report
/// may have its trait, and `repeats (heir, parent)` says whether it does.
pub fn families<'a>(
    reports: &[&'a FeatureReport],
    source: impl Fn(usize) -> Option<(&'a str, &'a str)>,
    repeats: impl Fn(usize, usize) -> bool,
) -> Vec<Family> {
    let mut by_name: BTreeMap<(&str, &str), Vec<usize>> = BTreeMap::new();
    for (index, report) in reports.iter().enumerate() {
        by_name
            .entry((&report.class, &report.feature))
            .or_default()
            .push(index);
    }
    let parent = |heir: usize| {
        let candidates = by_name.get(&source(heir)?)?;
        candidates
            .iter()
            .copied()
            .find(|&parent| parent != heir && repeats(heir, parent))
    };

    let mut members: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    for index in 0..reports.len() {
        // Namesakes could form a cycle, whose members then stand alone.
        let ancestor = std::iter::successors(Some(index), |&heir| parent(heir))
            .take(reports.len())
            .last()
            .filter(|&last| parent(last).is_none())
            .unwrap_or(index);
        members
            .entry(ancestor)
            .or_default()
            .extend((ancestor != index).then_some(index));
    }
    members
        .into_iter()
        .map(|(ancestor, heirs)| Family { ancestor, heirs })
        .collect()
}

pub fn inherited_from(report: &FeatureReport) -> Option<(&str, &str)> {
    report
        .inherited_from
        .as_ref()
        .map(|(class, feature)| (class.as_str(), feature.as_str()))
}

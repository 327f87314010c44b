//! Pairs the features of two versions of a library, and compares each pair.

use std::collections::{BTreeMap, BTreeSet};

use super::audit::{Progress, in_parallel, merged, selected};
use super::check::{isolated, undecided_report};
use super::prover::Prover;
use super::refinement::Refinement;
use super::{Change, Comparison, Options, Relation, Revision};
use crate::contracts::FeatureInClass;
use crate::encode::solver_version;
use crate::project::Diagnostic;
use crate::typed::Program;

type Pair<'l> = [Option<FeatureInClass<'l>>; 2];

pub fn compare(old: &Program, new: &Program, options: &Options, progress: Progress) -> Comparison {
    // Classes of one name are paired in the order of their paths.
    let mut classes: BTreeMap<(String, usize), BTreeMap<&str, Pair>> = BTreeMap::new();
    for (side, version) in [selected(old, options), selected(new, options)]
        .into_iter()
        .enumerate()
    {
        let mut namesakes: BTreeMap<String, usize> = BTreeMap::new();
        for (class, subjects) in version {
            let count = namesakes
                .entry(class.name.clone())
                .and_modify(|count| *count += 1)
                .or_default();
            let features = classes.entry((class.name, *count)).or_default();
            subjects.into_iter().for_each(|subject| {
                features.entry(subject.name()).or_default()[side] = Some(subject)
            });
        }
    }
    let names: BTreeSet<&str> = classes.values().flat_map(BTreeMap::keys).copied().collect();
    let groups: Vec<Vec<Pair>> = classes
        .into_values()
        .map(|features| features.into_values().collect())
        .collect();
    let options = Options {
        suggest: false,
        ..options.clone()
    };
    let weight = |pair: &Pair| {
        pair.iter()
            .flatten()
            .map(|subject| subject.invariant_count())
            .sum()
    };
    let finished = in_parallel(
        &groups,
        weight,
        &options,
        progress,
        |prover, pair, diagnostics| prover.change(*pair, diagnostics),
    );
    Comparison {
        features_compared: finished.results.len(),
        feature_names: names.into_iter().map(str::to_owned).collect(),
        changes: finished.results.into_iter().flatten().collect(),
        diagnostics: merged([
            old.library.diagnostics(),
            new.library.diagnostics(),
            finished.diagnostics,
        ]),
        solver_version: solver_version(),
    }
}

impl Prover<'_> {
    fn change(&self, [old, new]: Pair, diagnostics: &mut Vec<Diagnostic>) -> Option<Change> {
        let either = new.or(old)?;
        let stem = |side: &str| {
            self.dump.borrow_mut().stem =
                format!("{}.{}.{side}", either.class_name(), either.name())
        };
        let check = |subject, side, diagnostics: &mut Vec<Diagnostic>| {
            stem(side);
            self.check(subject, diagnostics)
        };
        let (old, new) = match (old, new) {
            (Some(old), Some(new)) => (old, new),
            (None, _) => return Some(Change::Added(Box::new(check(either, "new", diagnostics)))),
            (_, None) => {
                let unchecked = undecided_report(either, "the feature was removed".to_owned());
                return Some(Change::Removed(Box::new(unchecked)));
            }
        };
        stem("change");
        let unknown = |reason: String| {
            Some(Refinement {
                pre: Relation::Unknown {
                    reason: reason.clone(),
                },
                post: Relation::Unknown { reason },
            })
        };
        let refinement = isolated(|| self.refinement(old, new));
        self.report_faults(new, refinement.as_ref().err(), diagnostics);
        let refinement = refinement.unwrap_or_else(unknown);
        let waiver = |subject: FeatureInClass| {
            subject
                .waiver()
                .map(|waiver| waiver.map(|waiver| waiver.kind))
                .ok()
        };
        let same = Refinement {
            pre: Relation::Equivalent,
            post: Relation::Equivalent,
        };
        let has_same_standing =
            waiver(old) == waiver(new) && old.class_is_deferred() == new.class_is_deferred();
        let Refinement { pre, post } = refinement.or((!has_same_standing).then_some(same))?;
        let sorted = |subject: FeatureInClass| subject.model().into_iter().collect::<BTreeSet<_>>();
        let model_change = (sorted(old) != sorted(new)).then(|| (old.model(), new.model()));
        Some(Change::Kept(Box::new(Revision {
            old: check(old, "old", diagnostics),
            new: check(new, "new", diagnostics),
            pre,
            post,
            model_change,
        })))
    }
}

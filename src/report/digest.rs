//! Puts findings in order of worth, and says once what has one cause.

use indexmap::IndexMap;

use super::common_causes::with_one_cause;
use super::message::{Message, distinct};
use super::wording;
use crate::gate::{Judgement, Occurrence, Rule};
use crate::queries::{Cause, Completeness, FeatureReport, Soundness, Undecided};

pub type Entry<'o, 'a> = (&'o Occurrence<'a>, Message<'a>);

/// The most worth an author's time comes first.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Worth {
    Contradiction,
    ConfirmedFix,
    Counterexample,
    /// What to mend is a called query, or the invariant.
    Elsewhere,
    /// The model is a guess, and so is what it leaves out.
    HiddenState,
    NoClauseFound,
    Undecided,
}

/// Findings that one line stands for.
pub struct Group<'a> {
    pub worth: Worth,
    /// The class, the query to mend, or the reason why they are undecided.
    pub heading: String,
    pub reports: Vec<&'a FeatureReport>,
}

#[derive(Default)]
pub struct Digest<'o, 'a> {
    pub in_full: Vec<Entry<'o, 'a>>,
    pub groups: Vec<Group<'a>>,
}

fn has_model_note(judgement: &Judgement, report: &FeatureReport) -> bool {
    let mut classes = judgement.audit.classes.iter();
    classes.any(|class| {
        class.name == report.class
            && class.location.file == report.class_file
            && !class.model_is_inferred
    })
}

fn worth(
    judgement: &Judgement,
    Occurrence {
        report, finding, ..
    }: &Occurrence,
) -> Worth {
    match (finding.rule, &report.completeness) {
        (rule, _) if rule.culprit(report).is_some() => Worth::Elsewhere,
        (Rule::Vacuous | Rule::Infeasible, _) => Worth::Contradiction,
        (Rule::UndecidedCompleteness | Rule::UndecidedSoundness, _) => Worth::Undecided,
        (Rule::Unsound, _) if !has_model_note(judgement, report) => Worth::HiddenState,
        (
            Rule::Incomplete,
            Completeness::Incomplete {
                cause,
                suggestions,
                divergence,
                ..
            },
        ) => match suggestions.first() {
            Some(suggestion) if suggestion.is_confirmed => Worth::ConfirmedFix,
            None if divergence.is_some() => Worth::ConfirmedFix,
            None if *cause == Cause::NoPostcondition || !has_model_note(judgement, report) => {
                Worth::NoClauseFound
            }
            _ => Worth::Counterexample,
        },
        _ => Worth::Counterexample,
    }
}

/// Every finding, each with its own message.
pub fn in_order<'o, 'a>(
    judgement: &Judgement,
    occurrences: &'o [Occurrence<'a>],
) -> Vec<Entry<'o, 'a>> {
    let mut entries = distinct(occurrences);
    entries.sort_by_cached_key(|(it, _)| (it.finding.standing, worth(judgement, it)));
    entries
}

fn reason(report: &FeatureReport, rule: Rule) -> String {
    match (rule, &report.completeness, &report.soundness) {
        (Rule::UndecidedCompleteness, Completeness::Undecided(why), _)
        | (_, _, Soundness::Undecided(why)) => match why {
            Undecided::Unsupported { reason, .. } => reason.clone(),
            _ => why.reason(),
        },
        _ => String::new(),
    }
}

impl<'o, 'a> Digest<'o, 'a> {
    pub fn of(judgement: &Judgement, entries: Vec<Entry<'o, 'a>>) -> Digest<'o, 'a> {
        let mut decided = Vec::new();
        let mut groups: IndexMap<(Worth, String), Vec<&FeatureReport>> = IndexMap::new();
        for entry in entries {
            let (report, worth) = (entry.0.report, worth(judgement, entry.0));
            match worth {
                Worth::Undecided => groups
                    .entry((worth, reason(report, entry.0.finding.rule)))
                    .or_default()
                    .push(report),
                Worth::Elsewhere => groups
                    .entry((
                        worth,
                        String::from_iter(
                            entry.0.finding.rule.culprit(report).map(wording::culprit),
                        ),
                    ))
                    .or_default()
                    .push(report),
                Worth::HiddenState => groups
                    .entry((worth, report.class.clone()))
                    .or_default()
                    .push(report),
                _ => decided.push((worth, entry)),
            }
        }
        let mut in_full = Vec::new();
        for mut alike in with_one_cause(decided) {
            let (occurrence, mut message) = alike.remove(0);
            let worth = worth(judgement, occurrence);
            if worth == Worth::NoClauseFound {
                let own = alike
                    .iter()
                    .map(|(it, _)| it.report)
                    .filter(|report| report.class == report.declared_in);
                for report in own.chain([occurrence.report]) {
                    groups
                        .entry((worth, report.class.clone()))
                        .or_default()
                        .push(report);
                }
                continue;
            }
            message.add_same_cause(
                occurrence.finding.rule,
                &Vec::from_iter(alike.iter().map(|(it, _)| it.report)),
            );
            in_full.push((occurrence, message));
        }
        in_full.sort_by_cached_key(|(it, _)| {
            (worth(judgement, it), &it.report.class, &it.report.feature)
        });
        groups.sort_keys();
        let group = |((worth, heading), reports)| Group {
            worth,
            heading,
            reports,
        };
        Digest {
            in_full,
            groups: groups.into_iter().map(group).collect(),
        }
    }
}

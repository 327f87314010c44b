//! Finds the findings that have one cause, and the one that speaks for each such group.

use std::collections::HashMap;
use std::path::Path;

use super::digest::{Entry, Worth};
use crate::gate::{Occurrence, Rule};
use crate::queries::{
    Assertion, Cause, Completeness, Disagreement, FeatureKind, FeatureReport, Location, Soundness,
};

/// What findings can have in common.
#[derive(PartialEq, Eq, Hash)]
enum Source<'a> {
    /// A declaration, or the last clause. Synonyms are declared on one line.
    Text(Rule, &'a Path, u32),
    /// The same confirmed clauses, for features of this name, or for any if the clauses only keep something.
    Fix(Option<&'a str>, &'a str),
    Aliasing,
    NotKept(Vec<&'a str>),
    RicherModel(Vec<&'a str>),
    HiddenQuery(&'a str),
    HiddenStateOf(&'a str),
}

/// `old target.map` is `map`.
fn query_of(path: &str) -> &str {
    path.rsplit(['.', ' ']).next().unwrap_or(path)
}

fn queries_of(paths: &[String]) -> Vec<&str> {
    let mut queries = Vec::from_iter(paths.iter().map(|path| query_of(path)));
    queries.sort_unstable();
    queries.dedup();
    queries
}

fn hidden_queries(witness: &Disagreement) -> impl Iterator<Item = Source<'_>> {
    queries_of(&witness.blame)
        .into_iter()
        .map(Source::HiddenQuery)
}

/// The hidden state that the postcondition reads, if the outcomes differ for that very reason.
fn hidden_cause(report: &FeatureReport) -> Option<&Disagreement> {
    let (
        Completeness::Incomplete {
            witness: outcomes, ..
        },
        Soundness::Unsound { witness, .. },
    ) = (&report.completeness, &report.soundness)
    else {
        return None;
    };
    let [first, second] = &outcomes.hidden;
    let differs = first
        .0
        .iter()
        .any(|binding| witness.blame.contains(&binding.path) && !second.0.contains(binding));
    (witness.assertion == Assertion::Postcondition
        && (differs || report.kind == FeatureKind::Query))
        .then_some(witness)
}

/// The sources by which a finding joins a group, the most telling first, and those by which others only join it.
fn sources<'a>(
    Occurrence {
        report, finding, ..
    }: &Occurrence<'a>,
    worth: Worth,
) -> [Vec<Source<'a>>; 2] {
    let text = |Location { file, line, .. }: &'a Location| Source::Text(finding.rule, file, *line);
    let mut general = vec![text(&report.declaration.location)];
    match (finding.rule, &report.completeness, &report.soundness) {
        (Rule::Unsound, _, Soundness::Unsound { witness, .. }) => {
            let of_class = Source::HiddenStateOf(&report.class);
            [
                hidden_queries(witness)
                    .chain([of_class])
                    .chain(general)
                    .collect(),
                Vec::new(),
            ]
        }
        (Rule::Incomplete, Completeness::Incomplete { cause, .. }, _) => {
            let last_clause = report
                .explanation
                .as_ref()
                .and_then(|it| it.postconditions.last());
            general.extend(last_clause.map(|clause| text(&clause.location)));
            if worth == Worth::NoClauseFound {
                return [general, Vec::new()];
            }
            let shared = match cause {
                Cause::NotKept { queries } => Some(Source::NotKept(queries_of(queries))),
                Cause::RicherModel { queries, .. } => {
                    Some(Source::RicherModel(queries_of(queries)))
                }
                _ => None,
            };
            let fix = report.completeness.confirmed_suggestion();
            let fix = fix.map(|fix| {
                Source::Fix(
                    shared.is_none().then_some(&report.feature),
                    &fix.conjunction,
                )
            });
            let mut particular =
                Vec::from_iter(matches!(cause, Cause::Aliased { .. }).then_some(Source::Aliasing));
            general.extend(
                hidden_cause(report)
                    .into_iter()
                    .flat_map(hidden_queries)
                    .chain(shared),
            );
            // Clauses that can be written where the report points are worth seeing.
            let stands_alone = fix.is_some() && report.class == report.declared_in;
            particular.extend(fix);
            if stands_alone {
                general.retain(|source| !matches!(source, Source::HiddenQuery(_)));
                return [particular, general];
            }
            particular.extend(general);
            [particular, Vec::new()]
        }
        _ => [general, Vec::new()],
    }
}

/// The finding that speaks for a group is its first.
pub fn with_one_cause<'o, 'a>(mut entries: Vec<(Worth, Entry<'o, 'a>)>) -> Vec<Vec<Entry<'o, 'a>>> {
    entries.sort_by_cached_key(
        |(
            worth,
            (
                Occurrence {
                    report, finding, ..
                },
                _,
            ),
        )| {
            let last_clause = report
                .explanation
                .as_ref()
                .and_then(|it| it.postconditions.last());
            (
                finding.rule != Rule::Unsound,
                // The class that has the text speaks for those that inherit it.
                report.class != report.declared_in,
                *worth,
                // A pair that rests on hidden state is hard to read.
                matches!(report.soundness, Soundness::Unsound { .. }),
                last_clause.is_none_or(|clause| clause.class != report.class),
                report.introduced_at != report.declaration.location,
            )
        },
    );
    let mut groups: Vec<(Worth, Vec<Entry>)> = Vec::new();
    let mut known: HashMap<Source, usize> = HashMap::new();
    for (worth, entry) in entries {
        let [joining, offered] = sources(entry.0, worth);
        // A pair is never folded into a group that shows none.
        let shows_enough = |group: &usize| {
            groups[*group].0 != Worth::NoClauseFound || worth == Worth::NoClauseFound
        };
        let group = joining
            .iter()
            .filter_map(|source| known.get(source).copied())
            .find(shows_enough)
            .unwrap_or_else(|| {
                groups.push((worth, Vec::new()));
                groups.len() - 1
            });
        for source in joining.into_iter().chain(offered) {
            known.entry(source).or_insert(group);
        }
        groups[group].1.push(entry);
    }
    groups.into_iter().map(|(_, entries)| entries).collect()
}

//! The findings that are named and not shown in full.

use super::message::wrapped;
use super::page::{BAD, DOUBTFUL, GOOD, MARGIN, PLAIN, Page};
use crate::builtins::commas;
use crate::queries::{FeatureReport, Soundness};
use crate::report::digest::{Group, Worth};
use crate::report::wording;

pub fn groups(page: &mut Page, groups: &[Group]) {
    for alike in groups.chunk_by(|a, b| a.worth == b.worth) {
        match alike[0].worth {
            Worth::HiddenState => {
                page.put(BAD, "unsound").put(PLAIN, ": these classes have no model note, and their contracts read state outside the inferred one").end_line();
                alike.iter().for_each(|group| hidden_state(page, group));
            }
            Worth::Elsewhere => alike
                .iter()
                .for_each(|group| with_one_reason(page.put(BAD, "one cause"), group)),
            Worth::Undecided => alike
                .iter()
                .for_each(|group| with_one_reason(page.put(DOUBTFUL, "undecided"), group)),
            _ => {
                page.put(BAD, "incomplete")
                    .put(PLAIN, ": no clause was found that completes these")
                    .end_line();
                alike.iter().for_each(|group| {
                    wrapped(
                        page.space(2),
                        4,
                        &format!("{}: {}", group.heading, features(&group.reports)),
                    )
                });
            }
        }
        page.end_paragraph();
    }
}

fn features(reports: &[&FeatureReport]) -> String {
    let mut names = Vec::from_iter(reports.iter().map(|report| &report.feature));
    names.sort();
    commas(names)
}

fn hidden_state(page: &mut Page, group: &Group) {
    let (mut blamed, mut model): (Vec<String>, Vec<&str>) = Default::default();
    for report in &group.reports {
        if let Soundness::Unsound {
            witness,
            suggestions,
        } = &report.soundness
        {
            blamed.extend(witness.blame.iter().cloned());
            for query in suggestions.iter().take(1).flat_map(|note| &note.queries) {
                model.extend((!model.contains(&query.as_str())).then_some(query.as_str()));
            }
        }
    }
    blamed.sort();
    blamed.dedup();
    wrapped(
        page.space(2),
        4,
        &format!(
            "{}: {} in {}",
            group.heading,
            wording::quoted(&blamed),
            features(&group.reports)
        ),
    );
    if !model.is_empty() {
        page.space(4)
            .put(MARGIN, "fix:")
            .put(PLAIN, " note ")
            .put(GOOD, &format!("model: {}", commas(model)))
            .end_line();
    }
}

/// After a label of nine letters.
fn with_one_reason(page: &mut Page, group: &Group) {
    page.put(PLAIN, ":").space(1);
    wrapped(page, 11, &group.heading);
    let mut names = Vec::from_iter(group.reports.iter().map(|report| wording::subject(report)));
    names.sort();
    names.dedup();
    wrapped(
        page.space(11),
        11,
        &format!("in {}", wording::some_of(names)),
    );
}

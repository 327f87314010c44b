//! One self-contained page. The templates escape everything that this module hands them.

mod card;
mod drawing;
mod test;

use std::collections::BTreeMap;

use askama::Template;

pub use test::test;

use self::card::Card;
use super::digest::in_order;
use super::printable::printable;
use super::tally::{ClassResults, Tally, by_class};
use super::{CheckReport, wording};
use crate::gate::is_error;

#[derive(Template)]
#[template(path = "report.html")]
struct Page<'a> {
    solver: String,
    total: Tally,
    classes: Vec<ClassRow>,
    cards: Vec<Card>,
    /// The labels that occur among the cards, with how often.
    labels: BTreeMap<&'a str, usize>,
    notices: Vec<Notice>,
}

struct ClassRow {
    name: String,
    model: String,
    tally: Tally,
    features: Vec<FeatureRow>,
}

struct FeatureRow {
    name: String,
    declared_in: String,
    verdicts: [&'static str; 3],
    warnings: String,
}

struct Notice {
    label: &'static str,
    text: String,
}

pub fn check(
    CheckReport {
        judgement,
        baseline,
        ..
    }: &CheckReport,
) -> String {
    let classes = by_class(judgement);
    let models: BTreeMap<_, _> = classes
        .iter()
        .map(|class| {
            (
                class.outline.location.file.as_path(),
                class.outline.model.as_slice(),
            )
        })
        .collect();
    let occurrences = judgement.occurrences();
    let messages = in_order(judgement, &occurrences);
    let cards: Vec<Card> = messages
        .iter()
        .map(|(it, message)| {
            Card::new(
                it,
                message,
                models
                    .get(it.report.class_file.as_path())
                    .copied()
                    .unwrap_or_default(),
            )
        })
        .collect();
    let mut labels = BTreeMap::new();
    for card in &cards {
        *labels.entry(card.label).or_default() += 1;
    }

    let diagnostics = judgement.audit.diagnostics.iter().map(Notice::of);
    let stale = baseline.iter().flat_map(|baseline| {
        let notice = |entry| Notice {
            label: "stale",
            text: shown(&wording::stale_with_remedy(entry, baseline)),
        };
        judgement.stale.iter().map(notice)
    });
    let page = Page {
        solver: wording::solver(&judgement.audit.solver_version),
        total: Tally::of(&judgement.features),
        classes: classes
            .iter()
            .filter(|class| !class.features.is_empty())
            .map(ClassRow::new)
            .collect(),
        notices: diagnostics.chain(stale).collect(),
        cards,
        labels,
    };
    page.render()
        .expect("the page formats only strings and numbers")
        + "\n"
}

impl Notice {
    fn of(diagnostic: &crate::project::Diagnostic) -> Notice {
        Notice {
            label: if is_error(diagnostic) {
                "error"
            } else {
                "warning"
            },
            text: shown(&wording::diagnostic(diagnostic)),
        }
    }
}

impl ClassRow {
    fn new(class: &ClassResults) -> Self {
        let features = class.features.iter().map(|judged| FeatureRow {
            name: shown(&judged.report.feature),
            declared_in: shown(&judged.report.declared_in),
            verdicts: wording::verdicts(judged.report),
            warnings: shown(&judged.report.warnings.join("; ")),
        });
        Self {
            name: shown(&class.outline.name),
            model: shown(&wording::class_model(class.outline)),
            tally: class.tally,
            features: features.collect(),
        }
    }
}

/// The page may be printed to a terminal, and a browser too obeys what reorders text.
fn shown(text: &str) -> String {
    printable(text).into_owned()
}

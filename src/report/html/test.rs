//! The page of a test run.

use askama::Template;

use super::card::Card;
use super::{Notice, shown};
use crate::builtins::commas;
use crate::report::TestReport;
use crate::report::coverage::{Coverage, untested};

#[derive(Template)]
#[template(path = "test.html")]
struct Page {
    summary: String,
    notices: Vec<Notice>,
    cards: Vec<Card>,
    classes: Vec<ClassRow>,
}

struct ClassRow {
    name: String,
    routines: usize,
    tested: usize,
    calls: u64,
    untested: Vec<String>,
}

pub fn test(report: &TestReport) -> String {
    let (findings, coverage) = (report.findings, Coverage::of(report));
    let classes = findings.classes.iter().map(|class| {
        let routines = || class.features.iter().filter(|feature| feature.is_routine);
        ClassRow {
            name: shown(&class.name),
            routines: routines().count(),
            tested: routines()
                .filter(|feature| feature.untested.is_none())
                .count(),
            calls: class.features.iter().map(|feature| feature.calls).sum(),
            untested: untested(class)
                .iter()
                .map(|(reason, names)| shown(&format!("{}: {reason}", commas(names))))
                .collect(),
        }
    });
    let mut faults: Vec<_> = findings
        .faults
        .iter()
        .map(|fault| (report.baseline.accepts(fault), fault))
        .collect();
    faults.sort_by_key(|(is_baselined, _)| *is_baselined);
    let page = Page {
        summary: format!("{} {}", coverage.sentence(), coverage.verdict()),
        notices: findings.diagnostics.iter().map(Notice::of).collect(),
        cards: faults
            .into_iter()
            .map(|(is_baselined, fault)| Card::of_fault(fault, is_baselined))
            .collect(),
        classes: classes.collect(),
    };
    page.render()
        .expect("the page formats only strings and numbers")
        + "\n"
}

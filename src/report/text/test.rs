//! The reports of `test` and `run`.

use super::message::{blocks, wrapped};
use super::page::{BAD, DOUBTFUL, GOOD, MARGIN, PLAIN, Page, Palette, STRONG};
use super::put_diagnostics;
use crate::builtins::commas;
use crate::report::TestReport;
use crate::report::coverage::{Coverage, untested};
use crate::report::message::Block;
use crate::report::message::fault::{breach_blocks, culprit, fault_blocks, headline};
use crate::report::wording::counted;
use crate::testing::{Breach, Ending};

fn breach(page: &mut Page, breach: &Breach, evidence: &[Block]) {
    page.put(BAD, "fault")
        .put(PLAIN, ": ")
        .put(STRONG, &culprit(breach))
        .space(1)
        .put(PLAIN, &headline(breach))
        .end_line();
    page.space(2)
        .put(MARGIN, "-->")
        .space(1)
        .put(PLAIN, &breach.location.to_string())
        .end_line();
    blocks(page, evidence);
    page.end_paragraph();
}

pub fn run(ending: &Ending, palette: Palette) -> String {
    let mut page = Page::new(palette);
    put_diagnostics(&mut page, &ending.diagnostics);
    if let Some(broken) = &ending.breach {
        breach(&mut page, broken, &breach_blocks(broken));
    }
    page.finish()
}

pub fn test(report: &TestReport, palette: Palette) -> String {
    let mut page = Page::new(palette);
    put_diagnostics(&mut page, &report.findings.diagnostics);
    for class in &report.findings.classes {
        let routines = class
            .features
            .iter()
            .filter(|feature| feature.is_routine)
            .count();
        for (reason, names) in untested(class) {
            let names = if names.len() == routines && routines > 1 {
                format!("all {routines} routines")
            } else {
                commas(names)
            };
            wrapped(
                page.put(DOUBTFUL, "untested").put(PLAIN, ": "),
                10,
                &format!("{} ({names}): {reason}", class.name),
            );
        }
    }
    page.end_paragraph();
    // What fails comes last, where a reader of a log starts.
    for fault in report.open_faults() {
        breach(&mut page, &fault.breach, &fault_blocks(fault));
    }
    let coverage = Coverage::of(report);
    wrapped(&mut page, 0, &coverage.sentence());
    if let Some(agreement) = report.agreement() {
        let (calls, pairs) = (
            counted(agreement.calls, "call"),
            counted(agreement.pairs, "pair"),
        );
        page.put(
            PLAIN,
            &format!("Compared {calls} with the prover, and {pairs} of calls from equal models."),
        )
        .end_line();
    }
    page.put(
        if coverage.faults == 0 { GOOD } else { BAD },
        &coverage.verdict(),
    )
    .end_line();
    page.finish()
}

/// A fault without styles, for formats that embed plain text.
pub(in crate::report) fn plain_fault(fault: &crate::testing::Fault) -> String {
    let mut page = Page::new(Palette::Plain);
    page.put(
        PLAIN,
        &format!("{} {}.", culprit(&fault.breach), headline(&fault.breach)),
    )
    .end_line();
    blocks(&mut page, &fault_blocks(fault));
    page.finish().trim_end().to_owned()
}

//! The report of `check`: findings, what qualifies them, then a summary by class.

use std::collections::BTreeMap;

use super::groups::groups;
use super::message::{Source, message, wrapped};
use super::page::{BAD, DOUBTFUL, GOOD, PLAIN, Page, Palette, STRONG};
use super::{put_diagnostics, summary};
use crate::builtins::commas;
use crate::gate::{Judgement, Occurrence, Rule, Standing};
use crate::queries::FeatureReport;
use crate::report::digest::{Digest, Entry, in_order};
use crate::report::wording::{self, counted};
use crate::report::{BaselineFile, CheckReport};

pub fn check(
    CheckReport {
        judgement,
        baseline,
        shows_all,
    }: &CheckReport,
    palette: Palette,
) -> String {
    let mut page = Page::new(palette);
    let occurrences = judgement.occurrences();
    let open = open_findings(judgement, &occurrences);
    let is_fixable = |(it, _): &&Entry| {
        it.finding.rule == Rule::Incomplete
            && it.report.class == it.report.declared_in
            && it.report.completeness.confirmed_suggestion().is_some()
    };
    let fixable = open.iter().filter(is_fixable).count();
    let digest = match shows_all {
        true => Digest {
            in_full: open,
            groups: Vec::new(),
        },
        false => Digest::of(judgement, open),
    };
    let mut last_quoted = None;
    for (occurrence, finding) in &digest.in_full {
        let has_witness = !occurrence.finding.rule.is_undecided();
        let feature = Some(std::ptr::from_ref(occurrence.report));
        let is_new = has_witness && std::mem::replace(&mut last_quoted, feature) != feature;
        message(
            &mut page,
            finding,
            if is_new {
                Source::Contract
            } else {
                Source::Signature
            },
        );
    }
    groups(&mut page, &digest.groups);
    for occurrence in occurrences
        .iter()
        .filter(|it| it.finding.standing == Standing::Waived)
    {
        let kind = occurrence
            .report
            .waiver
            .iter()
            .map(|waiver| wording::waiver(waiver.kind));
        page.put(GOOD, "waived")
            .put(PLAIN, ": ")
            .put(STRONG, &wording::subject(occurrence.report));
        page.put(
            PLAIN,
            &format!(" ({}){}", commas(kind), and_heirs(occurrence.heirs.len())),
        )
        .end_line();
    }
    page.end_paragraph();
    warnings(&mut page, judgement);
    if let Some(baseline) = baseline {
        stale_entries(&mut page, judgement, baseline);
    }
    put_diagnostics(&mut page, &judgement.audit.diagnostics);
    summarise(&mut page, judgement, &occurrences);
    if fixable > 0 {
        page.put(
            PLAIN,
            &format!(
                "`pindown fix` writes the confirmed clauses for {}, and looks for more.",
                counted(fixable, "feature")
            ),
        )
        .end_line();
    }
    if !digest.groups.is_empty() {
        page.put(PLAIN, "`--all` shows every finding in full.")
            .end_line();
    }
    page.finish()
}

/// For the terminal, when the report goes to a file.
pub fn check_summary(judgement: &Judgement, palette: Palette) -> String {
    let mut page = Page::new(palette);
    summarise(&mut page, judgement, &judgement.occurrences());
    page.finish()
}

fn open_findings<'o, 'a>(
    judgement: &Judgement,
    occurrences: &'o [Occurrence<'a>],
) -> Vec<Entry<'o, 'a>> {
    let mut entries = in_order(judgement, occurrences);
    entries.retain(|(occurrence, _)| occurrence.finding.is_open());
    entries
}

fn summarise(page: &mut Page, judgement: &Judgement, occurrences: &[Occurrence]) {
    if !judgement.features.is_empty() {
        summary::table(page, judgement);
    }
    let open = open_findings(judgement, occurrences);
    let repeats = open
        .iter()
        .map(|(occurrence, _)| occurrence.heirs.len())
        .sum();
    summary::conclusion(page, judgement, open.len(), repeats);
}

fn and_heirs(count: usize) -> String {
    if count == 0 {
        String::new()
    } else {
        format!(", and {}", counted(count, "heir"))
    }
}

/// Each warning once, with the declarations that it concerns.
fn warnings(page: &mut Page, judgement: &Judgement) {
    let mut concerned: BTreeMap<&str, BTreeMap<_, &FeatureReport>> = BTreeMap::new();
    for report in judgement.features.iter().map(|judged| judged.report) {
        for warning in &report.warnings {
            let shown = concerned
                .entry(warning)
                .or_default()
                .entry(&report.declaration.location)
                .or_insert(report);
            if report.declared_in == report.class && shown.declared_in != shown.class {
                *shown = report;
            }
        }
    }
    for (warning, reports) in concerned {
        page.put(DOUBTFUL, "warning").put(PLAIN, ":").space(1);
        wrapped(page, 9, warning);
        let mut names: Vec<String> = reports.into_values().map(wording::subject).collect();
        names.sort();
        wrapped(page.space(9), 9, &format!("in {}", wording::some_of(names)));
    }
    page.end_paragraph();
}

fn stale_entries(page: &mut Page, judgement: &Judgement, baseline: &BaselineFile) {
    for entry in &judgement.stale {
        page.put(BAD, "stale baseline entry")
            .put(PLAIN, ": ")
            .put(PLAIN, &wording::stale(entry))
            .end_line();
    }
    if !judgement.stale.is_empty() {
        page.space(2)
            .put(PLAIN, "refresh the baseline with: ")
            .put(STRONG, &baseline.refresh)
            .end_line();
        page.end_paragraph();
    }
}

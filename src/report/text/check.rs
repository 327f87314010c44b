//! The report of `check`: findings, what qualifies them, then a summary by class.

use std::collections::BTreeMap;

use super::message::{Source, message, wrapped};
use super::page::{BAD, DOUBTFUL, FAINT, GOOD, PLAIN, Page, Palette, STRONG, widest};
use super::put_diagnostics;
use crate::gate::{Judgement, Standing};
use crate::queries::FeatureReport;
use crate::report::message::distinct;
use crate::report::notation::commas;
use crate::report::tally::{Tally, by_class};
use crate::report::wording::{self, counted};
use crate::report::{BaselineFile, CheckReport};

pub fn check(
    CheckReport {
        judgement,
        baseline,
    }: &CheckReport,
    palette: Palette,
) -> String {
    let mut page = Page::new(palette);
    let occurrences = judgement.occurrences();
    let mut open = distinct(&occurrences);
    open.retain(|(occurrence, _)| occurrence.finding.is_open());
    // What is proved wrong comes last, where a reader of a terminal starts.
    open.sort_by_key(|(occurrence, _)| !occurrence.finding.rule.is_undecided());
    let mut last_quoted = None;
    for (occurrence, finding) in &open {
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
    if !judgement.features.is_empty() {
        summary(&mut page, judgement);
    }
    let repeats = open
        .iter()
        .map(|(occurrence, _)| occurrence.heirs.len())
        .sum();
    conclusion(&mut page, judgement, open.len(), repeats);
    page.finish()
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
        const MOST_NAMES: usize = 6;
        page.put(DOUBTFUL, "warning").put(PLAIN, ":").space(1);
        wrapped(page, 9, warning);
        let mut names: Vec<String> = reports.into_values().map(wording::subject).collect();
        names.sort();
        if names.len() > MOST_NAMES + 1 {
            let more = names.split_off(MOST_NAMES).len();
            names.push(format!("and {more} more"));
        }
        wrapped(page.space(9), 9, &format!("in {}", commas(names)));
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

fn summary(page: &mut Page, judgement: &Judgement) {
    let classes = by_class(judgement);
    let mut rows: Vec<(&str, Tally, String)> = classes
        .iter()
        .filter(|class| !class.features.is_empty())
        .map(|class| {
            (
                class.outline.name.as_str(),
                class.tally,
                wording::class_model(class.outline),
            )
        })
        .collect();
    let (total, declared) = (Tally::of(&judgement.features), Tally::declared(judgement));
    if rows.len() > 1 {
        rows.push(("total", total, String::new()));
    }
    if declared.features != total.features {
        rows.push(("not inherited", declared, String::new()));
    }

    let names = widest(rows.iter().map(|(name, ..)| name).chain(&["class"]));
    page.left(STRONG, "class", names);
    for title in Tally::COLUMNS {
        page.space(2).put(STRONG, title);
    }
    page.space(2).put(STRONG, "model").end_line();
    for (name, tally, model) in rows {
        page.left(PLAIN, name, names);
        for (count, title) in tally.row().into_iter().zip(Tally::COLUMNS) {
            let (style, text) = if count == 0 {
                (FAINT, "-".to_owned())
            } else {
                (PLAIN, count.to_string())
            };
            page.right(style, &text, title.len() + 2);
        }
        page.space(2).put(PLAIN, &model).end_line();
    }
    page.end_paragraph();
}

fn conclusion(page: &mut Page, judgement: &Judgement, shown: usize, repeats: usize) {
    let total = Tally::of(&judgement.features);
    let classes = by_class(judgement)
        .iter()
        .filter(|class| !class.features.is_empty())
        .count();
    let errors = super::error_count(&judgement.audit.diagnostics);
    let mut parts = vec![match (shown, repeats) {
        (0, _) => "no findings".to_owned(),
        (_, 0) => counted(shown, "finding"),
        _ => format!(
            "{} (and {repeats} inherited from them)",
            counted(shown, "finding")
        ),
    }];
    let others = [
        (total.waived, format!("{} waived", total.waived)),
        (
            total.baselined,
            format!("{} in the baseline", total.baselined),
        ),
        (
            judgement.stale.len(),
            counted(judgement.stale.len(), "stale baseline entry"),
        ),
        (errors, counted(errors, "error")),
    ];
    parts.extend(
        others
            .into_iter()
            .filter(|(count, _)| *count > 0)
            .map(|(_, text)| text),
    );
    let scope = format!(
        "{} in {}",
        counted(total.features, "feature"),
        counted(classes, "class")
    );
    page.put(
        PLAIN,
        &format!(
            "Checked {scope} with {}: ",
            wording::solver(&judgement.audit.solver_version)
        ),
    );
    page.put(
        if judgement.passes() && errors == 0 {
            GOOD
        } else {
            BAD
        },
        &commas(parts),
    )
    .put(PLAIN, ".")
    .end_line();
}

//! Reports for a terminal.

mod check;
mod export;
mod fix;
mod groups;
mod message;
mod page;
mod summary;
mod table;
mod test;

pub use check::{check, check_summary};
pub use export::export;
pub use fix::{Tense, fix};
pub use page::Palette;
pub(super) use test::plain_fault;
pub use test::{run, test};

use indexmap::IndexMap;

use self::message::{Source, blocks, message, wrapped};
use self::page::{BAD, DOUBTFUL, FAINT, GOOD, MARGIN, PLAIN, Page, STRONG};
use super::message::{Message, explanation};
use super::wording::{self, counted};
use crate::builtins::commas;
use crate::contracts::{ClassOutline, FeatureKind};
use crate::gate::{Judgement, is_error};
use crate::project::Diagnostic;
use crate::queries::Change;

pub fn list(classes: &[ClassOutline], diagnostics: &[Diagnostic], palette: Palette) -> String {
    const KINDS: [(FeatureKind, &str); 3] = [
        (FeatureKind::Creation, "creation:"),
        (FeatureKind::Query, "queries:"),
        (FeatureKind::Command, "commands:"),
    ];
    let mut page = Page::new(palette);
    for class in classes {
        page.put(STRONG, &class.name)
            .space(2)
            .put(FAINT, &format!("{} ({})", class.location, class.dialect))
            .end_line();
        wrapped(
            page.space(2).left(MARGIN, "model:", 10),
            12,
            &wording::class_model(class),
        );
        for (kind, label) in KINDS {
            let names = commas(
                class
                    .features
                    .iter()
                    .filter(|feature| feature.1 == kind)
                    .map(|feature| &feature.0),
            );
            if !names.is_empty() {
                wrapped(page.space(2).left(MARGIN, label, 10), 12, &names);
            }
        }
    }
    page.end_paragraph();
    put_diagnostics(&mut page, diagnostics);
    let features = classes.iter().map(|class| class.features.len()).sum();
    page.put(
        PLAIN,
        &format!(
            "{}, {}.",
            counted(classes.len(), "class"),
            counted(features, "declared feature")
        ),
    );
    page.end_line();
    page.finish()
}

pub fn explain(judgement: &Judgement, palette: Palette) -> String {
    let mut page = Page::new(palette);
    for judged in &judgement.features {
        message(&mut page, &explanation(judged), Source::Signature);
    }
    put_diagnostics(&mut page, &judgement.audit.diagnostics);
    if !judgement.features.is_empty() {
        page.put(
            PLAIN,
            &format!(
                "Checked with {}.",
                wording::solver(&judgement.audit.solver_version)
            ),
        )
        .end_line();
    }
    page.finish()
}

pub fn diff(report: &super::DiffReport, palette: Palette) -> String {
    let review = report.review;
    let mut page = Page::new(palette);
    // What fails comes last, where a reader of a log starts.
    for is_breaking in [false, true] {
        for reviewed in review
            .changes
            .iter()
            .filter(|reviewed| reviewed.is_breaking == is_breaking)
        {
            let source = if matches!(reviewed.change, Change::Kept(_)) {
                Source::Contract
            } else {
                Source::Signature
            };
            message(&mut page, &Message::of_change(reviewed), source);
        }
    }
    for entry in &review.stale {
        let text = format!(
            ": {} from {}.",
            wording::stale_acceptance(entry),
            report.settings.display()
        );
        page.put(BAD, "stale").put(PLAIN, &text).end_line();
        page.end_paragraph();
    }
    let comparison = review.comparison;
    put_diagnostics(&mut page, &comparison.diagnostics);
    if let Some((revision, base)) = report.merge_base {
        let text = format!(
            "The old version is {base}, the merge base with {revision}. `--tip` compares with {revision} itself."
        );
        page.put(PLAIN, &text).end_line();
    }
    let stale = review.stale.len();
    let (breaking, errors) = (
        review.breaking_count(),
        error_count(&comparison.diagnostics),
    );
    let mut parts = vec![match review.changes.len() {
        0 => "no change in meaning".to_owned(),
        all => format!(
            "{}, {} allowed",
            counted(breaking, "breaking change"),
            all - breaking
        ),
    }];
    parts.extend((stale > 0).then(|| counted(stale, "stale entry")));
    parts.extend((errors > 0).then(|| counted(errors, "error")));
    let scope = counted(comparison.features_compared, "feature");
    page.put(
        PLAIN,
        &format!(
            "Compared {scope} with {}: ",
            wording::solver(&comparison.solver_version)
        ),
    );
    page.put(
        if breaking + stale + errors == 0 {
            GOOD
        } else {
            BAD
        },
        &commas(parts),
    )
    .put(PLAIN, ".")
    .end_line();
    page.finish()
}

pub fn diagnostics<'a>(
    diagnostics: impl IntoIterator<Item = &'a Diagnostic>,
    palette: Palette,
) -> String {
    let mut page = Page::new(palette);
    diagnostics
        .into_iter()
        .for_each(|diagnostic| put_diagnostic(&mut page, diagnostic));
    page.finish()
}

/// A message without its source, for formats that embed plain text.
pub(super) fn plain(message: &Message) -> String {
    let mut page = Page::new(Palette::Plain);
    page.put(
        PLAIN,
        &format!("{} {}.", wording::subject(message.report), message.headline),
    )
    .end_line();
    blocks(&mut page, &message.blocks);
    page.finish().trim_end().to_owned()
}

fn put_diagnostics(page: &mut Page, diagnostics: &[Diagnostic]) {
    let mut by_message: IndexMap<&str, Vec<&Diagnostic>> = IndexMap::new();
    for diagnostic in diagnostics {
        match is_error(diagnostic) {
            true => put_diagnostic(page, diagnostic),
            false => by_message
                .entry(&diagnostic.message)
                .or_default()
                .push(diagnostic),
        }
    }
    for alike in by_message.into_values() {
        put_diagnostic(page, alike[0]);
        if alike.len() > 1 {
            page.space(9)
                .put(
                    PLAIN,
                    &format!(
                        "and at {}",
                        wording::counted(alike.len() - 1, "other place")
                    ),
                )
                .end_line();
        }
    }
    page.end_paragraph();
}

fn put_diagnostic(page: &mut Page, diagnostic: &Diagnostic) {
    let (style, label) = if is_error(diagnostic) {
        (BAD, "error")
    } else {
        (DOUBTFUL, "warning")
    };
    page.put(style, label)
        .put(PLAIN, ": ")
        .put(PLAIN, &wording::diagnostic(diagnostic))
        .end_line();
}

fn error_count(diagnostics: &[Diagnostic]) -> usize {
    diagnostics
        .iter()
        .filter(|diagnostic| is_error(diagnostic))
        .count()
}

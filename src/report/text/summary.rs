//! The end of the report of `check`: counts by class, and the conclusion. It fits 80 columns.

use super::message::wrapped_at;
use super::page::{BAD, FAINT, GOOD, PLAIN, Page, STRONG, widest, width};
use crate::builtins::commas;
use crate::gate::Judgement;
use crate::report::tally::{Tally, by_class};
use crate::report::wording::{self, counted};

const WIDTH: usize = 80;
const SHORT_TITLES: [&str; 7] = [
    "all", "compl.", "incompl.", "vac.", "unsound", "infeas.", "undec.",
];

pub fn table(page: &mut Page, judgement: &Judgement) {
    let classes = by_class(judgement);
    let audited = classes.iter().filter(|class| !class.features.is_empty());
    let mut rows: Vec<(&str, Tally)> = audited
        .map(|class| (class.outline.name.as_str(), class.tally))
        .collect();
    let (total, declared) = (Tally::of(&judgement.features), Tally::declared(judgement));
    if rows.len() > 1 {
        rows.push(("total", total));
    }
    if declared.features != total.features {
        rows.push(("not inherited", declared));
    }
    let columns: Vec<usize> = (0..SHORT_TITLES.len())
        .filter(|column| total.row()[*column] > 0)
        .collect();
    let span = |titles: [&str; 7]| {
        columns
            .iter()
            .map(|column| titles[*column].len() + 2)
            .sum::<usize>()
    };
    let longest = widest(rows.iter().map(|(name, _)| name).chain(&["class"]));
    let titles = if longest + span(Tally::COLUMNS) <= WIDTH {
        Tally::COLUMNS
    } else {
        SHORT_TITLES
    };
    let names = longest.min(WIDTH - span(titles));
    page.left(STRONG, "class", names);
    for column in &columns {
        page.space(2).put(STRONG, titles[*column]);
    }
    page.end_line();
    for (name, tally) in rows {
        page.left(PLAIN, name, names);
        if width(name) > names {
            page.end_line();
            page.space(names);
        }
        for &column in &columns {
            let (style, text) = match tally.row()[column] {
                0 => (FAINT, "-".to_owned()),
                count => (PLAIN, count.to_string()),
            };
            page.right(style, &text, titles[column].len() + 2);
        }
        page.end_line();
    }
    page.end_paragraph();
}

/// `findings` counts each once, and `repeats` the heirs that inherit one.
pub fn conclusion(page: &mut Page, judgement: &Judgement, findings: usize, repeats: usize) {
    let total = Tally::of(&judgement.features);
    let classes = by_class(judgement)
        .iter()
        .filter(|class| !class.features.is_empty())
        .count();
    let errors = super::error_count(&judgement.audit.diagnostics);
    let mut parts = vec![match (findings, repeats) {
        (0, _) => "no findings".to_owned(),
        (_, 0) => counted(findings, "finding"),
        _ => format!(
            "{} (and {repeats} inherited from them)",
            counted(findings, "finding")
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
        "Checked {} in {} with {}:",
        counted(total.features, "feature"),
        counted(classes, "class"),
        wording::solver(&judgement.audit.solver_version)
    );
    let (result, style) = (
        commas(parts),
        if judgement.passes() && errors == 0 {
            GOOD
        } else {
            BAD
        },
    );
    page.put(PLAIN, &scope);
    if scope.len() + result.len() + 2 <= WIDTH {
        page.space(1).put(style, &result).put(PLAIN, ".").end_line();
    } else {
        page.end_line();
        wrapped_at(page, 0, WIDTH, style, &format!("{result}."));
    }
}

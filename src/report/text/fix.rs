//! The report of `fix`: the clauses that each feature gets.

use super::page::{GOOD, MARGIN, PLAIN, Page, Palette, STRONG};
use super::put_diagnostics;
use crate::fixes::Fixes;
use crate::gate::is_error;
use crate::report::wording::counted;

#[derive(Clone, Copy, PartialEq)]
pub enum Tense {
    Done,
    /// The patch shows the clauses.
    Proposed,
}

pub fn fix(fixes: &Fixes, tense: Tense, palette: Palette) -> String {
    let mut page = Page::new(palette);
    for fix in fixes.made.iter().filter(|_| tense == Tense::Done) {
        page.put(GOOD, "fixed")
            .put(PLAIN, ": ")
            .put(STRONG, &format!("{}.{}", fix.class, fix.feature))
            .end_line();
        page.space(2)
            .put(MARGIN, "-->")
            .space(1)
            .put(PLAIN, &fix.location.to_string())
            .end_line();
        for clause in &fix.suggestion.clauses {
            page.space(3)
                .put(GOOD, &format!("+ {}: {}", clause.tag, clause.text))
                .end_line();
        }
        page.end_paragraph();
    }
    put_diagnostics(
        &mut page,
        &Vec::from_iter(fixes.diagnostics.iter().filter(|it| is_error(it)).cloned()),
    );
    let mut files = Vec::from_iter(fixes.made.iter().map(|fix| &fix.location.file));
    files.dedup();
    let ([before, after], verb) = (
        fixes.incomplete,
        if tense == Tense::Done {
            "Added"
        } else {
            "Would add"
        },
    );
    let summary = match fixes.made.len() {
        0 => format!("Nothing to add. Incomplete features: {before}."),
        count => format!(
            "{verb} clauses to {} in {}. Incomplete features: {before} before, {after} after.",
            counted(count, "feature"),
            counted(files.len(), "file")
        ),
    };
    page.put(PLAIN, &summary).end_line();
    page.finish()
}

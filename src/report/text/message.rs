//! Lays out a message: headline, source, then its remarks and tables.

use super::page::{BAD, DOUBTFUL, FAINT, GOOD, MARGIN, PLAIN, Page, STRONG, widest, width};
use super::table::table;
use crate::queries::FeatureReport;
use crate::report::message::{Block, Message, Quote};
use crate::report::notation::{clause_lines, contract_lines, signature_lines};
use crate::report::wording;

/// Fixed, so that the report does not depend on the terminal.
const PAGE_WIDTH: usize = 100;

/// How much of a declaration to quote.
#[derive(Clone, Copy)]
pub enum Source {
    Signature,
    Contract,
}

pub fn message(page: &mut Page, message: &Message, source: Source) {
    let style = match (message.fails, message.label) {
        (false, _) => GOOD,
        (true, "undecided") => DOUBTFUL,
        (true, _) => BAD,
    };
    page.put(style, message.label)
        .put(PLAIN, ": ")
        .put(STRONG, &wording::subject(message.report));
    page.space(1).put(PLAIN, &message.headline).end_line();
    declaration(page, message.report, source);
    blocks(page, &message.blocks);
    page.end_paragraph();
}

fn declaration(page: &mut Page, report: &FeatureReport, source: Source) {
    const MOST_LINES: usize = 20;
    page.space(2)
        .put(MARGIN, "-->")
        .space(1)
        .put(PLAIN, &report.declaration.location.to_string())
        .end_line();
    let mut lines = match source {
        Source::Signature => signature_lines(report),
        Source::Contract => contract_lines(report),
    };
    if lines.len() > MOST_LINES + 1 {
        let more = lines.split_off(MOST_LINES).len();
        lines.push(format!(
            "    ... {more} more lines, which `pindown explain` shows"
        ));
    }
    for line in lines {
        page.space(3)
            .put(MARGIN, "|")
            .space(1)
            .put(PLAIN, &line)
            .end_line();
    }
}

pub fn blocks(page: &mut Page, blocks: &[Block]) {
    let labels = blocks.iter().filter_map(|block| match block {
        Block::Remark { label, .. } => Some(label),
        Block::Table(_) => None,
    });
    let margin = widest(labels) + 4;
    for block in blocks {
        match block {
            Block::Remark {
                label,
                text,
                quotes,
            } => {
                page.space(2).left(MARGIN, &format!("{label}:"), margin - 2);
                remark(page, margin, text, quotes);
            }
            Block::Table(states) if states.rows.is_empty() => {}
            Block::Table(states) => {
                page.end_paragraph();
                table(page, margin, states);
                page.end_paragraph();
            }
        }
    }
}

/// Continues the line of a label. Without a sentence, the first quote takes its place.
fn remark(page: &mut Page, margin: usize, text: &str, quotes: &[Quote]) {
    let is_introduced = !text.is_empty() || quotes.is_empty();
    if is_introduced {
        wrapped(page, margin, text);
    }
    let indent = if is_introduced { margin + 2 } else { margin };
    let mut lead = if is_introduced { indent } else { 0 };
    for quote in quotes {
        let (style, lines, origin) = match quote {
            Quote::Suggestion(clause) => (GOOD, clause.lines().map(str::to_owned).collect(), None),
            Quote::Code(code) => (PLAIN, code.lines().map(str::to_owned).collect(), None),
            Quote::Clause(clause) => (PLAIN, clause_lines(clause), Some(clause)),
        };
        for (index, line) in lines.iter().enumerate() {
            page.space(std::mem::replace(&mut lead, indent))
                .put(style, line);
            if let Some(clause) = origin.filter(|_| index + 1 == lines.len()) {
                page.space(2)
                    .put(FAINT, &format!("-- {}, {}", clause.class, clause.location));
            }
            page.end_line();
        }
    }
}

/// Ends a line that has reached `margin`, breaking between words.
pub fn wrapped(page: &mut Page, margin: usize, text: &str) {
    wrapped_at(page, margin, PAGE_WIDTH, PLAIN, text);
}

pub fn wrapped_at(page: &mut Page, margin: usize, limit: usize, style: anstyle::Style, text: &str) {
    let mut column = margin;
    for word in text.split_whitespace() {
        if column > margin && column + width(word) > limit {
            page.end_line();
            page.space(margin);
            column = margin;
        }
        page.put(style, word).space(1);
        column += width(word) + 1;
    }
    page.end_line();
}

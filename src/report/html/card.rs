//! One finding, ready for its template.

use askama::Template;

use super::drawing::Drawing;
use super::shown;
use crate::gate::{Occurrence, Standing};
use crate::report::message::fault::{culprit, fault_blocks, headline, routine_lines};
use crate::report::message::{Block, Message, Quote, Table};
use crate::report::notation::{clause_lines, contract_lines};
use crate::report::wording;
use crate::testing::Fault;

#[derive(Template)]
#[template(path = "card.html")]
pub struct Card {
    pub label: &'static str,
    status: &'static str,
    subject: String,
    headline: String,
    /// The class and its heirs, separated by spaces, for the filter by class.
    classes: String,
    location: String,
    source: String,
    parts: Vec<Part>,
}

enum Part {
    Remark(Remark),
    States(States),
}

struct Remark {
    label: &'static str,
    /// Prose and code in turn, starting with prose.
    spans: Vec<String>,
    snippets: Vec<Snippet>,
}

struct Snippet {
    code: String,
    /// Absent for a suggestion.
    origin: Option<String>,
}

struct States {
    titles: Vec<&'static str>,
    rows: Vec<StateRow>,
}

struct StateRow {
    path: String,
    differs: bool,
    drawings: Vec<Drawing>,
}

impl Card {
    pub fn new(occurrence: &Occurrence, message: &Message, model: &[String]) -> Self {
        let report = message.report;
        let classes: Vec<&str> = [report]
            .iter()
            .chain(&occurrence.heirs)
            .map(|it| it.class.as_str())
            .collect();
        Self {
            label: message.label,
            status: match occurrence.finding.standing {
                Standing::Open => "open",
                Standing::Waived => "waived",
                Standing::Baselined => "baselined",
            },
            subject: shown(&wording::subject(report)),
            headline: message.headline.clone(),
            classes: shown(&classes.join(" ")),
            location: shown(&report.declaration.location.to_string()),
            source: contract_lines(report).join("\n"),
            parts: parts(&message.blocks, model),
        }
    }

    /// The calls take the place of the source.
    pub fn of_fault(fault: &Fault, is_baselined: bool) -> Self {
        let model: Vec<String> = fault
            .after
            .0
            .iter()
            .map(|binding| binding.path.clone())
            .collect();
        Self {
            label: "fault",
            status: if is_baselined { "baselined" } else { "open" },
            subject: shown(&culprit(&fault.breach)),
            headline: shown(&headline(&fault.breach)),
            classes: shown(&fault.class),
            location: shown(&fault.breach.location.to_string()),
            source: routine_lines(fault)
                .iter()
                .map(|line| shown(line))
                .collect::<Vec<_>>()
                .join("\n"),
            parts: parts(&fault_blocks(fault)[1..], &model),
        }
    }
}

fn parts(blocks: &[Block], model: &[String]) -> Vec<Part> {
    let parts = blocks.iter().filter_map(|block| match block {
        Block::Remark {
            label,
            text,
            quotes,
        } => Some(Part::Remark(Remark {
            label,
            spans: text.split('`').map(shown).collect(),
            snippets: quotes.iter().map(Snippet::new).collect(),
        })),
        Block::Table(table) => {
            (!table.rows.is_empty()).then(|| Part::States(States::new(table, model)))
        }
    });
    parts.collect()
}

impl Snippet {
    fn new(quote: &Quote) -> Self {
        match quote {
            Quote::Suggestion(clauses) => Self {
                code: Vec::from_iter(clauses.lines().map(shown)).join("\n"),
                origin: None,
            },
            Quote::Code(code) => Self {
                code: shown(code),
                origin: Some(String::new()),
            },
            Quote::Clause(clause) => Self {
                code: clause_lines(clause).join("\n"),
                origin: Some(shown(&format!("{}, {}", clause.class, clause.location))),
            },
        }
    }
}

impl States {
    fn new(table: &Table, model: &[String]) -> Self {
        let rows = table.rows.iter().map(|row| {
            let drawings = table.columns.iter().map(|column| {
                let is_rival = |other: &&_| !std::ptr::eq(*other, column);
                let rival = table
                    .columns
                    .iter()
                    .filter(|other| other.is_compared)
                    .find(is_rival);
                Drawing::new(
                    column,
                    &row.path,
                    rival.filter(|_| row.differs && column.is_compared),
                    model,
                )
            });
            StateRow {
                path: shown(&row.path),
                differs: row.differs,
                drawings: drawings.collect(),
            }
        });
        Self {
            titles: table.columns.iter().map(|column| column.title).collect(),
            rows: rows.collect(),
        }
    }
}

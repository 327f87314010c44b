//! Lays out states side by side, with their differences marked.

use anstyle::Style;

use super::page::{DOUBTFUL, FAINT, PLAIN, Page, widest, width};
use crate::report::message::{Column, Row, Table};

const MOST_WIDTH: usize = 120;
/// A wider value that is the same in every column is written once.
const MOST_REPEATED_WIDTH: usize = 20;
const GUTTER: usize = 3;
const DIFFERS: &str = "<- differs";

pub fn table(page: &mut Page, margin: usize, table: &Table) {
    let paths = widest(table.rows.iter().map(|row| &row.path)) + GUTTER;
    let widths: Vec<usize> = table
        .columns
        .iter()
        .map(|column| {
            let rows = table
                .rows
                .iter()
                .filter(|row| spanning(table, row).is_none());
            widest(rows.map(|row| cell(column, &row.path))).max(column.title.len()) + GUTTER
        })
        .collect();
    if margin + paths + widths.iter().sum::<usize>() + DIFFERS.len() > MOST_WIDTH {
        return stacked(page, margin, table);
    }
    page.space(margin + paths);
    for (column, &columns) in table.columns.iter().zip(&widths) {
        page.left(FAINT, column.title, columns);
    }
    page.end_line();
    for row in &table.rows {
        page.space(margin).left(PLAIN, &row.path, paths);
        if let Some((value, note)) = spanning(table, row) {
            page.put(PLAIN, &value)
                .space(GUTTER)
                .put(FAINT, note)
                .end_line();
            continue;
        }
        for (column, &columns) in table.columns.iter().zip(&widths) {
            page.left(
                emphasis(column, row.differs),
                &cell(column, &row.path),
                columns,
            );
        }
        page.put(DOUBTFUL, if row.differs { DIFFERS } else { "" })
            .end_line();
    }
}

/// A wide value that may run across the other columns, with a note on what they hold.
fn spanning(table: &Table, row: &Row) -> Option<(String, &'static str)> {
    let (first, others) = table.columns.split_first()?;
    let text = cell(first, &row.path);
    let all_hold = |value| others.iter().all(|column| column.value(&row.path) == value);
    if row.differs || width(&text) <= MOST_REPEATED_WIDTH {
        None
    } else if all_hold(None) {
        Some((text, ""))
    } else {
        all_hold(first.value(&row.path)).then_some((text, "(throughout)"))
    }
}

/// One state under the other, for values too wide to stand side by side.
fn stacked(page: &mut Page, margin: usize, table: &Table) {
    for column in &table.columns {
        page.space(margin).put(FAINT, column.title).end_line();
        for row in table
            .rows
            .iter()
            .filter(|row| column.value(&row.path).is_some())
        {
            page.space(margin + 2)
                .put(PLAIN, &row.path)
                .put(PLAIN, " = ");
            page.put(emphasis(column, row.differs), &cell(column, &row.path))
                .space(GUTTER);
            page.put(
                DOUBTFUL,
                if row.differs && column.is_compared {
                    DIFFERS
                } else {
                    ""
                },
            )
            .end_line();
        }
    }
}

fn cell(column: &Column, path: &str) -> String {
    column
        .value(path)
        .map(|value| value.to_string())
        .unwrap_or_default()
}

fn emphasis(column: &Column, differs: bool) -> Style {
    if differs && column.is_compared {
        DOUBTFUL
    } else {
        PLAIN
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::queries::{Binding, Shown, State, TwoOutcomes};
    use crate::report::text::Palette;

    /// `kept` and `items` are sequences of these lengths, and only `items` changes.
    fn layout(kept: i128, items: i128) -> String {
        let binding = |path: &str, length, matters| Binding {
            path: path.to_owned(),
            value: Shown::Seq((0..length).map(Shown::Int).collect()),
            matters,
        };
        let state = |more| {
            State(vec![
                binding("kept", kept, true),
                binding("unread", 0, false),
                binding("items", items + more, false),
            ])
        };
        let witness = TwoOutcomes {
            before: state(0),
            outcomes: [state(1), state(2)],
            hidden: Default::default(),
            releases: Vec::new(),
            needs_fallback: false,
            differs: vec!["items".to_owned()],
        };
        let mut page = Page::new(Palette::Plain);
        table(&mut page, 0, &Table::outcomes(&witness));
        page.finish()
    }

    #[test]
    fn a_wide_value_that_stays_is_written_once() {
        insta::assert_snapshot!(layout(8, 0), @r"
                before   one outcome   another
        kept    <<0, 1, 2, 3, 4, 5, 6, 7>>   (throughout)
        items   <<>>     <<0>>         <<0, 1>>   <- differs
        ");
    }

    #[test]
    fn wide_values_that_differ_are_stacked() {
        insta::assert_snapshot!(layout(0, 10), @r"
        before
          kept = <<>>
          items = <<0, 1, 2, 3, 4, 5, 6, 7, 8, 9>>
        one outcome
          kept = <<>>
          items = <<0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10>>   <- differs
        another
          kept = <<>>
          items = <<0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11>>   <- differs
        ");
    }
}

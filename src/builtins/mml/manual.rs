//! Keeps `docs/mml.md` equal to the table.

use std::fmt::Write;

use super::table::COMMANDS;
use super::{Constructor, Operation, PRECEDENCE, Receiver, Row};
use crate::classes::Dialect;

const RECEIVERS: [(Receiver, &str); 9] = [
    (Receiver::Any, "Every collection"),
    (Receiver::Set, "Sets"),
    (Receiver::IntegerSet, "Sets of integers"),
    (Receiver::Relation, "Relations"),
    (Receiver::Sequence, "Sequences"),
    (Receiver::BitVector, "Bit vectors"),
    (Receiver::Bag, "Bags"),
    (Receiver::Map, "Maps"),
    (Receiver::Pair, "Pairs"),
];

const INTRODUCTION: &str = "# MML operations

<!-- Generated from src/builtins/mml/table.rs. See CONTRIBUTING.md. -->

Each [dialect](dialects.md) has the operations of its own MML. Under `--dialect` any other is `unsupported`;
a dialect that was detected borrows it, with a warning.
`plain` has all but those of `mathmodels`. Where two give one spelling different meanings, `plain` takes the first of
`2012`, `simple`, `autoproof`, `2010` and `case-study`. Sets of integers and relations also have the
operations of sets, and bit vectors those of sequences. Outside its domain, an operation is
[undefined](semantics.md#undefined-expressions).
";

fn write_rows<T: Copy>(
    page: &mut String,
    rows: &[Row<T>],
    receiver: Receiver,
    prefix: &str,
    summary: fn(T) -> &'static str,
) {
    for row in rows
        .iter()
        .filter(|row| row.receiver == receiver && !row.dialects.is_empty())
    {
        let spelt = |name: &&str| format!("`{prefix}{}`", name.replace('|', "\\|"));
        let spellings: Vec<String> = row.spellings.iter().map(spelt).collect();
        let dialects: Vec<String> = row.dialects.iter().map(ToString::to_string).collect();
        let dialects = if dialects.len() == PRECEDENCE.len() + 1 {
            "all".to_owned()
        } else if row.dialects.len() == PRECEDENCE.len()
            && !row.dialects.contains(&Dialect::Mathmodels)
        {
            "every MML".to_owned()
        } else {
            dialects.join(", ")
        };
        let (arity, meaning) = (row.parameters.len(), summary(row.meaning).trim());
        writeln!(
            page,
            "| {} | {arity} | {meaning} | {dialects} |",
            spellings.join(", ")
        )
        .unwrap();
    }
}

#[test]
fn the_manual_lists_the_table() {
    let mut page = INTRODUCTION.to_owned();
    for (receiver, title) in RECEIVERS {
        write!(
            page,
            "\n## {title}\n\n| Spelling | Arguments | Meaning | Dialects |\n|---|---|---|---|\n"
        )
        .unwrap();
        write_rows(
            &mut page,
            Constructor::ROWS,
            receiver,
            "create ",
            Constructor::summary,
        );
        write_rows(&mut page, Operation::ROWS, receiver, "", Operation::summary);
    }
    page.push_str("\n## Commands\n\nIn `mathmodels`, a command gives its target the value of an operation above.\n\n| Command | Operation |\n|---|---|\n");
    for (command, query) in COMMANDS {
        writeln!(page, "| `{command}` | `{query}` |").unwrap();
    }
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/mml.md");
    if std::env::var_os("PINDOWN_UPDATE").is_some() {
        std::fs::write(path, &page).unwrap();
    }
    let is_current = std::fs::read_to_string(path).is_ok_and(|known| known == page);
    assert!(
        is_current,
        "docs/mml.md is out of date; run the tests with PINDOWN_UPDATE=1"
    );
}

#[test]
fn no_spelling_has_two_meanings_in_one_dialect() {
    for (position, row) in Operation::ROWS.iter().enumerate() {
        for other in &Operation::ROWS[..position] {
            let clash = (row.receiver, row.parameters.len())
                == (other.receiver, other.parameters.len())
                && row
                    .spellings
                    .iter()
                    .any(|name| other.spellings.contains(name))
                && row
                    .dialects
                    .iter()
                    .any(|dialect| other.dialects.contains(dialect));
            assert!(!clash, "{:?} and {:?}", row.meaning, other.meaning);
        }
    }
}

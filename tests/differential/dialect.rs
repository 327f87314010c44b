//! The dialects, and the operations of each.

use std::sync::OnceLock;

use crate::operation::Operation;
use crate::value::Type;
use crate::vocabulary::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Mml2010,
    Mml2012,
    AutoProof,
    CaseStudy,
    Simple,
    Plain,
}

impl Dialect {
    pub const ALL: [Dialect; 6] = [
        Dialect::Mml2010,
        Dialect::Mml2012,
        Dialect::AutoProof,
        Dialect::CaseStudy,
        Dialect::Simple,
        Dialect::Plain,
    ];

    pub fn flag(self) -> &'static str {
        ["2010", "2012", "autoproof", "case-study", "simple", "plain"][self as usize]
    }

    /// One for each spelling.
    pub fn operations(self) -> &'static [Operation] {
        static TABLES: [OnceLock<Vec<Operation>>; 6] = [const { OnceLock::new() }; 6];
        let choice = |dialect, own, usual| if self == dialect { own } else { usual };
        let tables = [
            EVERYWHERE,
            choice(Dialect::Mml2010, IN_2010, NOT_IN_2010),
            choice(Dialect::AutoProof, IN_AUTOPROOF, NOT_IN_AUTOPROOF),
            choice(Dialect::CaseStudy, IN_CASE_STUDY, NOT_IN_CASE_STUDY),
        ];
        let rows = tables.into_iter().flatten();
        TABLES[self as usize].get_or_init(|| rows.flat_map(|row| row.spellings()).collect())
    }
}

/// An operation that means the same in every dialect.
pub fn named(text: &str, first: Type) -> &'static Operation {
    let mut named = Dialect::Plain
        .operations()
        .iter()
        .filter(|op| op.text == text);
    (named.find(|op| op.operands.first() == Some(&first)))
        .unwrap_or_else(|| panic!("no `{text}` on {first:?}"))
}

//! What there is to say about one finding or change, before any format lays it out.

mod change;
mod explanation;
pub mod fault;
mod finding;
mod table;

pub use explanation::explanation;
pub use finding::distinct;
pub use table::{Column, Row, Table};

use crate::queries::{Excerpt, FeatureReport};

pub struct Message<'a> {
    pub report: &'a FeatureReport,
    /// `incomplete`, `breaking` and so on.
    pub label: &'static str,
    pub fails: bool,
    /// What follows the name of the feature.
    pub headline: String,
    pub blocks: Vec<Block<'a>>,
}

pub enum Block<'a> {
    /// A labelled sentence, and what it introduces.
    Remark {
        label: &'static str,
        text: String,
        quotes: Vec<Quote<'a>>,
    },
    Table(Table),
}

pub enum Quote<'a> {
    Clause(&'a Excerpt),
    Suggestion(String),
    Code(String),
}

impl<'a> Block<'a> {
    fn remark(label: &'static str, text: impl Into<String>) -> Self {
        Self::clauses(label, text, [])
    }

    fn clauses(
        label: &'static str,
        text: impl Into<String>,
        clauses: impl IntoIterator<Item = &'a Excerpt>,
    ) -> Self {
        Self::Remark {
            label,
            text: text.into(),
            quotes: clauses.into_iter().map(Quote::Clause).collect(),
        }
    }

    fn heirs(ancestor: &FeatureReport, heirs: &[&FeatureReport]) -> Option<Self> {
        let names = super::wording::heirs(ancestor, heirs);
        (!heirs.is_empty()).then(|| Self::remark("heirs", format!("the same in {names}")))
    }
}

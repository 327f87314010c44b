//! Line breaks and indentation, which settle what the grammar leaves open.

use super::{Parse, Parser};
use crate::syntax::token::Kind;

const TAB_WIDTH: usize = 4;

/// Columns further right count as equal, so that a huge line is not scanned again and again.
const MAX_COLUMN: usize = 256;

impl Parser<'_> {
    pub(super) fn starts_line(&self, index: usize) -> bool {
        let Some(previous) = index.checked_sub(1) else {
            return true;
        };
        let gap = self.token_at(previous).span.end..self.token_at(index).span.start;
        let gap = self.text.get(gap.start as usize..gap.end as usize);
        gap.is_some_and(|gap| gap.contains('\n'))
    }

    /// The width of the text before a token on its line.
    pub(super) fn column(&self, index: usize) -> usize {
        let before = &self.text[..self.token_at(index).span.start as usize];
        let line = before
            .chars()
            .rev()
            .take(MAX_COLUMN)
            .take_while(|&c| c != '\n');
        line.map(|c| if c == '\t' { TAB_WIDTH } else { 1 }).sum()
    }

    /// Whether the token at `index` starts a line that is indented no more than `margin`.
    pub(super) fn starts_line_within(&self, index: usize, margin: usize) -> bool {
        self.starts_line(index) && self.column(index) <= margin
    }

    /// Semicolons are optional, so a bracket may go on with one clause, or open the
    /// next. It opens the next if it starts a line that is not indented under the current one.
    pub(super) fn at_next_clause(&self) -> bool {
        self.clause_start.is_some_and(|start| {
            self.starts_line(self.next) && self.column(self.next) <= self.column(start)
        })
    }

    pub(super) fn continues_with(&self, kind: Kind) -> bool {
        self.at(kind) && !self.at_next_clause()
    }

    pub(super) fn within_clause<T>(
        &mut self,
        read: impl FnOnce(&mut Self) -> Parse<T>,
    ) -> Parse<T> {
        self.with_clause_start(Some(self.next), read)
    }

    /// Reads something that a closing token must follow, so that no line break can end it.
    pub(super) fn enclosed<T>(&mut self, read: impl FnOnce(&mut Self) -> Parse<T>) -> Parse<T> {
        self.with_clause_start(None, read)
    }

    fn with_clause_start<T>(
        &mut self,
        start: Option<usize>,
        read: impl FnOnce(&mut Self) -> Parse<T>,
    ) -> Parse<T> {
        let outer = std::mem::replace(&mut self.clause_start, start);
        let result = read(self);
        self.clause_start = outer;
        result
    }
}

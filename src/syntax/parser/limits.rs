//! Bounds on the depth and the size of the tree, so that later passes can recurse over it freely.

use super::{Parse, Parser};

/// The greatest depth of expressions, types and instructions. Each link of a chain of operators or
/// calls is a level.
pub const MAX_NESTING: usize = 500;

/// `a, b: T` copies `T`. This bounds the tokens that all such declarations of one text copy.
const MAX_COPIED_TOKENS: usize = 1_000_000;

#[derive(Default)]
pub(super) struct Usage {
    depth: usize,
    /// The depth of the deepest node read since the current level was entered.
    deepest: usize,
    copied_tokens: usize,
    /// Whether a limit was met that holds only where a tree is built.
    is_tree_too_large: bool,
}

impl Parser<'_> {
    /// Reads something that lies one level down.
    pub(super) fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Parse<T>) -> Parse<T> {
        self.check_depth(self.usage.depth + 1)?;
        self.usage.depth += 1;
        let outer_deepest = std::mem::replace(&mut self.usage.deepest, self.usage.depth);
        let result = read(self);
        self.usage.depth -= 1;
        self.usage.deepest = self.usage.deepest.max(outer_deepest);
        result
    }

    /// Accounts for a new node above all that was read at the current level.
    pub(super) fn deepen(&mut self) -> Parse<()> {
        if !self.is_discarding {
            self.usage.deepest += 1;
            self.usage.is_tree_too_large = self.usage.deepest > MAX_NESTING;
        }
        self.check_depth(self.usage.deepest)
    }

    /// `None` if the text is sound but its tree would pass a limit, as a very long sum does.
    pub(super) fn unless_too_large<T>(
        &mut self,
        read: impl Fn(&mut Self) -> Parse<T>,
    ) -> Parse<Option<T>> {
        let (first, deepest) = (self.next, self.usage.deepest);
        match read(self) {
            Err(_) if std::mem::take(&mut self.usage.is_tree_too_large) => {
                (self.next, self.usage.deepest) = (first, deepest);
                self.discard(read).map(|()| None)
            }
            result => result.map(Some),
        }
    }

    fn check_depth(&self, depth: usize) -> Parse<()> {
        if depth > MAX_NESTING {
            return Err(self.error_here(format!(
                "the text is nested more deeply than the limit of {MAX_NESTING} levels"
            )));
        }
        Ok(())
    }

    /// The tokens read so far, and the copies made of them.
    pub(super) fn size(&self) -> usize {
        self.next + self.usage.copied_tokens
    }

    /// Accounts for giving each of `names` all that was read since the size was `size_before`.
    pub(super) fn share_among(&mut self, names: usize, size_before: usize) -> Parse<()> {
        let copied = names
            .saturating_sub(1)
            .saturating_mul(self.size() - size_before);
        if copied > MAX_COPIED_TOKENS - self.usage.copied_tokens {
            self.usage.is_tree_too_large = true;
            return Err(self.error_here(format!(
                "declarations of several names repeat more than the limit of {MAX_COPIED_TOKENS} tokens"
            )));
        }
        self.usage.copied_tokens += copied;
        Ok(())
    }
}

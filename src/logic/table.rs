//! A map from terms that needs no hashing, for the innermost loop of a guess.

use super::Term;

pub(super) struct TermTable<T> {
    /// For each term of the store, one more than the position of its entry.
    slots: Vec<u32>,
    entries: Vec<T>,
}

impl<T> Default for TermTable<T> {
    fn default() -> Self {
        TermTable {
            slots: vec![0; Term::population()],
            entries: Vec::new(),
        }
    }
}

impl<T> TermTable<T> {
    #[inline]
    pub fn get(&self, term: Term) -> Option<&T> {
        let position = self.slots.get(term.0 as usize)?.checked_sub(1)?;
        self.entries.get(position as usize)
    }

    #[inline]
    pub fn insert(&mut self, term: Term, entry: T) {
        let term = term.0 as usize;
        if term >= self.slots.len() {
            self.slots.resize(term + 1, 0);
        }
        match self.slots[term].checked_sub(1) {
            Some(position) => self.entries[position as usize] = entry,
            None => {
                self.entries.push(entry);
                self.slots[term] = self.entries.len() as u32;
            }
        }
    }
}

//! How far the search for a suggestion from behaviour goes.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Depth {
    /// For `check`, which must stay quick.
    #[default]
    Shallow,
    Deep,
}

impl Depth {
    fn either<T>(self, shallow: T, deep: T) -> T {
        match self {
            Depth::Shallow => shallow,
            Depth::Deep => deep,
        }
    }

    /// The calls that clauses are fitted to.
    pub(super) fn calls(self) -> usize {
        self.either(30, 80)
    }

    /// The calls that the chosen clauses are then tested on.
    pub(super) fn fresh_calls(self) -> usize {
        self.either(120, 600)
    }

    /// How often the search starts, each time with the calls that refuted the last one's clauses.
    pub(super) fn attempts(self) -> u64 {
        self.either(2, 3)
    }

    /// The clauses that are tried for one query.
    pub(super) fn clauses(self) -> usize {
        self.either(120, 3_000)
    }

    /// The same, under each of as many conditions.
    pub(super) fn clauses_in_cases(self) -> usize {
        self.either(16, 120)
    }
}

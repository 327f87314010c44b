//! How far the search for a suggestion from behaviour goes.

use crate::testing::Sampling;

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
    pub(super) fn calls(self) -> Sampling {
        Sampling {
            calls: self.either(20, 80),
            steps: self.either(3_000, 10_000),
            most_steps: self.either(15_000, u64::MAX),
            most_heirs: self.either(2, 4),
        }
    }

    /// The calls that the chosen clauses are then tested on.
    pub(super) fn fresh_calls(self) -> Sampling {
        Sampling {
            calls: self.either(72, 400),
            steps: 10_000,
            most_steps: self.either(30_000, u64::MAX),
            most_heirs: usize::MAX,
        }
    }

    /// The calls that must pass before a state without an outcome is taken for one that no object is in.
    pub(super) fn tests(self) -> Sampling {
        Sampling {
            calls: self.either(28, 400),
            most_heirs: self.either(4, usize::MAX),
            ..self.fresh_calls()
        }
    }

    /// The steps that one search may spend on trying clauses.
    pub(super) fn allowance(self) -> u64 {
        self.either(300_000, 10_000_000)
    }

    /// How often the search starts, each time with the calls that refuted the last one's clauses.
    pub(super) fn attempts(self) -> u64 {
        self.either(2, 3)
    }

    /// How many clauses may fit the calls and then defeat the prover, before a search is given up.
    pub(super) fn rejections(self) -> usize {
        self.either(1, usize::MAX)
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

//! The second of two copies of a state.

use super::{Stages, Symbol, Term, TermMap};

/// The copy has its own symbols in some stages, and shares all others with the original.
pub struct SecondCopy {
    stages: Stages,
    done: TermMap<Term>,
}

impl SecondCopy {
    pub fn new(stages: Stages) -> SecondCopy {
        SecondCopy {
            stages,
            done: TermMap::default(),
        }
    }

    pub fn of(&mut self, term: Term) -> Term {
        term.renamed(self.stages, &Symbol::second_copy, &mut self.done)
    }

    pub fn separates(&self, stages: impl Into<Stages>) -> bool {
        self.stages.meets(stages)
    }

    /// The copies of those terms that are not their own copy.
    pub fn of_all(&mut self, terms: &[Term]) -> Vec<Term> {
        let stages = self.stages;
        terms
            .iter()
            .filter(|term| term.stages().meets(stages))
            .map(|term| self.of(*term))
            .collect()
    }

    pub fn with_copies(&mut self, terms: &[Term]) -> Vec<Term> {
        [terms.to_vec(), self.of_all(terms)].concat()
    }
}

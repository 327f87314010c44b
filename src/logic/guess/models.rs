//! Guesses at a model of reduced hypotheses, and replays it.

use super::{Guess, Miss, guess};
use crate::logic::{Reduction, Term, TermSet, Valuation};

/// How many more guesses a model may cost, each for the sake of one soft constraint.
const MAX_IMPROVEMENTS: usize = 6;

/// What has stood in the way of guesses.
#[derive(Default)]
pub struct Obstacles {
    pub formulas: TermSet,
    pub has_soft_constraint: bool,
    /// Whether the last guess tried all that it would.
    pub is_exhaustive: bool,
}

pub type Guessed = Result<Box<Valuation>, Miss>;

impl Reduction {
    /// A replayed model that meets all `soft_constraints`, if one of the first few guesses is one.
    pub fn guess(&self, size: usize, soft_constraints: &[Term]) -> Guessed {
        self.guess_noting(
            Guess::smallest(size),
            soft_constraints,
            &mut Obstacles::default(),
        )
    }

    /// The same, where finding none costs nothing more.
    pub fn guess_briefly(&self, size: usize, soft_constraints: &[Term]) -> Guessed {
        self.guess_noting(
            Guess::smallest(size).brief(),
            soft_constraints,
            &mut Obstacles::default(),
        )
    }

    pub fn guess_noting(
        &self,
        manner: Guess,
        soft_constraints: &[Term],
        obstacles: &mut Obstacles,
    ) -> Guessed {
        if self.is_contradictory() {
            return Err(Miss::Exhausted);
        }
        let soft_constraints = self.possible(soft_constraints);
        let formulas = [&soft_constraints, self.remaining()].concat();
        let mut broken = TermSet::default();
        let guessed = guess(formulas, manner, &mut broken);
        obstacles.has_soft_constraint |= soft_constraints.iter().any(|it| broken.contains(it));
        obstacles.formulas.extend(broken);
        obstacles.is_exhaustive = matches!(guessed, Err(Miss::Exhausted));
        self.replay(guessed?).map_err(|_| Miss::Unfinished)
    }

    /// A model that meets as many of the soft constraints as it easily can, the earliest first.
    pub fn guess_relaxing(
        &self,
        manner: Guess,
        soft_constraints: &[Term],
        obstacles: &mut Obstacles,
    ) -> Guessed {
        let mut model = self.guess_noting(manner, &[], obstacles)?;
        let (mut granted, mut improvements) = (Vec::new(), 0..MAX_IMPROVEMENTS);
        for constraint in soft_constraints {
            granted.push(*constraint);
            if !model.satisfies(*constraint) {
                let better = |_| {
                    self.guess_noting(manner, &granted, &mut Obstacles::default())
                        .ok()
                };
                match improvements.next().and_then(better) {
                    Some(better) => model = better,
                    None => granted.truncate(granted.len() - 1),
                }
            }
        }
        Ok(model)
    }

    /// The soft constraints that the hypotheses do not rule out on their face.
    fn possible(&self, soft_constraints: &[Term]) -> Vec<Term> {
        if soft_constraints.is_empty() {
            return Vec::new();
        }
        let mut definitions = self.definitions_only();
        let rewritten = soft_constraints.iter().map(|it| definitions.rewrite(*it));
        rewritten
            .filter(|it| !it.is_false() && !self.remaining().contains(&!*it))
            .collect()
    }
}

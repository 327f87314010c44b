//! The choices of a guess in the order they were made, and how to go back on them.

use std::rc::Rc;

use crate::logic::eval::{Operands, Reads};
use crate::logic::{Symbol, Value};

const WORDS: usize = 4;
/// This position stands for all later ones too, so a failure that involves it ends the guess.
const LAST_POSITION: usize = 64 * WORDS - 1;

/// A set of positions in the trail.
#[derive(Clone, Copy, Default)]
pub struct Choices([u64; WORDS]);

impl Choices {
    pub fn insert(&mut self, position: usize) {
        let position = position.min(LAST_POSITION);
        self.0[position / 64] |= 1 << (position % 64);
    }

    pub fn last(self) -> Option<usize> {
        let word = self.0.iter().rposition(|bits| *bits != 0)?;
        Some(64 * word + self.0[word].ilog2() as usize)
    }

    fn pop_last(&mut self) -> Option<usize> {
        let last = self.last()?;
        self.0[last / 64] ^= 1 << (last % 64);
        Some(last)
    }
}

impl Reads for Choices {
    fn with(self, other: Choices) -> Choices {
        Choices(std::array::from_fn(|word| self.0[word] | other.0[word]))
    }
}

/// The values of one point that are still to be tried.
pub struct Options {
    pub preferred: Vec<Value>,
    pub usual: Rc<[Value]>,
    pub tried: usize,
}

impl Iterator for Options {
    type Item = Value;

    fn next(&mut self) -> Option<Value> {
        loop {
            self.tried += 1;
            let Some(position) = self.tried.checked_sub(self.preferred.len() + 1) else {
                return Some(self.preferred[self.tried - 1].clone());
            };
            let value = self.usual.get(position)?;
            if !self.preferred.contains(value) {
                return Some(value.clone());
            }
        }
    }
}

struct Choice {
    arguments: Operands,
    value: Value,
    options: Options,
    /// The position of the formula that first read the point.
    formula: usize,
    /// Earlier choices that had a part in ruling out the options so far.
    culprits: Choices,
    /// How many revisions there had been when it took its value.
    revision: usize,
}

#[derive(Default)]
pub struct Trail {
    symbols: Vec<Symbol>,
    choices: Vec<Choice>,
    pub revisions: usize,
    /// The position of the formula being evaluated.
    pub formula: usize,
}

impl Trail {
    pub fn find(&self, symbol: Symbol, arguments: &[Value]) -> Option<usize> {
        let mut points = self.symbols.iter().zip(&self.choices);
        points.rposition(|(known, choice)| *known == symbol && choice.arguments[..] == *arguments)
    }

    pub fn value(&self, position: usize) -> &Value {
        &self.choices[position].value
    }

    pub fn values(&self) -> impl ExactSizeIterator<Item = &Value> {
        self.choices.iter().map(|choice| &choice.value)
    }

    /// Gives a point its first option. `culprits` are the choices from which the options came.
    pub fn choose(
        &mut self,
        symbol: Symbol,
        arguments: &[Value],
        mut options: Options,
        culprits: Choices,
    ) -> Option<usize> {
        self.choices.push(Choice {
            arguments: arguments.into(),
            value: options.next()?,
            options,
            formula: self.formula,
            culprits,
            revision: self.revisions,
        });
        self.symbols.push(symbol);
        Some(self.choices.len() - 1)
    }

    /// Changing a choice drops all later ones, so only the last that was read need be looked at.
    pub fn is_unchanged_since(&self, revision: usize, last_read: Option<usize>) -> bool {
        let is_as_old = |choice: &Choice| choice.revision <= revision;
        last_read.is_none_or(|last| self.choices.get(last).is_some_and(is_as_old))
    }

    /// Changes the latest choice that had a part in a failure, and goes back to its formula.
    pub fn revise(&mut self, mut culprits: Choices) -> Option<()> {
        self.revisions += 1;
        loop {
            let latest = culprits.pop_last().filter(|last| *last < LAST_POSITION)?;
            self.choices.truncate(latest + 1);
            self.symbols.truncate(latest + 1);
            let choice = &mut self.choices[latest];
            choice.culprits = choice.culprits.with(culprits);
            if let Some(value) = choice.options.next() {
                (choice.value, choice.revision) = (value, self.revisions);
                self.formula = choice.formula;
                return Some(());
            }
            culprits = choice.culprits;
        }
    }
}

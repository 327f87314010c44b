//! Looks for a model by trying the smallest values in order, with the evaluator alone.
//!
//! Most examples and witnesses are tiny, and this finds them far sooner than a solver is set up.
//! It is not exhaustive: finding nothing says nothing.

mod small;
mod trail;

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::eval::{Evaluation, Evaluator, Machine, Reads};
use super::valuation::MAX_STEPS;
use super::{
    CannotEvaluate, Extent, Interpretation, Op, Sort, Symbol, Term, TermMap, Valuation, Value,
};
use small::{ITEMS, SmallValues, holds_objects, relations};
use trail::{Choices, Options, Trail};

/// How many terms are evaluated before giving up.
const MAX_GUESSING_STEPS: u64 = 30_000;
const MAX_HINTS: usize = 6;
const MAX_HINT_DEPTH: usize = 2;
const FIRST_OBJECT: i64 = 1000;

/// For each symbol, its applications that stand alone on one side of an equation, and the other side.
type Offers = FxHashMap<Symbol, Vec<(Term, Term)>>;

struct Remembered {
    value: Value,
    reads: Choices,
    revision: usize,
}

struct Guesser {
    machine: Machine<Choices>,
    trail: Trail,
    remembered: TermMap<Remembered>,
    small: SmallValues,
    usual: FxHashMap<(Sort, Extent), Rc<[Value]>>,
    offers: Rc<Offers>,
    /// The symbols whose hints are being worked out.
    hinting: Vec<Symbol>,
}

/// Why a guess found nothing. Neither is a proof that there is nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Miss {
    /// It tried all that it would, so there is probably no model of that size.
    Exhausted,
    Unfinished,
}

/// A model of the formulas whose collections have at most `size` elements.
pub fn guess(mut formulas: Vec<Term>, size: usize) -> Result<Valuation, Miss> {
    let mut guesser = Guesser {
        machine: Machine::new(ITEMS),
        trail: Trail::default(),
        remembered: TermMap::default(),
        small: SmallValues::new(&formulas, size),
        usual: FxHashMap::default(),
        offers: offers(&formulas).into(),
        hinting: Vec::new(),
    };
    guesser.machine.steps_left = MAX_GUESSING_STEPS;
    while let Some(&formula) = formulas.get(guesser.trail.formula) {
        guesser.machine.reads = Choices::default();
        if guesser.truth(formula) == Ok(true) {
            guesser.trail.formula += 1;
            continue;
        }
        let failed = guesser.trail.formula;
        if guesser.machine.steps_left == 0 {
            return Err(Miss::Unfinished);
        }
        guesser
            .trail
            .revise(guesser.machine.reads)
            .ok_or(Miss::Exhausted)?;
        // What has just failed is the likeliest to fail again, so it is tried early from now on.
        let next = failed.min(guesser.trail.formula + 1);
        formulas[next..=failed].rotate_right(1);
    }
    Ok(Valuation::new(Rc::new(RefCell::new(guesser)), ITEMS))
}

fn offers(formulas: &[Term]) -> Offers {
    let mut offered: Offers = FxHashMap::default();
    let options = formulas.iter().flat_map(|formula| match formula.op() {
        Op::Or => formula.arguments(),
        _ => formula.conjuncts(),
    });
    for equation in
        options.filter(|option| option.op() == Op::Eq && option.other_side(Term::void()).is_none())
    {
        let (left, right) = (equation.argument(0), equation.argument(1));
        for (application, value) in [(left, right), (right, left)] {
            if let Some(symbol) = application.symbol().filter(|symbol| {
                value.stages().are_no_later_than(symbol.stage())
                    || application.stages().meets(value.stages())
            }) {
                offered
                    .entry(symbol)
                    .or_default()
                    .push((application, value));
            }
        }
    }
    offered
}

impl Guesser {
    /// Values that equations offer for a point, which go before all others.
    fn hints(&mut self, symbol: Symbol, arguments: &[Value]) -> Vec<Value> {
        let (mut hints, offers) = (Vec::new(), self.offers.clone());
        if self.hinting.len() >= MAX_HINT_DEPTH || self.hinting.contains(&symbol) {
            return hints;
        }
        self.hinting.push(symbol);
        for (application, value) in offers.get(&symbol).into_iter().flatten().take(MAX_HINTS) {
            if self
                .each(&application.arguments())
                .is_ok_and(|at| at[..] == *arguments)
            {
                hints.extend(
                    self.evaluate(*value)
                        .ok()
                        .filter(|hint| !hints.contains(hint)),
                );
            }
        }
        self.hinting.pop();
        hints
    }

    fn usual(&mut self, symbol: Symbol) -> Rc<[Value]> {
        let (sort, extent) = (symbol.sort(), symbol.extent());
        if extent == Extent::Finite && holds_objects(sort) {
            // A new object first, then `Void`, then the objects so far.
            let is_object = |value: &&Value| matches!(value, Value::Reference(FIRST_OBJECT..));
            let earlier: BTreeSet<&Value> = self.trail.values().filter(is_object).collect();
            let new = [FIRST_OBJECT + self.trail.values().len() as i64, 0].map(Value::Reference);
            let objects: Vec<Value> = new.iter().chain(earlier).cloned().collect();
            return self.small.of(sort, &objects).into();
        }
        let values = self
            .usual
            .entry((sort, extent))
            .or_insert_with(|| match extent {
                Extent::Finite => self.small.of(sort, &[]).into(),
                Extent::Unlimited => relations(sort).into(),
            });
        values.clone()
    }

    fn choose(&mut self, symbol: Symbol, arguments: &[Value]) -> Option<usize> {
        let outer = std::mem::take(&mut self.machine.reads);
        let mut preferred = self.hints(symbol, arguments);
        let reads = std::mem::replace(&mut self.machine.reads, outer);
        // Working out a hint may have read the point itself.
        if let Some(position) = self.trail.find(symbol, arguments) {
            return Some(position);
        }
        let culprits = if preferred.is_empty() {
            Choices::default()
        } else {
            reads
        };
        let like = symbol
            .likeness()
            .and_then(|like| self.trail.find(like, arguments));
        let like = like.map(|position| self.trail.value(position));
        preferred.extend(like.filter(|like| !preferred.contains(like)).cloned());
        let options = Options {
            preferred,
            usual: self.usual(symbol),
            tried: 0,
        };
        self.trail.choose(symbol, arguments, options, culprits)
    }
}

impl Evaluator for Guesser {
    type Reads = Choices;

    fn machine(&mut self) -> &mut Machine<Choices> {
        &mut self.machine
    }

    fn point(&mut self, symbol: Symbol, arguments: &[Value]) -> Evaluation {
        let known = self.trail.find(symbol, arguments);
        let position = known
            .or_else(|| self.choose(symbol, arguments))
            .ok_or(CannotEvaluate)?;
        self.machine.reads.insert(position);
        Ok(self.trail.value(position).clone())
    }

    fn recall(&mut self, ground: Term) -> Evaluation {
        let known = self.remembered.get(&ground);
        if let Some(known) =
            known.filter(|known| self.trail.is_unchanged_since(known.revision, known.reads))
        {
            self.machine.reads = self.machine.reads.with(known.reads);
            return Ok(known.value.clone());
        }
        let outer = std::mem::take(&mut self.machine.reads);
        let value = self.compute(ground);
        let (reads, revision) = (self.machine.reads, self.trail.revisions);
        self.machine.reads = outer.with(reads);
        let value = value?;
        self.remembered.insert(
            ground,
            Remembered {
                value: value.clone(),
                reads,
                revision,
            },
        );
        Ok(value)
    }
}

impl Interpretation for RefCell<Guesser> {
    fn propose(&self, symbol: Symbol, arguments: &[Value], _: &mut Valuation) -> Evaluation {
        let mut guesser = self.borrow_mut();
        guesser.machine.steps_left = MAX_STEPS;
        guesser.point(symbol, arguments)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::Stage;

    fn number(name: &str) -> Term {
        Term::apply(Symbol::new(name, Sort::Int, Stage::Given), &[])
    }

    #[test]
    fn a_failure_goes_back_past_choices_that_had_no_part_in_it() {
        let first = number("first");
        let bystanders = (0..40).map(|i| Term::int(0).at_most(number(&format!("other{i}"))));
        let mut formulas = vec![Term::int(0).at_most(first)];
        formulas.extend(bystanders);
        formulas.push(Term::int(2).at_most(first));
        let mut valuation = guess(formulas.clone(), 1).unwrap();
        assert_eq!(valuation.value(first), Ok(Value::Int(2)));
        assert!(valuation.satisfies(Term::all(formulas)));
    }

    #[test]
    fn a_miss_says_whether_all_was_tried() {
        let (x, y) = (number("x"), number("y"));
        let circle = vec![x.less_than(y), y.less_than(x)];
        assert_eq!(guess(circle, 1).err(), Some(Miss::Exhausted));
        let sum = Term::sum((0..20).map(|i| number(&format!("part{i}"))));
        let far = vec![sum.at_most(Term::int(-1000))];
        assert_eq!(guess(far, 1).err(), Some(Miss::Unfinished));
    }
}

//! Looks for a model by trying the smallest values in order, with the evaluator alone.
//!
//! Most examples and witnesses are tiny, and this finds them far sooner than a solver is set up.
//! It is not exhaustive: finding nothing says nothing.

mod models;
mod small;
mod trail;

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::eval::{Evaluation, Evaluator, Machine, Reads};
use super::table::TermTable;
use super::valuation::MAX_STEPS;
use super::{
    CannotEvaluate, Extent, Interpretation, Op, Sort, Stage, Symbol, Term, TermMap, TermSet,
    Valuation, Value,
};
pub use models::{Guessed, Obstacles};
use small::{ITEMS, SmallValues, holds_objects, relations};
use trail::{Choices, Options, Trail};

/// How many terms are evaluated before giving up.
const MAX_GUESSING_STEPS: u64 = 30_000;
/// A guess that starts large has more to fill in.
const LARGE_STEPS_PER_FORMULA: u64 = 800;
const MAX_LARGE_STEPS: u64 = 200_000;
const BRIEF_FRACTION: u64 = 4;
const MAX_HINTS: usize = 6;
const MAX_HINT_DEPTH: usize = 2;
const FIRST_OBJECT: i64 = 1000;

/// For each symbol, its applications that stand alone on one side of an equation, and the other side.
type Offers = FxHashMap<Symbol, Vec<(Term, Term)>>;

/// A formula that gives a function of collections its value at one point, unless an exception holds.
#[derive(Clone, Copy)]
struct Unfolding {
    exception: Term,
    value: Term,
}

struct Remembered {
    value: Value,
    reads: Choices,
    last_read: Option<usize>,
    revision: usize,
}

struct Guesser {
    machine: Machine<Choices>,
    trail: Trail,
    remembered: TermTable<Remembered>,
    manner: Guess,
    small: SmallValues,
    usual: FxHashMap<(Sort, Extent), Rc<[Value]>>,
    likenesses: FxHashMap<Symbol, Option<Symbol>>,
    offers: Rc<Offers>,
    unfoldings: TermMap<Vec<Unfolding>>,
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

/// Which values are tried.
#[derive(Clone, Copy, PartialEq)]
pub struct Guess {
    /// How many elements a collection has at most.
    pub size: usize,
    starts_large: bool,
    /// Whether a map has only the value that it has before the call, or in the first copy.
    keeps_maps: bool,
    is_brief: bool,
}

impl Guess {
    pub fn smallest(size: usize) -> Guess {
        Guess {
            size,
            starts_large: false,
            keeps_maps: false,
            is_brief: false,
        }
    }

    /// With a fraction of the steps, in which nearly all that are found at all are found.
    pub fn brief(self) -> Guess {
        Guess {
            is_brief: true,
            ..self
        }
    }

    /// Where only full collections will do, the smaller ones would use up all the steps.
    pub fn largest(size: usize) -> Guess {
        Guess {
            starts_large: true,
            ..Guess::smallest(size)
        }
    }

    /// Where the copies need differ only in a cursor, each would try all the shapes of its container. Tests succeed here first.
    pub fn alike(size: usize) -> Guess {
        Guess {
            keeps_maps: true,
            ..Guess::largest(size)
        }
    }
}

/// A model of the formulas. Each one that fails on the way is added to `broken`.
fn guess(mut formulas: Vec<Term>, manner: Guess, broken: &mut TermSet) -> Result<Valuation, Miss> {
    let mut guesser = Guesser {
        machine: Machine::new(ITEMS),
        trail: Trail::default(),
        remembered: TermTable::default(),
        manner,
        small: SmallValues::new(&formulas, manner),
        usual: FxHashMap::default(),
        likenesses: FxHashMap::default(),
        offers: offers(&formulas, manner).into(),
        hinting: Vec::new(),
        unfoldings: unfoldings(&formulas),
    };
    guesser.machine.steps_left = if manner.starts_large {
        (LARGE_STEPS_PER_FORMULA * formulas.len() as u64).clamp(MAX_GUESSING_STEPS, MAX_LARGE_STEPS)
    } else {
        MAX_GUESSING_STEPS
    };
    if manner.is_brief {
        guesser.machine.steps_left /= BRIEF_FRACTION;
    }
    while let Some(&formula) = formulas.get(guesser.trail.formula) {
        guesser.machine.reads = Choices::default();
        if guesser.truth(formula) == Ok(true) {
            guesser.trail.formula += 1;
            continue;
        }
        let failed = guesser.trail.formula;
        broken.insert(formula);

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

fn unfoldings(formulas: &[Term]) -> TermMap<Vec<Unfolding>> {
    let mut found: TermMap<Vec<Unfolding>> = TermMap::default();
    for &formula in formulas {
        let options = match formula.op() {
            Op::Or => formula.arguments(),
            _ => formula.conjuncts(),
        };
        for equation in options.iter().filter(|option| option.op() == Op::Eq) {
            let (left, right) = (equation.argument(0), equation.argument(1));
            for (application, value) in [(left, right), (right, left)] {
                if application.is_function_of_collection()
                    && value.symbol().is_none()
                    && !value.contains(application)
                {
                    let others = options
                        .iter()
                        .filter(|it| formula.op() == Op::Or && *it != equation);
                    let exception = Term::any(others.copied());
                    found
                        .entry(application)
                        .or_default()
                        .push(Unfolding { exception, value });
                }
            }
        }
    }
    found
}

fn offers(formulas: &[Term], manner: Guess) -> Offers {
    let mut offered: Offers = FxHashMap::default();
    let options = formulas.iter().flat_map(|formula| match formula.op() {
        Op::Or => formula.arguments(),
        _ => formula.conjuncts(),
    });
    // A test that two objects have one part is passed only if they share it.
    let is_sharing = |term: &Term| {
        term.op() == Op::Eq
            && term.stages() == Stage::Given.into()
            && term.argument(0).sort() == Sort::Object
            && term.argument(0).op() == term.argument(1).op()
    };
    let tests = manner
        .starts_large
        .then(|| Term::subterms(formulas.iter().copied()).filter(is_sharing));
    for equation in options
        .chain(tests.into_iter().flatten())
        .filter(|option| option.op() == Op::Eq && option.other_side(Term::void()).is_none())
    {
        let (left, right) = (equation.argument(0), equation.argument(1));
        for (application, value) in [(left, right), (right, left)] {
            if let Some(symbol) = application.symbol().filter(|symbol| {
                !application.is_function_of_collection()
                    && (value.stages().are_no_later_than(symbol.stage())
                        || application.stages().meets(value.stages()))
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

    /// Gives the point its one possible value, if a formula has it. So a recursive function is computed, and not guessed.
    fn unfold(&mut self, application: Term) -> Option<()> {
        let symbol = application.symbol()?;
        // Taken out meanwhile, as they may lead back to this point.
        let unfoldings = std::mem::take(self.unfoldings.get_mut(&application)?);
        let outer = std::mem::take(&mut self.machine.reads);
        if let Ok(arguments) = self.each(&application.arguments()) {
            for Unfolding { exception, value } in unfoldings.iter().copied() {
                if self.trail.find(symbol, &arguments).is_none()
                    && self.truth(exception) == Ok(false)
                    && let Ok(value) = self.evaluate(value)
                    && self.trail.find(symbol, &arguments).is_none()
                {
                    let options = Options {
                        preferred: vec![value],
                        usual: Rc::default(),
                        tried: 0,
                    };
                    self.trail
                        .choose(symbol, &arguments, options, self.machine.reads);
                }
            }
        }
        self.machine.reads = outer;
        self.unfoldings.insert(application, unfoldings);
        Some(())
    }

    #[inline(never)]
    fn remember(&mut self, ground: Term) -> Evaluation {
        if !self.unfoldings.is_empty() && ground.symbol().is_some() {
            self.unfold(ground);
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
                last_read: reads.last(),
                revision,
            },
        );
        Ok(value)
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
        let mut culprits = if preferred.is_empty() {
            Choices::default()
        } else {
            reads
        };
        let like = *self
            .likenesses
            .entry(symbol)
            .or_insert_with(|| symbol.likeness());
        let like = like.and_then(|like| self.trail.find(like, arguments));

        if let Some(position) = like.filter(|_| self.manner.keeps_maps) {
            culprits.insert(position);
        }
        let like = like.map(|position| self.trail.value(position));
        preferred.extend(like.filter(|like| !preferred.contains(like)).cloned());
        let is_settled =
            like.is_some() && self.manner.keeps_maps && matches!(symbol.sort(), Sort::Map(..));
        let mut usual = if is_settled {
            Rc::default()
        } else {
            self.usual(symbol)
        };
        // Which object a representation has seldom matters, and each other one would be filled in anew.
        if self.manner.starts_large
            && symbol.sort() == Sort::Object
            && symbol.stage() > Stage::Given
        {
            usual = usual
                .iter()
                .take(if preferred.is_empty() {
                    2
                } else {
                    usize::from(!self.manner.keeps_maps)
                })
                .cloned()
                .collect();
        }
        let options = Options {
            preferred,
            usual,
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

    #[inline(always)]
    fn recall(&mut self, ground: Term) -> Evaluation {
        let known = self.remembered.get(ground);
        if let Some(known) = known.filter(|known| {
            self.trail
                .is_unchanged_since(known.revision, known.last_read)
        }) {
            self.machine.reads = self.machine.reads.with(known.reads);
            return Ok(known.value.clone());
        }
        self.remember(ground)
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
        let mut valuation = guess(
            formulas.clone(),
            Guess::smallest(1),
            &mut TermSet::default(),
        )
        .unwrap();
        assert_eq!(valuation.value(first), Ok(Value::Int(2)));
        assert!(valuation.satisfies(Term::all(formulas)));
    }

    #[test]
    fn a_miss_says_whether_all_was_tried() {
        let (x, y) = (number("x"), number("y"));
        let circle = vec![x.less_than(y), y.less_than(x)];
        assert_eq!(
            guess(circle, Guess::smallest(1), &mut TermSet::default()).err(),
            Some(Miss::Exhausted)
        );
        let sum = Term::sum((0..20).map(|i| number(&format!("part{i}"))));
        let far = vec![sum.at_most(Term::int(-1000))];
        assert_eq!(
            guess(far, Guess::smallest(1), &mut TermSet::default()).err(),
            Some(Miss::Unfinished)
        );
    }
}

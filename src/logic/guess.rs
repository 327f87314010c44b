//! Looks for a model by trying the smallest values in order, with the evaluator alone.
//!
//! Most examples and witnesses are tiny, and this finds them far sooner than a solver is set up.
//! It is not exhaustive: finding nothing says nothing.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::eval::Evaluation;
use super::{Extent, Interpretation, Rational, Sort, Symbol, Term, Value, World};

/// How many wrong guesses are made before giving up.
const MAX_MISSES: usize = 120;
const ITEMS: i64 = 2;
const FIRST_OBJECT: i64 = 1000;

struct Choice {
    point: (Symbol, Vec<Value>),
    options: Rc<[Value]>,
    taken: usize,
    /// The formula that first read the point.
    formula: usize,
    /// Earlier choices that had a part in ruling out the options so far.
    culprits: BTreeSet<usize>,
}

#[derive(Default)]
struct Trail {
    choices: Vec<Choice>,
    formula: usize,
    read: BTreeSet<usize>,
    options: FxHashMap<Sort, Rc<[Value]>>,
}

struct Guesses {
    size: usize,
    numbers: Vec<i128>,
    trail: RefCell<Trail>,
}

/// A model of the formulas whose collections have at most `size` elements.
pub fn guess(formulas: &[Term], size: usize) -> Option<World> {
    let mut numbers = vec![0, 1, 2, -1];
    let constants = Term::subterms(formulas.iter().copied()).filter_map(Term::as_int);
    for number in constants.filter(|number| (2..1 << 20).contains(number)).take(3).flat_map(|n| [n, n + 1]) {
        numbers.extend((!numbers.contains(&number)).then_some(number));
    }
    let guesses = Rc::new(Guesses { size, numbers, trail: RefCell::default() });
    let (mut next, mut misses) = (0, 0);
    while let Some(formula) = formulas.get(next) {
        let mut trail = guesses.trail.borrow_mut();
        (trail.formula, trail.read) = (next, BTreeSet::new());
        drop(trail);
        if World::new(guesses.clone(), ITEMS).satisfies(*formula) {
            next += 1;
        } else if misses < MAX_MISSES {
            misses += 1;
            next = guesses.trail.borrow_mut().revise()?;
        } else {
            return None;
        }
    }
    Some(World::new(guesses, ITEMS))
}

impl Trail {
    /// Changes the latest choice that had a part in the failure. Says from which formula to go on.
    fn revise(&mut self) -> Option<usize> {
        let mut culprits = std::mem::take(&mut self.read);
        loop {
            let latest = culprits.pop_last()?;
            self.choices.truncate(latest + 1);
            let choice = &mut self.choices[latest];
            choice.culprits.append(&mut culprits);
            choice.taken += 1;
            if choice.taken < choice.options.len() {
                return Some(choice.formula);
            }
            culprits = self.choices.pop()?.culprits;
        }
    }
}

impl Guesses {
    fn options(&self, sort: Sort, objects: &[Value]) -> Vec<Value> {
        let few = |sort: Sort| {
            let wanted = if sort.is_scalar() { 2 } else { 3 };
            let mut options = self.options(sort, objects);
            options.truncate(wanted);
            // A letter is worth trying where a string is asked to have letters.
            options.extend((sort == Sort::Int && self.numbers.contains(&97)).then_some(Value::Int(97)));
            options
        };
        let lists = |of: Vec<Value>| {
            let singles = of.iter().map(|x| vec![x.clone()]);
            let pairs = of.iter().flat_map(|x| of.iter().map(move |y| vec![x.clone(), y.clone()]));
            let all = [Vec::new()].into_iter().chain(singles).chain(pairs);
            all.filter(|list| list.len() <= self.size).collect::<Vec<_>>().into_iter()
        };
        let ascending = |list: &Vec<Value>| list.is_sorted_by(|x, y| x < y);
        match sort {
            Sort::Bool => [false, true].map(Value::Bool).into(),
            Sort::Int => self.numbers.iter().copied().map(Value::Int).collect(),
            Sort::Real => [0, 1].map(|number| Value::Real(Rational::from_integer(number))).into(),
            Sort::Item => (1..=ITEMS).chain([0]).map(Value::Reference).collect(),
            Sort::Object => objects.to_vec(),
            Sort::Tuple(fields) => {
                let extend = |rows: Vec<Vec<Value>>, field: &Sort| {
                    let values = few(*field);
                    let longer = rows.iter().flat_map(|row| values.iter().map(|v| [row, std::slice::from_ref(v)].concat()));
                    longer.take(16).collect()
                };
                fields.iter().fold(vec![Vec::new()], extend).into_iter().map(Value::Tuple).collect()
            }
            Sort::Seq(item) => lists(few(*item)).map(Value::Seq).collect(),
            Sort::Set(member) => lists(few(*member)).filter(ascending).map(|list| Value::Set(list.into_iter().collect())).collect(),
            Sort::Bag(member) => {
                let tally = |list: Vec<Value>| Value::Bag(list.iter().map(|x| (x.clone(), list.iter().filter(|y| x == *y).count() as i128)).collect());
                lists(few(*member)).filter(|list| list.is_sorted()).map(tally).collect()
            }
            Sort::Map(key, entry) => {
                let entries: Vec<Vec<Value>> = lists(few(*entry)).collect();
                let filled = |keys: Vec<Value>| {
                    let fitting = entries.iter().filter(|entries| entries.len() == keys.len());
                    fitting.map(|entries| Value::Map(keys.iter().cloned().zip(entries.iter().cloned()).collect())).collect::<Vec<_>>()
                };
                lists(few(*key)).filter(ascending).flat_map(filled).collect()
            }
        }
    }
}

/// Relations on all items: equality, an order, everything and nothing.
fn relations(sort: Sort) -> Vec<Value> {
    let pairs = Value::all_of(sort.key(), ITEMS).unwrap_or_default();
    let tests: [fn(&Value, &Value) -> bool; 4] = [|x, y| x == y, |x, y| x >= y, |_, _| true, |_, _| false];
    let relation = |test: fn(&Value, &Value) -> bool| {
        let holds = |pair: &&Value| matches!(pair, Value::Tuple(pair) if pair.len() == 2 && test(&pair[0], &pair[1]));
        Value::Set(pairs.iter().filter(holds).cloned().collect())
    };
    tests.map(relation).into()
}

fn holds_objects(sort: Sort) -> bool {
    match sort {
        Sort::Tuple(fields) => fields.iter().copied().any(holds_objects),
        _ if sort.is_scalar() => sort == Sort::Object,
        _ => holds_objects(sort.key()) || holds_objects(sort.entry()),
    }
}

impl Interpretation for Guesses {
    fn propose(&self, symbol: Symbol, arguments: &[Value], _: &mut World) -> Evaluation {
        let trail = &mut *self.trail.borrow_mut();
        let known = trail.choices.iter().position(|choice| choice.point.0 == symbol && choice.point.1 == arguments);
        let position = known.unwrap_or_else(|| {
            let sort = symbol.sort();
            let options = if symbol.extent() == Extent::Unlimited {
                relations(sort).into()
            } else if holds_objects(sort) {
                // A new object first, then `Void`, then the objects so far.
                let taken = trail.choices.iter().map(|choice| &choice.options[choice.taken]);
                let earlier: BTreeSet<&Value> = taken.filter(|value| matches!(value, Value::Reference(FIRST_OBJECT..))).collect();
                let new = [FIRST_OBJECT + trail.choices.len() as i64, 0].map(Value::Reference);
                self.options(sort, &new.iter().chain(earlier).cloned().collect::<Vec<_>>()).into()
            } else {
                trail.options.entry(sort).or_insert_with(|| self.options(sort, &[]).into()).clone()
            };
            let point = (symbol, arguments.to_vec());
            trail.choices.push(Choice { point, options, taken: 0, formula: trail.formula, culprits: BTreeSet::new() });
            trail.choices.len() - 1
        });
        trail.read.insert(position);
        let choice = &trail.choices[position];
        Ok(choice.options[choice.taken].clone())
    }
}

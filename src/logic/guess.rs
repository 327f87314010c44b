//! Looks for a model by trying the smallest values in order, with the evaluator alone.
//!
//! Most examples and witnesses are tiny, and this finds them far sooner than a solver is set up.
//! It is not exhaustive: finding nothing says nothing.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::eval::Evaluation;
use super::{Extent, Interpretation, Op, Rational, Sort, Symbol, Term, Value, World};

/// How many evaluations of a formula are made before giving up, besides a few for each formula.
const MAX_EVALUATIONS: usize = 400;
const MAX_HINTS: usize = 6;
const MAX_HINT_DEPTH: usize = 2;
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
    /// The symbols whose hints are being worked out.
    hinting: Vec<Symbol>,
}

struct Guesses {
    size: usize,
    numbers: Vec<i128>,
    /// For each symbol, its applications that stand alone on one side of an equation, and the other side.
    equations: FxHashMap<Symbol, Vec<(Term, Term)>>,
    trail: RefCell<Trail>,
}

/// A model of the formulas whose collections have at most `size` elements.
pub fn guess(formulas: &[Term], size: usize) -> Option<World> {
    let mut numbers = vec![0, 1, 2, -1];
    let constants = Term::subterms(formulas.iter().copied()).filter_map(Term::as_int);
    for number in constants
        .filter(|number| (2..1 << 20).contains(number))
        .take(3)
        .flat_map(|n| [n, n + 1])
    {
        numbers.extend((!numbers.contains(&number)).then_some(number));
    }
    let guesses = Rc::new(Guesses {
        size,
        numbers,
        equations: offered_values(formulas),
        trail: RefCell::default(),
    });
    let (mut next, mut allowance) = (0, MAX_EVALUATIONS + 8 * formulas.len());
    while let Some(formula) = formulas.get(next) {
        let mut trail = guesses.trail.borrow_mut();
        (trail.formula, trail.read) = (next, BTreeSet::new());
        drop(trail);
        allowance = allowance.checked_sub(1)?;
        if World::new(guesses.clone(), ITEMS).satisfies(*formula) {
            next += 1;
        } else {
            next = guesses.trail.borrow_mut().revise()?;
        }
    }
    Some(World::new(guesses, ITEMS))
}

fn offered_values(formulas: &[Term]) -> FxHashMap<Symbol, Vec<(Term, Term)>> {
    let mut offered: FxHashMap<Symbol, Vec<(Term, Term)>> = FxHashMap::default();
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

impl Choice {
    fn value(&self) -> &Value {
        &self.options[self.taken]
    }
}

impl Trail {
    fn find(&self, symbol: Symbol, arguments: &[Value]) -> Option<usize> {
        self.choices
            .iter()
            .position(|choice| choice.point.0 == symbol && choice.point.1 == arguments)
    }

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
            options.extend(
                (sort == Sort::Int && self.numbers.contains(&97)).then_some(Value::Int(97)),
            );
            options
        };
        let lists = |of: Vec<Value>| {
            let singles = of.iter().map(|x| vec![x.clone()]);
            let pairs = of
                .iter()
                .flat_map(|x| of.iter().map(move |y| vec![x.clone(), y.clone()]));
            let all = [Vec::new()].into_iter().chain(singles).chain(pairs);
            all.filter(|list| list.len() <= self.size)
                .collect::<Vec<_>>()
                .into_iter()
        };
        let ascending = |list: &Vec<Value>| list.is_sorted_by(|x, y| x < y);
        match sort {
            Sort::Bool => [false, true].map(Value::Bool).into(),
            Sort::Int => self.numbers.iter().copied().map(Value::Int).collect(),
            Sort::Real => [0, 1]
                .map(|number| Value::Real(Rational::from_integer(number)))
                .into(),
            Sort::Item => (1..=ITEMS).chain([0]).map(Value::Reference).collect(),
            Sort::Object => objects.to_vec(),
            Sort::Tuple(fields) => {
                let extend = |rows: Vec<Vec<Value>>, field: &Sort| {
                    let values = few(*field);
                    let longer = rows.iter().flat_map(|row| {
                        values
                            .iter()
                            .map(|v| [row, std::slice::from_ref(v)].concat())
                    });
                    longer.take(16).collect()
                };
                fields
                    .iter()
                    .fold(vec![Vec::new()], extend)
                    .into_iter()
                    .map(Value::Tuple)
                    .collect()
            }
            Sort::Seq(item) => lists(few(*item)).map(Value::Seq).collect(),
            Sort::Set(member) => lists(few(*member))
                .filter(ascending)
                .map(|list| Value::Set(list.into_iter().collect()))
                .collect(),
            Sort::Bag(member) => {
                let tally = |list: Vec<Value>| {
                    Value::Bag(
                        list.iter()
                            .map(|x| (x.clone(), list.iter().filter(|y| x == *y).count() as i128))
                            .collect(),
                    )
                };
                lists(few(*member))
                    .filter(|list| list.is_sorted())
                    .map(tally)
                    .collect()
            }
            Sort::Map(key, entry) => {
                let entries: Vec<Vec<Value>> = lists(few(*entry)).collect();
                let filled = |keys: Vec<Value>| {
                    let fitting = entries.iter().filter(|entries| entries.len() == keys.len());
                    fitting
                        .map(|entries| {
                            Value::Map(keys.iter().cloned().zip(entries.iter().cloned()).collect())
                        })
                        .collect::<Vec<_>>()
                };
                lists(few(*key))
                    .filter(ascending)
                    .flat_map(filled)
                    .collect()
            }
        }
    }
}

/// Relations on all items: equality, an order, everything and nothing.
fn relations(sort: Sort) -> Vec<Value> {
    let pairs = Value::all_of(sort.key(), ITEMS).unwrap_or_default();
    let tests: [fn(&Value, &Value) -> bool; 4] =
        [|x, y| x == y, |x, y| x >= y, |_, _| true, |_, _| false];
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

impl Guesses {
    /// Values that equations offer for a point, which go before all others.
    fn hints(&self, symbol: Symbol, arguments: &[Value], world: &mut World) -> Vec<Value> {
        let mut hints = Vec::new();
        let equations = self.equations.get(&symbol).map_or(&[][..], Vec::as_slice);
        let hinting = self.trail.borrow().hinting.clone();
        if equations.is_empty() || hinting.len() >= MAX_HINT_DEPTH || hinting.contains(&symbol) {
            return hints;
        }
        self.trail.borrow_mut().hinting.push(symbol);
        for (application, value) in equations.iter().take(MAX_HINTS) {
            let at: Result<Vec<Value>, _> = application
                .arguments()
                .into_iter()
                .map(|term| world.value(term))
                .collect();
            if at.is_ok_and(|at| at == arguments) {
                hints.extend(
                    world
                        .value(*value)
                        .ok()
                        .filter(|hint| !hints.contains(hint)),
                );
            }
        }
        self.trail.borrow_mut().hinting.pop();
        hints
    }

    fn choose(
        &self,
        symbol: Symbol,
        arguments: &[Value],
        mut first: Vec<Value>,
        trail: &mut Trail,
    ) -> usize {
        let (sort, mut culprits) = (symbol.sort(), BTreeSet::new());
        if !first.is_empty() {
            culprits.clone_from(&trail.read);
        }
        if let Some(position) = symbol
            .likeness()
            .and_then(|like| trail.find(like, arguments))
        {
            let like = trail.choices[position].value();
            first.extend((!first.contains(like)).then(|| like.clone()));
        }
        let usual = if symbol.extent() == Extent::Unlimited {
            relations(sort).into()
        } else if holds_objects(sort) {
            // A new object first, then `Void`, then the objects so far.
            let taken = trail.choices.iter().map(Choice::value);
            let earlier: BTreeSet<&Value> = taken
                .filter(|value| matches!(value, Value::Reference(FIRST_OBJECT..)))
                .collect();
            let new = [FIRST_OBJECT + trail.choices.len() as i64, 0].map(Value::Reference);
            self.options(
                sort,
                &new.iter().chain(earlier).cloned().collect::<Vec<_>>(),
            )
            .into()
        } else {
            trail
                .options
                .entry(sort)
                .or_insert_with(|| self.options(sort, &[]).into())
                .clone()
        };
        let others: Vec<Value> = usual
            .iter()
            .filter(|value| !first.is_empty() && !first.contains(value))
            .cloned()
            .collect();
        let options = if first.is_empty() {
            usual
        } else {
            [first, others].concat().into()
        };
        let point = (symbol, arguments.to_vec());
        trail.choices.push(Choice {
            point,
            options,
            taken: 0,
            formula: trail.formula,
            culprits,
        });
        trail.choices.len() - 1
    }
}

impl Interpretation for Guesses {
    fn propose(&self, symbol: Symbol, arguments: &[Value], world: &mut World) -> Evaluation {
        let is_new = self.trail.borrow().find(symbol, arguments).is_none();
        let hints = if is_new {
            self.hints(symbol, arguments, world)
        } else {
            Vec::new()
        };
        let trail = &mut *self.trail.borrow_mut();
        let position = trail
            .find(symbol, arguments)
            .unwrap_or_else(|| self.choose(symbol, arguments, hints, trail));
        trail.read.insert(position);
        Ok(trail.choices[position].value().clone())
    }
}

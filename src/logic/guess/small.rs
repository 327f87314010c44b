//! The values that a guess tries, smallest first.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::Guess;
use crate::logic::{Op, Rational, Sort, Term, Value};

/// How many items there are, besides `Void`.
pub const ITEMS: i64 = 2;

pub struct SmallValues {
    guess: Guess,
    numbers: Vec<i128>,
    /// The one-item sequence of booleans in the formulas, which as a key is the root of a tree.
    root: Option<bool>,
}

impl SmallValues {
    /// Collections have at most `size` elements. Numbers are tiny, or next to one in the formulas.
    pub fn new(formulas: &[Term], guess: Guess) -> SmallValues {
        let mut numbers = if guess.starts_large {
            vec![1, 2, 0, -1]
        } else {
            vec![0, 1, 2, -1]
        };
        let constants = Term::subterms(formulas.iter().copied()).filter_map(Term::as_int);
        let constants = constants.filter(|number| (2..1 << 20).contains(number));
        for number in constants
            .take(3)
            .flat_map(|n| [n, n + 1])
            .chain([guess.size as i128 + 1])
        {
            numbers.extend((!numbers.contains(&number)).then_some(number));
        }
        let only_item = |term: Term| match (term.op(), term.sort()) {
            (Op::Insert, Sort::Seq(Sort::Bool))
                if term.argument(0).op() == Op::Empty
                    && term.argument(1).stages() == Default::default() =>
            {
                Some(term.argument(1).is_true())
            }
            _ => None,
        };
        let root = Term::subterms(formulas.iter().copied()).find_map(only_item);
        SmallValues {
            guess,
            numbers,
            root,
        }
    }

    pub fn of(&self, sort: Sort, objects: &[Value]) -> Vec<Value> {
        let mut values = self.ascending(sort, objects);
        if self.guess.starts_large {
            values.sort_by_key(|value| Reverse(distinct_elements(value)));
        }
        values
    }

    fn ascending(&self, sort: Sort, objects: &[Value]) -> Vec<Value> {
        let few = |sort: Sort| {
            if let (Sort::Seq(Sort::Bool), Some(root)) = (sort, self.root) {
                let paths = [vec![root], vec![root, false], vec![root, true], Vec::new()];
                let paths = paths
                    .into_iter()
                    .filter(|path| !(path.is_empty() && self.guess.starts_large));
                return paths
                    .map(|path| Value::Seq(path.into_iter().map(Value::Bool).collect()))
                    .collect();
            }
            let wanted = if sort.is_scalar() { 2 } else { 3 };
            let mut options = self.ascending(sort, objects);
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
            all.filter(|list| list.len() <= self.guess.size)
                .collect::<Vec<_>>()
                .into_iter()
        };
        let ascending = |list: &Vec<Value>| list.is_sorted_by(|x, y| x < y);
        match sort {
            Sort::Bool => [self.guess.keeps_maps, !self.guess.keeps_maps]
                .map(Value::Bool)
                .into(),
            Sort::Int => self.numbers.iter().copied().map(Value::Int).collect(),
            Sort::Real => [0, 1]
                .map(|number| Value::Real(Rational::from_integer(number).into()))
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
                    .map(|row| Value::Tuple(row.into()))
                    .collect()
            }
            Sort::Seq(item) => lists(few(*item))
                .map(|list| Value::Seq(list.into()))
                .collect(),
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

/// How many elements a collection has, and how many of them differ.
fn distinct_elements(value: &Value) -> (usize, usize) {
    let elements: Vec<&Value> = match value {
        Value::Seq(items) => items.iter().collect(),
        Value::Set(members) => members.iter().collect(),
        Value::Bag(members) => members.keys().collect(),
        Value::Map(entries) => entries.values().collect(),
        _ => Vec::new(),
    };
    (elements.len(), BTreeSet::from_iter(elements).len())
}

/// Relations on all items: equality, an order, everything and nothing.
pub fn relations(sort: Sort) -> Vec<Value> {
    let pairs = Value::all_of(sort.key(), ITEMS).unwrap_or_default();
    let tests: [fn(&Value, &Value) -> bool; 4] =
        [|x, y| x == y, |x, y| x >= y, |_, _| true, |_, _| false];
    let relation = |test: fn(&Value, &Value) -> bool| {
        let holds = |pair: &&Value| matches!(pair, Value::Tuple(pair) if pair.len() == 2 && test(&pair[0], &pair[1]));
        Value::Set(pairs.iter().filter(holds).cloned().collect())
    };
    tests.map(relation).into()
}

pub fn holds_objects(sort: Sort) -> bool {
    match sort {
        Sort::Tuple(fields) => fields.iter().copied().any(holds_objects),
        _ if sort.is_scalar() => sort == Sort::Object,
        _ => holds_objects(sort.key()) || holds_objects(sort.entry()),
    }
}

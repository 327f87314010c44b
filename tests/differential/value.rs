//! The oracle's types and values.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use serde_json::Value as Json;

use crate::dialect::Dialect;
use crate::random::Random;

/// Collections hold items, which are integers or values of a generic parameter, by class.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Bool,
    Int,
    Item,
    Seq,
    Set,
    Bag,
    Map,
    /// A set of integers, whatever the items are.
    Indices,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Value {
    Bool(bool),
    /// An integer, or an item by number.
    Int(i64),
    /// A sequence, a sorted bag, or a sorted set.
    List(Rc<[i64]>),
    Map(Rc<BTreeMap<i64, i64>>),
}

pub fn seq(items: impl IntoIterator<Item = i64>) -> Value {
    Value::List(items.into_iter().collect())
}

pub fn bag(items: impl IntoIterator<Item = i64>) -> Value {
    let mut items: Vec<i64> = items.into_iter().collect();
    items.sort_unstable();
    seq(items)
}

pub fn set(items: impl IntoIterator<Item = i64>) -> Value {
    seq(items.into_iter().collect::<BTreeSet<_>>())
}

/// A later pair overrides an earlier one.
pub fn map(pairs: impl IntoIterator<Item = (i64, i64)>) -> Value {
    let mut entries = BTreeMap::new();
    entries.extend(pairs);
    Value::Map(Rc::new(entries))
}

impl Value {
    pub fn truth(&self) -> bool {
        *self == Value::Bool(true)
    }

    pub fn int(&self) -> i64 {
        match self {
            Value::Int(number) => *number,
            _ => panic!("{self:?} is not an integer"),
        }
    }

    /// The items of a list, or the entries of a map.
    pub fn items(&self) -> impl Iterator<Item = i64> {
        self.pairs().map(|(_, item)| item)
    }

    /// The items of a list by position, or the entries of a map by key.
    pub fn pairs(&self) -> impl Iterator<Item = (i64, i64)> {
        let (list, entries) = match self {
            Value::List(items) => (&items[..], None),
            Value::Map(entries) => (&[][..], Some(entries.iter())),
            _ => panic!("{self:?} is not a collection"),
        };
        let entries = entries.into_iter().flatten();
        (1..)
            .zip(list.iter().copied())
            .chain(entries.map(|(key, entry)| (*key, *entry)))
    }

    pub fn keys(&self) -> impl Iterator<Item = i64> {
        self.pairs().map(|(key, _)| key)
    }

    pub fn at(&self, key: i64) -> Option<i64> {
        self.pairs().find(|pair| pair.0 == key).map(|pair| pair.1)
    }

    pub fn count(&self) -> i64 {
        self.items().count() as i64
    }

    pub fn occurrences(&self, item: i64) -> i64 {
        self.items().filter(|other| *other == item).count() as i64
    }

    pub fn has(&self, item: i64) -> bool {
        self.items().any(|other| other == item)
    }

    /// Reads a value of a witness. `Void` is item zero, and any other item is numbered by its name.
    pub fn from_json(json: &Json) -> Value {
        let int = |json: &Json| Value::from_json(json).int();
        let (kind, content) = match json {
            Json::Null => return Value::Int(0),
            Json::Bool(truth) => return Value::Bool(*truth),
            Json::Number(number) => return Value::Int(number.as_i64().unwrap()),
            Json::String(name) => {
                let digits = name.bytes().map(i64::from);
                return Value::Int(digits.fold(0, |number, digit| number * 128 + digit));
            }
            _ => json.as_object().unwrap().iter().next().unwrap(),
        };
        let content = content.as_array().unwrap().iter();
        match kind.as_str() {
            "seq" => seq(content.map(int)),
            "set" => set(content.map(int)),
            "bag" => bag(content.flat_map(|pair| vec![int(&pair[0]); int(&pair[1]) as usize])),
            "map" => map(content.map(|pair| (int(&pair[0]), int(&pair[1])))),
            _ => panic!("unexpected value {json}"),
        }
    }
}

impl Type {
    pub fn is_collection(self) -> bool {
        !matches!(self, Type::Bool | Type::Int | Type::Item)
    }

    pub fn equality_sign(self) -> &'static str {
        if self.is_collection() { "$=" } else { "=" }
    }

    pub fn spelt(self, item: &str) -> String {
        match self {
            Type::Bool => "BOOLEAN".to_owned(),
            Type::Int => "INTEGER".to_owned(),
            Type::Item => item.to_owned(),
            Type::Seq => format!("MML_SEQUENCE [{item}]"),
            Type::Set => format!("MML_SET [{item}]"),
            Type::Bag => format!("MML_BAG [{item}]"),
            Type::Map => format!("MML_MAP [{item}, {item}]"),
            Type::Indices => "MML_SET [INTEGER]".to_owned(),
        }
    }

    /// An Eiffel expression for a value whose items are integers.
    pub fn literal(self, dialect: Dialect, value: &Value) -> String {
        let put = if dialect == Dialect::Mml2010 {
            "extended"
        } else {
            "updated"
        };
        let built = |steps: String| format!("(create {{{}}}){steps}", self.spelt("INTEGER"));
        match self {
            Type::Bool => if value.truth() { "True" } else { "False" }.to_owned(),
            Type::Int | Type::Item => format!("({})", value.int()),
            Type::Map => built(
                value
                    .pairs()
                    .map(|(key, x)| format!(".{put} ({key}, {x})"))
                    .collect(),
            ),
            _ => built(value.items().map(|x| format!(".extended ({x})")).collect()),
        }
    }

    /// Integers from -1 to 3, and collections of at most two of the items 0, 1 and 2.
    pub fn small_values(self) -> Vec<Value> {
        let lists = || {
            let pairs = (0..9).map(|code| vec![code / 3, code % 3]);
            [vec![], vec![0], vec![1], vec![2]].into_iter().chain(pairs)
        };
        let values: BTreeSet<Value> = match self {
            Type::Bool => [false, true].map(Value::Bool).into(),
            Type::Int => (-1..=3).map(Value::Int).collect(),
            Type::Item => (0..=2).map(Value::Int).collect(),
            Type::Seq => lists().map(seq).collect(),
            Type::Set | Type::Indices => lists().map(set).collect(),
            Type::Bag => lists().map(bag).collect(),
            Type::Map => lists()
                .flat_map(|keys| lists().map(move |items| map(keys.iter().copied().zip(items))))
                .collect(),
        };
        values.into_iter().collect()
    }

    /// A value that may be larger than any that the prover searches.
    pub fn large_value(self, random: &mut Random) -> Value {
        let items: Vec<i64> = (0..random.below(7))
            .map(|_| random.between(-1, 4))
            .collect();
        match self {
            Type::Bool => Value::Bool(random.percent(50)),
            Type::Int | Type::Item => Value::Int(random.between(-2, 7)),
            Type::Seq => seq(items),
            Type::Set | Type::Indices => set(items),
            Type::Bag => bag(items),
            Type::Map => map(items.into_iter().map(|key| (key, random.between(0, 3)))),
        }
    }
}

//! Concrete values.

use std::collections::{BTreeMap, BTreeSet};

use super::Sort;

pub type Rational = num_rational::Ratio<i128>;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Value {
    Bool(bool),
    Int(i128),
    Real(Rational),
    /// Zero is `Void`.
    Reference(i64),
    Tuple(Vec<Value>),
    Seq(Vec<Value>),
    Set(BTreeSet<Value>),
    /// Every multiplicity is positive.
    Bag(BTreeMap<Value, i128>),
    Map(BTreeMap<Value, Value>),
}

impl Value {
    pub fn default_of(sort: Sort) -> Value {
        match sort {
            Sort::Bool => Value::Bool(false),
            Sort::Int => Value::Int(0),
            Sort::Real => Value::Real(Rational::from_integer(0)),
            Sort::Item | Sort::Object => Value::Reference(0),
            Sort::Tuple(fields) => {
                Value::Tuple(fields.iter().copied().map(Value::default_of).collect())
            }
            Sort::Seq(_) => Value::Seq(Vec::new()),
            Sort::Set(_) => Value::Set(BTreeSet::new()),
            Sort::Bag(_) => Value::Bag(BTreeMap::new()),
            Sort::Map(..) => Value::Map(BTreeMap::new()),
        }
    }

    /// Every value of a sort, where `Void` and references up to `items` are all the items there are.
    pub fn all_of(sort: Sort, items: i64) -> Option<Vec<Value>> {
        match sort {
            Sort::Bool => Some(vec![Value::Bool(false), Value::Bool(true)]),
            Sort::Item => Some((0..=items).map(Value::Reference).collect()),
            Sort::Tuple(fields) => {
                let mut rows = vec![Vec::new()];
                for field in fields {
                    let values = Value::all_of(*field, items)?;
                    let extend = |row: &Vec<Value>| -> Vec<Vec<Value>> {
                        values
                            .iter()
                            .map(|v| [row, std::slice::from_ref(v)].concat())
                            .collect()
                    };
                    rows = rows.iter().flat_map(extend).collect();
                }
                Some(rows.into_iter().map(Value::Tuple).collect())
            }
            _ => None,
        }
    }
}

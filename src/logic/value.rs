//! Concrete values.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::{Deref, DerefMut};
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::Sort;

pub type Rational = num_rational::Ratio<i128>;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Value {
    Bool(bool),
    Int(i128),
    Real(Shared<Rational>),
    /// Zero is `Void`.
    Reference(i64),
    Tuple(Shared<Vec<Value>>),
    Seq(Shared<Vec<Value>>),
    Set(Shared<BTreeSet<Value>>),
    /// Every multiplicity is positive.
    Bag(Shared<BTreeMap<Value, i128>>),
    Map(Shared<BTreeMap<Value, Value>>),
}

/// Copied only when it is changed, since the evaluator reads a value far more often than it makes one.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Shared<T>(Rc<T>);

impl<T> From<T> for Shared<T> {
    fn from(content: T) -> Shared<T> {
        Shared(Rc::new(content))
    }
}

impl<T: FromIterator<E>, E> FromIterator<E> for Shared<T> {
    fn from_iter<I: IntoIterator<Item = E>>(elements: I) -> Shared<T> {
        T::from_iter(elements).into()
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T: Clone> DerefMut for Shared<T> {
    fn deref_mut(&mut self) -> &mut T {
        Rc::make_mut(&mut self.0)
    }
}

impl Value {
    pub fn default_of(sort: Sort) -> Value {
        match sort {
            Sort::Bool => Value::Bool(false),
            Sort::Int => Value::Int(0),
            Sort::Real => Value::Real(Rational::from_integer(0).into()),
            Sort::Item | Sort::Object => Value::Reference(0),
            Sort::Tuple(fields) => {
                Value::Tuple(fields.iter().copied().map(Value::default_of).collect())
            }
            Sort::Seq(_) => Value::Seq(Shared::default()),
            Sort::Set(_) => Value::Set(Shared::default()),
            Sort::Bag(_) => Value::Bag(Shared::default()),
            Sort::Map(..) => Value::Map(Shared::default()),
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
                Some(
                    rows.into_iter()
                        .map(|row| Value::Tuple(row.into()))
                        .collect(),
                )
            }
            _ => None,
        }
    }
}

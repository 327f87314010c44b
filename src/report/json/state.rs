//! States and their values.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Serialize, Serializer};

use crate::queries::{self, Shown};

/// Values by Eiffel path, such as `sequence`, `v`, `other.index` or `Result.sequence`.
#[derive(JsonSchema)]
pub struct State<'a>(#[schemars(with = "BTreeMap<String, Value>")] pub &'a queries::State);

/// Keeps the order of the bindings, which a map would lose.
impl Serialize for State<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(
            self.0
                .0
                .iter()
                .map(|binding| (&binding.path, Value::from(&binding.value))),
        )
    }
}

/// A string names a reference, and `null` is `Void`.
#[derive(Serialize, JsonSchema)]
#[serde(untagged)]
pub enum Value {
    Void,
    Bool(bool),
    Int(i128),
    Real(f64),
    Name(String),
    Collection(Collection),
}

#[derive(Serialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Collection {
    Seq(Vec<Value>),
    Set(Vec<Value>),
    Bag(Vec<(Value, i128)>),
    Map(Vec<(Value, Value)>),
    Rel(Vec<(Value, Value)>),
    Tuple(Vec<Value>),
}

impl From<&Shown> for Value {
    fn from(shown: &Shown) -> Self {
        let items = |items: &[Shown]| items.iter().map(Self::from).collect();
        let pairs =
            |pairs: &[(Shown, Shown)]| pairs.iter().map(|(a, b)| (a.into(), b.into())).collect();
        Self::Collection(match shown {
            Shown::Void => return Self::Void,
            Shown::Bool(truth) => return Self::Bool(*truth),
            Shown::Int(number) => return Self::Int(*number),
            Shown::Real(number) => return Self::Real(*number),
            Shown::Name(name) => return Self::Name(name.clone()),
            Shown::Tuple(values) => Collection::Tuple(items(values)),
            Shown::Seq(values) => Collection::Seq(items(values)),
            Shown::Set(values) => Collection::Set(items(values)),
            Shown::Bag(values) => Collection::Bag(
                values
                    .iter()
                    .map(|(item, count)| (item.into(), *count))
                    .collect(),
            ),
            Shown::Map(values) => Collection::Map(pairs(values)),
            Shown::Relation(values) => Collection::Rel(pairs(values)),
        })
    }
}

//! Concrete states, named as the author of the class would name them.

use std::fmt;

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct State(pub Vec<Binding>);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Binding {
    /// `sequence`, `v`, `other.index`, `Result.sequence`.
    pub path: String,
    pub value: Shown,
    /// Whether the contract reads it. Text leaves out the rest, unless the outcomes differ there.
    pub matters: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Shown {
    Bool(bool),
    Int(i128),
    Real(f64),
    Void,
    /// A reference: `a`, `b` for items, `Current` or a path for an object.
    Name(String),
    Tuple(Vec<Shown>),
    Seq(Vec<Shown>),
    Set(Vec<Shown>),
    Bag(Vec<(Shown, i128)>),
    Map(Vec<(Shown, Shown)>),
    Relation(Vec<(Shown, Shown)>),
}

impl Shown {
    /// The order in which the members of a set are listed.
    pub fn order(&self, other: &Shown) -> std::cmp::Ordering {
        match (self, other) {
            (Shown::Int(own), Shown::Int(other)) => own.cmp(other),
            _ => format!("{self:?}").cmp(&format!("{other:?}")),
        }
    }
}

/// An item that a bag holds more often than this is written once, with its multiplicity.
const MOST_REPEATS: i128 = 3;

/// As an Eiffel programmer reads it.
impl fmt::Display for Shown {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Shown::Bool(true) => f.write_str("True"),
            Shown::Bool(false) => f.write_str("False"),
            Shown::Int(number) => write!(f, "{number}"),
            Shown::Real(number) => write!(f, "{number:?}"),
            Shown::Void => f.write_str("Void"),
            Shown::Name(name) => f.write_str(name),
            Shown::Tuple(items) => write!(f, "[{}]", commas(items)),
            Shown::Seq(items) => write!(f, "<<{}>>", commas(items)),
            Shown::Set(items) => write!(f, "{{{}}}", commas(items)),
            Shown::Bag(items) => {
                let items = items.iter().map(|(item, count)| match count {
                    1..=MOST_REPEATS => commas((0..*count).map(|_| item)),
                    _ => format!("{item} ({count} times)"),
                });
                write!(f, "{{|{}|}}", commas(items))
            }
            Shown::Map(pairs) => {
                let pairs = pairs.iter().map(|(key, item)| format!("{key} -> {item}"));
                write!(f, "{{{}}}", commas(pairs))
            }
            Shown::Relation(pairs) => {
                let pairs = pairs.iter().map(|(a, b)| format!("[{a}, {b}]"));
                write!(f, "{{{}}}", commas(pairs))
            }
        }
    }
}

pub fn commas(items: impl IntoIterator<Item = impl fmt::Display>) -> String {
    items
        .into_iter()
        .map(|item| item.to_string())
        .collect::<Vec<_>>()
        .join(", ")
}

fn escaped(code: u32) -> String {
    match char::from_u32(code) {
        Some(plain @ ' '..='~') if !['"', '%', '\''].contains(&plain) => plain.into(),
        _ => format!("%/{code}/"),
    }
}

/// As an Eiffel constant, in printable ASCII.
pub fn quoted_character(code: u32) -> String {
    format!("'{}'", escaped(code))
}

pub fn quoted_string(codes: impl IntoIterator<Item = u32>) -> String {
    format!("\"{}\"", String::from_iter(codes.into_iter().map(escaped)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_of_collection_has_its_own_brackets() {
        let a = || Shown::Name("a".to_owned());
        let value = Shown::Tuple(vec![
            Shown::Map(vec![(Shown::Seq(vec![Shown::Bool(true)]), Shown::Void)]),
            Shown::Bag(vec![(a(), 2), (Shown::Int(-1), 40)]),
            Shown::Relation(vec![(a(), Shown::Real(1.0))]),
            Shown::Set(vec![]),
        ]);
        assert_eq!(
            value.to_string(),
            "[{<<True>> -> Void}, {|a, a, -1 (40 times)|}, {[a, 1.0]}, {}]"
        );
    }
}

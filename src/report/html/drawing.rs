//! A value drawn for comparison: a sequence as cells, a map as a table.

use askama::Template;

use super::shown;
use crate::builtins::commas;
use crate::queries::{Shown, State};
use crate::report::message::Column;

#[derive(Template)]
#[template(path = "drawing.html")]
pub struct Drawing {
    shape: Shape,
    /// Whether the value is not that of the other outcome.
    differs: bool,
}

enum Shape {
    Absent,
    Text(String),
    Cells(Vec<Cell>),
    Pairs([&'static str; 2], Vec<Pair>),
}

struct Cell {
    position: usize,
    /// Absent for a cursor that is off the sequence.
    item: Option<String>,
    cursors: String,
    differs: bool,
}

struct Pair {
    key: String,
    value: String,
    differs: bool,
}

impl Drawing {
    /// `rival` is the column whose value of `path` differs from this one.
    pub fn new(column: &Column, path: &str, rival: Option<&Column>, model: &[String]) -> Self {
        let other = rival.and_then(|rival| rival.value(path));
        let shape = match column.value(path) {
            None => Shape::Absent,
            Some(Shown::Seq(items)) if !items.is_empty() => {
                Shape::Cells(cells(items, other, &cursors(&column.state, path, model)))
            }
            Some(value) => match entries(value) {
                Some((titles, own)) if !own.is_empty() => {
                    let others = other.and_then(entries).map(|(_, others)| others);
                    let pairs = own.iter().map(|pair| Pair {
                        key: pair.0.clone(),
                        value: pair.1.clone(),
                        differs: others.as_ref().is_some_and(|others| !others.contains(pair)),
                    });
                    Shape::Pairs(titles, pairs.collect())
                }
                _ => Shape::Text(text(value)),
            },
        };
        Self {
            shape,
            differs: rival.is_some(),
        }
    }
}

fn text(value: &Shown) -> String {
    shown(&value.to_string())
}

type Entries = ([&'static str; 2], Vec<(String, String)>);

fn entries(value: &Shown) -> Option<Entries> {
    let texts = |pairs: &[(Shown, Shown)]| pairs.iter().map(|(a, b)| (text(a), text(b))).collect();
    match value {
        Shown::Map(pairs) => Some((["key", "value"], texts(pairs))),
        Shown::Relation(pairs) => Some((["from", "to"], texts(pairs))),
        Shown::Bag(items) => Some((
            ["item", "times"],
            items
                .iter()
                .map(|(item, count)| (text(item), count.to_string()))
                .collect(),
        )),
        _ => None,
    }
}

fn cells(items: &[Shown], other: Option<&Shown>, cursors: &[(&str, i128)]) -> Vec<Cell> {
    let cell = |position: usize| {
        let index = position.checked_sub(1);
        let item = index.and_then(|index| items.get(index));
        let here = cursors
            .iter()
            .filter(|(_, place)| usize::try_from(*place) == Ok(position));
        let cursors = shown(&commas(here.map(|(name, _)| name)));
        let differs = item.is_some()
            && matches!(other, Some(Shown::Seq(others)) if index.and_then(|index| others.get(index)) != item);
        (item.is_some() || !cursors.is_empty()).then(|| Cell {
            position,
            item: item.map(text),
            cursors,
            differs,
        })
    };
    (0..=items.len() + 1).filter_map(cell).collect()
}

/// The integer model queries of the object that has the sequence, or that has it in its model, as
/// an iterator has its target.
fn cursors<'a>(state: &'a State, sequence: &str, model: &[String]) -> Vec<(&'a str, i128)> {
    let is_own = |name: &str| model.iter().any(|query| query == name);
    let (sequence_is_old, sequence) = split_old(sequence);
    let holder = sequence.rsplit_once('.').map(|(holder, _)| holder);
    let points_into_it = |path: &str| match (path.rsplit_once('.'), holder) {
        (Some((object, _)), _) => Some(object) == holder,
        (None, Some(holder)) => is_own(path) && is_own(holder),
        (None, None) => is_own(path) && is_own(sequence),
    };
    let cursors = state.0.iter().filter_map(|binding| {
        let (is_old, path) = split_old(&binding.path);
        match binding.value {
            Shown::Int(place) if is_old == sequence_is_old && points_into_it(path) => {
                Some((path.rsplit('.').next().unwrap_or(path), place))
            }
            _ => None,
        }
    });
    cursors.collect()
}

fn split_old(path: &str) -> (bool, &str) {
    path.strip_prefix("old ")
        .map_or((false, path), |path| (true, path))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::queries::Binding;

    #[test]
    fn a_cursor_is_a_model_query_of_the_same_object_and_moment() {
        let binding = |path: &str| Binding {
            path: path.to_owned(),
            value: Shown::Int(1),
            matters: true,
        };
        let state = State(
            ["index", "i", "other.place", "old index"]
                .map(binding)
                .to_vec(),
        );
        let model = ["sequence", "index", "target"].map(str::to_owned);
        assert_eq!(cursors(&state, "sequence", &model), [("index", 1)]);
        assert_eq!(cursors(&state, "target.sequence", &model), [("index", 1)]);
        assert_eq!(cursors(&state, "other.sequence", &model), [("place", 1)]);
        assert_eq!(cursors(&state, "Result", &model), []);
    }

    #[test]
    fn a_cursor_just_off_the_sequence_gets_a_cell_and_one_further_off_does_not() {
        let items = [Shown::Int(7), Shown::Int(8)];
        let other = Shown::Seq(vec![Shown::Int(7)]);
        let cells = cells(&items, Some(&other), &[("index", 3), ("capacity", 4)]);
        let drawn: Vec<_> = cells
            .iter()
            .map(|cell| (cell.position, cell.cursors.as_str(), cell.differs))
            .collect();
        assert_eq!(drawn, [(1, "", false), (2, "", true), (3, "index", false)]);
    }
}

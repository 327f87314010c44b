//! The operations that contracts are made of, each with its meaning in the 2012 dialect of MML.

use crate::value::Type::{self, Bag, Bool, Indices, Int, Item, Map, Seq, Set};
use crate::value::{Value, bag, map, seq, set};

pub struct Operation {
    /// Eiffel text in which `$0`, `$1` and `$2` stand for the operands, and `$G` for the item type.
    pub text: &'static str,
    pub operands: &'static [Type],
    pub result: Type,
    pub meaning: Meaning,
}

pub enum Meaning {
    Total(fn(&[Value]) -> Value),
    /// Gives nothing outside its precondition.
    Partial(fn(&[Value]) -> Option<Value>),
    /// If the first operand has the first value, the result is the second. Else it is the second operand.
    Guard(bool, bool),
    Conditional,
}

macro_rules! operations {
    ($($text:literal: $($operand:ident),* -> $result:ident = $meaning:expr;)*) => {
        &[$(Operation { text: $text, operands: &[$($operand),*], result: $result, meaning: $meaning }),*]
    };
}

use Meaning::{Conditional, Guard, Partial, Total};
use Value::{Bool as B, Int as I};

fn slice(sequence: &Value, lower: i64, upper: i64) -> impl Iterator<Item = i64> {
    let inside = sequence
        .pairs()
        .filter(move |p| lower <= p.0 && p.0 <= upper);
    inside.map(|pair| pair.1)
}

/// The sequence with `middle` in the place of the items from `from` up to, but without, `to`.
fn spliced(sequence: &Value, from: i64, to: i64, middle: Option<i64>) -> Option<Value> {
    let (front, tail) = (slice(sequence, 1, from - 1), slice(sequence, to, i64::MAX));
    (1 <= from && to <= sequence.count() + 1).then(|| seq(front.chain(middle).chain(tail)))
}

/// The bag that holds each member of `source` as often as `count` says.
fn recounted(source: &Value, count: impl Fn(i64, i64) -> i64) -> Value {
    let members = set(source.items());
    let copies = |x| (0..count(x, source.occurrences(x))).map(move |_| x);
    bag(members.items().flat_map(copies))
}

fn is_included(part: &Value, whole: &Value) -> Value {
    B((part.items()).all(|x| part.occurrences(x) <= whole.occurrences(x)))
}

pub fn named(text: &str, first: Type) -> &'static Operation {
    let mut named = OPERATIONS.iter().filter(|op| op.text == text);
    (named.find(|op| op.operands.first() == Some(&first)))
        .unwrap_or_else(|| panic!("no `{text}` on {first:?}"))
}

pub const OPERATIONS: &[Operation] = operations! {
    "(not $0)": Bool -> Bool = Total(|v| B(!v[0].truth()));
    "($0 and $1)": Bool, Bool -> Bool = Total(|v| B(v[0].truth() && v[1].truth()));
    "($0 or $1)": Bool, Bool -> Bool = Total(|v| B(v[0].truth() || v[1].truth()));
    "($0 xor $1)": Bool, Bool -> Bool = Total(|v| B(v[0] != v[1]));
    "($0 and then $1)": Bool, Bool -> Bool = Guard(false, false);
    "($0 or else $1)": Bool, Bool -> Bool = Guard(true, true);
    "($0 implies $1)": Bool, Bool -> Bool = Guard(false, true);
    "(if $0 then $1 else $2 end)": Bool, Int, Int -> Int = Conditional;
    "(if $0 then $1 else $2 end)": Bool, Seq, Seq -> Seq = Conditional;
    "(if $0 then $1 else $2 end)": Bool, Set, Set -> Set = Conditional;

    "($0 = $1)": Bool, Bool -> Bool = Total(|v| B(v[0] == v[1]));
    "($0 = $1)": Int, Int -> Bool = Total(|v| B(v[0] == v[1]));
    "($0 = $1)": Item, Item -> Bool = Total(|v| B(v[0] == v[1]));
    "($0 /= $1)": Int, Int -> Bool = Total(|v| B(v[0] != v[1]));
    "($0 /= $1)": Item, Item -> Bool = Total(|v| B(v[0] != v[1]));
    "($0 |=| $1)": Seq, Seq -> Bool = Total(|v| B(v[0] == v[1]));
    "($0 |=| $1)": Set, Set -> Bool = Total(|v| B(v[0] == v[1]));
    "($0 |=| $1)": Bag, Bag -> Bool = Total(|v| B(v[0] == v[1]));
    "($0 |=| $1)": Map, Map -> Bool = Total(|v| B(v[0] == v[1]));
    "($0 |=| $1)": Indices, Indices -> Bool = Total(|v| B(v[0] == v[1]));

    "($0 <= $1)": Int, Int -> Bool = Total(|v| B(v[0] <= v[1]));
    "($0 < $1)": Int, Int -> Bool = Total(|v| B(v[0] < v[1]));
    "($0 >= $1)": Int, Int -> Bool = Total(|v| B(v[0] >= v[1]));
    "($0 > $1)": Int, Int -> Bool = Total(|v| B(v[0] > v[1]));
    "($0 + $1)": Int, Int -> Int = Total(|v| I(v[0].int() + v[1].int()));
    "($0 - $1)": Int, Int -> Int = Total(|v| I(v[0].int() - v[1].int()));
    "($0 * $1)": Int, Int -> Int = Total(|v| I(v[0].int() * v[1].int()));
    "($0 // $1)": Int, Int -> Int = Partial(|v| v[0].int().checked_div(v[1].int()).map(I));
    "($0 \\\\ $1)": Int, Int -> Int = Partial(|v| v[0].int().checked_rem(v[1].int()).map(I));
    "$0.abs": Int -> Int = Total(|v| I(v[0].int().abs()));
    "$0.min ($1)": Int, Int -> Int = Total(|v| I(v[0].int().min(v[1].int())));
    "$0.max ($1)": Int, Int -> Int = Total(|v| I(v[0].int().max(v[1].int())));

    "(create {MML_SEQUENCE [$G]}.singleton ($0))": Item -> Seq = Total(|v| seq([v[0].int()]));
    "$0.count": Seq -> Int = Total(|v| I(v[0].count()));
    "$0.is_empty": Seq -> Bool = Total(|v| B(v[0].count() == 0));
    "$0.item ($1)": Seq, Int -> Item = Partial(|v| v[0].at(v[1].int()).map(I));
    "$0.first": Seq -> Item = Partial(|v| v[0].items().next().map(I));
    "$0.last": Seq -> Item = Partial(|v| v[0].items().last().map(I));
    "$0.has ($1)": Seq, Item -> Bool = Total(|v| B(v[0].has(v[1].int())));
    "$0.occurrences ($1)": Seq, Item -> Int = Total(|v| I(v[0].occurrences(v[1].int())));
    "$0.is_constant ($1)": Seq, Item -> Bool = Total(|v| B(v[0].items().all(|x| x == v[1].int())));
    "$0.is_prefix_of ($1)": Seq, Seq -> Bool = Total(|v| B(v[0] == seq(slice(&v[1], 1, v[0].count()))));
    "$0.no_duplicates": Seq -> Bool = Total(|v| B(set(v[0].items()).count() == v[0].count()));
    "$0.domain": Seq -> Indices = Total(|v| set(v[0].keys()));
    "$0.range": Seq -> Set = Total(|v| set(v[0].items()));
    "$0.to_bag": Seq -> Bag = Total(|v| bag(v[0].items()));
    "$0.front ($1)": Seq, Int -> Seq = Total(|v| seq(slice(&v[0], 1, v[1].int())));
    "$0.tail ($1)": Seq, Int -> Seq = Total(|v| seq(slice(&v[0], v[1].int(), i64::MAX)));
    "$0.interval ($1, $2)": Seq, Int, Int -> Seq = Total(|v| seq(slice(&v[0], v[1].int(), v[2].int())));
    "$0.but_first": Seq -> Seq = Partial(|v| spliced(&v[0], 1, 2, None));
    "$0.but_last": Seq -> Seq = Partial(|v| spliced(&v[0], v[0].count(), v[0].count() + 1, None));
    "($0 & $1)": Seq, Item -> Seq = Total(|v| seq(v[0].items().chain([v[1].int()])));
    "$0.prepended ($1)": Seq, Item -> Seq = Total(|v| seq([v[1].int()].into_iter().chain(v[0].items())));
    "($0 + $1)": Seq, Seq -> Seq = Total(|v| seq(v[0].items().chain(v[1].items())));
    "$0.removed_at ($1)": Seq, Int -> Seq = Partial(|v| spliced(&v[0], v[1].int(), v[1].int() + 1, None));
    "$0.replaced_at ($1, $2)": Seq, Int, Item -> Seq = Partial(|v| spliced(&v[0], v[1].int(), v[1].int() + 1, Some(v[2].int())));
    "$0.extended_at ($1, $2)": Seq, Int, Item -> Seq = Partial(|v| spliced(&v[0], v[1].int(), v[1].int(), Some(v[2].int())));
    "$0.reversed": Seq -> Seq = Total(|v| seq((1..=v[0].count()).rev().filter_map(|i| v[0].at(i))));
    "$0.restricted ($1)": Seq, Indices -> Seq = Total(|v| seq(v[1].items().filter_map(|i| v[0].at(i))));
    "$0.removed ($1)": Seq, Indices -> Seq = Total(|v| seq(v[0].pairs().filter(|p| !v[1].has(p.0)).map(|p| p.1)));

    "(create {MML_INTERVAL}.from_range ($0, $1))": Int, Int -> Indices = Total(|v| set(v[0].int()..=v[1].int()));
    "$0.inverse.image_of ($1)": Seq, Item -> Indices = Total(|v| set(v[0].pairs().filter(|p| p.1 == v[1].int()).map(|p| p.0)));
    "$0.has ($1)": Indices, Int -> Bool = Total(|v| B(v[0].has(v[1].int())));
    "$0.count": Indices -> Int = Total(|v| I(v[0].count()));
    "$0.min": Indices -> Int = Partial(|v| v[0].items().min().map(I));
    "$0.max": Indices -> Int = Partial(|v| v[0].items().max().map(I));

    "(create {MML_SET [$G]}.singleton ($0))": Item -> Set = Total(|v| set([v[0].int()]));
    "$0.count": Set -> Int = Total(|v| I(v[0].count()));
    "$0.is_empty": Set -> Bool = Total(|v| B(v[0].count() == 0));
    "$0.has ($1)": Set, Item -> Bool = Total(|v| B(v[0].has(v[1].int())));
    "($0 <= $1)": Set, Set -> Bool = Total(|v| is_included(&v[0], &v[1]));
    "($0 >= $1)": Set, Set -> Bool = Total(|v| is_included(&v[1], &v[0]));
    "$0.disjoint ($1)": Set, Set -> Bool = Total(|v| B(!v[0].items().any(|x| v[1].has(x))));
    "($0 & $1)": Set, Item -> Set = Total(|v| set(v[0].items().chain([v[1].int()])));
    "($0 / $1)": Set, Item -> Set = Total(|v| set(v[0].items().filter(|x| *x != v[1].int())));
    "($0 + $1)": Set, Set -> Set = Total(|v| set(v[0].items().chain(v[1].items())));
    "($0 * $1)": Set, Set -> Set = Total(|v| set(v[0].items().filter(|x| v[1].has(*x))));
    "($0 - $1)": Set, Set -> Set = Total(|v| set(v[0].items().filter(|x| !v[1].has(*x))));
    "($0 ^ $1)": Set, Set -> Set = Total(|v| set(v[0].items().chain(v[1].items()).filter(|x| v[0].has(*x) != v[1].has(*x))));
    "$0.to_bag": Set -> Bag = Total(|v| v[0].clone());

    "(create {MML_BAG [$G]}.singleton ($0))": Item -> Bag = Total(|v| bag([v[0].int()]));
    "$0.count": Bag -> Int = Total(|v| I(v[0].count()));
    "$0.is_empty": Bag -> Bool = Total(|v| B(v[0].count() == 0));
    "$0.has ($1)": Bag, Item -> Bool = Total(|v| B(v[0].has(v[1].int())));
    "$0.occurrences ($1)": Bag, Item -> Int = Total(|v| I(v[0].occurrences(v[1].int())));
    "$0.is_constant ($1)": Bag, Int -> Bool = Total(|v| B(v[0].items().all(|x| v[0].occurrences(x) == v[1].int())));
    "($0 <= $1)": Bag, Bag -> Bool = Total(|v| is_included(&v[0], &v[1]));
    "$0.domain": Bag -> Set = Total(|v| set(v[0].items()));
    "($0 & $1)": Bag, Item -> Bag = Total(|v| bag(v[0].items().chain([v[1].int()])));
    "($0 / $1)": Bag, Item -> Bag = Total(|v| recounted(&v[0], |x, n| n - i64::from(x == v[1].int())));
    "$0.removed_all ($1)": Bag, Item -> Bag = Total(|v| bag(v[0].items().filter(|x| *x != v[1].int())));
    "$0.extended_multiple ($1, $2)": Bag, Item, Int -> Bag = Partial(|v| (v[2].int() >= 0).then(|| bag(v[0].items().chain((0..v[2].int()).map(|_| v[1].int())))));
    "$0.removed_multiple ($1, $2)": Bag, Item, Int -> Bag = Partial(|v| (v[2].int() >= 0).then(|| recounted(&v[0], |x, n| n - v[2].int() * i64::from(x == v[1].int()))));
    "($0 | $1)": Bag, Set -> Bag = Total(|v| bag(v[0].items().filter(|x| v[1].has(*x))));
    "($0 + $1)": Bag, Bag -> Bag = Total(|v| bag(v[0].items().chain(v[1].items())));
    "($0 * $1)": Bag, Bag -> Bag = Total(|v| recounted(&v[0], |x, n| n.min(v[1].occurrences(x))));
    "($0 - $1)": Bag, Bag -> Bag = Total(|v| recounted(&v[0], |x, n| n - v[1].occurrences(x)));

    "(create {MML_MAP [$G, $G]}.singleton ($0, $1))": Item, Item -> Map = Total(|v| map([(v[0].int(), v[1].int())]));
    "$0.count": Map -> Int = Total(|v| I(v[0].count()));
    "$0.is_empty": Map -> Bool = Total(|v| B(v[0].count() == 0));
    "$0.item ($1)": Map, Item -> Item = Partial(|v| v[0].at(v[1].int()).map(I));
    "$0.has ($1)": Map, Item -> Bool = Total(|v| B(v[0].has(v[1].int())));
    "$0.is_constant ($1)": Map, Item -> Bool = Total(|v| B(v[0].items().all(|x| x == v[1].int())));
    "$0.domain": Map -> Set = Total(|v| set(v[0].keys()));
    "$0.range": Map -> Set = Total(|v| set(v[0].items()));
    "$0.to_bag": Map -> Bag = Total(|v| bag(v[0].items()));
    "$0.image ($1)": Map, Set -> Set = Total(|v| set(v[1].items().filter_map(|key| v[0].at(key))));
    "$0.inverse.image_of ($1)": Map, Item -> Set = Total(|v| set(v[0].pairs().filter(|p| p.1 == v[1].int()).map(|p| p.0)));
    "$0.sequence_image ($1)": Map, Seq -> Seq = Partial(|v| v[1].items().map(|key| v[0].at(key)).collect::<Option<Vec<_>>>().map(seq));
    "$0.updated ($1, $2)": Map, Item, Item -> Map = Total(|v| map(v[0].pairs().chain([(v[1].int(), v[2].int())])));
    "$0.removed ($1)": Map, Item -> Map = Total(|v| map(v[0].pairs().filter(|p| p.0 != v[1].int())));
    "($0 | $1)": Map, Set -> Map = Total(|v| map(v[0].pairs().filter(|p| v[1].has(p.0))));
    "($0 + $1)": Map, Map -> Map = Total(|v| map(v[0].pairs().chain(v[1].pairs())));
};

//! What each operation means. `$DIFFERS` stands for an agent that tells an item from the second operand.

use crate::operation::Meaning::{Conditional, Guard, Partial, Total};
use crate::operation::{Operation, operations};
use crate::value::Type::{Bag, Bool, Indices, Int, Item, Map, Seq, Set};
use crate::value::Value::{self, Bool as B, Int as I};
use crate::value::{bag, map, seq, set};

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

fn keys_of(collection: &Value, item: &Value) -> impl Iterator<Item = i64> {
    collection
        .pairs()
        .filter(|pair| pair.1 == item.int())
        .map(|pair| pair.0)
}

/// The least interval that holds the numbers.
fn hull(numbers: impl Iterator<Item = i64>) -> Value {
    let numbers = set(numbers);
    set(numbers.items().next().unwrap_or(1)..=numbers.items().last().unwrap_or(0))
}

pub const EVERYWHERE: &[Operation] = operations! {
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
    "($0 |=| $1) ¦ $0.is_model_equal ($1)": Seq, Seq -> Bool = Total(|v| B(v[0] == v[1]));
    "($0 |=| $1) ¦ $0.equals ($1)": Set, Set -> Bool = Total(|v| B(v[0] == v[1]));
    "($0 |=| $1) ¦ (not ($0 |/=| $1))": Bag, Bag -> Bool = Total(|v| B(v[0] == v[1]));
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
    "$0.count ¦ (#$0)": Seq -> Int = Total(|v| I(v[0].count()));
    "$0.is_empty": Seq -> Bool = Total(|v| B(v[0].count() == 0));
    "$0.item ($1) ¦ $0 [$1]": Seq, Int -> Item = Partial(|v| v[0].at(v[1].int()).map(I));
    "$0.first": Seq -> Item = Partial(|v| v[0].items().next().map(I));
    "$0.last": Seq -> Item = Partial(|v| v[0].items().last().map(I));
    "$0.has ($1) ¦ $0.is_member ($1)": Seq, Item -> Bool = Total(|v| B(v[0].has(v[1].int())));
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
    "($0 & $1) ¦ $0.extended ($1)": Seq, Item -> Seq = Total(|v| seq(v[0].items().chain([v[1].int()])));
    "$0.prepended ($1)": Seq, Item -> Seq = Total(|v| seq([v[1].int()].into_iter().chain(v[0].items())));
    "($0 + $1) ¦ $0.concatenation ($1) ¦ $0.concatenated ($1)": Seq, Seq -> Seq = Total(|v| seq(v[0].items().chain(v[1].items())));
    "$0.removed_at ($1) ¦ $0.pruned_at ($1)": Seq, Int -> Seq = Partial(|v| spliced(&v[0], v[1].int(), v[1].int() + 1, None));
    "$0.reversed": Seq -> Seq = Total(|v| seq((1..=v[0].count()).rev().filter_map(|i| v[0].at(i))));
    "$0.restricted ($1)": Seq, Indices -> Seq = Total(|v| seq(v[1].items().filter_map(|i| v[0].at(i))));
    "$0.removed ($1)": Seq, Indices -> Seq = Total(|v| seq(v[0].pairs().filter(|p| !v[1].has(p.0)).map(|p| p.1)));
    "$0.front": Seq -> Seq = Total(|v| seq(slice(&v[0], 1, v[0].count() - 1)));
    "$0.tail": Seq -> Seq = Total(|v| seq(v[0].items().skip(1)));
    "$0.pruned ($1)": Seq, Item -> Seq = Total(|v| seq(v[0].items().filter(|x| *x != v[1].int())));
    "$0.subtracted ($1)": Seq, Set -> Seq = Total(|v| seq(v[0].items().filter(|x| !v[1].has(*x))));
    "$0.is_defined ($1) ¦ $0.to_map.domain [$1]": Seq, Int -> Bool = Total(|v| B(v[0].at(v[1].int()).is_some()));
    "$0.first_index_of ($1) ¦ $0.index_of ($1)": Seq, Item -> Int = Total(|v| I(keys_of(&v[0], &v[1]).next().unwrap_or(0)));
    "$0.last_index_of ($1)": Seq, Item -> Int = Total(|v| I(keys_of(&v[0], &v[1]).last().unwrap_or(0)));
    "$0.index_of_i_th_occurrence_of ($1, $2)": Seq, Item, Int -> Int = Partial(|v| seq(keys_of(&v[0], &v[1])).at(v[2].int()).map(I));
    "$0.has ($0.any_element)": Seq -> Bool = Partial(|v| (v[0].count() > 0).then_some(B(true)));
    "$0.for_all $DIFFERS": Seq, Item -> Bool = Total(|v| B(!v[0].has(v[1].int())));
    "$0.exists $DIFFERS ¦ $0.there_exists $DIFFERS": Seq, Item -> Bool = Total(|v| B(v[0].items().any(|x| x != v[1].int())));
    "$0.hold_count $DIFFERS": Seq, Item -> Int = Total(|v| I(v[0].count() - v[0].occurrences(v[1].int())));
    "(create {MML_SEQUENCE [$G]}.constant ($0, $1))": Item, Int -> Seq = Partial(|v| (v[1].int() >= 0).then(|| seq((0..v[1].int()).map(|_| v[0].int()))));

    "(create {MML_INTERVAL}.from_range ($0, $1)) ¦ (create {MML_RANGE_SET}.make_from_range ($0, $1)) ¦ (create {MML_INTEGER_SET}.from_tuple ([$0, $1]))": Int, Int -> Indices = Total(|v| set(v[0].int()..=v[1].int()));
    "$0.inverse.image_of ($1)": Seq, Item -> Indices = Total(|v| set(v[0].pairs().filter(|p| p.1 == v[1].int()).map(|p| p.0)));
    "$0.has ($1)": Indices, Int -> Bool = Total(|v| B(v[0].has(v[1].int())));
    "$0.count": Indices -> Int = Total(|v| I(v[0].count()));
    "$0.is_interval": Indices -> Bool = Total(|v| B(v[0] == hull(v[0].items())));
    "($0 |+| $1)": Indices, Indices -> Indices = Total(|v| hull(v[0].items().chain(v[1].items())));
    "$0.extremum (agent (z, w: INTEGER): BOOLEAN do Result := z >= w end)": Indices -> Int = Partial(|v| v[0].items().max().map(I));
    "$0.mapped (agent (z: INTEGER): INTEGER do Result := z.abs end)": Indices -> Indices = Total(|v| set(v[0].items().map(i64::abs)));

    "(create {MML_SET [$G]}.singleton ($0)) ¦ (create {MML_DEFAULT_SET [$G]}.make_from_element ($0))": Item -> Set = Total(|v| set([v[0].int()]));
    "$0.count": Set -> Int = Total(|v| I(v[0].count()));
    "$0.is_empty": Set -> Bool = Total(|v| B(v[0].count() == 0));
    "$0.has ($1) ¦ $0 [$1] ¦ $0.contains ($1)": Set, Item -> Bool = Total(|v| B(v[0].has(v[1].int())));
    "($0 <= $1) ¦ $0.is_subset_of ($1)": Set, Set -> Bool = Total(|v| is_included(&v[0], &v[1]));
    "($0 >= $1) ¦ $0.is_superset_of ($1)": Set, Set -> Bool = Total(|v| is_included(&v[1], &v[0]));
    "$0.disjoint ($1) ¦ $0.is_disjoint ($1) ¦ $0.is_disjoint_from ($1)": Set, Set -> Bool = Total(|v| B(!v[0].items().any(|x| v[1].has(x))));
    "($0 & $1) ¦ $0.extended ($1)": Set, Item -> Set = Total(|v| set(v[0].items().chain([v[1].int()])));
    "($0 / $1) ¦ $0.removed ($1) ¦ $0.pruned ($1)": Set, Item -> Set = Total(|v| set(v[0].items().filter(|x| *x != v[1].int())));
    "($0 + $1) ¦ $0.union ($1) ¦ $0.united ($1)": Set, Set -> Set = Total(|v| set(v[0].items().chain(v[1].items())));
    "($0 * $1) ¦ $0.intersection ($1) ¦ $0.intersected ($1)": Set, Set -> Set = Total(|v| set(v[0].items().filter(|x| v[1].has(*x))));
    "($0 - $1) ¦ $0.subtracted ($1)": Set, Set -> Set = Total(|v| set(v[0].items().filter(|x| !v[1].has(*x))));
    "($0 ^ $1) ¦ $0.sym_difference ($1)": Set, Set -> Set = Total(|v| set(v[0].items().chain(v[1].items()).filter(|x| v[0].has(*x) != v[1].has(*x))));
    "$0.to_bag": Set -> Bag = Total(|v| v[0].clone());
    "$0.is_proper_subset_of ($1) ¦ $1.is_proper_superset_of ($0)": Set, Set -> Bool = Total(|v| B(v[0] != v[1] && is_included(&v[0], &v[1]).truth()));
    "$0.has ($0.any_item)": Set -> Bool = Partial(|v| (v[0].count() > 0).then_some(B(true)));
    "($0.item_where $DIFFERS = $1)": Set, Item -> Bool = Partial(|v| v[0].items().any(|x| x != v[1].int()).then_some(B(false)));
    "$0.for_all $DIFFERS": Set, Item -> Bool = Total(|v| B(!v[0].has(v[1].int())));
    "$0.exists $DIFFERS": Set, Item -> Bool = Total(|v| B(v[0].items().any(|x| x != v[1].int())));
    "$0.filtered $DIFFERS ¦ ($0 | $DIFFERS)": Set, Item -> Set = Total(|v| set(v[0].items().filter(|x| *x != v[1].int())));
    "$0.identity.range": Set -> Set = Total(|v| v[0].clone());

    "(create {MML_BAG [$G]}.singleton ($0))": Item -> Bag = Total(|v| bag([v[0].int()]));
    "$0.count": Bag -> Int = Total(|v| I(v[0].count()));
    "$0.is_empty": Bag -> Bool = Total(|v| B(v[0].count() == 0));
    "$0.has ($1) ¦ $0.contains ($1)": Bag, Item -> Bool = Total(|v| B(v[0].has(v[1].int())));
    "$0.occurrences ($1) ¦ $0 [$1]": Bag, Item -> Int = Total(|v| I(v[0].occurrences(v[1].int())));
    "$0.is_constant ($1)": Bag, Int -> Bool = Total(|v| B(v[0].items().all(|x| v[0].occurrences(x) == v[1].int())));
    "($0 <= $1) ¦ $0.is_subbag ($1) ¦ $0.is_subbag_of ($1) ¦ $1.is_superbag_of ($0)": Bag, Bag -> Bool = Total(|v| is_included(&v[0], &v[1]));
    "$0.domain": Bag -> Set = Total(|v| set(v[0].items()));
    "($0 & $1) ¦ $0.extended ($1)": Bag, Item -> Bag = Total(|v| bag(v[0].items().chain([v[1].int()])));
    "$0.removed_all ($1) ¦ $0.domain_anti_restricted_by ($1)": Bag, Item -> Bag = Total(|v| bag(v[0].items().filter(|x| *x != v[1].int())));
    "$0.extended_multiple ($1, $2) ¦ $0.extended_n ($1, $2)": Bag, Item, Int -> Bag = Partial(|v| (v[2].int() >= 0).then(|| bag(v[0].items().chain((0..v[2].int()).map(|_| v[1].int())))));
    "$0.removed_multiple ($1, $2)": Bag, Item, Int -> Bag = Partial(|v| (v[2].int() >= 0).then(|| recounted(&v[0], |x, n| n - v[2].int() * i64::from(x == v[1].int()))));
    "($0 | $1) ¦ $0.restricted ($1) ¦ $0.domain_restricted ($1)": Bag, Set -> Bag = Total(|v| bag(v[0].items().filter(|x| v[1].has(*x))));
    "($0 + $1) ¦ $0.union ($1) ¦ $0.united ($1)": Bag, Bag -> Bag = Total(|v| bag(v[0].items().chain(v[1].items())));
    "($0 * $1) ¦ $0.intersection ($1) ¦ $0.intersected ($1)": Bag, Bag -> Bag = Total(|v| recounted(&v[0], |x, n| n.min(v[1].occurrences(x))));
    "($0 - $1) ¦ $0.subtracted ($1)": Bag, Bag -> Bag = Total(|v| recounted(&v[0], |x, n| n - v[1].occurrences(x)));
    "$0.is_disjoint ($1) ¦ $0.is_disjoint_from ($1)": Bag, Bag -> Bool = Total(|v| B(!v[0].items().any(|x| v[1].has(x))));
    "$0.domain_anti_restricted ($1)": Bag, Set -> Bag = Total(|v| bag(v[0].items().filter(|x| !v[1].has(*x))));
    "$0.hold_count $DIFFERS": Bag, Item -> Int = Total(|v| I(v[0].count() - v[0].occurrences(v[1].int())));
    "(create {MML_BAG [$G]}.multiple ($0, $1))": Item, Int -> Bag = Partial(|v| (v[1].int() >= 0).then(|| bag((0..v[1].int()).map(|_| v[0].int()))));

    "(create {MML_MAP [$G, $G]}.singleton ($0, $1))": Item, Item -> Map = Total(|v| map([(v[0].int(), v[1].int())]));
    "$0.count ¦ $0.inverse.count": Map -> Int = Total(|v| I(v[0].count()));
    "$0.is_empty": Map -> Bool = Total(|v| B(v[0].count() == 0));
    "$0.item ($1) ¦ $0 [$1]": Map, Item -> Item = Partial(|v| v[0].at(v[1].int()).map(I));
    "$0.has ($1)": Map, Item -> Bool = Total(|v| B(v[0].has(v[1].int())));
    "$0.is_constant ($1)": Map, Item -> Bool = Total(|v| B(v[0].items().all(|x| x == v[1].int())));
    "$0.domain ¦ $0.inverse.range": Map -> Set = Total(|v| set(v[0].keys()));
    "$0.range ¦ $0.inverse.domain": Map -> Set = Total(|v| set(v[0].items()));
    "$0.to_bag": Map -> Bag = Total(|v| bag(v[0].items()));
    "$0.inverse.image_of ($1)": Map, Item -> Set = Total(|v| set(v[0].pairs().filter(|p| p.1 == v[1].int()).map(|p| p.0)));
    "$0.sequence_image ($1)": Map, Seq -> Seq = Partial(|v| v[1].items().map(|key| v[0].at(key)).collect::<Option<Vec<_>>>().map(seq));
    "$0.updated ($1, $2)": Map, Item, Item -> Map = Total(|v| map(v[0].pairs().chain([(v[1].int(), v[2].int())])));
    "($0 | $1) ¦ $0.restricted ($1)": Map, Set -> Map = Total(|v| map(v[0].pairs().filter(|p| v[1].has(p.0))));
    "($0 + $1) ¦ $0.override ($1)": Map, Map -> Map = Total(|v| map(v[0].pairs().chain(v[1].pairs())));
    "$0.extended ($1, $2)": Map, Item, Item -> Map = Partial(|v| v[0].at(v[1].int()).is_none().then(|| map(v[0].pairs().chain([(v[1].int(), v[2].int())]))));
    "$0.replaced_at ($1, $2)": Map, Item, Item -> Map = Partial(|v| v[0].at(v[1].int()).map(|_| map(v[0].pairs().chain([(v[1].int(), v[2].int())]))));
    "$0.is_disjoint ($1)": Map, Map -> Bool = Total(|v| B(v[0].keys().all(|key| v[1].at(key).is_none())));
    "$0.for_all (agent (z, y, w: $G): BOOLEAN do Result := z = w or y /= w end (?, ?, $1))": Map, Item -> Bool = Total(|v| B(keys_of(&v[0], &v[1]).all(|key| key == v[1].int())));

    // A relation is the inverse of a map.
    "$0.inverse.has ($1, $2) ¦ $0.inverse.contains_pair ($1, $2) ¦ (not $0.inverse.complement [$1, $2])": Map, Item, Item -> Bool = Total(|v| B(v[0].at(v[2].int()) == Some(v[1].int())));
    "$0.inverse.image ($1) ¦ $0.inverse.restricted ($1).range ¦ $0.inverse.domain_restricted ($1).range": Map, Set -> Set = Total(|v| set(v[0].pairs().filter(|p| v[1].has(p.1)).map(|p| p.0)));
    "$0.inverse.anti_image ($1) ¦ $0.inverse.range_restricted ($1).domain ¦ $0.inverse.inversed.image ($1)": Map, Set -> Set = Total(|v| set(v[1].items().filter_map(|key| v[0].at(key))));
    "$0.inverse.range_anti_restricted_by ($1).domain": Map, Item -> Set = Total(|v| set(v[0].pairs().filter(|p| p.0 != v[1].int()).map(|p| p.1)));
    "$0.inverse.is_function ¦ $0.inverse.inverse.is_injective": Map -> Bool = Total(|v| B(set(v[0].items()).count() == v[0].count()));
    "$0.inverse.extended ($1, $2).count": Map, Item, Item -> Int = Total(|v| I(v[0].count() + i64::from(v[0].at(v[2].int()) != Some(v[1].int()))));
    "$0.inverse.removed ($1, $2).count": Map, Item, Item -> Int = Total(|v| I(v[0].count() - i64::from(v[0].at(v[2].int()) == Some(v[1].int()))));
    "($0.inverse + $1.inverse).image_of ($2)": Map, Map, Item -> Set = Total(|v| set(keys_of(&v[0], &v[2]).chain(keys_of(&v[1], &v[2]))));
    "($0.inverse * $1.inverse).range": Map, Map -> Set = Total(|v| set(v[0].keys().filter(|key| v[0].at(*key) == v[1].at(*key))));
    "($0.inverse - $1.inverse).range": Map, Map -> Set = Total(|v| set(v[0].keys().filter(|key| v[0].at(*key) != v[1].at(*key))));
    "($0.inverse ^ $1.inverse).range": Map, Map -> Set = Total(|v| set(v[0].keys().chain(v[1].keys()).filter(|key| v[0].at(*key) != v[1].at(*key))));
};

pub const IN_2010: &[Operation] = operations! {
    "$0.removed ($1)": Bag, Item -> Bag = Partial(|v| v[0].has(v[1].int()).then(|| recounted(&v[0], |x, n| n - i64::from(x == v[1].int()))));
    "$0.removed ($1)": Map, Item -> Map = Partial(|v| v[0].at(v[1].int()).is_some().then(|| map(v[0].pairs().filter(|p| p.0 != v[1].int()))));
};

pub const NOT_IN_2010: &[Operation] = operations! {
    "($0 / $1) ¦ $0.removed ($1) ¦ $0.pruned ($1)": Bag, Item -> Bag = Total(|v| recounted(&v[0], |x, n| n - i64::from(x == v[1].int())));
    "$0.removed ($1)": Map, Item -> Map = Total(|v| map(v[0].pairs().filter(|p| p.0 != v[1].int())));
};

pub const IN_AUTOPROOF: &[Operation] = operations! {
    "$0.image ($1)": Map, Set -> Set = Partial(|v| v[1].items().all(|key| v[0].at(key).is_some()).then(|| set(v[1].items().filter_map(|key| v[0].at(key)))));
    "($0 <= $1) ¦ $0.is_less_equal ($1)": Seq, Seq -> Bool = Total(|v| B(v[0].count() <= v[1].count()));
};

pub const NOT_IN_AUTOPROOF: &[Operation] = operations! {
    "$0.image ($1)": Map, Set -> Set = Total(|v| set(v[1].items().filter_map(|key| v[0].at(key))));
    "($0 <= $1)": Seq, Seq -> Bool = Total(|v| B(v[0] == seq(slice(&v[1], 1, v[0].count()))));
};

pub const IN_CASE_STUDY: &[Operation] = operations! {
    "$0.replaced_at ($2, $1)": Seq, Int, Item -> Seq = Partial(|v| spliced(&v[0], v[1].int(), v[1].int() + 1, Some(v[2].int())));
    "$0.extended_at ($2, $1)": Seq, Int, Item -> Seq = Partial(|v| spliced(&v[0], v[1].int(), v[1].int(), Some(v[2].int())));
    "$0.difference ($1)": Set, Set -> Set = Total(|v| set(v[0].items().chain(v[1].items()).filter(|x| v[0].has(*x) != v[1].has(*x))));
    "$0.difference ($1)": Bag, Bag -> Bag = Total(|v| recounted(&bag(v[0].items().chain(v[1].items())), |x, _| (v[0].occurrences(x) - v[1].occurrences(x)).abs()));
    "$0.lower ¦ $0.min": Indices -> Int = Total(|v| I(v[0].items().min().unwrap_or(1)));
    "$0.upper ¦ $0.max": Indices -> Int = Total(|v| I(v[0].items().max().unwrap_or(0)));
};

pub const NOT_IN_CASE_STUDY: &[Operation] = operations! {
    "$0.replaced_at ($1, $2)": Seq, Int, Item -> Seq = Partial(|v| spliced(&v[0], v[1].int(), v[1].int() + 1, Some(v[2].int())));
    "$0.extended_at ($1, $2)": Seq, Int, Item -> Seq = Partial(|v| spliced(&v[0], v[1].int(), v[1].int(), Some(v[2].int())));
    "$0.difference ($1)": Set, Set -> Set = Total(|v| set(v[0].items().filter(|x| !v[1].has(*x))));
    "$0.difference ($1)": Bag, Bag -> Bag = Total(|v| recounted(&v[0], |x, n| n - v[1].occurrences(x)));
    "$0.lower ¦ $0.min": Indices -> Int = Partial(|v| v[0].items().min().map(I));
    "$0.upper ¦ $0.max": Indices -> Int = Partial(|v| v[0].items().max().map(I));
};

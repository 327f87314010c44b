//! What each operation means, and which dialects have each spelling of it.
//!
//! The letters are A for 2010, B for 2012, P for AutoProof, C for the case study and S for simple.
//! A `MIXED` spelling joins names of several dialects, so only `plain` has it.
//! `_ONLY` keeps a meaning out of `plain`, such as the case study's of a sequence as a relation.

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

pub const OPERATIONS: &[&[Operation]] = operations! {
    ALL "(not $0)": Bool -> Bool = Total(|v| B(!v[0].truth()));
    P "($0 and $1)": Bool, Bool -> Bool = Total(|v| B(v[0].truth() && v[1].truth()));
    P "($0 or $1)": Bool, Bool -> Bool = Total(|v| B(v[0].truth() || v[1].truth()));
    ABCS "($0 and $1)": Bool, Bool -> Bool = Guard(false, false);
    ABCS "($0 or $1)": Bool, Bool -> Bool = Guard(true, true);
    ALL "($0 xor $1)": Bool, Bool -> Bool = Total(|v| B(v[0] != v[1]));
    ALL "($0 and then $1)": Bool, Bool -> Bool = Guard(false, false);
    ALL "($0 or else $1)": Bool, Bool -> Bool = Guard(true, true);
    ALL "($0 implies $1)": Bool, Bool -> Bool = Guard(false, true);
    ALL "(if $0 then $1 else $2 end)": Bool, Int, Int -> Int = Conditional;
    ALL "(if $0 then $1 else $2 end)": Bool, Seq, Seq -> Seq = Conditional;
    ALL "(if $0 then $1 else $2 end)": Bool, Set, Set -> Set = Conditional;

    ALL "($0 = $1)": Bool, Bool -> Bool = Total(|v| B(v[0] == v[1]));
    ALL "($0 = $1)", ALL "($0 ~ $1)": Int, Int -> Bool = Total(|v| B(v[0] == v[1]));
    ALL "($0 = $1)": Item, Item -> Bool = Total(|v| B(v[0] == v[1]));
    ALL "($0 /= $1)": Int, Int -> Bool = Total(|v| B(v[0] != v[1]));
    ALL "($0 /= $1)": Item, Item -> Bool = Total(|v| B(v[0] != v[1]));
    ALL "($0 $= $1)", ABCS "($0 |=| $1)", ABS "$0.is_model_equal ($1)", C "$0.equals ($1)", ALL "$0.is_equal ($1)": Seq, Seq -> Bool = Total(|v| B(v[0] == v[1]));
    ALL "($0 $= $1)", ABCS "($0 |=| $1)", ABS "$0.is_model_equal ($1)", C "$0.equals ($1)", ALL "$0.is_equal ($1)": Set, Set -> Bool = Total(|v| B(v[0] == v[1]));
    ALL "($0 $= $1)", ABCS "($0 |=| $1)", ABS "$0.is_model_equal ($1)", C "$0.equals ($1)", ALL "$0.is_equal ($1)": Bag, Bag -> Bool = Total(|v| B(v[0] == v[1]));
    ALL "($0 $= $1)", ABCS "($0 |=| $1)", ABS "$0.is_model_equal ($1)", C "$0.equals ($1)", ALL "$0.is_equal ($1)": Map, Map -> Bool = Total(|v| B(v[0] == v[1]));
    ALL "($0 $= $1)", ALL "($0 = $1)", ALL "($0 ~ $1)": Indices, Indices -> Bool = Total(|v| B(v[0] == v[1]));
    BS "($0 |/=| $1)", BS "$0.is_model_non_equal ($1)", ALL "($0 /= $1)": Seq, Seq -> Bool = Total(|v| B(v[0] != v[1]));
    BS "($0 |/=| $1)", BS "$0.is_model_non_equal ($1)", ALL "($0 /= $1)": Bag, Bag -> Bool = Total(|v| B(v[0] != v[1]));

    ALL "($0 <= $1)": Int, Int -> Bool = Total(|v| B(v[0] <= v[1]));
    ALL "($0 < $1)": Int, Int -> Bool = Total(|v| B(v[0] < v[1]));
    ALL "($0 >= $1)": Int, Int -> Bool = Total(|v| B(v[0] >= v[1]));
    ALL "($0 > $1)": Int, Int -> Bool = Total(|v| B(v[0] > v[1]));
    ALL "($0 + $1)": Int, Int -> Int = Total(|v| I(v[0].int() + v[1].int()));
    ALL "($0 - $1)": Int, Int -> Int = Total(|v| I(v[0].int() - v[1].int()));
    ALL "($0 * $1)": Int, Int -> Int = Total(|v| I(v[0].int() * v[1].int()));
    ALL "($0 // $1)": Int, Int -> Int = Partial(|v| v[0].int().checked_div(v[1].int()).map(I));
    ALL "($0 \\\\ $1)": Int, Int -> Int = Partial(|v| v[0].int().checked_rem(v[1].int()).map(I));
    ALL "$0.abs": Int -> Int = Total(|v| I(v[0].int().abs()));
    ALL "$0.min ($1)": Int, Int -> Int = Total(|v| I(v[0].int().min(v[1].int())));
    ALL "$0.max ($1)": Int, Int -> Int = Total(|v| I(v[0].int().max(v[1].int())));

    ABPS "(create {MML_SEQUENCE [$G]}.singleton ($0))", C "(create {MML_SEQUENCE [$G]}.make_from_element ($0))": Item -> Seq = Total(|v| seq([v[0].int()]));
    ALL "$0.count", BPS "(#$0)": Seq -> Int = Total(|v| I(v[0].count()));
    ALL "$0.is_empty", AB "($0 |=| create {MML_SEQUENCE [$G]}.empty)", C "($0 |=| create {MML_SEQUENCE [$G]}.make_empty)", P "($0 = $0.empty_sequence)": Seq -> Bool = Total(|v| B(v[0].count() == 0));
    ALL "$0.item ($1)", ABPS "$0 [$1]": Seq, Int -> Item = Partial(|v| v[0].at(v[1].int()).map(I));
    ALL "$0.first": Seq -> Item = Partial(|v| v[0].items().next().map(I));
    ALL "$0.last": Seq -> Item = Partial(|v| v[0].items().last().map(I));
    ABPS "$0.has ($1)", C "$0.is_member ($1)", P "$0.domain [$0.index_of ($1)]": Seq, Item -> Bool = Total(|v| B(v[0].has(v[1].int())));
    ALL "$0.occurrences ($1)": Seq, Item -> Int = Total(|v| I(v[0].occurrences(v[1].int())));
    ABPS "$0.is_constant ($1)": Seq, Item -> Bool = Total(|v| B(v[0].items().all(|x| x == v[1].int())));
    ABPS "$0.is_prefix_of ($1)": Seq, Seq -> Bool = Total(|v| B(v[0] == seq(slice(&v[1], 1, v[0].count()))));
    P "$0.no_duplicates", C_ONLY "$0.is_injective", C_ONLY "$0.inversed.is_function": Seq -> Bool = Total(|v| B(set(v[0].items()).count() == v[0].count()));
    ALL "$0.domain": Seq -> Indices = Total(|v| set(v[0].keys()));
    ALL "$0.range": Seq -> Set = Total(|v| set(v[0].items()));
    BPCS "$0.to_bag": Seq -> Bag = Total(|v| bag(v[0].items()));
    ABPS "$0.front ($1)": Seq, Int -> Seq = Total(|v| seq(slice(&v[0], 1, v[1].int())));
    ABPS "$0.tail ($1)": Seq, Int -> Seq = Total(|v| seq(slice(&v[0], v[1].int(), i64::MAX)));
    ALL "$0.interval ($1, $2)": Seq, Int, Int -> Seq = Total(|v| seq(slice(&v[0], v[1].int(), v[2].int())));
    ABPS "$0.but_first": Seq -> Seq = Partial(|v| spliced(&v[0], 1, 2, None));
    ABPS "$0.but_last": Seq -> Seq = Partial(|v| spliced(&v[0], v[0].count(), v[0].count() + 1, None));
    BPS "($0 & $1)", ALL "$0.extended ($1)": Seq, Item -> Seq = Total(|v| seq(v[0].items().chain([v[1].int()])));
    ALL "$0.prepended ($1)": Seq, Item -> Seq = Total(|v| seq([v[1].int()].into_iter().chain(v[0].items())));
    ABPS "($0 + $1)", ABPS "$0.concatenation ($1)", C "$0.concatenated ($1)": Seq, Seq -> Seq = Total(|v| seq(v[0].items().chain(v[1].items())));
    ABPS "$0.removed_at ($1)", C "$0.pruned_at ($1)": Seq, Int -> Seq = Partial(|v| spliced(&v[0], v[1].int(), v[1].int() + 1, None));
    C "$0.reversed": Seq -> Seq = Total(|v| seq((1..=v[0].count()).rev().filter_map(|i| v[0].at(i))));
    B "$0.restricted ($1)", C_ONLY "$0.domain_restricted ($1).as_sequence": Seq, Indices -> Seq = Total(|v| seq(v[1].items().filter_map(|i| v[0].at(i))));
    B "$0.removed ($1)", C_ONLY "$0.domain_anti_restricted ($1).as_sequence": Seq, Indices -> Seq = Total(|v| seq(v[0].pairs().filter(|p| !v[1].has(p.0)).map(|p| p.1)));
    C "$0.front": Seq -> Seq = Total(|v| seq(slice(&v[0], 1, v[0].count() - 1)));
    C "$0.tail": Seq -> Seq = Total(|v| seq(v[0].items().skip(1)));
    C "$0.pruned ($1)", C_ONLY "$0.range_anti_restricted_by ($1).as_sequence": Seq, Item -> Seq = Total(|v| seq(v[0].items().filter(|x| *x != v[1].int())));
    C "$0.subtracted ($1)", C_ONLY "$0.range_anti_restricted ($1).as_sequence": Seq, Set -> Seq = Total(|v| seq(v[0].items().filter(|x| !v[1].has(*x))));
    C "$0.is_defined ($1)", P "$0.to_map.domain [$1]": Seq, Int -> Bool = Total(|v| B(v[0].at(v[1].int()).is_some()));
    A "$0.first_index_of ($1)": Seq, Item -> Int = Total(|v| I(keys_of(&v[0], &v[1]).next().unwrap_or(0)));
    A "$0.last_index_of ($1)": Seq, Item -> Int = Total(|v| I(keys_of(&v[0], &v[1]).last().unwrap_or(0)));
    // Which position `index_of` gives is open, so only what holds of them all is here.
    P "$0 [$0.index_of ($1)]": Seq, Item -> Item = Partial(|v| v[0].has(v[1].int()).then(|| v[1].clone()));
    C "$0.index_of_i_th_that (agent (z, w: $G): BOOLEAN do Result := z = w end (?, $1), $2)": Seq, Item, Int -> Int = Partial(|v| seq(keys_of(&v[0], &v[1])).at(v[2].int()).map(I));
    C "$0.for_all_pairs $SAME": Seq -> Bool = Total(|v| B(set(v[0].items()).count() <= 1));
    ALL "$0.twin", A "$0.as_finite", C "$0.as_sequence": Seq -> Seq = Total(|v| v[0].clone());
    P "(create {MML_SEQUENCE [INTEGER]}.singleton ($0)).non_void": Int -> Bool = Total(|_| B(true));
    C "$0.index_of_i_th_occurrence_of ($1, $2)": Seq, Item, Int -> Int = Partial(|v| seq(keys_of(&v[0], &v[1])).at(v[2].int()).map(I));
    MIXED "$0.has ($0.any_element)", C "$0.is_member ($0.any_element)": Seq -> Bool = Partial(|v| (v[0].count() > 0).then_some(B(true)));
    BCS "$0.for_all $DIFFERS": Seq, Item -> Bool = Total(|v| B(!v[0].has(v[1].int())));
    BS "$0.exists $DIFFERS", C "$0.there_exists $DIFFERS": Seq, Item -> Bool = Total(|v| B(v[0].items().any(|x| x != v[1].int())));
    C "$0.hold_count $DIFFERS": Seq, Item -> Int = Total(|v| I(v[0].count() - v[0].occurrences(v[1].int())));
    P "(create {MML_SEQUENCE [$G]}.constant ($0, $1))": Item, Int -> Seq = Partial(|v| (v[1].int() >= 0).then(|| seq((0..v[1].int()).map(|_| v[0].int()))));

    ABPS "(create {MML_INTERVAL}.from_range ($0, $1))", C "(create {MML_RANGE_SET}.make_from_range ($0, $1))", ABS "(create {MML_INTEGER_SET}.from_tuple ([$0, $1]))": Int, Int -> Indices = Total(|v| set(v[0].int()..=v[1].int()));
    B "$0.inverse.image_of ($1)", C_ONLY "$0.anti_image_of ($1)", C_ONLY "$0.inversed.image_of ($1)", C_ONLY "$0.range_restricted_by ($1).domain": Seq, Item -> Indices = Total(|v| set(v[0].pairs().filter(|p| p.1 == v[1].int()).map(|p| p.0)));
    ABPS "$0.has ($1)", C "$0.contains ($1)": Indices, Int -> Bool = Total(|v| B(v[0].has(v[1].int())));
    ALL "$0.count": Indices -> Int = Total(|v| I(v[0].count()));
    A "$0.is_interval", C "$0.is_range": Indices -> Bool = Total(|v| B(v[0] == hull(v[0].items())));
    A "$0.as_integer_set", C "$0.as_range": Indices -> Indices = Total(|v| v[0].clone());
    A "$0.is_integer_set", A "$0.is_finite", P "$0.non_void": Indices -> Bool = Total(|_| B(true));
    A "($0 |+| $1)": Indices, Indices -> Indices = Total(|v| set(v[0].items().chain(v[1].items())));
    BS "($0 |+| $1)", BS "$0.interval_union ($1)": Indices, Indices -> Indices = Total(|v| hull(v[0].items().chain(v[1].items())));
    B_ONLY "$0.extremum (agent (z, w: INTEGER): BOOLEAN do Result := z >= w end)": Indices -> Int = Total(|v| I(v[0].items().max().unwrap_or(0)));
    BS "$0.mapped (agent (z: INTEGER): INTEGER do Result := z.abs end)": Indices -> Indices = Total(|v| set(v[0].items().map(i64::abs)));

    ABPS "(create {MML_SET [$G]}.singleton ($0))", C "(create {MML_DEFAULT_SET [$G]}.make_from_element ($0))": Item -> Set = Total(|v| set([v[0].int()]));
    ALL "$0.count", BPS "(#$0)": Set -> Int = Total(|v| I(v[0].count()));
    ALL "$0.is_empty", AB "($0 |=| create {MML_SET [$G]}.empty)", C "($0 |=| create {MML_DEFAULT_SET [$G]}.make_empty)", P "($0 = $0.empty_set)": Set -> Bool = Total(|v| B(v[0].count() == 0));
    ABPS "$0.has ($1)", ABPS "$0 [$1]", C "$0.contains ($1)", C "$0.is_member ($1)": Set, Item -> Bool = Total(|v| B(v[0].has(v[1].int())));
    BPS "($0 <= $1)", BPCS "$0.is_subset_of ($1)", ABPS "($0 - $1).is_empty": Set, Set -> Bool = Total(|v| is_included(&v[0], &v[1]));
    BPS "($0 >= $1)", BPCS "$0.is_superset_of ($1)": Set, Set -> Bool = Total(|v| is_included(&v[1], &v[0]));
    BS "$0.disjoint ($1)", P "$0.is_disjoint ($1)", C "$0.is_disjoint_from ($1)": Set, Set -> Bool = Total(|v| B(!v[0].items().any(|x| v[1].has(x))));
    BPS "($0 & $1)", ALL "$0.extended ($1)": Set, Item -> Set = Total(|v| set(v[0].items().chain([v[1].int()])));
    BPS "($0 / $1)", ABPS "$0.removed ($1)", C "$0.pruned ($1)": Set, Item -> Set = Total(|v| set(v[0].items().filter(|x| *x != v[1].int())));
    ABPS "($0 + $1)", ABPS "$0.union ($1)", C "$0.united ($1)", AB "$0.finite_union ($1)": Set, Set -> Set = Total(|v| set(v[0].items().chain(v[1].items())));
    ABPS "($0 * $1)", ABPS "$0.intersection ($1)", C "$0.intersected ($1)": Set, Set -> Set = Total(|v| set(v[0].items().filter(|x| v[1].has(*x))));
    ABPS "($0 - $1)", C "$0.subtracted ($1)": Set, Set -> Set = Total(|v| set(v[0].items().filter(|x| !v[1].has(*x))));
    ABPS "($0 ^ $1)", ABPS "$0.sym_difference ($1)", AB "$0.finite_sym_difference ($1)", AB "($0 |^| $1)": Set, Set -> Set = Total(|v| set(v[0].items().chain(v[1].items()).filter(|x| v[0].has(*x) != v[1].has(*x))));
    C "$0.is_proper_subset_of ($1)", C "$1.is_proper_superset_of ($0)": Set, Set -> Bool = Total(|v| B(v[0] != v[1] && is_included(&v[0], &v[1]).truth()));
    B "($0.is_empty or else $0.has ($0.any_item))": Set -> Bool = Total(|_| B(true));
    APS "$0.has ($0.any_item)", C "$0.contains ($0.any_item)": Set -> Bool = Partial(|v| (v[0].count() > 0).then_some(B(true)));
    C "($0.item_where $DIFFERS = $1)": Set, Item -> Bool = Partial(|v| v[0].items().any(|x| x != v[1].int()).then_some(B(false)));
    ABCS "$0.for_all $DIFFERS": Set, Item -> Bool = Total(|v| B(!v[0].has(v[1].int())));
    ABS "$0.exists $DIFFERS", C "$0.there_exists $DIFFERS": Set, Item -> Bool = Total(|v| B(v[0].items().any(|x| x != v[1].int())));
    ABS "$0.filtered $DIFFERS", ABS "($0 | $DIFFERS)", C "$0.subset_where $DIFFERS": Set, Item -> Set = Total(|v| set(v[0].items().filter(|x| *x != v[1].int())));
    C "$0.identity.range", ALL "$0.twin", A "$0.as_finite": Set -> Set = Total(|v| v[0].clone());
    C "$0.for_all_pairs $SAME": Set -> Bool = Total(|v| B(v[0].count() <= 1));
    A "(create {MML_AGENT_SET [$G]}.such_that $DIFFERS).has ($0)": Item, Item -> Bool = Total(|v| B(v[0] != v[1]));

    BPS "(create {MML_BAG [$G]}.singleton ($0))", ALL "(create {MML_BAG [$G]}).extended ($0)": Item -> Bag = Total(|v| bag([v[0].int()]));
    ALL "$0.count", BPS "(#$0)": Bag -> Int = Total(|v| I(v[0].count()));
    ALL "$0.is_empty", P "($0 = $0.empty_bag)", ALL "($0 $= create {MML_BAG [$G]}.default_create)": Bag -> Bool = Total(|v| B(v[0].count() == 0));
    BPS "$0.has ($1)", C "$0.contains ($1)": Bag, Item -> Bool = Total(|v| B(v[0].has(v[1].int())));
    ALL "$0.occurrences ($1)", ABPS "$0 [$1]": Bag, Item -> Int = Total(|v| I(v[0].occurrences(v[1].int())));
    ABPS "$0.is_constant ($1)": Bag, Int -> Bool = Total(|v| B(v[0].items().all(|x| v[0].occurrences(x) == v[1].int())));
    P "($0 <= $1)", P "$0.is_subbag ($1)", C "$0.is_subbag_of ($1)", C "$1.is_superbag_of ($0)": Bag, Bag -> Bool = Total(|v| is_included(&v[0], &v[1]));
    ALL "$0.domain": Bag -> Set = Total(|v| set(v[0].items()));
    BPS "($0 & $1)", ALL "$0.extended ($1)": Bag, Item -> Bag = Total(|v| bag(v[0].items().chain([v[1].int()])));
    ABPS "$0.removed_all ($1)", C "$0.domain_anti_restricted_by ($1)": Bag, Item -> Bag = Total(|v| bag(v[0].items().filter(|x| *x != v[1].int())));
    BPS "$0.extended_multiple ($1, $2)", C "$0.extended_n ($1, $2)": Bag, Item, Int -> Bag = Partial(|v| (v[2].int() >= 0).then(|| bag(v[0].items().chain((0..v[2].int()).map(|_| v[1].int())))));
    BPS "$0.removed_multiple ($1, $2)": Bag, Item, Int -> Bag = Partial(|v| (v[2].int() >= 0).then(|| recounted(&v[0], |x, n| n - v[2].int() * i64::from(x == v[1].int()))));
    BPS "($0 | $1)", ABPS "$0.restricted ($1)", C "$0.domain_restricted ($1)": Bag, Set -> Bag = Total(|v| bag(v[0].items().filter(|x| v[1].has(*x))));
    BPS "($0 + $1)", BPS "$0.union ($1)", C "$0.united ($1)": Bag, Bag -> Bag = Total(|v| bag(v[0].items().chain(v[1].items())));
    P "($0 * $1)", P "$0.intersection ($1)", C "$0.intersected ($1)": Bag, Bag -> Bag = Total(|v| recounted(&v[0], |x, n| n.min(v[1].occurrences(x))));
    BPS "($0 - $1)", C "$0.subtracted ($1)": Bag, Bag -> Bag = Total(|v| recounted(&v[0], |x, n| n - v[1].occurrences(x)));
    P "$0.is_disjoint ($1)", C "$0.is_disjoint_from ($1)": Bag, Bag -> Bool = Total(|v| B(!v[0].items().any(|x| v[1].has(x))));
    C "$0.domain_anti_restricted ($1)": Bag, Set -> Bag = Total(|v| bag(v[0].items().filter(|x| !v[1].has(*x))));
    C "$0.hold_count $DIFFERS": Bag, Item -> Int = Total(|v| I(v[0].count() - v[0].occurrences(v[1].int())));
    C "$0.for_all $DIFFERS": Bag, Item -> Bool = Total(|v| B(!v[0].has(v[1].int())));
    C "$0.there_exists $DIFFERS": Bag, Item -> Bool = Total(|v| B(v[0].items().any(|x| x != v[1].int())));
    C "$0.contains ($0.any_item)": Bag -> Bool = Partial(|v| (v[0].count() > 0).then_some(B(true)));
    C "($0.item_where $DIFFERS = $1)": Bag, Item -> Bool = Partial(|v| v[0].items().any(|x| x != v[1].int()).then_some(B(false)));
    C "$0.range": Bag -> Indices = Total(|v| set(v[0].items().map(|x| v[0].occurrences(x))));
    C "$0.is_proper_subbag_of ($1)", C "$1.is_proper_superbag_of ($0)": Bag, Bag -> Bool = Total(|v| B(v[0] != v[1] && is_included(&v[0], &v[1]).truth()));
    P "$0.is_valid": Bag -> Bool = Total(|_| B(true));
    BPS "(create {MML_BAG [$G]}.multiple ($0, $1))": Item, Int -> Bag = Partial(|v| (v[1].int() >= 0).then(|| bag((0..v[1].int()).map(|_| v[0].int()))));

    ABPS "(create {MML_MAP [$G, $G]}.singleton ($0, $1))": Item, Item -> Map = Total(|v| map([(v[0].int(), v[1].int())]));
    ALL "$0.count", ABPS "$0.inverse.count", P "$0.inverse.to_set.count": Map -> Int = Total(|v| I(v[0].count()));
    ALL "$0.is_empty", P "($0 = $0.empty_map)", P "($0.inverse = $0.inverse.empty_relation)": Map -> Bool = Total(|v| B(v[0].count() == 0));
    ABPS "$0.item ($1)", ABPS "$0 [$1]": Map, Item -> Item = Partial(|v| v[0].at(v[1].int()).map(I));
    ABPS "$0.has ($1)": Map, Item -> Bool = Total(|v| B(v[0].has(v[1].int())));
    ABPS "$0.is_constant ($1)": Map, Item -> Bool = Total(|v| B(v[0].items().all(|x| x == v[1].int())));
    ABPS "$0.domain", ABPS "$0.inverse.range": Map -> Set = Total(|v| set(v[0].keys()));
    ABPS "$0.range", ABPS "$0.inverse.domain": Map -> Set = Total(|v| set(v[0].items()));
    BPS "$0.to_bag": Map -> Bag = Total(|v| bag(v[0].items()));
    ABPS "$0.inverse.image_of ($1)": Map, Item -> Set = Total(|v| set(v[0].pairs().filter(|p| p.1 == v[1].int()).map(|p| p.0)));
    ABP "$0.sequence_image ($1)": Map, Seq -> Seq = Partial(|v| v[1].items().map(|key| v[0].at(key)).collect::<Option<Vec<_>>>().map(seq));
    S "$0.sequence_image ($1)": Map, Seq -> Seq = Total(|v| seq(v[1].items().filter_map(|key| v[0].at(key))));
    ALL "$0.twin", A "$0.as_finite": Map -> Map = Total(|v| v[0].clone());
    BS "$0.exists (agent (z, y: $G): BOOLEAN do Result := z = y end)": Map -> Bool = Total(|v| B(v[0].pairs().any(|p| p.0 == p.1)));
    BPS "$0.updated ($1, $2)": Map, Item, Item -> Map = Total(|v| map(v[0].pairs().chain([(v[1].int(), v[2].int())])));
    ABPS "($0 | $1)", ABPS "$0.restricted ($1)": Map, Set -> Map = Total(|v| map(v[0].pairs().filter(|p| v[1].has(p.0))));
    ABPS "($0 + $1)", ABPS "$0.override ($1)": Map, Map -> Map = Total(|v| map(v[0].pairs().chain(v[1].pairs())));
    A "$0.extended ($1, $2)": Map, Item, Item -> Map = Partial(|v| v[0].at(v[1].int()).is_none().then(|| map(v[0].pairs().chain([(v[1].int(), v[2].int())]))));
    A "$0.replaced_at ($1, $2)": Map, Item, Item -> Map = Partial(|v| v[0].at(v[1].int()).map(|_| map(v[0].pairs().chain([(v[1].int(), v[2].int())]))));
    P "$0.is_disjoint ($1)": Map, Map -> Bool = Total(|v| B(v[0].keys().all(|key| v[1].at(key).is_none())));
    BS "$0.for_all (agent (z, y, w: $G): BOOLEAN do Result := z = w or y /= w end (?, ?, $1))": Map, Item -> Bool = Total(|v| B(keys_of(&v[0], &v[1]).all(|key| key == v[1].int())));

    // A relation is the inverse of a map.
    ABPS "$0.inverse.has ($1, $2)", MIXED "$0.inverse.contains_pair ($1, $2)", A "(not $0.inverse.complement [$1, $2])", ABPS "$0.inverse [$1, $2]": Map, Item, Item -> Bool = Total(|v| B(v[0].at(v[2].int()) == Some(v[1].int())));
    ABPS "$0.inverse.image ($1)", ABPS "$0.inverse.restricted ($1).range", MIXED "$0.inverse.domain_restricted ($1).range", ABPS "($0.inverse | $1).range": Map, Set -> Set = Total(|v| set(v[0].pairs().filter(|p| v[1].has(p.1)).map(|p| p.0)));
    MIXED "$0.inverse.anti_image ($1)", MIXED "$0.inverse.range_restricted ($1).domain", MIXED "$0.inverse.inversed.image ($1)": Map, Set -> Set = Total(|v| set(v[1].items().filter_map(|key| v[0].at(key))));
    MIXED "$0.inverse.range_anti_restricted_by ($1).domain": Map, Item -> Set = Total(|v| set(v[0].pairs().filter(|p| p.0 != v[1].int()).map(|p| p.1)));
    MIXED "$0.inverse.is_function", MIXED "$0.inverse.inverse.is_injective": Map -> Bool = Total(|v| B(set(v[0].items()).count() == v[0].count()));
    BPS "$0.inverse.extended ($1, $2).count": Map, Item, Item -> Int = Total(|v| I(v[0].count() + i64::from(v[0].at(v[2].int()) != Some(v[1].int()))));
    BPS "$0.inverse.removed ($1, $2).count": Map, Item, Item -> Int = Total(|v| I(v[0].count() - i64::from(v[0].at(v[2].int()) == Some(v[1].int()))));
    ABPS "($0.inverse + $1.inverse).image_of ($2)", AB "($0.inverse |+| $1.inverse).image_of ($2)": Map, Map, Item -> Set = Total(|v| set(keys_of(&v[0], &v[2]).chain(keys_of(&v[1], &v[2]))));
    ABPS "($0.inverse * $1.inverse).range": Map, Map -> Set = Total(|v| set(v[0].keys().filter(|key| v[0].at(*key) == v[1].at(*key))));
    ABPS "($0.inverse - $1.inverse).range": Map, Map -> Set = Total(|v| set(v[0].keys().filter(|key| v[0].at(*key) != v[1].at(*key))));
    ABPS "($0.inverse ^ $1.inverse).range": Map, Map -> Set = Total(|v| set(v[0].keys().chain(v[1].keys()).filter(|key| v[0].at(*key) != v[1].at(*key))));
    BPS "(create {MML_RELATION [$G, $G]}.singleton ($0, $1)).range": Item, Item -> Set = Total(|v| set([v[1].int()]));

    // A finite relation decides the properties of its complement too.
    A "$0.inverse.irreflexive", A "$0.inverse.complement.reflexive": Map -> Bool = Total(|v| B(v[0].pairs().all(|p| p.0 != p.1)));
    A "$0.inverse.symmetric", A "$0.inverse.complement.symmetric": Map -> Bool = Total(|v| B(v[0].pairs().all(|p| v[0].at(p.1) == Some(p.0))));
    A "$0.inverse.antisymmetric": Map -> Bool = Total(|v| B(v[0].pairs().all(|p| p.0 == p.1 || v[0].at(p.1) != Some(p.0))));
    A "$0.inverse.transitive": Map -> Bool = Total(|v| B(v[0].items().all(|x| v[0].at(x).is_none_or(|y| y == x))));
    A "$0.inverse.complement.total": Map -> Bool = Total(|v| B(v[0].pairs().all(|p| v[0].at(p.1) != Some(p.0))));
    A "$PAIR.reflexive", A "$PAIR.total", A "$PAIR.is_identity": Int, Int -> Bool = Total(|_| B(false));
    ABPS "(create {MML_IDENTITY [$G]}).has ($0, $1)": Item, Item -> Bool = Total(|v| B(v[0] == v[1]));

    // The case study has no maps, but its sequences are relations.
    C_ONLY "$0.contains_pair ($1, $2)": Seq, Int, Item -> Bool = Total(|v| B(v[0].at(v[1].int()) == Some(v[2].int())));
    C_ONLY "$0.inversed.extended_by_pair ($2, $1).count": Seq, Int, Item -> Int = Total(|v| I(v[0].count() + i64::from(v[0].at(v[1].int()) != Some(v[2].int()))));
    C_ONLY "$0.image ($1)": Seq, Indices -> Set = Total(|v| set(v[1].items().filter_map(|i| v[0].at(i))));
    C_ONLY "$0.anti_image ($1)", C_ONLY "$0.range_restricted ($1).domain": Seq, Set -> Indices = Total(|v| set(v[0].pairs().filter(|p| v[1].has(p.1)).map(|p| p.0)));
    C_ONLY "$0.image_of ($1)", C_ONLY "$0.domain_restricted_by ($1).range": Seq, Int -> Set = Total(|v| set(v[0].at(v[1].int())));
    C_ONLY "$0.domain_anti_restricted_by ($1).range": Seq, Int -> Set = Total(|v| set(v[0].pairs().filter(|p| p.0 != v[1].int()).map(|p| p.1)));
    C_ONLY "$0.inversed.item ($1)": Seq, Item -> Int = Partial(|v| keys_of(&v[0], &v[1]).next().filter(|_| set(v[0].items()).count() == v[0].count()).map(I));

    P "(create {MML_PAIR [$G, $G]}.make ($0, $1)).left", C "(create {MML_PAIR [$G, $G]}.make_from ($0, $1)).first": Item, Item -> Item = Total(|v| v[0].clone());
    P "(create {MML_PAIR [$G, $G]}.make ($0, $1)).right", C "(create {MML_PAIR [$G, $G]}.make_from ($0, $1)).second": Item, Item -> Item = Total(|v| v[1].clone());

    // The bits of 6 are False, True, True.
    A "(create {MML_BIT_VECTOR}.make (6)).item ($0)": Int -> Bool = Partial(|v| (1..=3).contains(&v[0].int()).then(|| B(v[0].int() > 1)));
    A_ONLY "(create {MML_BIT_VECTOR}.make (6)).removed_at ($0).count": Int -> Int = Total(|v| I(3 - i64::from((1..=3).contains(&v[0].int()))));
    A_ONLY "(create {MML_BIT_VECTOR}.make (6)).extended_at ($0, False).last_index_of (False)": Int -> Int = Total(|v| I(v[0].int().clamp(2, 4)));
    // In `plain`, the meanings of 2012's sequences come first.
    MIXED "(create {MML_BIT_VECTOR}.make (6)).removed_at ($0).count": Int -> Int = Partial(|v| (1..=3).contains(&v[0].int()).then_some(I(2)));
    MIXED "(create {MML_BIT_VECTOR}.make (6)).extended_at ($0, False).last_index_of (False)": Int -> Int = Partial(|v| (1..=4).contains(&v[0].int()).then(|| I(v[0].int().max(2))));

    // Spellings whose meaning depends on the dialect.
    A "$0.removed ($1)": Bag, Item -> Bag = Partial(|v| v[0].has(v[1].int()).then(|| recounted(&v[0], |x, n| n - i64::from(x == v[1].int()))));
    A "$0.removed ($1)": Map, Item -> Map = Partial(|v| v[0].at(v[1].int()).is_some().then(|| map(v[0].pairs().filter(|p| p.0 != v[1].int()))));
    BPS "($0 / $1)", BPS "$0.removed ($1)", C "$0.pruned ($1)": Bag, Item -> Bag = Total(|v| recounted(&v[0], |x, n| n - i64::from(x == v[1].int())));
    BPS "$0.removed ($1)": Map, Item -> Map = Total(|v| map(v[0].pairs().filter(|p| p.0 != v[1].int())));

    P "$0.image ($1)": Map, Set -> Set = Partial(|v| v[1].items().all(|key| v[0].at(key).is_some()).then(|| set(v[1].items().filter_map(|key| v[0].at(key)))));
    P "($0 <= $1)", P "$0.is_less_equal ($1)": Seq, Seq -> Bool = Total(|v| B(v[0].count() <= v[1].count()));
    BS "$0.image ($1)": Map, Set -> Set = Total(|v| set(v[1].items().filter_map(|key| v[0].at(key))));
    BS "($0 <= $1)": Seq, Seq -> Bool = Total(|v| B(v[0] == seq(slice(&v[1], 1, v[0].count()))));

    C "$0.replaced_at ($2, $1)": Seq, Int, Item -> Seq = Partial(|v| spliced(&v[0], v[1].int(), v[1].int() + 1, Some(v[2].int())));
    C "$0.extended_at ($2, $1)": Seq, Int, Item -> Seq = Partial(|v| spliced(&v[0], v[1].int(), v[1].int(), Some(v[2].int())));
    C "$0.difference ($1)": Set, Set -> Set = Total(|v| set(v[0].items().chain(v[1].items()).filter(|x| v[0].has(*x) != v[1].has(*x))));
    C "$0.difference ($1)": Bag, Bag -> Bag = Total(|v| recounted(&bag(v[0].items().chain(v[1].items())), |x, _| (v[0].occurrences(x) - v[1].occurrences(x)).abs()));
    C "$0.lower": Indices -> Int = Total(|v| I(v[0].items().min().unwrap_or(1)));
    C "$0.upper": Indices -> Int = Total(|v| I(v[0].items().max().unwrap_or(0)));
    ABPS "$0.replaced_at ($1, $2)": Seq, Int, Item -> Seq = Partial(|v| spliced(&v[0], v[1].int(), v[1].int() + 1, Some(v[2].int())));
    BPS "$0.extended_at ($1, $2)": Seq, Int, Item -> Seq = Partial(|v| spliced(&v[0], v[1].int(), v[1].int(), Some(v[2].int())));
    ABPS "$0.difference ($1)": Set, Set -> Set = Total(|v| set(v[0].items().filter(|x| !v[1].has(*x))));
    BPS "$0.difference ($1)": Bag, Bag -> Bag = Total(|v| recounted(&v[0], |x, n| n - v[1].occurrences(x)));
    ABS "$0.lower", P "$0.min": Indices -> Int = Partial(|v| v[0].items().min().map(I));
    ABS "$0.upper", P "$0.max": Indices -> Int = Partial(|v| v[0].items().max().map(I));
};

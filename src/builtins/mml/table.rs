//! Every operation of MML, as each dialect's own library has it.

use super::{Receiver, Row, Shape};
use crate::classes::Dialect::{
    self, AutoProof as P, CaseStudy as C, Mathmodels as M, Mml2010 as A, Mml2012 as B, Simple as S,
};

macro_rules! table {
    ($name:ident: $(
        #[doc = $summary:literal]
        $meaning:ident $parameters:tt -> $result:ident {
            $($receiver:ident [$($spelling:literal)+] $($dialect:ident)*;)+
        }
    )+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name {
            $(#[doc = $summary] $meaning,)+
        }

        impl $name {
            pub(super) const ROWS: &[Row<$name>] = &[$($(Row {
                meaning: $name::$meaning,
                parameters: $name::$meaning.parameters(),
                receiver: Receiver::$receiver,
                spellings: &[$($spelling),+],
                dialects: &[$($dialect),*] as &[Dialect],
            },)+)+];

            pub const fn parameters(self) -> &'static [Shape] {
                use Shape::*;
                match self {
                    $($name::$meaning => &$parameters,)+
                }
            }

            pub const fn result(self) -> Shape {
                match self {
                    $($name::$meaning => Shape::$result,)+
                }
            }

            #[cfg(test)]
            pub(super) const fn summary(self) -> &'static str {
                match self {
                    $($name::$meaning => $summary,)+
                }
            }
        }
    };
}

table! { Operation:
    /// Equal content
    Equal [Same] -> Boolean {
        Any ["|=|"] A B C S; Any ["is_model_equal"] A B S; Any ["equals"] C; Any ["is_equal"] A B P C S M;
        Pair ["|=|" "equals"] C; Pair ["is_equal"] P M;
    }
    /// Different content
    NotEqual [Same] -> Boolean { Any ["|/=|" "is_model_non_equal"] B S; }
    /// The value itself
    Itself [] -> Same {
        Any ["twin"] A B P C S M; Set ["as_finite" "as_integer_set"] A; Set ["as_range"] C; Relation ["to_set"] P;
        Sequence ["as_finite"] A; Map ["as_finite"] A; Sequence ["as_sequence"] C;
        Pair ["twin"] M;
    }
    /// The value with copies of its members, which a proof takes to equal them
    DeepCopy [] -> Same { Any ["deep_twin"] M; Pair ["deep_twin"] M; }
    /// A new array of the items; it can be run, and not proved with
    AsArray [] -> Array { Sequence ["as_array"] M; Set ["as_array"] M; }
    /// The empty value of the same type
    Emptied [] -> Same { Set ["empty_set"] P; Relation ["empty_relation"] P; Sequence ["empty_sequence"] P; Bag ["empty_bag"] P; Map ["empty_map"] P; }
    /// Whether there is nothing in it
    IsEmpty [] -> Boolean { Any ["is_empty"] A B P C S M; }
    /// The length, the number of members or keys, or the total multiplicity
    Count [] -> Integer {
        Any ["count"] A B P C S M; Set ["#"] B P S M; Sequence ["#"] B P S M; Bag ["#"] B P S M;
        Map ["#"] M; Sequence ["upper"] M;
    }
    /// Whether a member or entry is the argument
    Has [Item] -> Boolean {
        Set ["has" "[]"] A B P S; Set ["contains" "is_member"] C; Sequence ["has"] A B P S M; Sequence ["is_member"] C;
        Bag ["has"] B P S M; Bag ["contains"] C; Map ["has"] A B P S;
        Set ["has"] M;
    }
    /// How often the argument occurs
    Occurrences [Item] -> Integer { Sequence ["occurrences"] A B P C S; Bag ["occurrences"] A B P C S M; Bag ["[]"] A B P S M; Map ["occurrences"]; }
    /// The positions, keys or distinct members
    Domain [] -> Keys { Sequence ["domain"] A B P C S; Bag ["domain"] A B P C S; Map ["domain"] A B P S M; Bag ["as_set"] M; }
    /// The entries, or a bag's multiplicities, as a set
    Range [] -> Entries { Sequence ["range"] A B P C S; Map ["range"] A B P S M; Bag ["range"] C; }
    /// The entries or members, with their multiplicities
    ToBag [] -> ItemBag { Sequence ["to_bag"] B P C S; Map ["to_bag"] B P S; Set ["to_bag"]; }
    /// The relation from right to left, or from entries to keys
    Inverse [] -> Inverse { Relation ["inverse"] A B P S M; Relation ["inversed"] C; Sequence ["inverse"] B; Map ["inverse"] A B P S; }
    /// Whether an agent holds of every item; it may take the key first
    ForAll [Agent] -> Boolean { Set ["for_all"] A B C S; Sequence ["for_all"] B C S; Bag ["for_all"] C; Map ["for_all"] B S; }
    /// Whether an agent holds of some item
    Exists [Agent] -> Boolean {
        Set ["exists"] A B S; Set ["there_exists"] C; Sequence ["exists"] B S; Sequence ["there_exists"] C;
        Bag ["there_exists"] C; Map ["exists"] B S;
    }
    /// Whether an agent holds of every two items
    ForAllPairs [Agent] -> Boolean { Set ["for_all_pairs"] C; Sequence ["for_all_pairs"] C; }
    /// Of how many items an agent holds
    HoldCount [Agent] -> Integer { Sequence ["hold_count"] C; Bag ["hold_count"] C; Set ["hold_count"] M; Set ["hold_count"]; Map ["hold_count"]; }
    /// What an agent gives for each item
    Mapped [Agent] -> Mapped { Set ["mapped"] B S; Sequence ["mapped"]; }
    /// One fixed member; there must be one
    AnyItem [] -> Item { Set ["any_item"] A B P C S; Bag ["any_item"] C;  }
    /// One fixed member of which an agent holds; there must be one
    ItemWhere [Agent] -> Item { Set ["item_where"] C; Bag ["item_where"] C; }
    /// Whether no item is `Void`
    NonVoid [] -> Boolean { Set ["non_void"] P; Sequence ["non_void"] P; }
    /// With one more member, occurrence or last item
    Extended [Item] -> Same {
        Set ["extended"] A B P C S; Set ["&"] B P S; Sequence ["extended"] A B P C S; Sequence ["&"] B P S;
        Bag ["extended"] A B P C S; Bag ["&"] B P S;
        Set ["+" "extended"] M; Sequence ["|->" "appended"] M; Bag ["+" "extended_by"] M;
    }
    /// Without a member, a key, or one occurrence
    Removed [Key] -> Same {
        Set ["removed"] A B P S; Set ["/"] B P S; Set ["pruned"] C; Bag ["removed" "/"] B P S; Bag ["pruned"] C;
        Map ["removed"] B P S;
        Set ["-" "subtracted"] M; Map ["@<<" "domain_subtracted_by"] M;
    }
    /// The same; it must be there
    RemovedPresent [Key] -> Same { Bag ["removed"] A; Map ["removed"] A; Bag ["-" "subtracted_by"] M; }
    /// The union, sum or concatenation; of two maps the argument wins
    Union [Same] -> Same {
        Set ["+" "union"] A B P S; Set ["united"] C; Set ["finite_union"] A B; Sequence ["+" "concatenation"] A B P S;
        Sequence ["concatenated"] C; Bag ["+" "union"] B P S; Bag ["united"] C; Map ["+" "override"] A B P S;
        Set ["|+|"] A B;
        Set ["|\\/|" "unioned"] M; Sequence ["|++|" "concatenated"] M; Bag ["|\\/|" "unioned"] M; Map ["|<+" "overriden"] M;
    }
    /// The intersection
    Intersection [Same] -> Same {
        Set ["*" "intersection"] A B P S; Set ["intersected"] C; Bag ["*" "intersection"] P; Bag ["intersected"] C;
        Set ["|/\\|" "intersected"] M;
    }
    /// The difference
    Difference [Same] -> Same {
        Set ["-" "difference"] A B P S; Set ["subtracted"] C; Bag ["-" "difference"] B P S; Bag ["subtracted"] C;
        Set ["|\\" "differenced"] M;
    }
    /// The symmetric difference
    SymmetricDifference [Same] -> Same {
        Set ["^" "sym_difference"] A B P S; Set ["finite_sym_difference" "|^|"] A B; Set ["difference"] C; Bag ["difference"] C;
    }
    /// Inclusion, or being a prefix
    IsIncluded [Same] -> Boolean {
        Set ["is_subset_of"] B P C S; Set ["<="] B P S; Sequence ["is_prefix_of"] A B P S; Sequence ["<="] B S;
        Bag ["is_subbag" "<="] P; Bag ["is_subbag_of"] C;
        Set ["|<:" "is_subset_of"] M; Bag ["|<:" "is_subbag_of"] M;
    }
    /// The converse
    Includes [Same] -> Boolean { Set ["is_superset_of"] B P C S; Set [">="] B P S; Bag ["is_superbag_of"] C; }
    /// Proper inclusion
    IsProperlyIncluded [Same] -> Boolean { Set ["is_proper_subset_of"] C; Bag ["is_proper_subbag_of"] C; }
    /// The converse
    ProperlyIncludes [Same] -> Boolean { Set ["is_proper_superset_of"] C; Bag ["is_proper_superbag_of"] C; }
    /// Whether no member or key is in both
    IsDisjoint [Same] -> Boolean {
        Set ["disjoint"] B S; Set ["is_disjoint"] P; Set ["is_disjoint_from"] C; Bag ["is_disjoint"] P;
        Bag ["is_disjoint_from"] C; Map ["is_disjoint"] P;
    }
    /// With only the given positions, keys or members
    Restricted [Keys] -> Same {
        Sequence ["restricted"] B; Bag ["restricted"] A B P S; Bag ["|"] B P S; Bag ["domain_restricted"] C;
        Map ["restricted" "|"] A B P S;
        Map ["|<" "domain_restricted"] M;
    }
    /// Without the given positions or members
    Excluded [Keys] -> Same { Sequence ["removed"] B; Bag ["domain_anti_restricted"] C; Map ["|<<" "domain_subtracted"] M; }
    /// Without any occurrence of the argument
    RemovedAll [Item] -> Same { Sequence ["pruned"] C; Bag ["removed_all"] A B P S; Bag ["domain_anti_restricted_by"] C; }
    /// Always true
    IsValid [] -> Boolean { Bag ["is_valid"] P; Map ["is_function"] M; }

    /// The members of which an agent holds
    Filtered [Agent] -> Same { Set ["filtered" "|"] A B S; Set ["subset_where"] C; Set ["comprehension" "|"] M; }
    /// A member that is in the agent's order with every member; there must be one
    Extremum [Agent] -> Item { Set ["extremum"] B; }
    /// True; a set that may be infinite is not supported
    IsFinite [] -> Boolean { Set ["is_finite"] A; }
    /// Whether the members are integers
    IsIntegerSet [] -> Boolean { Set ["is_integer_set"] A; }
    /// The relation of each member to itself
    Identity [] -> Diagonal { Set ["identity"] C; }
    /// The least member; there must be one
    Lower [] -> Item { IntegerSet ["lower"] A B S; IntegerSet ["min"] P; }
    /// The greatest member; there must be one
    Upper [] -> Item { IntegerSet ["upper"] A B S; IntegerSet ["max"] P; }
    /// The least member, or 1
    LowerOrOne [] -> Item { IntegerSet ["lower"] C; }
    /// The greatest member, or 0
    UpperOrZero [] -> Item { IntegerSet ["upper"] C; }
    /// Whether the members are consecutive
    IsInterval [] -> Boolean { IntegerSet ["is_interval"] A; IntegerSet ["is_range"] C; }
    /// The least interval that holds both
    Hull [Same] -> Same { IntegerSet ["interval_union" "|+|"] B S; }

    /// Whether the two are related
    Relates [Left, Right] -> Boolean { Relation ["has" "[]"] A B P S; Relation ["contains_pair"] C; }
    /// With one more pair
    ExtendedByPair [Left, Right] -> Same { Relation ["extended"] B P S; Relation ["extended_by_pair"] C; }
    /// Without a pair
    RemovedPair [Left, Right] -> Same { Relation ["removed"] B P S; }
    /// The left sides
    Lefts [] -> Lefts { Relation ["domain"] A B P C S M; }
    /// The right sides
    Rights [] -> Rights { Relation ["range"] A B P C S M; }
    /// What one value is related to
    ImageOf [Left] -> Rights { Relation ["image_of"] A B P C S; Relation ["[]" "image"] M; }
    /// What any of a set is related to
    Image [Lefts] -> Rights { Relation ["image"] A B P C S; }
    /// What is related to one value
    AntiImageOf [Right] -> Lefts { Relation ["anti_image_of"] C; }
    /// What is related to any of a set
    AntiImage [Rights] -> Lefts { Relation ["anti_image"] C; }
    /// The one value that the argument is related to; the relation must be a function
    Applied [Left] -> Right { Relation ["item"] C; }
    /// Whether no value has two images
    IsFunction [] -> Boolean { Relation ["is_function"] C M; }
    /// Whether no value is the image of two
    IsInjective [] -> Boolean { Relation ["is_injective"] C; }
    /// Whether it is a function, and no value is the image of two
    IsInjection [] -> Boolean { Relation ["is_injection"] M; Map ["is_injection"] M; }
    /// With the argument's pairs in place of those that share a left side with one
    Overridden [Same] -> Same { Relation ["|<+" "overriden"] M; }
    /// With a pair in place of those that have its left side
    OverriddenByPair [Pair] -> Same { Relation ["@<+" "overriden_by"] M; Map ["@<+" "overriden_by"] M; }
    /// The right sides, in the order of the left ones
    AsSequence [] -> RightSequence { Relation ["as_sequence"] C; }
    /// The pairs that are not in it
    Complement [] -> Same { Relation ["complement"] A; }
    /// The pairs whose left side is in a set
    LeftIn [Lefts] -> Same {
        Relation ["restricted" "|"] A B P S; Relation ["domain_restricted"] C;
        Relation ["|<" "domain_restricted"] M;
    }
    /// The pairs whose left side is not
    LeftNotIn [Lefts] -> Same { Relation ["domain_anti_restricted"] C; Relation ["|<<" "domain_subtracted"] M; }
    /// The pairs whose left side is the argument
    LeftIs [Left] -> Same {
        Relation ["domain_restricted_by"] C;
        Relation ["@<" "domain_restricted_by"] M; Map ["@<" "domain_restricted_by"] M;
    }
    /// The pairs whose left side is not
    LeftIsNot [Left] -> Same { Relation ["domain_anti_restricted_by"] C; Relation ["@<<" "domain_subtracted_by"] M; }
    /// The pairs whose right side is in a set
    RightIn [Rights] -> Same {
        Relation ["range_restricted"] C;
        Relation ["|>" "range_restricted"] M; Map ["|>" "range_restricted"] M;
    }
    /// The pairs whose right side is not
    RightNotIn [Rights] -> Same {
        Relation ["range_anti_restricted"] C;
        Relation ["|>>" "range_subtracted"] M; Map ["|>>" "range_subtracted"] M;
    }
    /// The pairs whose right side is the argument
    RightIs [Right] -> Same {
        Relation ["range_restricted_by"] C;
        Relation ["@>" "range_restricted_by"] M; Map ["@>" "range_restricted_by"] M;
    }
    /// The pairs whose right side is not
    RightIsNot [Right] -> Same {
        Relation ["range_anti_restricted_by"] C;
        Relation ["@>>" "range_subtracted_by"] M; Map ["@>>" "range_subtracted_by"] M;
    }
    /// Whether every value is related to itself
    Reflexive [] -> Boolean { Relation ["reflexive"] A; }
    /// Whether none is
    Irreflexive [] -> Boolean { Relation ["irreflexive"] A; }
    /// Whether the relation is symmetric
    Symmetric [] -> Boolean { Relation ["symmetric"] A; }
    /// Whether the relation is antisymmetric
    Antisymmetric [] -> Boolean { Relation ["antisymmetric"] A; }
    /// Whether the relation is transitive
    Transitive [] -> Boolean { Relation ["transitive"] A; }
    /// Whether any two values are related one way or the other
    Total [] -> Boolean { Relation ["total"] A; }
    /// Whether every value is related to itself alone
    IsIdentity [] -> Boolean { Relation ["is_identity"] A; }
    /// The first of a pair
    Left [] -> Left { Pair ["left"] P; Pair ["first"] C M; }
    /// The second of a pair
    Right [] -> Right { Pair ["right"] P; Pair ["second"] C M; }

    /// The entry at a position or key, which must be there
    Item [Key] -> Item { Sequence ["[]"] A B P S M; Sequence ["item"] A B P C S M; Map ["[]" "item"] A B P S M; }
    /// With another entry at a position or key, which must be there
    ReplacedAt [Key, Item] -> Same { Sequence ["replaced_at"] A B P S; Map ["replaced_at"] A; }
    /// Whether every entry is the argument
    IsConstant [Item] -> Boolean { Sequence ["is_constant"] A B P S; Map ["is_constant"] A B P S; }
    /// The first item; there must be one
    First [] -> Item { Sequence ["first"] A B P C S M; Sequence ["any_element"] C; }
    /// The last item; there must be one
    Last [] -> Item { Sequence ["last"] A B P C S M; }
    /// Whether the argument is a position
    IsDefined [Integer] -> Boolean { Sequence ["is_defined"] C; Sequence ["valid_position"] M; }
    /// The map from positions to items, or from members to multiplicities
    ToMap [] -> ItemMap { Sequence ["to_map"] P; Sequence ["as_function"] M; Bag ["as_function"] M; }
    /// Whether it is at most as long
    IsNoLonger [Same] -> Boolean { Sequence ["<=" "is_less_equal"] P; }
    /// Whether all items differ
    NoDuplicates [] -> Boolean { Sequence ["no_duplicates"] P; }
    /// The first position of an item, or 0
    FirstIndexOf [Item] -> Integer { Sequence ["first_index_of"] A; }
    /// The last position of an item, or 0
    LastIndexOf [Item] -> Integer { Sequence ["last_index_of"] A; }
    /// Some position of an item, or a number that is no position
    SomeIndexOf [Item] -> Integer { Sequence ["index_of"] P; }
    /// The position of the n-th occurrence, which must be there
    IndexOfOccurrence [Item, Integer] -> Integer { Sequence ["index_of_i_th_occurrence_of"] C; }
    /// The position of the n-th item of which an agent holds, which must be there
    IndexWhere [Agent, Integer] -> Integer { Sequence ["index_of_i_th_that"] C; }
    /// The items up to a position
    Front [Integer] -> Same { Sequence ["front"] A B P S; }
    /// The items from a position
    Tail [Integer] -> Same { Sequence ["tail"] A B P S; }
    /// The items between two positions, both clamped
    Interval [Integer, Integer] -> Same { Sequence ["interval"] A B P C S; }
    /// The items between two positions, which must both be there
    Subsequence [Integer, Integer] -> Same { Sequence ["subsequenced"] M; }
    /// Always 1
    FirstPosition [] -> Integer { Sequence ["lower"] M; }
    /// Without the first item; there must be one
    ButFirst [] -> Same { Sequence ["but_first"] A B P S; Sequence ["tail"] M; }
    /// Without the last item; there must be one
    ButLast [] -> Same { Sequence ["but_last"] A B P S; Sequence ["front"] M; }
    /// Without the first item, if any
    ButAnyFirst [] -> Same { Sequence ["tail"] C; }
    /// Without the last item, if any
    ButAnyLast [] -> Same { Sequence ["front"] C; }
    /// With a new first item
    Prepended [Item] -> Same { Sequence ["prepended"] A B P C S; Sequence ["|<-" "prepended"] M; }
    /// Without the item at a position, which must be there
    RemovedAt [Integer] -> Same { Sequence ["removed_at"] A B P S; Sequence ["pruned_at"] C; Sequence ["removed"] M; }
    /// Without the bit at a position, if it is there
    RemovedBit [Integer] -> Same { BitVector ["removed_at"] A; }
    /// With an item inserted at a position from 1 to one past the last
    ExtendedAt [Integer, Item] -> Same { Sequence ["extended_at"] B P S; }
    /// With a bit inserted at a position, clamped
    ExtendedByBit [Integer, Item] -> Same { BitVector ["extended_at"] A; }
    /// As `extended_at` elsewhere, with the item first
    ItemExtendedAt [Item, Integer] -> Same { Sequence ["extended_at"] C; }
    /// With an item inserted before a position, which must be there; the item comes first
    InsertedBefore [Item, Integer] -> Same { Sequence ["inserted"] M; }
    /// With another entry at a position or key, which must be there; the entry comes first
    ItemReplacedAt [Item, Key] -> Same { Sequence ["replaced_at"] C; Sequence ["overriden"] M; Map ["put"] M; }
    /// The items in reverse order
    Reversed [] -> Same { Sequence ["reversed"] C M; }
    /// Without the items that are in a set
    Subtracted [Items] -> Same { Sequence ["subtracted"] C; }

    /// With n more occurrences; n must not be negative
    ExtendedMultiple [Item, Integer] -> Same { Bag ["extended_multiple"] B P S; Bag ["extended_n"] C; }
    /// With up to n fewer occurrences; n must not be negative
    RemovedMultiple [Item, Integer] -> Same { Bag ["removed_multiple"] B P S; }
    /// Whether every member occurs n times
    HasMultiplicity [Integer] -> Boolean { Bag ["is_constant"] A B P S; }
    /// With n more occurrences; at least one must result
    Raised [Item, Integer] -> Same { Bag ["extended"] M; }
    /// With n fewer occurrences of a member that has at least n
    Lowered [Item, Integer] -> Same { Bag ["subtracted"] M; }
    /// With exactly n occurrences; n comes first, and must be positive
    WithMultiplicity [Integer, Item] -> Same { Bag ["overriden"] M; }
    /// Without a bag that it includes
    IncludedDifference [Same] -> Same { Bag ["|\\" "differenced"] M; }

    /// With an entry at a key
    Updated [Key, Item] -> Same { Map ["updated"] B P S; Map ["overriden_by"] M; }
    /// With an entry at a key, which must be new
    ExtendedByKey [Key, Item] -> Same { Map ["extended"] A; }
    /// The entries at those of a set's members that are keys
    MapImage [Keys] -> Items { Map ["image"] B S; }
    /// The entries at a set of keys, which must all be there
    TotalImage [Keys] -> Items { Map ["image"] P; }
    /// The entries at a sequence of keys, which must all be there
    SequenceImage [KeySequence] -> ItemSequence { Map ["sequence_image"] A B P; }
    /// The entries at those of a sequence's items that are keys
    PartialSequenceImage [KeySequence] -> ItemSequence { Map ["sequence_image"] S; }
    /// The set of its key-entry pairs
    Pairs [] -> Pairs { Map ["as_set"] M; }
    /// Whether a key has an entry
    HasPair [Pair] -> Boolean { Map ["has"] M; }
    /// With a pair whose key must be new
    WithNewPair [Pair] -> Same { Map ["+" "extended"] M; }
    /// Without a pair, if the key has that entry
    WithoutPair [Pair] -> Same { Map ["-" "subtracted"] M; }
    /// With the pairs of both, which must have no key in common
    DisjointUnion [Same] -> Same { Map ["|\\/|" "unioned"] M; }
    /// The pairs that the argument has too
    CommonPairs [Same] -> Same { Map ["|/\\|" "intersected"] M; }
    /// The pairs that the argument lacks
    OtherPairs [Same] -> Same { Map ["|\\" "differenced"] M; }
    /// Whether the argument has all its pairs
    IsSubmap [Same] -> Boolean { Map ["|<:" "is_subset_of"] M; }
}

table! { Constructor:
    /// The empty value, or for `MML_IDENTITY` the identity
    Empty [] -> Same { Any ["default_create"] A B P C S; Any ["empty"] A B; Any ["make_empty"] C M; }
    /// With one member or item
    Singleton [Item] -> Same {
        Set ["singleton"] A B P S; Set ["make_from_element"] C; Sequence ["singleton"] A B P S;
        Sequence ["make_from_element"] C; Bag ["singleton"] B P S;
    }
    /// With one pair
    OnePair [Left, Right] -> Same { Relation ["singleton"] B P S; }
    /// With one entry
    OneEntry [Key, Item] -> Same { Map ["singleton"] A B P S; }
    /// The integers between two bounds
    Between [Integer, Integer] -> Same { IntegerSet ["from_range"] A B P S; IntegerSet ["make_from_range"] C; }
    /// The same, from a pair
    Within [Bounds] -> Same { IntegerSet ["from_tuple"] A B S; }
    /// All values of which an agent holds
    SuchThat [Agent] -> Same { Set ["such_that"] A; }
    /// With n occurrences or copies of an item; n must not be negative
    Repeated [Item, Integer] -> Same { Bag ["multiple"] B P S; Sequence ["constant"] P; }
    /// The binary digits of a constant, least significant first
    Digits [Integer] -> Same { BitVector ["make"] A; }
    /// So many binary digits of a number; it can be run, and not proved with
    PaddedDigits [Integer, Integer] -> Same { BitVector ["make_with_count"] A; }
    /// The pair
    Pair [Left, Right] -> Same { Pair ["make"] P M; Pair ["make_from"] C; }
    /// The same, from a tuple
    FromTuple [Sides] -> Same { Pair ["make_from_tuple"] M; }
    /// With the items of an array, which in a proof must be manifest
    FromItems [ArrayOfItems] -> Same { Sequence ["make_from_array"] M; Set ["make_from_array"] M; Bag ["make_from_array"] M; }
    /// With the tuples of such an array as pairs; a map's keys must differ, and it can only be run
    FromPairs [ArrayOfPairs] -> Same { Relation ["make_from_tuple_array"] M; Map ["make_from_array"] M; }
}

/// Each command of Mathmodels gives its target the value of the operation beside it.
pub(super) const COMMANDS: &[(&str, &str)] = &[
    ("append", "appended"),
    ("prepend", "prepended"),
    ("subsequence", "subsequenced"),
    ("concatenate", "concatenated"),
    ("insert", "inserted"),
    ("remove", "removed"),
    ("reverse", "reversed"),
    ("extend", "extended"),
    ("extend_by", "extended_by"),
    ("subtract", "subtracted"),
    ("subtract_by", "subtracted_by"),
    ("union", "unioned"),
    ("intersect", "intersected"),
    ("difference", "differenced"),
    ("override", "overriden"),
    ("override_by", "overriden_by"),
    ("put", "put"),
    ("domain_restrict", "domain_restricted"),
    ("domain_restrict_by", "domain_restricted_by"),
    ("domain_subtract", "domain_subtracted"),
    ("domain_subtract_by", "domain_subtracted_by"),
    ("range_restrict", "range_restricted"),
    ("range_restrict_by", "range_restricted_by"),
    ("range_subtract", "range_subtracted"),
    ("range_subtract_by", "range_subtracted_by"),
];

//! The functions of the Boogie theories, and the operation of MML that each is.

use super::{Constructor as C, Operation as O};
use crate::classes::{Collection, Type};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    Operation(O),
    Constructor(C),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Theory {
    Sequence,
    Set,
    Bag,
    Map,
    Relation,
    Pair,
}

/// Each function by its name, and then by the name that AutoProof has for it, if that differs.
type Functions<T> = &'static [(T, &'static [&'static str])];

impl Theory {
    pub(super) fn named(name: &str) -> Option<Theory> {
        Some(match name {
            "sequence" | "seq" => Theory::Sequence,
            "set" => Theory::Set,
            "bag" => Theory::Bag,
            "map" => Theory::Map,
            "relation" | "rel" => Theory::Relation,
            "pair" => Theory::Pair,
            _ => return None,
        })
    }

    /// Those that a value of the type belongs to, the most particular first.
    pub(super) fn all_of(ty: &Type) -> &'static [Theory] {
        match ty.collection() {
            Some(Collection::Set) if ty.key().fields().len() == 2 => {
                &[Theory::Relation, Theory::Set]
            }
            Some(Collection::Set) => &[Theory::Set],
            Some(Collection::Sequence) => &[Theory::Sequence],
            Some(Collection::Bag) => &[Theory::Bag],
            Some(Collection::Map) => &[Theory::Map],
            None if ty.fields().len() == 2 => &[Theory::Pair],
            None => &[],
        }
    }

    #[rustfmt::skip]
    fn operations(self) -> Functions<O> {
        match self {
            Theory::Sequence => &[
                (O::Equal, &["equal"]), (O::Count, &["count", "length"]), (O::Item, &["item"]), (O::IsEmpty, &["is_empty"]),
                (O::IsDefined, &["is_defined"]), (O::First, &["first"]), (O::Last, &["last"]), (O::Has, &["has"]),
                (O::Occurrences, &["occurrences"]), (O::IsConstant, &["is_constant"]), (O::NoDuplicates, &["no_duplicates"]),
                (O::IsIncluded, &["is_prefix_of", "prefix"]), (O::Extended, &["extended"]), (O::Prepended, &["prepended"]),
                (O::Union, &["concat"]), (O::Interval, &["interval"]), (O::Front, &["front"]), (O::Tail, &["tail"]),
                (O::ButFirst, &["but_first"]), (O::ButLast, &["but_last"]), (O::RemovedAt, &["removed_at"]),
                (O::ExtendedAt, &["extended_at"]), (O::ReplacedAt, &["replaced_at", "update"]), (O::Reversed, &["reversed"]),
                (O::Domain, &["domain"]), (O::Range, &["range"]), (O::ToBag, &["to_bag"]), (O::ToMap, &["to_map"]),
                (O::Inverse, &["inverse"]), (O::FirstIndexOf, &["first_index_of"]), (O::LastIndexOf, &["last_index_of"]),
            ],
            Theory::Set => &[
                (O::Equal, &["equal"]), (O::Count, &["count", "card"]), (O::Has, &["has"]), (O::IsEmpty, &["is_empty"]),
                (O::Extended, &["extended"]), (O::Removed, &["removed"]), (O::Union, &["union"]),
                (O::Intersection, &["intersection"]), (O::Difference, &["difference"]), (O::SymmetricDifference, &["sym_difference"]),
                (O::IsIncluded, &["is_subset_of", "subset"]), (O::Includes, &["is_superset_of", "superset"]),
                (O::IsDisjoint, &["disjoint"]), (O::AnyItem, &["any_item"]), (O::Lower, &["lower", "min"]),
                (O::Upper, &["upper", "max"]), (O::IsInterval, &["is_interval"]), (O::ToBag, &["to_bag"]), (O::IsFinite, &["is_finite"]),
            ],
            Theory::Bag => &[
                (O::Equal, &["equal"]), (O::Count, &["count", "card"]), (O::Occurrences, &["occurrences"]), (O::Has, &["has"]),
                (O::IsEmpty, &["is_empty"]), (O::HasMultiplicity, &["is_constant"]), (O::Domain, &["domain"]),
                (O::Extended, &["extended"]), (O::ExtendedMultiple, &["extended_multiple"]), (O::Removed, &["removed"]),
                (O::RemovedMultiple, &["removed_multiple"]), (O::RemovedAll, &["removed_all"]), (O::Union, &["union"]),
                (O::Intersection, &["intersection"]), (O::Difference, &["difference"]), (O::Restricted, &["restricted"]),
                (O::IsIncluded, &["is_subbag_of", "subset"]),
            ],
            Theory::Map => &[
                (O::Equal, &["equal"]), (O::Count, &["count", "card"]), (O::Item, &["item"]), (O::IsEmpty, &["is_empty"]),
                (O::Has, &["has"]), (O::IsConstant, &["is_constant"]), (O::Domain, &["domain"]), (O::Range, &["range"]),
                (O::Updated, &["updated", "update"]), (O::ExtendedByKey, &["extended"]), (O::ReplacedAt, &["replaced_at"]),
                (O::Removed, &["removed"]), (O::Restricted, &["restricted"]), (O::Union, &["override"]), (O::MapImage, &["image"]),
                (O::SequenceImage, &["sequence_image"]), (O::Inverse, &["inverse"]), (O::ToBag, &["to_bag"]),
            ],
            Theory::Relation => &[
                (O::Relates, &["has"]), (O::ExtendedByPair, &["extended"]), (O::RemovedPair, &["removed"]), (O::Lefts, &["domain"]),
                (O::Rights, &["range"]), (O::ImageOf, &["image_of"]), (O::Image, &["image"]), (O::Inverse, &["inverse"]),
                (O::LeftIn, &["restricted"]), (O::Complement, &["complement"]), (O::IsIdentity, &["is_identity"]),
                (O::Reflexive, &["reflexive"]), (O::Irreflexive, &["irreflexive"]), (O::Symmetric, &["symmetric"]),
                (O::Antisymmetric, &["antisymmetric"]), (O::Transitive, &["transitive"]), (O::Total, &["total"]),
            ],
            Theory::Pair => &[(O::Left, &["left"]), (O::Right, &["right"])],
        }
    }

    #[rustfmt::skip]
    fn constructors(self) -> Functions<C> {
        match self {
            Theory::Sequence => &[(C::Empty, &["empty"]), (C::Singleton, &["singleton"]), (C::Repeated, &["const"])],
            Theory::Set => &[(C::Empty, &["empty"]), (C::Singleton, &["singleton"]), (C::Between, &["from_range"])],
            Theory::Bag => &[(C::Empty, &["empty"]), (C::Singleton, &["singleton"])],
            Theory::Map => &[(C::Empty, &["empty"]), (C::OneEntry, &["singleton"])],
            Theory::Relation => &[],
            Theory::Pair => &[(C::Pair, &["make"])],
        }
    }

    fn functions(self) -> impl Iterator<Item = (Meaning, &'static [&'static str])> {
        let operations = self
            .operations()
            .iter()
            .map(|(it, names)| (Meaning::Operation(*it), *names));
        operations.chain(
            self.constructors()
                .iter()
                .map(|(it, names)| (Meaning::Constructor(*it), *names)),
        )
    }

    /// AutoProof writes `IsEmpty` for `is_empty`. A relation has the functions of a set as well.
    pub(super) fn meaning(self, name: &str) -> Option<Meaning> {
        let is_it = |known: &&str| {
            known
                .replace('_', "")
                .eq_ignore_ascii_case(&name.replace('_', ""))
        };
        let own = self.functions().find(|(_, names)| names.iter().any(is_it));
        own.map(|(meaning, _)| meaning)
            .or_else(|| (self == Theory::Relation).then(|| Theory::Set.meaning(name))?)
    }
}

/// The full name of the function that has this meaning on the type.
pub fn theory_function(receiver: &Type, meaning: Meaning) -> Option<String> {
    Theory::all_of(receiver).iter().find_map(|theory| {
        let (_, names) = theory.functions().find(|(known, _)| *known == meaning)?;
        Some(format!("{theory:?}.{}", names[0]))
    })
}

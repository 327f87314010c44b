//! How the dialects differ, apart from their operations.

use crate::classes::Dialect;

#[derive(Clone, Copy)]
pub struct Rules {
    /// `and` and `or` evaluate their right side only if it matters.
    pub short_circuits: bool,
    /// `=` and `~` on MML values test references when the contract is run.
    pub compares_models_by_reference: bool,
    /// Clauses may speak of ownership, which is no part of the abstract state.
    pub has_ownership: bool,
    /// An argument without a mark is attached, unless the feature has `explicit: contracts`.
    pub attaches_arguments: bool,
    /// `across` on a map visits its keys.
    pub iterates_over_keys: bool,
    /// A pair of integers converts to the interval between them, and not to the set of both.
    pub has_tuple_intervals: bool,
    /// A sequence or bag is a relation, and has its operations.
    pub has_relational_collections: bool,
    /// A query of an MML type that takes a collection only converts it.
    pub has_model_conversions: bool,
    /// A specification function with an empty body returns the default value.
    pub has_default_results: bool,
    /// A `replaces` note says which model queries stand for an ancestor's.
    pub has_replacements: bool,
    /// The `SPECIAL` of its time has as many items as it has room for.
    pub has_full_areas: bool,
    /// Where its precondition goes unchecked, a choice from an empty set gives the default value.
    pub has_default_choice: bool,
    /// Model values are objects: commands change them, and `=` compares references.
    pub has_mutable_models: bool,
    /// `across` on a map or bag visits pairs of a key and its entry.
    pub iterates_over_pairs: bool,
}

const COMMON: Rules = Rules {
    short_circuits: true,
    compares_models_by_reference: true,
    has_ownership: false,
    attaches_arguments: false,
    iterates_over_keys: false,
    has_tuple_intervals: true,
    has_relational_collections: false,
    has_model_conversions: false,
    has_default_results: true,
    has_replacements: false,
    has_full_areas: false,
    has_default_choice: false,
    has_mutable_models: false,
    iterates_over_pairs: false,
};

impl Rules {
    pub const fn of(dialect: Dialect) -> Rules {
        match dialect {
            Dialect::Mml2010 => Rules {
                has_full_areas: true,
                ..COMMON
            },
            Dialect::Mml2012 => Rules {
                has_default_choice: true,
                ..COMMON
            },
            Dialect::AutoProof => Rules {
                short_circuits: false,
                compares_models_by_reference: false,
                has_ownership: true,
                attaches_arguments: true,
                iterates_over_keys: true,
                has_tuple_intervals: false,
                has_default_results: false,
                has_replacements: true,
                ..COMMON
            },
            Dialect::CaseStudy => Rules {
                has_relational_collections: true,
                has_full_areas: true,
                ..COMMON
            },
            Dialect::Simple => Rules {
                has_model_conversions: true,
                ..COMMON
            },
            Dialect::Mathmodels => Rules {
                compares_models_by_reference: false,
                has_tuple_intervals: false,
                has_mutable_models: true,
                iterates_over_pairs: true,
                ..COMMON
            },
            Dialect::Plain => Rules {
                compares_models_by_reference: false,
                ..COMMON
            },
        }
    }
}

//! Names that the language, MML or AutoProof gives a meaning.

use super::walk::{called_name, descendants, unqualified};
use super::{Basic, Dialect};
use crate::syntax::ast::Expr;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModelClass {
    Set,
    IntegerSet,
    PowerSet,
    Sequence,
    BitVector,
    Bag,
    Map,
    FiniteRelation,
    /// Infinite ones are possible in the dialect that tells the two apart.
    Relation,
    Identity,
    Pair,
}

pub fn model_class(name: &str) -> Option<ModelClass> {
    let name = name.strip_prefix("MML_")?;
    if name == "FINITE_RELATION" {
        return Some(ModelClass::FiniteRelation);
    }
    let bare = ["FINITE_", "DEFAULT_", "AGENT_"]
        .iter()
        .find_map(|prefix| name.strip_prefix(prefix));
    Some(match bare.unwrap_or(name) {
        "SET" => ModelClass::Set,
        "INTERVAL" | "INTEGER_SET" | "INT_SET" | "RANGE_SET" => ModelClass::IntegerSet,
        "POWERSET" => ModelClass::PowerSet,
        "SEQUENCE" => ModelClass::Sequence,
        "BIT_VECTOR" => ModelClass::BitVector,
        "BAG" => ModelClass::Bag,
        "MAP" => ModelClass::Map,
        "RELATION" | "ENDORELATION" => ModelClass::Relation,
        "IDENTITY" => ModelClass::Identity,
        "PAIR" => ModelClass::Pair,
        _ => return None,
    })
}

pub fn is_mml_source(class: &str) -> bool {
    class.starts_with("MML_")
}

pub fn basic_class(name: &str) -> Option<Basic> {
    let unsized_name = ["_8", "_16", "_32", "_64"]
        .iter()
        .find_map(|size| name.strip_suffix(size));
    Some(match unsized_name.unwrap_or(name) {
        "BOOLEAN" => Basic::Boolean,
        "INTEGER" => Basic::Integer,
        "NATURAL" => Basic::Natural,
        "CHARACTER" | "WIDE_CHARACTER" => Basic::Character,
        "REAL" | "DOUBLE" => Basic::Real,
        "STRING"
        | "READABLE_STRING"
        | "IMMUTABLE_STRING"
        | "STRING_GENERAL"
        | "READABLE_STRING_GENERAL" => Basic::Text,
        _ => return None,
    })
}

/// The least and greatest value of a sized integer class.
pub fn integer_limits(class: &str) -> Option<(i128, i128)> {
    let (family, bits) = class.split_once('_').unwrap_or((class, "32"));
    let bits: u32 = bits.parse().ok().filter(|bits| (1..=64).contains(bits))?;
    match family {
        "INTEGER" => Some((-(1 << (bits - 1)), (1 << (bits - 1)) - 1)),
        "NATURAL" => Some((0, (1 << bits) - 1)),
        _ => None,
    }
}

const OWNERSHIP: [&str; 20] = [
    "closed",
    "owner",
    "owns",
    "subjects",
    "observers",
    "is_wrapped",
    "is_open",
    "is_free",
    "is_fresh",
    "inv",
    "inv_only",
    "inv_without",
    "is_closed_with_subjects",
    "ownership_domain",
    "transitive_owns",
    "universe",
    "is_fully_writable",
    "is_field_writable",
    "is_fully_readable",
    "is_field_readable",
];

pub fn is_ownership(name: &str) -> bool {
    OWNERSHIP.contains(&name)
}

pub fn speaks_of_ownership(clause: &Expr) -> bool {
    descendants(clause)
        .filter_map(called_name)
        .any(is_ownership)
}

/// A clause of AutoProof that is an instruction to the verifier, and not a condition.
#[derive(Clone, Copy)]
pub enum Directive<'a> {
    Modify {
        objects: &'a [Expr],
    },
    ModifyQueries {
        names: &'a Expr,
        objects: &'a [Expr],
    },
    Reads {
        objects: &'a [Expr],
    },
    Other,
}

pub fn directive(clause: &Expr) -> Option<Directive<'_>> {
    let (name, arguments) = unqualified(clause)?;
    Some(match (&*name.name, arguments) {
        ("modify", objects) => Directive::Modify { objects },
        ("modify_model" | "modify_field", [names, objects @ ..]) => {
            Directive::ModifyQueries { names, objects }
        }
        ("reads", objects) => Directive::Reads { objects },
        ("reads_field" | "reads_model" | "decreases" | "modify_agent", _) => Directive::Other,
        _ => return None,
    })
}

/// The dialect to which a class name belongs, if only one has it.
pub fn dialect_of_class(name: &str) -> Option<Dialect> {
    let name = name.strip_prefix("MML_")?;
    let is_of_2010 = name.starts_with("FINITE_")
        || name.starts_with("AGENT_")
        || ["INTEGER_SET", "BIT_VECTOR", "IDENTITY"].contains(&name);
    match name {
        _ if is_of_2010 => Some(Dialect::Mml2010),
        _ if name == "RANGE_SET" || name.starts_with("DEFAULT_") => Some(Dialect::CaseStudy),
        _ => None,
    }
}

/// The dialect to which an operation belongs, if only one has it.
pub fn dialect_of_operation(name: &str) -> Option<Dialect> {
    match name {
        "is_wrapped" | "old_" | "non_void" | "modify_model" | "modify_field" | "reads_field"
        | "is_fresh" => Some(Dialect::AutoProof),
        "is_member"
        | "is_defined"
        | "concatenated"
        | "pruned"
        | "pruned_at"
        | "united"
        | "intersected"
        | "domain_restricted"
        | "domain_anti_restricted_by"
        | "extended_by_pair" => Some(Dialect::CaseStudy),
        _ => None,
    }
}

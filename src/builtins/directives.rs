//! AutoProof's instructions to the verifier, and its ownership queries.

use crate::classes::{FeatureId, Library};

/// A clause or call that is meant for the verifier alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Directive {
    Modify,
    /// Its first argument names the queries.
    ModifyQueries,
    Reads,
    /// It has no bearing on what a contract allows.
    Other,
}

impl Directive {
    /// What a name means where no class but `ANY` declares it.
    pub fn named(name: &str) -> Option<Directive> {
        Some(match name {
            "modify" => Directive::Modify,
            "modify_model" | "modify_field" => Directive::ModifyQueries,
            "reads" => Directive::Reads,
            "reads_field" | "reads_model" | "decreases" | "modify_agent" | "use_definition" => {
                Directive::Other
            }
            "wrap" | "wrap_all" | "unwrap" | "unwrap_all" | "unwrap_no_inv" | "set_owner"
            | "set_owns" | "set_subjects" | "set_observers" => Directive::Other,
            _ => return None,
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ownership {
    /// What an object owns is its representation, and varies with the rest of that.
    Representation,
    Subjects,
    Status,
}

impl Ownership {
    pub fn named(name: &str) -> Option<Ownership> {
        Some(match name {
            "owns" | "ownership_domain" | "transitive_owns" => Ownership::Representation,
            "subjects" => Ownership::Subjects,
            "closed"
            | "owner"
            | "observers"
            | "is_wrapped"
            | "is_open"
            | "is_free"
            | "is_fresh"
            | "inv"
            | "inv_only"
            | "inv_without"
            | "is_closed_with_subjects"
            | "universe"
            | "is_fully_writable"
            | "is_field_writable"
            | "is_fully_readable"
            | "is_field_readable" => Ownership::Status,
            _ => return None,
        })
    }

    /// A class's own `owner` or `is_open` is an ordinary feature.
    pub fn of(library: &Library, feature: FeatureId) -> Option<Ownership> {
        let first = library.feature(feature).declarations[0];
        let name = &library.syntax(first).name.ident.name;
        library
            .is_root(first.class)
            .then(|| Ownership::named(name))
            .flatten()
    }
}

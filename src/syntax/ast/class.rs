//! Classes, with their headers and parents.

use super::{Clause, Feature, FeatureName, Ident, Name, Type};

#[derive(Clone, Debug)]
pub struct Class {
    pub name: Ident,
    pub is_deferred: bool,
    pub is_expanded: bool,
    pub is_frozen: bool,
    /// The notes at the top of the class, then those at the bottom.
    pub notes: Vec<Note>,
    pub generics: Vec<FormalGeneric>,
    pub parents: Vec<Parent>,
    /// `None` when the class has no `create` clause at all.
    pub creators: Option<Vec<Ident>>,
    /// Those of them that every client may use.
    pub public_creators: Vec<Name>,
    pub creation_clients: Vec<(Name, Clients)>,
    pub conversions: Vec<Conversion>,
    /// One entry for each name: `a, b: INTEGER` gives two.
    pub features: Vec<Feature>,
    pub invariant: Vec<Clause>,
    /// Whether a syntax error cost the class something other than a feature's own text.
    pub is_damaged: bool,
}

#[derive(Clone, Debug)]
pub struct Note {
    pub tag: Ident,
    /// Identifiers in lower case, and the contents of strings and other constants as written.
    pub values: Vec<Ident>,
}

#[derive(Clone, Debug)]
pub struct FormalGeneric {
    pub name: Name,
    pub is_expanded: bool,
    pub constraints: Vec<Type>,
    /// The creation procedures that the constraint asks for.
    pub creators: Vec<Name>,
    /// The position of a constraint, a feature of it, and the name that feature has here.
    pub renames: Vec<(usize, Ident, FeatureName)>,
}

#[derive(Clone, Debug)]
pub struct Parent {
    pub ty: Type,
    pub is_conforming: bool,
    pub renames: Vec<(Ident, FeatureName)>,
    pub exports: Vec<Export>,
    pub undefines: Vec<Ident>,
    pub redefines: Vec<Ident>,
    pub selects: Vec<Ident>,
}

#[derive(Clone, Debug)]
pub struct Export {
    pub clients: Clients,
    /// `None` stands for `all`.
    pub features: Option<Vec<Ident>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Clients {
    /// No client list, or one that names `ANY`.
    All,
    Restricted(Vec<Name>),
}

impl Clients {
    /// The clients of either.
    #[must_use]
    pub fn and(self, other: Clients) -> Clients {
        match (self, other) {
            (Clients::Restricted(mut names), Clients::Restricted(more)) => {
                names.extend(more);
                names.sort();
                names.dedup();
                Clients::Restricted(names)
            }
            _ => Clients::All,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Conversion {
    pub feature: Ident,
    pub direction: ConversionDirection,
    pub types: Vec<Type>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConversionDirection {
    /// `make ({T})`
    From,
    /// `as_t: {T}`
    To,
}

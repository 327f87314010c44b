//! The class table: inheritance, flattening, types, conformance, dynamic binding and models.

mod binding;
mod conformance;
mod dialect;
mod filter;
mod flatten;
mod inferred_model;
mod iteration;
mod library;
mod mapped;
mod model;
mod notes;
mod place;
mod resolve;
mod sources;
mod types;
mod usage;

pub use binding::Branch;
pub use dialect::Dialect;
pub use filter::{accepts_class, accepts_feature};
pub use flatten::{Declaration, FeatureId};
pub use library::{ClassId, Library, Origin, Text, TextId, not_found};
pub use mapped::MAPPING_TAGS;
pub use notes::{clauses, note_values};
pub use place::{Excerpt, Location, Place};

pub use sources::{Purpose, Sources};
pub use types::{
    Attachment, Basic, Collection, Field, ObjectType, SetNature, StringClass, Type, TypeKind,
};
pub use usage::recording_uses;

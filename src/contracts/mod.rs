//! From syntax to terms: finding classes, flattening, typing, dialects and frames. Knows nothing of Z3.

mod candidates;
mod contract;
mod dialect;
mod effect;
mod flatten;
mod library;
mod model;
mod outline;
mod place;
mod resolve;
mod sources;
mod subject;
mod translate;
mod types;
mod vocabulary;
mod walk;

pub use candidates::Phrasebook;
pub use contract::{
    Amendments, Clause, Contract, Fact, FrameRule, Observation, Omission, Part, Role,
};
pub use dialect::Dialect;
pub use library::Library;
pub use outline::{ClassOutline, Excerpt, Explanation, FeatureKind, Location, Waiver, WaiverKind};
pub use place::Place;
pub use sources::Sources;
pub use subject::Subject;
pub use types::{Basic, Type};

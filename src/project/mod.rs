//! Which files make up a job, and reading them.

pub mod cache;
mod diagnostic;
mod discover;
mod ecf;
mod exclusion;
mod git;
mod load;
mod mirror;
mod options;
mod paths;
mod revision;
mod siblings;
#[cfg(test)]
mod tests;
mod versions;
mod walk;

pub use diagnostic::{Diagnostic, Severity};
pub use discover::{FoundFile, Inputs, discover};
pub use exclusion::Exclusion;
pub use git::Base;
pub use load::{LoadedFile, load, load_text};
pub use mirror::Mirror;
pub use options::ProjectOptions;
pub use revision::{Snapshot, export_revision};

/// Why a file is part of the job.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Role {
    Audited,
    /// Read for the sake of other classes, and not audited.
    Library,
    /// Adds specifications to a class of the same name.
    Overlay,
}

//! Which files make up a job, and reading them.

mod diagnostic;
mod discover;
mod ecf;
mod load;
mod paths;
mod revision;
#[cfg(test)]
mod tests;
mod walk;

pub use diagnostic::{Diagnostic, Severity};
pub use discover::{FoundFile, Inputs, discover};
pub use load::{LoadedFile, load, load_text};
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

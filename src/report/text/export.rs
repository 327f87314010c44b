//! What `export` says when it is done.

use std::path::Path;

use crate::boogie::Export;
use crate::report::printable::printable;
use crate::report::wording::counted;

pub fn export(files: &[Export], folder: &Path) -> String {
    let total = |count: fn(&Export) -> usize| files.iter().map(count).sum::<usize>();
    let missing = match total(|file| file.missing_lemmas) {
        0 => String::new(),
        count => format!("{} could not be written.\n", counted(count, "lemma")),
    };
    format!(
        "Wrote {} to {}, with {} and {}.\n{missing}",
        counted(files.len(), "file"),
        printable(&folder.display().to_string()),
        counted(total(|file| file.procedures), "procedure"),
        counted(total(|file| file.lemmas), "lemma"),
    )
}

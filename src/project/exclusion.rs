//! The paths that are not to be read.

use std::path::{Path, PathBuf};
use std::str::FromStr;

use glob::{MatchOptions, Pattern};
use serde::Deserialize;

use super::paths::{from_here, lexical};

/// A glob for the last parts of the path of a file, or of a folder above it.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub struct Exclusion(Pattern);

impl FromStr for Exclusion {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let pattern = Pattern::new(text.trim_start_matches("./").trim_end_matches('/'));
        pattern
            .map(Self)
            .map_err(|error| format!("not a valid glob: {}", error.msg))
    }
}

impl TryFrom<String> for Exclusion {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl Exclusion {
    pub fn as_str(&self) -> &str {
        self.0.as_str()
    }

    pub(super) fn covers(&self, file: &Path) -> bool {
        let options = MatchOptions {
            require_literal_separator: true,
            ..MatchOptions::new()
        };
        // The folders above the current one are not the user's concern, unless the pattern starts there.
        let path = match Path::new(self.as_str()).is_absolute() {
            true => lexical(file),
            false => from_here(file),
        };
        path.ancestors().any(|folder| {
            let mut endings = (0..folder.iter().count())
                .map(|skipped| PathBuf::from_iter(folder.iter().skip(skipped)));
            endings.any(|ending| self.0.matches_path_with(&ending, options))
        })
    }
}

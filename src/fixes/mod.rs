//! Writes confirmed suggestions into copies of the sources, round by round, until no more are found.

mod edition;
mod round;

use std::collections::BTreeMap;
use std::path::PathBuf;

pub use edition::Rewritten;

use self::edition::Edition;
use self::round::Round;
use crate::classes::{Dialect, Location, Sources};
use crate::project::Diagnostic;
use crate::queries::{Completeness, Options, Progress, Suggestion};

/// Each round goes at least one class further down the hierarchy.
const MAX_ROUNDS: usize = 12;

pub struct Fix {
    pub class: String,
    pub feature: String,
    pub location: Location,
    pub suggestion: Suggestion,
}

#[derive(Default)]
pub struct Fixes {
    pub made: Vec<Fix>,
    pub files: BTreeMap<PathBuf, Rewritten>,
    /// How many of the features that a fix might be written into are incomplete, before and after.
    pub incomplete: [usize; 2],
    pub diagnostics: Vec<Diagnostic>,
}

/// Nothing is written to disk here.
pub fn find(
    sources: &Sources,
    dialect: Option<Dialect>,
    options: &Options,
    progress: Progress,
) -> Fixes {
    let mut edition = Edition::of(sources);
    let mut round = Round::first(&edition, dialect, options, progress);
    let first = round.reports.clone();
    let count = |round: &Round| {
        round
            .eligible
            .iter()
            .filter(|position| {
                matches!(
                    round.reports[*position].completeness,
                    Completeness::Incomplete { .. }
                )
            })
            .count()
    };
    let (before, mut made) = (count(&round), Vec::new());
    for _ in 0..MAX_ROUNDS {
        let Some((next, accepted)) = round.play(&edition) else {
            break;
        };
        edition = next;
        made.extend(accepted.into_iter().map(|(position, suggestion)| Fix {
            class: first[&position].class.clone(),
            feature: first[&position].feature.clone(),
            location: first[&position].declaration.location.clone(),
            suggestion,
        }));
    }
    made.sort_by(|a, b| a.location.cmp(&b.location));
    round.diagnostics.sort();
    round.diagnostics.dedup();
    Fixes {
        made,
        files: edition.files,
        incomplete: [before, count(&round)],
        diagnostics: round.diagnostics,
    }
}

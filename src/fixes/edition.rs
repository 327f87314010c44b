//! The sources of a job with some clauses added, in memory.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use crate::classes::Sources;
use crate::contracts::FeatureInClass;
use crate::project::Diagnostic;
use crate::queries::Suggestion;
use crate::syntax::{Insertion, Source, postcondition_insertion, splice};

#[derive(Clone)]
pub struct Rewritten {
    /// What was on disk.
    pub old: Vec<u8>,
    pub new: Vec<u8>,
}

pub(super) struct Edition {
    pub sources: Sources,
    pub files: BTreeMap<PathBuf, Rewritten>,
}

pub(super) fn insertion(subject: FeatureInClass, suggestion: &Suggestion) -> Option<Insertion> {
    let library = subject.library();
    let version = library.feature(subject.id).version;
    let clauses = suggestion
        .clauses
        .iter()
        .map(|clause| format!("{}: {}", clause.tag, clause.text));
    postcondition_insertion(
        library.text(version.text).source,
        library.syntax(version),
        !version.is_first,
        &Vec::from_iter(clauses),
    )
}

impl Edition {
    pub fn of(sources: &Sources) -> Edition {
        Edition {
            sources: sources.with_texts(Vec::new()),
            files: BTreeMap::new(),
        }
    }

    /// The error names the file that cannot take its clauses.
    pub fn with(&self, additions: &[(FeatureInClass, &Suggestion)]) -> Result<Edition, Diagnostic> {
        let mut by_file: BTreeMap<&Path, (&Source, Vec<Insertion>)> = BTreeMap::new();
        for (subject, suggestion) in additions {
            let source = subject.library().own_text(subject.id.class).source;
            by_file
                .entry(source.path())
                .or_insert((source, Vec::new()))
                .1
                .extend(insertion(*subject, suggestion));
        }
        let (mut files, mut texts) = (self.files.clone(), Vec::new());
        for (path, (source, insertions)) in by_file {
            let Rewritten { old, new } = match files.remove(path) {
                Some(rewritten) => rewritten,
                None => fs::read(path)
                    .map(|old| Rewritten {
                        new: old.clone(),
                        old,
                    })
                    .map_err(|cause| Diagnostic::unreadable(path, &cause))?,
            };
            let (new, text) = splice(source, &new, &insertions).ok_or_else(|| {
                Diagnostic::error("not fixed: it has changed since it was read, or its encoding cannot hold the clauses").in_file(path)
            })?;
            files.insert(path.to_owned(), Rewritten { old, new });
            texts.push(text);
        }
        Ok(Edition {
            sources: self.sources.with_texts(texts),
            files,
        })
    }
}

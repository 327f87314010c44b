//! Names for classes that survive edits and a move of the checkout.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::queries::FeatureReport;

/// Tells apart the classes that share a name.
pub struct Namesakes<'a> {
    suffixes: BTreeMap<&'a Path, String>,
}

impl<'a> Namesakes<'a> {
    pub fn new(classes: impl IntoIterator<Item = (&'a str, &'a Path)>) -> Self {
        let mut files_by_name: BTreeMap<&str, Vec<&Path>> = BTreeMap::new();
        for (name, file) in classes {
            let files = files_by_name.entry(name).or_default();
            if !files.contains(&file) {
                files.push(file);
            }
        }
        let suffixes = files_by_name
            .into_values()
            .filter(|files| files.len() > 1)
            .flat_map(|files| {
                files
                    .iter()
                    .copied()
                    .zip(suffixes(&files))
                    .collect::<Vec<_>>()
            })
            .collect();
        Self { suffixes }
    }

    /// The class's file below the folder that it shares with its namesakes, if it has any.
    pub fn file(&self, report: &FeatureReport) -> Option<&str> {
        self.suffixes
            .get(report.class_file.as_path())
            .map(String::as_str)
    }
}

fn suffixes(files: &[&Path]) -> Vec<String> {
    let absolute: Vec<PathBuf> = files
        .iter()
        .map(|file| std::path::absolute(file).unwrap_or_else(|_| file.to_path_buf()))
        .collect();
    let shared = absolute[0]
        .ancestors()
        .find(|folder| absolute.iter().all(|file| file.starts_with(folder)))
        .map_or(0, |folder| folder.iter().count());
    absolute
        .iter()
        .map(|file| {
            let parts: Vec<_> = file
                .iter()
                .skip(shared)
                .map(|part| part.to_string_lossy())
                .collect();
            parts.join("/")
        })
        .collect()
}

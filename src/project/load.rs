//! Reading and parsing one file.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Diagnostic, FoundFile, ProjectOptions, Role};
use crate::syntax::{self, MAX_FILE_BYTES, Source, SyntaxError, ast};

#[derive(Clone, Debug)]
pub struct LoadedFile {
    /// `None` when the file could not be read as text.
    pub source: Option<Arc<Source>>,
    pub classes: Vec<ast::Class>,
    pub role: Role,
    pub void_safe: Option<bool>,
    pub options: ProjectOptions,
    pub diagnostics: Vec<Diagnostic>,
}

pub fn load(file: &FoundFile) -> LoadedFile {
    match read_as(&file.path, file.name.as_ref().unwrap_or(&file.path)) {
        Ok(source) => LoadedFile {
            void_safe: file.void_safe,
            options: file.options.clone(),
            ..parse_source(source, file.role)
        },
        Err(diagnostic) => LoadedFile {
            source: None,
            classes: Vec::new(),
            role: file.role,
            void_safe: file.void_safe,
            options: file.options.clone(),
            diagnostics: vec![diagnostic],
        },
    }
}

pub fn load_text(path: PathBuf, text: String, role: Role) -> LoadedFile {
    parse_source(Source::new(path, text), role)
}

impl LoadedFile {
    /// The same file with another text.
    pub fn with_text(&self, source: Source) -> LoadedFile {
        let LoadedFile {
            source,
            classes,
            diagnostics,
            ..
        } = parse_source(source, self.role);
        LoadedFile {
            source,
            classes,
            diagnostics,
            ..self.clone()
        }
    }
}

fn parse_source(source: Source, role: Role) -> LoadedFile {
    let parsed = syntax::parse(source.text());
    let located = |error: SyntaxError| Diagnostic::error(error.message).at(&source, error.span);
    LoadedFile {
        diagnostics: parsed.errors.into_iter().map(located).collect(),
        source: Some(Arc::new(source)),
        classes: parsed.classes,
        role,
        void_safe: None,
        options: ProjectOptions::default(),
    }
}

/// For a look ahead. What is wrong with the file is reported when it is loaded.
pub(super) fn classes_in(path: &Path) -> Vec<ast::Class> {
    read_source(path).map_or(Vec::new(), |source| syntax::parse(source.text()).classes)
}

pub(super) fn read_source(path: &Path) -> Result<Source, Diagnostic> {
    read_as(path, path)
}

fn read_as(path: &Path, name: &Path) -> Result<Source, Diagnostic> {
    let unreadable = |cause| Diagnostic::unreadable(name, &cause);
    let refused = |error: SyntaxError| Diagnostic::error(error.message).in_file(name);
    // Opening a pipe would block.
    let metadata = fs::metadata(path).map_err(unreadable)?;
    if !metadata.is_file() {
        return Err(Diagnostic::irregular(name));
    }
    Source::check_size(metadata.len()).map_err(refused)?;
    let mut bytes = Vec::with_capacity(metadata.len() as usize);
    // The file may have grown since.
    File::open(path)
        .and_then(|file| file.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes))
        .map_err(unreadable)?;
    Source::decode(name.to_owned(), &bytes).map_err(refused)
}

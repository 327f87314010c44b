//! Where a report goes: standard output, or a file that is replaced whole or not at all.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use super::arguments::{CheckFormat, Destination};
use super::terminal;
use crate::gate::is_error;
use crate::project::Diagnostic;
use crate::report::sarif::Root;
use crate::report::text::Palette;

/// A finished report.
pub enum Rendered {
    Text(String),
    /// JSON, SARIF or HTML.
    Document(String),
}

impl Destination {
    /// The format that the name of the file suggests.
    pub fn format(&self) -> Option<CheckFormat> {
        match self
            .output
            .as_ref()?
            .extension()?
            .to_str()?
            .to_lowercase()
            .as_str()
        {
            "html" | "htm" => Some(CheckFormat::Html),
            "json" => Some(CheckFormat::Json),
            "sarif" => Some(CheckFormat::Sarif),
            "txt" => Some(CheckFormat::Text),
            _ => None,
        }
    }

    pub fn palette(&self) -> Palette {
        match (&self.output, anstream::ColorChoice::global()) {
            (None, _) => terminal::palette(&io::stdout()),
            (Some(_), anstream::ColorChoice::Always) => Palette::Coloured,
            (Some(_), _) => Palette::Plain,
        }
    }

    /// Errors also go to standard error, unless the report puts them before the user's eyes.
    pub fn deliver(&self, report: &Rendered, diagnostics: &[Diagnostic]) -> Result<(), Diagnostic> {
        if self.output.is_some() || matches!(report, Rendered::Document(_)) {
            terminal::complain(diagnostics.iter().filter(|diagnostic| is_error(diagnostic)));
        }
        let (Rendered::Text(text) | Rendered::Document(text)) = report;
        match &self.output {
            Some(file) => replace(file, text),
            None => print(text.as_bytes()),
        }
    }
}

/// A reader that has seen enough, such as `head`, is not an error.
pub fn print(bytes: &[u8]) -> Result<(), Diagnostic> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => Err(Diagnostic::error(format!(
            "cannot write to standard output: {cause}"
        ))),
        _ => Ok(()),
    }
}

pub fn replace(file: &Path, text: &(impl AsRef<[u8]> + ?Sized)) -> Result<(), Diagnostic> {
    write_atomically(file, text.as_ref())
        .map_err(|cause| Diagnostic::error(format!("cannot be written: {cause}")).in_file(file))
}

fn write_atomically(file: &Path, text: &[u8]) -> io::Result<()> {
    let existing = fs::metadata(file).ok();
    // A rename would replace a device or a pipe instead of writing to it.
    if existing
        .as_ref()
        .is_some_and(|metadata| !metadata.is_file())
    {
        return fs::write(file, text);
    }
    // Likewise a symbolic link.
    let file = fs::canonicalize(file).or_else(|_| std::path::absolute(file))?;
    let mut draft = tempfile::Builder::new()
        .prefix(".pindown-")
        .make_in(file.parent().unwrap_or(&file), |path| {
            fs::File::create_new(path)
        })?;
    draft.write_all(text)?;
    if let Some(metadata) = existing {
        draft.as_file().set_permissions(metadata.permissions())?;
    }
    draft.as_file().sync_all()?;
    draft.persist(&file)?;
    Ok(())
}

/// Code scanning services resolve URIs against the top of the repository.
pub fn sarif_root(revision: Option<String>) -> Root {
    let current = fs::canonicalize(".").unwrap_or_default();
    let top = current
        .ancestors()
        .find(|folder| folder.join(".git").exists());
    Root {
        folder: top.unwrap_or(&current).to_owned(),
        revision,
    }
}

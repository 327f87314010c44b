//! The baseline's file, and the command that refreshes it.

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use clap::ValueEnum;

use super::arguments::Check;
use crate::gate::BaselineError;
use crate::project::Diagnostic;

/// `None` if there is no such file.
pub fn read<B>(
    file: &Path,
    parse: fn(&[u8]) -> Result<B, BaselineError>,
) -> Result<Option<B>, Diagnostic> {
    let bytes = match fs::read(file) {
        Ok(bytes) => bytes,
        Err(cause) if cause.kind() == ErrorKind::NotFound => return Ok(None),
        Err(cause) => {
            return Err(Diagnostic::error(format!("cannot be read: {cause}")).in_file(file));
        }
    };
    parse(&bytes).map(Some).map_err(|error| {
        let (line, remedy) = match &error {
            BaselineError::Corrupt(cause) => (
                u32::try_from(cause.line()).ok(),
                "repair it, or delete it and write a new one",
            ),
            BaselineError::Version(_) => (None, "use the pindown that wrote it"),
        };
        Diagnostic {
            line,
            ..Diagnostic::error(format!("{error}; {remedy}")).in_file(file)
        }
    })
}

/// The command line's options that decide the findings, in an order of their own, so that the
/// report does not depend on how they were typed.
pub fn verdict_options(
    Check {
        paths,
        filters,
        reading,
        solving,
        ..
    }: &Check,
) -> Vec<String> {
    let shown = |paths: &[PathBuf]| {
        paths
            .iter()
            .map(|path| path.display().to_string())
            .collect::<Vec<_>>()
    };
    let frame = solving.frame.and_then(|frame| frame.to_possible_value());
    let options: [(&str, Vec<String>); 11] = [
        ("", shown(paths)),
        ("--config", shown(reading.config.as_slice())),
        ("--lib", shown(&reading.libraries)),
        ("--overlay", shown(&reading.overlays)),
        (
            "--exclude",
            reading
                .exclusions
                .iter()
                .map(|it| it.as_str().to_owned())
                .collect(),
        ),
        ("--target", reading.target.iter().cloned().collect()),
        (
            "--dialect",
            reading.dialect.iter().map(ToString::to_string).collect(),
        ),
        ("--class", filters.classes.clone()),
        ("--feature", filters.features.clone()),
        (
            "--scope",
            solving
                .scope
                .iter()
                .map(|scope| scope.0.to_string())
                .collect(),
        ),
        (
            "--frame",
            frame
                .iter()
                .map(|frame| frame.get_name().to_owned())
                .collect(),
        ),
    ];
    let mut words = Vec::new();
    for (option, mut values) in options {
        values.sort();
        for value in values {
            words.extend((!option.is_empty()).then(|| option.to_owned()));
            words.push(value);
        }
    }
    words
}

pub fn refresh_command(verdict_options: &[String], file: &Path) -> String {
    let file = file.to_string_lossy();
    let options = verdict_options.iter().map(String::as_str);
    let words = [env!("CARGO_PKG_NAME"), "check"]
        .into_iter()
        .chain(options)
        .chain(["--write-baseline", &file]);
    shlex::Quoter::new()
        .allow_nul(true)
        .join(words)
        .expect("only a NUL cannot be quoted")
}

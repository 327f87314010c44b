//! The commands that read one version of a library: `check`, `explain` and `list`.

use std::path::{Path, PathBuf};

use super::arguments::{Check, CheckFormat, Explain, List, PlainFormat, Reading};
use super::config::Config;
use super::exit::Exit;
use super::output::{self, Rendered};
use super::progress::{Stopwatch, with_bar};
use super::{baseline, in_pool, terminal, until_exit};
use crate::classes::{Library, Sources};
use crate::contracts::outlines;
use crate::gate::{Baseline, Judgement};
use crate::project::Diagnostic;
use crate::queries::{self, Audit, Options, Timings};
use crate::report::{BaselineFile, CheckReport, html, json, sarif, text};
use crate::typed::Program;

pub fn check(mut check: Check) -> Result<Exit, Diagnostic> {
    let typed_options = baseline::verdict_options(&check);
    Config::load(&mut check.reading, check.paths.first())?.fill_check(&mut check);
    let Check {
        paths,
        format,
        destination,
        baseline,
        write_baseline,
        filters,
        reading,
        solving,
    } = check;

    // Read before solving, so that a bad file costs no time.
    let mut accepted = match (&write_baseline, &baseline) {
        (Some(file), _) => baseline::read(file, Baseline::parse)?.unwrap_or_default(),
        (None, Some(file)) => baseline::read(file, Baseline::parse)?.ok_or_else(|| {
            let command = baseline::refresh_command(&typed_options, file);
            Diagnostic::error(format!(
                "there is no such baseline; create it with: {command}"
            ))
            .in_file(file)
        })?,
        (None, None) => Baseline::default(),
    };
    let format = format.unwrap_or(CheckFormat::Text);
    let options = Options {
        // The other formats quote contracts, and fold the heirs that share one.
        explain: format != CheckFormat::Json,
        ..solving.options(filters)
    };
    let mut audit = audit(&paths, &reading, &options)?;
    if let Some(file) = write_baseline
        .as_deref()
        .filter(|_| !audit.features.is_empty())
    {
        let refreshed = Judgement::new(&audit, &options, &accepted).refreshed_baseline();
        match write(file, &refreshed) {
            Ok(()) => accepted = refreshed,
            Err(error) => audit.diagnostics.push(error),
        }
    }

    let judgement = Judgement::new(until_exit(audit), &options, &accepted);
    let report = CheckReport {
        judgement: &judgement,
        baseline: (write_baseline.as_deref().or(baseline.as_deref())).map(|path| BaselineFile {
            path,
            refresh: baseline::refresh_command(&typed_options, path),
        }),
    };
    let rendered = match format {
        CheckFormat::Text => Rendered::Text(text::check(&report, destination.palette())),
        CheckFormat::Json => Rendered::Document(json::check(&judgement)),
        CheckFormat::Sarif => Rendered::Document(sarif::check(&report, &output::sarif_root(None))),
        CheckFormat::Html => Rendered::Document(html::check(&report)),
    };
    destination.deliver(&rendered, &judgement.audit.diagnostics)?;
    Ok(Exit::of(&judgement.audit.diagnostics, judgement.passes()))
}

fn write(file: &Path, baseline: &Baseline) -> Result<(), Diagnostic> {
    output::replace(file, &baseline.to_text())?;
    terminal::tell(&format!(
        "Wrote the baseline {file:?}. Entries: {}.\n",
        baseline.len()
    ));
    Ok(())
}

pub fn explain(
    Explain {
        subject,
        input,
        mut solving,
    }: Explain,
) -> Result<Exit, Diagnostic> {
    let List {
        mut paths,
        format,
        destination,
        mut reading,
    } = input;
    let config = Config::load(&mut reading, paths.first())?;
    config.fill_paths(&mut paths);
    config.fill_solving(&mut solving);
    let options = Options {
        explain: true,
        ..solving.options(subject)
    };
    let audit = audit(&paths, &reading, &options)?;
    let judgement = Judgement::new(&audit, &options, &Baseline::default());
    let rendered = match format {
        PlainFormat::Text => Rendered::Text(text::explain(&judgement, destination.palette())),
        PlainFormat::Json => Rendered::Document(json::check(&judgement)),
    };
    destination.deliver(&rendered, &audit.diagnostics)?;
    Ok(Exit::of(&audit.diagnostics, judgement.passes()))
}

pub fn list(
    List {
        mut paths,
        format,
        destination,
        mut reading,
    }: List,
) -> Result<Exit, Diagnostic> {
    Config::load(&mut reading, paths.first())?.fill_paths(&mut paths);
    let mut stopwatch = Stopwatch::start();
    let (classes, mut diagnostics) = in_pool(reading.jobs, || {
        let program = load(&paths, &reading, &mut stopwatch)?;
        Ok(stopwatch.time("outlining", || {
            (outlines(program), program.library.diagnostics())
        }))
    })?;
    let classes = until_exit(classes);
    if classes.is_empty() {
        diagnostics.push(Diagnostic::error("nothing to list: no class was found"));
    }
    let rendered = stopwatch.time("reporting", || match format {
        PlainFormat::Text => {
            Rendered::Text(text::list(classes, &diagnostics, destination.palette()))
        }
        PlainFormat::Json => Rendered::Document(json::list(classes, &diagnostics)),
    });
    destination.deliver(&rendered, &diagnostics)?;
    if reading.timings {
        stopwatch.show(&Timings::default());
    }
    Ok(Exit::of(&diagnostics, true))
}

pub(super) fn sources(
    paths: &[PathBuf],
    reading: &Reading,
    stopwatch: &mut Stopwatch,
) -> Result<&'static Sources, Diagnostic> {
    if paths.is_empty() {
        return Err(Diagnostic::error(
            "nothing to read: give a PATH, or set `paths` in pindown.toml",
        ));
    }
    Ok(until_exit(
        stopwatch.time("parsing", || Sources::load(&reading.inputs(paths))),
    ))
}

fn load(
    paths: &[PathBuf],
    reading: &Reading,
    stopwatch: &mut Stopwatch,
) -> Result<&'static Program<'static>, Diagnostic> {
    let sources = sources(paths, reading, stopwatch)?;
    Ok(until_exit(stopwatch.time("resolving", || {
        Program::new(Library::new(sources, reading.dialect))
    })))
}

fn audit(paths: &[PathBuf], reading: &Reading, options: &Options) -> Result<Audit, Diagnostic> {
    let mut stopwatch = Stopwatch::start();
    let mut audit = in_pool(reading.jobs, || {
        let program = load(paths, reading, &mut stopwatch)?;
        Ok(stopwatch.time("solving", || {
            with_bar("Proving", |progress| {
                queries::audit(program, options, progress)
            })
        }))
    })?;
    let classes: Vec<&str> = audit
        .classes
        .iter()
        .map(|class| class.name.as_str())
        .collect();
    let features: Vec<&str> = audit
        .features
        .iter()
        .map(|report| report.feature.as_str())
        .collect();
    let mut errors = unmatched("class", &options.classes, &classes);
    if !classes.is_empty() {
        errors.extend(unmatched("feature", &options.features, &features));
    }
    if errors.is_empty() && features.is_empty() {
        let reason = if classes.is_empty() {
            "no class was found"
        } else {
            "no class has an exported feature"
        };
        errors.push(Diagnostic::error(format!("nothing to check: {reason}")));
    }
    audit.diagnostics.extend(errors);
    if reading.timings {
        stopwatch.show(&audit.timings);
    }
    Ok(audit)
}

/// A misspelt filter would otherwise let what it was meant to name go unchecked.
pub fn unmatched(noun: &str, filter: &[String], names: &[&str]) -> Vec<Diagnostic> {
    let mut errors: Vec<Diagnostic> = filter
        .iter()
        .filter(|wanted| !names.iter().any(|name| name.eq_ignore_ascii_case(wanted)))
        .map(|wanted| Diagnostic::error(format!("no audited {noun} is named `{wanted}`")))
        .collect();
    errors.sort();
    errors.dedup();
    errors
}

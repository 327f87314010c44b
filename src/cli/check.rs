//! The commands that read one version of a library: `check`, `explain` and `list`.

use std::path::{Path, PathBuf};

use super::arguments::{Check, CheckFormat, Explain, List, PlainFormat, Reading};
use super::config::Config;
use super::exit::Exit;
use super::filters::unmatched_names;
use super::output::{self, Rendered};
use super::progress::{Stopwatch, with_bar};
use super::{baseline, in_pool, terminal, until_exit};
use crate::classes::{Library, Sources};
use crate::contracts::outlines;
use crate::gate::{Baseline, Judgement};
use crate::project::Diagnostic;
use crate::queries::{self, Audit, Depth, Options, Timings};
use crate::report::{BaselineFile, CheckReport, html, json, sarif, text};
use crate::typed::Program;

pub fn check(mut check: Check) -> Result<Exit, Diagnostic> {
    let typed_options = baseline::verdict_options(&check);
    Config::load(&mut check.reading, check.paths.first())?.fill_check(&mut check);
    let Check {
        paths,
        format,
        all,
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
    let named_format = destination.format().filter(|_| format.is_none());
    let format = format.or(named_format).unwrap_or(CheckFormat::Text);
    let _cache = solving.open_cache(&paths);
    let options = Options {
        // The other formats quote contracts, and fold the heirs that share one.
        explain: format != CheckFormat::Json,
        folds_heirs: format != CheckFormat::Json,
        proves_feasibility: format == CheckFormat::Json || solving.dump_smt.is_some(),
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
        shows_all: all,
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
    if named_format.is_some() {
        output::print(
            text::check_summary(&judgement, terminal::palette(&std::io::stdout())).as_bytes(),
        )?;
    }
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
    let _cache = solving.open_cache(&paths);
    let options = Options {
        explain: true,
        depth: Depth::Deep,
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
        Ok(stopwatch.time("outlining", || (outlines(program), program.diagnostics())))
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
    let project = paths.is_empty().then(only_project).transpose()?;
    let paths = project.as_ref().map_or(paths, std::slice::from_ref);
    Ok(until_exit(
        stopwatch.time("parsing", || Sources::load(&reading.inputs(paths))),
    ))
}

/// The one project file in the current folder.
fn only_project() -> Result<PathBuf, Diagnostic> {
    let entries = std::fs::read_dir(".").into_iter().flatten().flatten();
    let names = entries.map(|entry| PathBuf::from(entry.file_name()));
    let mut projects: Vec<PathBuf> = names
        .filter(|name| {
            name.extension()
                .is_some_and(|it| it.eq_ignore_ascii_case("ecf"))
        })
        .collect();
    projects.sort();
    match &projects[..] {
        [only] => Ok(only.clone()),
        [] => Err(Diagnostic::error(
            "nothing to read: give a PATH, or set `paths` in pindown.toml",
        )),
        _ => Err(Diagnostic::error(format!(
            "there are several projects here; name one of {projects:?}"
        ))),
    }
}

pub(super) fn load(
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
    let (mut audit, mut errors) = in_pool(reading.jobs, || {
        let program = load(paths, reading, &mut stopwatch)?;
        let audit = stopwatch.time("solving", || {
            with_bar("Proving", |progress| {
                queries::audit(program, options, progress)
            })
        });
        Ok((
            audit,
            unmatched_names(
                program,
                "class",
                |_| true,
                &options.classes,
                &options.features,
            ),
        ))
    })?;
    if errors.is_empty() && audit.features.is_empty() {
        let reason = if audit.classes.is_empty() {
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

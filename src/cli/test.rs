//! The commands that run code: `run` and `test`.

use std::io::{self, BufWriter, Write};
use std::path::Path;

use super::arguments::{CheckFormat, Filters, Run, Test};
use super::check::sources;
use super::config::Config;
use super::exit::Exit;
use super::filters::unmatched_names;
use super::output::{self, Rendered};
use super::progress::{Stopwatch, with_bar};
use super::{baseline, in_pool, terminal, until_exit};
use crate::classes::{Library, Purpose};
use crate::gate::FaultBaseline;
use crate::interpreter::Limits;
use crate::project::Diagnostic;
use crate::queries::{self, Completeness, Options, Timings};
use crate::report::{TestReport, html, json, reproduction, sarif, text};
use crate::testing::{
    self, DEFAULT_CALLS, DEFAULT_SEED, Divergence, Findings, Prover, RUN_LIMITS, Settings,
};
use crate::typed::Program;

pub fn run(
    Run {
        root,
        mut paths,
        steps,
        mut reading,
    }: Run,
) -> Result<Exit, Diagnostic> {
    Config::load(&mut reading, paths.first())?.fill_paths(&mut paths);
    let limits = Limits {
        steps: steps.map_or(RUN_LIMITS.steps, u64::from),
        ..RUN_LIMITS
    };
    let mut stopwatch = Stopwatch::start();
    let ending = in_pool(reading.jobs, || {
        let sources = sources(&paths, &reading, &mut stopwatch)?;
        let program = until_exit(Program::new(Library::read_for(
            Purpose::Execution,
            sources,
            reading.dialect,
        )));
        let mut output = BufWriter::new(io::stdout().lock());
        let ending = stopwatch.time("running", || {
            testing::run(
                program,
                &root.classes[0],
                &root.features[0],
                limits,
                Box::new(&mut output),
            )
        });
        match output.flush() {
            Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => Err(Diagnostic::error(
                format!("cannot write to standard output: {cause}"),
            )),
            _ => ending,
        }
    })?;
    terminal::tell(&text::run(&ending, terminal::palette(&io::stderr())));
    if reading.timings {
        stopwatch.show(&Timings::default());
    }
    Ok(Exit::of(&ending.diagnostics, ending.breach.is_none()))
}

pub fn test(mut test: Test) -> Result<Exit, Diagnostic> {
    Config::load(&mut test.reading, test.paths.first())?.fill_test(&mut test);
    // Read before testing, so that a bad file costs no time.
    let mut accepted = match (&test.write_baseline, &test.baseline) {
        (Some(file), _) => baseline::read(file, FaultBaseline::parse)?.unwrap_or_default(),
        (None, Some(file)) => baseline::read(file, FaultBaseline::parse)?.ok_or_else(|| {
            Diagnostic::error("there is no such baseline; create it with --write-baseline")
                .in_file(file)
        })?,
        (None, None) => FaultBaseline::default(),
    };
    let Filters { classes, features } = test.filters.clone();
    let is_whole_job = classes.is_empty() && features.is_empty();
    let settings = Settings {
        classes,
        features,
        seed: test.seed.unwrap_or(DEFAULT_SEED),
        calls: test.calls.map_or(DEFAULT_CALLS, u64::from),
        cross_check: test.cross_check,
    };
    let mut findings = findings(&test, &settings)?;
    if let Some(file) = test
        .write_baseline
        .as_ref()
        .filter(|_| !findings.classes.is_empty())
    {
        accepted = accepted.refreshed(&findings, is_whole_job);
        findings
            .diagnostics
            .extend(output::replace(file, &accepted.to_text()).err());
        terminal::tell(&format!(
            "Wrote the baseline {file:?}. Entries: {}.\n",
            accepted.len()
        ));
    }
    for entry in accepted.not_met(&findings, is_whole_job) {
        let message = format!(
            "the baseline lists a fault of {}.{} that these calls did not show",
            entry.class, entry.feature
        );
        findings.diagnostics.push(Diagnostic::warning(message));
    }
    if let Some(folder) = &test.emit {
        findings.diagnostics.extend(emit(folder, &findings).err());
    }
    let report = TestReport {
        findings: &findings,
        baseline: &accepted,
        seed: settings.seed,
        is_cross_checked: settings.cross_check,
    };
    let rendered = match test
        .format
        .or(test.destination.format())
        .unwrap_or(CheckFormat::Text)
    {
        CheckFormat::Text => Rendered::Text(text::test(&report, test.destination.palette())),
        CheckFormat::Json => Rendered::Document(json::test(&report)),
        CheckFormat::Sarif => Rendered::Document(sarif::test(&report, &output::sarif_root(None))),
        CheckFormat::Html => Rendered::Document(html::test(&report)),
    };
    test.destination.deliver(&rendered, &findings.diagnostics)?;
    Ok(Exit::of(
        &findings.diagnostics,
        report.open_faults().next().is_none(),
    ))
}

fn findings(
    Test { paths, reading, .. }: &Test,
    settings: &Settings,
) -> Result<Findings, Diagnostic> {
    let mut stopwatch = Stopwatch::start();
    let mut findings = in_pool(reading.jobs, || {
        let sources = sources(paths, reading, &mut stopwatch)?;
        let read = |purpose| {
            until_exit(Program::new(Library::read_for(
                purpose,
                sources,
                reading.dialect,
            )))
        };
        let (running, proving) = stopwatch.time("resolving", || {
            rayon::join(|| read(Purpose::Execution), || read(Purpose::Proof))
        });
        let mut findings = stopwatch.time("testing", || {
            with_bar("Testing", |progress| {
                testing::test(running, &Prover(proving), settings, progress)
            })
        });
        let contradictions = findings
            .agreement
            .divergences
            .iter()
            .filter_map(|divergence| contradiction(proving, divergence));
        findings.diagnostics.extend(contradictions);
        findings.diagnostics.extend(unmatched_names(
            proving,
            "effective class",
            |class| !proving.library.own_text(class).ast.is_deferred,
            &settings.classes,
            &settings.features,
        ));
        Ok(findings)
    })?;
    if findings.classes.is_empty() && settings.classes.is_empty() {
        findings.diagnostics.push(Diagnostic::error(
            "nothing to test: no effective class was found",
        ));
    }
    if reading.timings {
        stopwatch.show(&Timings::default());
    }
    Ok(findings)
}

/// Two outcomes from equal models are in order, unless the prover calls the feature complete.
fn contradiction(
    program: &Program,
    Divergence {
        class,
        feature,
        location,
        sequences: [first, second],
    }: &Divergence,
) -> Option<Diagnostic> {
    let options = Options {
        classes: vec![class.clone()],
        features: vec![feature.clone()],
        suggest: false,
        ..Options::default()
    };
    let audit = queries::audit(program, &options, &|_, _| {});
    let is_complete = audit
        .features
        .iter()
        .all(|report| matches!(report.completeness, Completeness::Complete { .. }));
    let message = format!(
        "tests and proofs disagree: {class}.{feature} is proved complete, and from equal models `{first}` and `{second}` end in different ones"
    );
    is_complete.then(|| Diagnostic {
        line: Some(location.line),
        column: Some(location.column),
        ..Diagnostic::error(message).in_file(&location.file)
    })
}

fn emit(folder: &Path, findings: &Findings) -> Result<(), Diagnostic> {
    std::fs::create_dir_all(folder).map_err(|cause| {
        Diagnostic::error(format!("cannot be created: {cause}")).in_file(folder)
    })?;
    reproduction::classes(&findings.faults)
        .iter()
        .try_for_each(|(name, text)| output::replace(&folder.join(name), text))
}

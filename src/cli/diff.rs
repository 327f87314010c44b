//! The `diff` command.

use std::path::PathBuf;

use super::arguments::{Diff, DiffFormat, Reading};
use super::config::Config;
use super::exit::Exit;
use super::filters::unmatched;
use super::output::{self, Rendered};
use super::progress::{Stopwatch, with_bar};
use super::since::OldVersion;
use super::{in_pool, until_exit};
use crate::classes::{Library, Sources};
use crate::contracts::outlines;
use crate::gate::Review;
use crate::project::{Base, Diagnostic, Inputs};
use crate::queries::{self, Comparison, Options, Timings};
use crate::report::{DiffReport, json, sarif, text};
use crate::typed::Program;

pub fn diff(diff: Diff) -> Result<Exit, Diagnostic> {
    let Diff {
        mut paths,
        since,
        tip,
        format,
        destination,
        mut filters,
        mut reading,
        mut solving,
    } = diff;
    // The new version's settings are the ones in force.
    let anchor = if since.is_some() {
        paths.first()
    } else {
        paths.last()
    };
    let config = Config::load(&mut reading, anchor)?;
    config.fill_filters(&mut filters);
    config.fill_solving(&mut solving);
    if since.is_some() {
        config.fill_paths(&mut paths);
    }
    let newest = &paths[if since.is_some() {
        0
    } else {
        paths.len().saturating_sub(1)
    }..];
    let _cache = solving.open_cache(newest);
    // The clauses tell a parent's change from an heir's own, and the text report quotes them.
    let options = Options {
        explain: true,
        proves_feasibility: format == DiffFormat::Json,
        ..solving.options(filters)
    };

    let (mut label, mut merge_base) = (None, None);
    let comparison = if let Some(revision) = &since {
        if paths.is_empty() {
            paths.push(PathBuf::from("."));
        }
        let base = if tip { Base::Tip } else { Base::MergeBase };
        let old = OldVersion::export(revision, base, &paths[0])?;
        let inputs = old.with_snapshot(|snapshot| {
            (label, merge_base) = (
                snapshot.old.label().map(str::to_owned),
                snapshot.merge_base.clone(),
            );
            snapshot.inputs(&reading.inputs(&paths))
        })?;
        compare(inputs.each_ref(), &reading, &options)?
    } else if let [old, new] = paths.as_slice() {
        let inputs = [old, new].map(|path| reading.inputs(std::slice::from_ref(path)));
        compare(inputs.each_ref(), &reading, &options)?
    } else {
        return Err(Diagnostic::error(
            "give two versions, as in `pindown diff OLD NEW`, or `--since REV`",
        ));
    };

    let review = Review::new(&comparison, &config.breaking, &config.accept, &options);
    let revision = since.as_deref().and_then(|it| it.split("...").next());
    let report = DiffReport {
        review: &review,
        merge_base: revision.zip(merge_base.as_deref()),
        settings: &config.file,
    };
    let rendered = match format {
        DiffFormat::Text => Rendered::Text(text::diff(&report, destination.palette())),
        DiffFormat::Json => Rendered::Document(json::diff(&report)),
        DiffFormat::Sarif => Rendered::Document(sarif::diff(&report, &output::sarif_root(label))),
    };
    destination.deliver(&rendered, &comparison.diagnostics)?;
    Ok(Exit::of(&comparison.diagnostics, review.passes()))
}

fn compare(
    inputs: [&Inputs; 2],
    reading: &Reading,
    options: &Options,
) -> Result<Comparison, Diagnostic> {
    let mut stopwatch = Stopwatch::start();
    let comparison = in_pool(reading.jobs, || {
        let sources = stopwatch.time("parsing", || {
            inputs.map(|inputs| until_exit(Sources::load(inputs)))
        });
        let [old, new] = stopwatch.time("resolving", || {
            sources.map(|sources| until_exit(Program::new(Library::new(sources, reading.dialect))))
        });
        let mut comparison = stopwatch.time("solving", || {
            with_bar("Proving", |progress| {
                queries::compare(old, new, options, progress)
            })
        });
        if !options.classes.is_empty() {
            let outlines = [outlines(old), outlines(new)];
            let classes: Vec<&str> = outlines
                .iter()
                .flatten()
                .map(|class| class.name.as_str())
                .collect();
            comparison
                .diagnostics
                .extend(unmatched("class", &options.classes, &classes));
        }
        let features: Vec<&str> = comparison
            .feature_names
            .iter()
            .map(String::as_str)
            .collect();
        let misspelt = unmatched("feature", &options.features, &features);
        comparison.diagnostics.extend(misspelt);
        if comparison.classes_compared == 0 {
            let error =
                Diagnostic::error("nothing to compare: neither version has a class to audit");
            comparison.diagnostics.push(error);
        }
        Ok(comparison)
    });
    if reading.timings {
        stopwatch.show(&Timings::default());
    }
    comparison
}

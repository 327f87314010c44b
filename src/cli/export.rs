//! The `export` command.

use std::collections::BTreeMap;
use std::fs;

use super::arguments::{Export, Language};
use super::check::load;
use super::config::Config;
use super::exit::Exit;
use super::filters::unmatched_names;
use super::progress::{Stopwatch, with_bar};
use super::{in_pool, output, terminal};
use crate::project::Diagnostic;
use crate::queries::{self, Options};
use crate::report::text;
use crate::{boogie, queries::selected};

pub fn export(
    Export {
        mut paths,
        to: Language::Boogie,
        output: folder,
        mut filters,
        mut reading,
        mut solving,
    }: Export,
) -> Result<Exit, Diagnostic> {
    let config = Config::load(&mut reading, paths.first())?;
    config.fill_paths(&mut paths);
    config.fill_filters(&mut filters);
    config.fill_solving(&mut solving);
    let options = Options {
        suggest: false,
        ..solving.options(filters)
    };
    // Before solving, so that a bad folder costs no time.
    fs::create_dir_all(&folder).map_err(|cause| {
        Diagnostic::error(format!("cannot be made a folder: {cause}")).in_file(&folder)
    })?;
    let mut stopwatch = Stopwatch::start();
    let (exports, audit) = in_pool(reading.jobs, || {
        let program = load(&paths, &reading, &mut stopwatch)?;
        let subjects = Vec::from_iter(
            selected(program, &options)
                .into_iter()
                .flat_map(|(_, subjects)| subjects),
        );
        let mut audit = stopwatch.time("solving", || {
            with_bar("Proving", |progress| {
                queries::audit_subjects(program, &subjects, &options, progress)
            })
        });
        let audited = Vec::from_iter(subjects.into_iter().zip(&audit.features));
        let exports = stopwatch.time("exporting", || boogie::export(&audited, &options));
        audit.diagnostics.extend(unmatched_names(
            program,
            "class",
            |_| true,
            &options.classes,
            &options.features,
        ));
        Ok((exports, audit))
    })?;
    let (mut diagnostics, mut written) = (audit.diagnostics, Vec::new());
    let mut namesakes: BTreeMap<String, usize> = BTreeMap::new();
    for export in exports {
        let saved = export.and_then(|export| {
            let count = namesakes
                .entry(export.class.clone())
                .and_modify(|count| *count += 1)
                .or_insert(1);
            let suffix = if *count > 1 {
                format!("-{count}")
            } else {
                String::new()
            };
            output::replace(
                &folder.join(format!("{}{suffix}.bpl", export.class)),
                &export.text,
            )
            .map(|()| export)
        });
        match saved {
            Ok(export) => written.push(export),
            Err(error) => diagnostics.push(error),
        }
    }
    if audit.features.is_empty() && !diagnostics.iter().any(crate::gate::is_error) {
        diagnostics.push(Diagnostic::error(
            "nothing to export: no class with an exported feature was found",
        ));
    }
    diagnostics.extend(written.iter().flat_map(|export| export.warnings.clone()));
    diagnostics.sort();
    diagnostics.dedup();
    terminal::complain(&diagnostics);
    output::print(text::export(&written, &folder).as_bytes())?;
    if reading.timings {
        stopwatch.show(&audit.timings);
    }
    Ok(Exit::of(&diagnostics, true))
}

//! The `fix` command.

use std::fs;

use super::arguments::Fix;
use super::check::sources;
use super::config::Config;
use super::exit::Exit;
use super::filters::unmatched_names;
use super::progress::{Stopwatch, with_bar};
use super::{in_pool, output, terminal};
use crate::classes::Library;
use crate::fixes::{self, Fixes};
use crate::project::Diagnostic;
use crate::queries::{Depth, Options, Timings};
use crate::report::{patch, text};
use crate::typed::Program;

pub fn fix(
    Fix {
        mut paths,
        diff,
        mut filters,
        mut reading,
        mut solving,
    }: Fix,
) -> Result<Exit, Diagnostic> {
    let config = Config::load(&mut reading, paths.first())?;
    config.fill_paths(&mut paths);
    config.fill_filters(&mut filters);
    config.fill_solving(&mut solving);
    let _cache = solving.open_cache(&paths);
    let options = Options {
        suggest: false,
        proves_feasibility: false,
        depth: Depth::Deep,
        ..solving.options(filters)
    };
    let mut stopwatch = Stopwatch::start();
    let mut fixes = in_pool(reading.jobs, || {
        let sources = sources(&paths, &reading, &mut stopwatch)?;
        let mut fixes = stopwatch.time("fixing", || {
            with_bar("Fixing", |progress| {
                fixes::find(sources, reading.dialect, &options, progress)
            })
        });
        let program = Program::new(Library::new(sources, reading.dialect));
        fixes.diagnostics.extend(unmatched_names(
            &program,
            "class",
            |_| true,
            &options.classes,
            &options.features,
        ));
        if !program
            .library
            .ids()
            .any(|class| program.library.is_audited(class))
        {
            fixes
                .diagnostics
                .push(Diagnostic::error("nothing to fix: no class was found"));
        }
        Ok(fixes)
    })?;
    if diff {
        output::print(&patch::unified(&fixes))?;
        terminal::tell(&text::fix(
            &fixes,
            text::Tense::Proposed,
            terminal::palette(&std::io::stderr()),
        ));
    } else {
        write(&mut fixes);
        output::print(
            text::fix(
                &fixes,
                text::Tense::Done,
                terminal::palette(&std::io::stdout()),
            )
            .as_bytes(),
        )?;
    }
    if reading.timings {
        stopwatch.show(&Timings::default());
    }
    Ok(Exit::of(&fixes.diagnostics, !diff || fixes.made.is_empty()))
}

fn write(fixes: &mut Fixes) {
    for (file, rewritten) in &fixes.files {
        let written = match fs::read(file).is_ok_and(|bytes| bytes == rewritten.old) {
            true => output::replace(file, &rewritten.new),
            false => {
                Err(Diagnostic::error("not fixed: it has changed since it was read").in_file(file))
            }
        };
        if let Err(error) = written {
            fixes.made.retain(|fix| fix.location.file != *file);
            fixes.diagnostics.push(error);
        }
    }
}

//! The command line: arguments and settings in, a report and an exit code out.

mod arguments;
mod baseline;
mod cache;
mod check;
mod config;
mod diff;
mod exit;
mod export;
mod filters;
mod fix;
mod output;
mod progress;
mod since;
mod terminal;
mod test;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use self::arguments::{Arguments, Command, Document};
use self::exit::Exit;
use crate::project::Diagnostic;
use crate::queries::STACK_BYTES;
use crate::report::json;

/// Runs the `pindown` command with the arguments of this process.
pub fn run() -> ExitCode {
    let Arguments {
        command,
        verbose,
        color,
    } = Arguments::parse();
    terminal::set_up(color, verbose);
    let exit = dispatch(command).unwrap_or_else(|error| {
        terminal::complain([&error]);
        Exit::Error
    });

    exit.into()
}

fn dispatch(command: Command) -> Result<Exit, Diagnostic> {
    let text = match command {
        Command::Check(arguments) => return check::check(arguments),
        Command::List(arguments) => return check::list(arguments),
        Command::Explain(arguments) => return check::explain(arguments),
        Command::Fix(arguments) => return fix::fix(arguments),
        Command::Run(arguments) => return test::run(arguments),
        Command::Test(arguments) => return test::test(arguments),
        Command::Export(arguments) => return export::export(arguments),
        Command::Diff(arguments) => return diff::diff(arguments),
        Command::Schema {
            report: Document::Check,
        } => json::check_schema().into_bytes(),
        Command::Schema {
            report: Document::List,
        } => json::list_schema().into_bytes(),
        Command::Schema {
            report: Document::Diff,
        } => json::diff_schema().into_bytes(),
        Command::Schema {
            report: Document::Test,
        } => json::test_schema().into_bytes(),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(
                shell,
                &mut Arguments::command(),
                env!("CARGO_PKG_NAME"),
                &mut script,
            );
            script
        }
    };
    output::print(&text)?;
    Ok(Exit::Clean)
}

/// Runs `job` on a pool whose stacks are deep enough for any input within the limits.
fn in_pool<T: Send>(
    jobs: Option<std::num::NonZeroUsize>,
    job: impl FnOnce() -> Result<T, Diagnostic> + Send,
) -> Result<T, Diagnostic> {
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(jobs.map_or(0, usize::from))
        .stack_size(STACK_BYTES)
        .build()
        .map_err(|cause| Diagnostic::error(format!("cannot start the worker threads: {cause}")))?;
    pool.install(job)
}

/// Leaves a large structure to the end of the process, which frees it far faster than a drop.
fn until_exit<'a, T>(value: T) -> &'a T {
    Box::leak(Box::new(value))
}

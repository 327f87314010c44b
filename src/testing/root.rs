//! Runs a program from its root procedure.

use std::io::Write;

use super::fault::{Breach, why_stopped};
use crate::classes::{ClassId, FeatureId, Library};
use crate::interpreter::{Invocation, Limits, Machine, Stop};
use crate::project::Diagnostic;
use crate::typed::Program;

pub const RUN_LIMITS: Limits = Limits {
    steps: 200_000_000,
    depth: 50_000,
    cells: 1 << 26,
    inner_check_steps: None,
};

pub struct Ending {
    pub breach: Option<Breach>,
    pub diagnostics: Vec<Diagnostic>,
}

fn root(
    library: &Library,
    class: &str,
    procedure: &str,
) -> Result<(ClassId, FeatureId), Diagnostic> {
    let mut namesakes = library.ids().filter(|id| {
        library.is_audited(*id) && library.class(*id).name.eq_ignore_ascii_case(class)
    });
    let id = namesakes
        .next()
        .ok_or_else(|| Diagnostic::error(format!("no class is named `{class}`")))?;
    let (header, text) = (library.header(id), library.own_text(id).ast);
    if let Some(other) = namesakes.next() {
        return Err(header.error(format!(
            "{} also has a class {class}; give the paths of one",
            library.header(other).file().display()
        )));
    }
    let name = procedure.to_lowercase();
    let creates = (text.creators.as_ref()).map_or(name == "default_create", |creators| {
        creators.iter().any(|creator| creator.name == name)
    });
    match library.named(id, &name).filter(|_| creates) {
        _ if text.is_deferred || !text.generics.is_empty() => {
            Err(header.error("a root class must be effective, and not generic"))
        }
        None => Err(header.error(format!(
            "`{procedure}` is not a creation procedure of {class}"
        ))),
        Some(feature) if !library.version(feature).arguments.is_empty() => {
            Err(header.error("a root procedure must take no arguments"))
        }
        Some(feature) => Ok((id, feature)),
    }
}

pub fn run<'p>(
    program: &'p Program,
    class: &str,
    procedure: &str,
    limits: Limits,
    output: Box<dyn Write + 'p>,
) -> Result<Ending, Diagnostic> {
    let library = &program.library;
    let (class, procedure) = root(library, class, procedure)?;
    let mut machine = Machine::new(program, limits, output);
    let outcome = machine.type_id(&library.own_type(class)).and_then(|ty| {
        let creation = Invocation::Create(ty, procedure);
        machine
            .admits(creation, &[])?
            .then(|| machine.perform(creation, &[]))
            .transpose()
    });
    let mut diagnostics = program.diagnostics();
    diagnostics.extend(super::fault::unchecked_clauses(&machine));
    let mut breach = None;
    match outcome.map_err(|stop| *stop) {
        Ok(Some(_)) => {}
        Ok(None) => diagnostics.push(
            library
                .header(class)
                .error("the precondition of the root procedure does not hold"),
        ),
        Err(Stop::Violation(violation)) => {
            breach = Some(Breach::new(library, &violation, procedure))
        }
        Err(stop) => {
            let message = format!(
                "the program was not run to its end: {}",
                why_stopped(&stop, limits)
            );
            diagnostics.push(match stop {
                Stop::NotRun {
                    site: Some(site), ..
                } => site.place(library).error(message),
                _ => library.header(class).error(message),
            });
        }
    }
    Ok(Ending {
        breach,
        diagnostics,
    })
}

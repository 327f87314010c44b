//! Prints a class's contracts, and the verdicts on them, as one Boogie file that stands alone.
//!
//! It reads the typed tree, and shares no lowering with the prover, so that Boogie is a check on that.

mod axioms;
mod clauses;
mod expressions;
mod intrinsics;
mod lemmas;
mod mml;
mod print;
mod procedure;
mod queries;
mod replays;
mod syntax;
#[cfg(test)]
mod tests;
mod theories;
mod values;

use indexmap::IndexMap;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use self::lemmas::Lemma;
use self::procedure::Routine;
use self::queries::{Callee, Function, Origin, View};
use self::syntax::{Declaration, Expr, Line, Signature, Sort};
use crate::classes::{ClassId, Library, Type};
use crate::contracts::{Amendments, Assumptions, Contract, FeatureInClass};
use crate::project::Diagnostic;
use crate::queries::{Completeness, Feasibility, FeatureReport, Options, Soundness, isolated};
use crate::typed::Program;

const PRELUDE: &str = include_str!("prelude.bpl");

/// The error names the construct that cannot be exported.
type Attempt<T> = Result<T, String>;

pub struct Export {
    pub class: String,
    pub text: String,
    pub procedures: usize,
    /// The lemmas and replays that the file has, and those that could not be written.
    pub lemmas: usize,
    pub missing_lemmas: usize,
    pub warnings: Vec<Diagnostic>,
}

/// A file as it is being written.
struct File<'l> {
    program: &'l Program<'l>,
    library: &'l Library<'l>,
    class: ClassId,
    formals: Vec<String>,
    /// By origin, and the sorts of the parameters and the result.
    functions: IndexMap<(Origin, Vec<Sort>), Function>,
    views: Vec<View>,
    callees: Vec<Callee>,
    /// How often each name has been asked for.
    names: FxHashMap<String, usize>,
    bound_variables: usize,
    /// The conditions under which the expression at hand has a value.
    definedness: Vec<Expr>,
    /// The type of a string literal, once there is one.
    string_literals: Option<Type>,
    warnings: Vec<Diagnostic>,
}

/// One file for each class of the features, which come class by class with their reports.
pub fn export<'l>(
    audited: &[(FeatureInClass<'l>, &FeatureReport)],
    options: &Options,
) -> Vec<Result<Export, Diagnostic>> {
    let classes = Vec::from_iter(audited.chunk_by(|a, b| a.0.id.class == b.0.id.class));
    let export = |features: &[(FeatureInClass<'l>, &FeatureReport)]| {
        let (program, class) = (features[0].0.program, features[0].0.id.class);
        isolated(|| File::new(program, class).written(features, options))
            .map_err(|reason| program.library.header(class).error(reason))
    };
    classes.into_par_iter().map(export).collect()
}

impl<'l> File<'l> {
    fn new(program: &'l Program<'l>, class: ClassId) -> File<'l> {
        let library = &program.library;
        File {
            program,
            library,
            class,
            formals: library
                .own_text(class)
                .ast
                .generics
                .iter()
                .map(|formal| formal.name.to_string())
                .collect(),
            functions: IndexMap::new(),
            views: Vec::new(),
            callees: Vec::new(),
            names: FxHashMap::default(),
            bound_variables: 0,
            definedness: Vec::new(),
            string_literals: None,
            warnings: Vec::new(),
        }
    }

    /// Warns of it, and gives the comment that says so in the file.
    fn left_out(&mut self, subject: FeatureInClass, what: &str, construct: &str) -> Line {
        let name = format!("{}.{}", subject.class_name(), subject.name());
        self.warnings.push(subject.place().warning(format!(
            "{what} of {name} is not exported, as it has {construct}"
        )));
        Line::Comment(format!(
            "Not exported, as it has {construct}: {what} of {name}"
        ))
    }

    /// A lemma for each `complete` or `sound` verdict, and a replay for each witness.
    fn lemmas(
        &mut self,
        routine: Result<&Routine<'l>, &String>,
        report: &FeatureReport,
    ) -> Vec<(&'static str, Attempt<Lemma>)> {
        let mut lemmas = Vec::new();
        let mut add = |name, write: &dyn Fn(&mut Self, &Routine<'l>) -> Attempt<Lemma>| {
            lemmas.push((
                name,
                routine
                    .map_err(String::clone)
                    .and_then(|routine| write(self, routine)),
            ));
        };
        match &report.completeness {
            Completeness::Complete { .. } => add("complete", &Self::completeness),
            Completeness::Incomplete { witness, .. } => add("incomplete", &|file, routine| {
                file.two_outcomes(routine, witness)
            }),
            _ => {}
        }
        match &report.soundness {
            Soundness::Sound { .. } => add("sound", &Self::soundness),
            Soundness::Unsound { witness, .. } => add("unsound", &|file, routine| {
                file.disagreement(routine, witness)
            }),
            Soundness::Undecided(_) => {}
        }
        if let Feasibility::Infeasible { before, hidden, .. } = &report.feasibility {
            add("infeasible", &|file, routine| {
                file.infeasibility(routine, before, hidden)
            });
        }
        lemmas
    }

    fn written(
        mut self,
        features: &[(FeatureInClass<'l>, &FeatureReport)],
        options: &Options,
    ) -> Export {
        let class = self.library.class(self.class).name.to_string();
        let (mut procedures, mut lemmas, mut missing_lemmas) = (Vec::new(), Vec::new(), 0);
        let assumptions = Assumptions {
            frame: options.frame,
            ..Assumptions::default()
        };
        self.view(&self.library.own_type(self.class));
        for &(subject, report) in features {
            let subject = FeatureInClass {
                kind: report.kind,
                ..subject
            };
            let routine = self.routine(
                &Contract::of(subject, assumptions, Amendments::default()),
                subject,
            );
            match &routine {
                Ok(routine) => procedures.extend(self.procedure(routine)),
                Err(construct) => procedures.push(Declaration::Line(self.left_out(
                    subject,
                    "the procedure",
                    construct,
                ))),
            }
            for (verdict, lemma) in self.lemmas(routine.as_ref(), report) {
                let name = format!("{class}.{}#{verdict}", subject.name());
                missing_lemmas += usize::from(lemma.is_err());
                lemmas.push(match lemma {
                    Ok(Lemma { variables, lines }) => Declaration::Lemma(
                        Signature {
                            name,
                            parameters: variables,
                            result: None,
                        },
                        lines,
                    ),
                    Err(construct) => Declaration::Line(self.left_out(
                        subject,
                        &format!("the lemma `{verdict}`"),
                        &construct,
                    )),
                });
            }
        }
        let section = |title: &str, declarations: &[Declaration]| {
            format!(
                "\n// {title}\n\n{}",
                String::from_iter(declarations.iter().map(Declaration::to_string))
            )
        };
        let formals = self
            .formals
            .iter()
            .map(|formal| format!("type {formal};\nconst {formal}.Void: {formal};\n"));
        let prelude = String::from_iter([PRELUDE.to_owned()].into_iter().chain(formals));
        let background = self.background();
        let code = [
            prelude,
            section("Queries and invariants", &background),
            section("Features", &procedures),
            section("Verdicts", &lemmas),
        ]
        .concat();
        let heading = Line::Comment(format!(
            "{class}, from {}",
            self.library.header(self.class).file().display()
        ));
        self.warnings.sort();
        self.warnings.dedup();
        Export {
            text: format!(
                "{heading}\n\n// Theories\n\n{}\n{code}",
                theories::used_by(&code)
            ),
            procedures: procedures
                .iter()
                .filter(|it| matches!(it, Declaration::Procedure(..)))
                .count(),
            lemmas: lemmas.len() - missing_lemmas,
            missing_lemmas,
            warnings: self.warnings,
            class,
        }
    }
}

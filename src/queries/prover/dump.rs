//! Writes questions as standalone SMT-LIB files.

use std::fs;
use std::path::PathBuf;

use crate::encode::{Script, Solver};
use crate::logic::Term;
use crate::project::Diagnostic;

#[derive(Clone, Copy)]
pub enum Expected {
    Unsat,
    Sat,
    Unknown,
}

pub struct Dump {
    folder: Option<PathBuf>,
    /// `CLASS.feature`, which starts each file's name.
    pub stem: String,
    pub errors: Vec<Diagnostic>,
}

impl Dump {
    pub fn new(folder: Option<PathBuf>) -> Dump {
        Dump {
            folder,
            stem: String::new(),
            errors: Vec::new(),
        }
    }

    pub fn write(
        &mut self,
        question: &str,
        hypotheses: &[Term],
        script: Script,
        expected: Expected,
    ) {
        let Some(folder) = &self.folder else { return };
        let Some(script) = Solver::script(hypotheses, script) else {
            return;
        };
        let answer = match expected {
            Expected::Unsat => "unsat",
            Expected::Sat => "sat",
            Expected::Unknown => "unknown",
        };
        // Operators such as `infix "/"` are feature names too.
        let spelt = |c: char| match c.is_alphanumeric() || "._-".contains(c) {
            true => c.to_string(),
            false => format!("%{:02X}", u32::from(c)),
        };
        let stem: String = self.stem.chars().map(spelt).collect();
        let text = format!("; {stem}: {question}\n; answer: {answer}\n{script}");
        let written = fs::create_dir_all(folder)
            .and_then(|()| fs::write(folder.join(format!("{stem}.{question}.smt2")), text));
        if let Err(cause) = written {
            self.errors.push(
                Diagnostic::error(format!("cannot write a question: {cause}")).in_file(folder),
            );
        }
    }
}

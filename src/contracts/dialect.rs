//! Tells from the source which variety of MML and of frame conditions a class is written in.

use std::fmt;
use std::ops::AddAssign;
use std::str::FromStr;

use super::vocabulary::{
    Directive, dialect_of_class, dialect_of_operation, directive, model_class,
};
use super::walk::{called_name, contract_clauses, descendants, note_values};
use crate::syntax::ast::{Class, ExprKind, Type, TypeKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Mml2010,
    Mml2012,
    AutoProof,
    CaseStudy,
    Simple,
    /// Nothing marks the text as any of the others.
    Plain,
}

const MARKED: [Dialect; 4] = [
    Dialect::Mml2010,
    Dialect::Mml2012,
    Dialect::AutoProof,
    Dialect::CaseStudy,
];

impl Dialect {
    pub const NAMES: &[&str] = &["2010", "2012", "autoproof", "case-study", "simple", "plain"];

    /// Whether `=` on MML values compares references when the contract is run.
    pub(super) fn compares_models_by_reference(self) -> bool {
        !matches!(self, Dialect::AutoProof | Dialect::Plain)
    }
}

impl fmt::Display for Dialect {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(Dialect::NAMES[*self as usize])
    }
}

impl FromStr for Dialect {
    type Err = String;

    fn from_str(name: &str) -> Result<Dialect, String> {
        Ok(
            match name.to_lowercase().replace(['_', ' '], "-").as_str() {
                "2010" | "paper" => Dialect::Mml2010,
                "2012" | "studio" => Dialect::Mml2012,
                "autoproof" | "verified" => Dialect::AutoProof,
                "case-study" => Dialect::CaseStudy,
                "simple" | "simple-mml" => Dialect::Simple,
                "plain" => Dialect::Plain,
                _ => {
                    let names = Dialect::NAMES.join(", ");
                    return Err(format!(
                        "unknown dialect `{name}`; the dialects are {names}"
                    ));
                }
            },
        )
    }
}

/// What the texts of some classes show.
#[derive(Clone, Copy, Default)]
pub(super) struct Evidence {
    marks: [u32; MARKED.len()],
    has_model_note: bool,
    uses_mml: bool,
    pub marks_attachment: bool,
}

impl AddAssign for Evidence {
    fn add_assign(&mut self, other: Evidence) {
        self.marks
            .iter_mut()
            .zip(other.marks)
            .for_each(|(count, more)| *count += more);
        self.has_model_note |= other.has_model_note;
        self.uses_mml |= other.uses_mml;
        self.marks_attachment |= other.marks_attachment;
    }
}

impl Evidence {
    pub fn of(class: &Class) -> Evidence {
        let has_model_note = note_values(&class.notes, "model").next().is_some();
        let mut evidence = Evidence {
            has_model_note,
            ..Evidence::default()
        };
        for feature in &class.features {
            let signature = feature.arguments.iter().map(|argument| &argument.ty);
            signature
                .chain(&feature.result)
                .for_each(|ty| evidence.note_type(ty));
            if feature.notes.iter().any(|note| note.tag.name == "modify") {
                evidence.mark(Some(Dialect::Mml2012));
            }
            let is_verified = |status: &str| ["creator", "lemma", "impure"].contains(&status);
            if note_values(&feature.notes, "status").any(|status| is_verified(&status.name)) {
                evidence.mark(Some(Dialect::AutoProof));
            }
        }
        let clauses = class
            .features
            .iter()
            .flat_map(contract_clauses)
            .chain(&class.invariant);
        let mut operations = Evidence::default();
        for clause in clauses {
            if let Some(Directive::Modify { .. } | Directive::Reads { .. }) =
                directive(&clause.expr)
            {
                evidence.mark(Some(Dialect::AutoProof));
            }
            for expr in descendants(&clause.expr) {
                match &expr.kind {
                    ExprKind::Create { ty, .. } | ExprKind::Typed { ty, .. } => {
                        evidence.note_type(ty);
                    }
                    _ => operations.mark(called_name(expr).and_then(dialect_of_operation)),
                }
            }
        }
        // Any class may have a feature called `is_member`.
        let own = class
            .features
            .iter()
            .map(|feature| &feature.name.ident.name);
        let declares_one = own
            .filter_map(|name| dialect_of_operation(name))
            .next()
            .is_some();
        if declares_one || !(evidence.uses_mml || has_model_note) {
            operations.marks[Dialect::CaseStudy as usize] = 0;
        }
        evidence += operations;
        evidence
    }

    fn mark(&mut self, dialect: Option<Dialect>) {
        dialect
            .into_iter()
            .for_each(|dialect| self.marks[dialect as usize] += 1);
    }

    fn note_type(&mut self, ty: &Type) {
        self.marks_attachment |= ty.mark.is_some();
        if let TypeKind::Named {
            name, arguments, ..
        } = &ty.kind
        {
            self.uses_mml |= model_class(name).is_some();
            self.mark(dialect_of_class(name));
            arguments
                .iter()
                .for_each(|argument| self.note_type(argument));
        }
    }

    fn marked(self) -> Option<Dialect> {
        let counts = MARKED
            .into_iter()
            .zip(self.marks)
            .filter(|(_, count)| *count > 0);
        counts
            .max_by_key(|(_, count)| *count)
            .map(|(dialect, _)| dialect)
    }

    fn simple(self) -> Option<Dialect> {
        (self.uses_mml && !self.has_model_note).then_some(Dialect::Simple)
    }

    /// The nearest evidence decides: a class's relatives by inheritance, its folder, the whole job.
    pub fn decide(family: Evidence, folder: Evidence, job: Evidence) -> Dialect {
        (family.marked().or(family.simple()))
            .or(folder.marked().or(folder.simple()))
            .or(job.marked().or(job.simple()))
            .unwrap_or(Dialect::Plain)
    }
}

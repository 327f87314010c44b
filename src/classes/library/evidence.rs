//! What a class's text shows of its dialect and its void safety, before any name in it is resolved.

use std::ops::AddAssign;

use rustc_hash::FxHashSet;

use crate::classes::dialect::has_mml_prefix;
use crate::classes::{Dialect, clauses, note_values};
use crate::syntax::ast::{Class, Expr, ExprKind, Feature, Operator, Type, TypeKind};
use crate::syntax::walk::descendants;

const MARKED: [Dialect; 4] = [
    Dialect::Mml2010,
    Dialect::Mml2012,
    Dialect::AutoProof,
    Dialect::CaseStudy,
];

/// The dialect to which a class name belongs, if only one has it.
fn dialect_of_class(name: &str) -> Option<Dialect> {
    let name = name.strip_prefix("MML_")?;
    let is_of_2010 = name.starts_with("FINITE_")
        || name.starts_with("AGENT_")
        || ["INTEGER_SET", "BIT_VECTOR", "IDENTITY"].contains(&name);
    match name {
        _ if is_of_2010 => Some(Dialect::Mml2010),
        _ if name == "RANGE_SET" || name.starts_with("DEFAULT_") => Some(Dialect::CaseStudy),
        _ => None,
    }
}

/// The dialect to which a feature name belongs, unless the job gives it a meaning of its own.
pub(super) fn dialect_of_feature(name: &str) -> Option<Dialect> {
    match name {
        "is_wrapped" | "old_" | "non_void" | "is_fresh" | "modify" | "modify_model"
        | "modify_field" | "reads" | "reads_field" => Some(Dialect::AutoProof),
        "is_member"
        | "is_defined"
        | "concatenated"
        | "pruned"
        | "pruned_at"
        | "united"
        | "intersected"
        | "domain_restricted"
        | "domain_anti_restricted_by"
        | "extended_by_pair" => Some(Dialect::CaseStudy),
        _ => None,
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Evidence {
    marks: [u32; MARKED.len()],
    has_model_note: bool,
    uses_mml: bool,
    pub marks_attachment: bool,
    /// A precondition asks an argument without a mark not to be `Void`.
    pub guards_against_void: bool,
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
        self.guards_against_void |= other.guards_against_void;
    }
}

fn guards_against_void(feature: &Feature) -> bool {
    let is_unmarked_argument = |expr: &Expr| match &expr.kind {
        ExprKind::Call {
            target: None, name, ..
        } => feature
            .arguments
            .iter()
            .any(|argument| argument.name.name == name.name && argument.ty.mark.is_none()),
        _ => false,
    };
    clauses(&feature.require).iter().any(|clause| {
        matches!(&clause.expr.kind, ExprKind::Binary { operator: Operator::NotEqual, left, right }
            if matches!(right.kind, ExprKind::Void) && is_unmarked_argument(left))
    })
}

impl Evidence {
    /// `declared` are the names of marks that the job's own classes have features of.
    pub fn of(class: &Class, declared: &FxHashSet<&str>) -> Evidence {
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
            evidence.guards_against_void |= guards_against_void(feature);
        }
        let contracts = class.features.iter().flat_map(|feature| {
            clauses(&feature.require)
                .iter()
                .chain(clauses(&feature.ensure))
        });
        let mut calls = Evidence::default();
        for expr in contracts
            .chain(&class.invariant)
            .flat_map(|clause| descendants(&clause.expr))
        {
            match &expr.kind {
                ExprKind::Create { ty, .. } | ExprKind::Typed { ty, .. } => evidence.note_type(ty),
                ExprKind::Call { name, .. } if !declared.contains(&*name.name) => {
                    calls.mark(dialect_of_feature(&name.name))
                }
                _ => {}
            }
        }
        // A class that is not in the job may have a feature called `is_member`.
        if !(evidence.uses_mml || has_model_note) {
            calls.marks[Dialect::CaseStudy as usize] = 0;
        }
        evidence += calls;
        evidence
    }

    /// Whether the text has model-based contracts.
    pub fn is_modelled(self) -> bool {
        self.has_model_note || self.uses_mml || self.marked().is_some()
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
            self.uses_mml |= has_mml_prefix(name);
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

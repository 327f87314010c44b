//! Filters that match nothing. A misspelt one would let what it was meant to name go unchecked.

use crate::classes::{ClassId, accepts_class};
use crate::contracts::FeatureInClass;
use crate::project::Diagnostic;
use crate::typed::Program;

/// How alike two names must be for one to be offered, where 1 is the same.
const LEAST_LIKENESS: f64 = 0.6;

pub fn unmatched(noun: &str, filter: &[String], names: &[impl AsRef<str>]) -> Vec<Diagnostic> {
    let names = || names.iter().map(AsRef::as_ref);
    let error = |wanted: &String| {
        let likeness = |name: &str| {
            strsim::normalized_damerau_levenshtein(&name.to_lowercase(), &wanted.to_lowercase())
        };
        let nearest = names()
            .rev()
            .max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
        let hint = nearest
            .filter(|name| likeness(name) >= LEAST_LIKENESS)
            .map_or(String::new(), |name| format!("; did you mean `{name}`?"));
        Diagnostic::error(format!("no audited {noun} is named `{wanted}`{hint}"))
    };
    let unknown = filter
        .iter()
        .filter(|wanted| !names().any(|name| name.eq_ignore_ascii_case(wanted)));
    let mut errors: Vec<Diagnostic> = unknown.map(error).collect();
    errors.sort();
    errors.dedup();
    errors
}

/// `noun` is the word for the audited classes that `is_of_kind` accepts.
pub fn unmatched_names(
    program: &Program,
    noun: &str,
    is_of_kind: impl Fn(ClassId) -> bool,
    classes: &[String],
    features: &[String],
) -> Vec<Diagnostic> {
    let library = &program.library;
    let mut audited: Vec<ClassId> = library
        .ids()
        .filter(|class| library.is_audited(*class) && is_of_kind(*class))
        .collect();
    let mut errors = unmatched(
        noun,
        classes,
        &Vec::from_iter(audited.iter().map(|class| &*library.class(*class).name)),
    );
    audited.retain(|class| accepts_class(classes, &library.class(*class).name));
    if !audited.is_empty() && !features.is_empty() {
        let subjects = audited
            .into_iter()
            .flat_map(|class| library.features(class))
            .filter_map(|id| FeatureInClass::audited(program, id));
        let names = subjects.flat_map(|subject| subject.names());
        errors.extend(unmatched("feature", features, &Vec::from_iter(names)));
    }
    errors
}

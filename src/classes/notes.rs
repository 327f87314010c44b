//! Reads notes and optional assertions off the syntax tree.

use super::{Declaration, FeatureId, Library};
use crate::syntax::ast::{Assertion, Clause, Ident, Note};

pub fn note_values<'a>(notes: &'a [Note], tag: &'a str) -> impl Iterator<Item = &'a Ident> {
    let tagged = notes.iter().filter(move |note| note.tag.name == tag);
    tagged.flat_map(|note| &note.values)
}

pub fn clauses(assertion: &Option<Assertion>) -> &[Clause] {
    assertion.as_ref().map_or(&[], |written| &written.clauses)
}

impl<'a> Library<'a> {
    /// The values of a note on any declaration of the feature, the latest first.
    pub fn noted(
        &self,
        feature: FeatureId,
        tag: &'a str,
    ) -> impl Iterator<Item = (Declaration, &'a Ident)> {
        let declarations = self.feature(feature).declarations.iter().rev();
        declarations.flat_map(move |declaration| {
            note_values(&self.syntax(*declaration).notes, tag).map(|value| (*declaration, value))
        })
    }

    pub fn has_status(&self, feature: FeatureId, wanted: &[&str]) -> bool {
        self.noted(feature, "status")
            .any(|(_, status)| wanted.contains(&&*status.name))
    }
}

//! What `across` visits in a standard container.

use super::{ClassId, FeatureId, Library, Origin, note_values};

#[derive(Clone, Copy)]
pub struct Iterated {
    /// The MML collection of the items.
    pub items: FeatureId,
    /// The index of the first item, unless that is one.
    pub lower: Option<FeatureId>,
    /// A sequence of items is in the order of the iteration.
    pub is_ordered: bool,
}

impl Library<'_> {
    /// What the nearest `iteration` note says. An heir that makes its own cursors may visit anything.
    pub fn iteration(&self, class: ClassId) -> Option<Iterated> {
        let ancestors = self
            .table(class)
            .ancestors
            .iter()
            .rev()
            .filter(|id| self.class(**id).origin == Origin::Standard);
        let noted = |tag| {
            ancestors.clone().find_map(|&id| {
                Some((
                    id,
                    &note_values(&self.own_text(id).ast.notes, tag).next()?.name,
                ))
            })
        };
        let query = |tag| {
            noted(tag)
                .and_then(|(ancestor, name)| self.counterpart(class, self.named(ancestor, name)?))
        };
        let cursor = self.named(class, "new_cursor");
        if cursor.is_some_and(|cursor| !self.has_standard_version(cursor)) {
            return None;
        }
        Some(Iterated {
            items: query("iteration")?,
            lower: query("iteration_lower"),
            is_ordered: noted("iteration_order").is_none_or(|(_, order)| order != "unspecified"),
        })
    }
}

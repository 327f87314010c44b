//! Clauses on the contents of a standard container, whose model a user's text cannot name.

use super::Candidates;
use super::pointwise::{EQUAL, Items};
use super::values::previous;
use crate::builtins::Operation;
use crate::classes::{Type, TypeKind};
use crate::contracts::Path;
use crate::queries::suggest::body::BodyTerm;
use crate::queries::suggest::expression::{Expression, Infix};

impl Candidates {
    pub fn same_contents(&self, container: &Path) -> Expression {
        let own = Expression::read(container);
        own.infix(Infix::Equal("~"), &own.call("twin", &[]).old())
    }

    /// `contents` is the type of its model.
    pub fn contents(
        &self,
        container: &Path,
        contents: &Type,
        per_item: &[BodyTerm],
    ) -> Vec<Expression> {
        let (own, mml) = (Expression::read(container), self.mml(contents));
        let items = Items::of(own.clone());
        let count = items.count();
        let mut clauses = vec![own.call("is_empty", &[]); usize::from(self.changes_state)];
        if !matches!(contents.kind, TypeKind::Seq(_)) {
            return clauses;
        }
        for v in self
            .arguments_of(&contents.entry())
            .iter()
            .filter(|_| self.changes_state)
        {
            let parts = [
                count.infix(
                    EQUAL,
                    &count.old().infix(Infix::Plus, &Expression::Integer(1)),
                ),
                own.call("last", &[]).infix(EQUAL, v),
                items.starts_with(&previous(&count), &Items::of(own.call("twin", &[]).old())),
            ];
            clauses.extend(Expression::conjunction(&parts));
        }
        clauses.extend(self.item_by_item(&items, per_item));
        let mut sources = self.values(contents);
        sources.sort_by_cached_key(|source| source.to_string().len());
        for source in sources {
            let length = mml
                .call(Operation::Count, &source, &[])
                .map(|length| count.infix(EQUAL, &self.former(&length)));
            clauses.extend(length.map(|length| {
                length.infix(
                    Infix::And,
                    &items.starts_with(&count, &Items::of(self.former(&source))),
                )
            }));
        }
        clauses
    }
}

//! Clauses on the contents of a standard container, whose model a user's text cannot name.

use super::Candidates;
use super::values::previous;
use crate::builtins::Operation;
use crate::classes::{Type, TypeKind};
use crate::contracts::Path;
use crate::queries::suggest::expression::{Expression, Infix, Precedence};

const EQUAL: Infix = Infix::Equal("=");

/// That `container` starts with the first `count` items of `source`. `idx.item` is right in both forms of `across`.
fn starts_with(container: &Expression, count: &Expression, source: &Expression) -> Expression {
    let at = |items: &Expression| {
        Expression::Bracket(
            items.clone().into(),
            vec![Expression::Stateless(
                "idx.item".to_owned(),
                Precedence::Primary,
            )],
        )
    };
    let same = at(container).infix(EQUAL, &at(source));
    Expression::Quoted(
        format!(
            "across 1 |..| {} as idx all {same} end",
            count.operand(Precedence::Primary)
        ),
        Precedence::Primary,
    )
}

impl Candidates {
    pub fn same_contents(&self, container: &Path) -> Expression {
        let own = Expression::read(container);
        own.infix(Infix::Equal("~"), &own.call("twin", &[]).old())
    }

    /// That a sequence has the items of a container that is an argument.
    pub(super) fn copies_of_arguments(&self, sequence: &Expression) -> Vec<Expression> {
        let containers = self.operands.iter().filter(|operand| {
            operand.is_argument && matches!(operand.ty.kind, TypeKind::Object(_))
        });
        let count = sequence.call("count", &[]);
        let copy = |container: Expression| {
            count
                .infix(EQUAL, &container.call("count", &[]))
                .infix(Infix::And, &starts_with(sequence, &count, &container))
        };
        containers.map(|container| copy(container.read())).collect()
    }

    /// `contents` is the type of its model.
    pub fn contents(&self, container: &Path, contents: &Type) -> Vec<Expression> {
        let (own, mml) = (Expression::read(container), self.mml(contents));
        let count = own.call("count", &[]);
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
                starts_with(&own, &previous(&count), &own.call("twin", &[]).old()),
            ];
            clauses.extend(Expression::conjunction(&parts));
        }
        let mut sources = self.values(contents);
        sources.sort_by_cached_key(|source| source.to_string().len());
        for source in sources {
            let length = mml
                .call(Operation::Count, &source, &[])
                .map(|length| count.infix(EQUAL, &self.former(&length)));
            clauses.extend(length.map(|length| {
                length.infix(
                    Infix::And,
                    &starts_with(&own, &count, &self.former(&source)),
                )
            }));
        }
        clauses
    }
}

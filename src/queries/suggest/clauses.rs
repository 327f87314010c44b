//! Turns chosen expressions into the tagged clauses that a user is offered.

use super::expression::Expression;
use crate::contracts::Path;
use crate::queries::{SuggestedClause, Suggestion};

/// What a suggestion says of one part of the outcome.
#[derive(Clone, PartialEq)]
pub(super) struct Addition {
    pub subject: Option<Path>,
    /// More than one where it has cases.
    pub clauses: Vec<Expression>,
    /// It says that the subject stays as it was.
    pub is_keeping: bool,
}

impl Addition {
    /// A clause that is about the first query that it reads.
    pub fn about_its_subject(clause: &Expression) -> Addition {
        let reads = clause.reads();
        Addition {
            subject: reads.first().copied().cloned(),
            clauses: vec![clause.clone()],
            is_keeping: matches!(clause, Expression::Binary(_, sides) if sides[1] == sides[0].old()),
        }
    }

    fn tag(&self) -> String {
        let path = self
            .subject
            .as_ref()
            .map_or(String::new(), Path::to_string)
            .to_lowercase();
        let words = path.split(|it: char| !it.is_alphanumeric() && it != '_');
        let name = Vec::from_iter(words.filter(|word| !word.is_empty())).join("_");
        match (&*name, self.is_keeping) {
            ("", _) => "effect".to_owned(),
            ("result", _) => "definition".to_owned(),
            (_, true) => format!("{name}_unchanged"),
            (_, false) => format!("{name}_effect"),
        }
    }
}

pub(super) fn conjunction(additions: &[Addition]) -> String {
    let clauses = additions.iter().flat_map(|addition| &addition.clauses);
    Expression::conjunction(clauses)
        .unwrap_or(Expression::Boolean(true))
        .to_string()
}

pub(super) fn suggestion(additions: &[Addition], is_confirmed: bool) -> Suggestion {
    let mut clauses: Vec<SuggestedClause> = Vec::new();
    for addition in additions {
        for clause in &addition.clauses {
            let stem = addition.tag();
            let mut tags = [stem.clone()]
                .into_iter()
                .chain((2..).map(|number| format!("{stem}_{number}")));
            let tag = tags.find(|tag| clauses.iter().all(|known| known.tag != *tag));
            clauses.push(SuggestedClause {
                tag: tag.unwrap_or_default(),
                text: clause.to_string(),
            });
        }
    }
    Suggestion {
        clauses,
        conjunction: conjunction(additions),
        is_confirmed,
    }
}

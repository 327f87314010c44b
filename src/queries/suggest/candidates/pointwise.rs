//! Clauses that speak of a sequence item by item, as the loop that they describe does.

use super::Candidates;
use super::values::{next, previous};
use crate::classes::{Type, TypeKind};
use crate::queries::suggest::body::BodyTerm;
use crate::queries::suggest::expression::{Expression, Infix, Precedence};

pub(super) const EQUAL: Infix = Infix::Equal("=");
const ZERO: Expression = Expression::Integer(0);

/// `idx.item` is right in both forms of `across`.
fn index() -> Expression {
    Expression::Stateless("idx.item".to_owned(), Precedence::Primary)
}

fn across(count: &Expression, quantifier: &str, body: &Expression) -> Expression {
    let count = count.operand(Precedence::Primary);
    Expression::Quoted(
        format!("across 1 |..| {count} as idx {quantifier} {body} end"),
        Precedence::Primary,
    )
}

fn all(parts: &[Expression]) -> Expression {
    Expression::conjunction(parts).unwrap_or(Expression::Boolean(true))
}

/// A model sequence or a container, with its positions counted from one.
#[derive(Clone)]
pub(super) struct Items {
    value: Expression,
    /// It starts at `lower`, as an array does.
    has_lower: bool,
}

impl Items {
    pub fn of(value: Expression) -> Items {
        Items {
            value,
            has_lower: false,
        }
    }

    pub fn count(&self) -> Expression {
        self.value.call("count", &[])
    }

    fn at(&self, position: &Expression) -> Expression {
        let position = match self.has_lower {
            true => previous(&self.value.call("lower", &[]).infix(Infix::Plus, position)),
            false => position.clone(),
        };
        Expression::Bracket(self.value.clone().into(), vec![position])
    }

    fn each_is(&self, value: &Expression) -> Expression {
        across(&self.count(), "all", &self.at(&index()).infix(EQUAL, value))
    }

    /// That its first `count` items are those of `source`.
    pub fn starts_with(&self, count: &Expression, source: &Items) -> Expression {
        across(
            count,
            "all",
            &self.at(&index()).infix(EQUAL, &source.at(&index())),
        )
    }

    /// That it has the items of `source` as long as they pass the test, and that it has the rest.
    fn spans(&self, source: &Items, test: &Expression) -> [Expression; 2] {
        let (count, whole) = (self.count(), source.count());
        let passes = |position: &Expression| test.applied_to(&source.at(position));
        let dropped = whole.infix(Infix::Minus, &count);
        let span = |length: &Expression, first: Expression| {
            all(&[
                count.infix(Infix::AtMost, &whole),
                self.each_is(&source.at(&first)),
                across(length, "all", &passes(&index())),
                length
                    .infix(Infix::Less, &whole)
                    .infix(Infix::Implies, &passes(&next(length)).negated()),
            ])
        };
        [
            span(&count, index()),
            span(&dropped, dropped.infix(Infix::Plus, &index())),
        ]
    }
}

/// Each test of a loop, and its negation.
fn tests(per_item: &[BodyTerm]) -> impl Iterator<Item = Expression> {
    let conditions = per_item.iter().filter(|term| term.is_condition);
    conditions.flat_map(|term| [term.value.clone(), term.value.negated()])
}

impl Candidates {
    /// The sequences of the model, and the containers.
    fn sources(&self) -> Vec<Items> {
        let mut sources = Vec::new();
        for operand in self
            .operands
            .iter()
            .filter(|operand| operand.path().is_some())
        {
            match operand.ty.kind {
                TypeKind::Seq(_) => sources.push(Items::of(self.former(&operand.value))),
                TypeKind::Object(_) if self.containers.contains(&operand.value) => {
                    sources.extend([false, true].map(|has_lower| Items {
                        value: operand.read(),
                        has_lower,
                    }))
                }
                _ => {}
            }
        }
        sources
    }

    /// That a sequence is a source, cut, reversed or mapped.
    pub(super) fn item_by_item(&self, own: &Items, per_item: &[BodyTerm]) -> Vec<Expression> {
        let mut clauses = Vec::new();
        for source in &self.sources() {
            let whole = source.count();
            let mut forms = vec![
                (whole.clone(), source.at(&index())),
                (
                    whole.clone(),
                    source.at(&next(&whole).infix(Infix::Minus, &index())),
                ),
            ];
            for length in &self.arguments_of(&Type::INTEGER) {
                let rest = whole.infix(Infix::Minus, length).call("max", &[&ZERO]);
                forms.push((length.call("min", &[&whole]), source.at(&index())));
                forms.push((rest, source.at(&length.infix(Infix::Plus, &index()))));
            }
            forms.extend(
                per_item
                    .iter()
                    .map(|term| (whole.clone(), term.value.applied_to(&source.at(&index())))),
            );
            clauses.extend(
                forms.iter().map(|(count, item)| {
                    all(&[own.count().infix(EQUAL, count), own.each_is(item)])
                }),
            );
            clauses.extend(tests(per_item).flat_map(|test| own.spans(source, &test)));
        }
        clauses
    }

    /// That a result says whether all or some items pass a test, or is the position of the first or last that does.
    pub(super) fn searches(
        &self,
        own: &Expression,
        ty: &Type,
        per_item: &[BodyTerm],
    ) -> Vec<Expression> {
        let mut clauses = Vec::new();
        for source in &self.sources() {
            let count = source.count();
            for test in tests(per_item) {
                let passes = test.applied_to(&source.at(&index()));
                let is_found = own.infix(Infix::Greater, &ZERO);
                let position = |bound: Expression| {
                    all(&[
                        ZERO.infix(Infix::AtMost, own),
                        own.infix(Infix::AtMost, &count),
                        is_found.infix(Infix::Implies, &test.applied_to(&source.at(own))),
                        across(&count, "all", &passes.infix(Infix::Implies, &bound)),
                    ])
                };
                if *ty == Type::BOOLEAN {
                    clauses.extend(
                        ["all", "some"].map(|quantifier| {
                            own.infix(EQUAL, &across(&count, quantifier, &passes))
                        }),
                    );
                } else if *ty == Type::INTEGER {
                    clauses.push(position(
                        is_found.infix(Infix::And, &own.infix(Infix::AtMost, &index())),
                    ));
                    clauses.push(position(own.infix(Infix::AtLeast, &index())));
                }
            }
        }
        clauses
    }
}

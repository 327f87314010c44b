//! The clauses that are tried against observed calls. There are too many to put each to the solver.

use super::Candidates;
use super::pointwise::Items;
use super::values::{next, previous};
use crate::builtins::{Operation, Shape, Vocabulary};
use crate::classes::{Dialect, Type, TypeKind};
use crate::contracts::{Observation, Role, Start};
use crate::queries::suggest::body::{BodyPath, BodySummary, BodyTerm};
use crate::queries::suggest::expression::{Expression, Infix, Precedence};

impl Candidates {
    /// That the query has the value that it had before the call.
    pub fn unchanged(&self, query: &Observation) -> Expression {
        let own = Expression::read(&query.path);
        let former = if query.ty.string().is_some() {
            own.call("twin", &[])
        } else {
            own.clone()
        };
        own.infix(self.equality(&query.ty), &former.old())
    }

    fn equation(&self, query: &Observation, value: &Expression) -> Expression {
        let own = Expression::read(&query.path);
        match &*value.to_string() {
            "True" => own,
            "False" => own.negated(),
            "Void" => own.infix(Infix::Equal("="), value),
            _ => own.infix(self.equality(&query.ty), value),
        }
    }

    /// That the object which has the query is like one that the body creates.
    pub fn creations(&self, query: &Observation, body: &[BodyTerm]) -> Vec<Expression> {
        let Some(owner) = query.path.owner().filter(|_| query.path.depth() > 0) else {
            return Vec::new();
        };
        let created = body
            .iter()
            .filter(|term| matches!(term.value, Expression::Creation(..)));
        created
            .map(|term| {
                Expression::read(&owner).infix(Infix::Equal("~"), &self.former(&term.value))
            })
            .collect()
    }

    /// That the result is what the body makes it, on each way through it.
    fn by_paths(&self, query: &Observation, paths: &[BodyPath]) -> Option<Expression> {
        let case = |path: &BodyPath| {
            let conditions = path
                .conditions
                .iter()
                .map(|condition| self.former_condition(condition));
            let guard =
                conditions.reduce(|all, condition| all.infix(Infix::AndThen, &condition))?;
            Some(guard.infix(
                Infix::Implies,
                &self.equation(query, &self.former(&path.result)),
            ))
        };
        Expression::conjunction(&paths.iter().map(case).collect::<Option<Vec<_>>>()?)
    }

    fn former_condition(&self, condition: &Expression) -> Expression {
        match condition {
            Expression::Not(operand) => self.former(operand).negated(),
            _ => self.former(condition),
        }
    }

    /// Limits on a number, for a postcondition that says all but which of several it is.
    pub fn bounds(&self, query: &Observation) -> Vec<Expression> {
        let own = Expression::read(&query.path);
        let mut limits = Vec::from_iter(self.keeping(query).map(|_| own.old()));
        limits.extend([0, 1].map(Expression::Integer));
        limits.extend(
            self.measures(Operation::Count)
                .map(|count| self.former(&count)),
        );
        let bounds = limits
            .iter()
            .flat_map(|limit| [Infix::AtLeast, Infix::AtMost].map(|order| own.infix(order, limit)));
        bounds.filter(|_| query.ty.is_integral()).collect()
    }

    /// That the query has a value that the body computes.
    pub fn written(&self, query: &Observation, summary: &BodySummary) -> Vec<Expression> {
        let (own, ty, body) = (Expression::read(&query.path), &query.ty, &summary.terms);
        let equation = |value: &Expression| self.equation(query, value);
        let mut written = Vec::new();
        for term in body
            .iter()
            .filter(|term| is_comparable(&term.ty, ty) && term.value.to_string() != own.to_string())
        {
            let values = [self.former(&term.value), term.value.clone()];
            // That it is the very same string says more.
            written.extend(
                values
                    .iter()
                    .filter(|_| ty.string().is_some())
                    .map(|value| own.infix(Infix::Equal("="), value)),
            );
            written.extend(values.iter().map(equation));
        }
        written.sort_by_key(|clause| !matches!(clause, Expression::Binary(..)));
        if query.role == Role::Result {
            written.extend(self.by_paths(query, &summary.paths));
            written.extend(self.searches(&own, ty, &summary.per_item));
        }
        written
    }

    /// Clauses that each give the query a value: those from the body, and then the others, the shortest first.
    pub fn observable(
        &self,
        query: &Observation,
        summary: &BodySummary,
        has_old_state: bool,
    ) -> Vec<Expression> {
        let (own, ty) = (Expression::read(&query.path), &query.ty);
        let equation = |value: &Expression| self.equation(query, value);
        let mut values = self.values(ty);
        values.extend(self.further_values(ty, &summary.terms));
        values.retain(|value| *value != own);
        let mut others: Vec<Expression> = values
            .iter()
            .map(|value| equation(&self.former(value)))
            .collect();
        others.retain(|clause| {
            has_old_state
                || !clause
                    .reads()
                    .iter()
                    .any(|path| path.own_query().is_some() && clause.reads_old(path))
        });
        // A query that is constant on the samples has most likely not met its other case.
        let is_computed = query.role == Role::Result && !self.changes_state;
        others.retain(|clause| {
            !is_computed
                || clause.reads().len() > 1
                || matches!(clause, Expression::Binary(_, sides) if sides[1].reads_state())
        });
        others.extend(
            self.descriptions(query)
                .into_iter()
                .filter(|_| !is_computed),
        );
        others.sort_by_cached_key(plainness);
        let mut clauses = [self.written(query, summary), others].concat();
        if matches!(ty.kind, TypeKind::Seq(_)) {
            clauses.extend(self.item_by_item(&Items::of(own.clone()), &summary.per_item));
        }
        if matches!(query.role, Role::ResultObject | Role::Created) {
            clauses.push(own.infix(Infix::NotEqual, &Expression::Void));
        }
        let mut seen = rustc_hash::FxHashSet::default();
        clauses.retain(|clause| seen.insert(clause.to_string()));
        clauses
    }

    /// Conditions on the state before the call: those that the body tests, and then the others, the shortest first.
    pub fn cases(&self, body: &[BodyTerm]) -> Vec<Expression> {
        let mut conditions = self.conditions();
        conditions.sort_by_cached_key(|condition| condition.to_string().len());
        let written = body
            .iter()
            .filter(|term| term.is_condition)
            .map(|term| term.value.clone());
        written
            .chain(conditions)
            .map(|condition| self.former_condition(&condition))
            .collect()
    }

    /// Clauses that fix a value without naming it.
    fn descriptions(&self, query: &Observation) -> Vec<Expression> {
        let (own, ty, mml) = (
            Expression::read(&query.path),
            &query.ty,
            self.mml(&query.ty),
        );
        let mut clauses = Vec::new();
        match &ty.kind {
            _ if *ty == Type::BOOLEAN => clauses.extend([own.negated(), own.clone()]),
            _ if ty.is_model() => clauses.extend(mml.call(Operation::IsEmpty, &own, &[])),
            TypeKind::String(_) => clauses.extend([
                own.call("is_empty", &[]),
                own.infix(Infix::Equal("="), &Expression::Void),
            ]),
            TypeKind::Object(_) | TypeKind::Missing(_) => clauses.extend(
                [Expression::Void, Expression::Current]
                    .map(|value| own.infix(Infix::Equal("="), &value)),
            ),
            _ => {}
        }

        let both = |first: Option<Expression>, second: Option<Expression>| {
            Some(first?.infix(Infix::And, &second?))
        };
        let count_is = |count: &Expression| {
            Some(
                mml.call(Operation::Count, &own, &[])?
                    .infix(Infix::Equal("="), count),
            )
        };
        if matches!(
            ty.kind,
            TypeKind::Set(..) | TypeKind::Bag(_) | TypeKind::Seq(_)
        ) {
            for item in self.arguments_of(&ty.item()) {
                clauses.extend(both(
                    count_is(&Expression::Integer(1)),
                    mml.call(Operation::Has, &own, &[&self.former(&item)]),
                ));
            }
        }
        if matches!(ty.kind, TypeKind::Map(..) | TypeKind::Seq(_)) && ty.key().is_integral() {
            let (mut entries, numbers) = (
                self.arguments_of(&ty.entry()),
                self.arguments_of(&Type::INTEGER),
            );
            entries.extend(self.default_of(&ty.entry()));
            let domain = mml.call(Operation::Domain, &own, &[]);
            for entry in &entries {
                let is_filled = || mml.call(Operation::IsConstant, &own, &[&self.former(entry)]);
                for last in &numbers {
                    clauses.extend(
                        both(count_is(last), is_filled())
                            .filter(|_| matches!(ty.kind, TypeKind::Seq(_))),
                    );
                    for first in numbers
                        .iter()
                        .chain([&Expression::Integer(1)])
                        .filter(|first| *first != last)
                    {
                        clauses.extend(self.filled_between(query, first, last, entry));
                        let keys = domain.as_ref().zip(self.interval(first, last));
                        clauses.extend(both(
                            keys.map(|(domain, keys)| {
                                domain.infix(self.equality(&Shape::Keys.on(ty)), &keys)
                            }),
                            is_filled(),
                        ));
                    }
                }
            }
        }
        clauses
    }

    /// That a map has one entry between two keys, and is otherwise as it was.
    fn filled_between(
        &self,
        query: &Observation,
        first: &Expression,
        last: &Expression,
        entry: &Expression,
    ) -> Option<Expression> {
        let (own, keys_type) = (Expression::read(&query.path), Shape::Keys.on(&query.ty));
        let (mml, keys) = (self.mml(&query.ty), self.interval(first, last)?);
        let domain = mml
            .call(Operation::Domain, &own, &[])
            .filter(|_| self.keeping(query).is_some())?;
        let rest = mml.call(
            Operation::Restricted,
            &own,
            &[&self
                .mml(&keys_type)
                .call(Operation::Difference, &domain, &[&keys])?],
        )?;
        Expression::conjunction(&[
            domain.infix(self.equality(&keys_type), &domain.old()),
            mml.call(
                Operation::IsConstant,
                &mml.call(Operation::Restricted, &own, &[&keys])?,
                &[entry],
            )?,
            rest.infix(self.equality(&query.ty), &rest.old()),
        ])
    }

    fn default_of(&self, ty: &Type) -> Option<Expression> {
        let formal = self
            .formals
            .iter()
            .find(|(_, formal)| formal.plain() == ty.plain());
        formal.map(|(name, _)| {
            Expression::Stateless(format!("({{{name}}}).default"), Precedence::Primary)
        })
    }

    fn interval(&self, first: &Expression, last: &Expression) -> Option<Expression> {
        let class = match self.vocabulary {
            Vocabulary::Of(Dialect::Mml2010) => "MML_INTEGER_SET",
            Vocabulary::Of(Dialect::Mml2012 | Dialect::Simple | Dialect::AutoProof) => {
                "MML_INTERVAL"
            }
            _ => return None,
        };
        Some(Expression::Stateless(
            format!("create {{{class}}}.from_range ({first}, {last})"),
            Precedence::Comparison,
        ))
    }

    fn further_values(&self, ty: &Type, body: &[BodyTerm]) -> Vec<Expression> {
        let (mml, mut values) = (self.mml(ty), self.of_type(ty));
        let positions =
            Vec::from_iter(self.positions().into_iter().map(|position| position.read()));
        let near: Vec<Expression> = positions
            .iter()
            .flat_map(|i| [i.clone(), previous(i), next(i)])
            .collect();
        match &ty.kind {
            TypeKind::Seq(_) => {
                for s in &self.few_of(ty) {
                    values.extend(
                        near.iter()
                            .filter_map(|i| mml.call(Operation::RemovedAt, s, &[i])),
                    );
                    for v in &self.arguments_of(&ty.entry()) {
                        values.extend(
                            near.iter()
                                .filter_map(|i| mml.call(Operation::ExtendedAt, s, &[i, v])),
                        );
                        let places = mml.call(Operation::Inverse, s, &[]).and_then(|inverse| {
                            self.mml(&Shape::Inverse.on(ty)).call(
                                Operation::ImageOf,
                                &inverse,
                                &[v],
                            )
                        });
                        values.extend(
                            places.and_then(|places| mml.call(Operation::Excluded, s, &[&places])),
                        );
                    }
                }
            }
            TypeKind::Map(..) => {
                let keys = self.arguments_of(&ty.key());
                for m in &self.few_of(ty) {
                    for (position, first) in keys.iter().enumerate() {
                        let swapped = |second: &Expression| {
                            let at = |key| mml.call(Operation::Item, m, &[key]);
                            let update = |map: &Expression, key, entry: Expression| {
                                mml.call_any(
                                    &[Operation::Updated, Operation::ReplacedAt],
                                    map,
                                    &[key, &entry],
                                )
                            };
                            update(&update(m, first, at(second)?)?, second, at(first)?)
                        };
                        values.extend(keys[position + 1..].iter().filter_map(swapped));
                    }
                    for key in &keys {
                        values.extend(mml.call(Operation::Removed, m, &[key]));
                        let entries = self.arguments_of(&ty.entry());
                        values.extend(
                            entries
                                .iter()
                                .filter_map(|v| mml.call(Operation::Updated, m, &[key, v])),
                        );
                    }
                }
            }
            TypeKind::Set(..) => {
                for s in &self.few_of(ty) {
                    for (test, _) in self
                        .tests
                        .iter()
                        .filter(|(_, item)| item.plain() == ty.item().plain())
                    {
                        let passing = mml.call(Operation::Filtered, s, &[test]);
                        values.extend(
                            passing.iter().filter_map(|passing| {
                                mml.call(Operation::Difference, s, &[passing])
                            }),
                        );
                        values.extend(passing);
                    }
                }
            }
            _ if *ty == Type::BOOLEAN => values.extend(self.memberships()),
            _ if ty.is_integral() => {
                let mut counts: Vec<Expression> = self.measures(Operation::Count).collect();
                let own = self
                    .operands_of(ty)
                    .filter_map(|number| number.path().filter(|path| path.own_query().is_some()));
                counts.extend(
                    own.filter(|path| !self.cursors.contains(path))
                        .map(Expression::read),
                );
                values.extend(
                    positions
                        .iter()
                        .flat_map(|i| counts.iter().map(|count| i.infix(Infix::Plus, count))),
                );
                let written = body
                    .iter()
                    .filter(|term| term.ty == Type::INTEGER && term.value.reads_state())
                    .map(|term| term.value.clone());
                // A position that is kept between the two places outside a collection.
                for position in self
                    .arguments_of(&Type::INTEGER)
                    .into_iter()
                    .chain(written)
                    .chain(self.offsets())
                {
                    let floored = position.call("max", &[&Expression::Integer(0)]);
                    values.extend(
                        counts
                            .iter()
                            .map(|count| floored.call("min", &[&next(count)])),
                    );
                }
            }
            _ => {}
        }
        values
    }

    /// That one argument is in the collection that a map has for another.
    fn memberships(&self) -> Vec<Expression> {
        let mut tests = Vec::new();
        for map in self
            .collections()
            .filter(|map| matches!(map.ty.kind, TypeKind::Map(..)) && map.ty.entry().is_model())
        {
            let (mml, entry) = (self.mml(&map.ty), map.ty.entry());
            for key in &self.arguments_of(&map.ty.key()) {
                let test = |item: &Expression| {
                    let has_item = self.mml(&entry).call(
                        Operation::Has,
                        &mml.call(Operation::Item, &map.value, &[key])?,
                        &[item],
                    )?;
                    Some(
                        mml.has_key(&map.value, key)?
                            .infix(Infix::AndThen, &has_item),
                    )
                };
                tests.extend(
                    self.arguments_of(&entry.item())
                        .iter()
                        .filter(|item| *item != key)
                        .filter_map(test),
                );
            }
        }
        tests
    }

    /// An argument, counted from one of the object's numbers.
    fn offsets(&self) -> Vec<Expression> {
        let bases = self.operands.iter().filter(|base| {
            base.ty == Type::INTEGER && !base.is_argument && base.value.reads_state()
        });
        let arguments = self.arguments_of(&Type::INTEGER);
        bases
            .flat_map(|base| {
                arguments
                    .iter()
                    .map(|argument| next(&argument.infix(Infix::Minus, &base.value)))
            })
            .collect()
    }
}

fn is_comparable(value: &Type, query: &Type) -> bool {
    let are_both = |test: fn(&Type) -> bool| test(value) && test(query);
    value.plain() == query.plain()
        || are_both(|ty| ty.basic().is_some_and(|basic| basic.is_numeric()))
        || are_both(|ty| ty.string().is_some())
        || are_both(|ty| ty.is_reference() && ty.string().is_none())
        || value.is_model() && value.collection() == query.collection()
}

/// The shorter first, however long the arguments' names are, and then those that take the arguments in their order.
fn plainness(clause: &Expression) -> (usize, Vec<usize>) {
    let arguments = clause
        .reads()
        .into_iter()
        .filter_map(|path| match path.route() {
            Some((Start::Argument(position), _)) if path.is_argument() => {
                Some((position, path.to_string().len()))
            }
            _ => None,
        });
    let (positions, lengths): (Vec<usize>, Vec<usize>) = arguments.unzip();
    (
        clause
            .to_string()
            .len()
            .saturating_sub(lengths.iter().sum())
            + positions.len(),
        positions,
    )
}

//! Finds, for one part of the outcome, the clauses that hold of every observed call.

use super::body::BodyTerm;
use crate::contracts::{FeatureInClass, FeatureKind, Observation, Path, Role, Start};
use crate::queries::Depth;
use crate::queries::suggest::candidates::Candidates;
use crate::queries::suggest::clauses::Addition;
use crate::queries::suggest::expression::{Expression, Infix};
use crate::testing::{Calls, Observer};

/// Clauses are tried in batches, so that a short one that fits spares the longer ones.
const BATCH: usize = 40;
const MAX_ALTERNATIVES: usize = 4;
/// Each case must be seen this often.
const MIN_CALLS_IN_CASE: usize = 3;

pub(super) struct Fitting<'f, 'p> {
    pub subject: FeatureInClass<'f>,
    pub observer: &'f mut Observer<'p>,
    pub calls: Calls,
    pub candidates: &'f Candidates,
    pub body: &'f [BodyTerm],
    pub depth: Depth,
}

/// The container, if this is a query that only a standard class's own contracts can name.
fn container(subject: FeatureInClass, query: &Observation) -> Option<Path> {
    let owner = query.path.owner()?;
    let is_unnameable = subject
        .typed_clause(&format!("{0} = {0}", query.path))
        .is_none();
    is_unnameable.then_some(owner)
}

fn texts(clauses: &[Expression]) -> Vec<String> {
    clauses.iter().map(Expression::to_string).collect()
}

impl Fitting<'_, '_> {
    fn holds(&mut self, clause: &Expression) -> bool {
        self.observer.always(&self.calls, &[clause.to_string()])[0]
    }

    fn has_old_value(&self, query: &Observation) -> bool {
        let is_new = self.subject.kind == FeatureKind::Creation
            && query
                .path
                .route()
                .is_some_and(|(start, _)| matches!(start, Start::Current));
        matches!(query.role, Role::Kept | Role::Released { .. }) && !is_new
    }

    fn unchanged(&self, query: &Observation) -> Option<Expression> {
        self.has_old_value(query)
            .then(|| match container(self.subject, query) {
                Some(container) => self.candidates.same_contents(&container),
                None => self.candidates.unchanged(query),
            })
    }

    /// A clause on a query of another object is about nothing where that object is `Void`.
    fn guarded(&self, query: &Observation, clause: &Expression) -> Option<Expression> {
        let owner = query
            .path
            .owner()
            .filter(|owner| *owner != Path::current())?;
        Some(
            Expression::Read(owner)
                .infix(Infix::NotEqual, &Expression::Void)
                .infix(Infix::Implies, clause),
        )
    }

    pub fn keeping(&mut self, query: &Observation) -> Option<Addition> {
        let plain = self.unchanged(query)?;
        let own = Expression::read(&query.path);
        // A string that may be `Void` has no twin.
        let same_string = query
            .ty
            .string()
            .map(|_| own.infix(Infix::Equal("="), &own.old()));
        let forms = [
            Some(plain.clone()),
            same_string,
            self.guarded(query, &plain),
        ];
        let clause = forms
            .into_iter()
            .flatten()
            .find(|clause| self.holds(clause))?;
        Some(Addition {
            subject: container(self.subject, query).or(Some(query.path.clone())),
            clauses: vec![clause],
            is_keeping: true,
        })
    }

    fn values(&self, query: &Observation) -> Vec<Expression> {
        let mut clauses = match container(self.subject, query) {
            Some(container) => self.candidates.contents(&container, &query.ty),
            None => self.candidates.observable(
                query,
                self.body,
                self.subject.kind != FeatureKind::Creation,
            ),
        };
        clauses.truncate(self.depth.clauses());
        clauses
    }

    /// The best come first.
    pub fn defining(&mut self, query: &Observation) -> Vec<Addition> {
        let (values, subject) = (
            self.values(query),
            container(self.subject, query).or(Some(query.path.clone())),
        );
        let addition = |clauses| Addition {
            subject: subject.clone(),
            clauses,
            is_keeping: false,
        };
        let mut found: Vec<Addition> = self.keeping(query).into_iter().collect();
        if !found.is_empty() {
            return found;
        }
        let owner_is_attached = query
            .path
            .owner()
            .map(|owner| Expression::Read(owner).infix(Infix::NotEqual, &Expression::Void));
        let needs_guard =
            query.path.depth() > 0 && owner_is_attached.is_some_and(|test| !self.holds(&test));
        let values: Vec<Expression> = match needs_guard {
            true => values
                .iter()
                .filter_map(|clause| self.guarded(query, clause))
                .collect(),
            false => values,
        };
        // The first batch has the body's own terms, which often read what the model does not show.
        for (position, batch) in values.chunks(BATCH).enumerate() {
            let fits = self.observer.always(&self.calls, &texts(batch));
            found.extend(
                batch
                    .iter()
                    .zip(fits)
                    .filter(|(clause, fits)| {
                        *fits && self.subject.may_be_given(&clause.to_string())
                    })
                    .map(|(clause, _)| addition(vec![clause.clone()])),
            );
            if found.len() >= MAX_ALTERNATIVES || !found.is_empty() && position > 0 {
                break;
            }
        }
        if found.is_empty() {
            let values = self
                .unchanged(query)
                .into_iter()
                .chain(values)
                .take(self.depth.clauses_in_cases())
                .collect();
            found.extend(self.in_two_cases(values).into_iter().map(addition));
        }
        found.truncate(MAX_ALTERNATIVES);
        found
    }

    fn in_two_cases(&mut self, values: Vec<Expression>) -> Vec<Vec<Expression>> {
        let mut conditions = self.candidates.cases(self.body);
        conditions.truncate(self.depth.clauses_in_cases());
        let negations: Vec<Expression> = conditions.iter().map(Expression::negated).collect();
        let table = self.observer.truth_table(
            &self.calls,
            &texts(&[&conditions[..], &negations, &values].concat()),
        );
        let (when, rest) = table.split_at(conditions.len());
        let (unless, fits) = rest.split_at(conditions.len());
        let value_where = |case: &[bool]| {
            let is_common = case.iter().filter(|applies| **applies).count() >= MIN_CALLS_IN_CASE;
            let fits_case = |row: &Vec<bool>| {
                case.iter()
                    .zip(row)
                    .all(|(applies, fits)| !applies || *fits)
            };
            fits.iter()
                .position(fits_case)
                .filter(|_| is_common)
                .map(|position| &values[position])
        };
        let cases = |position: usize| {
            let is_always_defined = when[position]
                .iter()
                .zip(&unless[position])
                .all(|(yes, no)| yes != no);
            let values = value_where(&when[position]).zip(value_where(&unless[position]));
            let (first, second) = values.filter(|_| is_always_defined)?;
            Some(vec![
                conditions[position].infix(Infix::Implies, first),
                negations[position].infix(Infix::Implies, second),
            ])
        };
        (0..conditions.len())
            .filter_map(cases)
            .take(MAX_ALTERNATIVES)
            .collect()
    }
}

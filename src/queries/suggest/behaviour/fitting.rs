//! Finds, for one part of the outcome, the clauses that hold of every observed call.

use super::body::BodySummary;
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

/// The kinds of clause, in the order in which they are tried.
#[derive(Clone, Copy)]
pub(super) enum Form {
    Value,
    Bounds,
    /// A value for a case that the postcondition already names.
    OneCase,
    TwoCases,
}

impl Form {
    pub const ALL: [Form; 4] = [Form::Value, Form::Bounds, Form::OneCase, Form::TwoCases];
}

/// The calls of which a condition holds, and a clause that fits all of those.
type Case = (Vec<bool>, Option<Expression>);

pub(super) struct Fitting<'f, 'p> {
    pub subject: FeatureInClass<'f>,
    pub observer: &'f mut Observer<'p>,
    pub calls: Calls,
    pub candidates: &'f Candidates,
    pub body: &'f BodySummary,
    /// The left sides of the postcondition's implications.
    pub guards: Vec<Expression>,
    pub depth: Depth,
}

/// The container, if this is a query that only a standard class's own contracts can name.
fn container(subject: FeatureInClass, query: &Observation) -> Option<Path> {
    let owner = query.path.owner()?;
    let is_unnameable = !subject.may_be_given(&format!("{0} = {0}", query.path));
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

    /// Whether the text holds of every call, and these queries stay. One run of the calls mostly shows both.
    pub fn confirms(&mut self, text: &str, kept: &[&Observation]) -> bool {
        let plain = kept
            .iter()
            .map(|query| Some(self.unchanged(query)?.to_string()));
        let Some(clauses) =
            Option::<Vec<_>>::from_iter([Some(text.to_owned())].into_iter().chain(plain))
        else {
            return false;
        };
        let holding = self.observer.always(&self.calls, &clauses);
        let mut queries = kept.iter().zip(&holding[1..]);
        holding[0] && queries.all(|(query, stays)| *stays || self.keeping(query).is_some())
    }

    /// A result that is the same in every call equals, by chance, whatever else is.
    fn is_unvaried(&mut self, query: &Observation) -> bool {
        let constants = ["Result", "not Result", "Result = 0", "Result = Void"].map(String::from);
        query.role == Role::Result
            && self
                .observer
                .always(&self.calls, &constants)
                .contains(&true)
    }

    fn values(&mut self, query: &Observation) -> Vec<Expression> {
        let mut clauses = self.candidates.creations(query, &self.body.terms);
        clauses.extend(match container(self.subject, query) {
            Some(container) => self
                .candidates
                .contents(&container, &query.ty, &self.body.per_item),
            None if self.is_unvaried(query) => self.candidates.written(query, self.body),
            None => self.candidates.observable(
                query,
                self.body,
                self.subject.kind != FeatureKind::Creation,
            ),
        });
        clauses.truncate(self.depth.clauses());
        let owner_is_attached = query
            .path
            .owner()
            .map(|owner| Expression::Read(owner).infix(Infix::NotEqual, &Expression::Void));
        match query.path.depth() > 0 && owner_is_attached.is_some_and(|test| !self.holds(&test)) {
            true => clauses
                .iter()
                .filter_map(|clause| self.guarded(query, clause))
                .collect(),
            false => clauses,
        }
    }

    /// The best come first.
    pub fn defining(&mut self, query: &Observation, form: Form) -> Vec<Addition> {
        if let Some(keeping) = self.keeping(query) {
            return Vec::from_iter(matches!(form, Form::Value).then_some(keeping));
        }
        let mut clauses = match form {
            Form::Value => self.single_values(query),
            Form::Bounds | Form::OneCase if self.guards.is_empty() => Vec::new(),
            Form::Bounds => {
                let bounds = self.candidates.bounds(query);
                Vec::from_iter(Expression::conjunction(&self.fitting(&bounds)))
            }
            Form::OneCase => self.in_one_case(query),
            Form::TwoCases => self.in_two_cases(query),
        };
        clauses.retain(|clause| self.subject.may_be_given(&clause.to_string()));
        let addition = |clause: Expression| {
            let is_about = |owner: &Path| clause.reads().first() == Some(&owner);
            Addition {
                subject: container(self.subject, query)
                    .or(query.path.owner().filter(is_about))
                    .or(Some(query.path.clone())),
                clauses: clause.conjuncts(),
                is_keeping: false,
            }
        };
        clauses
            .into_iter()
            .take(MAX_ALTERNATIVES)
            .map(addition)
            .collect()
    }

    fn fitting(&mut self, clauses: &[Expression]) -> Vec<Expression> {
        let fits = self.observer.always(&self.calls, &texts(clauses));
        let fitting = clauses
            .iter()
            .zip(fits)
            .filter(|(clause, fits)| *fits && self.subject.may_be_given(&clause.to_string()));
        fitting.map(|(clause, _)| clause.clone()).collect()
    }

    fn single_values(&mut self, query: &Observation) -> Vec<Expression> {
        let mut found = Vec::new();
        // The first batch has the body's own terms, which often read what the model does not show.
        for (position, batch) in self.values(query).chunks(BATCH).enumerate() {
            found.extend(self.fitting(batch));
            if found.len() >= MAX_ALTERNATIVES || !found.is_empty() && position > 0 {
                break;
            }
        }
        found
    }

    fn under(&mut self, conditions: &[Expression], query: &Observation) -> Vec<Case> {
        let values = self.unchanged(query).into_iter().chain(self.values(query));
        let has_cases = |value: &Expression| {
            value
                .clone()
                .conjuncts()
                .iter()
                .any(|part| matches!(part, Expression::Binary(Infix::Implies, _)))
        };
        let values = Vec::from_iter(
            values
                .filter(|value| !has_cases(value))
                .take(self.depth.clauses_in_cases()),
        );
        let mut cases = self
            .observer
            .truth_table(&self.calls, &texts(&[conditions, &values].concat()));
        let fits = cases.split_off(conditions.len());
        let with_value = |case: Vec<bool>| {
            let is_common = case.iter().filter(|applies| **applies).count() >= MIN_CALLS_IN_CASE;
            let fits_case = |row: &Vec<bool>| {
                case.iter()
                    .zip(row)
                    .all(|(applies, fits)| !applies || *fits)
            };
            let value = fits.iter().position(fits_case).filter(|_| is_common);
            (case, value.map(|position| values[position].clone()))
        };
        cases.into_iter().map(with_value).collect()
    }

    fn in_one_case(&mut self, query: &Observation) -> Vec<Expression> {
        let guards = self.guards.clone();
        let cases = guards.iter().zip(self.under(&guards, query));
        cases
            .filter_map(|(guard, (_, value))| Some(guard.infix(Infix::Implies, &value?)))
            .collect()
    }

    fn in_two_cases(&mut self, query: &Observation) -> Vec<Expression> {
        let conditions = self
            .candidates
            .cases(&self.body.terms)
            .into_iter()
            .take(self.depth.clauses_in_cases());
        let conditions = Vec::from_iter(
            conditions.flat_map(|condition| [condition.clone(), condition.negated()]),
        );
        let cases = self.under(&conditions, query);
        let both = |(pair, cases): (&[Expression], &[Case])| {
            let [(when, Some(first)), (unless, Some(second))] = cases else {
                return None;
            };
            let is_always_defined = when.iter().zip(unless).all(|(yes, no)| yes != no);
            (is_always_defined && first != second).then(|| {
                pair[0]
                    .infix(Infix::Implies, first)
                    .infix(Infix::And, &pair[1].infix(Infix::Implies, second))
            })
        };
        conditions
            .chunks(2)
            .zip(cases.chunks(2))
            .filter_map(both)
            .collect()
    }
}

//! The promises that still hold as they are written, whatever their names have come to mean.
//!
//! An edit of one invariant or query reaches every contract that rests on it, and may defeat the solver in each. If all
//! the old clauses of all features still hold of the new queries, no client breaks. So a clause that is still there
//! needs no proof, provided that each query that it calls is compared on its own.

use rustc_hash::FxHashSet;

use super::Assertion;
use super::provenance::{Footprint, Provenance, Tracer, callees, defining_body, provenance};
use crate::classes::{ClassId, Declaration, FeatureId, Place};
use crate::contracts::{FeatureInClass, alternatives, judged_postconditions};
use crate::typed::{Clause, Expr};

/// What the old version has that this run compares.
#[derive(Default)]
pub(super) struct Reviewed {
    pub features: FxHashSet<FeatureId>,
    pub invariants: FxHashSet<ClassId>,
}

/// A text, and what its names stand for.
#[derive(PartialEq)]
struct Wording {
    text: String,
    arguments: Vec<String>,
    callees: Vec<String>,
    /// These define their functions for callers, and no other comparison reads them.
    ordinary_bodies: Footprint,
}

pub(super) struct AsWritten<'w> {
    pub subjects: [FeatureInClass<'w>; 2],
    pub reviewed: &'w Reviewed,
}

type Written<'w> = (Declaration, &'w Clause);

impl<'w> AsWritten<'w> {
    fn wording(&self, side: usize, declaration: Declaration, text: Place, value: &Expr) -> Wording {
        let subject = self.subjects[side];
        let library = subject.library();
        let name = |id: FeatureId| match library.is_standard(id.class) {
            true => library.feature(id).name.to_string(),
            false => format!(
                "{}.{}",
                library.class(id.class).name,
                library.feature(id).name
            ),
        };
        let arguments = library.syntax(declaration).arguments.iter();
        Wording {
            text: text.normalised(),
            arguments: arguments.map(|it| it.name.name.to_string()).collect(),
            callees: callees(library, subject.id.class, value)
                .map(name)
                .collect(),
            ordinary_bodies: Tracer::new(subject.program).ordinary_bodies(subject.id.class, value),
        }
    }

    fn place(&self, side: usize, (declaration, clause): Written) -> Place<'w> {
        self.subjects[side]
            .library()
            .text(declaration.text)
            .place(clause.expr.span)
    }

    fn clause_wording(&self, side: usize, clause: Written) -> Wording {
        self.wording(side, clause.0, self.place(side, clause), &clause.1.expr)
    }

    fn is_reviewed(&self, query: FeatureId) -> bool {
        let library = self.subjects[0].library();
        let mut declarations = library.feature(query).declarations.iter();
        declarations.all(|it| library.is_standard(it.class))
            || self.reviewed.features.contains(&query)
            || library.is_in_model(query) && self.reviewed.invariants.contains(&query.class)
    }

    fn calls_only_reviewed(&self, value: &Expr) -> bool {
        let old = self.subjects[0];
        callees(old.library(), old.id.class, value).all(|query| self.is_reviewed(query))
    }

    /// A postcondition has one alternative.
    fn alternatives(&self, side: usize, assertion: Assertion) -> Vec<Vec<Written<'w>>> {
        let FeatureInClass { program, id, .. } = self.subjects[side];
        let each = |(declaration, clauses): (Declaration, &'w [Clause])| {
            Vec::from_iter(clauses.iter().map(|clause| (declaration, clause)))
        };
        match assertion {
            Assertion::Precondition => alternatives(program, id).into_iter().map(each).collect(),
            Assertion::Postcondition => {
                vec![judged_postconditions(program, id).flat_map(each).collect()]
            }
        }
    }

    /// Whether the clause of version `side` is among the other's, and rests only on what is reviewed.
    fn is_among(&self, side: usize, clause: Written, others: &[Written]) -> bool {
        let wording = self.clause_wording(side, clause);
        let text = |other: &&Written| self.place(1 - side, **other).normalised() == wording.text;
        others.iter().filter(text).any(|other| {
            let old = if side == 0 { clause } else { *other };
            self.clause_wording(1 - side, *other) == wording
                && self.calls_only_reviewed(&old.1.expr)
        })
    }

    /// Whether each old way to meet the precondition is still one.
    pub fn keeps_precondition(&self) -> bool {
        let [old, new] = [0, 1].map(|side| self.alternatives(side, Assertion::Precondition));
        old.iter().all(|met| {
            new.iter()
                .any(|asked| asked.iter().all(|clause| self.is_among(1, *clause, met)))
        })
    }

    /// Whether this is an old postcondition clause, or a new precondition clause, that the other version has too.
    pub fn is_kept(&self, assertion: Assertion, place: Place) -> bool {
        let side = usize::from(assertion == Assertion::Precondition);
        let [own, other] = [side, 1 - side].map(|side| self.alternatives(side, assertion));
        let ([own], [other]) = (&own[..], &other[..]) else {
            return false;
        };
        let is_there = |clause: &&Written| self.place(side, **clause).contains(place);
        own.iter()
            .find(is_there)
            .is_some_and(|clause| self.is_among(side, *clause, other))
    }

    /// Whether the old text belongs to an invariant or a query that has a comparison of its own.
    pub fn is_delegated(&self, place: Place) -> bool {
        let old = self.subjects[0];
        match provenance(old.program, place) {
            Provenance::Invariant(class, _) => self.reviewed.invariants.contains(&class),
            Provenance::Postcondition(declaration, _) => {
                let name = &old.library().syntax(declaration).name.ident.name;
                let query = old.library().named(declaration.class, name);
                query.is_some_and(|query| self.is_reviewed(query))
            }
            _ => false,
        }
    }

    /// Whether every query that the assertion calls, in either version, has a comparison of its own.
    pub fn delegates_callees(&self, assertion: Assertion) -> bool {
        let [old, new] = [0, 1].map(|side| self.alternatives(side, assertion).concat());
        let bodies = |side: usize, clauses: &[Written]| {
            let each = clauses.iter().map(|it| self.clause_wording(side, *it));
            Footprint::from_iter(each.flat_map(|it| it.ordinary_bodies))
        };
        let is_known = |clause: &Written| self.is_among(1, *clause, &old);
        old.iter()
            .all(|clause| self.calls_only_reviewed(&clause.1.expr))
            && bodies(0, &old) == bodies(1, &new)
            && (assertion == Assertion::Postcondition || new.iter().all(is_known))
    }

    /// Whether a query's value is given by the same body as before, or else by an invariant that is reviewed.
    pub fn keeps_definition(&self) -> bool {
        let [old, new] = self.subjects.map(|it| defining_body(it.program, it.id));
        let wording = |side: usize, text, value| {
            let subject = self.subjects[side];
            self.wording(
                side,
                subject.library().feature(subject.id).version,
                text,
                value,
            )
        };
        self.reviewed
            .invariants
            .contains(&self.subjects[0].id.class)
            && match (old, new) {
                (None, _) => true,
                (Some((text, Some(was))), Some((now, Some(is)))) => {
                    wording(0, text, was) == wording(1, now, is) && self.calls_only_reviewed(was)
                }
                _ => false,
            }
    }
}

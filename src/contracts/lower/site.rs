//! Where the evaluation stands: under which quantifiers and guards, and with what side conditions so far.

use super::value::Time;
use super::{Attempt, Lowering};
use crate::classes::Place;
use crate::logic::{Op, Term};

/// A variable of an enclosing quantifier.
#[derive(Clone, Copy, PartialEq)]
pub struct Binder {
    pub variable: Term,
    pub domain: Term,
}

/// The formula, for all values of the binders that it depends on.
pub fn closed_over(scope: &[Binder], formula: Term) -> Term {
    scope.iter().rfold(formula, |formula, binder| {
        match formula.depends_on(binder.variable) {
            true => binder.domain.for_all_of(binder.variable, formula),
            false => formula,
        }
    })
}

/// The binders that `terms` depend on, directly or through their domains.
pub fn scope_of(scope: &[Binder], terms: &[Term]) -> Vec<Binder> {
    let mut needed: Vec<Binder> = Vec::new();
    for binder in scope.iter().rev() {
        let mut users = terms.iter().chain(needed.iter().map(|inner| &inner.domain));
        if users.any(|term| term.depends_on(binder.variable)) {
            needed.insert(0, *binder);
        }
    }
    needed
}

#[derive(Clone, Copy)]
pub struct SideConditions {
    /// The expression has a value.
    pub defined: Term,
    /// The terms are exact: no call is cut short by the limit on unfolding, say. A witness must meet this.
    pub covered: Term,
}

impl Default for SideConditions {
    fn default() -> SideConditions {
        SideConditions {
            defined: Term::bool(true),
            covered: Term::bool(true),
        }
    }
}

fn disjuncts(formula: Term) -> Vec<Term> {
    if formula.op() == Op::Or {
        formula.arguments().to_vec()
    } else {
        vec![formula]
    }
}

impl SideConditions {
    pub fn map(self, mut map: impl FnMut(Term) -> Term) -> SideConditions {
        SideConditions {
            defined: map(self.defined),
            covered: map(self.covered),
        }
    }

    /// That the formula has a value, and the value is true. Guards that it settles itself are left out.
    pub fn asserting(self, formula: Term) -> Term {
        let asserted = formula.conjuncts();
        let is_refuted = |case: &Term| {
            (!*case)
                .conjuncts()
                .iter()
                .all(|part| asserted.contains(part))
                && !case.is_false()
        };
        let simplified = self
            .defined
            .conjuncts()
            .into_iter()
            .filter_map(|condition| {
                let cases = disjuncts(condition);
                let is_implied = asserted
                    .iter()
                    .any(|part| disjuncts(*part).iter().all(|case| cases.contains(case)));
                (!is_implied).then(|| Term::any(cases.into_iter().filter(|case| !is_refuted(case))))
            });
        Term::all(simplified) & formula
    }
}

pub struct Site<'l> {
    pub scope: Vec<Binder>,
    /// The condition under which the expression in hand is evaluated at all.
    pub path: Term,
    pub time: Time,
    /// The innermost expression in hand that is not in a standard class.
    pub place: Option<Place<'l>>,
    pub conditions: SideConditions,
    /// The partial operations met in a clause, each with the condition under which it has a value.
    pub partial_operations: Vec<(Place<'l>, Term)>,
    /// How many expressions have been lowered.
    pub steps: usize,
    /// Conditions about ownership are taken for unknown constants.
    pub hides_ownership: bool,
}

impl Default for Site<'_> {
    fn default() -> Self {
        Site {
            scope: Vec::new(),
            path: Term::bool(true),
            time: Time::Before,
            place: None,
            conditions: SideConditions::default(),
            partial_operations: Vec::new(),
            steps: 0,
            hides_ownership: false,
        }
    }
}

impl Site<'_> {
    /// The condition under which the expression in hand is evaluated. An iteration over nothing evaluates nothing.
    pub fn reached(&self) -> Term {
        self.path
            & Term::all(
                self.scope
                    .iter()
                    .map(|binder| binder.domain.has(binder.variable)),
            )
    }

    /// Records that the expression has a value only where `condition` holds.
    pub fn require(&mut self, condition: Term) {
        let is_given = |part: &Term| {
            self.scope.iter().any(|binder| {
                binder
                    .domain
                    .has(binder.variable)
                    .conjuncts()
                    .contains(part)
            })
        };
        let condition = Term::all(
            condition
                .conjuncts()
                .into_iter()
                .filter(|part| !is_given(part)),
        );
        self.conditions.defined = self.conditions.defined & condition;
    }

    /// Records that the terms are exact only where `condition` holds.
    pub fn cover(&mut self, condition: Term) {
        self.conditions.covered = self.conditions.covered & condition;
    }

    pub fn add(&mut self, conditions: SideConditions) {
        self.conditions.defined = self.conditions.defined & conditions.defined;
        self.cover(conditions.covered);
    }

    pub fn close(&self, formula: Term) -> Term {
        closed_over(&self.scope, formula)
    }
}

/// Runs `work`, and returns its side conditions with its value instead of adding them.
pub fn evaluate<'l, T>(
    cx: &mut Lowering<'l>,
    work: impl FnOnce(&mut Lowering<'l>) -> Attempt<'l, T>,
) -> Attempt<'l, (T, SideConditions)> {
    let outer = std::mem::take(&mut cx.site.conditions);
    let result = work(cx);
    let conditions = std::mem::replace(&mut cx.site.conditions, outer);
    Ok((result?, conditions))
}

/// Runs `work` for an expression that is evaluated only where `guard` holds.
pub fn guarded<'l, T>(
    cx: &mut Lowering<'l>,
    guard: Term,
    work: impl FnOnce(&mut Lowering<'l>) -> Attempt<'l, T>,
) -> Attempt<'l, T> {
    let (first_inner, outer_path) = (cx.site.partial_operations.len(), cx.site.path);
    cx.site.path = outer_path & guard;
    let attempt = evaluate(cx, work);
    cx.site.path = outer_path;
    let (result, conditions) = attempt?;
    for (_, condition) in &mut cx.site.partial_operations[first_inner..] {
        *condition = guard.implies(*condition);
    }
    cx.site
        .add(conditions.map(|condition| guard.implies(condition)));
    Ok(result)
}

/// Runs `work` under the given quantifiers and no guard, as for something that holds of an object wherever it was met.
pub fn within<'l, T>(
    cx: &mut Lowering<'l>,
    scope: &[Binder],
    time: Time,
    work: impl FnOnce(&mut Lowering<'l>) -> T,
) -> T {
    let inner = Site {
        scope: scope.to_vec(),
        time,
        steps: cx.site.steps,
        ..Site::default()
    };
    let outer = std::mem::replace(&mut cx.site, inner);
    let result = work(cx);
    let inner = std::mem::replace(&mut cx.site, outer);
    cx.site.steps = inner.steps;
    cx.knowledge
        .cover(closed_over(scope, inner.conditions.covered));
    result
}

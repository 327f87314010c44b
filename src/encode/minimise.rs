//! Makes a model easier to read, by asking again with more and more soft constraints asserted.

use z3::Model;

use super::context::{Context, Outcome};
use super::limits::{is_nonlinear, search_limits};
use super::search::QUICK_SEARCH_LIMIT;
use super::translate::Translation;
use crate::logic::{Term, Value};

/// With more, each further call takes long, though Z3 counts little work.
const MAX_NONLINEAR_FORMULAS: usize = 20;

/// Formulas that a model should satisfy if it can, and how many solver calls that is worth.
pub(super) struct SoftConstraints {
    pub formulas: Vec<Term>,
    pub calls: usize,
}

/// Adds to `granted` what it can of each group: all of it, or else of each half.
pub(super) fn minimise(
    context: &Context,
    translation: &mut Translation,
    granted: &mut Vec<Term>,
    mut model: Model,
    groups: &[SoftConstraints],
) -> Model {
    let has_products = is_nonlinear(granted) && granted.len() > MAX_NONLINEAR_FORMULAS;
    let limits = search_limits(QUICK_SEARCH_LIMIT, granted);
    let mut attempt = |soft_constraints: &[Term], calls: &mut usize| {
        let is_granted = translation.value(&model, Term::all(soft_constraints.iter().copied()))
            == Some(Value::Bool(true));
        if !is_granted {
            *calls = calls.checked_sub(1)?;
            match context.check(translation, &[granted, soft_constraints].concat(), &limits) {
                Outcome::Sat(better) => model = better,
                Outcome::Unsat => return Some(false),
                _ => {
                    *calls = 0;
                    return None;
                }
            }
        }
        granted.extend(soft_constraints);
        Some(true)
    };
    let everything: Vec<Term> = groups
        .iter()
        .take(3)
        .flat_map(|group| group.formulas.clone())
        .collect();
    let before = context.work_done();
    attempt(&everything, &mut 1);
    let is_costly =
        has_products || context.work_done() - before > u64::from(QUICK_SEARCH_LIMIT) / 3;
    for group in groups.iter().take(if is_costly { 1 } else { groups.len() }) {
        let (mut pending, mut calls) = (
            vec![group.formulas.as_slice()],
            if is_costly { 1 } else { group.calls },
        );
        while let Some(soft_constraints) = pending.pop() {
            if attempt(soft_constraints, &mut calls) != Some(true) && soft_constraints.len() > 1 {
                let (first, second) = soft_constraints.split_at(soft_constraints.len() / 2);
                pending.extend([second, first]);
            }
        }
    }
    model
}

//! Shapes quantifiers so that the solver can find their instances.

use crate::logic::{Op, Sort, Term};

/// The scalar `formula`, for all values of `variables`.
pub(super) fn quantified(variables: &[Term], mut formula: Term) -> Term {
    let mut remaining = Vec::new();
    for &variable in variables {
        match only_relevant_value(variable, formula) {
            Some(value) => formula = formula.substitute(&[variable], &[value]),
            None => remaining.push(variable),
        }
    }
    remaining
        .iter()
        .fold(formula, |formula, variable| shifted(*variable, formula))
        .generalised(&remaining)
}

/// In `x = e implies p`, only `e` matters.
fn only_relevant_value(variable: Term, formula: Term) -> Option<Term> {
    let options = if formula.op() == Op::Or {
        formula.arguments().to_vec()
    } else {
        vec![formula]
    };
    let premises = options.into_iter().flat_map(|option| (!option).conjuncts());
    premises
        .filter_map(|premise| premise.other_side(variable))
        .find(|e| !e.depends_on(variable))
}

/// Turns `f(i + c)` into `f(i)` for the latest symbol `f`, since the solver cannot match sums.
fn shifted(variable: Term, formula: Term) -> Term {
    if variable.sort() != Sort::Int {
        return formula;
    }
    let indices = Term::subterms([formula]).filter_map(|term| {
        let index = term.arguments().into_iter().find(|argument| {
            let factor = if argument.sort() == Sort::Int {
                argument.coefficient_of(variable)
            } else {
                0
            };
            let offset = *argument - variable * Term::int(factor);
            factor.abs() == 1 && !offset.depends_on(variable) && !offset.refers_to_binder()
        });
        Some((term.symbol()?.stage(), index?))
    });
    match indices.max_by_key(|(stage, index)| (*stage, *index == variable)) {
        Some((_, index)) if index != variable => {
            let factor = Term::int(index.coefficient_of(variable));
            let offset = index - variable * factor;
            formula.substitute(&[variable], &[(variable - offset) * factor])
        }
        _ => formula,
    }
}

/// Whether Z3 accepts the term inside a pattern.
pub(super) fn can_be_matched(term: Term) -> bool {
    use Op::{Add, Apply, Bool, Int, Mul, Reference, Variable};
    matches!(
        term.op(),
        Add | Mul | Apply(_) | Bool(_) | Int(_) | Reference(_) | Variable(_)
    ) && term.arguments().into_iter().all(can_be_matched)
}

/// The applications in `body` that take all of `variables` directly.
pub(super) fn patterns(variables: &[Term], body: Term) -> Vec<Term> {
    let is_pattern = |term: &Term| {
        let arguments = term.arguments();
        let is_plain = |argument: &Term| {
            variables.contains(argument)
                || (can_be_matched(*argument) && !variables.iter().any(|v| argument.depends_on(*v)))
        };
        term.symbol().is_some()
            && variables
                .iter()
                .all(|variable| arguments.contains(variable))
            && !term.refers_to_binder()
            && arguments.iter().all(is_plain)
    };
    Term::subterms([body]).filter(is_pattern).collect()
}

/// How often the quantifiers apply a symbol to a variable plus something.
pub(super) fn shifted_applications(formulas: &[Term]) -> usize {
    let is_variable = |term: &Term| matches!(term.op(), Op::Bound(_));
    let is_shift = |term: &Term| term.op() == Op::Add && term.arguments().iter().any(is_variable);
    let is_shifted = |term: &Term| term.symbol().is_some() && term.arguments().iter().any(is_shift);
    Term::subterms(formulas.iter().copied())
        .filter(|term| matches!(term.op(), Op::Bind(_)) && term.is_ground())
        .map(|quantifier| Term::subterms([quantifier]).filter(is_shifted).count())
        .sum()
}

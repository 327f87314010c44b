//! Holds one term's evaluated value against the laws and the encodings.

use std::rc::Rc;

use proptest::prelude::*;

use super::operands::SCOPE;
use crate::encode::bounded::Bounded;
use crate::encode::context::{Context, Outcome};
use crate::encode::limits::search_limits;
use crate::encode::translate::Translation;
use crate::encode::{Attempt, Effort, Solver};
use crate::logic::{
    CannotEvaluate, Interpretation, Reduction, Sort, Symbol, Term, Valuation, Value,
};

const SEARCH_LIMIT: u32 = 50_000_000;

struct Assignment(Vec<(Symbol, Value)>);

impl Interpretation for Assignment {
    fn propose(
        &self,
        symbol: Symbol,
        _: &[Value],
        _: &mut Valuation,
    ) -> Result<Value, CannotEvaluate> {
        let found = self.0.iter().find(|(known, _)| *known == symbol);
        found.map(|(_, value)| value.clone()).ok_or(CannotEvaluate)
    }
}

fn is_satisfiable_in_scope(formulas: &[Term]) -> Result<bool, TestCaseError> {
    let encoded = Bounded::new(SCOPE, Effort::Full).encode(formulas);
    let encoded = encoded.map_err(|refusal| TestCaseError::fail(format!("{refusal:?}")))?;
    let check = |context: &Context| match context.check(
        &mut Translation::default(),
        &encoded,
        &search_limits(SEARCH_LIMIT, &encoded),
    ) {
        Outcome::Sat(_) => Ok(true),
        Outcome::Unsat => Ok(false),
        Outcome::IllSorted => Err(TestCaseError::fail(format!("ill-typed: {formulas:?}"))),
        Outcome::Unknown | Outcome::TimedOut => Err(TestCaseError::reject("undecided")),
    };
    Context::scoped(check).0
}

/// The terms through which a collection's size and contents are read, which bring in the lemmas.
fn measures(term: Term) -> Vec<Term> {
    let one = Term::int(1);
    match term.sort() {
        Sort::Seq(_) | Sort::Map(..) => {
            vec![term.size(), term.range().size(), term.to_bag().at(one)]
        }
        Sort::Bag(_) => vec![term.size(), term.domain().size(), term.at(one)],
        Sort::Set(_) => vec![term.size()],
        _ => Vec::new(),
    }
}

pub fn check(solver: &Solver, term: Term, values: &[(Symbol, Value)]) -> Result<(), TestCaseError> {
    let mut valuation = Valuation::new(Rc::new(Assignment(values.to_vec())), 0);
    let unknowns: Vec<Term> = values.iter().map(|(s, _)| Term::apply(*s, &[])).collect();
    let mut facts = |terms: &[Term]| -> Vec<Term> {
        let fact = |term: &Term| {
            term.equals(Term::constant(
                &valuation.value(*term).unwrap(),
                term.sort(),
            ))
        };
        terms.iter().map(fact).collect()
    };
    let given = facts(&unknowns);
    let claims = facts(&[vec![term], measures(term)].concat());
    let sizes = unknowns
        .iter()
        .filter_map(|unknown| measures(*unknown).first().copied());
    let sizes = facts(&sizes.collect::<Vec<_>>());
    let truth = [&given[..], &claims].concat();
    let case = format!("{claims:?} where {values:?}");

    prop_assert!(
        is_satisfiable_in_scope(&truth)?,
        "the bounded encoding denies {case}"
    );
    let lie = [&given[..], &[!Term::all(claims.iter().copied())]].concat();
    prop_assert!(
        !is_satisfiable_in_scope(&lie)?,
        "the bounded encoding doubts {case}"
    );

    let truth = [truth, sizes].concat();
    for effort in [Effort::Quick, Effort::Full] {
        let attempt = solver.refute(&truth, effort);
        prop_assert!(
            matches!(attempt, Attempt::Failed | Attempt::OutOfEffort),
            "a {effort:?} proof against the truth ends {attempt:?}: {case}"
        );
    }

    let rewritten = Reduction::default().rewrite(term);
    let is_kept = valuation.value(rewritten) == valuation.value(term);
    prop_assert!(is_kept, "the laws give {rewritten:?} in {case}");
    for hypotheses in [claims, truth] {
        let reduction = Reduction::of(hypotheses);
        let is_denied = reduction.is_contradictory()
            || solver.refute(reduction.remaining(), Effort::Quick) == Attempt::Refuted;
        prop_assert!(!is_denied, "substitution denies {case}");
    }
    Ok(())
}

//! The limits under which Z3 gives the same answer on every run, and the wall-clock backstop.

use z3::Params;

use crate::logic::{Op, Term, TermMap};

/// Z3 can overrun its work limit.
const BACKSTOP_MILLISECONDS: u32 = 20_000;
/// Where unknowns are multiplied, it may count no work for minutes. Its answers come within half a second, or not at all.
const NONLINEAR_BACKSTOP_MILLISECONDS: u32 = 3_000;
/// Z3's older arithmetic keeps to the limit. It is the quicker one on small linear problems, and the weaker one on others.
const OLDER_ARITHMETIC: u32 = 2;

pub(super) struct Limits {
    pub params: Params,
    pub milliseconds: u32,
}

/// The most unknowns that are multiplied together.
fn degree(formulas: &[Term]) -> u32 {
    let mut terms = Vec::from_iter(Term::subterms(formulas.iter().copied()));
    terms.sort_unstable();
    let mut degrees: TermMap<u32> = TermMap::default();
    for term in terms {
        let mut inner = term.arguments().into_iter().map(|it| degrees[&it]);
        let own = match term.op() {
            Op::Mul => inner.fold(0, u32::saturating_add),
            Op::Div => inner
                .next()
                .unwrap_or(0)
                .max(inner.next().unwrap_or(0).saturating_add(1)),
            Op::Apply(_) | Op::Bound(_) | Op::Variable(_) => inner.fold(1, u32::max),
            _ => inner.max().unwrap_or(0),
        };
        degrees.insert(term, own);
    }
    degrees.into_values().max().unwrap_or(0)
}

pub(super) fn limits(work: u32, encoded: &[Term]) -> Limits {
    let (mut params, degree) = (
        Params::new(),
        if is_nonlinear(encoded) {
            degree(encoded)
        } else {
            1
        },
    );
    params.set_u32("rlimit", work);
    let milliseconds = if degree > 1 {
        NONLINEAR_BACKSTOP_MILLISECONDS
    } else {
        BACKSTOP_MILLISECONDS
    };
    params.set_u32("timeout", milliseconds);
    params.set_bool("ctrl_c", false);
    params.set_bool("auto_config", false);
    if degree > 2 {
        params.set_u32("arith.solver", OLDER_ARITHMETIC);
    }
    Limits {
        params,
        milliseconds,
    }
}

pub fn is_nonlinear(formulas: &[Term]) -> bool {
    Term::subterms(formulas.iter().copied()).any(|term| match term.op() {
        Op::Mul => term.argument(0).as_int().is_none(),
        op => op == Op::Div,
    })
}

pub(super) fn search_limits(work: u32, encoded: &[Term]) -> Limits {
    let mut limits = limits(work, encoded);
    if !is_nonlinear(encoded) {
        limits.params.set_u32("arith.solver", OLDER_ARITHMETIC);
        limits.params.set_bool("arith.propagate_eqs", false);
    }
    limits
}

//! Premise selection. The hypotheses that stood in the way of a guess are the ones that a proof needs.
//!
//! Most others are invariants of objects that the question is not about. Leaving one out is always sound.

use crate::encode::Solver;
use crate::logic::{Obstacles, Op, Reduction, Sort, Term, TermSet};

/// In distinct terms. A search of more is left to the questions that give a verdict.
const MAX_TERMS_OF_QUICK_SEARCH: usize = 150;
/// The share of a problem below which the relevant part is searched first.
const SMALLER_PART: f64 = 0.6;

#[derive(Default)]
pub struct Relevance {
    pub obstacles: Obstacles,
    /// Hypotheses that have no small model together.
    core: TermSet,
}

fn needs_quantifier(term: Term) -> bool {
    match term.op() {
        Op::Eq => {
            !term.argument(0).sort().is_scalar()
                && term.arguments().iter().all(|side| side.op() != Op::Empty)
        }
        Op::Size => !matches!(term.argument(0).sort(), Sort::Seq(_)),
        Op::Apply(_) => term.is_function_of_collection(),
        op => matches!(
            op,
            Op::Bind(_) | Op::Subset | Op::Range | Op::ToBag | Op::Minimum | Op::Maximum | Op::Nth
        ),
    }
}

fn applications(formulas: Vec<Term>) -> impl Iterator<Item = Term> {
    Term::subterms(formulas).filter(|term| term.is_ground_application())
}

impl Relevance {
    fn chosen(&self, problem: &Reduction, is_wanted: impl Fn(Term) -> bool) -> Vec<Term> {
        let mut hypotheses = problem.remaining().to_vec();
        hypotheses.retain(|&it| {
            problem.is_in_focus(it) || self.obstacles.formulas.contains(&it) || is_wanted(it)
        });
        hypotheses
    }

    pub fn of(&self, problem: &Reduction) -> Vec<Term> {
        self.chosen(problem, |_| false)
    }

    /// Those, and the ones that speak of nothing else. A guess that ran out of steps may not have come to them.
    pub fn closed(&self, problem: &Reduction) -> Vec<Term> {
        let vocabulary = TermSet::from_iter(applications(self.of(problem)));
        self.chosen(problem, |formula| {
            applications(vec![formula]).all(|it| vocabulary.contains(&it))
        })
    }

    /// Those that a search has shown to conflict, or else the relevant ones.
    pub fn core(&self, problem: &Reduction) -> Vec<Term> {
        let mut core = problem.remaining().to_vec();
        core.retain(|formula| self.core.contains(formula));
        if core.is_empty() {
            self.of(problem)
        } else {
            core
        }
    }

    /// Whether it has found hypotheses that no model of that size meets.
    pub fn find_core(&mut self, solver: &Solver, problem: &Reduction, size: usize) -> bool {
        let (part, all) = (self.with_light(problem), problem.remaining());
        let is_smaller = (term_count(&part) as f64) < SMALLER_PART * term_count(all) as f64;
        self.find_core_among(solver, if is_smaller { &part } else { all }, size)
    }

    pub fn find_core_among(&mut self, solver: &Solver, hypotheses: &[Term], size: usize) -> bool {
        let core = solver.unsat_core(hypotheses, size);
        core.map(|core| self.core.extend(core)).is_some()
    }

    /// Asks again among the core's own hypotheses, the last first, which often spares some.
    pub fn shrink_core(&mut self, solver: &Solver, problem: &Reduction, size: usize) {
        let core = Vec::from_iter(
            problem
                .remaining()
                .iter()
                .rev()
                .copied()
                .filter(|it| self.core.contains(it)),
        );
        if let Some(smaller) = (!core.is_empty())
            .then(|| solver.unsat_core(&core, size))
            .flatten()
        {
            self.core = TermSet::from_iter(smaller);
        }
    }

    /// Whether the solver might find, at little cost, a small model that the guesses have missed.
    pub fn is_worth_searching(&self, problem: &Reduction) -> bool {
        let relevant = self.of(problem);
        let needs_other_numbers = |term: Term| match term.op() {
            Op::Int(number) => number.abs() > 1,
            op => {
                matches!(op, Op::Div | Op::ToReal)
                    || op == Op::Mul && term.argument(0).as_int().is_none()
                    || term.sort() == Sort::Real
            }
        };
        let is_all_tried = self.obstacles.is_exhaustive
            && !Term::subterms(relevant.iter().copied()).any(needs_other_numbers);

        term_count(&relevant) <= MAX_TERMS_OF_QUICK_SEARCH
            && !(has_collections(&relevant)
                && (is_all_tried
                    || term_count(problem.remaining()) > 2 * MAX_TERMS_OF_QUICK_SEARCH))
    }

    /// The closed ones, and all that need no quantifier.
    fn with_light(&self, problem: &Reduction) -> Vec<Term> {
        let closed = TermSet::from_iter(self.closed(problem));
        self.chosen(problem, |formula| {
            closed.contains(&formula) || !Term::subterms([formula]).any(needs_quantifier)
        })
    }
}

pub fn has_collections(formulas: &[Term]) -> bool {
    Term::subterms(formulas.iter().copied()).any(|term| !term.sort().is_scalar())
}

/// How many distinct terms the formulas have.
pub fn term_count(formulas: &[Term]) -> usize {
    Term::subterms(formulas.iter().copied()).count()
}

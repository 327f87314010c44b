//! Guesses at an outcome for every allowed call, so that feasibility becomes a claim about pre-states alone.

use crate::contracts::Contract;
use crate::logic::{Op, Reduction, Sort, Stages, Term, TermMap, TermSet};
use crate::queries::prover::call::{Call, is_before};

/// More inequalities than this are not worth trying as equations.
const MAX_TIGHTENED: usize = 8;

/// What an outcome must satisfy beyond its definitions.
pub(super) struct Obligations {
    /// Those that the pre-state alone decides.
    pub certain: Term,
    /// The others, for the guess that whatever is left open stays as it was.
    pub guessed: Term,
    pub open: Vec<Term>,
    pub axioms: Vec<Term>,
}

impl Obligations {
    pub fn of(call: &Call, allowed: &Reduction, performed: &Reduction) -> Obligations {
        let known: TermSet = allowed.remaining().iter().copied().collect();
        let remaining = performed
            .remaining()
            .iter()
            .copied()
            .filter(|formula| !known.contains(formula));
        let (certain, mut open): (Vec<Term>, Vec<Term>) = remaining.partition(is_before);
        let all = open.clone();
        open.retain(|formula| !is_met_by_a_fresh_object(*formula, &all));
        let mut definitions = performed.definitions_only();
        Obligations {
            certain: Term::all(certain),
            guessed: Term::all(open.iter().map(|formula| formula.before_the_call())),
            open,
            axioms: call
                .later_axioms()
                .map(|axiom| definitions.rewrite(axiom).before_the_call())
                .collect(),
        }
    }

    pub fn violated(&self, allowed: &Reduction, obligation: Term) -> Reduction {
        allowed.and_focused(&[&self.axioms[..], &[!obligation]].concat())
    }

    /// Whether all that is left open is numbers and booleans.
    pub fn is_arithmetic(&self) -> bool {
        let mut unknowns = Term::subterms(self.open.iter().copied())
            .filter(|term| term.symbol().is_some() && !is_before(term));
        !self.open.is_empty()
            && unknowns.all(|unknown| matches!(unknown.sort(), Sort::Int | Sort::Real | Sort::Bool))
    }

    /// Other guesses: that a number which is only bounded takes the value of a bound, and that what is
    /// asked under a condition holds anyway.
    pub fn at_bounds(&self, call: &Call, performed: &Reduction) -> Vec<Obligations> {
        let tight = |formula: Term| match (formula.op(), (!formula).op()) {
            (Op::Le, _) => Some(formula.argument(0).equals(formula.argument(1))),
            (_, Op::Le) if formula.argument(0).argument(0).sort() == Sort::Int => {
                Some((!formula).argument(0).equals((!formula).argument(1) + 1))
            }
            (Op::Eq | Op::Apply(_), _) | (_, Op::Apply(_)) => Some(formula),
            _ => None,
        };
        let cases = self.open.iter().flat_map(|formula| {
            if formula.op() == Op::Or {
                formula.arguments().to_vec()
            } else {
                vec![*formula]
            }
        });
        let equations: Vec<Term> = cases
            .filter(|case| !is_before(case))
            .filter_map(tight)
            .collect();
        if !self.is_arithmetic() || equations.is_empty() || equations.len() > MAX_TIGHTENED {
            return Vec::new();
        }
        let starting_at = |first: usize| {
            let rotated = equations[first..].iter().chain(&equations[..first]);
            let tightened =
                rotated.fold(performed.clone(), |mut so_far, equation| {
                    match is_before(&so_far.rewrite(*equation)) {
                        true => so_far,
                        false => so_far.and_defining(Stages::AFTER, [*equation]),
                    }
                });
            Obligations::of(call, &call.allowed, &tightened)
        };
        (0..equations.len().min(3)).map(starting_at).collect()
    }
}

/// The reference of the outcome, if the formula only asks it to differ from one of the pre-state.
fn differing(formula: Term) -> Option<Term> {
    let equation = Some(!formula).filter(|equation| equation.op() == Op::Eq)?;
    let (earlier, later): (Vec<Term>, Vec<Term>) =
        equation.arguments().into_iter().partition(is_before);
    later
        .first()
        .copied()
        .filter(|new| earlier.len() == 1 && new.sort() == Sort::Object)
}

/// Whether the formula only asks a new reference, of which nothing else is asked, to differ from another.
fn is_met_by_a_fresh_object(formula: Term, all: &[Term]) -> bool {
    let symbol_of = |formula| differing(formula)?.symbol();
    symbol_of(formula).is_some_and(|symbol| {
        all.iter().all(|other| {
            symbol_of(*other) == Some(symbol) || !Term::symbols([*other]).contains(&symbol)
        })
    })
}

/// The effect, where each string of the outcome whose identity does not matter is a new one. Its content is then
/// an unknown of the outcome, which an equation can define.
pub(super) fn with_new_strings(call: &Call) -> Option<Reduction> {
    let remaining = call.performed.remaining();
    let is_content = |term: &Term| {
        term.arguments().len() == 1
            && term.argument(0).sort().is_reference()
            && *term == Contract::content_of(term.argument(0))
    };
    let strings = Term::subterms(remaining.iter().copied())
        .filter(is_content)
        .map(|content| content.argument(0));
    let strings = strings.filter(|string| {
        string.is_ground()
            && string
                .symbol()
                .is_some_and(|symbol| Stages::AFTER.meets(symbol.stage()))
    });
    let (mut formulas, mut has_one) = (remaining.to_vec(), false);
    for string in strings.collect::<Vec<_>>() {
        let content = Term::apply(
            string.symbol()?.part("content", Sort::Int.seq()),
            &string.arguments(),
        );
        let anew = |formula: &Term| {
            let mut replacements: TermMap<Term> = [
                (Contract::content_of(string), content),
                (string.equals(Term::void()), Term::bool(false)),
            ]
            .into_iter()
            .collect();
            if differing(*formula) == Some(string) {
                Term::bool(true)
            } else {
                formula.replaced(&mut replacements)
            }
        };
        let replaced: Vec<Term> = formulas.iter().map(anew).collect();
        if !Term::symbols(replaced.iter().copied()).contains(&string.symbol()?) {
            (formulas, has_one) = (replaced, true);
        }
    }
    has_one.then(|| call.allowed.and_defining(Stages::AFTER, formulas))
}

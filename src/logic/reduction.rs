//! Substitutes definitions into a set of hypotheses, which settles most questions without a solver.
//!
//! A hypothesis `f(c) = e` turns `f` into "`e` at `c`, and an unknown remainder elsewhere". Every
//! model of the hypotheses is a model of what is left, and the other way round.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::equations::{Case, equations, join_pointwise_definitions};
use super::{Extent, Op, Stages, Symbol, Term, TermMap, TermSet, World};

pub(super) type Definitions = FxHashMap<Symbol, Rc<[Case]>>;

const MAX_ROUNDS: usize = 24;

#[derive(Clone, Default)]
pub struct Reduction {
    assumed: Vec<Term>,
    residue: Vec<Term>,
    definitions: Definitions,
    /// Formulas that the residue asserts or denies outright.
    known: TermMap<bool>,
    rewritten: TermMap<Term>,
}

fn split_into(formula: Term, parts: &mut Vec<Term>) {
    match formula.op() {
        Op::Bool(true) => {}
        Op::And => formula.arguments().into_iter().for_each(|part| split_into(part, parts)),
        Op::Not if formula.argument(0).op() == Op::Or => {
            formula.argument(0).arguments().into_iter().for_each(|part| split_into(!part, parts));
        }
        Op::Or => {
            let options = formula.arguments();
            let mut conjunctions = options.iter().filter(|option| option.op() == Op::And);
            let (Some(conjunction), None) = (conjunctions.next(), conjunctions.next()) else {
                return parts.push(formula);
            };
            let rest = Term::any(options.iter().copied().filter(|other| other != conjunction));
            conjunction.arguments().into_iter().for_each(|part| split_into(rest | part, parts));
        }
        _ => parts.push(formula),
    }
}

fn atom_and_truth(formula: Term) -> (Term, bool) {
    match formula.op() {
        Op::Not => (formula.argument(0), false),
        _ => (formula, true),
    }
}

impl Reduction {
    pub fn of(hypotheses: impl IntoIterator<Item = Term>) -> Reduction {
        Reduction::default().and(hypotheses)
    }

    pub fn and(&self, hypotheses: impl IntoIterator<Item = Term>) -> Reduction {
        self.and_defining(Stages::ALL, hypotheses)
    }

    /// Adds hypotheses, and eliminates only symbols of the given stages.
    pub fn and_defining(
        &self,
        stages: Stages,
        hypotheses: impl IntoIterator<Item = Term>,
    ) -> Reduction {
        let mut next = self.clone();
        let settled = next.residue.len();
        for hypothesis in hypotheses {
            next.assumed.push(hypothesis);
            let rewritten = next.rewrite(hypothesis);
            split_into(rewritten, &mut next.residue);
        }
        if next.residue.len() > settled {
            for _ in 0..MAX_ROUNDS {
                if !next.improve(stages) {
                    break;
                }
            }
        }
        next
    }

    /// The hypotheses as they were given.
    pub fn assumed(&self) -> &[Term] {
        &self.assumed
    }

    /// What the hypotheses say beyond the definitions.
    pub fn residue(&self) -> &[Term] {
        &self.residue
    }

    pub fn is_contradictory(&self) -> bool {
        self.residue.iter().any(|formula| formula.is_false())
    }

    pub fn defines(&self, symbol: Symbol) -> bool {
        self.definitions.contains_key(&symbol)
    }

    /// Extends a model of the residue to the symbols that were eliminated.
    pub fn complete(&self, world: World) -> World {
        world.with_definitions(self.definitions.clone())
    }

    /// A term of equal value wherever the hypotheses hold, free of defined symbols.
    pub fn rewrite(&mut self, term: Term) -> Term {
        if term.stages() == Stages::default() {
            return term;
        }
        if let Some(known) = self.rewritten.get(&term) {
            return *known;
        }
        let result = self.rewrite_inside(term);
        let result = self.known.get(&result).map_or(result, |truth| Term::bool(*truth));
        self.rewritten.insert(term, result);
        result
    }

    /// The same definitions, without the knowledge of what else the hypotheses assert.
    pub fn definitions_only(&self) -> Reduction {
        Reduction { definitions: self.definitions.clone(), ..Reduction::default() }
    }

    fn rewrite_inside(&mut self, term: Term) -> Term {
        let Some((symbol, cases)) =
            term.symbol().and_then(|symbol| Some((symbol, self.definitions.get(&symbol)?.clone())))
        else {
            return term.map_arguments(|argument| self.rewrite(argument));
        };
        let arguments = term.arguments();
        let mut branches = Vec::new();
        for case in cases.iter().filter(|case| case.arguments.len() == arguments.len()) {
            let pairs = arguments.iter().zip(&case.arguments);
            let same = pairs.map(|(a, b)| match a.sort().fits(b.sort()) {
                true => a.equals(*b),
                false => Term::bool(false),
            });
            let condition = self.rewrite(case.guard & Term::all(same));
            if condition.is_false() {
                continue;
            }
            branches.push((condition, self.rewrite(case.value)));
            if condition.is_true() {
                break;
            }
        }
        let otherwise = match Term::any(branches.iter().map(|branch| branch.0)).is_true() {
            true => branches.pop().map_or(term, |branch| branch.1),
            false => self.rewrite(Term::apply(symbol.remainder(), &arguments)),
        };
        branches.into_iter().rfold(otherwise, |rest, (when, value)| when.select(value, rest))
    }

    /// One round. Says whether anything changed.
    fn improve(&mut self, stages: Stages) -> bool {
        if self.is_contradictory() {
            self.residue = vec![Term::bool(false)];
            return false;
        }
        // Plain facts go first, as they remove guards from the definitions.
        if !self.learn_facts() {
            join_pointwise_definitions(&mut self.residue);
            let mut parts = Vec::new();
            self.residue.iter().for_each(|formula| split_into(*formula, &mut parts));
            self.residue = parts;
            if !self.learn_definitions(stages) {
                return false;
            }
        }
        self.rewritten.clear();
        let mut parts = Vec::new();
        for formula in std::mem::take(&mut self.residue) {
            let (atom, truth) = atom_and_truth(formula);
            let atom = match self.known.get(&atom) {
                Some(known) if *known != truth => Term::bool(*known),
                Some(_) => self.rewrite_inside(atom),
                None => self.rewrite(atom),
            };
            split_into(if truth { atom } else { !atom }, &mut parts);
        }
        let mut seen = TermSet::default();
        parts.retain(|part| seen.insert(*part));
        self.residue = parts;
        true
    }

    fn learn_facts(&mut self) -> bool {
        let mut is_useful = false;
        for formula in &self.residue {
            let (atom, truth) = atom_and_truth(*formula);
            // Equations are left for `learn_definitions`, which must not see them as mere truths.
            let is_fact = match atom.op() {
                Op::Eq => !truth,
                Op::Or | Op::And | Op::Bind(_) => false,
                _ => true,
            };
            if is_fact {
                is_useful |= *self.known.entry(atom).or_insert_with(|| {
                    is_useful = true;
                    truth
                }) != truth;
            }
        }
        is_useful
    }

    fn learn_definitions(&mut self, stages: Stages) -> bool {
        let mut chosen: FxHashMap<Symbol, Vec<Case>> = FxHashMap::default();
        let mut used = FxHashSet::default();
        let candidates = equations(&self.residue);
        for (symbol, case) in &candidates {
            let stage = symbol.stage();
            let is_allowed = stages.meets(stage)
                && case.arguments.iter().all(|argument| argument.sort().is_scalar())
                && case.parts().all(|part| part.stages().are_no_later_than(stage))
                && (symbol.extent() == Extent::Unlimited || !case.value.may_be_infinite())
                && (case.guard.is_true() || is_worth_guarding(*symbol, case));
            let is_covered = |earlier: &Case| {
                earlier.arguments == case.arguments
                    && (earlier.guard.is_true() || earlier.guard == case.guard)
            };
            if !is_allowed || chosen.get(symbol).is_some_and(|cases| cases.iter().any(is_covered)) {
                continue;
            }
            let needs = Term::symbols(case.parts());
            // The last link of any cycle both is needed by a definition and needs one.
            let may_close_cycle = needs.contains(symbol)
                || (used.contains(symbol) && needs.iter().any(|need| chosen.contains_key(need)));
            if !may_close_cycle {
                used.extend(needs);
                chosen.entry(*symbol).or_default().push(case.clone());
            }
        }
        let is_useful = !chosen.is_empty();
        self.definitions.extend(chosen.into_iter().map(|(symbol, cases)| (symbol, cases.into())));
        is_useful
    }
}

/// A conditional value for something given only makes terms larger, and so does a second helping.
fn is_worth_guarding(symbol: Symbol, case: &Case) -> bool {
    let depth = std::iter::successors(symbol.remainder_of(), |s| s.remainder_of()).count();
    symbol.stage() > super::Stage::Given && depth < 2 && !case.guard.is_false()
}

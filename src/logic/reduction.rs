//! Substitutes definitions into a set of hypotheses, which settles most questions without a solver.
//!
//! A hypothesis `f(c) = e` turns `f` into "`e` at `c`, and an unknown remainder elsewhere". Every
//! model of the hypotheses is a model of what is left, and the other way round.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::equations::{Case, equations, join_pointwise_definitions, revealed_value};
use super::laws::{simplified, with_branches_decided};
use super::{Extent, Op, SecondCopy, Stages, Symbol, Term, TermMap, TermSet, Valuation};

pub(super) type Definitions = FxHashMap<Symbol, Rc<[Case]>>;

const MAX_ROUNDS: usize = 24;
/// A definition is copied to every point at which its symbol is applied, and references nest. Past
/// these counts, the solver's own reasoning on functions does better.
const MAX_POINTS: usize = 12;
const MAX_REFERENCE_POINTS: usize = 4;

#[derive(Clone, Default)]
pub struct Reduction {
    assumed: Vec<Term>,
    remaining: Vec<Term>,
    /// The hypotheses that a proof most likely needs, and what they have become.
    focus: TermSet,
    definitions: Definitions,
    /// Formulas that the remaining constraints assert or deny outright.
    known: TermMap<bool>,
    /// Terms to which the remaining constraints give a plainer value, such as the size of a hidden collection.
    revealed: TermMap<Term>,
    rewritten: TermMap<Term>,
    /// A symbol that is defined however many points it has.
    chosen: Option<Symbol>,
}

fn split_into(formula: Term, parts: &mut Vec<Term>) {
    match formula.op() {
        Op::Bool(true) => {}
        Op::And => formula
            .arguments()
            .into_iter()
            .for_each(|part| split_into(part, parts)),
        Op::Not if formula.argument(0).op() == Op::Or => {
            formula
                .argument(0)
                .arguments()
                .into_iter()
                .for_each(|part| split_into(!part, parts));
        }
        Op::Or => {
            let options = formula.arguments();
            let mut conjunctions = options.iter().filter(|option| option.op() == Op::And);
            let (Some(conjunction), None) = (conjunctions.next(), conjunctions.next()) else {
                return parts.push(formula);
            };
            let rest = Term::any(options.iter().copied().filter(|other| other != conjunction));
            conjunction
                .arguments()
                .into_iter()
                .for_each(|part| split_into(rest | part, parts));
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReplayFailure {
    /// The model makes a hypothesis false, so that whoever proposed it is at fault.
    Refuted,
    CannotEvaluate,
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
        self.clone().extended(stages, hypotheses)
    }

    /// Adds an equation that is meant to define `symbol`, of the outcome.
    pub fn and_choosing(&self, symbol: Symbol, equation: Term) -> Reduction {
        let next = Reduction {
            chosen: Some(symbol),
            ..self.clone()
        };
        next.extended(Stages::AFTER, [equation])
    }

    fn extended(self, stages: Stages, hypotheses: impl IntoIterator<Item = Term>) -> Reduction {
        let mut next = self;
        let settled = next.remaining.len();
        for hypothesis in hypotheses {
            next.assumed.push(hypothesis);
            let rewritten = next.rewrite(hypothesis);
            let first = next.remaining.len();
            next.add_to_remaining(hypothesis, rewritten);
            for part in next.remaining.split_off(first) {
                next.add_to_remaining(part, with_branches_decided(part));
            }
        }
        if next.remaining.len() > settled {
            for _ in 0..MAX_ROUNDS {
                if !next.improve(stages) {
                    break;
                }
            }
        }
        next
    }

    /// Marks hypotheses, before they are added, as those that a proof most likely needs.
    pub fn focus_on(&mut self, hypotheses: impl IntoIterator<Item = Term>) {
        self.focus.extend(hypotheses);
    }

    pub fn and_focused(&self, hypotheses: &[Term]) -> Reduction {
        let mut next = self.clone();
        next.focus_on(hypotheses.iter().copied());
        next.extended(Stages::ALL, hypotheses.iter().copied())
    }

    pub fn is_in_focus(&self, formula: Term) -> bool {
        self.focus.contains(&formula)
    }

    /// The hypotheses together with their copies.
    pub fn doubled(&self, copy: &mut SecondCopy) -> Reduction {
        let mut next = self.clone();
        next.assumed.extend(copy.of_all(&self.assumed));
        next.remaining.extend(copy.of_all(&self.remaining));
        let focused = self
            .remaining
            .iter()
            .filter(|formula| self.focus.contains(formula));
        next.focus.extend(focused.map(|formula| copy.of(*formula)));
        let mut symbols: Vec<Symbol> = self
            .definitions
            .keys()
            .copied()
            .filter(|symbol| copy.separates(symbol.stage()))
            .collect();
        symbols.sort_unstable();
        for symbol in symbols {
            let cases = self.definitions[&symbol].iter().map(|case| Case {
                guard: copy.of(case.guard),
                arguments: case
                    .arguments
                    .iter()
                    .map(|argument| copy.of(*argument))
                    .collect(),
                value: copy.of(case.value),
            });
            next.definitions
                .insert(symbol.second_copy(), cases.collect());
        }
        // A shared symbol has one definition. What defined it from the first copy must hold of the second too.
        let is_defined_from_copy = |symbol: &Symbol| {
            let mut parts = self
                .definitions
                .get(symbol)
                .into_iter()
                .flat_map(|cases| cases.iter())
                .flat_map(Case::parts);
            !copy.separates(symbol.stage()) && parts.any(|part| copy.separates(part.stages()))
        };
        if !self.definitions.keys().any(is_defined_from_copy) {
            return next;
        }
        let lost: Vec<Term> = self
            .assumed
            .iter()
            .copied()
            .filter(|formula| Term::symbols([*formula]).iter().any(is_defined_from_copy))
            .collect();
        next.and(copy.of_all(&lost))
    }

    fn add_to_remaining(&mut self, source: Term, formula: Term) {
        let first = self.remaining.len();
        split_into(formula, &mut self.remaining);
        if self.focus.contains(&source) {
            self.focus.extend(&self.remaining[first..]);
        }
    }

    /// The hypotheses as they were given.
    pub fn assumed(&self) -> &[Term] {
        &self.assumed
    }

    /// What the hypotheses say beyond the definitions.
    pub fn remaining(&self) -> &[Term] {
        &self.remaining
    }

    pub fn is_contradictory(&self) -> bool {
        self.remaining.iter().any(|formula| formula.is_false())
    }

    pub fn defines(&self, symbol: Symbol) -> bool {
        self.definitions.contains_key(&symbol)
    }

    /// Extends a model of the remaining constraints to the symbols that were eliminated, and checks it against the
    /// hypotheses as they were given.
    pub fn replay(&self, valuation: Valuation) -> Result<Box<Valuation>, ReplayFailure> {
        let mut valuation = valuation.with_definitions(self.definitions.clone());
        for hypothesis in &self.assumed {
            match valuation.value(*hypothesis) {
                Ok(super::Value::Bool(true)) => {}
                Ok(_) => {
                    tracing::debug!(?hypothesis, "a model failed its replay");
                    return Err(ReplayFailure::Refuted);
                }
                Err(_) => return Err(ReplayFailure::CannotEvaluate),
            }
        }
        Ok(Box::new(valuation))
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
        let result = match (self.known.get(&result), self.revealed.get(&result)) {
            (Some(truth), _) => Term::bool(*truth),
            (_, Some(size)) => self.rewrite(*size),
            _ => result,
        };
        self.rewritten.insert(term, result);
        result
    }

    /// The same definitions, without the knowledge of what else the hypotheses assert.
    pub fn definitions_only(&self) -> Reduction {
        Reduction {
            definitions: self.definitions.clone(),
            ..Reduction::default()
        }
    }

    fn rewrite_inside(&mut self, term: Term) -> Term {
        let Some((symbol, cases)) = term
            .symbol()
            .and_then(|symbol| Some((symbol, self.definitions.get(&symbol)?.clone())))
        else {
            return simplified(term.map_arguments(|argument| self.rewrite(argument)));
        };
        let arguments = term.arguments();
        let mut branches = Vec::new();
        for case in cases
            .iter()
            .filter(|case| case.arguments.len() == arguments.len())
        {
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
        branches
            .into_iter()
            .rfold(otherwise, |rest, (when, value)| when.select(value, rest))
    }

    /// One round. Says whether anything changed.
    fn improve(&mut self, stages: Stages) -> bool {
        if self.is_contradictory() {
            self.remaining = vec![Term::bool(false)];
            return false;
        }
        // Plain facts go first, as they remove guards from the definitions.
        if !self.learn_facts() {
            let mut joined = self.remaining.clone();
            join_pointwise_definitions(&mut joined);
            for (source, formula) in std::mem::take(&mut self.remaining).into_iter().zip(joined) {
                self.add_to_remaining(source, formula);
            }
            if !self.learn_definitions(stages) && !self.learn_values() {
                return false;
            }
        }
        self.rewritten.clear();
        for formula in std::mem::take(&mut self.remaining) {
            let (atom, truth) = atom_and_truth(formula);
            let atom = match self.known.get(&atom) {
                Some(known) if *known != truth => Term::bool(*known),
                Some(_) => self.rewrite_inside(atom),
                // An equation that gives a size must not be rewritten by itself.
                None if formula.op() == Op::Eq
                    && formula
                        .arguments()
                        .iter()
                        .any(|side| self.revealed.contains_key(side)) =>
                {
                    formula.map_arguments(|side| self.rewrite_inside(side))
                }
                None => self.rewrite(atom),
            };
            let rewritten = if truth { atom } else { !atom };
            let is_changed = rewritten != formula;
            self.add_to_remaining(
                formula,
                if is_changed {
                    with_branches_decided(rewritten)
                } else {
                    formula
                },
            );
        }
        let mut seen = TermSet::default();
        self.remaining.retain(|part| seen.insert(*part));
        true
    }

    fn learn_facts(&mut self) -> bool {
        let mut is_useful = false;
        for formula in &self.remaining {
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

    fn learn_values(&mut self) -> bool {
        let count = self.revealed.len();
        for (size, value) in self.remaining.iter().copied().filter_map(revealed_value) {
            self.revealed.entry(size).or_insert(value);
        }
        self.revealed.len() > count
    }

    fn learn_definitions(&mut self, stages: Stages) -> bool {
        let mut chosen: FxHashMap<Symbol, Vec<Case>> = FxHashMap::default();
        let mut used = FxHashSet::default();
        let candidates = equations(&self.remaining);
        let mut points: FxHashMap<Symbol, usize> = FxHashMap::default();
        if !candidates.is_empty() {
            let applied = Term::subterms(self.remaining.iter().copied()).filter_map(Term::symbol);
            applied.for_each(|symbol| *points.entry(symbol).or_default() += 1);
        }
        for (symbol, case) in &candidates {
            let stage = symbol.stage();
            let limit = if symbol.sort().is_reference() {
                MAX_REFERENCE_POINTS
            } else {
                MAX_POINTS
            };
            let is_allowed = stages.meets(stage)
                && (self.chosen == Some(*symbol)
                    || points.get(symbol).is_some_and(|count| *count <= limit))
                && case
                    .arguments
                    .iter()
                    .all(|argument| argument.sort().is_scalar())
                && case
                    .parts()
                    .all(|part| part.stages().are_no_later_than(stage))
                && (symbol.extent() == Extent::Unlimited || !case.value.may_be_infinite())
                && (case.guard.is_true() || is_worth_guarding(*symbol, case));
            let is_covered = |earlier: &Case| {
                earlier.arguments == case.arguments
                    && (earlier.guard.is_true() || earlier.guard == case.guard)
            };
            if !is_allowed
                || chosen
                    .get(symbol)
                    .is_some_and(|cases| cases.iter().any(is_covered))
            {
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
        self.definitions.extend(
            chosen
                .into_iter()
                .map(|(symbol, cases)| (symbol, cases.into())),
        );
        is_useful
    }
}

/// A conditional value for something given only makes terms larger, and so does a second helping.
fn is_worth_guarding(symbol: Symbol, case: &Case) -> bool {
    let depth = std::iter::successors(symbol.remainder_of(), |s| s.remainder_of()).count();
    symbol.stage() > super::Stage::Given && depth < 2 && !case.guard.is_false()
}

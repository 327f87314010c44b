//! What the lowering learns besides the values of the clauses, and what it had to leave out.

use rustc_hash::FxHashSet;

use super::{Failure, Lowering};
use crate::classes::Place;
use crate::contracts::{Fact, Omission, Part, Unfolded};
use crate::logic::{Symbol, Term, TermSet};
use crate::project::Diagnostic;

#[derive(Default)]
pub struct Knowledge<'l> {
    pub facts: Vec<Fact<'l>>,
    known: TermSet,
    pub axioms: Vec<Term>,
    pub unfoldings: Vec<Term>,
    /// Axioms that matter only if their trigger is still there when all definitions are substituted.
    on_demand: Vec<(Symbol, Term)>,
    pub coverage: Vec<Term>,
    coverage_on_demand: Vec<(Symbol, Term)>,
    /// The limits of types of 32 bits or more.
    pub wide_bounds: Vec<Term>,
    pub presumed_attached: Vec<Term>,
    pub soft_constraints: Vec<Term>,
    /// The queries whose definitions took the place of their calls.
    pub definitions: Vec<Unfolded<'l>>,
    /// That no partial operation falls back on a default value.
    pub without_fallbacks: Vec<Term>,
    pub omissions: Vec<Omission<'l>>,
    pub warnings: Vec<Diagnostic>,
}

pub fn add_new(formulas: &mut Vec<Term>, formula: Term) {
    if !formula.is_true() && !formulas.contains(&formula) {
        formulas.push(formula);
    }
}

impl<'l> Knowledge<'l> {
    pub(super) fn retract(&mut self, facts: &[Term]) {
        self.facts.retain(|fact| !facts.contains(&fact.holds));
        self.known.retain(|fact| !facts.contains(fact));
    }

    pub fn cover(&mut self, condition: Term) {
        add_new(&mut self.coverage, condition);
    }

    /// A condition on witnesses, if the symbol of `trigger` ends up in the contract.
    pub fn cover_on_demand(&mut self, trigger: Term, condition: Term) {
        self.coverage_on_demand
            .extend(trigger.symbol().map(|symbol| (symbol, condition)));
    }

    /// Adds the axioms that the given terms call for, and those that they call for in turn.
    pub fn supply_axioms(&mut self, used: &[Term]) {
        let asserted: FxHashSet<Symbol> = Term::symbols(used.iter().copied());
        let mut symbols = Term::symbols(
            used.iter()
                .chain(&self.axioms)
                .chain(&self.coverage)
                .copied(),
        );
        loop {
            let due: Vec<Term> = self
                .on_demand
                .extract_if(.., |(trigger, _)| symbols.contains(trigger))
                .map(|(_, axiom)| axiom)
                .collect();
            if due.is_empty() {
                let due = self
                    .coverage_on_demand
                    .iter()
                    .filter(|(trigger, _)| asserted.contains(trigger));
                return due.for_each(|(_, condition)| add_new(&mut self.coverage, *condition));
            }
            symbols.extend(Term::symbols(due.iter().copied()));
            due.into_iter()
                .for_each(|axiom| add_new(&mut self.axioms, axiom));
        }
    }
}

/// An instance of an invariant, of a called query's postcondition or of a type, or part of the frame.
pub fn add_fact<'l>(cx: &mut Lowering<'l>, place: Option<Place<'l>>, formula: Term) {
    let holds = cx.site.close(formula);
    if !holds.is_true() && cx.knowledge.known.insert(holds) {
        cx.knowledge.facts.push(Fact { place, holds });
    }
}

/// Something that is true of every state, and so is nothing that an outcome has to achieve.
pub fn add_axiom(cx: &mut Lowering, formula: Term) {
    let axiom = cx.site.close(formula);
    add_new(&mut cx.knowledge.axioms, axiom);
}

/// The same, if the symbol of `trigger` ends up in the contract.
pub fn add_axiom_on_demand(cx: &mut Lowering, trigger: Term, formula: Term) {
    let axiom = cx.site.close(formula);
    match trigger.symbol() {
        Some(symbol) if !axiom.is_true() && !cx.knowledge.on_demand.contains(&(symbol, axiom)) => {
            cx.knowledge.on_demand.push((symbol, axiom))
        }
        _ => {}
    }
}

/// What a witness must satisfy, though no proof may assume it.
pub fn add_coverage(cx: &mut Lowering, formula: Term) {
    let condition = cx.site.close(formula);
    cx.knowledge.cover(condition);
}

pub fn omit<'l>(cx: &mut Lowering<'l>, part: Part, clause: Place<'l>, failure: Failure<'l>) {
    let is_same = |known: &Omission| known.part == part && known.clause.is_same(clause);
    if !cx.knowledge.omissions.iter().any(is_same) {
        cx.knowledge.omissions.push(Omission {
            part,
            clause,
            construct: failure.place.unwrap_or(clause),
            reason: failure.reason,
            is_reported: failure.is_missing_class && cx.library.lacks_library,
        });
    }
}

/// Leaves out a part of a class that the library has already reported as missing.
pub fn omit_gap<'l>(cx: &mut Lowering<'l>, part: Part, (place, reason): (Place<'l>, &str)) {
    omit(cx, part, place, reason.into());
    let omitted = cx
        .knowledge
        .omissions
        .iter_mut()
        .filter(|omission| omission.reason == reason);
    omitted.for_each(|omission| omission.is_reported = true);
}

/// Passes on what the checker had to say of a text that the contract uses.
pub fn warn<T>(cx: &mut Lowering, checked: &crate::typed::Checked<T>, env: &super::value::Env) {
    if !env.is_standard() {
        cx.knowledge.warnings.extend(
            checked
                .warnings
                .iter()
                .map(|(span, message)| env.place(*span).warning(message)),
        );
    }
}

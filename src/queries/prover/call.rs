//! A contract with its definitions substituted, which every question starts from.

use crate::classes::{Basic, Collection, Type};
use crate::contracts::{Contract, Observation, Role};
use crate::logic::{Reduction, Stage, Stages, Term};

/// The objects that a witness tries to keep apart. It seldom shows the further ones.
const MAX_DISTINCT_OBJECTS: usize = 12;

pub struct Call<'c> {
    pub contract: &'c Contract<'c>,
    /// Any pre-state.
    pub state: Reduction,
    /// A pre-state that the precondition allows.
    pub allowed: Reduction,
    /// An allowed pre-state and an outcome. Only the outcome's symbols are eliminated in the last step.
    pub performed: Reduction,
}

pub fn is_before(term: &Term) -> bool {
    !term.stages().meets(Stages::AFTER)
}

impl<'c> Call<'c> {
    pub fn of(contract: &'c Contract<'c>) -> Call<'c> {
        let mut nothing = Reduction::default();
        let frame = contract
            .facts_after
            .iter()
            .filter(|fact| fact.place.is_none())
            .map(|fact| fact.holds);
        nothing.focus_on(
            contract
                .postconditions
                .iter()
                .map(|clause| clause.holds)
                .chain(frame),
        );
        nothing.focus_on(
            contract
                .axioms
                .iter()
                .filter(|axiom| !contract.unfoldings.contains(axiom))
                .chain(&contract.result_link)
                .copied()
                .chain([contract.precondition()]),
        );
        let state = nothing.and(
            contract
                .state()
                .chain(contract.axioms.iter().copied().filter(is_before)),
        );
        let allowed = state.and([contract.precondition()]);
        let performed = allowed.and_defining(Stages::AFTER, contract.effect());
        Call {
            contract,
            state,
            allowed,
            performed,
        }
    }

    pub fn later_axioms(&self) -> impl Iterator<Item = Term> {
        self.contract
            .axioms
            .iter()
            .copied()
            .filter(|axiom| !is_before(axiom))
    }

    /// `performed`, with all else that is known of an outcome.
    pub fn linked(&self, performed: &Reduction) -> Reduction {
        performed.and(
            self.later_axioms().chain(
                self.contract
                    .result_link
                    .iter()
                    .chain(&self.contract.overflow_bounds)
                    .copied(),
            ),
        )
    }

    pub fn coverage_before(&self) -> Vec<Term> {
        self.contract
            .coverage
            .iter()
            .flat_map(|condition| condition.conjuncts())
            .filter(is_before)
            .collect()
    }
}

/// What makes a witness natural: objects that exist and are distinct, and strings of letters.
pub fn natural_constraints(contract: &Contract) -> Vec<Term> {
    let mut objects: Vec<Term> = Vec::new();
    for (_, object) in contract
        .objects
        .iter()
        .filter(|(_, o)| o.stages().are_no_later_than(Stage::Given))
    {
        objects.extend((!objects.contains(object)).then_some(*object));
    }
    let mut soft_constraints: Vec<Term> =
        objects.iter().map(|object| object.is_attached()).collect();
    for (position, object) in objects.iter().enumerate().take(MAX_DISTINCT_OBJECTS) {
        soft_constraints.extend(
            objects[..position]
                .iter()
                .map(|earlier| !earlier.equals(*object)),
        );
    }
    let is_letter = |code: Term| code.is_between(Term::int(97), Term::int(98));
    soft_constraints.extend(&contract.soft_constraints);
    for Observation {
        term,
        abstraction,
        abstract_type: ty,
        role,
        ..
    } in contract.before.iter().chain(&contract.outcome)
    {
        let is_text = |text: Term| text.range().for_all(is_letter);
        let is_content = |ty: &Type| ty.string().is_some() && ty != ty.plain();
        match ty
            .collection()
            .filter(|_| !matches!(abstraction.sort(), crate::logic::Sort::Tuple(_)))
        {
            None if matches!(ty.basic(), Some(Basic::Character(_))) => {
                soft_constraints.push(is_letter(*term))
            }
            None if is_content(ty) => soft_constraints.push(is_text(*abstraction)),
            Some(Collection::Sequence) if is_content(&ty.item()) => {
                soft_constraints.push(abstraction.range().for_all(is_text))
            }
            Some(Collection::Set) if is_content(&ty.key()) => {
                soft_constraints.push(abstraction.for_all(is_text))
            }
            Some(Collection::Map) if is_content(&ty.key()) => {
                soft_constraints.push(abstraction.domain().for_all(is_text))
            }
            _ if *role == Role::ResultObject => {
                soft_constraints.extend(
                    objects
                        .iter()
                        .map(|object| !object.equals(*term))
                        .chain([term.is_attached()]),
                );
            }
            _ => {}
        }
    }
    soft_constraints
}

//! A valuation as equations, so that a question can be asked of that one state.

use super::call::{Call, is_before};
use crate::logic::{Extent, Reduction, Sort, Stage, Symbol, Term, Valuation, Value};

/// Equations that give the pre-state its values in `valuation`, as far as the contract reads it.
pub fn pre_state(call: &Call, valuation: &mut Valuation, latest: Stage) -> Vec<Term> {
    let contract = call.contract;
    let read = contract.effect().chain(
        contract
            .before
            .iter()
            .map(|observation| observation.abstraction),
    );
    for term in Term::subterms(read).filter(|term| term.is_ground_application() && is_before(term))
    {
        valuation.value(term).ok();
    }
    // Functions of items and values stay unknown: the valuation gives them arbitrary values where nothing read them.
    let observed = contract
        .before
        .iter()
        .chain(&contract.hidden)
        .map(|observation| observation.abstraction);
    let state = Term::symbols(observed.chain(contract.objects.iter().map(|(_, object)| *object)));
    equations_of(valuation, |symbol| {
        symbol.stage() <= latest && state.contains(&symbol)
    })
}

/// Equations that give these symbols the values that have been read of them.
pub fn equations_of(valuation: &Valuation, is_wanted: impl Fn(Symbol) -> bool) -> Vec<Term> {
    let scalar = |value: &Value| match value {
        Value::Bool(_) | Value::Int(_) | Value::Reference(_) => {
            Some(Term::constant(value, Sort::Int))
        }
        _ => None,
    };
    let points = valuation.known_points().into_iter().filter(|(symbol, ..)| {
        // A witness's finite relation stands for an infinite one, and must not be taken at its word.
        is_wanted(*symbol) && symbol.extent() == Extent::Finite
    });
    let equations = points.filter_map(|(symbol, arguments, value)| {
        let arguments: Vec<Term> = arguments.iter().map(scalar).collect::<Option<_>>()?;
        Some(Term::apply(symbol, &arguments).equals(Term::constant(&value, symbol.sort())))
    });
    equations.collect()
}

pub fn fixed_state(call: &Call, valuation: &mut Valuation) -> Reduction {
    Reduction::of(pre_state(call, valuation, Stage::HiddenBefore))
        .and(call.contract.axioms.iter().copied())
}

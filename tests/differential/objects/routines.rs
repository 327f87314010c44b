//! Random routines: a signature, and a declaration in one class or both.

use super::contract::Contract;
use super::declarations::declaration;
use super::expression::{Argument, Expr, Node};
use super::family::{Family, Names, Routine};
use super::frame::{Frame, Width, mentions};
use super::generate::{mark, scalar};
use super::oracle::Oracle;
use super::sample;
use super::types::{Base, INTEGER, Level, Type};
use crate::random::Random;

fn signature(random: &mut Random, family: &Family, level: Level, names: Names) -> Routine {
    let types: Vec<Type> = (family.fields_at(level).map(|id| family.fields[id].ty)).collect();
    let own_scalar = random.pick(&types).scalar().filter(|_| random.percent(80));
    let own_scalar = Type::Scalar(own_scalar.unwrap_or_else(|| scalar(random)));
    let mut arguments = vec![(Argument::I, INTEGER), (Argument::K, own_scalar)];
    let mut results = [&types[..], &[Type::Bool, own_scalar]].concat();
    if random.percent(50) {
        let bases = [Level::Parent, level].map(Base::Class);
        let base = *random.pick(&[bases[0], bases[1], Base::LikeCurrent]);
        arguments.push((Argument::Other, Type::Object(base, mark(random))));
        results.push(Type::Object(bases[0], mark(random)));
    }
    if random.percent(if types.iter().any(|ty| ty.is_text()) {
        70
    } else {
        10
    }) {
        arguments.push((Argument::S, Type::Text(mark(random))));
        arguments.extend(
            random
                .percent(30)
                .then(|| (Argument::T, Type::Text(mark(random)))),
        );
        results.push(Type::Text(mark(random)));
    }
    let result = random.percent(35).then(|| *random.pick(&results));
    Routine {
        names,
        arguments,
        result,
        is_by_reference: matches!(result, Some(Type::Object(..))) && random.percent(50),
        declarations: Vec::new(),
    }
}

/// Whether the documented rules settle its kind and its frame.
fn is_settled(contract: Contract) -> bool {
    let is_kept = |term: &Expr| contract.postcondition().any(|own| std::ptr::eq(own, term));
    let is_doubtful = |term: &Expr| match (term.node, &term.parts[..]) {
        (Node::Equal | Node::NotEqual, [left, right]) => {
            let sides = [left.subject(), right.subject()];
            let is_own_old = |[new, old]: [&Expr; 2]| {
                contract.path_type(new).is_some_and(Type::is_text) && *old == new.clone().old()
            };
            // `Result = Current` makes a command, and `p = old p` counts as a whole clause only.
            [Node::Result, Node::Current]
                .iter()
                .all(|own| sides.iter().any(|side| side.node == *own))
                || (is_own_old(sides) && !(term.node == Node::Equal && is_kept(term)))
                || is_own_old([sides[1], sides[0]])
        }
        _ => false,
    };
    // The rule for the content of strings is one of the closed world.
    let is_closed = contract.modified().next().is_none() && !mentions(contract).is_empty();
    !contract.terms().any(is_doubtful)
        && (is_closed || Frame::new(contract, Width::Wide).texts.is_empty())
}

fn is_callable(random: &mut Random, contract: Contract) -> bool {
    let oracle = Oracle::new(contract, Width::Guessed);
    let mut states = (0..20).filter_map(|_| sample::state(random, contract));
    states.any(|state| !oracle.allowed(&state).is_empty())
}

pub fn routine(random: &mut Random, family: &Family, names: Names) -> Routine {
    let has_heir = family.levels.len() > 1;
    let levels = match random.below(10) {
        0..2 if has_heir => &family.levels[1..],
        2..7 => family.levels,
        _ => &family.levels[..1],
    };
    let names = match levels[0] {
        Level::Parent => names,
        Level::Heir => Names([1, 1].map(|own: usize| names.0[own].clone())),
    };
    let mut routine = signature(random, family, levels[0], names);
    for &level in levels {
        loop {
            let declaration = declaration(random, Contract::new(family, &routine, level));
            routine.declarations.push(declaration);
            let contract = Contract::new(family, &routine, level);
            // Left to chance, too many contracts would be vacuous.
            if is_settled(contract) && (is_callable(random, contract) || random.percent(15)) {
                break;
            }
            routine.declarations.pop();
        }
    }
    let terms = Contract::new(family, &routine, Level::Heir).terms();
    let read: Vec<Node> = terms.map(|term| term.node).collect();
    (routine.arguments).retain(|(own, _)| read.contains(&Node::Argument(*own)));
    routine
}

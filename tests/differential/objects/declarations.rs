//! Random contracts, which lean toward the shapes that people write.

use super::contract::Contract;
use super::expression::{Argument, Expr, Node};
use super::family::{Declaration, FieldId};
use super::guards::guarded;
use super::scope::{Leaf, Scope, equation};
use super::types::{Base, Mark, Scalar, Type};
use crate::random::Random;

/// The names that one declaration can use.
struct Scopes {
    /// For the precondition.
    now: Scope,
    /// For the parts of the postcondition that the call does not change.
    before: Scope,
    after: Scope,
    outputs: Vec<Leaf>,
}

/// The queries of a target. Those of other objects lead no further, which keeps the heap small.
fn queries(random: &mut Random, contract: Contract, target: &Expr, hidden: bool) -> Vec<Leaf> {
    let family = contract.family;
    let is_used = |field: &FieldId| {
        (target.node == Node::Current || !family.fields[*field].ty.is_reference())
            && (hidden || family.hidden != Some(*field))
    };
    let leaf = |id| (Node::Field(id).of([target.clone()]), family.fields[id].ty);
    let fields = family.fields_at(contract.target_level(target));
    let mut leaves: Vec<Leaf> = fields.filter(is_used).map(leaf).collect();
    if let Some(function) = &family.function {
        let mut call = Node::Call.of([target.clone()]);
        let argument = *random.pick(&[Node::Argument(Argument::I), Node::Int(1)]);
        (call.parts).extend(function.has_parameter().then(|| argument.of([])));
        leaves.push((call, function.ty));
    }
    leaves
}

fn scopes(random: &mut Random, contract: Contract) -> Scopes {
    let Contract {
        family, routine, ..
    } = contract;
    let (current, other) = (Node::Current, Node::Argument(Argument::Other));
    let hidden = random.percent(45);
    let mut state = queries(random, contract, &current.of([]), hidden);
    let link = state.iter().find(|own| matches!(own.1, Type::Object(..)));
    // Only in the pre-state: which object a new `link.a` releases is not laid down.
    let linked = link.map(|own| queries(random, contract, &own.0, false));
    let linked = linked.unwrap_or_default();
    if contract.argument_type(Argument::Other).is_some() {
        state.extend(queries(random, contract, &other.of([]), hidden));
    }
    let arguments = routine.arguments.iter();
    let arguments = arguments.map(|(own, ty)| (Node::Argument(*own).of([]), *ty));
    let mut fixed = Scope::default().with(arguments);
    if (fixed.leaves.iter().chain(&state)).any(|own| matches!(own.1, Type::Object(..))) {
        let ty = Type::Object(Base::LikeCurrent, Mark::Attached);
        fixed.leaves.push((current.of([]), ty));
    }
    let now = fixed.with(state.clone()).with(linked.clone());
    if let Some(ty) = routine.result {
        let outputs = vec![(Node::Result.of([]), ty)];
        return Scopes {
            before: now.clone(),
            after: now.with(outputs.clone()),
            now,
            outputs,
        };
    }
    let olds = state
        .iter()
        .chain(&linked)
        .map(|(own, ty)| (own.clone().old(), *ty));
    let texts = now.leaves.iter().filter(|own| own.1.is_text());
    let twins = texts.map(|(text, _)| {
        let ty = Type::Text(Mark::Attached);
        (Node::Twin.of([text.clone()]).old(), ty)
    });
    let before = fixed.with(olds).with(twins.filter(|_| random.percent(60)));
    let mut outputs = state.clone();
    outputs.extend(fixed.leaves.into_iter().filter(|own| own.1.is_text()));
    outputs.retain(|(output, _)| match output.node {
        Node::Field(field) if family.hidden == Some(field) => false,
        Node::Field(_) if output.has(current) => random.percent(60),
        Node::Field(_) => random.percent(35),
        _ => random.percent(15),
    });
    Scopes {
        after: before.with(state),
        before,
        now,
        outputs,
    }
}

/// Clauses on one output.
fn specify(random: &mut Random, scopes: &Scopes, (output, ty): Leaf) -> Vec<Expr> {
    let Scopes {
        now, before, after, ..
    } = scopes;
    let is_command = output.node != Node::Result;
    let value = |random: &mut Random| match now.value(random, ty, 2) {
        value if is_command && !value.parts.is_empty() && random.percent(35) => value.old(),
        _ => before.value(random, ty, 2),
    };
    let is = |random: &mut Random| {
        let sides = [output.clone(), value(random)];
        equation(random, ty, sides)
    };
    let kept = Node::Equal.of([output.clone(), output.clone().old()]);
    match (random.below(12), ty) {
        (0..3, Type::Text(_)) if is_command => vec![kept, is(random)],
        (0..2, Type::Bool | Type::Scalar(_) | Type::Object(..)) if is_command => vec![kept],
        (0..6, _) => vec![is(random)],
        (6..8, _) => {
            let condition = before.condition(random, 1);
            let otherwise = match random.percent(70) {
                true => Node::Not.of([condition.clone()]),
                false => before.condition(random, 1),
            };
            let cases = [condition, otherwise];
            cases
                .map(|case| Node::Implies.of([case, is(random)]))
                .into()
        }
        // Whether this leaves one value, many or none turns on the bounds of the type.
        (8, Type::Scalar(own)) => {
            let edge = match own {
                Scalar::Character => Node::Character,
                _ => Node::Int,
            };
            let mut sides = [output, edge(own.samples()[random.below(4)]).of([])];
            sides.rotate_left(random.below(2));
            vec![random.pick(&[Node::AtMost, Node::Less]).of(sides)]
        }
        _ => (0..=random.below(2))
            .map(|_| after.about(random, (output.clone(), ty), 1))
            .collect(),
    }
}

pub fn declaration(random: &mut Random, contract: Contract) -> Declaration {
    let scopes = scopes(random, contract);
    let is_first = contract.routine.declarations.is_empty();
    let require = (0..*random.pick(&[0, 0, 1, 1, 2])).map(|_| {
        let clause = scopes.now.condition(random, 1);
        guarded(random, &scopes.now, clause, 70)
    });
    let require = require.collect();
    let mut ensure = Vec::new();
    for output in &scopes.outputs {
        // An heir that says again what its parent said mostly contradicts it.
        if is_first || random.percent(50) {
            ensure.extend(specify(random, &scopes, output.clone()));
        }
    }
    ensure.extend(
        random
            .percent(10)
            .then(|| scopes.after.condition(random, 1)),
    );
    let mut modify = Vec::new();
    if !contract.is_query() && random.percent(15) {
        let outputs = scopes.outputs.iter().map(|output| output.0.clone());
        modify
            .extend(outputs.filter(|own| matches!(own.node, Node::Field(_)) && random.percent(80)));
    }
    let guard = |clause| guarded(random, &scopes.after, clause, 15);
    Declaration {
        level: contract.level,
        modify,
        require,
        ensure: ensure.into_iter().map(guard).collect(),
    }
}

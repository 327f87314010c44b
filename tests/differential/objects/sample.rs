//! Random pre-states.

use super::contract::Contract;
use super::evaluate::Evaluator;
use super::expression::{Argument, Node};
use super::types::{Level, Scalar, Type};
use super::world::{CURRENT, Object, ObjectId, Value, World};
use crate::random::Random;

const OTHER: ObjectId = 1;
/// Nothing refers to the last object, so that an outcome can name one that differs from all others.
const OBJECTS: usize = 4;
const TEXTS: usize = 3;
const TRIES_PER_OBJECT: usize = 20;

pub const CONTENTS: [&[i64]; 6] = [&[], &[97], &[98], &[97, 98], &[97, 97], &[98, 97, 98]];

fn value(random: &mut Random, ty: Type) -> Value {
    let mut items = |scalar: Scalar| -> Vec<i64> {
        let count = *random.pick(&[0, 1, 1, 2, 2, 3]);
        (0..count).map(|_| *random.pick(scalar.samples())).collect()
    };
    match ty {
        Type::Seq(scalar) => Value::Seq(items(scalar).into()),
        Type::Set(scalar) => Value::set(items(scalar)),
        Type::Bool => Value::Bool(random.percent(50)),
        Type::Scalar(scalar) => Value::Int(*random.pick(scalar.samples())),
        _ if ty.is_detachable() && random.percent(25) => Value::Void,
        Type::Text(_) => Value::Text(random.below(TEXTS)),
        Type::Object(..) => Value::Object(random.below(OBJECTS - 1)),
    }
}

/// A state that keeps the invariants, if one turns up. The hidden attributes are 0.
pub fn state(random: &mut Random, contract: Contract) -> Option<World> {
    let family = contract.family;
    let mut world = World::default();
    (world.texts).extend((0..TEXTS).map(|_| (*random.pick(&CONTENTS)).into()));
    for &(argument, ty) in &contract.routine.arguments {
        world.arguments[argument as usize] = match value(random, ty) {
            Value::Object(object) => Value::Object(object.min(OTHER)),
            value => value,
        };
    }
    for object in 0..OBJECTS {
        let level = match object {
            CURRENT => contract.level,
            OTHER => contract.target_level(&Node::Argument(Argument::Other).of([])),
            _ => Level::Parent,
        };
        world.objects.push(Object::blank(level));
        (0..TRIES_PER_OBJECT).find(|_| {
            let fields = &mut world.objects[object].fields;
            for field in family.model(level) {
                fields[field] = value(random, family.fields[field].ty);
            }
            if let Some(hidden) = family.hidden {
                fields[hidden] = Value::Int(0);
            }
            Evaluator::at(family, &world).keeps_invariant(object)
        })?;
    }
    Some(world)
}

/// A state whose `INTEGER` arguments may lie beyond the usual samples, as a call without an outcome may need.
pub fn distant_state(random: &mut Random, contract: Contract) -> Option<World> {
    let mut world = state(random, contract)?;
    for &(argument, ty) in &contract.routine.arguments {
        if ty == Type::Scalar(Scalar::Integer) && random.percent(30) {
            world.arguments[argument as usize] = Value::Int(random.between(-12, 12));
        }
    }
    Some(world)
}

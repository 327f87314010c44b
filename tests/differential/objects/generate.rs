//! Random families: their models, invariants and names.

use super::expression::{Expr, Node};
use super::family::{Family, Field, FieldId, Function, Names, Refinement};
use super::guards::guarded;
use super::routines::routine;
use super::scope::Scope;
use super::types::{Base, CHARACTER, INTEGER, Level, Mark, Scalar, Type};
use crate::dialect::Dialect;
use crate::random::Random;

const ROUTINES: usize = 6;

pub fn mark(random: &mut Random) -> Mark {
    *random.pick(&[Mark::Attached, Mark::Detachable])
}

pub fn scalar(random: &mut Random) -> Scalar {
    use Scalar::{Character, Integer, Integer8, Natural, Natural8};
    match random.percent(55) {
        true => Integer,
        false => *random.pick(&[Natural, Natural8, Natural8, Integer8, Character]),
    }
}

fn value_type(random: &mut Random) -> Type {
    match random.below(10) {
        0 => Type::Bool,
        1 => Type::Set(scalar(random)),
        2..4 => Type::Seq(scalar(random)),
        _ => Type::Scalar(scalar(random)),
    }
}

fn names(random: &mut Random, name: &str) -> Names {
    let prefix = if random.percent(35) { "new_" } else { "" };
    Names([name.into(), format!("{prefix}{name}")])
}

fn fields(random: &mut Random, has_heir: bool) -> Vec<Field> {
    let link = Type::Object(Base::Class(Level::Parent), Mark::Detachable);
    let choices = [
        ("a", value_type(random), 100),
        ("b", value_type(random), 35),
        ("link", link, 20),
        ("name", Type::Text(mark(random)), 30),
    ];
    let mut fields = Vec::new();
    for (name, ty, chance) in choices {
        if random.percent(chance) {
            let (names, level) = (names(random, name), Level::Parent);
            fields.push(Field { names, ty, level });
        }
    }
    if has_heir && random.percent(75) {
        // A name that renaming has set free now means another query.
        let is_free = fields[0].names.at(Level::Heir) != "a";
        let name = if is_free { "a" } else { "extra" };
        fields.push(Field {
            names: Names([name.into(), name.into()]),
            ty: value_type(random),
            level: Level::Heir,
        });
    }
    fields
}

/// A number that depends on the field, and that any integer type of 32 bits can hold.
fn measure(family: &Family, field: FieldId) -> Option<Expr> {
    let own = Expr::own(field);
    match family.fields[field].ty {
        Type::Bool | Type::Object(..) => None,
        CHARACTER => Some(Node::Quotient.of([Node::Code.of([own]), Node::Int(64).of([])])),
        Type::Scalar(_) => Some(Node::Quotient.of([own, Node::Int(2).of([])])),
        Type::Seq(_) | Type::Set(_) | Type::Text(_) => Some(Node::Count.of([own])),
    }
}

fn refinement(family: &Family) -> Option<Refinement> {
    let fine = (family.fields.iter()).position(|field| field.level == Level::Heir)?;
    let coarse = (family.fields[..fine].iter()).position(|field| field.ty == INTEGER)?;
    Some(Refinement {
        coarse,
        fine,
        definition: measure(family, fine)?,
    })
}

fn model_scope(family: &Family, level: Level) -> Scope {
    let leaf = |field| (Expr::own(field), family.fields[field].ty);
    Scope::default().with(family.model(level).map(leaf))
}

/// Never an equation, which would be read as a definition and spread the frame.
fn constraint(random: &mut Random, family: &Family, level: Level) -> Expr {
    let model: Vec<FieldId> = family.model(level).collect();
    let side = |random: &mut Random| {
        let field = *random.pick(&model);
        match family.fields[field].ty {
            ty if ty.is_like(INTEGER) => Some(Expr::own(field)),
            _ => measure(family, field),
        }
    };
    let [low, high] = [random.between(0, 1), random.between(2, 3)].map(|own| Node::Int(own).of([]));
    let sides = match (side(random), side(random)) {
        (Some(left), Some(right)) if left != right => [left, right],
        (Some(left), _) if random.percent(50) => [left, high],
        (left, _) => [low, left.unwrap_or(high)],
    };
    guarded(
        random,
        &model_scope(family, level),
        Node::AtMost.of(sides),
        20,
    )
}

fn add_hidden(random: &mut Random, family: &mut Family) {
    let hidden = Expr::own(family.fields.len());
    let at_most = |bound| Node::AtMost.of([hidden.clone(), Node::Int(bound).of([])]);
    let at_least = Node::AtMost.of([Node::Int(0).of([]), hidden.clone()]);
    (family.invariant).extend([at_least, at_most(1)].map(|clause| (Level::Parent, clause)));
    if random.percent(40) {
        let level = *random.pick(family.levels);
        let clause = Node::OrElse.of([at_most(0), constraint(random, family, level)]);
        family.invariant.push((level, clause));
    }
    family.hidden = Some(family.fields.len());
    family.fields.push(Field {
        names: names(random, "hidden"),
        ty: INTEGER,
        level: Level::Parent,
    });
}

fn function(random: &mut Random, family: &Family) -> Function {
    let mut scope = model_scope(family, Level::Parent);
    scope.leaves.retain(|leaf| !leaf.1.is_reference());
    (scope.leaves).extend(
        random
            .percent(40)
            .then(|| (Node::Parameter.of([]), INTEGER)),
    );
    let ty = *random.pick(&[INTEGER, INTEGER, Type::Bool]);
    Function {
        names: names(random, "derived"),
        ty,
        definition: scope.value(random, ty, 2),
    }
}

pub fn family(random: &mut Random, dialect: Dialect, number: u64) -> Family {
    let has_heir = random.percent(60);
    let mut family = Family {
        names: Names([format!("P{number}"), format!("H{number}")]),
        dialect,
        levels: &[Level::Parent, Level::Heir][..1 + usize::from(has_heir)],
        fields: fields(random, has_heir),
        hidden: None,
        function: None,
        refinement: None,
        invariant: Vec::new(),
        routines: Vec::new(),
    };
    family.refinement = refinement(&family).filter(|_| random.percent(60));
    for &level in family.levels {
        if random.percent(40) {
            let clause = constraint(random, &family, level);
            family.invariant.push((level, clause));
        }
    }
    family.function = random.percent(45).then(|| function(random, &family));
    if random.percent(25) {
        add_hidden(random, &mut family);
    }
    for number in 0..ROUTINES {
        let names = names(random, &format!("f{number}"));
        let routine = routine(random, &family, names);
        family.routines.push(routine);
    }
    family
}

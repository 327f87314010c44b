//! An interpreter that shares nothing with the product's. `None` stands for undefined.

use super::expression::{Expr, Node};
use super::family::{Family, FieldId};
use super::world::{CURRENT, Cell, Items, ObjectId, Value, World};

#[derive(Clone, Copy)]
pub struct Evaluator<'e> {
    family: &'e Family,
    before: &'e World,
    now: &'e World,
    current: ObjectId,
    cursor: i64,
    parameter: i64,
}

impl<'e> Evaluator<'e> {
    pub fn new(family: &'e Family, before: &'e World, now: &'e World) -> Evaluator<'e> {
        Evaluator {
            family,
            before,
            now,
            current: CURRENT,
            cursor: 0,
            parameter: 0,
        }
    }

    pub fn at(family: &'e Family, world: &'e World) -> Evaluator<'e> {
        Evaluator::new(family, world, world)
    }

    fn on(self, current: ObjectId) -> Evaluator<'e> {
        Evaluator { current, ..self }
    }

    pub fn holds(self, clause: &Expr) -> bool {
        self.truth(clause) == Some(true)
    }

    /// An object of which nothing is known passes.
    pub fn keeps_invariant(self, object: ObjectId) -> bool {
        let state = &self.now.objects[object];
        let is_absent = |field: FieldId| state.fields[field] == Value::Absent;
        let mut clauses = self.family.invariant.iter();
        self.family.model(state.level).all(is_absent)
            || clauses.all(|(level, clause)| *level > state.level || self.on(object).holds(clause))
    }

    pub fn keeps_invariants(self) -> bool {
        (0..self.now.objects.len()).all(|object| self.keeps_invariant(object))
    }

    pub fn field(self, object: ObjectId, field: FieldId) -> Option<Value> {
        let level = self.now.objects[object].level;
        match self.family.refinement_of(field, level) {
            Some(refinement) => self.on(object).value(&refinement.definition),
            None => self.read(Cell::Field(object, field)),
        }
    }

    /// Where the value of a name is stored, unless it is computed.
    pub fn cell(self, path: &Expr) -> Option<Cell> {
        match path.node {
            Node::Argument(argument) => Some(Cell::Argument(argument)),
            Node::Result => Some(Cell::Result),
            Node::Field(field) => {
                let object = self.object(&path.parts[0])?;
                let level = self.now.objects[object].level;
                let is_stored = self.family.refinement_of(field, level).is_none();
                is_stored.then_some(Cell::Field(object, field))
            }
            _ => None,
        }
    }

    pub fn object(self, expr: &Expr) -> Option<ObjectId> {
        match self.value(expr)? {
            Value::Object(object) => Some(object),
            _ => None,
        }
    }

    fn read(self, cell: Cell) -> Option<Value> {
        Some(self.now.get(cell).clone()).filter(|value| *value != Value::Absent)
    }

    fn truth(self, expr: &Expr) -> Option<bool> {
        Some(self.value(expr)? == Value::Bool(true))
    }

    fn number(self, expr: &Expr) -> Option<i64> {
        match self.value(expr)? {
            Value::Int(number) => Some(number),
            value => panic!("{value:?} is no number"),
        }
    }

    fn items(self, expr: &Expr) -> Option<Items> {
        self.now.items(&self.value(expr)?)
    }

    pub fn value(self, expr: &Expr) -> Option<Value> {
        let parts = &expr.parts;
        let number = |position: usize| self.number(&parts[position]);
        let items = |position: usize| self.items(&parts[position]);
        Some(match expr.node {
            Node::Int(number) | Node::Character(number) => Value::Int(number),
            Node::Manifest(text) => Value::NewText(text.bytes().map(i64::from).collect()),
            Node::Void => Value::Void,
            Node::Current => Value::Object(self.current),
            Node::Result | Node::Argument(_) => self.read(self.cell(expr)?)?,
            Node::Parameter => Value::Int(self.parameter),
            Node::Cursor => Value::Int(self.cursor),
            Node::Field(field) => self.field(self.object(&parts[0])?, field)?,
            Node::Call => {
                let mut callee = self.on(self.object(&parts[0])?);
                callee.parameter = if parts.len() > 1 { number(1)? } else { 0 };
                callee.value(&self.family.function.as_ref()?.definition)?
            }
            Node::Old => Evaluator::at(self.family, self.before).value(&parts[0])?,
            Node::Local => self.value(&parts[0])?,
            Node::Plus => Value::Int(number(0)? + number(1)?),
            Node::Minus => Value::Int(number(0)? - number(1)?),
            Node::Quotient => Value::Int(number(0)?.checked_div(number(1)?)?),
            Node::Code => Value::Int(number(0)?),
            Node::Count => Value::Int(items(0)?.len() as i64),
            Node::Item => Value::Int(*items(0)?.get(usize::try_from(number(1)? - 1).ok()?)?),
            Node::Extended => match self.value(&parts[0])? {
                Value::Set(members) => Value::set([&members[..], &[number(1)?]].concat()),
                _ => Value::Seq([&items(0)?[..], &[number(1)?]].concat().into()),
            },
            Node::Concatenated => Value::NewText([items(0)?, items(1)?].concat().into()),
            Node::Twin => Value::NewText(items(0)?),
            _ => Value::Bool(self.test(expr)?),
        })
    }

    fn test(self, expr: &Expr) -> Option<bool> {
        let parts = &expr.parts;
        let truth = |position: usize| self.truth(&parts[position]);
        let value = |position: usize| self.value(&parts[position]);
        let is_strict = self.family.dialect.is_strict();
        Some(match expr.node {
            Node::Attached => value(0)? != Value::Void,
            Node::All | Node::Exists => {
                let is_all = expr.node == Node::All;
                let mut is_decided = false;
                for &cursor in self.items(&parts[0])?.iter() {
                    is_decided |= (Evaluator { cursor, ..self }).truth(&parts[1])? != is_all;
                    if is_decided && !is_strict {
                        break;
                    }
                }
                is_decided != is_all
            }
            Node::Not => !truth(0)?,
            Node::And if is_strict => truth(0)? & truth(1)?,
            Node::Or if is_strict => truth(0)? | truth(1)?,
            Node::And | Node::AndThen => truth(0)? && truth(1)?,
            Node::Or | Node::OrElse => truth(0)? || truth(1)?,
            Node::Implies => !truth(0)? || truth(1)?,
            Node::Equal | Node::SameModel => is_identical(value(0)?, value(1)?),
            Node::NotEqual => !is_identical(value(0)?, value(1)?),
            Node::Tilde => self.now.by_content(&value(0)?) == self.now.by_content(&value(1)?),
            Node::SameString => self.items(&parts[0])? == self.items(&parts[1])?,
            Node::AtMost => self.number(&parts[0])? <= self.number(&parts[1])?,
            Node::Less => self.number(&parts[0])? < self.number(&parts[1])?,
            Node::Has => self.items(&parts[0])?.contains(&self.number(&parts[1])?),
            _ => unreachable!("`value` computes all that is not a test"),
        })
    }
}

fn is_identical(left: Value, right: Value) -> bool {
    left == right && !matches!(left, Value::NewText(_))
}

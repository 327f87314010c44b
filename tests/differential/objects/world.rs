//! The state of a call: objects, strings, arguments and the result.

use std::rc::Rc;

use super::expression::Argument;
use super::family::{FieldId, MAX_FIELDS};
use super::types::Level;

pub type Items = Rc<[i64]>;
pub type ObjectId = usize;
pub type TextId = usize;

pub const CURRENT: ObjectId = 0;

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Value {
    /// Not there, or not shown by a witness. Reading it is undefined.
    #[default]
    Absent,
    Bool(bool),
    /// A number, or the code of a character.
    Int(i64),
    Seq(Items),
    /// In rising order.
    Set(Items),
    Void,
    Object(ObjectId),
    Text(TextId),
    /// A string just made, and so identical to no other.
    NewText(Items),
}

impl Value {
    pub fn set(mut members: Vec<i64>) -> Value {
        members.sort_unstable();
        members.dedup();
        Value::Set(members.into())
    }
}

#[derive(Clone, Debug)]
pub struct Object {
    /// The class that it is known by.
    pub level: Level,
    pub fields: [Value; MAX_FIELDS],
}

impl Object {
    pub fn blank(level: Level) -> Object {
        let fields = Default::default();
        Object { level, fields }
    }
}

/// A place that holds a value.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cell {
    Field(ObjectId, FieldId),
    Argument(Argument),
    Result,
}

#[derive(Clone, Debug, Default)]
pub struct World {
    pub objects: Vec<Object>,
    pub texts: Vec<Items>,
    pub arguments: [Value; Argument::ALL.len()],
    pub result: Value,
}

impl World {
    pub fn get(&self, cell: Cell) -> &Value {
        match cell {
            Cell::Field(object, field) => &self.objects[object].fields[field],
            Cell::Argument(argument) => &self.arguments[argument as usize],
            Cell::Result => &self.result,
        }
    }

    /// A new string gets its identity when it is stored.
    pub fn with(&self, cell: Cell, mut value: Value) -> World {
        let mut world = self.clone();
        if let Value::NewText(content) = value {
            value = Value::Text(world.texts.len());
            world.texts.push(content);
        }
        match cell {
            Cell::Field(object, field) => world.objects[object].fields[field] = value,
            Cell::Argument(argument) => world.arguments[argument as usize] = value,
            Cell::Result => world.result = value,
        }
        world
    }

    /// Of a collection or a string.
    pub fn items(&self, value: &Value) -> Option<Items> {
        match value {
            Value::Seq(items) | Value::Set(items) | Value::NewText(items) => Some(items.clone()),
            Value::Text(text) => Some(self.texts[*text].clone()),
            _ => None,
        }
    }

    /// The value without the identity of a string.
    pub fn by_content(&self, value: &Value) -> Value {
        match value {
            Value::Text(text) => Value::NewText(self.texts[*text].clone()),
            _ => value.clone(),
        }
    }

    pub fn existing_texts(&self) -> impl Iterator<Item = Value> + use<> {
        (0..self.texts.len()).map(Value::Text)
    }
}

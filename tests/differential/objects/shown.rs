//! Reads the states that a report shows.

use serde_json::Value as Json;

use super::contract::Contract;
use super::expression::{Argument, Expr, Node};
use super::types::{Bounds, Type};
use super::world::{Items, Value};

/// Paths with their values, targets before their fields. A string is a `NewText`.
pub type Shown = Vec<(Expr, Value)>;

pub struct Reader<'f> {
    contract: Contract<'f>,
    /// The names of the objects met so far, by their identities.
    pub objects: Vec<String>,
}

/// The codes of the characters between two quotes.
fn unquoted(text: &str) -> Option<Items> {
    const LETTERS: &str = "BFNRTU%'\"";
    const MEANINGS: &[u8] = b"\x08\x0c\n\r\t\0%'\"";
    let mut rest = text.get(1..text.len().checked_sub(1)?)?.chars();
    let mut codes = Vec::new();
    while let Some(character) = rest.next() {
        codes.push(match character {
            '%' => match rest.next()? {
                '/' => {
                    let digits = rest.by_ref().take_while(|digit| *digit != '/');
                    digits.collect::<String>().parse().ok()?
                }
                letter => MEANINGS[LETTERS.find(letter)?].into(),
            },
            _ => character as i64,
        });
    }
    Some(codes.into())
}

fn scalar(json: &Json) -> Option<i64> {
    (json.as_i64()).or_else(|| unquoted(json.as_str()?)?.first().copied())
}

impl<'f> Reader<'f> {
    pub fn new(contract: Contract<'f>) -> Reader<'f> {
        let objects = vec!["Current".into()];
        Reader { contract, objects }
    }

    pub fn state(&mut self, bindings: &Json) -> Result<Shown, String> {
        let mut shown = Vec::new();
        for (name, json) in bindings.as_object().into_iter().flatten() {
            let path = self.path(name);
            let ty = path.as_ref().and_then(|path| self.contract.path_type(path));
            let (path, ty) = (path.zip(ty)).ok_or(format!("`{name}` is no part of a state"))?;
            let value = self.value(ty, json);
            let value = value.filter(|value| ty.holds(value, Bounds::Declared));
            shown.push((
                path,
                value.ok_or(format!("`{name}` is {json}, outside its type"))?,
            ));
        }
        shown.sort_by_key(|(path, _)| path.terms().len() - usize::from(path.has(Node::Current)));
        Ok(shown)
    }

    fn path(&self, text: &str) -> Option<Expr> {
        let (target, name) = match text.rsplit_once('.') {
            Some((target, name)) => (self.path(target)?, name),
            None if text == "Result" => return Some(Node::Result.of([])),
            None => match Argument::ALL.into_iter().find(|own| own.name() == text) {
                Some(argument) => return Some(Node::Argument(argument).of([])),
                None => (Node::Current.of([]), text),
            },
        };
        let (family, level) = (self.contract.family, self.contract.target_level(&target));
        let mut fields = family.fields_at(level);
        let field = fields.find(|field| family.fields[*field].names.at(level) == name)?;
        Some(Node::Field(field).of([target]))
    }

    fn value(&mut self, ty: Type, json: &Json) -> Option<Value> {
        let items =
            |key| -> Option<Vec<i64>> { json[key].as_array()?.iter().map(scalar).collect() };
        Some(match ty {
            _ if json.is_null() => Value::Void,
            Type::Bool => Value::Bool(json.as_bool()?),
            Type::Scalar(_) => Value::Int(scalar(json)?),
            Type::Seq(_) => Value::Seq(items("seq")?.into()),
            Type::Set(_) => Value::set(items("set")?),
            Type::Text(_) => Value::NewText(unquoted(json.as_str()?)?),
            Type::Object(..) => {
                let name = json.as_str()?;
                let known = self.objects.iter().position(|known| known == name);
                Value::Object(known.unwrap_or_else(|| {
                    self.objects.push(name.into());
                    self.objects.len() - 1
                }))
            }
        })
    }
}

//! Strings, which are objects of the kernel with the attributes `area` and `count`.

use super::agents::Values;
use super::heap::Shape;
use super::machine::Machine;
use super::stop::{Run, Stop};
use super::types::TypeId;
use super::value::Value;
use crate::classes::{Basic, StringClass, Type, TypeKind};

#[derive(Clone, Copy)]
pub(super) struct TextLayout {
    area: usize,
    count: usize,
    area_type: TypeId,
    pub character: Basic,
}

impl Machine<'_> {
    pub(super) fn text_layout(&mut self, ty: TypeId) -> Option<TextLayout> {
        if let Some(known) = self.types[ty].text.get() {
            return *known;
        }
        let layout = self.find_text_layout(ty);
        *self.types[ty].text.get_or_init(|| layout)
    }

    fn find_text_layout(&mut self, ty: TypeId) -> Option<TextLayout> {
        let (library, current) = (self.library, self.type_at(ty).clone());
        if !library.conforms(&current, &TypeKind::String(StringClass::GENERAL).into()) {
            return None;
        }
        let attributes = &self.layout(ty).ok()?.attributes;
        // An heir may have renamed them.
        let position = |name: &str| {
            attributes.iter().position(|attribute| {
                library
                    .syntax(library.feature(*attribute).version)
                    .name
                    .ident
                    .name
                    == name
            })
        };
        let (area, count) = (position("area")?, position("count")?);
        let area_type = library.result_type(attributes[area], &current)?;
        Some(TextLayout {
            area,
            count,
            character: area_type.object()?.arguments.first()?.basic()?,
            area_type: self.type_id(&area_type).ok()?,
        })
    }

    pub fn string(&mut self, ty: TypeId, codes: impl IntoIterator<Item = u32>) -> Run<Value> {
        let text = self
            .text_layout(ty)
            .ok_or_else(|| Stop::ill_typed("a string"))?;
        let characters: Values = codes
            .into_iter()
            .map(|code| Value::wrapped(text.character, code.into()))
            .collect();
        let capacity = characters.len() as u32;
        let area = self
            .heap
            .allocate(text.area_type, Shape::Area { capacity }, &characters)?;
        let mut fields = Values::from_slice(&self.layout(ty)?.defaults);
        (fields[text.area], fields[text.count]) =
            (Value::Object(area), Value::count(characters.len()));
        self.heap
            .allocate(ty, Shape::Plain, &fields)
            .map(Value::Object)
    }

    pub(super) fn plain_string(&mut self, text: &str) -> Run<Value> {
        let ty = self.type_id(&Type::STRING)?;
        self.string(ty, text.chars().map(u32::from))
    }

    /// The codes of its characters, if the value is a string.
    pub fn codes(&mut self, value: Value) -> Option<Vec<u32>> {
        let text = self.text_layout(self.type_of(value)?)?;
        let fields = &self.heap[value.handle()?].fields;
        let count = usize::try_from(fields[text.count].whole()?).ok()?;
        let characters = self.heap[fields[text.area].handle()?].fields.get(..count)?;
        characters
            .iter()
            .map(|character| Some(character.whole()? as u32))
            .collect()
    }

    pub(super) fn text(&mut self, value: Value) -> Option<String> {
        let character = |code| char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER);
        Some(self.codes(value)?.into_iter().map(character).collect())
    }
}

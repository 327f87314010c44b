//! Types, and declarations of typed names.

use super::{Parse, Parser};
use crate::syntax::ast::{Attachment, Entity, Name, Type, TypeKind};
use crate::syntax::token::Kind;

impl Parser<'_> {
    pub(super) fn ty(&mut self) -> Parse<Type> {
        self.nested(|parser| {
            let first = parser.next;
            let mark = parser.type_marks();
            let kind = if parser.eat(Kind::Like) {
                parser.anchor()?
            } else {
                parser.named_type()?
            };
            Ok(Type {
                kind,
                mark,
                span: parser.span_from(first),
            })
        })
    }

    /// `{T}`
    pub(super) fn braced_type(&mut self) -> Parse<Type> {
        self.expect(Kind::OpenBrace, "`{`")?;
        let ty = self.ty()?;
        self.expect(Kind::CloseBrace, "`}`")?;
        Ok(ty)
    }

    pub(super) fn optional_braced_type(&mut self) -> Parse<Option<Type>> {
        self.at(Kind::OpenBrace)
            .then(|| self.braced_type())
            .transpose()
    }

    pub(super) fn type_marks(&mut self) -> Option<Attachment> {
        let mut mark = None;
        loop {
            let next = self.peek(1);
            let type_follows =
                next.is_name() || matches!(next, Kind::Like | Kind::Separate | Kind::Expanded);
            match self.kind() {
                Kind::Attached | Kind::Bang if type_follows => mark = Some(Attachment::Attached),
                Kind::Detachable | Kind::Question if type_follows => {
                    mark = Some(Attachment::Detachable)
                }
                Kind::Reference if type_follows && !self.starts_line(self.next + 1) => {}
                Kind::Separate | Kind::Expanded | Kind::Frozen | Kind::Variant => {}
                _ => return mark,
            }
            self.advance();
        }
    }

    fn anchor(&mut self) -> Parse<TypeKind> {
        let base = self.optional_braced_type()?.map(Box::new);
        let mut path = Vec::new();
        if base.is_none() && !self.eat(Kind::Current) {
            path.push(self.name()?.name);
        }
        while self.eat(Kind::Dot) {
            path.push(self.name()?.name);
        }
        Ok(TypeKind::Like { base, path })
    }

    fn named_type(&mut self) -> Parse<TypeKind> {
        if !self.kind().is_name() {
            return Err(self.expected("a type"));
        }
        let is_bit_type = self.peek(1) == Kind::Integer && self.at_word("bit");
        let name = self.class_name()?.name;
        let (labels, arguments) = if is_bit_type {
            self.advance();
            Default::default()
        } else if !self.at(Kind::OpenBracket) {
            Default::default()
        } else if self.peek(1) == Kind::Semicolon || self.is_label_list(self.next + 1) {
            self.tuple_fields()?
        } else {
            (Vec::new(), self.bracketed(Self::ty)?)
        };
        Ok(TypeKind::Named {
            name,
            arguments,
            labels,
        })
    }

    fn tuple_fields(&mut self) -> Parse<(Vec<Name>, Vec<Type>)> {
        self.advance();
        let fields = self.entities()?;
        self.expect(Kind::CloseBracket, "`]`")?;
        Ok(fields
            .into_iter()
            .map(|field| (field.name.name, field.ty))
            .unzip())
    }

    /// `a, b: T; c: U`
    pub(super) fn entities(&mut self) -> Parse<Vec<Entity>> {
        let mut entities = Vec::new();
        self.skip_semicolons();
        while self.kind().is_name() && !self.at_attribute_body() {
            let names = self.list(Self::name)?;
            self.expect(Kind::Colon, "`:` and a type")?;
            let size_before = self.size();
            let ty = self.ty()?;
            self.share_among(names.len(), size_before)?;
            let types = std::iter::repeat_n(ty, names.len());
            entities.extend(
                names
                    .into_iter()
                    .zip(types)
                    .map(|(name, ty)| Entity { name, ty }),
            );
            self.skip_semicolons();
        }
        Ok(entities)
    }
}

//! `note` and `indexing` clauses.

use super::{Parse, Parser};
use crate::syntax::ast::{Ident, Name, Note};
use crate::syntax::literal;
use crate::syntax::token::Kind;

impl Parser<'_> {
    /// Whether the token at `index` opens notes, and is not something named `note`.
    pub(super) fn is_notes(&self, index: usize) -> bool {
        self.kind_at(index) == Kind::Note
            && (self.is_label(index + 1)
                || self.starts_line(index) && self.kind_at(index + 1) == Kind::End)
    }

    /// Reads the notes that come next, if any.
    pub(super) fn notes(&mut self, notes: &mut Vec<Note>) -> Parse<()> {
        while self.eat(Kind::Note) {
            self.skip_semicolons();
            while self.kind().is_name() && !self.at_attribute_body() && !self.is_notes(self.next) {
                notes.push(self.note()?);
                self.skip_semicolons();
            }
        }
        Ok(())
    }

    fn note(&mut self) -> Parse<Note> {
        let tag = self.name()?;
        self.expect(Kind::Colon, "`:` after the tag of a note")?;
        let values = self.list(Self::note_value)?;
        Ok(Note { tag, values })
    }

    fn note_value(&mut self) -> Parse<Ident> {
        let first = self.next;
        if self.kind().is_name() {
            return self.name();
        }
        if self.at(Kind::Create) {
            // A custom attribute for .NET.
            self.discard(Self::expression)?;
            self.end()?;
        } else {
            self.discard(Self::manifest_constant)?;
        }
        let span = self.span_from(first);
        let written = &self.text[span.start as usize..span.end as usize];
        let name = match self.kind_at(self.next - 1) {
            Kind::String => literal::string_as_written(self.text_at(self.next - 1)).into(),
            Kind::True | Kind::False => written.to_ascii_lowercase().into(),
            _ => Name::new(written),
        };
        Ok(Ident { name, span })
    }
}

//! An author's own model classes, which a note maps onto a theory.

use std::sync::Arc;

use super::{Basic, ClassId, Library, ObjectType, Origin, Purpose, Type, TypeKind, note_values};
use crate::syntax::ast::Ident;

/// The paper's tag, and AutoProof's.
pub const MAPPING_TAGS: [&str; 2] = ["mapped_to", "maps_to"];

/// A class may be mapped to a collection of another such class, though not without end.
const MAX_NESTING: usize = 6;

type Words<'w> = std::iter::Peekable<std::vec::IntoIter<&'w str>>;

fn words(text: &str) -> Words<'_> {
    let mut words = Vec::new();
    for piece in text
        .split_whitespace()
        .flat_map(|word| word.split_inclusive(['(', ')']))
    {
        let (name, bracket) = piece.split_at(piece.trim_end_matches(['(', ')']).len());
        words.extend([name, bracket].into_iter().filter(|word| !word.is_empty()));
    }
    words.into_iter().peekable()
}

/// What says which theory's type a class stands for.
#[derive(Clone)]
pub struct MappingNote {
    /// The class whose text has it, which may be an ancestor.
    pub class: ClassId,
    pub written: Ident,
}

/// `Set` in `Set.count(Current)` or `Set.empty`. The paper's sets and maps have notes on their features alone.
fn theory_of_current(template: &Ident) -> Option<Ident> {
    let (theory, call) = template.name.split_once('.')?;
    let first_operand = call.split(['(', ',', ')']).nth(1);
    first_operand
        .is_none_or(|operand| operand.trim() == "Current")
        .then(|| Ident {
            name: theory.trim().into(),
            span: template.span,
        })
}

impl Library<'_> {
    /// MML's own classes are built in, whatever their notes say.
    pub fn mapping_note(&self, class: ClassId) -> Option<&MappingNote> {
        let (own, text) = (self.class(class), self.own_text(class).ast);
        let found = || {
            let is_built_in = own
                .dialect
                .model_type(&own.name, &[Type::INTEGER, Type::INTEGER])
                .is_some();
            if own.origin == Origin::Standard || is_built_in {
                return None;
            }
            let here = |written: Ident| MappingNote { class, written };
            let on_class = MAPPING_TAGS
                .iter()
                .find_map(|tag| note_values(&text.notes, tag).next());
            let inherited = || {
                own.parents
                    .iter()
                    .find_map(|parent| self.mapping_note(parent.class))
                    .cloned()
            };
            let mut templates = text
                .features
                .iter()
                .flat_map(|feature| note_values(&feature.notes, MAPPING_TAGS[0]));
            on_class
                .cloned()
                .map(here)
                .or_else(inherited)
                .or_else(|| templates.find_map(theory_of_current).map(here))
        };
        own.mapping.get_or_init(found).as_ref()
    }

    /// The theory's type for this derivation, or what is wrong with the note.
    pub fn theory_type(&self, object: &ObjectType) -> Option<Result<Type, String>> {
        self.theory_type_within(object, MAX_NESTING, 0)
    }

    pub fn is_model_class(&self, class: ClassId) -> bool {
        self.mapping_note(class).is_some()
            && matches!(self.theory_type(&self.own_object(class)), Some(Ok(_)))
    }

    /// In a proof, an object of a model class is the value that it stands for.
    pub(super) fn as_model_value(&self, object: &ObjectType, depth: usize) -> Option<Type> {
        (self.purpose == Purpose::Proof)
            .then(|| self.theory_type_within(object, MAX_NESTING, depth)?.ok())?
    }

    /// `depth` is that of the type being resolved, as a parent's generic parameter may be the heir itself.
    fn theory_type_within(
        &self,
        object: &ObjectType,
        nesting: usize,
        depth: usize,
    ) -> Option<Result<Type, String>> {
        let note = self.mapping_note(object.class)?;
        let noted = ObjectType {
            class: note.class,
            arguments: self.arguments_at_depth(object, note.class, depth + MAX_NESTING)?,
        };
        let mut words = words(&note.written.name);
        let read = self
            .read_type(&mut words, &noted, nesting)
            .and_then(|ty| match words.next() {
                Some(word) => Err(format!("`{word}` is left over after the type")),
                None if !ty.is_model() => {
                    Err("it is no `Sequence`, `Set`, `Bag`, `Map` or `Relation`".to_owned())
                }
                None => Ok(Type {
                    model_class: Some(Arc::new(object.clone())),
                    ..ty
                }),
            });
        Some(read)
    }

    fn read_type(
        &self,
        words: &mut Words,
        object: &ObjectType,
        nesting: usize,
    ) -> Result<Type, String> {
        let nesting = nesting.checked_sub(1).ok_or("the type nests too deeply")?;
        let head = words.next().ok_or("a type is missing")?;
        // AutoProof names the theory alone, which then takes the class's generic parameters.
        let mut implicit = words
            .peek()
            .is_none()
            .then(|| object.arguments.iter().cloned());
        let mut next = || match &mut implicit {
            Some(actuals) => actuals.next().ok_or(format!("`{head}` needs more types")),
            None => self.read_type(words, object, nesting),
        };
        Ok(match head {
            "Sequence" | "Seq" => next()?.seq(),
            "Set" => next()?.set(),
            "Bag" => next()?.bag(),
            "Map" => next()?.map_to(next()?),
            "Relation" | "Rel" => Type::tuple([next()?, next()?]).set(),
            "(" => {
                let inner = next()?;
                words.next_if_eq(&")").ok_or("a `)` is missing")?;
                inner
            }
            _ => self.named_type(head, object, nesting)?,
        })
    }

    fn named_type(&self, word: &str, object: &ObjectType, nesting: usize) -> Result<Type, String> {
        let name = match word {
            "int" => "INTEGER",
            "bool" => "BOOLEAN",
            "real" => "REAL_64",
            "ref" => "ANY",
            _ => &word.to_ascii_uppercase(),
        };
        let mut formals = self
            .own_text(object.class)
            .ast
            .generics
            .iter()
            .zip(object.arguments.iter());
        if let Some((_, actual)) = formals.find(|(formal, _)| formal.name == name) {
            return Ok(actual.clone());
        }
        if let Some(basic) = Basic::named(name) {
            return Ok(basic.into());
        }
        let class = self
            .find(name, object.class)
            .filter(|class| self.own_text(*class).ast.generics.is_empty());
        let class = class.ok_or(format!(
            "`{word}` is no theory, generic parameter or class without such parameters"
        ))?;
        let named = ObjectType {
            class,
            arguments: Arc::new([]),
        };
        let ty = self
            .theory_type_within(&named, nesting, 0)
            .unwrap_or_else(|| Ok(self.derivation(named)))?;
        Ok(match ty.kind {
            TypeKind::Object(_) | TypeKind::String(_) => {
                ty.marked(self.class(object.class).default_attachment)
            }
            _ => ty,
        })
    }
}

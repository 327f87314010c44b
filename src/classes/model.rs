//! Which queries make up the abstract state of a class.

use super::{ClassId, FeatureId, Library, Origin, TextId, note_values};
use crate::syntax::ast::Ident;

const MODEL_TAGS: [&str; 2] = ["model", "model_links"];

#[derive(Default)]
pub struct Model {
    pub queries: Vec<FeatureId>,
    pub is_inferred: bool,
    /// Whether an author's note, and not only a standard class's, has a part in it.
    is_authored: bool,
    /// Entries of a note that name no query without arguments.
    pub faults: Vec<(TextId, Ident)>,
}

impl Model {
    pub(super) fn add(&mut self, query: FeatureId) {
        if !self.queries.contains(&query) {
            self.queries.push(query);
        }
    }
}

impl Library<'_> {
    pub fn model(&self, class: ClassId) -> &Model {
        class.note_use();
        self.class(class).model.get_or_init(|| {
            self.noted_model(class)
                .unwrap_or_else(|| self.inherited_model(class))
        })
    }

    pub fn is_in_model(&self, query: FeatureId) -> bool {
        self.model(query.class).queries.contains(&query)
    }

    /// The nearest ancestor in whose model this query is.
    pub fn ancestor_modelled_by(&self, query: FeatureId) -> Option<ClassId> {
        let is_query =
            |inherited: &FeatureId| self.counterpart(query.class, *inherited) == Some(query);
        let mut ancestors = self.table(query.class).ancestors.iter().rev().copied();
        ancestors.find(|ancestor| self.model(*ancestor).queries.iter().any(is_query))
    }

    /// The text that has the class's model note. An overlay's replaces the class's own.
    pub(super) fn model_note(&self, class: ClassId) -> Option<TextId> {
        let has_note = |text: &TextId| {
            self.text(*text)
                .ast
                .notes
                .iter()
                .any(|note| MODEL_TAGS.contains(&&*note.tag.name))
        };
        self.class(class).texts.iter().rev().copied().find(has_note)
    }

    /// Unlike `is_in_model`, this resolves no type, and so may be asked while one is being resolved.
    pub(super) fn is_noted_in_model(&self, query: FeatureId) -> bool {
        self.noted_model(query.class)
            .is_some_and(|model| model.queries.contains(&query))
    }

    fn noted_model(&self, class: ClassId) -> Option<Model> {
        let text = self.model_note(class)?;
        let notes = &self.text(text).ast.notes;
        let mut model = Model {
            is_authored: self.class(class).origin != Origin::Standard,
            ..Model::default()
        };
        for entry in MODEL_TAGS
            .into_iter()
            .flat_map(|tag| note_values(notes, tag))
        {
            for name in entry.name.split(',').map(|name| name.trim().to_lowercase()) {
                match self
                    .named(class, &name)
                    .filter(|query| self.is_plain_query(*query))
                {
                    Some(query) => model.add(query),
                    None if name.is_empty() => {}
                    None => model.faults.push((
                        text,
                        Ident {
                            name: name.into(),
                            span: entry.span,
                        },
                    )),
                }
            }
        }
        Some(model)
    }

    fn inherited_model(&self, class: ClassId) -> Model {
        let mut model = Model::default();
        for (position, link) in self.class(class).parents.iter().enumerate() {
            let parent = self.model(link.class);
            if parent.is_inferred {
                continue;
            }
            model.is_authored |= parent.is_authored;
            model.faults.extend(parent.faults.iter().cloned());
            let inherited = parent
                .queries
                .iter()
                .filter_map(|query| self.inherited_through(class, position, *query));
            inherited.for_each(|query| model.add(query));
        }
        if !model.is_authored && self.class(class).origin != Origin::Standard {
            self.infer(class, &mut model);
        }
        model
    }
}

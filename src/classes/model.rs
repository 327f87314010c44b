//! Which queries make up the abstract state of a class.

use super::dialect::is_mml_source;
use super::{ClassId, FeatureId, Library, Origin, TextId, clauses, note_values};
use crate::syntax::ast::{Expr, ExprKind, Ident, Operator, TypeKind};
use crate::syntax::walk::descendants;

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
    fn add(&mut self, query: FeatureId) {
        if !self.queries.contains(&query) {
            self.queries.push(query);
        }
    }
}

/// The sides of the equations that a clause asserts unconditionally.
fn equations(clause: &Expr) -> Vec<(&Expr, &Expr)> {
    match &clause.kind {
        ExprKind::Binary {
            operator: Operator::And | Operator::AndThen,
            left,
            right,
        } => [equations(left), equations(right)].concat(),
        ExprKind::Binary {
            operator: Operator::Equal | Operator::Tilde,
            left,
            right,
        } => vec![(left, right)],
        _ => Vec::new(),
    }
}

impl Library<'_> {
    pub fn model(&self, class: ClassId) -> &Model {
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

    fn infer(&self, class: ClassId, model: &mut Model) {
        model.is_inferred = true;
        let current = self.own_type(class);
        let is_own_query = |query: &FeatureId| {
            self.is_plain_query(*query) && !self.is_standard(self.feature(*query).version.class)
        };
        let queries: Vec<FeatureId> = self.features(class).filter(is_own_query).collect();
        let is_mathematical = |query: &&FeatureId| {
            self.may_be_of_model_type(**query)
                && self
                    .result_type(**query, &current)
                    .is_some_and(|result| result.is_model())
                && (self.feature(**query).is_deferred || !self.has_status(**query, &["functional"]))
        };
        queries
            .iter()
            .filter(is_mathematical)
            .for_each(|query| model.add(*query));
        let mathematical = model.queries.clone();
        for query in queries {
            if self.is_attribute(query)
                && self.feature(query).is_exported
                && !self.is_determined(query, &mathematical)
            {
                model.add(query);
            }
        }
    }

    /// A cheap test that spares `list` the resolving of most types.
    fn may_be_of_model_type(&self, query: FeatureId) -> bool {
        let result = self.version(query).result.as_ref();
        !matches!(result.map(|ty| &ty.kind), Some(TypeKind::Named { name, .. }) if !is_mml_source(name))
    }

    /// Whether an equation gives the attribute in terms of `model` alone.
    fn is_determined(&self, attribute: FeatureId, model: &[FeatureId]) -> bool {
        if model.is_empty() {
            return false;
        }
        // Each clause comes with the query that `Result` stands for in it.
        let invariant = self
            .invariant(attribute.class)
            .map(|(id, _, clause)| (id, None, &clause.expr));
        let mut assertions: Vec<(ClassId, Option<FeatureId>, &Expr)> = invariant.collect();
        for &query in model.iter().chain([&attribute]) {
            for declaration in &self.feature(query).declarations {
                let ensured = clauses(&self.syntax(*declaration).ensure).iter();
                assertions
                    .extend(ensured.map(|clause| (declaration.class, Some(query), &clause.expr)));
            }
        }
        assertions.into_iter().any(|(written_in, result, clause)| {
            let query = |expr: &Expr| match &expr.kind {
                ExprKind::Result => result,
                ExprKind::Call {
                    target: None, name, ..
                } => self.counterpart(attribute.class, self.named(written_in, &name.name)?),
                _ => None,
            };
            let defines = |side: &Expr, value: &Expr| {
                let mut read = descendants(value).filter_map(query).peekable();
                query(side) == Some(attribute)
                    && read.peek().is_some()
                    && read.all(|query| model.contains(&query))
            };
            equations(clause)
                .into_iter()
                .any(|(left, right)| defines(left, right) || defines(right, left))
        })
    }
}

//! Which queries make up the abstract state of a class.

use super::Library;
use super::effect::returned;
use super::flatten::Feature;
use super::library::{ClassId, Origin, TextId};
use super::walk::{clauses, conjuncts, descendants, equation, note_values, unqualified};
use crate::syntax::ast::{Body, Expr, ExprKind, Ident, Name, TypeKind};

#[derive(Default)]
pub struct Model {
    pub queries: Vec<Name>,
    pub is_inferred: bool,
    /// Whether an author's note, and not only a standard class's, has a part in it.
    is_authored: bool,
    /// Entries of a note that name no query without arguments.
    pub faults: Vec<(TextId, Ident)>,
}

impl Model {
    pub fn has(&self, name: &str) -> bool {
        self.queries.iter().any(|query| query == name)
    }

    fn add(&mut self, name: &Name) {
        if !self.has(name) {
            self.queries.push(name.clone());
        }
    }
}

impl Library<'_> {
    pub(super) fn model(&self, class: ClassId) -> &Model {
        self.class(class).model.get_or_init(|| {
            self.noted_model(class)
                .unwrap_or_else(|| self.inherited_model(class))
        })
    }

    /// The nearest ancestor in whose model this query of `class` is.
    pub(super) fn ancestor_modelled_by(&self, class: ClassId, query: &str) -> Option<&str> {
        let is_query = |ancestor, name: &Name| {
            self.feature_as_written(class, ancestor, name)
                .is_some_and(|f| f.name == query)
        };
        let mut ancestors = self.table(class).ancestors.iter().rev();
        let ancestor = ancestors.find(|id| {
            self.model(**id)
                .queries
                .iter()
                .any(|name| is_query(**id, name))
        })?;
        Some(&self.class(*ancestor).name)
    }

    pub(super) fn is_plain_query(&self, feature: &Feature) -> bool {
        let syntax = self.syntax(feature.version);
        syntax.result.is_some() && syntax.arguments.is_empty()
    }

    /// An overlay's note replaces the class's own.
    fn noted_model(&self, class: ClassId) -> Option<Model> {
        let is_model_tag = |tag: &Ident| tag.name == "model" || tag.name == "model_links";
        let mut texts = self.class(class).texts.iter().rev().copied();
        let text = texts.find(|text| {
            self.text(*text)
                .ast
                .notes
                .iter()
                .any(|n| is_model_tag(&n.tag))
        })?;
        let notes = &self.text(text).ast.notes;
        let is_authored = self.class(class).origin != Origin::Standard;
        let mut model = Model {
            is_authored,
            ..Model::default()
        };
        for entry in note_values(notes, "model").chain(note_values(notes, "model_links")) {
            for name in entry.name.split(',').map(|name| name.trim().to_lowercase()) {
                match self
                    .table(class)
                    .named(&name)
                    .filter(|query| self.is_plain_query(query))
                {
                    Some(query) => model.add(&query.name),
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
        for link in &self.class(class).parents {
            let parent = self.model(link.class);
            if parent.is_inferred {
                continue;
            }
            model.is_authored |= parent.is_authored;
            model.faults.extend(parent.faults.iter().cloned());
            for query in parent
                .queries
                .iter()
                .filter_map(|name| self.table(link.class).named(name))
            {
                self.table(class)
                    .counterpart(query)
                    .into_iter()
                    .for_each(|q| model.add(&q.name));
            }
        }
        if !model.is_authored && self.class(class).origin != Origin::Standard {
            self.infer(class, &mut model);
        }
        model
    }

    fn infer(&self, class: ClassId, model: &mut Model) {
        model.is_inferred = true;
        let current = self.own_type(class);
        let features = self.table(class).features.iter();
        let queries: Vec<&Feature> = (features.map(|feature| &**feature))
            .filter(|feature| self.is_plain_query(feature))
            .filter(|feature| !self.is_standard(feature.version.class) || model.has(&feature.name))
            .collect();
        let has_model_type = |query: &Feature| {
            self.may_be_of_model_type(query)
                && self
                    .result_type(query, &current)
                    .is_some_and(|result| result.ty.is_model())
        };
        let is_functional = |query: &Feature| {
            returned(
                self.syntax(query.version),
                self.text(query.version.text).source,
            )
            .is_some()
                && self.has_status(query, &["functional"])
        };
        for query in queries
            .iter()
            .filter(|query| has_model_type(query) && !is_functional(query))
        {
            model.add(&query.name);
        }
        let mathematical = model.queries.clone();
        for query in queries {
            let is_attribute = matches!(self.syntax(query.version).body, Body::Attribute(_));
            if is_attribute && query.is_exported && !self.is_determined(class, query, &mathematical)
            {
                model.add(&query.name);
            }
        }
    }

    /// A cheap test that spares `list` the resolving of most types.
    fn may_be_of_model_type(&self, query: &Feature) -> bool {
        let result = self.syntax(query.version).result.as_ref();
        !matches!(result.map(|ty| &ty.kind), Some(TypeKind::Named { name, .. }) if !name.starts_with("MML_"))
    }

    /// Whether an equation gives the attribute in terms of `model` alone.
    fn is_determined(&self, class: ClassId, attribute: &Feature, model: &[Name]) -> bool {
        if model.is_empty() {
            return false;
        }
        // Each clause comes with the query that `Result` stands for in it.
        let mut assertions: Vec<(ClassId, Option<&Name>, &Expr)> = Vec::new();
        assertions.extend(
            self.invariant(class)
                .iter()
                .map(|(id, _, clause)| (*id, None, &clause.expr)),
        );
        for query in model
            .iter()
            .filter_map(|name| self.table(class).named(name))
            .chain([attribute])
        {
            for declaration in &query.declarations {
                let ensured = clauses(&self.syntax(*declaration).ensure).iter();
                assertions.extend(ensured.map(|c| (declaration.class, Some(&query.name), &c.expr)));
            }
        }
        assertions.into_iter().any(|(written_in, result, clause)| {
            let query = |expr: &Expr| match expr.kind {
                ExprKind::Result => result,
                _ => (self.feature_as_written(class, written_in, &unqualified(expr)?.0.name))
                    .map(|feature| &feature.name),
            };
            let defines = |side: &Expr, value: &Expr| {
                let mut read = descendants(value).filter_map(query).peekable();
                query(side) == Some(&attribute.name)
                    && read.peek().is_some()
                    && read.all(|name| model.contains(name))
            };
            let mut equations = conjuncts(clause).into_iter().filter_map(equation);
            equations.any(|(left, right)| defines(left, right) || defines(right, left))
        })
    }
}

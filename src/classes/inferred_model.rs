//! The model of a class that has no model note.

use super::dialect::is_mml_source;
use super::model::Model;
use super::{ClassId, FeatureId, Library, clauses};
use crate::syntax::ast::{Body, Expr, ExprKind, InstructionKind, Operator, TypeKind};
use crate::syntax::walk::{descendants, expressions, instructions};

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
    pub(super) fn infer(&self, class: ClassId, model: &mut Model) {
        model.is_inferred = true;
        let current = self.own_type(class);
        let is_own_query =
            |query: &FeatureId| self.is_plain_query(*query) && !self.has_standard_version(*query);
        let queries: Vec<FeatureId> = self.features(class).filter(is_own_query).collect();
        let is_mathematical = |query: &&FeatureId| {
            self.may_be_of_model_type(**query)
                && self
                    .result_type(**query, &current)
                    .is_some_and(|result| result.is_model())
                && (self.feature(**query).is_deferred || !self.has_status(**query, &["functional"]))
        };
        let mathematical: Vec<FeatureId> =
            queries.iter().filter(is_mathematical).copied().collect();
        for query in &mathematical {
            if !self.is_computed_from(*query, &mathematical) {
                model.add(*query);
            }
        }
        // An author who has written model queries has said what the secret attributes amount to.
        let secrets = if mathematical.is_empty() {
            self.read_by_clients(class)
        } else {
            Vec::new()
        };
        let mathematical = model.queries.clone();
        for query in queries {
            if self.is_attribute(query)
                && (self.feature(query).is_exported || secrets.contains(&query))
                && !self.is_determined(query, &mathematical)
            {
                model.add(query);
            }
        }
    }

    /// The features of `class` that a text of `written_in` calls without a target.
    fn called_in<'e>(
        &'e self,
        class: ClassId,
        written_in: ClassId,
        expr: &'e Expr,
    ) -> impl Iterator<Item = FeatureId> + 'e {
        descendants(expr).filter_map(move |part| match &part.kind {
            ExprKind::Call {
                target: None, name, ..
            } => self.counterpart(class, self.named(written_in, &name.name)?),
            _ => None,
        })
    }

    /// Whether the body is one expression in terms of another of these queries.
    fn is_computed_from(&self, query: FeatureId, others: &[FeatureId]) -> bool {
        let version = self.feature(query).version;
        let Body::Do(routine) = &self.syntax(version).body else {
            return false;
        };
        let [only] = &routine
            .implementation(self.text(version.text).source)
            .instructions[..]
        else {
            return false;
        };
        let InstructionKind::Assign { value, .. } = &only.kind else {
            return false;
        };
        let mut called = self.called_in(query.class, version.class, value).peekable();
        !self.feature(query).is_deferred
            && called.peek().is_some()
            && called.all(|own| own != query && others.contains(&own))
    }

    /// What the contracts and the exported functions read, themselves or through other functions.
    fn read_by_clients(&self, class: ClassId) -> Vec<FeatureId> {
        let is_authors = |own: &FeatureId| !self.has_standard_version(*own);
        let features: Vec<FeatureId> = self.features(class).filter(is_authors).collect();
        if features
            .iter()
            .all(|own| self.feature(*own).is_exported || !self.is_attribute(*own))
        {
            return Vec::new();
        }
        let creators = self.own_text(class).ast.creators.iter().flatten();
        let creators = creators.filter_map(|creator| self.named(class, &creator.name));
        let mut read: Vec<FeatureId> = features
            .into_iter()
            .filter(|own| self.feature(*own).is_exported)
            .chain(creators)
            .collect();
        let mut next = 0;
        while let Some(&reader) = read.get(next) {
            next += 1;
            let (feature, mut texts) = (self.feature(reader), Vec::new());
            for declaration in &feature.declarations {
                let syntax = self.syntax(*declaration);
                texts.extend(
                    clauses(&syntax.require)
                        .iter()
                        .chain(clauses(&syntax.ensure))
                        .map(|clause| (declaration.class, &clause.expr)),
                );
            }
            if let (Body::Do(routine), Some(_)) =
                (&self.version(reader).body, &self.version(reader).result)
            {
                let body = &routine
                    .implementation(self.text(feature.version.text).source)
                    .instructions;
                texts.extend(
                    instructions(body)
                        .flat_map(expressions)
                        .map(|expr| (feature.version.class, expr)),
                );
            }
            for called in texts
                .into_iter()
                .flat_map(|(written_in, expr)| self.called_in(class, written_in, expr))
            {
                if is_authors(&called)
                    && self.version(called).result.is_some()
                    && !read.contains(&called)
                {
                    read.push(called);
                }
            }
        }
        read
    }

    /// A cheap test that spares `list` the resolving of most types.
    fn may_be_of_model_type(&self, query: FeatureId) -> bool {
        let result = self.version(query).result.as_ref();
        let is_mapped = |name| {
            self.find(name, self.feature(query).version.class)
                .is_some_and(|class| self.mapping_note(class).is_some())
        };
        !matches!(result.map(|ty| &ty.kind), Some(TypeKind::Named { name, .. }) if !is_mml_source(name) && !is_mapped(name))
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

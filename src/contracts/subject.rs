//! Which features an audit checks, and what can be said of them without typing their contracts.

use std::path::Path;

use rayon::prelude::*;

use super::flatten::Feature;
use super::library::ClassId;
use super::vocabulary::{Directive, directive, is_ownership};
use super::walk::{clauses, contract_clauses, descendants, result_definition};
use super::{ClassOutline, Excerpt, FeatureKind, Library, Place, Waiver, WaiverKind};
use crate::project::Diagnostic;
use crate::syntax::ast::{ExprKind, Ident, Span};

/// One feature, as seen in one class.
#[derive(Clone, Copy)]
pub struct Subject<'l> {
    pub(super) library: &'l Library<'l>,
    pub(super) class: ClassId,
    pub(super) feature: &'l Feature,
    pub kind: FeatureKind,
}

impl Library<'_> {
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let mut diagnostics = self.structural_diagnostics().to_vec();
        diagnostics.sort();
        diagnostics.dedup();
        diagnostics
    }

    fn audited_classes(&self) -> Vec<ClassId> {
        let mut classes: Vec<ClassId> = self.ids().filter(|id| self.is_audited(*id)).collect();
        classes.sort_by_key(|id| (&self.class(*id).name, self.header(*id).source.path()));
        classes
    }

    pub(super) fn header(&self, class: ClassId) -> Place<'_> {
        let text = self.own_text(class);
        text.place(text.ast.name.span)
    }

    pub fn outlines(&self) -> Vec<ClassOutline> {
        self.audited_classes()
            .into_par_iter()
            .map(|class| self.outline(class))
            .collect()
    }

    /// The audited classes that `is_wanted` accepts by name, each with its features by name.
    pub fn subjects(
        &self,
        is_wanted: impl Fn(&str) -> bool,
    ) -> Vec<(ClassOutline, Vec<Subject<'_>>)> {
        let mut classes = self.audited_classes();
        classes.retain(|class| is_wanted(&self.class(*class).name));
        let with_features = |class| {
            let features = self.table(class).features.iter();
            let mut subjects: Vec<Subject> =
                features.filter_map(|f| self.subject(class, f)).collect();
            subjects.sort_by_key(|subject| subject.name());
            (self.outline(class), subjects)
        };
        classes.into_par_iter().map(with_features).collect()
    }

    fn outline(&self, class: ClassId) -> ClassOutline {
        let own = self
            .table(class)
            .features
            .iter()
            .filter(|f| f.version.class == class);
        let subjects = own.filter_map(|feature| self.subject(class, feature));
        let model = self.model(class);
        ClassOutline {
            name: self.class(class).name.to_string(),
            location: self.header(class).location(),
            dialect: self.class(class).dialect,
            model: model.queries.iter().map(ToString::to_string).collect(),
            model_is_inferred: model.is_inferred,
            features: subjects
                .map(|subject| (subject.name().to_owned(), subject.kind))
                .collect(),
        }
    }

    fn subject<'l>(&'l self, class: ClassId, feature: &'l Feature) -> Option<Subject<'l>> {
        let kind = self.kind(class, feature);
        let is_checked = (feature.is_exported || kind == FeatureKind::Creation)
            && (feature.version.class == class || !self.is_standard(feature.version.class));
        is_checked.then_some(Subject {
            library: self,
            class,
            feature,
            kind,
        })
    }

    fn kind(&self, class: ClassId, feature: &Feature) -> FeatureKind {
        let syntax = self.own_text(class).ast;
        let creates = match &syntax.creators {
            Some(creators) => creators.iter().any(|creator| creator.name == feature.name),
            None => !syntax.is_deferred && feature.name == "default_create",
        };
        match self.syntax(feature.version).result {
            None if creates => FeatureKind::Creation,
            Some(_) if !self.has_side_effect(feature) => FeatureKind::Query,
            _ => FeatureKind::Command,
        }
    }

    /// Whether a function is fluent, or has a modify clause that lists more than ownership.
    fn has_side_effect(&self, feature: &Feature) -> bool {
        let is_state = |name: &str| !is_ownership(name) && name != "nothing__";
        let declarations = || feature.declarations.iter().map(|d| self.syntax(*d));
        let is_fluent = declarations()
            .flat_map(|syntax| clauses(&syntax.ensure))
            .any(|clause| {
                matches!(&clause.expr.kind, ExprKind::Binary { operator, .. } if operator.text() == "=")
                    && result_definition(&clause.expr)
                        .is_some_and(|e| matches!(e.kind, ExprKind::Current))
            });
        let directives = declarations()
            .flat_map(contract_clauses)
            .filter_map(|c| directive(&c.expr));
        let modifies = directives.into_iter().any(|directive| match directive {
            Directive::Modify { objects } => objects
                .iter()
                .any(|o| !matches!(&o.kind, ExprKind::Tuple(all) if all.is_empty())),
            Directive::ModifyQueries { names, .. } => descendants(names)
                .any(|name| matches!(&name.kind, ExprKind::String(name) if is_state(name))),
            _ => false,
        });
        is_fluent
            || modifies
            || self
                .noted(feature, "modify")
                .any(|(_, name)| is_state(&name.name))
    }
}

impl<'l> Subject<'l> {
    pub fn name(self) -> &'l str {
        &self.feature.name
    }

    pub fn class_name(self) -> &'l str {
        &self.library.class(self.class).name
    }

    pub fn class_file(self) -> &'l Path {
        self.library.header(self.class).source.path()
    }

    pub fn class_is_deferred(self) -> bool {
        self.library.own_text(self.class).ast.is_deferred
    }

    pub fn declared_in(self) -> &'l str {
        &self.library.class(self.feature.version.class).name
    }

    pub fn is_exported(self) -> bool {
        self.feature.is_exported
    }

    pub fn model(self) -> Vec<String> {
        self.library
            .model(self.class)
            .queries
            .iter()
            .map(ToString::to_string)
            .collect()
    }

    /// The clauses of its class's invariant, inherited ones included.
    pub fn invariant_count(self) -> usize {
        self.library.invariant(self.class).len()
    }

    /// The same feature called on an existing object, if it is a creation procedure that clients may call so.
    pub fn as_command(self) -> Option<Subject<'l>> {
        let is_both = self.kind == FeatureKind::Creation && self.is_exported();
        is_both.then_some(Subject {
            kind: FeatureKind::Command,
            ..self
        })
    }

    /// The name and signature.
    pub fn place(self) -> Place<'l> {
        let syntax = self.library.syntax(self.feature.version);
        let place = self
            .library
            .text(self.feature.version.text)
            .place(syntax.name.ident.span);
        let last_argument = syntax.arguments.last().map(|argument| {
            let rest = place
                .at(Span {
                    start: argument.ty.span.end,
                    end: syntax.span.end,
                })
                .text();
            argument.ty.span.end + rest.find(')').map_or(0, |position| position as u32 + 1)
        });
        let end = syntax
            .result
            .as_ref()
            .map(|result| result.span.end)
            .or(last_argument);
        place.at(Span {
            end: end.unwrap_or(place.span.end),
            ..place.span
        })
    }

    /// Each declaration in full, on one line.
    pub fn texts(self) -> Vec<String> {
        let text = |d: &super::flatten::Declaration| {
            self.library
                .text(d.text)
                .place(self.library.syntax(*d).span)
                .phrase()
        };
        self.feature.declarations.iter().map(text).collect()
    }

    pub fn declaration(self) -> Excerpt {
        self.place().excerpt()
    }

    /// The class and name under which a parent has this same declaration.
    pub fn inherited_from(self) -> Option<(String, String)> {
        let library = self.library;
        library.class(self.class).parents.iter().find_map(|link| {
            let mut features = library.table(link.class).features.iter();
            let same = features.find(|feature| feature.version == self.feature.version)?;
            Some((
                library.class(link.class).name.to_string(),
                same.name.to_string(),
            ))
        })
    }

    /// The nearest `note incomplete:`, or an error if it names no known kind.
    pub fn waiver(self) -> Result<Option<Waiver>, Diagnostic> {
        let Some((declaration, Ident { name, span })) =
            self.library.noted(self.feature, "incomplete").next()
        else {
            return Ok(None);
        };
        let place = self.library.text(declaration.text).place(*span);
        let kind = match name.to_lowercase().as_str() {
            "nondeterministic" => WaiverKind::Nondeterministic,
            "inheritance" => WaiverKind::Inheritance,
            "information_hiding" => WaiverKind::InformationHiding,
            _ => {
                let kinds = "nondeterministic, inheritance and information_hiding";
                return Err(place.error(format!("unknown waiver `{name}`; the kinds are {kinds}")));
            }
        };
        Ok(Some(Waiver {
            kind,
            class: place.class.to_owned(),
            location: place.location(),
        }))
    }
}

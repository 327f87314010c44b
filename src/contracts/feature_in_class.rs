//! Which features an audit checks, and what can be said of them without lowering their contracts.

use std::path::Path;

use rayon::prelude::*;

use super::side_effects::changes_state;
use super::{ClassOutline, FeatureKind, Waiver, WaiverKind};
use crate::classes::{ClassId, Declaration, Excerpt, FeatureId, Library, Location, Place};
use crate::project::Diagnostic;
use crate::syntax::ast::{Ident, Span};
use crate::syntax::parse_expression;
use crate::typed::{Callee, Expr, Program, Target};

/// One feature, as seen in one class.
#[derive(Clone, Copy)]
pub struct FeatureInClass<'l> {
    pub program: &'l Program<'l>,
    pub id: FeatureId,
    pub kind: FeatureKind,
}

fn audited_classes(library: &Library) -> Vec<ClassId> {
    // A model class is a value, and has no state that a contract could leave open.
    let is_judged = |id: &ClassId| library.is_audited(*id) && !library.is_model_class(*id);
    let mut classes: Vec<ClassId> = library.ids().filter(is_judged).collect();
    classes.sort_by_key(|id| (&library.class(*id).name, library.header(*id).file()));
    classes
}

pub fn outlines(program: &Program) -> Vec<ClassOutline> {
    audited_classes(&program.library)
        .into_par_iter()
        .map(|class| outline(program, class))
        .collect()
}

/// The audited classes that `is_wanted` accepts by name, each with its features by name.
pub fn audited_features<'l>(
    program: &'l Program,
    is_wanted: impl Fn(&str) -> bool,
) -> Vec<(ClassOutline, Vec<FeatureInClass<'l>>)> {
    let library = &program.library;
    let mut classes = audited_classes(library);
    classes.retain(|class| is_wanted(&library.class(*class).name));
    let with_features = |class| {
        let mut features: Vec<FeatureInClass> = library
            .features(class)
            .filter_map(|id| audited(program, id))
            .collect();
        features.sort_by_key(|feature| feature.name());
        (outline(program, class), features)
    };
    classes.into_par_iter().map(with_features).collect()
}

fn model_names(library: &Library, class: ClassId) -> Vec<String> {
    library
        .model(class)
        .queries
        .iter()
        .map(|query| library.feature(*query).name.to_string())
        .collect()
}

fn outline(program: &Program, class: ClassId) -> ClassOutline {
    let library = &program.library;
    let own = library
        .features(class)
        .filter(|id| library.feature(*id).version.class == class);
    ClassOutline {
        name: library.class(class).name.to_string(),
        location: library.header(class).location(),
        dialect: library.class(class).dialect,
        model: model_names(library, class),
        model_is_inferred: library.model(class).is_inferred,
        features: own
            .filter_map(|id| audited(program, id))
            .map(|feature| (feature.name().to_owned(), feature.kind))
            .collect(),
    }
}

fn audited<'l>(program: &'l Program, id: FeatureId) -> Option<FeatureInClass<'l>> {
    let library = &program.library;
    let (feature, creates) = (library.feature(id), library.is_creation_procedure(id));
    let is_function = library.version(id).result.is_some();
    let is_checked = (feature.is_exported || (creates && !is_function))
        && (feature.version.class == id.class || !library.is_standard(feature.version.class));
    let kind = || match is_function {
        false if creates => FeatureKind::Creation,
        true if !changes_state(program, id) => FeatureKind::Query,
        _ => FeatureKind::Command,
    };
    is_checked.then(|| FeatureInClass {
        program,
        id,
        kind: kind(),
    })
}

impl<'l> FeatureInClass<'l> {
    /// `None` if an audit would not check it.
    pub fn audited(program: &'l Program, id: FeatureId) -> Option<FeatureInClass<'l>> {
        audited(program, id)
    }

    pub fn library(self) -> &'l Library<'l> {
        &self.program.library
    }

    pub(super) fn version(self) -> Declaration {
        self.library().feature(self.id).version
    }

    pub fn name(self) -> &'l str {
        &self.library().feature(self.id).name
    }

    /// What `--feature` may call it.
    pub fn names(self) -> [String; 2] {
        [
            self.name().to_owned(),
            format!("{}.{}", self.class_name(), self.name()),
        ]
    }

    pub fn class_name(self) -> &'l str {
        &self.library().class(self.id.class).name
    }

    pub fn class_file(self) -> &'l Path {
        self.library().header(self.id.class).file()
    }

    pub fn class_is_deferred(self) -> bool {
        self.library().own_text(self.id.class).ast.is_deferred
    }

    pub fn declared_in(self) -> &'l str {
        &self.library().class(self.version().class).name
    }

    pub fn is_exported(self) -> bool {
        self.library().feature(self.id).is_exported
    }

    pub fn model(self) -> Vec<String> {
        model_names(self.library(), self.id.class)
    }

    /// The clauses of its class's invariant, inherited ones included.
    pub fn invariant_count(self) -> usize {
        self.library().invariant(self.id.class).count()
    }

    /// The same feature called on an existing object, if it is a creation procedure that clients may call so.
    pub fn as_command(self) -> Option<FeatureInClass<'l>> {
        let is_both = self.kind == FeatureKind::Creation && self.is_exported();
        is_both.then_some(FeatureInClass {
            kind: FeatureKind::Command,
            ..self
        })
    }

    /// A clause that might be added to its postcondition, unless it does not parse or type.
    pub fn typed_clause(self, text: &str) -> Option<Expr> {
        let clause = self
            .program
            .added_clause(self.id, &parse_expression(text).ok()?)
            .tree;
        let is_typed = clause.descendants().all(|part| part.error().is_none());
        is_typed.then_some(clause)
    }

    /// Whether a compiler would take the clause too: it makes no qualified call of a feature that is not exported,
    /// and names no model query of a standard class.
    pub fn may_be_given(self, text: &str) -> bool {
        let is_secret = |part: &Expr| match part.call().map(|call| (call.callee, &call.target)) {
            Some((Callee::Feature(callee), target)) => {
                let feature = self.library().feature(callee);
                feature.is_internal || !feature.is_exported && matches!(target, Target::Value(_))
            }
            _ => false,
        };
        self.typed_clause(text)
            .is_some_and(|clause| !clause.descendants().any(is_secret))
    }

    /// The name and signature.
    pub fn place(self) -> Place<'l> {
        let syntax = self.library().version(self.id);
        let place = self
            .library()
            .text(self.version().text)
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
            end: end.unwrap_or(place.span().end),
            ..place.span()
        })
    }

    /// Each declaration in full, for comparing.
    pub fn texts(self) -> Vec<String> {
        let library = self.library();
        let text = |declaration: &Declaration| {
            library
                .text(declaration.text)
                .place(library.syntax(*declaration).span)
                .normalised()
        };
        library
            .feature(self.id)
            .declarations
            .iter()
            .map(text)
            .collect()
    }

    pub fn introduced_at(self) -> Location {
        let library = self.library();
        let mut declarations = library.feature(self.id).declarations.iter().copied();
        let first = declarations
            .find(|own| !library.is_standard(own.class))
            .unwrap_or(self.version());
        library
            .text(first.text)
            .place(library.syntax(first).name.ident.span)
            .location()
    }

    pub fn declaration(self) -> Excerpt {
        self.place().excerpt()
    }

    /// The class and name under which a parent has this same declaration.
    pub fn inherited_from(self) -> Option<(String, String)> {
        let library = self.library();
        library
            .class(self.id.class)
            .parents
            .iter()
            .find_map(|link| {
                let same = library
                    .features(link.class)
                    .find(|id| library.feature(*id).version == self.version())?;
                Some((
                    library.class(link.class).name.to_string(),
                    library.feature(same).name.to_string(),
                ))
            })
    }

    /// The nearest `note incomplete:`, or an error if it names no known kind.
    pub fn waiver(self) -> Result<Option<Waiver>, Diagnostic> {
        let library = self.library();
        let Some((declaration, Ident { name, span })) = library.noted(self.id, "incomplete").next()
        else {
            return Ok(None);
        };
        let place = library.text(declaration.text).place(*span);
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
            class: library.class(declaration.class).name.to_string(),
            location: place.location(),
        }))
    }
}

//! Finds Mathmodels and its clients. Its classes have no prefix, and EiffelBase or the job may have their names too.

use std::path::Path;
use std::sync::LazyLock;

use rayon::prelude::*;
use regex::Regex;

use super::inheritance::parent_name;
use super::{ClassId, Library, Origin};
use crate::classes::dialect::{MATHMODELS_CLASSES, is_of_mathmodels, mathmodels_type};
use crate::classes::{Attachment, Dialect, Type, clauses};
use crate::project::{self, LoadedFile, Role};
use crate::syntax::ast::{self, Body, ExprKind, Feature, InstructionKind, TypeKind};
use crate::syntax::walk::{descendants, instructions};

/// EiffelBase has deferred classes of these names.
const SHARED_NAMES: [&str; 2] = ["SET", "BAG"];
/// The library's classes that are no models.
const HELPERS: [&str; 5] = [
    "ITERABLE_ARITHMETIC",
    "VALUE",
    "VALUE_SINGLETON",
    "FLOAT",
    "FLOAT_COMPARER",
];
const SET_OPERATORS: [&str; 4] = ["|\\/|", "|/\\|", "|\\", "|<:"];
const MODEL_QUERY: &str = "model";

/// Spares most classes the parsing of their bodies.
static MENTION: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"(?-u)\b(SEQ|SET|BAG|FUN|REL)\s*\[").expect("the pattern is valid")
});

/// The overlay that says what the library's clients say by a name alone.
static MODEL_NOTE: LazyLock<LoadedFile> = LazyLock::new(|| {
    let text = format!("note model: {MODEL_QUERY} class CLIENT end");
    project::load_text("<standard>/mathmodels.e".into(), text, Role::Overlay)
});

/// The class of Mathmodels that a type would be, by its name and number of parameters.
fn model_class(ty: &ast::Type) -> Option<&str> {
    match &ty.kind {
        TypeKind::Named {
            name, arguments, ..
        } if is_of_mathmodels(name, arguments.len()) => Some(name),
        _ => None,
    }
}

fn is_model_query(feature: &Feature) -> bool {
    feature.name.ident.name == MODEL_QUERY
        && feature.arguments.is_empty()
        && feature.result.as_ref().and_then(model_class).is_some()
}

fn uses_set_operator(feature: &Feature) -> bool {
    let contract = clauses(&feature.require)
        .iter()
        .chain(clauses(&feature.ensure));
    contract.flat_map(|clause| descendants(&clause.expr)).any(|expr| {
        matches!(&expr.kind, ExprKind::Binary { operator, .. } if SET_OPERATORS.contains(&operator.text()))
    })
}

/// The type that a creation instruction makes an object of, if the class's own text gives it.
fn created_type<'t>(
    class: &'t ast::Class,
    feature: &'t Feature,
    locals: &'t [ast::Entity],
    instruction: &'t ast::Instruction,
) -> Option<&'t ast::Type> {
    let InstructionKind::Create { ty, target, .. } = &instruction.kind else {
        return None;
    };
    ty.as_ref().or_else(|| match &target.kind {
        ExprKind::Call { name, .. } => {
            let local = locals.iter().find(|local| local.name.name == name.name);
            local.map(|local| &local.ty).or_else(|| {
                let mut features = class.features.iter();
                features
                    .find(|it| it.name.ident.name == name.name)?
                    .result
                    .as_ref()
            })
        }
        _ => feature.result.as_ref(),
    })
}

impl Library<'_> {
    fn classes_named(&self, name: &str) -> impl Iterator<Item = ClassId> {
        self.by_name.get(name).into_iter().flatten().copied()
    }

    /// The library is a folder with all its models, in which `REL` is a `SET`.
    fn library_texts(&self) -> Vec<ClassId> {
        let folder_of = |id: ClassId| self.own_text(id).source.path().parent();
        let mut texts = Vec::new();
        for relation in self.classes_named("REL") {
            let folder = folder_of(relation);
            let models: Option<Vec<ClassId>> = MATHMODELS_CLASSES
                .iter()
                .map(|(name, _)| self.classes_named(name).find(|id| folder_of(*id) == folder))
                .collect();
            let mut parents = self.own_text(relation).ast.parents.iter();
            if let Some(models) =
                models.filter(|_| parents.any(|it| parent_name(it) == Some("SET")))
            {
                let is_beside =
                    |id: &ClassId| folder_of(*id).map(Path::parent) == folder.map(Path::parent);
                let helpers = HELPERS.iter().flat_map(|name| self.classes_named(name));
                texts.extend(models.into_iter().chain(helpers.filter(is_beside)));
            }
        }
        texts
    }

    /// Whether a name means, in the text of `user`, a class that is neither Mathmodels' nor EiffelBase's.
    fn is_taken(&self, name: &str, user: ClassId) -> bool {
        let found = self.nearest(name, self.own_text(user).source.path(), true);
        found.is_some_and(|id| {
            let is_of_base = SHARED_NAMES.contains(&name)
                && self.class(id).origin != Origin::Audited
                && self.own_text(id).ast.is_deferred;
            !is_of_base && !self.class(id).is_of_mathmodels
        })
    }

    /// Whether a class's own text shows that it means Mathmodels.
    fn shows_mathmodels(&self, id: ClassId, has_library: bool) -> bool {
        let text = self.own_text(id);
        if self.is_standard(id)
            || self.class(id).is_of_mathmodels
            || !MENTION.is_match(text.source.text())
            || text.source.text().contains("MML_")
        {
            return false;
        }
        let named = |ty: &ast::Type, among: &[&str]| {
            model_class(ty).is_some_and(|name| among.contains(&name) && !self.is_taken(name, id))
        };
        let is_set = |ty: &ast::Type| named(ty, &SHARED_NAMES);
        let is_mark = |ty: &ast::Type| {
            let mut pending = vec![ty];
            while let Some(ty) = pending.pop() {
                if named(ty, &["SEQ", "FUN", "REL"]) {
                    return true;
                }
                if let TypeKind::Named { arguments, .. } = &ty.kind {
                    pending.extend(arguments.iter());
                }
            }
            false
        };
        let features = &text.ast.features;
        let is_near_library = has_library || features.iter().any(uses_set_operator);
        features.iter().any(|feature| {
            let body = match &feature.body {
                Body::Do(routine) | Body::Once { routine, .. } => {
                    Some(routine.implementation(text.source))
                }
                _ => None,
            };
            let entities = feature
                .arguments
                .iter()
                .chain(body.into_iter().flat_map(|body| &body.locals));
            entities.map(|entity| &entity.ty).chain(&feature.result).any(is_mark)
                || (is_near_library && is_model_query(feature) && feature.result.iter().any(is_set))
                // EiffelBase's cannot be created.
                || body.is_some_and(|body| {
                    instructions(&body.instructions)
                        .filter_map(|it| created_type(text.ast, feature, &body.locals, it))
                        .any(is_set)
                })
        })
    }

    pub(super) fn find_mathmodels(&mut self) {
        let texts = self.library_texts();
        for &id in &texts {
            let class = self.class_mut(id);
            (class.origin, class.is_of_mathmodels) = (Origin::Library, true);
        }
        let ids = Vec::from_iter(self.ids()).into_par_iter();
        let clients: Vec<ClassId> = ids
            .filter(|id| self.shows_mathmodels(*id, !texts.is_empty()))
            .collect();
        for id in clients {
            self.class_mut(id).means_mathmodels = true;
        }
    }

    /// A class and its ancestors. Cycles have not been cut yet.
    fn lineage(&self, class: ClassId) -> Vec<ClassId> {
        let (mut found, mut pending) = (Vec::new(), vec![class]);
        while let Some(next) = pending.pop() {
            if !found.contains(&next) {
                found.push(next);
                pending.extend(self.class(next).parents.iter().map(|link| link.class));
            }
        }
        found
    }

    /// Gives the dialect to the clients, their heirs, and the audited classes that have no other.
    pub(super) fn adopt_mathmodels(&mut self, chosen: Option<Dialect>) {
        let is_chosen = chosen == Some(Dialect::Mathmodels);
        if !is_chosen
            && (chosen.is_some() || !self.classes.iter().any(|class| class.means_mathmodels))
        {
            return;
        }
        self.uses_mathmodels = true;
        for id in self.ids() {
            if self.is_standard(id) || self.class(id).is_of_mathmodels {
                continue;
            }
            let (lineage, is_audited) = (self.lineage(id), self.is_audited(id));
            let is_client = (is_chosen && is_audited)
                || lineage.iter().any(|id| self.class(*id).means_mathmodels);
            let has_note = lineage
                .iter()
                .any(|id| !self.is_standard(*id) && self.model_note(*id).is_some());
            if is_client
                && !has_note
                && self.own_text(id).ast.features.iter().any(is_model_query)
                && let (Some(source), [note]) = (&MODEL_NOTE.source, &MODEL_NOTE.classes[..])
            {
                let text = self.add_text(note, source);
                self.class_mut(id).texts.push(text);
            }
            let class = self.class_mut(id);
            class.means_mathmodels = is_client;
            // An overlay may be written in MML.
            if is_client
                || (is_audited && class.dialect == Dialect::Plain && class.texts.len() == 1)
            {
                class.dialect = Dialect::Mathmodels;
            }
            if is_client && class.default_attachment == Attachment::GuessedDetachable {
                class.default_attachment = Attachment::GuessedAttached;
            }
        }
    }

    /// Whether the library's own class of this name is hidden from `user` by EiffelBase's.
    pub(super) fn hides_mathmodels(&self, name: &str, user: ClassId) -> bool {
        let user = self.class(user);
        SHARED_NAMES.contains(&name) && !user.means_mathmodels && !user.is_of_mathmodels
    }

    /// The type that a class of a model library stands for in the text of `user`.
    pub(in crate::classes) fn model_type(
        &self,
        name: &str,
        arguments: &[Type],
        user: ClassId,
    ) -> Option<Type> {
        let class = self.class(user);
        if class.dialect != Dialect::Mathmodels {
            return class.dialect.model_type(name, arguments);
        }
        mathmodels_type(name, arguments).filter(|_| {
            !class.is_of_mathmodels
                && !self.hides_mathmodels(name, user)
                && !self.is_taken(name, user)
        })
    }
}

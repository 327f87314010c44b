//! The classes of a job: which class a name means, and who inherits from whom.

mod dialects;
mod evidence;
mod inheritance;
mod mathmodels;
mod superseded;
mod texts;

use std::cmp::Reverse;
use std::hash::Hash;
use std::path::{Path, is_separator};
use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::dialect::has_mml_prefix;
use super::flatten::Table;
use super::model::Model;
use super::types::mapped;
use super::{Attachment, Dialect, FeatureId, Place, Purpose, Sources};
use crate::project::{Diagnostic, ProjectOptions, Role};
use crate::syntax::Source;
use crate::syntax::ast::{self, Name, Span};

/// The standard class that takes the place of `ANY` for AutoProof's classes.
const AUTOPROOF_ROOT: &str = "AUTOPROOF_ANY";
/// Standard classes whose names start so have no real counterpart, and are not for users.
const INTERNAL_PREFIX: &str = "BUILT_IN_";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ClassId(u32);

impl ClassId {
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

/// A class's own text, or an overlay on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TextId(u32);

impl TextId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Audited,
    Library,
    /// The real text of a standard class. It only supplies signatures that the standard one lacks.
    Superseded,
    Standard,
}

#[derive(Clone, Copy)]
pub struct Text<'a> {
    pub ast: &'a ast::Class,
    pub source: &'a Source,
}

impl<'a> Text<'a> {
    pub fn place(self, span: Span) -> Place<'a> {
        Place {
            source: self.source,
            class: &self.ast.name.name,
            span,
            tag: None,
        }
    }

    /// The pieces of the file that belong to no feature of the class.
    pub fn between_features(self) -> Vec<&'a str> {
        let (whole, mut start, mut pieces) = (self.source.text(), 0, Vec::new());
        for feature in &self.ast.features {
            pieces.extend(whole.get(start..feature.span.start as usize).map(str::trim));
            start = feature.span.end as usize;
        }
        pieces.extend(whole.get(start..).map(str::trim));
        pieces.retain(|piece| !piece.is_empty());
        pieces
    }

    pub fn clause_place(self, clause: &'a ast::Clause) -> Place<'a> {
        Place {
            tag: clause.tag.as_deref(),
            ..self.place(clause.expr.span)
        }
    }
}

pub struct ParentLink {
    pub class: ClassId,
    /// Its position in the `inherit` clause. The implicit `ANY` has none.
    pub position: Option<usize>,
}

/// Something that keeps part of a class's text from being known.
#[derive(Clone)]
pub struct Gap {
    pub span: Span,
    pub reason: String,
}

pub struct Class {
    pub name: Name,
    pub origin: Origin,
    pub texts: Vec<TextId>,
    pub parents: Vec<ParentLink>,
    pub(super) heirs: Vec<ClassId>,
    gaps: Vec<Gap>,
    real_text: Option<ClassId>,
    pub dialect: Dialect,
    pub options: ProjectOptions,
    /// It is one of Mathmodels' own texts.
    is_of_mathmodels: bool,
    /// In its text `SET` and `BAG` are Mathmodels', and not EiffelBase's.
    means_mathmodels: bool,
    /// That of a reference type without a mark.
    pub default_attachment: Attachment,
    pub(super) table: OnceLock<Table>,
    pub(super) model: OnceLock<Model>,
    pub(super) mapping: OnceLock<Option<super::mapped::MappingNote>>,
}

pub struct Library<'a> {
    texts: Vec<Text<'a>>,
    classes: Vec<Class>,
    by_name: FxHashMap<Name, Vec<ClassId>>,
    diagnostics: Vec<Diagnostic>,
    /// A project names a library that is not here, and one warning has said so.
    pub lacks_library: bool,
    /// The user has named the dialect, so that it is no guess.
    pub has_chosen_dialect: bool,
    /// Messages give model types the names that Mathmodels has for them.
    pub(super) uses_mathmodels: bool,
    pub purpose: Purpose,
    sources: &'a Sources,
    chosen_dialect: Option<Dialect>,
}

impl<'a> Library<'a> {
    pub fn new(sources: &'a Sources, dialect: Option<Dialect>) -> Library<'a> {
        Library::read_for(Purpose::Proof, sources, dialect)
    }

    /// The same sources, read for another purpose.
    pub fn reread_for(&self, purpose: Purpose) -> Library<'a> {
        Library::read_for(purpose, self.sources, self.chosen_dialect)
    }

    /// The feature that `other`, a reading of the same sources, knows as `feature`.
    pub fn same_feature(&self, other: &Library, feature: FeatureId) -> Option<FeatureId> {
        let header = other.header(feature.class);
        let class = self
            .ids()
            .find(|class| self.header(*class).is_same(header))?;
        self.named(class, &other.feature(feature).name)
    }

    pub fn read_for(
        purpose: Purpose,
        sources: &'a Sources,
        dialect: Option<Dialect>,
    ) -> Library<'a> {
        let all_files = || sources.files.iter().chain(sources.built_in(purpose));
        let file_diagnostics = all_files().flat_map(|file| &file.diagnostics);
        let mut library = Library {
            texts: Vec::new(),
            classes: Vec::new(),
            by_name: FxHashMap::default(),
            diagnostics: sources
                .diagnostics
                .iter()
                .chain(file_diagnostics)
                .cloned()
                .collect(),
            lacks_library: sources.lacks_library,
            has_chosen_dialect: dialect.is_some(),
            uses_mathmodels: false,
            purpose,
            sources,
            chosen_dialect: dialect,
        };
        let mut declared_void_safety = Vec::new();
        for (position, file) in all_files().enumerate() {
            let origin = match file.role {
                Role::Overlay => continue,
                _ if position >= sources.files.len() => Origin::Standard,
                Role::Audited => Origin::Audited,
                Role::Library => Origin::Library,
            };
            library.add_classes(file, origin);
            declared_void_safety.resize(library.classes.len(), file.void_safe);
        }
        library.add_overlays(&sources.files);
        library.find_mathmodels();
        let evidence = library.evidence();
        library.supersede_real_texts(&evidence);
        library.link_parents();
        library.assign_dialects(dialect, &evidence, &declared_void_safety);
        library.adopt_mathmodels(dialect);
        library.add_implicit_parents();
        library.cut_cycles();
        library.link_heirs();
        library
    }

    pub fn ids(&self) -> impl Iterator<Item = ClassId> + use<> {
        (0..self.classes.len() as u32).map(ClassId)
    }

    pub fn class(&self, id: ClassId) -> &Class {
        &self.classes[id.0 as usize]
    }

    fn class_mut(&mut self, id: ClassId) -> &mut Class {
        &mut self.classes[id.0 as usize]
    }

    pub fn text(&self, id: TextId) -> Text<'a> {
        self.texts[id.0 as usize]
    }

    pub fn own_text(&self, id: ClassId) -> Text<'a> {
        self.text(self.class(id).texts[0])
    }

    pub fn texts_of(&self, id: ClassId) -> impl DoubleEndedIterator<Item = Text<'a>> {
        self.class(id).texts.iter().map(|text| self.text(*text))
    }

    /// All that bears on how the texts are read, and belongs to no one class.
    pub fn circumstances(&self) -> impl Hash {
        let flags = (
            self.lacks_library,
            self.has_chosen_dialect,
            self.uses_mathmodels,
        );
        let of_mathmodels = self
            .classes
            .iter()
            .map(|it| (it.is_of_mathmodels, it.means_mathmodels));
        (flags, Vec::from_iter(of_mathmodels), &self.diagnostics)
    }

    pub fn text_count(&self) -> usize {
        self.texts.len()
    }

    /// The class's name, where it is declared.
    pub fn header(&self, class: ClassId) -> Place<'a> {
        let text = self.own_text(class);
        text.place(text.ast.name.span)
    }

    /// What is wrong with the files, and with the audited classes that have been looked into.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let mut diagnostics = self.diagnostics.clone();
        for id in self.ids().filter(|id| self.is_audited(*id)) {
            let clashes = self
                .class(id)
                .table
                .get()
                .into_iter()
                .flat_map(|table| &table.clashes);
            diagnostics
                .extend(clashes.map(|gap| self.own_text(id).place(gap.span).error(&gap.reason)));
        }
        diagnostics.sort();
        diagnostics.dedup();
        diagnostics
    }

    /// What keeps the text of a class or its ancestors from being known in full.
    pub fn gaps(&self, class: ClassId) -> impl Iterator<Item = (Place<'a>, &str)> {
        self.table(class).ancestors.iter().flat_map(move |&id| {
            let gaps = self.class(id).gaps.iter().chain(&self.table(id).clashes);
            gaps.map(move |gap| (self.own_text(id).place(gap.span), gap.reason.as_str()))
        })
    }

    pub fn is_audited(&self, id: ClassId) -> bool {
        self.class(id).origin == Origin::Audited && !has_mml_prefix(&self.class(id).name)
    }

    /// Whether the class is `ANY` or ships with pindown, so that its contracts are not the author's.
    pub fn is_standard(&self, id: ClassId) -> bool {
        matches!(self.class(id).origin, Origin::Standard | Origin::Superseded)
            || self.class(id).name == "ANY"
    }

    /// Whether the text that the feature has in its class is built in.
    pub fn has_standard_version(&self, feature: FeatureId) -> bool {
        self.is_standard(self.feature(feature).version.class)
    }

    pub fn is_root(&self, id: ClassId) -> bool {
        let name = &self.class(id).name;
        name == "ANY" || name == AUTOPROOF_ROOT
    }

    pub fn standard_class(&self, name: &str) -> Option<ClassId> {
        let candidates = self.by_name.get(name)?.iter().copied();
        candidates
            .into_iter()
            .find(|id| self.class(*id).origin == Origin::Standard)
    }

    /// The class that `name` means in the text of `user`: the nearest in the folder tree.
    pub fn find(&self, name: &str, user: ClassId) -> Option<ClassId> {
        let found = self.find_text(name, user)?;
        let found = match self.class(found).origin {
            Origin::Superseded => self.standard_class(&self.class(found).name)?,
            _ => found,
        };
        let is_plain_root = name == "ANY" && self.class(found).origin == Origin::Standard;
        match self.class(user).dialect == Dialect::AutoProof
            || self.class(user).name == AUTOPROOF_ROOT
        {
            true if is_plain_root => self.standard_class(AUTOPROOF_ROOT),
            _ => Some(found),
        }
    }

    /// As `find`, where a real text counts although a standard class supersedes it.
    fn find_text(&self, name: &str, user: ClassId) -> Option<ClassId> {
        let options = &self.class(user).options;
        let name = options.mapped(name);
        let prefixed = || {
            options
                .without_prefix(name)
                .filter(|_| !self.by_name.contains_key(name))
        };
        if let Some((real, place)) = options.in_library(name).or_else(prefixed) {
            return self.nearest(real, place, true);
        }
        let name = mapped(name)
            .filter(|_| !self.by_name.contains_key(name))
            .unwrap_or(name);
        if self.class(user).origin == Origin::Standard {
            return self.standard_class(name);
        }
        let found = self.nearest(
            name,
            self.own_text(user).source.path(),
            !self.hides_mathmodels(name, user),
        )?;
        (self.class(found).origin != Origin::Standard || !name.starts_with(INTERNAL_PREFIX))
            .then_some(found)
    }

    fn nearest(&self, name: &str, from: &Path, sees_mathmodels: bool) -> Option<ClassId> {
        let candidates = self.by_name.get(name)?;
        if let [only] = candidates.as_slice() {
            return Some(*only);
        }
        // A large tree has dozens of classes of one name, and `Path::components` is slow.
        let from = from.as_os_str().as_encoded_bytes();
        let depth = |path: &[u8]| {
            path.iter()
                .filter(|byte| is_separator(char::from(**byte)))
                .count()
        };
        candidates.iter().copied().min_by_key(|id| {
            let path = self
                .own_text(*id)
                .source
                .path()
                .as_os_str()
                .as_encoded_bytes();
            let shared = path.iter().zip(from).take_while(|(a, b)| a == b).count();
            let nearness = (depth(&path[..shared]), path == from);
            let origin = self.class(*id).origin;
            (
                self.class(*id).is_of_mathmodels && !sees_mathmodels,
                origin == Origin::Standard,
                origin == Origin::Superseded,
                Reverse(nearness),
                depth(path),
            )
        })
    }
}

pub fn not_found(class: &str) -> String {
    format!("class {class} was not found; `--lib` names where it is")
}

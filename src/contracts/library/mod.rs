//! The classes of a job: which class a name means, and who inherits from whom.

mod dialects;
mod inheritance;
mod texts;

use std::cmp::Reverse;
use std::path::{Path, is_separator};
use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::flatten::Table;
use super::model::Model;
use super::vocabulary::is_mml_source;
use super::{Dialect, Place, Sources};
use crate::project::{Diagnostic, Role};
use crate::syntax::Source;
use crate::syntax::ast::{self, Name, Span};

/// The standard class that takes the place of `ANY` for AutoProof's classes.
const AUTOPROOF_ROOT: &str = "AUTOPROOF_ANY";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ClassId(u32);

/// A class's own text, or an overlay on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TextId(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Audited,
    Library,
    Standard,
}

#[derive(Clone, Copy)]
pub struct Text<'a> {
    pub ast: &'a ast::Class,
    pub(super) source: &'a Source,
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
    pub gaps: Vec<Gap>,
    pub dialect: Dialect,
    pub is_void_safe: bool,
    pub(super) table: OnceLock<Table>,
    pub(super) model: OnceLock<Model>,
}

pub struct Library<'a> {
    texts: Vec<Text<'a>>,
    classes: Vec<Class>,
    by_name: FxHashMap<Name, Vec<ClassId>>,
    diagnostics: Vec<Diagnostic>,
    pub(super) lacks_library: bool,
}

impl<'a> Library<'a> {
    pub fn new(sources: &'a Sources, dialect: Option<Dialect>) -> Library<'a> {
        let all_files = || sources.files.iter().chain(&sources.standard);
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
        library.link_parents();
        library.assign_dialects(dialect, &declared_void_safety);
        library.add_implicit_parents();
        library.cut_cycles();
        library
    }

    pub(super) fn ids(&self) -> impl Iterator<Item = ClassId> + use<> {
        (0..self.classes.len() as u32).map(ClassId)
    }

    pub(super) fn class(&self, id: ClassId) -> &Class {
        &self.classes[id.0 as usize]
    }

    fn class_mut(&mut self, id: ClassId) -> &mut Class {
        &mut self.classes[id.0 as usize]
    }

    pub(super) fn text(&self, id: TextId) -> Text<'a> {
        self.texts[id.0 as usize]
    }

    pub(super) fn own_text(&self, id: ClassId) -> Text<'a> {
        self.text(self.class(id).texts[0])
    }

    pub(super) fn texts_of(&self, id: ClassId) -> impl DoubleEndedIterator<Item = Text<'a>> {
        self.class(id).texts.iter().map(|text| self.text(*text))
    }

    pub(super) fn structural_diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    pub(super) fn is_audited(&self, id: ClassId) -> bool {
        self.class(id).origin == Origin::Audited && !is_mml_source(&self.class(id).name)
    }

    /// Whether the class is `ANY` or ships with pindown, so that its contracts are not the author's.
    pub(super) fn is_standard(&self, id: ClassId) -> bool {
        self.class(id).origin == Origin::Standard || self.class(id).name == "ANY"
    }

    pub(super) fn is_root(&self, id: ClassId) -> bool {
        let name = &self.class(id).name;
        name == "ANY" || name == AUTOPROOF_ROOT
    }

    pub(super) fn standard_class(&self, name: &str) -> Option<ClassId> {
        let candidates = self.by_name.get(name)?.iter().copied();
        candidates
            .into_iter()
            .find(|id| self.class(*id).origin == Origin::Standard)
    }

    /// The class that `name` means in the text of `user`: the nearest in the folder tree.
    pub(super) fn find(&self, name: &str, user: ClassId) -> Option<ClassId> {
        if self.class(user).origin == Origin::Standard {
            let is_own_root = name == "ANY" && self.class(user).name == AUTOPROOF_ROOT;
            return if is_own_root {
                Some(user)
            } else {
                self.standard_class(name)
            };
        }
        let found = self.nearest(name, self.own_text(user).source.path())?;
        let is_root = name == "ANY" && self.class(found).origin == Origin::Standard;
        match self.class(user).dialect {
            Dialect::AutoProof if is_root => self.standard_class(AUTOPROOF_ROOT),
            _ => Some(found),
        }
    }

    fn nearest(&self, name: &str, from: &Path) -> Option<ClassId> {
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
            let is_standard = self.class(*id).origin == Origin::Standard;
            (is_standard, Reverse(nearness), depth(path))
        })
    }
}

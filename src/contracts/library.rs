//! The classes of a job: which class a name means, and who inherits from whom.

use std::path::Path;
use std::sync::OnceLock;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::dialect::Evidence;
use super::flatten::Table;
use super::model::Model;
use super::vocabulary::{basic_class, is_mml_source};
use super::{Dialect, Place, Sources};
use crate::project::{Diagnostic, LoadedFile, Role};
use crate::syntax::Source;
use crate::syntax::ast::{self, Name, Span, TypeKind};

pub const MAX_INHERITANCE_DEPTH: usize = 200;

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
    source: &'a Source,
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

#[derive(Clone, Copy, PartialEq)]
enum Visit {
    Pending,
    Open,
    Done { depth: usize },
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
        let mut visits = vec![Visit::Pending; library.classes.len()];
        library
            .ids()
            .for_each(|id| library.cut_cycles(id, &mut visits, 0));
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
        candidates.iter().copied().min_by_key(|id| {
            let path = self.own_text(*id).source.path();
            let shared = path
                .components()
                .zip(from.components())
                .take_while(|(a, b)| a == b)
                .count();
            let is_standard = self.class(*id).origin == Origin::Standard;
            (
                is_standard,
                std::cmp::Reverse(shared),
                path.components().count(),
            )
        })
    }

    fn add_text(&mut self, ast: &'a ast::Class, source: &'a Source) -> TextId {
        self.texts.push(Text { ast, source });
        TextId(self.texts.len() as u32 - 1)
    }

    fn add_classes(&mut self, file: &'a LoadedFile, origin: Origin) {
        let Some(source) = &file.source else { return };
        for ast in &file.classes {
            let id = ClassId(self.classes.len() as u32);
            let text = self.add_text(ast, source);
            self.by_name
                .entry(ast.name.name.clone())
                .or_default()
                .push(id);
            let reason = || format!("part of class {} could not be parsed", ast.name.name);
            let damage = ast.is_damaged.then(|| Gap {
                span: ast.name.span,
                reason: reason(),
            });
            self.classes.push(Class {
                name: ast.name.name.clone(),
                origin,
                texts: vec![text],
                parents: Vec::new(),
                gaps: damage.into_iter().collect(),
                dialect: Dialect::Plain,
                is_void_safe: true,
                table: OnceLock::new(),
                model: OnceLock::new(),
            });
        }
    }

    fn add_overlays(&mut self, files: &'a [LoadedFile]) {
        for file in files.iter().filter(|file| file.role == Role::Overlay) {
            let Some(source) = &file.source else { continue };
            for ast in &file.classes {
                let text = self.add_text(ast, source);
                let place = self.text(text).place(ast.name.span);
                let name = &ast.name.name;
                let targets = self.by_name.get(name).cloned().unwrap_or_default();
                let is_usable = |id: &ClassId| {
                    self.own_text(*id).ast.generics.len() == ast.generics.len() && !ast.is_damaged
                };
                let has_own = targets
                    .iter()
                    .any(|id| self.class(*id).origin != Origin::Standard);
                let is_meant =
                    |id: &ClassId| !has_own || self.class(*id).origin != Origin::Standard;
                let usable: Vec<ClassId> = targets
                    .iter()
                    .copied()
                    .filter(is_meant)
                    .filter(is_usable)
                    .collect();
                if targets.is_empty() {
                    self.diagnostics
                        .push(place.error(format!("there is no class {name} to overlay")));
                } else if !ast.parents.is_empty() {
                    self.diagnostics
                        .push(place.error("an overlay cannot add parents"));
                } else if usable.is_empty() && !ast.is_damaged {
                    let message =
                        format!("the overlay must have as many generic parameters as {name}");
                    self.diagnostics.push(place.error(message));
                }
                usable
                    .into_iter()
                    .for_each(|id| self.class_mut(id).texts.push(text));
            }
        }
    }

    fn link_parents(&mut self) {
        for id in self.ids() {
            for (position, parent) in self.own_text(id).ast.parents.iter().enumerate() {
                let TypeKind::Named { name, .. } = &parent.ty.kind else {
                    continue;
                };
                let name = if self.by_name.contains_key(name) || basic_class(name).is_none() {
                    name
                } else {
                    basic_class(name).map_or(&**name, |basic| basic.class_name())
                };
                let is_root = self.is_root(id) && name == "ANY";
                match if is_root {
                    self.standard_class(name)
                } else {
                    self.find(name, id)
                } {
                    Some(class) => {
                        self.class_mut(id).parents.push(ParentLink {
                            class,
                            position: Some(position),
                        });
                    }
                    // MML's helper classes add operations, and no state or contracts.
                    None if is_mml_source(name) => {}
                    None => {
                        let reason = format!("parent class {name} was not found");
                        self.add_gap(id, parent.ty.span, reason, self.lacks_library);
                    }
                }
            }
        }
    }

    fn add_gap(&mut self, id: ClassId, span: Span, reason: String, is_reported: bool) {
        if self.is_audited(id) && !is_reported {
            self.diagnostics
                .push(self.own_text(id).place(span).error(reason.clone()));
        }
        self.class_mut(id).gaps.push(Gap { span, reason });
    }

    fn add_implicit_parents(&mut self) {
        let plain_root = self.standard_class("ANY");
        for id in self
            .ids()
            .filter(|id| !self.is_root(*id))
            .collect::<Vec<_>>()
        {
            let Some(root) = self.find("ANY", id) else {
                continue;
            };
            let class = self.class_mut(id);
            class
                .parents
                .iter_mut()
                .filter(|p| Some(p.class) == plain_root)
                .for_each(|p| p.class = root);
            let parents = &self.class(id).parents;
            let is_standard =
                |parent: &ParentLink| self.class(parent.class).origin == Origin::Standard;
            // Standard parents have the standard `ANY`, which may not be this class's.
            let lacks_root = Some(root) != plain_root
                && parents
                    .iter()
                    .all(|parent| is_standard(parent) && parent.class != root);
            if parents.is_empty() || lacks_root {
                self.class_mut(id).parents.push(ParentLink {
                    class: root,
                    position: None,
                });
            }
        }
    }

    fn cut_cycles(&mut self, id: ClassId, visits: &mut [Visit], descent: usize) {
        if visits[id.0 as usize] != Visit::Pending {
            return;
        }
        visits[id.0 as usize] = Visit::Open;
        let mut depth = 0;
        for parent in std::mem::take(&mut self.class_mut(id).parents) {
            if descent <= MAX_INHERITANCE_DEPTH {
                self.cut_cycles(parent.class, visits, descent + 1);
            }
            let name = &self.class(parent.class).name;
            let reason = match visits[parent.class.0 as usize] {
                Visit::Done { depth: above } if above < MAX_INHERITANCE_DEPTH => {
                    depth = depth.max(above + 1);
                    self.class_mut(id).parents.push(parent);
                    continue;
                }
                Visit::Open => format!("inheriting from {name} makes a cycle"),
                _ => format!("inheritance is more than {MAX_INHERITANCE_DEPTH} levels deep"),
            };
            let ast = self.own_text(id).ast;
            let span = parent
                .position
                .map_or(ast.name.span, |position| ast.parents[position].ty.span);
            self.add_gap(id, span, reason, false);
        }
        visits[id.0 as usize] = Visit::Done { depth };
    }

    fn assign_dialects(&mut self, chosen: Option<Dialect>, declared_void_safety: &[Option<bool>]) {
        let is_own = |id: &ClassId| self.class(*id).origin != Origin::Standard;
        let own: Vec<ClassId> = self.ids().filter(is_own).collect();
        let mut families = petgraph::unionfind::UnionFind::new(self.classes.len());
        for &id in &own {
            for parent in self
                .class(id)
                .parents
                .iter()
                .filter(|p| !self.is_standard(p.class))
            {
                families.union(id.0, parent.class.0);
            }
        }
        let evidence: Vec<Evidence> = (own.par_iter())
            .map(|id| match is_mml_source(&self.class(*id).name) {
                true => Evidence::default(),
                false => Evidence::of(self.own_text(*id).ast),
            })
            .collect();
        let folder_of = |id: ClassId| self.own_text(id).source.path().parent();
        let mut by_family: FxHashMap<u32, Evidence> = FxHashMap::default();
        let mut by_folder: FxHashMap<Option<&Path>, Evidence> = FxHashMap::default();
        let mut job = Evidence::default();
        for (&id, evidence) in own.iter().zip(evidence) {
            *by_family.entry(families.find_mut(id.0)).or_default() += evidence;
            *by_folder.entry(folder_of(id)).or_default() += evidence;
            job += evidence;
        }
        let decided: Vec<(Dialect, bool)> = (own.iter())
            .map(|&id| {
                let (family, folder) = (by_family[&families.find(id.0)], by_folder[&folder_of(id)]);
                let dialect = chosen.unwrap_or_else(|| Evidence::decide(family, folder, job));
                let looks_void_safe = match dialect {
                    Dialect::Simple => true,
                    Dialect::CaseStudy | Dialect::Mml2010 => false,
                    _ => family.marks_attachment || folder.marks_attachment,
                };
                (
                    dialect,
                    declared_void_safety[id.0 as usize].unwrap_or(looks_void_safe),
                )
            })
            .collect();
        for (id, (dialect, is_void_safe)) in own.into_iter().zip(decided) {
            let class = self.class_mut(id);
            (class.dialect, class.is_void_safe) = (dialect, is_void_safe);
        }
    }
}

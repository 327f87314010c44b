//! Enters the texts of classes, and the overlays on them.

use super::{Class, ClassId, Gap, Library, Origin, Text, TextId};
use crate::classes::{Attachment, Dialect};
use crate::project::{LoadedFile, Role};
use crate::syntax::Source;
use crate::syntax::ast::{self};
use std::sync::OnceLock;

impl<'a> Library<'a> {
    pub(super) fn add_text(&mut self, ast: &'a ast::Class, source: &'a Source) -> TextId {
        self.texts.push(Text { ast, source });
        TextId(self.texts.len() as u32 - 1)
    }

    pub(super) fn add_classes(&mut self, file: &'a LoadedFile, origin: Origin) {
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
                options: file.options.clone(),
                is_of_mathmodels: false,
                means_mathmodels: false,
                default_attachment: Attachment::Attached,
                heirs: Vec::new(),
                real_text: None,
                table: OnceLock::new(),
                model: OnceLock::new(),
                mapping: OnceLock::new(),
            });
        }
    }

    pub(super) fn add_overlays(&mut self, files: &'a [LoadedFile]) {
        for file in files.iter().filter(|file| file.role == Role::Overlay) {
            let Some(source) = &file.source else { continue };
            for ast in &file.classes {
                let place = Text { ast, source }.place(ast.name.span);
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
                // Each class gets a text of its own, since the names in it mean that class's features.
                for id in usable {
                    let text = self.add_text(ast, source);
                    self.class_mut(id).texts.push(text);
                }
            }
        }
    }
}

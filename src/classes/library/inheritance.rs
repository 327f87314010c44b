//! Links each class to its parents.

use super::{ClassId, Gap, Library, Origin, ParentLink};
use crate::classes::Purpose;
use crate::classes::dialect::has_mml_prefix;
use crate::syntax::ast::{Parent, Span, TypeKind};

const MAX_INHERITANCE_DEPTH: usize = 200;

#[derive(Clone, Copy, PartialEq)]
enum Visit {
    Pending,
    Open,
    Done { depth: usize },
}

pub(super) fn parent_name(parent: &Parent) -> Option<&str> {
    match &parent.ty.kind {
        TypeKind::Named { name, .. } => Some(name),
        TypeKind::Like { .. } => None,
    }
}

impl Library<'_> {
    fn parent_named(&self, name: &str, heir: ClassId) -> Option<ClassId> {
        let class = self.class(heir);
        if self.is_root(heir) && name == "ANY" {
            return self.standard_class(name);
        }
        // A real text fits the real texts of its parents, and not their standard stand-ins.
        let is_real_text = match self.purpose {
            Purpose::Proof => {
                class.origin != Origin::Audited && self.standard_class(&class.name).is_some()
            }
            Purpose::Execution => class.origin == Origin::Superseded,
        };
        match is_real_text {
            true => self.find_text(name, heir),
            false => self.find(name, heir),
        }
    }

    pub(super) fn link_heirs(&mut self) {
        for heir in self.ids() {
            for position in 0..self.class(heir).parents.len() {
                let parent = self.class(heir).parents[position].class;
                self.class_mut(parent).heirs.push(heir);
            }
        }
    }

    pub(super) fn link_parents(&mut self) {
        for id in self.ids() {
            for (position, parent) in self.own_text(id).ast.parents.iter().enumerate() {
                let Some(name) = parent_name(parent) else {
                    continue;
                };
                match self.parent_named(name, id) {
                    Some(class) => {
                        self.class_mut(id).parents.push(ParentLink {
                            class,
                            position: Some(position),
                        });
                    }
                    // MML's helper classes add operations, and no state or contracts.
                    None if has_mml_prefix(name) => {}
                    None => {
                        let reason = format!("parent {}", super::not_found(name));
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

    pub(super) fn add_implicit_parents(&mut self) {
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

    /// Drops each link that closes a cycle or lies too deep.
    pub(super) fn cut_cycles(&mut self) {
        let mut visits = vec![Visit::Pending; self.classes.len()];
        self.ids()
            .for_each(|id| self.cut_cycles_above(id, &mut visits, 0));
    }

    fn cut_cycles_above(&mut self, id: ClassId, visits: &mut [Visit], descent: usize) {
        if visits[id.0 as usize] != Visit::Pending {
            return;
        }
        visits[id.0 as usize] = Visit::Open;
        let mut depth = 0;
        for parent in std::mem::take(&mut self.class_mut(id).parents) {
            if descent <= MAX_INHERITANCE_DEPTH {
                self.cut_cycles_above(parent.class, visits, descent + 1);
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
}

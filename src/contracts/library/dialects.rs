//! Gives each class a dialect, on the evidence of its relatives and neighbours.

use super::{ClassId, Library, Origin};
use crate::contracts::Dialect;
use crate::contracts::dialect::Evidence;
use crate::contracts::vocabulary::is_mml_source;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use std::path::Path;

impl Library<'_> {
    pub(super) fn assign_dialects(
        &mut self,
        chosen: Option<Dialect>,
        declared_void_safety: &[Option<bool>],
    ) {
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

//! Gives each class a dialect and a default attachment, on the evidence of its relatives and neighbours.

use std::path::Path;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::evidence::{Evidence, dialect_of_feature};
use super::{ClassId, Library, Origin};
use crate::classes::dialect::has_mml_prefix;
use crate::classes::{Attachment, Dialect, Purpose};

fn default_attachment(
    dialect: Dialect,
    declared_void_safe: Option<bool>,
    evidence: Evidence,
) -> Attachment {
    match (declared_void_safe, dialect) {
        (Some(true), _) => Attachment::Attached,
        // These are older than void safety.
        (Some(false), _) | (None, Dialect::CaseStudy | Dialect::Mml2010) => Attachment::Detachable,
        (None, Dialect::Simple | Dialect::Mathmodels) => Attachment::GuessedAttached,
        _ if evidence.marks_attachment => Attachment::GuessedAttached,
        _ if evidence.guards_against_void => Attachment::Detachable,
        _ => Attachment::GuessedDetachable,
    }
}

impl Library<'_> {
    /// The evidence of each class, by its number.
    pub(super) fn evidence(&self) -> Vec<Evidence> {
        let is_authors =
            |id: &ClassId| !self.is_standard(*id) && !has_mml_prefix(&self.class(*id).name);
        let features = self
            .ids()
            .filter(is_authors)
            .flat_map(|id| &self.own_text(id).ast.features);
        let names = features.map(|feature| &*feature.name.ident.name);
        let declared: FxHashSet<&str> = names
            .filter(|name| dialect_of_feature(name).is_some())
            .collect();
        let of_class = |id: ClassId| match self.class(id).origin == Origin::Standard
            || has_mml_prefix(&self.class(id).name)
        {
            true => Evidence::default(),
            false => Evidence::of(self.own_text(id).ast, &declared),
        };
        self.ids()
            .collect::<Vec<_>>()
            .into_par_iter()
            .map(of_class)
            .collect()
    }

    pub(super) fn assign_dialects(
        &mut self,
        chosen: Option<Dialect>,
        evidence: &[Evidence],
        declared_void_safety: &[Option<bool>],
    ) {
        let own: Vec<ClassId> = self
            .ids()
            .filter(|id| self.class(*id).origin != Origin::Standard)
            .collect();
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
        let folder_of = |id: ClassId| self.own_text(id).source.path().parent();
        let mut by_family: FxHashMap<u32, Evidence> = FxHashMap::default();
        let mut by_folder: FxHashMap<Option<&Path>, Evidence> = FxHashMap::default();
        let mut job = Evidence::default();
        for &id in own
            .iter()
            .filter(|id| self.class(**id).origin != Origin::Superseded)
        {
            let evidence = evidence[id.0 as usize];
            *by_family.entry(families.find_mut(id.0)).or_default() += evidence;
            *by_folder.entry(folder_of(id)).or_default() += evidence;
            job += evidence;
        }
        let decide = |&id: &ClassId| {
            let family = by_family
                .get(&families.find(id.0))
                .copied()
                .unwrap_or_default();
            let mut near = by_folder.get(&folder_of(id)).copied().unwrap_or_default();
            let dialect = chosen.unwrap_or_else(|| Evidence::decide(family, near, job));
            near += family;
            // A test must not pass `Void` where a void-safe compiler would refuse it.
            near.marks_attachment |= self.purpose == Purpose::Execution && job.marks_attachment;
            (
                dialect,
                default_attachment(dialect, declared_void_safety[id.0 as usize], near),
            )
        };
        let decided: Vec<(Dialect, Attachment)> = own.iter().map(decide).collect();
        for (id, (dialect, attachment)) in own.into_iter().zip(decided) {
            let class = self.class_mut(id);
            (class.dialect, class.default_attachment) = (dialect, attachment);
        }
    }
}

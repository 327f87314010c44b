//! Dynamic binding: what a feature of an ancestor has become in an heir.

use std::sync::Arc;

use super::flatten::renamed;
use super::library::ParentLink;
use super::{ClassId, Declaration, FeatureId, Library, Text, TextId, Type, TypeKind};
use crate::syntax::ast::{Clause, FeatureName};

/// Repeated inheritance can multiply the ways to an ancestor without end.
const MAX_BRANCHES: usize = 16;

/// One way from a class up to an ancestor, as positions among each class's parents.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Branch(Arc<[usize]>);

impl Branch {
    fn below(&self, link: usize) -> Branch {
        Branch([link].into_iter().chain(self.0.iter().copied()).collect())
    }
}

impl<'a> Library<'a> {
    /// The feature that a call of `inherited` runs on an object of `class`.
    pub fn counterpart(&self, class: ClassId, inherited: FeatureId) -> Option<FeatureId> {
        if inherited.class == class {
            return Some(inherited);
        }
        let (table, feature) = (self.table(class), self.feature(inherited));
        let is_descended =
            |id: &FeatureId| self.feature(*id).declarations.contains(&feature.version);
        let bound = table.with_seed(class, &feature.seeds);
        // A private ancestor's text keeps to its own branch, as there is nothing to select.
        let is_private =
            table.descends_from(inherited.class) && !table.conforms_to(inherited.class);
        match is_private && !bound.as_ref().is_some_and(is_descended) {
            true => self.features(class).find(is_descended).or(bound),
            false => bound,
        }
    }

    /// The feature that a constraint of a formal generic parameter has renamed to this name or alias.
    pub fn renamed_in_constraints(
        &self,
        formal: &Type,
        name: &str,
        user: ClassId,
    ) -> Option<FeatureId> {
        let TypeKind::Formal { owner, position } = formal.plain().kind else {
            return None;
        };
        let renames = &self.own_text(owner).ast.generics[position].renames;
        let is_new_name = |new: &FeatureName| {
            new.ident.name == name || new.aliases.iter().any(|alias| alias.text() == name)
        };
        let is_renamed = |constraint: usize| {
            renames
                .iter()
                .any(|(own, old, _)| *own == constraint && old.name == name)
        };
        let sources = self.feature_sources(formal, user);
        match renames.iter().find(|(_, _, new)| is_new_name(new)) {
            Some((constraint, old, _)) => self.named(sources.get(*constraint)?.class, &old.name),
            None if renames.is_empty() => None,
            None => sources
                .iter()
                .enumerate()
                .filter(|(constraint, _)| !is_renamed(*constraint))
                .find_map(|(_, source)| self.named(source.class, name)),
        }
    }

    /// What a feature of `ANY` has become in a class, whichever `ANY` that class has.
    pub fn universal(&self, class: ClassId, name: &str) -> Option<FeatureId> {
        let mut roots = self
            .table(class)
            .ancestors
            .iter()
            .rev()
            .filter(|ancestor| self.is_root(**ancestor));
        roots.find_map(|root| self.counterpart(class, self.named(*root, name)?))
    }

    /// As `counterpart`, for an unqualified call in a text that `class` has by way of `branch`.
    pub fn counterpart_on(
        &self,
        class: ClassId,
        inherited: FeatureId,
        branch: &Branch,
    ) -> Option<FeatureId> {
        self.inherited_along(class, inherited, &branch.0)
    }

    /// What a parent's feature is called after that parent's `inherit` clause.
    pub(super) fn inherited_through(
        &self,
        class: ClassId,
        link: usize,
        inherited: FeatureId,
    ) -> Option<FeatureId> {
        self.inherited_along(class, inherited, &[link])
    }

    fn inherited_along(
        &self,
        class: ClassId,
        inherited: FeatureId,
        links: &[usize],
    ) -> Option<FeatureId> {
        let Some((first, rest)) = links.split_first() else {
            return self.counterpart(class, inherited);
        };
        let link = &self.class(class).parents[*first];
        let in_parent = self.feature(self.inherited_along(link.class, inherited, rest)?);
        if in_parent.is_internal {
            return self.table(class).with_seed(class, &in_parent.seeds);
        }
        let new = self
            .parent_clause(class, link)
            .and_then(|clause| renamed(&in_parent.name, clause));
        self.named(class, new.map_or(&in_parent.name, |new| &new.ident.name))
    }

    /// The way by which a replicated feature has this declaration. Its calls keep to that branch.
    pub fn branch_of(&self, feature: FeatureId, declaration: Declaration) -> Option<Branch> {
        let has_it = |other: FeatureId| {
            other != feature && self.feature(other).declarations.contains(&declaration)
        };
        let is_replicated =
            self.table(feature.class).has_replicas && self.features(feature.class).any(has_it);
        is_replicated
            .then(|| self.way_to(feature, declaration))
            .flatten()
    }

    fn way_to(&self, feature: FeatureId, declaration: Declaration) -> Option<Branch> {
        if feature.class == declaration.class {
            return Some(Branch::default());
        }
        let mut links = self.class(feature.class).parents.iter().enumerate();
        links.find_map(|(position, link)| {
            let is_source = |source: &FeatureId| {
                self.feature(*source).declarations.contains(&declaration)
                    && self.inherited_through(feature.class, position, *source) == Some(feature)
            };
            let source = self.features(link.class).find(is_source)?;
            Some(self.way_to(source, declaration)?.below(position))
        })
    }

    /// The parents' features that this one redeclares or joins, the effective ones first.
    pub fn precursors(&self, feature: FeatureId) -> Vec<FeatureId> {
        let declarations = &self.feature(feature).declarations;
        let links = self.class(feature.class).parents.iter().enumerate();
        let of_parent = |(position, link): (usize, &ParentLink)| {
            self.features(link.class).find(|source| {
                declarations.contains(&self.feature(*source).version)
                    && self.inherited_through(feature.class, position, *source) == Some(feature)
            })
        };
        let is_undefined = |link: &ParentLink, source: FeatureId| {
            let name = &self.feature(feature).name;
            let mut undefined = self
                .parent_clause(feature.class, link)
                .into_iter()
                .flat_map(|clause| &clause.undefines);
            self.feature(source).is_deferred || undefined.any(|listed| listed.name == *name)
        };
        let mut sources: Vec<_> = links
            .filter_map(|link| Some((link.1, of_parent(link)?)))
            .collect();
        sources.sort_by_key(|(link, source)| is_undefined(link, *source));
        sources.into_iter().map(|(_, source)| source).collect()
    }

    /// The ways to `ancestor` that pass a class that names one parent twice.
    fn repeated_branches(&self, class: ClassId, ancestor: ClassId) -> Vec<Branch> {
        let links = &self.class(class).parents;
        let mut branches = Vec::new();
        for (position, link) in links.iter().enumerate() {
            if !self.table(link.class).descends_from(ancestor) || branches.len() >= MAX_BRANCHES {
                continue;
            }
            let mut above = match self.table(link.class).repeats_a_parent {
                true => self.repeated_branches(link.class, ancestor),
                false => Vec::new(),
            };
            if above.is_empty()
                && links
                    .iter()
                    .filter(|other| other.class == link.class)
                    .count()
                    > 1
            {
                above.push(Branch::default());
            }
            branches.extend(above.iter().map(|branch| branch.below(position)));
        }
        branches
    }

    /// The texts whose invariants hold of a class, ancestors first. One that is inherited twice holds on each branch.
    pub fn invariant_texts(&self, class: ClassId) -> Vec<(ClassId, TextId, Option<Branch>)> {
        class.note_use();
        let table = self.table(class);
        let mut texts = Vec::new();
        for &ancestor in &table.ancestors {
            let has_clauses = |text: &&TextId| !self.text(**text).ast.invariant.is_empty();
            for &text in self.class(ancestor).texts.iter().filter(has_clauses) {
                texts.push((ancestor, text, None));
                if table.repeats_a_parent {
                    let branches = self.repeated_branches(class, ancestor).into_iter();
                    texts.extend(branches.map(|branch| (ancestor, text, Some(branch))));
                }
            }
        }
        texts
    }

    /// The invariant clauses of a class and its ancestors, as written.
    pub fn invariant(
        &self,
        class: ClassId,
    ) -> impl Iterator<Item = (ClassId, Text<'a>, &'a Clause)> {
        class.note_use();
        let texts = self
            .table(class)
            .ancestors
            .iter()
            .flat_map(|id| self.texts_of(*id).map(|text| (*id, text)));
        texts.flat_map(|(id, text)| {
            text.ast
                .invariant
                .iter()
                .map(move |clause| (id, text, clause))
        })
    }
}

impl Library<'_> {
    pub fn is_creation_procedure(&self, feature: FeatureId) -> bool {
        let (class, name) = (
            self.own_text(feature.class).ast,
            &self.feature(feature).name,
        );
        match &class.creators {
            Some(creators) => creators.iter().any(|creator| creator.name == *name),
            None => !class.is_deferred && name == "default_create",
        }
    }
}

//! The features that a class has, through renaming, redefinition, joins and `select`.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Library;
use super::library::{ClassId, ParentLink, Text, TextId};
use super::walk::note_values;
use crate::syntax::ast::{self, Body, Clients, Ident, Name};

/// The class and name under which a feature first appeared. Calls are bound by it.
pub type Seed = (ClassId, Name);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Declaration {
    pub class: ClassId,
    pub text: TextId,
    position: u32,
    /// It redeclares nothing, so that no `require` means `True`.
    pub is_first: bool,
}

#[derive(Clone, Debug)]
pub struct Feature {
    pub name: Name,
    pub aliases: Vec<ast::Operator>,
    pub seeds: Vec<Seed>,
    pub is_exported: bool,
    is_deferred: bool,
    /// Every text that adds to the contract, ancestors first.
    pub declarations: Vec<Declaration>,
    /// The text that gives the signature and the body.
    pub version: Declaration,
}

#[derive(Default)]
pub struct Table {
    pub features: Vec<Arc<Feature>>,
    by_name: FxHashMap<Name, usize>,
    by_seed: FxHashMap<Seed, usize>,
    /// The class and its ancestors, each after its own parents.
    pub ancestors: Vec<ClassId>,
    /// The ancestors that are reached only through `inherit {NONE}`.
    private_ancestors: Vec<ClassId>,
}

impl Table {
    pub fn named(&self, name: &str) -> Option<&Feature> {
        self.by_name
            .get(name)
            .map(|position| &*self.features[*position])
    }

    /// What a feature of an ancestor has become in this class.
    pub fn counterpart(&self, inherited: &Feature) -> Option<&Feature> {
        let position = inherited
            .seeds
            .iter()
            .find_map(|seed| self.by_seed.get(seed))?;
        Some(&self.features[*position])
    }

    pub fn descends_from(&self, ancestor: ClassId) -> bool {
        self.ancestors.contains(&ancestor)
    }
}

fn lists(names: &[Ident], name: &str) -> bool {
    names.iter().any(|listed| listed.name == name)
}

/// The feature as one `inherit` clause passes it on.
fn adapted(feature: &Arc<Feature>, clause: &ast::Parent) -> Arc<Feature> {
    let mut feature = feature.clone();
    if let Some((_, new)) = clause
        .renames
        .iter()
        .find(|(old, _)| old.name == feature.name)
    {
        let renamed = Arc::make_mut(&mut feature);
        (renamed.name, renamed.aliases) = (new.ident.name.clone(), new.aliases.clone());
    }
    if lists(&clause.undefines, &feature.name) {
        Arc::make_mut(&mut feature).is_deferred = true;
    }
    let exports = || clause.exports.iter();
    let by_name = exports().find(|e| e.features.as_ref().is_some_and(|f| lists(f, &feature.name)));
    if let Some(export) = by_name.or_else(|| exports().find(|export| export.features.is_none())) {
        Arc::make_mut(&mut feature).is_exported = export.clients == Clients::All;
    }
    feature
}

fn extend_distinct<T: PartialEq + Clone>(items: &mut Vec<T>, more: &[T]) {
    for item in more {
        if !items.contains(item) {
            items.push(item.clone());
        }
    }
}

impl<'a> Library<'a> {
    pub(super) fn table(&self, class: ClassId) -> &Table {
        self.class(class).table.get_or_init(|| self.flatten(class))
    }

    pub(super) fn syntax(&self, declaration: Declaration) -> &'a ast::Feature {
        &self.text(declaration.text).ast.features[declaration.position as usize]
    }

    pub(super) fn parent_clause(
        &self,
        heir: ClassId,
        link: &ParentLink,
    ) -> Option<&'a ast::Parent> {
        link.position
            .map(|position| &self.own_text(heir).ast.parents[position])
    }

    /// The values of a note on any declaration of the feature, the latest first.
    pub(super) fn noted(
        &self,
        feature: &Feature,
        tag: &'a str,
    ) -> impl Iterator<Item = (Declaration, &'a Ident)> {
        feature
            .declarations
            .iter()
            .rev()
            .flat_map(move |declaration| {
                note_values(&self.syntax(*declaration).notes, tag)
                    .map(|value| (*declaration, value))
            })
    }

    pub(super) fn has_status(&self, feature: &Feature, wanted: &[&str]) -> bool {
        self.noted(feature, "status")
            .any(|(_, status)| wanted.contains(&&*status.name))
    }

    /// The feature of `class` that `name` means in the text of its ancestor `written_in`.
    pub(super) fn feature_as_written(
        &self,
        class: ClassId,
        written_in: ClassId,
        name: &str,
    ) -> Option<&Feature> {
        let table = self.table(class);
        let inherited = (written_in != class)
            .then(|| self.table(written_in).named(name))
            .flatten();
        let Some(inherited) = inherited else {
            return table.named(name);
        };
        let is_descended = |feature: &&Feature| feature.declarations.contains(&inherited.version);
        let bound = table.counterpart(inherited);
        // A private ancestor's text keeps to its own branch, as there is nothing to select.
        if table.private_ancestors.contains(&written_in)
            && !bound.as_ref().is_some_and(is_descended)
        {
            return table
                .features
                .iter()
                .map(|feature| &**feature)
                .find(is_descended)
                .or(bound);
        }
        bound.or_else(|| table.named(name))
    }

    /// The invariant clauses of a class and its ancestors.
    pub(super) fn invariant(&self, class: ClassId) -> Vec<(ClassId, Text<'a>, &'a ast::Clause)> {
        let texts = |id: &ClassId| {
            self.texts_of(*id)
                .map(|text| (*id, text))
                .collect::<Vec<_>>()
        };
        let texts = self.table(class).ancestors.iter().flat_map(texts);
        texts
            .flat_map(|(id, text)| text.ast.invariant.iter().map(move |c| (id, text, c)))
            .collect()
    }

    fn flatten(&self, class: ClassId) -> Table {
        let mut table = Table::default();
        let mut selected = Vec::new();
        let mut seen = FxHashSet::default();
        let mut public: FxHashSet<ClassId> = FxHashSet::default();
        let is_conforming = |link: &&ParentLink| {
            self.parent_clause(class, link)
                .is_none_or(|c| c.is_conforming)
        };
        let (conforming, private): (Vec<_>, Vec<_>) =
            self.class(class).parents.iter().partition(is_conforming);
        for link in conforming.into_iter().chain(private) {
            let parent = self.table(link.class);
            let is_public =
                |id: &&ClassId| is_conforming(&link) && !parent.private_ancestors.contains(id);
            public.extend(parent.ancestors.iter().filter(is_public));
            table
                .ancestors
                .extend(parent.ancestors.iter().filter(|id| seen.insert(**id)));
            let clause = self.parent_clause(class, link);
            selected.extend(clause.iter().flat_map(|clause| &clause.selects).cloned());
            table
                .by_name
                .reserve(parent.features.len().saturating_sub(table.features.len()));
            for feature in &parent.features {
                let feature = clause.map_or_else(|| feature.clone(), |c| adapted(feature, c));
                self.inherit(&mut table, feature);
            }
        }
        table.private_ancestors = table
            .ancestors
            .iter()
            .copied()
            .filter(|id| !public.contains(id))
            .collect();
        table.ancestors.push(class);
        for &text in &self.class(class).texts {
            for position in 0..self.text(text).ast.features.len() as u32 {
                self.declare(
                    &mut table,
                    Declaration {
                        class,
                        text,
                        position,
                        is_first: true,
                    },
                );
            }
        }
        bind_seeds(&mut table, class, &selected);
        table
    }

    fn inherit(&self, table: &mut Table, feature: Arc<Feature>) {
        let Some(&position) = table.by_name.get(&feature.name) else {
            table
                .by_name
                .insert(feature.name.clone(), table.features.len());
            return table.features.push(feature);
        };
        if Arc::ptr_eq(&table.features[position], &feature) {
            return;
        }
        let joined = Arc::make_mut(&mut table.features[position]);
        let is_standard = |feature: &Feature| self.is_standard(feature.version.class);
        let takes_over = match (joined.is_deferred, feature.is_deferred) {
            (true, false) => !is_standard(&feature) || is_standard(joined),
            (false, true) => false,
            _ => feature.declarations.contains(&joined.version) || is_standard(joined),
        };
        if takes_over {
            (joined.version, joined.is_deferred) = (feature.version, feature.is_deferred);
        }
        joined.is_exported |= feature.is_exported;
        extend_distinct(&mut joined.aliases, &feature.aliases);
        extend_distinct(&mut joined.seeds, &feature.seeds);
        extend_distinct(&mut joined.declarations, &feature.declarations);
    }

    fn declare(&self, table: &mut Table, declaration: Declaration) {
        let syntax = self.syntax(declaration);
        let name = &syntax.name.ident.name;
        let (is_exported, is_deferred) = (
            syntax.clients == Clients::All,
            matches!(syntax.body, Body::Deferred),
        );
        let fresh = Feature {
            name: name.clone(),
            aliases: syntax.name.aliases.clone(),
            seeds: vec![(declaration.class, name.clone())],
            is_exported,
            is_deferred,
            declarations: vec![declaration],
            version: declaration,
        };
        let Some(&position) = table.by_name.get(name) else {
            table.by_name.insert(name.clone(), table.features.len());
            return table.features.push(Arc::new(fresh));
        };
        let feature = Arc::make_mut(&mut table.features[position]);
        let earlier = self.syntax(feature.version);
        // Only a standard class can have a feature of this name that the author did not mean.
        if earlier.arguments.len() != syntax.arguments.len()
            || earlier.result.is_some() != syntax.result.is_some()
        {
            return *feature = fresh;
        }
        let declaration = Declaration {
            is_first: false,
            ..declaration
        };
        feature.declarations.push(declaration);
        if declaration.text == self.class(declaration.class).texts[0] {
            (feature.version, feature.is_deferred) = (declaration, is_deferred);
            feature.is_exported = is_exported;
            extend_distinct(&mut feature.aliases, &fresh.aliases);
        }
    }
}

/// Where repeated inheritance gives two features one seed, the selected one keeps it.
fn bind_seeds(table: &mut Table, class: ClassId, selected: &[Ident]) {
    let mut order: Vec<usize> = (0..table.features.len()).collect();
    if !selected.is_empty() {
        order.sort_by_key(|position| !lists(selected, &table.features[*position].name));
    }
    table.by_seed.reserve(order.len());
    for position in order {
        let feature = &mut table.features[position];
        if feature
            .seeds
            .iter()
            .any(|seed| table.by_seed.contains_key(seed))
        {
            let replica = Arc::make_mut(feature);
            replica
                .seeds
                .retain(|seed| !table.by_seed.contains_key(seed));
            replica.seeds.insert(0, (class, replica.name.clone()));
        }
        table
            .by_seed
            .extend(feature.seeds.iter().map(|seed| (seed.clone(), position)));
    }
}

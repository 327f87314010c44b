//! The features that a class has, through renaming, redefinition, joins and `select`.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::library::{Gap, ParentLink};
use super::{ClassId, Library, Origin, Purpose, TextId, note_values};
use crate::syntax::ast::{self, Body, Clients, Ident, Name, Operator};

/// The class and name under which a feature first appeared. Calls are bound by it.
pub type Seed = (ClassId, Name);

/// A feature as one class has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FeatureId {
    pub class: ClassId,
    position: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Declaration {
    pub class: ClassId,
    pub text: TextId,
    pub position: u32,
    /// It redeclares nothing, so that no `require` means `True`.
    pub is_first: bool,
}

#[derive(Clone, Debug)]
pub struct Feature {
    pub name: Name,
    pub aliases: Vec<Operator>,
    pub seeds: Vec<Seed>,
    pub is_exported: bool,
    pub clients: Clients,
    pub is_deferred: bool,
    /// A standard class has it for the sake of its own contracts, and the real class does not.
    pub is_internal: bool,
    /// Every text that adds to the contract, ancestors first.
    pub declarations: Vec<Declaration>,
    /// The text that gives the signature and the body.
    pub version: Declaration,
}

#[derive(Default)]
pub struct Table {
    features: Vec<Arc<Feature>>,
    /// Internal features have names of their own, so that an heir's cannot clash with them.
    by_name: [FxHashMap<Name, u32>; 2],
    by_seed: FxHashMap<Seed, u32>,
    /// The class and its ancestors, each after its own parents.
    pub ancestors: Vec<ClassId>,
    /// The ancestors that are reached only through `inherit {NONE}`.
    private_ancestors: Vec<ClassId>,
    pub(super) has_replicas: bool,
    pub(super) repeats_a_parent: bool,
    /// Inherited features that have one name and cannot be joined.
    pub(super) clashes: Vec<Gap>,
}

impl Table {
    pub fn descends_from(&self, ancestor: ClassId) -> bool {
        self.ancestors.contains(&ancestor)
    }

    pub fn conforms_to(&self, ancestor: ClassId) -> bool {
        self.descends_from(ancestor) && !self.private_ancestors.contains(&ancestor)
    }

    pub(super) fn with_seed(&self, class: ClassId, seeds: &[Seed]) -> Option<FeatureId> {
        let position = *seeds.iter().find_map(|seed| self.by_seed.get(seed))?;
        Some(FeatureId { class, position })
    }

    /// The feature that already has this one's name. If there is none, this one is added.
    fn namesake(&mut self, feature: &Arc<Feature>) -> Option<&mut Arc<Feature>> {
        let next = self.features.len() as u32;
        let names = &mut self.by_name[usize::from(feature.is_internal)];
        let position = *names.entry(feature.name.clone()).or_insert(next);
        if position == next {
            self.features.push(feature.clone());
            return None;
        }
        Some(&mut self.features[position as usize])
    }
}

fn lists(names: &[Ident], name: &str) -> bool {
    names.iter().any(|listed| listed.name == name)
}

pub(super) fn renamed<'c>(name: &str, clause: &'c ast::Parent) -> Option<&'c ast::FeatureName> {
    let rename = clause.renames.iter().find(|(old, _)| old.name == name);
    rename.map(|(_, new)| new)
}

/// The feature as one `inherit` clause passes it on.
fn adapted(feature: &Arc<Feature>, clause: &ast::Parent) -> Arc<Feature> {
    let mut feature = feature.clone();
    if let Some(new) = renamed(&feature.name, clause) {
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
        Arc::make_mut(&mut feature).clients = export.clients.clone();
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

fn have_one_shape(first: &ast::Feature, second: &ast::Feature) -> bool {
    first.arguments.len() == second.arguments.len()
        && first.result.is_some() == second.result.is_some()
}

impl<'a> Library<'a> {
    pub fn table(&self, class: ClassId) -> &Table {
        self.class(class).table.get_or_init(|| self.flatten(class))
    }

    pub fn feature(&self, id: FeatureId) -> &Feature {
        &self.table(id.class).features[id.position as usize]
    }

    pub fn features(&self, class: ClassId) -> impl Iterator<Item = FeatureId> + use<> {
        (0..self.table(class).features.len() as u32)
            .map(move |position| FeatureId { class, position })
    }

    pub fn named(&self, class: ClassId, name: &str) -> Option<FeatureId> {
        let mut namespaces = self.table(class).by_name.iter();
        let position = *namespaces.find_map(|names| names.get(name))?;
        Some(FeatureId { class, position })
    }

    pub fn aliased(&self, class: ClassId, operator: &Operator, arity: usize) -> Option<FeatureId> {
        let position = self.table(class).features.iter().position(|feature| {
            feature.aliases.contains(operator)
                && self.syntax(feature.version).arguments.len() == arity
        })?;
        Some(FeatureId {
            class,
            position: position as u32,
        })
    }

    pub fn syntax(&self, declaration: Declaration) -> &'a ast::Feature {
        declaration.class.note_use();
        &self.text(declaration.text).ast.features[declaration.position as usize]
    }

    /// The text that gives the feature its signature and body.
    pub fn version(&self, feature: FeatureId) -> &'a ast::Feature {
        self.syntax(self.feature(feature).version)
    }

    pub fn is_plain_query(&self, feature: FeatureId) -> bool {
        let syntax = self.version(feature);
        syntax.result.is_some() && syntax.arguments.is_empty()
    }

    pub fn is_attribute(&self, feature: FeatureId) -> bool {
        matches!(self.version(feature).body, Body::Attribute(_))
    }

    pub(super) fn parent_clause(
        &self,
        heir: ClassId,
        link: &ParentLink,
    ) -> Option<&'a ast::Parent> {
        link.position
            .map(|position| &self.own_text(heir).ast.parents[position])
    }

    fn flatten(&self, class: ClassId) -> Table {
        let mut table = Table::default();
        let mut selected = Vec::new();
        let mut seen = FxHashSet::default();
        let mut public: FxHashSet<ClassId> = FxHashSet::default();
        let links = &self.class(class).parents;
        let is_conforming = |link: &&ParentLink| {
            self.parent_clause(class, link)
                .is_none_or(|c| c.is_conforming)
        };
        let (conforming, private): (Vec<_>, Vec<_>) = links.iter().partition(is_conforming);
        for link in conforming.into_iter().chain(private) {
            let parent = self.table(link.class);
            let is_public =
                |id: &&ClassId| is_conforming(&link) && !parent.private_ancestors.contains(id);
            public.extend(parent.ancestors.iter().filter(is_public));
            table
                .ancestors
                .extend(parent.ancestors.iter().filter(|id| seen.insert(**id)));
            table.has_replicas |= parent.has_replicas;
            table.repeats_a_parent |= parent.repeats_a_parent
                || links
                    .iter()
                    .filter(|other| other.class == link.class)
                    .count()
                    > 1;
            let clause = self.parent_clause(class, link);
            selected.extend(clause.iter().flat_map(|clause| &clause.selects).cloned());
            table.by_name[0].reserve(parent.features.len().saturating_sub(table.features.len()));
            for feature in &parent.features {
                let feature = clause.map_or_else(|| feature.clone(), |c| adapted(feature, c));
                if let (Err(reason), Some(clause)) = (self.inherit(&mut table, feature), clause) {
                    table.clashes.push(Gap {
                        span: clause.ty.span,
                        reason,
                    });
                }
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

    fn inherit(&self, table: &mut Table, feature: Arc<Feature>) -> Result<(), String> {
        let Some(joined) = table
            .namesake(&feature)
            .filter(|known| !Arc::ptr_eq(known, &feature))
        else {
            return Ok(());
        };
        let is_standard = |feature: &Feature| self.is_standard(feature.version.class);
        if !have_one_shape(self.syntax(joined.version), self.syntax(feature.version)) {
            match (is_standard(joined), is_standard(&feature)) {
                (false, false) => {
                    return Err(format!(
                        "two inherited features are named `{}`, and their signatures differ",
                        feature.name
                    ));
                }
                (true, false) => *joined = feature,
                (_, true) => {}
            }
            return Ok(());
        }
        let joined = Arc::make_mut(joined);
        let takes_over = match (joined.is_deferred, feature.is_deferred) {
            // A standard class gives contracts alone, so its features look deferred whatever the real ones are.
            _ if is_standard(joined) && is_standard(&feature) && self.purpose == Purpose::Proof => {
                !joined.declarations.contains(&feature.version)
            }
            (true, false) => !is_standard(&feature) || self.purpose == Purpose::Execution,
            (false, true) => false,
            _ => {
                feature.declarations.contains(&joined.version)
                    || is_standard(joined) && !joined.declarations.contains(&feature.version)
            }
        };
        if takes_over {
            (joined.version, joined.is_deferred) = (feature.version, feature.is_deferred);
        }
        joined.is_exported |= feature.is_exported;
        joined.clients = joined.clients.clone().and(feature.clients.clone());
        extend_distinct(&mut joined.aliases, &feature.aliases);
        extend_distinct(&mut joined.seeds, &feature.seeds);
        extend_distinct(&mut joined.declarations, &feature.declarations);
        Ok(())
    }

    fn declare(&self, table: &mut Table, declaration: Declaration) {
        let syntax = self.syntax(declaration);
        let name = &syntax.name.ident.name;
        let is_internal = self.class(declaration.class).origin == Origin::Standard
            && (table.by_name[1].contains_key(name)
                || note_values(&syntax.notes, "status").any(|status| status.name == "internal"));
        let fresh = Arc::new(Feature {
            name: name.clone(),
            aliases: syntax.name.aliases.clone(),
            seeds: vec![(declaration.class, name.clone())],
            is_exported: syntax.clients == Clients::All,
            clients: syntax.clients.clone(),
            is_deferred: matches!(syntax.body, Body::Deferred),
            is_internal,
            declarations: vec![declaration],
            version: declaration,
        });
        let Some(feature) = table.namesake(&fresh) else {
            return;
        };
        // Only a standard class can have a feature of this name that the author did not mean.
        if !have_one_shape(self.syntax(feature.version), syntax) {
            return *feature = fresh;
        }
        let feature = Arc::make_mut(feature);
        let declaration = Declaration {
            is_first: false,
            ..declaration
        };
        feature.declarations.push(declaration);
        if declaration.text == self.class(declaration.class).texts[0] {
            (feature.version, feature.is_deferred) = (declaration, fresh.is_deferred);
            feature.is_exported = fresh.is_exported;
            feature.clients = fresh.clients.clone();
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
            table.has_replicas = true;
        }
        table.by_seed.extend(
            feature
                .seeds
                .iter()
                .map(|seed| (seed.clone(), position as u32)),
        );
    }
}

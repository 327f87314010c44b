//! What clients and heirs rely on besides contracts: creation, exports, parents, generics, operators and marks.

use super::counterparts::Crossing;
use super::signature::{admits_more_void, signature_change};
use crate::classes::{ClassId, FeatureId, Library, ObjectType, Type, TypeKind};
use crate::queries::{Alteration, Difference};
use crate::syntax::ast::{Body, Clients, ConversionDirection, Name};

/// One class in both versions.
#[derive(Clone, Copy)]
pub(super) struct ClassPair<'l> {
    pub old: (&'l Library<'l>, ClassId),
    pub new: (&'l Library<'l>, ClassId),
}

/// Who may create an object with the procedure of this name. `None` if it is no creation procedure.
pub(super) fn creation_clients(library: &Library, class: ClassId, name: &str) -> Option<Clients> {
    let syntax = library.own_text(class).ast;
    if syntax.creators.is_none() {
        let default = library.universal(class, "default_create")?;
        return (!syntax.is_deferred && library.feature(default).name == name)
            .then_some(Clients::All);
    }
    let listed = syntax
        .creation_clients
        .iter()
        .filter(|(own, _)| own == name);
    listed
        .map(|(_, clients)| clients.clone())
        .reduce(Clients::and)
}

fn creators(library: &Library, class: ClassId) -> Vec<(Name, Clients)> {
    let names = library.features(class).map(|id| &library.feature(id).name);
    names
        .filter_map(|name| Some((name.clone(), creation_clients(library, class, name)?)))
        .collect()
}

fn conversions(library: &Library, class: ClassId) -> Vec<(ConversionDirection, Type)> {
    let current = library.own_type(class);
    let scope = library.class_scope(class, &current);
    let written = library.own_text(class).ast.conversions.iter();
    written
        .flat_map(|it| {
            it.types
                .iter()
                .map(|ty| (it.direction, library.resolve(ty, scope)))
        })
        .collect()
}

/// A redeclaration keeps the assigner of what it redeclares.
fn has_assigner(library: &Library, feature: FeatureId) -> bool {
    let mut declarations = library.feature(feature).declarations.iter();
    declarations.any(|it| library.syntax(*it).assigner.is_some())
}

/// The procedure that an assignment to the query calls, by its name in this class.
fn assigner<'l>(library: &'l Library, feature: FeatureId) -> Option<&'l Name> {
    let mut latest_first = library.feature(feature).declarations.iter().rev();
    let written = latest_first
        .find_map(|it| library.named(it.class, &library.syntax(*it).assigner.as_ref()?.name))?;
    Some(
        &library
            .feature(library.counterpart(feature.class, written)?)
            .name,
    )
}

impl<'l> ClassPair<'l> {
    fn forth(self) -> Crossing<'l> {
        Crossing {
            from: self.old.0,
            to: self.new.0,
            user: self.new.1,
        }
    }

    /// The clients that had access and lose it, unless there are none.
    fn lost_clients(self, old: &Clients, new: Option<&Clients>) -> Option<String> {
        let (library, class) = self.new;
        let kept: &[Name] = match new {
            Some(Clients::All) => return None,
            Some(Clients::Restricted(kept)) => kept,
            None => &[],
        };
        let Clients::Restricted(friends) = old else {
            return Some("every client".to_owned());
        };
        let is_lost = |name: &&Name| {
            let friend = library.find(name, class).filter(|friend| *friend != class);
            friend.is_some_and(|friend| {
                let mut kept = kept.iter().filter_map(|name| library.find(name, class));
                !kept.any(|kept| library.table(friend).descends_from(kept))
            })
        };
        let lost: Vec<&str> = friends.iter().filter(is_lost).map(Name::as_str).collect();
        (!lost.is_empty()).then(|| lost.join(", "))
    }

    pub fn of_class(self) -> Vec<Difference> {
        let [old, new] = [self.old, self.new].map(|(library, class)| library.own_text(class).ast);
        let marks = [
            (
                new.is_deferred && !old.is_deferred,
                Alteration::MadeDeferred,
                "clients can no longer create its objects",
            ),
            (
                new.is_frozen && !old.is_frozen,
                Alteration::MadeFrozen,
                "it can no longer have conforming heirs",
            ),
            (
                new.is_expanded && !old.is_expanded,
                Alteration::ChangedExpansion,
                "its objects are now copied, and were shared",
            ),
            (
                old.is_expanded && !new.is_expanded,
                Alteration::ChangedExpansion,
                "its objects are now shared, and were copied",
            ),
        ];
        let marks = marks.into_iter().filter(|(applies, ..)| *applies);
        let mut found: Vec<_> = marks.map(|(_, kind, detail)| kind.with(detail)).collect();
        if old.generics.len() == new.generics.len() {
            found.extend(self.stronger_constraints());
            found.extend(self.lost_parents());
            found.extend(self.lost_conversions());
        } else {
            let (old, new) = (old.generics.len(), new.generics.len());
            let detail = format!("their number was {old}, and is now {new}");
            found.push(Alteration::ChangedGenerics.with(detail));
        }
        if !new.is_deferred {
            found.extend(self.lost_creators());
        }
        found
    }

    fn lost_creators(self) -> Vec<Difference> {
        let lost = |(name, clients): (Name, Clients)| {
            let now = creation_clients(self.new.0, self.new.1, &name);
            let who = self.lost_clients(&clients, now.as_ref())?;
            Some(
                Alteration::RemovedCreator
                    .with(format!("`{name}` was a creation procedure for {who}")),
            )
        };
        creators(self.old.0, self.old.1)
            .into_iter()
            .filter_map(lost)
            .collect()
    }

    fn lost_parents(self) -> Vec<Difference> {
        let ((old, class), new) = (self.old, self.new.0);
        let (own, current) = (old.own_type(class), new.own_type(self.new.1));
        let is_parent = |it: &&ClassId| {
            **it != class
                && !old.is_root(**it)
                && old.table(class).conforms_to(**it)
                && old.find(&old.class(**it).name, class).is_some()
        };
        let as_type = |&ancestor: &ClassId| {
            Some(Type::from(TypeKind::Object(ObjectType {
                class: ancestor,
                arguments: old.arguments_for(own.object()?, ancestor)?,
            })))
        };
        let ancestors = old.table(class).ancestors.iter().filter(is_parent);
        let is_lost = |ty: &Type| {
            !self
                .forth()
                .ty(ty)
                .is_some_and(|ty| new.conforms(&current, &ty))
        };
        let mut lost: Vec<String> = (ancestors.filter_map(as_type).filter(is_lost))
            .map(|ty| old.type_name(&ty))
            .collect();
        // A parent that is not found is known by its name alone.
        let unfound = |(library, class): (&Library, ClassId)| {
            let own = library.own_type(class);
            let parents = library
                .own_text(class)
                .ast
                .parents
                .iter()
                .filter(|it| it.is_conforming);
            let types = parents.map(|it| library.resolve(&it.ty, library.class_scope(class, &own)));
            Vec::from_iter(
                types
                    .filter(|ty| matches!(ty.kind, TypeKind::Missing(_)))
                    .map(|ty| library.type_name(&ty)),
            )
        };
        let kept = unfound(self.new);
        lost.extend(
            (unfound(self.old).into_iter())
                .filter(|name| !kept.contains(name) && new.find(name, self.new.1).is_none()),
        );
        let detail =
            |name| Alteration::RemovedParent.with(format!("it no longer conforms to {name}"));
        lost.into_iter().map(detail).collect()
    }

    fn stronger_constraints(self) -> Vec<Difference> {
        let (old, new) = (self.old.0, self.new.0);
        let [was, is] = [self.old, self.new].map(|(library, class)| library.own_text(class).ast);
        let formal = |owner, position| Type::from(TypeKind::Formal { owner, position });
        let mut found = Vec::new();
        for (position, (was, is)) in was.generics.iter().zip(&is.generics).enumerate() {
            let known = old.constraints(&formal(self.old.1, position));
            let mut known: Vec<Type> = known.iter().filter_map(|ty| self.forth().ty(ty)).collect();
            if was.constraints.is_empty() {
                let root = new.find("ANY", self.new.1).map(|root| new.own_type(root));
                known.extend(root.map(|root| root.marked(crate::classes::Attachment::Detachable)));
            }
            let is_met = |wanted: &Type| {
                let meets =
                    |ty: &Type| new.conforms(ty, wanted) && !admits_more_void(ty, wanted, false);
                known.iter().any(meets)
            };
            let constraints = new.constraints(&formal(self.new.1, position));
            let unmet = constraints.iter().filter(|wanted| !is_met(wanted));
            let creators = is.creators.iter().filter(|it| !was.creators.contains(it));
            let needs =
                (unmet.map(
                    |wanted| match known.iter().any(|ty| new.conforms(ty, wanted)) {
                        true => "be attached".to_owned(),
                        false => format!("conform to {}", new.type_name(wanted)),
                    },
                ))
                .chain(creators.map(|name| format!("have the creation procedure `{name}`")))
                .chain((is.is_expanded && !was.is_expanded).then(|| "be expanded".to_owned()));
            found.extend(needs.map(|need| {
                Alteration::StrongerConstraint.with(format!("{} must now {need}", is.name))
            }));
        }
        found
    }

    fn lost_conversions(self) -> Vec<Difference> {
        let (old, new) = (self.old.0, self.new.0);
        let kept = conversions(new, self.new.1);
        let is_kept = |direction, ty: Type| {
            kept.iter().any(|(own, other)| match (*own, direction) {
                (ConversionDirection::From, ConversionDirection::From) => new.conforms(&ty, other),
                (ConversionDirection::To, ConversionDirection::To) => new.conforms(other, &ty),
                _ => false,
            })
        };
        conversions(old, self.old.1)
            .into_iter()
            .filter(|(direction, ty)| {
                !self
                    .forth()
                    .ty(ty)
                    .is_some_and(|ty| is_kept(*direction, ty))
            })
            .map(|(direction, ty)| {
                let way = if direction == ConversionDirection::From {
                    "from"
                } else {
                    "to"
                };
                Alteration::RemovedConversion.with(format!(
                    "it no longer converts {way} {}",
                    old.type_name(&ty)
                ))
            })
            .collect()
    }

    /// For a feature of the old class. That an exported one is gone or secret is reported as its removal.
    pub fn of_feature(self, id: FeatureId) -> Vec<Difference> {
        let ((old, class), new) = (self.old, self.new.0);
        let was = old.feature(id);
        let now = new.named(self.new.1, &was.name);
        let is_standard = |library: &Library, id| library.has_standard_version(id);
        let clients = now.map(|now| &new.feature(now).clients);
        let creation = creation_clients(old, class, &was.name);
        let is_removed = was.is_exported && creation.is_none() && !is_standard(old, id);
        // What a standard parent gave goes with that parent.
        if was.is_internal || (now.is_none() && (is_standard(old, id) || was.is_exported)) {
            return Vec::new();
        }
        let lost = self
            .lost_clients(&was.clients, clients)
            .filter(|_| !is_removed);
        let narrower =
            lost.map(|who| Alteration::NarrowerExport.with(format!("it was exported to {who}")));
        let mut found = Vec::from_iter(narrower);
        let has_clients = |clients: &Clients| self.lost_clients(clients, None).is_some();
        let is_used = has_clients(&was.clients) || creation.as_ref().is_some_and(has_clients);
        let Some(now) =
            now.filter(|now| is_used && !(is_standard(old, id) && is_standard(new, *now)))
        else {
            return found;
        };
        let (is, before, after) = (new.feature(now), old.version(id), new.version(now));
        if !is_standard(old, id) && !is_standard(new, now) {
            found.extend(signature_change((old, id), (new, now)).differences);
            if is.is_deferred && !was.is_deferred {
                found.push(Alteration::MadeDeferred.with("heirs must now implement it"));
            }
        }
        for alias in was.aliases.iter().filter(|it| !is.aliases.contains(it)) {
            found.push(Alteration::RemovedAlias.with(format!("`{alias}` no longer calls it")));
        }
        if before.name.converts_target && !after.name.converts_target {
            found.push(
                Alteration::RemovedConversion.with("its operator no longer converts its target"),
            );
        }
        if has_assigner(old, id)
            && (!has_assigner(new, now) || assigner(old, id) != assigner(new, now))
        {
            let name =
                assigner(old, id).map_or("its assigner".to_owned(), |name| format!("`{name}`"));
            found.push(
                Alteration::RemovedAssigner
                    .with(format!("an assignment to it no longer calls {name}")),
            );
        }
        let is_constant = |body: &Body| matches!(body, Body::Constant(_) | Body::Unique);
        if (after.is_frozen || is_constant(&after.body))
            && !before.is_frozen
            && !is_constant(&before.body)
        {
            found.push(Alteration::MadeFrozen.with("heirs can no longer redefine it"));
        }
        if !is_constant(&after.body)
            && (is_constant(&before.body) || before.is_instance_free && !after.is_instance_free)
        {
            found.push(
                Alteration::NeedsObject
                    .with("it is no longer a constant or a class feature, as it was"),
            );
        }
        found
    }
}

//! The symbol that stands for a call of a query, and the path that names it.

use super::{Attempt, Time, Translator, Typed};
use crate::contracts::flatten::Feature;
use crate::contracts::library::ClassId;
use crate::contracts::types::SetNature;
use crate::contracts::vocabulary::is_ownership;
use crate::contracts::{Observation, Role, Type};
use crate::logic::{Extent, Stage, Symbol, Term};
use crate::syntax::ast::Body;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum QueryKind {
    Model,
    /// A function of the object's hidden state.
    Hidden,
    /// Of an object without a model, which is known by its identity.
    Opaque,
    Ownership,
    /// Of a value or a generic item, which no call changes.
    Constant,
    /// A function of its arguments, and of values of the state that are passed to it as arguments.
    Stateless,
}

impl QueryKind {
    pub fn stage(self, time: Time) -> Stage {
        match (self, time) {
            (QueryKind::Hidden, Time::After) => Stage::HiddenAfter,
            (QueryKind::Hidden, _) => Stage::HiddenBefore,
            (QueryKind::Model | QueryKind::Opaque, Time::After)
            | (QueryKind::Ownership, Time::After | Time::Unchanged) => Stage::Outcome,
            _ => Stage::Given,
        }
    }
}

/// A call of a query, with its arguments converted.
pub(super) struct Call<'l> {
    pub target: Typed,
    pub feature: &'l Feature,
    pub arguments: Vec<Typed>,
    pub time: Time,
    pub kind: QueryKind,
    /// The query's symbol, applied.
    pub unknown: Typed,
}

impl<'l> Translator<'l> {
    pub(super) fn prepare(
        &mut self,
        target: Typed,
        class: ClassId,
        feature: &'l Feature,
        actuals: Vec<Typed>,
        time: Time,
    ) -> Attempt<'l, Call<'l>> {
        let (library, name) = (self.library, &feature.name);
        let syntax = library.syntax(feature.version);
        let result = library.result_type(feature, &target.ty);
        let result = result.ok_or_else(|| format!("`{name}` is a command, and has no value"))?;
        if syntax.arguments.len() != actuals.len() {
            let (wanted, found) = (syntax.arguments.len(), actuals.len());
            return Err(format!("`{name}` takes {wanted} arguments, and has {found} here").into());
        }
        let kind = self.query_kind(&target.ty, class, feature);
        let arguments = if kind == QueryKind::Ownership {
            Vec::new()
        } else {
            self.actuals_for(feature, &target.ty, actuals)?
        };
        let owner = match kind {
            QueryKind::Ownership => "ownership",
            QueryKind::Stateless => &library.class(feature.version.class).name,
            QueryKind::Constant => &library.class(class).name,
            _ => self.view_name(&target.ty),
        };
        // What an object owns is its representation, and varies with the rest of that.
        let is_representation =
            kind == QueryKind::Ownership && name.contains("own") && name != "owner";
        let stage = if is_representation {
            QueryKind::Hidden.stage(time)
        } else {
            kind.stage(time)
        };
        let mut symbol = Symbol::new(&format!("{owner}.{name}"), result.ty.sort(), stage);
        let own = match self
            .reads_of(class, feature)
            .filter(|_| kind == QueryKind::Stateless)
        {
            Some(reads) => self.values_read(&reads, &target, time)?,
            None => vec![target.term],
        };
        let mut operands = own;
        for argument in &arguments {
            // A conversion sees an object by its model.
            let is_seen_by_model =
                kind == QueryKind::Stateless && self.is_conversion(class, feature);
            let model = if is_seen_by_model {
                self.model_queries(&argument.ty)
            } else {
                Vec::new()
            };
            operands.extend(model.is_empty().then_some(argument.term));
            for query in model {
                let object = self.reach_if_attached(argument, time);
                operands.push(self.apart(|this| this.read(&object, query, time))?.0.term);
            }
        }
        let term = match &result.ty {
            Type::Set(pair, SetNature::Identity) => {
                Term::universe(pair.sort()).filter(|pair| pair.field(0).equals(pair.field(1)))
            }
            ty => {
                if matches!(ty, Type::Set(_, SetNature::MaybeInfinite)) {
                    symbol = symbol.with_extent(Extent::Unlimited);
                }
                Term::apply(symbol, &operands)
            }
        };
        let is_valid = Term::all(
            arguments
                .iter()
                .chain([&target])
                .map(|value| value.is_valid),
        );
        let unknown = Typed {
            is_valid,
            ..Typed::declared(term, result)
        };
        Ok(Call {
            target,
            feature,
            arguments,
            time,
            kind,
            unknown,
        })
    }

    /// The arguments of a call, converted to the formal ones' types. References keep their own.
    pub(super) fn actuals_for(
        &mut self,
        feature: &Feature,
        target: &Type,
        actuals: Vec<Typed>,
    ) -> Attempt<'l, Vec<Typed>> {
        let library = self.library;
        let convert = |(formal, actual): (&crate::syntax::ast::Entity, Typed)| {
            let ty = library
                .resolve(&formal.ty, library.scope_of(feature.version, target))
                .ty;
            let actual = self.converted_by_class(&actual, &ty)?.unwrap_or(actual);
            Ok(match (&actual.ty, &ty) {
                (Type::Closure(_), Type::Routine { .. }) => actual,
                (Type::Object(_) | Type::Item { .. }, _) if ty.sort().is_reference() => actual,
                _ => Typed {
                    term: self.convert(&actual, &ty)?,
                    ty,
                    ..actual
                },
            })
        };
        library
            .syntax(feature.version)
            .arguments
            .iter()
            .zip(actuals)
            .map(convert)
            .collect()
    }

    fn view_name(&mut self, view: &Type) -> &str {
        let position = self.view_names.iter().position(|(known, _)| known == view);
        let position = position.unwrap_or_else(|| {
            self.view_names
                .push((view.clone(), self.library.type_name(view)));
            self.view_names.len() - 1
        });
        &self.view_names[position].1
    }

    pub(super) fn is_model_query(&self, class: ClassId, name: &str) -> bool {
        let is_added = || {
            self.amendments
                .model_queries
                .iter()
                .any(|added| added == name)
        };
        self.library.model(class).has(name) || (class == self.subject.class && is_added())
    }

    /// The model queries of an object type. Other types have none.
    pub(super) fn model_queries(&self, ty: &Type) -> Vec<&'l Feature> {
        let Type::Object(object) = ty else {
            return Vec::new();
        };
        let added = self
            .amendments
            .model_queries
            .iter()
            .filter(|_| object.class == self.subject.class);
        let names = self
            .library
            .model(object.class)
            .queries
            .iter()
            .map(|name| &**name);
        let names = names.chain(added.map(String::as_str));
        names
            .filter_map(|name| self.library.table(object.class).named(name))
            .collect()
    }

    fn query_kind(&mut self, target: &Type, class: ClassId, feature: &'l Feature) -> QueryKind {
        let is_object = matches!(target, Type::Object(_));
        let is_universal = self.library.is_root(feature.declarations[0].class);
        if is_object && self.is_model_query(class, &feature.name) {
            QueryKind::Model
        } else if is_universal && is_ownership(&feature.name) {
            QueryKind::Ownership
        } else if is_object && self.reads_of(class, feature).is_some() {
            QueryKind::Stateless
        } else if !is_object {
            QueryKind::Constant
        } else if *target != self.current.ty && self.library.model(class).queries.is_empty() {
            QueryKind::Opaque
        } else {
            QueryKind::Hidden
        }
    }

    pub(super) fn value_of(&mut self, call: &Call<'l>) -> Attempt<'l> {
        let syntax = self.library.syntax(call.feature.version);
        if let (Body::Constant(value), false) = (&syntax.body, call.kind == QueryKind::Model) {
            let mut env = self.env_of(call.feature.version, &call.target, &[], call.time);
            let value = self.expression(value, &mut env)?;
            return Ok(call.unknown.with(self.convert(&value, &call.unknown.ty)?));
        }
        if call.kind == QueryKind::Ownership {
            return Ok(call.unknown.clone());
        }
        if call.kind != QueryKind::Stateless {
            self.reach(&call.target, call.time);
        }
        self.name_path(call);
        self.expand(call)
    }

    pub(super) fn path_to(&self, object: Term, query: &str) -> Option<String> {
        match object == self.current.term {
            true => Some(query.to_owned()),
            false => Some(format!("{}.{query}", self.paths.get(&object)?)),
        }
    }

    fn name_path(&mut self, call: &Call<'l>) {
        let term = call.unknown.term;
        if !term.is_ground() || !self.called.insert(term) {
            return;
        }
        let shown = |argument: &Typed| self.paths.get(&argument.term).map_or("..", String::as_str);
        let arguments: Vec<&str> = call.arguments.iter().map(shown).collect();
        let query = match arguments.as_slice() {
            [] => call.feature.name.to_string(),
            _ => format!("{} ({})", call.feature.name, arguments.join(", ")),
        };
        let path = self
            .path_to(call.target.term, &query)
            .unwrap_or_else(|| format!("(..).{query}"));
        if matches!(call.unknown.ty, Type::Object(_))
            && term.stages().are_no_later_than(Stage::Given)
        {
            self.heap.named.push(call.unknown.clone());
        }
        let is_internal =
            !call.feature.is_exported && self.library.is_standard(call.feature.version.class);
        if term.stages().meets(crate::logic::Stages::HIDDEN) && !is_internal {
            let (ty, is_present) = (call.unknown.ty.clone(), call.unknown.is_valid);
            self.hidden.push(Observation {
                path: path.clone(),
                term,
                ty,
                is_present,
                role: Role::Hidden,
            });
        }
        self.paths.entry(term).or_insert(path);
    }
}

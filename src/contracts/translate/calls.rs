//! Finds the feature that a call means.

use super::expression::default;
use super::{Attempt, Env, Translator, Typed};
use crate::contracts::Type;
use crate::contracts::flatten::Feature;
use crate::contracts::library::ClassId;
use crate::logic::{Sort, Stage, Symbol, Term};

impl<'l> Translator<'l> {
    pub(super) fn call(
        &mut self,
        target: Typed,
        name: &str,
        arguments: Vec<Typed>,
        env: &Env<'l>,
    ) -> Attempt<'l> {
        if target.ty.is_model() {
            return self.model_operation(&target, name, &arguments, self.dialect(env));
        }
        if name == "default" && arguments.is_empty() {
            return Ok(default(target.ty));
        }
        if !target.is_attached
            && !matches!(target.ty, Type::Object(_) if self.holds_attached(&target, env))
        {
            self.require(self.is_attached(&target));
        }
        let target = self.dereferenced(target, env);
        let intrinsic = match &target.ty {
            Type::Basic(_) => self.primitive(&target, name, &arguments)?,
            Type::Tuple { fields, .. } if name == "to_mml_set" => {
                let set = fields.first().cloned().unwrap_or(Type::Void).set();
                Some(Typed::new(self.listed(&target, &set)?, set))
            }
            Type::Tuple { .. } => tuple_query(&target, name, &arguments),
            Type::Routine { .. } | Type::Closure(_) => {
                self.agent_query(&target, name, &arguments)?
            }
            _ => None,
        };
        if let Some(value) = intrinsic {
            return Ok(value);
        }
        let (class, feature) = self.look_up(&target, name, arguments.len(), env)?;
        if self.library.is_root(feature.version.class) {
            let type_of = |value: &Typed| {
                Term::apply(
                    Symbol::new("type", Sort::Object, Stage::Given),
                    &[value.term],
                )
            };
            match (&*feature.name, arguments.as_slice()) {
                ("twin" | "deep_twin", []) => {
                    return Ok(Typed {
                        frozen_at: target.frozen_at.or(Some(env.time)),
                        ..target
                    });
                }
                ("is_equal", [other]) => {
                    return self.default_equal(&target, other, env).map(Typed::boolean);
                }
                ("same_type", [other]) => {
                    return Ok(Typed::boolean(type_of(&target).equals(type_of(other))));
                }
                ("generating_type", []) => {
                    return Ok(Typed::new(type_of(&target), Type::Missing("TYPE".into())));
                }
                _ => {}
            }
        }
        let (actuals, extra) = match self.library.syntax(feature.version).arguments.len() {
            0 => (Vec::new(), arguments),
            _ => (arguments, Vec::new()),
        };
        let time = target.frozen_at.unwrap_or(env.time);
        let written = target.written_as.filter(|written| *written != class);
        let written = written.and_then(|written| self.library.table(written).named(name));
        let was_model = target
            .written_as
            .is_some_and(|written| self.library.model(written).has(name));
        let call = self.prepare(target, class, feature, actuals, time)?;
        let mut value = self.value_of(&call)?;
        self.mention(&call, was_model);
        if let Some(written) = written
            && let Some(ty) = &self.library.syntax(written.version).result
        {
            value = self.as_written(value, written.version, ty);
        }
        if extra.is_empty() {
            Ok(value)
        } else {
            self.call(value, "()", extra, env)
        }
    }

    /// Whether the target is an element of a collection in code where those are never `Void`.
    fn holds_attached(&self, target: &Typed, env: &Env<'l>) -> bool {
        let is_element =
            target.term.symbol().is_none() && !matches!(target.term.op(), crate::logic::Op::If);
        is_element && self.library.class(env.written_in).is_void_safe
    }

    fn dereferenced(&mut self, target: Typed, env: &Env<'l>) -> Typed {
        if target.is_attached {
            return target;
        }
        let is_attached = self.is_attached(&target);
        if matches!(target.ty, Type::Object(_)) && self.holds_attached(&target, env) {
            self.add_fact(None, target.is_valid.implies(is_attached));
            return Typed {
                is_attached: true,
                ..target
            };
        }
        Typed {
            is_attached: true,
            is_valid: target.is_valid & is_attached,
            ..target
        }
    }

    /// The feature that a name or an operator means on this target.
    pub(super) fn look_up(
        &self,
        target: &Typed,
        name: &str,
        arity: usize,
        env: &Env<'l>,
    ) -> Attempt<'l, (ClassId, &'l Feature)> {
        let library = self.library;
        if let Some(failure) = self.missing(&target.ty) {
            return Err(failure);
        }
        let sources = library.feature_sources(&target.ty, env.written_in);
        let found = sources.iter().find_map(|source| {
            let table = library.table(source.class);
            let written = target
                .written_as
                .filter(|written| table.descends_from(*written));
            let is_aliased = |feature: &&std::sync::Arc<Feature>| {
                feature.aliases.iter().any(|alias| alias.text() == name)
                    && library.syntax(feature.version).arguments.len() == arity
            };
            let by_name = |written| library.feature_as_written(source.class, written, name);
            let by_alias = |written| {
                let aliased = library.table(written).features.iter().find(is_aliased)?;
                library.feature_as_written(source.class, written, &aliased.name)
            };
            let written = written.unwrap_or(source.class);
            Some((
                source.class,
                by_name(written).or_else(|| by_alias(written))?,
            ))
        });
        found.ok_or_else(|| {
            let gap = sources
                .iter()
                .find_map(|source| self.gaps(source.class).next());
            let owner = library.type_name(&target.ty);
            match gap {
                Some((_, reason)) => super::Failure {
                    is_missing_class: true,
                    ..format!("`{name}` is not known in {owner}, as {reason}").into()
                },
                None => format!("{owner} has no feature `{name}`").into(),
            }
        })
    }
}

fn tuple_query(tuple: &Typed, name: &str, arguments: &[Typed]) -> Option<Typed> {
    let Type::Tuple { fields, labels } = &tuple.ty else {
        return None;
    };
    let position = match (
        labels.iter().position(|label| label == name),
        name,
        arguments,
    ) {
        (Some(position), _, []) => position,
        (_, "left" | "first", []) => 0,
        (_, "right" | "second", []) => 1,
        (_, "item" | "[]" | "@", [index]) => usize::try_from(index.term.as_int()? - 1).ok()?,
        (_, "count", []) => return Some(Typed::integer(Term::int(fields.len() as i128))),
        _ => return None,
    };
    let ty = fields.get(position)?.clone();
    Some(Typed::element(tuple.term.field(position), ty))
}

//! What a client can see before and after a call, by path.

use super::frame::{Frame, Release};
use super::{Time, Translator, Typed};
use crate::contracts::flatten::Feature;
use crate::contracts::{FeatureKind, Observation, Role, Type};
use crate::logic::{Stage, Term};

fn observation(path: String, value: &Typed, role: Role) -> Observation {
    Observation {
        path,
        term: value.term,
        ty: value.ty.clone(),
        is_present: value.is_valid,
        role,
    }
}

impl<'l> Translator<'l> {
    fn observe(
        &mut self,
        object: &Typed,
        query: &'l Feature,
        time: Time,
        role: Role,
    ) -> Option<Observation> {
        let (value, _) = self.apart(|this| this.read(object, query, time)).ok()?;
        let path = self
            .path_to(object.term, &query.name)
            .unwrap_or_else(|| format!("(..).{}", query.name));
        Some(observation(path, &value, role))
    }

    pub(super) fn observe_before(&mut self, arguments: &[Typed]) -> Vec<Observation> {
        let mut observations = Vec::new();
        let objects = self.heap.reached.iter().filter(|reached| {
            reached.time == Time::Before
                && reached.is_visible()
                && reached.scope.is_empty()
                && reached.object.term.stages().are_no_later_than(Stage::Given)
                && self.paths.contains_key(&reached.object.term)
        });
        let objects: Vec<Typed> = objects.map(|reached| reached.object.clone()).collect();
        let mut arguments = Some(arguments);
        for position in 0..=objects.len() {
            // The arguments follow the model of `Current`.
            if objects
                .get(position)
                .is_none_or(|object| object.term != self.current.term)
            {
                for argument in arguments.take().into_iter().flatten() {
                    observations.push(observation(
                        self.paths[&argument.term].clone(),
                        argument,
                        Role::Argument,
                    ));
                }
            }
            let Some(object) = objects.get(position) else {
                break;
            };
            for query in self.model_queries(&object.ty) {
                let seen = self.observe(object, query, Time::Before, Role::Kept);
                observations
                    .extend(seen.filter(|new| observations.iter().all(|old| old.path != new.path)));
            }
        }
        observations
    }

    pub(super) fn observe_changes(&mut self, frame: &Frame) -> Vec<Observation> {
        let mut observations: Vec<Observation> = Vec::new();
        if self.subject.kind == FeatureKind::Query {
            return observations;
        }
        let current = self.current.clone();
        let role_of = |release: &Release| Role::Released {
            reason: release.reason.clone(),
        };
        for query in self.model_queries(&current.ty) {
            let is_own = |release: &&Release| {
                release.object.term == current.term && release.query == query.name
            };
            let role = frame
                .released
                .iter()
                .find(is_own)
                .map_or(Role::Kept, role_of);
            observations.extend(self.observe(&current, query, Time::After, role));
        }
        for release in frame
            .released
            .iter()
            .filter(|release| release.object.term != current.term)
        {
            let model = self.model_queries(&release.object.ty);
            let Some(query) = model.into_iter().find(|query| query.name == release.query) else {
                continue;
            };
            self.scope.clone_from(&release.scope);
            let seen = self.observe(&release.object, query, Time::After, role_of(release));
            self.scope.clear();
            let Some(mut seen) = seen else { continue };
            if !release.scope.is_empty() {
                seen = for_each_object(seen, release);
            } else if self.is_former(release.object.term, frame) {
                seen.path = format!("(old {}).{}", self.paths[&release.object.term], query.name);
            }
            if observations.iter().all(|known| known.term != seen.term) {
                observations.push(seen);
            }
        }
        observations
    }

    /// Whether the object was the value of a model query that may have another value now.
    fn is_former(&self, object: Term, frame: &Frame) -> bool {
        let path = self
            .paths
            .get(&object)
            .filter(|_| !object.stages().meets(Stage::Outcome));
        let mut released = frame
            .released
            .iter()
            .map(|release| self.path_to(release.object.term, &release.query));
        path.is_some() && released.any(|released| released.as_ref() == path)
    }

    pub(super) fn is_value_bound(&self, ty: &Type) -> bool {
        let is_forced = self
            .library
            .noted(self.subject.feature, "binding")
            .any(|(_, how)| how.name == "reference");
        let has_model = !self.model_queries(ty).is_empty()
            || ty.fields().iter().any(|field| self.is_value_bound(field));
        has_model
            && !is_forced
            && !self.is_model_query(self.subject.class, &self.subject.feature.name)
    }

    pub(super) fn observe_result(
        &mut self,
        path: String,
        result: &Typed,
        observations: &mut Vec<Observation>,
    ) {
        if !self.is_value_bound(&result.ty) {
            return observations.push(observation(path, result, Role::Result));
        }
        if let Type::Tuple { fields, labels } = &result.ty {
            for (position, ty) in fields.iter().enumerate() {
                let label = labels
                    .get(position)
                    .map_or(format!("item ({})", position + 1), ToString::to_string);
                let field = Typed::element(result.term.field(position), ty.clone());
                self.observe_result(format!("{path}.{label}"), &field, observations);
            }
            return;
        }
        self.paths.insert(result.term, path.clone());
        observations.push(observation(path, result, Role::ResultObject));
        let object = self.reach_if_attached(result, Time::After);
        for query in self.model_queries(&object.ty) {
            observations.extend(self.observe(
                &object,
                query,
                Time::After,
                Role::ResultModel {
                    object: object.term,
                },
            ));
        }
    }
}

/// A query of the objects that a quantifier ranges over, as one relation from object to value.
fn for_each_object(seen: Observation, release: &Release) -> Observation {
    let mut pairs = Term::tuple(&[release.object.term, seen.term]);
    let mut ty = Type::tuple([release.object.ty.clone(), seen.ty]);
    let mut is_present = seen.is_present;
    for binding in release.scope.iter().rev() {
        let at = |term: Term, member| term.substitute(&[binding.variable], &[member]);
        pairs = binding
            .domain
            .filter(|x| at(is_present, x))
            .image(|x| at(pairs, x));
        (ty, is_present) = (ty.set(), Term::bool(true));
    }
    Observation {
        term: pairs,
        ty,
        is_present,
        ..seen
    }
}

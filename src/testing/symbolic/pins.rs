//! Reads off a running program what a contract observes, as values of the logic.

use crate::builtins::Shown;
use crate::classes::{Basic, FeatureId, Type, TypeKind};
use crate::contracts::{Contract, Observation, Start, sort_of};
use crate::interpreter::{Machine, RoutineId, Value};
use crate::logic::{self, Sort, Term};

/// Numbers each reference by the order in which it is met, so that equal models get equal values.
#[derive(Default)]
pub(super) struct Pins {
    references: Vec<(Sort, Value)>,
    /// The content of each string that has been met.
    strings: Vec<(i64, Vec<u32>)>,
}

/// The objects of a call.
#[derive(Clone, Copy)]
pub(super) struct Operands<'o> {
    pub feature: FeatureId,
    pub target: Option<Value>,
    pub arguments: &'o [Value],
    pub result: Option<Value>,
}

pub(super) type Pinned = Vec<(Term, logic::Value)>;

pub(super) fn equations(pinned: &Pinned) -> impl Iterator<Item = Term> {
    pinned
        .iter()
        .map(|(term, value)| term.equals(Term::constant(value, term.sort())))
}

fn content(codes: &[u32]) -> logic::Value {
    logic::Value::Seq(
        codes
            .iter()
            .map(|code| logic::Value::Int((*code).into()))
            .collect(),
    )
}

fn follow(
    machine: &mut Machine,
    path: &crate::contracts::Path,
    operands: Operands,
) -> Option<Value> {
    let library = &machine.program().library;
    let (start, mut queries) = path.route()?;
    let current = library.own_type(operands.feature.class);
    let start = match start {
        Start::Current => (operands.target?, current),
        Start::Argument(position) => (
            *operands.arguments.get(position)?,
            library
                .argument_types(operands.feature, &current)
                .get(position)?
                .clone(),
        ),
        Start::Result => (
            operands.result?,
            library.result_type(operands.feature, &current)?,
        ),
    };
    // A name is that of the declared type, which the object's own class may have changed.
    let end = queries.try_fold(start, |(object, ty), name| {
        let sources = library.feature_sources(&ty, operands.feature.class);
        let query = sources
            .iter()
            .find_map(|source| library.named(source.class, name))
            .filter(|query| library.is_plain_query(*query))?;
        Some((
            machine.query(object, query)?,
            library.result_type(query, &ty)?,
        ))
    });
    end.map(|(value, _)| value)
}

impl Pins {
    fn reference(&mut self, sort: Sort, value: Value) -> i64 {
        if value == Value::Void {
            return 0;
        }
        let position = self
            .references
            .iter()
            .position(|known| *known == (sort, value))
            .unwrap_or_else(|| {
                self.references.push((sort, value));
                self.references.len() - 1
            });
        position as i64 + 1
    }

    /// `None` for what the two sides do not represent alike.
    fn value(&mut self, machine: &mut Machine, value: Value, ty: &Type) -> Option<logic::Value> {
        let sort = sort_of(ty);
        if sort != sort_of(&ty.as_attached()) {
            let inner = self
                .value(machine, value, &ty.as_attached())
                .filter(|_| value != Value::Void)?;
            return Some(logic::Value::Tuple(
                vec![logic::Value::Bool(true), inner].into(),
            ));
        }
        Some(match (&ty.kind, value) {
            (TypeKind::Basic(Basic::Boolean), _) => logic::Value::Bool(value.truth().ok()?),
            (TypeKind::Basic(Basic::Real(_)) | TypeKind::Expanded(..), _) => return None,
            (TypeKind::Basic(_), _) => logic::Value::Int(value.whole()?),
            (TypeKind::Key(inner), _) if inner.string().is_some() => {
                content(&machine.codes(value)?)
            }
            (TypeKind::Key(_), Value::Object(_)) => return None,
            (TypeKind::Tuple { fields, .. }, _) => {
                let values = fields
                    .iter()
                    .zip(machine.contents(value)?)
                    .map(|(ty, field)| self.value(machine, field, ty));
                logic::Value::Tuple(values.collect::<Option<_>>()?)
            }
            (TypeKind::Seq(item), _) => logic::Value::Seq(self.items(machine, value, item)?.into()),
            (TypeKind::Set(member, _), _) => {
                logic::Value::Set(self.items(machine, value, member)?.into_iter().collect())
            }
            (TypeKind::Bag(_) | TypeKind::Map(..), _) => {
                let (contents, mut pairs) = (machine.contents(value)?, Vec::new());
                for pair in contents.chunks_exact(2) {
                    pairs.push((
                        self.value(machine, pair[0], &ty.key())?,
                        self.value(machine, pair[1], &ty.entry())?,
                    ));
                }
                let count = |(member, count)| {
                    if let logic::Value::Int(count) = count {
                        Some((member, count))
                    } else {
                        None
                    }
                };
                match ty.kind {
                    TypeKind::Bag(_) => {
                        logic::Value::Bag(pairs.into_iter().map(count).collect::<Option<_>>()?)
                    }
                    _ => logic::Value::Map(pairs.into_iter().collect()),
                }
            }
            // To the prover, the default value of a formal generic type is `Void`.
            _ if value
                .basic()
                .is_some_and(|basic| value == Value::wrapped(basic, 0)) =>
            {
                return None;
            }
            _ => {
                let number = self.reference(sort, value);
                if let Some(codes) = machine.codes(value).filter(|_| {
                    ty.string().is_some() && self.strings.iter().all(|(known, _)| *known != number)
                }) {
                    self.strings.push((number, codes));
                }
                logic::Value::Reference(number)
            }
        })
    }

    fn items(
        &mut self,
        machine: &mut Machine,
        collection: Value,
        item: &Type,
    ) -> Option<Vec<logic::Value>> {
        machine
            .contents(collection)?
            .into_iter()
            .map(|value| self.value(machine, value, item))
            .collect()
    }

    /// The identity of each object that the contract reaches before the call.
    pub fn objects(
        &mut self,
        machine: &mut Machine,
        contract: &Contract,
        operands: Operands,
    ) -> Pinned {
        let given = contract.objects.iter().filter(|(path, object)| {
            object.sort() == Sort::Object
                && object.stages().are_no_later_than(logic::Stage::Given)
                && path.depth() == 0
                && path.last_query().is_none()
        });
        given
            .filter_map(|(path, object)| {
                Some((
                    *object,
                    logic::Value::Reference(
                        self.reference(Sort::Object, follow(machine, path, operands)?),
                    ),
                ))
            })
            .collect()
    }

    /// What counts of each observation, so that strings are by content. One that cannot be read is `None`.
    pub fn abstractions<'o>(
        &mut self,
        machine: &mut Machine,
        observations: impl IntoIterator<Item = &'o Observation>,
        operands: Operands,
    ) -> Vec<Option<(Term, logic::Value)>> {
        let pin = |observation: &Observation| {
            let value = follow(machine, &observation.path, operands)?;
            Some((
                observation.abstraction,
                self.value(machine, value, &observation.abstract_type)?,
            ))
        };
        observations.into_iter().map(pin).collect()
    }

    /// The same with the identity of each string, where that differs.
    pub fn identities<'o>(
        &mut self,
        machine: &mut Machine,
        observations: impl IntoIterator<Item = &'o Observation>,
        operands: Operands,
    ) -> Pinned {
        let pin = |observation: &Observation| {
            let value = follow(machine, &observation.path, operands)?;
            Some((
                observation.term,
                self.value(machine, value, &observation.ty)?,
            ))
        };
        observations
            .into_iter()
            .filter(|it| it.term != it.abstraction)
            .filter_map(pin)
            .collect()
    }

    /// What tells the references apart beyond their numbers. To the prover, their order and equality are part of the state.
    pub fn meanings(&self, machine: &mut Machine) -> Vec<(Shown, Option<RoutineId>)> {
        self.references
            .iter()
            .map(|(_, value)| (machine.shown(*value), machine.routine_of_agent(*value)))
            .collect()
    }

    /// What the strings that have been met so far hold.
    pub fn contents(&self) -> Pinned {
        self.strings
            .iter()
            .map(|(number, codes)| {
                (
                    Contract::content_of(Term::reference(*number)),
                    content(codes),
                )
            })
            .collect()
    }
}

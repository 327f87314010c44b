//! Reads observations out of a valuation, and names the references in them.

use rustc_hash::{FxHashMap, FxHashSet};

use super::call::Call;
use crate::classes::{Basic, Type, TypeKind};
use crate::contracts::{Contract, FeatureKind, Observation, Role, sort_of};
use crate::logic::{Stage, Symbol, Term, TermSet, Valuation, Value};
use crate::queries::{Binding, Shown, State};

pub struct Naming<'n> {
    pub valuation: &'n mut Valuation,
    objects: FxHashMap<i64, String>,
    items: FxHashMap<i64, String>,
    unnamed_objects: usize,
    /// What the assertions read, if the rest is to be marked as not mattering.
    read: Option<FxHashSet<Symbol>>,
}

fn letters(number: usize) -> String {
    let letter = char::from(b'a' + (number % 26) as u8);
    if number < 26 {
        letter.into()
    } else {
        format!("{letter}{}", number / 26)
    }
}

fn character(code: &Value) -> String {
    match code {
        Value::Int(code @ 32..127) if ![b'"', b'%', b'\''].contains(&(*code as u8)) => {
            char::from(*code as u8).into()
        }
        Value::Int(code) => format!("%/{code}/"),
        _ => String::new(),
    }
}

impl<'n> Naming<'n> {
    pub fn new(contract: &Contract, valuation: &'n mut Valuation) -> Naming<'n> {
        let mut objects = FxHashMap::default();
        for (path, object) in contract
            .objects
            .iter()
            .filter(|(_, o)| o.stages().are_no_later_than(Stage::Given))
        {
            if let Ok(Value::Reference(number)) = valuation.value(*object) {
                objects.entry(number).or_insert_with(|| path.to_string());
            }
        }
        Naming {
            valuation,
            objects,
            items: FxHashMap::default(),
            unnamed_objects: 0,
            read: None,
        }
    }

    /// Marks as mattering only what the feature's assertions read, through any definitions.
    pub fn focused_on(mut self, call: &Call) -> Naming<'n> {
        let contract = call.contract;
        let clauses = contract
            .preconditions
            .iter()
            .flatten()
            .chain(&contract.postconditions);
        let written: Vec<Term> = clauses.map(|clause| clause.holds).collect();
        let mut definitions = call.state.definitions_only();
        let earlier = written.iter().map(|term| term.before_the_call());
        let expanded: Vec<Term> = earlier.map(|term| definitions.rewrite(term)).collect();
        // A result's own invariant may tie it to any part of the model.
        let has_object_result = contract
            .outcome
            .iter()
            .any(|observation| observation.role == Role::ResultObject);
        let model = contract
            .before
            .iter()
            .filter(|_| has_object_result)
            .map(|observation| observation.term);
        let read = Term::symbols(written.into_iter().chain(expanded).chain(model));
        self.read = Some(
            read.into_iter()
                .map(|symbol| symbol.original().before_the_call())
                .collect(),
        );
        self
    }

    /// Marks as mattering what these formulas read, too.
    pub fn also_reading(mut self, formulas: Vec<Term>) -> Naming<'n> {
        let symbols = Term::symbols(formulas)
            .into_iter()
            .map(|symbol| symbol.original().before_the_call());
        self.read.get_or_insert_default().extend(symbols);
        self
    }

    pub fn state<'o>(
        &mut self,
        observations: impl IntoIterator<Item = &'o Observation>,
        copy: &mut dyn FnMut(Term) -> Term,
    ) -> State {
        let mut bindings: Vec<Binding> = Vec::new();
        for observation in observations {
            let path = observation.path.to_string();
            if bindings.iter().any(|known| known.path == path)
                || !self.valuation.satisfies(copy(observation.is_present))
            {
                continue;
            }
            let Ok(value) = self.valuation.value(copy(observation.abstraction)) else {
                continue;
            };
            let is_read = |read: &FxHashSet<Symbol>| {
                observation
                    .term
                    .symbol()
                    .is_none_or(|symbol| read.contains(&symbol.before_the_call()))
            };
            let value = self.shown(&value, &observation.abstract_type);
            // That `other` is the object called `other` goes without saying.
            let is_own_name = matches!(&value, Shown::Name(name) if *name == path);
            let matters = !is_own_name
                && match observation.role {
                    Role::Kept | Role::Argument => self.read.as_ref().is_none_or(is_read),
                    Role::ResultObject | Role::Created => value == Shown::Void,
                    _ => true,
                };
            bindings.push(Binding {
                path,
                value,
                matters,
            });
        }
        State(bindings)
    }

    pub fn plain_state<'o>(
        &mut self,
        observations: impl IntoIterator<Item = &'o Observation>,
    ) -> State {
        self.state(observations, &mut |term| term)
    }

    /// The queries outside the model. Those of the pre-state are `old`, if the call has another state after it.
    pub fn hidden_state(
        &mut self,
        contract: &Contract,
        has_two_states: bool,
        copy: &mut dyn FnMut(Term) -> Term,
    ) -> State {
        // The symbol of a query that its definition has replaced may have any value.
        let formulas = contract
            .state()
            .chain([contract.precondition()])
            .chain(contract.effect());
        let read = TermSet::from_iter(Term::subterms(formulas));
        let spelt = contract
            .hidden
            .iter()
            .filter(|hidden| read.contains(&hidden.term))
            .filter_map(|hidden| match is_of_pre_state(hidden) {
                true if has_two_states => Some(in_old_state(hidden)),
                false if !has_two_states && contract.subject.kind != FeatureKind::Query => None,
                _ => Some(hidden.clone()),
            });
        self.state(&Vec::from_iter(spelt), copy)
    }

    fn reference(&mut self, number: i64, ty: &Type) -> String {
        if let TypeKind::Formal { .. } = ty.plain().kind {
            let next = letters(self.items.len());
            return self.items.entry(number).or_insert(next).clone();
        }
        let name = self.objects.entry(number).or_insert_with(|| {
            self.unnamed_objects += 1;
            format!("object{}", self.unnamed_objects)
        });
        name.clone()
    }

    fn shown(&mut self, value: &Value, ty: &Type) -> Shown {
        let (key, entry) = (ty.key(), ty.entry());
        match value {
            Value::Bool(value) => Shown::Bool(*value),
            Value::Int(_) if matches!(ty.basic(), Some(Basic::Character(_))) => {
                Shown::Name(format!("'{}'", character(value)))
            }
            Value::Int(number) => Shown::Int(*number),
            Value::Real(number) => Shown::Real(*number.numer() as f64 / *number.denom() as f64),
            Value::Reference(0) => Shown::Void,
            Value::Reference(number) if ty.string().is_some() => match self
                .valuation
                .value(Contract::content_of(Term::reference(*number)))
            {
                Ok(content) => self.shown(&content, ty),
                Err(_) => Shown::Name(self.reference(*number, ty)),
            },
            Value::Reference(number) => Shown::Name(self.reference(*number, ty)),
            // A tuple or MML value that may be `Void` comes after a flag.
            Value::Tuple(parts) if sort_of(ty) != sort_of(&ty.as_attached()) => match parts[0] {
                Value::Bool(true) => self.shown(&parts[1], &ty.as_attached()),
                _ => Shown::Void,
            },
            Value::Tuple(values) => {
                let types = match &ty.kind {
                    TypeKind::Expanded(_, fields) => {
                        fields.iter().map(|field| field.ty.clone()).collect()
                    }
                    _ => ty.fields().to_vec(),
                };
                Shown::Tuple(
                    values
                        .iter()
                        .zip(&types)
                        .map(|(value, ty)| self.shown(value, ty))
                        .collect(),
                )
            }
            Value::Seq(codes) if ty.string().is_some() => match codes.as_slice() {
                [Value::Int(-1)] => Shown::Void,
                _ => Shown::Name(format!(
                    "\"{}\"",
                    codes.iter().map(character).collect::<String>()
                )),
            },
            Value::Seq(items) => {
                Shown::Seq(items.iter().map(|item| self.shown(item, &entry)).collect())
            }
            Value::Set(members) => {
                let members = members.iter().map(|member| self.shown(member, &key));
                match key.fields().len() {
                    2 => Shown::Relation(members.filter_map(as_pair).collect()),
                    _ => Shown::Set(members.collect()),
                }
            }
            Value::Bag(counts) => Shown::Bag(
                counts
                    .iter()
                    .map(|(x, count)| (self.shown(x, &key), *count))
                    .collect(),
            ),
            Value::Map(entries) => Shown::Map(
                entries
                    .iter()
                    .map(|(k, v)| (self.shown(k, &key), self.shown(v, &entry)))
                    .collect(),
            ),
        }
    }
}

pub fn is_of_pre_state(hidden: &Observation) -> bool {
    hidden.term.stages().are_no_later_than(Stage::HiddenBefore)
}

pub fn in_old_state(hidden: &Observation) -> Observation {
    Observation {
        path: hidden.path.clone().in_old_state(),
        ..hidden.clone()
    }
}

fn as_pair(pair: Shown) -> Option<(Shown, Shown)> {
    let Shown::Tuple(fields) = pair else {
        return None;
    };
    <[Shown; 2]>::try_from(fields).ok().map(Into::into)
}

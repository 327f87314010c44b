//! Every symbol that the lowering makes. Its label is its key and is never parsed, so that two
//! versions of a contract get the same symbols for the same things.

use std::hash::{Hash, Hasher};

use super::sorts::sort_of;
use crate::classes::{SetNature, Type, TypeKind};
use crate::logic::{Extent, Sort, Stage, Symbol, Term};

/// A function whose operands may have several sorts is one symbol for each.
fn overloaded(label: &str, sort: Sort, stage: Stage, operands: &[Term]) -> Term {
    let sorts = operands.iter().map(|operand| operand.sort().erased());
    let symbol = match sorts.clone().all(|sort| sort.is_reference()) {
        true => Symbol::new(label, sort, stage),
        false => Symbol::new(&format!("{label}{:?}", Vec::from_iter(sorts)), sort, stage),
    };
    Term::apply(symbol, operands)
}

fn given(label: &str, sort: Sort, operands: &[Term]) -> Term {
    overloaded(label, sort, Stage::Given, operands)
}

fn of_type(label: &str, ty: &Type, stage: Stage, operands: &[Term]) -> Term {
    let term = overloaded(label, sort_of(ty), stage, operands);
    match (&ty.kind, term.symbol()) {
        (TypeKind::Set(_, SetNature::MaybeInfinite | SetNature::Identity), Some(symbol))
            if term.sort().key().can_be_enumerated() =>
        {
            Term::apply(symbol.with_extent(Extent::Unlimited), operands)
        }
        _ => term,
    }
}

pub(super) fn current() -> Term {
    given("Current", Sort::Object, &[])
}

pub(super) fn argument(position: usize, ty: &Type) -> Term {
    of_type(&format!("argument{}", position + 1), ty, Stage::Given, &[])
}

pub(super) fn result(ty: &Type) -> Term {
    of_type("Result", ty, Stage::Outcome, &[])
}

/// `owner` is the static type under which the object is seen, or the class of a function of values.
pub(super) fn query(owner: &str, name: &str, ty: &Type, stage: Stage, operands: &[Term]) -> Term {
    of_type(&[owner, ".", name].concat(), ty, stage, operands)
}

/// The target of `{T}.f`, or the default value of a type that has no fields to set.
pub(super) fn instance(type_name: &str, ty: &Type) -> Term {
    of_type(type_name, ty, Stage::Given, &[])
}

/// A new object, by its number in the contract.
pub(super) fn created(
    procedure: &str,
    number: usize,
    ty: &Type,
    stage: Stage,
    operands: &[Term],
) -> Term {
    overloaded(
        &format!("new {procedure} {number}"),
        sort_of(ty),
        stage,
        operands,
    )
}

pub(super) fn copy_of(number: usize, object: Term, stage: Stage) -> Term {
    overloaded(
        &format!("copy {number} of"),
        object.sort(),
        stage,
        &[object],
    )
}

pub(super) fn descends_from(own: Term, ancestor: Term) -> Term {
    given("descends from", Sort::Bool, &[own, ancestor])
}

pub(super) fn string_content(string: Term, stage: Stage) -> Term {
    overloaded("STRING.content", Sort::Int.seq(), stage, &[string])
}

pub(super) fn new_string(number: usize, content: Term) -> Term {
    given(&format!("new string {number}"), Sort::Object, &[content])
}

/// One string for each class and content. No function can tell apart the new strings that have them.
pub(super) fn string_of_class(class: Term, content: Term) -> Term {
    given("string of class", Sort::Object, &[class, content])
}

/// One string for each content.
pub(super) fn string_with(content: Term) -> Term {
    given("string with", Sort::Object, &[content])
}

/// The string of a constant, by the constant's class and name.
pub(super) fn once_string(constant: &str, content: Term) -> Term {
    given(&format!("string of {constant}"), Sort::Object, &[content])
}

/// What all references that are `~` to this one have in common.
pub(super) fn equivalence_class(reference: Term) -> Term {
    given("class under ~", Sort::Item, &[reference])
}

/// What `is_equal` says of two objects, where nothing is known of that. `number` tells such calls apart.
pub(super) fn unknown_equality(number: usize, stage: Stage, left: Term, right: Term) -> Term {
    overloaded(
        &format!("is_equal {number}"),
        Sort::Bool,
        stage,
        &[left, right],
    )
}

/// The reference that an unknown collection holds at a position or key, where it knows its members only up to `~`.
/// Where `is_kept`, the call changes no object, so the collection holds afterwards the references that it did before.
pub(super) fn member_of(
    collection: Term,
    is_key: bool,
    at: Term,
    sort: Sort,
    is_kept: bool,
) -> Option<Term> {
    let (symbol, part) = (collection.symbol()?, if is_key { "key" } else { "item" });
    let was_there = collection
        .arguments()
        .iter()
        .all(|object| object.stages().are_no_later_than(Stage::Given));
    Some(overloaded(
        &format!("{part} of {}", symbol.label()),
        sort,
        match symbol.stage() {
            Stage::Outcome if is_kept && was_there => Stage::Given,
            stage => stage,
        },
        &[&collection.arguments()[..], &[at]].concat(),
    ))
}

/// The same, where it is not known which collection it came from.
pub(super) fn member(number: usize, key: Term, sort: Sort) -> Term {
    given(&format!("member {number}"), sort, &[key])
}

pub(super) fn dynamic_type(reference: Term) -> Term {
    given("type", Sort::Object, &[reference])
}

/// The dynamic type of the objects of exactly this type.
pub(super) fn exact_type(type_name: &str) -> Term {
    let mut hasher = rustc_hash::FxHasher::default();
    type_name.hash(&mut hasher);
    Term::reference(-1_000_000 - (hasher.finish() >> 34) as i64)
}

pub(super) fn conforms_to(type_name: &str, dynamic_type: Term) -> Term {
    given(&format!("is {type_name}"), Sort::Bool, &[dynamic_type])
}

pub(super) fn is_expanded(type_name: &str) -> Term {
    given(&format!("{type_name} is expanded"), Sort::Bool, &[])
}

/// A value that is attached to an entity of a reference type.
pub(super) fn boxed(type_name: &str, value: Term) -> Term {
    given(&format!("{type_name} as object"), Sort::Object, &[value])
}

pub(super) fn unboxed(type_name: &str, sort: Sort, object: Term) -> Term {
    given(&format!("as {type_name}"), sort, &[object])
}

pub(super) fn agent_query(name: &str, ty: &Type, operands: &[Term]) -> Term {
    of_type(&format!("agent.{name}"), ty, Stage::Given, operands)
}

/// An agent that is written in the contract, by its number there.
pub(super) fn closure(number: usize) -> Term {
    Term::reference(-1 - number as i64)
}

pub(super) fn any_item(set: Term) -> Term {
    given("any_item", set.sort().key(), &[set])
}

/// Among members that tie for an extremum. It need not be `any_item`.
pub(super) fn tie_break(set: Term) -> Term {
    given("tie_break", set.sort().key(), &[set])
}

pub(super) fn some_index(sequence: Term, item: Term) -> Term {
    given("index_of", Sort::Int, &[sequence, item])
}

/// What iterating over an object yields, where no contract says.
pub(super) fn items(item: &Type, stage: Stage, iterable: Term) -> Term {
    overloaded("items", sort_of(item).seq(), stage, &[iterable])
}

/// Where an iteration of unknown order, by its number in the contract, comes to a key.
pub(super) fn rank(number: usize, stage: Stage, keys: Term, key: Term) -> Term {
    overloaded(&format!("rank {number}"), Sort::Int, stage, &[keys, key])
}

pub(super) fn bit_and(left: Term, right: Term) -> Term {
    given("bit_and", Sort::Int, &[left, right])
}

/// Stands for a condition about ownership, by where it is written.
pub(super) fn ownership_condition(offset: u32) -> Term {
    given(&format!("ownership at {offset}"), Sort::Bool, &[])
}

/// Stands for a variable of a quantifier, in a proof about all its values.
pub(super) fn any_value(number: usize, sort: Sort) -> Term {
    given(&format!("any value {number}"), sort, &[])
}

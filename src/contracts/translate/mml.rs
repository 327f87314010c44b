//! MML's vocabulary in every dialect: what all its classes share, and their creation procedures.

use super::conversion::text;
use super::iteration::Lambda;
use super::{Attempt, Translator, Typed, closed_over};
use crate::contracts::types::SetNature;
use crate::contracts::{Dialect, Type};
use crate::logic::{Binder, Op, Sort, Stage, Symbol, Term};

/// A call on an MML value.
pub(super) struct Operation<'o> {
    pub target: &'o Typed,
    pub name: &'o str,
    pub arguments: &'o [Typed],
    pub dialect: Dialect,
}

impl<'l> Translator<'l> {
    pub(super) fn model_operation(
        &mut self,
        target: &Typed,
        name: &str,
        arguments: &[Typed],
        dialect: Dialect,
    ) -> Attempt<'l> {
        let operation = Operation {
            target,
            name,
            arguments,
            dialect,
        };
        let value = match self.common_operation(&operation)? {
            Some(value) => Some(value),
            None => match target.ty {
                Type::Set(..) => self.set_operation(&operation)?,
                Type::Seq(_) => self.sequence_operation(&operation)?,
                Type::Bag(_) => self.bag_operation(&operation)?,
                _ => self.map_operation(&operation)?,
            },
        };
        match value {
            Some(value) => Ok(value),
            // In the oldest MML, sequences and bags are relations.
            None if dialect == Dialect::CaseStudy && !matches!(target.ty, Type::Set(..)) => {
                let name = name.strip_prefix("set_").unwrap_or(name);
                self.model_operation(&graph(target), name, arguments, dialect)
            }
            None => {
                let (owner, count) = (self.library.type_name(&target.ty), arguments.len());
                Err(
                    format!("{owner} has no supported feature `{name}` with {count} arguments")
                        .into(),
                )
            }
        }
    }

    fn common_operation(&mut self, operation: &Operation) -> Attempt<'l, Option<Typed>> {
        let target = operation.target;
        Ok(Some(match (operation.name, operation.arguments) {
            ("is_empty", []) => Typed::boolean(target.term.is_empty()),
            ("count" | "#", []) => Typed::integer(finite(target.term)?.size()),
            ("twin" | "as_finite" | "as_integer_set" | "as_range" | "to_set", []) => target.clone(),
            ("empty_set" | "empty_sequence" | "empty_bag" | "empty_map" | "empty_relation", []) => {
                target.with(Term::empty(target.term.sort()))
            }
            ("|=|" | "is_model_equal" | "is_equal" | "equals", [other]) => {
                let (left, right, _) = self.unify(target, other)?;
                Typed::boolean(left.equals(right))
            }
            ("|/=|" | "is_model_non_equal", [other]) => {
                let (left, right, _) = self.unify(target, other)?;
                Typed::boolean(!left.equals(right))
            }
            _ => return Ok(None),
        }))
    }

    pub(super) fn create(&mut self, ty: Type, name: &str, arguments: &[Typed]) -> Attempt<'l> {
        if let Type::Object(object) = &ty {
            return self.new_object(&ty, object.class, name, arguments);
        }
        let empty = Term::empty(ty.sort());
        let term = match (&ty, name, arguments) {
            (Type::Set(pair, SetNature::Identity), _, []) => {
                Term::universe(pair.sort()).filter(|pair| pair.field(0).equals(pair.field(1)))
            }
            (_, "default_create" | "empty" | "make_empty", []) if ty.is_model() => empty,
            (_, "make_empty" | "make", _) if ty == Type::TEXT => text(""),
            (Type::Tuple { .. }, _, [_, _]) => {
                self.convert(&super::expression::tuple(arguments), &ty)?
            }
            (Type::Map(key, entry), "singleton", [k, v]) => {
                empty.update(self.convert(k, key)?, self.convert(v, entry)?)
            }
            (Type::Set(member, _), "singleton", [_, _]) => {
                empty.insert(self.convert(&super::expression::tuple(arguments), member)?)
            }
            (
                Type::Set(only, _) | Type::Seq(only) | Type::Bag(only),
                "singleton" | "make_from_element",
                [x],
            ) => empty.insert(self.convert(x, only)?),
            (Type::Set(..), "from_range" | "make_from_range", [lower, upper])
                if ty == Type::INTEGER.set() =>
            {
                self.integer(lower)?.interval_to(self.integer(upper)?)
            }
            (Type::Set(..), "from_tuple", [bounds])
                if bounds.term.sort().fields() == [Sort::Int; 2] =>
            {
                bounds.term.field(0).interval_to(bounds.term.field(1))
            }
            (Type::Bag(member), "multiple", [x, count]) => {
                let count = self.natural(count)?;
                self.convert(x, member)?.repeated(count)
            }
            (Type::Seq(item), "constant", [x, count]) => {
                let item = self.convert(x, item)?;
                self.natural(count)?.sequence_of(|_| item)
            }
            (_, "from_tuple" | "such_that" | "make" | "make_from_string", [only])
                if ty.is_model() || ty == Type::TEXT =>
            {
                self.convert(only, &ty)?
            }
            _ => {
                let created = self.library.type_name(&ty);
                return Err(format!(
                    "creating {created} with `{name}` is not supported in a contract"
                )
                .into());
            }
        };
        Ok(Typed::new(term, ty))
    }

    pub(super) fn integer(&mut self, value: &Typed) -> Attempt<'l, Term> {
        self.convert(value, &Type::INTEGER)
    }

    /// An integer argument that must not be negative.
    pub(super) fn natural(&mut self, value: &Typed) -> Attempt<'l, Term> {
        let number = self.integer(value)?;
        self.require(Term::int(0).at_most(number));
        Ok(number)
    }

    /// One fixed choice for each set value.
    pub(super) fn any_member(&mut self, set: Term, member: Type) -> Attempt<'l> {
        let has_one = !finite(set)?.is_empty();
        self.require(has_one);
        let mut superset = set;
        while matches!(superset.op(), Op::Intersection | Op::Bind(Binder::Filter)) {
            superset = superset.argument(0);
        }
        if superset.op() == Op::Insert && superset.argument(0).op() == Op::Empty {
            return Ok(Typed::element(superset.argument(1), member));
        }
        let chosen = Term::apply(Symbol::new("any_item", member.sort(), Stage::Given), &[set]);
        let axiom = closed_over(&self.scope, has_one.implies(set.has(chosen)));
        if !self.axioms.contains(&axiom) {
            self.axioms.push(axiom);
        }
        Ok(Typed::element(chosen, member))
    }

    /// The entry of a sequence or map at a key, which must be in its domain.
    pub(super) fn entry_at(&mut self, collection: &Typed, key: Term) -> Typed {
        self.require(collection.term.domain().has(key));
        Typed::element(collection.term.at(key), collection.ty.entry())
    }

    /// Applies a predicate to an arbitrary entry, with its key first if the predicate takes two.
    pub(super) fn test_entries(
        &mut self,
        collection: &Typed,
        predicate: &Typed,
    ) -> Attempt<'l, Lambda> {
        let takes_key = self.open_count(predicate)? == 2;
        self.each(&keys(collection), |this, key| {
            let entry = Typed::element(collection.term.at(key.term), collection.ty.entry());
            this.test(predicate, &[key, entry][usize::from(!takes_key)..])
        })
    }

    /// What sequences and maps have in common.
    pub(super) fn indexed_operation(
        &mut self,
        operation: &Operation,
    ) -> Attempt<'l, Option<Typed>> {
        let Operation {
            target,
            name,
            arguments,
            ..
        } = *operation;
        let (collection, entry) = (target.term, target.ty.entry());
        Ok(Some(match (name, arguments) {
            ("item" | "[]" | "@", [key]) => {
                let key = self.convert(key, &target.ty.key())?;
                self.entry_at(target, key)
            }
            ("domain", []) => keys(target),
            ("range", []) => Typed::new(collection.range(), entry.set()),
            ("to_bag", []) => Typed::new(collection.to_bag(), entry.bag()),
            ("inverse", []) => Typed::new(
                collection.graph().inverse(),
                Type::tuple([entry, target.ty.key()]).set(),
            ),
            ("has" | "is_member", [x]) => {
                Typed::boolean(collection.range().has(self.convert(x, &entry)?))
            }
            ("occurrences", [x]) => {
                Typed::integer(collection.to_bag().at(self.convert(x, &entry)?))
            }
            ("is_constant", [x]) => {
                let x = self.convert(x, &entry)?;
                Typed::boolean(
                    collection
                        .domain()
                        .for_all(|key| collection.at(key).equals(x)),
                )
            }
            ("for_all", [test]) => {
                Typed::boolean(self.test_entries(target, test)?.bind(Binder::ForAll))
            }
            ("exists" | "there_exists", [test]) => {
                Typed::boolean(self.test_entries(target, test)?.exists())
            }
            ("hold_count", [test]) => {
                Typed::integer(self.test_entries(target, test)?.bind(Binder::Filter).size())
            }
            _ => return Ok(None),
        }))
    }
}

pub(super) fn keys(collection: &Typed) -> Typed {
    Typed {
        is_valid: collection.is_valid,
        ..Typed::new(collection.term.domain(), collection.ty.key().set())
    }
}

fn graph(collection: &Typed) -> Typed {
    Typed::new(
        collection.term.graph(),
        Type::tuple([collection.ty.key(), collection.ty.entry()]).set(),
    )
}

pub(super) fn finite<'l>(set: Term) -> Attempt<'l, Term> {
    match set.may_be_infinite() {
        true => Err("this operation is not supported on a set that may be infinite".into()),
        false => Ok(set),
    }
}

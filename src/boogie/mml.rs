//! MML's operations as functions of the theories.

use super::expressions::Env;
use super::syntax::{Binder, Expr, Operator};
use super::values::Value;
use super::{Attempt, File};
use crate::builtins::{Constructor, Meaning, Operation as O, Shape, theory_function};
use crate::classes::{Collection, SetNature, Type, TypeKind};
use crate::typed::{self, Conversion, ExprKind};

/// The positions, keys or distinct members.
fn keys(collection: &Value) -> Expr {
    let domain = theory_function(&collection.ty, Meaning::Operation(O::Domain));
    domain.map_or(collection.expr.clone(), |domain| {
        Expr::call(domain, [collection.expr.clone()])
    })
}

fn has_key(collection: &Value, key: &Expr) -> Expr {
    match collection.ty.collection() {
        Some(Collection::Sequence) => Expr::call(
            "Sequence.is_defined",
            [collection.expr.clone(), key.clone()],
        ),
        _ => Expr::call("Set.has", [keys(collection), key.clone()]),
    }
}

fn function(
    receiver: &Type,
    meaning: Meaning,
    operands: impl IntoIterator<Item = Expr>,
) -> Attempt<Expr> {
    let name =
        theory_function(receiver, meaning).ok_or("an operation of MML that the theories lack")?;
    Ok(Expr::call(name, operands))
}

fn apply(operation: O, target: &Value, operands: &[Expr]) -> Attempt<Expr> {
    function(
        &target.ty,
        Meaning::Operation(operation),
        [&target.expr].into_iter().chain(operands).cloned(),
    )
}

/// The condition under which a partial operation has a value.
fn domain_of(operation: O, target: &Value, operands: &[Expr]) -> Attempt<Expr> {
    let is_natural = |count: &Expr| Expr::Int(0).infix(Operator::AtMost, count.clone());
    Ok(match (operation, operands) {
        (O::Item | O::ReplacedAt | O::RemovedAt | O::RemovedPresent, [key, ..])
        | (O::ItemReplacedAt | O::InsertedBefore, [_, key]) => has_key(target, key),
        (O::ExtendedByKey, [key, _]) => has_key(target, key).negated(),
        (
            O::First
            | O::Last
            | O::ButFirst
            | O::ButLast
            | O::AnyItem
            | O::Lower
            | O::Upper
            | O::Extremum,
            _,
        ) => apply(O::IsEmpty, target, &[])?.negated(),
        (O::ExtendedAt, [position, _]) | (O::ItemExtendedAt, [_, position]) => {
            let end = apply(O::Count, target, &[])?.infix(Operator::Plus, Expr::Int(1));
            Expr::all([
                Expr::Int(1).infix(Operator::AtMost, position.clone()),
                position.clone().infix(Operator::AtMost, end),
            ])
        }
        (O::Subsequence, [first, last]) => {
            Expr::all([has_key(target, first), has_key(target, last)])
        }
        (O::ExtendedMultiple | O::RemovedMultiple, [_, count]) => is_natural(count),
        (O::TotalImage, [chosen]) => Expr::call("Set.is_subset_of", [chosen.clone(), keys(target)]),
        (O::SequenceImage, [chosen]) => Expr::call(
            "Set.is_subset_of",
            [Expr::call("Sequence.range", [chosen.clone()]), keys(target)],
        ),
        _ => Expr::Bool(true),
    })
}

/// The theory's own function, or the one that gives the same where this operation has a value.
fn total(operation: O, target: &Value, operands: &[Expr]) -> Attempt<Expr> {
    let own = target.expr.clone();
    match (operation, operands) {
        (O::Itself | O::DeepCopy, _) => Ok(own),
        (O::IsValid, _) => Ok(Expr::Bool(true)),
        (O::IsIntegerSet, _) if !matches!(target.ty.key().kind, TypeKind::Formal { .. }) => {
            Ok(Expr::Bool(target.ty.key() == Type::INTEGER))
        }
        (O::FirstPosition, _) => Ok(Expr::Int(1)),
        (O::RemovedPresent, _) => apply(O::Removed, target, operands),
        (O::RemovedBit, _) => apply(O::RemovedAt, target, operands),
        (O::ExtendedByBit, _) => apply(O::ExtendedAt, target, operands),
        (O::Subsequence, _) => apply(O::Interval, target, operands),
        (O::TotalImage, _) => apply(O::MapImage, target, operands),
        (O::ButAnyFirst, _) => apply(O::ButFirst, target, operands),
        (O::ButAnyLast, _) => apply(O::ButLast, target, operands),
        (O::ItemReplacedAt, [item, key]) => {
            apply(O::ReplacedAt, target, &[key.clone(), item.clone()])
        }
        (O::ItemExtendedAt | O::InsertedBefore, [item, key]) => {
            apply(O::ExtendedAt, target, &[key.clone(), item.clone()])
        }
        (O::IsNoLonger, [other]) => Ok(Expr::call("Sequence.count", [own]).infix(
            Operator::AtMost,
            Expr::call("Sequence.count", [other.clone()]),
        )),
        (O::Occurrences, [item]) if target.ty.collection() == Some(Collection::Map) => {
            Ok(Expr::call(
                "Bag.occurrences",
                [apply(O::ToBag, target, &[])?, item.clone()],
            ))
        }
        (O::Lower | O::Upper | O::IsInterval, _) if !target.ty.key().is_integral() => {
            Err("an order on what is no number".to_owned())
        }
        _ => apply(operation, target, operands),
    }
}

impl File<'_> {
    /// `test` gets each key, and the item that goes with it.
    pub(super) fn quantified(
        &mut self,
        binder: Binder,
        collection: &Value,
        test: impl FnOnce(&mut Self, Value, Value) -> Attempt<Expr>,
    ) -> Attempt<Expr> {
        let (variable, key) = self.fresh(
            if collection.ty.key().is_integral() {
                "i"
            } else {
                "x"
            },
            &collection.ty.key(),
        )?;
        let item = match collection.ty.collection() {
            Some(Collection::Sequence | Collection::Map) => Value {
                expr: apply(O::Item, collection, std::slice::from_ref(&key.expr))?,
                ty: collection.ty.entry(),
            },
            _ => key.clone(),
        };
        let range = match &collection.expr {
            Expr::Call(function, bounds) if function == "Set.from_range" => Expr::all([
                bounds[0].clone().infix(Operator::AtMost, key.expr.clone()),
                key.expr.clone().infix(Operator::AtMost, bounds[1].clone()),
            ]),
            _ => has_key(collection, &key.expr),
        };
        let (holds, defined) = self.with_definedness(|file| test(file, key, item))?;
        self.definedness.push(
            range
                .clone()
                .implies(defined)
                .bound(Binder::ForAll, vec![variable.clone()]),
        );
        Ok(match binder {
            Binder::ForAll => range.implies(holds),
            Binder::Exists => Expr::all([range, holds]),
            Binder::Lambda => holds,
        }
        .bound(binder, vec![variable]))
    }

    fn test(&mut self, agent: &typed::Expr, operands: &[Value], env: &mut Env) -> Attempt<Expr> {
        let value = self.applied(agent, operands, env)?;
        self.convert(&value, &Type::BOOLEAN)
    }

    /// A predicate as a map to truth values. It is taken to have a value everywhere.
    fn lambda(&mut self, agent: &typed::Expr, types: &[Type], env: &mut Env) -> Attempt<Expr> {
        let (variables, operands): (Vec<_>, Vec<_>) = types
            .iter()
            .map(|ty| self.fresh("x", ty))
            .collect::<Attempt<_>>()?;
        let (holds, _) = self.with_definedness(|file| file.test(agent, &operands, env))?;
        Ok(holds.bound(Binder::Lambda, variables))
    }

    fn with_agent(
        &mut self,
        operation: O,
        target: &Value,
        agent: &typed::Expr,
        env: &mut Env,
    ) -> Attempt<Expr> {
        let takes_key =
            matches!(&agent.ty.kind, TypeKind::Routine { operands, .. } if operands.len() == 2);
        let mut each = |file: &mut Self, binder| {
            file.quantified(binder, target, |file, key, item| {
                file.test(agent, &[key, item][usize::from(!takes_key)..], env)
            })
        };
        match operation {
            O::ForAll => each(self, Binder::ForAll),
            O::Exists => each(self, Binder::Exists),
            O::Filtered => Ok(Expr::call(
                "Set.filtered",
                [target.expr.clone(), each(self, Binder::Lambda)?],
            )),
            O::Extremum => Ok(Expr::call(
                "Set.extremum",
                [
                    target.expr.clone(),
                    self.lambda(agent, &[target.ty.key(), target.ty.key()], env)?,
                ],
            )),
            _ => Err("an operation of MML that the theories lack".to_owned()),
        }
    }

    pub(super) fn operation(
        &mut self,
        operation: O,
        target: &typed::Expr,
        arguments: &[typed::Expr],
        written: &Type,
        env: &mut Env,
    ) -> Attempt<Value> {
        let target = self.value(target, env)?;
        if !target.ty.is_model() && target.ty.fields().len() != 2 {
            return Err(format!(
                "{} as a value of MML",
                self.library.type_name(&target.ty)
            ));
        }
        let ty = Type {
            model_class: written.model_class.clone(),
            ..operation.result().on(&target.ty)
        };
        let (expr, operands) = match (operation, arguments) {
            (_, [agent]) if operation.parameters() == [Shape::Agent] => {
                (self.with_agent(operation, &target, agent, env)?, Vec::new())
            }
            (O::Equal | O::NotEqual, [other]) => {
                let other = self.value(other, env)?;
                let is_equal = self.are_identical(&target, &other)?;
                return Ok(Value::boolean(if operation == O::Equal {
                    is_equal
                } else {
                    is_equal.negated()
                }));
            }
            (O::Emptied, _) => (self.empty(&ty)?, Vec::new()),
            (O::NonVoid, _) => (
                self.quantified(Binder::ForAll, &target, |file, _, item| {
                    Ok(file.is_attached(&item))
                })?,
                Vec::new(),
            ),
            _ => {
                let operands = self.shaped(operation.parameters(), &target.ty, arguments, env)?;
                (total(operation, &target, &operands)?, operands)
            }
        };
        let defined = domain_of(operation, &target, &operands)?;
        if matches!(operation, O::AnyItem | O::Extremum) && self.rules(env).has_default_choice {
            return Ok(Value {
                expr: Expr::If([defined, expr, self.default_value(&ty)?].into()),
                ty,
            });
        }
        self.definedness.push(defined);
        Ok(Value { expr, ty })
    }

    fn shaped(
        &mut self,
        shapes: &[Shape],
        receiver: &Type,
        arguments: &[typed::Expr],
        env: &mut Env,
    ) -> Attempt<Vec<Expr>> {
        let arguments = self.values(arguments, env)?;
        arguments
            .iter()
            .zip(shapes)
            .map(|(argument, shape)| self.convert(argument, &shape.on(receiver)))
            .collect()
    }

    pub(super) fn empty(&self, ty: &Type) -> Attempt<Expr> {
        Ok(Expr::Typed(
            function(ty, Meaning::Constructor(Constructor::Empty), [])?.into(),
            self.sort(ty)?,
        ))
    }

    pub(super) fn collection_of(
        &self,
        ty: &Type,
        items: impl IntoIterator<Item = Expr>,
    ) -> Attempt<Expr> {
        items.into_iter().try_fold(self.empty(ty)?, |start, item| {
            function(ty, Meaning::Operation(O::Extended), [start, item])
        })
    }

    fn interval(bounds: Expr) -> Expr {
        match bounds {
            Expr::Call(function, bounds) if function == "Pair.make" => {
                Expr::call("Set.from_range", bounds)
            }
            pair => Expr::call(
                "Set.from_range",
                ["Pair.left", "Pair.right"].map(|side| Expr::call(side, [pair.clone()])),
            ),
        }
    }

    fn digits(&self, number: &Expr) -> Attempt<Expr> {
        let &Expr::Int(number @ 0..) = number else {
            return Err("a bit vector that is no constant".to_owned());
        };
        let digits = (0..i128::BITS - number.leading_zeros())
            .map(|position| Expr::Bool(number >> position & 1 == 1));
        self.collection_of(&Type::BOOLEAN.seq(), digits)
    }

    pub(super) fn construction(
        &mut self,
        constructor: Constructor,
        arguments: &[typed::Expr],
        ty: Type,
        env: &mut Env,
    ) -> Attempt<Value> {
        if let (Constructor::SuchThat, [agent]) = (constructor, arguments) {
            return Ok(Value {
                expr: Expr::call("Set.such_that", [self.lambda(agent, &[ty.key()], env)?]),
                ty,
            });
        }
        let operands = self.shaped(constructor.parameters(), &ty, arguments, env)?;
        let expr = match (constructor, &operands[..]) {
            (Constructor::Empty, _) if matches!(ty.kind, TypeKind::Set(_, SetNature::Identity)) => {
                Expr::Typed(Expr::call("Relation.identity", []).into(), self.sort(&ty)?)
            }
            (Constructor::Empty, _) => self.empty(&ty)?,
            (Constructor::OnePair, _) => {
                self.collection_of(&ty, [Expr::call("Pair.make", operands)])?
            }
            (Constructor::Within, [bounds]) => Self::interval(bounds.clone()),
            (Constructor::FromTuple, [sides]) => sides.clone(),
            (Constructor::Digits, [number]) => self.digits(number)?,
            (Constructor::Repeated, [item, count]) => {
                self.definedness
                    .push(Expr::Int(0).infix(Operator::AtMost, count.clone()));
                match ty.collection() {
                    Some(Collection::Bag) => Expr::call(
                        "Bag.extended_multiple",
                        [self.empty(&ty)?, item.clone(), count.clone()],
                    ),
                    _ => Expr::call("Sequence.const", [count.clone(), item.clone()]),
                }
            }
            _ => function(&ty, Meaning::Constructor(constructor), operands)?,
        };
        Ok(Value { expr, ty })
    }

    pub(super) fn conversion(
        &mut self,
        conversion: Conversion,
        operand: &typed::Expr,
        ty: Type,
        env: &mut Env,
    ) -> Attempt<Value> {
        let items = match (conversion, &operand.kind) {
            (Conversion::Comprehension, _) => {
                return self.construction(
                    Constructor::SuchThat,
                    std::slice::from_ref(operand),
                    ty,
                    env,
                );
            }
            (Conversion::Listed, ExprKind::Array(items) | ExprKind::Tuple(items)) => &items[..],
            (Conversion::Singleton, _) => std::slice::from_ref(operand),
            _ => {
                let value = self.value(operand, env)?;
                let expr = match conversion {
                    Conversion::Numeric => self.convert(&value, &ty)?,
                    Conversion::Interval if value.ty.is_model() => self.convert(&value, &ty)?,
                    Conversion::Interval => {
                        Self::interval(self.convert(&value, &Shape::Bounds.on(&ty))?)
                    }
                    Conversion::Digits => self.digits(&value.expr)?,
                    Conversion::Query(query) => return self.query(&value, query, &[], &env.heap),
                    _ => return Err(format!("a conversion to {}", self.library.type_name(&ty))),
                };
                return Ok(Value { expr, ty });
            }
        };
        let items = self.shaped(&vec![Shape::Item; items.len()], &ty, items, env)?;
        Ok(Value {
            expr: self.collection_of(&ty, items)?,
            ty,
        })
    }
}

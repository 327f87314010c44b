//! Eiffel's types as Boogie's, and what is done to values of any type.

use super::syntax::{Expr, Operator, Sort};
use super::{Attempt, File};
use crate::classes::{Attachment, Basic, SetNature, Type, TypeKind};

#[derive(Clone)]
pub(super) struct Value {
    pub expr: Expr,
    pub ty: Type,
}

impl Value {
    pub fn boolean(expr: Expr) -> Value {
        Value {
            expr,
            ty: Type::BOOLEAN,
        }
    }
}

pub(super) fn void_of(sort: &Sort) -> Option<Expr> {
    match sort {
        Sort::Reference => Some(Expr::name("Void")),
        Sort::Formal(name) => Some(Expr::Name(format!("{name}.Void"))),
        _ => None,
    }
}

/// Equal values, by the theory's own function where there is one.
pub(super) fn same(sort: &Sort, left: Expr, right: Expr) -> Expr {
    match sort {
        Sort::Applied(theory, _) if *theory != "Pair" && left != right => {
            Expr::call(format!("{theory}.equal"), [left, right])
        }
        _ => left.equals(right),
    }
}

fn is_key(ty: &Type) -> bool {
    matches!(ty.kind, TypeKind::Key(_))
}

impl File<'_> {
    pub(super) fn sort(&self, ty: &Type) -> Attempt<Sort> {
        let applied = |name, parts: &[&Type]| {
            Ok(Sort::Applied(
                name,
                parts
                    .iter()
                    .map(|part| self.sort(part))
                    .collect::<Attempt<_>>()?,
            ))
        };
        match &ty.kind {
            TypeKind::Basic(Basic::Boolean) => Ok(Sort::Bool),
            TypeKind::Basic(Basic::Real(_)) => Ok(Sort::Real),
            TypeKind::Basic(_) => Ok(Sort::Int),
            TypeKind::Formal { owner, position } if *owner == self.class => {
                Ok(Sort::Formal(self.formals[*position].clone()))
            }
            TypeKind::Key(inner) => self.sort(inner),
            TypeKind::Set(member, _) => applied("Set", &[member]),
            TypeKind::Seq(item) => applied("Sequence", &[item]),
            TypeKind::Bag(member) => applied("Bag", &[member]),
            TypeKind::Map(key, entry) => applied("Map", &[key, entry]),
            TypeKind::Tuple { fields, .. } if fields.len() == 2 => {
                applied("Pair", &[&fields[0], &fields[1]])
            }
            TypeKind::Tuple { .. }
            | TypeKind::Expanded(..)
            | TypeKind::Formal { .. }
            | TypeKind::Unknown => Err(format!("the type {}", self.library.type_name(ty))),
            _ => Ok(Sort::Reference),
        }
    }

    /// A tuple or a model value is taken to be there.
    pub(super) fn is_attached(&self, value: &Value) -> Expr {
        let void = self.sort(&value.ty).ok().and_then(|sort| void_of(&sort));
        void.map_or(Expr::Bool(true), |void| {
            value.expr.clone().equals(void).negated()
        })
    }

    /// What every value of the type satisfies. Integers of 32 bits and more are mathematical.
    pub(super) fn is_well_typed(&self, value: &Value) -> Expr {
        let own = || value.expr.clone();
        match (&value.ty.kind, value.ty.basic().and_then(Basic::limits)) {
            (_, Some((least, greatest))) if value.ty != Type::BOOLEAN => {
                let is_narrow = greatest < i128::from(i32::MAX);
                let lower = (is_narrow || least == 0)
                    .then(|| Expr::Int(least).infix(Operator::AtMost, own()));
                Expr::all(
                    lower.into_iter().chain(
                        is_narrow.then(|| own().infix(Operator::AtMost, Expr::Int(greatest))),
                    ),
                )
            }
            (TypeKind::Set(_, SetNature::Finite), _) => Expr::call("Set.is_finite", [own()]),
            (TypeKind::Set(_, SetNature::Interval), _) => Expr::all(
                ["Set.is_finite", "Set.is_interval"].map(|test| Expr::call(test, [own()])),
            ),
            (TypeKind::Set(_, SetNature::Identity), _) => {
                Expr::call("Relation.is_identity", [own()])
            }
            _ if matches!(
                value.ty.attachment,
                Attachment::Attached | Attachment::GuessedAttached
            ) =>
            {
                self.is_attached(value)
            }
            _ => Expr::Bool(true),
        }
    }

    pub(super) fn default_value(&self, ty: &Type) -> Attempt<Expr> {
        match self.sort(ty)? {
            Sort::Bool => Ok(Expr::Bool(false)),
            Sort::Int => Ok(Expr::Int(0)),
            Sort::Real => Ok(Expr::name("0.0")),
            sort => void_of(&sort)
                .ok_or_else(|| format!("the default value of {}", self.library.type_name(ty))),
        }
    }

    pub(super) fn convert(&self, value: &Value, wanted: &Type) -> Attempt<Expr> {
        let (own, sort, expr) = (
            self.sort(&value.ty)?,
            self.sort(wanted)?,
            value.expr.clone(),
        );
        let has_other_members = value.ty.is_model()
            && [
                (value.ty.key(), wanted.key()),
                (value.ty.entry(), wanted.entry()),
            ]
            .iter()
            .any(|(a, b)| is_key(a) != is_key(b));
        let mismatch = || {
            format!(
                "{} as {}",
                self.library.type_name(&value.ty),
                self.library.type_name(wanted)
            )
        };
        let converted = match (&own, &sort) {
            _ if value.ty == Type::VOID => return void_of(&sort).ok_or_else(mismatch),
            _ if has_other_members => return Err(mismatch()),
            _ if own == sort => expr,
            (Sort::Int, Sort::Real) => Expr::call("real", [expr]),
            (Sort::Formal(_), Sort::Reference) => Expr::If(
                [
                    self.is_attached(value),
                    Expr::call("boxed", [expr]),
                    Expr::name("Void"),
                ]
                .into(),
            ),
            (_, Sort::Reference) => Expr::call("boxed", [expr]),
            _ => return Err(mismatch()),
        };
        Ok(if is_key(wanted) && !is_key(&value.ty) {
            Expr::call("up_to_equality", [converted])
        } else {
            converted
        })
    }

    /// Both values under one type.
    pub(super) fn unified(&self, left: &Value, right: &Value) -> Attempt<(Expr, Expr, Type)> {
        let rank = |value: &Value| match self.sort(&value.ty) {
            _ if value.ty == Type::VOID => 0,
            Ok(Sort::Reference) => 3 + usize::from(is_key(&value.ty)),
            Ok(Sort::Real) => 2,
            _ => 1 + usize::from(is_key(&value.ty)),
        };
        let ty = if rank(right) > rank(left) {
            &right.ty
        } else {
            &left.ty
        };
        Ok((
            self.convert(left, ty)?,
            self.convert(right, ty)?,
            ty.clone(),
        ))
    }

    /// `=`
    pub(super) fn are_identical(&self, left: &Value, right: &Value) -> Attempt<Expr> {
        match (left.ty == Type::VOID, right.ty == Type::VOID) {
            (_, true) => Ok(self.is_attached(left).negated()),
            (true, _) => Ok(self.is_attached(right).negated()),
            _ => {
                let (left, right, ty) = self.unified(left, right)?;
                Ok(same(&self.sort(&ty)?, left, right))
            }
        }
    }
}

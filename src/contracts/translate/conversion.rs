//! Conformance, the conversions that MML declares, and how `Void` fits each type.

use super::{Attempt, Failure, Translator, Typed};
use crate::contracts::flatten::Declaration;
use crate::contracts::types::SetNature;
use crate::contracts::{Basic, Dialect, Type};
use crate::logic::{Binder, Sort, Stage, Symbol, Term};
use crate::syntax::ast;

/// A string is the sequence of its character codes.
pub(super) fn text(characters: &str) -> Term {
    let codes = characters
        .chars()
        .map(|character| Term::int(u32::from(character).into()));
    codes.fold(Term::empty(Sort::Int.seq()), Term::insert)
}

/// `Void` in this type, if it has one. For strings it is a sequence that no text is.
pub(super) fn void_of(ty: &Type) -> Option<Term> {
    match ty {
        Type::Basic(Basic::Text) => Some(text("").insert(Term::int(-1))),
        _ => ty.sort().is_reference().then(Term::void),
    }
}

/// The binary digits of a number, least significant first.
fn bits(number: i128) -> Term {
    let digits = (0..i128::BITS - number.leading_zeros()).map(|i| Term::bool(number >> i & 1 == 1));
    digits.fold(Term::empty(Sort::Bool.seq()), Term::insert)
}

impl<'l> Translator<'l> {
    pub(super) fn is_attached(&self, value: &Typed) -> Term {
        match void_of(&value.ty) {
            _ if matches!(value.ty, Type::Closure(_)) => Term::bool(true),
            Some(void) if value.ty != Type::TEXT || !value.is_attached => !value.term.equals(void),
            _ => Term::bool(true),
        }
    }

    pub(super) fn conforms(&self, ty: &Type, wanted: &Type) -> bool {
        match (ty, wanted) {
            (_, Type::Object(object)) if self.library.is_root(object.class) => true,
            (Type::Object(heir), Type::Object(ancestor)) => {
                self.library.table(heir.class).descends_from(ancestor.class)
            }
            _ => ty == wanted || (ty.is_model() && ty.sort().fits(wanted.sort())),
        }
    }

    pub(super) fn mismatch(&self, found: &Type, wanted: &str) -> Failure<'l> {
        self.missing(found).unwrap_or_else(|| {
            format!("expected {wanted}, found {}", self.library.type_name(found)).into()
        })
    }

    pub(super) fn missing(&self, ty: &Type) -> Option<Failure<'l>> {
        let Type::Missing(name) = ty else { return None };
        Some(Failure {
            is_missing_class: true,
            ..format!("class {name} was not found").into()
        })
    }

    /// The value as a term of the wanted type.
    pub(super) fn convert(&mut self, value: &Typed, wanted: &Type) -> Attempt<'l, Term> {
        let converted = self.converted_by_class(value, wanted)?;
        let value = converted.as_ref().unwrap_or(value);
        let (term, sort) = (value.term, wanted.sort());
        let is_interval = |fields: &[Type]| {
            fields.len() == 2
                && fields.iter().all(|field| field.sort() == Sort::Int)
                && self.library.class(self.subject.class).dialect != Dialect::AutoProof
        };
        Ok(match (&value.ty, wanted) {
            (Type::Closure(_) | Type::Routine { .. }, Type::Set(member, _)) => {
                let universe = Typed::new(Term::universe(member.sort()), wanted.clone());
                self.test_each(&universe, value)?.bind(Binder::Filter)
            }
            (Type::Closure(_), _) => return Err("an agent is not supported as a value here".into()),
            (Type::Void, _) if void_of(wanted).is_some() => void_of(wanted).unwrap_or(term),
            _ if term.sort().fits(sort) => term,
            _ if term.op() == crate::logic::Op::Empty && wanted.is_model() => Term::empty(sort),
            (_, Type::Basic(Basic::Real)) if term.sort() == Sort::Int => term.to_real(),
            (Type::Basic(Basic::Integer), Type::Seq(item)) if item.sort() == Sort::Bool => bits(
                term.as_int()
                    .filter(|number| *number >= 0)
                    .ok_or("a bit vector needs a constant")?,
            ),
            (Type::Tuple { fields, .. }, Type::Set(member, _))
                if member.sort() == Sort::Int && is_interval(fields) =>
            {
                term.field(0).interval_to(term.field(1))
            }
            (
                Type::Tuple { fields, .. },
                Type::Tuple {
                    fields: wanted_fields,
                    ..
                },
            ) if fields.len() >= wanted_fields.len() => {
                let converted = wanted_fields.iter().enumerate().map(|(position, wanted)| {
                    self.convert(
                        &Typed::element(term.field(position), fields[position].clone()),
                        wanted,
                    )
                });
                Term::tuple(&converted.collect::<Attempt<Vec<Term>>>()?)
            }
            (_, Type::Set(only, _) | Type::Seq(only)) if term.sort().fits(only.sort()) => {
                Term::empty(sort).insert(term)
            }
            (Type::Tuple { .. }, Type::Set(..) | Type::Seq(_) | Type::Bag(_)) => {
                self.listed(value, wanted)?
            }
            (Type::Seq(_) | Type::Map(..) | Type::Bag(_), Type::Set(..))
                if term.graph().sort().fits(sort) =>
            {
                term.graph()
            }
            (Type::Seq(item), Type::Set(member, _)) if item.sort().fits(member.sort()) => {
                term.range()
            }
            (_, Type::Object(_) | Type::Missing(_)) if !term.may_be_infinite() => Term::apply(
                Symbol::new("as object", Sort::Object, Stage::Given),
                &[term],
            ),
            _ => return Err(self.mismatch(&value.ty, &self.library.type_name(wanted))),
        })
    }

    /// The collection of the fields of a tuple.
    pub(super) fn listed(&mut self, tuple: &Typed, wanted: &Type) -> Attempt<'l, Term> {
        let member = if let Type::Seq(_) = wanted {
            wanted.entry()
        } else {
            wanted.key()
        };
        let mut collection = Term::empty(wanted.sort());
        for (position, ty) in tuple.ty.fields().iter().enumerate() {
            let field = Typed::element(tuple.term.field(position), ty.clone());
            collection = collection.insert(self.convert(&field, &member)?);
        }
        Ok(collection)
    }

    /// Both values as terms of one type.
    pub(super) fn unify(&mut self, left: &Typed, right: &Typed) -> Attempt<'l, (Term, Term, Type)> {
        for (value, other) in [(left, right), (right, left)] {
            // An object that converts to a number is compared as that number.
            if !other.term.sort().is_reference() && self.converts_to(&value.ty, &other.ty) {
                return Ok((
                    self.convert(left, &other.ty)?,
                    self.convert(right, &other.ty)?,
                    other.ty.clone(),
                ));
            }
        }
        let generality = |value: &Typed| match &value.ty {
            Type::Void | Type::Closure(_) => 0,
            Type::Set(..) if value.term.op() != crate::logic::Op::Empty => 5,
            ty if ty.is_model() => 4,
            Type::Object(_) | Type::Missing(_) => 3,
            Type::Basic(Basic::Real) => 2,
            _ => 1,
        };
        let ty = if generality(right) > generality(left) {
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

    /// The value as the text of `declaration` sees it, having given it the type `written`.
    pub(super) fn as_written(
        &self,
        value: Typed,
        declaration: Declaration,
        written: &ast::Type,
    ) -> Typed {
        if !matches!(value.ty, Type::Object(_) | Type::Seq(_) | Type::Map(..)) {
            return value;
        }
        let own_type = self.library.own_type(declaration.class);
        let written = self
            .library
            .resolve(written, self.library.scope_of(declaration, &own_type))
            .ty;
        match (&value.ty, written) {
            (Type::Object(_), Type::Object(object)) => Typed {
                written_as: Some(object.class),
                ..value
            },
            (Type::Object(_), _) => Typed {
                written_as: None,
                ..value
            },
            // In the oldest MML a sequence is a relation, and an heir may redeclare one as the other.
            (_, Type::Set(..)) => {
                let pairs = Type::tuple([value.ty.key(), value.ty.entry()]);
                Typed {
                    term: value.term.graph(),
                    ty: Type::Set(pairs.into(), SetNature::Finite),
                    ..value
                }
            }
            _ => value,
        }
    }
}

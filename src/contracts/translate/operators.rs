//! The operators that the language itself defines.

use super::conversion::void_of;
use super::{Attempt, Env, Translator, Typed};
use crate::contracts::walk::equation;
use crate::contracts::{Basic, Dialect, Type};
use crate::logic::{Sort, Stage, Symbol, Term};
use crate::syntax::ast::{Expr, ExprKind};

impl<'l> Translator<'l> {
    pub(super) fn binary(
        &mut self,
        whole: &'l Expr,
        operator: &'l str,
        left: &'l Expr,
        right: &'l Expr,
        env: &mut Env<'l>,
    ) -> Attempt<'l> {
        let first = match self.expression(left, env) {
            Ok(first) => first,
            Err(failure) => return self.regrouped(whole, env).map_err(|_| failure),
        };
        if first.ty == Type::BOOLEAN && ["implies", "and then", "or else"].contains(&operator) {
            let guard = if operator == "or else" {
                !first.term
            } else {
                first.term
            };
            let second = self.guarded(guard, |this| this.formula(right, env))?;
            return Ok(Typed::boolean(match operator {
                "and then" => guard & second,
                _ => guard.implies(second),
            }));
        }
        let second = self.expression(right, env)?;
        let equal = match operator {
            "=" | "/=" => self.identical(&first, &second)?,
            "~" | "/~" => self.object_equal(&first, &second, env)?,
            _ => return self.call(first, operator, vec![second], env),
        };
        if first.ty.is_model()
            && second.ty.is_model()
            && self.dialect(env).compares_models_by_reference()
        {
            self.warnings
                .push(env.text.place(whole.span).warning(format!(
                "`{operator}` on MML values compares references at run time; it is read as `|=|`"
            )));
        }
        Ok(Typed::boolean(match operator {
            "=" | "~" => equal,
            "/=" if first.ty == Type::TEXT && second.ty == Type::TEXT => {
                // Strings are modelled by content, and two with one content may be different objects.
                let differ = Symbol::new("are two strings", Sort::Bool, Stage::Given);
                let operands = [first.term.min(second.term), first.term.max(second.term)];
                !equal | (self.is_attached(&first) & Term::apply(differ, &operands))
            }
            _ => !equal,
        }))
    }

    /// Reads `Result = a = b` as `Result = (a = b)`, where only that has a type.
    fn regrouped(&mut self, whole: &'l Expr, env: &mut Env<'l>) -> Attempt<'l> {
        let (left, last) = equation(whole).ok_or("not an equation")?;
        let (first, middle) = equation(left)
            .filter(|(first, _)| matches!(first.kind, ExprKind::Result))
            .ok_or("not a chain")?;
        let first = self.formula(first, env)?;
        let (middle, last) = (self.expression(middle, env)?, self.expression(last, env)?);
        let inner = self.identical(&middle, &last)?;
        let message =
            "`Result = a = b` compares a boolean with `a`; it is read as `Result = (a = b)`";
        self.warnings
            .push(env.text.place(whole.span).warning(message));
        Ok(Typed::boolean(first.equals(inner)))
    }

    fn identical(&mut self, left: &Typed, right: &Typed) -> Attempt<'l, Term> {
        match (&left.ty, &right.ty) {
            (_, Type::Void) => Ok(!self.is_attached(left)),
            (Type::Void, _) => Ok(!self.is_attached(right)),
            _ => self
                .unify(left, right)
                .map(|(left, right, _)| left.equals(right)),
        }
    }

    /// `left ~ right`
    pub(super) fn object_equal(
        &mut self,
        left: &Typed,
        right: &Typed,
        env: &Env<'l>,
    ) -> Attempt<'l, Term> {
        let is_reference =
            |value: &Typed| value.term.sort().is_reference() && value.ty != Type::Void;
        let is_item = matches!(left.ty, Type::Item { .. });
        if !is_reference(left)
            || !is_reference(right)
            || (is_item && self.dialect(env) == Dialect::Simple)
        {
            return self.identical(left, right);
        }
        let both = left.term.is_attached() & right.term.is_attached();
        let attached = |value: &Typed| Typed {
            is_attached: true,
            is_valid: value.is_valid & both,
            ..value.clone()
        };
        let (first, second) = (attached(left), attached(right));
        let equal = self.guarded(both, |this| match this.missing(&first.ty) {
            Some(_) => this.default_equal(&first, &second, env),
            None => Ok(this.call(first, "is_equal", vec![second], env)?.term),
        })?;
        Ok(both.select(equal, left.term.equals(right.term)))
    }

    /// `is_equal` where no class redefines it: equal models, or else an unknown equivalence.
    pub(super) fn default_equal(
        &mut self,
        left: &Typed,
        right: &Typed,
        env: &Env<'l>,
    ) -> Attempt<'l, Term> {
        let model = self.model_queries(&left.ty);
        if model.is_empty() || !self.conforms(&right.ty, &left.ty) {
            let content = Symbol::new("content", Sort::Int, Stage::Given);
            let right = self.convert(right, &left.ty)?;
            return Ok(Term::apply(content, &[left.term]).equals(Term::apply(content, &[right])));
        }
        let (left, right) = (
            Typed {
                written_as: None,
                ..left.clone()
            },
            Typed {
                ty: left.ty.clone(),
                written_as: None,
                ..right.clone()
            },
        );
        let mut equal = Term::bool(true);
        for query in model {
            let mut read = |object: &Typed| {
                self.apart(|this| this.call(object.clone(), &query.name, Vec::new(), env))
            };
            let ((first, needs), (second, _)) = (read(&left)?, read(&right)?);
            equal = equal & needs.defined.implies(first.term.equals(second.term));
        }
        Ok(equal)
    }

    /// An operation that is primitive on booleans, numbers or strings.
    pub(super) fn primitive(
        &mut self,
        target: &Typed,
        name: &str,
        arguments: &[Typed],
    ) -> Attempt<'l, Option<Typed>> {
        let value = target.term;
        Ok(Some(match (value.sort(), name, arguments) {
            (_, "item" | "twin", []) => target.clone(),
            (_, "is_equal" | "is_model_equal", [other]) if target.ty != Type::TEXT => {
                Typed::boolean(self.identical(target, other)?)
            }
            (Sort::Seq(_), "sequence", []) => {
                Typed::new(value, Type::Basic(Basic::Character).seq())
            }
            (Sort::Bool, "not", []) => Typed::boolean(!value),
            (Sort::Bool, "and" | "or" | "xor", [other]) => {
                let other = self.convert(other, &Type::BOOLEAN)?;
                Typed::boolean(match name {
                    "and" => value & other,
                    "or" => value | other,
                    _ => !value.equals(other),
                })
            }
            (Sort::Int | Sort::Real, "+", []) => target.clone(),
            (Sort::Int | Sort::Real, "-", []) => target.with(-value),
            (Sort::Int, "code" | "natural_32_code", []) => Typed::integer(value),
            (Sort::Int | Sort::Real, _, [other])
                if matches!(other.term.sort(), Sort::Int | Sort::Real)
                    || self.converts_to(&other.ty, &target.ty) =>
            {
                let (left, right, ty) = self.unify(target, other)?;
                return Ok(self.arithmetic(name, left, right, ty));
            }
            _ => return Ok(None),
        }))
    }

    fn arithmetic(&mut self, name: &str, left: Term, right: Term, ty: Type) -> Option<Typed> {
        let is_integer = left.sort() == Sort::Int;
        let as_real = |term: Term| if is_integer { term.to_real() } else { term };
        if ["/", "//", "\\\\"].contains(&name) {
            self.require(!right.equals(if is_integer {
                Term::int(0)
            } else {
                Term::int(0).to_real()
            }));
        }
        let number = match name {
            "<" | "is_less" => return Some(Typed::boolean(left.less_than(right))),
            "<=" | "is_less_equal" => return Some(Typed::boolean(left.at_most(right))),
            ">" | "is_greater" => return Some(Typed::boolean(right.less_than(left))),
            ">=" | "is_greater_equal" => return Some(Typed::boolean(right.at_most(left))),
            "|..|" if is_integer => {
                return Some(Typed::new(left.interval_to(right), Type::INTEGER.set()));
            }
            "/" => {
                return Some(Typed::new(
                    as_real(left) / as_real(right),
                    Type::Basic(Basic::Real),
                ));
            }
            "^" => {
                let exponent = right
                    .as_int()
                    .filter(|exponent| (0..=64).contains(exponent))?;
                let power = (0..exponent).fold(Term::int(1), |product, _| product * left);
                return Some(Typed::new(power.to_real(), Type::Basic(Basic::Real)));
            }
            "+" => left + right,
            "-" => left - right,
            "*" => left * right,
            "//" if is_integer => left / right,
            "\\\\" if is_integer => left.modulo(right),
            "|<<" => left * Term::int(1 << right.as_int().filter(|shift| (0..64).contains(shift))?),
            "min" => left.least(right),
            "max" => left.greatest(right),
            _ => return None,
        };
        Some(Typed::new(number, ty))
    }

    /// What its type says of a value that nothing else defines.
    pub(super) fn well_typed(&self, value: &Typed) -> Term {
        match (&value.ty, void_of(&value.ty)) {
            (Type::Basic(Basic::Natural | Basic::Character), _) => Term::int(0).at_most(value.term),
            (_, Some(void)) if value.is_attached => !value.term.equals(void),
            _ => Term::bool(true),
        }
    }
}

//! One case for each form of expression.

use super::conversion::{text, void_of};
use super::{Attempt, Env, Failure, Local, Time, Translator, Typed};
use crate::contracts::vocabulary::{directive, integer_limits};
use crate::contracts::{Basic, Type};
use crate::logic::{Rational, Sort, Stage, Symbol, Term};
use crate::syntax::ast::{self, Expr, ExprKind, Ident, TypeKind};

/// How many expressions one contract may expand to.
const MAX_STEPS: usize = 200_000;

impl<'l> Translator<'l> {
    pub(super) fn expression(&mut self, expr: &'l Expr, env: &mut Env<'l>) -> Attempt<'l> {
        self.steps += 1;
        let place = env.text.place(expr.span);
        let first_inner = self.partial_operations.len();
        let outer_time = std::mem::replace(&mut self.time, env.time);
        let attempt = match self.steps {
            0..MAX_STEPS => self.apart(|this| this.form(expr, env)),
            // No one of the definitions on the way is to blame.
            _ => Err(Failure {
                place: Some(self.subject.place()),
                ..format!("the contract expands to more than {MAX_STEPS} expressions").into()
            }),
        };
        self.time = outer_time;
        let (mut value, needs) = attempt.map_err(|failure| Failure {
            place: failure.place.or(Some(place)),
            ..failure
        })?;
        if !needs.defined.is_true() {
            value.is_valid = value.is_valid & needs.defined;
            let inner = &self.partial_operations[first_inner..];
            if needs.defined.is_ground() && inner.iter().all(|(_, known)| *known != needs.defined) {
                self.partial_operations.push((place, needs.defined));
            }
        }
        self.add_needs(needs);
        Ok(value)
    }

    pub(super) fn formula(&mut self, expr: &'l Expr, env: &mut Env<'l>) -> Attempt<'l, Term> {
        let value = self.expression(expr, env)?;
        let place = Some(env.text.place(expr.span));
        self.convert(&value, &Type::BOOLEAN)
            .map_err(|failure| Failure { place, ..failure })
    }

    pub(super) fn expressions(
        &mut self,
        exprs: &'l [Expr],
        env: &mut Env<'l>,
    ) -> Attempt<'l, Vec<Typed>> {
        exprs
            .iter()
            .map(|expr| self.expression(expr, env))
            .collect()
    }

    fn form(&mut self, expr: &'l Expr, env: &mut Env<'l>) -> Attempt<'l> {
        Ok(match &expr.kind {
            ExprKind::Bool(value) => Typed::boolean(Term::bool(*value)),
            ExprKind::Integer(number) => Typed::integer(Term::int(*number)),
            ExprKind::Real(digits) => {
                let number = decimal(digits).ok_or("the real number is out of range")?;
                Typed::new(Term::real(number), Type::Basic(Basic::Real))
            }
            ExprKind::Character(code) => {
                Typed::new(Term::int((*code).into()), Type::Basic(Basic::Character))
            }
            ExprKind::String(characters) | ExprKind::OnceString(characters) => {
                Typed::new(text(characters), Type::TEXT)
            }
            ExprKind::Void => Typed {
                is_attached: false,
                ..Typed::new(Term::void(), Type::Void)
            },
            ExprKind::Current => env.current.clone(),
            ExprKind::Result => env.result.clone().ok_or("`Result` has no value here")?,
            ExprKind::Call {
                target: None,
                name,
                arguments,
            } => self.unqualified_call(expr, name, arguments, env)?,
            ExprKind::Call {
                target: Some(target),
                name,
                arguments,
            } => self.qualified_call(target, &name.name, arguments, env)?,
            ExprKind::Bracket { target, arguments } => {
                self.qualified_call(target, "[]", arguments, env)?
            }
            ExprKind::StaticCall {
                ty,
                name,
                arguments,
            } => self.static_call(ty, name, arguments, env)?,
            ExprKind::Old(value) => self.old(value, env)?,
            ExprKind::Unary { operator, operand } => {
                let operand = self.expression(operand, env)?;
                self.call(operand, operator.text(), Vec::new(), env)?
            }
            ExprKind::Binary {
                operator,
                left,
                right,
            } => self.binary(expr, operator.text(), left, right, env)?,
            ExprKind::Tuple(fields) => tuple(&self.expressions(fields, env)?),
            ExprKind::Array(items) => {
                let items = tuple(&self.expressions(items, env)?);
                let sequence = items
                    .ty
                    .fields()
                    .first()
                    .cloned()
                    .unwrap_or(Type::Void)
                    .seq();
                Typed::new(self.listed(&items, &sequence)?, sequence)
            }
            ExprKind::Typed { ty, value } => {
                let (ty, mut value) = (self.resolve(ty, env).ty, self.expression(value, env)?);
                // In `{T} [x]` the brackets only delimit what is converted.
                if let (true, [only]) = (ty.is_model(), value.ty.fields()) {
                    value = Typed::new(value.term.field(0), only.clone());
                }
                Typed::new(self.convert(&value, &ty)?, ty)
            }
            ExprKind::Create {
                ty,
                name,
                arguments,
            } => {
                let ty = self.resolve(ty, env).ty;
                let arguments = self.expressions(arguments, env)?;
                let name = name.as_ref().map_or("default_create", |name| &name.name);
                self.create(ty, name, &arguments)?
            }
            ExprKind::ObjectTest { ty, value, local } => {
                let value = self.expression(value, env)?;
                let (succeeds, value) = self.object_test(ty.as_ref(), value, env);
                env.locals
                    .extend(local.iter().map(|name| Local::new(name, value.clone())));
                Typed::boolean(succeeds)
            }
            ExprKind::If {
                condition,
                then,
                otherwise,
            } => {
                let condition = self.formula(condition, env)?;
                let then = self.guarded(condition, |this| this.expression(then, env))?;
                let otherwise = self.guarded(!condition, |this| this.expression(otherwise, env))?;
                let (first, second, ty) = self.unify(&then, &otherwise)?;
                let is_attached = then.is_attached && otherwise.is_attached;
                Typed {
                    is_attached,
                    ..Typed::new(condition.select(first, second), ty)
                }
            }
            ExprKind::Quantifier(quantifier) if quantifier.exit.is_some() => {
                return Err("across with until is not supported".into());
            }
            ExprKind::Precursor { .. } => return Err("Precursor is not supported".into()),
            ExprKind::Inspect(_) => return Err("inspect is not supported".into()),
            ExprKind::Address(_) => return Err("$ is not supported".into()),
            ExprKind::Apply { target, arguments } => {
                self.qualified_call(target, "()", arguments, env)?
            }
            ExprKind::Quantifier(quantifier) => Typed::boolean(self.quantifier(quantifier, env)?),
            ExprKind::Agent(agent) => self.closure(agent, env)?,
            ExprKind::CursorOf(_) => {
                return Err("a cursor is supported only as the target of a call".into());
            }
            ExprKind::TypeObject(_) => return Err("a type is not supported as a value".into()),
            ExprKind::Other(construct) => {
                return Err(format!("{construct} is not supported").into());
            }
        })
    }

    fn old(&mut self, value: &'l Expr, env: &mut Env<'l>) -> Attempt<'l> {
        let time = std::mem::replace(&mut env.time, env.old);
        let value = self.expression(value, env);
        env.time = time;
        value
    }

    fn unqualified_call(
        &mut self,
        call: &'l Expr,
        name: &'l Ident,
        arguments: &'l [Expr],
        env: &mut Env<'l>,
    ) -> Attempt<'l> {
        if let Some(local) = env.local(&name.name) {
            let old_value = local.old_value.clone().filter(|_| env.time == Time::Before);
            if old_value.is_none() && local.old_value.is_some() {
                self.mentions.changes_text = true;
            }
            let value = old_value.unwrap_or_else(|| local.value.clone());
            if arguments.is_empty() {
                return Ok(value);
            }
            let arguments = self.expressions(arguments, env)?;
            return self.call(value, "()", arguments, env);
        }
        let own = self.library.table(env.written_in).named(&name.name);
        let is_intrinsic =
            own.is_none_or(|feature| self.library.is_standard(feature.version.class));
        match (&*name.name, arguments) {
            ("relevant", [mentioned]) => {
                let first_inner = self.partial_operations.len();
                self.apart(|this| this.expression(mentioned, env))?;
                self.partial_operations.truncate(first_inner);
                Ok(Typed::boolean(Term::bool(true)))
            }
            _ if is_intrinsic && directive(call).is_some() => Ok(Typed::boolean(Term::bool(true))),
            ("equal", [left, right]) if is_intrinsic => {
                let (left, right) = (self.expression(left, env)?, self.expression(right, env)?);
                Ok(Typed::boolean(self.object_equal(&left, &right, env)?))
            }
            _ => {
                let arguments = self.expressions(arguments, env)?;
                self.call(env.current.clone(), &name.name, arguments, env)
            }
        }
    }

    fn qualified_call(
        &mut self,
        target: &'l Expr,
        name: &str,
        arguments: &'l [Expr],
        env: &mut Env<'l>,
    ) -> Attempt<'l> {
        if let Some(value) = super::iteration::cursor_query(target, name, env) {
            return value;
        }
        match (&target.kind, name) {
            (_, "old_") => return self.old(target, env),
            (ExprKind::TypeObject(ty), "default") => return Ok(default(self.resolve(ty, env).ty)),
            _ => {}
        }
        let target = self.expression(target, env)?;
        self.mentions.forget_link_to(&target);
        let arguments = self.expressions(arguments, env)?;
        self.call(target, name, arguments, env)
    }

    fn static_call(
        &mut self,
        written: &'l ast::Type,
        name: &'l Ident,
        arguments: &'l [Expr],
        env: &mut Env<'l>,
    ) -> Attempt<'l> {
        if let TypeKind::Named { name: class, .. } = &written.kind
            && let Some((least, greatest)) = integer_limits(class)
            && ["min_value", "max_value"].contains(&&*name.name)
        {
            let limit = if name.name == "min_value" {
                least
            } else {
                greatest
            };
            return Ok(Typed::integer(Term::int(limit)));
        }
        let ty = self.resolve(written, env).ty;
        let instance = Symbol::new(&self.library.type_name(&ty), ty.sort(), Stage::Given);
        let arguments = self.expressions(arguments, env)?;
        self.call(
            Typed::new(Term::apply(instance, &[]), ty),
            &name.name,
            arguments,
            env,
        )
    }

    /// Whether the test succeeds, and the value of its local.
    fn object_test(
        &mut self,
        ty: Option<&'l ast::Type>,
        value: Typed,
        env: &Env<'l>,
    ) -> (Term, Typed) {
        let is_attached = self.is_attached(&value);
        let wanted = ty
            .map(|ty| self.resolve(ty, env).ty)
            .filter(|ty| !self.conforms(&value.ty, ty));
        let Some(wanted) = wanted else {
            let is_valid = value.is_valid & is_attached;
            return (
                is_attached,
                Typed {
                    is_attached: true,
                    is_valid,
                    ..value
                },
            );
        };
        let name = self.library.type_name(&wanted);
        let of_value =
            |name: String, sort| Term::apply(Symbol::new(&name, sort, Stage::Given), &[value.term]);
        let passes = of_value(format!("is {name}"), Sort::Bool);
        let test = passes.symbol().map(|test| (wanted.clone(), test));
        let is_new = |test: &(Type, Symbol)| !self.heap.tested.contains(test);
        self.heap.tested.extend(test.filter(is_new));
        let succeeds = is_attached & passes;
        let term = match wanted.sort().fits(value.term.sort()) {
            true => value.term,
            false => of_value(format!("as {name}"), wanted.sort()),
        };
        (
            succeeds,
            Typed {
                is_valid: value.is_valid & succeeds,
                ..Typed::new(term, wanted)
            },
        )
    }
}

pub(super) fn tuple(fields: &[Typed]) -> Typed {
    let terms: Vec<Term> = fields.iter().map(|field| field.term).collect();
    Typed::new(
        Term::tuple(&terms),
        Type::tuple(fields.iter().map(|f| f.ty.clone()).collect::<Vec<_>>()),
    )
}

pub(super) fn default(ty: Type) -> Typed {
    let zero = || Term::constant(&crate::logic::Value::default_of(ty.sort()), ty.sort());
    Typed {
        is_attached: false,
        ..Typed::new(void_of(&ty).unwrap_or_else(zero), ty)
    }
}

fn decimal(digits: &str) -> Option<Rational> {
    let digits = digits.replace('_', "").to_lowercase();
    let (mantissa, exponent) = digits.split_once('e').unwrap_or((&digits, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let scaled: i128 = format!("{whole}{fraction}").parse().ok()?;
    let exponent = exponent
        .parse::<i32>()
        .ok()?
        .checked_sub(fraction.len().try_into().ok()?)?;
    let power = 10_i128.checked_pow(exponent.unsigned_abs())?;
    Some(match exponent {
        0.. => Rational::from_integer(scaled.checked_mul(power)?),
        _ => Rational::new(scaled, power),
    })
}

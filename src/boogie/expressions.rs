//! Translates typed expressions. Each also notes the conditions under which it has a value.

use super::print::identifier;
use super::syntax::{Binder, Expr, Operator, Sort, Variable};
use super::values::Value;
use super::{Attempt, File};
use crate::builtins::{Connective, Rules};
use crate::classes::{ClassId, Type};
use crate::typed::{self, Callee, Creator, Equality, ExprKind, Literal, ObjectTest, Slot, Target};

/// What the entities of an assertion stand for.
#[derive(Clone)]
pub(super) struct Env {
    pub heap: Expr,
    pub old_heap: Expr,
    pub current: Value,
    pub result: Option<Value>,
    pub slots: Vec<(Slot, Value)>,
    /// The class whose text is being read.
    pub written_in: ClassId,
}

impl Env {
    pub fn in_heap(&self, heap: &Expr) -> Env {
        Env {
            heap: heap.clone(),
            old_heap: heap.clone(),
            ..self.clone()
        }
    }
}

impl File<'_> {
    pub(super) fn rules(&self, env: &Env) -> Rules {
        Rules::of(self.library.class(env.written_in).dialect)
    }

    /// A type of the text, as the type of `Current` has it.
    pub(super) fn seen(&self, ty: &Type, env: &Env) -> Type {
        self.library.substituted(ty, &env.current.ty)
    }

    /// A bound variable with a name of its own, as Boogie lets none hide another.
    pub(super) fn fresh(&mut self, name: &str, ty: &Type) -> Attempt<(Variable, Value)> {
        self.bound_variables += 1;
        let variable = Variable::new(
            format!("{}#{}", identifier(name), self.bound_variables),
            self.sort(ty)?,
        );
        let value = Value {
            expr: variable.read(),
            ty: ty.clone(),
        };
        Ok((variable, value))
    }

    /// The outcome of `work`, and the condition under which what it translated has a value.
    pub(super) fn with_definedness<T>(
        &mut self,
        work: impl FnOnce(&mut Self) -> Attempt<T>,
    ) -> Attempt<(T, Expr)> {
        let outer = std::mem::take(&mut self.definedness);
        let outcome = work(self);
        let defined = Expr::all(std::mem::replace(&mut self.definedness, outer));
        Ok((outcome?, defined))
    }

    /// Translates what is evaluated only where the guard holds.
    pub(super) fn guarded<T>(
        &mut self,
        guard: &Expr,
        work: impl FnOnce(&mut Self) -> Attempt<T>,
    ) -> Attempt<T> {
        let (outcome, defined) = self.with_definedness(work)?;
        self.definedness.push(guard.clone().implies(defined));
        Ok(outcome)
    }

    pub(super) fn formula(&mut self, expr: &typed::Expr, env: &mut Env) -> Attempt<Expr> {
        let value = self.value(expr, env)?;
        self.convert(&value, &Type::BOOLEAN)
    }

    pub(super) fn values(&mut self, exprs: &[typed::Expr], env: &mut Env) -> Attempt<Vec<Value>> {
        exprs.iter().map(|expr| self.value(expr, env)).collect()
    }

    pub(super) fn value(&mut self, expr: &typed::Expr, env: &mut Env) -> Attempt<Value> {
        let ty = self.seen(&expr.ty, env);
        match &expr.kind {
            ExprKind::Literal(literal) => self.literal(literal, ty, env),
            ExprKind::Current => Ok(env.current.clone()),
            ExprKind::Result => env.result.clone().ok_or_else(|| "`Result` here".to_owned()),
            ExprKind::Variable(slot) => {
                let bound = env.slots.iter().rfind(|(known, _)| known == slot);
                bound
                    .map(|(_, value)| value.clone())
                    .ok_or_else(|| "a local variable".to_owned())
            }
            ExprKind::Old(operand) => {
                let now = std::mem::replace(&mut env.heap, env.old_heap.clone());
                let value = self.value(operand, env);
                env.heap = now;
                value
            }
            ExprKind::Logic(connective, sides) => self
                .connective(*connective, &sides[0], &sides[1], env)
                .map(Value::boolean),
            ExprKind::Equal(equality, sides) => {
                let (left, right) = (self.value(&sides[0], env)?, self.value(&sides[1], env)?);
                match equality {
                    Equality::Identity => self.are_identical(&left, &right),
                    Equality::Object => self.are_equal(&left, &right, &env.heap),
                }
                .map(Value::boolean)
            }
            ExprKind::Call(call) => match (call.callee, &call.target) {
                (Callee::Intrinsic(intrinsic), _) => self.intrinsic(intrinsic, call, ty, env),
                (Callee::Mml(operation), Target::Value(target)) => {
                    self.operation(operation, target, &call.arguments, &ty, env)
                }
                (Callee::Feature(feature), target) => {
                    let target = match target {
                        Target::Value(target) => {
                            let target = self.value(target, env)?;
                            self.definedness.push(self.is_attached(&target));
                            target
                        }
                        Target::Current => env.current.clone(),
                        Target::Type(written) => {
                            let ty = self.seen(&written.ty, env);
                            Value {
                                expr: self.default_value(&ty)?,
                                ty,
                            }
                        }
                    };
                    let arguments = self.values(&call.arguments, env)?;
                    self.query(&target, feature, &arguments, &env.heap)
                }
                _ => Err("a call that is no query".to_owned()),
            },
            ExprKind::Convert(conversion, operand) => {
                self.conversion(*conversion, operand, ty, env)
            }
            ExprKind::Tuple(fields) if fields.len() == 2 => {
                let (fields, types): (Vec<Expr>, Vec<Type>) = self
                    .values(fields, env)?
                    .into_iter()
                    .map(|field| (field.expr, field.ty))
                    .unzip();
                Ok(Value {
                    expr: Expr::call("Pair.make", fields),
                    ty: Type::tuple(types),
                })
            }
            ExprKind::Create(creation) => match creation.creator {
                Creator::Mml(constructor) => {
                    self.construction(constructor, &creation.arguments, ty, env)
                }
                _ => Err("the creation of an object".to_owned()),
            },
            ExprKind::ObjectTest(test) => self.object_test(test, env).map(Value::boolean),
            ExprKind::If(parts) => {
                let condition = self.formula(&parts[0], env)?;
                let then = self.guarded(&condition, |file| file.value(&parts[1], env))?;
                let otherwise = self.guarded(&condition.clone().negated(), |file| {
                    file.value(&parts[2], env)
                })?;
                let (then, otherwise, ty) = self.unified(&then, &otherwise)?;
                Ok(Value {
                    expr: Expr::If([condition, then, otherwise].into()),
                    ty,
                })
            }
            ExprKind::Quantifier(quantifier) => self.across(quantifier, env).map(Value::boolean),
            ExprKind::Error(error) => Err(format!("an expression with an error: {}", error.reason)),
            ExprKind::Agent(_) => Err("an agent as a value".to_owned()),
            ExprKind::Cursor(..) => Err("a query of a cursor".to_owned()),
            ExprKind::Inspect(_) => Err("an `inspect` expression".to_owned()),
            ExprKind::Tuple(_) | ExprKind::Array(_) | ExprKind::TypeObject(_) => {
                Err(format!("a manifest {}", self.library.type_name(&ty)))
            }
        }
    }

    fn literal(&mut self, literal: &Literal, ty: Type, env: &Env) -> Attempt<Value> {
        let expr = match literal {
            Literal::Bool(truth) => Expr::Bool(*truth),
            Literal::Integer(number) if self.sort(&ty)? == Sort::Real => {
                Expr::call("real", [Expr::Int(*number)])
            }
            Literal::Integer(number) => Expr::Int(*number),
            Literal::Character(code) => Expr::Int((*code).into()),
            Literal::Real(digits) => real(
                digits
                    .replace('_', "")
                    .parse()
                    .map_err(|_| format!("the number {digits}"))?,
            )?,
            Literal::Void => {
                return Ok(Value {
                    expr: Expr::name("Void"),
                    ty: Type::VOID,
                });
            }
            Literal::String(text) | Literal::OnceString(text) => return self.string(text, ty, env),
        };
        Ok(Value { expr, ty })
    }

    /// Some string with this content.
    fn string(&mut self, text: &str, ty: Type, env: &Env) -> Attempt<Value> {
        let string = Value {
            expr: Expr::call("string_with", [env.heap.clone(), characters(text)]),
            ty,
        };
        self.string_literals.get_or_insert(string.ty.clone());
        Ok(string)
    }

    pub(super) fn connective(
        &mut self,
        connective: Connective,
        left: &typed::Expr,
        right: &typed::Expr,
        env: &mut Env,
    ) -> Attempt<Expr> {
        let left = self.formula(left, env)?;
        let guard = match connective {
            Connective::And | Connective::Or if !self.rules(env).short_circuits => Expr::Bool(true),
            Connective::And | Connective::AndThen | Connective::Implies => left.clone(),
            Connective::Or | Connective::OrElse => left.clone().negated(),
            Connective::Xor => Expr::Bool(true),
        };
        let right = self.guarded(&guard, |file| file.formula(right, env))?;
        Ok(match connective {
            Connective::And | Connective::AndThen => Expr::all([left, right]),
            Connective::Or | Connective::OrElse => Expr::any([left, right]),
            Connective::Implies => left.implies(right),
            Connective::Xor => left.infix(Operator::Unequal, right),
        })
    }

    fn object_test(&mut self, test: &ObjectTest, env: &mut Env) -> Attempt<Expr> {
        let mut value = self.value(&test.value, env)?;
        let mut holds = self.is_attached(&value);
        if let Some(ty) = test
            .ty
            .as_ref()
            .map(|written| self.seen(&written.ty, env))
            .filter(|ty| !self.library.conforms(&value.ty, ty))
        {
            if [self.sort(&value.ty)?, self.sort(&ty)?] != [Sort::Reference, Sort::Reference] {
                return Err(format!(
                    "an object test for {}",
                    self.library.type_name(&ty)
                ));
            }
            holds = Expr::all([holds, self.has_type(&value, &ty)]);
            value.ty = ty;
        }
        env.slots.extend(test.local.map(|local| (local, value)));
        Ok(holds)
    }

    fn across(&mut self, quantifier: &typed::Quantifier, env: &mut Env) -> Attempt<Expr> {
        if quantifier.exit.is_some() {
            return Err("`across` with `until`".to_owned());
        }
        let mut domain = self.value(&quantifier.iteration.domain, env)?;
        if !domain.ty.is_model() {
            let iterated = self
                .library
                .base_type(&domain.ty)
                .and_then(|object| self.library.iteration(object.class));
            let items = iterated
                .ok_or_else(|| format!("`across` on {}", self.library.type_name(&domain.ty)))?
                .items;
            domain = self.query(&domain, items, &[], &env.heap)?;
        } else if self.rules(env).iterates_over_pairs
            && matches!(self.sort(&domain.ty)?, Sort::Applied("Map" | "Bag", _))
        {
            return Err("`across` on pairs".to_owned());
        }
        let takes_key = self.rules(env).iterates_over_keys
            && matches!(self.sort(&domain.ty)?, Sort::Applied("Map", _));
        let binder = if quantifier.is_universal {
            Binder::ForAll
        } else {
            Binder::Exists
        };
        self.quantified(binder, &domain, |file, key, item| {
            env.slots.push((
                quantifier.iteration.item,
                if takes_key { key } else { item },
            ));
            file.formula(&quantifier.body, env)
        })
    }
}

pub(super) fn real(number: f64) -> Attempt<Expr> {
    // Boogie's reals are exact, and its literals have a point and no sign.
    let digits = Some(number.abs().to_string())
        .filter(|_| number.is_finite())
        .ok_or("a real that is not finite")?;
    let magnitude = Expr::Name(if digits.contains('.') {
        digits
    } else {
        digits + ".0"
    });
    Ok(if number < 0.0 {
        Expr::name("0.0").infix(Operator::Minus, magnitude)
    } else {
        magnitude
    })
}

pub(super) fn characters(text: &str) -> Expr {
    let empty = Expr::Typed(
        Expr::call("Sequence.empty", []).into(),
        Sort::Applied("Sequence", vec![Sort::Int]),
    );
    text.chars().fold(empty, |start, character| {
        Expr::call(
            "Sequence.extended",
            [start, Expr::Int(u32::from(character).into())],
        )
    })
}

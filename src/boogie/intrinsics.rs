//! The kernel's primitives, object equality and agents.

use super::expressions::Env;
use super::syntax::{Expr, Operator, Sort};
use super::values::{Value, same};
use super::{Attempt, File};
use crate::builtins::{Arithmetic, Comparison, Intrinsic};
use crate::classes::{Type, TypeKind};
use crate::typed::{self, Call, ExprKind, Target};

impl File<'_> {
    pub(super) fn intrinsic(
        &mut self,
        intrinsic: Intrinsic,
        call: &Call,
        ty: Type,
        env: &mut Env,
    ) -> Attempt<Value> {
        match (intrinsic, &call.target, &call.arguments[..]) {
            (Intrinsic::Relevant, ..) => return Ok(Value::boolean(Expr::Bool(true))),
            (Intrinsic::Connective(connective), Target::Value(left), [right]) => {
                return self
                    .connective(connective, left, right, env)
                    .map(Value::boolean);
            }
            (Intrinsic::Default, ..) => {
                return Ok(Value {
                    expr: self.default_value(&ty)?,
                    ty,
                });
            }
            (Intrinsic::Apply, Target::Value(agent), arguments) => {
                let arguments = self.values(arguments, env)?;
                return self.applied(agent, &arguments, env);
            }
            (_, Target::Type(_), _) => return Err("a query of a type".to_owned()),
            _ => {}
        }
        let target = match call.target.value() {
            Some(target) => self.value(target, env)?,
            None => env.current.clone(),
        };
        let arguments = self.values(&call.arguments, env)?;
        let own = target.expr.clone();
        let expr = match (intrinsic, &arguments[..]) {
            (Intrinsic::Not, []) => self.convert(&target, &Type::BOOLEAN)?.negated(),
            (Intrinsic::Negate, []) => self.default_value(&target.ty)?.infix(Operator::Minus, own),
            (Intrinsic::Arithmetic(operation), [right]) => {
                self.arithmetic(operation, &target, right, &ty)?
            }
            (Intrinsic::Comparison(comparison), [right]) => {
                self.comparison(comparison, &target, right)?
            }
            (Intrinsic::SameValue, []) => self.convert(&target, &ty)?,
            (Intrinsic::Interval, [upper]) if target.ty.is_integral() && upper.ty.is_integral() => {
                return Ok(Value {
                    expr: Expr::call("Set.from_range", [own, upper.expr.clone()]),
                    ty: Type::INTEGER.set(),
                });
            }
            (Intrinsic::Twin | Intrinsic::DeepTwin, []) if !target.ty.is_reference() => {
                return Ok(target);
            }
            (Intrinsic::ObjectEqual, [left, right]) => self.are_equal(left, right, &env.heap)?,
            (Intrinsic::SameType, [other]) => {
                Expr::call("type_of", [own]).equals(Expr::call("type_of", [other.expr.clone()]))
            }
            (Intrinsic::Field(position), []) if target.ty.fields().len() == 2 => {
                return Ok(Value {
                    expr: Expr::call(["Pair.left", "Pair.right"][position], [own]),
                    ty: target.ty.fields()[position].clone(),
                });
            }
            (Intrinsic::OpenCount, []) => {
                self.agent_query("open_count", &target, &[], &Type::INTEGER)?
            }
            (Intrinsic::AgentPrecondition, _) => {
                self.agent_query("precondition", &target, &arguments, &Type::BOOLEAN)?
            }
            (Intrinsic::Twin | Intrinsic::DeepTwin, _) => {
                return Err("a copy of an object".to_owned());
            }
            (Intrinsic::Bitwise(_) | Intrinsic::Wrapped, _) => {
                return Err("an operation on the bits of a number".to_owned());
            }
            _ => return Err("a primitive of the kernel".to_owned()),
        };
        Ok(Value { expr, ty })
    }

    fn arithmetic(
        &mut self,
        operation: Arithmetic,
        left: &Value,
        right: &Value,
        ty: &Type,
    ) -> Attempt<Expr> {
        let (left, right, is_integral) = (
            self.convert(left, ty)?,
            self.convert(right, ty)?,
            ty.is_integral(),
        );
        if matches!(
            operation,
            Arithmetic::Divide | Arithmetic::Quotient | Arithmetic::Remainder
        ) {
            self.definedness
                .push(right.clone().equals(self.default_value(ty)?).negated());
        }
        let choice = |first: &Expr, second: &Expr| {
            Expr::If(
                [
                    first.clone().infix(Operator::AtMost, second.clone()),
                    left.clone(),
                    right.clone(),
                ]
                .into(),
            )
        };
        Ok(match operation {
            _ if !matches!(self.sort(ty)?, Sort::Int | Sort::Real) => {
                return Err("arithmetic on what is no number".to_owned());
            }
            Arithmetic::Plus => left.infix(Operator::Plus, right),
            Arithmetic::Minus => left.infix(Operator::Minus, right),
            Arithmetic::Times => left.infix(Operator::Times, right),
            Arithmetic::Divide if !is_integral => left.infix(Operator::Divide, right),
            Arithmetic::Quotient if is_integral => Expr::call("Integer.quotient", [left, right]),
            Arithmetic::Remainder if is_integral => Expr::call("Integer.remainder", [left, right]),
            Arithmetic::Min => choice(&left, &right),
            Arithmetic::Max => choice(&right, &left),
            _ => return Err("a power".to_owned()),
        })
    }

    fn comparison(&self, comparison: Comparison, left: &Value, right: &Value) -> Attempt<Expr> {
        let (left, right, ty) = self.unified(left, right)?;
        Ok(match comparison {
            Comparison::Equal => left.equals(right),
            _ if !matches!(self.sort(&ty)?, Sort::Int | Sort::Real) => {
                return Err("an order on what is no number".to_owned());
            }
            Comparison::Less => left.infix(Operator::Less, right),
            Comparison::AtMost => left.infix(Operator::AtMost, right),
            Comparison::Greater => right.infix(Operator::Less, left),
            Comparison::AtLeast => right.infix(Operator::AtMost, left),
        })
    }

    /// The characters of a string.
    pub(super) fn content(&mut self, string: &Value, heap: &Expr) -> Attempt<Value> {
        let class = self
            .library
            .base_type(&string.ty)
            .map(|object| object.class);
        let query = class.and_then(|class| self.library.model(class).queries.first().copied());
        self.query(string, query.ok_or("the content of a string")?, &[], heap)
    }

    /// `~`
    pub(super) fn are_equal(&mut self, left: &Value, right: &Value, heap: &Expr) -> Attempt<Expr> {
        let is_identical = self.are_identical(left, right)?;
        let both = Expr::all([self.is_attached(left), self.is_attached(right)]);
        let is_equal = match (&left.ty.plain().kind, &right.ty.plain().kind) {
            (TypeKind::String(_), TypeKind::String(_)) => {
                let (left, right) = (self.content(left, heap)?, self.content(right, heap)?);
                same(&self.sort(&left.ty)?, left.expr, right.expr)
            }
            (TypeKind::Object(object), TypeKind::Object(_))
                if !self.library.is_root(object.class) =>
            {
                let is_equal = self
                    .library
                    .universal(object.class, "is_equal")
                    .ok_or("`is_equal`")?;
                self.guarded(&both, |file| {
                    file.query(left, is_equal, std::slice::from_ref(right), heap)
                })?
                .expr
            }
            _ if left.ty.is_reference() && right.ty.is_reference() => {
                let key = left.ty.clone().up_to_equality();
                return Ok(self.convert(left, &key)?.equals(self.convert(right, &key)?));
            }
            _ => return Ok(is_identical),
        };
        Ok(Expr::any([is_identical, Expr::all([both, is_equal])]))
    }

    /// What an agent gives. One that is written here is replaced by its expression.
    pub(super) fn applied(
        &mut self,
        agent: &typed::Expr,
        arguments: &[Value],
        env: &mut Env,
    ) -> Attempt<Value> {
        let ExprKind::Agent(written) = &agent.kind else {
            let agent = self.value(agent, env)?;
            let TypeKind::Routine {
                result: Some(result),
                ..
            } = &agent.ty.kind
            else {
                return Err("an agent without a result".to_owned());
            };
            self.definedness.push(self.is_attached(&agent));
            return Ok(Value {
                expr: self.agent_query("item", &agent, arguments, result)?,
                ty: (**result).clone(),
            });
        };
        if written.open.len() != arguments.len() {
            return Err("an agent with other operands than it is given".to_owned());
        }
        for (slot, operand) in &written.closed {
            let operand = self.value(operand, env)?;
            env.slots.push((*slot, operand));
        }
        env.slots.extend(
            written
                .open
                .iter()
                .map(|(slot, _)| *slot)
                .zip(arguments.iter().cloned()),
        );
        self.value(
            written
                .routine
                .value()
                .ok_or("an agent whose body is more than one expression")?,
            env,
        )
    }
}

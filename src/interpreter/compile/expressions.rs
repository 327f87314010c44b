//! One case for each form of expression.

use super::Compiler;
use crate::builtins::{Connective, Constructor};
use crate::classes::{Basic, StringClass, Type, TypeKind};
use crate::interpreter::code::{Code, Inspect, Rare, Selector};
use crate::interpreter::mml::Action;
use crate::interpreter::primitives::Primitive;
use crate::interpreter::stop::{Run, Stop, ViolationKind};
use crate::interpreter::value::Value;
use crate::typed::{self, Conversion, Creator, Equality, Expr, ExprKind, Literal, WrittenType};

/// The class of the strings that are made for an entity of this type.
fn effective_string(ty: &Type) -> Type {
    TypeKind::String(
        ty.string()
            .map_or(StringClass::NARROW, StringClass::usual_heir),
    )
    .into()
}

impl Compiler<'_, '_> {
    pub(super) fn expression(&mut self, expr: &Expr) -> Code {
        self.try_expression(expr)
            .unwrap_or_else(|stop| stop.through(self.call_site(expr.span)).into())
    }

    /// The value as it is attached to an entity.
    pub(super) fn attached(&mut self, expr: &Expr) -> Code {
        let may_be_expanded = self.machine.has_expanded_classes
            && matches!(
                expr.ty.plain().kind,
                TypeKind::Formal { .. } | TypeKind::Object(_) | TypeKind::Expanded(..)
            );
        let is_new = matches!(expr.kind, ExprKind::Create(_));
        match self.expression(expr) {
            code if may_be_expanded && !is_new => Code::Attach(code.into()),
            code => code,
        }
    }

    pub(super) fn all_attached(&mut self, exprs: &[Expr]) -> Vec<Code> {
        exprs.iter().map(|expr| self.attached(expr)).collect()
    }

    fn try_expression(&mut self, expr: &Expr) -> Run<Code> {
        Ok(match &expr.kind {
            ExprKind::Literal(literal) => self.literal(literal, expr)?,
            ExprKind::Current => Code::CURRENT,
            ExprKind::Result => Code::Slot(self.result_slot()),
            ExprKind::Variable(slot) => match self.iterations.get(&slot.0) {
                Some(cursor) => self.cursor_item(*cursor, expr.span),
                None if self.is_agent && !self.slots.contains_key(&slot.0) => {
                    return Err(Stop::not_run(
                        "an inline agent reads an entity of the routine around it",
                    ));
                }
                None => Code::Slot(self.slot(*slot)),
            },
            ExprKind::Cursor(slot, query) => self.cursor_query(*slot, *query, expr.span)?,
            ExprKind::Call(call) => self.call(call, expr)?,
            ExprKind::Old(value) => self.old(value)?,
            ExprKind::Logic(connective, sides) => {
                let (left, right) = (self.expression(&sides[0]), self.expression(&sides[1]));
                connected(*connective, left, right)
            }
            ExprKind::Equal(equality, sides) => self.equation(*equality, sides),
            ExprKind::Convert(conversion, value) => self.conversion(*conversion, value, expr)?,
            ExprKind::Tuple(fields) => {
                let ty = self.machine.type_id(&self.substituted(&expr.ty))?;
                Rare::Tuple(ty, self.all_attached(fields).into()).into()
            }
            ExprKind::Array(items) => self.manifest_array(items, &expr.ty)?,
            ExprKind::Create(creation) => {
                self.creation(creation, self.meant(&creation.ty), expr.span)?
            }
            ExprKind::ObjectTest(test) => {
                let ty = test
                    .ty
                    .as_ref()
                    .map(|ty| self.machine.type_id(&self.meant(ty)));
                let local = test.local.map(|local| self.slot(local));
                match (ty.transpose()?, local) {
                    (Some(ty), _) => {
                        Rare::ObjectTest(self.expression(&test.value), ty, local).into()
                    }
                    (None, Some(_)) => Code::Exists(self.attached(&test.value).into(), local),
                    (None, None) => Code::Exists(self.expression(&test.value).into(), None),
                }
            }
            ExprKind::If(parts) => {
                Code::If(parts.each_ref().map(|part| self.expression(part)).into())
            }
            ExprKind::Inspect(inspect) => self.inspect(inspect, expr.span, Self::expression),
            ExprKind::Quantifier(quantifier) => self.quantifier(quantifier),
            ExprKind::Agent(agent) => self.agent(agent, &expr.ty)?,
            ExprKind::TypeObject(written) => self.type_object(written)?,
            ExprKind::Error(error) => {
                return Err(Stop::not_run(&*error.reason).through(self.call_site(error.span)));
            }
        })
    }

    pub(super) fn type_object(&mut self, written: &WrittenType) -> Run<Code> {
        Ok(Rare::TypeObject(self.machine.kernel_type("TYPE", &[self.meant(written)])?).into())
    }

    fn literal(&mut self, literal: &Literal, expr: &Expr) -> Run<Code> {
        let basic = expr.ty.basic().unwrap_or(Basic::Integer(32));
        Ok(Code::Constant(match literal {
            Literal::Void => Value::Void,
            Literal::Bool(truth) => Value::boolean(*truth),
            Literal::Integer(number) => Value::wrapped(basic, *number as i64),
            Literal::Character(code) => Value::wrapped(basic, (*code).into()),
            Literal::Real(digits) => {
                let number = digits.replace('_', "").parse();
                Value::rounded(basic, number.map_err(|_| Stop::ill_typed("a real number"))?)
            }
            Literal::String(text) | Literal::OnceString(text) => {
                let ty = self.machine.type_id(&effective_string(&expr.ty))?;
                return Ok(Code::from(match literal {
                    Literal::String(_) => Rare::String(ty, text.clone()),
                    _ => Rare::OnceString(ty, text.clone(), self.site(expr.span)),
                }));
            }
        }))
    }

    fn equation(&mut self, equality: Equality, sides: &[Expr; 2]) -> Code {
        let is_plain = |side: &Expr| {
            side.ty == Type::VOID
                || side
                    .ty
                    .basic()
                    .is_some_and(|basic| !matches!(basic, Basic::Real(_)))
        };
        // Basic values of unrelated types may be compared, and differ.
        let sides = sides
            .each_ref()
            .map(|side| match side.error().map(|error| &error.parts[..]) {
                Some([operand]) if operand.span == side.span && operand.ty.basic().is_some() => {
                    operand
                }
                _ => side,
            });
        let codes = sides.map(|side| self.expression(side));
        if let [value, Code::Constant(Value::Void)] = codes {
            return super::is_void(value);
        }
        match equality {
            _ if sides.into_iter().any(is_plain) => Code::SameBasic(codes.into()),
            Equality::Identity if self.rules().has_mutable_models => Code::Identical(codes.into()),
            _ if sides.iter().all(|side| side.ty.is_model()) => {
                self.model_call(Action::AreEqual, &sides[0].ty, codes.into(), sides[0].span)
            }
            Equality::Identity => Code::Identical(codes.into()),
            Equality::Object => Code::ObjectEqual(codes.into()),
        }
    }

    fn conversion(&mut self, conversion: Conversion, value: &Expr, whole: &Expr) -> Run<Code> {
        let (ty, span) = (self.substituted(&whole.ty), whole.span);
        let (constructor, operands) = match (conversion, &value.kind) {
            (Conversion::Numeric, _) => {
                let (value, ty) = (self.expression(value), self.machine.type_id(&ty)?);
                return Ok(Code::primitive(
                    Primitive::CONVERT,
                    ty,
                    [value].into(),
                    None,
                ));
            }
            (Conversion::String, _) => {
                let (wanted, class) = (
                    self.machine.type_id(&ty)?,
                    self.machine.type_id(&effective_string(&ty))?,
                );
                return Ok(Rare::ConvertString(wanted, class, self.expression(value)).into());
            }
            (Conversion::Procedure(procedure), _) => {
                let arguments = vec![self.attached(value)];
                return self.created(
                    &ty,
                    Selector::Feature(procedure),
                    arguments,
                    self.call_site(span),
                );
            }
            (Conversion::Query(query), _) => {
                return Ok(Code::call(
                    self.expression(value),
                    Selector::Feature(query),
                    Vec::new(),
                    self.call_site(span),
                ));
            }
            (Conversion::Listed, ExprKind::Array(items) | ExprKind::Tuple(items)) => {
                let items = self.all_attached(items);
                return Ok(self.model_call(Action::List(Action::kind_of(&ty)), &ty, items, span));
            }
            (Conversion::Listed, _) if value.ty.object().is_some() => {
                let operands = vec![self.expression(value)];
                return Ok(self.model_call(Action::FromArray, &ty, operands, span));
            }
            (Conversion::Listed, _) => {
                return Err(Stop::not_run(
                    "only a manifest tuple or array converts to MML",
                ));
            }
            (Conversion::Graph, _) => {
                let operands = vec![self.expression(value)];
                return Ok(self.model_call(Action::Graph, &ty, operands, span));
            }
            (Conversion::Interval, ExprKind::Call(_)) if value.ty.fields().is_empty() => {
                (Constructor::Between, value.children())
            }
            (Conversion::Interval, ExprKind::Tuple(_)) => (Constructor::Between, value.children()),
            (Conversion::Interval, _) => (Constructor::Within, vec![value]),
            (Conversion::Singleton, _) => (Constructor::Singleton, vec![value]),
            (Conversion::Digits, _) => (Constructor::Digits, vec![value]),
            (Conversion::Comprehension, _) => (Constructor::SuchThat, vec![value]),
        };
        let operands = operands
            .into_iter()
            .map(|operand| self.attached(operand))
            .collect();
        Ok(self.model_call(
            Action::Construct(constructor, Action::kind_of(&ty)),
            &ty,
            operands,
            span,
        ))
    }

    /// `ty` is what the creation's type means for this `Current`.
    pub(super) fn creation(
        &mut self,
        creation: &typed::Creation,
        ty: Type,
        span: crate::syntax::ast::Span,
    ) -> Run<Code> {
        let arguments = self.all_attached(&creation.arguments);
        match (creation.creator, &ty.kind) {
            (Creator::Mml(constructor), _) => {
                let ty = &creation.ty.ty;
                Ok(self.model_call(
                    Action::Construct(constructor, Action::kind_of(ty)),
                    ty,
                    arguments,
                    span,
                ))
            }
            (_, TypeKind::Tuple { fields, .. }) => {
                let defaults = fields
                    .iter()
                    .map(|field| self.default_of(field))
                    .collect::<Run<_>>()?;
                Ok(Rare::Tuple(self.machine.type_id(&ty)?, defaults).into())
            }
            (Creator::Procedure(procedure), _) => self.created(
                &ty,
                Selector::Feature(procedure),
                arguments,
                self.call_site(span),
            ),
            (Creator::Default, _) => Ok(Rare::Blank(self.machine.type_id(&ty)?).into()),
        }
    }

    /// The job's `ARRAY` may be of any age.
    pub(super) fn manifest_array(&mut self, items: &[Expr], ty: &Type) -> Run<Code> {
        let ty = self.substituted(ty);
        let array = ty
            .object()
            .ok_or_else(|| Stop::not_run("class ARRAY was not found"))?;
        let items = self.all_attached(items);
        if self
            .library
            .named(array.class, "make_from_special")
            .is_some()
        {
            let area = Rare::Area(
                self.machine.kernel_type("SPECIAL", &array.arguments)?,
                items.into(),
            );
            return self.created(
                &ty,
                Selector::Kernel("ARRAY", "make_from_special"),
                vec![area.into()],
                None,
            );
        }
        let (slot, bounds) = (
            self.temporaries(1),
            vec![Code::integer(1), Code::integer(items.len() as i64)],
        );
        let made = Code::store(
            slot,
            self.created(&ty, Selector::Kernel("ARRAY", "make"), bounds, None)?,
        );
        let put = |(index, item)| {
            Code::call(
                Code::Slot(slot),
                Selector::Kernel("ARRAY", "put"),
                vec![item, Code::integer(index)],
                None,
            )
        };
        Ok(Code::sequence(
            [made]
                .into_iter()
                .chain((1..).zip(items).map(put))
                .chain([Code::Slot(slot)]),
        ))
    }

    pub(super) fn inspect<B>(
        &mut self,
        inspect: &typed::Inspect<B>,
        span: crate::syntax::ast::Span,
        mut branch: impl FnMut(&mut Self, &B) -> Code,
    ) -> Code {
        let value = self.expression(&inspect.value);
        let mut branches = Vec::new();
        for (choices, body) in &inspect.branches {
            let bounds = |choice: &typed::Choice| {
                [
                    &choice.lower,
                    choice.upper.as_ref().unwrap_or(&choice.lower),
                ]
                .map(|bound| self.expression(bound))
            };
            branches.push((choices.iter().map(bounds).collect(), branch(self, body)));
        }
        let otherwise = match &inspect.otherwise {
            Some(body) => branch(self, body),
            None => Stop::violation(
                ViolationKind::Exception,
                "no branch of `inspect` takes the value",
            )
            .through(self.call_site(span))
            .into(),
        };
        Rare::Inspect(Inspect {
            value,
            branches,
            otherwise,
        })
        .into()
    }
}

/// AutoProof's strict `and` is a rule of its verifier. Compiled, it stops early like any other.
fn connected(connective: Connective, left: Code, right: Code) -> Code {
    match connective {
        Connective::And | Connective::AndThen => Code::Connect(true, [left, right].into(), false),
        Connective::Or | Connective::OrElse => Code::or_else(left, right),
        Connective::Implies => Code::Connect(true, [left, right].into(), true),
        Connective::Xor => Code::Not(Code::SameBasic([left, right].into()).into()),
    }
}

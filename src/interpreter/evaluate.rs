//! One case for each node of compiled code.

use super::code::{Code, Inspect, Loop, Rare};
use super::heap::Shape;
use super::machine::Machine;
use super::once::Singleton;
use super::primitives::compared;
use super::stop::{Run, Stop, ViolationKind};
use super::value::{INTEGER, Value};
use crate::builtins::Arithmetic;

impl Machine<'_> {
    /// The leaves are most of all nodes, so they cost no call.
    #[inline(always)]
    pub(super) fn evaluate(&mut self, code: &Code, base: usize) -> Run<Value> {
        match code {
            Code::Slot(slot) => Ok(self.stack[base + slot]),
            Code::Constant(value) => Ok(*value),
            _ => self.evaluate_inner(code, base),
        }
    }

    #[inline(always)]
    pub(super) fn holds(&mut self, code: &Code, base: usize) -> Run<bool> {
        self.evaluate(code, base)?.truth()
    }

    fn evaluate_inner(&mut self, code: &Code, base: usize) -> Run<Value> {
        match code {
            Code::Slot(_) | Code::Constant(_) => self.evaluate(code, base),
            Code::Field(position) => Ok(*self.field(base, *position)?),
            Code::Store(slot, value) => {
                self.stack[base + slot] = self.evaluate(value, base)?;
                Ok(Value::Void)
            }
            Code::StoreField(position, value) => {
                *self.field(base, *position)? = self.evaluate(value, base)?;
                Ok(Value::Void)
            }
            Code::Sequence(steps) => {
                let mut last = Value::Void;
                for step in steps {
                    last = self.evaluate(step, base)?;
                }
                Ok(last)
            }
            Code::If(parts) => {
                let branch = if self.holds(&parts[0], base)? {
                    &parts[1]
                } else {
                    &parts[2]
                };
                self.evaluate(branch, base)
            }
            Code::Loop(repeated) => self.repeat(repeated, base),
            Code::Not(operand) => Ok(Value::Bool(!self.holds(operand, base)?)),
            Code::SameBasic(sides) => {
                let left = self.evaluate(&sides[0], base)?;
                Ok(Value::Bool(left == self.evaluate(&sides[1], base)?))
            }
            Code::Identical(sides) => {
                let (left, right) = self.both(sides, base)?;
                self.are_identical(left, right).map(Value::Bool)
            }
            Code::ObjectEqual(sides) => {
                let (left, right) = self.both(sides, base)?;
                self.are_equal(left, right).map(Value::Bool)
            }
            Code::Arithmetic(operator, sides) => {
                let (left, right) = (
                    self.evaluate(&sides[0], base)?,
                    self.evaluate(&sides[1], base)?,
                );
                if let (Value::Integral(INTEGER, left), Value::Integral(INTEGER, right)) =
                    (left, right)
                {
                    let exact = match operator {
                        Arithmetic::Plus => (left as i32).checked_add(right as i32),
                        Arithmetic::Minus => (left as i32).checked_sub(right as i32),
                        _ => None,
                    };
                    if let Some(exact) = exact {
                        return Ok(Value::integer(exact.into()));
                    }
                }
                self.arithmetic(*operator, left, right)
            }
            Code::Compare(comparison, sides) => {
                let left = self.evaluate(&sides[0], base)?;
                compared(*comparison, left, self.evaluate(&sides[1], base)?)
            }
            Code::Call(call) => self.call(call, base),
            Code::Direct(call) => self.call_directly(call, base),
            Code::Model(call) => self.call_model(call, base),
            Code::Attach(value) => {
                let value = self.evaluate(value, base)?;
                self.attached(value)
            }
            Code::Old(slot) => self.old_value(base + slot),
            Code::Rare(rare) => self.evaluate_rare(rare, base),
        }
    }

    #[inline]
    fn field(&mut self, base: usize, position: usize) -> Run<&mut Value> {
        let current = self.stack[base]
            .handle()
            .ok_or_else(|| Stop::ill_typed("an object"))?;
        Ok(&mut self.heap[current].fields[position])
    }

    #[inline]
    fn both(&mut self, sides: &[Code; 2], base: usize) -> Run<(Value, Value)> {
        let left = self.evaluate(&sides[0], base)?;
        self.stack.push(left);
        let right = self.evaluate(&sides[1], base)?;
        self.stack.pop();
        Ok((left, right))
    }

    #[inline(never)]
    fn repeat(&mut self, repeated: &Loop, base: usize) -> Run<Value> {
        let has_assertions = !repeated.invariant.is_empty() || repeated.variant.is_some();
        let mut variant = None;
        loop {
            if has_assertions && self.is_checking {
                self.check_loop(repeated, base, &mut variant)?;
            }
            if self.holds(&repeated.exit, base)? {
                return Ok(Value::Void);
            }
            self.evaluate(&repeated.body, base)?;
            self.step()?;
        }
    }

    /// Evaluates operands, and gives `work` the place of the first.
    pub(super) fn with_operands(
        &mut self,
        operands: &[Code],
        base: usize,
        work: impl FnOnce(&mut Self, usize) -> Run<Value>,
    ) -> Run<Value> {
        let first = self.push_all(operands, base)?;
        let result = work(self, first);
        self.stack.truncate(first);
        result
    }

    #[inline(never)]
    fn evaluate_rare(&mut self, rare: &Rare, base: usize) -> Run<Value> {
        match rare {
            Rare::Primitive(primitive, result, operands, site) => {
                self.with_operands(operands, base, |machine, first| {
                    machine
                        .primitive(*primitive, *result, first)
                        .map_err(|stop| stop.through(*site))
                })
            }
            Rare::Blank(ty) => self.blank(*ty),
            Rare::Default(ty) => self.default_object(*ty),
            Rare::Create(ty, creation) => self.create(*ty, creation, base),
            Rare::Instance(ty) | Rare::TypeObject(ty) => {
                self.singleton(Singleton::Instance(*ty), |machine| machine.blank(*ty))
            }
            Rare::String(ty, text) => self.string(*ty, text.chars().map(u32::from)),
            Rare::OnceString(ty, text, site) => self
                .singleton(Singleton::String(*site), |machine| {
                    machine.string(*ty, text.chars().map(u32::from))
                }),
            Rare::ConvertString(wanted, class, value) => match self.evaluate(value, base)? {
                value if value == Value::Void || self.is_instance(value, *wanted) => Ok(value),
                value => {
                    let codes = self
                        .codes(value)
                        .ok_or_else(|| Stop::ill_typed("a string"))?;
                    self.string(*class, codes)
                }
            },
            Rare::Tuple(ty, fields) => self.with_operands(fields, base, |machine, first| {
                machine
                    .heap
                    .allocate(*ty, Shape::Plain, &machine.stack[first..])
                    .map(Value::Object)
            }),
            Rare::Area(ty, items) => self.with_operands(items, base, |machine, first| {
                let capacity = items.len() as u32;
                machine
                    .heap
                    .allocate(*ty, Shape::Area { capacity }, &machine.stack[first..])
                    .map(Value::Object)
            }),
            Rare::Agent(ty, routine, closed) => {
                self.with_operands(closed, base, |machine, first| {
                    machine.agent(*ty, *routine, first)
                })
            }
            Rare::Apply(apply) => self.with_operands(&apply.operands, base, |machine, first| {
                machine
                    .apply_written(first, apply.may_be_packed)
                    .map_err(|stop| stop.through(apply.site))
            }),
            Rare::ObjectTest(value, ty, local) => {
                let value = self.evaluate(value, base)?;
                let passes = ty.map_or(value != Value::Void, |ty| self.is_instance(value, ty));
                if let Some(slot) = local.filter(|_| passes) {
                    self.stack[base + slot] = self.attached(value)?;
                }
                Ok(Value::Bool(passes))
            }
            Rare::Inspect(inspect) => self.inspect(inspect, base),
            Rare::Check(clauses) if self.is_checking => self
                .check_all(clauses, base, ViolationKind::Check)
                .map(|()| Value::Void),
            Rare::Check(_) => Ok(Value::Void),
            Rare::Guard(clauses) => {
                for clause in clauses {
                    if !self.holds(&clause.code, base)? {
                        return Err(self.broken(clause, base, ViolationKind::Check, None).into());
                    }
                }
                Ok(Value::Void)
            }
            Rare::Stop(stop) => Err(stop.clone().into()),
        }
    }

    fn inspect(&mut self, inspect: &Inspect, base: usize) -> Run<Value> {
        let value = self.evaluate(&inspect.value, base)?;
        for (choices, branch) in &inspect.branches {
            for [lower, upper] in choices {
                if self.evaluate(lower, base)?.order(value)?.is_le()
                    && value.order(self.evaluate(upper, base)?)?.is_le()
                {
                    return self.evaluate(branch, base);
                }
            }
        }
        self.evaluate(&inspect.otherwise, base)
    }
}

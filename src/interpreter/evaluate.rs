//! One case for each node of compiled code.

use super::code::{Code, Inspect, Loop, PrimitiveCall, Rare};
use super::heap::Shape;
use super::machine::Machine;
use super::once::Singleton;
use super::primitives::compared;
use super::stop::{Run, Stop, ViolationKind};
use super::value::Value;
use crate::builtins::Arithmetic;

impl Machine<'_> {
    /// The leaves are most of all nodes, so they cost no call.
    #[inline(always)]
    pub(super) fn evaluate(&mut self, code: &Code, base: usize) -> Run<Value> {
        // A chain of tests is predicted better than one indirect jump.
        if let Code::Slot(slot) = code {
            return Ok(self.stack[base + slot]);
        }
        if let Code::Field(position) = code {
            return Ok(*self.field(base, *position)?);
        }
        if let Code::Constant(value) = code {
            return Ok(*value);
        }
        self.evaluate_inner(code, base)
    }

    /// A condition has a loop of its own, as most of an assertion is one.
    pub(super) fn holds(&mut self, mut code: &Code, base: usize) -> Run<bool> {
        loop {
            code = match code {
                Code::If(parts) => &parts[if self.holds(&parts[0], base)? { 1 } else { 2 }],
                Code::Connect(goes_on, sides, otherwise) => {
                    match self.holds(&sides[0], base)? == *goes_on {
                        true => &sides[1],
                        false => return Ok(*otherwise),
                    }
                }
                Code::Exists(value, slot) => {
                    let value = self.evaluate(value, base)?;
                    if let Some(slot) = slot {
                        self.stack[base + slot] = value;
                    }
                    return Ok(!matches!(value, Value::Void));
                }
                Code::Not(operand) => return Ok(!self.holds(operand, base)?),
                Code::SameBasic(sides) => {
                    let left = self.evaluate(&sides[0], base)?;
                    return Ok(match (left, self.evaluate(&sides[1], base)?) {
                        (Value::Integer(left), Value::Integer(right)) => left == right,
                        (left, right) => left == right,
                    });
                }
                Code::Compare(comparison, sides) => {
                    let left = self.evaluate(&sides[0], base)?;
                    return compared(*comparison, left, self.evaluate(&sides[1], base)?);
                }
                Code::Identical(sides) => {
                    let (left, right) = self.both(sides, base)?;
                    return self.are_identical(left, right);
                }
                _ => return self.evaluate(code, base)?.truth(),
            }
        }
    }

    fn evaluate_inner(&mut self, code: &Code, base: usize) -> Run<Value> {
        match code {
            Code::Slot(_) | Code::Constant(_) | Code::Field(_) => self.evaluate(code, base),
            Code::Call(call) => self.call(call, base),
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
            Code::Not(_)
            | Code::Connect(..)
            | Code::Exists(..)
            | Code::SameBasic(_)
            | Code::Identical(_)
            | Code::Compare(..) => self.holds(code, base).map(Value::boolean),
            Code::ObjectEqual(sides) => {
                let (left, right) = self.both(sides, base)?;
                self.are_equal(left, right).map(Value::boolean)
            }
            Code::Arithmetic(operator, sides) => {
                let (left, right) = (
                    self.evaluate(&sides[0], base)?,
                    self.evaluate(&sides[1], base)?,
                );
                if let (Value::Integer(left), Value::Integer(right)) = (left, right) {
                    let exact = match operator {
                        Arithmetic::Plus => (left as i32).checked_add(right as i32),
                        Arithmetic::Minus => (left as i32).checked_sub(right as i32),
                        _ => None,
                    };
                    if let Some(exact) = exact {
                        return Ok(Value::Integer(exact.into()));
                    }
                }
                self.arithmetic(*operator, left, right)
            }
            Code::Direct(call) => self.call_directly(call, base),
            Code::Primitive(call) => self.call_primitive(call, base),
            Code::Model(call) => self.call_model(call, base),
            Code::Attach(value) => {
                let value = self.evaluate(value, base)?;
                self.attached(value)
            }
            Code::Old(slot) => self.old_value(base + slot),
            Code::Rare(rare) => self.evaluate_rare(rare, base),
        }
    }

    #[inline(always)]
    fn field(&mut self, base: usize, position: usize) -> Run<&mut Value> {
        let (Value::Object(current) | Value::Expanded(current)) = self.stack[base] else {
            return Err(Stop::ill_typed("an object"));
        };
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

    #[inline(never)]
    fn call_primitive(&mut self, call: &PrimitiveCall, base: usize) -> Run<Value> {
        self.with_operands(&call.operands, base, |machine, first| {
            machine
                .primitive(call.primitive, call.result, first)
                .map_err(|stop| stop.through(call.site))
        })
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
                let passes = self.is_instance(value, *ty);
                if let Some(slot) = local.filter(|_| passes) {
                    self.stack[base + slot] = self.attached(value)?;
                }
                Ok(Value::boolean(passes))
            }
            Rare::Inspect(inspect) => self.inspect(inspect, base),
            Rare::Check(clauses) if self.is_checking => self
                .check_all(clauses, base, ViolationKind::Check)
                .map(|()| Value::Void),
            Rare::Check(_) => Ok(Value::Void),
            Rare::Branch(site, position) => {
                self.take_branch((*site, *position));
                Ok(Value::Void)
            }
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

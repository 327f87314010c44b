//! Expressions, their Eiffel text, and an interpreter that shares nothing with the product's.

use std::fmt;

use smallvec::SmallVec;

use crate::dialect::Dialect;
use crate::operation::{Meaning, Operation};
use crate::value::{Type, Value};

/// An index into `NAMES`, and into a state.
pub type Slot = usize;

/// The model queries, a hidden attribute, the arguments and the result.
pub const NAMES: [&str; 9] = ["p", "q", "r", "hidden", "i", "x", "y", "other", "Result"];
pub const HIDDEN: Slot = 3;
pub const ARGUMENTS: [Slot; 4] = [4, 5, 6, 7];
pub const RESULT: Slot = 8;

pub type State = [Value; NAMES.len()];

#[derive(Clone)]
pub enum Expr {
    Int(i64),
    Name(Slot),
    /// The item at the cursor of the enclosing `Across`.
    Cursor,
    Old(Box<Expr>),
    Apply(&'static Operation, Vec<Expr>),
    /// Over a set or sequence, of a body.
    Across(Quantifier, Box<[Expr; 2]>),
}

#[derive(Clone, Copy)]
pub struct Quantifier {
    pub is_all: bool,
    /// Whether it goes on after the item that decides it.
    pub is_strict: bool,
}

impl Expr {
    /// Of an operation that is the same in every dialect.
    pub fn apply<const N: usize>(text: &str, first: Type, operands: [Expr; N]) -> Expr {
        Expr::Apply(Dialect::Plain.named(&[text], first), operands.into())
    }

    pub fn equation(ty: Type, left: Expr, right: Expr) -> Expr {
        let text = format!("($0 {} $1)", ty.equality_sign());
        Expr::apply(&text, ty, [left, right])
    }

    /// Nothing, if an operation is called outside its precondition.
    pub fn value(&self, before: &State, now: &State) -> Option<Value> {
        self.value_at(before, now, 0)
    }

    pub fn holds(&self, before: &State, now: &State) -> bool {
        self.value(before, now) == Some(Value::Bool(true))
    }

    fn value_at(&self, before: &State, now: &State, cursor: i64) -> Option<Value> {
        let value = |expr: &Expr| expr.value_at(before, now, cursor);
        let values =
            |exprs: &[Expr]| -> Option<SmallVec<[Value; 3]>> { exprs.iter().map(value).collect() };
        match self {
            Expr::Int(number) => Some(Value::Int(*number)),
            Expr::Name(slot) => Some(now[*slot].clone()),
            Expr::Cursor => Some(Value::Int(cursor)),
            Expr::Old(inner) => inner.value(before, before),
            Expr::Apply(operation, operands) => match operation.meaning {
                Meaning::Total(compute) => Some(compute(&values(operands)?)),
                Meaning::Partial(compute) => compute(&values(operands)?),
                Meaning::Guard(decisive, result) if value(&operands[0])?.truth() == decisive => {
                    Some(Value::Bool(result))
                }
                Meaning::Guard(..) => value(&operands[1]),
                Meaning::Conditional if value(&operands[0])?.truth() => value(&operands[1]),
                Meaning::Conditional => value(&operands[2]),
            },
            Expr::Across(Quantifier { is_all, is_strict }, parts) => {
                let mut is_decided = false;
                for item in value(&parts[0])?.items() {
                    is_decided |= parts[1].value_at(before, now, item)?.truth() != *is_all;
                    if is_decided && !is_strict {
                        break;
                    }
                }
                Some(Value::Bool(is_decided != *is_all))
            }
        }
    }

    /// Whether the name occurs outside `old`.
    pub fn mentions(&self, slot: Slot) -> bool {
        self.finds(slot, false)
    }

    pub fn reads(&self, slot: Slot) -> bool {
        self.finds(slot, true)
    }

    fn finds(&self, slot: Slot, under_old: bool) -> bool {
        let among = |parts: &[Expr]| parts.iter().any(|part| part.finds(slot, under_old));
        match self {
            Expr::Int(_) | Expr::Cursor => false,
            Expr::Name(name) => *name == slot,
            Expr::Old(inner) => under_old && inner.finds(slot, under_old),
            Expr::Apply(_, operands) => among(operands),
            Expr::Across(_, parts) => among(&parts[..]),
        }
    }
}

/// Leaves `$G` and `$=` for `Dialect::spelt`.
impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Expr::Int(number) => write!(f, "({number})"),
            Expr::Name(slot) => f.write_str(NAMES[*slot]),
            Expr::Cursor => f.write_str("c.item"),
            Expr::Old(inner) => write!(f, "(old {inner})"),
            Expr::Apply(operation, operands) => {
                let mut text = operation.unabbreviated();
                for (position, operand) in operands.iter().enumerate() {
                    text = text.replace(&format!("${position}"), &operand.to_string());
                }
                f.write_str(&text)
            }
            Expr::Across(Quantifier { is_all, .. }, parts) => {
                let keyword = if *is_all { "all" } else { "some" };
                write!(f, "(across {} as c {keyword} {} end)", parts[0], parts[1])
            }
        }
    }
}

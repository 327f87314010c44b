//! An operation that contracts are made of: its Eiffel text, its types and its meaning.

use crate::value::{Type, Value};

#[derive(Clone, Copy)]
pub struct Operation {
    /// Eiffel text in which `$0`, `$1` and `$2` stand for the operands, and `$G` for the item type.
    pub text: &'static str,
    pub operands: &'static [Type],
    pub result: Type,
    pub meaning: Meaning,
}

#[derive(Clone, Copy)]
pub enum Meaning {
    Total(fn(&[Value]) -> Value),
    /// Gives nothing outside its precondition.
    Partial(fn(&[Value]) -> Option<Value>),
    /// If the first operand has the first value, the result is the second. Else it is the second operand.
    Guard(bool, bool),
    Conditional,
}

macro_rules! operations {
    ($($text:literal: $($operand:ident),* -> $result:ident = $meaning:expr;)*) => {
        &[$(Operation { text: $text, operands: &[$($operand),*], result: $result, meaning: $meaning }),*]
    };
}

pub(crate) use operations;

impl Operation {
    /// A row of a table may give several texts, with ` ¦ ` between them.
    pub fn spellings(self) -> impl Iterator<Item = Operation> {
        self.text
            .split(" ¦ ")
            .map(move |text| Operation { text, ..self })
    }
}

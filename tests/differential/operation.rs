//! An operation that contracts are made of: its Eiffel text, its types and its meaning.

use crate::dialect::Dialects;
use crate::value::{Type, Value};

#[derive(Clone, Copy)]
pub struct Operation {
    /// Eiffel text in which `$0`, `$1` and `$2` stand for the operands, `$G` for the item type,
    /// and `$=` for the dialect's equality of content.
    pub text: &'static str,
    pub dialects: Dialects,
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

/// A row gives the spellings of one meaning, each after its dialects.
macro_rules! operations {
    ($($($dialects:ident $text:literal),+: $($operand:ident),* -> $result:ident = $meaning:expr;)*) => {
        &[$({
            const OPERANDS: &[$crate::value::Type] = &[$($operand),*];
            const MEANING: $crate::operation::Meaning = $meaning;
            &[$(Operation {
                text: $text,
                dialects: $crate::dialect::Dialects::from_letters(stringify!($dialects)),
                operands: OPERANDS,
                result: $result,
                meaning: MEANING,
            }),+]
        }),*]
    };
}

pub(crate) use operations;

/// Texts that many spellings share.
const ABBREVIATIONS: [(&str, &str); 3] = [
    // Tells an item from the second operand.
    (
        "$DIFFERS",
        "(agent (z, w: $G): BOOLEAN do Result := z /= w end (?, $1))",
    ),
    (
        "$SAME",
        "(agent (z, w: $G): BOOLEAN do Result := z = w end)",
    ),
    // A relation of one pair of integers.
    (
        "$PAIR",
        "(create {MML_MAP [INTEGER, INTEGER]}.singleton ($0, $1)).inverse",
    ),
];

impl Operation {
    pub fn unabbreviated(&self) -> String {
        let expand = |text: String, (short, long): &(&str, &str)| text.replace(short, long);
        ABBREVIATIONS.iter().fold(self.text.to_owned(), expand)
    }

    /// Whether the two call the same features, perhaps with the arguments in another order.
    pub fn is_spelt_like(&self, other: &Operation) -> bool {
        let shape = |text: &'static str| text.bytes().filter(|byte| !byte.is_ascii_digit());
        self.operands == other.operands && shape(self.text).eq(shape(other.text))
    }
}

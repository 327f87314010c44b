//! Operators, in expressions and in aliases alike.

use std::fmt;

use smol_str::StrExt;

use super::Name;
use crate::syntax::token::standard_operator;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    Plus,
    Minus,
    Times,
    Divide,
    /// `//`
    Quotient,
    /// `\\`
    Remainder,
    Power,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
    NotEqual,
    Tilde,
    NotTilde,
    Not,
    And,
    AndThen,
    Or,
    OrElse,
    Xor,
    Implies,
    /// `|..|`
    Interval,
    /// Only as an alias.
    Brackets,
    /// Only as an alias.
    Parentheses,
    /// Any other, with its letters in lower case.
    Free(Name),
}

impl Operator {
    /// A standard operator is spelt in ASCII.
    pub fn text(&self) -> &str {
        match self {
            Self::Plus => "+",
            Self::Minus => "-",
            Self::Times => "*",
            Self::Divide => "/",
            Self::Quotient => "//",
            Self::Remainder => "\\\\",
            Self::Power => "^",
            Self::Less => "<",
            Self::AtMost => "<=",
            Self::Greater => ">",
            Self::AtLeast => ">=",
            Self::Equal => "=",
            Self::NotEqual => "/=",
            Self::Tilde => "~",
            Self::NotTilde => "/~",
            Self::Not => "not",
            Self::And => "and",
            Self::AndThen => "and then",
            Self::Or => "or",
            Self::OrElse => "or else",
            Self::Xor => "xor",
            Self::Implies => "implies",
            Self::Interval => "|..|",
            Self::Brackets => "[]",
            Self::Parentheses => "()",
            Self::Free(text) => text,
        }
    }

    /// Reads any letter case, and the Unicode spellings of the standard operators.
    pub fn from_text(text: &str) -> Operator {
        let lower = text.to_ascii_lowercase_smolstr();
        match standard_operator(text).map_or(&*lower, |(_, ascii)| ascii) {
            "+" => Self::Plus,
            "-" => Self::Minus,
            "*" => Self::Times,
            "/" => Self::Divide,
            "//" => Self::Quotient,
            "\\\\" => Self::Remainder,
            "^" => Self::Power,
            "<" => Self::Less,
            "<=" => Self::AtMost,
            ">" => Self::Greater,
            ">=" => Self::AtLeast,
            "=" => Self::Equal,
            "/=" => Self::NotEqual,
            "~" => Self::Tilde,
            "/~" => Self::NotTilde,
            "not" => Self::Not,
            "and" => Self::And,
            "and then" => Self::AndThen,
            "or" => Self::Or,
            "or else" => Self::OrElse,
            "xor" => Self::Xor,
            "implies" => Self::Implies,
            "|..|" => Self::Interval,
            "[]" => Self::Brackets,
            "()" => Self::Parentheses,
            _ => Self::Free(lower),
        }
    }
}

impl fmt::Display for Operator {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(self.text())
    }
}

//! The kinds of token, and how words and operators are spelt.

use super::ast::Span;

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
}

/// The order matters: names come first, then reserved words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[rustfmt::skip]
pub enum Kind {
    Name,
    // Keywords in some versions of the language, and names in others.
    Across, Assign, Attached, Attribute, Convert, Creation, Detachable, Infix, Is, Note, Only,
    Prefix, Reference, Some, Strip, Unique,
    // Reserved words.
    Agent, Alias, All, And, As, Check, Class, Create, Current, Debug, Deferred, Do, Else, Elseif,
    End, Ensure, Expanded, Export, External, False, Feature, From, Frozen, If, Implies, Inherit,
    Inspect, Invariant, Like, Local, Loop, Not, Obsolete, Old, Once, Or, Precursor, Redefine,
    Rename, Require, Rescue, Result, Retry, Select, Separate, Then, True, Undefine, Until, Variant,
    Void, When, Xor,
    // Constants.
    Integer, Real, Bits, Character, String,
    // Punctuation.
    OpenParen, CloseParen, OpenBracket, CloseBracket, OpenBrace, CloseBrace, OpenArray, CloseArray,
    Comma, Semicolon, Colon, Dot, DotDot, Arrow, Becomes, Attempt, Question, Bang, Dollar,
    ForAll, Exists, Bar, OpenLoop, CloseLoop,
    // Operators, by precedence.
    Equal, Comparison, Sign, Product, Power, FreeOperator,
    // Text that is no token.
    BadCharacter, BadString, Stray,
    EndOfText,
}

impl Kind {
    pub fn is_name(self) -> bool {
        self < Kind::Agent
    }

    pub fn is_word(self) -> bool {
        self < Kind::Integer
    }

    pub fn is_constant(self) -> bool {
        (Kind::Integer..=Kind::String).contains(&self) || matches!(self, Kind::True | Kind::False)
    }

    /// Whether this is a reserved word that opens the body of a routine.
    pub fn is_body(self) -> bool {
        matches!(
            self,
            Kind::Do | Kind::Once | Kind::Deferred | Kind::External
        )
    }

    /// Whether this is a reserved word that can follow the signature of a routine.
    pub fn opens_routine(self) -> bool {
        self.is_body() || matches!(self, Kind::Require | Kind::Local | Kind::Obsolete)
    }

    #[rustfmt::skip]
    pub fn of_word(word: &str) -> Kind {
        let mut buffer = [0; "detachable".len()];
        let Some(lower) = buffer.get_mut(..word.len()) else {
            return Kind::Name;
        };
        for (to, from) in lower.iter_mut().zip(word.bytes()) {
            *to = from.to_ascii_lowercase();
        }
        match &*lower {
            b"across" => Kind::Across, b"agent" => Kind::Agent, b"alias" => Kind::Alias,
            b"all" => Kind::All, b"and" => Kind::And, b"as" => Kind::As, b"assign" => Kind::Assign,
            b"attached" => Kind::Attached, b"attribute" => Kind::Attribute, b"check" => Kind::Check,
            b"class" => Kind::Class, b"convert" => Kind::Convert, b"create" => Kind::Create,
            b"creation" => Kind::Creation, b"current" => Kind::Current, b"debug" => Kind::Debug,
            b"deferred" => Kind::Deferred, b"detachable" => Kind::Detachable, b"do" => Kind::Do,
            b"else" => Kind::Else, b"elseif" => Kind::Elseif, b"end" => Kind::End,
            b"ensure" => Kind::Ensure, b"expanded" => Kind::Expanded, b"export" => Kind::Export,
            b"external" => Kind::External, b"false" => Kind::False, b"feature" => Kind::Feature,
            b"from" => Kind::From, b"frozen" => Kind::Frozen, b"if" => Kind::If,
            b"implies" => Kind::Implies, b"indexing" | b"note" => Kind::Note,
            b"infix" => Kind::Infix, b"inherit" => Kind::Inherit, b"inspect" => Kind::Inspect,
            b"invariant" => Kind::Invariant, b"is" => Kind::Is, b"like" => Kind::Like,
            b"local" => Kind::Local, b"loop" => Kind::Loop, b"not" => Kind::Not,
            b"obsolete" => Kind::Obsolete, b"old" => Kind::Old, b"once" => Kind::Once,
            b"only" => Kind::Only, b"or" => Kind::Or, b"precursor" => Kind::Precursor,
            b"prefix" => Kind::Prefix, b"redefine" => Kind::Redefine,
            b"reference" => Kind::Reference, b"rename" => Kind::Rename, b"require" => Kind::Require,
            b"rescue" => Kind::Rescue, b"result" => Kind::Result, b"retry" => Kind::Retry,
            b"select" => Kind::Select, b"separate" => Kind::Separate, b"some" => Kind::Some,
            b"strip" => Kind::Strip, b"then" => Kind::Then, b"true" => Kind::True,
            b"undefine" => Kind::Undefine, b"unique" => Kind::Unique, b"until" => Kind::Until,
            b"variant" => Kind::Variant, b"void" => Kind::Void, b"when" => Kind::When,
            b"xor" => Kind::Xor,
            _ => Kind::Name,
        }
    }
}

/// The kind and the ASCII form of a standard operator that is spelt in Unicode.
pub fn standard_operator(spelling: &str) -> Option<(Kind, &'static str)> {
    Some(match spelling {
        "¬" => (Kind::Not, "not"),
        "∧" => (Kind::And, "and"),
        "∧…" => (Kind::And, "and then"),
        "∨" => (Kind::Or, "or"),
        "∨…" => (Kind::Or, "or else"),
        "⊻" => (Kind::Xor, "xor"),
        "⇒" => (Kind::Implies, "implies"),
        "≠" => (Kind::Comparison, "/="),
        "≁" => (Kind::Comparison, "/~"),
        "≤" => (Kind::Comparison, "<="),
        "≥" => (Kind::Comparison, ">="),
        "×" => (Kind::Product, "*"),
        "÷" => (Kind::Product, "/"),
        "−" => (Kind::Sign, "-"),
        _ => return None,
    })
}

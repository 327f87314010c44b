//! Text to tokens. Text that is no token becomes one of a faulty kind, for the parser to report.

use logos::Logos;

use super::ast::Span;
use super::literal;
use super::token::{Kind, Token, standard_operator};

type Lexer<'a> = logos::Lexer<'a, Lexeme>;

#[derive(Logos)]
#[logos(skip r"[ \t\n\r\x0B\x0C\x1A\u{A0}\u{FEFF}]+")]
#[logos(skip("--", skip_line))]
enum Lexeme {
    #[regex("[A-Za-z][A-Za-z0-9_]*", |lexer| Kind::of_word(lexer.slice()))]
    #[regex("[0-9][0-9_]*", number)]
    #[regex("0[xX][0-9A-Fa-f_]+|0[cC][0-7_]+|0[bB][01_]+", |_| Kind::Integer)]
    #[regex("[01]+[bB]", |_| Kind::Bits)]
    #[regex(r"\.[0-9][0-9_]*", exponent)]
    #[token("'", character)]
    #[token("\"", string)]
    #[token("(", |_| Kind::OpenParen)]
    #[token(")", |_| Kind::CloseParen)]
    #[token("[", |_| Kind::OpenBracket)]
    #[token("]", |_| Kind::CloseBracket)]
    #[token("{", |_| Kind::OpenBrace)]
    #[token("}", |_| Kind::CloseBrace)]
    #[token("<<", |_| Kind::OpenArray)]
    #[token(">>", |_| Kind::CloseArray)]
    #[token(",", |_| Kind::Comma)]
    #[token(";", |_| Kind::Semicolon)]
    #[token(":", |_| Kind::Colon)]
    #[token(".", |_| Kind::Dot)]
    #[token("..", |_| Kind::DotDot)]
    #[token("->", |_| Kind::Arrow)]
    #[token(":=", |_| Kind::Becomes)]
    #[token("?=", |_| Kind::Attempt)]
    #[token("?", |_| Kind::Question)]
    #[token("!", |_| Kind::Bang)]
    #[token("$", |_| Kind::Dollar)]
    #[token("=", |_| Kind::Equal)]
    #[regex("/=|~|/~|<|>|<=|>=", |_| Kind::Comparison)]
    #[regex("[-+]", |_| Kind::Sign)]
    #[regex(r"\*|/|//|\\\\", |_| Kind::Product)]
    #[token("^", |_| Kind::Power)]
    #[regex(
        r"[@#|&\\]|[*^~][*^~/<>=]|[-+*/^~<>][|&]|<[-=+*/^~]>|=[=>]",
        free_operator
    )]
    #[regex(r"[^\x00-\x7F\u{A0}\u{FEFF}]", symbol)]
    Token(Kind),
}

/// The text without what has no meaning: layout, comments, and the letter case of words.
pub fn normalised(text: &str) -> String {
    let spelling = |token: Token| {
        let written = &text[token.span.start as usize..token.span.end as usize];
        match token.kind.is_word() {
            true => written.to_ascii_lowercase(),
            false => written.to_owned(),
        }
    };
    Vec::from_iter(tokenize(text, 0).into_iter().map(spelling)).join(" ")
}

/// `text` starts at `offset` in its file, and must end within a `u32`. The last token is `EndOfText`.
pub fn tokenize(text: &str, offset: u32) -> Vec<Token> {
    let mut tokens = Vec::with_capacity(text.len() / 8);
    let mut lexer = Lexeme::lexer(text);
    while let Some(lexeme) = lexer.next() {
        let range = lexer.span();
        tokens.push(Token {
            kind: lexeme.map_or(Kind::Stray, |Lexeme::Token(kind)| kind),
            span: Span {
                start: offset + range.start as u32,
                end: offset + range.end as u32,
            },
        });
    }
    let end = tokens.last().map_or(offset, |token| token.span.end);
    tokens.push(Token {
        kind: Kind::EndOfText,
        span: Span { start: end, end },
    });
    tokens
}

fn skip_line(lexer: &mut Lexer) {
    let rest = lexer.remainder();
    lexer.bump(memchr::memchr(b'\n', rest.as_bytes()).unwrap_or(rest.len()));
}

fn digits(text: &str) -> usize {
    let is_digit = |byte: &u8| byte.is_ascii_digit() || *byte == b'_';
    text.bytes().take_while(is_digit).count()
}

fn exponent_length(text: &str) -> Option<usize> {
    let signed = text.strip_prefix(['e', 'E'])?;
    let unsigned = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    let count = digits(unsigned);
    (count > 0).then_some(text.len() - unsigned.len() + count)
}

/// `1.` is a real number, but the dot of `1..2` or `1.out` is not part of the number.
fn number(lexer: &mut Lexer) -> Kind {
    let rest = lexer.remainder();
    let fraction = rest.strip_prefix('.').filter(|fraction| {
        !fraction.starts_with(|next: char| next == '.' || next.is_ascii_alphabetic())
            || exponent_length(fraction).is_some()
    });
    match fraction {
        Some(fraction) => lexer.bump(1 + digits(fraction)),
        None if exponent_length(rest).is_none() => return Kind::Integer,
        None => {}
    }
    exponent(lexer)
}

fn exponent(lexer: &mut Lexer) -> Kind {
    lexer.bump(exponent_length(lexer.remainder()).unwrap_or(0));
    Kind::Real
}

fn character(lexer: &mut Lexer) -> Kind {
    let rest = lexer.remainder();
    match literal::character(rest) {
        Some((_, length)) if rest[length..].starts_with('\'') => {
            lexer.bump(length + 1);
            Kind::Character
        }
        _ => Kind::BadCharacter,
    }
}

fn string(lexer: &mut Lexer) -> Kind {
    let (kind, length) = match literal::string_length(lexer.remainder()) {
        Ok(length) => (Kind::String, length),
        Err(length) => (Kind::BadString, length),
    };
    lexer.bump(length);
    kind
}

fn is_free_symbol(symbol: char) -> bool {
    !symbol.is_ascii()
        && !symbol.is_alphanumeric()
        && !symbol.is_whitespace()
        && !symbol.is_control()
        && !"∀∃¦⟳⟲¬\u{FEFF}\u{FFFD}".contains(symbol)
}

/// An operator that starts with one of these may hold any printable character.
const CLASSIC_STARTS: [char; 4] = ['@', '#', '|', '&'];

/// Compilers end a classic operator only at a blank. Here it also ends where an operand or a
/// separator can start, so that `1|..|n` and `(#s)` are read as they are meant.
fn free_operator(lexer: &mut Lexer) -> Kind {
    let is_classic = lexer.slice().starts_with(CLASSIC_STARTS);
    if is_classic && let Some(length) = worded_operator_length(lexer) {
        lexer.bump(length);
        return Kind::FreeOperator;
    }
    let rest = lexer.remainder();
    let ends_operator = |&(at, symbol): &(usize, char)| {
        let belongs = "@#|&*+-/\\^<>=~.!?".contains(symbol)
            || is_free_symbol(symbol)
            || is_classic && ":$`".contains(symbol);
        !belongs || rest[at..].starts_with("--")
    };
    let end = rest.char_indices().find(ends_operator);
    lexer.bump(end.map_or(rest.len(), |(at, _)| at));
    Kind::FreeOperator
}

/// The length of the rest of an operator such as `|max|`, which must stand between blanks.
fn worded_operator_length(lexer: &Lexer) -> Option<usize> {
    let rest = lexer.remainder();
    let after = rest
        .trim_start_matches(|next: char| next.is_ascii_alphanumeric() || next == '_')
        .strip_prefix(lexer.slice())?;
    let before = &lexer.source()[..lexer.span().start];
    (before.ends_with(char::is_whitespace) && after.starts_with(char::is_whitespace))
        .then_some(rest.len() - after.len())
}

fn symbol(lexer: &mut Lexer) -> Kind {
    match lexer.slice() {
        "∀" | "∃" | "¦" | "⟳" | "⟲" if lexer.remainder().starts_with(lexer.slice()) => {
            lexer.bump(lexer.slice().len());
            return free_operator(lexer);
        }
        "∀" => return Kind::ForAll,
        "∃" => return Kind::Exists,
        "¦" => return Kind::Bar,
        "⟳" => return Kind::OpenLoop,
        "⟲" => return Kind::CloseLoop,
        "∧" | "∨" if lexer.remainder().starts_with('…') => lexer.bump('…'.len_utf8()),
        _ => {}
    }
    match standard_operator(lexer.slice()) {
        Some((kind, _)) => kind,
        None if lexer.slice().starts_with(is_free_symbol) => free_operator(lexer),
        None => Kind::Stray,
    }
}

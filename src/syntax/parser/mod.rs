//! A recursive-descent parser for old and current Eiffel. This file holds its state and its steps
//! over tokens; the grammar is in the files beside it.

mod agent;
mod assertion;
mod class;
mod expression;
mod feature;
mod inheritance;
mod instruction;
mod iteration;
mod layout;
mod limits;
mod notes;
mod operand;
mod recovery;
mod routine;
mod types;

use smol_str::StrExt;

use super::SyntaxError;
use super::ast::{Class, Expr, Ident, Implementation, Name, Span};
use super::lexer::tokenize;
use super::token::{Kind, Token};
#[cfg(test)]
pub use limits::MAX_NESTING;
use limits::Usage;
use routine::Writes;

#[derive(Clone, Debug, Default)]
pub struct Parsed {
    pub classes: Vec<Class>,
    pub errors: Vec<SyntaxError>,
}

/// Reads every class in `text`. What an error cost is marked as damaged.
pub fn parse(text: &str) -> Parsed {
    match Parser::new(text) {
        Ok(mut parser) => Parsed {
            classes: parser.classes(),
            errors: parser.errors,
        },
        Err(error) => Parsed {
            classes: Vec::new(),
            errors: vec![error],
        },
    }
}

/// Reads a text that is one expression.
pub fn parse_expression(text: &str) -> Result<Expr, SyntaxError> {
    let mut parser = Parser::new(text)?;
    let expr = parser.expression()?;
    parser.expect(Kind::EndOfText, "the end of the expression")?;
    Ok(expr)
}

/// Reads again the part of `text` that a routine recorded. `None` if that is no whole routine.
pub(super) fn parse_implementation(text: &str, span: Span) -> Option<Implementation> {
    let part = text.get(span.start as usize..span.end as usize)?;
    let mut parser = Parser::over(text, tokenize(part, span.start));
    parser.implementation().ok()
}

type Parse<T> = Result<T, SyntaxError>;

struct Parser<'a> {
    text: &'a str,
    tokens: Vec<Token>,
    /// The index of the next token. It never passes `EndOfText`.
    next: usize,
    errors: Vec<SyntaxError>,
    usage: Usage,
    /// In text that the tree does not keep, names are empty and no nodes are built.
    is_discarding: bool,
    /// The first token of the assertion clause being read, except inside its brackets.
    clause_start: Option<usize>,
    writes: Writes,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Parse<Self> {
        if u32::try_from(text.len()).is_err() {
            return Err(SyntaxError::of_whole_file("the text is larger than 4 GiB"));
        }
        Ok(Self::over(text, tokenize(text, 0)))
    }

    fn over(text: &'a str, tokens: Vec<Token>) -> Self {
        Self {
            text,
            tokens,
            next: 0,
            errors: Vec::new(),
            usage: Usage::default(),
            is_discarding: false,
            clause_start: None,
            writes: Writes::default(),
        }
    }

    fn token_at(&self, index: usize) -> Token {
        self.tokens[index.min(self.tokens.len() - 1)]
    }

    fn kind_at(&self, index: usize) -> Kind {
        self.tokens
            .get(index)
            .map_or(Kind::EndOfText, |token| token.kind)
    }

    fn text_at(&self, index: usize) -> &'a str {
        let Span { start, end } = self.token_at(index).span;
        &self.text[start as usize..end as usize]
    }

    fn kind(&self) -> Kind {
        self.peek(0)
    }

    fn peek(&self, ahead: usize) -> Kind {
        self.kind_at(self.next + ahead)
    }

    fn at(&self, kind: Kind) -> bool {
        self.kind() == kind
    }

    fn at_word(&self, word: &str) -> bool {
        self.text_at(self.next).eq_ignore_ascii_case(word)
    }

    /// Whether the token at `index` is a name with a colon after it.
    fn is_label(&self, index: usize) -> bool {
        self.kind_at(index).is_name() && self.kind_at(index + 1) == Kind::Colon
    }

    /// Whether `a, b:` starts at `index`.
    fn is_label_list(&self, mut index: usize) -> bool {
        while self.kind_at(index).is_name() && self.kind_at(index + 1) == Kind::Comma {
            index += 2;
        }
        self.is_label(index)
    }

    fn advance(&mut self) {
        self.next = (self.next + 1).min(self.tokens.len() - 1);
    }

    fn take_text(&mut self) -> &'a str {
        let text = self.text_at(self.next);
        self.advance();
        text
    }

    fn eat(&mut self, kind: Kind) -> bool {
        let is_there = self.at(kind);
        if is_there {
            self.advance();
        }
        is_there
    }

    /// Reads the part that `keyword` opens, if it is there.
    fn after<T>(
        &mut self,
        keyword: Kind,
        read: impl FnOnce(&mut Self) -> Parse<T>,
    ) -> Parse<Option<T>> {
        self.eat(keyword).then(|| read(self)).transpose()
    }

    fn skip_semicolons(&mut self) {
        while self.eat(Kind::Semicolon) {}
    }

    fn expect(&mut self, kind: Kind, wanted: &str) -> Parse<()> {
        if self.eat(kind) {
            Ok(())
        } else {
            Err(self.expected(wanted))
        }
    }

    fn end(&mut self) -> Parse<()> {
        self.expect(Kind::End, "`end`")
    }

    /// From the token at `first` to the last one read.
    fn span_from(&self, first: usize) -> Span {
        Span {
            start: self.token_at(first).span.start,
            end: self
                .token_at(self.next.saturating_sub(1).max(first))
                .span
                .end,
        }
    }

    fn error_here(&self, message: String) -> SyntaxError {
        SyntaxError {
            span: self.token_at(self.next).span,
            message,
        }
    }

    #[cold]
    fn expected(&self, wanted: &str) -> SyntaxError {
        const SHOWN_CHARACTERS: usize = 40;
        let text = self.text_at(self.next);
        let found = match self.kind() {
            Kind::EndOfText => "the end of the text".to_owned(),
            Kind::String => "a string".to_owned(),
            Kind::BadString => "a string that is not closed or has a bad `%` escape".to_owned(),
            Kind::BadCharacter => "a malformed character constant".to_owned(),
            Kind::Stray => format!("the character `{}`", text.escape_debug()),
            _ => format!("`{text:.SHOWN_CHARACTERS$}`"),
        };
        self.error_here(format!("expected {wanted}, found {found}"))
    }

    fn name_in_case(&mut self, wanted: &str, in_case: impl Fn(&str) -> Name) -> Parse<Ident> {
        if !self.kind().is_name() {
            return Err(self.expected(wanted));
        }
        let span = self.token_at(self.next).span;
        let name = if self.is_discarding {
            Name::default()
        } else {
            in_case(self.text_at(self.next))
        };
        self.advance();
        Ok(Ident { name, span })
    }

    fn name(&mut self) -> Parse<Ident> {
        self.name_in_case("a name", str::to_ascii_lowercase_smolstr)
    }

    fn class_name(&mut self) -> Parse<Ident> {
        self.name_in_case("a class name", str::to_ascii_uppercase_smolstr)
    }

    /// One or more items with commas between them. None are kept while discarding.
    fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Parse<T>) -> Parse<Vec<T>> {
        let mut items = Vec::new();
        loop {
            let read = item(self)?;
            let is_last = !self.eat(Kind::Comma);
            if !self.is_discarding {
                // Most lists have one item, and nodes are large.
                if is_last {
                    items.reserve_exact(1);
                }
                items.push(read);
            }
            if is_last {
                return Ok(items);
            }
        }
    }

    /// A list, perhaps empty, from the opening bracket that is next to its closing one.
    fn bracketed<T>(&mut self, item: impl FnMut(&mut Self) -> Parse<T>) -> Parse<Vec<T>> {
        let (close, wanted) = match self.kind() {
            Kind::OpenParen => (Kind::CloseParen, "`,` or `)`"),
            Kind::OpenBracket => (Kind::CloseBracket, "`,` or `]`"),
            Kind::OpenBrace => (Kind::CloseBrace, "`,` or `}`"),
            _ => (Kind::CloseArray, "`,` or `>>`"),
        };
        self.advance();
        if self.eat(close) {
            return Ok(Vec::new());
        }
        let items = self.enclosed(|parser| parser.list(item))?;
        self.expect(close, wanted)?;
        Ok(items)
    }

    fn with_discarding<T>(
        &mut self,
        is_discarding: bool,
        read: impl FnOnce(&mut Self) -> Parse<T>,
    ) -> Parse<T> {
        let outer = std::mem::replace(&mut self.is_discarding, is_discarding);
        let result = read(self);
        self.is_discarding = outer;
        result
    }

    /// Checks the syntax of something that the tree does not keep.
    fn discard<T>(&mut self, read: impl FnOnce(&mut Self) -> Parse<T>) -> Parse<()> {
        self.with_discarding(true, read).map(drop)
    }
}

//! The dialects, and the operations of each.

use std::sync::OnceLock;

use crate::operation::Operation;
use crate::value::Type;
use crate::vocabulary::OPERATIONS;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Mml2010,
    Mml2012,
    AutoProof,
    CaseStudy,
    Simple,
    Plain,
}

impl Dialect {
    pub const ALL: [Dialect; 6] = [
        Dialect::Mml2010,
        Dialect::Mml2012,
        Dialect::AutoProof,
        Dialect::CaseStudy,
        Dialect::Simple,
        Dialect::Plain,
    ];

    pub fn flag(self) -> &'static str {
        ["2010", "2012", "autoproof", "case-study", "simple", "plain"][self as usize]
    }

    /// The operator that compares MML values.
    pub fn content_equality(self) -> &'static str {
        if self == Dialect::AutoProof {
            "="
        } else {
            "|=|"
        }
    }

    /// Fills in what the text of an operation leaves open.
    pub fn spelt(self, text: &str, item: &str) -> String {
        (text.replace("$G", item)).replace("$=", self.content_equality())
    }

    /// Whether `and`, `or` and `across` evaluate what cannot change their value.
    pub fn is_strict(self) -> bool {
        self == Dialect::AutoProof
    }

    /// The case study's MML has no maps.
    pub fn has_type(self, ty: Type) -> bool {
        (self, ty) != (Dialect::CaseStudy, Type::Map)
    }

    fn has(self, operation: &Operation) -> bool {
        let mut rivals = spellings()
            .filter(|other| other.dialects.contains(self) && other.is_spelt_like(operation));
        operation.dialects.contains(self)
            && (self != Dialect::Plain
                || rivals.all(|rival| rival.dialects.rank() >= operation.dialects.rank()))
    }

    /// One for each spelling.
    pub fn operations(self) -> &'static [Operation] {
        static TABLES: [OnceLock<Vec<Operation>>; 6] = [const { OnceLock::new() }; 6];
        let is_own =
            |op: &&Operation| self.has(op) && op.operands.iter().all(|ty| self.has_type(*ty));
        TABLES[self as usize].get_or_init(|| spellings().filter(is_own).copied().collect())
    }

    /// The spellings that have no meaning in it.
    pub fn lacks(self) -> impl Iterator<Item = &'static Operation> {
        spellings().filter(move |op| !spellings().any(|own| own.is_spelt_like(op) && self.has(own)))
    }

    /// The first of the spellings that it has.
    pub fn named(self, texts: &[&str], first: Type) -> &'static Operation {
        let operations = || self.operations().iter();
        let find =
            |text: &&str| operations().find(|op| op.text == *text && op.operands[0] == first);
        (texts.iter().find_map(find))
            .unwrap_or_else(|| panic!("no {texts:?} on {first:?} in {self:?}"))
    }
}

fn spellings() -> impl Iterator<Item = &'static Operation> {
    OPERATIONS.iter().copied().flatten()
}

/// A set of dialects.
#[derive(Clone, Copy)]
pub struct Dialects(u8);

impl Dialects {
    pub const fn from_letters(letters: &str) -> Dialects {
        let mut letters: &[u8] = match letters.as_bytes() {
            b"ALL" => b"ABPCS",
            b"MIXED" => b"",
            b"A_ONLY" => return Dialects(1 << Dialect::Mml2010 as u8),
            b"B_ONLY" => return Dialects(1 << Dialect::Mml2012 as u8),
            b"C_ONLY" => return Dialects(1 << Dialect::CaseStudy as u8),
            letters => letters,
        };
        let mut bits = 1 << Dialect::Plain as u8;
        while let [letter, rest @ ..] = letters {
            let dialect = match letter {
                b'A' => Dialect::Mml2010,
                b'B' => Dialect::Mml2012,
                b'P' => Dialect::AutoProof,
                b'C' => Dialect::CaseStudy,
                b'S' => Dialect::Simple,
                _ => panic!("no dialect has this letter"),
            };
            bits |= 1 << dialect as u8;
            letters = rest;
        }
        Dialects(bits)
    }

    fn contains(self, dialect: Dialect) -> bool {
        self.0 & 1 << dialect as u8 != 0
    }

    /// Of two meanings of one spelling, `plain` takes that of the lower rank.
    fn rank(self) -> usize {
        use Dialect::*;
        let order = [Mml2012, Simple, AutoProof, Mml2010, CaseStudy].into_iter();
        order.take_while(|dialect| !self.contains(*dialect)).count()
    }
}

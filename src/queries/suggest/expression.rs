//! The expressions that suggestions are made of, and how they are printed.

use std::fmt;

use crate::contracts::Path;

/// Stands for a loop's item until the clause says which. No author's name starts like this.
const ITEM: &str = "pindown__item";

/// How tightly an expression holds together, the loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Precedence {
    Implication,
    Conjunction,
    Comparison,
    Sum,
    Unary,
    Primary,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Infix {
    Implies,
    And,
    AndThen,
    /// `=`, `~` or MML's own.
    Equal(&'static str),
    NotEqual,
    Less,
    AtMost,
    AtLeast,
    Greater,
    Plus,
    Minus,
    /// An operator of MML that gives a collection.
    Mml(&'static str),
}

impl Infix {
    fn syntax(self) -> (&'static str, Precedence) {
        match self {
            Infix::Implies => ("implies", Precedence::Implication),
            Infix::And => ("and", Precedence::Conjunction),
            Infix::AndThen => ("and then", Precedence::Conjunction),
            Infix::Equal(symbol) => (symbol, Precedence::Comparison),
            Infix::NotEqual => ("/=", Precedence::Comparison),
            Infix::Less => ("<", Precedence::Comparison),
            Infix::AtMost => ("<=", Precedence::Comparison),
            Infix::AtLeast => (">=", Precedence::Comparison),
            Infix::Greater => (">", Precedence::Comparison),
            Infix::Plus => ("+", Precedence::Sum),
            Infix::Minus => ("-", Precedence::Sum),
            // It needs parentheses beside `|=|`, which as a free operator binds tighter than `+`.
            Infix::Mml(symbol) => (symbol, Precedence::Comparison),
        }
    }
}

#[derive(Clone, PartialEq)]
pub enum Expression {
    Read(Path),
    Integer(u8),
    Boolean(bool),
    Void,
    Current,
    /// Taken from the class text.
    Quoted(String, Precedence),
    /// The same, where it reads only arguments and constants.
    Stateless(String, Precedence),
    Old(Box<Expression>),
    Not(Box<Expression>),
    Binary(Infix, Box<[Expression; 2]>),
    Call(Box<Expression>, &'static str, Vec<Expression>),
    Bracket(Box<Expression>, Vec<Expression>),
    /// `{T}.make`, and the arguments.
    Creation(String, Vec<Expression>),
}

impl Expression {
    pub fn read(path: &Path) -> Expression {
        Expression::Read(path.clone())
    }

    pub fn item() -> Expression {
        Expression::Stateless(ITEM.to_owned(), Precedence::Primary)
    }

    pub fn reads_item(&self) -> bool {
        self.to_string().contains(ITEM)
    }

    /// With this value for `Expression::item`.
    pub fn applied_to(&self, item: &Expression) -> Expression {
        match self {
            Expression::Not(operand) => operand.applied_to(item).negated(),
            _ => Expression::Quoted(
                self.to_string()
                    .replace(ITEM, &item.operand(Precedence::Primary)),
                self.precedence(),
            ),
        }
    }

    pub fn conjuncts(self) -> Vec<Expression> {
        match self {
            Expression::Binary(Infix::And, sides) => (*sides)
                .into_iter()
                .flat_map(Expression::conjuncts)
                .collect(),
            _ => vec![self],
        }
    }

    pub fn old(&self) -> Expression {
        Expression::Old(self.clone().into())
    }

    pub fn negated(&self) -> Expression {
        match self {
            Expression::Not(operand) => (**operand).clone(),
            Expression::Binary(Infix::NotEqual, sides) => {
                sides[0].infix(Infix::Equal("="), &sides[1])
            }
            Expression::Binary(Infix::Equal("="), sides) => {
                sides[0].infix(Infix::NotEqual, &sides[1])
            }
            _ => Expression::Not(self.clone().into()),
        }
    }

    pub fn infix(&self, operator: Infix, right: &Expression) -> Expression {
        Expression::Binary(operator, [self.clone(), right.clone()].into())
    }

    pub fn conjunction<'e>(parts: impl IntoIterator<Item = &'e Expression>) -> Option<Expression> {
        let parts = parts.into_iter().cloned();
        parts.reduce(|all, part| all.infix(Infix::And, &part))
    }

    fn parts(&self) -> Vec<&Expression> {
        match self {
            Self::Read(_)
            | Self::Integer(_)
            | Self::Boolean(_)
            | Self::Void
            | Self::Current
            | Self::Quoted(..)
            | Self::Stateless(..) => Vec::new(),
            Self::Old(operand) | Self::Not(operand) => vec![operand],
            Self::Binary(_, sides) => sides.iter().collect(),
            Self::Creation(_, arguments) => arguments.iter().collect(),
            Self::Call(target, _, arguments) | Self::Bracket(target, arguments) => {
                [&**target].into_iter().chain(arguments).collect()
            }
        }
    }

    /// The paths that it reads, from left to right.
    pub fn reads(&self) -> Vec<&Path> {
        match self {
            Self::Read(path) => vec![path],
            _ => self.parts().into_iter().flat_map(Self::reads).collect(),
        }
    }

    pub fn reads_old(&self, path: &Path) -> bool {
        match self {
            Self::Old(operand) => operand.reads().contains(&path),
            _ => self.parts().iter().any(|part| part.reads_old(path)),
        }
    }

    /// Whether its value may depend on the state.
    pub fn reads_state(&self) -> bool {
        match self {
            Self::Read(path) => !path.is_argument(),
            Self::Quoted(..) => true,
            _ => self.parts().into_iter().any(Self::reads_state),
        }
    }

    pub fn call(&self, name: &'static str, arguments: &[&Expression]) -> Expression {
        Expression::Call(
            self.clone().into(),
            name,
            arguments.iter().copied().cloned().collect(),
        )
    }

    pub fn is_bound(&self) -> bool {
        matches!(self, Self::Binary(Infix::AtMost | Infix::AtLeast, _))
    }

    fn precedence(&self) -> Precedence {
        match self {
            Self::Quoted(_, precedence) | Self::Stateless(_, precedence) => *precedence,
            Self::Binary(operator, _) => operator.syntax().1,
            Self::Old(_) | Self::Not(_) | Self::Creation(..) => Precedence::Unary,
            _ => Precedence::Primary,
        }
    }

    fn enclosed_if(&self, is_loose: bool) -> String {
        match is_loose {
            true => format!("({self})"),
            false => self.to_string(),
        }
    }

    pub fn operand(&self, least: Precedence) -> String {
        self.enclosed_if(self.precedence() < least)
    }
}

impl fmt::Display for Expression {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let list = |arguments: &[Expression]| {
            Vec::from_iter(arguments.iter().map(Expression::to_string)).join(", ")
        };
        match self {
            Self::Read(path) => write!(f, "{path}"),
            Self::Integer(number) => write!(f, "{number}"),
            Self::Boolean(true) => f.write_str("True"),
            Self::Boolean(false) => f.write_str("False"),
            Self::Void => f.write_str("Void"),
            Self::Current => f.write_str("Current"),
            Self::Quoted(text, _) | Self::Stateless(text, _) => f.write_str(text),
            Self::Old(operand) => write!(f, "old {}", operand.operand(Precedence::Primary)),
            Self::Not(operand) => write!(f, "not {}", operand.operand(Precedence::Unary)),
            Self::Binary(operator, sides) => {
                let ((symbol, own), [left, right]) = (operator.syntax(), &**sides);
                let is_chain = own != Precedence::Comparison
                    || matches!(left, Self::Binary(inner @ Infix::Mml(_), _) if inner == operator);
                let left = match is_chain {
                    true => left.operand(own),
                    false => left.enclosed_if(left.precedence() <= own),
                };
                let right = right.enclosed_if(right.precedence() <= own);
                write!(f, "{left} {symbol} {right}")
            }
            Self::Call(target, name, arguments) => {
                write!(f, "{}.{name}", target.operand(Precedence::Primary))?;
                match arguments.is_empty() {
                    true => Ok(()),
                    false => write!(f, " ({})", list(arguments)),
                }
            }
            Self::Creation(head, arguments) if arguments.is_empty() => write!(f, "create {head}"),
            Self::Creation(head, arguments) => write!(f, "create {head} ({})", list(arguments)),
            Self::Bracket(target, arguments) => {
                let target = target.operand(Precedence::Primary);
                write!(f, "{target} [{}]", list(arguments))
            }
        }
    }
}

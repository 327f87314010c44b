//! The part of Boogie's syntax that an export needs.

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Sort {
    Bool,
    Int,
    Real,
    Reference,
    Heap,
    /// A formal generic parameter of the exported class.
    Formal(String),
    /// A type of a theory, with its parameters.
    Applied(&'static str, Vec<Sort>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Equivalent,
    Implies,
    And,
    Or,
    Equal,
    Unequal,
    Less,
    AtMost,
    Plus,
    Minus,
    Times,
    Divide,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Binder {
    ForAll,
    Exists,
    Lambda,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Variable {
    pub name: String,
    pub sort: Sort,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Expr {
    Bool(bool),
    Int(i128),
    /// A variable, a constant or the digits of a real.
    Name(String),
    Call(String, Vec<Expr>),
    /// Says which instance of a polymorphic function is meant.
    Typed(Box<Expr>, Sort),
    Not(Box<Expr>),
    Binary(Operator, Box<[Expr; 2]>),
    If(Box<[Expr; 3]>),
    Bound(Box<Binding>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Binding {
    pub binder: Binder,
    pub variables: Vec<Variable>,
    /// One trigger, of one or more terms.
    pub trigger: Vec<Expr>,
    /// It may instantiate itself, so the solver is told to do so sparingly.
    pub is_recursive: bool,
    pub body: Expr,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Keyword {
    Requires,
    Ensures,
    Assume,
    Assert,
    Axiom,
}

/// A line of a procedure or a file.
#[derive(Clone)]
pub enum Line {
    Comment(String),
    Condition(Keyword, Expr),
    ModifiesHeap,
    Assign(Expr, Expr),
    /// The procedure, its arguments, and the variable for its result.
    Call(String, Vec<Expr>, Option<Expr>),
}

pub struct Signature {
    pub name: String,
    pub parameters: Vec<Variable>,
    pub result: Option<Sort>,
}

pub enum Declaration {
    Line(Line),
    Function(Signature),
    /// A function that is the conjunction of its lines.
    Predicate(Signature, Vec<Line>),
    Procedure(Signature, Vec<Line>),
    Lemma(Signature, Vec<Line>),
}

impl Variable {
    pub fn new(name: impl Into<String>, sort: Sort) -> Variable {
        Variable {
            name: name.into(),
            sort,
        }
    }

    pub fn read(&self) -> Expr {
        Expr::name(&self.name)
    }
}

impl Expr {
    pub fn name(name: &str) -> Expr {
        Expr::Name(name.to_owned())
    }

    pub fn call(function: impl Into<String>, arguments: impl IntoIterator<Item = Expr>) -> Expr {
        Expr::Call(function.into(), arguments.into_iter().collect())
    }

    pub fn infix(self, operator: Operator, right: Expr) -> Expr {
        Expr::Binary(operator, [self, right].into())
    }

    pub fn equals(self, right: Expr) -> Expr {
        match self == right {
            true => Expr::Bool(true),
            false => self.infix(Operator::Equal, right),
        }
    }

    pub fn negated(self) -> Expr {
        match self {
            Expr::Bool(truth) => Expr::Bool(!truth),
            Expr::Not(operand) => *operand,
            Expr::Binary(Operator::Equal, sides) => Expr::Binary(Operator::Unequal, sides),
            Expr::Binary(Operator::Unequal, sides) => Expr::Binary(Operator::Equal, sides),
            _ => Expr::Not(self.into()),
        }
    }

    fn junction(operator: Operator, neutral: bool, parts: impl IntoIterator<Item = Expr>) -> Expr {
        let mut kept: Vec<Expr> = Vec::new();
        for part in parts {
            if part == Expr::Bool(!neutral) {
                return part;
            }
            kept.extend((part != Expr::Bool(neutral) && !kept.contains(&part)).then_some(part));
        }
        let whole = kept
            .into_iter()
            .reduce(|all, part| all.infix(operator, part));
        whole.unwrap_or(Expr::Bool(neutral))
    }

    pub fn all(parts: impl IntoIterator<Item = Expr>) -> Expr {
        Expr::junction(Operator::And, true, parts)
    }

    pub fn any(parts: impl IntoIterator<Item = Expr>) -> Expr {
        Expr::junction(Operator::Or, false, parts)
    }

    pub fn implies(self, consequence: Expr) -> Expr {
        match (&self, &consequence) {
            (Expr::Bool(true), _) | (_, Expr::Bool(true)) => consequence,
            (Expr::Bool(false), _) => Expr::Bool(true),
            _ if self == consequence => Expr::Bool(true),
            _ => self.infix(Operator::Implies, consequence),
        }
    }

    pub fn bound(self, binder: Binder, variables: Vec<Variable>) -> Expr {
        match self {
            Expr::Bool(truth)
                if binder != Binder::Lambda && truth == (binder == Binder::ForAll) =>
            {
                self
            }
            _ if variables.is_empty() => self,
            body => Expr::Bound(
                Binding {
                    binder,
                    variables,
                    trigger: Vec::new(),
                    is_recursive: false,
                    body,
                }
                .into(),
            ),
        }
    }

    /// For all values of the variables, where the terms of the trigger occur.
    pub fn triggered(
        self,
        variables: Vec<Variable>,
        trigger: Vec<Expr>,
        is_recursive: bool,
    ) -> Expr {
        match self {
            Expr::Bool(true) => self,
            _ if variables.is_empty() => self,
            body => Expr::Bound(
                Binding {
                    binder: Binder::ForAll,
                    variables,
                    trigger,
                    is_recursive,
                    body,
                }
                .into(),
            ),
        }
    }

    /// A theory's `equal` helps to prove an equation. Where one is only assumed, `==` says the same more plainly.
    pub fn into_assumption(self) -> Expr {
        match self {
            Expr::Call(function, sides) if super::theories::is_equality(&function) => {
                match <[Expr; 2]>::try_from(sides) {
                    Ok([left, right]) => left.infix(Operator::Equal, right),
                    Err(sides) => Expr::Call(function, sides),
                }
            }
            Expr::Binary(operator @ (Operator::And | Operator::Implies), sides) => {
                let [left, right] = *sides;
                let left = if operator == Operator::And {
                    left.into_assumption()
                } else {
                    left
                };
                left.infix(operator, right.into_assumption())
            }
            _ => self,
        }
    }

    /// Whether it calls the function on other arguments than `call` does.
    pub fn has_other_call(&self, call: &Expr) -> bool {
        let is_other = matches!((self, call), (Expr::Call(own, _), Expr::Call(name, _)) if own == name && self != call);
        let parts: &[Expr] = match self {
            Expr::Call(_, arguments) => arguments,
            Expr::Typed(operand, _) | Expr::Not(operand) => std::slice::from_ref(operand),
            Expr::Binary(_, sides) => &sides[..],
            Expr::If(parts) => &parts[..],
            Expr::Bound(binding) => std::slice::from_ref(&binding.body),
            _ => &[],
        };
        is_other || parts.iter().any(|part| part.has_other_call(call))
    }
}

//! Writes the syntax tree as Boogie text.

use std::fmt::{self, Display, Formatter};

use super::syntax::{
    Binder, Declaration, Expr, Keyword, Line, Operator, Signature, Sort, Variable,
};

#[rustfmt::skip]
const RESERVED: [&str; 44] = [
    "assert", "assume", "async", "axiom", "bool", "break", "call", "complete", "const", "div", "else", "ensures", "exists",
    "extends", "false", "finite", "forall", "free", "function", "goto", "havoc", "if", "implementation", "int", "invariant",
    "lambda", "mod", "modifies", "old", "par", "procedure", "real", "requires", "return", "returns", "rmode", "then", "true",
    "type", "unique", "var", "where", "while", "yield",
];

/// The name of an author's variable. It gets a prime if Boogie has the word for itself.
pub fn identifier(name: &str) -> String {
    let is_sized_type = ["bv", "float"].iter().any(|prefix| {
        name.strip_prefix(prefix)
            .is_some_and(|size| size.starts_with(|it: char| it.is_ascii_digit()))
    });
    match RESERVED.contains(&name) || is_sized_type {
        true => format!("{name}'"),
        false => name.to_owned(),
    }
}

fn list<T: Display>(items: &[T]) -> String {
    Vec::from_iter(items.iter().map(T::to_string)).join(", ")
}

impl Display for Sort {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Sort::Bool => f.write_str("bool"),
            Sort::Int => f.write_str("int"),
            Sort::Real => f.write_str("real"),
            Sort::Reference => f.write_str("ref"),
            Sort::Heap => f.write_str("HeapType"),
            Sort::Formal(name) => f.write_str(name),
            Sort::Applied(name, parameters) => {
                f.write_str(name)?;
                parameters.iter().try_for_each(|parameter| match parameter {
                    Sort::Applied(..) => write!(f, " ({parameter})"),
                    _ => write!(f, " {parameter}"),
                })
            }
        }
    }
}

impl Display for Variable {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "{}: {}", self.name, self.sort)
    }
}

impl Operator {
    /// Its sign, and how tightly it binds. Boogie does not let `&&` and `||` mix.
    fn syntax(self) -> (&'static str, u8) {
        match self {
            Operator::Equivalent => ("<==>", 0),
            Operator::Implies => ("==>", 1),
            Operator::And => ("&&", 2),
            Operator::Or => ("||", 2),
            Operator::Equal => ("==", 3),
            Operator::Unequal => ("!=", 3),
            Operator::Less => ("<", 3),
            Operator::AtMost => ("<=", 3),
            Operator::Plus => ("+", 4),
            Operator::Minus => ("-", 4),
            Operator::Times => ("*", 5),
            Operator::Divide => ("/", 5),
        }
    }
}

fn operand(expr: &Expr, needs_parentheses: impl Fn(Operator) -> bool) -> String {
    match expr {
        Expr::Binary(inner, _) if needs_parentheses(*inner) => format!("({expr})"),
        _ => expr.to_string(),
    }
}

impl Display for Expr {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Expr::Bool(truth) => write!(f, "{truth}"),
            Expr::Int(number @ ..0) => write!(f, "({number})"),
            Expr::Int(number) => write!(f, "{number}"),
            Expr::Name(name) => f.write_str(name),
            Expr::Call(function, arguments) => write!(f, "{function}({})", list(arguments)),
            Expr::Typed(value, sort) => write!(f, "({value}: {sort})"),
            Expr::Not(value) => write!(f, "!{}", operand(value, |_| true)),
            Expr::Binary(operator, sides) => {
                let (sign, own) = operator.syntax();
                let chains = matches!(
                    operator,
                    Operator::And
                        | Operator::Or
                        | Operator::Plus
                        | Operator::Minus
                        | Operator::Times
                );
                let left = operand(&sides[0], |inner| {
                    inner.syntax().1 <= own && !(chains && inner == *operator)
                });
                write!(
                    f,
                    "{left} {sign} {}",
                    operand(&sides[1], |inner| inner.syntax().1 <= own)
                )
            }
            Expr::If(parts) => write!(f, "(if {} then {} else {})", parts[0], parts[1], parts[2]),
            Expr::Bound(binding) => {
                let binder = match binding.binder {
                    Binder::ForAll => "forall",
                    Binder::Exists => "exists",
                    Binder::Lambda => "lambda",
                };
                write!(f, "({binder} {} :: ", list(&binding.variables))?;
                // A weight ends a chain of instances early. An author's quantifier often starts one, as `s [i] = m [i + 1]` does.
                if binding.is_recursive
                    || binding.binder == Binder::ForAll && binding.trigger.is_empty()
                {
                    f.write_str("{:weight 25} ")?;
                }
                if !binding.trigger.is_empty() {
                    write!(f, "{{{}}} ", list(&binding.trigger))?;
                }
                write!(f, "{})", binding.body)
            }
        }
    }
}

impl Display for Line {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            // An author's text must not end the comment.
            Line::Comment(text) => write!(
                f,
                "// {}",
                text.replace(
                    |it: char| it.is_control() || matches!(it, '\u{2028}' | '\u{2029}'),
                    " "
                )
            ),
            Line::Condition(keyword, condition) => {
                let keyword = match keyword {
                    Keyword::Requires => "requires",
                    Keyword::Ensures => "ensures",
                    Keyword::Assume => "assume",
                    Keyword::Assert => "assert",
                    Keyword::Axiom => "axiom",
                };
                write!(f, "{keyword} {condition};")
            }
            Line::ModifiesHeap => f.write_str("modifies Heap;"),
            Line::Assign(target, value) => write!(f, "{target} := {value};"),
            Line::Call(procedure, arguments, None) => {
                write!(f, "call {procedure}({});", list(arguments))
            }
            Line::Call(procedure, arguments, Some(result)) => {
                write!(f, "call {result} := {procedure}({});", list(arguments))
            }
        }
    }
}

fn indented(f: &mut Formatter, lines: &[Line]) -> fmt::Result {
    let says_something = |line: &&Line| !matches!(line, Line::Condition(_, Expr::Bool(true)));
    lines
        .iter()
        .filter(says_something)
        .try_for_each(|line| writeln!(f, "  {line}"))
}

fn function(
    f: &mut Formatter,
    Signature {
        name,
        parameters,
        result,
    }: &Signature,
) -> fmt::Result {
    write!(
        f,
        "function {name}({}) returns ({})",
        list(parameters),
        result.as_ref().unwrap_or(&Sort::Bool)
    )
}

impl Display for Declaration {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Declaration::Line(Line::Condition(_, Expr::Bool(true))) => Ok(()),
            Declaration::Line(line) => writeln!(f, "{line}"),
            Declaration::Function(signature) => {
                function(f, signature)?;
                writeln!(f, ";")
            }
            Declaration::Predicate(signature, lines) => {
                function(f, signature)?;
                writeln!(f, " {{")?;
                for line in lines {
                    match line {
                        Line::Condition(_, Expr::Bool(true)) => {}
                        Line::Condition(_, condition) => writeln!(
                            f,
                            "  {} &&",
                            operand(condition, |inner| inner.syntax().1 <= 2
                                && inner != Operator::And)
                        )?,
                        _ => writeln!(f, "  {line}")?,
                    }
                }
                writeln!(f, "  true\n}}")
            }
            Declaration::Procedure(
                Signature {
                    name,
                    parameters,
                    result,
                },
                lines,
            ) => {
                let result = result
                    .iter()
                    .map(|sort| format!(" returns (Result: {sort})"));
                writeln!(
                    f,
                    "procedure {name}({}){};",
                    list(parameters),
                    String::from_iter(result)
                )?;
                indented(f, lines)?;
                writeln!(f)
            }
            Declaration::Lemma(
                Signature {
                    name, parameters, ..
                },
                lines,
            ) => {
                writeln!(f, "procedure {name}()\n  modifies Heap;\n{{")?;
                if !parameters.is_empty() {
                    writeln!(f, "  var {};", list(parameters))?;
                }
                indented(f, lines)?;
                writeln!(f, "}}\n")
            }
        }
    }
}

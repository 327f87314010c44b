//! Reads the part of Boogie that the theories are written in, as terms.

use regex::Regex;

use super::meanings::meaning;
use crate::boogie::theories::ITEMS;
use crate::logic::{Sort, Stage, Symbol, Term};

/// From the loosest to the tightest.
const OPERATORS: [&[&str]; 6] = [
    &["<==>"],
    &["==>"],
    &["&&", "||"],
    &["==", "!=", "<=", ">=", "<", ">"],
    &["+", "-"],
    &["*"],
];

struct Reader {
    /// The next one is last.
    tokens: Vec<String>,
    variables: Vec<(String, Term)>,
}

/// Its outermost variables are symbols.
pub fn axiom(text: &str) -> Term {
    let mut reader = Reader::of(text);
    reader.skip_past("forall");
    for (name, sort) in reader.bound_variables() {
        let symbol = Symbol::new(&name, sort, Stage::Given);
        reader.variables.push((name, Term::apply(symbol, &[])));
    }
    let formula = reader.expression(0);
    assert_eq!(reader.tokens, [";", ")"], "{text}");
    formula
}

fn inlined(function: &str, arguments: &[Term]) -> Option<Term> {
    let heads = ["(", "<"].map(|bracket| format!("{{:inline}} {function}{bracket}"));
    let item = ITEMS
        .iter()
        .find(|item| heads.iter().any(|head| item.text.contains(head)))?;
    let mut reader = Reader::of(&item.text);
    reader.skip_past("(");
    let names = reader.declarations().into_iter().map(|(name, _)| name);
    reader.variables = names.zip(arguments.iter().copied()).collect();
    reader.skip_past("{");
    Some(reader.expression(0))
}

fn operation(operator: &str, left: Term, right: Term) -> Term {
    match operator {
        "<==>" | "==" => left.equals(right),
        "!=" => !left.equals(right),
        "==>" => left.implies(right),
        "&&" => left & right,
        "||" => left | right,
        "<=" => left.at_most(right),
        ">=" => right.at_most(left),
        "<" => left.less_than(right),
        ">" => right.less_than(left),
        "+" => left + right,
        "-" => left - right,
        _ => left * right,
    }
}

impl Reader {
    fn of(text: &str) -> Reader {
        let token = Regex::new(r"//.*|[\w.]+|<==>|==>|[=!<>]=|&&|\|\||::|\S").unwrap();
        let tokens = token.find_iter(text).map(|it| it.as_str().to_owned());
        let mut tokens = Vec::from_iter(tokens.filter(|it| !it.starts_with("//")));
        tokens.reverse();
        Reader {
            tokens,
            variables: Vec::new(),
        }
    }

    fn next(&mut self) -> String {
        self.tokens.pop().unwrap()
    }

    fn takes(&mut self, token: &str) -> bool {
        self.tokens.pop_if(|next| next == token).is_some()
    }

    fn expect(&mut self, token: &str) {
        assert_eq!(self.next(), token);
    }

    fn skip_past(&mut self, token: &str) {
        while self.next() != token {}
    }

    fn list<T>(&mut self, item: impl Fn(&mut Self) -> T) -> Vec<T> {
        let mut items = vec![item(self)];
        while self.takes(",") {
            items.push(item(self));
        }
        items
    }

    /// A map to truth values is read as a set.
    fn sort(&mut self) -> Sort {
        match &*self.next() {
            "int" => Sort::Int,
            "Sequence" => self.sort().seq(),
            "Set" => self.sort().set(),
            "Bag" => self.sort().bag(),
            "Map" => self.sort().map_to(self.sort()),
            "Pair" => Sort::tuple(&[self.sort(), self.sort()]),
            "(" => (self.sort(), self.expect(")")).0,
            "[" => {
                let keys = self.list(Self::sort);
                self.skip_past("bool");
                if keys.len() == 1 {
                    keys[0]
                } else {
                    Sort::tuple(&keys)
                }
                .set()
            }
            _ => Sort::Item,
        }
    }

    fn declarations(&mut self) -> Vec<(String, Sort)> {
        self.list(|reader| {
            let name = reader.next();
            reader.expect(":");
            (name, reader.sort())
        })
    }

    fn bound_variables(&mut self) -> Vec<(String, Sort)> {
        if self.takes("<") {
            self.skip_past(">");
        }
        let variables = self.declarations();
        self.expect("::");
        while self.takes("{") {
            self.skip_past("}");
        }
        variables
    }

    fn expression(&mut self, level: usize) -> Term {
        let Some(operators) = OPERATORS.get(level) else {
            return self.operand();
        };
        let mut left = self.expression(level + 1);
        while let Some(operator) = operators.iter().find(|operator| self.takes(operator)) {
            let right = self.expression(level + usize::from(*operator != "==>"));
            left = operation(operator, left, right);
        }
        left
    }

    /// An integer ranges well beyond the positions and members that random values have.
    fn for_all(&mut self, is_negated: bool) -> Term {
        let (outer, declared) = (self.variables.len(), self.bound_variables());
        self.variables.extend(
            declared
                .into_iter()
                .map(|(name, sort)| (name, Term::variable(sort))),
        );
        let body = self.expression(0);
        let bound = self.variables.split_off(outer).into_iter();
        bound.fold(
            if is_negated { !body } else { body },
            |body, (_, variable)| {
                let range = match variable.sort() {
                    Sort::Int => Term::int(-8).interval_to(Term::int(16)),
                    sort => Term::universe(sort),
                };
                range.for_all(|value| body.substitute(&[variable], &[value]))
            },
        )
    }

    fn arguments(&mut self, end: &str) -> Vec<Term> {
        if self.takes(end) {
            return Vec::new();
        }
        (self.list(|reader| reader.expression(0)), self.expect(end)).0
    }

    fn operand(&mut self) -> Term {
        match &*self.next() {
            "!" => !self.operand(),
            "(" => (self.expression(0), self.expect(")")).0,
            "forall" => self.for_all(false),
            "exists" => !self.for_all(true),
            "if" => {
                let condition = (self.expression(0), self.expect("then")).0;
                let then = (self.expression(0), self.expect("else")).0;
                condition.select(then, self.expression(0))
            }
            function if self.takes("(") => {
                let arguments = self.arguments(")");
                let sort = self.takes(":").then(|| self.sort());
                inlined(function, &arguments).unwrap_or_else(|| meaning(function, &arguments, sort))
            }
            name => {
                let variable = self.variables.iter().rfind(|(known, _)| known == name);
                let value =
                    variable.map_or_else(|| Term::int(name.parse().unwrap()), |(_, value)| *value);
                match self.takes("[").then(|| self.arguments("]")).as_deref() {
                    Some([key]) => value.has(*key),
                    Some(keys) => value.has(Term::tuple(keys)),
                    None => value,
                }
            }
        }
    }
}

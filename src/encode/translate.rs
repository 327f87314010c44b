//! Scalar terms to Z3 expressions, and their values back. References are numbers there.

use std::str::FromStr;

use rustc_hash::FxHashMap;
use z3::ast::{Ast, Bool, Dynamic, Int, Real, forall_const};
use z3::{FuncDecl, Model, Pattern};

use super::triggers::patterns;
use crate::logic::{Binder, Op, Rational, Sort, Symbol, Term, TermMap, Value};

#[derive(Default)]
pub(super) struct Translation {
    expressions: TermMap<Dynamic>,
    functions: FxHashMap<(Symbol, Vec<Sort>), FuncDecl>,
    variables: usize,
}

fn z3_sort(sort: Sort) -> z3::Sort {
    match sort {
        Sort::Bool => z3::Sort::bool(),
        Sort::Real => z3::Sort::real(),
        _ => z3::Sort::int(),
    }
}

fn as_numbers(sort: Sort) -> Sort {
    if sort.is_reference() { Sort::Int } else { sort }
}

fn typed<T>(operands: &[Dynamic], cast: fn(&Dynamic) -> Option<T>) -> Option<Vec<T>> {
    operands.iter().map(cast).collect()
}

/// The operations that integers and reals share, which the `z3` crate gives no common trait.
macro_rules! arithmetic {
    ($number:ty, $op:expr, $operands:expr) => {
        match ($op, $operands.as_slice()) {
            (Op::Add, all) => <$number>::add(all).into(),
            (Op::Mul, all) => <$number>::mul(all).into(),
            (Op::Le, [a, b]) => a.le(b).into(),
            (Op::Least, [a, b]) => a.le(b).ite(a, b).into(),
            (Op::Greatest, [a, b]) => a.le(b).ite(b, a).into(),
            (Op::Div, [a, b]) => a.div(b).into(),
            _ => return None,
        }
    };
}

impl Translation {
    /// `None` if the term is ill-sorted or not scalar, which Z3 itself would not report.
    pub fn formula(&mut self, term: Term) -> Option<Bool> {
        self.expression(term)?.as_bool()
    }

    fn expression(&mut self, term: Term) -> Option<Dynamic> {
        if let Some(known) = self.expressions.get(&term) {
            return Some(known.clone());
        }
        let expression = match term.op() {
            Op::Bind(Binder::ForAll) => self.quantifier(term)?.into(),
            _ => {
                let operands = term.arguments().into_iter().map(|operand| self.expression(operand));
                let operands: Vec<Dynamic> = operands.collect::<Option<_>>()?;
                self.operation(term, &operands)?
            }
        };
        self.expressions.insert(term, expression.clone());
        Some(expression)
    }

    fn operation(&mut self, term: Term, operands: &[Dynamic]) -> Option<Dynamic> {
        let sorts: Vec<Sort> = term.arguments().iter().map(|a| as_numbers(a.sort())).collect();
        Some(match (term.op(), operands) {
            (Op::Bool(value), _) => Bool::from_bool(value).into(),
            (Op::Int(number), _) => match i64::try_from(number) {
                Ok(small) => Int::from_i64(small).into(),
                Err(_) => Int::from_str(&number.to_string()).ok()?.into(),
            },
            (Op::Reference(number), _) => Int::from_i64(number).into(),
            (Op::Variable(_), _) => {
                self.variables += 1;
                Dynamic::new_const(format!("x{}", self.variables), &z3_sort(term.sort()))
            }
            (Op::Apply(symbol), _) => {
                let arguments: Vec<&dyn Ast> = operands.iter().map(|o| o as &dyn Ast).collect();
                self.function(symbol, sorts).apply(&arguments)
            }
            (Op::Not, [operand]) => operand.as_bool()?.not().into(),
            (Op::And, _) => Bool::and(&typed(operands, Dynamic::as_bool)?).into(),
            (Op::Or, _) => Bool::or(&typed(operands, Dynamic::as_bool)?).into(),
            (Op::If, [condition, then, otherwise]) if sorts[1] == sorts[2] => {
                condition.as_bool()?.ite(then, otherwise)
            }
            (Op::Eq, [left, right]) if sorts[0] == sorts[1] => left.eq(right).into(),
            (Op::ToReal, [number]) => number.as_int()?.to_real().into(),
            (op, _) if sorts.first() == Some(&Sort::Real) => {
                arithmetic!(Real, op, typed(operands, Dynamic::as_real)?)
            }
            (Op::Div, [dividend, divisor]) => {
                // Z3 rounds so that the remainder is never negative.
                let (dividend, divisor) = (dividend.as_int()?, divisor.as_int()?);
                let of_negative = dividend.unary_minus().div(&divisor).unary_minus();
                dividend.ge(Int::from_i64(0)).ite(&dividend.div(&divisor), &of_negative).into()
            }
            (op, _) => arithmetic!(Int, op, typed(operands, Dynamic::as_int)?),
        })
    }

    fn function(&mut self, symbol: Symbol, sorts: Vec<Sort>) -> &FuncDecl {
        let count = self.functions.len();
        self.functions.entry((symbol, sorts)).or_insert_with_key(|(_, sorts)| {
            let legible = |c: char| if c.is_ascii_alphanumeric() || c == '.' { c } else { '_' };
            let name: String = symbol.name().chars().map(legible).collect();
            let domain: Vec<z3::Sort> = sorts.iter().copied().map(z3_sort).collect();
            let domain: Vec<&z3::Sort> = domain.iter().collect();
            FuncDecl::new(format!("f{count}_{name}"), &domain, &z3_sort(symbol.sort()))
        })
    }

    fn quantifier(&mut self, mut body: Term) -> Option<Bool> {
        let mut variables = Vec::new();
        while body.op() == Op::Bind(Binder::ForAll) {
            let variable = Term::variable(body.argument(0).sort().key());
            variables.push(variable);
            body = body.body_at(variable);
        }
        let mut translated = |terms: &[Term]| -> Option<Vec<Dynamic>> {
            terms.iter().map(|term| self.expression(*term)).collect()
        };
        let bound = translated(&variables)?;
        let triggers = translated(&patterns(&variables, body))?;
        let triggers: Vec<Pattern> = triggers.iter().map(|term| Pattern::new(&[term])).collect();
        Some(forall_const(
            &bound.iter().map(|variable| variable as &dyn Ast).collect::<Vec<_>>(),
            &triggers.iter().collect::<Vec<_>>(),
            &self.formula(body)?,
        ))
    }

    pub fn value(&mut self, model: &Model, term: Term) -> Option<Value> {
        match term.op() {
            Op::Int(number) => return Some(Value::Int(number)),
            Op::Reference(number) => return Some(Value::Reference(number)),
            _ => {}
        }
        let value = model.eval(&self.expression(term)?, true)?;
        Some(match term.sort() {
            Sort::Bool => Value::Bool(value.as_bool()?.as_bool()?),
            Sort::Int => {
                let number = value.as_int()?;
                let large = || number.as_u64().map(i128::from);
                Value::Int(number.as_i64().map(i128::from).or_else(large)?)
            }
            Sort::Real => {
                let (numerator, denominator) = value.as_real()?.as_rational()?;
                Value::Real(Rational::new(numerator.into(), denominator.max(1).into()))
            }
            _ => Value::Reference(value.as_int()?.as_i64()?),
        })
    }
}

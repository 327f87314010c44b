//! Scalar terms to Z3 expressions, and their values back.

use std::str::FromStr;

use rustc_hash::FxHashMap;
use z3::ast::{Ast, Bool, Dynamic, Int, Real, forall_const};
use z3::{FuncDecl, Model, Pattern};

use super::bounded::applications;
use super::decode::ScalarPoints;
use super::triggers::patterns;
use crate::logic::{Binder, Op, Rational, Sort, Symbol, Term, TermMap, Value};

#[derive(Default)]
pub(super) struct Translation {
    expressions: TermMap<Dynamic>,
    functions: FxHashMap<(Symbol, Vec<Sort>), FuncDecl>,
    variables: usize,
    /// References that terms give by number, which all differ.
    literals: Vec<(Dynamic, i64)>,
}

fn z3_sort(sort: Sort) -> z3::Sort {
    match sort {
        Sort::Bool => z3::Sort::bool(),
        Sort::Real => z3::Sort::real(),
        Sort::Int => z3::Sort::int(),
        _ => z3::Sort::uninterpreted("Reference".into()),
    }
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
    /// `None` if a term is ill-sorted or not scalar, which Z3 itself would not report.
    pub fn assert_all(&mut self, solver: &z3::Solver, formulas: &[Term]) -> Option<()> {
        for formula in formulas {
            solver.assert(self.formula(*formula)?);
        }
        if self.literals.len() > 1 {
            solver.assert(Dynamic::distinct(
                &self
                    .literals
                    .iter()
                    .map(|(literal, _)| literal)
                    .collect::<Vec<_>>(),
            ));
        }
        Some(())
    }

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
                let operands = term
                    .arguments()
                    .into_iter()
                    .map(|operand| self.expression(operand));
                let operands: Vec<Dynamic> = operands.collect::<Option<_>>()?;
                self.operation(term, &operands)?
            }
        };
        self.expressions.insert(term, expression.clone());
        Some(expression)
    }

    fn operation(&mut self, term: Term, operands: &[Dynamic]) -> Option<Dynamic> {
        let sorts: Vec<Sort> = term.arguments().iter().map(|a| a.sort().erased()).collect();
        Some(match (term.op(), operands) {
            (Op::Bool(value), _) => Bool::from_bool(value).into(),
            (Op::Int(number), _) => match i64::try_from(number) {
                Ok(small) => Int::from_i64(small).into(),
                Err(_) => Int::from_str(&number.to_string()).ok()?.into(),
            },
            (Op::Reference(number), _) => {
                let reference =
                    Dynamic::new_const(format!("reference{number}"), &z3_sort(Sort::Object));
                self.literals.push((reference.clone(), number));
                reference
            }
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
                dividend
                    .ge(Int::from_i64(0))
                    .ite(&dividend.div(&divisor), &of_negative)
                    .into()
            }
            (op, _) => arithmetic!(Int, op, typed(operands, Dynamic::as_int)?),
        })
    }

    fn function(&mut self, symbol: Symbol, sorts: Vec<Sort>) -> &FuncDecl {
        let count = self.functions.len();
        self.functions
            .entry((symbol, sorts))
            .or_insert_with_key(|(_, sorts)| {
                let legible = |c: char| {
                    if c.is_ascii_alphanumeric() || c == '.' {
                        c
                    } else {
                        '_'
                    }
                };
                let name: String = symbol.label().chars().map(legible).collect();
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
            &bound
                .iter()
                .map(|variable| variable as &dyn Ast)
                .collect::<Vec<_>>(),
            &triggers.iter().collect::<Vec<_>>(),
            &self.formula(body)?,
        ))
    }

    /// The value of each application in the formulas, and whether all could be read. Some numbers are too large, or irrational.
    pub fn points(&mut self, model: &Model, formulas: &[Term]) -> (ScalarPoints, bool) {
        // A soft constraint that was never asserted has no say in which references are distinct.
        let asserted: Vec<Term> = Term::subterms(formulas.to_vec())
            .filter(|term| matches!(term.op(), Op::Reference(_)))
            .collect();
        let mut references: Vec<(Dynamic, i64)> = Vec::new();
        for literal in asserted {
            if let (Op::Reference(number), Some(value)) =
                (literal.op(), self.evaluate(model, literal))
            {
                references.push((value, number));
            }
        }
        let mut values = TermMap::default();
        let mut value = |term: Term| -> Option<Value> {
            let read = || match term.sort().is_reference() {
                true => Some(Value::Reference(number_of(
                    self.evaluate(model, term)?,
                    &mut references,
                ))),
                false => self.value(model, term),
            };
            values.entry(term).or_insert_with(read).clone()
        };
        let point = |application: Term| {
            let arguments = application
                .arguments()
                .into_iter()
                .map(&mut value)
                .collect::<Option<_>>()?;
            Some(((application.symbol()?, arguments), value(application)?))
        };
        let points: Vec<Option<_>> = applications(formulas).map(point).collect();
        let is_whole = points.iter().all(Option::is_some);
        (points.into_iter().flatten().collect(), is_whole)
    }

    fn evaluate(&mut self, model: &Model, term: Term) -> Option<Dynamic> {
        model.eval(&self.expression(term)?, true)
    }

    /// The value of a boolean or a number.
    pub fn value(&mut self, model: &Model, term: Term) -> Option<Value> {
        let value = self.evaluate(model, term)?;
        Some(match term.sort() {
            Sort::Bool => Value::Bool(value.as_bool()?.as_bool()?),
            Sort::Int => {
                let number = value.as_int()?;
                let large = || number.as_u64().map(i128::from);
                Value::Int(number.as_i64().map(i128::from).or_else(large)?)
            }
            Sort::Real => {
                let (numerator, denominator) = value.as_real()?.as_rational()?;
                Value::Real(Rational::new(numerator.into(), denominator.max(1).into()).into())
            }
            _ => return None,
        })
    }
}

/// Numbers the references of a model, past all those that terms name.
fn number_of(reference: Dynamic, known: &mut Vec<(Dynamic, i64)>) -> i64 {
    known
        .iter()
        .find(|(other, _)| *other == reference)
        .map(|(_, number)| *number)
        .unwrap_or_else(|| {
            let next = known
                .iter()
                .map(|(_, number)| *number)
                .max()
                .unwrap_or(0)
                .max(100)
                + 1;
            known.push((reference, next));
            next
        })
}

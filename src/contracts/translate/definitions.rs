//! What a called query's contract says of its value: a definition to put in its place, or facts.

use rustc_hash::{FxHashMap, FxHashSet};

use super::expression::default;
use super::unknowns::{Call, QueryKind};
use super::{Attempt, Env, Needs, Time, Translator, Typed};
use crate::contracts::effect::{is_empty, returned};
use crate::contracts::flatten::{Declaration, Feature};
use crate::contracts::vocabulary::speaks_of_ownership;
use crate::contracts::walk::{clauses, mentions_result, result_definition};
use crate::contracts::{Dialect, Part, Type};
use crate::logic::{Symbol, Term};
use crate::syntax::ast::{self, Body, Expr, ExprKind};

/// How many calls of one query may be unfolded inside each other.
const MAX_UNFOLDING: usize = 2;
/// How long a chain of definitions may be.
const MAX_CALL_DEPTH: usize = 64;

#[derive(Default)]
pub(super) struct Calls {
    done: FxHashMap<(Term, Term, Time), (Term, Needs)>,
    in_progress: Vec<Term>,
    recursive: FxHashSet<Symbol>,
    pub assumes_termination: bool,
}

impl Calls {
    pub fn has_met(&self, symbol: Symbol) -> bool {
        self.done
            .keys()
            .any(|(call, ..)| call.symbol() == Some(symbol))
    }
}

enum Definition<'l> {
    Expression(Declaration, &'l Expr),
    Default,
}

impl<'l> Translator<'l> {
    pub(super) fn expand(&mut self, call: &Call<'l>) -> Attempt<'l> {
        let unknown = &call.unknown;
        let key = (unknown.term, unknown.is_valid, call.time);
        let symbol = unknown.term.symbol();
        let same_query = self
            .calls
            .in_progress
            .iter()
            .filter(|other| other.symbol() == symbol);
        let nesting = same_query.count();
        let (term, needs) = if nesting > 0
            && (nesting >= MAX_UNFOLDING || self.calls.in_progress.contains(&unknown.term))
        {
            // A recursion that ends never comes back to the same arguments, so that is not provided for.
            let may_come_back =
                call.kind != QueryKind::Stateless || self.calls.in_progress.contains(&unknown.term);
            self.calls
                .recursive
                .extend(symbol.filter(|_| may_come_back));
            self.calls.assumes_termination |= call.kind == QueryKind::Stateless;
            let enclosing = self
                .calls
                .in_progress
                .iter()
                .filter(|other| may_come_back && other.symbol() == symbol);
            let covered = Term::any(enclosing.map(|other| same_arguments(*other, unknown.term)));
            (
                unknown.term,
                Needs {
                    covered,
                    ..Needs::none()
                },
            )
        } else if let Some(known) = self.calls.done.get(&key) {
            *known
        } else if self.calls.in_progress.len() >= MAX_CALL_DEPTH {
            return Err(format!("definitions are nested more than {MAX_CALL_DEPTH} deep").into());
        } else {
            self.calls.in_progress.push(unknown.term);
            let first_inner = self.partial_operations.len();
            let expansion = self.apart(|this| this.unfold(call));
            self.partial_operations.truncate(first_inner);
            self.calls.in_progress.pop();
            let expansion = expansion?;
            self.calls.done.insert(key, expansion);
            expansion
        };
        self.require(needs.defined);
        self.add_needs(Needs {
            defined: Term::bool(true),
            ..needs
        });
        Ok(Typed {
            term,
            is_valid: unknown.is_valid & needs.defined,
            ..unknown.clone()
        })
    }

    fn unfold(&mut self, call: &Call<'l>) -> Attempt<'l, Term> {
        let library = self.library;
        let damaged = call
            .feature
            .declarations
            .iter()
            .any(|d| library.syntax(*d).is_damaged);
        if damaged {
            return Err(format!("part of `{}` could not be parsed", call.feature.name).into());
        }
        let outer_mentions = self.mentions.take();
        let value = self
            .callee_precondition(call.feature, &call.target, &call.arguments, call.time)
            .and_then(|allowed| {
                self.require(allowed);
                self.mentions.take();
                self.guarded(allowed, |this| {
                    this.value_and_facts(call, call.unknown.is_valid & allowed)
                })
            });
        self.mentions.define_call(call.unknown.term, outer_mentions);
        value
    }

    /// Ownership is the verifier's concern, and does not limit where a query has a value.
    pub(super) fn callee_precondition(
        &mut self,
        feature: &'l Feature,
        target: &Typed,
        arguments: &[Typed],
        time: Time,
    ) -> Attempt<'l, Term> {
        let mut alternatives = Vec::new();
        for (declaration, clauses) in self.alternatives(feature) {
            let mut env = self.env_of(declaration, target, arguments, time);
            let is_verified = self.dialect(&env) == Dialect::AutoProof;
            let mut holds = Term::bool(true);
            for clause in clauses
                .iter()
                .filter(|c| !(is_verified && speaks_of_ownership(&c.expr)))
            {
                holds =
                    holds & self.guarded(holds, |this| this.assertion(&clause.expr, &mut env))?;
            }
            alternatives.push(holds);
        }
        Ok(Term::any(alternatives))
    }

    /// The `require` parts that make up a precondition.
    pub(super) fn alternatives(
        &self,
        feature: &'l Feature,
    ) -> Vec<(Declaration, &'l [ast::Clause])> {
        let parts = feature
            .declarations
            .iter()
            .map(|d| (*d, clauses(&self.library.syntax(*d).require)));
        parts
            .filter(|(declaration, clauses)| declaration.is_first || !clauses.is_empty())
            .collect()
    }

    /// That a clause has a value, and the value is true.
    pub(super) fn assertion(&mut self, clause: &'l Expr, env: &mut Env<'l>) -> Attempt<'l, Term> {
        let (value, needs) = self.apart(|this| this.formula(clause, env))?;
        self.needs.covered = self.needs.covered & needs.covered;
        Ok(needs.defined & value)
    }

    pub(super) fn result_env(
        &self,
        declaration: Declaration,
        call: &Call<'l>,
        result: &Typed,
    ) -> Env<'l> {
        let mut env = self.env_of(declaration, &call.target, &call.arguments, call.time);
        let written = self.library.syntax(declaration).result.as_ref();
        env.result = written.map(|written| self.as_written(result.clone(), declaration, written));
        env
    }

    fn value_and_facts(&mut self, call: &Call<'l>, guard: Term) -> Attempt<'l, Term> {
        let mut result = Typed {
            is_valid: guard,
            ..call.unknown.clone()
        };
        let mut defining = None;
        match self.definition(call) {
            Some(Definition::Default) => result.term = default(result.ty.clone()).term,
            Some(Definition::Expression(declaration, value)) => {
                let mut env = self.result_env(declaration, call, &result);
                let attempt = self.apart(|this| {
                    let value = this.expression(value, &mut env)?;
                    this.convert(&value, &result.ty)
                });
                match attempt {
                    Ok((term, needs)) => {
                        self.add_needs(needs);
                        (result.term, result.is_valid) = (term, guard & needs.defined);
                    }
                    Err(failure) => {
                        self.omit(Part::Assumption, env.text.place(value.span), failure)
                    }
                }
                defining = Some(value);
            }
            None if call.kind == QueryKind::Model => {}
            None => {
                if let Ok((Some(term), needs)) =
                    self.apart(|this| this.value_by_cases(call, &result))
                {
                    self.add_needs(needs);
                    (result.term, result.is_valid) = (term, guard & needs.defined);
                }
            }
        }
        let is_unknown = result.term == call.unknown.term;
        if is_unknown
            && call
                .arguments
                .iter()
                .any(|argument| matches!(argument.ty, Type::Closure(_)))
        {
            return Err(format!(
                "`{}` takes an agent, and has no definition",
                call.feature.name
            )
            .into());
        }
        if call.kind == QueryKind::Model && !is_unknown {
            self.equate(call, &result);
            result.term = call.unknown.term;
        }
        if result.term == call.unknown.term {
            self.add_fact(None, guard.implies(self.well_typed(&result)));
        }
        for &declaration in &call.feature.declarations {
            let mut env = self.result_env(declaration, call, &result);
            for clause in clauses(&self.library.syntax(declaration).ensure) {
                let value = result_definition(&clause.expr);
                let is_used = value.zip(defining).is_some_and(|(a, b)| std::ptr::eq(a, b));
                let is_verified = self.dialect(&env) == Dialect::AutoProof;
                if is_used || (is_verified && speaks_of_ownership(&clause.expr)) {
                    continue;
                }
                let place = env.text.clause_place(clause);
                match self.apart(|this| this.formula(&clause.expr, &mut env)) {
                    Ok((holds, needs)) => {
                        self.needs.covered = self.needs.covered & needs.covered;
                        // A clause that has no value, whatever the result, says nothing of this call.
                        let (promised, presumed): (Vec<Term>, Vec<Term>) = needs
                            .defined
                            .conjuncts()
                            .into_iter()
                            .partition(|need| need.contains(call.unknown.term));
                        let guard = result.is_valid & Term::all(presumed);
                        self.add_fact(Some(place), guard.implies(Term::all(promised) & holds));
                    }
                    Err(failure) => self.omit(Part::Assumption, place, failure),
                }
            }
        }
        let is_recursive = |symbol| self.calls.recursive.contains(&symbol);
        if call.unknown.term.symbol().is_some_and(is_recursive) {
            self.equate(call, &result);
        }
        Ok(result.term)
    }

    /// For a query whose symbol stands in other terms although it has a definition.
    fn equate(&mut self, call: &Call<'l>, value: &Typed) {
        self.add_fact(
            None,
            value.is_valid.implies(call.unknown.term.equals(value.term)),
        );
    }

    /// The value that clauses `c implies Result = e` give, if their conditions plainly cover all cases.
    fn value_by_cases(&mut self, call: &Call<'l>, result: &Typed) -> Attempt<'l, Option<Term>> {
        let mut cases = Vec::new();
        for &declaration in call.feature.declarations.iter().rev() {
            let mut env = self.result_env(declaration, call, result);
            for clause in clauses(&self.library.syntax(declaration).ensure) {
                if let ExprKind::Binary {
                    operator,
                    left,
                    right,
                } = &clause.expr.kind
                    && operator.text() == "implies"
                    && !mentions_result(left)
                    && let Some(value) = defined_value(right, &result.ty)
                {
                    cases.push((self.assertion(left, &mut env)?, value, env.clone()));
                }
            }
        }
        if !Term::any(cases.iter().map(|(condition, ..)| *condition)).is_true() {
            return Ok(None);
        }
        let mut whole = None;
        for (condition, value, mut env) in cases
            .into_iter()
            .rev()
            .filter(|(condition, ..)| !condition.is_false())
        {
            let value = self.guarded(condition, |this| {
                let value = this.expression(value, &mut env)?;
                this.convert(&value, &result.ty)
            })?;
            whole = Some(whole.map_or(value, |otherwise| condition.select(value, otherwise)));
        }
        Ok(whole)
    }

    fn definition(&self, call: &Call<'l>) -> Option<Definition<'l>> {
        if let Body::Constant(value) = &self.library.syntax(call.feature.version).body {
            return Some(Definition::Expression(call.feature.version, value));
        }
        if call.kind == QueryKind::Model {
            return None;
        }
        self.defining_body(call.feature, &call.unknown.ty)
            .or_else(|| {
                call.feature
                    .declarations
                    .iter()
                    .rev()
                    .find_map(|declaration| {
                        let ensured = clauses(&self.library.syntax(*declaration).ensure).iter();
                        let mut values = ensured
                            .filter_map(|clause| defined_value(&clause.expr, &call.unknown.ty));
                        Some(Definition::Expression(*declaration, values.next()?))
                    })
            })
    }

    fn defining_body(&self, feature: &'l Feature, result: &Type) -> Option<Definition<'l>> {
        let library = self.library;
        let syntax = library.syntax(feature.version);
        let statuses: &[&str] = match library.is_root(feature.version.class) {
            true => &["functional"],
            false => &["functional", "ghost", "specification"],
        };
        if !matches!(syntax.body, Body::Do(_)) || !library.has_status(feature, statuses) {
            return None;
        }
        let source = library.text(feature.version.text).source;
        // An empty body is often a stand-in for something that cannot be computed.
        let is_default = is_empty(syntax, source)
            && !result.is_model()
            && library.class(feature.version.class).dialect != Dialect::AutoProof
            && feature
                .declarations
                .iter()
                .all(|d| clauses(&library.syntax(*d).ensure).is_empty());
        let returns =
            returned(syntax, source).map(|value| Definition::Expression(feature.version, value));
        returns.or(is_default.then_some(Definition::Default))
    }

    pub(super) fn is_defined_by_text(&self, feature: &'l Feature, result: &Type) -> bool {
        matches!(self.library.syntax(feature.version).body, Body::Constant(_))
            || self.defining_body(feature, result).is_some()
    }
}

/// `e`, if the clause is `Result = e`. On references, `~` leaves the identity open.
fn defined_value<'e>(clause: &'e Expr, result: &Type) -> Option<&'e Expr> {
    let is_identity =
        matches!(&clause.kind, ExprKind::Binary { operator, .. } if operator.text() == "=");
    result_definition(clause).filter(|_| is_identity || !result.sort().is_reference())
}

fn same_arguments(left: Term, right: Term) -> Term {
    let pairs = left.arguments().into_iter().zip(right.arguments());
    Term::all(pairs.map(|(a, b)| {
        if a.sort().fits(b.sort()) {
            a.equals(b)
        } else {
            Term::bool(false)
        }
    }))
}

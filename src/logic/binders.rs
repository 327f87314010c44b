//! Variables and the terms that bind them.
//!
//! A bound variable is stored as a position, so renaming it gives the same term. To look under a
//! binder, instantiate its body; to build one, abstract a fresh variable.

use rustc_hash::FxHashMap;

use super::arena::{Arena, Arguments, Summary};
use super::{Binder, Op, Sort, Term};

/// Replaces leaves under binders, visiting only the subterms that `may_contain` them.
struct Replacement<'a> {
    may_contain: fn(Summary, u16) -> bool,
    replace: &'a dyn Fn(Term, u16) -> Option<Term>,
    done: FxHashMap<(Term, u16), Term>,
}

impl Replacement<'_> {
    fn run(
        term: Term,
        may_contain: fn(Summary, u16) -> bool,
        replace: &dyn Fn(Term, u16) -> Option<Term>,
    ) -> Term {
        Replacement {
            may_contain,
            replace,
            done: FxHashMap::default(),
        }
        .visit(term, 0)
    }

    fn visit(&mut self, term: Term, depth: u16) -> Term {
        if !(self.may_contain)(term.summary(), depth) {
            return term;
        }
        let known = (self.replace)(term, depth).or_else(|| self.done.get(&(term, depth)).copied());
        if let Some(known) = known {
            return known;
        }
        let op = term.op();
        let arguments: Arguments = (term.arguments().into_iter().enumerate())
            .map(|(position, argument)| self.visit(argument, depth + u16::from(op.binds(position))))
            .collect();
        let result = term.rebuilt(&arguments);
        self.done.insert((term, depth), result);
        result
    }
}

impl Term {
    pub fn variable(sort: Sort) -> Term {
        let number = Arena::write(|arena| {
            arena.variables += 1;
            arena.variables
        });
        Term::raw(Op::Variable(number), &[], sort)
    }

    /// The variables that the term does not bind, in order of appearance.
    pub fn variables(self) -> Vec<Term> {
        if !self.summary().has_variable {
            return Vec::new();
        }
        Term::subterms([self])
            .filter(|term| matches!(term.op(), Op::Variable(_)))
            .collect()
    }

    pub fn depends_on(self, variable: Term) -> bool {
        self.summary().has_variable && self.contains(variable)
    }

    pub fn substitute(self, variables: &[Term], values: &[Term]) -> Term {
        Replacement::run(self, |summary, _| summary.has_variable, &|term, _| {
            variables
                .iter()
                .position(|variable| *variable == term)
                .map(|position| values[position])
        })
    }

    /// The body of this binder, with `value` for its variable.
    pub fn body_at(self, value: Term) -> Term {
        Replacement::run(
            self.argument(1),
            |summary, depth| summary.loose_depth > depth,
            &|term, depth| (term.op() == Op::Bound(depth)).then_some(value),
        )
    }

    /// A test of any value, from a formula whose only variable is `variable`. All its uses share that formula.
    pub fn shared_test(variable: Term, formula: Term) -> impl Fn(Term) -> Term {
        let bound = Term::void()
            .singleton()
            .bind_variable(Binder::ForAll, variable, formula);
        move |value| match bound.op() {
            Op::Bind(_) => bound.rebuilt(&[value.singleton(), bound.argument(1)]),
            _ => bound,
        }
    }

    /// Binds `variable`, which ranges over this set, in `body`.
    pub fn bind_variable(self, binder: Binder, variable: Term, body: Term) -> Term {
        let body = Replacement::run(body, |summary, _| summary.has_variable, &|term, depth| {
            (term == variable).then(|| Term::raw(Op::Bound(depth), &[], variable.sort()))
        });
        let key = self.sort().key();
        let sort = match binder {
            Binder::ForAll if body.is_true() || self.op() == Op::Empty => return Term::bool(true),
            Binder::ForAll if self.op() == Op::Universe && body.summary().loose_depth == 0 => {
                return body;
            }
            Binder::Filter if body.is_true() => return self,
            Binder::Image if body.op() == Op::Bound(0) => return self,
            Binder::ForAll => Sort::Bool,
            Binder::Filter => self.sort(),
            Binder::Image => body.sort().set(),
            Binder::MapOf => key.map_to(body.sort()),
            Binder::SeqOf => body.sort().seq(),
            Binder::BagOf => key.bag(),
        };
        Term::raw(Op::Bind(binder), &[self, body], sort)
    }

    pub fn bind(self, binder: Binder, body: impl FnOnce(Term) -> Term) -> Term {
        let variable = Term::variable(self.sort().key());
        self.bind_fused(binder, variable, body(variable))
    }

    fn bind_fused(self, binder: Binder, variable: Term, body: Term) -> Term {
        match (binder, self.op()) {
            // Working on the source of an image keeps indices, rather than values, as variables.
            (Binder::ForAll | Binder::Filter | Binder::Image, Op::Bind(Binder::Image)) => {
                let fused = self.argument(0).bind(binder, |source| {
                    body.substitute(&[variable], &[self.body_at(source)])
                });
                match binder {
                    Binder::Filter => fused.image(|source| self.body_at(source)),
                    _ => fused,
                }
            }
            (Binder::Filter, Op::Bind(Binder::Filter)) => (self.argument(0))
                .filter(|member| self.body_at(member) & body.substitute(&[variable], &[member])),
            (Binder::Filter, Op::Universe) if body.op() == Op::Eq => {
                match body
                    .other_side(variable)
                    .filter(|value| !value.depends_on(variable))
                {
                    Some(value) => value.singleton(),
                    None => self.bind_variable(binder, variable, body),
                }
            }
            _ => self.bind_variable(binder, variable, body),
        }
    }

    /// If this is an equation with `side` on one side, the other.
    pub fn other_side(self, side: Term) -> Option<Term> {
        match (self.op(), self.arguments().as_slice()) {
            (Op::Eq, &[left, right]) if left == side => Some(right),
            (Op::Eq, &[left, right]) if right == side => Some(left),
            _ => None,
        }
    }

    pub fn for_all(self, body: impl FnOnce(Term) -> Term) -> Term {
        self.bind(Binder::ForAll, body)
    }

    /// `for_all`, where the body is already written with a variable.
    pub fn for_all_of(self, variable: Term, body: Term) -> Term {
        self.bind_fused(Binder::ForAll, variable, body)
    }

    pub fn exists(self, body: impl FnOnce(Term) -> Term) -> Term {
        !self.for_all(|member| !body(member))
    }

    pub fn filter(self, body: impl FnOnce(Term) -> Term) -> Term {
        self.bind(Binder::Filter, body)
    }

    pub fn image(self, body: impl FnOnce(Term) -> Term) -> Term {
        self.bind(Binder::Image, body)
    }

    /// The sequence of this length whose items are given by position.
    pub fn sequence_of(self, item: impl FnOnce(Term) -> Term) -> Term {
        Term::int(1).interval_to(self).bind(Binder::SeqOf, item)
    }

    /// This formula, for all values of `variables`.
    pub fn generalised(self, variables: &[Term]) -> Term {
        variables.iter().rev().fold(self, |body, variable| {
            Term::universe(variable.sort()).bind_variable(Binder::ForAll, *variable, body)
        })
    }
}

//! Types the expressions of one contract and turns them into terms.
//!
//! Translating an expression gives its value, and adds to the translator's `needs` the condition
//! under which it has one. What is known of the queries and objects met on the way is gathered as facts.

mod agents;
mod amendments;
mod assemble;
mod calls;
mod conversion;
mod creation;
mod definitions;
mod expression;
mod frame;
mod iteration;
mod mentions;
mod mml;
mod mml_maps;
mod mml_sequences;
mod mml_sets;
mod modify;
mod objects;
mod observe;
mod operators;
mod postcondition;
mod stateless;
mod unknowns;
mod views;

use rustc_hash::{FxHashMap, FxHashSet};

pub(super) use assemble::contract;

use super::flatten::Declaration;
use super::library::{ClassId, Text};
use super::resolve::{Declared, TypeScope};
use super::{
    Amendments, Dialect, Fact, Library, Observation, Omission, Part, Place, Subject, Type,
};
use crate::logic::{Term, TermMap, TermSet};
use crate::project::Diagnostic;
use crate::syntax::ast::{self, Name};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Time {
    Before,
    After,
    /// After a query: as before, except for ownership.
    Unchanged,
}

#[derive(Clone)]
struct Typed {
    term: Term,
    ty: Type,
    is_attached: bool,
    /// Where this fails, `term` is an arbitrary value of which nothing may be assumed.
    is_valid: Term,
    /// The class that the text takes it to have, if that is an ancestor of `ty`'s.
    written_as: Option<ClassId>,
    /// A `twin` keeps the state of the time at which it was made.
    frozen_at: Option<Time>,
}

impl Typed {
    fn new(term: Term, ty: Type) -> Typed {
        let is_valid = Term::bool(true);
        Typed {
            term,
            ty,
            is_attached: true,
            is_valid,
            written_as: None,
            frozen_at: None,
        }
    }

    fn declared(term: Term, declared: Declared) -> Typed {
        Typed {
            is_attached: declared.is_attached,
            ..Typed::new(term, declared.ty)
        }
    }

    /// A member of a collection or a field of a tuple. In void-safe code it is taken to be attached.
    fn element(term: Term, ty: Type) -> Typed {
        Typed {
            is_attached: ty == Type::TEXT,
            ..Typed::new(term, ty)
        }
    }

    fn boolean(term: Term) -> Typed {
        Typed::new(term, Type::BOOLEAN)
    }

    fn integer(term: Term) -> Typed {
        Typed::new(term, Type::INTEGER)
    }

    /// Another value of the same type.
    fn with(&self, term: Term) -> Typed {
        Typed::new(term, self.ty.clone())
    }
}

#[derive(Clone, Copy)]
struct Needs {
    defined: Term,
    /// No call is cut short by the limit on unfolding.
    covered: Term,
}

impl Needs {
    fn none() -> Needs {
        Needs {
            defined: Term::bool(true),
            covered: Term::bool(true),
        }
    }

    fn map(self, mut map: impl FnMut(Term) -> Term) -> Needs {
        Needs {
            defined: map(self.defined),
            covered: map(self.covered),
        }
    }
}

#[derive(Clone)]
struct Failure<'l> {
    reason: String,
    place: Option<Place<'l>>,
    is_missing_class: bool,
}

impl<T: Into<String>> From<T> for Failure<'_> {
    fn from(reason: T) -> Self {
        Failure {
            reason: reason.into(),
            place: None,
            is_missing_class: false,
        }
    }
}

type Attempt<'l, T = Typed> = Result<T, Failure<'l>>;

#[derive(Clone)]
struct Local {
    name: Name,
    value: Typed,
    /// A string argument that the feature changes has another value under `old`.
    old_value: Option<Typed>,
    cursor: Option<iteration::Cursor>,
}

impl Local {
    fn new(name: &Name, value: Typed) -> Local {
        Local {
            name: name.clone(),
            value,
            old_value: None,
            cursor: None,
        }
    }
}

/// What the names in a piece of text mean.
#[derive(Clone)]
struct Env<'l> {
    text: Text<'l>,
    written_in: ClassId,
    arguments: &'l [ast::Entity],
    current: Typed,
    result: Option<Typed>,
    locals: Vec<Local>,
    time: Time,
    old: Time,
}

impl<'l> Env<'l> {
    fn new(text: Text<'l>, written_in: ClassId, current: &Typed, time: Time) -> Env<'l> {
        let current = Typed {
            written_as: Some(written_in),
            is_attached: true,
            ..current.clone()
        };
        Env {
            text,
            written_in,
            arguments: &[],
            current,
            result: None,
            locals: Vec::new(),
            time,
            old: time,
        }
    }

    fn local(&self, name: &str) -> Option<&Local> {
        self.locals.iter().rfind(|local| local.name == name)
    }
}

/// A variable of an enclosing quantifier.
#[derive(Clone, Copy, PartialEq)]
struct Binding {
    variable: Term,
    domain: Term,
}

/// The formula, for all values of the bindings that it depends on.
fn closed_over(scope: &[Binding], formula: Term) -> Term {
    scope.iter().rfold(formula, |formula, binding| {
        match formula.depends_on(binding.variable) {
            true => binding
                .domain
                .for_all(|x| formula.substitute(&[binding.variable], &[x])),
            false => formula,
        }
    })
}

struct Translator<'l> {
    library: &'l Library<'l>,
    subject: Subject<'l>,
    amendments: Amendments<'l>,
    current: Typed,
    needs: Needs,
    scope: Vec<Binding>,
    facts: Vec<Fact<'l>>,
    known_facts: TermSet,
    axioms: Vec<Term>,
    coverage: Vec<Term>,
    omissions: Vec<Omission<'l>>,
    warnings: Vec<Diagnostic>,
    partial_operations: Vec<(Place<'l>, Term)>,
    paths: TermMap<String>,
    hidden: Vec<Observation>,
    closures: Vec<agents::Closure<'l>>,
    calls: definitions::Calls,
    heap: objects::Heap,
    mentions: mentions::Mentions,
    view_names: Vec<(Type, String)>,
    reads: FxHashMap<(ClassId, Name), Option<stateless::Reads<'l>>>,
    called: FxHashSet<Term>,
    steps: usize,
    nested_creations: usize,
    /// The time of the expression in hand, for the conversions that it needs.
    time: Time,
}

impl<'l> Translator<'l> {
    fn dialect(&self, env: &Env) -> Dialect {
        self.library.class(env.written_in).dialect
    }

    fn resolve(&self, ty: &ast::Type, env: &Env<'l>) -> Declared {
        let mut scope: TypeScope = self.library.class_scope(env.written_in, &env.current.ty);
        (scope.generics, scope.arguments) = (&env.text.ast.generics, env.arguments);
        self.library.resolve(ty, scope)
    }

    /// The names of one declaration of a feature, bound to a call's values.
    fn env_of(
        &self,
        declaration: Declaration,
        target: &Typed,
        actuals: &[Typed],
        time: Time,
    ) -> Env<'l> {
        let syntax = self.library.syntax(declaration);
        let mut env = Env::new(
            self.library.text(declaration.text),
            declaration.class,
            target,
            time,
        );
        env.arguments = &syntax.arguments;
        for (formal, actual) in syntax.arguments.iter().zip(actuals) {
            let value = self.as_written(actual.clone(), declaration, &formal.ty);
            env.locals.push(Local::new(&formal.name.name, value));
        }
        env
    }

    /// Records that the expression has a value only where `condition` holds.
    fn require(&mut self, condition: Term) {
        let is_given = |part: &Term| {
            let mut scope = self.scope.iter();
            scope.any(|binding| {
                binding
                    .domain
                    .has(binding.variable)
                    .conjuncts()
                    .contains(part)
            })
        };
        let condition = Term::all(
            condition
                .conjuncts()
                .into_iter()
                .filter(|part| !is_given(part)),
        );
        self.needs.defined = self.needs.defined & condition;
    }

    fn add_needs(&mut self, needs: Needs) {
        self.needs.defined = self.needs.defined & needs.defined;
        self.needs.covered = self.needs.covered & needs.covered;
    }

    /// Runs `work`, and returns its needs instead of adding them.
    fn apart<T>(
        &mut self,
        work: impl FnOnce(&mut Self) -> Attempt<'l, T>,
    ) -> Attempt<'l, (T, Needs)> {
        let outer = std::mem::replace(&mut self.needs, Needs::none());
        let result = work(self);
        let needs = std::mem::replace(&mut self.needs, outer);
        Ok((result?, needs))
    }

    /// Runs `work` for an expression that is evaluated only where `guard` holds.
    fn guarded<T>(
        &mut self,
        guard: Term,
        work: impl FnOnce(&mut Self) -> Attempt<'l, T>,
    ) -> Attempt<'l, T> {
        let first_inner = self.partial_operations.len();
        let (result, needs) = self.apart(work)?;
        for (_, condition) in &mut self.partial_operations[first_inner..] {
            *condition = guard.implies(*condition);
        }
        self.add_needs(needs.map(|need| guard.implies(need)));
        Ok(result)
    }

    fn add_fact(&mut self, place: Option<Place<'l>>, formula: Term) {
        let holds = closed_over(&self.scope, formula);
        if !holds.is_true() && self.known_facts.insert(holds) {
            self.facts.push(Fact { place, holds });
        }
    }

    fn omit(&mut self, part: Part, clause: Place<'l>, failure: Failure<'l>) {
        let is_same = |known: &Omission| {
            known.part == part && std::ptr::eq(known.clause.text(), clause.text())
        };
        if !self.omissions.iter().any(is_same) {
            self.omissions.push(Omission {
                part,
                clause,
                construct: failure.place.unwrap_or(clause),
                reason: failure.reason,
                is_reported: failure.is_missing_class && self.library.lacks_library,
            });
        }
    }
}

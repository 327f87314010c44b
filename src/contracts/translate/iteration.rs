//! Expressions that range over a collection: `across`, `∀`, `∃`, and agents applied to each member.

use super::{Attempt, Binding, Env, Local, Translator, Typed};
use crate::contracts::walk::{descendants, is_name};
use crate::contracts::{Dialect, Type};
use crate::logic::{Binder, Stage, Symbol, Term};
use crate::syntax::ast::{Expr, ExprKind, IterationForm, Quantifier};

const CURSOR_QUERIES: [&str; 4] = ["item", "key", "cursor_index", "target_index"];

#[derive(Clone)]
pub(super) struct Cursor {
    key: Option<Typed>,
    /// The variable names the cursor, so that the item is `x.item`.
    is_explicit: bool,
}

/// A value that depends on a member of `domain`.
pub(super) struct Lambda {
    binding: Binding,
    pub body: Typed,
}

impl Lambda {
    pub fn at(&self, member: Term) -> Term {
        self.body
            .term
            .substitute(&[self.binding.variable], &[member])
    }

    pub fn bind(&self, binder: Binder) -> Term {
        self.binding.domain.bind(binder, |member| self.at(member))
    }

    pub fn exists(&self) -> Term {
        self.binding.domain.exists(|member| self.at(member))
    }
}

/// The value of `x.item`, `x.key` or `@x.key`, if that is what the call is.
pub(super) fn cursor_query<'l>(target: &Expr, name: &str, env: &Env<'l>) -> Option<Attempt<'l>> {
    let (local, is_marked) = match &target.kind {
        ExprKind::CursorOf(variable) => (env.local(variable)?, true),
        ExprKind::Call {
            target: None, name, ..
        } => (env.local(&name.name)?, false),
        _ => return None,
    };
    let cursor = local
        .cursor
        .as_ref()
        .filter(|cursor| is_marked || cursor.is_explicit)?;
    let value = if name == "item" {
        Some(local.value.clone())
    } else {
        cursor.key.clone()
    };
    let value = value.filter(|_| CURSOR_QUERIES.contains(&name));
    Some(value.ok_or_else(|| format!("`{name}` is not supported on this cursor").into()))
}

/// Whether the body uses the variable only as the target of a cursor's queries.
fn is_used_as_cursor(quantifier: &Quantifier) -> bool {
    let is_variable = |expr: &Expr| is_name(expr, &quantifier.iteration.variable);
    let cursor_calls = descendants(&quantifier.body).filter(|expr| {
        matches!(&expr.kind, ExprKind::Call { target: Some(target), name, arguments }
            if is_variable(target) && arguments.is_empty() && CURSOR_QUERIES.contains(&&*name.name))
    });
    cursor_calls.count()
        == descendants(&quantifier.body)
            .filter(|expr| is_variable(expr))
            .count()
}

impl<'l> Translator<'l> {
    /// Translates `body` for an arbitrary member of a set.
    pub(super) fn each(
        &mut self,
        set: &Typed,
        body: impl FnOnce(&mut Self, Typed) -> Attempt<'l>,
    ) -> Attempt<'l, Lambda> {
        let binding = Binding {
            variable: Term::variable(set.term.sort().key()),
            domain: set.term,
        };
        let member = Typed {
            is_valid: set.is_valid,
            ..Typed::element(binding.variable, set.ty.key())
        };
        self.scope.push(binding);
        let first_inner = self.partial_operations.len();
        let attempt = self.apart(|this| body(this, member));
        self.partial_operations.truncate(first_inner);
        self.scope.pop();
        let (body, needs) = attempt?;
        self.add_needs(needs.map(|need| {
            set.term
                .for_all(|x| need.substitute(&[binding.variable], &[x]))
        }));
        Ok(Lambda { binding, body })
    }

    /// Applies a predicate to an arbitrary member of a set.
    pub(super) fn test_each(&mut self, set: &Typed, predicate: &Typed) -> Attempt<'l, Lambda> {
        self.each(set, |this, member| this.test(predicate, &[member]))
    }

    pub(super) fn test(&mut self, predicate: &Typed, arguments: &[Typed]) -> Attempt<'l> {
        let value = self.apply(predicate, arguments)?;
        self.convert(&value, &Type::BOOLEAN).map(Typed::boolean)
    }

    pub(super) fn quantifier(
        &mut self,
        quantifier: &'l Quantifier,
        env: &mut Env<'l>,
    ) -> Attempt<'l, Term> {
        let written = self.expression(&quantifier.iteration.domain, env)?;
        let is_model = written.ty.is_model();
        let collection = self.contents(written, env)?;
        // AutoProof iterates over the keys of a map.
        let has_entries = match collection.ty {
            Type::Seq(_) => true,
            Type::Map(..) => !is_model || self.dialect(env) != Dialect::AutoProof,
            _ => false,
        };
        let keys = match collection.ty {
            Type::Set(..) => collection.clone(),
            _ => Typed {
                term: collection.term.domain(),
                ty: collection.ty.key().set(),
                ..collection.clone()
            },
        };
        let is_explicit =
            quantifier.iteration.form == IterationForm::As && is_used_as_cursor(quantifier);
        let lambda = self.each(&keys, |this, key| {
            let entry = || Typed {
                is_valid: key.is_valid,
                ..Typed::element(collection.term.at(key.term), collection.ty.entry())
            };
            let (value, key) = if has_entries {
                (entry(), Some(key))
            } else {
                (key, None)
            };
            let cursor = Some(Cursor { key, is_explicit });
            let outer = env.locals.len();
            env.locals.push(Local {
                cursor,
                ..Local::new(&quantifier.iteration.variable, value)
            });
            let body = this.formula(&quantifier.body, env);
            env.locals.truncate(outer);
            body.map(Typed::boolean)
        })?;
        Ok(if quantifier.is_universal {
            lambda.bind(Binder::ForAll)
        } else {
            lambda.exists()
        })
    }

    /// What iterating over a value yields, as an MML value.
    fn contents(&mut self, value: Typed, env: &Env<'l>) -> Attempt<'l> {
        if value.ty.is_model() {
            return Ok(value);
        }
        let value = Typed {
            written_as: None,
            ..value
        };
        if value.ty == Type::TEXT {
            return self.call(value, "sequence", Vec::new(), env);
        }
        let library = self.library;
        let sources = library.feature_sources(&value.ty, env.written_in);
        let item = sources.iter().find_map(|source| {
            let ancestors = &library.table(source.class).ancestors;
            let iterable = ancestors
                .iter()
                .find(|class| library.class(**class).name == "ITERABLE")?;
            library.arguments_for(source, *iterable)?.first().cloned()
        });
        let item = item.ok_or_else(|| self.mismatch(&value.ty, "something iterable"))?;
        let holds_items = |query: &&crate::contracts::flatten::Feature| {
            library
                .result_type(query, &value.ty)
                .is_some_and(|result| match &result.ty {
                    Type::Seq(held) | Type::Map(_, held) | Type::Set(held, _) | Type::Bag(held) => {
                        **held == item
                    }
                    _ => false,
                })
        };
        let model = self.model_queries(&value.ty);
        match model.iter().copied().find(holds_items) {
            Some(query) => self.call(value, &query.name, Vec::new(), env),
            None if model.is_empty() && value.term != self.current.term => {
                self.require(Term::bool(value.is_attached) | self.is_attached(&value));
                let items = Symbol::new("items", item.sort().seq(), Stage::Given);
                Ok(Typed::new(Term::apply(items, &[value.term]), item.seq()))
            }
            None => Err("no model query holds the items of this iteration".into()),
        }
    }
}

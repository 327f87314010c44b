//! Values, and the environment that gives the names of a text their values.

use crate::builtins::Rules;
use crate::classes::{
    Branch, ClassId, Declaration, FeatureId, Library, Origin, Place, TextId, Type,
};
use crate::logic::{Stage, Term};
use crate::syntax::ast::Span;
use crate::typed::{Clause, Slot, WrittenType};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Time {
    #[default]
    Before,
    After,
    /// After a query: as before, except for ownership.
    Unchanged,
}

impl Time {
    pub fn hidden_stage(self) -> Stage {
        if self == Time::After {
            Stage::HiddenAfter
        } else {
            Stage::HiddenBefore
        }
    }

    pub fn visible_stage(self) -> Stage {
        if self == Time::After {
            Stage::Outcome
        } else {
            Stage::Given
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Provenance {
    Existing,
    /// An object that the contract makes, by its number. It keeps the state that it had then.
    Created(usize, Time),
    /// A new object that has the state that the object `term` had then.
    Copied(usize, Time),
    /// What a standard function gives, where that may be a new object on each call. It has the state of `term`.
    PerhapsNew(usize, Time),
    /// An agent that is written in the contract, by its number.
    Closure(usize),
}

impl Provenance {
    /// The number of the object, if the contract makes it.
    pub fn birth(self) -> Option<usize> {
        match self {
            Provenance::Created(number, _) | Provenance::Copied(number, _) => Some(number),
            Provenance::Existing | Provenance::PerhapsNew(..) | Provenance::Closure(_) => None,
        }
    }
}

#[derive(Clone)]
pub struct Value {
    pub term: Term,
    /// The narrowest type that it is known to have.
    pub ty: Type,
    /// Where this fails, `term` is an arbitrary value of which nothing may be assumed.
    pub is_valid: Term,
    pub provenance: Provenance,
    /// What it is up to `~`, where that is known better than its identity: a string's content, say.
    pub key: Option<Term>,
}

impl Value {
    pub fn new(term: Term, ty: Type) -> Value {
        Value {
            term,
            ty,
            is_valid: Term::bool(true),
            provenance: Provenance::Existing,
            key: None,
        }
    }

    pub fn boolean(term: Term) -> Value {
        Value::new(term, Type::BOOLEAN)
    }

    pub fn integer(term: Term) -> Value {
        Value::new(term, Type::INTEGER)
    }

    /// Another value of the same type.
    pub fn with(&self, term: Term) -> Value {
        Value::new(term, self.ty.clone())
    }

    pub fn valid_where(self, condition: Term) -> Value {
        Value {
            is_valid: self.is_valid & condition,
            ..self
        }
    }

    pub fn birth(&self) -> Option<usize> {
        self.provenance.birth()
    }

    /// The time whose state it has, when it is read at `now`.
    pub fn state_at(&self, now: Time) -> Time {
        match self.provenance {
            Provenance::Created(_, then)
            | Provenance::Copied(_, then)
            | Provenance::PerhapsNew(_, then) => then,
            Provenance::Existing | Provenance::Closure(_) => now,
        }
    }
}

#[derive(Clone)]
pub struct Local {
    pub slot: Slot,
    pub value: Value,
    pub cursor: Option<super::iteration::Cursor>,
}

/// The values of the names in one piece of text.
#[derive(Clone)]
pub struct Env<'l> {
    library: &'l Library<'l>,
    pub class: ClassId,
    text: TextId,
    declaration: Option<Declaration>,
    /// The way by which `current` has this text, if it has it by several.
    pub branch: Option<Branch>,
    pub current: Value,
    pub result: Option<Value>,
    pub locals: Vec<Local>,
    pub time: Time,
    pub old: Time,
}

impl<'l> Env<'l> {
    pub fn of_text(
        library: &'l Library<'l>,
        class: ClassId,
        text: TextId,
        current: &Value,
        time: Time,
    ) -> Env<'l> {
        let current = Value {
            ty: current.ty.as_attached(),
            ..current.clone()
        };
        Env {
            library,
            class,
            text,
            declaration: None,
            branch: None,
            current,
            result: None,
            locals: Vec::new(),
            time,
            old: time,
        }
    }

    /// The names of one declaration of a feature, bound to a call's values.
    pub fn of_call(
        library: &'l Library<'l>,
        feature: FeatureId,
        declaration: Declaration,
        target: &Value,
        arguments: &[Value],
        time: Time,
    ) -> Env<'l> {
        let mut env = Env::of_text(library, declaration.class, declaration.text, target, time);
        (env.declaration, env.branch) =
            (Some(declaration), library.branch_of(feature, declaration));
        arguments
            .iter()
            .enumerate()
            .for_each(|(position, argument)| env.bind(Slot(position), argument.clone()));
        env
    }

    pub fn bind(&mut self, slot: Slot, value: Value) {
        self.locals.push(Local {
            slot,
            value,
            cursor: None,
        });
    }

    pub fn local(&self, slot: Slot) -> Option<&Local> {
        self.locals.iter().rfind(|local| local.slot == slot)
    }

    pub fn routine_name(&self) -> String {
        let routine = self.declaration.map_or("invariant", |declaration| {
            &self.library.syntax(declaration).name.ident.name
        });
        format!("{}.{routine}", self.library.class(self.class).name)
    }

    pub fn rules(&self) -> Rules {
        Rules::of(self.library.class(self.class).dialect)
    }

    pub fn is_standard(&self) -> bool {
        self.library.class(self.class).origin == Origin::Standard
    }

    pub fn place(&self, span: Span) -> Place<'l> {
        self.library.text(self.text).place(span)
    }

    pub fn clause_place(&self, clause: &'l Clause) -> Place<'l> {
        self.place(clause.expr.span).tagged(clause.tag.as_deref())
    }

    /// What a type of this text is for the current object.
    pub fn instantiated(&self, ty: &Type) -> Type {
        self.library.substituted(ty, &self.current.ty)
    }

    pub fn resolved(&self, written: &WrittenType) -> Type {
        let scope = match self.declaration {
            Some(declaration) => self.library.scope_of(declaration, &self.current.ty),
            None => self
                .library
                .text_scope(self.class, self.text, &self.current.ty),
        };
        written.text.as_ref().map_or_else(
            || self.instantiated(&written.ty),
            |text| self.library.resolve(text, scope),
        )
    }
}

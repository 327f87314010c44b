//! Lowers typed expressions to terms.
//!
//! `evaluate` gives a value with its side conditions. What is learnt on the way, of the queries that
//! are called and the objects that are reached, is gathered as knowledge.

mod agents;
pub(super) mod aliasing;
mod arithmetic;
mod bits;
pub(super) mod bounds;
mod callees;
pub(super) mod calls;
mod creation;
pub(super) mod dynamic_types;
pub(super) mod equality;
pub(super) mod exactness;
pub(super) mod expression;
mod iteration;
pub(super) mod keys;
pub(super) mod knowledge;
pub(super) mod mentions;
pub(super) mod mixed_views;
mod mml;
pub(super) mod new_objects;
pub(super) mod objects;
mod operands;
pub(super) mod promises;
pub(super) mod queries;
mod recursion;
pub(super) mod representation;
pub(super) mod site;
pub(super) mod strings;
pub(super) mod type_axioms;
pub(super) mod unfolding;
pub(super) mod value;
pub(super) mod views;

use super::{Amendments, Assumptions, FeatureInClass, Guesses, symbols};
use crate::classes::{Attachment, Declaration, Library, Place, Type, TypeKind};
use crate::typed::Program;
use value::{Env, Time, Value};

#[derive(Clone)]
pub(super) struct Failure<'l> {
    pub reason: String,
    pub place: Option<Place<'l>>,
    pub is_missing_class: bool,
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

pub(super) type Attempt<'l, T = Value> = Result<T, Failure<'l>>;

/// The state of one contract's lowering. Each part belongs to the file that defines it.
pub(super) struct Lowering<'l> {
    pub program: &'l Program<'l>,
    pub library: &'l Library<'l>,
    pub subject: FeatureInClass<'l>,
    pub assumptions: Assumptions,
    pub amendments: Amendments<'l>,
    pub current: Value,
    pub site: site::Site<'l>,
    pub knowledge: knowledge::Knowledge<'l>,
    pub queries: queries::Queries,
    pub unfolding: unfolding::Unfolding,
    pub heap: objects::Heap,
    pub mentions: mentions::Mentions,
    pub strings: strings::Strings,
    pub types: dynamic_types::DynamicTypes,
    pub comparisons: keys::Comparisons,
    pub mixed_views: mixed_views::MixedViews,
    pub exactness: exactness::Exactness<'l>,
    new_objects: new_objects::NewObjects,
    closures: Vec<agents::Closure<'l>>,
}

impl<'l> Lowering<'l> {
    pub fn new(
        subject: FeatureInClass<'l>,
        assumptions: Assumptions,
        amendments: Amendments<'l>,
    ) -> Lowering<'l> {
        let current = Value::new(
            symbols::current(),
            subject.library().own_type(subject.id.class),
        );
        Lowering {
            program: subject.program,
            library: subject.library(),
            subject,
            assumptions,
            amendments,
            queries: queries::Queries::new(current.term),
            current,
            site: site::Site::default(),
            knowledge: Default::default(),
            unfolding: Default::default(),
            heap: Default::default(),
            mentions: Default::default(),
            strings: Default::default(),
            types: Default::default(),
            comparisons: Default::default(),
            mixed_views: Default::default(),
            exactness: Default::default(),
            new_objects: Default::default(),
            closures: Vec::new(),
        }
    }

    /// The names of one declaration of the audited feature, bound to its own call.
    pub fn subject_env(
        &self,
        declaration: Declaration,
        arguments: &[Value],
        time: Time,
    ) -> Env<'l> {
        Env::of_call(
            self.library,
            self.subject.id,
            declaration,
            &self.current,
            arguments,
            time,
        )
    }

    /// Whether no value of the type is `Void`.
    pub fn is_void_free(&self, ty: &Type) -> bool {
        match ty.attachment {
            Attachment::Attached => true,
            Attachment::GuessedAttached => {
                self.assumptions.guesses == Guesses::Made || !ty.is_reference()
            }
            Attachment::Detachable | Attachment::GuessedDetachable => false,
        }
    }

    pub fn mismatch(&self, found: &Type, wanted: &str) -> Failure<'l> {
        match &found.plain().kind {
            TypeKind::Missing(name) => Failure {
                is_missing_class: true,
                ..crate::classes::not_found(name).into()
            },
            _ => format!("expected {wanted}, found {}", self.library.type_name(found)).into(),
        }
    }
}

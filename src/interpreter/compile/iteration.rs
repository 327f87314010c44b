//! Loops and quantifiers. An interval or an MML value is counted through, and anything else gives a cursor.

use super::Compiler;
use crate::builtins::{Arithmetic, Comparison, Intrinsic, Operation};
use crate::classes::{ClassId, Collection, Type};
use crate::interpreter::code::{Code, Loop, Selector};
use crate::interpreter::mml::Action;
use crate::interpreter::stop::{Run, Stop};
use crate::syntax::ast::Span;
use crate::typed::{self, Callee, CursorQuery, Iteration, Quantifier, Slot};

/// The slots that hold the state of an iteration.
#[derive(Clone, Copy)]
pub(super) enum Cursor {
    /// With the class that the text takes it to have.
    Object(usize, Option<ClassId>),
    Counted {
        position: usize,
        first: usize,
        last: usize,
        /// An MML value, with what gives its item at a position. With none, the position is the item.
        model: Option<(usize, Action)>,
    },
}

struct Traversal {
    start: Code,
    after: Code,
    forth: Code,
}

fn compare(comparison: Comparison, left: usize, right: usize) -> Code {
    Code::Compare(comparison, [Code::Slot(left), Code::Slot(right)].into())
}

fn successor(number: Code) -> Code {
    Code::Arithmetic(Arithmetic::Plus, [number, Code::integer(1)].into())
}

impl Compiler<'_, '_> {
    /// A feature that the text names is the one that the declared class has under that name.
    fn on_cursor(
        &self,
        cursor: usize,
        class: Option<ClassId>,
        name: &'static str,
        span: Span,
    ) -> Code {
        let declared = class.and_then(|class| self.library.named(class, name));
        let selector = declared.map_or(
            Selector::Kernel("ITERATION_CURSOR", name),
            Selector::Feature,
        );
        Code::call(
            Code::Slot(cursor),
            selector,
            Vec::new(),
            self.call_site(span),
        )
    }

    fn by_cursor(&mut self, iteration: &Iteration, slot: usize) -> Traversal {
        let (library, domain, span) = (self.library, &iteration.domain, iteration.domain.span);
        let named = |ty: &Type, name| {
            library
                .feature_sources(ty, self.source.class)
                .iter()
                .find_map(|source| library.named(source.class, name))
        };
        let new_cursor = named(&domain.ty, "new_cursor");
        let ty = new_cursor.and_then(|query| library.result_type(query, &domain.ty));
        let class = named(ty.as_ref().unwrap_or(&domain.ty), "after").map(|after| after.class);
        let cursor = match (self.expression(domain), new_cursor) {
            (domain, Some(query)) => Code::call(
                domain,
                Selector::Feature(query),
                Vec::new(),
                self.call_site(span),
            ),
            (cursor, None) => cursor,
        };
        self.iterations
            .insert(iteration.item.0, Cursor::Object(slot, class));
        Traversal {
            start: Code::store(slot, cursor),
            after: self.on_cursor(slot, None, "after", span),
            forth: self.on_cursor(slot, None, "forth", span),
        }
    }

    fn traversal(&mut self, iteration: &Iteration) -> Traversal {
        let (domain, span) = (&iteration.domain, iteration.domain.span);
        let is_interval = domain
            .call()
            .is_some_and(|call| call.callee == Callee::Intrinsic(Intrinsic::Interval));
        // The parts of a clause are compiled again, and must read the same slots.
        let position = match self.slots.get(&iteration.item.0) {
            Some(known) => *known,
            None => self.temporaries(4),
        };
        self.slots.insert(iteration.item.0, position);
        let (first, last, collection) = (position + 1, position + 2, position + 3);
        let (mut start, model) = match (&domain.children()[..], domain.ty.collection()) {
            ([lower, upper], _) if is_interval => (
                vec![
                    Code::store(first, self.expression(lower)),
                    Code::store(last, self.expression(upper)),
                ],
                None,
            ),
            (_, Some(kind)) => {
                let item = if kind == Collection::Map && self.rules().iterates_over_keys {
                    Action::KeyAt
                } else {
                    Action::ItemAt
                };
                let count = self.model_call(
                    Action::Operation(Operation::Count),
                    &domain.ty,
                    vec![Code::Slot(collection)],
                    span,
                );
                (
                    vec![
                        Code::store(collection, self.expression(domain)),
                        Code::store(first, Code::integer(1)),
                        Code::store(last, count),
                    ],
                    Some((collection, item)),
                )
            }
            _ => return self.by_cursor(iteration, position),
        };
        self.iterations.insert(
            iteration.item.0,
            Cursor::Counted {
                position,
                first,
                last,
                model,
            },
        );
        start.push(Code::store(position, Code::Slot(first)));
        Traversal {
            start: Code::sequence(start),
            after: compare(Comparison::Greater, position, last),
            forth: Code::store(position, successor(Code::Slot(position))),
        }
    }

    fn at_position(&self, action: Action, collection: usize, position: usize, span: Span) -> Code {
        self.model_call(
            action,
            &Type::UNKNOWN,
            vec![Code::Slot(collection), Code::Slot(position)],
            span,
        )
    }

    pub(super) fn cursor_item(&self, cursor: Cursor, span: Span) -> Code {
        match cursor {
            Cursor::Object(slot, class) => self.on_cursor(slot, class, "item", span),
            Cursor::Counted {
                position,
                model: Some((collection, item)),
                ..
            } => self.at_position(item, collection, position, span),
            Cursor::Counted { position, .. } => Code::Slot(position),
        }
    }

    pub(super) fn cursor_query(&self, variable: Slot, query: CursorQuery, span: Span) -> Run<Code> {
        let unsupported = || Stop::not_run("this use of a cursor is not supported");
        let (position, first, last, model) =
            match *self.iterations.get(&variable.0).ok_or_else(unsupported)? {
                Cursor::Counted {
                    position,
                    first,
                    last,
                    model,
                } => (position, first, last, model),
                Cursor::Object(slot, class) => {
                    let name = match query {
                        CursorQuery::Itself => return Ok(Code::Slot(slot)),
                        CursorQuery::Key => "key",
                        CursorQuery::CursorIndex => "cursor_index",
                        CursorQuery::TargetIndex => "target_index",
                        CursorQuery::IsFirst => "is_first",
                        CursorQuery::IsLast => "is_last",
                    };
                    return Ok(self.on_cursor(slot, class, name, span));
                }
            };
        Ok(match (query, model) {
            (CursorQuery::Key, Some((collection, _))) => {
                self.at_position(Action::KeyAt, collection, position, span)
            }
            (CursorQuery::Itself | CursorQuery::Key, _) => return Err(unsupported()),
            (CursorQuery::CursorIndex, _) => successor(Code::Arithmetic(
                Arithmetic::Minus,
                [Code::Slot(position), Code::Slot(first)].into(),
            )),
            (CursorQuery::TargetIndex, _) => Code::Slot(position),
            (CursorQuery::IsFirst, _) => compare(Comparison::Equal, position, first),
            (CursorQuery::IsLast, _) => compare(Comparison::Equal, position, last),
        })
    }

    fn looped(
        &mut self,
        invariant: &[typed::Clause],
        variant: Option<&typed::Clause>,
        exits: Vec<Code>,
        body: Vec<Code>,
    ) -> Code {
        let exit = exits.into_iter().reduce(Code::or_else);
        let repeated = Loop {
            invariant: self.clauses(invariant).into(),
            // AutoProof lets a variant reach -1 on exit, and has proved it anyway.
            variant: variant
                .filter(|_| !self.rules().has_ownership)
                .map(|variant| self.clause(variant)),
            exit: exit.unwrap_or(Code::truth(false)),
            body: Code::sequence(body),
        };
        Code::Loop(repeated.into())
    }

    pub(super) fn repetition(&mut self, repeated: &typed::Loop) -> Code {
        let (mut steps, mut exits, mut forth) = (Vec::new(), Vec::new(), None);
        if let Some(iteration) = &repeated.iteration {
            let traversal = self.traversal(iteration);
            steps.push(traversal.start);
            exits.push(traversal.after);
            forth = Some(traversal.forth);
        }
        steps.push(self.compound(&repeated.initialization));
        exits.extend(repeated.exit.as_ref().map(|exit| self.expression(exit)));
        let body = [self.compound(&repeated.body)]
            .into_iter()
            .chain(forth)
            .collect();
        steps.push(self.looped(&repeated.invariant, repeated.variant.as_ref(), exits, body));
        Code::sequence(steps)
    }

    /// The cursor stays at the item that decides it.
    pub(super) fn quantifier(&mut self, quantifier: &Quantifier) -> Code {
        let (traversal, verdict) = (self.traversal(&quantifier.iteration), self.temporaries(1));
        let is_decided =
            || Code::SameBasic([Code::Slot(verdict), Code::truth(!quantifier.is_universal)].into());
        let mut exits = vec![is_decided(), traversal.after];
        exits.extend(quantifier.exit.as_ref().map(|exit| self.expression(exit)));
        let body = vec![
            Code::store(verdict, self.expression(&quantifier.body)),
            Code::choice(is_decided(), Code::NOTHING, traversal.forth),
        ];
        let repeated = self.looped(
            &quantifier.invariant,
            quantifier.variant.as_ref(),
            exits,
            body,
        );
        Code::sequence([
            traversal.start,
            Code::store(verdict, Code::truth(quantifier.is_universal)),
            repeated,
            Code::Slot(verdict),
        ])
    }
}

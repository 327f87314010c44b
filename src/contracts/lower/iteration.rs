//! Expressions that range over a collection: `across`, `∀`, `∃`, and agents applied to each member.

use super::expression::{expression, formula};
use super::knowledge::{add_axiom, omit};
use super::representation::{attached, convert, from_member};
use super::site::{Binder, SideConditions, evaluate};
use super::value::{Env, Local, Value};
use super::{Attempt, Lowering, bounds, calls, exactness, mml, queries, strings};
use crate::builtins::Intrinsic;
use crate::classes::{Collection, Type};
use crate::contracts::forms::{called_feature, is_of_kernel};
use crate::contracts::{Construct, Part, symbols};
use crate::logic::{self, Op, Stage, Term};
use crate::typed::{Callee, CursorQuery, Expr, Quantifier, Slot};

/// A value that depends on a member of a set.
pub(super) struct Lambda {
    binder: Binder,
    pub body: Value,
    conditions: SideConditions,
}

impl Lambda {
    fn put(&self, term: Term, member: Term) -> Term {
        term.substitute(&[self.binder.variable], &[member])
    }

    pub fn bind(&self, binder: logic::Binder) -> Term {
        self.binder
            .domain
            .bind(binder, |member| self.put(self.body.term, member))
    }

    /// Whether it has a value for every member, if it has one for any.
    pub fn is_total(&self) -> bool {
        !self.conditions.defined.contains(self.binder.variable)
    }

    pub fn exists(&self) -> Term {
        self.binder
            .domain
            .exists(|member| self.put(self.body.term, member))
    }

    /// Whether it holds of all members, or of some. Given an order, the first member that decides that ends the
    /// evaluation, and those after it need have no value.
    fn quantified(
        &self,
        cx: &mut Lowering,
        is_universal: bool,
        is_earlier: Option<&dyn Fn(Term, Term) -> Term>,
    ) -> Term {
        let (domain, is_defined) = (self.binder.domain, self.conditions.defined);
        cx.site.cover(self.everywhere(self.conditions.covered));
        let Some(is_earlier) = is_earlier.filter(|_| !is_defined.is_true()) else {
            cx.site.require(self.everywhere(is_defined));
            return if is_universal {
                self.bind(logic::Binder::ForAll)
            } else {
                self.exists()
            };
        };
        let decides = if is_universal {
            !self.body.term
        } else {
            self.body.term
        };
        let stops = domain.exists(|key| {
            self.put(self.conditions.asserting(decides), key)
                & domain.for_all(|earlier| {
                    is_earlier(earlier, key).implies(self.put(is_defined, earlier))
                })
        });
        let runs_through = self.everywhere(self.conditions.asserting(!decides));
        cx.site.require(runs_through | stops);
        if is_universal { runs_through } else { stops }
    }

    fn everywhere(&self, condition: Term) -> Term {
        self.binder
            .domain
            .for_all(|member| self.put(condition, member))
    }
}

/// Lowers `body` for an arbitrary member of a set, and keeps its side conditions.
fn lambda<'l>(
    cx: &mut Lowering<'l>,
    set: &Value,
    body: impl FnOnce(&mut Lowering<'l>, Value) -> Attempt<'l>,
) -> Attempt<'l, Lambda> {
    let binder = Binder {
        variable: Term::variable(set.term.sort().key()),
        domain: set.term,
    };
    cx.site.scope.push(binder);
    let member =
        from_member(cx, set.term, binder.variable, &set.ty.key()).valid_where(set.is_valid);
    let first_inner = cx.site.partial_operations.len();
    let attempt = evaluate(cx, |cx| body(cx, member));
    cx.site.partial_operations.truncate(first_inner);
    cx.site.scope.pop();
    let (body, conditions) = attempt?;
    Ok(Lambda {
        binder,
        body,
        conditions,
    })
}

/// Whether `test` holds of all members, or of some, where the first member that decides this ends the iteration.
pub(super) fn until_decided<'l>(
    cx: &mut Lowering<'l>,
    set: &Value,
    is_universal: bool,
    is_order_known: bool,
    is_earlier: &dyn Fn(Term, Term) -> Term,
    mut test: impl FnMut(&mut Lowering<'l>, Value) -> Attempt<'l>,
) -> Attempt<'l, Term> {
    let first_guarded = cx.unfolding.guarded_facts.len();
    let mut body = lambda(cx, set, &mut test)?;
    // What a callee promises holds only of the members that are visited, and only now is it known which those are.
    let premature = cx.unfolding.guarded_facts.split_off(first_guarded);
    if !premature.is_empty() {
        cx.knowledge.retract(&premature);
        let goes_on = body.body.term.equals(Term::bool(is_universal));
        let is_visited = |key: Term| {
            set.term
                .for_all(|earlier| is_earlier(earlier, key).implies(body.put(goes_on, earlier)))
        };
        body = lambda(cx, set, |cx, member| {
            let (outer, key) = (cx.site.path, member.key.unwrap_or(member.term));
            cx.site.path = outer & is_visited(key);
            let value = test(cx, member);
            cx.site.path = outer;
            value
        })?;
    }
    if !is_order_known && !body.conditions.defined.is_true() {
        let is_indifferent =
            set.term.size().at_most(Term::int(1)) | body.everywhere(body.conditions.defined);
        exactness::exact_only_where(
            cx,
            Construct::IterationOrder,
            set.is_valid.implies(is_indifferent),
        );
    }
    Ok(body.quantified(cx, is_universal, Some(is_earlier)))
}

/// As `lambda`, where the body must have a value for every member.
pub(super) fn each<'l>(
    cx: &mut Lowering<'l>,
    set: &Value,
    body: impl FnOnce(&mut Lowering<'l>, Value) -> Attempt<'l>,
) -> Attempt<'l, Lambda> {
    let lambda = lambda(cx, set, body)?;
    cx.site.add(
        lambda
            .conditions
            .map(|condition| lambda.everywhere(condition)),
    );
    Ok(lambda)
}

#[derive(Clone, Copy, PartialEq)]
enum Order {
    Ascending,
    Descending,
    Unspecified,
}

/// What an iteration visits.
#[derive(Clone)]
struct Visit {
    collection: Value,
    /// The items are the entries at the keys, and not the keys themselves.
    has_entries: bool,
    order: Order,
    /// What tells its order from that of other iterations, if that is unspecified.
    ranking: (usize, Stage),
    /// What turns a key into a `target_index`.
    index_offset: Option<Term>,
    /// The keys are strings of several classes, of which only the content is known.
    has_blurred_keys: bool,
}

#[derive(Clone)]
pub struct Cursor {
    visit: Visit,
    keys: Term,
    key: Value,
}

impl Visit {
    fn of(collection: Value, order: Order) -> Visit {
        let is_sequence = collection.ty.collection() == Some(Collection::Sequence);
        let is_ordered = is_sequence || collection.term.op() == Op::Interval;
        Visit {
            has_entries: is_sequence || collection.ty.collection() == Some(Collection::Map),
            order: if is_ordered {
                order
            } else {
                Order::Unspecified
            },
            index_offset: (is_ordered && order != Order::Unspecified).then(|| Term::int(0)),
            collection,
            has_blurred_keys: false,
            ranking: (0, Stage::Given),
        }
    }

    fn rank(&self, keys: Term, key: Term) -> Term {
        symbols::rank(self.ranking.0, self.ranking.1, keys, key)
    }

    fn is_earlier(&self, keys: Term, first: Term, second: Term) -> Term {
        match self.order {
            Order::Ascending => first.less_than(second),
            Order::Descending => second.less_than(first),
            Order::Unspecified => self.rank(keys, first).less_than(self.rank(keys, second)),
        }
    }
}

fn visit<'l>(cx: &mut Lowering<'l>, domain: &'l Expr, env: &mut Env<'l>) -> Attempt<'l, Visit> {
    let is_called = |names| {
        called_feature(domain).is_some_and(|feature| is_of_kernel(cx.library, feature, names))
    };
    match domain
        .call()
        .and_then(|call| Some((call, call.target.value()?)))
    {
        Some((call, _)) if call.callee == Callee::Intrinsic(Intrinsic::Interval) => {
            return Ok(Visit::of(mml::interval(cx, domain, env)?, Order::Ascending));
        }
        Some((_, iterable)) if is_called(&["new_cursor"]) => return visit(cx, iterable, env),
        Some((_, cursor)) if is_called(&["reversed"]) => {
            let forward = visit(cx, cursor, env)?;
            let order = match forward.order {
                Order::Ascending => Order::Descending,
                Order::Descending => Order::Ascending,
                Order::Unspecified => {
                    return Err("an iteration of unknown order cannot be reversed".into());
                }
            };
            return Ok(Visit { order, ..forward });
        }
        _ => {}
    }
    let iterable = expression(cx, domain, env)?;
    cx.mentions.forget_link_to(domain, &iterable);
    let iterable = attached(cx, iterable);
    if iterable.ty.is_model() {
        let visits_keys =
            iterable.ty.collection() == Some(Collection::Map) && env.rules().iterates_over_keys;
        return Ok(Visit::of(
            if visits_keys {
                mml::keys(&iterable)
            } else {
                iterable
            },
            Order::Ascending,
        ));
    }
    visit_object(cx, iterable, env.place(domain.span))
}

fn visit_object<'l>(
    cx: &mut Lowering<'l>,
    iterable: Value,
    place: crate::classes::Place<'l>,
) -> Attempt<'l, Visit> {
    let library = cx.library;
    if let Some(class) = iterable.ty.string() {
        let content = Value::new(
            strings::content(cx, &iterable)?,
            Type::from(class.character()).seq(),
        );
        return Ok(Visit::of(
            content.valid_where(iterable.is_valid),
            Order::Ascending,
        ));
    }
    let sources = library.feature_sources(&iterable.ty, cx.subject.id.class);
    if let Some(iterated) = sources
        .iter()
        .find_map(|source| library.iteration(source.class))
    {
        let items = calls::call_feature(cx, iterable.clone(), iterated.items, None, Vec::new())?;
        let has_blurred_keys = items.ty.collection() == Some(Collection::Map) && iterable.ty.object().is_some_and(|table| matches!(&table.arguments[..], [_, key] if key.string().is_some_and(|class| !class.is_effective())));
        // No model says in which order a hashed container is visited.
        let ranking = (0, iterable.state_at(cx.site.time).hidden_stage());
        let lower = iterated
            .lower
            .map(|lower| {
                evaluate(cx, |cx| {
                    calls::call_feature(cx, iterable, lower, None, Vec::new())
                })
            })
            .transpose()?;
        let visit = Visit::of(
            items,
            if iterated.is_ordered {
                Order::Ascending
            } else {
                Order::Unspecified
            },
        );
        return Ok(Visit {
            index_offset: visit
                .index_offset
                .map(|zero| lower.map_or(zero, |(lower, _)| lower.term - 1)),
            has_blurred_keys,
            ranking,
            ..visit
        });
    }
    let cursor = sources
        .iter()
        .find_map(|source| library.named(source.class, "new_cursor"))
        .ok_or_else(|| cx.mismatch(&iterable.ty, "something iterable"))?;
    let cursor_type = library
        .result_type(cursor, &iterable.ty)
        .and_then(|ty| Some((library.named(library.base_type(&ty)?.class, "item")?, ty)));
    let item = cursor_type
        .and_then(|(item, ty)| library.result_type(item, &ty))
        .ok_or_else(|| cx.mismatch(&iterable.ty, "something iterable"))?;
    let is_cursor = sources.iter().any(|source| {
        library.named(source.class, "after").is_some() && library.is_standard(source.class)
    });
    let has_state = is_cursor
        || !queries::model_queries(cx, &iterable.ty).is_empty()
        || iterable.term == cx.current.term;
    if has_state {
        omit(
            cx,
            Part::Assumption,
            place,
            "no contract says which items this iteration visits".into(),
        );
    }
    cx.mixed_views.note_blind(&iterable.ty);
    exactness::note_operand(cx, &iterable);
    if !has_state {
        exactness::note_fixed(cx, &[&iterable])?;
    }
    let stage = if has_state {
        iterable.state_at(cx.site.time).hidden_stage()
    } else {
        Stage::Given
    };
    let items = Value::new(symbols::items(&item, stage, iterable.term), item.seq())
        .valid_where(iterable.is_valid);
    bounds::constrain(cx, &items);
    Ok(Visit {
        index_offset: None,
        ..Visit::of(items, Order::Ascending)
    })
}

/// Lowers a condition of the iteration at one key.
fn at_key<'l>(
    cx: &mut Lowering<'l>,
    visit: &Visit,
    key: Value,
    item: Slot,
    condition: &'l Expr,
    env: &mut Env<'l>,
) -> Attempt<'l> {
    let value = match visit.has_entries {
        true => mml::entry(cx, &visit.collection, key.key.unwrap_or(key.term)),
        false => key.clone(),
    };
    let outer = env.locals.len();
    let cursor = Cursor {
        visit: visit.clone(),
        keys: mml::keys(&visit.collection).term,
        key,
    };
    env.locals.push(Local {
        slot: item,
        value,
        cursor: Some(cursor),
    });
    let holds = formula(cx, condition, env);
    env.locals.truncate(outer);
    holds.map(Value::boolean)
}

pub(super) fn quantifier<'l>(
    cx: &mut Lowering<'l>,
    quantifier: &'l Quantifier,
    env: &mut Env<'l>,
) -> Attempt<'l, Term> {
    let (mut visit, item) = (
        visit(cx, &quantifier.iteration.domain, env)?,
        quantifier.iteration.item,
    );
    if visit.order == Order::Unspecified {
        visit.ranking.0 = cx.new_objects.next_birth();
    }
    let mut keys = mml::keys(&visit.collection);
    let all_keys = keys.term;
    let before = |key: Term, holds: &dyn Fn(Term) -> Term| {
        all_keys.for_all(|earlier| {
            visit
                .is_earlier(all_keys, earlier, key)
                .implies(holds(earlier))
        })
    };
    if let Some(exit) = &quantifier.exit {
        if visit.order == Order::Unspecified {
            return Err("`until` is not supported on an iteration of unknown order".into());
        }
        let promised = cx.unfolding.guarded_facts.len();
        let exit = lambda(cx, &keys, |cx, key| {
            at_key(cx, &visit, key, item, exit, env)
        })?;
        let premature = cx.unfolding.guarded_facts.split_off(promised);
        cx.knowledge.retract(&premature);
        if !exit.is_total() || !premature.is_empty() {
            return Err("`until` is not supported if its condition may be undefined".into());
        }
        let goes_on = |key| !exit.put(exit.body.term, key);
        cx.site.add(exit.conditions.map(|condition| {
            all_keys.for_all(|key| before(key, &goes_on).implies(exit.put(condition, key)))
        }));
        keys.term = all_keys.filter(|key| goes_on(key) & before(key, &goes_on));
    }
    let (is_universal, short_circuits) = (quantifier.is_universal, env.rules().short_circuits);
    let test = |cx: &mut Lowering<'l>, key| at_key(cx, &visit, key, item, &quantifier.body, env);
    match short_circuits {
        true => until_decided(
            cx,
            &keys,
            is_universal,
            visit.order != Order::Unspecified,
            &|first, second| visit.is_earlier(all_keys, first, second),
            test,
        ),
        false => Ok(lambda(cx, &keys, test)?.quantified(cx, is_universal, None)),
    }
}

pub(super) fn cursor_query<'l>(
    cx: &mut Lowering<'l>,
    env: &Env<'l>,
    slot: Slot,
    query: CursorQuery,
) -> Attempt<'l> {
    let Cursor { visit, keys, key } = env
        .local(slot)
        .and_then(|local| local.cursor.clone())
        .ok_or("this cursor has no value here")?;
    let position = convert(cx, &key, &visit.collection.ty.key())?;
    let mut index = || match (visit.order, keys.op()) {
        (Order::Ascending, Op::Interval) => position - keys.argument(0) + 1,
        (Order::Descending, Op::Interval) => keys.argument(1) - position + 1,
        _ => {
            let rank = visit.rank(keys, position);
            add_axiom(cx, rank.is_between(Term::int(1), keys.size()));
            exactness::exact_only_where(
                cx,
                Construct::IterationOrder,
                keys.size().at_most(Term::int(1)),
            );
            rank
        }
    };
    Ok(match query {
        CursorQuery::Key if visit.has_blurred_keys => return Err(super::strings::MIXED_KEYS.into()),
        CursorQuery::Key if visit.has_entries => key,
        CursorQuery::CursorIndex => Value::integer(index()),
        CursorQuery::IsFirst => Value::boolean(index().equals(Term::int(1))),
        CursorQuery::IsLast => Value::boolean(index().equals(keys.size())),
        CursorQuery::TargetIndex => Value::integer(
            position
                + visit
                    .index_offset
                    .ok_or("`target_index` is not supported on this cursor")?,
        ),
        CursorQuery::Key | CursorQuery::Itself => {
            return Err("a cursor is supported only for its item, key and indexes".into());
        }
    })
}

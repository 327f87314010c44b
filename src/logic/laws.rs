//! Laws of MML that tidy a term after definitions have been put into it.
//!
//! Constructors do not apply them, so that the evaluator replays what the author wrote.

use super::{Binder, Op, Sort, Term, TermMap};

/// Simplifies the head of a term whose arguments are simplified already.
pub(super) fn simplified(term: Term) -> Term {
    step(term).unwrap_or(term)
}

fn is_empty(collection: Term) -> Term {
    simplified(collection.is_empty())
}

fn size(collection: Term) -> Term {
    simplified(collection.known_size())
}

fn domain(collection: Term) -> Term {
    match collection.sort() {
        Sort::Seq(_) => Term::int(1).interval_to(size(collection)),
        _ => simplified(collection.domain()),
    }
}

fn has(set: Term, member: Term) -> Term {
    simplified(Term::raw(Op::Member, &[set, member], Sort::Bool))
}

fn step(term: Term) -> Option<Term> {
    let op = term.op();
    if !matches!(
        op,
        Op::Eq
            | Op::Domain
            | Op::Range
            | Op::ToBag
            | Op::Size
            | Op::At
            | Op::Member
            | Op::Subset
            | Op::Minimum
            | Op::Maximum
            | Op::Bind(Binder::ForAll)
    ) {
        return None;
    }
    let (first, second) = (term.argument(0), term.arguments().get(1).copied());
    let is_bag = matches!(first.sort(), Sort::Bag(_));
    Some(match (op, first.op(), second) {
        (Op::Eq, Op::Empty, Some(other)) => emptiness(other)?,
        (Op::Eq, _, Some(other)) if other.op() == Op::Empty => emptiness(first)?,
        (Op::Subset, _, Some(whole)) if whole == first => Term::bool(true),
        (Op::Member, _, Some(member)) => membership(first, member)?,
        (Op::Domain | Op::Range | Op::ToBag, Op::Empty, _) => Term::empty(term.sort()),
        (Op::Domain, Op::Bind(_), _) => first.argument(0),
        (Op::Domain, Op::ToBag, _) => match first.argument(0) {
            set if matches!(set.sort(), Sort::Set(_)) => set,
            collection => simplified(collection.range()),
        },
        (Op::Range | Op::ToBag, Op::Bind(Binder::MapOf | Binder::SeqOf), _) => {
            simplified(Term::raw(op, &[copied_collection(first)?], term.sort()))
        }
        (Op::Size, Op::Bind(Binder::MapOf | Binder::SeqOf), _) => size(first.argument(0)),
        (Op::Size, Op::Interval, _) => {
            let length = first.argument(1) - first.argument(0) + 1;
            if Term::int(0).at_most(length).is_true() {
                length
            } else {
                length.greatest(Term::int(0))
            }
        }
        (Op::Size, Op::Union, _) if is_bag || matches!(first.sort(), Sort::Seq(_)) => {
            size(first.argument(0)) + size(first.argument(1))
        }
        (Op::Minimum, Op::Interval, _) => first.argument(0),
        (Op::Maximum, Op::Interval, _) => first.argument(1),
        (Op::At, Op::Bind(Binder::MapOf | Binder::SeqOf), Some(key))
            if can_instantiate(first, key) =>
        {
            first.body_at(key)
        }
        (Op::Bind(_), _, _) if !term.refers_to_binder() && restates_its_domain(term) => {
            Term::bool(true)
        }
        _ => return None,
    })
}

/// A key that refers to an outer binder must not end up under an inner one.
fn can_instantiate(binder: Term, key: Term) -> bool {
    let has_inner_binder = || {
        let mut inner = Term::subterms([binder.argument(1)]);
        inner.any(|term| matches!(term.op(), Op::Bind(_)) && term.refers_to_binder())
    };
    !binder.refers_to_binder() && (!key.refers_to_binder() || !has_inner_binder())
}

/// `c`, if the binder gives the entry of `c` at each of its keys.
fn copied_collection(binder: Term) -> Option<Term> {
    let body = binder.argument(1);
    let source =
        (body.op() == Op::At && body.argument(1).op() == Op::Bound(0)).then(|| body.argument(0))?;
    (!source.refers_to_binder()
        && !matches!(source.sort(), Sort::Bag(_))
        && domain(source) == binder.argument(0))
    .then_some(source)
}

fn restates_its_domain(formula: Term) -> bool {
    let body = formula.argument(1);
    let is_candidate = |part: Term| matches!(part.op(), Op::Le | Op::Member);
    body.conjuncts().into_iter().all(is_candidate) && {
        let member = Term::variable(formula.argument(0).sort().key());
        let given = has(formula.argument(0), member).conjuncts();
        formula
            .body_at(member)
            .conjuncts()
            .iter()
            .all(|part| given.contains(part))
    }
}

fn emptiness(collection: Term) -> Option<Term> {
    let is_singleton = |set: Term| set.op() == Op::Insert && set.argument(0).op() == Op::Empty;
    Some(match (collection.op(), collection.arguments().as_slice()) {
        (Op::Insert, _) => Term::bool(false),
        (Op::Domain | Op::Range | Op::ToBag, &[source]) => is_empty(source),
        (Op::Bind(Binder::MapOf | Binder::SeqOf | Binder::BagOf | Binder::Image), &[keys, _]) => {
            is_empty(keys)
        }
        (Op::Interval, &[lower, upper]) if lower.as_int() == Some(1) && upper.op() == Op::Size => {
            is_empty(upper.argument(0))
        }
        (Op::Interval, &[lower, upper]) => upper.less_than(lower),
        (Op::Intersection, &[one, other])
            if is_singleton(one) && matches!(one.sort(), Sort::Set(_)) =>
        {
            !has(other, one.argument(1))
        }
        (Op::Update, &[old, ..]) if matches!(old.sort(), Sort::Seq(_)) => is_empty(old),
        (Op::Update, _) => Term::bool(false),
        _ => return None,
    })
}

fn membership(set: Term, member: Term) -> Option<Term> {
    Some(match set.op() {
        Op::Empty | Op::Interval => set.has(member),
        Op::Insert => member.equals(set.argument(1)) | has(set.argument(0), member),
        _ if matches!(member.op(), Op::Minimum | Op::Maximum) && member.argument(0) == set => {
            !is_empty(set)
        }
        _ => return None,
    })
}

/// In `c or p`, a conditional on `c` within `p` takes its other branch.
pub(super) fn with_branches_decided(formula: Term) -> Term {
    fn decided(term: Term, condition: Term, holds: bool, done: &mut TermMap<Term>) -> Term {
        if term < condition {
            return term;
        }
        if let Some(known) = done.get(&term) {
            return *known;
        }
        let result = match term == condition {
            true => Term::bool(holds),
            false => {
                simplified(term.map_arguments(|argument| decided(argument, condition, holds, done)))
            }
        };
        done.insert(term, result);
        result
    }
    if formula.op() != Op::Or {
        return formula;
    }
    let conditions: Vec<Term> = Term::subterms([formula])
        .filter(|term| term.op() == Op::If)
        .map(|term| term.argument(0))
        .collect();
    let mut options = formula.arguments();
    for position in 0..options.len() {
        let option = options[position];
        let (condition, holds) = if option.op() == Op::Not {
            (!option, true)
        } else {
            (option, false)
        };
        if conditions.contains(&condition) {
            let mut done = TermMap::default();
            let others = options.iter_mut().filter(|other| **other != option);
            others.for_each(|other| *other = decided(*other, condition, holds, &mut done));
        }
    }
    formula.rebuilt(&options)
}

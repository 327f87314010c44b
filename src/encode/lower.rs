//! Defines the operations of MML by a few primitives, one step at a time.
//!
//! A lowered set is empty, a universe, an interval, an insertion, a union, a filter, an image or a
//! conditional. A lowered sequence or map is its keys with a body that gives each entry.

use crate::logic::{Binder, Op, Sort, Term, TermMap};

/// How an encoding spells out a collection that is the value of a symbol.
pub(super) trait Unknowns {
    fn spell_out(&mut self, application: Term) -> Term;

    /// The collections that have been lowered so far.
    fn lowered(&mut self) -> &mut TermMap<Term>;
}

/// The symbol for one part of an application's value, at the same arguments and `more`.
pub(super) fn part(application: Term, name: &str, sort: Sort, more: &[Term]) -> Term {
    match application.symbol() {
        Some(symbol) => Term::apply(
            symbol.part(name, sort),
            &[&application.arguments(), more].concat(),
        ),
        None => application,
    }
}

/// Replaces a look-up at the head of `term` by what it finds.
pub(super) fn resolve(unknowns: &mut impl Unknowns, term: Term) -> Term {
    let found = match term.op() {
        Op::At if !matches!(term.argument(0).sort(), Sort::Bag(_)) => {
            lower(unknowns, term.argument(0)).body_at(term.argument(1))
        }
        Op::Field(position) => {
            let (tuple, position) = (resolve(unknowns, term.argument(0)), usize::from(position));
            match tuple.op() {
                Op::If => distribute(tuple, |branch| branch.field(position)),
                Op::Tuple => tuple.field(position),
                _ => part(tuple, &format!("field{position}_"), term.sort(), &[]),
            }
        }
        _ => return term,
    };
    resolve(unknowns, found)
}

pub(super) fn distribute(conditional: Term, mut map: impl FnMut(Term) -> Term) -> Term {
    conditional
        .argument(0)
        .select(map(conditional.argument(1)), map(conditional.argument(2)))
}

pub(super) fn filler(sort: Sort) -> Term {
    Term::constant(&crate::logic::Value::default_of(sort), sort)
}

/// The lowered form of a set, sequence or map.
pub(super) fn lower(unknowns: &mut impl Unknowns, collection: Term) -> Term {
    if let Some(known) = unknowns.lowered().get(&collection) {
        return *known;
    }
    let resolved = resolve(unknowns, collection);
    let lowered = lower_resolved(unknowns, resolved);
    unknowns.lowered().insert(collection, lowered);
    lowered
}

fn lower_resolved(unknowns: &mut impl Unknowns, collection: Term) -> Term {
    match collection.sort() {
        _ if collection.symbol().is_some() => unknowns.spell_out(collection),
        Sort::Seq(_) => lower_sequence(collection),
        Sort::Map(..) => lower_map(collection),
        _ => match step_set(unknowns, collection) {
            Some(simpler) => lower(unknowns, simpler),
            None => collection,
        },
    }
}

fn lower_sequence(sequence: Term) -> Term {
    let (zero, one) = (Term::int(0), Term::int(1));
    match (sequence.op(), sequence.arguments().as_slice()) {
        (Op::Empty, _) => zero.sequence_of(|_| filler(sequence.sort().entry())),
        (Op::If, &[condition, then, otherwise]) => (condition)
            .select(then.size(), otherwise.size())
            .sequence_of(|i| condition.select(then.at(i), otherwise.at(i))),
        (Op::Insert, &[front, item]) if front.op() == Op::Empty => one.sequence_of(|_| item),
        (Op::Insert, &[front, item]) => {
            (front.size() + 1).sequence_of(|i| i.at_most(front.size()).select(front.at(i), item))
        }
        (Op::Update, &[old, position, item]) => old
            .size()
            .sequence_of(|i| i.equals(position).select(item, old.at(i))),
        (Op::Union, &[front, back]) => (front.size() + back.size()).sequence_of(|i| {
            i.at_most(front.size())
                .select(front.at(i), back.at(i - front.size()))
        }),
        (Op::Slice, &[whole, lower, upper]) => {
            let (first, last) = (lower.greatest(one), upper.least(whole.size()));
            (last - first + 1).sequence_of(|i| whole.at(i + first - 1))
        }
        _ => sequence,
    }
}

fn lower_map(map: Term) -> Term {
    let entries_of = |source: Term, keys: Term| keys.bind(Binder::MapOf, |key| source.at(key));
    match (map.op(), map.arguments().as_slice()) {
        (Op::Empty, _) => {
            Term::empty(map.sort().key().set()).bind(Binder::MapOf, |_| filler(map.sort().entry()))
        }
        (Op::If, _) => distribute(map, Term::domain).bind(Binder::MapOf, |key| {
            distribute(map, |branch| branch.at(key))
        }),
        (Op::Update, &[old, changed, entry]) => (old.domain().insert(changed))
            .bind(Binder::MapOf, |key| {
                key.equals(changed).select(entry, old.at(key))
            }),
        (Op::Union, &[under, over]) => (under.domain().union(over.domain()))
            .bind(Binder::MapOf, |key| {
                over.domain().has(key).select(over.at(key), under.at(key))
            }),
        (Op::Remove, &[old, key]) => entries_of(old, old.domain().remove(key)),
        (Op::Restrict, &[old, keys]) => entries_of(old, old.domain().intersection(keys)),
        _ => map,
    }
}

fn step_set(unknowns: &mut impl Unknowns, set: Term) -> Option<Term> {
    Some(match (set.op(), set.arguments().as_slice()) {
        (Op::Remove, &[old, member]) => old.filter(|x| !x.equals(member)),
        (Op::Intersection, &[left, right]) => left.filter(|x| right.has(x)),
        (Op::Difference, &[left, right]) => left.filter(|x| !right.has(x)),
        (Op::Range, &[source]) => source.domain().image(|key| source.at(key)),
        (Op::Domain, &[source]) => keys(unknowns, source),
        _ => return None,
    })
}

/// One step toward the keys of a map, or the members of a bag.
pub(super) fn keys(unknowns: &mut impl Unknowns, source: Term) -> Term {
    if !matches!(source.sort(), Sort::Bag(_)) {
        return lower(unknowns, source).argument(0);
    }
    let bag = resolve(unknowns, source);
    match (bag.op(), bag.arguments().as_slice()) {
        (Op::Apply(_), _) => lower(unknowns, bag).argument(0),
        (Op::Bind(_), &[members, _]) => members,
        (Op::If, _) => distribute(bag, Term::domain),
        (Op::ToBag, &[set]) if matches!(set.sort(), Sort::Set(_)) => set,
        (Op::ToBag, &[collection]) => collection.range(),
        (Op::Insert, &[old, member]) => old.domain().insert(member),
        (Op::Union, &[left, right]) => left.domain().union(right.domain()),
        (_, &[old, ..]) => old.domain().filter(|x| Term::int(0).less_than(bag.at(x))),
        _ => Term::empty(bag.sort().key().set()),
    }
}

/// One step toward a multiplicity, or nothing where occurrences in a collection must be counted.
pub(super) fn multiplicity(unknowns: &mut impl Unknowns, bag: Term, x: Term) -> Option<Term> {
    let zero = Term::int(0);
    Some(match (bag.op(), bag.arguments().as_slice()) {
        (Op::Apply(_), _) => lower(unknowns, bag).at(x),
        (Op::Bind(_), &[members, _]) => members.has(x).select(bag.body_at(x), zero),
        (Op::If, _) => distribute(bag, |branch| branch.at(x)),
        (Op::Insert, &[old, member]) => old.at(x) + x.equals(member).indicator(),
        (Op::Remove, &[old, member]) => (old.at(x) - x.equals(member).indicator()).greatest(zero),
        (Op::Union, &[left, right]) => left.at(x) + right.at(x),
        (Op::Intersection, &[left, right]) => left.at(x).least(right.at(x)),
        (Op::Difference, &[left, right]) => (left.at(x) - right.at(x)).greatest(zero),
        (Op::Restrict, &[old, members]) => members.has(x).select(old.at(x), zero),
        (Op::ToBag, &[collection]) => return occurrences(resolve(unknowns, collection), x),
        _ => zero,
    })
}

fn occurrences(collection: Term, x: Term) -> Option<Term> {
    let count = |part: Term| part.to_bag().at(x);
    let count_at = |old: Term, key| (old.domain().has(key) & old.at(key).equals(x)).indicator();
    Some(
        match (
            collection.sort(),
            collection.op(),
            collection.arguments().as_slice(),
        ) {
            (Sort::Set(_), ..) => collection.has(x).indicator(),
            (_, Op::Empty, _) => Term::int(0),
            (_, Op::If, _) => distribute(collection, count),
            (_, Op::Insert, &[front, item]) => count(front) + item.equals(x).indicator(),
            (Sort::Seq(_), Op::Union, &[front, back]) => count(front) + count(back),
            (_, Op::Remove, &[old, key]) => count(old) - count_at(old, key),
            (_, Op::Update, &[old, key, entry]) => {
                let is_stored = collection.domain().has(key) & entry.equals(x);
                count(old) - count_at(old, key) + is_stored.indicator()
            }
            _ => return None,
        },
    )
}

/// One step toward a size, or nothing where the members of a set or bag must be counted.
pub(super) fn size(unknowns: &mut impl Unknowns, collection: Term) -> Option<Term> {
    let (zero, sort) = (Term::int(0), collection.sort());
    let is_bag = matches!(sort, Sort::Bag(_));
    Some(match (collection.op(), collection.arguments().as_slice()) {
        (Op::Empty, _) => zero,
        (Op::If, _) => distribute(collection, Term::size),
        _ if matches!(sort, Sort::Seq(_) | Sort::Map(..)) => {
            let keys = lower(unknowns, collection).argument(0);
            Term::raw(Op::Size, &[keys], Sort::Int)
        }
        (Op::Interval, &[lower, upper]) => (upper - lower + 1).greatest(zero),
        (Op::ToBag, &[source]) => source.size(),
        (Op::Domain, &[source]) => Term::raw(Op::Size, &[keys(unknowns, source)], Sort::Int),
        (Op::Insert, &[old, _]) if is_bag => old.size() + 1,
        (Op::Union, &[left, right]) if is_bag => left.size() + right.size(),
        (Op::Remove, &[old, member]) if is_bag => {
            old.size() - zero.less_than(old.at(member)).indicator()
        }
        (Op::Insert, &[old, member]) => old.size() + (!old.has(member)).indicator(),
        (Op::Remove, &[old, member]) => old.size() - old.has(member).indicator(),
        (Op::Union, &[left, right]) => left.size() + right.difference(left).size(),
        (Op::Difference, &[left, right]) if !is_bag => {
            left.size() - left.intersection(right).size()
        }
        _ => return None,
    })
}

/// One step toward membership in a set.
pub(super) fn member(unknowns: &mut impl Unknowns, set: Term, x: Term) -> Term {
    let set = lower(unknowns, set);
    match set.op() {
        Op::If => distribute(set, |branch| branch.has(x)),
        Op::Union => set.argument(0).has(x) | set.argument(1).has(x),
        Op::Bind(Binder::Image) => set
            .argument(0)
            .exists(|source| set.body_at(source).equals(x)),
        _ => set.has(x),
    }
}

pub(super) fn subset(part: Term, whole: Term) -> Term {
    let agree = || {
        part.domain()
            .for_all(|key| part.at(key).equals(whole.at(key)))
    };
    match part.sort() {
        Sort::Seq(_) => part.size().at_most(whole.size()) & agree(),
        Sort::Map(..) => part.domain().is_subset_of(whole.domain()) & agree(),
        Sort::Bag(_) => part.domain().for_all(|x| part.at(x).at_most(whole.at(x))),
        _ => part.for_all(|x| whole.has(x)),
    }
}

/// One step toward the equality of two values that are not scalars.
pub(super) fn equal(left: Term, right: Term) -> Term {
    match left.sort() {
        Sort::Tuple(fields) => {
            Term::all((0..fields.len()).map(|i| left.field(i).equals(right.field(i))))
        }
        _ if left.op() == Op::Empty => is_empty(right),
        _ if right.op() == Op::Empty => is_empty(left),
        Sort::Seq(_) => {
            let agree = left.domain().for_all(|i| left.at(i).equals(right.at(i)));
            left.size().equals(right.size()) & agree
        }
        Sort::Map(..) => subset(left, right) & right.domain().is_subset_of(left.domain()),
        _ => subset(left, right) & subset(right, left),
    }
}

fn is_empty(collection: Term) -> Term {
    match collection.sort() {
        Sort::Seq(_) => collection.size().equals(Term::int(0)),
        Sort::Set(_) => collection.for_all(|_| Term::bool(false)),
        _ if collection.op() == Op::ToBag => collection.argument(0).is_empty(),
        _ => collection.domain().for_all(|_| Term::bool(false)),
    }
}

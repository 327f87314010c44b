//! The term that each function of the theories stands for, unless a body defines it.

use crate::logic::{Sort, Term};

fn everything(test: impl Fn(Term) -> Term) -> Term {
    Term::universe(Sort::Item).for_all(test)
}

fn of_relation(name: &str, relation: Term, argument: Option<Term>) -> Term {
    let relates = |left, right| relation.has(Term::tuple(&[left, right]));
    let (left, right) = (|pair: Term| pair.field(0), |pair: Term| pair.field(1));
    let of_each_pair =
        |test: &dyn Fn(Term, Term) -> Term| relation.for_all(|pair| test(left(pair), right(pair)));
    match (name, argument) {
        ("image_of", Some(item)) => relation.image_of(item),
        ("image", Some(set)) => relation.filter(|pair| set.has(left(pair))).image(right),
        ("restricted", Some(set)) => relation.filter(|pair| set.has(left(pair))),
        ("domain", _) => relation.image(left),
        ("inverse", _) => relation.inverse(),
        ("complement", _) => Term::universe(relation.sort().key()).difference(relation),
        ("reflexive", _) => everything(|x| relates(x, x)),
        ("irreflexive", _) => everything(|x| !relates(x, x)),
        ("symmetric", _) => of_each_pair(&|x, y| relates(y, x)),
        ("antisymmetric", _) => of_each_pair(&|x, y| relates(y, x).implies(x.equals(y))),
        ("transitive", _) => {
            of_each_pair(&|x, y| everything(|z| relates(y, z).implies(relates(x, z))))
        }
        ("total", _) => everything(|x| everything(|y| relates(x, y) | relates(y, x))),
        _ => panic!("Relation.{name} has no meaning"),
    }
}

/// `sort` is the one that the text gives to a call without arguments.
pub fn meaning(function: &str, arguments: &[Term], sort: Option<Sort>) -> Term {
    let (theory, name) = function.split_once('.').unwrap();
    match (theory, name, arguments) {
        (_, "empty", []) => Term::empty(sort.unwrap()),
        ("Relation", "identity", []) => {
            Term::universe(sort.unwrap().key()).filter(|pair| pair.field(0).equals(pair.field(1)))
        }
        ("Relation", _, [relation, rest @ ..]) => {
            of_relation(name, *relation, rest.first().copied())
        }
        ("Pair", "make", _) => Term::tuple(arguments),
        ("Pair", _, [pair]) => pair.field(usize::from(name == "right")),
        ("Sequence", "const", &[count, item]) => count.sequence_of(|_| item),
        ("Sequence", "reversed", [own]) => own
            .size()
            .sequence_of(|i| own.at(own.size() + Term::int(1) - i)),
        ("Sequence", "to_map", &[own]) => own
            .domain()
            .bind(crate::logic::Binder::MapOf, |i| own.at(i)),
        ("Bag", "is_constant", &[own, count]) => own.domain().for_all(|x| own.at(x).equals(count)),
        ("Map", "is_constant", &[own, item]) => own.range().is_subset_of(item.singleton()),
        ("Map", "inverse", [own]) => own.graph().inverse(),
        (_, "such_that", &[test]) => test,
        // The items of a test are finitely many.
        (_, "is_finite", _) => Term::bool(true),
        (_, "is_empty", [own]) => own.is_empty(),
        (_, "count", [own]) => own.size(),
        (_, "domain", [own]) => own.domain(),
        (_, "range", [own]) => own.range(),
        (_, "to_bag", [own]) => own.to_bag(),
        (_, "lower", [own]) => own.minimum(),
        (_, "upper", [own]) => own.maximum(),
        (_, "any_item", [own]) => some_member(*own),
        (_, "extremum", &[own, order]) => {
            some_member(own.filter(|x| own.for_all(|y| order.has(Term::tuple(&[x, y])))))
        }
        (_, "equal", &[own, other]) => own.equals(other),
        (_, "has", &[own, member]) => own.has(member),
        (_, "item" | "occurrences", &[own, key]) => own.at(key),
        (_, "extended", &[own, item]) => own.insert(item),
        (_, "removed", &[own, key]) => own.remove(key),
        (_, "union" | "concat" | "override", &[own, other]) => own.union(other),
        (_, "intersection" | "filtered", &[own, other]) => own.intersection(other),
        (_, "difference", &[own, other]) => own.difference(other),
        (_, "restricted", &[own, keys]) => own.restrict(keys),
        (_, "is_subset_of", &[own, other]) => own.is_subset_of(other),
        (_, "from_range", &[lower, upper]) => lower.interval_to(upper),
        (_, "sequence_image", &[own, keys]) => keys.size().sequence_of(|i| own.at(keys.at(i))),
        (_, "interval", &[own, lower, upper]) => own.slice(lower, upper),
        (_, "replaced_at" | "updated", &[own, key, item]) => own.update(key, item),
        (_, "extended_multiple", &[own, item, count]) => own.union(item.repeated(count)),
        (_, "removed_multiple", &[own, item, count]) => own.difference(item.repeated(count)),
        _ => panic!("{function} has no meaning"),
    }
}

fn some_member(items: Term) -> Term {
    let all = (1..=super::ITEMS_BESIDES_VOID).map(Term::reference);
    all.fold(Term::void(), |otherwise, item| {
        items.has(item).select(item, otherwise)
    })
}

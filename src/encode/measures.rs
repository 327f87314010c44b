//! Lemmas about the sizes of finite sets and bags, which the pointwise encoding leaves unknown.

use super::encoding::Progress;
use super::pointwise::arbitrary;
use crate::logic::{Binder, Op, Sort, Term};

/// A finite set or bag, and a term for its size. Both may have variables.
pub(super) struct Measure {
    pub collection: Term,
    pub total: Term,
    pub is_unknown: bool,
}

fn has(collection: Term, x: Term) -> Term {
    match collection.sort() {
        Sort::Bag(_) => Term::int(0).less_than(collection.at(x)),
        _ => collection.has(x),
    }
}

fn members(collection: Term) -> Term {
    match collection.sort() {
        Sort::Bag(_) => collection.domain(),
        _ => collection,
    }
}

impl Measure {
    pub fn lemmas(&self, progress: &mut Progress) -> Vec<Term> {
        let Measure {
            collection, total, ..
        } = *self;
        let [zero, one, two] = [0, 1, 2].map(Term::int);
        let weight = |x| match collection.sort() {
            Sort::Bag(_) => collection.at(x),
            _ => one,
        };
        let mut sample = |purpose| {
            let any = arbitrary(collection.sort().key());
            let names: Vec<Term> = (any.variables.iter().zip(0..))
                .map(|(variable, i)| {
                    let place = Term::tuple(&[collection, Term::int(i)]);
                    progress.name(purpose, place, variable.sort()).0
                })
                .collect();
            let member = any.member.substitute(&any.variables, &names);
            (
                member,
                any.guard.substitute(&any.variables, &names) & has(collection, member),
            )
        };
        let (first, has_first) = sample("first");
        let mut lemmas = vec![
            zero.at_most(total) & one.at_most(total).implies(has_first),
            members(collection).for_all(|x| {
                weight(x).at_most(total) & (x.equals(first) | weight(x).less_than(total))
            }),
        ];
        if collection.is_ground() {
            let (second, has_second) = sample("second");
            let is_more = has_second & !second.equals(first);
            lemmas.push((weight(first).less_than(total) & one.at_most(total)).implies(is_more));
            lemmas.push(two.at_most(total) | members(collection).for_all(|x| x.equals(first)));
        }
        let source = match collection.op() {
            Op::Range => Some(collection.argument(0).domain()),
            Op::Bind(Binder::Filter | Binder::Image) | Op::Intersection | Op::Restrict => {
                Some(collection.argument(0)).filter(|source| !source.may_be_infinite())
            }
            _ => None,
        };
        if let Some(source) = source.filter(|source| source.is_ground() && collection.is_ground()) {
            lemmas.push(total.at_most(source.size()));
        }
        lemmas
    }

    /// A part is no larger than the whole, and is the whole if it is as large.
    pub fn compared_with(&self, other: &Measure) -> Vec<Term> {
        let (own, others) = (self.collection.variables(), other.collection.variables());
        let is_comparable = (self.is_unknown || other.is_unknown)
            && self.collection.sort().fits(other.collection.sort())
            && own.len() == others.len()
            && own
                .iter()
                .zip(&others)
                .all(|(a, b)| a.sort().fits(b.sort()));
        if !is_comparable {
            return Vec::new();
        }
        let this = (self.collection, self.total);
        let that = [other.collection, other.total].map(|term| term.substitute(&others, &own));
        let that = (that[0], that[1]);
        let lemma = |((part, part_size), (whole, whole_size)): ((Term, Term), (Term, Term))| {
            let is_whole = part_size
                .equals(whole_size)
                .implies(whole.is_subset_of(part));
            part.is_subset_of(whole)
                .implies(part_size.at_most(whole_size) & is_whole)
        };
        [(this, that), (that, this)].map(lemma).to_vec()
    }
}

/// What follows from two bags being equal, where both sizes have a rule.
pub(super) fn relate_bags(left: Term, right: Term) -> Term {
    let has_rule = |bag: Term| bag.size().op() != Op::Size || bag.op() == Op::ToBag;
    let same_size = left.size().equals(right.size());
    Term::bool(!has_rule(left) || !has_rule(right)) | same_size
}

/// Two sequences of numbers, sorted the same way and with the same occurrences, are equal.
pub(super) fn sorted_permutations(left: Term, right: Term) -> Vec<Term> {
    let is_numbers = |c: Term| c.sort().key() == Sort::Int && c.sort().entry() == Sort::Int;
    if !is_numbers(left) || left.sort() != right.sort() {
        return Vec::new();
    }
    let keys = left.domain();
    let is_interval = keys.equals(keys.minimum().interval_to(keys.maximum()));
    let is_interval = Term::bool(keys.op() == Op::Interval) | keys.is_empty() | is_interval;
    let is_permutation = left.to_bag().equals(right.to_bag());
    let same_keys = match left.sort() {
        Sort::Seq(_) => Term::bool(true),
        _ => keys.equals(right.domain()),
    };
    let lemma = |(earlier, later): (i128, i128)| {
        let is_sorted = |c: Term| {
            let in_order = |i: Term| c.at(i + earlier).at_most(c.at(i + later));
            c.domain()
                .for_all(|i| c.domain().has(i + 1).implies(in_order(i)))
        };
        let premises = [
            is_interval,
            same_keys,
            is_permutation,
            is_sorted(left),
            is_sorted(right),
        ];
        Term::all(premises).implies(left.equals(right))
    };
    [(0, 1), (1, 0)].map(lemma).to_vec()
}

//! Lemmas that completing a contract often needs: the new clause cuts a sequence, and the old one spoke of its bag.

use crate::logic::{Op, Term};

/// The bag of a sequence is that of a front and a tail, with the one item between them if there is one.
pub(super) fn bag_lemmas(known: Term, goal: Term) -> Vec<Term> {
    if !Term::subterms([goal]).any(|term| term.op() == Op::ToBag) {
        return Vec::new();
    }
    let is_slice = |term: &Term| term.op() == Op::Slice && term.is_ground();
    let slices: Vec<Term> = Term::subterms([known, goal]).filter(is_slice).collect();
    let mut lemmas = Vec::new();
    for &front in slices
        .iter()
        .filter(|it| it.argument(1).as_int() == Some(1))
    {
        let (whole, last) = (front.argument(0), front.argument(2));
        let is_tail = |it: &&Term| it.argument(0) == whole && it.argument(2) == whole.size();
        for &tail in slices.iter().filter(is_tail) {
            let (parts, first) = (front.to_bag().union(tail.to_bag()), tail.argument(1));
            let skips_one = first.equals(last + 2) & whole.domain().has(last + 1);
            lemmas.push(first.equals(last + 1).implies(whole.to_bag().equals(parts)));
            lemmas.push(skips_one.implies(whole.to_bag().equals(parts.insert(whole.at(last + 1)))));
        }
    }
    lemmas
}

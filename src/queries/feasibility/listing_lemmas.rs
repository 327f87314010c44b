//! True statements about a sequence that lists the entries of a map, which Z3 would need induction for.

use crate::logic::{Binder, Op, Sort, Term};

/// A sequence that has each entry of a map once has the map's bag.
fn same_bag(sequence: Term) -> Option<Term> {
    let (positions, position) = (sequence.argument(0), Term::variable(Sort::Int));
    let entry = Some(sequence.body_at(position)).filter(|it| it.op() == Op::At)?;
    let (map, key) = (entry.argument(0), entry.argument(1));
    let is_one_to_one = match key.op() {
        _ if !matches!(map.sort(), Sort::Map(..)) || !map.is_ground() => return None,
        Op::At
            if key.argument(1) == position
                && key.argument(0).is_ground()
                && matches!(key.argument(0).sort(), Sort::Seq(_)) =>
        {
            let keys = key.argument(0);
            keys.size().equals(map.size()) & keys.range().equals(map.domain())
        }
        _ if key.sort() == Sort::Int && (key - position).is_ground() => {
            positions.for_all_of(position, map.domain().has(key))
        }
        _ => return None,
    };
    let is_whole = positions.argument(1).equals(map.size());
    Some((is_whole & is_one_to_one).implies(sequence.to_bag().equals(map.to_bag())))
}

/// A set of integers has no more members than lie between its least and its greatest.
fn no_more_than_span(least: Term) -> Term {
    let set = least.argument(0);
    set.is_empty() | set.size().at_most(set.maximum() - least + 1)
}

pub(super) fn listing_lemmas(formula: Term) -> Vec<Term> {
    let lemma = |term: Term| match term.op() {
        Op::ToBag
            if term.argument(0).op() == Op::Bind(Binder::SeqOf)
                && term.argument(0).argument(0).op() == Op::Interval =>
        {
            same_bag(term.argument(0))
        }
        Op::Minimum if term.sort() == Sort::Int && !term.argument(0).may_be_infinite() => {
            Some(no_more_than_span(term))
        }
        _ => None,
    };
    let ground = Vec::from_iter(Term::subterms([formula]).filter(|it| it.is_ground()));
    ground.into_iter().filter_map(lemma).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::{Reduction, Stage, Symbol};

    #[test]
    fn no_small_map_breaks_a_lemma() {
        let unknown = |name, sort| Term::apply(Symbol::new(name, sort, Stage::Given), &[]);
        let (map, keys) = (
            unknown("map", Sort::Int.map_to(Sort::Item)),
            unknown("keys", Sort::Int.seq()),
        );
        let (count, least) = (unknown("count", Sort::Int), map.domain().minimum());
        let lists = [
            count.sequence_of(|it| map.at(it + least - 1)),
            count.sequence_of(|it| map.at(keys.at(it))),
        ];
        let lemmas = listing_lemmas(lists[0].to_bag().equals(lists[1].to_bag()));
        assert_eq!(lemmas.len(), 3);
        for lemma in lemmas {
            let search = crate::encode::Solver::default().search(
                &Reduction::of([!lemma]),
                2,
                None,
                crate::encode::Effort::Full,
            );
            assert!(
                matches!(search, crate::encode::Search::NoneInScope),
                "{lemma:?}"
            );
        }
    }
}

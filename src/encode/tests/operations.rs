//! Every collection operation as a term. A partial one is guarded, as the translation guards it.

use crate::logic::{Binder, Sort, Term};

pub struct Operation {
    pub name: &'static str,
    pub operands: &'static [Sort],
    pub result: Sort,
    pub build: fn(&[Term]) -> Term,
}

const BOOL: Sort = Sort::Bool;
const INT: Sort = Sort::Int;
const SEQ: Sort = Sort::Seq(&INT);
const SET: Sort = Sort::Set(&INT);
const BAG: Sort = Sort::Bag(&INT);
const MAP: Sort = Sort::Map(&INT, &INT);
const REL: Sort = Sort::Set(&Sort::Tuple(&[INT, INT]));

macro_rules! operations {
    ($($name:literal: $($operand:ident),* -> $result:ident = $build:expr;)*) => {
        &[$(Operation { name: $name, operands: &[$($operand),*], result: $result, build: $build }),*]
    };
}

fn or_zero(is_defined: Term, value: Term) -> Term {
    is_defined.select(value, Term::int(0))
}

fn entry(t: &[Term]) -> Term {
    or_zero(t[0].domain().has(t[1]), t[0].at(t[1]))
}

pub const OPERATIONS: &[Operation] = operations! {
    "sum": INT, INT -> INT = |t| t[0] + t[1];
    "quotient": INT, INT -> INT = |t| or_zero(!t[1].equals(Term::int(0)), t[0] / t[1]);
    "remainder": INT, INT -> INT = |t| or_zero(!t[1].equals(Term::int(0)), t[0].modulo(t[1]));

    "sequence equality": SEQ, SEQ -> BOOL = |t| t[0].equals(t[1]);
    "sequence is empty": SEQ -> BOOL = |t| t[0].is_empty();
    "prefix": SEQ, SEQ -> BOOL = |t| t[0].is_subset_of(t[1]);
    "length": SEQ -> INT = |t| t[0].size();
    "item": SEQ, INT -> INT = entry;
    "occurrences": SEQ, INT -> INT = |t| t[0].to_bag().at(t[1]);
    "positions of": SEQ, INT -> SET = |t| t[0].domain().filter(|i| t[0].at(i).equals(t[1]));
    "positions": SEQ -> SET = |t| t[0].domain();
    "sequence range": SEQ -> SET = |t| t[0].range();
    "sequence to bag": SEQ -> BAG = |t| t[0].to_bag();
    "sequence to map": SEQ -> MAP = |t| t[0].domain().bind(Binder::MapOf, |i| t[0].at(i));
    "sequence graph": SEQ -> REL = |t| t[0].graph();
    "append": SEQ, INT -> SEQ = |t| t[0].insert(t[1]);
    "concatenation": SEQ, SEQ -> SEQ = |t| t[0].union(t[1]);
    "replacement": SEQ, INT, INT -> SEQ = |t| t[0].domain().has(t[1]).select(t[0].update(t[1], t[2]), t[0]);
    "slice": SEQ, INT, INT -> SEQ = |t| t[0].slice(t[1], t[2]);
    "front": SEQ, INT -> SEQ = |t| t[0].front(t[1]);
    "tail": SEQ, INT -> SEQ = |t| t[0].tail(t[1]);
    "splice": SEQ, INT, INT -> SEQ = |t| t[0].front(t[1]).union(t[0].tail(t[2]));
    "removal at": SEQ, INT -> SEQ = |t| t[0].front(t[1] - 1).union(t[0].tail(t[1] + 1));
    "insertion at": SEQ, INT, INT -> SEQ = |t| t[0].front(t[1] - 1).insert(t[2]).union(t[0].tail(t[1]));
    "reversal": SEQ -> SEQ = |t| t[0].size().sequence_of(|i| t[0].at(t[0].size() + 1 - i));
    "subsequence": SEQ, SET -> SEQ = |t| t[0].subsequence(t[0].domain().filter(|i| t[1].has(i)));
    "constant sequence": INT, INT -> SEQ = |t| t[0].greatest(Term::int(0)).least(Term::int(3)).sequence_of(|_| t[1]);
    "permutation": SEQ, INT -> BOOL = |t| t[0].to_bag().equals(t[0].tail(t[1] + 1).union(t[0].front(t[1])).to_bag());
    "choice of sequences": BOOL, SEQ, SEQ -> SEQ = |t| t[0].select(t[1], t[2]);

    "interval": INT, INT -> SET = |t| t[0].greatest(Term::int(-1)).interval_to(t[1].least(Term::int(4)));
    "set equality": SET, SET -> BOOL = |t| t[0].equals(t[1]);
    "set is empty": SET -> BOOL = |t| t[0].is_empty();
    "membership": SET, INT -> BOOL = |t| t[0].has(t[1]);
    "subset": SET, SET -> BOOL = |t| t[0].is_subset_of(t[1]);
    "for all": SET, INT -> BOOL = |t| t[0].for_all(|x| x.at_most(t[1]));
    "exists": SET, SET -> BOOL = |t| t[0].exists(|x| t[1].has(x + 1));
    "cardinality": SET -> INT = |t| t[0].size();
    "minimum": SET -> INT = |t| or_zero(!t[0].is_empty(), t[0].minimum());
    "maximum": SET -> INT = |t| or_zero(!t[0].is_empty(), t[0].maximum());
    "nth": SET, INT -> INT = |t| or_zero(t[1].is_between(Term::int(1), t[0].size()), t[0].nth(t[1]));
    "singleton": INT -> SET = |t| t[0].singleton();
    "set insertion": SET, INT -> SET = |t| t[0].insert(t[1]);
    "set removal": SET, INT -> SET = |t| t[0].remove(t[1]);
    "set union": SET, SET -> SET = |t| t[0].union(t[1]);
    "set intersection": SET, SET -> SET = |t| t[0].intersection(t[1]);
    "set difference": SET, SET -> SET = |t| t[0].difference(t[1]);
    "less an infinite set": SET, INT -> SET = |t| t[0].difference(Term::universe(INT).filter(|x| t[1].at_most(x)));
    "filter": SET, INT -> SET = |t| t[0].filter(|x| x.at_most(t[1]));
    "image": SET, INT -> SET = |t| t[0].image(|x| x.least(t[1]));
    "set to bag": SET -> BAG = |t| t[0].to_bag();
    "choice of sets": BOOL, SET, SET -> SET = |t| t[0].select(t[1], t[2]);

    "bag equality": BAG, BAG -> BOOL = |t| t[0].equals(t[1]);
    "bag is empty": BAG -> BOOL = |t| t[0].is_empty();
    "subbag": BAG, BAG -> BOOL = |t| t[0].is_subset_of(t[1]);
    "bag size": BAG -> INT = |t| t[0].size();
    "multiplicity": BAG, INT -> INT = |t| t[0].at(t[1]);
    "bag domain": BAG -> SET = |t| t[0].domain();
    "bag range": BAG -> SET = |t| t[0].range();
    "bag graph": BAG -> REL = |t| t[0].graph();
    "repetition": INT, INT -> BAG = |t| t[0].repeated(t[1]);
    "bag insertion": BAG, INT -> BAG = |t| t[0].insert(t[1]);
    "bag removal": BAG, INT -> BAG = |t| t[0].remove(t[1]);
    "bag sum": BAG, BAG -> BAG = |t| t[0].union(t[1]);
    "bag intersection": BAG, BAG -> BAG = |t| t[0].intersection(t[1]);
    "bag difference": BAG, BAG -> BAG = |t| t[0].difference(t[1]);
    "bag restriction": BAG, SET -> BAG = |t| t[0].restrict(t[1]);
    "choice of bags": BOOL, BAG, BAG -> BAG = |t| t[0].select(t[1], t[2]);

    "map equality": MAP, MAP -> BOOL = |t| t[0].equals(t[1]);
    "map is empty": MAP -> BOOL = |t| t[0].is_empty();
    "map size": MAP -> INT = |t| t[0].size();
    "map entry": MAP, INT -> INT = entry;
    "map domain": MAP -> SET = |t| t[0].domain();
    "map range": MAP -> SET = |t| t[0].range();
    "map to bag": MAP -> BAG = |t| t[0].to_bag();
    "map graph": MAP -> REL = |t| t[0].graph();
    "map update": MAP, INT, INT -> MAP = |t| t[0].update(t[1], t[2]);
    "map removal": MAP, INT -> MAP = |t| t[0].remove(t[1]);
    "override": MAP, MAP -> MAP = |t| t[0].union(t[1]);
    "map restriction": MAP, SET -> MAP = |t| t[0].restrict(t[1]);
    "choice of maps": BOOL, MAP, MAP -> MAP = |t| t[0].select(t[1], t[2]);

    "relation equality": REL, REL -> BOOL = |t| t[0].equals(t[1]);
    "relates": REL, INT, INT -> BOOL = |t| t[0].has(Term::tuple(&t[1..]));
    "subrelation": REL, REL -> BOOL = |t| t[0].is_subset_of(t[1]);
    "relation size": REL -> INT = |t| t[0].size();
    "relation domain": REL -> SET = |t| t[0].image(|pair| pair.field(0));
    "image of": REL, INT -> SET = |t| t[0].image_of(t[1]);
    "inverse": REL -> REL = |t| t[0].inverse();
    "pair insertion": REL, INT, INT -> REL = |t| t[0].insert(Term::tuple(&t[1..]));
    "pair removal": REL, INT, INT -> REL = |t| t[0].remove(Term::tuple(&t[1..]));
    "relation union": REL, REL -> REL = |t| t[0].union(t[1]);
    "relation intersection": REL, REL -> REL = |t| t[0].intersection(t[1]);
    "relation difference": REL, REL -> REL = |t| t[0].difference(t[1]);
};

//! Ways to meet an obligation by giving part of the outcome a value. Any choice is sound, as a proof has the last word.

use crate::logic::{Binder, Op, Sort, Stage, Symbol, Term, TermMap};
use crate::queries::prover::call::is_before;

/// An equation for the outcome.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Choice {
    pub equation: Term,
    /// What is true of a new constant in it. Some value always meets this.
    pub given: Term,
}

pub(super) struct Chooser<'c> {
    /// All that the outcome still has to meet.
    pub open: &'c [Term],
    /// The calls of queries in the pre-state, arguments and `Current` among them.
    pub known: &'c [Term],
    /// How many choices have been made, which keeps their constants apart.
    pub made: usize,
}

fn is_unknown(term: &Term) -> bool {
    term.is_ground() && term.symbol().is_some_and(|it| it.stage() >= Stage::Outcome)
}

impl Choice {
    /// The part of the outcome that gets a value.
    pub fn unknown(self) -> Option<Term> {
        let sides = match self.equation.op() {
            Op::Apply(_) => vec![self.equation],
            _ => self.equation.arguments().to_vec(),
        };
        sides
            .into_iter()
            .filter(is_unknown)
            .min_by_key(|it| Term::subterms([*it]).count())
    }
}

/// Its value before the call, even if it stands for the points that a definition has left.
fn former(unknown: Term) -> Term {
    let whole = unknown
        .symbol()
        .map(|it| Term::apply(it.original(), &unknown.arguments()));
    whole.unwrap_or(unknown).before_the_call()
}

fn plain(equation: Term) -> Choice {
    Choice {
        equation,
        given: Term::bool(true),
    }
}

/// The formulas of which one, or all, would help to make this one true.
fn parts(formula: Term) -> Vec<Term> {
    match (formula.op(), (!formula).op()) {
        (Op::And | Op::Or, _) => formula.arguments().into_iter().flat_map(parts).collect(),
        (_, Op::And | Op::Or) => (!formula)
            .arguments()
            .into_iter()
            .flat_map(|it| parts(!it))
            .collect(),
        (Op::If, _) => [1, 2]
            .into_iter()
            .flat_map(|it| parts(formula.argument(it)))
            .collect(),
        _ => Vec::from_iter(Some(formula).filter(|it| !is_before(it))),
    }
}

impl Chooser<'_> {
    pub fn for_formula(&self, formula: Term) -> Vec<Choice> {
        let (atoms, unknowns) = (parts(formula), Term::subterms([formula]).filter(is_unknown));
        let (flags, others): (Vec<Term>, Vec<Term>) = atoms
            .iter()
            .partition(|it| is_unknown(it) || is_unknown(&!**it));
        let mut choices = Vec::from_iter(flags.into_iter().map(plain));
        let mut fallbacks = Vec::new();
        for unknown in unknowns {
            match unknown.sort() {
                Sort::Map(..) => choices.extend(self.pointwise(unknown)),
                Sort::Seq(_) => choices.extend(self.sequences(unknown)),
                Sort::Int => choices.extend(self.positions(unknown, &atoms)),
                _ => {}
            }
            fallbacks.extend(self.namesakes(unknown));
            fallbacks
                .extend(matches!(unknown.sort(), Sort::Seq(_)).then(|| plain(unknown.is_empty())));
        }
        choices.extend(others.into_iter().filter_map(|atom| self.for_atom(atom)));
        choices.extend(fallbacks);
        choices
    }

    fn constant(&self, sort: Sort) -> Term {
        Term::apply(
            Symbol::new(&format!("choice {}", self.made), sort, Stage::Given),
            &[],
        )
    }

    /// Makes `unknown` a new object, unless `is_void`.
    fn new_object(&self, unknown: Term, is_void: Term) -> Choice {
        let object = self.constant(unknown.sort());
        let others = self
            .known
            .iter()
            .copied()
            .filter(|it| it.sort().is_reference());
        Choice {
            equation: unknown.equals(is_void.select(Term::void(), object)),
            given: Term::all(others.chain([Term::void()]).map(|it| !it.equals(object))),
        }
    }

    fn for_atom(&self, atom: Term) -> Option<Choice> {
        let voided = |test: Term| {
            test.other_side(Term::void())
                .filter(|it| is_unknown(it) && it.sort() == Sort::Object)
        };
        let inner = if atom.op() == Op::Not { !atom } else { atom };
        let &[left, right] = inner.arguments().as_slice().first_chunk()?;
        let has_unknown = is_unknown(&left) || is_unknown(&right);
        Some(match (inner.op(), inner == atom) {
            (Op::Eq | Op::Le, true) if has_unknown => plain(left.equals(right)),
            (Op::Eq, true) => {
                let cases = voided(left)
                    .map(|it| (it, right))
                    .or(voided(right).map(|it| (it, left)));
                cases.map(|(unknown, is_void)| self.new_object(unknown, is_void))?
            }
            (Op::Eq, false) => self.new_object(voided(inner)?, Term::bool(false)),
            (Op::Le, false) if has_unknown && left.sort() == Sort::Int => {
                plain(left.equals(right + 1))
            }
            (Op::Member, false)
                if is_unknown(&right) && right.sort() == Sort::Int && !left.may_be_infinite() =>
            {
                plain(right.equals(left.maximum() + 1))
            }
            _ => return None,
        })
    }

    /// What the same query is of another object, as after a `copy`.
    fn namesakes(&self, unknown: Term) -> impl Iterator<Item = Choice> {
        let former = former(unknown);
        let namesakes = self
            .known
            .iter()
            .filter(move |it| it.op() == former.op() && **it != former);
        namesakes.take(1).map(move |it| plain(unknown.equals(*it)))
    }

    fn atoms(&self) -> impl Iterator<Item = Term> {
        self.open.iter().flat_map(|formula| parts(*formula))
    }

    /// The map with the keys and the entries that are asked for, and otherwise its old ones.
    fn pointwise(&self, map: Term) -> Option<Choice> {
        let former = former(map);
        let asked = self.open.iter().find_map(|it| it.other_side(map.domain()));
        let keys = asked
            .filter(|it| is_before(it) && !it.may_be_infinite())
            .unwrap_or(former.domain());
        let unchanged = if keys == former.domain() {
            former
        } else {
            keys.bind(Binder::MapOf, |key| former.at(key))
        };
        let mut before = TermMap::from_iter([(map, unchanged)]);
        let key = Term::variable(map.sort().key());
        let mut entry = former.at(key);
        for all in self.atoms().filter(|it| {
            it.op() == Op::Bind(Binder::ForAll) && it.argument(0).sort() == keys.sort()
        }) {
            let is_entry = |side: &Term| {
                let holder = |it: Term| {
                    if it.op() == Op::Restrict {
                        it.argument(0)
                    } else {
                        it
                    }
                };
                side.op() == Op::At && side.argument(1) == key && holder(side.argument(0)) == map
            };
            for equation in parts(all.body_at(key))
                .into_iter()
                .filter(|it| it.op() == Op::Eq)
            {
                let value = equation
                    .arguments()
                    .into_iter()
                    .find(is_entry)
                    .and_then(|it| equation.other_side(it));
                let case = value.map(|value| all.argument(0).has(key).select(value, entry));
                entry = case.map_or(entry, |it| it.replaced(&mut before));
            }
        }
        (entry != former.at(key) || keys != former.domain())
            .then(|| plain(map.equals(keys.bind_variable(Binder::MapOf, key, entry))))
    }

    /// The sequence that a map or a bag is asked to stand for.
    fn sequences(&self, sequence: Term) -> Vec<Choice> {
        let as_map = sequence.domain().bind(Binder::MapOf, |it| sequence.at(it));
        let asked = |view: Term| {
            self.open
                .iter()
                .find_map(|it| it.other_side(view))
                .filter(is_before)
        };
        let of_map = asked(as_map)
            .map(|map| plain(sequence.equals(map.size().sequence_of(|it| map.at(it)))));
        let former = former(sequence);
        let longer = self
            .open
            .iter()
            .find_map(|it| it.other_side(sequence.to_bag()))
            .filter(|bag| bag.op() == Op::Insert);
        let longer = longer.map(|bag| plain(sequence.equals(former.insert(bag.argument(1)))));
        let members = asked(sequence.range()).filter(|set| !set.may_be_infinite());
        let of_set = members.map(|set| (set.to_bag(), set, set.size()));
        let of_bag = asked(sequence.to_bag()).map(|bag| (bag, bag.domain(), bag.size()));
        let listed = of_bag.or(of_set).map(|(bag, members, count)| {
            let list = self.constant(sequence.sort());
            Choice {
                equation: sequence.equals(list),
                given: list.to_bag().equals(bag)
                    & list.size().equals(count)
                    & list.range().equals(members),
            }
        });
        let length =
            asked(sequence.size()).map(|length| TermMap::from_iter([(sequence.size(), length)]));
        let items = self
            .open
            .iter()
            .find_map(|it| it.other_side(sequence))
            .zip(length);
        let spelt_out =
            items.map(|(items, mut length)| plain(sequence.equals(items.replaced(&mut length))));
        [of_map, spelt_out, longer, listed]
            .into_iter()
            .flatten()
            .collect()
    }

    /// The first and the last position whose item passes the test, as after a search.
    fn positions(&self, position: Term, atoms: &[Term]) -> Vec<Choice> {
        let reads = |term: &Term| {
            term.op() == Op::At
                && term.argument(1) == position
                && !term.argument(0).contains(position)
        };
        let test = atoms
            .iter()
            .find_map(|atom| Some((*atom, Term::subterms([*atom]).find(reads)?.argument(0))));
        let Some((test, sequence)) = test else {
            return Vec::new();
        };
        let is_stretch = |it: &Term| {
            it.op() == Op::Slice
                && it.argument(0) == sequence
                && !it.contains(position)
                && it.is_ground()
        };
        let stretch = Term::subterms(atoms.iter().chain(self.open).copied()).find(is_stretch);
        let is_within = |at: Term| {
            stretch.map_or(Term::bool(true), |it| {
                at.is_between(it.argument(1), it.argument(2))
            })
        };
        let passing = sequence
            .domain()
            .filter(|at| is_within(at) & test.replaced(&mut TermMap::from_iter([(position, at)])));
        [passing.minimum(), passing.maximum()]
            .map(|it| plain(position.equals(it.before_the_call())))
            .into()
    }
}

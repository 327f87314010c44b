//! The encoding for witnesses. An unknown collection has a few slots, and quantifiers are expanded.

use super::encoding::{Encoding, Progress, Refusal, Source};
use super::lower::{Unknowns, filler, part};
use super::minimise::SoftConstraints;
use super::solver::Effort;
use crate::logic::{Binder, Extent, Op, Sort, Term, TermMap, TermSet, Value};

/// The longest interval of known length that is expanded.
const MAX_EXPANSION: i128 = 256;

pub(super) struct Bounded {
    progress: Progress,
    scope: i128,
    lengths: TermSet,
    ranges: TermMap<(i128, i128)>,
    uses_universe: bool,
    /// The items met so far that are not yet kept within the universe, as no formula ranges over it.
    unconfined: Vec<Term>,
    /// Collections that symbols take as arguments, each with its number, inner ones first.
    pub numbered: Vec<(Term, Term)>,
}

impl Bounded {
    pub fn new(scope: usize, effort: Effort) -> Bounded {
        Bounded {
            progress: Progress::new(effort),
            scope: scope as i128,
            lengths: TermSet::default(),
            ranges: TermMap::default(),
            uses_universe: false,
            unconfined: Vec::new(),
            numbered: Vec::new(),
        }
    }

    /// How many items there are, where a formula speaks of all of them.
    pub fn items_in(scope: usize) -> i64 {
        scope as i64 + 1
    }

    pub fn items(&self) -> i64 {
        Bounded::items_in(self.scope as usize)
    }

    pub fn encode(&mut self, formulas: &[Term]) -> Result<Vec<Term>, Refusal> {
        let mut encoded = self.encode_all(formulas);
        self.unconfined
            .extend(applications(&encoded).filter(|term| term.sort() == Sort::Item));
        if self.uses_universe {
            let last = self.items();
            encoded.extend(
                self.unconfined
                    .drain(..)
                    .map(|item| is_among(item, 0, last)),
            );
        }
        self.progress.refusal.map_or(Ok(encoded), Err)
    }

    /// The given soft constraints, and then what makes any model easy to read.
    pub fn preferences(
        &mut self,
        soft_constraints: &[Term],
        encoded: &mut Vec<Term>,
    ) -> Result<Vec<SoftConstraints>, Refusal> {
        let soft_constraints: Vec<Term> = soft_constraints
            .iter()
            .map(|constraint| self.scalar(*constraint))
            .filter(|constraint| !constraint.is_false())
            .collect();
        encoded.extend(self.encode(&[])?);
        let unknowns: Vec<Term> =
            applications(&[encoded.as_slice(), &soft_constraints].concat()).collect();
        let of_sort = |sort| {
            unknowns
                .iter()
                .copied()
                .filter(move |term| term.sort() == sort)
        };
        let (lengths, numbers): (Vec<Term>, Vec<Term>) =
            of_sort(Sort::Int).partition(|term| self.lengths.contains(term));
        let group = |calls, formulas| SoftConstraints { formulas, calls };
        let within = |lower, upper| {
            numbers
                .iter()
                .map(|n| n.is_between(Term::int(lower), Term::int(upper)))
                .collect()
        };
        let shorter = (0..self.scope)
            .rev()
            .flat_map(|limit| lengths.iter().map(move |n| n.at_most(Term::int(limit))));
        let items_up_to = |last| {
            of_sort(Sort::Item)
                .map(|item| is_among(item, 1, last))
                .collect()
        };
        Ok(vec![
            group(8, soft_constraints),
            group(2, of_sort(Sort::Item).map(Term::is_attached).collect()),
            group(4, within(-2, 4)),
            group(1, within(-200, 200)),
            group(6, shorter.collect()),
            group(1, items_up_to(2)),
            group(1, items_up_to(1)),
            group(3, within(0, 1)),
        ])
    }

    fn length(&mut self, unknown: Term) -> Term {
        if self.scope == 0 {
            return Term::int(0);
        }
        let length = self.scalar(part(unknown, "length", Sort::Int, &[]));
        if self.lengths.insert(length) {
            self.progress
                .assume(length.is_between(Term::int(0), Term::int(self.scope)));
        }
        length
    }

    /// The least and greatest value that a scalar integer term can take.
    fn range(&mut self, term: Term) -> (i128, i128) {
        const FAR: i128 = 1 << 40;
        if let Some(known) = self.ranges.get(&term) {
            return *known;
        }
        let arguments = term.arguments();
        let mut fold = |operands: &[Term], lower: fn(i128, i128) -> i128, upper: fn(_, _) -> _| {
            let ranges = operands.iter().map(|operand| self.range(*operand));
            ranges
                .reduce(|a, b| (lower(a.0, b.0), upper(a.1, b.1)))
                .unwrap_or_default()
        };
        let (lower, upper) = match term.op() {
            Op::Int(number) => (number, number),
            Op::Add => fold(&arguments, i128::saturating_add, i128::saturating_add),
            Op::Least => fold(&arguments, i128::min, i128::min),
            Op::Greatest => fold(&arguments, i128::max, i128::max),
            Op::If => fold(&arguments[1..], i128::min, i128::max),
            Op::Mul if arguments[0].as_int().is_some() => {
                let ((factor, _), (lower, upper)) =
                    (self.range(arguments[0]), self.range(arguments[1]));
                let ends = [lower.saturating_mul(factor), upper.saturating_mul(factor)];
                (ends[0].min(ends[1]), ends[0].max(ends[1]))
            }
            _ if self.lengths.contains(&term) => (0, self.scope),
            _ => (-FAR, FAR),
        };
        self.ranges.insert(term, (lower, upper));
        (lower, upper)
    }

    /// The sum of `weight` over the distinct members of a set.
    fn total(&mut self, set: Term, weight: impl Fn(Term) -> Term) -> Term {
        let sources = self.sources(set);
        Term::sum(sources.iter().enumerate().map(|(position, source)| {
            let is_same = |earlier: &Source| earlier.guard & earlier.member.equals(source.member);
            let is_first = source.guard & !Term::any(sources[..position].iter().map(is_same));
            is_first.select(weight(source.member), Term::int(0))
        }))
    }
}

pub(super) fn applications(formulas: &[Term]) -> impl Iterator<Item = Term> + use<> {
    Term::subterms(formulas.to_vec()).filter(|term| term.symbol().is_some())
}

fn is_among(item: Term, first: i64, last: i64) -> Term {
    Term::any((first..=last).map(|number| item.equals(Term::reference(number))))
}

impl Unknowns for Bounded {
    fn lowered(&mut self) -> &mut TermMap<Term> {
        &mut self.progress.lowered
    }

    fn spell_out(&mut self, unknown: Term) -> Term {
        let sort = unknown.sort();
        if unknown
            .symbol()
            .is_some_and(|symbol| symbol.extent() == Extent::Unlimited)
        {
            return Term::universe(sort.key()).filter(|x| part(unknown, "has", Sort::Bool, &[x]));
        }
        let length = self.length(unknown);
        let entry = |slot: Term| part(unknown, "at", sort.entry(), &[slot]);
        let key = |slot: Term| part(unknown, "key", sort.key(), &[slot]);
        let keys = || Term::int(1).interval_to(length).image(key);
        // Slots may repeat a key. The first one counts.
        let look_up = |wanted: Term| {
            let mut slots = (1..=self.scope).rev().map(Term::int);
            let last = slots.next().map_or(filler(sort.entry()), entry);
            slots.fold(last, |later, slot| {
                key(slot).equals(wanted).select(entry(slot), later)
            })
        };
        match sort {
            Sort::Seq(_) => length.sequence_of(entry),
            Sort::Map(..) => keys().bind(Binder::MapOf, look_up),
            Sort::Bag(_) => keys().bind(Binder::BagOf, |x| look_up(x).greatest(Term::int(1))),
            _ => keys(),
        }
    }
}

impl Encoding for Bounded {
    fn progress(&mut self) -> &mut Progress {
        &mut self.progress
    }

    fn enumerate(&mut self, set: Term) -> Vec<Source> {
        if set.op() == Op::Universe {
            self.uses_universe = true;
            let sort = set.sort().key();
            let Some(values) = Value::all_of(sort, self.items()) else {
                self.progress.refusal = Some(Refusal::InfiniteSet);
                return Vec::new();
            };
            let source = |value| Source::single(Term::bool(true), Term::constant(value, sort));
            return values.iter().map(source).collect();
        }
        let (lower, upper) = (self.scalar(set.argument(0)), self.scalar(set.argument(1)));
        let mut longest = self.range(upper - lower + 1).1;
        if longest > MAX_EXPANSION {
            longest = self.scope + 1;
            self.progress
                .assume((upper - lower).less_than(Term::int(longest)));
        }
        (0..longest)
            .map(|i| Source::single((lower + i).at_most(upper), lower + i))
            .collect()
    }

    fn quantify(&mut self, _: &[Term], formula: Term) -> Term {
        formula
    }

    fn count(&mut self, collection: Term) -> Term {
        match collection.sort() {
            Sort::Bag(_) => self.total(collection.domain(), |member| collection.at(member)),
            _ => self.total(collection, |_| Term::int(1)),
        }
    }

    fn count_occurrences(&mut self, collection: Term, value: Term) -> Term {
        self.total(collection.domain(), |key| {
            collection.at(key).equals(value).indicator()
        })
    }

    fn identify(&mut self, collection: Term) -> Term {
        let (number, is_new) = self.progress.name("number", collection, Sort::Int);
        if is_new {
            // Spelling out the content first numbers the collections inside it.
            self.scalar(collection.is_empty());
            for (other, other_number) in &self.numbered {
                if other.sort().fits(collection.sort()) {
                    let is_same = other.equals(collection);
                    self.progress
                        .assume(is_same.equals(other_number.equals(number)));
                }
            }
            self.numbered.push((collection, number));
        }
        number
    }

    fn intercept(&mut self, term: Term) -> Option<Term> {
        let is_clamped_length = term.op() == Op::Greatest
            && term.arguments().contains(&Term::int(0))
            && term
                .arguments()
                .iter()
                .any(|argument| self.lengths.contains(argument));
        let length = || {
            term.arguments()
                .into_iter()
                .find(|argument| argument.as_int().is_none())
        };
        is_clamped_length.then(length).flatten()
    }
}

//! The part of the rewriting to scalars that both encodings share.

use rustc_hash::FxHashMap;

use super::lower::{self, Unknowns, lower, resolve};
use super::solver::Effort;
use crate::logic::{Binder, Op, Sort, Stage, Symbol, Term, TermMap};

/// How many terms one question may add to the store before it is given up.
const MAX_NEW_TERMS: usize = 400_000;
const MAX_DEPTH: usize = 20_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    TooLarge,
    InfiniteSet,
}

/// For all `variables` that satisfy `guard`, `member` is in the set.
#[derive(Clone)]
pub(super) struct Source {
    pub variables: Vec<Term>,
    pub guard: Term,
    pub member: Term,
}

impl Source {
    pub fn single(guard: Term, member: Term) -> Source {
        Source {
            variables: Vec::new(),
            guard,
            member,
        }
    }
}

pub(super) struct Progress {
    done: TermMap<Term>,
    pub lowered: TermMap<Term>,
    names: FxHashMap<(Term, &'static str), Symbol>,
    /// Formulas about helper symbols, still to be encoded.
    pub lemmas: Vec<Term>,
    pub refusal: Option<Refusal>,
    term_limit: usize,
    depth: usize,
}

impl Progress {
    pub fn new(effort: Effort) -> Progress {
        let allowance = if effort.has_lemmas() {
            MAX_NEW_TERMS
        } else {
            MAX_NEW_TERMS / 25
        };
        Progress {
            done: TermMap::default(),
            lowered: TermMap::default(),
            names: FxHashMap::default(),
            lemmas: Vec::new(),
            refusal: None,
            depth: 0,
            term_limit: Term::population() + allowance,
        }
    }

    /// A helper symbol for `term`, applied to its variables, and whether the symbol is new.
    pub fn name(&mut self, purpose: &'static str, term: Term, sort: Sort) -> (Term, bool) {
        let variables = term.variables();
        let placeholders: Vec<Term> = (variables.iter().zip(0..))
            .map(|(variable, i)| Term::raw(Op::Variable(u32::MAX - i), &[], variable.sort()))
            .collect();
        let count = self.names.len();
        let symbol = *(self.names)
            .entry((term.substitute(&variables, &placeholders), purpose))
            .or_insert_with(|| Symbol::new(&format!("{purpose}{count}"), sort, Stage::Given));
        (Term::apply(symbol, &variables), self.names.len() > count)
    }

    /// Records a formula that holds for all values of its variables.
    pub fn assume(&mut self, lemma: Term) {
        self.lemmas.push(lemma.generalised(&lemma.variables()));
    }
}

pub(super) trait Encoding: Unknowns + Sized {
    fn progress(&mut self) -> &mut Progress;

    /// The members of an interval or a universe.
    fn enumerate(&mut self, set: Term) -> Vec<Source>;

    /// Quantifies a formula that is already scalar.
    fn quantify(&mut self, variables: &[Term], formula: Term) -> Term;

    /// The size of a set or bag for which `lower` has no rule.
    fn count(&mut self, collection: Term) -> Term;

    /// How often a sequence or map holds `value`.
    fn count_occurrences(&mut self, collection: Term, value: Term) -> Term;

    /// A number that stands for a collection where a symbol takes it as an argument.
    fn identify(&mut self, collection: Term) -> Term;

    /// The form that a scalar takes as the argument of a symbol.
    fn as_argument(&mut self, scalar: Term) -> Term {
        scalar
    }

    /// A chance to treat a term specially. The result is encoded in its place.
    fn intercept(&mut self, term: Term) -> Option<Term>;

    fn encode_all(&mut self, formulas: &[Term]) -> Vec<Term> {
        let mut encoded: Vec<Term> = formulas
            .iter()
            .map(|formula| self.scalar(*formula))
            .collect();
        while let Some(lemma) = self.progress().lemmas.pop() {
            encoded.push(self.scalar(lemma));
        }
        encoded.retain(|formula| !formula.is_true());
        encoded
    }

    fn scalar(&mut self, term: Term) -> Term {
        let progress = self.progress();
        if let Some(known) = progress.done.get(&term) {
            return *known;
        }
        if Term::population() > progress.term_limit || progress.depth > MAX_DEPTH {
            progress.refusal = Some(Refusal::TooLarge);
        }
        if progress.refusal.is_some() {
            progress.lemmas.clear();
            return lower::filler(term.sort());
        }
        progress.depth += 1;
        let result = match self.intercept(term).or_else(|| self.step(term)) {
            Some(simpler) => self.scalar(simpler),
            None => self.scalar_arguments(term),
        };
        self.progress().depth -= 1;
        self.progress().done.insert(term, result);
        result
    }

    /// One step of rewriting, for an operation on collections or tuples.
    fn step(&mut self, term: Term) -> Option<Term> {
        Some(match (term.op(), term.arguments().as_slice()) {
            (Op::Eq, &[left, right]) if !left.sort().is_scalar() => lower::equal(left, right),
            (Op::Subset, &[part, whole]) => lower::subset(part, whole),
            (Op::Member, &[set, x]) => lower::member(self, set, x),
            (Op::At, &[bag, x]) if matches!(bag.sort(), Sort::Bag(_)) => {
                let bag = resolve(self, bag);
                lower::multiplicity(self, bag, x)
                    .unwrap_or_else(|| self.count_occurrences(bag.argument(0), x))
            }
            (Op::At | Op::Field(_), _) => resolve(self, term),
            (Op::Size, &[collection]) => {
                let collection = resolve(self, collection);
                lower::size(self, collection).unwrap_or_else(|| self.count(collection))
            }
            (Op::Minimum | Op::Maximum, &[set]) => self.extremum(term, set),
            (Op::Nth, &[set, position]) => self.nth(set, position),
            _ => return None,
        })
    }

    fn scalar_arguments(&mut self, term: Term) -> Term {
        match term.op() {
            Op::Apply(symbol) => {
                let mut keys = Vec::new();
                term.arguments()
                    .into_iter()
                    .for_each(|argument| self.flatten(argument, &mut keys));
                keys.iter_mut()
                    .for_each(|key| *key = self.as_argument(*key));
                Term::apply(symbol, &keys)
            }
            Op::Bind(Binder::ForAll) => self.for_all(term),
            Op::If => match self.scalar(term.argument(0)).op() {
                Op::Bool(holds) => self.scalar(term.argument(if holds { 1 } else { 2 })),
                _ => term.map_arguments(|argument| self.scalar(argument)),
            },
            _ => term.map_arguments(|argument| self.scalar(argument)),
        }
    }

    fn flatten(&mut self, value: Term, keys: &mut Vec<Term>) {
        match value.sort() {
            Sort::Tuple(fields) => {
                (0..fields.len()).for_each(|i| self.flatten(value.field(i), keys))
            }
            sort if sort.is_scalar() => keys.push(self.scalar(value)),
            _ => {
                let collection = resolve(self, value);
                keys.push(self.identify(collection));
            }
        }
    }

    fn for_all(&mut self, formula: Term) -> Term {
        let mut instances = Vec::new();
        for source in self.sources(formula.argument(0)) {
            let guard = self.scalar(source.guard);
            if !guard.is_false() {
                let body = self.scalar(formula.body_at(source.member));
                instances.push(self.quantify(&source.variables, guard.implies(body)));
            }
        }
        Term::all(instances)
    }

    /// Sources that together yield every member of `set`, some perhaps twice.
    fn sources(&mut self, set: Term) -> Vec<Source> {
        let set = lower(self, set);
        let mut narrowed = |inner: Term, condition: &dyn Fn(Term) -> Term| {
            let mut sources = self.sources(inner);
            sources
                .iter_mut()
                .for_each(|s| s.guard = s.guard & condition(s.member));
            sources
        };
        let always = |_| Term::bool(true);
        match (set.op(), set.arguments().as_slice()) {
            (Op::Empty, _) => Vec::new(),
            (Op::Insert, &[old, member]) => [
                narrowed(old, &always),
                vec![Source::single(Term::bool(true), member)],
            ]
            .concat(),
            (Op::Union, &[left, right]) => {
                [narrowed(left, &always), narrowed(right, &always)].concat()
            }
            (Op::If, &[condition, then, otherwise]) => [
                narrowed(then, &|_| condition),
                narrowed(otherwise, &|_| !condition),
            ]
            .concat(),
            (Op::Bind(Binder::Filter), &[inner, _]) => narrowed(inner, &|x| set.body_at(x)),
            (Op::Bind(_), &[inner, _]) => {
                let mut sources = self.sources(inner);
                sources
                    .iter_mut()
                    .for_each(|source| source.member = set.body_at(source.member));
                sources
            }
            _ => self.enumerate(set),
        }
    }

    fn extremum(&mut self, term: Term, set: Term) -> Term {
        let is_least = term.op() == Op::Minimum;
        let lowered = lower(self, set);
        if lowered.op() == Op::Interval {
            return lowered.argument(usize::from(!is_least));
        }
        let key = Term::raw(term.op(), &[lowered], Sort::Int);
        let (extreme, is_new) = self.progress().name("extreme", key, Sort::Int);
        if is_new {
            self.progress().assume(lowered.for_all(|x| {
                let is_bound = if is_least {
                    extreme.at_most(x)
                } else {
                    x.at_most(extreme)
                };
                is_bound & lowered.has(extreme)
            }));
        }
        extreme
    }

    fn nth(&mut self, set: Term, position: Term) -> Term {
        let lowered = lower(self, set);
        if lowered.op() == Op::Interval {
            return lowered.argument(0) + position - 1;
        }
        let (nth, is_new) = self.progress().name("nth", set.nth(position), Sort::Int);
        if is_new {
            let rank = set.filter(|x| x.at_most(nth)).size();
            let exists = position.is_between(Term::int(1), set.size());
            self.progress()
                .assume(exists.implies(set.has(nth) & rank.equals(position)));
        }
        nth
    }
}

//! Terms, and the traversals that do not depend on what the operations mean.

use std::fmt;

use rustc_hash::{FxHashMap, FxHashSet};

use super::arena::{Arena, Arguments, Shape, Summary, copied};
use super::{Sort, Stages, Symbol};

/// A handle into the thread's store. Equal handles are equal terms, up to names of bound variables.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Term(pub(super) u32);

pub type TermMap<T> = FxHashMap<Term, T>;
pub type TermSet = FxHashSet<Term>;

/// Every operation is total. Where MML leaves one undefined, its value is unspecified, and whoever
/// builds the term must make sure that nothing depends on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Bool(bool),
    Int(i128),
    /// A reference by number; zero is `Void`.
    Reference(i64),
    Variable(u32),
    /// The variable of an enclosing binder, counted from the innermost.
    Bound(u16),
    Apply(Symbol),
    Not,
    And,
    Or,
    If,
    Eq,
    Le,
    Add,
    Mul,
    /// Truncates toward zero on integers, and is exact on reals.
    Div,
    Least,
    Greatest,
    ToReal,
    Tuple,
    Field(u8),
    Empty,
    /// The set of all values of a sort.
    Universe,
    Interval,
    /// One more member of a set or bag, or a new last item of a sequence.
    Insert,
    /// Without a member of a set, one occurrence in a bag, or a key of a map.
    Remove,
    /// A sequence or map with a new entry at a key.
    Update,
    /// Union of sets, sum of bags, concatenation of sequences, overriding of maps.
    Union,
    Intersection,
    Difference,
    /// A map or bag with only the keys that are in a set.
    Restrict,
    /// Inclusion of sets or bags, or being a prefix of a sequence.
    Subset,
    Member,
    /// Length, number of members or keys, or total multiplicity.
    Size,
    At,
    Domain,
    Range,
    ToBag,
    /// The items between two positions, both clamped.
    Slice,
    Minimum,
    Maximum,
    /// The n-th smallest member of a set of integers.
    Nth,
    /// The arguments are a set, and a body in which a variable ranges over it.
    Bind(Binder),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Binder {
    ForAll,
    Filter,
    Image,
    MapOf,
    /// The set must be an interval that starts at one.
    SeqOf,
    /// The body must be positive on the set.
    BagOf,
}

impl Op {
    pub(super) fn binds(self, position: usize) -> bool {
        matches!(self, Op::Bind(_)) && position == 1
    }
}

impl Term {
    /// The term exactly as given, with no simplification.
    pub fn raw(op: Op, arguments: &[Term], sort: Sort) -> Term {
        let arguments = copied(arguments);
        Arena::write(|arena| {
            arena.intern(Shape {
                op,
                arguments,
                sort,
            })
        })
    }

    pub fn apply(symbol: Symbol, arguments: &[Term]) -> Term {
        Term::raw(Op::Apply(symbol), arguments, symbol.sort())
    }

    pub fn reference(number: i64) -> Term {
        Term::raw(Op::Reference(number), &[], Sort::Object)
    }

    pub fn void() -> Term {
        Term::reference(0)
    }

    #[inline]
    fn read<T>(self, read: impl FnOnce(&Shape) -> T) -> T {
        Arena::read(|arena| read(arena.shape(self)))
    }

    #[inline]
    pub(super) fn summary(self) -> Summary {
        Arena::read(|arena| arena.summary(self))
    }

    #[inline]
    pub fn op(self) -> Op {
        self.read(|shape| shape.op)
    }

    #[inline]
    pub fn sort(self) -> Sort {
        self.read(|shape| shape.sort)
    }

    #[inline]
    pub fn arguments(self) -> Arguments {
        self.read(|shape| copied(&shape.arguments))
    }

    #[inline(always)]
    pub(super) fn parts(self) -> (Op, Arguments) {
        self.read(|shape| (shape.op, copied(&shape.arguments)))
    }

    #[inline]
    pub fn argument(self, position: usize) -> Term {
        self.read(|shape| shape.arguments[position])
    }

    #[inline]
    pub fn symbol(self) -> Option<Symbol> {
        match self.op() {
            Op::Apply(symbol) => Some(symbol),
            _ => None,
        }
    }

    #[inline]
    pub fn stages(self) -> Stages {
        self.summary().stages
    }

    /// Whether the term is free of variables, so that it can be evaluated by itself.
    #[inline]
    pub fn is_ground(self) -> bool {
        self.summary().is_ground()
    }

    /// Whether its value depends on symbols alone, and it costs more to compute than to look up.
    #[inline(always)]
    pub(super) fn is_worth_remembering(self) -> bool {
        Arena::read(|arena| arena.summary(self).is_ground() && !arena.summary(self).is_cheap)
    }

    pub fn is_ground_application(self) -> bool {
        self.symbol().is_some() && self.is_ground()
    }

    pub fn is_function_of_collection(self) -> bool {
        self.symbol().is_some() && self.arguments().iter().any(|it| !it.sort().is_scalar())
    }

    /// Whether this is a piece of a binder's body that uses the binder's variable.
    pub fn refers_to_binder(self) -> bool {
        self.summary().loose_depth > 0
    }

    /// How many terms this thread holds.
    pub fn population() -> usize {
        Arena::read(|arena| arena.nodes.len())
    }

    /// The same operation on other arguments. It simplifies only in ways that are safe under a binder.
    pub fn rebuilt(self, arguments: &[Term]) -> Term {
        if self.read(|shape| shape.arguments.as_slice() == arguments) {
            return self;
        }
        match (self.op(), arguments) {
            (Op::Not, &[operand]) => !operand,
            (Op::And, _) => Term::all(arguments.iter().copied()),
            (Op::Or, _) => Term::any(arguments.iter().copied()),
            (Op::If, &[condition, then, otherwise]) => condition.select(then, otherwise),
            (Op::Eq, &[left, right]) => left.equals(right),
            (Op::Le, &[left, right]) => left.at_most(right),
            (Op::Add, _) => Term::sum(arguments.iter().copied()),
            (Op::Mul, &[left, right]) => left * right,
            (Op::Div, &[left, right]) => left / right,
            (Op::Least, &[left, right]) => left.least(right),
            (Op::Greatest, &[left, right]) => left.greatest(right),
            (Op::Field(position), &[tuple]) => tuple.field(position.into()),
            (Op::Size, &[collection]) => collection.known_size(),
            (Op::Bind(Binder::ForAll), &[set, body]) if body.is_true() || set.op() == Op::Empty => {
                Term::bool(true)
            }
            (op, _) => Term::raw(op, arguments, self.sort()),
        }
    }

    pub fn map_arguments(self, mut map: impl FnMut(Term) -> Term) -> Term {
        let (mut arguments, mut is_changed) = (self.arguments(), false);
        for argument in &mut arguments {
            let mapped = map(*argument);
            is_changed |= std::mem::replace(argument, mapped) != mapped;
        }
        if is_changed {
            self.rebuilt(&arguments)
        } else {
            self
        }
    }

    /// Replaces each symbol of the given stages.
    pub fn renamed(
        self,
        stages: Stages,
        rename: &dyn Fn(Symbol) -> Symbol,
        done: &mut TermMap<Term>,
    ) -> Term {
        if !self.stages().meets(stages) {
            return self;
        }
        if let Some(known) = done.get(&self) {
            return *known;
        }
        let inner = self.map_arguments(|argument| argument.renamed(stages, rename, done));
        let result = match self.symbol() {
            Some(symbol) if stages.meets(symbol.stage()) => {
                Term::apply(rename(symbol), &inner.arguments())
            }
            _ => inner,
        };
        done.insert(self, result);
        result
    }

    /// Replaces subterms without variables of enclosing binders. `replacements` also remembers what has been visited.
    pub fn replaced(self, replacements: &mut TermMap<Term>) -> Term {
        if let Some(known) = replacements.get(&self) {
            return *known;
        }
        let result = self.map_arguments(|argument| argument.replaced(replacements));
        replacements.insert(self, result);
        result
    }

    /// The same term, read in the state before the call.
    pub fn before_the_call(self) -> Term {
        self.renamed(
            Stages::AFTER,
            &Symbol::before_the_call,
            &mut TermMap::default(),
        )
    }

    /// Each distinct subterm of `roots` once, parents before their arguments.
    pub fn subterms(roots: impl IntoIterator<Item = Term>) -> impl Iterator<Item = Term> {
        let mut pending: Vec<Term> = roots.into_iter().collect();
        pending.reverse();
        // One bit for each term. None is younger than the youngest root.
        let mut seen = vec![
            0_u64;
            pending
                .iter()
                .max()
                .map_or(0, |last| last.0 as usize / 64 + 1)
        ];
        let mut is_new = move |term: &Term| {
            let (word, bit) = (&mut seen[term.0 as usize / 64], 1 << (term.0 % 64));
            std::mem::replace(word, *word | bit) & bit == 0
        };
        std::iter::from_fn(move || {
            let term = std::iter::from_fn(|| pending.pop()).find(&mut is_new)?;
            term.read(|shape| pending.extend(shape.arguments.iter().rev()));
            Some(term)
        })
    }

    pub fn symbols(roots: impl IntoIterator<Item = Term>) -> FxHashSet<Symbol> {
        Term::subterms(roots).filter_map(Term::symbol).collect()
    }

    pub fn contains(self, part: Term) -> bool {
        // A term is younger than its parts.
        if self <= part {
            return self == part;
        }

        let (mut pending, mut seen) = (vec![self], TermSet::default());
        while let Some(term) = pending.pop() {
            if term == part {
                return true;
            }
            if term > part && seen.insert(term) {
                term.read(|shape| pending.extend_from_slice(&shape.arguments));
            }
        }
        false
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.op() {
            Op::Apply(symbol) => write!(f, "{}", symbol.label())?,
            Op::Int(number) => write!(f, "{number}")?,
            Op::Bind(binder) => write!(f, "{binder:?}")?,
            op => write!(f, "{op:?}")?,
        }
        match self.arguments().as_slice() {
            [] => Ok(()),
            arguments => write!(f, "{arguments:?}"),
        }
    }
}

//! Storage for terms and symbols. Each thread has its own, and equal terms are stored once.

use std::cell::RefCell;
use std::hash::{Hash, Hasher};
use std::mem::ManuallyDrop;
use std::rc::Rc;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use super::equations::Case;
use super::symbol::SymbolData;
use super::{Op, Sort, Stages, Symbol, Term, TermMap};

const USUAL_POPULATION: usize = 3_000;

pub type Arguments = SmallVec<[Term; 4]>;

/// The usual lengths are spelt out, as a call of `memcpy` takes longer than all else that is done with them.
#[inline(always)]
pub(super) fn copied(terms: &[Term]) -> Arguments {
    match *terms {
        [] => Arguments::new(),
        [a] => Arguments::from_buf_and_len([a; 4], 1),
        [a, b] => Arguments::from_buf_and_len([a, b, b, b], 2),
        [a, b, c] => Arguments::from_buf_and_len([a, b, c, c], 3),
        _ => Arguments::from_slice(terms),
    }
}

#[derive(PartialEq, Eq)]
pub(super) struct Shape {
    pub op: Op,
    pub arguments: Arguments,
    pub sort: Sort,
}

/// The sort is expensive to hash, and nearly always follows from the rest.
impl Hash for Shape {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.op.hash(state);
        self.arguments
            .iter()
            .for_each(|argument| argument.hash(state));
    }
}

/// What a term contains, so that traversals can skip it whole.
#[derive(Clone, Copy, Default)]
pub(super) struct Summary {
    /// How many enclosing binders the term refers to.
    pub loose_depth: u16,
    pub has_variable: bool,
    pub stages: Stages,
    /// A boolean, an integer, a numbered reference, or a negation.
    pub is_cheap: bool,
}

impl Summary {
    pub fn is_ground(self) -> bool {
        !self.has_variable && self.loose_depth == 0
    }
}

pub(super) struct Arena {
    pub nodes: IndexSet<Shape, FxBuildHasher>,
    /// Apart from the shapes, which are large, so that more of these stay in the processor's cache.
    summaries: Vec<Summary>,
    /// `False` and `True`, once they have been made.
    truths: [Option<Term>; 2],
    pub symbols: IndexSet<SymbolData, FxBuildHasher>,
    pub variables: u32,
    /// The equations that each formula was found to hold.
    pub readings: TermMap<Rc<[(Symbol, Case)]>>,
}

thread_local! {
    /// Without a destructor, an access is a plain load. The stores that hold anything much are dropped by `with_fresh_terms`.
    static ARENA: ManuallyDrop<RefCell<Arena>> = const { ManuallyDrop::new(RefCell::new(Arena::empty())) };
}

/// Puts the outer store back, after a panic too.
struct Outer(Arena);

impl Drop for Outer {
    fn drop(&mut self) {
        Arena::write(|arena| std::mem::swap(arena, &mut self.0));
    }
}

/// Runs `work` on an empty store. Terms are ordered by when they were made, so this makes the work
/// independent of what the thread did before. No term may be carried in or out.
pub fn with_fresh_terms<T>(work: impl FnOnce() -> T) -> T {
    let nodes = IndexSet::with_capacity_and_hasher(USUAL_POPULATION, FxBuildHasher);
    let fresh = Arena {
        nodes,
        ..Arena::empty()
    };
    let _outer = Outer(Arena::write(|arena| std::mem::replace(arena, fresh)));
    work()
}

impl Arena {
    #[inline(always)]
    pub fn read<T>(read: impl FnOnce(&Arena) -> T) -> T {
        ARENA.with(|arena| read(&arena.borrow()))
    }

    #[inline(always)]
    pub fn write<T>(write: impl FnOnce(&mut Arena) -> T) -> T {
        ARENA.with(|arena| write(&mut arena.borrow_mut()))
    }

    const fn empty() -> Arena {
        Arena {
            nodes: IndexSet::with_hasher(FxBuildHasher),
            summaries: Vec::new(),
            truths: [None; 2],
            symbols: IndexSet::with_hasher(FxBuildHasher),
            variables: 0,
            readings: TermMap::with_hasher(FxBuildHasher),
        }
    }

    pub fn intern(&mut self, shape: Shape) -> Term {
        let (position, is_new) = self.nodes.insert_full(shape);
        let term = Term(position as u32);
        if is_new {
            self.summaries.push(self.summarise(self.shape(term)));
        }
        term
    }

    #[inline]
    pub fn truth(&mut self, value: bool) -> Term {
        self.truths[usize::from(value)].unwrap_or_else(|| {
            let term = self.intern(Shape {
                op: Op::Bool(value),
                arguments: Arguments::new(),
                sort: Sort::Bool,
            });
            *self.truths[usize::from(value)].insert(term)
        })
    }

    #[inline]
    pub fn summary(&self, term: Term) -> Summary {
        self.summaries[term.0 as usize]
    }

    #[inline]
    pub fn shape(&self, term: Term) -> &Shape {
        self.nodes
            .get_index(term.0 as usize)
            .expect("a term of this store")
    }

    fn summarise(&self, shape: &Shape) -> Summary {
        let mut summary = Summary::default();
        match shape.op {
            Op::Bound(depth) => summary.loose_depth = depth + 1,
            Op::Bool(_) | Op::Int(_) | Op::Reference(_) | Op::Not => summary.is_cheap = true,
            Op::Variable(_) => summary.has_variable = true,
            Op::Apply(symbol) => summary.stages = self.symbols[symbol.0 as usize].stage.into(),
            _ => {}
        }
        for (position, argument) in shape.arguments.iter().enumerate() {
            let inner = self.summary(*argument);
            let bound_here = u16::from(shape.op.binds(position));
            let depth = inner.loose_depth.saturating_sub(bound_here);
            summary.loose_depth = summary.loose_depth.max(depth);
            summary.has_variable |= inner.has_variable;
            summary.stages = summary.stages | inner.stages;
        }
        summary
    }
}

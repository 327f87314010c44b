//! Storage for terms and symbols. Each thread has its own, and equal terms are stored once.

use std::cell::RefCell;
use std::hash::{Hash, Hasher};

use indexmap::map::Entry;
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use super::symbol::SymbolData;
use super::{Op, Sort, Stages, Term};

pub type Arguments = SmallVec<[Term; 4]>;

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
}

pub(super) struct Arena {
    pub nodes: IndexMap<Shape, Summary, FxBuildHasher>,
    pub symbols: IndexSet<SymbolData, FxBuildHasher>,
    pub variables: u32,
}

thread_local!(pub(super) static ARENA: RefCell<Arena> = const { RefCell::new(Arena::empty()) });

/// Runs `work` on an empty store. Terms are ordered by when they were made, so this makes the work
/// independent of what the thread did before. No term may be carried in or out.
pub fn with_fresh_terms<T>(work: impl FnOnce() -> T) -> T {
    let outer = ARENA.replace(Arena::empty());
    let result = work();
    ARENA.set(outer);
    result
}

impl Arena {
    const fn empty() -> Arena {
        Arena {
            nodes: IndexMap::with_hasher(FxBuildHasher),
            symbols: IndexSet::with_hasher(FxBuildHasher),
            variables: 0,
        }
    }

    pub fn intern(&mut self, shape: Shape) -> Term {
        let position = match self.nodes.entry(shape) {
            Entry::Occupied(known) => return Term(known.index() as u32),
            Entry::Vacant(new) => new.insert_entry(Summary::default()).index(),
        };
        let term = Term(position as u32);
        self.nodes[position] = self.summarise(self.shape(term));
        term
    }

    #[inline]
    pub fn shape(&self, term: Term) -> &Shape {
        self.nodes
            .get_index(term.0 as usize)
            .expect("a term of this store")
            .0
    }

    fn summarise(&self, shape: &Shape) -> Summary {
        let mut summary = Summary::default();
        match shape.op {
            Op::Bound(depth) => summary.loose_depth = depth + 1,
            Op::Variable(_) => summary.has_variable = true,
            Op::Apply(symbol) => summary.stages = self.symbols[symbol.0 as usize].stage.into(),
            _ => {}
        }
        for (position, argument) in shape.arguments.iter().enumerate() {
            let inner = self.nodes[argument.0 as usize];
            let bound_here = u16::from(shape.op.binds(position));
            let depth = inner.loose_depth.saturating_sub(bound_here);
            summary.loose_depth = summary.loose_depth.max(depth);
            summary.has_variable |= inner.has_variable;
            summary.stages = summary.stages | inner.stages;
        }
        summary
    }
}

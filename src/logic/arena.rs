//! Storage for terms and symbols. Each thread has its own, and equal terms are stored once.

use std::cell::RefCell;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::symbol::SymbolData;
use super::{Op, Sort, Stages, Symbol, Term};

pub type Arguments = SmallVec<[Term; 4]>;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Shape {
    pub op: Op,
    pub arguments: Arguments,
    pub sort: Sort,
}

/// What a term contains, so that traversals can skip it whole.
#[derive(Clone, Copy, Default)]
pub(super) struct Summary {
    /// How many enclosing binders the term refers to.
    pub loose_depth: u16,
    pub has_variable: bool,
    pub stages: Stages,
}

#[derive(Default)]
pub(super) struct Arena {
    pub nodes: Vec<(Shape, Summary)>,
    terms: FxHashMap<Shape, Term>,
    pub symbols: Vec<SymbolData>,
    pub symbol_ids: FxHashMap<SymbolData, Symbol>,
    pub variables: u32,
}

thread_local!(pub(super) static ARENA: RefCell<Arena> = RefCell::default());

/// Runs `work` on an empty store. Terms are ordered by when they were made, so this makes the work
/// independent of what the thread did before. No term may be carried in or out.
pub fn with_fresh_terms<T>(work: impl FnOnce() -> T) -> T {
    let outer = ARENA.take();
    let result = work();
    ARENA.set(outer);
    result
}

impl Arena {
    pub fn intern(&mut self, shape: Shape) -> Term {
        if let Some(term) = self.terms.get(&shape) {
            return *term;
        }
        let term = Term(self.nodes.len() as u32);
        self.nodes.push((shape.clone(), self.summarise(&shape)));
        self.terms.insert(shape, term);
        term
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
            let inner = self.nodes[argument.0 as usize].1;
            let bound_here = u16::from(shape.op.binds(position));
            let depth = inner.loose_depth.saturating_sub(bound_here);
            summary.loose_depth = summary.loose_depth.max(depth);
            summary.has_variable |= inner.has_variable;
            summary.stages = summary.stages | inner.stages;
        }
        summary
    }
}

//! Formulas apart from their store and from the names of their symbols.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::arena::Arguments;
use super::{Extent, Op, Sort, Stage, Symbol, Term, TermMap, with_fresh_terms};

/// Formulas that differ only in the names of symbols have one canonical form.
#[derive(Hash)]
pub struct Canonical {
    symbols: Vec<(Sort, Stage, Extent)>,
    /// The oldest first, which keeps the order that normal forms rely on. Handles are positions in these lists.
    terms: Vec<(Op, Arguments, Sort)>,
    formulas: Vec<Term>,
}

impl Canonical {
    /// Also gives the symbols, in the order in which the form numbers them.
    pub fn of(formulas: &[Term]) -> (Canonical, Vec<Symbol>) {
        let mut terms = Vec::from_iter(Term::subterms(formulas.iter().copied()));
        terms.sort_unstable();
        let positions = TermMap::from_iter(terms.iter().copied().zip((0..).map(Term)));
        let mut symbols = IndexSet::with_hasher(FxBuildHasher);
        let terms = Vec::from_iter(terms.into_iter().map(|term| {
            let op = match term.op() {
                Op::Apply(symbol) => Op::Apply(Symbol(symbols.insert_full(symbol).0 as u32)),
                op => op,
            };
            let arguments = term.arguments().into_iter().map(|it| positions[&it]);
            (op, arguments.collect(), term.sort())
        }));
        let form = Canonical {
            symbols: symbols
                .iter()
                .map(|it| (it.sort(), it.stage(), it.extent()))
                .collect(),
            terms,
            formulas: formulas.iter().map(|formula| positions[formula]).collect(),
        };
        (form, Vec::from_iter(symbols))
    }

    /// Runs `work` on the formulas and their symbols, in a store that holds nothing else.
    pub fn with_terms<T>(&self, work: impl FnOnce(&[Term], &[Symbol]) -> T) -> T {
        with_fresh_terms(|| {
            let symbols = self
                .symbols
                .iter()
                .zip(0..)
                .map(|(&(sort, stage, extent), number)| {
                    Symbol::new(&format!("s{number}_"), sort, stage).with_extent(extent)
                });
            let symbols = Vec::from_iter(symbols);
            let mut terms: Vec<Term> = Vec::with_capacity(self.terms.len());
            for (op, arguments, sort) in &self.terms {
                let arguments: Arguments =
                    arguments.iter().map(|it| terms[it.0 as usize]).collect();
                terms.push(match op {
                    Op::Apply(symbol) => Term::apply(symbols[symbol.0 as usize], &arguments),
                    Op::Variable(_) => Term::variable(*sort),
                    op => Term::raw(*op, &arguments, *sort),
                });
            }
            let formulas = Vec::from_iter(self.formulas.iter().map(|it| terms[it.0 as usize]));
            work(&formulas, &symbols)
        })
    }
}

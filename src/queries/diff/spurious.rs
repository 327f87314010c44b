//! Whether a witness shows that the versions differ, or only that they were given different values for one query.

use rustc_hash::FxHashSet;

use super::rewording::crossing;
use super::versions::Versions;
use crate::contracts::{Contract, Observation, Role};
use crate::encode::Effort;
use crate::logic::{Reduction, Stages, Symbol, Term, TermMap, Valuation};
use crate::queries::Assertion;
use crate::queries::prover::Prover;
use crate::queries::prover::pre_state::equations_of;

/// The old version's symbols for queries that the new one does not have.
pub(super) fn gone_queries([old, new]: &[Contract; 2]) -> FxHashSet<Symbol> {
    let is_gone = |(symbol, query): &(&Symbol, &_)| {
        !new.derived_queries.contains_key(symbol) && crossing(old, new).feature(**query).is_none()
    };
    old.derived_queries
        .iter()
        .filter(is_gone)
        .flat_map(|(symbol, _)| [*symbol, symbol.of_old_version()])
        .collect()
}

/// That one version's promises are broken, where the other allows the behaviour.
pub(super) struct Breach<'b> {
    pub versions: &'b Versions<'b>,
    pub allowed_by: usize,
    pub assertion: Assertion,
    pub promises: &'b [Term],
}

impl Breach<'_> {
    /// The symbols of which the judging version has a value of its own.
    pub fn own_symbols(&self, with_apart: bool) -> FxHashSet<Symbol> {
        let apart = self.versions.apart.iter().copied().filter(|_| with_apart);
        match self.allowed_by {
            0 => apart.collect(),
            _ => apart
                .map(Symbol::of_old_version)
                .chain(self.versions.gone.iter().copied())
                .collect(),
        }
    }

    /// The promise is broken in a way that can be seen. Each version states its frame only of the objects that it reaches.
    fn shows(&self, promise: Term) -> Term {
        let [allowing, judging] =
            [self.allowed_by, 1 - self.allowed_by].map(|it| &self.versions.contracts[it]);
        let mut sources = judging
            .facts_after
            .iter()
            .filter(|it| it.holds.conjuncts().contains(&promise))
            .peekable();
        let is_unwritten = sources.peek().is_some() && sources.all(|it| it.place.is_none());
        let is_clause = judging
            .postconditions
            .iter()
            .any(|it| it.holds.conjuncts().contains(&promise));
        let released = allowing.outcome.iter().filter(|it| it.role != Role::Kept);
        match self.assertion == Assertion::Postcondition && is_unwritten && !is_clause {
            true => !promise & !Term::all(released.map(Observation::is_kept)),
            false => !promise,
        }
    }

    /// That a promise is seen to be broken, while each query that was set apart has one value.
    pub fn with_shared_values(&self) -> Vec<Term> {
        let apart = &self.versions.apart;
        let renaming = Vec::from_iter(apart.iter().map(|it| (it.of_old_version(), *it)));
        let shared = |symbol: Symbol| {
            renaming
                .iter()
                .find(|(old, _)| *old == symbol)
                .map_or(symbol, |it| it.1)
        };
        let old = &self.versions.contracts[0];
        let read = old.state().chain([old.precondition()]).chain(old.effect());
        let is_apart =
            |term: &Term| term.is_ground() && term.symbol().is_some_and(|it| shared(it) != it);
        let (calls, mut done) = (
            Vec::from_iter(Term::subterms(read).filter(is_apart)),
            TermMap::default(),
        );
        let equations = calls
            .into_iter()
            .map(|call| call.equals(call.renamed(Stages::ALL, &shared, &mut done)));
        equations
            .chain([Term::any(self.promises.iter().map(|it| self.shows(*it)))])
            .collect()
    }
}

impl Prover<'_> {
    /// Why the witness may be spurious: the judging version may allow it with other values for the `own` symbols.
    pub(super) fn flaw_of(
        &self,
        breach: &Breach,
        own: &FxHashSet<Symbol>,
        witness: &mut Valuation,
    ) -> Option<String> {
        let mut broken = breach.promises.to_vec();
        broken.retain(|promise| witness.satisfies(breach.shows(*promise)));
        let own_in = |promise: &Term| {
            Term::subterms([*promise])
                .filter_map(Term::symbol)
                .find(|it| own.contains(it))
        };
        let symbols: Vec<Symbol> = broken.iter().map(own_in).collect::<Option<_>>()?;
        let Some(symbol) = symbols.first() else {
            return Some("the frames are stated of different objects, and no outcome was found that tells them apart".to_owned());
        };
        let (versions, judge) = (breach.versions, 1 - breach.allowed_by);
        let stated = [
            versions.background(breach.assertion),
            breach.promises.to_vec(),
        ]
        .concat();
        for call in Term::subterms(stated.iter().copied()).filter(|it| it.is_ground_application()) {
            witness.value(call).ok();
        }
        let symbols = Term::symbols(stated.iter().copied());
        let fixed = equations_of(witness, |it| symbols.contains(&it) && !own.contains(&it));
        let allowing = Reduction::of(fixed).and(stated);
        if self.quickly_refutes(&allowing) || self.refutes(&allowing, Effort::Patient) {
            return None;
        }
        let contract = &versions.contracts[judge];
        let query = contract
            .derived_queries
            .get(symbol)
            .map(|it| &contract.subject.library().feature(*it).name);
        Some(format!(
            "`{}` is not specified as it was, and nothing relates its two versions",
            query.map_or("a query", |name| name)
        ))
    }
}

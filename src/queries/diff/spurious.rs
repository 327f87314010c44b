//! Whether a witness shows that the versions differ, or only that they were given different values for one query.

use rustc_hash::FxHashSet;

use super::rewording::crossing;
use super::versions::Versions;
use crate::classes::FeatureId;
use crate::contracts::{Contract, Observation, Role, specification_body};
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

/// Those that no definition has replaced.
fn open_symbols(contract: &Contract) -> FxHashSet<Symbol> {
    let observed = contract
        .before
        .iter()
        .chain(&contract.outcome)
        .chain(&contract.hidden);
    let read = observed.filter(|it| it.path.is_plain()).map(|it| it.term);
    let stated = contract
        .state()
        .chain([contract.precondition()])
        .chain(contract.effect());
    let terms = stated
        .chain(contract.result_link.iter().copied())
        .chain(read);
    Term::symbols(terms)
        .into_iter()
        .map(Symbol::original)
        .collect()
}

/// Each version's symbols for the queries that the other has replaced by their definitions. Nothing ties the two together.
pub(super) fn defined_in_other(versions: &[Contract; 2]) -> [FxHashSet<Symbol>; 2] {
    let symbols = versions.each_ref().map(open_symbols);
    [0, 1].map(|side| {
        let (own, other) = (&versions[side], &versions[1 - side]);
        let called = FxHashSet::from_iter(other.derived_queries.values());
        let open = symbols[1 - side]
            .iter()
            .filter_map(|it| other.derived_queries.get(it));
        let open = FxHashSet::from_iter(open);
        let is_defined = |query: FeatureId| {
            let body = specification_body(other.subject.program, query);
            !open.contains(&query)
                && (called.contains(&query) || body.is_some_and(|it| it.returned().is_some()))
        };
        let queries = own.derived_queries.iter().filter(|(symbol, query)| {
            !symbols[1 - side].contains(symbol)
                && crossing(own, other)
                    .feature(**query)
                    .is_some_and(is_defined)
        });
        queries.map(|(symbol, _)| *symbol).collect()
    })
}

/// How a witness treats the queries that were set apart.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Values {
    Separate,
    Shared,
}

/// That one version's promises are broken, where the other allows the behaviour.
pub(super) struct Breach<'b> {
    pub versions: &'b Versions<'b>,
    pub allowed_by: usize,
    pub assertion: Assertion,
    pub promises: &'b [Term],
}

impl Breach<'_> {
    /// Whether a version has a value of its own for the symbol, though the query is in both.
    fn is_own(&self, side: usize, values: Values, symbol: Symbol) -> bool {
        let (query, apart) = (symbol.original(), &self.versions.apart);
        let is_apart = match side {
            0 => apart.iter().any(|it| it.of_old_version() == query),
            _ => apart.contains(&query),
        };
        // What a definition leaves open of a query is not shared with the rest.
        is_apart && (values == Values::Separate || query != symbol)
            || self.versions.defined_in_other[side].contains(&query)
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
    /// Why the witness may be spurious: its verdict may turn with another value of a query that the versions do not share.
    pub(super) fn flaw_of(
        &self,
        breach: &Breach,
        values: Values,
        witness: &mut Valuation,
    ) -> Option<String> {
        let (versions, judge) = (breach.versions, 1 - breach.allowed_by);
        let mut broken = breach.promises.to_vec();
        broken.retain(|promise| witness.satisfies(breach.shows(*promise)));
        if broken.is_empty() {
            return Some("the frames are stated of different objects, and no outcome was found that tells them apart".to_owned());
        }
        let allowed = versions.formula(breach.allowed_by, breach.assertion);
        let read = Term::symbols(broken.iter().copied().chain([allowed]));
        let mut is_possible = |claim: &[Term], is_own: &dyn Fn(Symbol) -> bool| {
            let stated = [&versions.background(breach.assertion), claim].concat();
            for call in
                Term::subterms(stated.iter().copied()).filter(|it| it.is_ground_application())
            {
                witness.value(call).ok();
            }
            let mut fixed = Term::symbols(stated.iter().copied());
            fixed.retain(|it| !is_own(*it) && (read.contains(it) || !versions.is_hidden(*it)));
            let problem =
                Reduction::of(equations_of(witness, |it| fixed.contains(&it))).and(stated);
            !self.quickly_refutes(&problem) && !self.refutes(&problem, Effort::Patient)
        };
        let first_of = |is_own: &dyn Fn(Symbol) -> bool, formula: Term| {
            Term::subterms([formula])
                .filter_map(Term::symbol)
                .find(|it| is_own(*it))
        };
        let own = |it: Symbol| {
            breach.is_own(judge, values, it) || judge == 0 && versions.gone.contains(&it.original())
        };
        if broken.iter().all(|it| first_of(&own, *it).is_some())
            && is_possible(breach.promises, &own)
        {
            return Some(unrelated(versions, judge, first_of(&own, broken[0])?));
        }
        // A client can show that it meets an open query only by asking, and then gets the other version's answer.
        let own = |it| breach.is_own(breach.allowed_by, values, it);
        let open =
            first_of(&own, allowed).filter(|_| breach.assertion == Assertion::Precondition)?;
        is_possible(&[!allowed], &own).then(|| unrelated(versions, breach.allowed_by, open))
    }
}

fn unrelated(versions: &Versions, side: usize, symbol: Symbol) -> String {
    let contract = &versions.contracts[side];

    let query = contract.derived_queries.get(&symbol.original());
    let name = query.map_or("a query", |it| {
        &contract.subject.library().feature(*it).name
    });
    match versions.gone.contains(&symbol.original()) {
        true => format!("`{name}` is gone, and nothing says what stands for it"),
        false => {
            format!("`{name}` is not specified as it was, and nothing relates its two versions")
        }
    }
}

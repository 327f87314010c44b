//! Lowers two versions of a contract so that they speak of the same things.

use super::alignment::paths_of;
use crate::classes::FeatureId;
use crate::contracts::{Amendments, Contract, FeatureInClass, Guesses, Path, Retyping};
use crate::queries::prover::Prover;
use crate::syntax::ast::Name;

/// Both versions' contracts, with the same names and types for what is the same.
pub(super) struct Lowered<'l> {
    pub contracts: [Contract<'l>; 2],
    subjects: [FeatureInClass<'l>; 2],
    amendments: [Amendments<'l>; 2],
    paths: [Vec<Path>; 2],
}

impl<'l> Lowered<'l> {
    pub fn new(
        prover: &Prover,
        subjects: [FeatureInClass<'l>; 2],
        guesses: [Guesses; 2],
        renamed: &'l [(FeatureId, Name)],
        retypings: &'l [Vec<Retyping>; 2],
        secrets: &'l [Name],
    ) -> Self {
        let amendments = [0, 1].map(|side| Amendments {
            renamed: if side == 0 { renamed } else { &[] },
            retypings: &retypings[side],
            model_queries: if side == 0 { &[] } else { secrets },
            trusts_callees: true,
            is_command: subjects[0].kind != subjects[1].kind,
            heeds_bodies: side == 1,
            ..Amendments::default()
        });
        let contracts =
            [0, 1].map(|side| prover.contract(subjects[side], guesses[side], amendments[side]));
        let paths = contracts.each_ref().map(paths_of);
        Self {
            contracts,
            subjects,
            amendments,
            paths,
        }
    }

    pub fn with_bare_queries<'b>(
        &'b self,
        is_bare: [&'b dyn Fn(FeatureId) -> bool; 2],
    ) -> [Contract<'b>; 2] {
        [0, 1].map(|side| {
            self.contracts[side].amended(Amendments {
                bare_queries: Some(is_bare[side]),
                heeds_bodies: false,
                ..self.amendments[side]
            })
        })
    }

    /// Each version must speak of all that the other does, if only to say that it stays.
    pub fn reading_alike(&self) -> [Contract<'_>; 2] {
        [0, 1].map(|side| {
            let amendments = Amendments {
                also_read: &self.paths[1 - side],
                ..self.amendments[side]
            };
            Contract::of(
                self.subjects[side],
                self.contracts[side].assumptions,
                amendments,
            )
        })
    }
}

//! Where tests meet the prover: it finds arguments for them, and they check its reading of a contract.

mod agreement;
mod arguments;
mod pins;

pub(super) use agreement::compare;
pub use agreement::{Agreement, Divergence};
pub(super) use arguments::solve;

use crate::classes::{FeatureId, Library};
use crate::contracts::{Amendments, Assumptions, Contract, FeatureInClass, FeatureKind};
use crate::logic::with_fresh_terms;
use crate::typed::Program;

/// The same sources, read for proofs.
pub struct Prover<'p>(pub &'p Program<'p>);

impl Prover<'_> {
    /// Gives `work` the contract of a feature that is being run.
    fn with_contract<T>(
        &self,
        running: &Library,
        feature: FeatureId,
        is_creation: bool,
        work: impl FnOnce(&Contract) -> Option<T>,
    ) -> Option<T> {
        let subject =
            FeatureInClass::audited(self.0, self.0.library.same_feature(running, feature)?)?;
        let subject = if subject.kind == FeatureKind::Creation && !is_creation {
            subject.as_command()?
        } else {
            subject
        };
        with_fresh_terms(|| {
            work(&Contract::of(
                subject,
                Assumptions::default(),
                Amendments::default(),
            ))
        })
    }
}

//! Does one version of a contract allow a call, or an outcome, that the other does not?
//!
//! Both versions are translated into one store, where equal names are equal symbols, unless
//! `separation` finds that their meaning changed. States that only one invariant allows are left to `invariant`.

use std::cell::LazyCell;

use super::alignment::{align, retyped_queries};
use super::as_written::{AsWritten, Reviewed};
use super::bag_lemmas::bag_lemmas;
use super::change::Harm;
use super::counterparts::retired_secrets;
use super::lowered::Lowered;
use super::rewording::{redefined_recursions, reworded};
use super::separation::{Compared, drop_circular_facts};
use super::signature::SignatureChange;
use super::spurious::{Breach, Values, defined_in_other, gone_queries};
use super::unshared::Doubt;
use super::untranslated::{obstacle, untranslated};
use super::versions::Versions;
use crate::classes::FeatureId;
use crate::contracts::{Contract, FeatureInClass, Guesses, Role};
use crate::encode::Effort;
use crate::logic::{Reduction, Term};
use crate::queries::identity::{are_identical, has_same_signature};
use crate::queries::prover::call::{is_before, natural_constraints};
use crate::queries::prover::decide::{Answer, Purpose, Question};
use crate::queries::prover::exactness::Exactness;
use crate::queries::prover::{Prover, witness_conditions};
use crate::queries::{Assertion, Behaviour, Relation, Undecided};
use crate::syntax::ast::Name;

pub(super) struct Refinement {
    pub pre: Relation,
    pub post: Relation,
    pub wider_frame: Vec<String>,
}

impl Refinement {
    pub fn is_equivalence(&self) -> bool {
        matches!(
            (&self.pre, &self.post),
            (Relation::Equivalent, Relation::Equivalent)
        ) && self.wider_frame.is_empty()
    }

    pub fn unknown(reason: &str) -> Refinement {
        let unknown = || Relation::Unknown {
            reason: reason.to_owned(),
        };
        Refinement {
            pre: unknown(),
            post: unknown(),
            wider_frame: Vec::new(),
        }
    }
}

type Allowed = Result<Option<Behaviour>, String>;

/// From what only the old version allows, and what only the new one does.
pub(super) fn relation(assertion: Assertion, lost: Allowed, gained: Allowed) -> Relation {
    match (lost, gained, assertion) {
        (Ok(None), Ok(None), _) => Relation::Equivalent,
        (Ok(None), Ok(Some(gained)), _) => Relation::Weakened { gained },
        (Ok(Some(lost)), Ok(None), _) => Relation::Strengthened { lost },
        (Ok(Some(lost)), Ok(Some(gained)), _) => Relation::Incomparable { gained, lost },
        (Ok(harm), Err(reason), Assertion::Precondition)
        | (Err(reason), Ok(harm), Assertion::Postcondition) => match harm {
            Some(witness) => Relation::Incompatible { witness, reason },
            None => Relation::Compatible { reason },
        },
        (Err(reason), _, Assertion::Precondition) | (_, Err(reason), Assertion::Postcondition) => {
            Relation::Unknown { reason }
        }
    }
}

/// The objects without a model that only the new version may change.
fn wider_frame(old: &Contract, new: &Contract) -> Vec<String> {
    // Where the old version saw the object through a model, the postconditions tell.
    let was_seen = |object: Term| {
        old.outcome.iter().any(|it| {
            it.term.symbol().is_some()
                && it.term.arguments().first() == Some(&object)
                && matches!(it.role, Role::Released { .. })
        })
    };
    let is_new =
        |object: Term| old.opened.iter().all(|(_, known)| *known != object) && !was_seen(object);
    let opened = new.opened.iter().filter(|(_, object)| is_new(*object));
    Vec::from_iter(std::collections::BTreeSet::from_iter(
        opened.map(|(path, _)| path.to_string()),
    ))
}

impl Prover<'_> {
    /// `None` if the two contracts are the same, term for term.
    pub(super) fn refinement(
        &self,
        subjects: [FeatureInClass; 2],
        renamed: &[(FeatureId, Name)],
        guesses: [Guesses; 2],
        signature: &SignatureChange,

        reviewed: &Reviewed,
    ) -> Option<Refinement> {
        let secrets = retired_secrets(subjects);
        let lowered = Lowered::new(
            self,
            subjects,
            guesses,
            renamed,
            &signature.retypings,
            &secrets,
        );
        let [old, new] = &lowered.contracts;
        let (omitted, wider_frame) = ([old, new].map(untranslated), wider_frame(old, new));
        let is_same = omitted[0] == omitted[1] && wider_frame.is_empty() && are_identical(old, new);
        if is_same && redefined_recursions(old, new).is_empty() {
            return None;
        }
        if !has_same_signature(old, new) {
            return Some(Refinement::unknown("the signature changed"));
        }
        let mut contracts = lowered.reading_alike();
        let reworded = reworded(&contracts[0], &contracts[1]).into_keys().collect();
        drop_circular_facts(&mut contracts);
        let (gone, retyped) = (gone_queries(&contracts), retyped_queries(&mut contracts));
        let (apart, separated) = self.separate(&mut contracts, Compared::Features);
        let unlinked = align(&mut contracts);
        let defined_in_other = defined_in_other(&contracts);
        let observations = contracts
            .iter()
            .flat_map(|contract| contract.before.iter().chain(&contract.outcome));
        let visible = observations.filter_map(|o| o.term.symbol()).collect();
        let versions = Versions {
            contracts: &contracts,
            visible,
            omitted,
            unlinked,
            reworded,
            separated,
            apart,
            gone,
            defined_in_other,
            retyped,
        };
        let states = Reduction::of(versions.background(Assertion::Precondition));
        if self.find(&states, 2).is_none() && self.refutes(&states, Effort::Quick) {
            return Some(Refinement::unknown(
                "no state satisfies both the old and the new invariant",
            ));
        }
        let post = Reduction::of(versions.background(Assertion::Postcondition));
        let is_bare = [0, 1]
            .map(|side| move |query| reviewed.answers_for(side, subjects[side].program, query));
        let written =
            LazyCell::new(|| AsWritten::new(&lowered, reviewed, [&is_bare[0], &is_bare[1]]));
        let mut post = self.relation(&versions, Assertion::Postcondition, &post, &written);
        if signature.hides_result_class && post.harm(Assertion::Postcondition) == Harm::Breaking {
            post = Relation::Unknown {
                reason: "the result's class is new, and the old promises do not follow without its invariant".to_owned(),
            };
        }
        Some(Refinement {
            pre: self.relation(&versions, Assertion::Precondition, &states, &written),
            post,
            wider_frame,
        })
    }

    fn relation<'w>(
        &self,
        versions: &Versions,
        assertion: Assertion,
        background: &Reduction,
        written: &LazyCell<AsWritten<'w>, impl FnOnce() -> AsWritten<'w>>,
    ) -> Relation {
        let mut allowed =
            [0, 1].map(|side| self.allowed_only_by(side, versions, assertion, background, None));
        let harmful = usize::from(assertion == Assertion::Postcondition);
        if let Err(reason) = &mut allowed[harmful] {
            let is_kept = assertion == Assertion::Precondition
                && written.keeps_precondition()
                && written.obstacle(assertion).is_none();
            let own = match is_kept {
                true => Ok(None),
                false => {
                    self.allowed_only_by(harmful, versions, assertion, background, Some(written))
                }
            };
            if let Ok(None) = own {
                return Relation::Dependent {
                    reason: std::mem::take(reason),
                };
            }
            allowed[harmful] = own;
        }
        let [lost, gained] = allowed;
        relation(assertion, lost, gained)
    }

    /// The promises that no short proof derives.
    fn unproved(&self, known: &mut Reduction, own: Term, mut doubted: Vec<Term>) -> Vec<Term> {
        doubted.retain(|part| !own.conjuncts().contains(part) && !known.rewrite(*part).is_true());
        if doubted.len() > 1 {
            // One small proof a clause succeeds where one for all of them drowns.
            doubted.retain(|part| !self.quickly_refutes(&known.and_focused(&[!*part])));
        }
        doubted.retain(|part| {
            let lemmas = bag_lemmas(own, *part);
            lemmas.is_empty()
                || !self.refutes(
                    &known.and_focused(&[&lemmas[..], &[!*part]].concat()),
                    Effort::Patient,
                )
        });
        doubted
    }

    /// With `written`, it leaves out what other comparisons answer for.
    fn allowed_only_by(
        &self,
        side: usize,
        versions: &Versions,
        assertion: Assertion,
        background: &Reduction,
        written: Option<&AsWritten>,
    ) -> Allowed {
        let obstacle = match written {
            Some(written) => versions.obstacle_as_written(assertion, written),
            None => obstacle(versions.contracts, &versions.omitted, side, assertion),
        };
        if let Some(reason) = obstacle {
            return Err(reason);
        }
        let own = versions.formula(side, assertion);
        let mut promised = versions.formula(1 - side, assertion).conjuncts().to_vec();
        if let Some(delegated) = written.map(|it| versions.delegated(assertion, it)) {
            promised.retain(|part| !delegated.contains(part));
        }
        if assertion == Assertion::Postcondition {
            let granted = versions.taken_for_granted(1 - side);
            promised
                .retain(|part| !granted.contains(part) && !versions.is_kept_by_frame(side, *part));
            promised
                .iter_mut()
                .for_each(|part| *part = versions.by_content(1 - side, *part));
        }
        let lone = versions
            .lone_invariants(side)
            .into_iter()
            .map(|fact| fact.holds);
        let mut known = background
            .and(lone.filter(|_| assertion == Assertion::Postcondition))
            .and_focused(&[own]);
        let doubts = [
            &versions.unlinked[1 - side],
            &versions.separated,
            &versions.retyped,
        ];
        let doubt_on = |part: &Term| doubts.into_iter().find(|doubt| doubt.touches(*part));
        let (unshared, shared): (Vec<Term>, Vec<Term>) = self
            .unproved(&mut known, own, promised)
            .into_iter()
            .partition(|part| doubt_on(part).is_some());
        let on_shared = self.breach(side, versions, assertion, &known, &shared, None);
        let Some(doubt) = unshared
            .iter()
            .find_map(doubt_on)
            .filter(|_| matches!(on_shared, Ok(None)))
        else {
            return on_shared;
        };
        // What the new version promises of a query that is new is a promise more, whatever its value.
        let chosen = match side {
            0 => Vec::new(),
            _ => versions.unlinked[0].chosen_outcomes(&unshared, known.assumed()),
        };
        self.breach(
            side,
            versions,
            assertion,
            &known.and_focused(&chosen),
            &unshared,
            Some(doubt),
        )
    }

    /// What is known and breaks one of the promises. Where there is doubt, only a proof that there is nothing counts.
    fn breach(
        &self,
        side: usize,
        versions: &Versions,
        assertion: Assertion,
        known: &Reduction,
        promises: &[Term],
        doubt: Option<&Doubt>,
    ) -> Allowed {
        let [old, new] = versions.contracts;
        let mut coverage = [&old.coverage[..], &new.coverage].concat();
        if assertion == Assertion::Postcondition {
            // What an invariant says of a query binds its result too.
            coverage.extend(&versions.contracts[side].result_link);
        }
        coverage.retain(|condition| assertion == Assertion::Postcondition || is_before(condition));
        let (exactness, names) = match assertion {
            Assertion::Precondition => (
                [old, new].map(Exactness::before),
                ["calls-lost", "calls-gained"],
            ),
            Assertion::Postcondition => (
                [old, new].map(Exactness::of),
                ["outcomes-lost", "outcomes-gained"],
            ),
        };
        let witness_conditions = match doubt {
            Some(doubt) => Err(Undecided::Unknown {
                reason: doubt.reason.clone(),
            }),
            None => witness_conditions(old, &coverage).and(witness_conditions(new, &coverage)),
        };
        let (exactness, soft_constraints) = (exactness.concat(), natural_constraints(new));
        let ask = |problem: &Reduction| {
            self.decide(Question {
                purpose: Purpose::Verdict(names[side]),
                problem,
                witness_conditions: witness_conditions.clone(),
                exactness: &exactness,
                soft_constraints: Some(&soft_constraints),
            })
        };
        let in_doubt = |reason: String| match versions.in_doubt(1 - side, assertion, promises) {
            Some(clause) => format!("{clause} is in doubt: {reason}"),
            None => reason,
        };
        let problem = known.and_focused(&[!Term::all(promises.iter().copied())]);
        let mut witness = match ask(&problem) {
            Answer::Impossible(_) => return Ok(None),
            Answer::Witness(witness) => witness,
            Answer::Undecided(undecided) => return Err(in_doubt(undecided.reason())),
        };
        let breach = Breach {
            versions,
            allowed_by: side,
            assertion,
            promises,
        };
        if let Some(flaw) = self.flaw_of(&breach, Values::Separate, &mut witness) {
            let Answer::Witness(plainer) = ask(&problem.and_focused(&breach.with_shared_values()))
            else {
                return Err(in_doubt(flaw));
            };
            witness = plainer;
            if let Some(flaw) = self.flaw_of(&breach, Values::Shared, &mut witness) {
                return Err(in_doubt(flaw));
            }
        }
        Ok(Some(versions.behaviour(
            side,
            assertion,
            promises,
            &mut witness,
        )))
    }
}

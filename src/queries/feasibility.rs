//! Is there an allowed pre-state for which no outcome exists?

use super::call::{Call, is_before, natural_wishes};
use super::conflict::obstacle;
use super::decide::{Answer, Purpose, Question};
use super::dump::Expected;
use super::naming::Naming;
use super::prover::Prover;
use super::{Feasibility, Proof};
use crate::contracts::Part;
use crate::encode::{Attempt, Effort, Script};
use crate::logic::{Extent, Miss, Op, Reduction, Sort, Stage, Stages, Term, TermSet, Value, World};

pub(super) enum Suspicion {
    /// An allowed pre-state for which no outcome was found.
    State(Box<World>),
    None,
    /// The search was cut short.
    Unsearched,
}

/// What an outcome must satisfy beyond its definitions.
struct Obligations {
    /// Those that the pre-state alone decides.
    certain: Term,
    /// The others, for the guess that whatever is left open stays as it was.
    guessed: Term,
    axioms: Vec<Term>,
}

impl Obligations {
    fn of(call: &Call, allowed: &Reduction, performed: &Reduction) -> Obligations {
        let known: TermSet = allowed.residue().iter().copied().collect();
        let residue = performed
            .residue()
            .iter()
            .copied()
            .filter(|formula| !known.contains(formula));
        let (certain, open): (Vec<Term>, Vec<Term>) = residue.partition(is_before);
        let open = open
            .iter()
            .filter(|formula| !is_met_by_a_fresh_object(**formula, &open));
        let mut definitions = performed.definitions_only();
        Obligations {
            certain: Term::all(certain),
            guessed: Term::all(open.map(|formula| formula.before_the_call())),
            axioms: call
                .later_axioms()
                .map(|axiom| definitions.rewrite(axiom).before_the_call())
                .collect(),
        }
    }

    fn violated(&self, allowed: &Reduction, obligation: Term) -> Reduction {
        allowed.and_focused(&[&self.axioms[..], &[!obligation]].concat())
    }
}

/// Whether the formula only asks a new reference, of which nothing else is asked, to differ from another.
fn is_met_by_a_fresh_object(formula: Term, all: &[Term]) -> bool {
    let differing = |formula: Term| {
        let equation = Some(!formula).filter(|equation| equation.op() == Op::Eq)?;
        let (earlier, later): (Vec<Term>, Vec<Term>) =
            equation.arguments().into_iter().partition(is_before);
        later
            .first()
            .filter(|new| earlier.len() == 1 && new.sort() == Sort::Object)?
            .symbol()
    };
    differing(formula).is_some_and(|symbol| {
        all.iter().all(|other| {
            differing(*other) == Some(symbol) || !Term::symbols([*other]).contains(&symbol)
        })
    })
}

/// Equations that give the pre-state its values in `world`, as far as the contract reads it.
pub(super) fn pre_state(call: &Call, world: &mut World, latest: Stage) -> Vec<Term> {
    let contract = call.contract;
    let read = contract
        .effect()
        .chain(contract.before.iter().map(|observation| observation.term));
    for term in Term::subterms(read)
        .filter(|term| term.symbol().is_some() && term.is_ground() && is_before(term))
    {
        world.value(term).ok();
    }
    let scalar = |value: &Value| match value {
        Value::Bool(_) | Value::Int(_) | Value::Reference(_) => {
            Some(Term::constant(value, Sort::Int))
        }
        _ => None,
    };
    // Functions of items and values stay unknown: the world gives them arbitrary values where nothing read them.
    let observed = contract
        .before
        .iter()
        .chain(&contract.hidden)
        .map(|observation| observation.term);
    let state = Term::symbols(observed.chain(contract.objects.iter().map(|(_, object)| *object)));
    let points = world.known_points().into_iter().filter(|(symbol, ..)| {
        // A witness's finite relation stands for an infinite one, and must not be taken at its word.
        symbol.stage() <= latest && state.contains(symbol) && symbol.extent() == Extent::Finite
    });
    let equations = points.filter_map(|(symbol, arguments, value)| {
        let arguments: Vec<Term> = arguments.iter().map(scalar).collect::<Option<_>>()?;
        Some(Term::apply(symbol, &arguments).equals(Term::constant(&value, symbol.sort())))
    });
    equations.collect()
}

impl Prover<'_> {
    pub fn feasibility(&self, call: &Call) -> Feasibility {
        let contract = call.contract;
        if let Some(omission) = contract.omission(Part::Assumption) {
            return Feasibility::Unknown {
                reason: format!("a clause is left out: {}", omission.reason),
            };
        }
        let name = Some("feasibility");
        let obligations = Obligations::of(call, &call.allowed, &call.performed);
        let violation =
            obligations.violated(&call.allowed, obligations.certain & obligations.guessed);
        if violation.is_contradictory() {
            let proof = self.settled(name, || violation.assumed().to_vec());
            return Feasibility::Feasible { proof };
        }
        if let Some(effort) = self.effort_to_refute(&violation) {
            self.record(
                name,
                violation.residue(),
                Script::Proof(effort),
                Expected::Unsat,
            );
            return Feasibility::Feasible {
                proof: Proof::Solver,
            };
        }
        self.renew_allowance();
        let suspect = self.suspect_state(call, &call.allowed, &[], Some(&natural_wishes(contract)));
        if let Suspicion::State(mut world) = suspect {
            let fixed = fixed_state(call, &mut world);
            let attempt = fixed.and(contract.effect_apart_from_ownership());
            if self.refutes(&attempt, Effort::Patient) {
                self.record(
                    name,
                    attempt.assumed(),
                    Script::Proof(Effort::Full),
                    Expected::Unsat,
                );
                return Feasibility::Infeasible {
                    before: Naming::new(contract, &mut world)
                        .focused_on(call)
                        .plain_state(&contract.before),
                    obstacle: obstacle(self, contract, &fixed),
                    suggestions: self.missing_precondition(call, *world),
                };
            }
        }
        self.record(
            name,
            violation.residue(),
            Script::Proof(Effort::Quick),
            Expected::Unknown,
        );
        let reason = "no pre-state without an outcome was found, and no proof that there is none";
        Feasibility::Unknown {
            reason: reason.into(),
        }
    }

    /// Most violations have a small model. One that seems to have none is worth more attempts.
    fn effort_to_refute(&self, violation: &Reduction) -> Option<Effort> {
        violation.guess(1, &[]).err()?;
        let attempt = self.solver.refute(violation.residue(), Effort::Quick);
        if attempt != Attempt::OutOfEffort {
            return (attempt == Attempt::Refuted).then_some(Effort::Quick);
        }
        let miss = violation.guess(2, &[]).err()?;
        let is_refuted = self.refute_by_cases(violation) == Attempt::Refuted
            || (miss == Miss::Exhausted && self.refutes(violation, Effort::Patient));
        is_refuted.then_some(Effort::Patient)
    }

    /// Looks among the pre-states of `allowed` for one where no outcome satisfies the contract and `added`.
    pub fn suspect_state(
        &self,
        call: &Call,
        allowed: &Reduction,
        added: &[Term],
        wishes: Option<&[Term]>,
    ) -> Suspicion {
        let effect: Vec<Term> = call
            .contract
            .effect()
            .chain(added.iter().copied())
            .collect();
        let performed = allowed.and_defining(Stages::AFTER, effect.iter().copied());
        let obligations = Obligations::of(call, allowed, &performed);
        let coverage = call.coverage_before();
        let problem = obligations.violated(allowed, obligations.certain);
        let question = Question {
            purpose: Purpose::Advice,
            problem: &problem,
            witness_conditions: Ok(&coverage),
            wishes,
        };
        match self.decide(question) {
            Answer::Witness(world) => return Suspicion::State(world),
            Answer::Undecided(_) if self.is_overdrawn() => return Suspicion::Unsearched,
            _ => {}
        }
        // Where the guess fails, another outcome may do. The smallest states are the likeliest to have none.
        let problem = obligations
            .violated(allowed, obligations.guessed)
            .and(coverage);
        let mut worlds = (0..=self.options.scope.min(1)).filter_map(|size| {
            problem
                .guess(size, wishes.unwrap_or_default())
                .ok()
                .or_else(|| problem.guess(size, wishes.map(|_| &[])?).ok())
        });
        let without_outcome = |mut world: Box<World>| {
            let attempt = fixed_state(call, &mut world).and(effect.iter().copied());
            self.find(&attempt, 3).is_none().then_some(world)
        };
        worlds
            .find_map(without_outcome)
            .map_or(Suspicion::None, Suspicion::State)
    }
}

pub(super) fn fixed_state(call: &Call, world: &mut World) -> Reduction {
    Reduction::of(pre_state(call, world, Stage::HiddenBefore))
        .and(call.contract.axioms.iter().copied())
}

//! Puts questions to Z3, under limits that give the same answer on every run.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;
use std::sync::Once;

use z3::ast::Bool;
use z3::{Config, Model, Params, SatResult, Tactic};

use super::bounded::{Bounded, applications};
use super::decode::{BoundedModel, ScalarPoints};
use super::encoding::Refusal;
use super::pointwise::{self, Lemmas};
use super::translate::Translation;
use crate::logic::{Reduction, Term, World};

/// Z3's own count of work done, which does not depend on the load of the machine.
const QUICK_PROOF_LIMIT: u32 = 60_000;
const FULL_PROOF_LIMIT: u32 = 1_500_000;
const SEARCH_LIMIT: u32 = 4_000_000;
const POLISH_LIMIT: u32 = 200_000;
/// Z3 can overrun its work limit.
const BACKSTOP_MILLISECONDS: u32 = 20_000;
const MAX_POLISH_STEPS: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    Quick,
    Full,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attempt {
    /// The hypotheses contradict each other, at every size.
    Refuted,
    Failed,
    TimedOut,
}

pub enum Search {
    /// A model of the hypotheses as they were given, which the evaluator has checked.
    Found(Box<World>),
    NoneInScope,
    GaveUp(&'static str),
    TimedOut,
}

/// A question as a standalone SMT-LIB script.
#[derive(Clone, Copy)]
pub enum Script {
    Proof(Effort),
    Search { scope: usize },
}

pub fn solver_version() -> String {
    z3::full_version().trim_start_matches("Z3 ").split('.').take(3).collect::<Vec<_>>().join(".")
}

/// Solvers in one Z3 context. Its history can sway an answer, so it must serve a unit of work that
/// the input fixes, and not one that a scheduler picks.
pub struct Solver {
    tactic: Tactic,
    incremental: OnceCell<z3::Solver>,
}

fn limits(work: u32) -> Params {
    let mut params = Params::new();
    params.set_u32("rlimit", work);
    params.set_u32("timeout", BACKSTOP_MILLISECONDS);
    params.set_bool("ctrl_c", false);
    params
}

fn hit_backstop(started: std::time::Instant) -> bool {
    started.elapsed().as_millis() >= BACKSTOP_MILLISECONDS.into()
}

fn assert_all(solver: &z3::Solver, formulas: &[Term]) -> Option<Translation> {
    let mut translation = Translation::default();
    for formula in formulas {
        solver.assert(translation.formula(*formula)?);
    }
    Some(translation)
}

fn lemmas_for(effort: Effort) -> Lemmas {
    match effort {
        Effort::Quick => Lemmas::Basic,
        Effort::Full => Lemmas::Full,
    }
}

impl Solver {
    pub fn scoped<T: Send + Sync>(work: impl FnOnce(&Solver) -> T + Send + Sync) -> T {
        static QUIET: Once = Once::new();
        QUIET.call_once(|| z3::set_global_param("warning", "false"));
        z3::with_z3_config(&Config::new(), || {
            work(&Solver { tactic: Tactic::new("smt"), incremental: OnceCell::new() })
        })
    }

    pub fn refute(&self, hypotheses: &[Term], effort: Effort) -> Attempt {
        let Ok(encoded) = pointwise::encode(hypotheses, lemmas_for(effort)) else {
            return Attempt::Failed;
        };
        if Term::all(encoded.iter().copied()).is_false() {
            return Attempt::Refuted;
        }
        if encoded.is_empty() {
            return Attempt::Failed;
        }
        let solver = self.tactic.solver();
        let is_full = effort == Effort::Full;
        let mut params = limits(if is_full { FULL_PROOF_LIMIT } else { QUICK_PROOF_LIMIT });
        params.set_bool("mbqi", is_full);
        params.set_bool("auto_config", false);
        params.set_u32("mbqi.max_iterations", 8);
        solver.set_params(&params);
        if assert_all(&solver, &encoded).is_none() {
            return Attempt::Failed;
        }
        let started = std::time::Instant::now();
        let answer = solver.check();
        tracing::trace!(?effort, ?answer, time = ?started.elapsed(), "proof attempt");
        match answer {
            SatResult::Unsat => Attempt::Refuted,
            SatResult::Unknown if hit_backstop(started) => Attempt::TimedOut,
            _ => Attempt::Failed,
        }
    }

    /// Looks for a model whose unknown collections have at most `scope` elements. With `wishes`, it
    /// grants as many of those as it can, in order, and then makes the model easy to read.
    pub fn search(&self, problem: &Reduction, scope: usize, wishes: Option<&[Term]>) -> Search {
        let mut encoder = Bounded::new(scope);
        let mut encoded = match encoder.encode(problem.residue()) {
            Ok(encoded) => encoded,
            Err(Refusal::TooLarge) => return Search::GaveUp("the question grew too large"),
            Err(Refusal::InfiniteSet) => return Search::GaveUp("it ranges over an infinite set"),
        };
        if Term::all(encoded.iter().copied()).is_false() {
            return Search::NoneInScope;
        }
        let started = std::time::Instant::now();
        let mut points = ScalarPoints::default();
        if !encoded.is_empty() || wishes.is_some() {
            let solver = self.tactic.solver();
            solver.set_params(&limits(SEARCH_LIMIT));
            let Some(mut translation) = assert_all(&solver, &encoded) else {
                return Search::GaveUp("the question is ill-typed");
            };
            let answer = solver.check();
            tracing::trace!(scope, ?answer, time = ?started.elapsed(), "search");
            let mut model = match answer {
                SatResult::Sat => solver.get_model(),
                SatResult::Unsat => return Search::NoneInScope,
                SatResult::Unknown if hit_backstop(started) => return Search::TimedOut,
                SatResult::Unknown => return Search::GaveUp("the solver ran out of effort"),
            };
            if let Some(wishes) = wishes {
                let polished = self.polish(&mut encoder, &mut encoded, wishes, &mut translation);
                model = polished.or(model);
            }
            if let Some(model) = model {
                points = read_points(&model, &mut translation, &encoded);
            }
        }
        let items = encoder.items();
        let numbered = encoder.numbered;
        let model = BoundedModel { points, items, scope, numbered, in_progress: RefCell::default() };
        let mut world = problem.complete(World::new(Rc::new(model), items));
        match problem.assumed().iter().find(|hypothesis| !world.satisfies(**hypothesis)) {
            None => Search::Found(Box::new(world)),
            Some(hypothesis) => {
                tracing::debug!(?hypothesis, "a model failed its replay");
                Search::GaveUp("the solver's model did not replay")
            }
        }
    }

    /// Gives up the least important wish of each conflict, until the rest can be granted.
    fn polish(
        &self,
        encoder: &mut Bounded,
        encoded: &mut Vec<Term>,
        wishes: &[Term],
        translation: &mut Translation,
    ) -> Option<Model> {
        let (mut wishes, side_conditions) = encoder.encode_wishes(wishes).ok()?;
        encoded.extend(side_conditions);
        wishes.extend(encoder.preferences(&[encoded.as_slice(), &wishes].concat()));
        let solver = self.incremental.get_or_init(|| {
            let solver = z3::Solver::new();
            solver.set_params(&limits(POLISH_LIMIT));
            solver
        });
        solver.push();
        let model = (|| {
            for formula in encoded.iter() {
                solver.assert(translation.formula(*formula)?);
            }
            let mut switches = Vec::new();
            for (position, wish) in wishes.iter().enumerate() {
                let switch = Bool::new_const(position as u32);
                solver.assert(switch.implies(translation.formula(*wish)?));
                switches.push(switch);
            }
            for _ in 0..MAX_POLISH_STEPS {
                match solver.check_assumptions(&switches) {
                    SatResult::Sat => return solver.get_model(),
                    SatResult::Unknown => return None,
                    SatResult::Unsat => {
                        let conflict = solver.get_unsat_core();
                        switches.remove(switches.iter().rposition(|s| conflict.contains(s))?);
                    }
                }
            }
            None
        })();
        solver.pop(1);
        encoded.extend(wishes);
        model
    }

    /// The question as it is put to Z3. It is built in a context of its own, to leave no trace.
    pub fn script(hypotheses: &[Term], script: Script) -> Option<String> {
        let encoded = match script {
            Script::Proof(effort) => pointwise::encode(hypotheses, lemmas_for(effort)),
            Script::Search { scope } => Bounded::new(scope).encode(hypotheses),
        };
        let encoded = encoded.ok()?;
        Solver::scoped(|scratch| {
            let solver = scratch.tactic.solver();
            assert_all(&solver, &encoded)?;
            Some(format!("(set-logic ALL)\n{}", solver.to_smt2()))
        })
    }
}

fn read_points(model: &Model, translation: &mut Translation, encoded: &[Term]) -> ScalarPoints {
    let point = |application: Term| {
        let arguments = application.arguments().into_iter().map(|a| translation.value(model, a));
        let arguments = arguments.collect::<Option<_>>()?;
        Some(((application.symbol()?, arguments), translation.value(model, application)?))
    };
    applications(encoded).filter_map(point).collect()
}

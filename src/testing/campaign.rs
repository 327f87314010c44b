//! Tests one class: which call to make next, and what to make of its outcome.

use std::hash::{Hash, Hasher};

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::causes::Cause;
use super::fault::{Fault, unchecked_clauses, why_stopped};
use super::generator::Generator;
use super::runner::{Runner, TEST_LIMITS};
use super::sequence::{Action, Step};
use super::session::{Attempt, Over, Pooled, Session, Verdict};
use super::supply::{Maker, derivations};
use super::symbolic::{self, Prover};
use super::{Findings, Settings, TestedClass, TestedFeature, endless, shrink};
use crate::classes::{ClassId, FeatureId, Library, accepts_feature};
use crate::interpreter::{Stop, TypeId};
use crate::project::Diagnostic;
use crate::syntax::ast::Body;
use crate::typed::Program;

/// The machine's steps that a class may take for each call of its budget. It bounds the time of a class whose calls are costly.
const STEPS_PER_CALL: u64 = 3_000;
/// How many witnesses of one cause are shrunk, in search of the shortest.
const WITNESSES: usize = 4;
const SAMPLES: usize = 30;
/// The solver is asked for arguments after this many rejections for each valid call.
const REJECTIONS: u64 = 12;
const MOST_SOLVER_CALLS: u32 = 6;

#[derive(Default)]
struct Tally {
    report: TestedFeature,
    rejected: u64,
    solver_calls: u32,
    obstacle: Option<String>,
    endless: Option<Diagnostic>,
    /// Sequences that end in a call of it that passed.
    samples: Vec<Vec<Step>>,
}

struct Campaign<'c> {
    settings: &'c Settings,
    prover: &'c Prover<'c>,
    tallies: IndexMap<FeatureId, Tally, rustc_hash::FxBuildHasher>,
    /// The features that are called on an object, and that the filter lets through.
    wanted: Vec<FeatureId>,
    /// `twin`, if the class has its own `copy` for it to call.
    twin: Option<FeatureId>,
    calls: u64,
    witnesses: IndexMap<Cause, Vec<Step>>,
    shrunk: FxHashMap<Cause, usize>,
}

/// The exported features and creation procedures that the class or its job declares.
fn tested_features(library: &Library, class: ClassId) -> Vec<FeatureId> {
    let creators = super::supply::public_creators(library, class);
    let is_tested = |id: &FeatureId| {
        let feature = library.feature(*id);
        (feature.is_exported || creators.contains(id))
            && !library.is_standard(feature.version.class)
    };
    let mut features: Vec<FeatureId> = library.features(class).filter(is_tested).collect();
    features.sort_by_key(|id| &library.feature(*id).name);
    features
}

/// `advance` is told how much of the budget is spent, in percent.
pub fn test_class(
    program: &Program,
    prover: &Prover,
    class: ClassId,
    settings: &Settings,
    advance: &mut dyn FnMut(usize),
) -> Findings {
    let library = &program.library;
    let mut hasher = rustc_hash::FxHasher::default();
    (settings.seed, library.class(class).name.as_bytes()).hash(&mut hasher);
    let mut generator = Generator::new(
        Runner::new(program),
        class,
        fastrand::Rng::with_seed(hasher.finish()),
    );
    let mut features = tested_features(library, class);
    features.retain(|feature| {
        accepts_feature(
            &settings.features,
            &library.class(class).name,
            &library.feature(*feature).name,
        )
    });
    let mut campaign = Campaign {
        settings,
        prover,
        tallies: features
            .iter()
            .map(|feature| (*feature, Tally::default()))
            .collect(),
        wanted: features
            .into_iter()
            .filter(|feature| library.feature(*feature).is_exported)
            .collect(),
        twin: library.universal(class, "twin").filter(|_| {
            library
                .universal(class, "copy")
                .is_some_and(|copy| !library.has_standard_version(copy))
        }),
        calls: 0,
        witnesses: IndexMap::new(),
        shrunk: FxHashMap::default(),
    };
    let mut derived = Vec::new();
    for ty in derivations(library, class) {
        if let Ok(ty) = generator.runner.machine.type_id(&ty) {
            derived.push((
                ty,
                generator
                    .supply
                    .exact_makers(&mut generator.runner.machine, ty),
            ));
        }
    }
    derived.retain(|(_, makers)| !makers.is_empty());
    let gap = library
        .gaps(class)
        .next()
        .map(|(_, reason)| reason.to_owned());
    if gap.is_none() && !derived.is_empty() && !campaign.tallies.is_empty() {
        campaign.explore(&mut generator, &derived, advance);
    }
    let obstacle = gap.unwrap_or_else(|| campaign.why_no_object(library, &derived));
    campaign.findings(&mut generator, &obstacle)
}

impl Campaign<'_> {
    fn explore(
        &mut self,
        generator: &mut Generator,
        derived: &[(TypeId, Vec<Maker>)],
        advance: &mut dyn FnMut(usize),
    ) {
        let (budget, mut rounds) = (self.settings.calls, 0);
        let most_work = budget
            .saturating_mul(STEPS_PER_CALL)
            .max(10 * TEST_LIMITS.steps);
        while self.calls < budget && generator.runner.work < most_work && rounds < budget / 4 + 20 {
            rounds += 1;
            advance(
                (100 * self.calls / budget)
                    .max(generator.runner.work / (most_work / 100))
                    .min(100) as usize,
            );
            let (ty, makers) = &derived[generator.random.usize(..derived.len())];
            let mut session = Session::new(generator);
            let length = session.generator.random.usize(4..60);
            let outcome = self.play(&mut session, *ty, makers, length);
            self.count(&mut session);
            let steps = session.steps;
            match outcome {
                Err(Over::Fault(cause)) => self.investigate(generator, steps, *cause),
                Err(Over::Limit) => self.suspect(&mut generator.runner, &steps),
                _ => {}
            }
        }
    }

    fn suspect(&mut self, runner: &mut Runner, steps: &[Step]) {
        let tally = steps
            .last()
            .and_then(Step::feature)
            .and_then(|feature| self.tallies.get_mut(&feature));
        if let Some(tally) = tally
            .filter(|tally| tally.endless.is_none() && tally.report.over_limit <= WITNESSES as u64)
        {
            tally.endless = endless::witness(runner, steps)
                .and_then(|(steps, stop)| endless::warning(runner, &steps, &stop));
        }
    }

    fn play(
        &mut self,
        session: &mut Session,
        ty: TypeId,
        makers: &[Maker],
        length: usize,
    ) -> Result<(), Over> {
        let class = session.generator.class;
        // A session keeps to some of the commands, so that their opposites do not always undo them.
        let mut commands = session.generator.commands(class).to_vec();
        session.generator.random.shuffle(&mut commands);
        commands.truncate(session.generator.random.usize(2..12));
        for _ in 0..length {
            self.count(session);
            if self.calls >= self.settings.calls {
                break;
            }
            let machine = &session.generator.runner.machine;
            let is_tested = |it: &Pooled| {
                machine.class_of_value(session.generator.runner.value(it.variable)) == Some(class)
            };
            let (targets, others): (Vec<Pooled>, Vec<Pooled>) = session
                .pool
                .iter()
                .filter(|it| it.is_own)
                .partition(|it| is_tested(it));
            let recent = &targets[targets.len().saturating_sub(4)..];
            let Some(&target) = session
                .generator
                .random
                .choice(recent)
                .filter(|_| !self.wanted.is_empty() && session.chance(95))
            else {
                session.make(makers, ty)?;
                continue;
            };
            if let Some(other) = session
                .generator
                .random
                .choice(others)
                .filter(|_| session.chance(8))
            {
                let of_other = session
                    .generator
                    .runner
                    .machine
                    .class_of_value(session.generator.runner.value(other.variable));
                // An iterator may outlive a change to its container. A list that was handed over is left alone.
                let of_other =
                    of_other.filter(|class| session.generator.library.is_audited(*class));
                let commands = of_other
                    .map(|class| session.generator.commands(class))
                    .unwrap_or_default();
                if let Some(&command) = session.generator.random.choice(&commands[..]) {
                    session.attempt(Action::Call(other.variable, command), other.ty)?;
                }
                continue;
            }
            let feature = match session.generator.random.choice(&commands) {
                Some(command) if session.chance(35) => *command,
                _ => self.neglected(&mut session.generator.random),
            };
            let feature = self.twin.filter(|_| session.chance(2)).unwrap_or(feature);
            self.consult_solver(session, target, feature);
            session.attempt(Action::Call(target.variable, feature), target.ty)?;
        }
        Ok(())
    }

    /// Of a few features, the one with the fewest calls.
    fn neglected(&self, random: &mut fastrand::Rng) -> FeatureId {
        let draws = (0..random.usize(1..5)).map(|_| self.wanted[random.usize(..self.wanted.len())]);
        draws
            .min_by_key(|feature| self.tallies[feature].report.calls)
            .unwrap_or(self.wanted[0])
    }

    fn consult_solver(&mut self, session: &mut Session, target: Pooled, feature: FeatureId) {
        let target = session.generator.runner.value(target.variable);
        let starved = |tally: &Tally| {
            tally.solver_calls < MOST_SOLVER_CALLS
                && tally.rejected
                    > REJECTIONS * (tally.report.calls + u64::from(tally.solver_calls) + 1)
        };
        if let Some(tally) = self
            .tallies
            .get_mut(&feature)
            .filter(|tally| starved(tally))
        {
            tally.solver_calls += 1;
            symbolic::solve(self.prover, session.generator, Some(target), feature);
        }
    }

    fn count(&mut self, session: &mut Session) {
        let library = session.generator.library;
        for (Attempt { feature, result }, length) in std::mem::take(&mut session.attempts) {
            let is_call = matches!(result, Verdict::Passed | Verdict::Stopped(_));
            self.calls += u64::from(is_call && feature.class == session.generator.class);
            let Some(tally) = self.tallies.get_mut(&feature) else {
                continue;
            };
            tally.report.calls += u64::from(is_call);
            match result {
                Verdict::Passed if self.settings.cross_check && tally.samples.len() < SAMPLES => {
                    tally
                        .samples
                        .push(shrink::relevant(&session.steps[..length]))
                }
                Verdict::Passed => {}
                Verdict::Rejected => {
                    tally.rejected += 1;
                    let is_stillborn = tally.report.calls == 0
                        && tally.rejected % REJECTIONS == 0
                        && !library.feature(feature).is_exported;
                    if is_stillborn && tally.solver_calls < MOST_SOLVER_CALLS {
                        tally.solver_calls += 1;
                        symbolic::solve(self.prover, session.generator, None, feature);
                    }
                }
                Verdict::NoOperand(ty) => {
                    tally.obstacle = Some(format!(
                        "no argument of type {} could be made",
                        library.type_name(&ty)
                    ))
                }
                Verdict::Undecided(stop) => {
                    tally.obstacle = Some(format!(
                        "its precondition was not run: {}",
                        why_stopped(&stop, TEST_LIMITS)
                    ))
                }
                Verdict::Stopped(stop) if matches!(*stop, Stop::Violation(_)) => {
                    tally
                        .obstacle
                        .get_or_insert_with(|| "it has a fault".to_owned());
                }
                Verdict::Stopped(stop) => {
                    tally.report.over_limit += u64::from(matches!(*stop, Stop::Limit(_)));
                    tally.report.not_run += u64::from(!matches!(*stop, Stop::Limit(_)));
                    tally.obstacle = Some(format!("not run: {}", why_stopped(&stop, TEST_LIMITS)));
                }
            }
        }
    }

    /// A fault of another class is left to that class's tests.
    fn investigate(&mut self, generator: &mut Generator, steps: Vec<Step>, cause: Cause) {
        let is_own = |step: &Step| {
            step.feature()
                .is_some_and(|feature| self.tallies.contains_key(&feature))
        };
        let library = generator.library;
        let is_to_blame = cause
            .culprit
            .is_some_and(|culprit| library.table(generator.class).descends_from(culprit.class));
        let is_twin = steps
            .last()
            .and_then(Step::feature)
            .is_some_and(|last| Some(last) == self.twin);
        if !(steps.last().is_some_and(is_own)
            || self.settings.features.is_empty() && (is_to_blame || is_twin))
        {
            return;
        }
        let is_direct = |steps: &[Step]| {
            steps
                .last()
                .and_then(Step::feature)
                .map(|last| library.feature(last).version)
                == cause.culprit
        };
        let shrunk = self.shrunk.entry(cause.clone()).or_default();
        let is_better_kind = self
            .witnesses
            .get(&cause)
            .is_none_or(|known| is_direct(&steps) && !is_direct(known));
        if *shrunk
            >= if is_better_kind {
                4 * WITNESSES
            } else {
                WITNESSES
            }
        {
            return;
        }
        *shrunk += 1;
        // Shrinking has an allowance of its own, so that a fault takes nothing from the search for others.
        let work = generator.runner.work;
        let witness = shrink::shrunk(&mut generator.runner, steps, &cause);
        generator.runner.work = work;
        let rank = |steps: &[Step]| (!is_direct(steps), steps.len());
        if let Some(witness) = witness.filter(|new| {
            self.witnesses
                .get(&cause)
                .is_none_or(|known| rank(new) < rank(known))
        }) {
            self.witnesses.insert(cause, witness);
        }
    }

    fn why_no_object(&self, library: &Library, derived: &[(TypeId, Vec<Maker>)]) -> String {
        let mut creators = self.tallies.iter().filter(|(feature, _)| {
            derived
                .iter()
                .flat_map(|(_, makers)| makers)
                .any(|maker| matches!(maker, Maker::Creation(_, own) if own == *feature))
        });
        match creators.find_map(|(feature, tally)| Some((feature, tally.obstacle.as_ref()?))) {
            Some((feature, obstacle)) => format!(
                "no object could be made; `{}`: {obstacle}",
                library.feature(*feature).name
            ),
            None if derived.is_empty() => {
                "no creation procedure is exported, and no function gives an object".to_owned()
            }
            None => "no object could be made".to_owned(),
        }
    }

    fn findings(self, generator: &mut Generator, no_object: &str) -> Findings {
        let (library, class, runner) = (generator.library, generator.class, &mut generator.runner);
        let mut findings = Findings::default();
        let creators = super::supply::public_creators(library, class);
        let has_object = self
            .tallies
            .iter()
            .any(|(feature, tally)| !creators.contains(feature) && tally.report.calls > 0);
        let mut features = Vec::new();
        for (feature, tally) in self.tallies {
            let TestedFeature {
                calls,
                not_run,
                over_limit,
                ..
            } = tally.report;
            let never_held =
                (tally.rejected > 0).then(|| "no call met its precondition".to_owned());
            features.push(TestedFeature {
                name: library.feature(feature).name.to_string(),
                is_routine: !matches!(
                    library.version(feature).body,
                    Body::Attribute(_) | Body::Constant(_) | Body::Unique
                ),
                untested: (calls == not_run + over_limit).then(|| {
                    tally.obstacle.or(never_held).unwrap_or_else(|| {
                        if has_object {
                            "the calls ran out".to_owned()
                        } else {
                            no_object.to_owned()
                        }
                    })
                }),
                ..tally.report
            });
            findings.endless.extend(tally.endless);
            if !tally.samples.is_empty() {
                symbolic::compare(self.prover, runner, feature, &tally.samples, &mut findings);
            }
        }
        findings.faults = self
            .witnesses
            .iter()
            .filter_map(|(cause, steps)| Fault::new(runner, cause, steps))
            .collect();
        findings
            .diagnostics
            .extend(unchecked_clauses(&runner.machine));
        findings.classes.push(TestedClass {
            name: library.class(class).name.to_string(),
            features,
        });
        findings
    }
}

//! Samples the calls of one feature, in its class and its heirs, and tells which clauses hold of them.

use std::hash::{Hash, Hasher};

use rustc_hash::{FxHashMap, FxHashSet};

use super::generator::Generator;
use super::runner::{Runner, Trust};
use super::sequence::{Action, Step};
use super::session::{Over, Pooled, Session, Verdict};
use super::shrink;
use super::supply::derivations;
use crate::classes::{ClassId, FeatureId, Library};
use crate::interpreter::{Branches, Invocation, Probe, TypeId};
use crate::typed::Program;

const LEAST_PER_HEIR: usize = 8;

/// How many calls to sample.
#[derive(Clone, Copy)]
pub struct Sampling {
    pub calls: usize,
    /// For each call on average, so that an heir with costly contracts gets fewer.
    pub steps: u64,
    /// Heirs with different bodies come first.
    pub most_heirs: usize,
}

/// A sequence that ends in a call that passed its checks.
#[derive(Clone)]
struct Sample {
    class: ClassId,
    steps: Vec<Step>,
}

/// Calls of one feature. They belong to the observer that made them.
#[derive(Clone)]
pub struct Calls {
    feature: FeatureId,
    samples: Vec<Sample>,
}

impl Calls {
    pub fn feature(&self) -> FeatureId {
        self.feature
    }

    pub fn count(&self) -> usize {
        self.samples.len()
    }

    pub fn add(&mut self, more: Calls) {
        self.samples.extend(more.samples);
    }

    /// The calls on each class apart.
    pub fn by_class(&self) -> Vec<(ClassId, Calls)> {
        let mut classes: Vec<ClassId> = self.samples.iter().map(|sample| sample.class).collect();
        classes.sort();
        classes.dedup();
        let of_class = |class| {
            let samples = self.samples.iter().filter(|sample| sample.class == class);
            (
                class,
                Calls {
                    feature: self.feature,
                    samples: samples.cloned().collect(),
                },
            )
        };
        classes.into_iter().map(of_class).collect()
    }
}

/// It keeps a machine for each class, with the code that has been compiled.
pub struct Observer<'p> {
    program: &'p Program<'p>,
    generators: FxHashMap<ClassId, Generator<'p>>,
    /// The steps left for trying clauses. Once they run out, no clause holds.
    pub allowance: u64,
}

/// The feature in each audited effective class that has it, its own class first.
pub fn implementations(library: &Library, feature: FeatureId) -> Vec<FeatureId> {
    let mut classes = library.descendants(feature.class);
    classes.push(feature.class);
    classes.retain(|class| library.is_audited(*class) && !library.own_text(*class).ast.is_deferred);
    classes.sort_by_key(|class| (*class != feature.class, &library.class(*class).name, *class));
    classes.dedup();
    classes
        .into_iter()
        .filter_map(|class| library.counterpart(class, feature))
        .collect()
}

impl<'p> Observer<'p> {
    /// The program must have been read for execution.
    pub fn new(program: &'p Program<'p>) -> Observer<'p> {
        Observer {
            program,
            generators: FxHashMap::default(),
            allowance: 0,
        }
    }

    pub fn library(&self) -> &'p Library<'p> {
        &self.program.library
    }

    fn generator(&mut self, class: ClassId) -> &mut Generator<'p> {
        self.generators.entry(class).or_insert_with(|| {
            let mut runner = Runner::new(self.program);
            runner.machine.branches = Some(Branches::default());
            Generator::new(runner, class, fastrand::Rng::with_seed(0))
        })
    }

    /// The calls follow from the feature, the sampling and the seed alone.
    pub fn calls(&mut self, feature: FeatureId, sampling: Sampling, seed: u64) -> Calls {
        self.calls_of(
            feature,
            implementations(self.library(), feature),
            sampling,
            seed,
        )
    }

    /// The same, on these of its versions.
    pub fn calls_of(
        &mut self,
        feature: FeatureId,
        mut versions: Vec<FeatureId>,
        sampling: Sampling,
        seed: u64,
    ) -> Calls {
        let library = self.library();
        versions.retain(|version| library.gaps(version.class).next().is_none());
        let mut bodies = FxHashSet::default();
        versions.retain(|version| is_callable(library, *version));
        let (distinct, others): (Vec<FeatureId>, Vec<FeatureId>) = versions
            .iter()
            .partition(|own| bodies.insert(library.feature(**own).version));
        let versions = Vec::from_iter(distinct.into_iter().chain(others).take(sampling.most_heirs));
        let share = (sampling.calls / versions.len().max(1)).max(LEAST_PER_HEIR);
        let mut samples = Vec::new();
        for version in versions {
            let mut hasher = rustc_hash::FxHasher::default();
            (
                seed,
                library.class(version.class).name.as_bytes(),
                library.feature(version).name.as_bytes(),
            )
                .hash(&mut hasher);
            let generator = self.generator(version.class);
            generator.random.seed(hasher.finish());
            generator.stops.clear();
            samples.extend(sample(generator, version, share, sampling.steps));
        }
        // The heirs take turns, so that a clause that one of them breaks goes early.
        let mut seen: FxHashMap<ClassId, usize> = FxHashMap::default();
        samples.sort_by_cached_key(|sample| {
            *seen
                .entry(sample.class)
                .and_modify(|count| *count += 1)
                .or_default()
        });
        Calls { feature, samples }
    }

    /// Whether each clause holds of every call. One that does not type holds of none.
    pub fn always(&mut self, calls: &Calls, clauses: &[String]) -> Vec<bool> {
        let table = self.evaluate(calls, clauses, true);
        table
            .iter()
            .map(|row| !row.is_empty() && !row.contains(&false))
            .collect()
    }

    /// For each clause, whether it holds of each call that could be repeated.
    pub fn truth_table(&mut self, calls: &Calls, clauses: &[String]) -> Vec<Vec<bool>> {
        self.evaluate(calls, clauses, false)
    }

    fn evaluate(
        &mut self,
        calls: &Calls,
        clauses: &[String],
        drops_refuted: bool,
    ) -> Vec<Vec<bool>> {
        let mut table = vec![Vec::new(); clauses.len()];
        let mut live: Vec<usize> = (0..clauses.len()).collect();
        let mut compiled: FxHashMap<(ClassId, TypeId, usize), Option<Probe>> = FxHashMap::default();
        for Sample { class, steps } in &calls.samples {
            if live.is_empty() {
                break;
            }
            if self.allowance == 0 {
                return vec![Vec::new(); clauses.len()];
            }
            let Some(runner) = self
                .generators
                .get_mut(class)
                .map(|generator| &mut generator.runner)
            else {
                continue;
            };
            let work = runner.work;
            let Some(call) = runner.restore(steps) else {
                continue;
            };
            let (machine, replayed) = (&mut runner.machine, runner.work - work);
            let ty = match call.invocation {
                Invocation::Create(ty, _) => Some(ty),
                Invocation::Call(target, _) => machine.type_of(target),
            };
            let Some(ty) = ty else { continue };
            for &clause in &live {
                let probe = || machine.compile_probe(ty, calls.feature, &clauses[clause]);
                compiled.entry((*class, ty, clause)).or_insert_with(probe);
            }
            let probe_of = |clause: &usize| compiled[&(*class, ty, *clause)].as_ref();
            let probes: Vec<&Probe> = live.iter().filter_map(probe_of).collect();
            let outcomes = machine.probe(call.invocation, &call.arguments, &probes);
            self.allowance = self
                .allowance
                .saturating_sub(replayed + std::mem::take(&mut machine.probe_steps));
            let Ok(outcomes) = outcomes else {
                continue;
            };
            let mut outcomes = outcomes.into_iter();
            live.retain(|clause| {
                let holds = probe_of(clause).is_some() && outcomes.next() == Some(true);
                table[*clause].push(holds);
                holds || !drops_refuted
            });
        }
        table
    }

    /// The versions of the feature whose bodies have a branch that these calls do not take.
    pub fn uncovered(&mut self, calls: &Calls) -> Vec<FeatureId> {
        let library = self.library();
        let mut recorded: Vec<&mut Branches> = self
            .generators
            .values_mut()
            .filter_map(|it| it.runner.machine.branches.as_mut())
            .collect();
        recorded
            .iter_mut()
            .for_each(|branches| branches.taken.clear());
        self.evaluate(calls, &["True".to_owned()], false);
        let recorded = || {
            self.generators
                .values()
                .filter_map(|it| it.runner.machine.branches.as_ref())
        };
        let taken: FxHashSet<_> = recorded().flat_map(|branches| &branches.taken).collect();
        implementations(library, calls.feature)
            .into_iter()
            .filter(|&own| {
                let (version, span) = (library.feature(own).version, library.version(own).span);
                let is_run = calls.samples.iter().any(|sample| {
                    library
                        .counterpart(sample.class, calls.feature)
                        .is_some_and(|run| library.feature(run).version == version)
                });
                let mut branches =
                    recorded()
                        .flat_map(|branches| &branches.all)
                        .filter(|(site, _)| {
                            site.text == version.text
                                && (span.start..span.end).contains(&site.span.start)
                        });
                is_callable(library, own)
                    && !(is_run && branches.all(|branch| taken.contains(branch)))
            })
            .collect()
    }
}

fn creates(library: &Library, feature: FeatureId) -> bool {
    let name = &library.feature(feature).name;
    match &library.own_text(feature.class).ast.creators {
        Some(creators) => creators.iter().any(|creator| creator.name == *name),
        None => name == "default_create",
    }
}

fn is_callable(library: &Library, feature: FeatureId) -> bool {
    library.feature(feature).is_exported || creates(library, feature)
}

fn sample(generator: &mut Generator, feature: FeatureId, count: usize, steps: u64) -> Vec<Sample> {
    let (library, class) = (generator.library, generator.class);
    let types = derivations(library, class);
    let types: Vec<TypeId> = types
        .iter()
        .filter_map(|ty| generator.runner.machine.type_id(ty).ok())
        .collect();
    let (mut samples, most_work) = (Vec::new(), generator.runner.work + steps * count as u64);
    for round in 0..4 * count {
        let is_barren = samples.is_empty() && round > 30
            || generator.runner.work > most_work + 3 * steps * count as u64;
        if samples.len() >= count
            || generator.runner.work > most_work && samples.len() >= LEAST_PER_HEIR
            || is_barren
            || types.is_empty()
        {
            break;
        }
        let mut session = Session::new(generator);
        // The calls before the one that ended the session are still good.
        let _ = play(
            &mut session,
            types[round % types.len()],
            feature,
            &mut samples,
        );
    }
    generator.runner.set_trust(Trust::Nothing);
    samples
}

/// Only the sampled calls are checked, as the others merely lead to a state.
fn play(
    session: &mut Session,
    ty: TypeId,
    feature: FeatureId,
    samples: &mut Vec<Sample>,
) -> Result<(), Over> {
    let (library, class) = (session.generator.library, session.generator.class);
    let mut attempt = |session: &mut Session, action| {
        session.generator.runner.set_trust(Trust::Nothing);
        session.attempts.clear();
        session.generator.stops.remove(&feature);
        session.attempt(action, ty)?;
        session.generator.runner.set_trust(Trust::Invariants);
        if let Some((last, length)) = session.attempts.last()
            && last.feature == feature
            && matches!(last.result, Verdict::Passed)
        {
            samples.push(Sample {
                class,
                steps: shrink::relevant(&session.steps[..*length]),
            });
        }
        Ok(())
    };
    session.generator.runner.set_trust(Trust::Invariants);
    if creates(library, feature) {
        attempt(session, Action::Create(ty, feature))?;
    }
    if !library.feature(feature).is_exported {
        return Ok(());
    }
    let makers = session
        .generator
        .supply
        .exact_makers(&mut session.generator.runner.machine, ty);
    let Some(target) = session.make(&makers, ty)? else {
        return Ok(());
    };
    let commands = session.generator.commands(class);
    let is_usable = |session: &Session| {
        session
            .pool
            .iter()
            .any(|it: &Pooled| it.variable == target && it.ty == ty)
    };
    for _ in 0..3 {
        for _ in 0..session.generator.random.usize(..4) {
            if let Some(&command) = session
                .generator
                .random
                .choice(&commands[..])
                .filter(|_| is_usable(session))
            {
                session.attempt(Action::Call(target, command), ty)?;
            }
        }
        if is_usable(session) {
            attempt(session, Action::Call(target, feature))?;
        }
    }
    Ok(())
}

//! Samples the calls of one feature, in its class and its heirs, and tells which clauses hold of them.

use std::hash::{Hash, Hasher};

use rustc_hash::{FxHashMap, FxHashSet};

use super::fault::states_around;
use super::generator::Generator;
use super::runner::{Runner, TEST_LIMITS};
use super::sampling::{self, LEAST_PER_HEIR, Sample};
use crate::builtins::State;
use crate::classes::{ClassId, FeatureId, Library};
use crate::interpreter::{Branches, Invocation, Probe, Site, Truth, TypeId};
use crate::typed::{Equality, Expr, ExprKind, InstructionKind, Literal, Program};

/// What the search for rare calls may spend on each heir.
const RARE_STEPS: u64 = 1_500_000;
const RARE_HEIRS: usize = 6;

/// How many calls to sample.
#[derive(Clone, Copy)]
pub struct Sampling {
    pub calls: usize,
    /// For each call on average, so that an heir with costly contracts gets fewer.
    pub steps: u64,
    /// For any one call. An endless loop would else use up the whole limit of a test, time after time.
    pub most_steps: u64,
    /// Heirs with different bodies come first.
    pub most_heirs: usize,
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
    /// Whether a call is sampled whatever its outcome, which spares most of the cost.
    pub checks_only_preconditions: bool,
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
            checks_only_preconditions: false,
        }
    }

    pub fn library(&self) -> &'p Library<'p> {
        &self.program.library
    }

    fn generator(&mut self, class: ClassId) -> &mut Generator<'p> {
        self.generators.entry(class).or_insert_with(|| {
            let mut runner = Runner::new(self.program);
            runner.machine.branches = Some(Branches::default());
            let mut generator = Generator::new(runner, class, fastrand::Rng::with_seed(0));
            generator.has_creating_agents = true;
            generator
        })
    }

    fn seeded(&mut self, feature: FeatureId, seed: u64) -> &mut Generator<'p> {
        let (library, mut hasher) = (self.library(), rustc_hash::FxHasher::default());
        (
            seed,
            library.class(feature.class).name.as_bytes(),
            library.feature(feature).name.as_bytes(),
        )
            .hash(&mut hasher);
        let checks_only_preconditions = self.checks_only_preconditions;
        let generator = self.generator(feature.class);
        generator.runner.machine.checks_only_preconditions = checks_only_preconditions;

        generator.random.seed(hasher.finish());
        generator.stops.clear();
        generator
    }

    /// Those with different bodies come first.
    fn runnable(&self, mut versions: Vec<FeatureId>, most: usize) -> Vec<FeatureId> {
        let (library, mut bodies) = (self.library(), FxHashSet::default());
        versions.retain(|version| {
            library.gaps(version.class).next().is_none() && is_callable(library, *version)
        });
        let (distinct, others): (Vec<FeatureId>, Vec<FeatureId>) = versions
            .iter()
            .partition(|own| bodies.insert(library.feature(**own).version));
        distinct.into_iter().chain(others).take(most).collect()
    }

    /// Calls on large objects that take branches, in any routine, which those last asked about as `uncovered` did not.
    pub fn rare_calls(&mut self, feature: FeatureId, seed: u64) -> Calls {
        let mut versions = implementations(self.library(), feature);
        versions.retain(|version| self.library().feature(*version).is_exported);
        let mut samples = Vec::new();
        for version in self.runnable(versions, RARE_HEIRS) {
            samples.extend(sampling::rare(
                self.seeded(version, seed),
                version,
                RARE_STEPS,
            ));
        }
        Calls { feature, samples }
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

    /// How many calls were sampled, unless one of them broke an assertion.
    pub fn passing_calls(&mut self, feature: FeatureId, sampling: Sampling) -> Option<usize> {
        self.generators
            .values_mut()
            .for_each(|generator| generator.has_sampled_fault = false);
        let count = self.calls(feature, sampling, 0).count();
        self.generators
            .values()
            .all(|generator| !generator.has_sampled_fault)
            .then_some(count)
    }

    /// The same as `calls`, on these of its versions.
    pub fn calls_of(
        &mut self,
        feature: FeatureId,
        versions: Vec<FeatureId>,
        sampling: Sampling,
        seed: u64,
    ) -> Calls {
        let versions = self.runnable(versions, sampling.most_heirs);
        let share = (sampling.calls / versions.len().max(1)).max(LEAST_PER_HEIR);
        let mut samples = Vec::new();
        for version in versions {
            let generator = self.seeded(version, seed);
            generator.runner.machine.limits.steps = sampling.most_steps.min(TEST_LIMITS.steps);
            samples.extend(sampling::ordinary(
                generator,
                version,
                share,
                sampling.steps,
            ));
            generator.runner.machine.limits.steps = TEST_LIMITS.steps;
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
        let table = self.evaluate(&calls.samples, calls.feature, clauses, true);
        table
            .iter()
            .map(|row| !row.is_empty() && row.iter().all(|truth| *truth == Truth::Holds))
            .collect()
    }

    /// For each clause, whether it holds of each call that could be repeated.
    pub fn truth_table(&mut self, calls: &Calls, clauses: &[String]) -> Vec<Vec<bool>> {
        let table = self
            .evaluate(&calls.samples, calls.feature, clauses, false)
            .into_iter();
        table
            .map(|row| row.into_iter().map(|truth| truth == Truth::Holds).collect())
            .collect()
    }

    /// The states around the shortest call of which the clause is false.
    pub fn refuting_call(
        &mut self,
        calls: &Calls,
        written_in: FeatureId,
        clause: &str,
    ) -> Option<[State; 2]> {
        let mut samples = calls.samples.clone();
        samples.sort_by_key(|sample| sample.steps.len());
        self.allowance = u64::MAX;
        let refuting = samples.iter().find(|sample| {
            self.evaluate(
                std::slice::from_ref(sample),
                written_in,
                &[clause.to_owned()],
                false,
            )[0] == [Truth::Fails]
        })?;
        states_around(&mut self.generator(refuting.class).runner, &refuting.steps)
    }

    fn evaluate(
        &mut self,
        samples: &[Sample],
        written_in: FeatureId,
        clauses: &[String],
        drops_refuted: bool,
    ) -> Vec<Vec<Truth>> {
        let mut table = vec![Vec::new(); clauses.len()];
        let mut live: Vec<usize> = (0..clauses.len()).collect();
        let mut compiled: FxHashMap<(ClassId, TypeId, usize), Option<Probe>> = FxHashMap::default();
        for Sample {
            class,
            steps,
            is_large,
        } in samples
        {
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
                let probe = || machine.compile_probe(ty, written_in, &clauses[clause]);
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
                let truth = match probe_of(clause).and_then(|_| outcomes.next()) {
                    Some(Truth::OverLimit) if *is_large => Truth::Holds,
                    truth => truth.unwrap_or(Truth::Undefined),
                };
                table[*clause].push(truth);
                truth == Truth::Holds || !drops_refuted
            });
        }
        table
    }

    /// The versions of the feature whose bodies have a branch that these calls do not take.
    pub fn uncovered(&mut self, calls: &Calls) -> Vec<FeatureId> {
        self.forget_branches();
        self.repeat(&calls.samples, calls.feature);
        self.with_branches_left(calls)
    }

    /// Whether there is no such version. It repeats no more calls than it needs.
    pub fn covers(&mut self, calls: &Calls) -> bool {
        self.forget_branches();
        let mut rounds = calls.samples.chunks(LEAST_PER_HEIR);
        while !self.with_branches_left(calls).is_empty() {
            let Some(samples) = rounds.next() else {
                return false;
            };
            self.repeat(samples, calls.feature);
        }
        true
    }

    fn repeat(&mut self, samples: &[Sample], feature: FeatureId) {
        self.evaluate(samples, feature, &["True".to_owned()], false);
    }

    fn forget_branches(&mut self) {
        let machines = self.generators.values_mut();
        for branches in machines.filter_map(|it| it.runner.machine.branches.as_mut()) {
            branches.taken.clear();
        }
    }

    fn with_branches_left(&self, calls: &Calls) -> Vec<FeatureId> {
        let library = self.library();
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
                    && !(is_run
                        && branches.all(|branch| {
                            taken.contains(branch) || is_ruled_out(self.program, own, *branch)
                        }))
            })
            .collect()
    }
}

fn is_callable(library: &Library, feature: FeatureId) -> bool {
    library.feature(feature).is_exported || library.is_creation_procedure(feature)
}

/// The attribute, if this is `attribute = Void`.
fn void_attribute(library: &Library, class: ClassId, test: &Expr) -> Option<FeatureId> {
    match &test.kind {
        ExprKind::Equal(Equality::Identity, sides)
            if matches!(sides[1].kind, ExprKind::Literal(Literal::Void)) =>
        {
            library.counterpart(class, sides[0].own_feature()?)
        }
        _ => None,
    }
}

/// Whether the branch is for a `Void` attribute that the invariant forbids, as in the blank object that `twin` copies into.
fn is_ruled_out(program: &Program, routine: FeatureId, (site, position): (Site, usize)) -> bool {
    let (library, class) = (&program.library, routine.class);
    let mut instructions = program
        .implementation(library.feature(routine).version)
        .tree
        .all_instructions();
    let attribute = instructions.find_map(|instruction| match &instruction.kind {
        InstructionKind::If { branches, .. } if instruction.span == site.span => {
            void_attribute(library, class, &branches.get(position)?.0)
        }
        _ => None,
    });
    let texts = library.invariant_texts(class).into_iter();
    let mut denied = texts
        .flat_map(|(written_in, text, _)| &program.invariant(written_in, text).tree)
        .filter_map(|clause| clause.expr.negated());
    attribute.is_some() && denied.any(|test| void_attribute(library, class, test) == attribute)
}

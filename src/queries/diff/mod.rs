//! Pairs the classes and features of two versions of a library, and compares each pair.

mod alignment;
mod as_written;
mod bag_lemmas;
mod change;
mod counterparts;
mod interface;
mod invariant;
mod lowered;
mod projection;
mod provenance;
mod reach;
mod refinement;
mod rewording;
mod separation;
mod signature;
mod spurious;
mod unshared;
mod untranslated;
mod versions;
mod witness_calls;

pub use change::{
    Alteration, Behaviour, Change, Comparison, Difference, Redeclaration, Relation, Revision,
};

use std::collections::{BTreeMap, BTreeSet};

use self::as_written::Reviewed;
use self::counterparts::renamed_queries;
use self::interface::{ClassPair, creation_clients};
use self::invariant::neutral_feature;
use self::reach::Reach;
use self::refinement::Refinement;
use self::signature::signature_change;
use self::witness_calls::Running;
use crate::classes::{Attachment, ClassId, FeatureId, accepts_feature};
use crate::contracts::{FeatureInClass, FeatureKind, Guesses};
use crate::encode::solver_version;
use crate::project::Diagnostic;
use crate::queries::audit::selected;
use crate::queries::check::{isolated, undecided_report};
use crate::queries::parallel::{Progress, in_parallel, merged};
use crate::queries::prover::Prover;
use crate::queries::{Assertion, FeatureReport, Options};
use crate::syntax::ast::{Clients, Name};
use crate::typed::Program;

type Pair<'l> = [Option<FeatureInClass<'l>>; 2];

/// What the tasks of one comparison share.
#[derive(Default)]
struct Shared<'l> {
    renamed: Vec<(FeatureId, Name)>,
    reviewed: Reviewed,
    running: Running<'l>,
}

#[derive(Default)]
struct PairedClass<'l> {
    class: [Option<ClassId>; 2],
    features: BTreeMap<&'l str, Pair<'l>>,
}

enum Task<'l> {
    Feature(Pair<'l>),
    Invariant([FeatureInClass<'l>; 2]),
}

/// Classes of one name are paired in the order of their paths.
fn paired<'l>(programs: [&'l Program<'l>; 2], options: &Options) -> Vec<PairedClass<'l>> {
    let mut classes: BTreeMap<(String, usize), PairedClass> = BTreeMap::new();
    for (side, program) in programs.into_iter().enumerate() {
        let library = &program.library;
        let ids = library.ids().filter(|id| library.is_audited(*id));
        let ids: BTreeMap<_, _> = ids.map(|id| (library.header(id).location(), id)).collect();
        let mut namesakes: BTreeMap<String, usize> = BTreeMap::new();
        for (class, subjects) in selected(program, options) {
            let count = namesakes
                .entry(class.name.clone())
                .and_modify(|count| *count += 1)
                .or_default();
            let versions = classes.entry((class.name, *count)).or_default();
            versions.class[side] = ids.get(&class.location).copied();
            for subject in subjects {
                versions.features.entry(subject.name()).or_default()[side] = Some(subject);
            }
        }
    }
    classes.into_values().collect()
}

pub fn compare<'l>(
    old: &'l Program<'l>,
    new: &'l Program<'l>,
    options: &Options,
    progress: Progress,
) -> Comparison {
    let classes = paired([old, new], options);
    let reach = Reach::new([&old.library, &new.library]);
    let (mut tasks, mut changes, mut shared) = (Vec::new(), Vec::new(), Shared::default());
    for versions in &classes {
        changes.extend(redeclarations([old, new], versions, options));

        if let [Some(was), Some(is)] = versions.class {
            let is_affected = reach.covers_class(&new.library.class(is).name);
            shared
                .renamed
                .extend(renamed_queries([(&old.library, was), (&new.library, is)]));
            let subjects = neutral_feature(old, was).zip(neutral_feature(new, is));
            let subjects = subjects.filter(|_| options.features.is_empty());
            for (side, class) in [was, is].into_iter().enumerate() {
                shared.reviewed.invariants[side].extend(subjects.map(|_| class));
            }
            tasks.extend(
                subjects
                    .filter(|_| is_affected)
                    .map(|pair| Task::Invariant(pair.into())),
            );
        }
        for pair in versions.features.values() {
            let is_compared = pair.iter().all(|it| it.is_some_and(|it| it.is_exported()));
            for (features, subject) in shared.reviewed.features.iter_mut().zip(pair) {
                features.extend(subject.filter(|_| is_compared).map(|it| it.id));
            }
            let withdrawn = pair[0].filter(|it| it.is_exported() && !is_compared);
            shared.reviewed.withdrawn.extend(withdrawn.map(|it| it.id));
        }
        let may_differ = |pair: &&Pair| match pair {
            [Some(old), Some(new)] => reach.covers(*old, *new),
            _ => true,
        };
        tasks.extend(
            versions
                .features
                .values()
                .filter(may_differ)
                .copied()
                .map(Task::Feature),
        );
    }
    let options = Options {
        suggest: false,
        ..options.clone()
    };
    let weight = |task: &Task| match task {
        Task::Feature(pair) => pair.iter().flatten().map(|it| it.invariant_count()).sum(),
        Task::Invariant(pair) => pair.iter().map(|it| it.invariant_count()).sum(),
    };

    let finished = in_parallel(
        &tasks,
        weight,
        &options,
        progress,
        |prover, task, diagnostics| match task {
            Task::Feature(pair) => prover.change(*pair, &shared, diagnostics),
            Task::Invariant(pair) => prover.class_change(*pair, &shared.renamed, diagnostics),
        },
    );
    changes.extend(finished.results.into_iter().flatten());
    changes.sort_by(|a, b| {
        (&a.latest().class, &a.latest().feature).cmp(&(&b.latest().class, &b.latest().feature))
    });
    let pairs = classes.iter().flat_map(|class| class.features.values());
    let names = pairs.flatten().flatten().flat_map(|it| it.names());
    Comparison {
        classes_compared: classes.len(),
        features_compared: classes.iter().map(|class| class.features.len()).sum(),
        feature_names: Vec::from_iter(BTreeSet::from_iter(names)),
        changes,
        diagnostics: merged([old.diagnostics(), new.diagnostics(), finished.diagnostics]),
        solver_version: solver_version(),
    }
}

/// Stands for the class as a whole, and so names no feature.
fn class_report(subject: FeatureInClass) -> FeatureReport {
    let (library, class) = (subject.library(), subject.id.class);
    let parent = library.class(class).parents.first();
    FeatureReport {
        feature: String::new(),
        declared_in: subject.class_name().to_owned(),
        declaration: library.header(class).excerpt(),
        inherited_from: parent
            .map(|link| (library.class(link.class).name.to_string(), String::new())),
        ..undecided_report(subject, String::new())
    }
}

fn redeclared(report: FeatureReport, differences: Vec<Difference>, invariant: Relation) -> Change {
    Change::Redeclared(Box::new(Redeclaration {
        report,
        differences,
        invariant,
    }))
}

/// The changes of a class that take no proof.
fn redeclarations(
    [old, new]: [&Program; 2],
    versions: &PairedClass,
    options: &Options,
) -> Vec<Change> {
    let of_class = |program, class, differences: Vec<Difference>| {
        let subject = neutral_feature(program, class)
            .filter(|_| !differences.is_empty() && options.features.is_empty())?;
        Some(redeclared(
            class_report(subject),
            differences,
            Relation::Equivalent,
        ))
    };
    let (was, is) = match versions.class {
        [Some(was), Some(is)] => (was, is),
        // Otherwise the removal of each feature says so.
        [Some(was), None]
            if !versions
                .features
                .values()
                .flatten()
                .flatten()
                .any(|it| has_clients(*it)) =>
        {
            let removal = Alteration::RemovedClass.with("no class has this name now");
            return Vec::from_iter(of_class(old, was, vec![removal]));
        }
        _ => return Vec::new(),
    };
    let pair = ClassPair {
        old: (&old.library, was),
        new: (&new.library, is),
    };
    let of_feature = |id: FeatureId| {
        let name = &old.library.feature(id).name;
        let is_wanted = accepts_feature(&options.features, &old.library.class(was).name, name);
        let differences = is_wanted
            .then(|| pair.of_feature(id))
            .filter(|it| !it.is_empty())?;
        let (program, id) = new
            .library
            .named(is, name)
            .map_or((old, id), |now| (new, now));
        let kind = match program.library.version(id).result {
            Some(_) => FeatureKind::Query,
            None => FeatureKind::Command,
        };
        let report = undecided_report(FeatureInClass { program, id, kind }, String::new());
        Some(redeclared(report, differences, Relation::Equivalent))
    };
    let features = old.library.features(was).filter_map(of_feature);
    of_class(new, is, pair.of_class())
        .into_iter()
        .chain(features)
        .collect()
}

fn has_clients(subject: FeatureInClass) -> bool {
    subject.is_exported()
        || creation_clients(subject.library(), subject.id.class, subject.name())
            == Some(Clients::All)
}

/// Whether its class has the same text, and other neighbours have turned the guess at its void safety.
fn has_only_moved(old: FeatureInClass, new: FeatureInClass) -> bool {
    let [(was, before), (is, after)] = [old, new].map(|it| {
        let (library, class) = (it.library(), it.id.class);
        (
            library.class(class).default_attachment,
            library.own_text(class).source.text(),
        )
    });
    was != is && ![was, is].contains(&Attachment::Attached) && before == after
}

/// The ways in which clients can call it: to create an object, and on one that exists.
fn uses(subject: FeatureInClass) -> [Option<FeatureInClass>; 2] {
    match subject.kind {
        FeatureKind::Creation => [Some(subject), subject.as_command()],
        _ => [None, Some(subject)],
    }
}

impl Prover<'_> {
    fn class_change(
        &self,
        subjects: [FeatureInClass; 2],
        renamed: &[(FeatureId, Name)],
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Option<Change> {
        let new = subjects[1];
        self.dump.borrow_mut().stem = format!("{}.invariant", new.class_name());
        let relation = isolated(|| self.invariant_change(subjects, renamed));
        self.report_faults(new, relation.as_ref().err(), diagnostics);
        let relation = relation.unwrap_or_else(|reason| Some(Relation::Unknown { reason }))?;
        let mut report = class_report(new);
        let cause = relation
            .behaviours()
            .into_iter()
            .find_map(|it| it.excluded_by.as_ref());
        if let Some(clause) = cause {
            report.inherited_from = Some((clause.class.clone(), String::new()));
        }
        Some(redeclared(report, Vec::new(), relation))
    }

    /// For each use that both versions have. One that may break clients speaks for the feature.
    fn refinement_of_uses<'l>(
        &self,
        [old, new]: [FeatureInClass<'l>; 2],
        guesses: [Guesses; 2],
        shared: &Shared<'l>,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Option<Refinement> {
        let signature = signature_change((old.library(), old.id), (new.library(), new.id));
        if signature
            .differences
            .iter()
            .any(|it| it.kind == Alteration::ChangedSignature)
        {
            return Some(Refinement::unknown("the signature changed"));
        }
        let pairs = uses(old).into_iter().zip(uses(new));
        let compared = pairs.filter_map(|(old, new)| {
            let subjects = [old?, new?];
            let refinement = isolated(|| {
                let mut refinement = self.refinement(
                    subjects,
                    &shared.renamed,
                    guesses,
                    &signature,
                    &shared.reviewed,
                )?;

                shared.running.add_witnesses(subjects, &mut refinement);
                Some(refinement)
            });
            self.report_faults(subjects[1], refinement.as_ref().err(), diagnostics);
            refinement.unwrap_or_else(|reason| Some(Refinement::unknown(&reason)))
        });
        compared.min_by_key(|it| {
            let harm = it
                .pre
                .harm(Assertion::Precondition)
                .max(it.post.harm(Assertion::Postcondition));
            (it.wider_frame.is_empty(), std::cmp::Reverse(harm))
        })
    }

    fn verdicts_of_old(
        &self,
        subject: FeatureInClass,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> FeatureReport {
        let options = Options {
            names_verdicts_only: true,
            ..self.options.clone()
        };
        let prover = Prover::new(self.solver, &options);
        prover.dump.borrow_mut().stem = format!("{}.{}.old", subject.class_name(), subject.name());
        let report = prover.check(subject, diagnostics);
        diagnostics.append(&mut prover.dump.borrow_mut().errors);
        report
    }

    fn change<'l>(
        &self,
        [old, new]: Pair<'l>,
        shared: &Shared<'l>,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Option<Change> {
        let either = new.or(old)?;
        let stem = |side: &str| {
            self.dump.borrow_mut().stem =
                format!("{}.{}.{side}", either.class_name(), either.name())
        };
        let check = |subject, diagnostics: &mut Vec<Diagnostic>| {
            stem("new");
            self.check(subject, diagnostics)
        };
        let (old, new) = match (old, new) {
            (Some(old), Some(new)) => (old, new),
            _ if !has_clients(either) => return None,
            (None, _) => return Some(Change::Added(Box::new(check(either, diagnostics)))),
            (_, None) => {
                let unchecked = undecided_report(either, "the feature was removed".to_owned());
                return Some(Change::Removed(Box::new(unchecked)));
            }
        };
        stem("change");
        let mut refinement =
            self.refinement_of_uses([old, new], [Guesses::Made; 2], shared, diagnostics);
        let waiver = |subject: FeatureInClass| {
            subject
                .waiver()
                .map(|waiver| waiver.map(|waiver| waiver.kind))
                .ok()
        };
        let has_same_standing =
            waiver(old) == waiver(new) && old.class_is_deferred() == new.class_is_deferred();
        let is_same = refinement
            .as_ref()
            .is_none_or(|it| it.is_equivalence() && has_only_moved(old, new));
        if is_same && has_same_standing {
            return None;
        }
        let reports = [
            self.verdicts_of_old(old, diagnostics),
            check(new, diagnostics),
        ];
        // A guess that contradicts the contract is no promise.
        let guesses = reports.each_ref().map(|it| it.guesses);
        if refinement.is_some() && guesses.contains(&Guesses::Withdrawn) {
            stem("change");
            refinement = self.refinement_of_uses([old, new], guesses, shared, diagnostics);
        }
        let Refinement {
            pre,
            post,
            wider_frame,
        } = refinement.unwrap_or(Refinement {
            pre: Relation::Equivalent,
            post: Relation::Equivalent,
            wider_frame: Vec::new(),
        });
        let sorted = |subject: FeatureInClass| subject.model().into_iter().collect::<BTreeSet<_>>();
        let model_change = (sorted(old) != sorted(new)).then(|| (old.model(), new.model()));
        let [old, new] = reports;
        Some(Change::Kept(Box::new(Revision {
            old,
            new,
            pre,
            post,
            wider_frame,
            model_change,
        })))
    }
}

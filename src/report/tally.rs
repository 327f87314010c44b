//! Counts of verdicts, for a class or for a whole audit.

use std::collections::BTreeMap;
use std::path::Path;

use schemars::JsonSchema;
use serde::Serialize;

use crate::contracts::ClassOutline;
use crate::gate::{Judged, Judgement, Standing};
use crate::queries::{Completeness, Feasibility, Soundness};

/// Numbers of features by verdict, and of their findings by status.
#[derive(Clone, Copy, Debug, Default, Serialize, JsonSchema)]
pub struct Tally {
    pub features: usize,
    pub complete: usize,
    pub incomplete: usize,
    pub vacuous: usize,
    pub sound: usize,
    pub unsound: usize,
    pub infeasible: usize,
    /// Completeness or soundness is unknown or unsupported.
    pub undecided: usize,
    /// Findings that fail the run.
    pub open: usize,
    pub waived: usize,
    pub baselined: usize,
}

impl Tally {
    pub const COLUMNS: [&str; 7] = [
        "features",
        "complete",
        "incomplete",
        "vacuous",
        "unsound",
        "infeasible",
        "undecided",
    ];

    pub fn of<'a>(features: impl IntoIterator<Item = &'a Judged<'a>>) -> Self {
        let mut tally = Self::default();
        features.into_iter().for_each(|judged| tally.add(judged));
        tally
    }

    /// Of the features that their own class declares or redeclares.
    pub fn declared(judgement: &Judgement) -> Self {
        Self::of(
            judgement
                .features
                .iter()
                .filter(|judged| judged.report.declared_in == judged.report.class),
        )
    }

    /// The counts under `COLUMNS`.
    pub fn row(&self) -> [usize; 7] {
        [
            self.features,
            self.complete,
            self.incomplete,
            self.vacuous,
            self.unsound,
            self.infeasible,
            self.undecided,
        ]
    }

    fn add(&mut self, Judged { report, findings }: &Judged) {
        self.features += 1;
        let mut is_undecided = false;
        match report.completeness {
            Completeness::Complete { .. } => self.complete += 1,
            Completeness::Incomplete { .. } => self.incomplete += 1,
            Completeness::Vacuous { .. } => self.vacuous += 1,
            Completeness::Undecided(_) => is_undecided = true,
        }
        match report.soundness {
            Soundness::Sound { .. } => self.sound += 1,
            Soundness::Unsound { .. } => self.unsound += 1,
            Soundness::Undecided(_) => is_undecided = true,
        }
        self.undecided += usize::from(is_undecided);
        self.infeasible +=
            usize::from(matches!(report.feasibility, Feasibility::Infeasible { .. }));
        for finding in findings {
            match finding.standing {
                Standing::Open => self.open += 1,
                Standing::Waived => self.waived += 1,
                Standing::Baselined => self.baselined += 1,
            }
        }
    }
}

pub struct ClassResults<'a> {
    pub outline: &'a ClassOutline,
    pub features: Vec<&'a Judged<'a>>,
    pub tally: Tally,
}

pub fn by_class<'a>(judgement: &'a Judgement) -> Vec<ClassResults<'a>> {
    let mut features: BTreeMap<(&str, &Path), Vec<&Judged>> = BTreeMap::new();
    for judged in &judgement.features {
        features
            .entry((&judged.report.class, &judged.report.class_file))
            .or_default()
            .push(judged);
    }
    let results = judgement.audit.classes.iter().map(|outline| {
        let features = features
            .remove(&(&outline.name, &outline.location.file))
            .unwrap_or_default();
        ClassResults {
            outline,
            tally: Tally::of(features.iter().copied()),
            features,
        }
    });
    results.collect()
}

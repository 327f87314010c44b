//! Which faults fail a test run. Their baseline is a file of its own, so that `check` never meets one.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::baseline::{BaselineError, document, listing};
use crate::interpreter::ViolationKind;
use crate::testing::{Fault, Findings};

/// An accepted fault. It names the routine to blame, which does not depend on the seed as the calls do.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FaultEntry {
    pub class: String,
    pub feature: String,
    pub kind: ViolationKind,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tag: Option<String>,
}

impl FaultEntry {
    pub fn of(Fault { breach, .. }: &Fault) -> FaultEntry {
        let (class, feature) = breach.routine.clone();
        FaultEntry {
            class,
            feature,
            kind: breach.kind,
            tag: breach.tag.clone(),
        }
    }
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FaultBaseline {
    #[serde(rename = "version")]
    _version: u64,
    faults: BTreeSet<FaultEntry>,
}

impl FaultBaseline {
    pub fn parse(bytes: &[u8]) -> Result<FaultBaseline, BaselineError> {
        let read: FaultBaseline = document(bytes)?;
        let faults = read.faults.into_iter().map(|entry| FaultEntry {
            class: entry.class.to_ascii_uppercase(),
            feature: entry.feature.to_ascii_lowercase(),
            ..entry
        });
        Ok(FaultBaseline {
            faults: faults.collect(),
            ..read
        })
    }

    pub fn to_text(&self) -> String {
        listing("faults", &self.faults)
    }

    pub fn len(&self) -> usize {
        self.faults.len()
    }

    pub fn accepts(&self, fault: &Fault) -> bool {
        self.faults.contains(&FaultEntry::of(fault))
    }

    /// Other calls might still show these, so they fail nothing. A run with filters has none.
    pub fn not_met(&self, findings: &Findings, is_whole_job: bool) -> Vec<&FaultEntry> {
        let found: BTreeSet<FaultEntry> = findings.faults.iter().map(FaultEntry::of).collect();
        self.faults
            .iter()
            .filter(|entry| is_whole_job && !found.contains(entry))
            .collect()
    }

    /// The faults of this run. One with filters also keeps what it may not have looked for.
    pub fn refreshed(self, findings: &Findings, is_whole_job: bool) -> FaultBaseline {
        let kept = self.faults.into_iter().filter(|_| !is_whole_job);
        let faults = findings
            .faults
            .iter()
            .map(FaultEntry::of)
            .chain(kept)
            .collect();
        FaultBaseline {
            faults,
            ..FaultBaseline::default()
        }
    }
}

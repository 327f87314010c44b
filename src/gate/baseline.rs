//! The file of accepted findings: JSON with one sorted entry a line, so that it reviews well.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::Rule;

const VERSION: u64 = 1;

/// An accepted finding.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "BaselineEntry")]
pub struct Entry {
    pub class: String,
    /// Only where several classes have this name: the file, below the folder that they share.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    pub feature: String,
    pub rule: Rule,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Baseline {
    pub(super) entries: BTreeSet<Entry>,
}

#[derive(Debug, thiserror::Error)]
pub enum BaselineError {
    #[error("not a valid baseline: {0}")]
    Corrupt(#[from] serde_json::Error),
    #[error("the baseline has version {0}, and this pindown reads only version {VERSION}")]
    Version(u64),
}

#[derive(Deserialize)]
struct Header {
    version: u64,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Document {
    #[serde(rename = "version")]
    _version: u64,
    findings: BTreeSet<Entry>,
}

pub(super) fn document<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, BaselineError> {
    let text = crate::syntax::decode_text(bytes);
    let bytes = text.as_bytes();
    // The version comes first, since a later one may have any other shape.
    let Header { version } = serde_json::from_slice(bytes)?;
    if version != VERSION {
        return Err(BaselineError::Version(version));
    }
    Ok(serde_json::from_slice(bytes)?)
}

pub(super) fn listing(key: &str, entries: &BTreeSet<impl Serialize>) -> String {
    let lines: Vec<String> = entries
        .iter()
        .map(|entry| serde_json::to_string(entry).expect("an entry holds only strings"))
        .map(|entry| format!("\n    {entry}"))
        .collect();
    let lines = lines.join(",");
    format!("{{\n  \"version\": {VERSION},\n  \"{key}\": [{lines}\n  ]\n}}\n")
}

impl Baseline {
    pub fn parse(bytes: &[u8]) -> Result<Self, BaselineError> {
        let Document { findings, .. } = document(bytes)?;
        let entries = findings.into_iter().map(|entry| Entry {
            class: entry.class.to_ascii_uppercase(),
            feature: entry.feature.to_ascii_lowercase(),
            ..entry
        });
        Ok(Self {
            entries: entries.collect(),
        })
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn to_text(&self) -> String {
        listing("findings", &self.entries)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::sample::{Index, select};
    use proptest::test_runner::RngSeed;

    use super::*;

    fn baselines() -> impl Strategy<Value = Baseline> {
        let entry = (
            ".{0,8}",
            proptest::option::of(".{0,8}"),
            ".{0,8}",
            select(&Rule::ALL),
        )
            .prop_map(|(class, file, feature, rule)| Entry {
                class: class.to_ascii_uppercase(),
                file,
                feature: feature.to_ascii_lowercase(),
                rule,
            });
        proptest::collection::btree_set(entry, 0..5).prop_map(|entries| Baseline { entries })
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn what_is_written_reads_back(baseline in baselines()) {
            prop_assert_eq!(Baseline::parse(baseline.to_text().as_bytes())?, baseline);
        }

        #[test]
        fn a_truncated_file_is_refused(baseline in baselines(), cut: Index) {
            let text = baseline.to_text();
            let whole = text.trim_end().as_bytes();
            prop_assert!(Baseline::parse(&whole[..cut.index(whole.len())]).is_err());
        }

        #[test]
        fn a_damaged_file_is_refused_or_gains_no_entry(
            baseline in baselines(),
            damage in proptest::collection::vec(any::<(Index, u8)>(), 1..4),
        ) {
            let mut bytes = baseline.to_text().into_bytes();
            for (place, byte) in damage {
                *place.get_mut(&mut bytes) = byte;
            }
            if let Ok(read) = Baseline::parse(&bytes) {
                prop_assert!(read.len() <= baseline.len());
            }
        }

        #[test]
        fn arbitrary_bytes_are_refused(bytes: Vec<u8>) {
            prop_assert!(Baseline::parse(&bytes).is_err());
        }
    }

    #[test]
    fn deep_nesting_is_refused() {
        let text = format!("{{\"version\": 1, \"findings\": {}", "[".repeat(1_000_000));
        assert!(Baseline::parse(text.as_bytes()).is_err());
    }

    #[test]
    fn the_file_spells_rules_as_reports_do() {
        for rule in Rule::ALL {
            assert_eq!(serde_json::to_value(rule).unwrap(), rule.id());
        }
    }
}

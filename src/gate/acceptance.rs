//! Breaks that are intended, as the `[[accept]]` tables of `pindown.toml` list them.

use serde::{Deserialize, Deserializer, de};

use super::ChangeRule;
use crate::queries::{FeatureReport, Options};

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Acceptance {
    pub class: String,
    /// Absent for a change of the class as a whole.
    pub feature: Option<String>,
    pub rule: ChangeRule,
    #[serde(deserialize_with = "reason")]
    pub reason: String,
}

fn reason<'de, D: Deserializer<'de>>(deserializer: D) -> Result<String, D::Error> {
    let reason = String::deserialize(deserializer)?;
    match reason.trim().is_empty() {
        true => Err(de::Error::custom("say why the break is intended")),
        false => Ok(reason),
    }
}

impl Acceptance {
    pub(super) fn covers(&self, report: &FeatureReport, rule: ChangeRule) -> bool {
        let feature = self.feature.as_deref().unwrap_or_default();
        self.rule == rule
            && self.class.eq_ignore_ascii_case(&report.class)
            && feature.eq_ignore_ascii_case(&report.feature)
    }

    /// Whether a run with these filters would have met the change.
    pub(super) fn is_in_sight(&self, options: &Options) -> bool {
        let passes = |filter: &[String], name: &str| {
            filter.is_empty() || filter.iter().any(|it| it.eq_ignore_ascii_case(name))
        };
        passes(&options.classes, &self.class)
            && passes(
                &options.features,
                self.feature.as_deref().unwrap_or_default(),
            )
    }
}

//! What an audit or a comparison is asked to do.

use std::path::PathBuf;

use super::Depth;
use crate::contracts::FrameRule;

pub(super) const DEFAULT_SCOPE: usize = 3;
pub const MAX_SCOPE: usize = 12;

#[derive(Clone, Debug)]
pub struct Options {
    /// Names in any letter case. None means all.
    pub classes: Vec<String>,
    pub features: Vec<String>,
    /// The size of the largest collection in a witness.
    pub scope: usize,
    pub frame: FrameRule,
    pub dump_smt: Option<PathBuf>,
    pub suggest: bool,
    pub depth: Depth,
    pub explain: bool,
    /// Nobody will see a witness, its cause or an example.
    pub names_verdicts_only: bool,
    /// Somebody will see whether a feature without a finding is proved feasible.
    pub proves_feasibility: bool,
    /// An heir that repeats its parent's finding will only be named.
    pub folds_heirs: bool,
}

impl Default for Options {
    fn default() -> Options {
        Options {
            classes: Vec::new(),
            features: Vec::new(),
            scope: DEFAULT_SCOPE,
            frame: FrameRule::default(),
            dump_smt: None,
            suggest: true,
            depth: Depth::default(),
            explain: false,
            names_verdicts_only: false,
            proves_feasibility: true,
            folds_heirs: false,
        }
    }
}

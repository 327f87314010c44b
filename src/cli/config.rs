//! `pindown.toml`, which supplies the options that the command line leaves out.

use std::fs;
use std::num::{NonZeroU64, NonZeroUsize};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Deserializer, de};

use super::arguments::{Check, CheckFormat, Filters, Frame, Reading, Scope, Solving, Test};
use crate::classes::Dialect;
use crate::gate::{Acceptance, Policy};
use crate::project::{Diagnostic, Exclusion};
use crate::syntax::decode_text;

const FILE_NAME: &str = "pindown.toml";

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Config {
    paths: OneOrMany<PathBuf>,
    lib: OneOrMany<PathBuf>,
    overlay: OneOrMany<PathBuf>,
    exclude: OneOrMany<Exclusion>,
    target: Option<String>,
    #[serde(deserialize_with = "dialect")]
    dialect: Option<Dialect>,
    jobs: Option<NonZeroUsize>,
    timings: bool,
    class: OneOrMany<String>,
    feature: OneOrMany<String>,
    scope: Option<Scope>,
    frame: Option<Frame>,
    no_suggest: bool,
    dump_smt: Option<PathBuf>,
    format: Option<CheckFormat>,
    output: Option<PathBuf>,
    baseline: Option<PathBuf>,
    write_baseline: Option<PathBuf>,
    pub breaking: Policy,
    pub accept: Vec<Acceptance>,
    test: Testing,
    /// What the paths above are relative to.
    #[serde(skip)]
    folder: PathBuf,
    #[serde(skip)]
    pub file: PathBuf,
}

/// The table `[test]`.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Testing {
    seed: Option<u64>,
    calls: Option<NonZeroU64>,
    baseline: Option<PathBuf>,
}

impl Config {
    /// Reads the file that `--config` names, else the nearest one, and fills `reading` from it.
    pub fn load(reading: &mut Reading, first_path: Option<&PathBuf>) -> Result<Self, Diagnostic> {
        let Some(file) = reading.config.clone().or_else(|| find(first_path)) else {
            return Ok(Self::default());
        };
        tracing::info!(?file, "reading settings");
        let config = Self::read(&file)?;
        fill_list(&mut reading.libraries, config.resolve_all(&config.lib));
        fill_list(&mut reading.overlays, config.resolve_all(&config.overlay));
        fill_list(&mut reading.exclusions, config.exclude.as_slice().to_vec());
        fill(&mut reading.target, config.target.clone());
        fill(&mut reading.dialect, config.dialect);
        fill(&mut reading.jobs, config.jobs);
        reading.timings |= config.timings;
        Ok(config)
    }

    pub fn fill_paths(&self, paths: &mut Vec<PathBuf>) {
        fill_list(paths, self.resolve_all(&self.paths));
    }

    pub fn fill_filters(&self, filters: &mut Filters) {
        fill_list(&mut filters.classes, self.class.as_slice().to_vec());
        fill_list(&mut filters.features, self.feature.as_slice().to_vec());
    }

    pub fn fill_solving(&self, solving: &mut Solving) {
        fill(&mut solving.scope, self.scope);
        fill(&mut solving.frame, self.frame);
        fill(&mut solving.dump_smt, self.resolve(self.dump_smt.as_ref()));
        solving.no_suggest |= self.no_suggest;
    }

    pub fn fill_check(&self, check: &mut Check) {
        self.fill_paths(&mut check.paths);
        self.fill_filters(&mut check.filters);
        self.fill_solving(&mut check.solving);
        fill(&mut check.format, self.format);
        fill(
            &mut check.destination.output,
            self.resolve(self.output.as_ref()),
        );
        if check.baseline.is_none() {
            fill(
                &mut check.write_baseline,
                self.resolve(self.write_baseline.as_ref()),
            );
        }
        fill(&mut check.baseline, self.resolve(self.baseline.as_ref()));
    }

    pub fn fill_test(&self, test: &mut Test) {
        self.fill_paths(&mut test.paths);
        self.fill_filters(&mut test.filters);
        fill(&mut test.seed, self.test.seed);
        fill(&mut test.calls, self.test.calls);
        fill(
            &mut test.baseline,
            self.resolve(self.test.baseline.as_ref()),
        );
    }

    fn read(file: &Path) -> Result<Self, Diagnostic> {
        let bytes = fs::read(file)
            .map_err(|cause| Diagnostic::error(format!("cannot be read: {cause}")).in_file(file))?;
        let text = decode_text(&bytes);
        let config = toml::from_str(&text).map_err(|error: toml::de::Error| {
            let before = error.span().and_then(|span| text.get(..span.start));
            let count = |count: usize| u32::try_from(count + 1).ok();
            Diagnostic {
                line: before.and_then(|before| count(before.matches('\n').count())),
                column: before.and_then(|before| {
                    count(before.chars().rev().take_while(|&it| it != '\n').count())
                }),
                ..Diagnostic::error(error.message()).in_file(file)
            }
        })?;
        Ok(Self {
            folder: file.parent().map(Path::to_owned).unwrap_or_default(),
            file: file.to_owned(),
            ..config
        })
    }

    fn resolve(&self, path: Option<&PathBuf>) -> Option<PathBuf> {
        path.map(|path| self.folder.join(path))
    }

    fn resolve_all(&self, paths: &OneOrMany<PathBuf>) -> Vec<PathBuf> {
        paths
            .as_slice()
            .iter()
            .map(|path| self.folder.join(path))
            .collect()
    }
}

/// The path stays relative, so that those in the report do too.
fn find(first_path: Option<&PathBuf>) -> Option<PathBuf> {
    let depth = std::env::current_dir().map_or(1, |folder| folder.ancestors().count());
    let upward =
        std::iter::successors(Some(PathBuf::new()), |folder| Some(folder.join(".."))).take(depth);
    let beside = first_path
        .into_iter()
        .flat_map(|path| path.ancestors().take(2))
        .map(Path::to_owned);
    upward
        .chain(beside)
        .map(|folder| folder.join(FILE_NAME))
        .find(|file| file.is_file())
}

fn fill<T>(option: &mut Option<T>, setting: Option<T>) {
    if option.is_none() {
        *option = setting;
    }
}

fn fill_list<T>(options: &mut Vec<T>, setting: Vec<T>) {
    if options.is_empty() {
        *options = setting;
    }
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a string or a list of strings")]
enum OneOrMany<T> {
    One(T),
    Many(Vec<T>),
}

impl<T> Default for OneOrMany<T> {
    fn default() -> Self {
        Self::Many(Vec::new())
    }
}

impl<T> OneOrMany<T> {
    fn as_slice(&self) -> &[T] {
        match self {
            Self::One(item) => std::slice::from_ref(item),
            Self::Many(items) => items,
        }
    }
}

fn dialect<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Dialect>, D::Error> {
    String::deserialize(deserializer)?
        .parse()
        .map(Some)
        .map_err(de::Error::custom)
}

//! The commands and their options. An option that is absent may come from `pindown.toml`.

use std::num::{NonZeroU64, NonZeroUsize};
use std::path::PathBuf;
use std::str::FromStr;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{ArgAction, Args, ColorChoice, Parser, Subcommand, ValueEnum, ValueHint};
use serde::Deserialize;

use crate::classes::Dialect;
use crate::contracts::FrameRule;
use crate::project::{Exclusion, Inputs};
use crate::queries::{MAX_SCOPE, Options};

/// Proves whether Eiffel contracts pin down what their features do.
#[derive(Parser)]
#[command(
    version,
    max_term_width = 100,
    after_help = "\
Examples:
  pindown check src                        Audit every class under src
  pindown explain MY_LIST.put_right src    See one contract and why it gets its verdicts
  pindown fix src                          Add the clauses that complete contracts and fit the code
  pindown test src                         Call each class at random, and check its contracts
  pindown diff --since origin/main src     Fail if a contract changed in a way that breaks clients

Exit codes:
  0  Everything was checked, and nothing is left that is not waived or in the baseline
  1  A finding, a fault, a stale baseline entry or a breaking change
  2  The job could not be done in full; whatever could be checked is still reported"
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// Log to standard error; repeat for more detail
    #[arg(short, long, global = true, action = ArgAction::Count, help_heading = "Terminal")]
    pub verbose: u8,
    /// When to use colour; `auto` obeys NO_COLOR
    #[arg(
        long,
        global = true,
        value_name = "WHEN",
        default_value_t,
        help_heading = "Terminal"
    )]
    pub color: ColorChoice,
}

#[derive(Subcommand)]
pub enum Command {
    /// Audit the classes in files, folders or .ecf projects
    #[command(after_help = "\
Examples:
  pindown check src --lib vendor
  pindown check library.ecf --class MY_LIST
  pindown check src -o report.html
  pindown check src --write-baseline pindown-baseline.json    Accept today's findings
  pindown check src --baseline pindown-baseline.json          Fail only on new ones")]
    Check(Check),
    /// List classes, models and features, without solving
    #[command(
        after_help = "Examples:\n  pindown list src\n  pindown list library.ecf --format json"
    )]
    List(List),
    /// Show a flattened contract, its frame, and why each verdict is what it is
    #[command(after_help = "Examples:\n  pindown explain MY_LIST.put_right src")]
    Explain(Explain),
    /// Write into the source the postcondition clauses that are proved complete and pass tests
    #[command(after_help = "\
Examples:
  pindown fix src
  pindown fix src --class MY_LIST --diff    Print a patch, and change nothing")]
    Fix(Fix),
    /// Run a program from its root procedure, checking every assertion
    #[command(after_help = "Examples:\n  pindown run APPLICATION.make src")]
    Run(Run),
    /// Test each effective class against its contracts, with generated calls
    #[command(after_help = "\
Examples:
  pindown test src
  pindown test src --class MY_LIST --calls 100000 --seed 7
  pindown test src --emit faults                          Write each fault as a class
  pindown test src --write-baseline pindown-faults.json   Accept today's faults")]
    Test(Test),
    /// Show how the meaning of each contract changed between two versions
    #[command(
        override_usage = "pindown diff [OPTIONS] OLD NEW\n       pindown diff [OPTIONS] --since REV [PATH]...",
        after_help = "\
Examples:
  pindown diff release-1/src src
  pindown diff --since origin/main src --format sarif --output changes.sarif"
    )]
    Diff(Diff),
    /// Write each class's contracts, and the verdicts on them, in the language of another prover
    #[command(after_help = "Examples:\n  pindown export src --to boogie -o proofs")]
    Export(Export),
    /// Print a completion script for a shell
    #[command(after_help = "Examples:\n  source <(pindown completions bash)")]
    Completions { shell: clap_complete::Shell },
    /// Print the JSON Schema of a report
    #[command(after_help = "Examples:\n  pindown schema diff > diff.schema.json")]
    Schema {
        /// The command whose `--format json` to describe
        #[arg(default_value = "check")]
        report: Document,
    },
}

#[derive(Args)]
pub struct Check {
    /// Class files, folders or .ecf projects
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// The form of the report [default: by the name of the output file, or text]
    #[arg(long)]
    pub format: Option<CheckFormat>,
    /// Show every finding in full in the text report
    #[arg(long)]
    pub all: bool,
    #[command(flatten)]
    pub destination: Destination,
    /// Accept the findings that FILE lists, and fail on its entries that no longer apply
    #[arg(long, value_name = "FILE")]
    pub baseline: Option<PathBuf>,
    /// Accept the findings of this run, and list them in FILE
    #[arg(long, value_name = "FILE")]
    pub write_baseline: Option<PathBuf>,
    #[command(flatten)]
    pub filters: Filters,
    #[command(flatten)]
    pub reading: Reading,
    #[command(flatten)]
    pub solving: Solving,
}

#[derive(Args)]
pub struct List {
    /// Class files, folders or .ecf projects
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// The form of the report
    #[arg(long, default_value = "text")]
    pub format: PlainFormat,
    #[command(flatten)]
    pub destination: Destination,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
pub struct Explain {
    /// The feature, as seen in that class
    #[arg(value_name = "CLASS.feature", value_parser = parse_subject)]
    pub subject: Filters,
    #[command(flatten)]
    pub input: List,
    #[command(flatten)]
    pub solving: Solving,
}

#[derive(Args)]
pub struct Fix {
    /// Class files, folders or .ecf projects
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Print a patch instead of changing the files
    #[arg(long)]
    pub diff: bool,
    #[command(flatten)]
    pub filters: Filters,
    #[command(flatten)]
    pub reading: Reading,
    #[command(flatten)]
    pub solving: Solving,
}

#[derive(Args)]
pub struct Run {
    /// The root class, and a creation procedure without arguments
    #[arg(value_name = "CLASS.procedure", value_parser = parse_subject)]
    pub root: Filters,
    /// Class files, folders or .ecf projects
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Stop after this many calls and turns of a loop [default: 200000000]
    #[arg(long, value_name = "N")]
    pub steps: Option<NonZeroU64>,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
pub struct Test {
    /// Class files, folders or .ecf projects
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// The form of the report [default: by the name of the output file, or text]
    #[arg(long)]
    pub format: Option<CheckFormat>,
    #[command(flatten)]
    pub destination: Destination,
    /// What the random calls follow from [default: 1]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// The budget of calls for each class [default: 10000]
    #[arg(long, value_name = "N")]
    pub calls: Option<NonZeroU64>,
    /// Write each fault to DIR as a class that reproduces it
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub emit: Option<PathBuf>,
    /// Accept the faults that FILE lists
    #[arg(long, value_name = "FILE")]
    pub baseline: Option<PathBuf>,
    /// Accept the faults of this run, and list them in FILE
    #[arg(long, value_name = "FILE")]
    pub write_baseline: Option<PathBuf>,
    /// Also compare calls that pass with what the prover makes of their contracts
    #[arg(long)]
    pub cross_check: bool,
    #[command(flatten)]
    pub filters: Filters,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
pub struct Diff {
    /// The old and the new version; with --since, the paths to compare [default: .]
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Read the old version from the merge base of this Git revision and HEAD
    #[arg(long, value_name = "REV")]
    pub since: Option<String>,
    /// Compare with REV itself, and not with the merge base
    #[arg(long, requires = "since")]
    pub tip: bool,
    /// The form of the report
    #[arg(long, default_value = "text")]
    pub format: DiffFormat,
    #[command(flatten)]
    pub destination: Destination,
    #[command(flatten)]
    pub filters: Filters,
    #[command(flatten)]
    pub reading: Reading,
    #[command(flatten)]
    pub solving: Solving,
}

#[derive(Args)]
pub struct Export {
    /// Class files, folders or .ecf projects
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// The language to write
    #[arg(long, value_name = "LANGUAGE")]
    pub to: Language,
    /// The folder that gets one file for each class
    #[arg(short, long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub output: PathBuf,
    #[command(flatten)]
    pub filters: Filters,
    #[command(flatten)]
    pub reading: Reading,
    #[command(flatten)]
    pub solving: Solving,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Language {
    Boogie,
}

#[derive(Args)]
pub struct Destination {
    /// Write the report to FILE instead of standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Args, Clone)]
pub struct Filters {
    /// Audit only this class; may be repeated
    #[arg(long = "class", value_name = "NAME")]
    pub classes: Vec<String>,
    /// Audit only features of this name, or CLASS.feature; may be repeated
    #[arg(long = "feature", value_name = "NAME")]
    pub features: Vec<String>,
}

#[derive(Args, Clone)]
#[command(next_help_heading = "Reading")]
pub struct Reading {
    /// Read these classes without auditing them; may be repeated
    #[arg(long = "lib", value_name = "PATH")]
    pub libraries: Vec<PathBuf>,
    /// Add the specifications in these texts to the classes of the same names; may be repeated
    #[arg(long = "overlay", value_name = "PATH")]
    pub overlays: Vec<PathBuf>,
    /// Do not read the files and folders that match; may be repeated
    #[arg(long = "exclude", value_name = "GLOB")]
    pub exclusions: Vec<Exclusion>,
    /// The target of an .ecf project
    #[arg(long, value_name = "NAME")]
    pub target: Option<String>,
    /// Read every class in this dialect instead of detecting it
    #[arg(long, value_name = "NAME", value_parser = dialect_parser())]
    pub dialect: Option<Dialect>,
    /// Take settings from FILE instead of the nearest pindown.toml
    #[arg(long, value_name = "FILE")]
    pub config: Option<PathBuf>,
    /// The number of threads [default: one for each core]
    #[arg(short, long, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
    /// Print the time of each stage to standard error
    #[arg(long)]
    pub timings: bool,
}

#[derive(Args, Clone)]
#[command(next_help_heading = "Solving")]
pub struct Solving {
    /// The largest collection to try in a counterexample; proofs hold for all sizes [default: 3]
    #[arg(long, value_name = "K", value_parser = parse_scope)]
    pub scope: Option<Scope>,
    /// What a command without a modify clause may change [default: closed]
    #[arg(long, value_name = "RULE")]
    pub frame: Option<Frame>,
    /// Do not search for clauses that would fix a finding
    #[arg(long)]
    pub no_suggest: bool,
    /// Neither read nor write the cache, whose folder PINDOWN_CACHE_DIR can name
    #[arg(long)]
    pub no_cache: bool,
    /// Write every question to DIR as a standalone .smt2 file
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub dump_smt: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum CheckFormat {
    Text,
    Json,
    Sarif,
    Html,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum DiffFormat {
    Text,
    Json,
    Sarif,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum PlainFormat {
    Text,
    Json,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Document {
    Check,
    List,
    Diff,
    Test,
}

#[derive(Clone, Copy, ValueEnum, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Frame {
    /// Only the model queries that its postcondition mentions
    Closed,
    /// The whole model
    Open,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(try_from = "usize")]
pub struct Scope(pub usize);

impl TryFrom<usize> for Scope {
    type Error = String;

    fn try_from(size: usize) -> Result<Self, String> {
        if size <= MAX_SCOPE {
            Ok(Self(size))
        } else {
            Err(format!("the scope is at most {MAX_SCOPE}"))
        }
    }
}

fn parse_scope(text: &str) -> Result<Scope, String> {
    text.parse::<usize>()
        .map_err(|cause| cause.to_string())?
        .try_into()
}

fn dialect_parser() -> impl TypedValueParser<Value = Dialect> {
    let names = Dialect::NAMES.iter().map(PossibleValue::new);
    let aliases = Dialect::ALIASES
        .iter()
        .map(|alias| PossibleValue::new(alias).hide(true));
    PossibleValuesParser::new(names.chain(aliases)).try_map(|name| Dialect::from_str(&name))
}

fn parse_subject(text: &str) -> Result<Filters, String> {
    match text.split_once('.') {
        Some((class, feature)) if !class.is_empty() && !feature.is_empty() => Ok(Filters {
            classes: vec![class.to_owned()],
            features: vec![feature.to_owned()],
        }),
        _ => Err("expected a class and a feature, such as MY_LIST.put_right".to_owned()),
    }
}

impl Reading {
    pub fn inputs(&self, paths: &[PathBuf]) -> Inputs {
        Inputs {
            paths: paths.to_vec(),
            libraries: self.libraries.clone(),
            overlays: self.overlays.clone(),
            target: self.target.clone(),
            exclusions: self.exclusions.clone(),
            mirror: None,
        }
    }
}

impl Solving {
    pub fn options(self, Filters { classes, features }: Filters) -> Options {
        let default = Options::default();
        Options {
            classes,
            features,
            scope: self.scope.map_or(default.scope, |scope| scope.0),
            frame: match self.frame {
                None => default.frame,
                Some(Frame::Closed) => FrameRule::Closed,
                Some(Frame::Open) => FrameRule::Open,
            },
            dump_smt: self.dump_smt,
            suggest: !self.no_suggest,
            ..default
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_options_do_not_clash() {
        <super::Arguments as clap::CommandFactory>::command().debug_assert();
    }
}

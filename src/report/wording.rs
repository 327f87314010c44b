//! The words that every format uses for verdicts, rules and causes.

use super::BaselineFile;
use crate::builtins::commas;
use crate::contracts::{ClassOutline, FeatureKind, WaiverKind};
use crate::gate::{ChangeRule, Entry, Rule};
use crate::project::Diagnostic;
use crate::queries::{
    Cause, Completeness, Culprit, Feasibility, FeatureReport, Soundness, Undecided,
};

pub fn subject(report: &FeatureReport) -> String {
    match report.feature.as_str() {
        "" => report.class.clone(),
        feature => format!("{}.{feature}", report.class),
    }
}

pub fn counted(count: usize, noun: &str) -> String {
    match (count, noun.strip_suffix('y')) {
        (1, _) => format!("1 {noun}"),
        (_, Some(stem)) => format!("{count} {stem}ies"),
        _ if noun.ends_with('s') => format!("{count} {noun}es"),
        _ => format!("{count} {noun}s"),
    }
}

/// The first few names, and how many more there are.
pub fn some_of(mut names: Vec<String>) -> String {
    const MOST_NAMES: usize = 6;
    if names.len() > MOST_NAMES + 1 {
        let more = names.split_off(MOST_NAMES).len();
        names.push(format!("and {more} more"));
    }
    commas(names)
}

pub fn quoted(names: &[String]) -> String {
    commas(names.iter().map(|name| format!("`{name}`")))
}

pub fn model(queries: &[String], is_inferred: bool) -> String {
    let names = if queries.is_empty() {
        "none".to_owned()
    } else {
        commas(queries)
    };
    if is_inferred {
        format!("{names} (inferred)")
    } else {
        names
    }
}

pub fn class_model(class: &ClassOutline) -> String {
    model(&class.model, class.model_is_inferred)
}

/// Heirs by class, and by feature too where they rename it.
pub fn heirs(ancestor: &FeatureReport, heirs: &[&FeatureReport]) -> String {
    some_of(Vec::from_iter(heirs.iter().map(|heir| {
        if heir.feature == ancestor.feature {
            heir.class.clone()
        } else {
            format!("{} (as {})", heir.class, heir.feature)
        }
    })))
}

pub fn stale(entry: &Entry) -> String {
    let file = entry
        .file
        .as_ref()
        .map(|file| format!(" ({file})"))
        .unwrap_or_default();
    format!(
        "{}.{}{file} no longer has the finding `{}`",
        entry.class,
        entry.feature,
        entry.rule.id()
    )
}

pub fn kind(kind: FeatureKind) -> &'static str {
    match kind {
        FeatureKind::Command => "command",
        FeatureKind::Query => "query",
        FeatureKind::Creation => "creation",
    }
}

pub fn waiver(kind: WaiverKind) -> &'static str {
    match kind {
        WaiverKind::Nondeterministic => "nondeterministic",
        WaiverKind::Inheritance => "inheritance",
        WaiverKind::InformationHiding => "information_hiding",
    }
}

/// Completeness, soundness and feasibility, a word each.
pub fn verdicts(report: &FeatureReport) -> [&'static str; 3] {
    let undecided = |undecided: &Undecided| match undecided {
        Undecided::Unknown { .. } | Undecided::TimedOut => "unknown",
        Undecided::Unsupported { .. } => "unsupported",
    };
    let completeness = match &report.completeness {
        Completeness::Complete { .. } => "complete",
        Completeness::Incomplete { .. } => "incomplete",
        Completeness::Vacuous { .. } => "vacuous",
        Completeness::Undecided(why) => undecided(why),
    };
    let soundness = match &report.soundness {
        Soundness::Sound { .. } => "sound",
        Soundness::Unsound { .. } => "unsound",
        Soundness::Undecided(why) => undecided(why),
    };
    let feasibility = match report.feasibility {
        Feasibility::Feasible { .. } => "feasible",
        Feasibility::Infeasible { .. } => "infeasible",
        Feasibility::Unknown { .. } => "unknown",
    };
    [completeness, soundness, feasibility]
}

pub fn cause(cause: &Cause) -> String {
    match cause {
        Cause::NoPostcondition => "there is no postcondition".to_owned(),
        Cause::NotKept { queries } => {
            let it = if queries.len() == 1 { "it" } else { "them" };
            format!(
                "the frame lets {} change, and no clause keeps {it} unchanged",
                quoted(queries)
            )
        }
        Cause::RicherModel { parent, queries } => {
            format!(
                "the contract speaks of the model of {parent}, which does not determine {}",
                quoted(queries)
            )
        }
        Cause::CaseOpen { guard } => format!("no clause covers the case `{guard}`"),
        Cause::Aliased {
            argument,
            is_otherwise_complete,
        } => {
            let otherwise = if *is_otherwise_complete {
                "; for any other argument it is complete"
            } else {
                ""
            };
            format!(
                "when `{argument}` is `Current`, the postcondition compares the new state with itself{otherwise}"
            )
        }
        Cause::NothingMentioned => {
            "the postcondition mentions no model query, so all of them may change".to_owned()
        }
        Cause::ContentsOpen => {
            "the postcondition narrows the outcome down, but not to one value".to_owned()
        }
    }
}

pub fn culprit(culprit: &Culprit) -> String {
    match culprit {
        Culprit::Undefined { query } => {
            format!("only its body says what {query} is, so give it a postcondition that does")
        }
        Culprit::Invariant => "the invariant allows a state from which a contract has no outcome, though no tested call reached it; rule it out there".to_owned(),
Culprit::Frame => "some calls have no outcome unless other objects change, and nothing says how those do; add a precondition or a modify clause".to_owned(),
Culprit::Unframed { query } => format!("`{query}` may change because the contract reads it, though no tested call changes it; keep it with a clause or a modify note, and check again"),
Culprit::Fallback => "a clause holds of an empty set, as a choice from it gives the default value; say that the set is not empty".to_owned(),
Culprit::Contradictory { clause } => format!(
            "the clause at {} contradicts the definitions of the queries that it names",
            clause.location
        ),
    }
}

/// What follows the name of a feature that breaks the rule.
pub fn finding(rule: Rule) -> &'static str {
    match rule {
        Rule::Incomplete => "allows different outcomes of the same call",
        Rule::Vacuous => "has a contract that no call can satisfy",
        Rule::Unsound => "has a contract that depends on state outside the model",
        Rule::Infeasible => "allows a call that has no valid outcome",
        Rule::UndecidedCompleteness => "could be proved neither complete nor incomplete",
        Rule::UndecidedSoundness => "could be proved neither sound nor unsound",
        Rule::NeedlessWaiver => "is marked incomplete, but is proved complete",
    }
}

/// What follows the name of a feature that changed in this way.
pub fn change(rule: ChangeRule) -> &'static str {
    match rule {
        ChangeRule::StrongerPrecondition => "has a stronger precondition",
        ChangeRule::IncomparablePrecondition => "has an incomparable precondition",
        ChangeRule::WeakerPrecondition => "has a weaker precondition",
        ChangeRule::WeakerPostcondition => "has a weaker postcondition",
        ChangeRule::IncomparablePostcondition => "has an incomparable postcondition",
        ChangeRule::StrongerPostcondition => "has a stronger postcondition",
        ChangeRule::NotCompared => "changed in a way that could not be compared",
        ChangeRule::RemovedFeature => "was removed",
        ChangeRule::AddedFeature => "was added",
        ChangeRule::NewFinding => "comes with a finding",
        ChangeRule::WorseVerdict => "has a worse verdict",
        ChangeRule::BetterVerdict => "has a better verdict",
        ChangeRule::WiderFrame => "may change more objects",
        ChangeRule::CompatiblePrecondition => "has a precondition that is no stronger",
        ChangeRule::CompatiblePostcondition => "has a postcondition that is no weaker",
        ChangeRule::DependentPrecondition => "has a precondition that rests on another change",
        ChangeRule::DependentPostcondition => "has a postcondition that rests on another change",
        ChangeRule::WeakerInvariant => "has a weaker invariant",
        ChangeRule::IncomparableInvariant => "has an incomparable invariant",
        ChangeRule::StrongerInvariant => "has a stronger invariant",
        ChangeRule::CompatibleInvariant => "has an invariant that is no weaker",
        ChangeRule::NarrowerArgument => "has a narrower argument type",
        ChangeRule::WiderArgument => "has a wider argument type",
        ChangeRule::WiderResult => "has a result type that does not conform to the old one",
        ChangeRule::NarrowerResult => "has a narrower result type",
        ChangeRule::ChangedSignature => "has another signature",
        ChangeRule::RemovedClass => "was removed",
        ChangeRule::RemovedCreator => "lost a way to create its objects",
        ChangeRule::NarrowerExport => "is exported to fewer clients",
        ChangeRule::RemovedParent => "lost an ancestor",
        ChangeRule::ChangedGenerics => "has other generic parameters",
        ChangeRule::StrongerConstraint => "has a stronger generic constraint",
        ChangeRule::RemovedAlias => "lost an alias",
        ChangeRule::RemovedAssigner => "lost its assigner",
        ChangeRule::RemovedConversion => "lost a conversion",
        ChangeRule::MadeDeferred => "became deferred",
        ChangeRule::MadeFrozen => "became frozen",
        ChangeRule::ChangedExpansion => "changed between expanded and reference",
        ChangeRule::NeedsObject => "now needs an object",
    }
}

pub fn stale_acceptance(entry: &crate::gate::Acceptance) -> String {
    let feature = entry.feature.as_ref().map(|name| format!(".{name}"));
    format!(
        "{}{} has no change `{}` to accept. Remove its `[[accept]]` entry",
        entry.class,
        feature.unwrap_or_default(),
        entry.rule.id()
    )
}

pub fn solver(version: &str) -> String {
    format!("Z3 {}", version.trim_start_matches("Z3").trim_start())
}

/// `file:line:column: message`, with as much of the place as is known.
pub fn diagnostic(diagnostic: &Diagnostic) -> String {
    let Some(file) = &diagnostic.file else {
        return diagnostic.message.clone();
    };
    let position: String = [diagnostic.line, diagnostic.column]
        .iter()
        .flatten()
        .map(|n| format!(":{n}"))
        .collect();
    format!("{}{position}: {}", file.display(), diagnostic.message)
}

pub fn stale_with_remedy(entry: &Entry, baseline: &BaselineFile) -> String {
    format!(
        "{}. Refresh the baseline with: {}",
        stale(entry),
        baseline.refresh
    )
}

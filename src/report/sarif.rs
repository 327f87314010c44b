//! SARIF 2.1.0, for code scanning services and editors.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::{Path, PathBuf};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_encode};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use super::message::Message;
use super::message::fault::{culprit, kind_id, kind_phrase};
use super::{CheckReport, DiffReport, TestReport, json::render, text, wording};
use crate::encode::solver_version;
use crate::gate::{ChangeRule, Entry, Namesakes, Reviewed, Rule, Standing, is_error};
use crate::project::Diagnostic;
use crate::queries::{Change, Excerpt, Relation};
use crate::testing::Fault;

const STALE_ENTRY: &str = "stale-baseline-entry";
const STALE_ACCEPTANCE: &str = "stale-acceptance";
const FINDING_HELP: &str = "Run `pindown explain CLASS.feature` to see the flattened contract and the reason for the verdict. Mend the contract, or accept the finding with a waiver or the baseline.";
const CHANGE_HELP: &str = "The message says what only one version allows. If the change breaks clients and is intended, add an `[[accept]]` entry with a reason to `pindown.toml`.";
const FAULT_HELP: &str = "The message lists calls that show the fault, and `pindown test --emit DIR` writes them as a class. Mend the body or the contract.";
const RESERVED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'-')
    .remove(b'.')
    .remove(b'_')
    .remove(b'~');

/// What the URIs are relative to.
pub struct Root {
    pub folder: PathBuf,
    /// A path that starts with `REVISION:` is relative already.
    pub revision: Option<String>,
}

pub fn check(
    CheckReport {
        judgement,
        baseline,
        ..
    }: &CheckReport,
    root: &Root,
) -> String {
    let mut results = Vec::new();
    // Code scanning ignores suppressions, and would open an alert for a waived or accepted finding.
    for occurrence in judgement.occurrences() {
        if occurrence.finding.standing == Standing::Open {
            let (rule, message) = (occurrence.finding.rule, Message::of_finding(&occurrence));
            results.push(result(
                (rule.id(), level(rule)),
                &message,
                &message.report.declaration,
                &judgement.namesakes,
                root,
            ));
        }
    }
    if let Some(baseline) = baseline {
        for entry @ Entry {
            class,
            file,
            feature,
            rule,
        } in &judgement.stale
        {
            let identity = [
                STALE_ENTRY,
                rule.id(),
                class,
                file.as_deref().unwrap_or(""),
                feature,
            ];
            results.push(json!({
                "ruleId": STALE_ENTRY,
                "level": "error",
                "message": message_object(&wording::stale_with_remedy(entry, baseline)),
                "locations": [root.location(baseline.path, Some(1), None)],
                "partialFingerprints": fingerprints(&identity),
            }));
        }
    }
    let mut rules = Rule::ALL
        .map(|it| rule(it.id(), level(it), wording::finding(it), FINDING_HELP))
        .to_vec();
    rules.push(rule(
        STALE_ENTRY,
        "error",
        "no longer has a finding that the baseline lists",
        "Write the baseline again with `--write-baseline`.",
    ));
    log(
        &rules,
        &results,
        &judgement.audit.diagnostics,
        &judgement.audit.solver_version,
        root,
    )
}

/// The clause of the new version that makes the difference, since only changed lines are annotated.
fn culpable_clause<'a>(reviewed: &Reviewed<'a>) -> Option<&'a Excerpt> {
    let of_new_version = |relation: &'a Relation| match relation {
        Relation::Strengthened { lost } | Relation::Incomparable { lost, .. } => {
            lost.excluded_by.as_ref()
        }
        _ => None,
    };
    let revision = match reviewed.change {
        Change::Kept(revision) => revision,
        Change::Redeclared(change) => return of_new_version(&change.invariant),
        Change::Added(_) | Change::Removed(_) => return None,
    };
    let [old, new] = [&revision.old, &revision.new].map(|report| {
        let contract = report.explanation.iter();
        Vec::from_iter(
            contract.flat_map(|it| it.preconditions.iter().flatten().chain(&it.postconditions)),
        )
    });
    let reworded = new
        .into_iter()
        .find(|clause| old.iter().all(|it| it.text != clause.text));
    of_new_version(&revision.pre)
        .or(reworded)
        .or(of_new_version(&revision.post))
}

pub fn diff(report: &DiffReport, root: &Root) -> String {
    let review = report.review;
    let level = |rule| {
        if review.policy.breaks(rule) {
            "error"
        } else {
            "note"
        }
    };
    let of_change = |reviewed: &Reviewed| {
        let is_accepted = |rule| reviewed.accepted.iter().any(|entry| entry.rule == rule);
        let open = reviewed
            .rules
            .iter()
            .copied()
            .filter(|rule| !is_accepted(*rule));
        let chief = open.min_by_key(|&rule| !review.policy.breaks(rule))?;
        let message = Message::of_change(reviewed);
        let place = culpable_clause(reviewed).unwrap_or(&message.report.declaration);
        Some(result(
            (chief.id(), level(chief)),
            &message,
            place,
            &review.namesakes,
            root,
        ))
    };
    let stale = review.stale.iter().map(|entry| {
        let identity = [
            STALE_ACCEPTANCE,
            entry.rule.id(),
            &entry.class,
            entry.feature.as_deref().unwrap_or(""),
        ];
        json!({
            "ruleId": STALE_ACCEPTANCE,
            "level": "error",
            "message": message_object(&wording::stale_acceptance(entry)),
            "locations": [root.location(report.settings, Some(1), None)],
            "partialFingerprints": fingerprints(&identity),
        })
    });
    let results: Vec<Value> = review
        .changes
        .iter()
        .filter_map(of_change)
        .chain(stale)
        .collect();
    let mut rules = ChangeRule::ALL
        .map(|it| rule(it.id(), level(it), wording::change(it), CHANGE_HELP))
        .to_vec();
    rules.push(rule(
        STALE_ACCEPTANCE,
        "error",
        "no longer has a change that the settings accept",
        "Remove the `[[accept]]` entry.",
    ));
    log(
        &rules,
        &results,
        &review.comparison.diagnostics,
        &review.comparison.solver_version,
        root,
    )
}

/// Code scanning ignores suppressions, so a fault in the baseline is left out.
pub fn test(report: &TestReport, root: &Root) -> String {
    let result = |fault: &Fault| {
        let (breach, place) = (&fault.breach, &fault.breach.location);
        let mut location = root.location(&place.file, Some(place.line), Some(place.column));
        location["logicalLocations"] =
            json!([{"fullyQualifiedName": culprit(breach), "kind": "member"}]);
        json!({
            "ruleId": kind_id(breach.kind),
            "level": "error",
            "message": message_object(&text::plain_fault(fault)),
            "locations": [location],
            "partialFingerprints": fingerprints(&[kind_id(breach.kind), &culprit(breach), breach.tag.as_deref().unwrap_or("")]),
        })
    };
    let results: Vec<Value> = report.open_faults().map(result).collect();
    let kinds: BTreeSet<_> = report
        .open_faults()
        .map(|fault| fault.breach.kind)
        .collect();
    let rules: Vec<Value> = kinds
        .into_iter()
        .map(|kind| rule(kind_id(kind), "error", kind_phrase(kind), FAULT_HELP))
        .collect();
    log(
        &rules,
        &results,
        &report.findings.diagnostics,
        &solver_version(),
        root,
    )
}

fn level(rule: Rule) -> &'static str {
    match rule {
        Rule::Incomplete | Rule::Vacuous | Rule::Unsound | Rule::Infeasible => "error",
        Rule::UndecidedCompleteness | Rule::UndecidedSoundness | Rule::NeedlessWaiver => "warning",
    }
}

fn log(
    rules: &[Value],
    results: &[Value],
    diagnostics: &[Diagnostic],
    solver: &str,
    root: &Root,
) -> String {
    let notifications: Vec<Value> = diagnostics
        .iter()
        .map(|diagnostic| {
            let location = diagnostic
                .file
                .iter()
                .map(|file| root.location(file, diagnostic.line, diagnostic.column));
            json!({
                "level": diagnostic.severity,
                "message": message_object(&diagnostic.message),
                "locations": location.collect::<Vec<_>>(),
            })
        })
        .collect();
    render(&json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": {"driver": {
                "name": env!("CARGO_PKG_NAME"),
                "semanticVersion": env!("CARGO_PKG_VERSION"),
                "rules": rules,
                "properties": {"solver": wording::solver(solver)},
            }},
            "invocations": [{
                "executionSuccessful": !diagnostics.iter().any(is_error),
                "toolExecutionNotifications": notifications,
            }],
            "columnKind": "unicodeCodePoints",
            "results": results,
        }],
    }))
}

fn rule(id: &str, level: &str, phrase: &str, help: &str) -> Value {
    let summary = format!("A class or feature {phrase}.");
    json!({
        "id": id,
        "shortDescription": {"text": summary},
        "fullDescription": {"text": format!("{summary} {help}")},
        "help": {"text": help},
        "defaultConfiguration": {"level": level},
    })
}

fn result(
    (rule, level): (&str, &str),
    message: &Message,
    excerpt: &Excerpt,
    namesakes: &Namesakes,
    root: &Root,
) -> Value {
    let (report, place) = (message.report, &excerpt.location);
    let mut location = root.location(&place.file, Some(place.line), Some(place.column));
    let breaks = excerpt.text.matches('\n').count();
    let last_line = excerpt.text.rsplit('\n').next().unwrap_or_default();
    let region = &mut location["physicalLocation"]["region"];
    region["endLine"] = json!(place.line as usize + breaks);
    region["endColumn"] = json!(
        last_line.chars().count()
            + if breaks == 0 {
                place.column as usize
            } else {
                1
            }
    );
    location["logicalLocations"] =
        json!([{"fullyQualifiedName": wording::subject(report), "kind": "member"}]);
    let identity = [
        rule,
        &report.class,
        namesakes.file(report).unwrap_or(""),
        &report.feature,
    ];
    json!({
        "ruleId": rule,
        "level": level,
        "message": message_object(&text::plain(message)),
        "locations": [location],
        "partialFingerprints": fingerprints(&identity),
    })
}

/// SARIF reserves single braces for placeholders.
fn message_object(text: &str) -> Value {
    json!({"text": text.replace('{', "{{").replace('}', "}}")})
}

/// Made of names alone, so that it survives edits, a move of the checkout and another witness.
fn fingerprints(identity: &[&str]) -> Value {
    let hash =
        Sha256::digest(identity.join("\0"))[..16]
            .iter()
            .fold(String::new(), |mut hash, byte| {
                write!(hash, "{byte:02x}").expect("a string takes any text");
                hash
            });
    // GitHub reads the second key alone.
    json!({"pindown/v1": hash, "primaryLocationLineHash": format!("{}:1", &hash[..16])})
}

impl Root {
    fn location(&self, file: &Path, line: Option<u32>, column: Option<u32>) -> Value {
        let mut place =
            json!({"artifactLocation": {"uri": self.uri(file), "uriBaseId": "%SRCROOT%"}});
        if let Some(line) = line {
            let column = column.unwrap_or(1);
            place["region"] = json!({"startLine": line, "startColumn": column, "endLine": line, "endColumn": column + 1});
        }
        json!({"physicalLocation": place})
    }

    fn uri(&self, file: &Path) -> String {
        let in_revision = self
            .revision
            .as_deref()
            .and_then(|revision| file.to_str()?.strip_prefix(revision)?.strip_prefix(':'));
        let relative = in_revision.map(PathBuf::from).or_else(|| {
            let absolute = file
                .canonicalize()
                .or_else(|_| std::path::absolute(file))
                .ok()?;
            pathdiff::diff_paths(absolute, &self.folder)
        });
        let parts = relative.as_deref().unwrap_or(file).iter();
        let parts: Vec<_> = parts
            .map(|part| percent_encode(part.as_encoded_bytes(), RESERVED).to_string())
            .collect();
        parts.join("/")
    }
}

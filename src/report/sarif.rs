//! SARIF 2.1.0, for code scanning services and editors.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::{Path, PathBuf};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_encode};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use super::message::Message;
use super::message::fault::{culprit, kind_id, kind_phrase};
use super::{CheckReport, TestReport, json::render, text, wording};
use crate::encode::solver_version;
use crate::gate::{ChangeRule, Entry, Namesakes, Review, Rule, Standing, is_error};
use crate::project::Diagnostic;
use crate::testing::Fault;

const STALE_ENTRY: &str = "stale-baseline-entry";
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
    for occurrence in judgement.occurrences() {
        let level = level(occurrence.finding.rule);
        let message = Message::of_finding(&occurrence);
        let mut result = result(
            occurrence.finding.rule.id(),
            level,
            &message,
            &judgement.namesakes,
            root,
        );
        match occurrence.finding.standing {
            Standing::Open => {}
            Standing::Waived => {
                result["suppressions"] = json!([{"kind": "inSource", "justification": "waived"}])
            }
            Standing::Baselined => {
                result["suppressions"] =
                    json!([{"kind": "external", "justification": "in the baseline"}]);
            }
        }
        results.push(result);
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
        .map(|it| rule(it.id(), level(it), wording::finding(it)))
        .to_vec();
    rules.push(rule(
        STALE_ENTRY,
        "error",
        "no longer has a finding that the baseline lists",
    ));
    log(
        &rules,
        &results,
        &judgement.audit.diagnostics,
        &judgement.audit.solver_version,
        root,
    )
}

pub fn diff(review: &Review, root: &Root) -> String {
    let level = |rule| {
        if review.policy.breaks(rule) {
            "error"
        } else {
            "note"
        }
    };
    let results: Vec<Value> = review
        .changes
        .iter()
        .filter_map(|reviewed| {
            let chief = *reviewed
                .rules
                .iter()
                .min_by_key(|&&rule| !review.policy.breaks(rule))?;
            Some(result(
                chief.id(),
                level(chief),
                &Message::of_change(reviewed),
                &review.namesakes,
                root,
            ))
        })
        .collect();
    let rules = ChangeRule::ALL.map(|it| rule(it.id(), level(it), wording::change(it)));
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
        .map(|kind| rule(kind_id(kind), "error", kind_phrase(kind)))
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

fn rule(id: &str, level: &str, phrase: &str) -> Value {
    json!({
        "id": id,
        "shortDescription": {"text": format!("A feature {phrase}.")},
        "defaultConfiguration": {"level": level},
    })
}

fn result(rule: &str, level: &str, message: &Message, namesakes: &Namesakes, root: &Root) -> Value {
    let report = message.report;
    let place = &report.declaration.location;
    let mut location = root.location(&place.file, Some(place.line), Some(place.column));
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
    json!({"pindown/v1": hash})
}

impl Root {
    fn location(&self, file: &Path, line: Option<u32>, column: Option<u32>) -> Value {
        let mut place =
            json!({"artifactLocation": {"uri": self.uri(file), "uriBaseId": "%SRCROOT%"}});
        if let Some(line) = line {
            place["region"] = json!({"startLine": line, "startColumn": column.unwrap_or(1)});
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

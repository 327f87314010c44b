//! One fixture of `tests/rules` for each documented rule. The README there has the format.

use std::fs;
use std::path::Path;

use rayon::prelude::*;
use serde_json::Value;

use crate::support::{Project, Run, allows, entries, files, items, repository, subject, text};

const QUESTIONS: [&str; 3] = ["completeness", "soundness", "feasibility"];

/// `-- key: value`, or `-- key NAME: value`.
struct Comment {
    file: String,
    line: usize,
    key: String,
    name: Option<String>,
    value: String,
}

fn comments(fixture: &Path, folder: &Path) -> Vec<Comment> {
    let form =
        regex::Regex::new(r"-- (expect|arguments|exit|diagnostic)(?: (\S+))?: (.+)").unwrap();
    let mut comments = Vec::new();
    for path in files(fixture, "e") {
        let source = fs::read_to_string(&path).unwrap();
        for (line, content) in (1..).zip(source.lines()) {
            comments.extend(form.captures(content).map(|parts| Comment {
                file: path.strip_prefix(folder).unwrap().display().to_string(),
                line,
                key: parts[1].to_owned(),
                name: parts.get(2).map(|name| name.as_str().to_owned()),
                value: parts[3].to_owned(),
            }));
        }
    }
    comments
}

fn is_own(feature: &Value) -> bool {
    feature["class"] == feature["declared_in"]
}

fn is_about(expectation: &Comment, feature: &Value) -> bool {
    match &expectation.name {
        Some(name) => subject(feature) == *name,
        None => {
            is_own(feature)
                && feature["line"] == expectation.line
                && Path::new(text(&feature["file"])).ends_with(&expectation.file)
        }
    }
}

fn has_detail(feature: &Value, detail: &str) -> bool {
    let warns = |part| {
        items(&feature["warnings"])
            .iter()
            .any(|warning| text(warning).contains(part))
    };
    let suggests = |part| {
        QUESTIONS
            .iter()
            .any(|question| feature[question]["suggestions"].to_string().contains(part))
    };
    match detail.split_once(' ') {
        Some(("kind", kind)) => feature["kind"] == kind,
        Some(("cause", cause)) => QUESTIONS
            .iter()
            .any(|question| feature[question]["cause"]["kind"] == cause),
        Some(("warns", part)) => warns(part),
        Some(("suggests", part)) => suggests(part),
        _ => panic!("unknown detail: {detail}"),
    }
}

fn meets(feature: &Value, expected: &str) -> bool {
    let mut parts = expected.split("; ");
    let verdicts: Vec<&str> = parts.next().unwrap().split(", ").collect();
    let holds =
        |(question, verdict): (&str, &str)| allows(verdict, text(&feature[question]["verdict"]));
    verdicts.len() == QUESTIONS.len()
        && QUESTIONS.into_iter().zip(verdicts).all(holds)
        && parts.all(|detail| has_detail(feature, detail))
}

fn wrong_verdicts(expectations: &[&Comment], features: &[Value]) -> Vec<String> {
    let mut wrong = Vec::new();
    for expectation in expectations {
        let Comment {
            file, line, value, ..
        } = expectation;
        let mut found = features
            .iter()
            .filter(|feature| is_about(expectation, feature))
            .peekable();
        if found.peek().is_none() && value != "absent" {
            wrong.push(format!("{file}:{line}: the feature is not judged"));
        }
        wrong.extend(
            found
                .filter(|feature| !meets(feature, value))
                .map(|feature| {
                    let verdicts = QUESTIONS.map(|question| text(&feature[question]["verdict"]));
                    format!(
                        "{file}:{line}: {} is {}, expected {value}",
                        subject(feature),
                        verdicts.join(", ")
                    )
                }),
        );
    }
    for feature in features.iter().filter(|feature| is_own(feature)) {
        if !expectations
            .iter()
            .any(|expectation| is_about(expectation, feature))
        {
            wrong.push(format!("{} has no expectation", subject(feature)));
        }
    }
    wrong
}

fn wrong_diagnostics(expected: &[&str], diagnostics: &[Value]) -> Vec<String> {
    let messages: Vec<&str> = diagnostics
        .iter()
        .map(|entry| text(&entry["message"]))
        .collect();
    let unexpected = messages.iter().filter(|message| {
        message.contains("internal error") || !expected.iter().any(|part| message.contains(part))
    });
    let missing = expected
        .iter()
        .filter(|part| !messages.iter().any(|message| message.contains(*part)));
    let unexpected = unexpected.map(|message| format!("unexpected diagnostic: {message}"));
    unexpected
        .chain(missing.map(|part| format!("missing diagnostic: {part}")))
        .collect()
}

/// A line for each way in which the run differs from the fixture's comments.
fn failures(fixture: &Path) -> Vec<String> {
    let name = fixture.file_name().unwrap().to_str().unwrap();
    let (folder, input) = match fixture.is_dir() {
        true => (fixture, "."),
        false => (fixture.parent().unwrap(), name),
    };
    let comments = comments(fixture, folder);
    let keyed = |key: &'static str| comments.iter().filter(move |comment| comment.key == key);
    let values = |key| Vec::from_iter(keyed(key).map(|comment| comment.value.as_str()));
    let arguments = values("arguments").join(" ");
    let input = if arguments.is_empty() || arguments.starts_with('-') {
        input
    } else {
        ""
    };
    let line = format!("check {input} {arguments} --format json --jobs 1");
    let run = Run::of(Project::empty().command(&line).current_dir(folder));
    let Ok(report) = serde_json::from_str::<Value>(&run.stdout) else {
        return vec![format!("{name}: no report: {}", run.stderr)];
    };
    let expectations: Vec<&Comment> = keyed("expect").collect();
    let mut wrong = wrong_verdicts(&expectations, items(&report["features"]));
    wrong.extend(wrong_diagnostics(
        &values("diagnostic"),
        items(&report["diagnostics"]),
    ));
    let (exit, code) = (
        values("exit").pop().unwrap_or("0|1"),
        run.code.unwrap_or(-1),
    );
    if !allows(exit, &code.to_string()) {
        wrong.push(format!("the exit code is {code}, expected {exit}"));
    }
    if expectations.is_empty() {
        wrong.push("nothing is expected".to_owned());
    }
    wrong.iter().map(|line| format!("{name}: {line}")).collect()
}

#[test]
fn every_rule_gives_its_verdicts() {
    let only = std::env::var("RULE").unwrap_or_default();
    let mut fixtures = entries(&repository().join("tests/rules"));
    fixtures.retain(|path| !path.ends_with("README.md"));
    fixtures.retain(|path| path.file_name().unwrap().to_string_lossy().contains(&only));
    assert!(!fixtures.is_empty());
    let wrong: Vec<String> = fixtures
        .par_iter()
        .flat_map(|fixture| failures(fixture))
        .collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn the_runner_reports_each_kind_of_mismatch() {
    let project = Project::empty();
    project.write(
        "a.e",
        "deferred class A feature -- exit: 2
            right: INTEGER -- expect: complete|unknown, not unsound, feasible; kind query
            wrong: INTEGER -- expect: not complete, sound, feasible
            bare: INTEGER
            misspelt deferred ensure rihgt = 0 end -- expect: unsupported, unsupported, unknown
            -- expect A.gone: complete, sound, feasible
        end",
    );
    let failures = failures(&project.path("a.e"));
    let expected = [
        "A.wrong is complete",
        "not judged",
        "A.bare has no",
        "rihgt",
        "exit code",
    ];
    assert_eq!(failures.len(), expected.len(), "{failures:#?}");
    for (failure, part) in failures.iter().zip(expected) {
        assert!(failure.contains(part), "{failure}");
    }
}

#[test]
fn an_internal_error_cannot_be_expected() {
    let diagnostic = serde_json::json!({"message": "an internal error stopped the check"});
    assert_eq!(wrong_diagnostics(&["stopped"], &[diagnostic]).len(), 1);
}

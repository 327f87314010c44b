//! The model-labelled verdicts of `corpus` and `tests/cases`, and the suggestions made for them.

use std::collections::BTreeSet;
use std::fs;

use serde_json::Value;

use crate::support::{Project, find, items, repository, subject, text};

const CORPUS: [&str; 2] = ["corpus/flawed", "corpus/structures"];
const CASES: [&str; 1] = ["tests/cases"];
const QUESTIONS: [&str; 3] = ["completeness", "soundness", "feasibility"];

/// A copy of the classes in `folders`, and its files in order.
fn copy(folders: &[&str]) -> (Project, Vec<String>) {
    let project = Project::empty();
    let mut files = Vec::new();
    for folder in folders {
        for entry in fs::read_dir(repository().join(folder)).unwrap() {
            let path = entry.unwrap().path();
            if path.extension().is_some_and(|extension| extension == "e") {
                let file = format!("{folder}/{}", path.file_name().unwrap().display());
                project.write(&file, &fs::read_to_string(&path).unwrap());
                files.push(file);
            }
        }
    }
    files.sort();
    (project, files)
}

fn report(project: &Project) -> Value {
    project.run("check . --format json").exits(1).json()
}

fn is_declared(feature: &Value) -> bool {
    feature["class"] == feature["declared_in"]
}

fn agrees(label: &str, verdict: &str) -> bool {
    match label {
        "-" => true,
        "feasible?" => matches!(verdict, "feasible" | "unknown"),
        _ => label == verdict,
    }
}

/// Asserts every row of `table`, and gives the features that it lists.
fn assert_verdicts(report: &Value, table: &str) -> BTreeSet<String> {
    let mut listed = BTreeSet::new();
    let mut wrong = Vec::new();
    let rows = fs::read_to_string(repository().join(table)).unwrap();
    for row in rows.lines().skip(1) {
        let cells: [&str; 5] = Vec::from_iter(row.split('\t')).try_into().unwrap();
        let [class, feature, labels @ ..] = cells;
        let name = format!("{class}.{feature}");
        let entry = find(&report["features"], &name);
        for (question, label) in QUESTIONS.into_iter().zip(labels) {
            let verdict = text(&entry[question]["verdict"]);
            if !agrees(label, verdict) {
                wrong.push(format!("{name}: {question} is {verdict}, not {label}"));
            }
        }
        assert!(listed.insert(name), "repeated row: {row}");
    }
    assert!(!listed.is_empty(), "{table} has no rows");
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    listed
}

/// `source` with `clause` ending the postcondition of the routine that starts on `line`.
fn with_clause(source: &str, line: usize, clause: &str) -> String {
    let mut lines: Vec<&str> = source.lines().collect();
    let length = lines[line..].iter().position(|text| *text == "\t\tend");
    let end = line + length.unwrap();
    let has_postcondition = lines[line..end]
        .iter()
        .any(|text| text.starts_with("\t\tensure"));
    let keyword = if has_postcondition {
        ""
    } else {
        "\t\tensure\n"
    };
    let addition = format!("{keyword}\t\t\tsuggested: {clause}");
    lines.insert(end, &addition);
    lines.join("\n")
}

/// Pastes each suggestion for `feature` in turn, and gives how many there were.
fn assert_suggestions_complete(project: &Project, feature: &Value) -> usize {
    let file = text(&feature["file"]);
    let line = usize::try_from(feature["line"].as_u64().unwrap()).unwrap();
    let source = project.read(file);
    let name = subject(feature);
    let command = format!(
        "check . --class {} --feature {} --no-suggest --format json",
        text(&feature["class"]),
        text(&feature["feature"])
    );
    let suggestions = items(&feature["completeness"]["suggestions"]);
    for suggestion in suggestions {
        let clause = text(&suggestion["clause"]);
        project.write(file, &with_clause(&source, line, clause));
        let report = project.run(&command).json();
        let fixed = find(&report["features"], &name);
        let [completeness, soundness, feasibility] = QUESTIONS.map(|key| &fixed[key]["verdict"]);
        assert_eq!(completeness, "complete", "{name} with `{clause}`");
        assert_eq!(soundness, "sound", "{name} with `{clause}`");
        assert_ne!(feasibility, "infeasible", "{name} with `{clause}`");
    }
    project.write(file, &source);
    suggestions.len()
}

#[test]
fn every_declared_feature_has_its_expected_verdicts() {
    let report = report(&copy(&CORPUS).0);
    let listed = assert_verdicts(&report, "corpus/expected.tsv");
    let missing: Vec<String> = items(&report["features"])
        .iter()
        .filter(|feature| is_declared(feature))
        .map(subject)
        .filter(|name| !listed.contains(name))
        .collect();
    assert!(missing.is_empty(), "not in the table: {missing:?}");
}

#[test]
fn the_cases_have_their_expected_verdicts() {
    assert_verdicts(&report(&copy(&CASES).0), "tests/cases/expected.tsv");
}

#[test]
fn the_structures_pass() {
    let (project, _) = copy(&CORPUS);
    project.run("check corpus/structures").exits(0);
}

#[test]
fn every_suggestion_completes_its_contract() {
    let (project, _) = copy(&CORPUS);
    let report = report(&project);
    let helped = items(&report["features"])
        .iter()
        .filter(|feature| is_declared(feature))
        .filter(|feature| feature["completeness"]["verdict"] == "incomplete")
        .filter(|feature| assert_suggestions_complete(&project, feature) > 0)
        .count();
    assert!(helped >= 13, "only {helped} features have a suggestion");
}

#[test]
fn the_classic_list_contracts_get_suggestions_that_complete_them() {
    let (project, _) = copy(&CASES);
    let report = report(&project);
    for name in ["finish", "put_right_classic", "merge_right_classic"] {
        let feature = find(&report["features"], &format!("CURSOR_LIST.{name}"));
        let suggestions = assert_suggestions_complete(&project, feature);
        assert!(suggestions > 0, "{name} has no suggestion");
    }
}

#[test]
fn the_bytes_depend_on_neither_threads_nor_argument_order() {
    let (project, mut files) = copy(&CORPUS);
    let check = |files: &[String], jobs: u8| {
        let line = format!("check {} --format json --jobs {jobs}", files.join(" "));
        project.run(&line).exits(1).stdout
    };
    let first = check(&files, 1);
    assert_eq!(first, check(&files, 2));
    files.reverse();
    assert_eq!(first, check(&files, 2));
}

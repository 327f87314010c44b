//! Each dialect and encoding of source text, and overlays.

use std::fs;

use serde_json::Value;

use crate::support::{Project, completeness, items, repository, subject, text};

fn source(file: &str) -> String {
    fs::read_to_string(repository().join("tests/dialects").join(file)).unwrap()
}

fn copy(files: &[&str]) -> Project {
    let project = Project::empty();
    for file in files {
        project.write(file, &source(file));
    }
    project
}

/// The dialect is detected, and every feature is sound, and complete but for `incomplete`.
#[track_caller]
fn assert_dialect(file: &str, complete: &[&str], incomplete: &str) {
    let report = copy(&[file]).run("check . --format json").exits(1).json();
    let (dialect, _) = file.split_once('/').unwrap();
    let class = &report["classes"][0];
    assert_eq!(class["dialect"], dialect);
    assert_eq!(items(&report["diagnostics"]), &[] as &[Value]);
    let verdict = |feature| completeness(&report, &format!("{}.{feature}", text(&class["name"])));
    for &feature in complete {
        assert_eq!(verdict(feature), "complete", "{feature}");
    }
    assert_eq!(verdict(incomplete), "incomplete");
    assert_eq!(report["summary"]["open"], 1);
}

#[test]
fn the_2012_dialect_takes_frames_from_notes() {
    assert_dialect("2012/playlist.e", &["append", "go_last"], "prepend");
}

#[test]
fn the_autoproof_dialect_has_modify_clauses_and_ghost_functions() {
    assert_dialect("autoproof/gauges.e", &["reset", "raise"], "reset_loosely");
}

#[test]
fn the_case_study_dialect_has_old_syntax_and_vocabulary() {
    assert_dialect("case-study/roster.e", &["replace", "drop_first"], "enrol");
}

#[test]
fn the_mathmodels_dialect_has_a_query_named_model() {
    assert_dialect(
        "mathmodels/waiting_line.e",
        &["make", "join", "serve", "next"],
        "jump",
    );
}

#[test]
fn a_client_of_mathmodels_gets_suggestions_and_tests() {
    let project = copy(&["mathmodels/waiting_line.e"]);
    project.run("check .").exits(1).prints("|<- x");
    project.run("test . --calls 500").exits(0);
    project.edit(
        "mathmodels/waiting_line.e",
        "people.extend (x)",
        "people.put_front (x)",
    );
    project
        .run("test . --calls 500")
        .exits(1)
        .prints("WAITING_LINE.join breaks its postcondition");
}

#[test]
fn the_simple_dialect_has_fluent_commands_and_strings() {
    assert_dialect(
        "simple/letter.e",
        &["with_line", "with_title"],
        "with_footer",
    );
}

#[test]
fn an_overlay_adds_a_model_and_clauses() {
    let project = copy(&["overlay/src/crate.e", "overlay/specs/crate.e"]);
    let bare = project.run("check overlay/src --format json").json();
    assert_eq!(completeness(&bare, "CRATE.count"), "incomplete");
    let report = project
        .run("check overlay/src --overlay overlay/specs --format json")
        .exits(1)
        .json();
    assert_eq!(items(&report["classes"]).len(), 1);
    assert_eq!(report["classes"][0]["model"][0], "sequence");
    assert_eq!(completeness(&report, "CRATE.count"), "complete");
    assert_eq!(completeness(&report, "CRATE.put"), "complete");
    assert_eq!(completeness(&report, "CRATE.remove"), "incomplete");
}

/// The line and the verdicts of each feature of the class in `bytes`.
fn verdicts(bytes: &[u8]) -> Vec<String> {
    let project = Project::empty();
    fs::write(project.path("class.e"), bytes).unwrap();
    let report = project.run("check . --format json").exits(1).json();
    items(&report["features"])
        .iter()
        .map(|feature| {
            let verdicts = ["completeness", "soundness", "feasibility"]
                .map(|question| text(&feature[question]["verdict"]));
            format!("{}:{} {verdicts:?}", subject(feature), feature["line"])
        })
        .collect()
}

#[test]
fn encoding_line_ends_and_letter_case_change_no_verdict() {
    let plain = source("2012/playlist.e").replace("Frames", "Café frames");
    let marked = format!("\u{feff}{plain}");
    let utf16 = |bytes: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(bytes).collect();
    let latin1 = plain.chars().map(|letter| u8::try_from(letter).unwrap());
    let copies: [(&str, Vec<u8>); 6] = [
        ("byte-order mark", marked.clone().into_bytes()),
        ("UTF-16LE", utf16(u16::to_le_bytes)),
        ("UTF-16BE", utf16(u16::to_be_bytes)),
        ("Latin-1", latin1.collect()),
        ("CRLF", plain.replace('\n', "\r\n").into_bytes()),
        ("upper case", plain.to_uppercase().into_bytes()),
    ];
    let expected = verdicts(plain.as_bytes());
    assert_eq!(expected.len(), 5);
    for (name, bytes) in copies {
        assert_eq!(verdicts(&bytes), expected, "{name}");
    }
}

//! `--format sarif`.

use serde_json::Value;

use crate::support::{Project, items, text};

/// Also holds the log against the OASIS schema, where `PINDOWN_SARIF_SCHEMA` names a copy of it, as in CI.
fn results(project: &Project, line: &str, exit: i32) -> Vec<Value> {
    let log = project
        .run(&format!("{line} --format sarif --no-suggest"))
        .exits(exit)
        .json();
    if let Some(file) = std::env::var_os("PINDOWN_SARIF_SCHEMA") {
        // Its pattern for languages has a stray bracket, which the validator refuses.
        let schema = std::fs::read_to_string(file)
            .unwrap()
            .replace("{2}]?$", "{2}$");
        crate::schema::assert_valid(&schema, &log);
    }
    assert_eq!(log["version"], "2.1.0");
    let run = &log["runs"][0];
    assert_eq!(run["invocations"][0]["executionSuccessful"], exit != 2);
    for rule in items(&run["tool"]["driver"]["rules"]) {
        assert!(rule["fullDescription"]["text"].is_string() && rule["help"]["text"].is_string());
    }
    for result in items(&run["results"]) {
        assert!(result["partialFingerprints"]["primaryLocationLineHash"].is_string());
        assert!(
            ["endLine", "endColumn"]
                .iter()
                .all(|end| place(result)["region"][end].is_u64())
        );
        assert!(
            items(&run["tool"]["driver"]["rules"])
                .iter()
                .any(|rule| rule["id"] == result["ruleId"])
        );
    }
    items(&run["results"]).to_vec()
}

fn place(result: &Value) -> &Value {
    &result["locations"][0]["physicalLocation"]
}

#[test]
fn a_result_has_a_relative_encoded_uri_and_the_witness() {
    let project = Project::empty();
    project.copy("flawed", "my café#1");
    let line = format!(
        "check '{}' --feature go_last",
        project.path("my café#1").display()
    );
    let [result] = &results(&project, &line, 1)[..] else {
        panic!("heirs repeat the result")
    };
    assert_eq!(
        place(result)["artifactLocation"]["uri"],
        "my%20caf%C3%A9%231/tray.e"
    );
    assert_eq!(place(result)["region"]["startLine"], 30);
    let message = text(&result["message"]["text"]);
    assert!(
        message.starts_with("TRAY.go_last") && message.contains("<- differs"),
        "{message}"
    );
}

#[test]
fn fingerprints_are_distinct_and_survive_edits_and_moves() {
    let fingerprints = |project: &Project| -> Vec<String> {
        results(project, "check .", 1)
            .iter()
            .map(|result| result["partialFingerprints"].to_string())
            .collect()
    };
    let moved = Project::empty();
    moved.copy("flawed", "deep/down");
    moved.edit("deep/down/valve.e", "feature\n", "\n\nfeature\n");
    let before = fingerprints(&Project::of("flawed"));
    assert_eq!(before, fingerprints(&moved));
    assert_eq!(
        before
            .iter()
            .collect::<std::collections::BTreeSet<_>>()
            .len(),
        before.len()
    );
}

#[test]
fn waived_and_accepted_findings_are_left_out_and_stale_entries_are_not() {
    let waived = results(
        &Project::of("waivers"),
        "check source.e --feature shuffle",
        0,
    );
    assert!(waived.is_empty());

    let project = Project::of("version-1");
    project.edit("src/dial.e", "level >= 0", "level = 0");
    let [stale] = &results(&project, "check", 1)[..] else {
        panic!("one result")
    };
    assert_eq!(stale["ruleId"], "stale-baseline-entry");
    assert_eq!(place(stale)["artifactLocation"]["uri"], "baseline.json");
}

#[test]
fn an_error_marks_the_run_as_failed() {
    let project = Project::of("clean");
    project.write("broken.e", "???");
    assert!(results(&project, "check . missing", 2).is_empty());
}

#[test]
fn a_breaking_change_is_an_error_and_another_a_note() {
    for (rule, exit, level) in [
        ("new-finding", 1, "error"),
        ("weaker-precondition", 0, "note"),
    ] {
        let results = results(&Project::of(&format!("diff/{rule}")), "diff old new", exit);
        assert_eq!([&results[0]["ruleId"], &results[0]["level"]], [rule, level]);
        assert_eq!(place(&results[0])["artifactLocation"]["uri"], "new/dial.e");
    }
}

#[test]
fn a_change_points_at_its_clause() {
    let results = results(
        &Project::of("diff/stronger-precondition"),
        "diff old new",
        1,
    );
    assert_eq!(
        place(&results[0])["region"],
        serde_json::json!({"startLine": 15, "startColumn": 14, "endLine": 15, "endColumn": 19})
    );
}

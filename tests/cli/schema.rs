//! The JSON Schemas under `schema/`.

use serde_json::Value;

use crate::support::{Project, repository};

fn committed(report: &str) -> String {
    std::fs::read_to_string(repository().join(format!("schema/{report}.schema.json"))).unwrap()
}

fn faults(schema: &str, document: &Value) -> Vec<String> {
    let validator = jsonschema::validator_for(&serde_json::from_str(schema).unwrap()).unwrap();
    validator
        .iter_errors(document)
        .map(|fault| format!("{}: {fault}", fault.instance_path()))
        .collect()
}

#[track_caller]
pub fn assert_valid(schema: &str, document: &Value) {
    assert_eq!(faults(schema, document), [""; 0]);
}

#[test]
fn the_committed_schemas_are_current() {
    for report in ["check", "list", "diff", "test"] {
        let current = Project::empty()
            .run(&format!("schema {report}"))
            .exits(0)
            .stdout;
        assert!(
            committed(report) == current,
            "run `cargo run -- schema {report} > schema/{report}.schema.json`"
        );
    }
}

#[test]
fn real_reports_validate() {
    let project = Project::of("");
    for (report, line) in [
        ("check", "check flawed waivers missing"),
        ("check", "explain TRAY.put flawed"),
        ("list", "list flawed missing"),
        ("diff", "diff diff/not-compared/old diff/not-compared/new"),
        ("diff", "diff diff/heirs/old diff/heirs/new"),
        ("diff", "diff diff/worse-verdict/old diff/worse-verdict/new"),
    ] {
        assert_valid(
            &committed(report),
            &project.run(&format!("{line} --format json")).json(),
        );
    }
}

#[test]
fn a_verdict_without_its_witness_does_not_validate() {
    let mut report = Project::of("clean").run("check . --format json").json();
    report["features"][0]["completeness"]["verdict"] = "incomplete".into();
    assert_eq!(faults(&committed("check"), &report).len(), 1);
}

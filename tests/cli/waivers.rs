//! `note incomplete:`.

use serde_json::{Value, json};

use crate::support::{Project, find};

fn only(rule: &str, status: &str) -> Value {
    json!([{"rule": rule, "status": status}])
}

#[test]
fn a_waived_finding_passes_and_is_counted_apart() {
    let run = Project::of("waivers")
        .run("check source.e --feature shuffle")
        .exits(0);
    run.prints("waived: SOURCE.shuffle (nondeterministic)")
        .prints("no findings, 1 waived");
}

#[test]
fn each_waiver_reaches_as_far_as_its_kind_says() {
    let report = Project::of("waivers")
        .run("check . --format json --no-suggest")
        .exits(1)
        .json();
    for (feature, findings) in [
        ("SOURCE.shuffle", only("incomplete", "waived")),
        ("LAZY_SOURCE.shuffle", only("incomplete", "waived")),
        ("SOURCE.advance", only("incomplete", "waived")),
        ("DEFERRED_SOURCE.advance", only("incomplete", "waived")),
        ("LAZY_SOURCE.advance", only("incomplete", "open")),
        ("EXACT_SOURCE.advance", json!([])),
        ("SOURCE.reset", only("needless-waiver", "open")),
        ("DEFERRED_SOURCE.reset", json!([])),
    ] {
        assert_eq!(
            find(&report["features"], feature)["findings"],
            findings,
            "{feature}"
        );
    }
}

#[test]
fn the_report_says_why_a_waiver_fails() {
    let run = Project::of("waivers").run("check . --no-suggest").exits(1);
    run.prints("does not cover an effective heir")
        .prints("remove the note `incomplete: information_hiding`");
}

#[test]
fn a_waiver_covers_only_incompleteness() {
    let project = Project::of("flawed");
    project.edit(
        "valve.e",
        "\tthrottle\n",
        "\tthrottle note incomplete: nondeterministic\n",
    );
    project.edit("valve.e", "flow = old flow - 1", "flow < old flow");
    let run = project.run("check valve.e --feature throttle").exits(1);
    run.prints("infeasible: VALVE.throttle")
        .prints("waived: VALVE.throttle");
}

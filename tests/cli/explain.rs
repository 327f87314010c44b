//! `explain`.

use serde_json::json;

use crate::support::Project;

#[test]
fn it_shows_the_flattened_contract_the_frame_and_the_verdicts() {
    let run = Project::of("flawed")
        .run("explain deep_tray.PUT .")
        .exits(0);
    let run = run
        .prints("DEEP_TRAY.put is declared in TRAY")
        .prints("sequence, index");
    let run = run.prints("sequence |=| old sequence.extended (v)  -- TRAY, ./tray.e:20");
    let line = |label: &str| {
        run.stdout
            .lines()
            .find_map(|line| line.trim().strip_prefix(label))
            .unwrap()
            .trim()
    };
    assert!(line("released:").starts_with("sequence: "));
    assert_eq!(line("kept:"), "index");
    assert!(line("complete:").starts_with("proved for all sizes"));
}

#[test]
fn it_shows_each_alternative_of_a_precondition() {
    let project = Project::of("diff/heirs/old");
    project
        .run("explain LOOSE_DIAL.turn .")
        .exits(0)
        .prints("or else:")
        .prints("-- DIAL, ")
        .prints("-- LOOSE_DIAL, ");
}

#[test]
fn it_shows_the_witness_of_a_finding() {
    Project::of("flawed")
        .run("explain TRAY.go_last .")
        .exits(1)
        .prints("<- differs")
        .prints("cause:");
}

#[test]
fn json_has_the_explanation() {
    let report = Project::of("flawed")
        .run("explain TRAY.put . --format json")
        .exits(0)
        .json();
    assert_eq!(
        report["features"][0]["explanation"]["kept"],
        json!(["index"])
    );
}

#[test]
fn an_unknown_name_exits_2() {
    let project = Project::of("clean");
    project.run("explain DIAL.trun .").exits(2).prints("`trun`");
    project.run("explain DAIL.turn .").exits(2).prints("`DAIL`");
    project
        .run("explain DIAL .")
        .exits(2)
        .complains("a class and a feature");
}

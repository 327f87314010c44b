//! `check` and `list`: exit codes, reports and their stability.

use serde_json::json;

use crate::support::{Project, find, items, subject};

#[test]
fn a_clean_library_exits_0() {
    insta::assert_snapshot!(Project::of("clean").run("check .").exits(0).snapshot());
}

#[test]
fn each_kind_of_finding_is_explained() {
    insta::assert_snapshot!(
        Project::of("flawed")
            .run("check valve.e --no-suggest")
            .exits(1)
            .snapshot()
    );
}

#[test]
fn an_incomplete_contract_gets_outcomes_a_cause_and_a_fix() {
    let run = Project::of("flawed")
        .run("check tray.e --feature GO_LAST")
        .exits(1);
    let run = run
        .prints("incomplete: TRAY.go_last")
        .prints("--> tray.e:30")
        .prints("one outcome");
    let run = run
        .prints("cause: the frame lets `sequence` change")
        .prints("old sequence");
    let marked: Vec<_> = run
        .stdout
        .lines()
        .filter(|line| line.ends_with("<- differs"))
        .collect();
    assert!(marked[0].trim_start().starts_with("sequence"), "{marked:?}");
}

#[test]
fn what_an_heir_inherits_is_told_once_but_listed_in_json() {
    let project = Project::of("flawed");
    let line = "check . --feature put_somewhere --no-suggest";
    project
        .run(line)
        .exits(1)
        .prints("the same in DEEP_TRAY")
        .omits("DEEP_TRAY.put_somewhere");
    project
        .run(&format!("{line} --class deep_tray"))
        .exits(1)
        .prints("DEEP_TRAY.put_somewhere");
    let report = project
        .run(&format!("{line} --format json"))
        .exits(1)
        .json();
    let names: Vec<_> = items(&report["features"]).iter().map(subject).collect();
    assert_eq!(names, ["DEEP_TRAY.put_somewhere", "TRAY.put_somewhere"]);
    assert_eq!(report["summary"]["incomplete"], 2);
    assert_eq!(report["summary"]["declared"]["incomplete"], 1);
}

#[test]
fn json_carries_each_witness() {
    let report = Project::of("flawed")
        .run("check . --format json")
        .exits(1)
        .json();
    assert_eq!(report["schema"], 1);
    let put = find(&report["features"], "TRAY.put_somewhere");
    assert_eq!(
        [&put["kind"], &put["declared_in"], &put["file"]],
        ["command", "TRAY", "./tray.e"]
    );
    let witness = &put["completeness"]["witness"];
    assert_eq!(witness["differs"], json!(["sequence"]));
    assert_eq!(witness["before"]["sequence"], json!({"seq": []}));
    assert!(witness["before"].get("v").is_some() && witness["outcomes"][0].get("v").is_none());
    assert_ne!(
        witness["outcomes"][0]["sequence"],
        witness["outcomes"][1]["sequence"]
    );

    let witness = &find(&report["features"], "VALVE.open")["soundness"]["witness"];
    assert_eq!(
        witness["hidden"],
        json!([{"is_oiled": true}, {"is_oiled": false}])
    );
    assert_eq!(witness["clause"]["tag"], "oiled");

    let feasibility = &find(&report["features"], "VALVE.throttle")["feasibility"];
    assert_eq!(feasibility["witness"]["before"]["flow"], 0);
    let fix = &find(&report["features"], "TRAY.go_last")["completeness"]["suggestions"][0];
    assert!(fix["clause"].is_string());
}

#[test]
fn a_broken_file_exits_2_and_the_rest_is_still_reported() {
    let project = Project::of("clean");
    project.write(
        "broken.e",
        "class BROKEN\nfeature\n\tf do ensure 1 + end\nend\n",
    );
    project
        .run("check .")
        .exits(2)
        .prints("error: ./broken.e:3:")
        .prints("DIAL");
    let report = project
        .run("check . --format json")
        .exits(2)
        .complains("broken.e:3:")
        .json();
    assert_eq!(report["diagnostics"][0]["line"], 3);
    assert_eq!(
        find(&report["features"], "DIAL.turn")["completeness"]["verdict"],
        "complete"
    );
    project.run("list .").exits(2).prints("DIAL");
}

#[test]
fn a_run_that_checks_nothing_exits_2() {
    let project = Project::of("clean");
    project.write("empty/readme.txt", "");
    project.write("bare/bare.e", "class BARE end");
    project.run("check").exits(2).complains("give a PATH");
    project
        .run("check empty")
        .exits(2)
        .prints("nothing to check");
    project.run("list empty").exits(2).prints("nothing to list");
    project
        .run("check bare")
        .exits(2)
        .prints("nothing to check");
    project
        .run("check missing")
        .exits(2)
        .prints("missing: cannot be read");
    project
        .run("check . --class DAIL")
        .exits(2)
        .prints("no audited class is named `DAIL`");
    project
        .run("check . --feature turn --feature trun")
        .exits(2)
        .prints("no audited feature is named `trun`");
}

#[test]
fn bad_usage_exits_2() {
    let project = Project::of("clean");
    for option in [
        "--jobs 0",
        "--scope 1000",
        "--frame ajar",
        "--dialect klingon",
        "--format pdf",
    ] {
        project
            .run(&format!("check . {option}"))
            .exits(2)
            .complains("invalid value");
    }
}

#[test]
fn the_frame_rule_changes_a_verdict() {
    let project = Project::of("flawed");
    project.run("check tray.e --feature put").exits(0);
    project
        .run("check tray.e --feature put --frame open")
        .exits(1);
}

#[test]
fn a_library_is_read_but_not_audited() {
    let run =
        Project::of("flawed").run("check deep_tray.e --lib tray.e --feature put --format json");
    let names: Vec<_> = items(&run.exits(0).json()["features"])
        .iter()
        .map(subject)
        .collect();
    assert_eq!(names, ["DEEP_TRAY.put"]);
}

#[test]
fn an_inferred_model_is_said_to_be() {
    let project = Project::of("flawed");
    project.edit("tray.e", "note\n\tmodel: sequence, index", "");
    project.run("explain TRAY.put tray.e").prints("(inferred)");
    assert_eq!(
        project.run("list tray.e --format json").json()["classes"][0]["inferred"],
        true
    );
}

#[test]
fn list_shows_classes_models_and_features() {
    insta::assert_snapshot!(Project::of("flawed").run("list .").exits(0).snapshot());
}

#[test]
fn the_bytes_depend_on_neither_threads_nor_argument_order() {
    let project = Project::of("flawed");
    for format in ["text", "json", "sarif", "html"] {
        let one = project.run(&format!(
            "check tray.e deep_tray.e valve.e --jobs 1 --format {format}"
        ));
        let many = project.run(&format!(
            "check valve.e deep_tray.e tray.e --jobs 4 --format {format} --timings"
        ));
        assert_eq!(
            one.exits(1).prints("Z3 ").stdout,
            many.complains("total").stdout
        );
    }
}

#[test]
fn output_replaces_the_file_and_leaves_nothing_else() {
    let project = Project::of("clean");
    project.write("out/report.json", &"x".repeat(100_000));
    assert_eq!(
        project
            .run("check . --format json --output out/report.json")
            .exits(0)
            .stdout,
        ""
    );
    assert_eq!(
        project.read("out/report.json"),
        project.run("check . --format json").stdout
    );
    assert_eq!(project.path("out").read_dir().unwrap().count(), 1);
    project
        .run("check . --output nowhere/report.txt")
        .exits(2)
        .complains("nowhere/report.txt: cannot be written");
}

#[cfg(unix)]
#[test]
fn output_goes_through_a_link() {
    let project = Project::of("clean");
    project.write("report.txt", "");
    std::os::unix::fs::symlink("report.txt", project.path("link.txt")).unwrap();
    project.run("check . --output link.txt").exits(0);
    assert!(project.read("report.txt").contains("no findings"));
}

#[test]
fn an_heir_that_only_implements_a_feature_repeats_its_finding() {
    let project = Project::of("waivers");
    project.edit("source.e", "incomplete: nondeterministic", "status: draft");
    let run = project
        .run("check . --feature shuffle --no-suggest")
        .exits(1);
    run.prints("the same in DEFERRED_SOURCE, EXACT_SOURCE, LAZY_SOURCE");
}

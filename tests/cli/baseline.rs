//! `--write-baseline` and `--baseline`.

use crate::support::{Project, find};

const CHECK: &str = "check src --baseline base.json";
const WRITE: &str = "check src --write-baseline base.json";

/// Has one incomplete feature, `jiggle`, and one infeasible, `drop`.
fn adopted() -> Project {
    let project = Project::empty();
    project.copy("version-1/src", "src");
    project.run("check src").exits(1);
    project.run(WRITE).exits(0).complains("Wrote the baseline");
    project
}

#[test]
fn the_file_is_sorted_and_holds_no_place() {
    insta::assert_snapshot!(adopted().read("base.json"));
}

#[test]
fn accepted_findings_pass_after_the_text_and_the_checkout_move() {
    let project = adopted();
    project.edit("src/dial.e", "feature\n", "\n\n\nfeature\n");
    std::fs::rename(project.path("src"), project.path("elsewhere")).unwrap();
    project
        .run("check elsewhere --baseline base.json")
        .exits(0)
        .prints("2 in the baseline")
        .omits("DIAL.jiggle");
    let report = project
        .run_in("elsewhere", "check . --baseline ../base.json --format json")
        .exits(0)
        .json();
    assert_eq!(
        find(&report["features"], "DIAL.jiggle")["findings"][0]["status"],
        "baselined"
    );
}

#[test]
fn a_new_finding_fails() {
    let project = adopted();
    project.edit("src/dial.e", "invariant", "\tspin deferred end\ninvariant");
    project
        .run(CHECK)
        .exits(1)
        .prints("incomplete: DIAL.spin")
        .omits("DIAL.jiggle");
}

#[test]
fn a_stale_entry_fails_until_the_printed_command_is_run() {
    let project = adopted();
    project.edit("src/dial.e", "level >= 0", "level = 0");
    std::fs::rename(project.path("src"), project.path("my src")).unwrap();
    let check = "check 'my src' --baseline base.json --scope 2";
    let run = project
        .run(check)
        .exits(1)
        .prints("DIAL.jiggle no longer has the finding `incomplete`");
    let (_, refresh) = run
        .stdout
        .lines()
        .find_map(|line| line.split_once("with: pindown "))
        .unwrap();
    assert_eq!(
        refresh,
        "check 'my src' --scope 2 --write-baseline base.json"
    );
    project.run(refresh).exits(0);
    project.run(check).exits(0).prints("1 in the baseline");
}

#[test]
fn entries_outside_a_filter_are_neither_stale_nor_lost() {
    let project = adopted();
    project.edit("src/dial.e", "level >= 0", "level = 0");
    project.run(&format!("{CHECK} --feature drop")).exits(0);
    project.run(&format!("{WRITE} --feature JIGGLE")).exits(0);
    let baseline = project.read("base.json");
    assert!(
        baseline.contains("drop") && !baseline.contains("jiggle"),
        "{baseline}"
    );
}

#[test]
fn entries_of_a_file_that_cannot_be_parsed_are_neither_stale_nor_lost() {
    let project = adopted();
    let baseline = project.read("base.json");
    project.write("src/dial.e", "???");
    project.run(WRITE).exits(2);
    project.write(
        "src/knob.e",
        "note model: turns class KNOB feature turns: INTEGER end",
    );
    project.run(CHECK).exits(2).omits("stale");
    project.run(WRITE).exits(2);
    assert_eq!(project.read("base.json"), baseline);
}

#[test]
fn classes_of_one_name_have_entries_of_their_own() {
    let project = Project::empty();
    project.copy("version-1/src", "src/a");
    project.copy("version-1/src", "src/b");
    project.edit("src/b/dial.e", "level >= 0", "level = 0");
    project.run(WRITE).exits(0);
    project.copy("version-1/src", "src/b");
    project.edit("src/a/dial.e", "level >= 0", "level = 0");
    project
        .run(CHECK)
        .exits(1)
        .prints("--> src/b/dial.e")
        .prints("DIAL.jiggle (a/dial.e) no longer");
}

#[test]
fn a_corrupt_or_newer_file_is_refused_and_left_untouched() {
    let project = adopted();
    let good = project.read("base.json");
    for (bad, complaint) in [
        (
            good.replace("\"version\": 1", "\"version\": 2, \"more\": []"),
            "has version 2",
        ),
        (good.replace("incomplete", "incompleat"), "base.json:5"),
        (format!("<<<<<<< HEAD\n{good}"), "base.json:1"),
        (good[..good.len() / 2].to_owned(), "not a valid baseline"),
        (String::new(), "not a valid baseline"),
    ] {
        project.write("base.json", &bad);
        for line in [CHECK, WRITE] {
            project.run(line).exits(2).complains(complaint);
            assert_eq!(project.read("base.json"), bad);
        }
    }
}

#[test]
fn a_missing_file_is_refused_with_the_command_that_makes_it() {
    Project::of("clean")
        .run("check . --baseline base.json")
        .exits(2)
        .complains("check . --write-baseline base.json");
}

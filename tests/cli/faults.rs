//! Faulty and oversized input gets a message, and the rest is still checked.

use std::fs::File;

use serde_json::Value;

use crate::support::{Project, completeness, items, text};

/// Checks a project that holds `DIAL` and one fault, and gives the report.
#[track_caller]
fn assert_fault(project: &Project, exit: i32, file: &str, line: u32, message: &str) -> Value {
    let report = project.run("check . --format json").exits(exit).json();
    let [diagnostic] = items(&report["diagnostics"]) else {
        panic!("not one diagnostic: {:#}", report["diagnostics"]);
    };
    assert!(text(&diagnostic["file"]).ends_with(file), "{diagnostic}");
    assert_eq!(diagnostic["line"], line);
    assert!(
        text(&diagnostic["message"]).contains(message),
        "{diagnostic}"
    );
    assert_eq!(completeness(&report, "DIAL.turn"), "complete");
    report
}

fn write_heir(project: &Project, name: &str, parent: &str) {
    project.write(
        &format!("{}.e", name.to_lowercase()),
        &format!("deferred class {name}\ninherit\n\t{parent}\nend\n"),
    );
}

#[test]
fn an_inheritance_cycle_is_located_and_the_rest_is_checked() {
    let project = Project::of("clean");
    write_heir(&project, "EGG", "HEN");
    write_heir(&project, "HEN", "EGG");
    assert_fault(&project, 2, "hen.e", 3, "cycle");
}

#[test]
fn a_missing_parent_is_located_and_the_rest_is_checked() {
    let project = Project::of("clean");
    write_heir(&project, "ORPHAN", "NOBODY");
    assert_fault(&project, 2, "orphan.e", 3, "NOBODY");
}

#[test]
fn an_unknown_name_is_located_and_the_rest_is_checked() {
    let project = Project::of("clean");
    project.edit("dial.e", "level = 0", "levle = 0");
    let report = assert_fault(&project, 1, "dial.e", 24, "levle");
    assert_eq!(completeness(&report, "DIAL.reset"), "unsupported");
}

#[test]
fn too_deep_an_inheritance_is_located_and_the_rest_is_checked() {
    let project = Project::of("clean");
    write_heir(&project, "LINK_1", "DIAL");
    for depth in 2..=300 {
        write_heir(
            &project,
            &format!("LINK_{depth}"),
            &format!("LINK_{}", depth - 1),
        );
    }
    let report = assert_fault(&project, 2, "link_200.e", 3, "levels deep");
    assert_eq!(completeness(&report, "LINK_199.turn"), "complete");
}
#[test]
fn definitions_that_double_are_refused_once_at_the_feature() {
    let project = Project::of("clean");
    let doubling = |level: usize| {
        let lower = format!("f{}", level - 1);
        format!(
            "f{level} (x: INTEGER): INTEGER deferred ensure Result = {lower} (2 * x) + {lower} (2 * x + 1) end\n"
        )
    };
    let hidden: String = (1..40).map(doubling).collect();
    let class = format!(
        "note model: n deferred class TOWER feature n: INTEGER\n{}feature {{NONE}}\n\
         f0 (x: INTEGER): INTEGER deferred ensure Result = x + n end\n{hidden}end",
        doubling(40)
    );
    project.write("tower.e", &class);
    let report = assert_fault(&project, 1, "tower.e", 2, "expands to more than");
    assert_eq!(completeness(&report, "TOWER.f40"), "unsupported");
}

#[test]
fn too_deep_a_nesting_is_located_and_the_rest_is_checked() {
    let project = Project::of("clean");
    let clause = format!("{}True{}", "(".repeat(5000), ")".repeat(5000));
    project.write(
        "deep.e",
        &format!("class DEEP\ninvariant\n\t{clause}\nend\n"),
    );
    assert_fault(&project, 2, "deep.e", 3, "500");
}

#[test]
fn a_truncated_file_is_located_and_the_rest_is_checked() {
    let project = Project::of("clean");
    project.write("cut.e", "class CUT\nfeature\n\tput (v: INTE");
    assert_fault(&project, 2, "cut.e", 3, "end of");
}

#[cfg(unix)]
#[test]
fn files_that_hold_no_text_are_named_and_the_rest_is_checked() {
    let project = Project::of("clean");
    project.write("binary.e", "\0\0\0\0");
    let huge = File::create(project.path("huge.e")).unwrap();
    huge.set_len(17 << 20).unwrap();
    for (target, link) in [("nowhere.e", "lost.e"), (".", "loop")] {
        std::os::unix::fs::symlink(target, project.path(link)).unwrap();
    }
    let report = project.run("check . --format json").exits(2).json();
    let diagnostics = items(&report["diagnostics"]);
    for (file, message) in [
        ("binary.e", "binary"),
        ("huge.e", "16 MiB"),
        ("lost.e", "cannot be read"),
        ("loop", "loop of"),
    ] {
        let is_it =
            |d: &Value| text(&d["file"]).ends_with(file) && text(&d["message"]).contains(message);
        assert!(diagnostics.iter().any(is_it), "{file}: {diagnostics:?}");
    }
    assert_eq!(completeness(&report, "DIAL.turn"), "complete");
}

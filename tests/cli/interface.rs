//! `diff`, on a pair of versions for each rule about the interface, and on edits that once fooled it.

use std::collections::BTreeSet;

use crate::support::{Project, items, text};

/// Each case of the file is a line `== NAME: EXIT RULE...`, and then class texts in which `<<<a|||b>>>`
/// reads `a` in the old version and `b` in the new.
#[test]
fn each_pair_meets_its_rules() {
    let cases = include_str!("../fixtures/diff/pairs.txt");
    let mut wrong = Vec::new();
    for case in cases.split("== ").skip(1) {
        let (heading, classes) = case.split_once('\n').unwrap();
        let (name, expected) = heading.split_once(": ").unwrap();
        let project = Project::empty();
        for (side, folder) in ["old", "new"].into_iter().enumerate() {
            let version = classes
                .split("<<<")
                .map(|piece| match piece.split_once(">>>") {
                    Some((choice, rest)) => {
                        choice.split("|||").nth(side).unwrap().to_owned() + rest
                    }
                    None => piece.to_owned(),
                });
            // A file for each class, so that an edit touches no other class's text.
            let version = version
                .collect::<String>()
                .replace("\ndeferred class", "\0deferred class");
            for (number, text) in version.split('\0').enumerate() {
                project.write(&format!("{folder}/{number}.e"), text);
            }
        }
        let run = project.run("diff old new --format json");
        let report = run.json();
        crate::schema::assert_valid(include_str!("../../schema/diff.schema.json"), &report);
        let rules = items(&report["changes"])
            .iter()
            .flat_map(|change| items(&change["rules"]));
        let rules: BTreeSet<&str> = rules
            .map(text)
            .filter(|rule| !rule.ends_with("-verdict"))
            .collect();
        let found = format!("{} {}", run.code.unwrap(), Vec::from_iter(rules).join(" "));
        if found.trim() != expected {
            wrong.push(format!("{name}: {found}, and not {expected}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

const ACCEPTED: &str = "[[accept]]
class = 'dial'
feature = 'Turn'
rule = 'stronger-precondition'
reason = 'Zero never worked'
";

#[test]
fn an_accepted_break_passes_until_its_entry_is_stale() {
    let project = Project::of("diff/stronger-precondition");
    project.write("pindown.toml", ACCEPTED);
    project
        .run("diff old new")
        .exits(0)
        .prints("accepted: DIAL.turn")
        .prints("Zero never worked");
    project
        .run("diff old new --format sarif")
        .exits(0)
        .prints("\"results\": []");
    project
        .run("diff new new")
        .exits(1)
        .prints("stale: dial.Turn has no change `stronger-precondition`");
    project.run("diff new new --feature level").exits(0);
    let report = project.run("diff new new --format json").exits(1).json();
    assert_eq!(report["stale"][0]["reason"], "Zero never worked");

    project.edit("new/dial.e", "level = n", "level = n + 1");
    project
        .run("diff old new")
        .exits(1)
        .prints("breaking: DIAL.turn");
    project.write("pindown.toml", &ACCEPTED.replace("Zero never worked", " "));
    project
        .run("diff old new")
        .exits(2)
        .complains("pindown.toml:5");
}

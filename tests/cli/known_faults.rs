//! Every row of every `expected.tsv` under `tests/faults`. The README there has the format.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use rayon::prelude::*;
use serde_json::Value;

use crate::support::{Project, Run, allows, files, repository, text};

/// The exit code and the report of one run, in a copy of the case.
fn outcome(case: &Path, arguments: &str) -> (Option<i32>, Value) {
    let project = Project::copy_of(case);
    let run = |command: &mut Command| {
        for role in ["AUTHOR", "COMMITTER"] {
            command.env(format!("GIT_{role}_NAME"), "test");
            command.env(format!("GIT_{role}_EMAIL"), "test@example.org");
        }
        let home = project.path("").components().collect::<PathBuf>();
        Run::of(command.env("CASE_HOME", &home).current_dir(&home))
    };
    if project.path("setup.sh").exists() {
        run(Command::new("sh").args(["-e", "setup.sh"])).exits(0);
    }
    let done = run(&mut project.command(&format!("{arguments} --format json")));
    let report = serde_json::from_str(&done.stdout).unwrap_or_default();
    (done.code, report)
}

fn observe(look: &str, code: Option<i32>, report: &Value) -> Option<String> {
    let list = |key: &str| report[key].as_array().into_iter().flatten();
    match look {
        "exit" => code.map(|code| code.to_string()),
        "classes" => {
            let mut names: Vec<&str> = list("classes").map(|class| text(&class["name"])).collect();
            names.sort_unstable();
            (!names.is_empty()).then(|| names.join(" "))
        }
        "internal errors" => {
            let is_internal = |entry: &&Value| text(&entry["message"]).contains("internal error");
            Some(list("diagnostics").filter(is_internal).count().to_string())
        }
        _ => {
            let (name, question) = look.split_once(' ').unwrap();
            let (class, feature) = name.split_once('.').unwrap();
            let is_named = |entry: &&Value| entry["class"] == class && entry["feature"] == feature;
            if question != "breaking" {
                let entry = list("features").find(is_named)?;
                return Some(text(&entry[question]["verdict"]).to_owned());
            }
            let mut changes = report["changes"].as_array()?.iter().filter(is_named);
            let breaks = changes.any(|change| change["breaking"] == true);
            Some(if breaks { "yes" } else { "no" }.to_owned())
        }
    }
}

/// A line for each row of the table that does not hold.
fn wrong_rows(table: &Path) -> Vec<String> {
    let rows = fs::read_to_string(table).unwrap();
    let mut rows = rows.lines();
    assert_eq!(rows.next(), Some("case\targuments\tlook\tright\twhy"));
    let mut runs: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for row in rows {
        let cells: [&str; 5] = Vec::from_iter(row.split('\t')).try_into().unwrap();
        let [case, arguments, expectation @ ..] = cells;
        runs.entry((case, arguments)).or_default().push(expectation);
    }
    assert!(!runs.is_empty(), "{} has no rows", table.display());
    let wrong = runs
        .into_par_iter()
        .flat_map_iter(|((case, arguments), rows)| {
            let (code, report) = outcome(&table.with_file_name(case), arguments);
            rows.into_iter().filter_map(move |[look, right, why]| {
                let found = observe(look, code, &report).unwrap_or_else(|| "absent".to_owned());
                (!allows(right, &found))
                    .then(|| format!("{case}: {look} is {found}, should be {right}. {why}"))
            })
        });
    wrong.collect()
}

#[test]
fn every_row_holds() {
    let mut tables = files(&repository().join("tests/faults"), "tsv");
    tables.retain(|table| table.ends_with("expected.tsv"));
    assert!(!tables.is_empty());
    let wrong: Vec<String> = tables.iter().flat_map(|table| wrong_rows(table)).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

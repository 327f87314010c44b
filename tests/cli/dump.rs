//! `--dump-smt` writes questions that stand alone.

use std::fs;

use z3::{SatResult, Solver};

use crate::support::{Project, files};

const TRAY: &str = "note model: items deferred class TRAY feature
    items: MML_SET [INTEGER]
    pinned (v: INTEGER) deferred ensure items.has (v); items / v = old items / v end
    loose (v: INTEGER) deferred ensure items.has (v) end
end";

fn tray() -> Project {
    let project = Project::empty();
    project.write("tray.e", TRAY);
    project
}

#[test]
fn each_script_has_the_answer_that_its_header_gives() {
    let project = tray();
    project.run("check . --dump-smt out").exits(1);
    let mut headers = Vec::new();
    for path in files(&project.path("out"), "smt2") {
        let script = fs::read_to_string(&path).unwrap();
        let answer = script
            .lines()
            .find_map(|line| line.strip_prefix("; answer: "))
            .unwrap();
        let solver = Solver::new();
        solver.from_string(script.as_str());
        let found = match solver.check() {
            SatResult::Sat => "sat",
            SatResult::Unsat => "unsat",
            SatResult::Unknown => "unknown",
        };
        assert!([found, "unknown"].contains(&answer), "{found}: {script}");
        assert!(script.contains("(check-sat)"), "{script}");
        headers.push(format!("{} {answer}", path.file_stem().unwrap().display()));
    }
    for (start, answer) in [
        ("TRAY.pinned.complete", " unsat"),
        ("TRAY.loose.complete", " sat"),
    ] {
        let is_it = |header: &String| header.starts_with(start) && header.ends_with(answer);
        assert!(headers.iter().any(is_it), "no {start} in {headers:#?}");
    }
}

#[test]
fn dumping_leaves_the_report_as_it_is() {
    let project = tray();
    let report = |more| {
        project
            .run(&format!("check . --format json {more}"))
            .exits(1)
            .stdout
    };
    assert_eq!(report(""), report("--dump-smt out"));
}

#[test]
fn a_folder_that_cannot_be_made_is_an_error() {
    let run = tray().run("check . --dump-smt tray.e/out --format json");
    run.exits(2).prints("cannot write a question");
}

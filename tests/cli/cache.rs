//! The cache changes how long a run takes, and nothing else.

use std::fs;
use std::process::Stdio;

use crate::support::{Project, Run, entries, repository};

const CONTAINER: &str = "note model: sequence
deferred class HOLDER [G]
feature
    sequence: MML_SEQUENCE [G] deferred end
    has_room: BOOLEAN do Result := sequence.count < 2 ensure Result = (sequence.count < 2) end
    clear deferred ensure sequence.count <= 1 end
end";

const CLIENT: &str = "note model: count
class USER
feature
    count: INTEGER
    weigh (holder: HOLDER [INTEGER]): BOOLEAN do ensure Result = holder.has_room end
    grow do count := count + 2 ensure count > old count end
end";

const HEIR: &str = "class SLOT [G] inherit HOLDER [G] create make
feature
    sequence: MML_SEQUENCE [G]
    make do create sequence ensure sequence.is_empty end
    put (v: G) do sequence := sequence & v ensure sequence = old sequence & v end
    clear do create sequence end
end";

fn library() -> Project {
    let project = Project::empty();
    for (file, text) in [
        ("holder.e", CONTAINER),
        ("user.e", CLIENT),
        ("slot.e", HEIR),
    ] {
        project.write(file, text);
    }
    project
}

fn whole(run: Run) -> (Option<i32>, String, String) {
    (run.code, run.stdout, run.stderr)
}

/// The report with the cache as it is, which must be the one without it.
fn report(project: &Project, line: &str) -> String {
    let cached = whole(project.run(line));
    assert_eq!(
        cached,
        whole(project.run(&format!("{line} --no-cache"))),
        "{line}"
    );
    cached.1
}

/// How many features a run has checked, and how often it has called Z3.
fn effort(project: &Project, line: &str) -> (usize, usize) {
    let log = project.run(&format!("{line} -vvv")).stderr;
    (
        log.matches(": checked ").count(),
        log.matches(": z3 ").count(),
    )
}

#[test]
fn a_second_run_checks_nothing_and_says_the_same() {
    let project = Project::copy_of(&repository().join("corpus"));
    let (checked, asked) = effort(&project, "check .");
    assert!(checked > 50 && asked > 0, "{checked} {asked}");
    assert_eq!(effort(&project, "check ."), (0, 0));
    assert!(report(&project, "check .").contains("incomplete"));
}

#[test]
fn an_edit_costs_only_the_features_that_read_its_class() {
    let project = library();
    let (all, _) = effort(&project, "check .");
    project.edit("user.e", "count > old count", "count = old count + 2");
    assert!(all > 6);
    assert_eq!(effort(&project, "check .").0, 3);
}

#[test]
fn no_edit_leaves_a_stale_answer() {
    let edits = [
        ("user.e", "count + 2", "count + 3"),
        (
            "holder.e",
            "Result = (sequence.count < 2)",
            "Result implies sequence.count < 2",
        ),
        (
            "slot.e",
            "clear do create sequence end",
            "clear do sequence := sequence.front (1) end",
        ),
        ("holder.e", "    clear deferred", "\n\n    clear deferred"),
        (
            "holder.e",
            "sequence.count <= 1 end\n",
            "sequence.count <= 1 end\ninvariant sequence.is_empty\n",
        ),
        ("user.e", "model: count", "model: weigh"),
    ];
    let (project, line) = (library(), "check . --format json");
    let mut last = report(&project, line);
    for (file, from, to) in edits {
        project.edit(file, from, to);
        let next = report(&project, line);
        assert_ne!(std::mem::replace(&mut last, next), last, "{to}");
    }
}

#[test]
fn options_have_answers_of_their_own() {
    let project = library();
    let options = [
        "",
        "--frame open",
        "--no-suggest",
        "--scope 0",
        "--format json",
        "--class USER",
    ];
    let mut reports =
        Vec::from(options.map(|options| report(&project, &format!("check . {options}"))));
    reports.sort();
    reports.dedup();
    assert!(reports.len() >= 5);
}

#[test]
fn diff_and_fix_ask_nothing_twice() {
    let project = library();
    project.edit(
        "user.e",
        "count > old count",
        "count > old count; 2 * count < 2 * old count + 9",
    );
    project.edit(
        "user.e",
        "    grow",
        "    halve do count := count // 2 ensure 2 * count <= old count; old count < 2 * count + 2 end grow",
    );
    project.write(
        "old/user.e",
        &CLIENT.replace("count > old count", "count > old count + 1"),
    );
    for line in [
        "fix user.e slot.e holder.e --diff",
        "diff old/user.e user.e --lib holder.e",
    ] {
        assert!(effort(&project, line).1 > 0, "{line}");
        assert_eq!(effort(&project, line).1, 0, "{line}");
        report(&project, line);
    }
}

#[test]
fn no_cache_neither_reads_nor_writes() {
    let project = library();
    let uncached = effort(&project, "check . --no-cache");
    assert!(!project.cache().exists());
    project.run("check .").exits(1);
    assert_eq!(effort(&project, "check . --no-cache").0, uncached.0);
}

#[test]
fn a_damaged_file_is_replaced() {
    let project = library();
    report(&project, "check .");
    let [file] = &entries(&project.cache())[..] else {
        panic!("not one file")
    };
    let bytes = fs::read(file).unwrap();
    for damaged in [&bytes[..bytes.len() / 2], b"", &[0xff; 4096]] {
        fs::write(file, damaged).unwrap();
        report(&project, "check .");
        assert_eq!(effort(&project, "check ."), (0, 0));
    }
}

#[test]
fn a_folder_that_cannot_be_made_is_done_without() {
    let project = library();
    fs::write(project.cache(), "in the way").unwrap();
    assert!(report(&project, "check .").contains("USER.grow"));
    assert_eq!(fs::read_to_string(project.cache()).unwrap(), "in the way");
}

#[test]
fn runs_at_once_and_killed_runs_leave_a_good_cache() {
    let project = library();
    let start = |_| {
        project
            .command("check .")
            .stdout(Stdio::null())
            .spawn()
            .unwrap()
    };
    let mut runs = Vec::from_iter((0..6).map(start));
    runs[0].wait().unwrap();
    runs[1..4].iter_mut().for_each(|run| run.kill().unwrap());
    runs.iter_mut()
        .for_each(|run| assert_ne!(run.wait().unwrap().code(), Some(2)));
    assert_eq!(effort(&project, "check ."), (0, 0));
    report(&project, "check .");
}

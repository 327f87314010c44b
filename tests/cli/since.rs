//! `diff --since`, on a real Git repository.

use std::process::Command;

use crate::support::{Project, Run, find, items};

fn git(project: &Project, line: &str) -> String {
    let mut command = Command::new("git");
    command.args([
        "-c",
        "user.name=Test",
        "-c",
        "user.email=test@example.invalid",
        "-c",
        "commit.gpgsign=false",
    ]);
    // Set when the tests run from a hook, and they would point at this checkout.
    command
        .env_remove("GIT_DIR")
        .env_remove("GIT_WORK_TREE")
        .env_remove("GIT_INDEX_FILE");
    Run::of(command.args(line.split(' ')).current_dir(project.path("")))
        .exits(0)
        .stdout
}

fn commit(project: &Project) {
    for line in ["init --quiet", "add .", "commit --quiet --message=Save"] {
        git(project, line);
    }
}

/// The old version of a pair is committed under `src`, and the new one is in the work tree.
fn edited(pair: &str) -> Project {
    let project = Project::empty();
    project.copy(&format!("diff/{pair}/old"), "src");
    commit(&project);
    project.copy(&format!("diff/{pair}/new"), "src");
    project
}

#[test]
fn it_compares_the_work_tree_and_leaves_no_trace() {
    let project = edited("stronger-precondition");
    let (status, scratch) = (git(&project, "status --porcelain"), Project::empty());
    let run = Run::of(
        project
            .command("diff --since HEAD")
            .env("TMPDIR", scratch.path("")),
    );
    run.exits(1)
        .prints("DIAL.turn has a stronger precondition")
        .prints("--> ./src/dial.e:");
    assert_eq!(git(&project, "status --porcelain"), status);
    assert_eq!(scratch.path("").read_dir().unwrap().count(), 0);

    commit(&project);
    project
        .run("diff --since HEAD src")
        .exits(0)
        .prints("no change in meaning");
    project
        .run_in("src", "diff --since HEAD~1")
        .exits(1)
        .prints("--> ./dial.e:");
}

#[test]
fn old_files_are_named_by_revision() {
    edited("weaker-postcondition")
        .run("diff --since HEAD")
        .exits(1)
        .prints("DIAL, HEAD:src/dial.e:");
    let project = edited("removed-feature");
    let report = project
        .run("diff --since HEAD --format json")
        .exits(1)
        .json();
    assert_eq!(
        find(&report["changes"], "DIAL.reset")["file"],
        "HEAD:src/dial.e"
    );
    project
        .run_in("src", "diff --since HEAD --format sarif")
        .exits(1)
        .prints("\"uri\": \"src/dial.e\"");
}

#[test]
fn an_error_in_the_old_version_is_named_by_revision() {
    let project = Project::of("clean");
    project.write("broken.e", "???");
    commit(&project);
    std::fs::remove_file(project.path("broken.e")).unwrap();
    project
        .run("diff --since HEAD")
        .exits(2)
        .prints("error: HEAD:broken.e:1:");
}

#[test]
fn a_path_that_only_one_version_has_was_added_or_removed() {
    let project = edited("rewording");
    std::fs::rename(project.path("src"), project.path("moved")).unwrap();
    for (path, exit, status) in [("moved", 0, "added"), ("src", 1, "removed")] {
        let report = project
            .run(&format!("diff --since HEAD {path} --format json"))
            .exits(exit)
            .json();
        let statuses: Vec<_> = items(&report["changes"])
            .iter()
            .map(|change| &change["status"])
            .collect();
        assert_eq!(statuses, [status, status]);
    }
    project.run("diff --since HEAD nowhere").exits(2);
}

#[test]
fn a_library_in_the_repository_is_read_as_it_was() {
    let run = edited("heirs").run("diff --since HEAD src/plain_dial.e --lib src/dial.e");
    run.exits(1)
        .prints("PLAIN_DIAL.turn has a stronger precondition");
}

#[test]
fn a_bad_revision_or_no_repository_exits_2() {
    edited("rewording")
        .run("diff --since nonesuch")
        .exits(2)
        .complains("cannot read the revision `nonesuch`");
    Project::of("clean")
        .run("diff --since HEAD")
        .exits(2)
        .complains("cannot read the revision");
}

#[cfg(unix)]
#[test]
fn an_interrupt_ends_the_run_and_removes_the_copy() {
    use std::io::{BufRead, BufReader};
    use std::os::unix::process::ExitStatusExt;
    use std::process::Stdio;

    // So many changes that the report fills its pipe: the run cannot end before the signal.
    let project = edited("rewording");
    let features: String = (0..600)
        .map(|n| format!("set_{n} deferred ensure level = {n} end\n"))
        .collect();
    project.edit("src/dial.e", "feature\n", &format!("feature\n{features}"));
    let scratch = Project::empty();
    let mut command = project.command("diff --since HEAD --format json -v");
    command
        .env("TMPDIR", scratch.path(""))
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let mut log = BufReader::new(child.stderr.take().unwrap()).lines();
    assert!(log.any(|line| line.unwrap().contains("parsing done")));

    Run::of(Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())])).exits(0);
    log.for_each(drop);
    assert_eq!(child.wait().unwrap().signal(), Some(2));
    assert_eq!(scratch.path("").read_dir().unwrap().count(), 0);
}

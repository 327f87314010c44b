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
    project
        .run("diff --since HEAD moved")
        .exits(0)
        .prints("no change in meaning");
    std::fs::rename(project.path("moved/dial.e"), project.path("moved/knob.e")).unwrap();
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

/// `HEAD` has the old version of the pair, and the branch `ahead` the new one.
fn behind(pair: &str) -> Project {
    let project = edited(pair);
    git(&project, "checkout --quiet -b ahead");
    commit(&project);
    git(&project, "checkout --quiet -");
    project
}

#[test]
fn the_merge_base_is_named_and_the_tip_can_be_chosen() {
    let project = behind("weaker-precondition");
    project
        .run("diff --since ahead")
        .exits(0)
        .prints("the merge base with ahead");
    project
        .run("diff --since ahead --tip")
        .exits(1)
        .omits("merge base");
    project
        .run("diff --since HEAD..ahead")
        .exits(2)
        .complains("not a range");
    git(&project, "tag ahead");
    project
        .run("diff --since ahead")
        .exits(2)
        .complains("`refs/heads/ahead`");
}

#[test]
fn a_shallow_clone_is_told_what_to_fetch() {
    let project = edited("rewording");
    commit(&project);
    git(&project, "clone --quiet --no-local --depth 1 . copy");
    project
        .run_in("copy", "diff --since HEAD~1")
        .exits(2)
        .complains("git fetch --unshallow");
}

#[cfg(unix)]
#[test]
fn a_committed_break_outside_a_sparse_checkout_is_found() {
    let project = edited("stronger-precondition");
    project.write("other/a.e", "class A end");
    commit(&project);
    git(&project, "sparse-checkout set other");
    project
        .run("diff --since HEAD~1")
        .exits(1)
        .prints("--> src/dial.e:");
}

#[cfg(unix)]
#[test]
fn the_old_version_passes_through_a_filter() {
    let project = Project::empty();
    git(&project, "init --quiet");
    for way in ["clean", "smudge"] {
        git(&project, &format!("config filter.turn.{way} tac"));
    }
    project.write(".gitattributes", "*.e filter=turn");
    project.copy("diff/weaker-precondition/old", "src");
    commit(&project);
    project.copy("diff/weaker-precondition/new", "src");
    project
        .run("diff --since HEAD src")
        .exits(0)
        .prints("weaker precondition");
}

#[test]
fn a_class_that_was_dropped_when_its_folder_moved_is_missed() {
    let project = edited("rewording");
    project.write("src/a.e", "class A feature f do end end");
    commit(&project);
    git(&project, "mv src lib");
    std::fs::remove_file(project.path("lib/a.e")).unwrap();
    project
        .run("diff --since HEAD lib")
        .exits(1)
        .prints("A.f was removed");
    project.run("diff --since HEAD lib --exclude a.e").exits(0);
}

#[test]
#[ignore = "needs pre-commit on PATH, as `.ci/run` has it"]
fn the_hook_stops_a_commit_that_only_deletes_a_class() {
    let hooks = Project::empty();
    let manifest = ".pre-commit-hooks.yaml";
    std::fs::copy(
        crate::support::repository().join(manifest),
        hooks.path(manifest),
    )
    .unwrap();
    commit(&hooks);
    let project = edited("rewording");
    project.write("src/a.e", "class A feature f do end end");
    let (repository, revision) = (hooks.path(""), git(&hooks, "rev-parse HEAD"));
    let settings = format!(
        "repos: [{{repo: '{}', rev: '{}', hooks: [{{id: pindown, args: [src]}}]}}]",
        repository.display(),
        revision.trim()
    );
    project.write(".pre-commit-config.yaml", &settings);
    commit(&project);
    let binary = std::path::Path::new(env!("CARGO_BIN_EXE_pindown"));
    let path = format!(
        "{}:{}",
        binary.parent().unwrap().display(),
        std::env::var("PATH").unwrap()
    );
    let hook = || {
        let mut command = Command::new("pre-commit");
        command
            .env("PATH", &path)
            .env("PINDOWN_CACHE_DIR", project.cache())
            .env("PRE_COMMIT_HOME", hooks.path("cache"));
        Run::of(command.arg("run").current_dir(project.path("")))
    };
    hook().exits(0);
    git(&project, "rm --quiet src/a.e");
    hook().exits(1).prints("A.f was removed");
}

//! Colour, pipes, logs, help, and text that would steer a terminal.

use crate::support::{Project, Run};

#[test]
fn colour_needs_a_terminal_or_a_request() {
    let project = Project::of("clean");
    assert_eq!(project.run("check .").omits("\x1b").stderr, "");
    project.run("check . --color always").prints("\x1b[");
    Run::of(project.command("check .").env("CLICOLOR_FORCE", "1")).prints("\x1b[");
    Run::of(
        project
            .command("check .")
            .env("CLICOLOR_FORCE", "1")
            .env("NO_COLOR", "1"),
    )
    .omits("\x1b");
}

#[test]
fn a_closed_pipe_is_quiet_and_keeps_the_exit_code() {
    let project = Project::of("flawed");
    for (line, code) in [
        ("check valve.e", 1),
        ("list . --format json", 0),
        ("completions bash", 0),
        ("schema", 0),
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        assert_eq!(
            Run::of(project.command(line).stdout(writer))
                .exits(code)
                .stderr,
            "",
            "{line}"
        );
    }
}

#[test]
fn logs_go_to_standard_error() {
    let project = Project::of("clean");
    assert_eq!(
        project.run("check . -v").complains("solving done").stdout,
        project.run("check .").stdout
    );
}

#[cfg(unix)]
#[test]
fn control_characters_in_source_and_paths_are_never_printed_raw() {
    const HOSTILE: &str = "\x1b]0;title\x07\u{9b}2J\u{202e}";
    let project = Project::of("markup");
    project.edit("banner.e", "&amp;", HOSTILE);
    project.write(&format!("new{HOSTILE}/banner.e"), &project.read("banner.e"));
    project.write(
        &format!("new{HOSTILE}/broken.e"),
        &format!("class {HOSTILE}"),
    );
    project.write("old/readme.txt", "");
    let path = format!("'new{HOSTILE}'");
    project
        .run(&format!("check {path}"))
        .prints(r"</script> \u{1b}]0;title\u{7}")
        .prints(r"--> new\u{1b}");
    for line in [
        "check -vvv --format text",
        "check --format json",
        "check --format sarif",
        "check --format html",
        "list",
        "explain BANNER.stretch",
        "diff old",
    ] {
        let run = project.run(&format!("{line} {path}")).exits(2);
        let output = run.stdout + &run.stderr;
        assert!(
            !output.contains(['\x1b', '\x07', '\u{9b}', '\u{202e}']),
            "{line}: {output:?}"
        );
    }
}

#[test]
fn every_command_has_help_with_examples() {
    for command in [
        "",
        "check",
        "list",
        "explain",
        "diff",
        "completions",
        "schema",
    ] {
        Project::empty()
            .run(&format!("{command} --help"))
            .exits(0)
            .prints("Examples:");
    }
}

#[test]
fn completions_know_the_options() {
    for shell in ["bash", "zsh", "fish"] {
        Project::empty()
            .run(&format!("completions {shell}"))
            .exits(0)
            .prints("write-baseline");
    }
}

#[test]
fn the_reference_names_every_option() {
    let reference =
        std::fs::read_to_string(crate::support::repository().join("docs/reference.md")).unwrap();
    let option = regex::Regex::new("--[a-z-]+").unwrap();
    for command in ["check", "list", "explain", "diff"] {
        let help = Project::empty()
            .run(&format!("{command} --help"))
            .exits(0)
            .stdout;
        for option in option.find_iter(&help).map(|found| found.as_str()) {
            assert!(reference.contains(option), "{option}");
        }
    }
}

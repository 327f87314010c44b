//! Follows `docs/tutorial.md` as its reader would.

use std::fs;
use std::process::Command;

use regex::Regex;

use crate::support::{Project, Run, repository};

const CLASS: &str = "src/inbox.e";

/// Leaves out what depends on the solver: its version, the values of witnesses, and so the padding.
fn comparable(output: &str) -> Vec<String> {
    let varying = Regex::new(r"Z3 \d+(\.\d+)+|<<[^>]*>>").unwrap();
    varying
        .replace_all(output, "_")
        .lines()
        .map(|line| Vec::from_iter(line.split_whitespace()).join(" "))
        .collect()
}

fn git(project: &Project, arguments: &str) -> Run {
    let mut command = Command::new("git");
    command
        .args(["-c", "user.name=Reader"])
        .args(["-c", "user.email=reader@example.invalid"])
        .args(["-c", "commit.gpgsign=false"])
        .args(shlex::split(arguments).unwrap())
        .current_dir(project.path(""));
    // Set when the tests run from a hook, and they would point at this checkout.
    for variable in ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"] {
        command.env_remove(variable);
    }
    Run::of(&mut command).exits(0)
}

fn apply(project: &Project, diff: &str) {
    let [removed, added] = ['-', '+'].map(|sign| {
        Vec::from_iter(diff.lines().filter_map(|line| line.strip_prefix(sign))).join("\n")
    });
    project.edit(CLASS, &removed, &added);
}

/// Runs each command of a transcript, and gives how many there were.
fn replay(project: &Project, transcript: &str) -> usize {
    let prompt = Regex::new(r"(?m)^\$ ").unwrap();
    let steps: Vec<&str> = prompt.split(transcript).skip(1).collect();
    let mut code: Option<i32> = None;
    for step in &steps {
        let (line, shown) = step.split_once('\n').unwrap();
        let run = match line.split_once(' ').unwrap() {
            ("pindown", arguments) => project.run(arguments),
            ("git", arguments) => git(project, arguments),
            ("echo", "$?") => {
                assert_eq!(code, Some(shown.trim().parse().unwrap()), "{transcript}");
                continue;
            }
            _ => panic!("cannot run `{line}`"),
        };
        code = run.code;
        let printed = run.stderr + &run.stdout;
        assert_eq!(comparable(&printed), comparable(shown), "{line}\n{printed}");
    }
    steps.len()
}

#[test]
fn every_command_prints_what_the_page_shows() {
    let page = fs::read_to_string(repository().join("docs/tutorial.md")).unwrap();
    let blocks = Regex::new(r"(?ms)^```(\w*)\n(.*?)^```$").unwrap();
    let project = Project::empty();
    let mut commands = 0;
    for (_, [language, body]) in blocks.captures_iter(&page).map(|block| block.extract()) {
        match language {
            "eiffel" => project.write(CLASS, body),
            "diff" => apply(&project, body),
            "console" => commands += replay(&project, body),
            _ => panic!("a block in {language:?} would go untested"),
        }
    }
    assert_eq!(commands, page.matches("\n$ ").count());
    assert!(commands > 0);
}

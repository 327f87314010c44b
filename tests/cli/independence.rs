//! A verdict is a function of its question.

use std::fs;

use regex::Regex;
use serde_json::Value;

use crate::support::{Project, files, find, items, repository, subject};

const QUESTIONS: [&str; 3] = ["completeness", "soundness", "feasibility"];

fn corpus() -> Project {
    Project::copy_of(&repository().join("corpus"))
}

fn report(project: &Project, filters: &str) -> Value {
    project
        .run(&format!(
            "check . --no-cache --no-suggest --format json {filters}"
        ))
        .json()
}

#[test]
fn a_feature_alone_gets_the_verdicts_and_witnesses_of_the_full_run() {
    let project = corpus();
    let full = report(&project, "");
    let needs_solver = |feature: &&Value| {
        QUESTIONS
            .iter()
            .any(|it| feature[it]["proof"] == "solver" || feature[it].get("witness").is_some())
    };
    let hard = Vec::from_iter(
        items(&full["features"])
            .iter()
            .filter(needs_solver)
            .step_by(3),
    );
    assert!(hard.len() > 10);
    for feature in hard {
        let name = subject(feature);
        let alone = report(&project, &format!("--feature {name}"));
        assert_eq!(find(&alone["features"], &name), feature);
    }
}

#[test]
fn other_names_give_the_same_verdicts_and_witnesses() {
    let (project, renamed) = (corpus(), corpus());
    let own_names = Regex::new(r"\b(index|target|other)\b").unwrap();
    for file in files(&renamed.path(""), "e") {
        let text = fs::read_to_string(&file).unwrap();
        fs::write(file, own_names.replace_all(&text, "${1}_renamed").as_ref()).unwrap();
    }
    let answers = |project: &Project| {
        let report = report(project, "");
        let answers = items(&report["features"]).iter().map(|feature| {
            let answers =
                QUESTIONS.map(|it| [&feature[it]["verdict"], &feature[it]["witness"]["outcomes"]]);
            format!("{} {answers:?}", subject(feature)).replace("_renamed", "")
        });
        let mut answers = Vec::from_iter(answers);
        answers.sort();
        answers
    };
    for (plain, renamed) in answers(&project).iter().zip(answers(&renamed)) {
        assert_eq!(*plain, renamed);
    }
}

/// Z3 4.8.12 counts no work while it is at these, and would go on until the backstop.
#[test]
fn high_powers_end_without_the_backstop() {
    let project = Project::empty();
    project.write(
        "cubes.e",
        "note model: x, y, z class CUBES feature x, y, z: INTEGER
        add require x > 0 and y > 0 do
            ensure x = old x; y = old y; z > 0; z * z * z = x * x * x + y * y * y end end",
    );
    let report = report(&project, "--feature add");
    assert_eq!(items(&report["features"]).len(), 1);
    assert!(!report.to_string().contains("backstop"), "{report}");
}

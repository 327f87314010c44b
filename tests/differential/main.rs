//! Random contracts, on which the binary's verdicts are held against brute force.
//!
//! | Variable            | Meaning                           | Default              |
//! |---------------------|-----------------------------------|----------------------|
//! | `PINDOWN_CONTRACTS` | How many contracts to generate    | 400                  |
//! | `PINDOWN_SEED`      | The seed                          | 1                    |
//! | `PINDOWN_BINARY`    | The binary, such as a release one | The one Cargo builds |
//!
//! `cargo test --test differential -- --nocapture` prints the running counts of verdicts.

mod class;
mod expression;
mod generate;
mod judge;
mod operations;
mod oracle;
mod random;
mod value;

use std::collections::BTreeMap;
use std::process::Command;
use std::{env, fs, slice};

use serde_json::{Value as Json, json};

use class::Class;
use judge::{QUESTIONS, judge};
use oracle::Oracle;
use random::Random;

const FEATURES_PER_CLASS: usize = 8;
const CLASSES_PER_RUN: usize = 50;

fn setting(name: &str, default: usize) -> usize {
    env::var(name).map_or(default, |text| text.parse().expect(name))
}

/// The reports on the features of the classes, by `CLASS.feature`.
fn audit(classes: &[Class]) -> BTreeMap<String, Json> {
    let folder = tempfile::tempdir().unwrap();
    for class in classes {
        let file = folder.path().join(class.name.to_lowercase() + ".e");
        fs::write(file, class.text(&class.features)).unwrap();
    }
    let binary = env::var_os("PINDOWN_BINARY").unwrap_or(env!("CARGO_BIN_EXE_pindown").into());
    let output = Command::new(binary)
        .args("check --format json --no-suggest --dialect 2012 --jobs 1".split(' '))
        .arg(folder.path())
        .output()
        .unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(
        matches!(output.status.code(), Some(0 | 1)),
        "{}: {errors}",
        output.status
    );
    let report: Json = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(report["diagnostics"], json!([]));
    let entry = |feature: &Json| {
        let path = ["class", "feature"].map(|key| feature[key].as_str().unwrap());
        (path.join("."), feature.clone())
    };
    report["features"]
        .as_array()
        .unwrap()
        .iter()
        .map(entry)
        .collect()
}

#[test]
fn no_verdict_on_a_random_contract_contradicts_brute_force() {
    let seed = setting("PINDOWN_SEED", 1) as u64;
    let class_count = setting("PINDOWN_CONTRACTS", 400).div_ceil(FEATURES_PER_CLASS);
    let numbers: Vec<u64> = (0..class_count as u64).collect();
    let (mut total, mut faults, mut counts) = (0, 0, BTreeMap::<String, usize>::new());
    for batch in numbers.chunks(CLASSES_PER_RUN) {
        let class = |number: &u64| {
            let name = format!("C{number}");
            generate::class(&mut Random::new(seed, *number), name, FEATURES_PER_CLASS)
        };
        let classes: Vec<Class> = batch.iter().map(class).collect();
        let reports = audit(&classes);
        for class in &classes {
            for feature in &class.features {
                let report = &reports[&format!("{}.{}", class.name, feature.name)];
                let mut random = Random::new(!seed, total as u64);
                if let Err(fault) = judge(&Oracle::new(class, feature), report, &mut random) {
                    let text = class.text(slice::from_ref(feature));
                    println!("FALSE VERDICT (seed {seed}): {fault}\n{text}{report}\n");
                    faults += 1;
                }
                for question in QUESTIONS {
                    let name = match report[question]["verdict"].as_str().unwrap() {
                        verdict @ ("unknown" | "unsupported") => format!("{question} {verdict}"),
                        verdict => verdict.to_owned(),
                    };
                    *counts.entry(name).or_default() += 1;
                }
                total += 1;
            }
        }
        println!("{total} contracts, {faults} with a false verdict: {counts:?}");
    }
    assert_eq!(faults, 0);
    assert!(!counts.contains_key("completeness unsupported"));
    for (verdict, least_percent) in [
        ("complete", 20),
        ("incomplete", 20),
        ("vacuous", 2),
        ("sound", 50),
        ("unsound", 2),
        ("feasible", 20),
        ("infeasible", 10),
    ] {
        let count = counts.get(verdict).copied().unwrap_or(0);
        assert!(
            count * 100 >= total * least_percent,
            "only {count} are {verdict}"
        );
    }
}

/// The judge is of use only if it can say no.
#[test]
fn a_verdict_that_a_witness_refutes_is_caught() {
    let classes: Vec<Class> = (0..25)
        .map(|number| generate::class(&mut Random::new(0, number), format!("C{number}"), 8))
        .collect();
    let reports = audit(&classes);
    for (question, truth, lie) in [
        ("completeness", "incomplete", "complete"),
        ("completeness", "complete", "vacuous"),
        ("soundness", "unsound", "sound"),
        ("feasibility", "infeasible", "feasible"),
    ] {
        let (mut told, mut caught) = (0, 0);
        for class in &classes {
            for feature in &class.features {
                let oracle = Oracle::new(class, feature);
                let report = &reports[&format!("{}.{}", class.name, feature.name)];
                if report[question]["verdict"] == truth
                    && (lie != "feasible" || oracle.is_exhaustive())
                {
                    let forged = json!({ question: { "verdict": lie } });
                    told += 1;
                    caught += usize::from(judge(&oracle, &forged, &mut Random::new(0, 0)).is_err());
                }
            }
        }
        println!("`{lie}` for `{truth}`: {caught} of {told} caught");
        assert!(told > 0 && caught * 4 >= told * 3);
    }
}

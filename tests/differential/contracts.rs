//! Random contracts, on which the binary's verdicts are held against brute force.

use std::collections::BTreeMap;
use std::slice;

use serde_json::json;

use crate::binary::audit;
use crate::class::Class;
use crate::dialect::Dialect;
use crate::judge::{QUESTIONS, judge};
use crate::oracle::Oracle;
use crate::random::Random;
use crate::{generate, setting};

const FEATURES_PER_CLASS: usize = 8;
const MAX_CLASSES_PER_RUN: usize = 50;

fn whole_text(class: &Class) -> String {
    class.text(&class.features)
}

#[test]
fn no_verdict_on_a_random_contract_contradicts_brute_force() {
    let seed = setting("PINDOWN_SEED", 1) as u64;
    let class_count = setting("PINDOWN_CONTRACTS", 400).div_ceil(FEATURES_PER_CLASS);
    let numbers: Vec<u64> = (0..class_count as u64).collect();
    let (mut total, mut faults, mut counts) = (0, 0, BTreeMap::<String, usize>::new());
    let classes_per_run = class_count
        .div_ceil(Dialect::ALL.len())
        .min(MAX_CLASSES_PER_RUN);
    for (batch, dialect) in numbers
        .chunks(classes_per_run)
        .zip(Dialect::ALL.into_iter().cycle())
    {
        let class = |number: &u64| {
            let name = format!("C{number}");
            generate::class(
                &mut Random::new(seed, *number),
                dialect,
                name,
                FEATURES_PER_CLASS,
            )
        };
        let classes: Vec<Class> = batch.iter().map(class).collect();
        let reports = audit(dialect, classes.iter().map(whole_text));
        for class in &classes {
            for feature in &class.features {
                let report = &reports[&format!("{}.{}", class.name, feature.name)];
                let mut random = Random::new(!seed, total as u64);
                if let Err(fault) = judge(&Oracle::new(class, feature), report, &mut random) {
                    let text = class.text(slice::from_ref(feature));
                    println!("FALSE VERDICT (seed {seed}, {dialect:?}): {fault}\n{text}{report}\n");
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
        .map(|number| {
            generate::class(
                &mut Random::new(0, number),
                Dialect::Mml2012,
                format!("C{number}"),
                8,
            )
        })
        .collect();
    let reports = audit(Dialect::Mml2012, classes.iter().map(whole_text));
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

//! The binary's verdicts on random families, held against brute force.

use std::collections::BTreeMap;
use std::slice;

use serde_json::{Value as Json, json};

use super::census::Census;
use super::contract::Contract;
use super::family::Family;
use super::generate;
use super::judge::judge;
use super::text::texts;
use crate::binary::audit;
use crate::dialect::Dialect;
use crate::random::Random;
use crate::setting;

/// The dialects differ here only in whether `and`, `or` and `across` short-circuit.
const DIALECTS: [Dialect; 3] = [Dialect::Mml2012, Dialect::AutoProof, Dialect::Plain];
const FAMILIES_PER_RUN: u64 = 8;

/// The families of one run of the binary, and its reports on them.
fn run(seed: u64, run: u64) -> (Vec<Family>, BTreeMap<String, Json>) {
    let dialect = DIALECTS[run as usize % DIALECTS.len()];
    let numbers = run * FAMILIES_PER_RUN..(run + 1) * FAMILIES_PER_RUN;
    let family = |number| generate::family(&mut Random::new(seed, number), dialect, number);
    let families: Vec<Family> = numbers.map(family).collect();
    let classes = families.iter().flat_map(|own| texts(own, &own.routines));
    let reports = audit(dialect, classes);
    (families, reports)
}

#[test]
fn no_verdict_on_a_random_family_contradicts_brute_force() {
    let seed = setting("PINDOWN_SEED", 1) as u64;
    let wanted = setting("PINDOWN_CONTRACTS", 400);
    let (mut census, mut faults) = (Census::default(), 0);
    for number in 0.. {
        let (families, reports) = run(seed, number);
        for family in &families {
            census.add_text(&texts(family, &family.routines).concat());
        }
        for contract in families.iter().flat_map(Contract::all) {
            let (name, dialect) = (contract.name(), contract.family.dialect);
            let report = &reports[&name];
            let mut random = Random::new(!seed, census.total() as u64);
            if let Err(fault) = judge(contract, report, &mut random) {
                let text = texts(contract.family, slice::from_ref(contract.routine)).concat();
                println!("FALSE VERDICT on {name} (seed {seed}, {dialect:?}): {fault}");
                println!("{text}{report}\n");
                faults += 1;
            }
            census.add(contract, report);
        }
        println!(
            "{} contracts, {faults} with a false verdict",
            census.total()
        );
        if census.total() >= wanted {
            break;
        }
    }
    print!("{census}");
    assert_eq!(faults, 0);
    census.assert_variety();
}

/// The judge is of use only if it can say no.
#[test]
fn a_forged_verdict_or_witness_is_caught() {
    type Forgery = fn(&Json) -> Json;
    let forgeries: [(&str, &str, Forgery); 6] = [
        (
            "completeness",
            "incomplete",
            |_| json!({ "verdict": "complete" }),
        ),
        (
            "completeness",
            "complete",
            |_| json!({ "verdict": "vacuous" }),
        ),
        ("soundness", "unsound", |_| json!({ "verdict": "sound" })),
        (
            "feasibility",
            "infeasible",
            |_| json!({ "verdict": "feasible" }),
        ),
        ("completeness", "incomplete", |truth| {
            let mut forged = truth.clone();
            forged["witness"]["outcomes"][1] = truth["witness"]["outcomes"][0].clone();
            forged
        }),
        (
            "completeness",
            "incomplete",
            |truth| json!({ "verdict": "infeasible", "witness": truth["witness"] }),
        ),
    ];
    let runs = [0, 1].map(|number| run(0, number));
    for (question, truth, forge) in forgeries {
        let (mut told, mut caught) = (0, 0);
        for (families, reports) in &runs {
            for contract in families.iter().flat_map(Contract::all) {
                let answer = &reports[&contract.name()][question];
                if answer["verdict"] == truth {
                    let lie = forge(answer);
                    let is_on_feasibility = lie["verdict"] == "infeasible";
                    let forged =
                        json!({ if is_on_feasibility { "feasibility" } else { question }: lie });
                    told += 1;
                    caught +=
                        usize::from(judge(contract, &forged, &mut Random::new(0, 0)).is_err());
                }
            }
        }
        println!("a lie for `{truth}`: {caught} of {told} caught");
        // Only a finite range of outcomes can refute `feasible`.
        let least_percent = if truth == "infeasible" { 35 } else { 70 };
        assert!(told > 0 && caught * 100 >= told * least_percent);
    }
}

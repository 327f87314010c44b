//! Runs Boogie on exported files. `cargo test --lib -- --ignored boogie` needs `boogie` and `z3` on `PATH`.

use std::path::{Path, PathBuf};
use std::process::Command;

use rayon::prelude::*;
use regex::Regex;

use crate::boogie::theories::THEORIES;
use crate::boogie::{Export, export};
use crate::classes::{Library, Sources};
use crate::project::Inputs;
use crate::queries::{
    Completeness, FeatureReport, Options, Proof, Soundness, audit_subjects, selected,
};
use crate::typed::Program;

const FOLDERS: [&str; 2] = ["corpus", "tests/cases"];

fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// `amend` may change a report, and says whether to export its feature.
fn exported(folders: &[&str], amend: fn(&mut FeatureReport) -> bool) -> Vec<Export> {
    let paths = folders.iter().copied().map(in_repository).collect();
    let sources = Sources::load(&Inputs {
        paths,
        ..Inputs::default()
    });
    let program = Program::new(Library::new(&sources, None));
    let options = Options {
        suggest: false,
        ..Options::default()
    };
    let subjects = Vec::from_iter(
        selected(&program, &options)
            .into_iter()
            .flat_map(|(_, it)| it),
    );
    let mut reports = audit_subjects(&program, &subjects, &options, &|_, _| {}).features;
    let audited = subjects
        .into_iter()
        .zip(&mut reports)
        .filter_map(|(subject, report)| amend(report).then_some((subject, &*report)));
    export(&Vec::from_iter(audited), &options)
        .into_iter()
        .map(Result::unwrap)
        .collect()
}

/// The procedures that Boogie proves, and those that it does not.
fn verified(text: &str) -> (Vec<String>, Vec<String>) {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("input.bpl");
    std::fs::write(&file, text).unwrap();
    let run = Command::new("boogie")
        .args(["-trace", "-timeLimit:5", "-errorLimit:1"])
        .arg(file)
        .output();
    let said = String::from_utf8(run.expect("boogie is installed").stdout).unwrap();
    // It exits with 0 whatever happens.
    assert!(
        said.trim_end()
            .lines()
            .last()
            .unwrap()
            .contains("verifier finished"),
        "{said}"
    );
    let outcome = Regex::new(r"(?s)Verifying (\S+) .*?obligations?\]\s+(\w+)").unwrap();
    let (mut proved, mut unproved) = (Vec::new(), Vec::new());
    for found in outcome.captures_iter(&said) {
        if &found[2] == "verified" {
            &mut proved
        } else {
            &mut unproved
        }
        .push(found[1].to_owned());
    }
    (proved, unproved)
}

fn all_verified(
    files: &[Export],
    edit: impl Fn(&str) -> String + Sync,
) -> (Vec<String>, Vec<String>) {
    let (proved, unproved): (Vec<_>, Vec<_>) = files
        .par_iter()
        .map(|file| verified(&edit(&file.text)))
        .unzip();
    (proved.concat(), unproved.concat())
}

#[test]
#[ignore = "needs Boogie"]
fn nearly_all_lemmas_and_replays_are_proved() {
    let files = exported(&FOLDERS, |_| true);
    let (proved, unproved) = all_verified(&files, str::to_owned);
    let wanted: usize = files
        .iter()
        .map(|file| file.lemmas + file.missing_lemmas)
        .sum();
    assert!(
        wanted > 500 && 100 * proved.len() >= 95 * wanted,
        "of {wanted}: {unproved:?}"
    );
}

#[test]
#[ignore = "needs Boogie"]
fn no_lemma_is_proved_of_a_refuted_contract() {
    let files = exported(&FOLDERS, |report| {
        let (proof, refuted) = (Proof::Solver, report.clone());
        let unknown = || crate::queries::Undecided::TimedOut;
        report.feasibility = crate::queries::Feasibility::Feasible { proof };
        report.completeness = match refuted.completeness {
            Completeness::Incomplete { .. } => Completeness::Complete {
                proof,
                example: None,
            },
            _ => Completeness::Undecided(unknown()),
        };
        report.soundness = match refuted.soundness {
            Soundness::Unsound { .. } => Soundness::Sound { proof },
            _ => Soundness::Undecided(unknown()),
        };
        true
    });
    let (proved, unproved) = all_verified(&files, str::to_owned);
    assert_eq!(proved, [""; 0]);
    assert!(unproved.len() > 30);
}

#[test]
#[ignore = "needs Boogie"]
fn false_follows_from_no_file_and_from_the_premises_of_no_lemma() {
    // No call meets the premises of a vacuous contract.
    let files = exported(&FOLDERS, |report| {
        !matches!(report.completeness, Completeness::Vacuous { .. })
    });
    let claim = Regex::new(r"(?m)^  assert .*\n").unwrap();
    let claiming_false = |text: &str| {
        let (background, lemmas) = text.split_once("// Verdicts").unwrap();
        let lemmas = claim.replace_all(lemmas, |found: &regex::Captures| {
            found[0].replacen("assert", "assume", 1)
        });
        format!(
            "{background}{}procedure contradiction() {{ assert false; }}\n",
            lemmas.replace("\n}\n", "\n  assert false;\n}\n")
        )
    };
    let (proved, unproved) = all_verified(&files, claiming_false);
    assert_eq!(proved, [""; 0]);
    assert!(unproved.len() > 500);
}

#[test]
#[ignore = "needs Boogie"]
fn false_follows_from_no_theory() {
    // Each axiom is claimed as well, which gives the others terms to work on.
    let axiom = Regex::new(r"(?ms)^axiom \(forall(?:<[^>]*>)? (.*?) :: (?:\{[^}]*\}\s*)*(.*?)\);$")
        .unwrap();
    let (theories, parameter) = (
        THEORIES.concat(),
        Regex::new(r"\b(Item|Key|Left|Right)\b").unwrap(),
    );
    let attempts = axiom
        .captures_iter(&theories)
        .enumerate()
        .map(|(number, parts)| {
            let attempt = format!(
                "procedure attempt{number}({}) {{ assume {}; assert false; }}\n",
                &parts[1], &parts[2]
            );
            parameter.replace_all(&attempt, "int").into_owned()
        });
    let (proved, unproved) = verified(&format!("{theories}{}", String::from_iter(attempts)));
    assert_eq!(proved, [""; 0]);
    assert!(unproved.len() > 100);
}

#[test]
#[ignore = "needs Boogie"]
fn a_client_is_proved_against_the_exported_list() {
    let list = exported(&["corpus/structures"], |report| report.class == "PD_LIST")
        .remove(0)
        .text;
    let contracts = list.split_once("// Verdicts").unwrap().0;
    let client = std::fs::read_to_string(in_repository("corpus/clients/list_client.bpl")).unwrap();
    assert_eq!(
        verified(&format!("{contracts}{client}")).0,
        ["put_and_read", "put_into_one"]
    );
    let hasty = client.replace("  call PD_LIST.forth(list);\n", "");
    assert_eq!(verified(&format!("{contracts}{hasty}")).1, ["put_and_read"]);
}

//! Each folder of `src` imports only from those before it.

use std::collections::BTreeSet;
use std::fs;

use regex::Regex;

use crate::support::{entries, files, repository};

const ORDER: [&str; 16] = [
    "syntax",
    "project",
    "classes",
    "builtins",
    "typed",
    "logic",
    "encode",
    "contracts",
    "interpreter",
    "testing",
    "queries",
    "fixes",
    "boogie",
    "gate",
    "report",
    "cli",
];

/// The names under the crate's root that `source` uses, and `z3`. Its module is `depth` below the root.
fn imports(source: &str, depth: usize) -> BTreeSet<String> {
    let tokens =
        Regex::new(r##"(?s)//[^\n]*|r#".*?"#|'\\?.'|"(?:\\.|[^"\\])*"|\w+|::|\S"##).unwrap();
    let tokens: Vec<&str> = tokens
        .find_iter(source)
        .map(|token| token.as_str())
        .filter(|token| !token.starts_with("//"))
        .collect();
    let to_root = ["super", "::"].repeat(depth);
    let mut names = BTreeSet::new();
    for start in 0..tokens.len() {
        match &tokens[start..] {
            ["z3" | "z3_sys", "::", ..] | ["use", "z3" | "z3_sys", ..] => names.extend(["z3"]),
            ["crate", "::", rest @ ..] => names.extend(first_segments(rest)),
            rest if rest.starts_with(&to_root) => {
                // In an inline module the same path stops short of the root.
                let segments = first_segments(&rest[to_root.len()..]).into_iter();
                names.extend(segments.filter(|name| ORDER.contains(name)));
            }
            _ => {}
        }
    }
    names.into_iter().map(str::to_owned).collect()
}

/// `a` of `a::b`, and `a` and `c` of `{a::{b}, c}`.
fn first_segments<'t>(tokens: &[&'t str]) -> Vec<&'t str> {
    if tokens[0] != "{" {
        return vec![tokens[0]];
    }
    let (mut depth, mut segments) = (0, Vec::new());
    for pair in tokens.windows(2) {
        depth += i32::from(pair[0] == "{") - i32::from(pair[0] == "}");
        match (depth, pair) {
            (0, _) => break,
            (1, ["{" | ",", next]) if *next != "}" => segments.push(*next),
            _ => {}
        }
    }
    segments
}

fn may_import(folder: &str, name: &str) -> bool {
    match (folder, name) {
        (_, "z3") => folder == "encode",
        ("logic" | "encode", "classes" | "builtins" | "typed") => false,
        // It is the check on the prover, so it shares none of its code.
        ("interpreter", "logic" | "encode" | "contracts") => false,
        _ => {
            folder == name
                || ORDER
                    .iter()
                    .take_while(|earlier| **earlier != folder)
                    .any(|earlier| *earlier == name)
        }
    }
}

#[test]
fn every_folder_has_a_place_in_the_order() {
    let entries = entries(&repository().join("src"));
    let found: BTreeSet<&str> = entries
        .iter()
        .map(|path| path.file_stem().unwrap().to_str().unwrap())
        .filter(|name| !["allocator", "lib", "main"].contains(name))
        .collect();
    assert_eq!(found, BTreeSet::from(ORDER));
}

#[test]
fn imports_keep_to_the_order() {
    let (root, mut wrong) = (repository().join("src"), Vec::new());
    for folder in ORDER {
        for path in files(&root.join(folder), "rs") {
            let file = path.strip_prefix(&root).unwrap();
            let depth = file.components().count() - usize::from(file.ends_with("mod.rs"));
            let names = imports(&fs::read_to_string(&path).unwrap(), depth);
            let barred = names.iter().filter(|name| !may_import(folder, name));
            wrong.extend(barred.map(|name| format!("{} imports {name}", file.display())));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn every_form_of_import_is_seen() {
    let source = r#"use crate::{gate::{a, b}, report,}; // crate::syntax
        fn f() { super::super::cli::run('"', "crate::logic"); crate::typed::g(z3::h()); super::queries(); }"#;
    assert_eq!(
        Vec::from_iter(imports(source, 2)),
        ["cli", "gate", "report", "typed", "z3"]
    );
}

#[test]
fn later_folders_and_the_front_end_are_barred() {
    assert!(may_import("encode", "logic") && may_import("encode", "z3"));
    for (folder, name) in [("logic", "encode"), ("encode", "typed"), ("queries", "z3")] {
        assert!(!may_import(folder, name), "{folder} may import {name}");
    }
}

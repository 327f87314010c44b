//! Snapshots of the typed tree, one for each file of `tests/typed`.

use std::fs;
use std::path::Path;

use super::{Program, print};
use crate::classes::{ClassId, Library, Origin, Sources};
use crate::project::{Role, load_text};

/// Each declaration of the class's own text that has a tree, and the invariant.
fn trees(program: &Program, class: ClassId) -> Vec<(String, String)> {
    let library = &program.library;
    let own = library
        .features(class)
        .map(|id| library.feature(id))
        .filter(|feature| feature.version.class == class);
    let mut trees: Vec<(String, String)> = own
        .map(|feature| {
            let (contract, body) = (
                program.contract(feature.version),
                program.implementation(feature.version),
            );
            (
                feature.name.to_string(),
                print::contract(library, contract) + &print::implementation(library, body),
            )
        })
        .collect();
    trees.push((
        "invariant".to_owned(),
        print::invariant(
            library,
            program.invariant(class, library.class(class).texts[0]),
        ),
    ));
    trees.retain(|(_, tree)| !tree.is_empty());
    trees
}

fn shown(path: &Path) -> String {
    let sources = Sources::of(vec![load_text(
        path.to_owned(),
        fs::read_to_string(path).unwrap(),
        Role::Audited,
    )]);
    let program = Program::new(Library::new(&sources, None));
    assert_eq!(program.library.diagnostics(), []);
    let classes = program
        .library
        .ids()
        .filter(|class| program.library.is_audited(*class));
    let of_class = |class| {
        let name = &program.library.class(class).name;
        trees(&program, class)
            .into_iter()
            .map(move |(feature, tree)| format!("== {name}.{feature}\n{tree}"))
    };
    classes.flat_map(of_class).collect()
}

#[test]
fn typed_trees() {
    let mut paths: Vec<_> = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/typed"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    paths.sort();
    assert!(!paths.is_empty());
    for path in paths {
        insta::assert_snapshot!(path.file_stem().unwrap().to_str().unwrap(), shown(&path));
    }
}

#[test]
fn the_standard_classes_are_well_typed() {
    let sources = Sources::of(Vec::new());
    let program = Program::new(Library::new(&sources, None));
    let library = &program.library;
    assert_eq!(library.diagnostics(), []);
    let mut errors = Vec::new();
    for class in library.ids() {
        assert_eq!(library.class(class).origin, Origin::Standard);
        errors.extend(
            library
                .gaps(class)
                .map(|(_, reason)| format!("{}: {reason}", library.class(class).name)),
        );
        errors.extend(
            library
                .model(class)
                .faults
                .iter()
                .map(|(_, entry)| format!("{}: model {}", library.class(class).name, entry.name)),
        );
        for (feature, tree) in trees(&program, class) {
            let first = tree.lines().find(|line| line.trim().starts_with("ERROR"));
            errors.extend(
                first.map(|line| {
                    format!("{}.{feature}: {}", library.class(class).name, line.trim())
                }),
            );
        }
    }
    assert!(errors.is_empty(), "{}", errors.join("\n"));
}

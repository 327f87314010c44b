use std::path::Path;

use super::Tree;
use crate::project::paths::tidy;
use crate::project::{Inputs, discover};

#[test]
fn a_folder_gives_its_class_files() {
    let tree = Tree::of(&[
        "b.e",
        "a b/C.E",
        "p.ecf",
        "x.txt",
        "EIFGENs/g.e",
        ".hidden/h.e",
    ]);
    tree.write(".gitignore", "*.e");
    assert_eq!(tree.discover(&[""]), ["Audited a b/C.E", "Audited b.e"]);
    assert_eq!(tree.discover(&[".hidden"]), ["Audited .hidden/h.e"]);
}

#[test]
fn a_missing_path_does_not_stop_the_rest() {
    assert_eq!(
        Tree::of(&["a.e"]).discover(&["gone", "a.e"]),
        ["Audited a.e", "Error gone cannot be read"]
    );
}

#[test]
fn a_file_has_one_role_in_any_order_of_arguments() {
    let tree = Tree::of(&["l.e", "src/a.e", "src/o.e"]);
    for paths in [["src", "src/../src/a.e"], ["src/../src/a.e", "src"]] {
        let inputs = Inputs {
            libraries: vec![tree.path("")],
            overlays: vec![tree.path("src/o.e")],
            ..tree.inputs(&paths)
        };
        assert_eq!(
            tree.summary(&discover(&inputs)),
            ["Library l.e", "Audited src/a.e", "Overlay src/o.e"]
        );
    }
}

#[test]
fn relative_paths_stay_relative() {
    for (written, tidied) in [
        ("./src/", "./src"),
        ("src/..", "."),
        ("src/../../x", "../x"),
        ("gone/../x", "gone/../x"),
    ] {
        assert_eq!(tidy(Path::new(written)), Path::new(tidied));
    }
}

#[cfg(unix)]
#[test]
fn links_are_followed_but_not_in_a_loop() {
    let tree = Tree::of(&["src/a.e", "far/away/b.e", "far/c.e"]);
    for (target, link) in [
        ("../far/away", "src/in"),
        (".", "src/loop"),
        ("a.e", "src/same.e"),
        ("gone", "src/d.e"),
    ] {
        std::os::unix::fs::symlink(target, tree.path(link)).unwrap();
    }
    assert_eq!(
        tree.discover(&["src"]),
        [
            "Audited src/a.e",
            "Audited src/in/b.e",
            "Error src/d.e cannot be read",
            "Warning src/loop is a loop of symbolic links, and is not followed"
        ]
    );
    assert_eq!(tree.discover(&["src/in/../c.e"]), ["Audited src/in/../c.e"]);
}

#[cfg(unix)]
#[test]
fn a_pipe_is_never_opened() {
    let tree = Tree::of(&[]);
    let made = std::process::Command::new("mkfifo")
        .arg(tree.path("p.e"))
        .status();
    assert!(made.unwrap().success());
    assert_eq!(
        tree.discover(&["", "p.e"]),
        ["Error p.e is not a regular file"]
    );
    assert!(crate::project::load::read_source(&tree.path("p.e")).is_err());
}

use std::fs;
use std::path::Path;
use std::process::Command;

use super::Tree;
use crate::project::{Base, export_revision};

fn git(tree: &Tree, arguments: &str) -> String {
    let output = Command::new("git")
        .env_clear()
        .envs(std::env::var_os("PATH").map(|path| ("PATH", path)))
        .current_dir(tree.path(""))
        .args(["-c", "user.name=test", "-c", "user.email=test@example.com"])
        .args(arguments.split(' '))
        .output()
        .unwrap();
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

fn repository() -> Tree {
    let tree = Tree::of(&["p.ecf", "notes/n.txt", "gone/g.e"]);
    tree.write("src/é a.e", "first");
    #[cfg(unix)]
    std::os::unix::fs::symlink("src", tree.path("linked")).unwrap();
    for command in ["init", "add .", "commit -m first"] {
        git(&tree, command);
    }
    tree.write("src/é a.e", "second");
    fs::remove_dir_all(tree.path("gone")).unwrap();
    tree
}

#[test]
fn a_snapshot_holds_the_classes_and_projects_of_the_revision() {
    let tree = repository();
    let status = git(&tree, "status --porcelain");
    let snapshot = export_revision("HEAD", Base::MergeBase, &tree.path("gone/g.e")).unwrap();
    let old = |path| snapshot.old.translate(&tree.path(path)).unwrap();
    assert_eq!(fs::read_to_string(old("src/é a.e")).unwrap(), "first");
    assert!(old("p.ecf").is_file() && old("gone/g.e").is_file() && old("notes").is_dir());
    assert!(!old("notes/n.txt").exists() && !old("never/was.e").exists());
    assert_eq!(old("").join("linked/é a.e").is_file(), cfg!(unix));
    assert_eq!(
        snapshot.old.translate(&tree.path("gone/../../elsewhere")),
        None
    );
    assert_eq!(snapshot.old.display(&old("p.ecf")), Path::new("HEAD:p.ecf"));
    assert_eq!(snapshot.old.display(Path::new("p.ecf")), Path::new("p.ecf"));
    assert_eq!(git(&tree, "status --porcelain"), status);

    let folder = old("");
    drop(snapshot);
    assert!(!folder.exists());
}

#[test]
fn a_bad_revision_or_place_is_refused() {
    let tree = repository();
    let refusal = |revision, tree: &Tree| {
        export_revision(revision, Base::MergeBase, &tree.path(""))
            .unwrap_err()
            .message
    };
    assert!(refusal("--help", &tree).contains("start with `-`"));
    assert!(refusal("no-such", &tree).starts_with("cannot read the revision `no-such`"));
    assert!(refusal("HEAD", &Tree::of(&[])).starts_with("cannot read the revision `HEAD`"));
}

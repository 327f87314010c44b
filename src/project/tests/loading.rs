use std::fs::File;

use super::Tree;
use crate::project::{Diagnostic, FoundFile, LoadedFile, Role, load, load_text};

fn loaded(tree: &Tree, path: &str) -> LoadedFile {
    load(&FoundFile {
        path: tree.path(path),
        role: Role::Library,
        void_safe: Some(true),
        name: None,
        options: Default::default(),
    })
}

#[test]
fn an_error_has_its_line_and_column() {
    let tree = Tree::of(&[]);
    tree.write("a.e", b"class A feature\r\n\ts: STRING = \"\xE9\" )\r\nend");
    let file = loaded(&tree, "a.e");
    assert_eq!(
        (file.classes.len(), file.role, file.void_safe),
        (1, Role::Library, Some(true))
    );
    assert_eq!(
        (file.diagnostics[0].line, file.diagnostics[0].column),
        (Some(2), Some(18))
    );
}

#[test]
fn a_file_that_is_no_text_gives_a_diagnostic() {
    let tree = Tree::of(&[]);
    tree.write("binary.e", [0; 64]);
    File::create(tree.path("huge.e"))
        .unwrap()
        .set_len(17 << 20)
        .unwrap();
    for (path, message) in [
        ("binary.e", "binary"),
        ("huge.e", "16 MiB"),
        ("gone.e", "cannot be read"),
    ] {
        let file = loaded(&tree, path);
        assert!(
            file.source.is_none() && file.diagnostics[0].message.contains(message),
            "{path}"
        );
        assert_eq!(file.diagnostics[0].file, Some(tree.path(path)));
    }
}

#[test]
fn a_text_needs_no_file() {
    let file = load_text("any.e".into(), "class ANY end".to_owned(), Role::Library);
    assert_eq!((file.classes.len(), file.diagnostics.len()), (1, 0));
}

#[test]
fn absent_fields_are_null_in_json() {
    assert_eq!(
        serde_json::to_string(&Diagnostic::warning("m")).unwrap(),
        r#"{"severity":"warning","file":null,"line":null,"column":null,"message":"m"}"#
    );
}

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::Tree;
use crate::project::{Inputs, discover};

fn project(target: &str) -> String {
    format!("<system>\n<target name='t'>\n{target}\n</target>\n</system>")
}

fn found(files: &[&str], target: &str) -> Vec<String> {
    let tree = Tree::of(files);
    tree.write("p.ecf", project(target));
    tree.discover(&["p.ecf"])
}

#[test]
fn clusters_nest_and_recurse_on_request() {
    assert_eq!(
        found(
            &[
                "a/a.e",
                "a/b/b.e",
                "a/b/deep/c.e",
                "a/other/d.e",
                "a/b/checks/t.e"
            ],
            r"<cluster name='a' location='.\a\'>
                <cluster name='b' location='$|b' recursive='true'><tests name='t' location='$|checks'/></cluster>
            </cluster>"
        ),
        ["Audited a/a.e", "Audited a/b/b.e", "Audited a/b/deep/c.e"]
    );
}

#[test]
fn file_rules_of_target_and_cluster_apply() {
    assert_eq!(
        found(
            &["a.e", "old/b.e", "x_1.e", "x_2.e"],
            r"<file_rule><exclude>^/\ol\w$</exclude></file_rule>
            <cluster name='c' location='.' recursive='true'>
                <file_rule><exclude>/x_</exclude><include>2.e$</include><exclude>(</exclude></file_rule>
            </cluster>"
        ),
        [
            "Audited a.e",
            "Audited x_2.e",
            "Error p.ecf:5 the file rule `(` is not a supported regular expression"
        ]
    );
}

#[test]
fn variables_come_from_the_project_and_the_environment() {
    let from_environment = format!("{}/c.e", env!("CARGO_PKG_NAME"));
    let mut expected = vec![
        "Audited a/a.e".to_owned(),
        "Audited a/b/b.e".to_owned(),
        format!("Audited {from_environment}"),
    ];
    expected.push("Error p.ecf:7 the cluster `d` is not read: the variables in its location expand without end".to_owned());
    expected
        .push("Error p.ecf:8 the cluster `e` is not read: there is no folder `gone`".to_owned());
    assert_eq!(
        found(
            &["a/a.e", "a/b/b.e", &from_environment],
            "<variable name='one' value='a'/><variable name='TWO' value='$ONE/b'/><variable name='X' value='$X$X'/>
            <cluster name='a' location='$(ONE)'/>
            <cluster name='b' location='${ECF_CONFIG_PATH}/${TWO}'/>
            <cluster name='c' location='$CARGO_PKG_NAME'/>
            <cluster name='d' location='$X'/>
            <cluster name='e' location='gone'/>"
        ),
        expected
    );
}

#[test]
fn conditions_choose_clusters() {
    assert_eq!(
        found(
            &["a/a.e", "b/b.e", "c/c.e"],
            "<variable name='kind' value='fast'/>
            <cluster name='a' location='a'><condition><dotnet value='true'/></condition></cluster>
            <cluster name='b' location='b'>
                <condition><platform value='vxworks'/></condition>
                <condition><custom name='kind' value='f*' match='wildcard'/></condition>
            </cluster>
            <cluster name='c' location='c'>
                <condition><build value='workbench'/><custom name='kind' excluded_value='fast'/></condition>
            </cluster>"
        ),
        ["Audited b/b.e"]
    );
}

#[test]
fn an_override_replaces_the_class_of_its_name() {
    assert_eq!(
        found(
            &["a/x.e", "a/y.e", "o/X.e"],
            "<cluster name='a' location='a'/><override name='o' location='o'/>"
        ),
        ["Audited a/y.e", "Audited o/X.e"]
    );
}

#[test]
fn libraries_are_followed_and_a_missing_one_gives_one_warning() {
    let tree = Tree::of(&["app/a.e", "lib/l.e", "far/f.e"]);
    let uses = |libraries: &[&str]| {
        let libraries = libraries
            .iter()
            .map(|it| format!("<library name='l' location='{it}'/>\n"));
        project(&format!(
            "{}<cluster name='c' location='.'/>",
            libraries.collect::<String>()
        ))
    };
    tree.write(
        "app/p.ecf",
        uses(&[r"$NO_SUCH_VARIABLE\b.ecf", r"..\lib\p.ecf", "../gone.ecf"]),
    );
    tree.write(
        "lib/p.ecf",
        uses(&[
            "${NO_SUCH_VARIABLE}/b.ecf",
            "../app/p.ecf",
            "../moved.ecf",
            "../gone.ecf",
        ]),
    );
    tree.write("moved.ecf", "<redirection location='far/p.ecf'/>");
    tree.write("far/p.ecf", uses(&["../lib/p.ecf"]));
    assert_eq!(
        tree.discover(&["app/p.ecf"]),
        [
            "Audited app/a.e",
            "Library far/f.e",
            "Library lib/l.e",
            "Warning app/p.ecf:3 the library `l` is not read: the variable `NO_SUCH_VARIABLE` is not set",
            "Warning app/p.ecf:5 the library `l` is not read: `gone.ecf` does not exist",
        ]
    );
}

const TARGETS: &str = "<?xml version='1.0' encoding='ISO-8859-1'?>
<system xmlns='urn:configuration-1-22-0' library_target='core'>
    <target name='all' extends='core'> <cluster name='b' location='b' recursive='true'/> </target>
    <target name='core'> <!-- é --> <variable name='v' value='a'/>
        <file_rule> <exclude>x$</exclude> <condition> <dotnet value='false'/> </condition> </file_rule>
        <cluster name='a' location='${v}'> <option void_safety='none'/> </cluster>
    </target>
    <target name='loop' extends='loop'> <library name='l' location='p.ecf'/> </target>
</system>";

#[test]
fn a_target_is_chosen_and_inherits() {
    let tree = Tree::of(&["a/a.e", "b/b.e"]);
    tree.write(
        "p.ecf",
        TARGETS
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect::<Vec<_>>(),
    );
    let chosen = |name: &str| {
        tree.summary(&discover(&Inputs {
            target: Some(name.to_owned()),
            ..tree.inputs(&["p.ecf"])
        }))
    };
    assert_eq!(tree.discover(&["p.ecf"]), ["Audited a/a.e"]);
    assert_eq!(chosen("ALL"), ["Audited a/a.e", "Audited b/b.e"]);
    assert_eq!(
        chosen("none"),
        ["Error p.ecf:2 there is no target `none`; the targets are all, core, loop"]
    );
    assert!(chosen("loop")[0].starts_with("Error p.ecf:8 targets extend each other in a cycle"));
    tree.write(
        "b/q.ecf",
        "<system><target name='q' extends='core' extends_location='../p.ecf'/></system>",
    );
    assert_eq!(tree.discover(&["b/q.ecf"]), ["Audited a/a.e"]);
}

#[test]
fn void_safety_follows_options_capabilities_and_the_format_version() {
    let tree = Tree::of(&["a.e"]);
    for (version, settings, expected) in [
        (5, "", false),
        (9, "<option void_safety='all'/>", true),
        (22, "", true),
        (22, "<option is_attached_by_default='false'/>", false),
        (
            22,
            "<capability><void_safety support='none'/></capability>",
            false,
        ),
    ] {
        let text = project(&format!("{settings}<cluster name='c' location='.'/>"));
        tree.write(
            "p.ecf",
            text.replace(
                "<system",
                &format!("<system xmlns='urn:configuration-1-{version}-0'"),
            ),
        );
        assert_eq!(
            discover(&tree.inputs(&["p.ecf", "a.e"])).files[0].void_safe,
            Some(expected),
            "{version} {settings}"
        );
    }
    assert_eq!(discover(&tree.inputs(&["a.e"])).files[0].void_safe, None);
}

#[test]
fn a_faulty_project_gives_an_error_with_a_line() {
    let tree = Tree::of(&[]);
    for (text, expected) in [
        ("<system>\n</target>", ":2 is not well-formed XML"),
        ("<html/>", ":1 expected `<system>`"),
        ("<system/>", ":1 the project has no target"),
        (
            "<redirection location='p.ecf'/>",
            ":1 redirections form a cycle",
        ),
        (
            "<redirection location='q.ecf'/>",
            ":1 the project that this one refers to is not read",
        ),
        (
            &"<a b='/>'><!--</a>-->".repeat(50_000),
            ":1 elements are nested more deeply",
        ),
    ] {
        tree.write("p.ecf", text);
        let summary = tree.discover(&["p.ecf"]);
        assert!(
            summary[0].starts_with(&format!("Error p.ecf{expected}")),
            "{summary:?}"
        );
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    /// No piece holds a slash or two dots, so no location leaves the temporary folder.
    #[test]
    fn a_mutated_project_gives_files_or_located_diagnostics(
        edits in prop::collection::vec(
            (any::<Index>(), 0..3_usize, select(&["", "$", "$|", "${v}", "(", "é", "'", "<", ">", "&", "all", "loop", "*"][..])),
            1..4,
        ),
    ) {
        let mut text: Vec<char> = TARGETS.chars().collect();
        for (place, length, piece) in edits {
            let start = place.index(text.len());
            text.splice(start..text.len().min(start + length), piece.chars());
        }
        let tree = Tree::of(&["a/a.e", "b/b.e"]);
        tree.write("p.ecf", String::from_iter(text));
        let discovery = discover(&tree.inputs(&["p.ecf"]));
        prop_assert!(discovery.files.iter().all(|file| file.path.is_file()));
        prop_assert!(discovery.diagnostics.iter().all(|it| it.file.is_some() && it.line.is_some()));
    }
}

#[test]
fn file_rules_are_perl_style() {
    let rule =
        r"<file_rule><exclude>^/(?!keep)\w+\.e\Z</exclude><include>\Qa_b.\E</include></file_rule>";
    assert_eq!(
        found(
            &["a_b.e", "drop.e", "keep.e"],
            &format!("{rule}<cluster name='c' location='.'/>")
        ),
        ["Audited a_b.e", "Audited keep.e"]
    );
}

#[test]
fn an_iron_package_is_not_said_to_be_missing() {
    let found = found(&[], "<library name='l' location='iron:base:base.ecf'/>");
    assert!(
        found[0].contains("does not look up IRON packages"),
        "{found:?}"
    );
}

//! An author's own model classes, which `mapped_to` or `maps_to` puts onto the theories.

use crate::support::{Project, completeness, repository};

fn walker() -> Project {
    Project::copy_of(&repository().join("corpus/models"))
}

#[test]
fn a_mapped_class_is_a_model_for_check_and_for_test() {
    let project = walker();
    project
        .run("check .")
        .exits(0)
        .prints("Checked 7 features in 1 class");
    project
        .run("test . --calls 2000")
        .exits(0)
        .prints("Tested 13 of 13 routines");
}

#[test]
fn a_witness_shows_its_value_and_fix_writes_its_operations() {
    let project = walker();
    project.edit(
        "pd_walker.e",
        "path ~ old (path & step)",
        "depth = old depth + 1",
    );
    project
        .run("check .")
        .exits(1)
        .prints("PD_WALKER.descend")
        .prints("<<a>>");
    project.run("fix .").exits(0);
    assert!(
        project
            .read("pd_walker.e")
            .contains("path ~ old (path & step)")
    );
    project.run("check .").exits(0);
}

#[test]
fn diff_compares_contracts_through_the_mapping() {
    let project = Project::empty();
    for version in ["old", "new"] {
        for file in ["pd_path.e", "pd_walker.e"] {
            project.write(&format!("{version}/{file}"), &walker().read(file));
        }
    }
    project.edit(
        "new/pd_walker.e",
        "path ~ create {PD_PATH [G]}.make_empty",
        "path.length = 0",
    );
    project.run("diff old new").exits(0);
    project.edit("new/pd_walker.e", "path.length = 0", "path.length <= 1");
    project
        .run("diff old new")
        .exits(1)
        .prints("PD_WALKER.go_home");
}

#[test]
fn test_finds_an_implementation_that_disagrees_with_its_mapping() {
    let project = walker();
    project.edit("pd_path.e", "Result := parent\n", "Result := Current\n");
    let run = project.run("test . --class PD_PATH").exits(1);
    run.prints("PD_PATH.but_last").prints("and by the mapping");
}

#[test]
fn a_template_that_names_nothing_or_has_wrong_sorts_is_an_error_with_its_line() {
    let faults = [
        (
            "Sequence.extended(Current, x)",
            "Sequence.grown(Current, x)",
            "has no function `grown`",
        ),
        (
            "Sequence.extended(Current, x)",
            "Sequence.extended(Current, y)",
            "`y` is no argument",
        ),
        (
            "Sequence.count(Current)",
            "Sequence.is_empty(Current)",
            "BOOLEAN where INTEGER is needed",
        ),
        (
            "Sequence.count(Current)",
            "Bag.count(Current)",
            "a function of `Bag` is applied to",
        ),
        ("Sequence G", "Sequence H", "`H` is no theory"),
    ];
    for (right, wrong, reason) in faults {
        let project = walker();
        let line = 1 + project
            .read("pd_path.e")
            .lines()
            .position(|line| line.contains(right))
            .unwrap();
        project.edit("pd_path.e", right, wrong);
        project
            .run("list .")
            .exits(2)
            .prints(&format!("pd_path.e:{line}:"))
            .prints(reason);
    }
}

#[test]
fn autoproof_s_notes_name_functions_alone() {
    let project = Project::empty();
    project.write(
        "tags.e",
        r#"note maps_to: "Set" class TAGS [G] feature
        has (x: G): BOOLEAN do end
        with (x: G): TAGS [G] note maps_to: "Set#Extended" do end
        end"#,
    );
    project.write(
        "post.e",
        "note model: tags deferred class POST feature
        tags: TAGS [INTEGER]
        add (x: INTEGER) deferred ensure tags ~ old tags.with (x) end
        mark (x: INTEGER) deferred ensure tags.has (x) end
        end",
    );
    let report = project.run("check . --format json").exits(1).json();
    assert_eq!(completeness(&report, "POST.add"), "complete");
    assert_eq!(completeness(&report, "POST.mark"), "incomplete");
}

#[test]
fn notes_on_features_alone_map_a_class_and_its_heirs() {
    let project = Project::empty();
    project.write("value.e", "deferred class VALUE end");
    project.write(
        "group.e",
        r#"class GROUP [G] inherit VALUE feature
        size: INTEGER note mapped_to: "Set.count(Current)" do end
        same alias "|=|" (other: VALUE): BOOLEAN note mapped_to: "Current == other" do end
        end"#,
    );
    project.write(
        "span.e",
        r#"class SPAN inherit GROUP [INTEGER] create between feature
        between (min, max: INTEGER) note mapped_to: "Set.from_range(min, max)" do end
        end"#,
    );
    project.write(
        "dial.e",
        "note model: stops deferred class DIAL feature
        stops: GROUP [INTEGER]
        reset deferred ensure stops |=| create {SPAN}.between (1, 3); stops.size = 3 end
        shrink deferred ensure stops |=| create {SPAN}.between (1, 3); stops.size = 2 end
        end",
    );
    let report = project.run("check . --format json").exits(1).json();
    assert_eq!(completeness(&report, "DIAL.reset"), "complete");
    assert_eq!(completeness(&report, "DIAL.shrink"), "vacuous");
}

#[test]
fn a_class_that_is_mapped_to_a_collection_of_itself_ends() {
    let project = Project::empty();
    project.write("row.e", r#"note mapped_to: "Sequence G" class ROW [G] end"#);
    project.write("nest.e", "class NEST inherit ROW [NEST] end");
    project.write("knot.e", r#"note mapped_to: "Set KNOT" class KNOT end"#);
    project.write("user.e", "class USER feature nest: NEST; knot: KNOT end");
    project.run("check .").exits(2).prints("nests too deeply");
}

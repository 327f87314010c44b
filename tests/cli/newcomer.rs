//! What someone types who has not read the manual.

use crate::support::{Project, items, subject};

#[test]
fn a_bare_check_uses_the_only_project_beside_it() {
    let project = Project::of("fixable");
    let ecf = r#"<system name="shelves"><target name="all"><root all_classes="true"/><cluster name="here" location="."/></target></system>"#;
    project.write("shelves.ecf", ecf);
    project.run("check --no-suggest").exits(1).prints("GAUGE");
    project.write("other.ecf", ecf);
    project.run("check").exits(2).complains("several projects");
}

#[test]
fn a_misspelt_name_gets_the_nearest_one() {
    let project = Project::of("fixable");
    project
        .run("check . --class guage")
        .exits(2)
        .prints("did you mean `GAUGE`?");
    project
        .run("explain GAUGE.rise .")
        .exits(2)
        .prints("did you mean `raise`?");
    project
        .run("test . --feature gauge.sael")
        .exits(2)
        .prints("did you mean `GAUGE.seal`?");
    project
        .run("fix . --class zebra")
        .exits(2)
        .omits("did you mean");
}

#[test]
fn a_feature_may_be_named_with_its_class() {
    let run = Project::of("fixable")
        .run("check . --format json --feature shelf.add --feature BACK_SHELF.clear");
    let names = Vec::from_iter(items(&run.json()["features"]).iter().map(subject));
    assert_eq!(names, ["BACK_SHELF.clear", "SHELF.add"]);
}

#[test]
fn the_name_of_the_output_picks_the_format_and_the_summary_is_printed() {
    let project = Project::of("fixable");
    project
        .run("check . -o report.html")
        .exits(1)
        .prints("Checked ");
    assert!(project.read("report.html").contains("<html"));
    assert_eq!(
        project.run("check . -o report.html --format json").stdout,
        ""
    );
    assert!(project.read("report.html").starts_with('{'));
}

#[test]
fn the_summary_fits_80_columns() {
    let project = Project::of("flawed");
    project.write(
        "long.e",
        &format!(
            "class {} feature n: INTEGER end",
            "LONG_".repeat(12) + "NAME"
        ),
    );
    let summary = project.run("check . -o report.txt").stdout;
    assert!(
        summary.contains("total") && summary.lines().all(|line| line.len() <= 80),
        "{summary}"
    );
}

//! `pindown.toml`.

use crate::support::Project;

fn project(settings: &str) -> Project {
    let project = Project::empty();
    project.copy("clean", "good");
    project.copy("flawed", "bad");
    project.write("pindown.toml", settings);
    project
}

#[test]
fn it_is_found_upward_and_its_paths_are_relative_to_it() {
    let project = project("paths = [\"good\"]\nformat = \"json\"");
    assert_eq!(
        project.run("check").exits(0).json()["features"][0]["file"],
        "good/dial.e"
    );
    assert_eq!(
        project.run_in("bad", "check").exits(0).json()["features"][0]["file"],
        "../good/dial.e"
    );
    project.run("list").exits(0).prints("DIAL  good/dial.e");
}

#[test]
fn it_is_found_beside_the_first_path() {
    let project = Project::empty();
    project.copy("flawed", "library");
    project.write("library/pindown.toml", "feature = \"put\"");
    project.run("check library").exits(0);
    project.run("check library/tray.e").exits(0);
}

#[test]
fn flags_win() {
    let project = project(
        "paths = \"bad\"\nfeature = [\"put\"]\nframe = \"open\"\nformat = \"json\"\nno-suggest = true",
    );
    project.run("check").exits(1).prints("\"schema\"");
    project
        .run("check --frame closed --format text")
        .exits(0)
        .omits("\"schema\"");
    project
        .run("check good --feature turn")
        .exits(0)
        .omits("TRAY");
}

#[test]
fn config_names_another_file() {
    let project = project("paths = [\"bad\"]");
    project.write("ci/settings.toml", "paths = [\"../good\"]");
    project.run("check --config ci/settings.toml").exits(0);
    project
        .run("check --config ci/missing.toml")
        .exits(2)
        .complains("ci/missing.toml: cannot be read");
}

#[test]
fn a_mistake_is_refused_with_its_line() {
    let project = project("");
    for (mistake, place, message) in [
        ("scoop = 2", "2:1", "unknown field `scoop`"),
        ("scope = 1000", "2:9", "the scope is at most"),
        ("jobs = 0", "2:8", "nonzero"),
        ("frame = \"ajar\"", "2:9", "`closed` or `open`"),
        ("dialect = \"klingon\"", "2:11", "klingon"),
        ("lib = 3", "2:7", "a string or a list of strings"),
        ("[breaking]\nremoved = false", "3:1", "`removed-feature`"),
        ("paths = [", "2:", ""),
    ] {
        project.write("pindown.toml", &format!("# Settings\n{mistake}"));
        project
            .run("check good")
            .exits(2)
            .complains(&format!("pindown.toml:{place}"))
            .complains(message);
    }
}

#[test]
fn the_settings_and_baseline_of_the_first_release_still_open() {
    let report = Project::of("version-1").run("check").exits(0).json();
    assert_eq!(report["summary"]["baselined"], 2);
}

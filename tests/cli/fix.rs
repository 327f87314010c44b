//! Suggestions from behaviour, and `pindown fix`.

use std::fs;
use std::process::Command;

use crate::support::{Project, Run, completeness, find, items, text};

fn suggested(report: &serde_json::Value, name: &str) -> Vec<(String, bool)> {
    let suggestions = items(&find(&report["features"], name)["completeness"]["suggestions"]).iter();
    suggestions
        .map(|it| (text(&it["clause"]).to_owned(), it["confirmed"] == true))
        .collect()
}

fn confirmed(clause: &str) -> Vec<(String, bool)> {
    vec![(clause.to_owned(), true)]
}

#[test]
fn a_suggestion_says_what_the_body_does() {
    let report = Project::of("fixable")
        .run("check . --format json")
        .exits(1)
        .json();
    assert_eq!(
        suggested(&report, "BACK_SHELF.add"),
        confirmed("sequence = old sequence.extended (v)")
    );
    assert_eq!(
        suggested(&report, "FRONT_SHELF.add"),
        confirmed("sequence = old sequence.prepended (v)")
    );
    assert_eq!(
        suggested(&report, "SHELF.clear"),
        confirmed("sequence.is_empty")
    );
    assert_eq!(
        suggested(&report, "GAUGE.is_low"),
        confirmed("Result = (level < 3)")
    );
}

#[test]
fn nothing_is_offered_where_no_clause_fits_or_a_branch_was_never_taken() {
    let report = Project::of("fixable").run("check . --format json").json();
    for name in ["SHELF.add", "GAUGE.checksum", "GAUGE.drain"] {
        assert_eq!(suggested(&report, name), [], "{name}");
    }
}

#[test]
fn clauses_come_from_the_containers_strings_branches_and_loops_of_a_body() {
    let project = Project::of("behaviour");
    project.run("fix . --class LEDGER").exits(0);
    let ledger = project.read("ledger.e");
    for clause in [
        "entries.is_empty",
        "entries.last = amount",
        "title ~ old (title + suffix)",
        "amount < 0 implies Result",
        " some ",
    ] {
        assert!(ledger.contains(clause), "{clause}: {ledger}");
    }
}

#[test]
fn no_clause_rests_on_items_that_are_equal_only_if_identical_or_on_an_idle_action() {
    let report = Project::of("behaviour").run("check . --format json").json();
    assert!(
        suggested(&report, "GUESTS.matches")[0]
            .0
            .contains(" ~ other.sequence")
    );
    assert_eq!(suggested(&report, "LEDGER.visit"), []);
}

#[test]
fn only_an_effective_container_is_taken_to_index_its_items_in_order() {
    let project = Project::empty();
    let query = |name, list| {
        format!(
            "{name} (l: attached {list} [INTEGER]): BOOLEAN do across l as c loop if c.item < 0 then Result := True end end end "
        )
    };
    project.write(
        "a.e",
        &format!(
            "class A feature {}{} end",
            query("in_array", "ARRAYED_LIST"),
            query("in_any", "LIST")
        ),
    );
    let report = project.run("check a.e --format json").json();
    assert!(
        suggested(&report, "A.in_array")[0]
            .0
            .contains("l [idx.item] < 0")
    );
    assert_eq!(suggested(&report, "A.in_any"), []);
}

#[test]
fn a_default_is_no_postcondition_of_a_creation_that_friends_may_call_again() {
    let project = Project::empty();
    let cell = |name, clients| {
        format!(
            "class {name} create put feature item, weight: INTEGER feature {{{clients}}} put (v: INTEGER) do item := v ensure item = v end end "
        )
    };
    project.write("a.e", &(cell("SHARED", "SHARED") + &cell("SEALED", "NONE")));
    let report = project.run("check a.e --format json").json();
    assert_eq!(suggested(&report, "SHARED.put"), []);
    assert_eq!(suggested(&report, "SEALED.put"), confirmed("weight = 0"));
}

#[test]
fn heirs_that_differ_call_for_a_waiver() {
    let run = Project::of("fixable").run("check . --feature SHELF.add");
    run.prints("its heirs behave differently")
        .prints("-- BACK_SHELF")
        .prints("incomplete: inheritance");
}

#[test]
fn without_a_body_a_command_gets_an_unconfirmed_clause_and_a_query_none() {
    let project = Project::of("fixable");
    project.edit(
        "shelf.e",
        "\tclear\n",
        "\ttop: G\n\t\tdeferred\n\t\tend\n\n\tclear\n",
    );
    let report = project.run("check shelf.e --format json").json();
    let guesses = suggested(&report, "SHELF.add");
    assert!(!guesses.is_empty() && guesses.iter().all(|(_, is_confirmed)| !is_confirmed));
    assert_eq!(suggested(&report, "SHELF.top"), []);
}

#[test]
fn the_text_names_what_has_no_clause_and_all_shows_it() {
    let project = Project::of("fixable");
    project
        .run("check gauge.e")
        .exits(1)
        .prints("GAUGE: checksum, drain")
        .omits("GAUGE.checksum allows");
    project
        .run("check gauge.e --all")
        .exits(1)
        .prints("GAUGE.checksum allows");
}

#[test]
fn fix_completes_contracts_that_then_pass_their_tests_and_a_second_run_changes_nothing() {
    let project = Project::of("fixable");
    project
        .run("fix .")
        .exits(0)
        .prints("fixed: SHELF.clear")
        .omits("BACK_SHELF.clear")
        .omits("GAUGE.reset");
    let files = || ["shelf.e", "back_shelf.e", "gauge.e"].map(|file| project.read(file));
    let [shelf, back, gauge] = files();
    assert!(
        shelf.contains(
            "\t\tdeferred\n\t\tensure\n\t\t\tsequence_effect: sequence.is_empty\n\t\tend\n"
        )
    );
    assert!(back.contains(
        "\t\tensure then\n\t\t\tsequence_effect: sequence = old sequence.extended (v)\n"
    ));
    assert!(
        gauge.contains("\t\tensure\n\t\t\tis_sealed_effect: is_sealed\n\t\trescue\n"),
        "{gauge}"
    );
    let report = project.run("check . --format json --no-suggest").json();
    for name in [
        "BACK_SHELF.add",
        "FRONT_SHELF.clear",
        "GAUGE.raise",
        "GAUGE.seal",
    ] {
        assert_eq!(completeness(&report, name), "complete", "{name}");
    }
    project.run("test . --calls 1000").exits(0);
    project.run("fix .").exits(0).prints("Nothing to add");
    assert_eq!(files(), [shelf, back, gauge]);
}

#[test]
fn the_patch_changes_no_file_and_applies_to_the_same_text() {
    let (patched, fixed) = (Project::of("fixable"), Project::of("fixable"));
    let before = patched.read("gauge.e");
    let patch = patched.run("fix gauge.e --diff").exits(1).stdout;
    assert_eq!(patched.read("gauge.e"), before);
    patched.write("clauses.patch", &patch);
    let mut apply = Command::new("git");
    Run::of(
        apply
            .args(["apply", "clauses.patch"])
            .env_remove("GIT_DIR")
            .current_dir(patched.path("")),
    )
    .exits(0);
    fixed.run("fix gauge.e").exits(0);
    assert_eq!(patched.read("gauge.e"), fixed.read("gauge.e"));
}

#[test]
fn libraries_and_classes_with_an_overlay_are_left_alone() {
    let project = Project::of("fixable");
    project.write(
        "overlay/gauge.e",
        "class GAUGE\ninvariant\n\tlevel >= 0\nend\n",
    );
    let files = || ["shelf.e", "gauge.e", "overlay/gauge.e"].map(|file| project.read(file));
    let before = files();
    project
        .run("fix back_shelf.e gauge.e --lib shelf.e --overlay overlay")
        .exits(0)
        .prints("BACK_SHELF.add");
    assert_eq!(files(), before);
}

#[test]
fn the_encoding_line_ends_and_indentation_are_the_files_own() {
    let class = |added: &str| {
        format!(
            "class LAMP -- caf\u{e9}\nfeature\n  is_on: BOOLEAN\n  light\n    do\n      is_on := True\n{added}    end\nend\n"
        )
    };
    let encodings: [fn(&str) -> Vec<u8>; 5] = [
        |text| text.into(),
        |text| format!("\u{feff}{}", text.replace('\n', "\r\n")).into(),
        |text| {
            text.replace('\n', "\r")
                .chars()
                .map(|it| it as u8)
                .collect()
        },
        |text| {
            format!("\u{feff}{text}")
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect()
        },
        |text| {
            text.replace('\n', "\r\n")
                .encode_utf16()
                .flat_map(u16::to_be_bytes)
                .collect()
        },
    ];
    for encoded in encodings {
        let project = Project::empty();
        fs::write(project.path("lamp.e"), encoded(&class(""))).unwrap();
        project.run("fix lamp.e").exits(0);
        assert_eq!(
            fs::read(project.path("lamp.e")).unwrap(),
            encoded(&class("    ensure\n      is_on_effect: is_on\n"))
        );
    }
}

#[test]
fn a_routine_on_one_line_and_an_only_clause_take_their_clauses_in_place() {
    let project = Project::empty();
    project.write("lamp.e", "class LAMP feature\nis_on: BOOLEAN\nlight, kindle do is_on := True end -- twice\ndim do is_on := False ensure only is_on end\nend\n");
    project.run("fix lamp.e").exits(0);
    let fixed = project.read("lamp.e");
    assert!(
        fixed.contains("do is_on := True ensure is_on_effect: is_on end -- twice"),
        "{fixed}"
    );
    assert!(
        fixed.contains("ensure is_on_effect: not is_on only is_on end"),
        "{fixed}"
    );
}

//! `diff OLD NEW`, on a pair of versions for each rule.

use serde_json::{Value, json};

use crate::support::{Project, find, items, subject};

fn pair(name: &str) -> Project {
    Project::of(&format!("diff/{name}"))
}

/// The only change between a pair, which must be breaking exactly if the exit code says so.
#[track_caller]
fn change(name: &str, exit: i32, rules: &[&str]) -> Value {
    let report = pair(name)
        .run("diff old new --format json")
        .exits(exit)
        .json();
    let [change] = items(&report["changes"]) else {
        panic!("{report:#}")
    };
    assert_eq!(change["rules"], json!(rules));
    assert_eq!(change["breaking"], exit == 1);
    change.clone()
}

#[test]
fn a_stronger_precondition_breaks() {
    let change = change("stronger-precondition", 1, &["stronger-precondition"]);
    assert_eq!(
        [&change["pre"]["change"], &change["post"]["change"]],
        ["strengthened", "equivalent"]
    );
    assert_eq!(change["pre"]["witness"]["before"]["n"], 0);
    assert_eq!(change["pre"]["witness"]["excluded_by"]["tag"], "positive");
}

#[test]
fn a_weaker_precondition_passes() {
    assert_eq!(
        change("weaker-precondition", 0, &["weaker-precondition"])["pre"]["change"],
        "weakened"
    );
}

#[test]
fn an_incomparable_precondition_breaks() {
    let pre = &change(
        "incomparable-precondition",
        1,
        &["incomparable-precondition"],
    )["pre"];
    assert_eq!(
        [
            &pre["witness"]["before"]["n"],
            &pre["converse"]["before"]["n"]
        ],
        [0, 10]
    );
}

#[test]
fn a_weaker_postcondition_breaks() {
    let witness = &change("weaker-postcondition", 1, &["weaker-postcondition"])["post"]["witness"];
    assert_eq!(witness["allowed_by"], "new");
    assert_eq!(
        witness["outcome"]["level"].as_i64().unwrap(),
        witness["before"]["n"]
    );
}

#[test]
fn a_stronger_postcondition_passes() {
    assert_eq!(
        change("stronger-postcondition", 0, &["stronger-postcondition"])["post"]["change"],
        "strengthened"
    );
}

#[test]
fn an_incomparable_postcondition_breaks() {
    let post = &change(
        "incomparable-postcondition",
        1,
        &["incomparable-postcondition"],
    )["post"];
    assert_eq!(
        [
            &post["witness"]["allowed_by"],
            &post["converse"]["allowed_by"]
        ],
        ["new", "old"]
    );
}

#[test]
fn a_removed_feature_breaks() {
    assert_eq!(
        change("removed-feature", 1, &["removed-feature"])["status"],
        "removed"
    );
}

#[test]
fn an_added_feature_passes() {
    assert_eq!(
        change("added-feature", 0, &["added-feature"])["status"],
        "added"
    );
}

#[test]
fn an_added_feature_with_a_finding_breaks_unless_it_is_waived() {
    assert_eq!(
        change("new-finding", 1, &["added-feature", "new-finding"])["new_findings"],
        json!(["incomplete"])
    );
    change("waived-finding", 0, &["added-feature"]);
}

#[test]
fn a_worse_verdict_breaks_on_its_own_unless_it_is_waived() {
    change(
        "worse-verdict",
        1,
        &["weaker-postcondition", "worse-verdict"],
    );
    let project = pair("worse-verdict");
    project.write("pindown.toml", "[breaking]\nweaker-postcondition = false");
    project
        .run("diff old new")
        .exits(1)
        .prints("complete -> incomplete");
    project.edit(
        "new/dial.e",
        "(n: INTEGER)",
        "(n: INTEGER) note incomplete: nondeterministic",
    );
    project
        .run("diff old new")
        .exits(0)
        .prints("allowed: DIAL.turn has a weaker postcondition");
}

#[test]
fn a_better_verdict_passes() {
    change(
        "better-verdict",
        0,
        &["stronger-postcondition", "better-verdict"],
    );
}

#[test]
fn a_promise_about_a_removed_query_breaks_with_the_removal() {
    let report = pair("not-compared")
        .run("diff old new --format json")
        .exits(1)
        .json();
    assert_eq!(
        find(&report["changes"], "DIAL.level")["rules"],
        json!(["removed-feature"])
    );
    let change = find(&report["changes"], "DIAL.turn");
    assert_eq!(change["rules"], json!(["compatible-postcondition"]));
    assert_eq!(change["model"], json!({"old": ["level"], "new": ["marks"]}));
}

#[test]
fn rewording_and_renaming_change_nothing() {
    for name in ["rewording", "renaming"] {
        assert_eq!(
            pair(name).run("diff old new --format json").exits(0).json()["changes"],
            json!([]),
            "{name}"
        );
    }
}

#[test]
fn a_library_with_findings_equals_itself() {
    Project::of("flawed")
        .run("diff . .")
        .exits(0)
        .prints("no change in meaning");
}

#[test]
fn a_change_in_a_parent_is_shown_once_and_a_different_one_in_an_heir_apart() {
    let report = pair("heirs")
        .run("diff old new --format json")
        .exits(1)
        .json();
    let names: Vec<_> = items(&report["changes"]).iter().map(subject).collect();
    assert_eq!(names, ["DIAL.turn", "LOOSE_DIAL.turn"]);
    assert_eq!(
        report["changes"][0]["heirs"],
        json!(["LOUD_DIAL", "PLAIN_DIAL", "TINY_DIAL"])
    );
}

#[test]
fn the_text_shows_the_call_that_is_lost() {
    let project = pair("stronger-precondition");
    for file in ["old/dial.e", "new/dial.e"] {
        project.edit(file, "\nend", "\ninvariant\n\tlevel >= 0\nend");
    }
    insta::assert_snapshot!(project.run("diff old new").exits(1).snapshot());
}

#[test]
fn the_policy_can_turn_a_rule_on() {
    let project = pair("added-feature");
    project.write("pindown.toml", "[breaking]\nadded-feature = true");
    project
        .run("diff old new")
        .exits(1)
        .prints("breaking: DIAL.reset was added");
}

#[test]
fn a_misspelt_feature_exits_2() {
    pair("weaker-precondition")
        .run("diff old new --feature turn --feature trun")
        .exits(2)
        .prints("no audited feature is named `trun`")
        .omits("named `turn`");
}

#[test]
fn a_comparison_of_nothing_exits_2() {
    let project = pair("rewording");
    project.write("empty/readme.txt", "");
    project
        .run("diff empty empty")
        .exits(2)
        .prints("nothing to compare");
    project.run("diff old new --class DAIL").exits(2);
    project.run("diff old new --feature trun").exits(2);
    project
        .run("diff missing new")
        .exits(2)
        .prints("missing: cannot be read");
    project
        .run("diff old")
        .exits(2)
        .complains("give two versions");
}

/// The changes from one text of a class to another.
fn edited(text: &str, edits: &[(&str, &str)]) -> Value {
    let project = Project::empty();
    project.write("old/a.e", text);
    project.write("new/a.e", text);
    for (from, to) in edits {
        project.edit("new/a.e", from, to);
    }
    project.run("diff old new --format json").json()["changes"].clone()
}

const RULES: &str = "class A feature {NONE} rules: ARRAYED_LIST [INTEGER]
    feature
        rule_count: INTEGER do Result := rules.count end
        add (n: INTEGER) do rules.extend (n) ensure rule_count = old rule_count + 1 end
    end";

#[test]
fn a_first_model_query_leaves_secret_attributes_comparable() {
    let model = (
        "rule_count: INTEGER",
        "model: MML_SEQUENCE [INTEGER] do create Result end rule_count: INTEGER",
    );
    let stronger = edited(
        RULES,
        &[
            model,
            ("rule_count + 1", "rule_count + 1; model = old model & n"),
        ],
    );
    assert_eq!(find(&stronger, "A.add")["post"]["change"], "strengthened");
    let weaker = edited(
        RULES,
        &[model, ("= old rule_count + 1", "> old rule_count")],
    );
    assert_eq!(find(&weaker, "A.add")["breaking"], true);
    assert_ne!(find(&weaker, "A.add")["post"]["change"], "unknown");
}

const COUNTER: &str = "class A feature
        calls: INTEGER
        next: INTEGER do Result := 1 ensure Result > 0 end
    end";

#[test]
fn a_function_that_starts_to_change_state_has_a_weaker_postcondition() {
    let counting = COUNTER.replace("do Result", "do calls := calls + 1; Result");
    let started = edited(COUNTER, &[("do Result", "do calls := calls + 1; Result")]);
    assert_eq!(find(&started, "A.next")["post"]["change"], "weakened");
    let stopped = edited(&counting, &[("calls := calls + 1; ", "")]);
    assert_eq!(find(&stopped, "A.next")["post"]["change"], "strengthened");
}

#[test]
fn a_clause_that_calls_a_function_which_moves_a_cursor_is_compared() {
    let text = "class A feature
            index, count: INTEGER
            go (i: INTEGER) do index := i ensure index = i end
            position (n: INTEGER): INTEGER do go (n); Result := index; go (0) ensure Result >= 0 end
            add (n: INTEGER) do count := count + 1 ensure position (n) > 0; count > old count end
        end";
    let changes = edited(text, &[("position (n) > 0", "position (n) >= 0")]);
    assert_eq!(find(&changes, "A.add")["post"]["change"], "weakened");
}

#[test]
fn a_feature_may_be_named_with_its_class() {
    let project = Project::empty();
    project.write("old/a.e", "class A feature f do end g do end end");
    project.write("new/a.e", "class A feature frozen f do end g do end end");
    project.run("diff old new --feature A.f").exits(1);
    project.run("diff old new --feature a.g").exits(0);
}

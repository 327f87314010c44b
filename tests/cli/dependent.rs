//! `diff` on contracts whose own clauses stay, while something that they rest on changes.

use crate::support::{Project, find};

const DIAL: &str = "note model: level deferred class A feature
        level: INTEGER
        turn (n: INTEGER) require fits (n) deferred ensure set: level = n; fits (level) end
    feature {ANY}
        fits (n: INTEGER): BOOLEAN deferred ensure small: Result implies n < 9 end
    end";

/// A clause that has no translation, so that no caller of `fits` can be compared by proof.
const OPAQUE: (&str, &str) = ("n < 9", "n < 9; (agent fits).target = Current");

fn edited(text: &str, edits: &[(&str, &str)]) -> Project {
    let project = Project::empty();
    project.write("pindown.toml", "[breaking]\nworse-verdict = false");
    project.write("old/a.e", text);
    project.write("new/a.e", text);
    for (from, to) in edits {
        project.edit("new/a.e", from, to);
    }
    project
}

/// How the precondition and the postcondition of a feature changed.
#[track_caller]
fn relations(project: &Project, options: &str, exit: i32, feature: &str) -> [String; 2] {
    let report = project
        .run(&format!("diff old new --format json {options}"))
        .exits(exit)
        .json();
    ["pre", "post"].map(|part| {
        find(&report["changes"], feature)[part]["change"]
            .as_str()
            .unwrap()
            .to_owned()
    })
}

#[test]
fn a_caller_of_a_query_that_promises_more_passes() {
    let project = edited(DIAL, &[OPAQUE]);
    assert_eq!(relations(&project, "", 0, "A.turn"), ["dependent"; 2]);
}

#[test]
fn a_break_in_the_query_fails_there_and_only_there() {
    let project = edited(DIAL, &[OPAQUE, ("n < 9", "n < 10")]);
    let report = project.run("diff old new --format json").exits(1).json();
    assert_eq!(find(&report["changes"], "A.fits")["breaking"], true);
    assert_eq!(find(&report["changes"], "A.turn")["breaking"], false);
}

#[test]
fn a_query_that_the_run_does_not_compare_excuses_nothing() {
    let secret = edited(&DIAL.replace("{ANY}", "{NONE}"), &[OPAQUE]);
    assert_eq!(relations(&secret, "", 1, "A.turn"), ["unknown"; 2]);
    let filtered = edited(DIAL, &[OPAQUE]);
    assert_eq!(
        relations(&filtered, "--feature turn", 1, "A.turn"),
        ["unknown"; 2]
    );
}

#[test]
fn an_edited_clause_still_needs_its_proof() {
    let weaker = edited(DIAL, &[OPAQUE, ("level = n", "level >= n")]);
    assert_eq!(
        relations(&weaker, "", 1, "A.turn"),
        ["dependent", "unknown"]
    );
    weaker
        .run("diff old new")
        .prints("`set` (old/a.e:3) is in doubt");
    let reworded = edited(DIAL, &[OPAQUE, ("level = n", "n = level")]);
    assert_eq!(relations(&reworded, "", 0, "A.turn"), ["dependent"; 2]);
    let stricter = edited(
        DIAL,
        &[OPAQUE, ("require fits (n)", "require fits (n); n > 0")],
    );
    assert_eq!(relations(&stricter, "", 1, "A.turn")[0], "unknown");
}

#[test]
fn a_policy_against_stronger_postconditions_covers_one_that_may_be() {
    let project = edited(DIAL, &[OPAQUE]);
    project.write(
        "pindown.toml",
        "[breaking]\nworse-verdict = false\nstronger-postcondition = true",
    );
    let report = project.run("diff old new --format json").exits(1).json();
    assert_eq!(find(&report["changes"], "A.turn")["breaking"], true);
}

const RANKS: &str = "note model: items deferred class A feature
        items: MML_SET [INTEGER]
        mark (n: INTEGER) require rank (n) < 7 deferred ensure items |=| (old items & n) end
    feature {NONE}
        rank (n: INTEGER): INTEGER note status: specification deferred
            ensure
                n <= 0 implies Result = 0
                n > 0 and items.has (n) implies Result = rank (n - 1) + 1
                n > 0 and not items.has (n) implies Result = rank (n - 1)
            end
    end";

#[test]
fn a_recursion_in_other_words_is_no_change() {
    for edit in [
        ("and items.has (n)", "and items [n]"),
        ("Result = 0", "RESULT = -- none\n 0"),
    ] {
        edited(RANKS, &[edit])
            .run("diff old new")
            .exits(0)
            .prints("no change in meaning");
    }
    edited(RANKS, &[("1) + 1", "1) + 2")])
        .run("diff old new")
        .exits(1);
}

/// No witness fits in the scope, so that only the comparison as written can let a change pass.
fn out_of_scope(features: &str) -> String {
    format!(
        "note model: v, big deferred class A feature v: INTEGER; big: MML_SEQUENCE [INTEGER]
        {features}
        invariant big.count >= 10; True end"
    )
}

#[test]
fn the_same_words_with_another_meaning_do_not_pass() {
    let cases: [(&str, (&str, &str)); 6] = [
        ("f (t: TUPLE [a, b: INTEGER]) require t.a > 0 deferred end", ("a, b", "b, a")),
        (
            "f (s: MML_SET [INTEGER]) require s.for_all (agent (x: INTEGER): BOOLEAN require x > k do Result := True end)
            deferred end feature {NONE} k: INTEGER = 0",
            ("= 0", "= 5"),
        ),
        (
            "item (i: INTEGER): INTEGER require i >= 1 deferred end find: INTEGER deferred ensure item (Result) = 0 end",
            ("require i >= 1", ""),
        ),

        (
            "r (n: INTEGER): INTEGER require n >= 0 deferred ensure n > 0 implies Result = r (n - 1) + 1; r (0) = 0 end",
            ("r (0) = 0", "r (0) = 1"),
        ),
        ("r (n: INTEGER): INTEGER deferred ensure r (0) = 0 end", ("r (0) = 0", "True")),
        ("f (x: NATURAL_8) require (x |<< 4) < 100 deferred end", ("NATURAL_8", "NATURAL_32")),
    ];
    for (features, edit) in cases {
        edited(&out_of_scope(features), &[edit])
            .run("diff old new")
            .exits(1);
    }
    let secret =
        out_of_scope("f: INTEGER deferred ensure Result = s end feature {NONE} s: INTEGER");
    edited(&secret.replace("True", "s > 5"), &[("s > 5", "s > 0")])
        .run("diff old new")
        .exits(1);
}

#[test]
fn layout_counts_inside_a_string_and_at_the_end_of_a_comment() {
    let class = "deferred class A feature f (s: STRING; x: INTEGER) require s ~ \"a b\" -- x < 5
        deferred end end";
    for edit in [("a b", "a  b"), ("-- x", "--\n x")] {
        edited(class, &[edit]).run("diff old new").exits(1);
    }
}

#[test]
fn a_result_that_rests_on_a_wider_secret_is_weaker() {
    let class = "class A feature f: INTEGER do Result := s ensure Result = s end feature {NONE} s: INTEGER_8 end";
    let project = edited(class, &[("INTEGER_8", "INTEGER")]);
    assert_eq!(relations(&project, "", 1, "A.f")[1], "weakened");
}

#[test]
fn a_query_that_is_left_open_in_both_versions_gives_no_witness() {
    let class = "note model: level deferred class A feature level: INTEGER
        f (n: INTEGER) require n = code deferred ensure level = n end
        code: INTEGER deferred ensure Result > 5 end end";
    let project = edited(class, &[("Result > 5", "Result > 0")]);
    assert_eq!(relations(&project, "", 1, "A.f")[0], "dependent");
}

#[test]
fn a_string_that_keeps_its_content_is_no_weaker_than_one_that_is_kept() {
    let class = "note model: name, level deferred class A feature name: STRING; level: INTEGER
        f require name /= Void deferred ensure level = 0 end end";
    let project = edited(
        class,
        &[("level = 0", "level = 0; name.same_string (old name.twin)")],
    );
    project.run("diff old new").exits(0);
}

#[test]
fn a_definition_that_is_added_to_a_function_keeps_what_its_body_gave() {
    let class = "class A feature {NONE} items: ARRAYED_LIST [INTEGER]
        feature model: MML_SEQUENCE [INTEGER] do create Result end
        count: INTEGER do Result := items.count end
        clear do items.wipe_out ensure count = 0 end end";
    let project = edited(
        class,
        &[(
            "items.count end",
            "items.count ensure Result = model.count end",
        )],
    );
    project.run("diff old new --feature clear").exits(0);
}

#[test]
fn a_query_that_is_withdrawn_fails_once() {
    let gauge = "note model: level deferred class A feature
            level: INTEGER
            raise deferred ensure level = old level + 1 end
        feature {ANY}
            above (n: INTEGER): INTEGER deferred ensure Result > n; Result > level end
        invariant
            above (0) > 1 or level < 0
        end";
    let project = edited(gauge, &[("{ANY}", "{NONE}"), ("Result > n; ", "")]);
    let report = project.run("diff old new --format json").exits(1).json();
    assert_eq!(find(&report["changes"], "A.above")["breaking"], true);
    let mut changes = report["changes"].as_array().unwrap().iter();
    assert!(changes.all(|it| it["feature"] != "raise" || it["breaking"] == false));
}

#[test]
fn a_clause_without_a_translation_may_call_a_query_that_promises_more() {
    let opaque = DIAL.replace(
        "fits (level) end",
        "fits (level) or (agent fits).target = Void end",
    );
    let project = edited(&opaque, &[("n < 9", "n < 8")]);
    assert_eq!(relations(&project, "", 0, "A.turn")[1], "dependent");
}

#[test]
fn a_result_may_narrow_to_a_class_that_is_new() {
    let maker = "note model: level deferred class A feature
        level: INTEGER
        made: PART deferred ensure Result.size = level end
    end";
    let narrowed = |clause| {
        let project = edited(maker, &[("PART", "GEAR"), ("Result.size = level", clause)]);
        for version in ["old", "new"] {
            let part = "note model: size class PART feature size: INTEGER end";
            project.write(&format!("{version}/part.e"), part);
        }
        let gear = "note model: size class GEAR inherit PART
            feature {A} teeth: INTEGER invariant teeth = size end";
        project.write("new/gear.e", gear);
        project
    };
    narrowed("Result.size = level")
        .run("diff old new --class A")
        .exits(0);
    for unproved in ["Result.size >= level", "Result.teeth = level"] {
        let text = narrowed(unproved).run("diff old new --class A").exits(1);
        text.prints("the result's class is new");
    }
}

#[test]
fn a_query_that_gains_a_definition_breaks_no_clause_that_calls_it() {
    let marked = "note model: level class A feature
        level: INTEGER
        mark (x: ANY): BOOLEAN do Result := True end
        raise do ensure mark (level > 0) end
    end";
    let project = edited(
        marked,
        &[("do Result", "note status: specification do Result")],
    );
    project.run("diff old new").exits(0);
}

#[test]
fn a_definition_in_other_words_breaks_no_clause_that_reads_it() {
    let sorter = "note model: sequence deferred class A [G] feature
        sequence: MML_SEQUENCE [G] deferred end
        bag: MML_BAG [G] note status: specification deferred end
        shuffle deferred ensure bag |=| old bag end
    invariant
        sequence.is_empty implies bag.is_empty
        bag.domain |=| sequence.range; bag.domain.for_all (agent (x: G): BOOLEAN do Result := bag [x] = sequence.occurrences (x) end)
    end";
    let (_, invariant) = sorter.split_once("invariant").unwrap();
    let project = edited(sorter, &[(invariant, " bag |=| sequence.to_bag end")]);
    project.run("diff old new").omits("breaking: A.shuffle");
}

#[test]
fn a_query_keeps_the_state_whatever_the_model_is() {
    let holder = "class A feature
        size: INTEGER
        items: ARRAYED_LIST [INTEGER] do create Result.make (0) ensure Result /= Void end
    feature {NONE}
        log: ARRAYED_LIST [STRING]
    end";
    let project = edited(holder, &[("log: ARRAYED_LIST [STRING]", "")]);
    project.run("diff old new").exits(0);
}

#[test]
fn a_frame_that_contradicts_its_contract_was_no_promise() {
    let heir = "class A inherit B redefine put end feature
        put (n: INTEGER) note modify: nothing__ do level := n end
    end";
    let project = edited(heir, &[("note modify: nothing__", "")]);
    let parent = "note model: level class B feature
        level: INTEGER
        put (n: INTEGER) note modify: level do level := n ensure level = n end
    end";
    project.write("old/b.e", parent);
    project.write("new/b.e", parent);
    project.run("diff old new").exits(0);
}

#[test]
fn a_result_that_the_invariant_forbids_is_no_witness() {
    let gauge = "note model: level deferred class A feature
        level: INTEGER
        is_high: BOOLEAN deferred ensure level >= 0 implies Result = (level > 9) end
    invariant
        level > -5
    end";
    let clause = "level >= 0 implies is_high = (level > 9)";
    let moved = [
        ("ensure level >= 0 implies Result = (level > 9)", ""),
        ("level > -5", &format!("level > -5; {clause}")),
    ];
    edited(gauge, &moved)
        .run("diff old new")
        .omits("newly allowed");
}

#[test]
fn a_type_that_changed_is_named_as_the_reason() {
    let project = edited(
        "deferred class A feature f: B deferred ensure Result.v = 1 end end",
        &[("f: B", "f: C")],
    );
    for side in ["old", "new"] {
        project.write(
            &format!("{side}/b.e"),
            "note model: v class B feature v: INTEGER end",
        );
        project.write(
            &format!("{side}/c.e"),
            "note model: w class C feature v, w: INTEGER end",
        );
    }
    project
        .run("diff old new")
        .exits(1)
        .omits("the model changed");
}

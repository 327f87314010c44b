use super::joined;
use crate::syntax::parse;

const SOUND: &str = "\
note
	model: count
class COUNTER
inherit
	ANY
		redefine out end
feature
	step (n: INTEGER): INTEGER
		require
			positive: n > 0
		do
			if n > 1 then bump end
		ensure
			same: count = old count
		end

	count: INTEGER

	last: INTEGER
		require
			started: count > 0
		deferred
		end
invariant
	natural: count >= 0
end
";

/// The class and its features after an edit, with `!` on what is damaged.
fn after(old: &str, new: &str) -> String {
    assert!(SOUND.contains(old));
    let parsed = parse(&SOUND.replacen(old, new, 1));
    assert!(!parsed.errors.is_empty(), "no error for {new}");
    let marked = |name: &str, is_damaged| format!("{name}{}", if is_damaged { "!" } else { "" });
    joined(&parsed.classes, |class| {
        let features = joined(&class.features, |f| {
            marked(&f.name.ident.name, f.is_damaged)
        });
        format!("{}: {features}", marked(&class.name.name, class.is_damaged))
    })
}

#[test]
fn an_error_in_a_feature_costs_that_feature_alone() {
    for (old, new) in [
        ("n > 0", "n > > 0"),
        ("n > 0", "n > \"0"),
        ("(n: INTEGER)", "(n INTEGER"),
        ("bump end", "bump"),
        ("old count\n\t\tend", "old count"),
        ("old count", "old (count"),
    ] {
        assert_eq!(after(old, new), "COUNTER: step!, count, last", "with {new}");
    }
    assert_eq!(
        after("count: INTEGER", "count: LIST ["),
        "COUNTER: step, count!, last"
    );
    assert_eq!(after("count > 0", "count >"), "COUNTER: step, count, last!");
}

#[test]
fn a_damaged_feature_keeps_its_signature() {
    let parsed = parse(&SOUND.replace("n > 0", "n >"));
    let step = &parsed.classes[0].features[0];
    assert!(step.arguments.len() == 1 && step.result.is_some());
    assert_eq!(parsed.errors.len(), 1);
}

#[test]
fn a_feature_that_is_cut_short_is_damaged() {
    assert_eq!(
        after("require\n\t\t\tstarted", "requir\n\t\t\tstarted"),
        "COUNTER!: step, count, last!"
    );
    assert_eq!(
        after("bump end", "bump end end"),
        "COUNTER!: step!, count, last"
    );
}

#[test]
fn an_error_elsewhere_damages_the_class() {
    for (old, new) in [
        ("model: count", "model: ,"),
        ("redefine out end", "redefine out,"),
        ("count >= 0", "count >="),
        ("count >= 0\nend", "count >= 0"),
        ("count >= 0\nend", "count >= 0\nend\nmore: count < 9\nend"),
    ] {
        assert_eq!(after(old, new), "COUNTER!: step, count, last", "with {new}");
    }
}

#[test]
fn skipping_another_feature_damages_the_class() {
    assert_eq!(
        after("count\n\t\tend\n\n\tcount", "(\n\t\tend\n\n\t\tcount"),
        "COUNTER!: step!, last"
    );
    assert_eq!(
        after("count\n\t\tend\n", "(\n\t\tend\n\t\tother do end\n"),
        "COUNTER!: step!, count, last"
    );
}

#[test]
fn a_lost_invariant_keyword_damages_the_class() {
    for new in ["\tnatural: not", "x invariant\n\t\t"] {
        assert!(after("invariant\n\tnatural:", new).starts_with("COUNTER!"));
    }
}

#[test]
fn skipping_another_name_on_the_line_damages_the_class() {
    for new in ["count more, size: INTEGER", "count: ) size: INTEGER"] {
        assert_eq!(after("count: INTEGER", new), "COUNTER!: step, count!, last");
    }
}

#[test]
fn a_clause_after_a_spare_end_damages_its_feature() {
    assert_eq!(
        after("same: count = old count", "end same: Result = 1"),
        "COUNTER!: step!, count, last"
    );
}

#[test]
fn features_after_a_misspelt_feature_keyword_are_read() {
    assert_eq!(
        after("\tcount: INTEGER", "{NONE}\n\tcount: INTEGER"),
        "COUNTER!: step, count, last"
    );
}

#[test]
fn a_broken_class_does_not_cost_the_next() {
    assert_eq!(
        after(
            "note",
            "class FIRST feature\n\tf do (\nclass SECOND end\nnote"
        ),
        "FIRST!: f!, SECOND: , COUNTER: step, count, last"
    );
}

#[test]
fn every_truncation_is_reported() {
    let whole = SOUND.trim_end();
    for length in 0..whole.len() {
        let parsed = parse(&whole[..length]);
        assert!(!parsed.errors.is_empty(), "at {length}");
        assert!(
            parsed.classes.iter().all(|class| class.is_damaged),
            "at {length}"
        );
    }
}

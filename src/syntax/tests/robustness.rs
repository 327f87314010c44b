use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::classes::{CLASSIC, CURRENT};
use super::instructions::{implementation, show_all};
use crate::syntax::ast::{Body, InstructionKind};
use crate::syntax::parser::MAX_NESTING;
use crate::syntax::{Source, parse, parse_expression, walk};

fn on_large_stack(test: fn()) {
    let thread = std::thread::Builder::new().stack_size(64 << 20).spawn(test);
    thread.unwrap().join().unwrap();
}

#[test]
fn nesting_is_limited() {
    on_large_stack(|| {
        for (before, after) in [
            ("(", ")"),
            ("not ", ""),
            ("old ", ""),
            ("f (", ")"),
            ("", " + a"),
            ("", ".f"),
            ("", " [1]"),
            ("a ^ ", ""),
            ("∀ i: s ¦ ", ""),
            ("$", ""),
            ("agent do x := ", " end"),
            ("(", " + a + a + a)"),
        ] {
            let nest = |levels: usize| {
                parse_expression(&format!(
                    "{}a{}",
                    before.repeat(levels),
                    after.repeat(levels)
                ))
            };
            assert!(nest(MAX_NESTING / 5).is_ok(), "{before}a{after}");
            for levels in [MAX_NESTING + 1, 20_000] {
                assert!(
                    nest(levels).unwrap_err().message.contains("limit of 500"),
                    "{before}a{after}"
                );
            }
        }
        for (start, opener) in [
            ("f: ", "A ["),
            ("f do ", "if a then "),
            ("f: T do Result := if a then b ", "elseif a then b "),
        ] {
            let parsed = parse(&format!("class A feature {start}{}", opener.repeat(20_000)));
            assert!(
                parsed.errors[0].message.contains("limit of 500"),
                "{opener}"
            );
        }
    });
}

#[test]
fn chains_inside_chains_add_up() {
    let chain = " + a".repeat(MAX_NESTING * 2 / 3);
    assert!(parse_expression(&format!("a{chain}")).is_ok());
    assert!(parse_expression(&format!("(a{chain}){chain}")).is_err());
}

#[test]
fn long_flat_bodies_are_not_nested() {
    let branches = "elseif a then Result := 1 ".repeat(2 * MAX_NESTING);
    let sum = " + a".repeat(2 * MAX_NESTING);
    let body = implementation(&format!("do if a then {branches} end x := a{sum}; g"));
    assert!(
        matches!(&body.instructions[0].kind, InstructionKind::If { branches, .. } if branches.len() > MAX_NESTING)
    );
    assert_eq!(
        show_all(&body.instructions[1..]),
        r#"[Other("an instruction of this size"), g]"#
    );
}

#[test]
fn the_deepest_body_is_built_on_demand() {
    on_large_stack(|| {
        let levels = MAX_NESTING - 2;
        let body = implementation(&format!(
            "do {}g{}",
            "if a then ".repeat(levels),
            " end".repeat(levels)
        ));
        assert_eq!(walk::instructions(&body.instructions).count(), levels + 1);
    });
}

#[test]
fn copies_for_synonyms_are_limited() {
    let parsed = parse(&format!(
        "class A feature {}f deferred ensure {} end end",
        "g, ".repeat(2000),
        "a ".repeat(2000)
    ));
    assert!(
        parsed.errors[0]
            .message
            .contains("repeat more than the limit")
    );
}

#[test]
fn errors_are_limited() {
    let parsed = parse(&format!(
        "class A feature\n{}end",
        "\tf do ) end\n".repeat(1000)
    ));
    assert!(
        parsed
            .errors
            .last()
            .unwrap()
            .message
            .contains("not read after 100 errors")
    );
    assert!(parsed.classes[0].is_damaged);
}

/// Replaces a few characters at each place by a piece from elsewhere in the samples, or by noise.
fn mutant() -> impl Strategy<Value = String> {
    let words: Vec<_> = [CURRENT, CLASSIC]
        .iter()
        .flat_map(|text| text.split_inclusive(char::is_whitespace))
        .collect();
    let piece = prop_oneof![select(words).prop_map(str::to_owned), "[ -~\n∀¦é]{0,3}"];
    let edits = prop::collection::vec((any::<Index>(), 0..12_usize, piece), 1..6);
    (
        select(&[CURRENT, CLASSIC][..]),
        edits,
        any::<Option<Index>>(),
    )
        .prop_map(|(text, edits, cut)| {
            let mut characters: Vec<char> = text.chars().collect();
            for (place, length, piece) in edits {
                let start = place.index(characters.len());
                characters.splice(start..characters.len().min(start + length), piece.chars());
            }
            characters.truncate(cut.map_or(usize::MAX, |cut| cut.index(characters.len())));
            characters.into_iter().collect()
        })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn damage_in_a_mutated_text_comes_with_an_error(text in mutant()) {
        let parsed = parse(&text);
        let is_damaged = parsed.classes.is_empty()
            || parsed.classes.iter().any(|class| class.is_damaged || class.features.iter().any(|f| f.is_damaged));
        prop_assert_eq!(is_damaged, !parsed.errors.is_empty());
        for error in parsed.errors {
            prop_assert!(text.get(error.span.start as usize..error.span.end as usize).is_some());
        }
    }

    #[test]
    fn a_body_without_errors_is_read_again(text in mutant()) {
        let source = Source::new("a.e".into(), text);
        for feature in parse(source.text()).classes.iter().flat_map(|class| &class.features) {
            if let (Body::Do(routine), false) = (&feature.body, feature.is_damaged) {
                let shown = show_all(&routine.implementation(&source).instructions);
                prop_assert!(!shown.contains("a syntax error"));
            }
        }
    }

    #[test]
    fn any_bytes_are_refused_or_reported(bytes in any::<Vec<u8>>()) {
        if let Ok(source) = Source::decode("a.e".into(), &bytes) {
            let error = &parse(source.text()).errors[0];
            prop_assert!(source.position(error.span.start).line >= 1);
        }
    }
}

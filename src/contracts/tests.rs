//! What small class texts come to: clauses, frames, side conditions and omissions.

use super::path::Root;
use super::{
    Amendments, Assumptions, Contract, FeatureInClass, FeatureKind, FrameRule, Guesses, Part, Path,
    Role, audited_features,
};
use crate::classes::{Library, Sources};
use crate::encode::{Attempt, Effort, Solver};
use crate::logic::{Term, with_fresh_terms};
use crate::project::{self, load_text};
use crate::syntax::ast::Name;
use crate::typed::Program;

const WITHDRAWN: Assumptions = Assumptions {
    frame: FrameRule::Closed,
    guesses: Guesses::Withdrawn,
};

/// A class `A` with a model, a derived query, a hidden one, and these features.
fn list(features: &str) -> String {
    format!(
        "note model: sequence, index deferred class A feature
            sequence: MML_SEQUENCE [INTEGER]
            index, count, cache: INTEGER
            {features}
        invariant count = sequence.count end"
    )
}

/// Runs `check` on `A.f`.
fn with_feature<T>(text: &str, check: impl FnOnce(FeatureInClass) -> T) -> T {
    let source = load_text("a.e".into(), text.to_owned(), project::Role::Audited);
    let sources = Sources::of(vec![source]);
    let program = Program::new(Library::new(&sources, None));
    assert_eq!(program.library.diagnostics(), []);
    let (_, features) = audited_features(&program, |class| class == "A").remove(0);
    check(
        features
            .into_iter()
            .find(|feature| feature.name() == "f")
            .unwrap(),
    )
}

fn with_contract<T>(text: &str, assumptions: Assumptions, check: impl FnOnce(&Contract) -> T) -> T {
    with_feature(text, |feature| {
        with_fresh_terms(|| check(&Contract::of(feature, assumptions, Amendments::default())))
    })
}

/// `path: reason`, in order.
fn released(text: &str, assumptions: Assumptions) -> Vec<String> {
    let mut released = with_contract(text, assumptions, |contract| {
        contract.explanation().released
    });
    released.sort();
    released
        .iter()
        .map(|(path, reason)| format!("{path}: {reason}"))
        .collect()
}

fn released_in_list(feature: &str) -> Vec<String> {
    released(&list(feature), Assumptions::default())
}

fn kind(feature: &str) -> FeatureKind {
    with_feature(&list(feature), |feature| feature.kind)
}

#[test]
fn inherited_preconditions_are_alternatives_and_postconditions_accumulate() {
    let text = "deferred class P feature n: INTEGER
            g (x: INTEGER) require x > 0; x < 9 deferred ensure n >= x end end
        deferred class A inherit P rename g as f redefine f end feature
            f (y: INTEGER) require else y = 0 deferred ensure then n <= y end end";
    with_contract(text, Assumptions::default(), |contract| {
        let texts = |clauses: &Vec<super::Clause>| {
            let texts: Vec<&str> = clauses.iter().map(|clause| clause.place.text()).collect();
            texts.join("; ")
        };
        let alternatives: Vec<String> = contract.preconditions.iter().map(texts).collect();
        assert_eq!(alternatives, ["x > 0; x < 9", "y = 0"]);
        assert_eq!(texts(&contract.postconditions), "n >= x; n <= y");
        // Both names are one argument.
        assert_eq!(Term::symbols([contract.precondition()]).len(), 1);
    });
}

#[test]
fn only_a_first_declaration_without_a_precondition_allows_every_call() {
    let allows_all = |parent: &str, heir: &str| {
        let text = format!(
            "deferred class P feature f (x: INTEGER) {parent} deferred end end
            deferred class A inherit P redefine f end feature f (x: INTEGER) {heir} deferred end end"
        );
        with_contract(&text, Assumptions::default(), |contract| {
            contract.precondition().is_true()
        })
    };
    assert!(allows_all("", "require else x > 0"));
    assert!(!allows_all("require x > 0", ""));
}

#[test]
fn a_mention_releases_unless_it_is_under_old() {
    assert_eq!(
        released_in_list("f deferred ensure index = old sequence.count end"),
        ["index: the postcondition mentions it"]
    );
}

#[test]
fn a_derived_query_releases_what_defines_it() {
    assert_eq!(
        released_in_list("f deferred ensure count = 0 end"),
        ["sequence: it defines `count`, and the postcondition mentions that"]
    );
}

#[test]
fn a_modify_clause_overrides_mentions() {
    assert_eq!(
        released_in_list("f note modify: index deferred ensure index = sequence.count end"),
        ["index: a modify clause lists it"]
    );
}

#[test]
fn a_function_releases_what_it_assigns() {
    assert_eq!(
        released_in_list("f: INTEGER do index := 0 end"),
        ["index: the function assigns it"]
    );
}

#[test]
fn silence_and_an_open_frame_release_the_whole_model() {
    let open = Assumptions {
        frame: FrameRule::Open,
        ..Assumptions::default()
    };
    assert_eq!(released_in_list("f deferred end").len(), 2);
    assert_eq!(
        released(&list("f deferred ensure index = 0 end"), open).len(),
        2
    );
}

#[test]
fn a_query_releases_nothing() {
    assert!(released_in_list("f: INTEGER deferred ensure Result = index end").is_empty());
}

#[test]
fn withdrawing_guesses_opens_the_frame_only_without_a_model_note() {
    let text = "deferred class A feature a, b: INTEGER f deferred ensure a = 0 end end";
    assert_eq!(released(text, Assumptions::default()).len(), 1);
    assert_eq!(released(text, WITHDRAWN).len(), 2);
    assert_eq!(
        released(&format!("note model: a, b {text}"), WITHDRAWN).len(),
        1
    );
}

#[test]
fn withdrawing_guesses_makes_a_command_of_a_function_that_calls_one() {
    let text = "deferred class A feature n: INTEGER step deferred end f: INTEGER do step end end";
    let kind = |assumptions| with_contract(text, assumptions, |contract| contract.subject.kind);
    assert_eq!(kind(Assumptions::default()), FeatureKind::Query);
    assert_eq!(kind(WITHDRAWN), FeatureKind::Command);
}

#[test]
fn a_clause_holds_only_where_its_partial_operations_have_values() {
    let text = list("f (x: INTEGER) require 6 // x >= 0; x >= 0 deferred end");
    let is_implied = {
        let solver = &Solver::default();
        with_contract(&text, Assumptions::default(), |contract| {
            let [partial, total] = &contract.preconditions[0][..] else {
                panic!("not two clauses")
            };
            assert!(total.partial_operations.is_empty());
            let [(place, defined)] = &partial.partial_operations[..] else {
                panic!("not one operation")
            };
            assert_eq!(place.text(), "6 // x");
            [partial, total].map(|clause| {
                solver.refute(&[clause.holds, !*defined], Effort::Full) == Attempt::Refuted
            })
        })
    };
    assert_eq!(is_implied, [true, false]);
}

#[test]
fn an_implication_records_its_guard() {
    let text = list("f (x: INTEGER) deferred ensure x > 0 implies index = x; index >= 0 end");
    with_contract(&text, Assumptions::default(), |contract| {
        let guards = contract
            .postconditions
            .iter()
            .map(|clause| clause.guard.map(|(place, _)| place.text()));
        assert_eq!(Vec::from_iter(guards), [Some("x > 0"), None]);
    });
}

#[test]
fn an_omission_weighs_by_where_it_is() {
    let worst = |text: &str| {
        with_contract(text, Assumptions::default(), |contract| {
            let omission = contract.omission(Part::Assumption)?;
            assert!(omission.reason.contains("nowhere"), "{}", omission.reason);
            Some(omission.part)
        })
    };
    assert_eq!(worst(&list("f deferred ensure index = 0 end")), None);
    assert_eq!(
        worst("deferred class A feature f deferred end invariant nowhere end"),
        Some(Part::Assumption)
    );
    assert_eq!(
        worst(&list("f deferred ensure index = nowhere end")),
        Some(Part::Assertion)
    );
    assert_eq!(
        worst(&list("f note modify: nowhere deferred ensure nowhere end")),
        Some(Part::Question)
    );
}

#[test]
fn observations_have_the_paths_that_reach_them() {
    let text = list("f (other: attached A) require cache > 0 deferred ensure other.index = 0 end");
    with_contract(&text, Assumptions::default(), |contract| {
        let [changed] = &contract
            .outcome
            .iter()
            .filter(|seen| matches!(seen.role, Role::Released { .. }))
            .collect::<Vec<_>>()[..]
        else {
            panic!("not one released query")
        };
        assert_eq!(changed.path.to_string(), "other.index");
        assert!(
            contract
                .hidden
                .iter()
                .any(|seen| seen.path.to_string() == "cache")
        );
        assert_eq!(contract.objects[0].0.to_string(), "Current");
    });
}

#[test]
fn a_path_knows_its_text_and_shape() {
    let (current, index) = (Path::from(Root::Current), Name::from("index"));
    let other = Path::from(Root::Argument(0, "other".into()));
    let former = Path::from(Root::Former(current.then(&"target".into()).into()));
    let shape = |path: Path| {
        (
            path.to_string(),
            path.depth(),
            path.is_plain(),
            path.own_query().is_some(),
        )
    };
    assert_eq!(shape(current.then(&index)), ("index".into(), 0, true, true));
    assert_eq!(
        shape(other.then(&index).in_old_state()),
        ("old other.index".into(), 1, true, false)
    );
    assert_eq!(
        shape(former.then(&index)),
        ("(old target).index".into(), 1, false, false)
    );
    assert_eq!(
        shape(current.calling(&index, vec![other])),
        ("index (other)".into(), 0, false, false)
    );
}

#[test]
fn a_function_that_changes_the_model_is_a_command() {
    for feature in [
        "f: like Current deferred ensure Result = Current end",
        "f: INTEGER note modify: index deferred end",
        "f: INTEGER deferred ensure index = old index + 1 end",
        "f: INTEGER do index := 1 end",
        "f: INTEGER do step end step do if index = 0 then index := 1 end end",
    ] {
        assert_eq!(kind(feature), FeatureKind::Command, "{feature}");
    }
}

#[test]
fn any_other_function_is_a_query() {
    for feature in [
        "f: INTEGER deferred ensure index = old index end",
        "f: INTEGER deferred ensure Result = old index end",
        "f: INTEGER do cache := 1 end",
        "f: INTEGER local i: INTEGER do i := 1; Result := i end",
        "f: INTEGER require modify_field (\"closed\", Current) deferred end",
    ] {
        assert_eq!(kind(feature), FeatureKind::Query, "{feature}");
    }
}

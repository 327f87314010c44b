//! The evidence behind verdicts, and that faults of our own are loud.

use super::check::isolated;
use super::prover::Prover;
use super::{
    Assertion, Cause, Completeness, Excerpt, Feasibility, FeatureReport, Obstacle, Options,
    Soundness, audit,
};
use crate::classes::{Library, Sources};
use crate::contracts::audited_features;
use crate::encode::{Attempt, Effort, Solver};
use crate::logic::{Op, Sort, Stage, Symbol, Term, with_fresh_terms};
use crate::project::{Diagnostic, Role, load_text};
use crate::typed::Program;

fn with_program<T>(text: &str, work: impl FnOnce(&Program) -> T) -> T {
    let sources = Sources::of(vec![load_text(
        "a.e".into(),
        text.to_owned(),
        Role::Audited,
    )]);
    work(&Program::new(Library::new(&sources, None)))
}

fn report_of_f(text: &str) -> FeatureReport {
    let options = Options {
        features: vec!["f".to_owned()],
        ..Options::default()
    };
    let mut audit = with_program(text, |program| audit(program, &options, &|_, _| {}));
    assert_eq!(audit.diagnostics, []);
    audit.features.remove(0)
}

fn report(feature: &str) -> FeatureReport {
    report_of_f(&format!(
        "note model: items, n deferred class A feature
            items: MML_SEQUENCE [INTEGER]
            n, spare: INTEGER
            {feature}
        invariant n >= 0; items.count <= 9 end"
    ))
}

fn texts(clauses: &[Excerpt]) -> Vec<&str> {
    let mut texts: Vec<&str> = clauses.iter().map(|clause| clause.text.as_str()).collect();
    texts.sort_unstable();
    texts
}

#[test]
fn a_complete_contract_comes_with_an_example() {
    let report = report("f deferred ensure n = old n + 1 end");
    assert!(matches!(
        report.completeness,
        Completeness::Complete {
            example: Some(_),
            ..
        }
    ));
    assert!(matches!(report.soundness, Soundness::Sound { .. }));
    assert!(matches!(report.feasibility, Feasibility::Feasible { .. }));
    assert!(report.warnings.is_empty());
}

#[test]
fn an_outcome_is_built_where_keeping_the_old_one_will_not_do() {
    let feasibility = |feature: &str| {
        let class = "note model: items, table deferred class A [G] feature
            items: MML_SEQUENCE [G]; table: MML_MAP [INTEGER, G]; first: detachable A [G]";
        report_of_f(&format!(
            "{class} {feature} invariant items.is_empty = (first = Void) end"
        ))
        .feasibility
    };
    for feature in [
        "f (v: G) deferred ensure items |=| (old items & v) end",
        "f (v: G) deferred ensure items.to_bag |=| (old items.to_bag & v) end",
        "f: INTEGER deferred ensure not table.domain [Result] end",
        "f (v: G): INTEGER require items.has (v) deferred ensure items [Result] = v end",
    ] {
        assert!(
            matches!(feasibility(feature), Feasibility::Feasible { .. }),
            "{feature}"
        );
    }
    let unmet = feasibility("f (v: G): INTEGER deferred ensure items [Result] = v end");
    assert!(!matches!(unmet, Feasibility::Feasible { .. }));
}

#[test]
fn an_incomplete_contract_names_what_differs_and_why() {
    let completeness = report("f deferred ensure n = items.count - items.count end").completeness;
    let Completeness::Incomplete { witness, cause, .. } = completeness else {
        panic!("{completeness:?}")
    };
    assert_eq!(witness.differs, ["items"]);
    assert_eq!(
        cause,
        Cause::NotKept {
            queries: vec!["items".to_owned()]
        }
    );
}

#[test]
fn an_unsound_contract_blames_the_clause_and_the_hidden_query() {
    let soundness = report("f require n > 0; spare > 0 deferred ensure n = 0 end").soundness;
    let Soundness::Unsound {
        witness,
        suggestions,
    } = soundness
    else {
        panic!("{soundness:?}")
    };
    assert_eq!(witness.assertion, Assertion::Precondition);
    assert_eq!(witness.clause.text, "spare > 0");
    assert_eq!(witness.blame, ["spare"]);
    assert_eq!(
        Vec::from_iter(suggestions.iter().map(ToString::to_string)),
        ["model: items, n, spare"]
    );
}

#[test]
fn the_conflict_of_a_vacuous_contract_has_no_bystander() {
    let completeness =
        report("f (x: INTEGER) require x > 0; n < x; x < 1 deferred end").completeness;
    let Completeness::Vacuous { conflict } = completeness else {
        panic!("{completeness:?}")
    };
    let texts = texts(&conflict);
    assert!(
        texts == ["x < 1", "x > 0"] || texts == ["n < x", "n >= 0", "x < 1"],
        "{texts:?}"
    );
}

#[test]
fn the_conflict_of_an_infeasible_contract_includes_the_invariant() {
    let feasibility = report("f deferred ensure items.is_empty; n = old n - 1 end").feasibility;
    let Feasibility::Infeasible {
        obstacle: Obstacle::Conflict(clauses),
        ..
    } = feasibility
    else {
        panic!("{feasibility:?}")
    };
    assert_eq!(texts(&clauses), ["n = old n - 1", "n >= 0"]);
}

#[test]
fn an_undefined_expression_is_the_obstacle_itself() {
    let feasibility = report("f: INTEGER deferred ensure Result = items.first + 1 end").feasibility;
    let Feasibility::Infeasible {
        obstacle: Obstacle::Undefined(expression),
        ..
    } = feasibility
    else {
        panic!("{feasibility:?}")
    };
    assert_eq!(expression.text, "items.first");
}

#[test]
fn a_contradiction_counts_only_if_it_outlives_the_guesses() {
    let text = "deferred class A feature a, b: INTEGER f deferred ensure a = old a + 1 end invariant a <= b end";
    let guessed = report_of_f(text);
    assert!(matches!(
        guessed.completeness,
        Completeness::Incomplete { .. }
    ));
    assert!(!matches!(
        guessed.feasibility,
        Feasibility::Infeasible { .. }
    ));
    assert!(guessed.warnings[0].contains("withdrawn"));
    let noted = report_of_f(&format!("note model: a, b {text}"));
    assert!(matches!(noted.feasibility, Feasibility::Infeasible { .. }));
    assert!(noted.warnings.is_empty());
}

/// Asks Z3 whether a boolean is at most an integer.
fn ask_ill_sorted(solver: &Solver) -> Attempt {
    with_fresh_terms(|| {
        let unknown = |label, sort| Term::apply(Symbol::new(label, sort, Stage::Given), &[]);
        let operands = [unknown("p", Sort::Bool), unknown("n", Sort::Int)];
        solver.refute(&[Term::raw(Op::Le, &operands, Sort::Bool)], Effort::Quick)
    })
}

/// What `report_faults` says after `work`, which gives the panic that it caught.
fn reported(work: impl FnOnce(&Solver) -> Option<String>) -> Vec<Diagnostic> {
    let solver = &Solver::default();
    with_program("class A feature f do end end", |program| {
        let feature = audited_features(program, |_| true)[0].1[0];
        let (options, mut diagnostics) = (Options::default(), Vec::new());
        let prover = Prover::new(solver, &options);
        prover.report_faults(feature, work(solver).as_ref(), &mut diagnostics);
        // The next feature is not blamed again.
        prover.report_faults(feature, None, &mut diagnostics);
        for diagnostic in &diagnostics {
            assert_eq!(
                *diagnostic,
                feature.place().error(diagnostic.message.clone())
            );
        }
        diagnostics
    })
}

#[test]
fn an_ill_sorted_question_is_a_fault_and_no_proof() {
    let solver = Solver::default();
    let (attempt, faults) = (ask_ill_sorted(&solver), solver.take_faults());
    assert_eq!(attempt, Attempt::Failed);
    // `encode` does not export the type of a fault.
    assert_eq!(format!("{faults:?}"), "[IllSorted]");
}

#[test]
fn a_fault_of_the_solver_is_an_error_on_the_feature() {
    let [error] = &reported(|solver| {
        ask_ill_sorted(solver);
        None
    })[..] else {
        panic!("not one diagnostic")
    };
    assert_eq!(
        error.message,
        "an internal error affected the check: a question for the solver is ill-sorted"
    );
}

#[test]
fn a_panic_is_an_error_on_the_feature() {
    let panics: [(fn(), &str); 3] = [
        (|| panic!("fixed text"), "fixed text"),
        (
            || std::panic::panic_any("made text".to_owned()),
            "made text",
        ),
        (|| std::panic::panic_any(7), "no details"),
    ];
    for (work, details) in panics {
        let [error] = &reported(|_| isolated(work).err())[..] else {
            panic!("not one diagnostic")
        };
        assert_eq!(
            error.message,
            format!("an internal error stopped the check: {details}")
        );
    }
}

#[test]
fn work_without_a_fault_reports_nothing() {
    assert_eq!(reported(|_| isolated(|| ()).err()), []);
}

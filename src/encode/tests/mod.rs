//! The evaluator, the substitution laws and both encodings must agree on every operation.
//!
//! Operands are unknowns that equations tie to random values, so no constant folding hides an
//! encoding. `PROPTEST_CASES` sets the number of cases for each operation.

mod agreement;
mod operands;
mod operations;

use proptest::prelude::*;
use proptest::test_runner::{RngSeed, TestRunner};

use super::{Attempt, Effort, Solver};
use crate::logic::{Sort, Stage, Symbol, Term, Value, with_fresh_terms};
use agreement::check;
use operands::{Operands, choices};
use operations::{OPERATIONS, Operation};

const QUICK_CASES: u32 = 2;

fn check_each_operation(depth: usize) {
    let is_long = std::env::var_os("PROPTEST_CASES").is_some();
    let check_one = |solver: &Solver, seed: u64, operation: &Operation| {
        let default = ProptestConfig::default();
        let config = ProptestConfig {
            cases: if is_long { default.cases } else { QUICK_CASES },
            rng_seed: RngSeed::Fixed(seed),
            failure_persistence: None,
            max_shrink_iters: 200,
            ..default
        };
        let outcome = TestRunner::new(config).run(&choices(), |choices| {
            with_fresh_terms(|| {
                let mut operands = Operands::new(choices);
                let term = operands.applied(operation, depth);
                check(solver, term, &operands.values)
            })
        });
        outcome
            .err()
            .map(|fault| format!("{}: {fault}", operation.name))
    };
    let faults: Vec<String> = (OPERATIONS.iter().zip(1..))
        .filter_map(|(operation, seed)| check_one(&Solver::default(), seed, operation))
        .collect();
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn each_operation_on_unknowns_has_its_evaluated_value() {
    check_each_operation(0);
}

/// Many lemmas and laws apply only to one operation on the result of another.
#[test]
fn each_operation_on_other_operations_has_its_evaluated_value() {
    check_each_operation(1);
}

#[test]
fn slices_of_slices_stay_within_the_work_limit() {
    let checked = {
        let solver = &Solver::default();
        let sequence = |items: &[i128]| Value::Seq(items.iter().copied().map(Value::Int).collect());
        let values = [
            ("whole", Sort::Int.seq(), sequence(&[2])),
            ("lower", Sort::Int, Value::Int(3)),
            ("upper", Sort::Int, Value::Int(-2)),
            ("counted", Sort::Int.seq(), sequence(&[2, 0])),
        ];
        let values =
            values.map(|(name, sort, value)| (Symbol::new(name, sort, Stage::Given), value));
        let [whole, lower, upper, counted] = values
            .each_ref()
            .map(|(symbol, _)| Term::apply(*symbol, &[]));
        let part = whole.slice(lower, Term::int(0));
        check(
            solver,
            part.front(upper)
                .union(part.tail(counted.to_bag().at(lower))),
            &values,
        )
    };
    checked.unwrap();
}

#[test]
fn a_set_of_empty_tuples_is_encoded() {
    let attempt = {
        let solver = &Solver::default();
        let set = Term::apply(
            Symbol::new("set", Sort::tuple(&[]).set(), Stage::Given),
            &[],
        );
        solver.refute(&[set.is_empty(), set.has(Term::tuple(&[]))], Effort::Quick)
    };
    assert_eq!(attempt, Attempt::Refuted);
}

//! Each spelling of each operation in each dialect, on random operands, those out of range included.

use serde_json::Value as Json;

use crate::binary::audit;
use crate::dialect::Dialect;
use crate::expression::{ARGUMENTS, Expr, NAMES};
use crate::operation::Operation;
use crate::oracle::blank;
use crate::random::Random;
use crate::setting;
use crate::value::{Type, Value};

struct Case {
    /// `{name}` stands for a feature's name.
    declarations: [String; 2],
    expected: Option<Value>,
}

fn equation(ty: Type, left: &str, right: &str) -> String {
    format!("{left} {} {right}", ty.equality_sign())
}

/// Two queries whose preconditions fix the operands. The first returns the operation's value. The
/// second has one result only if the operation gives the expected value, which takes a proof.
fn case(dialect: Dialect, operation: &'static Operation, random: &mut Random) -> Case {
    let (mut state, mut formals, mut pins) = (blank(), Vec::new(), Vec::new());
    for (&slot, ty) in ARGUMENTS.iter().zip(operation.operands) {
        state[slot] = match random.percent(60) {
            true => random.pick(&ty.small_values()).clone(),
            false => ty.large_value(random),
        };
        formals.push(format!("{}: {}", NAMES[slot], ty.spelt("INTEGER")));
        pins.push(equation(
            *ty,
            NAMES[slot],
            &ty.literal(dialect, &state[slot]),
        ));
    }
    let operands = ARGUMENTS.map(Expr::Name)[..formals.len()].to_vec();
    let call = Expr::Apply(operation, operands);
    let expected = call.value(&state, &state);
    let call = call.to_string();
    let declaration = |result: &str, clause: String| {
        let (formals, pins) = (formals.join("; "), pins.join(" and "));
        let text =
            format!("{{name}} ({formals}): {result} require {pins} deferred ensure {clause} end\n");
        dialect.spelt(&text, "INTEGER")
    };
    let literal = expected.as_ref().map_or(call.clone(), |value| {
        operation.result.literal(dialect, value)
    });
    Case {
        declarations: [
            declaration(
                &operation.result.spelt("INTEGER"),
                equation(operation.result, "Result", &call),
            ),
            declaration(
                "BOOLEAN",
                format!(
                    "({}) implies Result",
                    equation(operation.result, &call, &literal)
                ),
            ),
        ],
        expected,
    }
}

/// Whether the answers were all decided, or what is wrong with them.
fn judge(case: &Case, [value, proof]: [&Json; 2]) -> Result<bool, &'static str> {
    let is_right = |report: &Json| match (report["verdict"].as_str().unwrap(), &case.expected) {
        ("unknown", _) | ("complete", Some(_)) | ("vacuous", None) => true,
        ("complete", None) => report.get("example").is_none(),
        _ => false,
    };
    if !is_right(value) || !is_right(proof) {
        return Err("a wrong verdict");
    }
    let shown = value
        .pointer("/example/outcome/Result")
        .map(Value::from_json);
    if shown.is_some() && shown != case.expected {
        return Err("a wrong value");
    }
    Ok(match case.expected {
        Some(_) => shown.is_some() && proof["verdict"] == "complete",
        None => value["verdict"] == "vacuous",
    })
}

#[test]
fn each_operation_of_each_dialect_has_its_meaning() {
    let seed = setting("PINDOWN_SEED", 1) as u64;
    let (mut total, mut decided, mut undefined, mut faults) = (0, 0, 0, Vec::new());
    for dialect in Dialect::ALL.repeat(setting("PINDOWN_VALUES", 1)) {
        let mut random = Random::new(seed, total);
        let cases: Vec<Case> = dialect
            .operations()
            .iter()
            .map(|op| case(dialect, op, &mut random))
            .collect();
        let named = |(number, case): (usize, &Case)| {
            let [value, proof] = &case.declarations;
            value.replace("{name}", &format!("value{number}"))
                + &proof.replace("{name}", &format!("proof{number}"))
        };
        let features: String = cases.iter().enumerate().map(named).collect();
        let reports = audit(
            dialect,
            [format!("deferred class C feature\n{features}end")],
        );
        for (number, case) in cases.iter().enumerate() {
            let answers = ["value", "proof"]
                .map(|kind| &reports[&format!("C.{kind}{number}")]["completeness"]);
            match judge(case, answers) {
                Ok(is_decided) => decided += u64::from(is_decided),
                Err(fault) => faults.push(format!(
                    "{fault} in {dialect:?}: {}{answers:?}",
                    case.declarations[1]
                )),
            }
            undefined += u64::from(case.expected.is_none());
            total += 1;
        }
        println!(
            "{total} calls, {undefined} undefined, {decided} decided, {} wrong",
            faults.len()
        );
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
    assert!(undefined > 0 && decided * 100 >= total * 90);
}

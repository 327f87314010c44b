//! A dialect refuses the spellings of the others.

use crate::binary::audit_with_messages;
use crate::dialect::Dialect;
use crate::expression::{ARGUMENTS, Expr, NAMES};
use crate::operation::Operation;

/// A query whose precondition needs the operation. Its items are generic, as sets of integers have more.
fn query(number: usize, operation: &'static Operation) -> String {
    let slots = ARGUMENTS.into_iter().zip(operation.operands);
    let formals = slots.map(|(slot, ty)| format!("{}: {}", NAMES[slot], ty.spelt("G")));
    let operands = ARGUMENTS.map(Expr::Name)[..operation.operands.len()].to_vec();
    let call = Expr::Apply(operation, operands);
    let clause = Expr::equation(operation.result, call.clone(), call);
    let formals = formals.collect::<Vec<_>>().join("; ");
    format!("f{number} ({formals}): BOOLEAN require {clause} deferred end\n")
}

#[test]
fn a_spelling_that_a_dialect_lacks_is_unsupported() {
    let mut faults = Vec::new();
    for dialect in Dialect::ALL {
        // The rows of a choice say where it is defined on an empty set, and not which dialects have the name.
        let is_choice = |op: &&Operation| {
            op.text.contains("any_item")
                || matches!(dialect, Dialect::Plain) && op.text.contains("extremum")
        };
        let lacking = || dialect.lacks().filter(|op| !is_choice(op)).enumerate();
        let features: String = lacking().map(|(number, op)| query(number, op)).collect();
        let text = format!("deferred class C [G] feature\n{features}end");
        let (reports, _) = audit_with_messages(dialect, [dialect.spelt(&text, "G")]);
        for (number, Operation { text, operands, .. }) in lacking() {
            if reports[&format!("C.f{number}")]["completeness"]["verdict"] != "unsupported" {
                faults.push(format!("{dialect:?} reads `{text}` on {operands:?}"));
            }
        }
        println!("{dialect:?} lacks {} spellings", reports.len());
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

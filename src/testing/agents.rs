//! The texts of agents to pass. Each is total, and changes nothing.

use super::sequence::spelt;
use crate::classes::{Attachment, Library, Type};

/// Whether the agents for this signature compare two values.
pub fn is_relation(operands: &[Type], result: Option<&Type>) -> bool {
    matches!(operands, [left, right] if left == right) && result == Some(&Type::BOOLEAN)
}

fn values(library: &Library, operands: &[Type], result: &Type) -> Vec<String> {
    let names = || operands.iter().zip(NAMES);
    let is_ordered = |ty: &Type| {
        ty.basic()
            .is_some_and(|basic| basic.limits().is_some() || basic.is_numeric())
            || ty.string().is_some()
    };
    let may_be_void = |ty: &Type| ty.attachment != Attachment::Attached;
    let mut values: Vec<String> = Vec::new();
    if is_relation(operands, Some(result)) {
        let (left, right) = (&operands[0], &operands[1]);
        let orders: &[&str] = match () {
            _ if !is_ordered(left) => &["True"],
            _ if may_be_void(left) || may_be_void(right) => &[
                "x = Void or else (y /= Void and then x <= y)",
                "y /= Void and then (x = Void or else x < y)",
            ],
            _ => &["x <= y", "x < y"],
        };
        return ["x = y"]
            .iter()
            .chain(orders)
            .map(|text| text.to_string())
            .collect();
    }
    for (ty, name) in names() {
        let guard = if may_be_void(ty) {
            format!("{name} /= Void and then ")
        } else {
            String::new()
        };
        match (ty.is_integral(), ty.string()) {
            (true, _) if *result == Type::BOOLEAN => {
                values.extend([format!("{name} > 1"), format!("{name} \\\\ 2 = 0")])
            }
            (true, _) if result == ty => values.push(format!("({name} \\\\ 3).abs")),
            (_, Some(_)) if *result == Type::BOOLEAN => {
                values.push(format!("{guard}{name}.count = 1"))
            }
            (_, Some(_)) if *result == Type::INTEGER && guard.is_empty() => {
                values.push(format!("{name}.count"))
            }
            // An identity might be taken for a hash function, which must not be negative.
            _ if library.conforms(ty, result)
                && (result.attachment == Attachment::Detachable
                    || ty.attachment != Attachment::Detachable) =>
            {
                values.push(name.to_owned())
            }
            _ => {}
        }
    }
    match () {
        _ if *result == Type::BOOLEAN => values.extend(["True", "False"].map(String::from)),
        _ if result.basic().is_some_and(|basic| basic.is_numeric())
            || library.conforms(&Type::INTEGER, result) =>
        {
            values.push("1".to_owned())
        }
        _ if result.string().is_some() => values.push("\"a\"".to_owned()),
        _ => {}
    }
    values
}

const NAMES: [&str; 6] = ["x", "y", "z", "x2", "y2", "z2"];

pub fn texts(
    library: &Library,
    operands: &[Type],
    result: Option<&Type>,
    may_create: bool,
) -> Vec<String> {
    if operands.len() > NAMES.len() {
        return Vec::new();
    }
    let formals: Vec<String> = operands
        .iter()
        .zip(NAMES)
        .map(|(ty, name)| format!("{name}: {}", spelt(library, ty)))
        .collect();
    let head = match formals.is_empty() {
        true => "agent".to_owned(),
        false => format!("agent ({})", formals.join("; ")),
    };
    let Some(result) = result else {
        return vec![format!("{head} do end")];
    };
    let function = |value: String| {
        format!(
            "{head}: {} do Result := {value} end",
            spelt(library, result)
        )
    };
    let new_object =
        (may_create && result.string().is_none() && library.conforms(&Type::STRING, result))
            .then(|| "\"a\"".to_owned());
    values(library, operands, result)
        .into_iter()
        .chain(new_object)
        .map(function)
        .collect()
}

//! Guards against calls on `Void`, in each way that Eiffel can spell one.

use super::expression::{Expr, Node};
use super::scope::Scope;
use crate::random::Random;

/// What the expression calls a feature on, or passes to one of a string.
fn targets(expr: &Expr, is_old: bool, found: &mut Vec<Expr>) {
    let is_call = matches!(expr.node, Node::Field(_) | Node::Call)
        || (expr.node.reads_content() && expr.node != Node::Tilde);
    for part in &expr.parts {
        let target = match part.node {
            Node::Field(_) if is_old => part.clone().old(),
            _ => part.subject().clone(),
        };
        if is_call && !found.contains(&target) {
            found.push(target);
        }
        targets(part, is_old || expr.node == Node::Old, found);
    }
}

/// A local is out of scope under `old`.
fn localize(expr: &mut Expr, subject: &Expr) {
    if expr == subject {
        *expr = Node::Local.of([subject.clone()]);
    } else if expr.node != Node::Old {
        (expr.parts.iter_mut()).for_each(|part| localize(part, subject));
    }
}

/// Guards most of the detachable targets. `demanding` is the chance that a guard forbids `Void`.
pub fn guarded(random: &mut Random, scope: &Scope, mut clause: Expr, demanding: usize) -> Expr {
    let mut found = Vec::new();
    targets(&clause, false, &mut found);
    for target in found {
        let mut leaves = scope.leaves.iter();
        if !leaves.any(|(leaf, ty)| *leaf == target && ty.is_detachable()) || random.percent(12) {
            continue;
        }
        let connective = match random.percent(demanding) {
            true => *random.pick(&[Node::AndThen, Node::And]),
            false => *random.pick(&[Node::Implies, Node::Implies, Node::OrElse, Node::Or]),
        };
        let guard = match connective {
            Node::Or | Node::OrElse => Node::Equal.of([target, Node::Void.of([])]),
            Node::AndThen | Node::Implies if target.node != Node::Old && random.percent(50) => {
                localize(&mut clause, &target);
                Node::Attached.of([target])
            }
            _ => Node::NotEqual.of([target, Node::Void.of([])]),
        };
        clause = connective.of([guard, clause]);
    }
    clause
}

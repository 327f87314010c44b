//! The ways through a function, each with the result that it ends in.

use super::scope::Scope;
use crate::classes::Type;
use crate::queries::suggest::expression::Expression;
use crate::typed::{Instruction, InstructionKind, Writable};

const MAX_PATHS: usize = 4;

pub struct BodyPath {
    pub conditions: Vec<Expression>,
    pub result: Expression,
}

type State<'l> = (Vec<Expression>, Scope<'l>);

pub(super) fn of_result(start: &Scope) -> Vec<BodyPath> {
    let (library, mut scope) = (&start.program.library, start.clone());
    let ty = library.result_type(start.routine, &library.own_type(start.routine.class));
    let default = ty.map(|ty| match ty.basic() {
        _ if ty == Type::BOOLEAN => Expression::Boolean(false),
        Some(_) => Expression::Integer(0),
        None => Expression::Void,
    });
    scope.set(Writable::Result, default);
    let ends = follow(vec![(Vec::new(), scope)], &start.body().instructions);
    let path = |(conditions, scope): State| {
        let result = scope.value(Writable::Result)?.clone();
        Some(BodyPath { conditions, result })
    };
    ends.filter(|ends| ends.len() > 1)
        .and_then(|ends| ends.into_iter().map(path).collect())
        .unwrap_or_default()
}

fn follow<'l>(mut states: Vec<State<'l>>, instructions: &[Instruction]) -> Option<Vec<State<'l>>> {
    for instruction in instructions {
        let InstructionKind::If {
            branches,
            otherwise,
        } = &instruction.kind
        else {
            if !instruction.compounds().is_empty() {
                return None;
            }
            states
                .iter_mut()
                .for_each(|(_, scope)| drop(scope.execute(instruction)));
            continue;
        };
        for (mut conditions, scope) in std::mem::take(&mut states) {
            for (test, body) in branches {
                let test = scope.quoted(test)?;
                let taken = [conditions.clone(), vec![test.clone()]].concat();
                states.extend(follow(vec![(taken, scope.clone())], body)?);
                conditions.push(test.negated());
            }
            states.extend(follow(vec![(conditions, scope)], otherwise)?);
        }
        if states.len() > MAX_PATHS {
            return None;
        }
    }
    Some(states)
}

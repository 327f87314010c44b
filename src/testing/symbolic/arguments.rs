//! Asks the solver for arguments that meet a precondition which random ones seldom do.

use super::Prover;
use super::pins::{Operands, Pins, equations};
use crate::classes::{FeatureId, Type, TypeKind};
use crate::contracts::{Contract, Observation, Role};
use crate::encode::{Effort, Solver};
use crate::interpreter::{Machine, Value};
use crate::logic::{self, Reduction, Stages, Term};
use crate::testing::generator::Generator;
use crate::testing::sequence::Operand;

const SOLUTIONS: usize = 3;
/// The lengths of strings and collections to search.
const SIZES: [usize; 3] = [2, 6, 16];

enum Solved {
    Whole(i128),
    Real(f64),
    Text(String),
}

impl Solved {
    fn of(value: &logic::Value) -> Option<Solved> {
        let character = |code: &logic::Value| match code {
            logic::Value::Int(code) => u8::try_from(*code).ok().map(char::from),
            _ => None,
        };
        Some(match value {
            logic::Value::Bool(truth) => Solved::Whole((*truth).into()),
            logic::Value::Int(number) => Solved::Whole(*number),
            logic::Value::Real(number) => {
                Solved::Real(*number.numer() as f64 / *number.denom() as f64)
            }
            logic::Value::Seq(codes) => {
                Solved::Text(codes.iter().map(character).collect::<Option<_>>()?)
            }
            _ => return None,
        })
    }
}

fn operand(machine: &mut Machine, value: &Solved, ty: &Type) -> Option<Operand> {
    Some(match value {
        Solved::Whole(number) => Operand::Constant(Value::wrapped(ty.basic()?, *number as i64)),
        Solved::Real(number) => Operand::Constant(Value::rounded(ty.basic()?, *number)),
        Solved::Text(text) => {
            let class = TypeKind::String(ty.string()?.usual_heir());
            Operand::String(machine.type_id(&class.into()).ok()?, text.as_str().into())
        }
    })
}

/// The values of the open arguments in some calls that the precondition allows.
fn solutions(contract: &Contract, state: Vec<Term>, open: &[Term]) -> Vec<Vec<Option<Solved>>> {
    let is_before = |term: &Term| !term.stages().meets(Stages::AFTER);
    let known = contract
        .axioms
        .iter()
        .copied()
        .filter(is_before)
        .chain(contract.state());
    let hypotheses: Vec<Term> = state
        .into_iter()
        .chain(known)
        .chain([contract.precondition()])
        .collect();
    let solver = &Solver::default();
    let (mut problem, mut found) = (Reduction::of(hypotheses), Vec::new());
    while found.len() < SOLUTIONS && !problem.is_contradictory() {
        let Some(mut valuation) = SIZES
            .iter()
            .find_map(|size| solver.search(&problem, *size, None, Effort::Quick).found())
        else {
            break;
        };
        let values: Vec<_> = open
            .iter()
            .map(|term| valuation.value(*term).ok())
            .collect();
        let same = open.iter().zip(&values).filter_map(|(term, value)| {
            Some(term.equals(Term::constant(value.as_ref()?, term.sort())))
        });
        problem = problem.and([!Term::all(same)]);
        found.push(
            values
                .iter()
                .map(|value| value.as_ref().and_then(Solved::of))
                .collect(),
        );
    }
    found
}

/// Adds to the generator's solutions. `target` is `None` for a creation.
pub fn solve(
    prover: &Prover,
    generator: &mut Generator,
    target: Option<Value>,
    feature: FeatureId,
) {
    let (library, machine) = (generator.library, &mut generator.runner.machine);
    let types = library.argument_types(feature, &library.own_type(feature.class));
    let is_open = |ty: &Type| ty.basic().is_some() || ty.string().is_some();
    if !types.iter().any(is_open) {
        return;
    }
    let found = prover.with_contract(library, feature, target.is_none(), |contract| {
        let (arguments, model): (Vec<&Observation>, Vec<&Observation>) = contract
            .before
            .iter()
            .partition(|it| it.role == Role::Argument);
        let observations = model
            .into_iter()
            .chain(&contract.hidden)
            .filter(|it| !it.term.stages().meets(Stages::AFTER));
        let pinned = Pins::default().abstractions(
            machine,
            observations,
            Operands {
                feature,
                target,
                arguments: &[],
                result: None,
            },
        );
        let open: Vec<Term> = arguments
            .iter()
            .filter(|it| is_open(&it.ty))
            .map(|it| it.abstraction)
            .collect();
        Some(solutions(
            contract,
            equations(&pinned.into_iter().flatten().collect()).collect(),
            &open,
        ))
    });
    for values in found.into_iter().flatten() {
        let mut values = values.iter();
        let solution = types
            .iter()
            .map(|ty| operand(machine, is_open(ty).then(|| values.next())??.as_ref()?, ty))
            .collect();
        generator
            .solutions
            .entry(feature)
            .or_default()
            .push(solution);
    }
}

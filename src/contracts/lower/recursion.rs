//! Proves that a recursive contract defines a function: it leaves one result, and the recursion ends.

use std::rc::Rc;

use super::callees::result_env;
use super::expression::{assertion, expression};
use super::queries::{self, Call, presume_stateless};
use super::site::guarded;
use super::unfolding::precondition;
use super::value::{Time, Value};
use super::{Attempt, Lowering, bounds};
use crate::classes::FeatureId;
use crate::contracts::definitions::{self, Definition};
use crate::contracts::inherited::postconditions;
use crate::contracts::reads::Reads;
use crate::contracts::{Amendments, FeatureInClass, symbols};
use crate::encode::{Attempt as Proof, Effort, Solver};
use crate::logic::{Reduction, SecondCopy, Sort, Stage, Term};

/// No recursion that an author means to end goes on below this.
const LEAST_MEASURE: i128 = -1000;

fn is_impossible(hypotheses: impl IntoIterator<Item = Term>) -> bool {
    let problem = Reduction::of(hypotheses);
    let remaining = problem.remaining();
    problem.is_contradictory()
        || (problem.guess(1, &[]).is_err()
            && Solver::default().refute(remaining, Effort::Patient) == Proof::Refuted)
}

pub(super) fn defines_functions(cx: &mut Lowering, reads: &Rc<Reads>) -> bool {
    reads.recursion.iter().all(|function| {
        let subject = FeatureInClass {
            id: *function,
            ..cx.subject
        };
        let mut examination = Lowering::new(subject, cx.assumptions, Amendments::default());
        presume_stateless(&mut examination, reads);
        let is_function = examine(&mut examination, *function, reads).unwrap_or(false);
        cx.unfolding.assumes_termination |=
            is_function && examination.unfolding.assumes_termination;
        is_function
    })
}

fn examine<'l>(cx: &mut Lowering<'l>, function: FeatureId, reads: &Reads) -> Attempt<'l, bool> {
    let types = cx
        .library
        .argument_types(function, &cx.current.ty)
        .into_iter()
        .enumerate();
    let arguments: Vec<Value> = types
        .map(|(position, ty)| Value::new(symbols::argument(position, &ty), ty))
        .collect();
    arguments
        .iter()
        .for_each(|argument| bounds::constrain(cx, argument));
    let call = queries::prepare(cx, cx.current.clone(), function, arguments, Time::Before)?;
    cx.unfolding.examined = Some((function, Vec::new()));
    let allowed = precondition(cx, function, &call.target, &call.arguments, Time::Before)?;
    let ensured = guarded(cx, allowed, |cx| ensured(cx, &call))?;
    let has_one_result = reads.computed.contains(&function)
        || ensured.is_none_or(|ensured| has_one_result(cx, &call, allowed, &ensured));
    Ok(has_one_result && terminates(cx, &call, reads)?)
}

fn known(cx: &Lowering) -> Vec<Term> {
    cx.knowledge.facts.iter().map(|fact| fact.holds).collect()
}

/// What the postcondition says of the result, unless the function has a definition.
fn ensured<'l>(cx: &mut Lowering<'l>, call: &Call) -> Attempt<'l, Option<Vec<Term>>> {
    let result = call.unknown.with(symbols::result(&call.unknown.ty));
    if let Some(definition) = definitions::definition(cx.program, call.feature, &result.ty) {
        if let Some((declaration, value)) = Definition::text(definition) {
            expression(cx, value, &mut result_env(cx, declaration, call, &result))?;
        }
        return Ok(None);
    }
    let mut ensured = Vec::new();
    for (declaration, clauses) in postconditions(cx.program, call.feature) {
        let mut env = result_env(cx, declaration, call, &result);
        for clause in clauses {
            ensured.push(assertion(cx, &clause.expr, &mut env)?);
        }
    }
    Ok(Some(ensured))
}

fn has_one_result(cx: &Lowering, call: &Call, allowed: Term, ensured: &[Term]) -> bool {
    let (result, mut copy) = (
        symbols::result(&call.unknown.ty),
        SecondCopy::new(Stage::Outcome.into()),
    );
    let differ = !result.equals(copy.of(result));
    is_impossible([known(cx), copy.with_copies(ensured), vec![allowed, differ]].concat())
}

/// A number, or the size of a collection.
fn magnitude(term: Term) -> Option<Term> {
    match term.sort() {
        Sort::Int => Some(term),
        Sort::Seq(_) | Sort::Set(_) | Sort::Bag(_) | Sort::Map(..) if !term.may_be_infinite() => {
            Some(term.size())
        }
        _ => None,
    }
}

/// Looks for a measure that every recursive call lowers: an argument, or its distance to another or to what is read.
fn terminates<'l>(cx: &mut Lowering<'l>, call: &Call, reads: &Reads) -> Attempt<'l, bool> {
    let nested = cx
        .unfolding
        .examined
        .take()
        .map_or(Vec::new(), |(_, calls)| calls);
    let terms = |arguments: &[Value]| {
        arguments
            .iter()
            .map(|argument| argument.term)
            .collect::<Vec<Term>>()
    };
    if nested
        .iter()
        .any(|(_, arguments)| terms(arguments) == terms(&call.arguments))
    {
        return Ok(false);
    }
    // The body is what the author has run, and a walk along a tree in some order has no measure to be found.
    if definitions::has_body(cx.program, call.feature)
        && call.arguments.iter().any(|argument| argument.ty.is_model())
    {
        cx.unfolding.assumes_termination |= !nested.is_empty();
        return Ok(true);
    }
    let read = reads
        .paths
        .iter()
        .map(|path| super::operands::value_read(cx, &call.target, path, Time::Before))
        .collect::<Attempt<Vec<Term>>>()?;
    let measures = |arguments: &[Value]| {
        let own: Vec<Term> = terms(arguments).into_iter().filter_map(magnitude).collect();
        let limits: Vec<Term> = own
            .iter()
            .copied()
            .chain(read.iter().copied().filter_map(magnitude))
            .chain([Term::int(0)])
            .collect();
        let distances = own
            .iter()
            .flat_map(|argument| limits.iter().map(move |limit| *limit - *argument));
        own.iter().copied().chain(distances).collect::<Vec<Term>>()
    };
    let always = |holds: &dyn Fn(&[Value]) -> Term| {
        // The variables of enclosing quantifiers stand for any value.
        let bad = Term::any(
            nested
                .iter()
                .map(|(path, arguments)| *path & !holds(arguments)),
        );
        let variables = bad.variables();
        let constants: Vec<Term> = variables
            .iter()
            .enumerate()
            .map(|(number, variable)| symbols::any_value(number, variable.sort()))
            .collect();
        is_impossible([known(cx), vec![bad.substitute(&variables, &constants)]].concat())
    };
    let is_lowered = |(position, measure): (usize, Term)| {
        always(&|inner| {
            measures(inner)
                .get(position)
                .map_or(Term::bool(false), |inner| {
                    inner.less_than(measure) & Term::int(LEAST_MEASURE).at_most(measure)
                })
        })
    };
    // A path that grows while it stays among the keys of one finite map cannot grow for ever.
    let outer = terms(&call.arguments);
    let is_kept = |(position, _): &(usize, &Term)| {
        nested
            .iter()
            .all(|(_, inner)| inner[*position].term == outer[*position])
    };
    let maps = outer
        .iter()
        .enumerate()
        .filter(is_kept)
        .map(|(_, kept)| kept)
        .chain(&read)
        .filter(|map| matches!(map.sort(), Sort::Map(..)));
    let mut walks = maps.flat_map(|map| {
        outer
            .iter()
            .enumerate()
            .map(move |(position, path)| (*map, position, *path))
    });
    let is_walk = |(map, position, path): (Term, usize, Term)| {
        matches!(path.sort(), Sort::Seq(_))
            && map.sort().key().fits(path.sort())
            && always(&|inner| {
                map.domain().has(path) & path.size().less_than(inner[position].term.size())
            })
    };
    Ok(nested.is_empty()
        || walks.any(is_walk)
        || measures(&call.arguments)
            .into_iter()
            .enumerate()
            .any(is_lowered))
}

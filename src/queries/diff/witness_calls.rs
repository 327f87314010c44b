//! Where the solver cannot relate two versions, a call that was run may show the break.

use std::sync::OnceLock;

use super::counterparts::Crossing;
use super::provenance::Tracer;
use super::refinement::Refinement;
use crate::classes::{Declaration, FeatureId, Purpose};
use crate::contracts::FeatureInClass;
use crate::queries::{Assertion, Behaviour, Depth, Relation};
use crate::syntax::parse_expression;
use crate::testing::Observer;
use crate::typed::{Clause, Program};

/// The old and the new version, each read for execution when it is first needed.
#[derive(Default)]
pub(super) struct Running<'l>([OnceLock<Program<'l>>; 2]);

/// A clause of one version, as the other can evaluate it.
struct Crossed {
    written_in: FeatureId,
    text: String,
}

/// `None` unless each of its names means the same there.
fn crossed(
    from: FeatureInClass,
    to: FeatureInClass,
    declaration: Declaration,
    clause: &Clause,
) -> Option<Crossed> {
    let (own, other) = (from.library(), to.library());
    let crossing = Crossing {
        from: own,
        to: other,
        user: to.id.class,
    };
    let written_in = crossing
        .feature(own.named(declaration.class, &own.syntax(declaration).name.ident.name)?)?;
    let [names, other_names] =
        [own.syntax(declaration), other.version(written_in)].map(|feature| {
            Vec::from_iter(feature.arguments.iter().map(|argument| &argument.name.name))
        });
    let text = own
        .text(declaration.text)
        .place(clause.expr.span)
        .text()
        .to_owned();
    let there = to
        .program
        .added_clause(written_in, &parse_expression(&text).ok()?)
        .tree;
    let is_same = names == other_names
        && other.counterpart(to.id.class, written_in) == Some(to.id)
        && Tracer::new(from.program).of_expression(from.id.class, &clause.expr)
            == Tracer::new(to.program).of_expression(to.id.class, &there);
    is_same.then_some(Crossed { written_in, text })
}

impl<'l> Running<'l> {
    pub fn add_witnesses(&self, [old, new]: [FeatureInClass<'l>; 2], refinement: &mut Refinement) {
        let settle = |relation: &mut Relation, witness: &dyn Fn() -> Option<Behaviour>| {
            if let Relation::Unknown { reason } = relation
                && let Some(witness) = witness()
            {
                *relation = Relation::Incompatible {
                    witness,
                    reason: std::mem::take(reason),
                };
            }
        };
        settle(&mut refinement.pre, &|| {
            excluded_call(&self.0[0], old, new, Assertion::Precondition)
        });
        // The old postcondition promises nothing of a call that is new.
        if matches!(
            refinement.pre,
            Relation::Equivalent | Relation::Strengthened { .. }
        ) {
            settle(&mut refinement.post, &|| {
                excluded_call(&self.0[1], new, old, Assertion::Postcondition)
            });
        }
    }
}

/// A call that passes the checks of the version that is run, and of which a clause of the judging one is false.
fn excluded_call<'l>(
    program: &OnceLock<Program<'l>>,
    run: FeatureInClass<'l>,
    judge: FeatureInClass,
    assertion: Assertion,
) -> Option<Behaviour> {
    let library = judge.library();
    let clauses_of = |declaration: &Declaration| {
        let contract = &judge.program.contract(*declaration).tree;
        match assertion {
            Assertion::Precondition => &contract.precondition,
            Assertion::Postcondition => &contract.postcondition,
        }
    };
    let mut declarations = library.feature(judge.id).declarations.clone();
    declarations.retain(|declaration| !clauses_of(declaration).is_empty());
    // Another alternative of the precondition might allow the call.
    if assertion == Assertion::Precondition
        && !matches!(&declarations[..], [only] if only.is_first && library.feature(judge.id).seeds.len() == 1)
    {
        return None;
    }
    let program =
        program.get_or_init(|| Program::new(run.library().reread_for(Purpose::Execution)));
    let running = |feature| program.library.same_feature(run.library(), feature);
    let (mut observer, feature) = (Observer::new(program), running(run.id)?);
    let calls = observer.calls_of(feature, vec![feature], Depth::Deep.calls(), 0);
    let mut clauses = declarations.iter().flat_map(|declaration| {
        clauses_of(declaration)
            .iter()
            .map(move |clause| (*declaration, clause))
    });
    clauses.find_map(|(declaration, clause)| {
        let Crossed { written_in, text } = crossed(judge, run, declaration, clause)?;
        let text = match assertion {
            Assertion::Precondition => format!("old ({text}\n)"),
            Assertion::Postcondition => text,
        };
        let [before, after] = observer.refuting_call(&calls, running(written_in)?, &text)?;
        let place = library.text(declaration.text).place(clause.expr.span);
        Some(Behaviour {
            before,
            outcome: (assertion == Assertion::Postcondition).then_some(after),
            excluded_by: Some(place.tagged(clause.tag.as_deref()).excerpt()),
        })
    })
}

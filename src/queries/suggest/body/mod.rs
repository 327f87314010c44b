//! What a body has that could stand in its postcondition.
//!
//! None of it needs to be exact, since every clause is then tested on calls.

mod loops;
mod paths;
mod scope;

pub use paths::BodyPath;

use std::collections::BTreeSet;

use self::scope::Scope;
use crate::classes::{FeatureId, Type};
use crate::contracts::{FeatureInClass, FeatureKind};
use crate::queries::suggest::expression::{Expression, Precedence};
use crate::typed::{Expr, Instruction, InstructionKind, Program};

/// How deep the class's own procedures are followed.
const MAX_DEPTH: usize = 2;

pub struct BodyTerm {
    pub value: Expression,
    pub ty: Type,
    pub is_condition: bool,
}

#[derive(Default)]
pub struct BodySummary {
    /// The values that it assigns, builds or passes, and the conditions that it tests, in its own order.
    pub terms: Vec<BodyTerm>,
    /// What its loops compute of each item, in terms of `Expression::item`.
    pub per_item: Vec<BodyTerm>,
    /// The result on each way through a function, if there are several and all are known.
    pub paths: Vec<BodyPath>,
}

pub fn summary(subject: FeatureInClass) -> BodySummary {
    let arguments = subject.library().version(subject.id).arguments.iter();
    let arguments = arguments
        .map(|argument| Expression::Stateless(argument.name.name.to_string(), Precedence::Primary));
    let mut summary = BodySummary::default();
    if let Some(scope) = Scope::of(subject.program, subject.id, arguments.map(Some)) {
        summary.paths = paths::of_result(&scope);
        collect(scope, 0, &mut summary);
    }
    summary
}

/// The attributes on whose objects the body calls a command, itself or through its class's procedures.
pub fn commanded_attributes(program: &Program, routine: FeatureId, depth: usize) -> Vec<FeatureId> {
    let (library, mut attributes) = (&program.library, Vec::new());
    let body = program.implementation(library.feature(routine).version);
    for instruction in body.tree.all_instructions() {
        let InstructionKind::Call(call) = &instruction.kind else {
            continue;
        };
        let in_class = |expr: &Expr| library.counterpart(routine.class, expr.own_feature()?);
        attributes.extend(call.call().and_then(|call| in_class(call.target.value()?)));
        if let Some(own) = in_class(call).filter(|_| depth < MAX_DEPTH) {
            attributes.extend(commanded_attributes(program, own, depth + 1));
        }
    }
    attributes
}

/// A clause that says nothing, and brings into the contract the contents of the containers that the body reads or changes.
pub fn mention_of_containers(subject: FeatureInClass) -> Option<Expr> {
    let (library, routine) = (subject.library(), subject.id);
    let body = subject
        .program
        .implementation(library.feature(routine).version);
    let operands = body
        .tree
        .all_instructions()
        .flat_map(|instruction| instruction.operands());
    let is_container = |part: &&Expr| {
        part.ty
            .object()
            .is_some_and(|object| library.is_standard(object.class))
    };
    let read = operands.flat_map(Expr::descendants).filter(is_container);
    let read = read.filter_map(|part| library.counterpart(routine.class, part.own_feature()?));
    let commanded = commanded_attributes(subject.program, routine, 0);
    let mention = |attribute: FeatureId| {
        let name = &library.feature(attribute).name;
        let is_former = subject.kind == FeatureKind::Command && !commanded.contains(&attribute);
        let text = format!(
            "{}(attached {name} implies {name}.count >= 0)",
            if is_former { "old " } else { "" }
        );
        (library.is_attribute(attribute)
            && library.is_in_model(attribute)
            && subject.may_be_given(&text))
        .then_some(text)
    };
    let mentions = BTreeSet::from_iter(read.filter_map(mention));
    let is_wanted =
        subject.kind != FeatureKind::Creation && library.model(routine.class).is_inferred;
    is_wanted.then(|| subject.typed_clause(&Vec::from_iter(mentions).join(" and ")))?
}

/// What the instruction assigns, passes or tests.
fn inputs(instruction: &Instruction) -> Vec<&Expr> {
    match &instruction.kind {
        InstructionKind::Call(call) => call
            .call()
            .iter()
            .flat_map(|call| &call.arguments)
            .collect(),
        InstructionKind::Loop(_) => Vec::new(),
        _ => instruction.operands(),
    }
}

fn add(terms: &mut Vec<BodyTerm>, value: &Expression, ty: &Type, is_condition: bool) {
    if terms.iter().all(|known| known.value != *value) {
        terms.push(BodyTerm {
            value: value.clone(),
            ty: ty.clone(),
            is_condition,
        });
    }
}

fn collect(mut scope: Scope, depth: usize, summary: &mut BodySummary) {
    let (program, routine) = (scope.program, scope.routine);
    for instruction in scope.body().all_instructions() {
        let operands = inputs(instruction);
        let values = Vec::from_iter(operands.iter().map(|operand| scope.quoted(operand)));
        let is_condition = matches!(instruction.kind, InstructionKind::If { .. });
        for (operand, value) in operands.iter().zip(&values) {
            value
                .iter()
                .for_each(|value| add(&mut summary.terms, value, &operand.ty, is_condition));
        }
        if let Some((value, ty)) = scope.execute(instruction) {
            add(&mut summary.terms, &value, ty, false);
        }
        match &instruction.kind {
            InstructionKind::Loop(repeated) => {
                loops::collect(&scope, repeated, &mut summary.per_item)
            }
            InstructionKind::Call(call) if depth < MAX_DEPTH => {
                let own = call
                    .own_feature()
                    .and_then(|own| program.library.counterpart(routine.class, own));
                if let Some(callee) = own.and_then(|own| Scope::of(program, own, values)) {
                    collect(callee, depth + 1, summary);
                }
            }
            _ => {}
        }
    }
}

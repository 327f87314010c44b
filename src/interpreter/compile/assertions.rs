//! Flattened contracts and invariants.

use super::{Compiler, Source};
use crate::builtins::{Intrinsic, Ownership};
use crate::classes::{ClassId, FeatureId};
use crate::interpreter::code::{Clause, Code, Contract, Invariant, Routine};
use crate::interpreter::machine::Machine;
use crate::interpreter::probes::Probe;
use crate::interpreter::stop::{Run, Stop};
use crate::interpreter::types::TypeId;
use crate::typed::{self, Callee, Checked, Expr, ExprKind};

const MAX_PARTS: usize = 8;

/// The operands that show why a clause is false: those under its connectives and comparisons.
fn parts<'e>(expr: &'e Expr, found: &mut Vec<&'e Expr>) {
    let is_boolean = |part: &&Expr| part.ty == crate::classes::Type::BOOLEAN;
    let operands = match &expr.kind {
        ExprKind::Logic(..) | ExprKind::Equal(..) => expr.children(),
        ExprKind::Quantifier(quantifier) if quantifier.is_universal => {
            let is_item = |part: &&Expr| matches!(part.kind, ExprKind::Variable(slot) if slot == quantifier.iteration.item);
            found.extend(quantifier.body.descendants().find(is_item));
            vec![&quantifier.body]
        }
        ExprKind::Call(call)
            if matches!(
                call.callee,
                Callee::Mml(_) | Callee::Intrinsic(Intrinsic::Not)
            ) =>
        {
            expr.children()
        }
        ExprKind::Call(call)
            if call
                .target
                .value()
                .is_some_and(|target| target.ty.basic().is_some()) =>
        {
            expr.children()
        }
        ExprKind::Call(call) if !call.arguments.is_empty() => {
            found.push(expr);
            call.arguments.iter().collect()
        }
        _ => return found.push(expr),
    };
    for operand in operands {
        match is_boolean(&operand) {
            true => parts(operand, found),
            false => found.push(operand),
        }
    }
}

impl Compiler<'_, '_> {
    pub(super) fn clause(&mut self, clause: &typed::Clause) -> Clause {
        let (code, site) = (self.expression(&clause.expr), self.site(clause.expr.span));
        let mut shown = Vec::new();
        parts(&clause.expr, &mut shown);
        shown.retain(|part| {
            part.span != site.span
                && !matches!(
                    part.unconverted().kind,
                    ExprKind::Literal(_) | ExprKind::Agent(_)
                )
        });
        shown.truncate(MAX_PARTS);
        Clause {
            code,
            tag: clause.tag.clone(),
            site,
            parts: shown
                .into_iter()
                .map(|part| (self.site(part.span), self.expression(part)))
                .collect(),
        }
    }

    /// Ownership has no meaning at run time.
    pub(super) fn clauses(&mut self, clauses: &[typed::Clause]) -> Vec<Clause> {
        let library = self.library;
        let is_ownership = |part: &Expr| matches!(part.call().map(|call| call.callee), Some(Callee::Feature(feature)) if Ownership::of(library, feature).is_some());
        let has_ownership = self.rules().has_ownership;
        let runnable = clauses
            .iter()
            .filter(|clause| !has_ownership || !clause.expr.descendants().any(is_ownership));
        runnable.map(|clause| self.clause(clause)).collect()
    }

    pub(super) fn old(&mut self, value: &Expr) -> Run<Code> {
        if let Some((_, slot, _)) = self.olds.iter().find(|(span, ..)| *span == value.span) {
            return Ok(Code::Old(*slot));
        }
        let is_later = |part: &Expr| match part.kind {
            ExprKind::Variable(slot) | ExprKind::Cursor(slot, _) => self
                .slots
                .get(&slot.0)
                .is_some_and(|slot| *slot > self.arity),
            _ => false,
        };
        if value.descendants().any(is_later) {
            return Err(Stop::not_run(
                "an `old` expression reads a variable that has no value on entry",
            ));
        }
        let (slot, code) = (self.temporaries(2), self.attached(value));
        self.olds.push((value.span, slot, code));
        Ok(Code::Old(slot))
    }

    /// A redeclaration without `require else` adds no alternative.
    pub(super) fn add_contract(
        &mut self,
        written: &typed::Contract,
        is_first: bool,
        contract: &mut Contract,
    ) {
        if is_first || !written.precondition.is_empty() {
            contract
                .preconditions
                .push(self.clauses(&written.precondition).into());
        }
        contract
            .postcondition
            .extend(self.clauses(&written.postcondition));
        contract
            .olds
            .extend(self.olds.drain(..).map(|(_, slot, code)| (slot, code)));
    }
}

pub(in crate::interpreter) fn contract(
    machine: &mut Machine,
    routine: &Routine,
    feature: FeatureId,
) -> Contract {
    let (library, program) = (machine.library, machine.program);
    let (mut contract, mut next_slot) = (Contract::default(), routine.frame_size());
    for &declaration in &library.feature(feature).declarations {
        let checked = program.contract(declaration);
        let source = Source::of_feature(library, feature, declaration, checked);
        let mut compiler = Compiler::new(machine, routine.ty, source, routine.arity);
        compiler.next_slot = next_slot;
        compiler.add_contract(&checked.tree, declaration.is_first, &mut contract);
        next_slot = compiler.next_slot;
        if library.is_root(declaration.class) || routine.is_kernel {
            contract.kernel_clauses = contract.postcondition.len();
        }
    }
    if contract
        .preconditions
        .iter()
        .any(|clauses| clauses.is_empty())
    {
        contract.preconditions.clear();
    }
    contract.slots = next_slot - routine.frame_size();
    contract
}

/// A clause for the postcondition of `written_in`, of which `feature` is the version in `ty`.
pub(in crate::interpreter) fn probe(
    machine: &mut Machine,
    ty: TypeId,
    feature: FeatureId,
    written_in: FeatureId,
    clause: &Checked<Expr>,
) -> Probe {
    let library = machine.library;
    let source = Source::of_feature(
        library,
        feature,
        library.feature(written_in).version,
        clause,
    );
    let mut compiler = Compiler::new(
        machine,
        ty,
        source,
        library.version(feature).arguments.len(),
    );
    Probe {
        clause: compiler.expression(&clause.tree),
        olds: compiler
            .olds
            .drain(..)
            .map(|(_, slot, code)| (slot, code))
            .collect(),
        frame_size: compiler.next_slot,
    }
}

/// Its frame starts with `Current`.
pub(in crate::interpreter) fn invariant(
    machine: &mut Machine,
    ty: TypeId,
    class: ClassId,
) -> Invariant {
    let (library, program) = (machine.library, machine.program);
    let mut invariant = Invariant {
        slots: 0,
        clauses: Vec::new(),
    };
    for (class, text, branch) in library.invariant_texts(class) {
        let checked = program.invariant(class, text);
        let source = Source {
            class,
            text,
            declaration: None,
            branch,
            variables: &checked.variables,
        };
        let mut compiler = Compiler::new(machine, ty, source, 0);
        invariant.clauses.extend(compiler.clauses(&checked.tree));
        invariant.slots = invariant.slots.max(compiler.next_slot);
    }
    invariant
}

//! Tells a function that changes state from one that only reads it.

use super::definitions::has_body;
use super::forms::{
    called_feature, conjuncts, equation, result_definition, root, speaks_of_ownership, under_old,
};
use super::inherited::ensured;
use crate::builtins::Ownership;
use crate::classes::{FeatureId, clauses};
use crate::syntax::ast::Body;
use crate::typed::{
    Callee, Equality, Expr, ExprKind, Instruction, InstructionKind, Program, Target, Writable,
};

/// How many of a class's own procedures are followed from one body.
const MAX_PROCEDURES: usize = 64;

/// Whether the postcondition says `Result = Current`.
pub(super) fn is_fluent(program: &Program, feature: FeatureId) -> bool {
    // There it is a copy.
    if program.library.own_text(feature.class).ast.is_expanded {
        return false;
    }
    let mut asserted = ensured(program, feature).flat_map(|(_, clause)| conjuncts(&clause.expr));
    asserted.any(|clause| {
        matches!(
            result_definition(&program.library, clause),
            Some((
                Expr {
                    kind: ExprKind::Current,
                    ..
                },
                Equality::Identity
            ))
        )
    })
}

/// Whether the postcondition relates the old state to the new, other than to say that something stays.
fn compares_states(program: &Program, feature: FeatureId) -> bool {
    let library = &program.library;
    let says_unchanged = |clause: &Expr| {
        equation(library, clause).is_some_and(|(left, right, _)| {
            [(left, right), (right, left)]
                .into_iter()
                .any(|(new, old)| {
                    under_old(old).is_some_and(|old| new.is_same_path(old) || is_twin_of(old, new))
                })
        })
    };

    let mut asserted = ensured(program, feature).flat_map(|(_, clause)| conjuncts(&clause.expr));
    asserted.any(|clause| {
        has_old_query(clause)
            && reads_state_outside_old(clause)
            && !says_unchanged(clause)
            && !speaks_of_ownership(library, clause)
    })
}

/// Whether the postcondition reads the old state at all.
pub(super) fn reads_old_state(program: &Program, feature: FeatureId) -> bool {
    ensured(program, feature).any(|(_, clause)| has_old_query(&clause.expr))
}

fn has_old_query(expr: &Expr) -> bool {
    expr.descendants()
        .filter_map(under_old)
        .flat_map(Expr::descendants)
        .any(|part| called_feature(part).is_some())
}

fn is_twin_of(copy: &Expr, original: &Expr) -> bool {
    let target = copy
        .call()
        .filter(|call| call.arguments.is_empty())
        .and_then(|call| call.target.value());
    copy.ty == original.ty && target.is_some_and(|target| target.is_same_path(original))
}

/// What `Result` itself is like is no part of the state that was there before.
fn reads_state_outside_old(expr: &Expr) -> bool {
    let is_of_result = matches!(root(expr).kind, ExprKind::Result);
    match expr.kind {
        ExprKind::Old(_) => false,
        _ => {
            (called_feature(expr).is_some() && !is_of_result)
                || expr.children().into_iter().any(reads_state_outside_old)
        }
    }
}

fn has_modify_clause(program: &Program, feature: FeatureId) -> bool {
    let library = &program.library;
    let declarations = library.feature(feature).declarations.iter();
    let mut entries = declarations
        .flat_map(|declaration| &program.contract(*declaration).tree.frame)
        .flat_map(|clause| &clause.entries);
    entries.any(|entry| {
        entry
            .query
            .is_none_or(|query| Ownership::of(library, query).is_none())
    })
}

/// Whether the body has an instruction that might change more than its locals.
pub(super) fn may_change_state(program: &Program, feature: FeatureId) -> bool {
    let library = &program.library;
    let (Body::Do(routine) | Body::Once { routine, .. }) = &library.version(feature).body else {
        return false;
    };
    !library.feature(feature).is_deferred
        && (routine.may_change_state()
            || precursors(program, feature).any(|version| may_change_state(program, version)))
}

/// The inherited versions that the body calls, also within expressions.
fn precursors<'p>(
    program: &'p Program,
    feature: FeatureId,
) -> impl Iterator<Item = FeatureId> + 'p {
    let is_redefinition = program.library.feature(feature).declarations.len() > 1;
    let body = is_redefinition.then(|| {
        &program
            .implementation(program.library.feature(feature).version)
            .tree
    });
    let parts = body
        .into_iter()
        .flat_map(|body| body.all_instructions())
        .flat_map(|instruction| instruction.operands())
        .flat_map(Expr::descendants);
    parts.filter_map(|part| match part.call()?.callee {
        Callee::Precursor(version) => Some(version),
        _ => None,
    })
}

/// The attributes that the body assigns, itself or through the procedures of its class that it calls.
pub fn assigned_attributes(program: &Program, feature: FeatureId) -> Vec<FeatureId> {
    let library = &program.library;
    let (mut routines, mut assigned, mut next) = (vec![feature], Vec::new(), 0);
    while let Some(&routine) = routines.get(next).filter(|_| next < MAX_PROCEDURES) {
        next += 1;
        if !may_change_state(program, routine) {
            continue;
        }
        for version in precursors(program, routine) {
            routines.extend((!routines.contains(&version)).then_some(version));
        }
        for instruction in program
            .implementation(library.feature(routine).version)
            .tree
            .all_instructions()
        {
            let (found, list) = match (instruction.written(), &instruction.kind) {
                (Some(Writable::Attribute(attribute)), _) => (Some(attribute), &mut assigned),
                (_, InstructionKind::Call(call)) => {
                    match call.call().map(|call| (call.callee, &call.target)) {
                        Some((
                            Callee::Feature(own),
                            Target::Current
                            | Target::Value(Expr {
                                kind: ExprKind::Current,
                                ..
                            }),
                        )) => (Some(own), &mut routines),
                        _ => continue,
                    }
                }
                _ => continue,
            };
            list.extend(
                found
                    .and_then(|found| library.counterpart(feature.class, found))
                    .filter(|found| !list.contains(found)),
            );
        }
    }
    if !assigned.is_empty() {
        let restored = restored_attributes(program, feature);
        assigned.retain(|attribute| !restored.contains(attribute));
    }
    assigned
}

/// The routines of its own class that a body may run other than by a plain call of a procedure.
fn indirect_callees(program: &Program, routine: FeatureId) -> Vec<FeatureId> {
    let library = &program.library;
    if !has_body(program, routine) || library.has_standard_version(routine) {
        return Vec::new();
    }
    let body = &program
        .implementation(library.feature(routine).version)
        .tree;
    let parts = || {
        body.all_instructions()
            .flat_map(Instruction::operands)
            .flat_map(Expr::descendants)
    };
    let is_current = |expr: &Expr| matches!(expr.unconverted().kind, ExprKind::Current);
    let names_current = parts().any(|part| matches!(&part.kind, ExprKind::ObjectTest(test) if is_current(&test.value)) || matches!(&part.kind, ExprKind::Agent(agent) if agent.closed.iter().any(|(_, operand)| is_current(operand))))
        || body.all_instructions().any(|instruction| instruction.written().is_some() && instruction.operands().into_iter().any(is_current) && !matches!(instruction.kind, InstructionKind::Create(..)));
    let callees = parts().filter_map(|part| {
        let call = part.call()?;
        let Callee::Feature(callee) = call.callee else {
            return None;
        };
        let may_be_own = match &call.target {
            Target::Value(target) => {
                is_current(target)
                    || names_current
                        && matches!(target.kind, ExprKind::Variable(_) | ExprKind::Result)
            }
            target => matches!(target, Target::Current),
        };
        library
            .counterpart(routine.class, callee)
            .filter(|_| may_be_own)
    });
    callees.collect()
}

/// Whether a function may assign a model query beyond `assigned_attributes`: through another function, an agent or
/// another name for `Current`.
pub(super) fn may_change_indirectly(program: &Program, feature: FeatureId) -> bool {
    let library = &program.library;
    if library.version(feature).result.is_none() || library.is_in_model(feature) {
        return false;
    }
    let (mut routines, mut next) = (vec![feature], 0);
    // What a procedure assigns under a plain call is known, and so is whether the caller puts it back.
    let known = [
        assigned_attributes(program, feature),
        if may_change_state(program, feature) {
            restored_attributes(program, feature)
        } else {
            Vec::new()
        },
    ]
    .concat();
    while let Some(&routine) = routines.get(next).filter(|_| next < MAX_PROCEDURES) {
        next += 1;
        let is_unseen =
            |attribute: &FeatureId| library.is_in_model(*attribute) && !known.contains(attribute);
        if assigned_attributes(program, routine).iter().any(is_unseen) {
            return !is_in_invariant(program, feature);
        }
        for callee in indirect_callees(program, routine) {
            routines.extend(
                (!routines.contains(&callee) && !library.is_in_model(callee)).then_some(callee),
            );
        }
    }
    false
}

/// The attributes that the body saves in a local before it changes anything, and puts back in the same compound at its end.
fn restored_attributes(program: &Program, feature: FeatureId) -> Vec<FeatureId> {
    let library = &program.library;
    let body = &program
        .implementation(library.feature(feature).version)
        .tree;
    let all: Vec<&Instruction> = body.all_instructions().collect();
    let restored = |position: usize| {
        let InstructionKind::Assign(Writable::Attribute(attribute), value) = &all[position].kind
        else {
            return None;
        };
        let ExprKind::Variable(local) = value.kind else {
            return None;
        };
        let saving = all[..position]
            .iter()
            .rposition(|earlier| earlier.written() == Some(Writable::Variable(local)))?;
        let is_saved = matches!(&all[saving].kind, InstructionKind::Assign(_, value) if value.own_feature() == Some(*attribute));
        let may_change_it = |other: &&Instruction| {
            other.written() == Some(Writable::Attribute(*attribute))
                || matches!(other.kind, InstructionKind::Call(_))
        };
        let mut compounds = all
            .iter()
            .flat_map(|outer| outer.compounds())
            .chain([&body.instructions[..]]);
        let are_paired = compounds.any(|compound| {
            [saving, position].iter().all(|own| {
                compound
                    .as_ptr_range()
                    .contains(&std::ptr::from_ref(all[*own]))
            })
        });
        (is_saved
            && are_paired
            && !all[..saving]
                .iter()
                .chain(&all[position + 1..])
                .any(may_change_it))
        .then_some(*attribute)
    };
    (0..all.len())
        .filter_map(restored)
        .filter_map(|attribute| library.counterpart(feature.class, attribute))
        .collect()
}

/// Whether the invariant calls the function, which makes it a part of what the state is.
fn is_in_invariant(program: &Program, feature: FeatureId) -> bool {
    let library = &program.library;
    library
        .invariant_texts(feature.class)
        .into_iter()
        .flat_map(|(class, text, _)| &program.invariant(class, text).tree)
        .flat_map(|clause| clause.expr.descendants())
        .filter_map(Expr::own_feature)
        .any(|called| library.counterpart(feature.class, called) == Some(feature))
}

/// Whether a function's own contract says that it changes state.
pub(super) fn declares_change(program: &Program, feature: FeatureId) -> bool {
    let library = &program.library;
    let has_contract = library
        .feature(feature)
        .declarations
        .iter()
        .map(|declaration| library.syntax(*declaration))
        .any(|syntax| {
            syntax.ensure.is_some()
                || !clauses(&syntax.require).is_empty()
                || !syntax.notes.is_empty()
        });
    has_contract
        && (is_fluent(program, feature)
            || has_modify_clause(program, feature)
            || compares_states(program, feature))
}

/// Whether a function is a command with a result. An author's model says which attributes are only a cache.
pub fn changes_state(program: &Program, feature: FeatureId) -> bool {
    let library = &program.library;
    let is_state = |attribute: &FeatureId| {
        library.model(feature.class).is_inferred || library.is_in_model(*attribute)
    };
    // A model query that moves a cursor and puts it back is still what the state is.
    declares_change(program, feature)
        || (may_change_state(program, feature)
            && !library.is_in_model(feature)
            && assigned_attributes(program, feature).iter().any(is_state)
            && !is_in_invariant(program, feature))
}

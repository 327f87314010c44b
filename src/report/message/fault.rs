//! What there is to say about a fault that a test or a run has shown.

use super::{Block, Quote, Table};
use crate::builtins::commas;
use crate::interpreter::ViolationKind;
use crate::testing::{Breach, Fault};

/// How many of the calls that were under way are shown.
const MOST_CALLS: usize = 4;
const MOST_CLASSES: usize = 6;

pub fn kind_id(kind: ViolationKind) -> &'static str {
    match kind {
        ViolationKind::Postcondition => "postcondition",
        ViolationKind::Invariant => "invariant",
        ViolationKind::Frame => "frame",
        ViolationKind::InnerPrecondition => "inner-precondition",
        ViolationKind::VoidCall => "void-call",
        ViolationKind::Check => "check",
        ViolationKind::LoopInvariant => "loop-invariant",
        ViolationKind::Variant => "variant",
        ViolationKind::Exception => "exception",
    }
}

pub fn kind_phrase(kind: ViolationKind) -> &'static str {
    match kind {
        ViolationKind::Postcondition => "breaks its postcondition",
        ViolationKind::Invariant => "breaks an invariant",
        ViolationKind::Frame => "changes what its contract does not release",
        ViolationKind::InnerPrecondition => "makes a call whose precondition fails",
        ViolationKind::VoidCall => "makes a call on Void",
        ViolationKind::Check => "breaks a check",
        ViolationKind::LoopInvariant => "breaks a loop invariant",
        ViolationKind::Variant => "breaks a loop variant",
        ViolationKind::Exception => "ends in an exception",
    }
}

pub fn culprit(breach: &Breach) -> String {
    format!("{}.{}", breach.routine.0, breach.routine.1)
}

/// What follows the name of the routine to blame.
pub fn headline(breach: &Breach) -> String {
    let tag = breach
        .tag
        .as_ref()
        .map_or_else(String::new, |tag| format!(" ({tag})"));
    format!("{}{tag}", kind_phrase(breach.kind))
}

pub fn breach_blocks(breach: &Breach) -> Vec<Block<'_>> {
    let mut blocks = Vec::new();
    blocks.extend(
        breach
            .clause
            .as_ref()
            .map(|clause| Block::clauses("clause", "", [clause])),
    );
    blocks.extend(
        breach
            .detail
            .as_ref()
            .map(|detail| Block::remark("because", detail)),
    );
    if !breach.parts.is_empty() {
        let values = breach
            .parts
            .iter()
            .map(|(part, value)| Quote::Code(format!("{part}  is  {}", value)));
        blocks.push(Block::Remark {
            label: "where",
            text: String::new(),
            quotes: values.collect(),
        });
    }
    if !breach.trace.is_empty() {
        blocks.push(Block::clauses(
            "within",
            "",
            breach.trace.iter().take(MOST_CALLS),
        ));
    }
    blocks
}

/// The declarations and the calls, as the inside of a routine.
pub fn routine_lines(fault: &Fault) -> Vec<String> {
    let locals = fault
        .locals
        .iter()
        .map(|(name, ty)| format!("\t{name}: {ty}"));
    let calls = fault.calls.iter().map(|call| format!("\t{call}"));
    ["local".to_owned()]
        .into_iter()
        .chain(locals)
        .chain(["do".to_owned()])
        .chain(calls)
        .chain(["end".to_owned()])
        .collect()
}

pub fn fault_blocks(fault: &Fault) -> Vec<Block<'_>> {
    let calls = Quote::Code(routine_lines(fault).join("\n").replace('\t', "  "));
    let mut blocks = vec![Block::Remark {
        label: "calls",
        text: String::new(),
        quotes: vec![calls],
    }];
    blocks.extend(breach_blocks(&fault.breach));
    blocks.push(Block::Table(Table::call(&fault.before, Some(&fault.after))));
    if !fault.also_in.is_empty() {
        let more = fault
            .also_in
            .len()
            .checked_sub(MOST_CLASSES)
            .filter(|more| *more > 0)
            .map(|more| format!("and {more} more"));
        blocks.push(Block::remark(
            "also in",
            commas(fault.also_in.iter().take(MOST_CLASSES).chain(&more)),
        ));
    }
    blocks
}

//! The message of a change: what one version allows and the other does not.

use super::finding::evidence;
use super::{Block, Message, Table};
use crate::builtins::commas;
use crate::gate::{ChangeRule, Reviewed};
use crate::queries::{Behaviour, Change, Relation, Revision};
use crate::report::wording;

/// An assertion's label, what it allows, and whether clients are hurt by more of those or by fewer.
type Kind = (&'static str, &'static str, bool);

const PRECONDITION: Kind = ("require", "call", false);
const POSTCONDITION: Kind = ("ensure", "outcome", true);
const INVARIANT: Kind = ("invariant", "state", true);

impl<'a> Message<'a> {
    pub fn of_change(reviewed: &Reviewed<'a>) -> Self {
        let report = reviewed.change.latest();
        let mut blocks = match reviewed.change {
            Change::Kept(revision) => differences(revision, &reviewed.rules),
            Change::Redeclared(change) => {
                let details = change
                    .differences
                    .iter()
                    .map(|it| Block::remark("change", &it.detail));
                details
                    .chain(relation(INVARIANT, &change.invariant))
                    .collect()
            }
            Change::Added(_) | Change::Removed(_) => Vec::new(),
        };
        for &rule in &reviewed.regressions {
            blocks.push(Block::remark(
                "finding",
                format!("{}: it {}", rule.id(), wording::finding(rule)),
            ));
            blocks.extend(evidence(report, rule));
        }
        blocks.extend(Block::heirs(report, &reviewed.heirs));
        blocks
            .extend((reviewed.accepted.iter()).map(|entry| Block::remark("reason", &entry.reason)));
        let phrases: Vec<_> = reviewed
            .rules
            .iter()
            .map(|&rule| wording::change(rule))
            .collect();
        Self {
            report,
            label: if reviewed.is_breaking {
                "breaking"
            } else if !reviewed.accepted.is_empty() {
                "accepted"
            } else {
                "allowed"
            },
            fails: reviewed.is_breaking,
            headline: phrases.join(" and "),
            blocks,
        }
    }
}

fn differences<'a>(revision: &'a Revision, rules: &[ChangeRule]) -> Vec<Block<'a>> {
    let mut blocks = Vec::new();
    if let Some((old, new)) = &revision.model_change {
        let [old, new] = [old, new].map(|queries| wording::model(queries, false));
        blocks.push(Block::remark(
            "model",
            format!("changed from ({old}) to ({new})"),
        ));
    }
    blocks.extend(relation(PRECONDITION, &revision.pre));
    blocks.extend(relation(POSTCONDITION, &revision.post));
    if !revision.wider_frame.is_empty() {
        let objects = commas(revision.wider_frame.iter().map(|path| format!("`{path}`")));
        blocks.push(Block::remark(
            "frame",
            format!("only the new version may change {objects}"),
        ));
    }
    if rules
        .iter()
        .any(|rule| matches!(rule, ChangeRule::WorseVerdict | ChangeRule::BetterVerdict))
    {
        let pairs = wording::verdicts(&revision.old)
            .into_iter()
            .zip(wording::verdicts(&revision.new));
        let moves = pairs
            .filter(|(old, new)| old != new)
            .map(|(old, new)| format!("{old} -> {new}"));
        blocks.push(Block::remark("verdict", commas(moves)));
    }
    blocks
}

fn relation((label, thing, more_hurts): Kind, relation: &Relation) -> Vec<Block<'_>> {
    let lost = |lost| {
        behaviour(
            label,
            format!("this {thing} is no longer allowed"),
            "the new",
            lost,
        )
    };
    let gained = |gained| {
        behaviour(
            label,
            format!("this {thing} is newly allowed"),
            "the old",
            gained,
        )
    };
    match relation {
        Relation::Equivalent => Vec::new(),
        Relation::Weakened { gained: witness } => gained(witness),
        Relation::Strengthened { lost: witness } => lost(witness),
        Relation::Incomparable {
            gained: more,
            lost: less,
        } => lost(less).into_iter().chain(gained(more)).collect(),
        Relation::Compatible { reason } => {
            let (proved, open) = if more_hurts {
                ("gained", "lost")
            } else {
                ("lost", "gained")
            };
            vec![Block::remark(
                label,
                format!("no {thing} is {proved}. Whether one is {open} was not decided: {reason}"),
            )]
        }
        Relation::Dependent { .. } => vec![Block::remark(
            label,
            "its own clauses break no client. The invariants and queries that they rest on are compared on their own",
        )],
        Relation::Incompatible { witness, .. } if more_hurts => gained(witness),
        Relation::Incompatible { witness, .. } => lost(witness),
        Relation::Unknown { reason } => {
            vec![Block::remark(label, format!("not compared: {reason}"))]
        }
    }
}

fn behaviour<'a>(
    label: &'static str,
    claim: String,
    version: &str,
    witness: &'a Behaviour,
) -> Vec<Block<'a>> {
    let cause = match &witness.excluded_by {
        Some(clause) => Block::clauses(
            "cause",
            format!("{version} version rules it out with"),
            [clause],
        ),
        None => Block::remark(
            "cause",
            format!("{version} version's frame, types or definition rule it out"),
        ),
    };
    vec![
        Block::remark(label, claim),
        Block::Table(Table::call(&witness.before, witness.outcome.as_ref())),
        cause,
    ]
}

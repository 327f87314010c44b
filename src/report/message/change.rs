//! The message of a change: what one version allows and the other does not.

use super::finding::evidence;
use super::{Block, Message, Table};
use crate::gate::{ChangeRule, Reviewed, latest};
use crate::queries::{Assertion, Behaviour, Change, Relation, Revision};
use crate::report::notation::commas;
use crate::report::wording;

impl<'a> Message<'a> {
    pub fn of_change(reviewed: &Reviewed<'a>) -> Self {
        let report = latest(reviewed.change);
        let mut blocks = match reviewed.change {
            Change::Kept(revision) => differences(revision, &reviewed.rules),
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
        let phrases: Vec<_> = reviewed
            .rules
            .iter()
            .map(|&rule| wording::change(rule))
            .collect();
        Self {
            report,
            label: if reviewed.is_breaking {
                "breaking"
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
    blocks.extend(relation(Assertion::Precondition, &revision.pre));
    blocks.extend(relation(Assertion::Postcondition, &revision.post));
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

fn relation(assertion: Assertion, relation: &Relation) -> Vec<Block<'_>> {
    let (label, thing) = match assertion {
        Assertion::Precondition => ("require", "call"),
        Assertion::Postcondition => ("ensure", "outcome"),
    };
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
        None => Block::remark("cause", format!("{version} version's frame rules it out")),
    };
    vec![
        Block::remark(label, claim),
        Block::Table(Table::call(&witness.before, witness.outcome.as_ref())),
        cause,
    ]
}

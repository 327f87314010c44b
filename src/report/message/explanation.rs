//! The message that `explain` gives: the flattened contract, its frame and each verdict.

use super::{Block, Message, finding};
use crate::builtins::commas;
use crate::gate::{Finding, Judged, Rule, Standing};
use crate::queries::{
    Completeness, Excerpt, Explanation, Feasibility, FeatureReport, Proof, Soundness,
};
use crate::report::wording;

pub fn explanation<'a>(Judged { report, findings }: &Judged<'a>) -> Message<'a> {
    let mut blocks: Vec<Block> = report.explanation.iter().flat_map(contract).collect();
    blocks.extend(verdicts(report));
    for finding in findings {
        if finding.rule == Rule::NeedlessWaiver {
            blocks.push(Block::remark(
                "waiver",
                format!("it {}", wording::finding(finding.rule)),
            ));
            blocks.extend(finding::evidence(report, finding.rule));
        } else if finding.rule == Rule::Incomplete {
            blocks.extend(finding::waiver(
                report,
                finding.standing == Standing::Waived,
            ));
        }
    }
    blocks.extend(
        report
            .warnings
            .iter()
            .map(|warning| Block::remark("warning", warning.clone())),
    );
    Message {
        report,
        label: wording::kind(report.kind),
        fails: findings.iter().any(Finding::is_open),
        headline: format!("is declared in {}", report.declared_in),
        blocks,
    }
}

fn contract(contract: &Explanation) -> Vec<Block<'_>> {
    let mut blocks = vec![Block::remark(
        "model",
        wording::model(&contract.model, contract.model_is_inferred),
    )];
    if contract.preconditions.is_empty() {
        blocks.push(assertion("require", &[]));
    }
    for (index, clauses) in contract.preconditions.iter().enumerate() {
        blocks.push(assertion(
            if index == 0 { "require" } else { "or else" },
            clauses,
        ));
    }
    blocks.push(assertion("ensure", &contract.postconditions));
    blocks.push(assertion("invariant", &contract.invariants));
    if contract.released.is_empty() {
        blocks.push(Block::remark("released", "nothing"));
    }
    let released = contract.released.iter();
    blocks.extend(
        released.map(|(path, reason)| Block::remark("released", format!("{path}: {reason}"))),
    );
    if !contract.kept.is_empty() {
        blocks.push(Block::remark("kept", commas(&contract.kept)));
    }
    let omitted = contract.omitted.iter();
    blocks.extend(
        omitted.map(|(clause, reason)| Block::clauses("left out", reason.clone(), [clause])),
    );
    blocks
}

fn assertion<'a>(label: &'static str, clauses: &'a [Excerpt]) -> Block<'a> {
    Block::clauses(label, if clauses.is_empty() { "True" } else { "" }, clauses)
}

fn verdicts(report: &FeatureReport) -> Vec<Block<'_>> {
    const REPLAYED: &str = "shown by this witness, which was replayed without the solver";
    let completeness = match &report.completeness {
        Completeness::Complete {
            proof,
            example: Some(_),
        } => format!("{}; for example", proved(*proof)),
        Completeness::Complete {
            proof,
            example: None,
        } => proved(*proof).to_owned(),
        Completeness::Incomplete { .. } => REPLAYED.to_owned(),
        Completeness::Vacuous { .. } => {
            "it is proved that no call satisfies the contract".to_owned()
        }
        Completeness::Undecided(_) => "completeness was neither proved nor refuted".to_owned(),
    };
    let soundness = match report.soundness {
        Soundness::Sound { proof } => proved(proof),
        Soundness::Unsound { .. } => REPLAYED,
        Soundness::Undecided(_) => "soundness was neither proved nor refuted",
    };
    let feasibility = match report.feasibility {
        Feasibility::Feasible { proof } => proved(proof),
        Feasibility::Infeasible { .. } => "it is proved that this call has no valid outcome",
        Feasibility::Unknown { .. } => {
            "feasibility is not proved, but no call without an outcome was found"
        }
    };
    let reasons = [completeness.as_str(), soundness, feasibility];
    let evidence = [
        finding::completeness(&report.completeness),
        finding::soundness(&report.soundness),
        finding::feasibility(&report.feasibility),
    ];
    let headings = wording::verdicts(report)
        .into_iter()
        .zip(reasons)
        .map(|(verdict, how)| Block::remark(verdict, how));
    headings
        .zip(evidence)
        .flat_map(|(heading, evidence)| std::iter::once(heading).chain(evidence))
        .collect()
}

fn proved(proof: Proof) -> &'static str {
    match proof {
        Proof::Substitution => "proved for all sizes, by substituting definitions",
        Proof::Solver => "proved for all sizes, by the solver",
    }
}

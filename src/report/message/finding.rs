//! The message of a finding: its witness, its cause and how to fix it.

use indexmap::IndexSet;

use super::{Block, Message, Quote, Table};
use crate::contracts::WaiverKind;
use crate::gate::{Occurrence, Rule, Standing};
use crate::queries::{
    Assertion, Cause, Completeness, Disagreement, Excerpt, Feasibility, FeatureKind, FeatureReport,
    HeirBehaviour, Obstacle, Soundness, Suggestion,
};
use crate::report::wording;

impl<'a> Message<'a> {
    pub fn of_finding(
        Occurrence {
            report,
            finding,
            heirs,
        }: &Occurrence<'a>,
    ) -> Self {
        let mut blocks = evidence(report, finding.rule);
        if finding.rule == Rule::Incomplete {
            if report.kind == FeatureKind::Creation && report.exported {
                blocks.push(Block::remark(
                    "call",
                    "this is a creation; a clause must be true of it as a command too",
                ));
            }
            blocks.extend(
                waiver(report, finding.standing == Standing::Waived)
                    .or_else(|| open_on_purpose(report)),
            );
        }
        blocks.extend(
            finding
                .rule
                .culprit(report)
                .map(|culprit| Block::remark("first", wording::culprit(culprit))),
        );
        if report.declared_in != report.class {
            let has_fix = finding.rule == Rule::Incomplete
                && report.completeness.confirmed_suggestion().is_some();
            let advice = if has_fix {
                format!("; the fix needs a redeclaration in {}", report.class)
            } else {
                String::new()
            };
            blocks.push(Block::remark(
                "origin",
                format!("inherited from {}{advice}", report.declared_in),
            ));
        }
        blocks.extend(Block::heirs(report, heirs));
        Self {
            report,
            label: label(finding.rule),
            fails: finding.is_open(),
            headline: wording::finding(finding.rule).to_owned(),
            blocks,
        }
    }

    /// Names the other features that this finding stands for.
    pub fn add_same_cause(&mut self, rule: Rule, others: &[&FeatureReport]) {
        let named = |report: &&FeatureReport| match &report.soundness {
            Soundness::Unsound { witness, .. }
                if rule == Rule::Unsound && !witness.blame.is_empty() =>
            {
                format!(
                    "{} ({})",
                    wording::subject(report),
                    wording::quoted(&witness.blame)
                )
            }
            _ => wording::subject(report),
        };
        let fix_of = |report: &FeatureReport| report.completeness.confirmed_suggestion().cloned();
        let have_one_fix = fix_of(self.report).is_none()
            || others
                .iter()
                .all(|other| fix_of(other) == fix_of(self.report));
        let others = others
            .iter()
            .filter(|other| !std::ptr::eq(**other, self.report));
        let features = Vec::from_iter(IndexSet::<String>::from_iter(others.map(named)));
        let opening = match rule {
            Rule::Unsound => "state outside the model is read by",
            Rule::Incomplete if !have_one_fix => {
                "for the same cause, though with other clauses to add,"
            }
            _ => "for the same cause,",
        };
        if !features.is_empty() {
            self.blocks.push(Block::remark(
                "also",
                format!("{opening} {}", wording::some_of(features)),
            ));
        }
    }
}

/// The messages for a reader, who needs no second one that says the same of the same feature.
pub fn distinct<'o, 'a>(
    occurrences: &'o [Occurrence<'a>],
) -> Vec<(&'o Occurrence<'a>, Message<'a>)> {
    let mut messages = Vec::new();
    for of_feature in occurrences.chunk_by(|a, b| std::ptr::eq(a.report, b.report)) {
        for occurrence in of_feature {
            if of_feature
                .iter()
                .all(|other| echo(other, occurrence).is_none())
            {
                let mut message = Message::of_finding(occurrence);
                let echoes = of_feature
                    .iter()
                    .filter_map(|other| echo(occurrence, other));
                message
                    .blocks
                    .extend(echoes.map(|text| Block::remark("also", text)));
                messages.push((occurrence, message));
            }
        }
    }
    messages
}

/// How to mention `second` in the message of `first`, if it adds nothing more.
fn echo(first: &Occurrence, second: &Occurrence) -> Option<&'static str> {
    let reach = |it: &Occurrence| (it.finding.standing, wording::heirs(it.report, &it.heirs));
    let FeatureReport {
        completeness,
        soundness,
        ..
    } = first.report;
    let text = match (
        first.finding.rule,
        second.finding.rule,
        completeness,
        soundness,
    ) {
        (Rule::Vacuous, Rule::Infeasible, ..) => {
            "every call that the precondition allows is therefore infeasible"
        }
        (
            Rule::UndecidedCompleteness,
            Rule::UndecidedSoundness,
            Completeness::Undecided(a),
            Soundness::Undecided(b),
        ) if a.reason() == b.reason() => "soundness is undecided for the same reason",
        _ => return None,
    };
    (reach(first) == reach(second)).then_some(text)
}

fn label(rule: Rule) -> &'static str {
    if rule.is_undecided() {
        "undecided"
    } else {
        rule.id()
    }
}

/// Why the feature breaks the rule.
pub(super) fn evidence(report: &FeatureReport, rule: Rule) -> Vec<Block<'_>> {
    match rule {
        Rule::Incomplete | Rule::Vacuous | Rule::UndecidedCompleteness => {
            completeness(&report.completeness)
        }
        Rule::Unsound | Rule::UndecidedSoundness => soundness(&report.soundness),
        Rule::Infeasible => feasibility(&report.feasibility),
        Rule::NeedlessWaiver => {
            let removal = report.waiver.iter().map(|waiver| {
                let kind = wording::waiver(waiver.kind);
                Block::remark(
                    "fix",
                    format!("remove the note `incomplete: {kind}` ({})", waiver.location),
                )
            });
            removal.collect()
        }
    }
}

pub(super) fn completeness(verdict: &Completeness) -> Vec<Block<'_>> {
    match verdict {
        Completeness::Complete { example, .. } => example
            .iter()
            .map(|example| Block::Table(Table::call(&example.before, Some(&example.outcome))))
            .collect(),
        Completeness::Incomplete {
            witness,
            cause,
            suggestions,
            divergence,
        } => {
            let mut blocks = vec![
                Block::Table(Table::outcomes(witness)),
                Block::remark("cause", wording::cause(cause)),
            ];
            blocks.extend(witness.releases.first().map(|(query, reason)| {
                Block::remark("frame", format!("`{query}` may change, as {reason}"))
            }));
            blocks.extend(postcondition_fix(suggestions));
            blocks.extend(divergence.iter().flat_map(|heirs| differing_heirs(heirs)));
            blocks
        }
        Completeness::Vacuous { conflict } if conflict.is_empty() => {
            vec![Block::remark(
                "cause",
                "the contract, its frame and the invariant cannot all hold",
            )]
        }
        Completeness::Vacuous { conflict } => vec![conflicting(conflict, "")],
        Completeness::Undecided(why) => vec![Block::remark("reason", why.reason())],
    }
}

pub(super) fn soundness(verdict: &Soundness) -> Vec<Block<'_>> {
    match verdict {
        Soundness::Sound { .. } => Vec::new(),
        Soundness::Unsound {
            witness,
            suggestions,
        } => {
            let mut blocks = disagreement(witness);
            let advice = || {
                Block::remark(
                    "fix",
                    "define that state from the model, in its postcondition or the invariant; or add it to the model note; or, if the clause is about the representation, make it a `check` in the body",
                )
            };
            blocks.push(fix("put", "in the class's notes", suggestions).unwrap_or_else(advice));
            blocks
        }
        Soundness::Undecided(why) => vec![Block::remark("reason", why.reason())],
    }
}

fn disagreement(witness: &Disagreement) -> Vec<Block<'_>> {
    let assertion = match witness.assertion {
        Assertion::Precondition => "precondition",
        Assertion::Postcondition => "postcondition",
    };
    let blame = match witness.blame.as_slice() {
        [] => "state".to_owned(),
        queries => format!("{},", wording::quoted(queries)),
    };
    vec![
        Block::clauses(
            "clause",
            format!("this {assertion} tells apart two states with equal models"),
            [&witness.clause],
        ),
        Block::Table(Table::disagreement(witness)),
        Block::remark(
            "cause",
            format!("it reads {blame} which the model does not determine"),
        ),
    ]
}

pub(super) fn feasibility(verdict: &Feasibility) -> Vec<Block<'_>> {
    match verdict {
        Feasibility::Feasible { .. } => Vec::new(),
        Feasibility::Infeasible {
            before,
            obstacle,
            kept,
            suggestions,
            ..
        } => {
            let cause = match obstacle {
                Obstacle::Undefined(expression) => Block::clauses(
                    "cause",
                    "from this state, this expression has no value",
                    [expression],
                ),
                Obstacle::Conflict(clauses) if clauses.is_empty() => Block::remark(
                    "cause",
                    "from this state, no outcome meets the contract and the invariant",
                ),
                Obstacle::Conflict(clauses) => conflicting(clauses, "from this state, "),
            };
            let mut blocks = vec![Block::Table(Table::call(before, None)), cause];
            blocks.extend((!kept.is_empty()).then(|| {
                Block::remark(
                    "frame",
                    format!(
                        "nothing releases {}, so the call cannot change that",
                        wording::quoted(kept)
                    ),
                )
            }));
            blocks.extend(fix(
                "correct the clause, or add",
                "to the precondition",
                suggestions,
            ));
            if suggestions.is_empty() {
                blocks.push(Block::remark("fix", "rule this state out in the precondition, or in the invariant if no object is ever in it; otherwise correct the clause"));
            }
            blocks
        }
        Feasibility::Unknown { reason } => vec![Block::remark("reason", reason.clone())],
    }
}

fn conflicting<'a>(clauses: &'a [Excerpt], opening: &str) -> Block<'a> {
    let claim = if clauses.len() == 1 {
        "this clause cannot hold"
    } else {
        "these clauses cannot hold together"
    };
    Block::clauses("cause", format!("{opening}{claim}"), clauses)
}

fn fix<'a>(verb: &str, place: &str, suggestions: &[impl ToString]) -> Option<Block<'a>> {
    let text = match suggestions {
        [] => return None,
        [_] => format!("{verb} this {place}, if it is what you mean"),
        _ => format!("{verb} one of these {place}; they differ in meaning, so the choice is yours"),
    };
    let quotes = suggestions
        .iter()
        .map(|clause| Quote::Suggestion(clause.to_string()))
        .collect();
    Some(Block::Remark {
        label: "fix",
        text,
        quotes,
    })
}

fn postcondition_fix(suggestions: &[Suggestion]) -> Option<Block<'static>> {
    let text = match suggestions {
        [] => return None,
        [only] if only.is_confirmed => {
            "add this to the postcondition; it completes the contract, and held of every call tested"
        }
        [_] => {
            "add this to the postcondition, if it is what you mean; it is unconfirmed, as there is no code to run"
        }
        _ => {
            "add one of these to the postcondition; they differ in meaning, and there is no body to confirm one"
        }
    };
    let quoted = |suggestion: &Suggestion| match suggestions.len() {
        1 => Vec::from_iter(
            suggestion
                .clauses
                .iter()
                .map(|clause| format!("{}: {}", clause.tag, clause.text)),
        )
        .join("\n"),
        _ => suggestion.conjunction.clone(),
    };
    Some(Block::Remark {
        label: "fix",
        text: text.to_owned(),
        quotes: suggestions
            .iter()
            .map(quoted)
            .map(Quote::Suggestion)
            .collect(),
    })
}

fn differing_heirs(heirs: &[HeirBehaviour; 2]) -> [Block<'static>; 2] {
    let behaviours = heirs
        .iter()
        .map(|heir| Quote::Code(format!("{}  -- {}", heir.clause, heir.class)));
    [
        Block::Remark {
            label: "tested",
            text: "its heirs behave differently, so no clause here can be complete".to_owned(),
            quotes: behaviours.collect(),
        },
        Block::Remark {
            label: "fix",
            text: "leave the rest to them, with this in the feature's notes".to_owned(),
            quotes: vec![Quote::Suggestion("incomplete: inheritance".to_owned())],
        },
    ]
}

/// What is left to say where no clause was found.
fn open_on_purpose(report: &FeatureReport) -> Option<Block<'static>> {
    let Completeness::Incomplete {
        witness,
        cause,
        suggestions,
        divergence: None,
    } = &report.completeness
    else {
        return None;
    };
    if let Cause::Aliased { argument, .. } = cause {
        let advice = format!(
            "read `{argument}` under `old`, or add `{argument} /= Current` to the precondition"
        );
        return suggestions.is_empty().then(|| Block::remark("fix", advice));
    }
    if let Cause::NotKept { queries } = cause {
        let advice = format!(
            "if {} should stay, say so in a clause, or read it only under `old`",
            wording::quoted(queries)
        );
        return suggestions.is_empty().then(|| Block::remark("fix", advice));
    }
    let waivers = [
        (WaiverKind::Inheritance, "heirs say the rest"),
        (
            WaiverKind::InformationHiding,
            "clients should not rely on more",
        ),
        (WaiverKind::Nondeterministic, "any of the outcomes will do"),
    ];
    let fitting = waivers[usize::from(!report.class_is_deferred)..].iter();
    suggestions.is_empty().then(|| Block::Remark {
        label: "fix",
        text: format!("add a clause on {}; or, if that is open on purpose, put one of these in the feature's notes", wording::quoted(&witness.differs)),
        quotes: fitting.map(|(kind, meaning)| Quote::Suggestion(format!("incomplete: {}  -- {meaning}", wording::waiver(*kind)))).collect(),
    })
}

pub(super) fn waiver(report: &FeatureReport, applies: bool) -> Option<Block<'_>> {
    let waiver = report.waiver.as_ref()?;
    let note = format!(
        "`incomplete: {}` in {} ({})",
        wording::waiver(waiver.kind),
        waiver.class,
        waiver.location
    );
    Some(Block::remark(
        "waiver",
        if applies {
            note
        } else {
            format!("{note} does not cover an effective heir")
        },
    ))
}

//! Source text as an Eiffel programmer reads it.

use super::printable::printable;
use crate::queries::{Excerpt, FeatureReport};

/// The printable lines of an excerpt, less blank ones and the indentation that they share.
fn source_lines(excerpt: &Excerpt) -> Vec<String> {
    let lines: Vec<_> = excerpt
        .text
        .lines()
        .map(|line| printable(line.trim_end()))
        .filter(|line| !line.is_empty())
        .collect();
    let Some((first, rest)) = lines.split_first() else {
        return Vec::new();
    };
    // The first line starts at its first token, so only the others show their indentation.
    let indentation = |line: &str| line.len() - line.trim_start_matches(' ').len();
    let shared = rest.iter().map(|line| indentation(line)).min().unwrap_or(0);
    std::iter::once(first.trim_start().to_owned())
        .chain(rest.iter().map(|line| format!("    {}", &line[shared..])))
        .collect()
}

/// The lines of a clause, with its tag.
pub fn clause_lines(clause: &Excerpt) -> Vec<String> {
    let mut lines = source_lines(clause);
    if let (Some(tag), Some(first)) = (&clause.tag, lines.first_mut())
        && !first
            .split_once(':')
            .is_some_and(|(start, _)| start.trim_end().eq_ignore_ascii_case(tag))
    {
        *first = format!("{}: {first}", printable(tag));
    }
    lines
}

pub fn signature_lines(report: &FeatureReport) -> Vec<String> {
    source_lines(&report.declaration)
}

/// The signature and the flattened contract, where the audit kept that.
pub fn contract_lines(report: &FeatureReport) -> Vec<String> {
    let mut lines = signature_lines(report);
    let Some(contract) = &report.explanation else {
        return lines;
    };
    // One alternative without clauses allows every call, whatever the others say.
    let is_total = contract.preconditions.iter().any(Vec::is_empty);
    let alternatives = contract.preconditions.iter().filter(|_| !is_total);
    let keywords = std::iter::once("require").chain(std::iter::repeat("require else"));
    let postcondition = Some(&contract.postconditions).filter(|clauses| !clauses.is_empty());
    for (keyword, clauses) in keywords
        .zip(alternatives)
        .chain(postcondition.map(|clauses| ("ensure", clauses)))
    {
        lines.push(format!("  {keyword}"));
        for clause in clauses {
            lines.extend(
                clause_lines(clause)
                    .iter()
                    .map(|line| format!("    {line}")),
            );
            if let Some(last) = lines
                .last_mut()
                .filter(|_| clause.class != report.declared_in)
            {
                last.push_str(&format!("  -- from {}", printable(&clause.class)));
            }
        }
    }
    lines
}

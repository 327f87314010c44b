//! Values and source text as an Eiffel programmer reads them.

use std::fmt;

use super::printable::printable;
use crate::queries::{Excerpt, FeatureReport, Shown};

/// An item that a bag holds more often than this is written once, with its multiplicity.
const MOST_REPEATS: i128 = 3;

pub struct Eiffel<'a>(pub &'a Shown);

impl fmt::Display for Eiffel<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.0 {
            Shown::Bool(true) => f.write_str("True"),
            Shown::Bool(false) => f.write_str("False"),
            Shown::Int(number) => write!(f, "{number}"),
            Shown::Real(number) => write!(f, "{number:?}"),
            Shown::Void => f.write_str("Void"),
            Shown::Name(name) => f.write_str(name),
            Shown::Tuple(items) => write!(f, "[{}]", commas(items.iter().map(Eiffel))),
            Shown::Seq(items) => write!(f, "<<{}>>", commas(items.iter().map(Eiffel))),
            Shown::Set(items) => write!(f, "{{{}}}", commas(items.iter().map(Eiffel))),
            Shown::Bag(items) => {
                let items = items.iter().map(|(item, count)| match count {
                    1..=MOST_REPEATS => commas((0..*count).map(|_| Eiffel(item))),
                    _ => format!("{} ({count} times)", Eiffel(item)),
                });
                write!(f, "{{|{}|}}", commas(items))
            }
            Shown::Map(pairs) => {
                let pairs = pairs
                    .iter()
                    .map(|(key, item)| format!("{} -> {}", Eiffel(key), Eiffel(item)));
                write!(f, "{{{}}}", commas(pairs))
            }
            Shown::Relation(pairs) => {
                let pairs = pairs
                    .iter()
                    .map(|(a, b)| format!("[{}, {}]", Eiffel(a), Eiffel(b)));
                write!(f, "{{{}}}", commas(pairs))
            }
        }
    }
}

pub fn commas(items: impl IntoIterator<Item = impl fmt::Display>) -> String {
    items
        .into_iter()
        .map(|item| item.to_string())
        .collect::<Vec<_>>()
        .join(", ")
}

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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_of_collection_has_its_own_brackets() {
        let a = || Shown::Name("a".to_owned());
        let value = Shown::Tuple(vec![
            Shown::Map(vec![(Shown::Seq(vec![Shown::Bool(true)]), Shown::Void)]),
            Shown::Bag(vec![(a(), 2), (Shown::Int(-1), 40)]),
            Shown::Relation(vec![(a(), Shown::Real(1.0))]),
            Shown::Set(vec![]),
        ]);
        assert_eq!(
            Eiffel(&value).to_string(),
            "[{<<True>> -> Void}, {|a, a, -1 (40 times)|}, {[a, 1.0]}, {}]"
        );
    }
}

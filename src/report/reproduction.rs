//! Each fault as a class whose root procedure shows it.

use std::collections::BTreeSet;

use super::message::fault::{culprit, headline, routine_lines};
use super::printable::printable;
use crate::testing::Fault;

/// The name of each file, and its text.
pub fn classes(faults: &[Fault]) -> Vec<(String, String)> {
    let mut taken = BTreeSet::new();
    let class = |fault: &Fault| {
        let stem = format!("{}_{}_FAULT", fault.class, fault.feature).to_uppercase();
        let words: Vec<&str> = stem
            .split(|letter: char| !letter.is_ascii_alphanumeric())
            .filter(|word| !word.is_empty())
            .collect();
        let stem = words.join("_");
        let mut names = (1..).map(|count| {
            if count == 1 {
                stem.clone()
            } else {
                format!("{stem}_{count}")
            }
        });
        let name = names
            .find(|name| taken.insert(name.clone()))
            .unwrap_or_default();
        let summary = format!("{} {}.", culprit(&fault.breach), headline(&fault.breach));
        let body: String = routine_lines(fault)
            .iter()
            .map(|line| format!("\t\t{line}\n"))
            .collect();
        let text = format!(
            "class {name}\n\ncreate\n\tmake\n\nfeature\n\n\tmake\n\t\t\t-- {}\n{body}\nend\n",
            printable(&summary)
        );
        (format!("{}.e", name.to_lowercase()), text)
    };
    faults.iter().map(class).collect()
}

//! Counts the verdicts on each kind of contract, so that a generator that goes dull is noticed.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use serde_json::Value as Json;

use super::contract::Contract;
use super::expression::{Argument, Node};
use super::types::{Level, Scalar, Type};
use crate::judge::QUESTIONS;

/// With the least share of all contracts, in percent, that must get each.
const VERDICTS: [(&str, usize); 7] = [
    ("complete", 20),
    ("incomplete", 20),
    ("vacuous", 1),
    ("sound", 50),
    ("unsound", 1),
    ("feasible", 15),
    ("infeasible", 10),
];

/// Texts that must occur in some class.
const CONSTRUCTS: [&str; 16] = [
    "require else",
    "ensure then",
    "rename",
    "derived",
    "like Current",
    "modify",
    "other.",
    "as the_",
    "= Void) or",
    "across",
    ".twin",
    "same_string",
    "NATURAL_8",
    "INTEGER_8",
    "[NATURAL",
    "CHARACTER",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Any,
    Inheritance,
    Aliasing,
    Void,
    Strings,
    Sized,
}

const KINDS: [Kind; 6] = {
    use Kind::*;
    [Any, Inheritance, Aliasing, Void, Strings, Sized]
};

impl Kind {
    fn covers(self, contract: Contract) -> bool {
        let mut types = contract.terms().filter_map(|term| contract.path_type(term));
        match self {
            Kind::Any => true,
            Kind::Inheritance => {
                contract.level == Level::Heir
                    && contract.routine.declarations[0].level == Level::Parent
            }
            Kind::Aliasing => {
                (contract.terms()).any(|own| own.node == Node::Argument(Argument::Other))
            }
            Kind::Void => types.any(Type::is_detachable),
            Kind::Strings => types.any(Type::is_text),
            Kind::Sized => types.any(|ty| ty.scalar().is_some_and(|own| own != Scalar::Integer)),
        }
    }
}

#[derive(Default)]
pub struct Census {
    totals: BTreeMap<Kind, usize>,
    /// By kind, question and verdict.
    counts: BTreeMap<(Kind, &'static str, String), usize>,
    constructs: BTreeSet<&'static str>,
}

impl Census {
    pub fn add(&mut self, contract: Contract, report: &Json) {
        for kind in KINDS.into_iter().filter(|kind| kind.covers(contract)) {
            *self.totals.entry(kind).or_default() += 1;
            for question in QUESTIONS {
                let verdict = report[question]["verdict"].as_str().unwrap().into();
                *self.counts.entry((kind, question, verdict)).or_default() += 1;
            }
        }
    }

    pub fn add_text(&mut self, text: &str) {
        (self.constructs).extend(CONSTRUCTS.into_iter().filter(|own| text.contains(own)));
    }

    pub fn total(&self) -> usize {
        self.totals.get(&Kind::Any).copied().unwrap_or(0)
    }

    fn count(&self, kind: Kind, questions: &[&'static str], verdict: &str) -> usize {
        let count = |question: &&'static str| self.counts.get(&(kind, question, verdict.into()));
        questions.iter().filter_map(count).sum()
    }

    pub fn assert_variety(&self) {
        for construct in CONSTRUCTS {
            assert!(
                self.constructs.contains(construct),
                "no class has `{construct}`"
            );
        }
        for (verdict, least_percent) in VERDICTS {
            let count = self.count(Kind::Any, &QUESTIONS, verdict);
            let is_enough = count * 100 >= self.total() * least_percent;
            assert!(is_enough, "only {count} are {verdict}");
            // The rare ones may miss a kind in a short run.
            for kind in KINDS.into_iter().filter(|_| least_percent > 1) {
                let count = self.count(kind, &QUESTIONS, verdict);
                assert!(count > 0, "no contract with {kind:?} is {verdict}");
            }
        }
    }
}

impl fmt::Display for Census {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for (&kind, total) in &self.totals {
            write!(f, "{:<11} {total:>5}:", format!("{kind:?}"))?;
            for (verdict, _) in VERDICTS {
                write!(f, " {} {verdict},", self.count(kind, &QUESTIONS, verdict))?;
            }
            write!(f, " undecided")?;
            for question in QUESTIONS {
                let unknown = self.count(kind, &[question], "unknown");
                let share = 100.0 * unknown as f64 / *total as f64;
                write!(f, " {question} {share:.1}%")?;
            }
            writeln!(f)?;
        }
        Ok(())
    }
}

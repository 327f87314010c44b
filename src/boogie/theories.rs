//! Picks from the theories what a file uses.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use regex::Regex;

pub(super) const THEORIES: [&str; 6] = [
    include_str!("theories/integer.bpl"),
    include_str!("theories/set.bpl"),
    include_str!("theories/relation.bpl"),
    include_str!("theories/bag.bpl"),
    include_str!("theories/sequence.bpl"),
    include_str!("theories/map.bpl"),
];

type Names<'t> = BTreeSet<&'t str>;

/// A declaration, with the comment before it.
pub(super) struct Item {
    pub text: String,
    /// It is wanted if all the names of one of these are in use.
    reasons: Vec<Vec<String>>,
}

/// The types and functions of the theories that the code in a text names.
fn names(text: &str) -> Names<'_> {
    static NAME: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r"\b(Integer|Set|Pair|Relation|Bag|Sequence|Map)\b(\.[a-z_]+)?")
            .expect("the pattern is fixed")
    });
    let code = text
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"));
    code.flat_map(|line| NAME.find_iter(line))
        .map(|found| found.as_str())
        .collect()
}

pub(super) fn is_equality(function: &str) -> bool {
    ["Set.equal", "Bag.equal", "Sequence.equal", "Map.equal"].contains(&function)
}

impl Item {
    fn new(text: String) -> Item {
        let code = text
            .lines()
            .find(|line| !line.starts_with("//"))
            .unwrap_or_default();
        let owned = |text: &str| Vec::from_iter(names(text).into_iter().map(str::to_owned));
        let reasons = match code.strip_prefix("axiom") {
            // An axiom is of no use until a trigger can match, and its triggers are on its first line.
            Some(axiom) => {
                let groups = axiom
                    .split('{')
                    .skip(1)
                    .filter_map(|group| Some(group.split_once('}')?.0));
                groups
                    .filter(|group| !group.starts_with(':'))
                    .map(owned)
                    .collect()
            }
            None => vec![owned(code.split(['(', '<']).next().unwrap_or_default())],
        };
        Item { text, reasons }
    }
}

pub(super) static ITEMS: LazyLock<Vec<Item>> = LazyLock::new(|| {
    let mut texts: Vec<String> = Vec::new();
    for line in THEORIES
        .iter()
        .flat_map(|theory| theory.lines())
        .filter(|line| !line.is_empty())
    {
        match texts
            .last_mut()
            .filter(|text| line.starts_with(' ') || text.lines().all(|line| line.starts_with("//")))
        {
            Some(text) => text.extend([line, "\n"]),
            None => texts.push(format!("{line}\n")),
        }
    }
    texts.into_iter().map(Item::new).collect()
});

/// The declarations that the code needs, and the axioms that can bear on them.
pub(super) fn used_by(code: &str) -> String {
    let (mut used, mut is_chosen) = (names(code), vec![false; ITEMS.len()]);
    loop {
        let is_wanted = |item: &Item| {
            item.reasons
                .iter()
                .any(|reason| reason.iter().all(|name| used.contains(name.as_str())))
        };
        let Some(position) =
            (0..ITEMS.len()).find(|position| !is_chosen[*position] && is_wanted(&ITEMS[*position]))
        else {
            break;
        };
        is_chosen[position] = true;
        used.extend(names(&ITEMS[position].text));
    }
    ITEMS
        .iter()
        .zip(is_chosen)
        .filter(|(_, is_chosen)| *is_chosen)
        .map(|(item, _)| &*item.text)
        .collect()
}

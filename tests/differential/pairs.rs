//! `diff` on a random class and a small edit of it, held against an enumeration of states and calls.

use std::collections::{BTreeMap, BTreeSet};
use std::process::Command;
use std::{env, fs};

use serde_json::Value as Json;

use crate::edits::{Class, State, Valuation, edited, random_class};
use crate::random::Random;
use crate::setting;

/// The last step in writing the text of a class, which is told its version.
type Finish = fn(&str, &str) -> String;

fn relation<T: Ord>(old: &BTreeSet<T>, new: &BTreeSet<T>) -> &'static str {
    match (old.is_subset(new), new.is_subset(old)) {
        (true, true) => "equivalent",
        (true, false) => "weakened",
        (false, true) => "strengthened",
        (false, false) => "incomparable",
    }
}

/// The invariant, then the precondition where both invariants hold, then the postcondition where both of those do.
fn relations(versions: [&Class; 2]) -> [&'static str; 3] {
    let all = (0..=3).flat_map(|level| [false, true].map(|flag| State { level, flag }));
    let at = |state| Valuation {
        now: state,
        before: state,
        n: 0,
    };
    let states = versions.map(|class| {
        BTreeSet::from_iter(
            all.clone()
                .filter(|it| class.holds(&class.invariant, at(*it))),
        )
    });
    let calls = versions.map(|class| {
        let shared = states[0].intersection(&states[1]);
        let calls = shared.flat_map(|state| (0..=3).map(|n| (*state, n)));
        BTreeSet::from_iter(
            calls.filter(|&(state, n)| class.holds(&class.pre, Valuation { n, ..at(state) })),
        )
    });
    let outcomes = [0, 1].map(|side| {
        let class = versions[side];
        let runs = calls[0]
            .intersection(&calls[1])
            .flat_map(|call| states[side].iter().map(move |now| (*call, *now)));
        BTreeSet::from_iter(runs.filter(|&((before, n), now)| {
            (class.changes_flag || before.flag == now.flag)
                && class.holds(&class.post, Valuation { now, before, n })
        }))
    });
    [
        relation(&states[0], &states[1]),
        relation(&calls[0], &calls[1]),
        relation(&outcomes[0], &outcomes[1]),
    ]
}

/// Makes both postconditions call a query that gains a clause without a translation, which defeats their first comparison.
fn veiled(text: &str, side: &str) -> String {
    let gained = if side == "new" {
        "(agent veil).target = Current"
    } else {
        "True"
    };
    let veil = format!("veil: BOOLEAN deferred ensure {gained} end\nstep (");
    text.replace(
        "deferred ensure Result =",
        "deferred ensure veil or not veil; Result =",
    )
    .replace("ensure q:", "ensure old veil or not old veil; q:")
    .replace("step (", &veil)
}

fn diff(pairs: &[(Class, Class)], finish: Finish) -> Json {
    let folder = tempfile::tempdir().unwrap();
    for side in ["old", "new"] {
        fs::create_dir(folder.path().join(side)).unwrap();
        for (number, (old, new)) in pairs.iter().enumerate() {
            let class = if side == "old" { old } else { new };
            fs::write(
                folder.path().join(format!("{side}/{number}.e")),
                finish(&class.text(number), side),
            )
            .unwrap();
        }
    }
    // Findings are beside the point here, and would hide a break that passes.
    fs::write(
        folder.path().join("pindown.toml"),
        "[breaking]\nworse-verdict = false",
    )
    .unwrap();
    let binary = env::var_os("PINDOWN_BINARY").unwrap_or(env!("CARGO_BIN_EXE_pindown").into());
    let output = Command::new(binary)
        .args("diff old new --no-cache --format json --jobs 1".split(' '))
        .current_dir(folder.path())
        .output()
        .unwrap();
    assert!(
        matches!(output.status.code(), Some(0 | 1)),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    serde_json::from_slice(&output.stdout).unwrap()
}

/// How the pair came out, or what is wrong with the report.
fn judge(old: &Class, new: &Class, changes: &[&Json]) -> Result<&'static str, String> {
    let found = |feature: &str, key: &str| {
        let mut own = changes.iter().filter(|change| change["feature"] == feature);
        own.find_map(|change| change[key]["change"].as_str())
            .unwrap_or("equivalent")
    };
    let found = [
        found("", "invariant"),
        found("step", "pre"),
        found("step", "post"),
    ];
    let right = relations([old, new]);
    let breaks = ["weakened", "incomparable"].contains(&right[0])
        || ["strengthened", "incomparable"].contains(&right[1])
        || ["weakened", "incomparable"].contains(&right[2])
        || new.bits < old.bits
        || old.differs_in_query(new);
    let fails = changes.iter().any(|change| change["breaking"] == true);
    let is_decided =
        |it: &&str| !["unknown", "compatible", "incompatible", "dependent"].contains(it);
    let disagrees = found
        .iter()
        .zip(right)
        .any(|(found, right)| is_decided(found) && *found != right);
    match (breaks, fails, found.iter().all(is_decided)) {
        (true, false, _) => Err(format!("a break passes: {found:?}, and not {right:?}")),
        _ if disagrees => Err(format!("{found:?}, and not {right:?}")),
        (false, true, true) => Err("a harmless change fails".to_owned()),
        (_, _, false) => Ok("undecided"),
        (true, ..) => Ok("breaking"),
        (false, ..) => Ok("harmless"),
    }
}

/// How many pairs came out in each way. None may be judged wrongly.
fn tally(finish: Finish) -> BTreeMap<&'static str, usize> {
    const BATCH: usize = 100;
    let (count, seed) = (setting("PINDOWN_PAIRS", 200), setting("PINDOWN_SEED", 1));
    let (mut tally, mut faults) = (BTreeMap::new(), Vec::new());
    for first in (0..count).step_by(BATCH) {
        let pair = |number: usize| {
            let random = &mut Random::new(seed as u64, number as u64);
            let old = random_class(random);
            let new = edited(&old, random);
            (old, new)
        };
        let pairs: Vec<_> = (first..count.min(first + BATCH)).map(pair).collect();
        let report = diff(&pairs, finish);
        for (number, (old, new)) in pairs.iter().enumerate() {
            let changes = report["changes"].as_array().unwrap().iter();
            let own: Vec<_> = changes
                .filter(|it| it["class"] == format!("C{number}"))
                .collect();
            match judge(old, new, &own) {
                Ok(kind) => *tally.entry(kind).or_insert(0) += 1,
                Err(fault) => faults.push(format!(
                    "{fault}\n{}\n{}",
                    old.text(number),
                    new.text(number)
                )),
            }
        }
    }
    println!("{tally:?}, and {} faults", faults.len());
    assert!(
        faults.is_empty(),
        "{}",
        faults[..faults.len().min(4)].join("\n")
    );
    tally
}

#[test]
fn no_break_passes_where_only_the_wording_can_be_compared() {
    let tally = tally(veiled);
    assert!(tally["undecided"] > tally.values().sum::<usize>() / 2);
}

#[test]
fn random_pairs_are_related_as_by_brute_force() {
    let tally = tally(|text, _| text.to_owned());
    let count: usize = tally.values().sum();
    assert!(tally["breaking"] > count / 10 && tally["harmless"] > count / 10);
    assert!(
        tally
            .get("undecided")
            .is_none_or(|undecided| *undecided < count / 20)
    );
}

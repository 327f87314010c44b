//! What the oracle cannot compute, as it is left open: `~` on generic items, and `index_of`.

use crate::binary::audit;
use crate::dialect::Dialect::{self, AutoProof, Mml2012, Simple};

const FORMALS: &str =
    "x, y: G; s: MML_SEQUENCE [G]; t: MML_SET [G]; b: MML_BAG [G]; m: MML_MAP [G, G]";

/// With whether each always holds.
const CLAIMS: [(Dialect, &str, bool); 13] = [
    (Simple, "x ~ y implies x = y", false),
    (Simple, "x = y implies x ~ y", true),
    (Simple, "x ~ y implies s.extended (x).has (y)", true),
    (Simple, "x ~ y implies t.extended (x).has (y)", true),
    (Simple, "x ~ y implies b [x] = b [y]", true),
    (Simple, "x ~ y implies m.updated (x, x).domain [y]", true),
    (
        Simple,
        "x /= y implies t.removed (x).has (y) = t.has (y)",
        false,
    ),
    (Mml2012, "x ~ y implies t.extended (x).has (y)", false),
    (
        Mml2012,
        "x /= y implies t.removed (x).has (y) = t.has (y)",
        true,
    ),
    (AutoProof, "s.has (x) implies s [s.index_of (x)] = x", true),
    (AutoProof, "s.prepended (x).index_of (x) = 1", false),
    (
        AutoProof,
        "s.extended (x).index_of (x) = s.count + 1",
        false,
    ),
    (AutoProof, "s.has (x) or s.index_of (x) = 0", false),
];

#[test]
fn only_what_holds_of_every_reading_is_proved() {
    let mut faults = Vec::new();
    for (dialect, claim, holds) in CLAIMS {
        // It has one result only where the claim holds.
        let query = format!("f ({FORMALS}): BOOLEAN deferred ensure ({claim}) implies Result end");
        let reports = audit(
            dialect,
            [format!("deferred class C [G] feature {query} end")],
        );
        let verdict = reports["C.f"]["completeness"]["verdict"].as_str().unwrap();
        if !matches!(
            (verdict, holds),
            ("complete", true) | ("incomplete" | "unknown", false)
        ) {
            faults.push(format!("`{claim}` is {verdict} in {dialect:?}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

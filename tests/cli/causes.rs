//! What the text report says once, and what it puts down to something else.

use crate::support::Project;

#[test]
fn findings_with_one_cause_are_shown_once() {
    let run = Project::of("one-cause").run("check .").exits(1);
    run.prints("when `other` is `Current`")
        .prints("for the same cause, TANK.take_from")
        .prints("limit_unchanged: limit = old limit\n  also:  for the same cause, TANK.halve")
        .prints("state outside the model is read by TANK.is_worn (`wear`)")
        .omits("incomplete: TANK.is_new");
}

#[test]
fn findings_that_come_from_a_called_query_are_put_down_to_it() {
    let project = Project::empty();
    project.write(
        "a.e",
        "note model: n deferred class A feature n: INTEGER
        turn deferred ensure n = old n + stride end
        halt (k: NATURAL_8) deferred ensure n = k end
        is_on: BOOLEAN deferred ensure Result = (n >= 0) end
        feature {NONE} stride: INTEGER once Result := 2 end
        invariant is_on = (n /= 0) end",
    );
    let run = project
        .run("check a.e")
        .exits(1)
        .prints("only its body says what A.stride is");
    run.prints("contradicts the definitions of the queries that it names")
        .omits("<- differs");
    project
        .run("check a.e --all")
        .prints("incomplete: A.turn")
        .prints("infeasible: A.halt");
}

#[test]
fn a_contradiction_that_no_call_reaches_is_put_down_to_the_invariant() {
    let project = Project::empty();
    project.write(
        "a.e",
        "note model: n class A create make feature {NONE} make do n := 1 ensure n = 1 end
        feature n: INTEGER
        share: INTEGER do Result := 6 // n ensure Result = 6 // n end
        rest (k: INTEGER): INTEGER do Result := 6 // k ensure Result = 6 // k end end",
    );
    let run = project
        .run("check a.e")
        .exits(1)
        .prints("infeasible: A.rest")
        .omits("infeasible: A.share");
    run.prints("rule it out there\n           in A.share");
}

#[test]
fn a_pair_that_changes_what_the_body_leaves_alone_is_put_down_to_the_frame() {
    let project = Project::empty();
    // No call takes the branch, so no clause is confirmed.
    project.write(
        "a.e",
        "note model: n, step class A feature n, step: INTEGER
        total: INTEGER do Result := n + step ensure Result = n + step end
        raise do if n < 0 then n := 0 end; n := n + 1 ensure n = old n + 1; total >= old total end
        invariant n >= 0 end",
    );
    let run = project.run("check a.e --feature raise").exits(1);
    run.prints("`step` may change because the contract reads it")
        .omits("<- differs");
    project
        .run("check a.e --feature raise --all")
        .prints("it defines `total`");
}

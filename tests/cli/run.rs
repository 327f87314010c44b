//! `pindown run`: the programs under `tests/run`, and the times at which assertions are checked.

use std::fs;

use crate::support::{Project, Run, entries, repository};

/// Runs a root procedure with this body, beside the other classes.
fn run(body: &str, classes: &str) -> Run {
    let project = Project::empty();
    project.write(
        "main.e",
        &format!("class MAIN create make feature make {body} end\nend\n{classes}"),
    );
    project.run("run MAIN.make main.e --steps 20000000")
}

const ACCOUNT: &str = "class ACCOUNT feature
    balance: INTEGER
    add (n: INTEGER) do balance := balance + n end
    dip do add (-1); add (1) end
    dip_in_public do add (-1); Current.add (1) end
    is_rich: BOOLEAN require False do Result := True ensure False end
    invariant solvent: balance >= 0 end";

#[test]
fn each_program_prints_what_is_expected() {
    for folder in entries(&repository().join("tests/run")) {
        let run = Project::copy_of(&folder).run("run MAIN.make .").exits(0);
        let expected = fs::read_to_string(folder.join("expected.txt")).unwrap();
        assert_eq!(
            (run.stdout, run.stderr),
            (expected, String::new()),
            "{}",
            folder.display()
        );
    }
}

#[test]
fn an_invariant_is_checked_round_qualified_calls_alone() {
    run("do (create {ACCOUNT}).dip", ACCOUNT).exits(0);
    run("do (create {ACCOUNT}).dip_in_public", ACCOUNT)
        .exits(1)
        .complains("breaks an invariant (solvent)");
    run(
        "do print (1); (create {ACCOUNT}).add (-2); print (2)",
        ACCOUNT,
    )
    .exits(1)
    .prints("1")
    .omits("2")
    .complains("balance  is  -2");
}

#[test]
fn the_calls_of_an_assertion_are_not_checked() {
    run("do check (create {ACCOUNT}).is_rich end", ACCOUNT).exits(0);
    run("do print ((create {ACCOUNT}).is_rich)", ACCOUNT)
        .exits(1)
        .complains("MAIN.make makes a call whose precondition fails");
}

#[test]
fn preconditions_are_alternatives_and_postconditions_accumulate() {
    let classes = "class A feature f (n: INTEGER): INTEGER require n > 0 do Result := n ensure parent: Result /= -2 end end
        class B inherit A redefine f end feature f (n: INTEGER): INTEGER require else n < 0 do Result := n ensure then heir: Result /= 2 end end";
    let call = |n: i32| run(&format!("do print ((create {{B}}).f ({n}))"), classes);
    call(1).exits(0);
    call(-1).exits(0);
    call(0).exits(1).complains("precondition");
    call(-2).exits(1).complains("(parent)");
    call(2).exits(1).complains("(heir)");
}

#[test]
fn a_frame_holds_what_the_contract_does_not_release() {
    let pair = |contract: &str| {
        format!(
            "note model: left, right class PAIR feature left, right, sum: INTEGER
            f (other: PAIR) {contract} end
            raise do right := right + 1; sum := sum + 1 end
            invariant sum = left + right end"
        )
    };
    let call = |contract: &str| run("do (create {PAIR}).f (create {PAIR})", &pair(contract));
    call("do raise ensure left = 0")
        .exits(1)
        .complains("`right` changes");
    call("do other.raise ensure right = 0")
        .exits(1)
        .complains("`other.right` changes");
    call("note modify: left do raise ensure right = 1")
        .exits(1)
        .complains("`right` changes");
    call("do raise ensure right = 1").exits(0);
    call("do raise ensure sum = 1").exits(0);
    call("do raise").exits(0);
    call("note modify: other__right do other.raise").exits(0);
}

#[test]
fn a_program_that_cannot_end_is_stopped() {
    run("do from until False loop end", "")
        .exits(2)
        .complains("more than 20000000 steps");
    run("do make", "").exits(2).complains("nest too deeply");
    run(
        "local a: SPECIAL [INTEGER] do create a.make_filled (0, 2_000_000_000)",
        "",
    )
    .exits(2)
    .complains("needs more than 1024 MiB");
    let nest = "class NEST [G] feature go do (create {NEST [NEST [G]]}).go end end";
    run("do (create {NEST [INTEGER]}).go", nest)
        .exits(2)
        .complains("nest too deeply");
    run(
        "do print ({CLOCK}.now)",
        "class CLOCK feature now: INTEGER external \"C\" end end",
    )
    .exits(2)
    .complains("main.e:1:")
    .complains("CLOCK.now is external");
}

/// Together the areas are three times the limit on memory.
#[test]
fn garbage_is_collected_and_the_rest_is_kept() {
    let body = "local kept, ring: LINK do
        across 1 |..| 2000 is i loop
            create ring.make (Void, i); ring.close; ring.grow
            create kept.make (kept, i)
        end
        print (kept.sum)";
    let link = "class LINK create make feature next: detachable LINK; text: STRING; area: detachable SPECIAL [INTEGER]
        make (rest: like next; n: INTEGER) do next := rest; text := n.out end
        close do next := Current end
        grow do create area.make_filled (0, 100_000) end
        sum: INTEGER do Result := text.to_integer + if attached next as rest then rest.sum else 0 end end end";
    let project = Project::empty();
    project.write(
        "main.e",
        &format!("class MAIN create make feature make {body} end end {link}"),
    );
    project.run("run MAIN.make .").exits(0).prints("2001000");
}

#[test]
fn a_wrong_root_is_an_error() {
    let project = Project::empty();
    project.write(
        "a.e",
        "class A create make, sized feature make do end sized (n: INTEGER) do end other do end end",
    );
    project.run("run a.MAKE .").exits(0);
    project
        .run("run B.make .")
        .exits(2)
        .complains("no class is named `B`");
    project
        .run("run A.other .")
        .exits(2)
        .complains("not a creation procedure");
    project
        .run("run A.sized .")
        .exits(2)
        .complains("must take no arguments");
}

//! `pindown test`.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use crate::schema::assert_valid;
use crate::support::{Project, entries, find, items, repository, subject, text};

fn corpus() -> Project {
    Project::copy_of(&repository().join("corpus"))
}

fn faults(report: &Value) -> Vec<String> {
    let line = |fault: &Value| {
        format!(
            "{} {} {}",
            subject(fault),
            text(&fault["kind"]),
            fault["tag"].as_str().unwrap_or("-")
        )
    };
    items(&report["faults"]).iter().map(line).collect()
}

fn tested(fixture: &str, code: i32) -> Value {
    Project::of(&format!("testing/{fixture}"))
        .run("test . --calls 2000 --format json")
        .exits(code)
        .json()
}

#[test]
fn the_right_implementations_pass_and_agree_with_the_prover() {
    let report = corpus()
        .run("test structures implementations --calls 2000 --cross-check --format json")
        .exits(0)
        .json();
    assert_eq!(report["diagnostics"], json!([]));
    assert_eq!(
        report["summary"]["routines_tested"],
        report["summary"]["routines"]
    );
    assert!(
        report["compared"]["calls"].as_u64() > Some(500)
            && report["compared"]["pairs"].as_u64() > Some(500),
        "{}",
        report["compared"]
    );
}

#[test]
fn each_faulty_implementation_has_one_fault() {
    let report = corpus()
        .run("test . --calls 3000 --format json")
        .exits(1)
        .json();
    let expected = [
        "HASTY_LIST.merge_right postcondition -",
        "LEAKY_TABLE.remove invariant parallel",
        "RESTLESS_LIST.has frame index",
        "TANGLED_QUEUE.put postcondition -",
    ];
    assert_eq!(faults(&report), expected);
    let merge = find(&report["faults"], "HASTY_LIST.merge_right");
    assert_eq!(items(&merge["calls"]).len(), 5);
    assert_eq!(merge["before"]["index"], 0);
    assert_eq!(items(&merge["after"]["sequence"]["seq"]).len(), 2);
}

#[test]
fn every_kind_of_fault_is_found_and_reproduced() {
    let project = Project::of("testing/kinds");
    let report = project
        .run("test kinds.e --calls 2000 --format json --emit shown")
        .exits(1)
        .json();
    let expected = [
        "KINDS.check_broken check marked",
        "KINDS.exception_raised exception -",
        "KINDS.frame_broken frame mark",
        "KINDS.inner_precondition_broken inner-precondition positive",
        "KINDS.invariant_broken invariant natural",
        "KINDS.loop_invariant_broken loop-invariant small",
        "KINDS.postcondition_broken postcondition same",
        "KINDS.variant_broken variant rising",
        "KINDS.void_call_made void-call -",
    ];
    assert_eq!(faults(&report), expected);
    assert_eq!(find(&report["features"], "KINDS.never_allowed")["calls"], 0);
    assert_eq!(
        find(&report["faults"], "KINDS.postcondition_broken")["calls"],
        json!(["create a", "b := a.postcondition_broken (4711)"])
    );
    assert_valid(&project.run("schema test").stdout, &report);
    assert_eq!(entries(&project.path("shown")).len(), expected.len());
    for fault in items(&report["faults"]) {
        let name = format!("KINDS_{}_FAULT", text(&fault["feature"]));
        project
            .run(&format!("run {name}.make ."))
            .exits(1)
            .complains(&format!("fault: {}", text(&fault["routine"])));
    }
}

#[test]
fn one_cause_is_one_fault_with_a_shortest_sequence() {
    let run = Project::of("testing/causes")
        .run("test . --calls 500")
        .exits(1);
    insta::assert_snapshot!(run.stdout);
}

#[test]
fn operands_come_from_heirs_aliases_agents_functions_and_the_solver() {
    let report = tested("supply", 1);
    let tags: BTreeSet<&str> = items(&report["faults"])
        .iter()
        .map(|fault| fault["tag"].as_str().unwrap_or("-"))
        .collect();
    assert_eq!(
        Vec::from_iter(tags),
        [
            "from_an_heir",
            "made_by_a_function",
            "never_true",
            "no_alias",
            "solved"
        ]
    );
    assert_eq!(
        find(&report["faults"], "SHELF.rare")["calls"][1],
        "a.rare (669, 331)"
    );
}

#[test]
fn the_machine_is_out_of_reach_and_a_limit_is_no_fault() {
    let project = Project::of("testing/confined");
    let run = project
        .run("test . --calls 100 --format json")
        .exits(0)
        .omits("noise");
    let report = run.json();
    for (feature, reason) in [
        ("clock", "CONFINED.clock is external"),
        ("stamp", "CONFINED.clock is external"),
        ("save", "class PLAIN_TEXT_FILE was not found"),
        ("spin", "more than 300000 steps"),
        ("dive", "nest too deeply"),
        ("hoard", "more than 32 MiB"),
    ] {
        let untested = text(&find(&report["features"], &format!("CONFINED.{feature}"))["untested"]);
        assert!(untested.contains(reason), "{feature}: {untested}");
    }
    assert_eq!(report["summary"]["routines_tested"], 1);
    assert_eq!(entries(&project.path("")).len(), 1);
    project
        .run("test . --calls 100")
        .prints("`spin` may not end")
        .omits("`hoard` may not end")
        .prints("untested: CONFINED (clock, stamp): not run: CONFINED.clock is external");
}

#[test]
fn one_seed_gives_the_same_bytes_at_any_number_of_threads() {
    let project = corpus();
    let report = |options: &str| {
        project
            .run(&format!("test . --calls 500 --format json {options}"))
            .stdout
    };
    assert_eq!(report("--jobs 1"), report("--jobs 3"));
    assert_ne!(report("--jobs 1"), report("--jobs 1 --seed 2"));
}

#[test]
fn filters_choose_what_is_tested() {
    let project = Project::of("testing/kinds");
    let report = project
        .run("test . --class kinds --feature Frame_Broken --calls 200 --format json")
        .exits(1)
        .json();
    assert_eq!(faults(&report), ["KINDS.frame_broken frame mark"]);
    project
        .run("test . --class NOWHERE")
        .exits(2)
        .prints("no audited effective class is named `NOWHERE`");
    corpus()
        .run("test structures")
        .exits(2)
        .prints("nothing to test");
}

#[test]
fn a_baseline_accepts_faults_and_leaves_that_of_check_alone() {
    let project = Project::of("testing/causes");
    project
        .run("check . --write-baseline findings.json")
        .exits(0);
    let findings = project.read("findings.json");
    project
        .run("test . --calls 500 --write-baseline findings.json")
        .exits(2);
    assert_eq!(project.read("findings.json"), findings);

    project
        .run("test . --calls 500 --write-baseline faults.json")
        .exits(0);
    project.write(
        "pindown.toml",
        "baseline = 'findings.json'\n[test]\nbaseline = 'faults.json'\ncalls = 300\nseed = 9\n",
    );
    project.run("check .").exits(0);
    project
        .run("test .")
        .exits(0)
        .prints("seed 9")
        .prints("0 faults, and 1 in the baseline");
    project.edit("counter.e", "count = 2", "False");
    project
        .run("test .")
        .exits(0)
        .prints("lists a fault of COUNTER.step that these calls did not show");
    project.edit(
        "counter.e",
        "step_twice",
        "drop do count := -1 end step_twice",
    );
    project
        .run("test .")
        .exits(1)
        .prints("COUNTER.drop breaks an invariant");
}

#[test]
fn sarif_and_html_carry_the_fault_as_text() {
    let project = Project::empty();
    project.write(
        "page.e",
        "class PAGE feature f (s: STRING) do check s /~ \"<script>\" end end end",
    );
    let log = project
        .run("test . --calls 500 --format sarif")
        .exits(1)
        .json();
    let result = &log["runs"][0]["results"][0];
    assert_eq!(result["ruleId"], "check");
    assert_eq!(
        result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"],
        "page.e"
    );
    assert!(text(&result["message"]["text"]).contains("a.f (\"<script>\")"));
    project
        .run("test . --calls 500 --format html")
        .exits(1)
        .prints("PAGE.f")
        .prints("&#60;script&#62;")
        .omits("<script>");
}

/// The prover takes a function's postcondition to hold wherever it is called, and here the body never checks it.
#[test]
fn a_disagreement_with_the_prover_is_an_error() {
    let project = Project::empty();
    let text = "note model: size class LIAR feature size: INTEGER
        grow do size := size + 1 ensure size = old size + one + 1 end
        feature {NONE} one: INTEGER do Result := 0 ensure Result = 1 end end";
    project.write("liar.e", text);
    project.run("test . --calls 50").exits(0);
    project
        .run("test . --calls 50 --cross-check")
        .exits(2)
        .prints("tests and proofs disagree");
}

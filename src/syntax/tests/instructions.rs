use super::{braced, class, joined, part, show, show_inspect, show_type};
use crate::syntax::ast::{Body, Clause, Implementation, Instruction, InstructionKind, Routine};
use crate::syntax::{Source, parse};

fn routine(text: &str) -> (Routine, Source) {
    let source = Source::new(
        "a.e".into(),
        format!("class A feature\nf: T {text} end\nend"),
    );
    match class(source.text()).features.remove(0).body {
        Body::Do(routine) | Body::Once { routine, .. } | Body::Attribute(Some(routine)) => {
            (routine, source)
        }
        other => panic!("{other:?}"),
    }
}

pub fn implementation(text: &str) -> Implementation {
    let (routine, source) = routine(text);
    routine.implementation(&source).clone()
}

pub fn show_all(instructions: &[Instruction]) -> String {
    format!("[{}]", joined(instructions, show_instruction))
}

fn show_clause(clause: &Clause) -> String {
    show(&clause.expr) + &part("#", clause.tag.as_ref())
}

fn show_instruction(instruction: &Instruction) -> String {
    match &instruction.kind {
        InstructionKind::Assign { target, value } => format!("{} := {}", show(target), show(value)),
        InstructionKind::AssignAttempt { target, value } => {
            format!("{} ?= {}", show(target), show(value))
        }
        InstructionKind::Create {
            ty,
            target,
            name,
            arguments,
        } => {
            let name = part(".", name.as_ref().map(|name| &name.name));
            format!(
                "create {}{}{name}({})",
                braced(ty.as_ref()),
                show(target),
                joined(arguments, show)
            )
        }
        InstructionKind::Call(call) => show(call),
        InstructionKind::If {
            branches,
            otherwise,
        } => {
            let branches = joined(branches, |(test, body)| show(test) + &show_all(body));
            format!("if {branches} else {}", show_all(otherwise))
        }
        InstructionKind::Inspect(inspect) => show_inspect(inspect, |body| show_all(body)),
        InstructionKind::Loop(it) => {
            let over = it.iteration.as_ref().map(|over| {
                format!(
                    "{:?} {} in {}",
                    over.form,
                    over.variable,
                    show(&over.domain)
                )
            });
            format!(
                "loop{} from {} keep [{}]{} do {}{}",
                part(" ", over),
                show_all(&it.initialization),
                joined(&it.invariant, show_clause),
                part(" until ", it.exit.as_ref().map(show)),
                show_all(&it.body),
                part(" variant ", it.variant.as_ref().map(show_clause)),
            )
        }
        InstructionKind::Check { clauses, then } => {
            let then = part(" then ", then.as_deref().map(show_all));
            format!("check {}{then}", joined(clauses, show_clause))
        }
        InstructionKind::Debug(body) => format!("debug {}", show_all(body)),
        InstructionKind::Separate { arguments, body } => {
            let arguments = joined(arguments, |(value, name)| {
                format!("{} as {name}", show(value))
            });
            format!("separate {arguments} {}", show_all(body))
        }
        InstructionKind::Retry => "retry".to_owned(),
    }
}

fn check(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        let body = implementation(&format!("do {text}"));
        assert_eq!(joined(&body.instructions, show_instruction), *expected);
    }
}

#[test]
fn assignments_and_calls() {
    check(&[
        ("", ""),
        ("Result := a + 1; X ?= y", "Result := (a + 1), x ?= y"),
        ("a.b := c d [i] := e", "a.b := c, d[i] := e"),
        ("g a.h (x) {T}.k", "g, a.h(x), {T}.k"),
        ("g (x)\n(a + b).h", "g(x), (a + b).h"),
        ("Precursor\n{T}.k", "Precursor, {T}.k"),
    ]);
}

#[test]
fn creations() {
    check(&[
        ("create x", "create x()"),
        ("create {T} Result.make (a)", "create {T}Result.make(a)"),
        ("!! x.make; !T! y", "create x.make(), create {T}y()"),
    ]);
}

#[test]
fn branches() {
    check(&[
        ("if a then g end", "if a[g] else []"),
        (
            "if a then elseif b then g else h end",
            "if a[], b[g] else [h]",
        ),
        (
            "inspect a when 1, 2..3 then g when 4 then end",
            "(inspect a when 1, 2..3 then [g], when 4 then [])",
        ),
        ("inspect a else end", "(inspect a  else [])"),
    ]);
}

#[test]
fn loops() {
    check(&[
        (
            "from g invariant t: p q until r loop h variant n end",
            "loop from [g] keep [p#t, q] until r do [h] variant n",
        ),
        (
            "from variant t: n until r loop end",
            "loop from [] keep [] until r do [] variant n#t",
        ),
        (
            "across s as c from g loop h end",
            "loop As c in s from [g] keep [] do [h]",
        ),
        (
            "⟳ x: s ¦ g (x) ⟲",
            "loop Item x in s from [] keep [] do [g(x)]",
        ),
    ]);
}

#[test]
fn checks_and_blocks() {
    check(&[
        ("check t: a; b end", "check a#t, b"),
        ("check a then g end", "check a then [g]"),
        ("debug (\"key\") g end", "debug [g]"),
        (
            "separate a as x, b as y do g end",
            "separate a as x, b as y [g]",
        ),
    ]);
}

#[test]
fn every_kind_of_routine_has_locals_and_a_rescue_clause() {
    for keyword in ["do", "once (\"thread\")", "attribute"] {
        let body = implementation(&format!(
            "require p local a, b: T; c: U {keyword} g ensure q rescue retry"
        ));
        let locals = joined(&body.locals, |local| {
            format!("{}: {}", local.name.name, show_type(&local.ty))
        });
        assert_eq!(locals, "a: T, b: T, c: U");
        assert_eq!(show_all(&body.instructions), "[g]");
        assert_eq!(show_all(&body.rescue.unwrap()), "[retry]");
    }
}

#[test]
fn spans_are_of_the_whole_file() {
    let (routine, source) = routine("do g; x := \"é\" + y;");
    let span = routine.implementation(&source).instructions[1].span;
    assert_eq!(source.slice(span), "x := \"é\" + y");
}

#[test]
fn only_work_on_result_and_locals_leaves_the_state_alone() {
    let may_change = |body| {
        routine(&format!("local l: T do {body}"))
            .0
            .may_change_state()
    };
    for body in [
        "",
        "Result := g (x)",
        "create L.make; l.g; l [1] := x",
        "check p end",
    ] {
        assert!(!may_change(body), "{body}");
    }
    for body in [
        "x := l",
        "create x",
        "Current.g",
        "x.y := l",
        "if p then g end",
        "rescue g",
        "l := agent local x: T do end; x := l",
    ] {
        assert!(may_change(body), "{body}");
    }
}

#[test]
fn errors_in_a_body_are_found_at_once() {
    for body in ["x := ", "x := 0xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF"] {
        let source = Source::new("a.e".into(), format!("class A feature f do {body} end end"));
        let parsed = parse(source.text());
        assert!(!parsed.errors.is_empty());
        let Body::Do(routine) = &parsed.classes[0].features[0].body else {
            panic!("{parsed:?}")
        };
        assert!(routine.may_change_state());
        assert_eq!(
            show_all(&routine.implementation(&source).instructions),
            r#"[Other("a body with a syntax error")]"#
        );
    }
}

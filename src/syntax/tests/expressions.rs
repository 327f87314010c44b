use super::{feature, show};
use crate::syntax::ast::{Operator, Span};
use crate::syntax::parse_expression;

fn check(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        let shown = parse_expression(text).map_or_else(|error| error.message, |expr| show(&expr));
        assert_eq!(shown, *expected, "in {text}");
    }
}

#[test]
fn operators_group_by_precedence() {
    check(&[
        (
            "a implies b or c and d = e + f * g ^ h |..| i",
            "(a implies (b or (c and (d = (e + (f * (g ^ (h |..| i))))))))",
        ),
        ("a - b - c", "((a - b) - c)"),
        ("a ^ b ^ c", "(a ^ (b ^ c))"),
        ("a implies b implies c", "((a implies b) implies c)"),
        ("A AND THEN b Or Else c", "((a and then b) or else c)"),
        ("not a = b", "((not a) = b)"),
        ("old a.b (c) [i] + d", "((old a.b(c)[i]) + d)"),
        ("a |=| old b.extended (v)", "(a |=| (old b.extended(v)))"),
        ("a // b \\\\ -c", "((a // b) \\\\ (- c))"),
        ("a |--comment\n b", "(a | b)"),
    ]);
}

#[test]
fn unicode_operators_take_their_ascii_form() {
    check(&[
        (
            "¬a ∧… b ≤ c × d ⇒ e ≠ −f",
            "(((not a) and then (b <= (c * d))) implies (e /= (- f)))",
        ),
        ("a ∪ b ⊆ c", "((a ∪ b) ⊆ c)"),
    ]);
}

#[test]
fn constants_have_their_values() {
    check(&[
        ("0xFF + 1_000 + 0b11 + 0c17", "(((255 + 1000) + 3) + 15)"),
        (
            "<<1., .5, 2.5e-3, 1.out>>",
            r#"<<Real("1."), Real(".5"), Real("2.5e-3"), 1.out>>"#,
        ),
        (
            "['%N', '%/65/', 'é', ''']",
            "[Character(10), Character(65), Character(233), Character(39)]",
        ),
        ("\"a%\"%T%\n   %b--\"", r#"String("a\"\tb--")"#),
        ("\"x[\n\t\ta\n\t\t\t]\"%\n\t]x\"", r#"String("a\n\t]\"%")"#),
        ("\"{\n  a\n}\"", r#"String("  a")"#),
        ("once {STRING_32} \"a\"", r#"({STRING_32} OnceString("a"))"#),
    ]);
}

#[test]
fn braces_open_typed_values_static_calls_and_tests() {
    check(&[
        (
            "{SPAN} [[l, u]].for_all (p)",
            "({SPAN} [[l, u]]).for_all(p)",
        ),
        ("{INTEGER_8} -1", "({INTEGER_8} (- 1))"),
        ("{T}.f (x) = {U}", "({T}.f(x) = {U})"),
        ("create {T}.make (x).f", "(create {T}make(x)).f"),
        ("old create {T}", "(old (create {T}))"),
        (
            "attached {T} a.b as x and y",
            "((attached {T}a.b as x) and y)",
        ),
        ("attached {T}.f", "(attached {T}.f as _)"),
        ("{x: !T} a and b", "((attached {Attached T}a as x) and b)"),
    ]);
}

#[test]
fn quantifiers_and_conditionals() {
    check(&[
        (
            "across s as c all c.item end and b",
            "((all As c in s: c.item) and b)",
        ),
        (
            "across 1 |..| n is i some p end",
            "(some Item i in (1 |..| n): p)",
        ),
        (
            "a and ∀ i: s ¦ p implies @ i.key",
            "(a and (all Item i in s: (p implies CursorOf(\"i\").key)))",
        ),
        (
            "across s as c until q all p end",
            "(all As c in s until q: p)",
        ),
        (
            "if a then 1 elseif b then 2 else 3 end",
            "(a ? 1 : (b ? 2 : 3))",
        ),
        (
            "inspect a when 1, 2..3 then b else c end",
            "(inspect a when 1, 2..3 then b else c)",
        ),
    ]);
}

#[test]
fn agents() {
    check(&[
        ("agent f", "(agent f)"),
        (
            "agent a.b.f (?, {T} ?, {T}.x)",
            "(agent a.b.f(?, ?, {T}.x))",
        ),
        ("agent (a + b).f", "(agent (a + b).f)"),
        ("agent {like p}.f (1)", "(agent {like p}.f(1))"),
        (
            "agent (i, j: INTEGER): BOOLEAN do Result := i < j end (?, n)",
            "(agent inline/2(?, n))",
        ),
    ]);
}

#[test]
fn newer_keywords_serve_as_names() {
    check(&[(
        "attached and across.some (note, only) = attribute",
        "(attached and (across.some(note, only) = attribute))",
    )]);
}

#[test]
fn errors_say_what_was_expected_and_found() {
    check(&[
        ("a +", "expected an expression, found the end of the text"),
        ("f (a b)", "expected `,` or `)`, found `b`"),
        ("a b", "expected the end of the expression, found `b`"),
        (
            "\"a",
            "expected an expression, found a string that is not closed or has a bad `%` escape",
        ),
        ("`", "expected an expression, found the character ```"),
    ]);
    let too_large = parse_expression(&"9".repeat(60)).unwrap_err();
    assert!(too_large.message.contains("at most 127 bits"));
}

#[test]
fn a_span_includes_parentheses() {
    assert_eq!(
        parse_expression(" (a) ").unwrap().span,
        Span { start: 1, end: 4 }
    );
}

fn postcondition(clauses: &str) -> Vec<String> {
    let ensure = feature(&format!("f deferred ensure\n{clauses}\nend"))
        .ensure
        .unwrap();
    let tagged = ensure
        .clauses
        .iter()
        .map(|clause| (clause.tag.as_deref().unwrap_or(""), show(&clause.expr)));
    tagged.map(|(tag, expr)| format!("{tag}:{expr}")).collect()
}

#[test]
fn a_bracket_that_starts_a_line_opens_a_clause_unless_indented() {
    assert_eq!(
        postcondition("\tt: a\n\t(b).c\n\t[d] = e"),
        ["t:a", ":b.c", ":([d] = e)"]
    );
    assert_eq!(postcondition("\tt: a\n\t\t(b).c\n\t\t[d]"), ["t:a(b).c[d]"]);
    assert_eq!(postcondition("\tf (a\n\t(b))"), [":f(a(b))"]);
}

#[test]
fn clauses_without_an_expression_are_not_kept() {
    assert_eq!(
        postcondition("a: -- said in words\nb: class\nclass\nc: x; d:"),
        ["c:x"]
    );
}

#[test]
fn free_operators_are_one_token() {
    for operator in [
        "|<:", "|:", "#:=", "&$", "|max|", "|>", "<|", "<+>", "∋", "⊆", "∖", "⋀",
    ] {
        check(&[(&format!("a {operator} b"), &format!("(a {operator} b)"))]);
    }
    check(&[
        ("1|..|n", "(1 |..| n)"),
        ("a|b|c", "((a | b) | c)"),
        ("(#s)<-1", "((# s) < (- 1))"),
        ("⋀s", "(⋀ s)"),
    ]);
    assert_eq!(postcondition("a: x |<: y b: z"), ["a:(x |<: y)", "b:z"]);
}

#[test]
fn standard_operators_are_not_free() {
    let texts =
        r"+,-,*,/,//,\\,^,<,<=,>,>=,=,/=,~,/~,not,and,and then,or,or else,xor,implies,|..|,[],()";
    for text in texts.split(',') {
        let operator = Operator::from_text(&text.to_uppercase());
        assert!(!matches!(operator, Operator::Free(_)), "{text}");
        assert_eq!(operator.text(), text);
    }
}

#[test]
fn precursors_addresses_and_parenthesis_calls() {
    check(&[
        ("Precursor.f", "Precursor.f"),
        ("Precursor {b} (x, y)", "Precursor:B(x, y)"),
        ("f ($x)", "f(($x))"),
        ("once \"a\"", r#"OnceString("a")"#),
        ("f (x) (y).g", "(f(x) of y).g"),
        ("Result (x)", "(Result of x)"),
    ]);
}

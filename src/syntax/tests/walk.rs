use super::instructions::implementation;
use super::{joined, show};
use crate::syntax::ast::Expr;
use crate::syntax::parse_expression;
use crate::syntax::walk::{children, descendants, expressions, instructions};

fn shown<'a>(all: impl IntoIterator<Item = &'a Expr>) -> String {
    joined(&Vec::from_iter(all), |expr| show(expr))
}

#[test]
fn children_come_in_the_order_of_the_text() {
    for text in [
        "a.f (b, c, d, e)",
        "across a as x invariant b until c all d variant e end",
        "inspect a when b .. c then d else e end",
        "agent a.f (b, ?, c, d, e)",
        "agent (x: T) do g (y) end (a, b, c, d, e)",
    ] {
        assert_eq!(
            shown(children(&parse_expression(text).unwrap())),
            "a, b, c, d, e"
        );
    }
    let sum = parse_expression("f (a) + b").unwrap();
    assert_eq!(shown(descendants(&sum)), "(f(a) + b), f(a), a, b");
}

#[test]
fn nested_instructions_follow_their_parent() {
    let body = implementation(
        "do if a then b := c else from create e.make (f) invariant d loop check g then h end end end i",
    );
    let all = instructions(&body.instructions).flat_map(expressions);
    assert_eq!(shown(all), "a, b, c, d, e, f, g, h, i");
}

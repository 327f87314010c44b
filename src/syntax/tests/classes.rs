use super::{class, feature, joined, names, show, show_type};
use crate::syntax::ast::{Body, Clients, ConversionDirection, Ident, Operator};
use crate::syntax::parse;

pub const CURRENT: &str = include_str!("current.e");
pub const CLASSIC: &str = include_str!("classic.e");

fn listed(idents: &[Ident]) -> String {
    joined(idents, |ident| ident.name.to_string())
}

#[test]
fn reads_the_head_of_a_class() {
    let shelf = class(CURRENT);
    assert_eq!(shelf.name.name, "SHELF");
    assert!(shelf.is_deferred && !shelf.is_expanded && !shelf.is_damaged);
    assert_eq!(
        joined(&shelf.notes, |note| note.tag.name.to_string()),
        "description, model, license"
    );
    assert_eq!(listed(&shelf.notes[1].values), "sequence, index");
    assert_eq!(listed(&shelf.notes[2].values), "None");
    assert_eq!(
        joined(&shelf.generics[0].constraints, show_type),
        "COMPARABLE, HASHABLE"
    );
    assert_eq!(listed(&shelf.creators.unwrap()), "make, from_array");
    assert_eq!(
        joined(&shelf.conversions[0].types, show_type),
        "ARRAY[G], LIST[G]"
    );
    assert_eq!(shelf.conversions[1].direction, ConversionDirection::To);
}

#[test]
fn reads_parents() {
    let parents = class(CURRENT).parents;
    let [rack, tools] = &parents[..] else {
        panic!("{parents:?}")
    };
    assert!(rack.is_conforming && !tools.is_conforming);
    assert_eq!(
        rack.renames[0].1.aliases,
        [Operator::Brackets, Operator::Free("@".into())]
    );
    assert!(matches!(rack.exports[0].clients, Clients::Restricted(_)));
    assert!(rack.exports[0].features.is_none());
    assert_eq!(
        [&rack.undefines, &rack.redefines, &rack.selects].map(|list| listed(list)),
        ["out", "put, wipe", "put"]
    );
    assert_eq!(class("class A inherit B end").parents.len(), 1);
}

#[test]
fn reads_features() {
    let shelf = class(CURRENT);
    assert_eq!(
        names(&shelf),
        [
            "low", "high", "limit", "label", "at_most", "put", "shared", "index"
        ]
    );
    let [low, high, limit, label, at_most, put, shared, _] = &shelf.features[..] else {
        unreachable!()
    };
    assert!(matches!(high.body, Body::Attribute(None)));
    assert!(matches!(label.body, Body::Attribute(Some(_))));
    assert!(matches!(&shared.body, Body::Once { keys, .. } if keys == &["PROCESS"]));
    assert!(matches!(at_most.body, Body::External { is_built_in: true }));
    assert!(high.is_frozen && !low.is_frozen);
    assert_eq!(listed(low.assigner.as_slice()), "set_bound");
    assert!(at_most.name.converts_target && !put.name.converts_target);
    assert!(matches!(&limit.body, Body::Constant(value) if show(value) == "(- 10)"));
    assert_eq!(listed(&label.notes[0].values), "stable");
    assert_eq!(at_most.name.aliases, [Operator::AtMost]);
    assert_eq!(
        (&high.clients, put.clients == Clients::All),
        (&Clients::All, false)
    );
    assert_eq!(
        show_type(&put.arguments[1].ty),
        "TUPLE[INTEGER, INTEGER, like {RACK[G]}first.owner]row,column,owner"
    );
    assert!(put.require.as_ref().unwrap().extends_inherited);
    assert_eq!(
        listed(put.ensure.as_ref().unwrap().only.as_ref().unwrap()),
        "sequence, index"
    );
    let text = &CURRENT[put.span.start as usize..put.span.end as usize];
    assert!(text.starts_with("put (v") && text.ends_with("retry\n\t\tend"));
    assert_eq!(shelf.invariant.len(), 2);
}

#[test]
fn reads_marks() {
    let marked = class("frozen class A [expanded G, H] end");
    assert!(marked.is_frozen && !class(CURRENT).is_frozen);
    assert!(marked.generics[0].is_expanded && !marked.generics[1].is_expanded);
    assert!(feature("f do ensure a; free: class; b end").is_instance_free);
    assert!(!feature("f do ensure a end").is_instance_free);
    let external = feature("f external \"C inline\" alias \"built_in\" end");
    assert!(matches!(
        external.body,
        Body::External { is_built_in: false }
    ));
}

#[test]
fn a_feature_may_have_several_aliases() {
    let has = feature("has alias \"∋\" alias \"|<:\" alias \"()\" (x: G): BOOLEAN deferred end");
    assert_eq!(joined(&has.name.aliases, Operator::to_string), "∋, |<:, ()");
}

#[test]
fn reads_old_syntax() {
    let ledger = class(CLASSIC);
    assert_eq!(
        names(&ledger),
        [
            "red",
            "green",
            "title",
            "note",
            "attribute",
            "assign",
            "infix \"and\""
        ]
    );
    assert!(ledger.is_expanded && matches!(ledger.features[1].body, Body::Unique));
    assert_eq!(ledger.parents[0].renames[0].0.name, "infix \"+\"");
    assert_eq!(ledger.features[6].name.aliases, [Operator::And]);
    let assign = &ledger.features[5];
    assert_eq!(assign.require.as_ref().unwrap().clauses.len(), 3);
    assert_eq!(assign.ensure.as_ref().unwrap().clauses.len(), 2);
    assert_eq!(show(&ledger.invariant[0].expr), "(note /= Void)");
}

#[test]
fn notes_after_an_attribute_close_the_class() {
    let closed = class("class A feature a: T note date: 1 end");
    assert_eq!((closed.notes.len(), closed.features[0].notes.len()), (1, 0));
    assert!(closed.creators.is_none());
}

#[test]
fn an_attribute_keeps_its_contract() {
    let attribute = feature("a: T require p attribute ensure q end");
    assert_eq!(attribute.require.unwrap().clauses.len(), 1);
    assert_eq!(attribute.ensure.unwrap().clauses.len(), 1);
}

#[test]
fn a_text_may_hold_several_classes() {
    let parsed = parse("class A inherit B end note a: b once class C feature x: T end class D end");
    assert_eq!(parsed.errors, []);
    assert_eq!(
        joined(&parsed.classes, |class| class.name.name.to_string()),
        "A, C, D"
    );
}

#[test]
fn a_text_without_a_class_is_an_error() {
    for text in ["", "-- nothing\n"] {
        let parsed = parse(text);
        assert!(parsed.classes.is_empty());
        assert_eq!(
            joined(&parsed.errors, ToString::to_string),
            "expected `class`, found the end of the text"
        );
    }
}

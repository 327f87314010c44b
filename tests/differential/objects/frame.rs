//! What a call may change.

use std::collections::BTreeSet;

use super::contract::Contract;
use super::evaluate::Evaluator;
use super::expression::{Expr, Node};
use super::family::FieldId;
use super::types::Type;
use super::world::{Cell, TextId, Value, World};

/// Which strings may get a new content.
#[derive(Clone, Copy, PartialEq)]
pub enum Width {
    /// Those whose new content is read, and that the postcondition also ties to the old state.
    Guessed,
    /// All whose new content is read.
    Wide,
}

pub struct Frame<'f> {
    contract: Contract<'f>,
    /// Model queries, each with its target.
    released: Vec<(Expr, FieldId)>,
    /// The strings whose content may change.
    pub texts: Vec<&'f Expr>,
}

/// The model queries that the postcondition reads outside `old`, directly or through the function.
pub fn mentions(contract: Contract) -> Vec<(Expr, FieldId)> {
    let family = contract.family;
    let mut found = Vec::new();
    for term in contract.postcondition().flat_map(Expr::new_terms) {
        let reads = match (term.node, &family.function) {
            (Node::Call, Some(function)) => function.definition.terms(),
            _ => vec![term],
        };
        for read in reads {
            if let Node::Field(field) = read.node
                && family.hidden != Some(field)
            {
                found.push((term.parts[0].clone(), field));
            }
        }
    }
    found
}

fn released(contract: Contract) -> Vec<(Expr, FieldId)> {
    let split = |path: &Expr| match path.node {
        Node::Field(field) => (path.parts[0].clone(), field),
        _ => unreachable!("a modify clause lists model queries"),
    };
    let listed = contract.modified().map(split).collect();
    let model = contract.family.model(contract.level);
    let whole = model.map(|field| split(&Expr::own(field))).collect();
    let mut rules = [listed, mentions(contract), whole].into_iter();
    rules.find(|rule: &Vec<_>| !rule.is_empty()).unwrap()
}

fn is_tied_to_old_state(contract: Contract, text: &Expr) -> bool {
    if let Node::Argument(_) = text.node {
        let mut terms = contract.postcondition().flat_map(Expr::terms);
        return terms.any(|term| term.node == Node::Old && term.has(text.node));
    }
    let path = match text.node {
        Node::Old => &text.parts[0],
        _ => text,
    };
    let kept = Node::Equal.of([path.clone(), path.clone().old()]);
    contract.postcondition().any(|clause| *clause == kept)
}

impl<'f> Frame<'f> {
    pub fn new(contract: Contract<'f>, width: Width) -> Frame<'f> {
        let terms = contract.postcondition().flat_map(Expr::new_terms);
        let texts = (terms.filter(|term| term.node.reads_content() && !contract.is_query()))
            .flat_map(|term| term.parts.iter().map(Expr::subject))
            .filter(|path| contract.path_type(path).is_some_and(Type::is_text))
            .filter(|text| width == Width::Wide || is_tied_to_old_state(contract, text));
        Frame {
            contract,
            released: released(contract),
            texts: texts.collect(),
        }
    }

    /// Aliases release one cell, and `Void` none.
    pub fn cells(&self, before: &World) -> BTreeSet<Cell> {
        if self.contract.is_query() {
            return [Cell::Result].into();
        }
        let family = self.contract.family;
        let cell = |(target, field): &(Expr, FieldId)| {
            let object = Evaluator::at(family, before).object(target)?;
            let refinement = family.refinement_of(*field, before.objects[object].level);
            Some(Cell::Field(
                object,
                refinement.map_or(*field, |own| own.fine),
            ))
        };
        self.released.iter().filter_map(cell).collect()
    }

    /// The strings of `before` whose content may change, once the cells have their new values.
    pub fn changing_texts(&self, before: &World, after: &World) -> BTreeSet<TextId> {
        let evaluator = Evaluator::new(self.contract.family, before, after);
        let existing = |path: &&Expr| match evaluator.value(path)? {
            Value::Text(text) if text < before.texts.len() => Some(text),
            _ => None,
        };
        self.texts.iter().filter_map(existing).collect()
    }
}

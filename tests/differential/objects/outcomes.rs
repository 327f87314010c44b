//! The outcomes that are worth trying for a pre-state.

use std::collections::BTreeSet;

use super::evaluate::Evaluator;
use super::expression::{Expr, Node};
use super::oracle::Oracle;
use super::sample::CONTENTS;
use super::types::{Bounds, Scalar, Type};
use super::world::{Cell, Items, Value, World};

/// The values to try in each released cell, and in each string that may change.
pub struct Choices {
    pub cells: Vec<(Cell, Vec<Value>)>,
    pub contents: Vec<Items>,
    /// Whether no outcome can lie outside them.
    pub is_exhaustive: bool,
}

/// The values of a type, and whether they are all that an outcome can tell apart.
fn values(ty: Type, world: &World) -> (Vec<Value>, bool) {
    let short = |scalar: Scalar| {
        let [a, b] = [0, 1].map(|position| scalar.samples()[position]);
        let singles = scalar.samples().iter().map(|item| vec![*item]);
        let pairs = [vec![], vec![a, b], vec![b, a], vec![a, a]];
        pairs.into_iter().chain(singles)
    };
    let mut values: Vec<Value> = match ty {
        Type::Bool => [false, true].map(Value::Bool).into(),
        Type::Scalar(scalar) => {
            let rest = scalar.is_narrow().then(|| scalar.range(Bounds::Declared));
            let samples = scalar.samples().iter().copied();
            let numbers = samples.chain(rest.into_iter().flatten());
            numbers.map(Value::Int).collect()
        }
        Type::Seq(scalar) => short(scalar).map(|own| Value::Seq(own.into())).collect(),
        Type::Set(scalar) => short(scalar).map(Value::set).collect(),
        Type::Text(_) => (world.existing_texts())
            .chain(CONTENTS.map(|content| Value::NewText(content.into())))
            .collect(),
        Type::Object(..) => (0..world.objects.len()).map(Value::Object).collect(),
    };
    values.insert(0, Value::Void);
    let is_finite = matches!(ty, Type::Bool | Type::Object(..))
        || matches!(ty, Type::Scalar(scalar) if scalar.is_narrow());
    (values, is_finite)
}

impl Oracle<'_> {
    /// Whether the pre-state alone gives its value.
    fn is_fixed(&self, expr: &Expr) -> bool {
        let is_query = self.contract.is_query();
        let is_text = |part: &Expr| self.contract.path_type(part).is_some_and(Type::is_text);
        expr.new_terms().iter().all(|term| match term.node {
            Node::Result => false,
            Node::Field(_) | Node::Call => is_query,
            node if node.reads_content() && !self.frame.texts.is_empty() => {
                !term.parts.iter().any(is_text)
            }
            _ => true,
        })
    }

    /// The cell that a clause leaves one value for, or none if that value is undefined.
    fn forced(&self, clause: &Expr, at: Evaluator) -> Option<(Cell, Option<Value>)> {
        match (clause.node, &clause.parts[..]) {
            (Node::Implies, [guard, rest]) if self.is_fixed(guard) && at.holds(guard) => {
                self.forced(rest, at)
            }
            (Node::Equal | Node::SameModel, [path, value]) if self.is_fixed(value) => {
                Some((at.cell(path)?, at.value(value)))
            }
            _ => None,
        }
    }

    /// The values of the postcondition's own terms, and their neighbours.
    fn hints(&self, before: &World) -> Vec<Value> {
        let at = Evaluator::at(self.contract.family, before);
        let terms = self.contract.postcondition().flat_map(Expr::terms);
        let mut hints: Vec<Value> = terms.filter_map(|term| at.value(term)).collect();
        for position in 0..hints.len() {
            match hints[position] {
                Value::Int(number) => hints.extend([number + 1, number - 1].map(Value::Int)),
                Value::Text(_) => hints.push(before.by_content(&hints[position])),
                _ => {}
            }
        }
        hints
    }

    /// The likeliest values come first, and stay when there are more than `most` combinations.
    pub fn choices(&self, before: &World, bounds: Bounds, most: usize) -> Choices {
        let at = Evaluator::at(self.contract.family, before);
        let clauses = self.contract.postcondition();
        let forced: Vec<_> = clauses.filter_map(|own| self.forced(own, at)).collect();
        let hints = self.hints(before);
        let mut is_exhaustive = self.frame.texts.is_empty();
        let mut cells = Vec::new();
        for cell in self.frame.cells(before) {
            let ty = self.contract.cell_type(cell);
            let mut tried = match forced.iter().find(|own| own.0 == cell) {
                Some((_, value)) => Vec::from_iter(value.clone()),
                None => {
                    let (values, is_finite) = values(ty, before);
                    is_exhaustive &= is_finite;
                    [vec![before.get(cell).clone()], hints.clone(), values].concat()
                }
            };
            let mut seen = BTreeSet::new();
            tried.retain(|value| ty.holds(value, bounds) && seen.insert(value.clone()));
            cells.push((cell, tried));
        }
        let mut contents: BTreeSet<Items> = CONTENTS.map(Items::from).into();
        contents.extend(hints.into_iter().filter_map(|hint| match hint {
            Value::NewText(content) => Some(content),
            _ => None,
        }));
        let most = if self.frame.texts.is_empty() {
            most
        } else {
            most / 4
        };
        while cells.iter().map(|own| own.1.len()).product::<usize>() > most {
            let longest = cells.iter_mut().max_by_key(|own| own.1.len());
            longest.unwrap().1.pop();
            is_exhaustive = false;
        }
        Choices {
            cells,
            contents: contents.into_iter().collect(),
            is_exhaustive,
        }
    }

    /// Every state that the choices and the frame lead to.
    pub fn successors(&self, before: &World, choices: &Choices) -> Vec<World> {
        let mut worlds = vec![before.clone()];
        for (cell, values) in &choices.cells {
            let each = |world: World| values.iter().map(move |own| world.with(*cell, own.clone()));
            worlds = worlds.into_iter().flat_map(each).collect();
        }
        let rewritten = |after: World| {
            let texts = self.frame.changing_texts(before, &after);
            texts.into_iter().fold(vec![after], |mut worlds, text| {
                let others = choices.contents.iter();
                let others = others.filter(|content| **content != before.texts[text]);
                let count = worlds.len();
                for content in others {
                    worlds.extend_from_within(..count);
                    let copies = worlds.iter_mut().rev().take(count);
                    copies.for_each(|world| world.texts[text] = content.clone());
                }
                worlds
            })
        };
        worlds.into_iter().flat_map(rewritten).collect()
    }
}

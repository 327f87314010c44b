//! Generated classes and their Eiffel text.

use crate::dialect::Dialect;
use crate::expression::{ARGUMENTS, Expr, HIDDEN, NAMES, RESULT, Slot};
use crate::value::Type;

pub struct Class {
    pub name: String,
    pub dialect: Dialect,
    /// Whether items are of a generic parameter, and not integers.
    pub is_generic: bool,
    /// The types of the first slots.
    pub model: Vec<Type>,
    /// Whether the invariant confines the model to `Type::small_values`.
    pub is_bounded: bool,
    /// It always confines the hidden attribute, if there is one, to `HIDDEN_VALUES`.
    pub invariant: Vec<Expr>,
    pub has_hidden: bool,
    pub features: Vec<Feature>,
}

pub const HIDDEN_VALUES: std::ops::RangeInclusive<i64> = 0..=2;

#[derive(Default)]
pub struct Feature {
    pub name: String,
    pub arguments: Vec<(Slot, Type)>,
    pub result: Option<Type>,
    pub modify: Option<Vec<Slot>>,
    pub require: Vec<Expr>,
    pub ensure: Vec<Expr>,
    /// Expressions on the pre-state that a clause of `ensure` equates a slot with.
    pub definitions: Vec<(Slot, Expr)>,
    /// Expressions on the pre-state whose values are worth trying as outcomes.
    pub hints: Vec<(Slot, Expr)>,
}

impl Feature {
    pub fn reads(&self, slot: Slot) -> bool {
        let mut clauses = self.require.iter().chain(&self.ensure);
        clauses.any(|clause| clause.reads(slot))
    }

    pub fn drop_unread_arguments(&mut self) {
        let unread = ARGUMENTS.map(|slot| (!self.reads(slot)).then_some(slot));
        (self.arguments).retain(|(slot, _)| !unread.contains(&Some(*slot)));
        (self.hints).retain(|(_, hint)| !unread.iter().flatten().any(|slot| hint.reads(*slot)));
    }

    fn text(&self) -> String {
        let declared = |(slot, ty): &(Slot, Type)| format!("{}: {}", NAMES[*slot], ty.spelt("$G"));
        let arguments: Vec<String> = self.arguments.iter().map(declared).collect();
        let mut text = format!("\t{}", self.name);
        if !arguments.is_empty() {
            text += &format!(" ({})", arguments.join("; "));
        }
        if let Some(ty) = self.result {
            text += &format!(": {}", ty.spelt("$G"));
        }
        if let Some(slots) = &self.modify {
            text += &format!("\n\t\tnote modify: {}", listed(slots.iter().copied()));
        }
        let require = section("\t\trequire", &self.require);
        let ensure = section("\t\tensure", &self.ensure);
        format!("{text}\n{require}\t\tdeferred\n{ensure}\t\tend\n")
    }
}

fn listed(slots: impl Iterator<Item = Slot>) -> String {
    slots.map(|slot| NAMES[slot]).collect::<Vec<_>>().join(", ")
}

fn section(keyword: &str, clauses: &[Expr]) -> String {
    let lines = clauses.iter().map(|clause| format!("\t\t\t{clause};\n"));
    match clauses {
        [] => String::new(),
        _ => format!("{keyword}\n{}", lines.collect::<String>()),
    }
}

impl Class {
    pub fn model_slots(&self) -> impl Iterator<Item = (Slot, Type)> {
        self.model.iter().copied().enumerate()
    }

    /// The result of a query, or what the frame rules release for a command.
    pub fn outputs(&self, feature: &Feature) -> Vec<(Slot, Type)> {
        if let Some(ty) = feature.result {
            return vec![(RESULT, ty)];
        }
        let is_released = |(slot, _): &(Slot, Type)| match &feature.modify {
            Some(listed) => listed.contains(slot),
            None => feature.ensure.iter().any(|clause| clause.mentions(*slot)),
        };
        match self.model_slots().any(|output| is_released(&output)) {
            true => self.model_slots().filter(is_released).collect(),
            false => self.model_slots().collect(),
        }
    }

    pub fn text(&self, features: &[Feature]) -> String {
        let (parameter, item) = match self.is_generic {
            true => (" [G]", "G"),
            false => ("", "INTEGER"),
        };
        let (name, model) = (&self.name, listed(0..self.model.len()));
        let mut text =
            format!("note\n\tmodel: {model}\ndeferred class {name}{parameter}\nfeature\n");
        for (slot, ty) in self.model_slots() {
            text += &format!("\t{}: {}\n", NAMES[slot], ty.spelt(item));
        }
        text.extend(features.iter().map(Feature::text));
        if self.has_hidden {
            text += &format!("feature {{NONE}}\n\t{}: INTEGER\n", NAMES[HIDDEN]);
        }
        text += &section("invariant", &self.invariant);
        self.dialect.spelt(&text, item) + "end\n"
    }
}

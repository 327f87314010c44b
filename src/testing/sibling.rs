//! Builds an object as another was built, with some of its strings made again.
//!
//! Only such a pair tells `=` on items from `~`, and random objects are seldom so alike.

use rustc_hash::FxHashMap;

use super::runner::Outcome;
use super::sequence::{Action, Operand, Step, Variable};
use super::session::{Over, Pooled, Session};

impl Session<'_, '_> {
    /// Repeats all steps so far, on new objects.
    pub fn sibling_of(&mut self, original: Pooled) -> Result<Pooled, Over> {
        let mut copies: FxHashMap<Variable, Variable> = FxHashMap::default();
        for Step {
            mut action,
            mut operands,
            result,
        } in self.steps.clone()
        {
            if action == Action::Assign && self.chance(50) {
                continue;
            }
            let to_copy =
                |variable: &mut Variable| *variable = *copies.get(variable).unwrap_or(variable);
            if let Action::Call(target, _) = &mut action {
                to_copy(target);
            }
            for operand in &mut operands {
                operand.visit(&mut |part| {
                    if let Operand::Variable(variable) = part {
                        to_copy(variable);
                    }
                });
            }
            let result = result
                .map(|(variable, ty)| (*copies.entry(variable).or_insert(self.variable()), ty));
            let step = Step {
                action,
                operands,
                result,
            };
            if !matches!(self.generator.runner.step(&step), Outcome::Passed(_)) {
                return Err(Over::NotRun);
            }
            self.steps.push(step);
        }
        let variable = *copies.get(&original.variable).ok_or(Over::NotRun)?;
        Ok(Pooled {
            variable,
            ..original
        })
    }
}

//! Makes a failing sequence as short and plain as it can be while it fails for the same cause.

use super::causes::Cause;
use super::runner::{Outcome, Runner, TEST_LIMITS};
use super::sequence::{Action, Operand, Step, Variable};
use super::supply::public_creators;
use crate::classes::Basic;
use crate::interpreter::{Scalar, Value};

/// The machine's steps that shrinking one sequence may take.
const ALLOWANCE: u64 = 3_000_000;
const MOST_STEPS_FOR_PAIRS: usize = 16;

struct Shrinker<'s, 'p> {
    runner: &'s mut Runner<'p>,
    cause: &'s Cause,
    steps: Vec<Step>,
    deadline: u64,
}

/// `None` if the failure does not repeat, or rests on an agent that the contract may not have meant.
pub fn shrunk(runner: &mut Runner, steps: Vec<Step>, cause: &Cause) -> Option<Vec<Step>> {
    let deadline = runner.work + ALLOWANCE;
    let mut shrinker = Shrinker {
        runner,
        cause,
        steps: steps.clone(),
        deadline,
    };
    if !shrinker.adopt(steps) {
        return None;
    }
    while shrinker.drop_runs()
        | shrinker.simplify_operands()
        | shrinker.redirect()
        | shrinker.simplify_creations()
        || shrinker.drop_pairs()
    {}
    let Shrinker { runner, steps, .. } = shrinker;
    // An inner check that was skipped for its cost may fail earlier, and then that is the fault.
    runner.machine.limits.inner_check_steps = Some(u64::MAX);
    let failure = runner.replay(&steps);
    runner.machine.limits = TEST_LIMITS;
    let is_other = matches!(failure, Some((position, Outcome::Stopped(stop))) if Cause::of(&stop).is_some_and(|own| position + 1 < steps.len() || own != *cause));
    (!is_other).then_some(steps)
}

fn with_operands(steps: &[Step], mut change: impl FnMut(&mut Operand)) -> Vec<Step> {
    let mut steps = steps.to_vec();
    steps
        .iter_mut()
        .flat_map(|step| &mut step.operands)
        .for_each(|operand| operand.visit(&mut change));
    steps
}

/// Without the steps on objects that are not connected to the last one.
pub fn relevant(steps: &[Step]) -> Vec<Step> {
    let touched = Vec::from_iter(steps.iter().map(|step| {
        let mut variables = step.variables();
        variables.extend(step.result.map(|(variable, _)| variable));
        variables
    }));
    let mut connected = touched.last().cloned().unwrap_or_default();
    while let Some(more) = touched.iter().find(|own| {
        own.iter().any(|it| connected.contains(it)) && !own.iter().all(|it| connected.contains(it))
    }) {
        connected.extend_from_slice(more);
    }
    (steps.iter().zip(&touched))
        .filter(|(_, own)| own.iter().any(|it| connected.contains(it)))
        .map(|(step, _)| step.clone())
        .collect()
}

/// Without the chosen steps and those that need them. `None` if the last step does.
pub fn without(steps: &[Step], is_dropped: impl Fn(usize) -> bool) -> Option<Vec<Step>> {
    let (mut kept, mut lost) = (Vec::new(), Vec::new());
    for (position, step) in steps.iter().enumerate() {
        if is_dropped(position)
            || step
                .variables()
                .iter()
                .any(|variable| lost.contains(variable))
        {
            (position + 1 < steps.len())
                .then(|| lost.extend(step.result.map(|(variable, _)| variable)))?;
        } else {
            kept.push(step.clone());
        }
    }
    Some(kept)
}

fn plainer_values(value: Value) -> Vec<Value> {
    match value.scalar() {
        Scalar::Integral(basic @ (Basic::Integer(_) | Basic::Natural(_)), number) => {
            let rank = |number: i64| (number.unsigned_abs(), number < 0);
            let candidates = [
                0,
                1,
                2,
                -1,
                3,
                number.wrapping_neg(),
                number / 2,
                number - number / 8,
                number - number / 256,
                number - number.signum(),
            ];
            // An edge of a type is plainer than a number near it.
            let is_edge = number.unsigned_abs() > 1 << 30;
            let values = candidates
                .into_iter()
                .take(if is_edge { 5 } else { usize::MAX })
                .map(|candidate| Value::wrapped(basic, candidate));
            values
                .filter(|value| value.bits().is_ok_and(|bits| rank(bits) < rank(number)))
                .collect()
        }
        Scalar::Real(size, number) => [0.0, 1.0]
            .into_iter()
            .filter(|plain| *plain < number.abs())
            .map(|plain| Value::rounded(size, plain))
            .collect(),
        Scalar::Bool(true) => vec![Value::False],
        _ => Vec::new(),
    }
}

/// Plainer operands to try in its place, the plainest first.
fn plainer(operand: &Operand) -> Vec<Operand> {
    match operand {
        Operand::Constant(value) => plainer_values(*value)
            .into_iter()
            .map(Operand::Constant)
            .collect(),
        Operand::String(ty, text) => {
            let shorter = (0..text.chars().count()).map(|dropped| {
                text.chars()
                    .enumerate()
                    .filter(|(position, _)| *position != dropped)
                    .map(|(_, character)| character)
                    .collect::<String>()
            });
            let plain =
                (text.chars().count() > 1 || !["", "a"].contains(&&**text)).then(|| "a".to_owned());
            plain
                .into_iter()
                .chain(shorter)
                .map(|text| Operand::String(*ty, text.into()))
                .collect()
        }
        _ => Vec::new(),
    }
}

impl Shrinker<'_, '_> {
    /// A contract seldom says that an agent must be an order or an equivalence. So with each kind, something must go wrong.
    fn fails_with_any_relation(&mut self, steps: &[Step]) -> bool {
        let mut kinds = 0;
        with_operands(steps, |operand| {
            if let Operand::Relation(agents, _) = operand {
                kinds = kinds.max(agents.len());
            }
        });
        (0..kinds).all(|kind| {
            let steps = with_operands(steps, |operand| {
                if let Operand::Relation(agents, chosen) = operand {
                    *chosen = kind % agents.len();
                }
            });
            matches!(self.runner.replay(&steps), Some((position, Outcome::Stopped(stop))) if position + 1 == steps.len() && Cause::of(&stop).is_some())
        })
    }

    /// Takes the candidate if it fails for the same cause, in a call of the same feature.
    fn adopt(&mut self, mut candidate: Vec<Step>) -> bool {
        if self.runner.work > self.deadline {
            return false;
        }
        let Some((position, Outcome::Stopped(stop))) = self.runner.replay(&candidate) else {
            return false;
        };
        candidate.truncate(position + 1);
        let last = |steps: &[Step]| steps.last().and_then(Step::feature);
        let is_same = Cause::of(&stop).as_ref() == Some(self.cause)
            && last(&candidate) == last(&self.steps)
            && self.fails_with_any_relation(&candidate);
        if is_same {
            self.steps = candidate;
        }
        is_same
    }

    fn drop_runs(&mut self) -> bool {
        let (before, mut length) = (self.steps.len(), self.steps.len() / 2);
        while length > 0 {
            let mut end = self.steps.len() - 1;
            while end > 0 {
                let start = end.saturating_sub(length);
                if let Some(candidate) =
                    without(&self.steps, |position| (start..end).contains(&position))
                {
                    self.adopt(candidate);
                }
                end = start.min(self.steps.len() - 1);
            }
            length /= 2;
        }
        self.steps.len() < before
    }

    /// Two steps may undo each other, or a number may only be large because of a step.
    fn drop_pairs(&mut self) -> bool {
        let count = self.steps.len().min(MOST_STEPS_FOR_PAIRS);
        let lowered = |steps: &[Step]| {
            with_operands(steps, |operand| {
                if let Operand::Constant(Value::Integer(number @ 2..)) = operand {
                    *number -= 1;
                }
            })
        };
        let mut pairs =
            (0..count).flat_map(|second| (0..=second).map(move |first| (first, second)));
        pairs.any(|(first, second)| {
            let candidate = without(&self.steps, |position| {
                position == first || position == second
            });
            candidate.is_some_and(|candidate| {
                self.adopt(if first == second {
                    lowered(&candidate)
                } else {
                    candidate
                })
            })
        })
    }

    fn simplify_operands(&mut self) -> bool {
        let (mut is_changed, mut wanted) = (false, 0);
        loop {
            let (mut position, mut found) = (0, None);
            with_operands(&self.steps, |operand| {
                found = found
                    .take()
                    .or_else(|| (position == wanted).then(|| operand.clone()));
                position += 1;
            });
            let Some(original) = found else {
                return is_changed | self.inline_strings();
            };
            let is_simplified = plainer(&original).into_iter().any(|plain| {
                // Equal operands may have to stay equal.
                [false, true].into_iter().any(|is_everywhere| {
                    let mut position = 0;
                    let candidate = with_operands(&self.steps, |operand| {
                        if position == wanted || is_everywhere && *operand == original {
                            *operand = plain.clone();
                        }
                        position += 1;
                    });
                    self.adopt(candidate)
                })
            });
            is_changed |= is_simplified;
            wanted += usize::from(!is_simplified);
        }
    }

    fn inline_strings(&mut self) -> bool {
        let assigned: Vec<Step> = self
            .steps
            .iter()
            .filter(|step| step.action == Action::Assign)
            .cloned()
            .collect();
        assigned.into_iter().fold(false, |is_changed, assignment| {
            let mut candidate = with_operands(&self.steps, |operand| {
                if matches!(operand, Operand::Variable(variable) if assignment.defines(*variable)) {
                    *operand = assignment.operands[0].clone();
                }
            });
            candidate.retain(|step| *step != assignment);
            (candidate.len() < self.steps.len() && self.adopt(candidate)) | is_changed
        })
    }

    /// Uses an earlier object of the same type in place of a later one.
    fn redirect(&mut self) -> bool {
        let defined: Vec<_> = self.steps.iter().filter_map(|step| step.result).collect();
        let mut pairs = defined.iter().enumerate().flat_map(|(position, later)| {
            defined[..position]
                .iter()
                .map(move |earlier| (*earlier, *later))
        });
        pairs.any(|((earlier, ty), (later, other))| {
            let swap = |variable: &mut Variable| {
                *variable = if *variable == later {
                    earlier
                } else {
                    *variable
                }
            };
            let mut candidate = with_operands(&self.steps, |operand| {
                if let Operand::Variable(variable) = operand {
                    swap(variable);
                }
            });
            for step in &mut candidate {
                if let Action::Call(target, _) = &mut step.action {
                    swap(target);
                }
            }
            candidate.retain(|step| !step.defines(later));
            ty == other && self.adopt(candidate)
        })
    }

    /// Makes an object by a creation procedure with plainer arguments: none, or small numbers.
    fn simplify_creations(&mut self) -> bool {
        let library = &self.runner.machine.program().library;
        (0..self.steps.len() - 1).any(|position| {
            let step = self.steps[position].clone();
            let Some((_, ty)) = step.result else {
                return false;
            };
            let own = self.runner.machine.type_at(ty).clone();
            let mut creators = own
                .object()
                .into_iter()
                .flat_map(|object| public_creators(library, object.class));
            creators.any(|creator| {
                let types = library.argument_types(creator, &own);
                let is_plainer = !step.variables().is_empty() || types.len() < step.operands.len();
                (0..if types.is_empty() { 1 } else { 3 }).any(|number| {
                    let operands = types
                        .iter()
                        .map(|ty| Some(Operand::Constant(Value::wrapped(ty.basic()?, number))))
                        .collect();
                    let Some(operands) = Option::filter(operands, |_| is_plainer) else {
                        return false;
                    };
                    let mut candidate = self.steps.clone();
                    candidate[position] = Step {
                        action: Action::Create(ty, creator),
                        operands,
                        result: step.result,
                    };
                    self.adopt(candidate)
                })
            })
        })
    }
}

//! Checks a model class's implementation against its mapping.
//!
//! Each object that a mapped feature makes is paired with the value that its template gives. The mapped queries must then agree on the two.

use super::driver::Invocation;
use super::machine::Machine;
use super::mml::{Action, Members};
use super::stop::{Run, Site, Stop, Violation, ViolationKind};
use super::value::Value;
use crate::builtins::{Arithmetic, Formula, Mapping, Operation, mapping};
use crate::classes::{FeatureId, MAPPING_TAGS};

const MAX_LISTED: i64 = 30;

impl Machine<'_> {
    pub(super) fn is_of_model_class(&self, value: Value) -> bool {
        matches!(value, Value::Object(_))
            && self
                .class_of_value(value)
                .is_some_and(|class| self.library.is_model_class(class))
    }

    /// `None` for an object that no mapped feature has made.
    fn abstraction(&self, value: Value) -> Option<Value> {
        let known = self
            .abstractions
            .iter()
            .find(|[object, _]| *object == value);
        known
            .map(|[_, model]| *model)
            .or((!self.is_of_model_class(value)).then_some(value))
    }

    /// `operands` are the target's value, and then the arguments'.
    fn value_of(&mut self, formula: &Formula, operands: &[Value]) -> Run<Value> {
        let mut all = |formulas: &[Formula]| -> Run<Vec<Value>> {
            formulas
                .iter()
                .map(|formula| self.value_of(formula, operands))
                .collect()
        };
        Ok(match formula {
            Formula::Current => operands[0],
            Formula::Argument(position) => operands[1 + position],
            Formula::Integer(number) => Value::Integer(*number as i64),
            Formula::Boolean(truth) => Value::boolean(*truth),
            Formula::Operation(operation, parts) => {
                let parts = all(parts)?;
                self.act_on_models(Action::Operation(*operation), &parts)?
            }
            Formula::Constructor(constructor, ty, parts) => {
                let parts = all(parts)?;
                self.act_on_models(Action::Construct(*constructor, Action::kind_of(ty)), &parts)?
            }
            Formula::Arithmetic(operation, sides) => match all(&sides[..])?[..] {
                [Value::Integer(left), Value::Integer(right)] if *operation == Arithmetic::Plus => {
                    Value::Integer(left.saturating_add(right))
                }
                [Value::Integer(left), Value::Integer(right)] => {
                    Value::Integer(left.saturating_sub(right))
                }
                _ => return Err(Stop::ill_typed("an integer")),
            },
            Formula::Equal(sides) => {
                let sides = all(&sides[..])?;
                Value::boolean(self.are_same_member(sides[0], sides[1], Members::Reference)?)
            }
            Formula::Not(operand) => Value::boolean(!self.value_of(operand, operands)?.truth()?),
        })
    }

    fn mapped_value(
        &mut self,
        formula: &Formula,
        target: Value,
        arguments: &[Value],
    ) -> Option<Run<Value>> {
        let operands: Option<Vec<Value>> = [&target]
            .into_iter()
            .chain(arguments)
            .map(|value| self.abstraction(*value))
            .collect();
        Some(self.value_of(formula, &operands?))
    }

    /// Follows a call that has passed its other checks.
    pub fn check_mapping(
        &mut self,
        invocation: Invocation,
        arguments: &[Value],
        result: Value,
    ) -> Run<()> {
        let (feature, target) = match invocation {
            Invocation::Create(_, procedure) => (procedure, Value::Void),
            Invocation::Call(target, feature) => (feature, target),
        };
        let Some(Mapping {
            declaration,
            span,
            formula: Ok(formula),
        }) = mapping(self.library, feature)
        else {
            return Ok(());
        };
        let last_target = self.last_target;
        let difference =
            self.pinned(|machine| machine.difference(&formula, target, arguments, result));
        self.last_target = last_target;
        difference.map_or(Ok(()), |detail| {
            Err(Violation {
                tag: Some(MAPPING_TAGS[0].into()),
                clause: Some(Site {
                    text: declaration.text,
                    span,
                }),
                detail: Some(detail),
                culprit: Some(self.library.feature(feature).version),
                ..Violation::new(ViolationKind::Postcondition)
            }
            .into())
        })
    }

    fn difference(
        &mut self,
        formula: &Formula,
        target: Value,
        arguments: &[Value],
        result: Value,
    ) -> Option<String> {
        self.has_chosen = false;
        let expected = match self.mapped_value(formula, target, arguments)? {
            Ok(expected) => expected,
            Err(stop) => {
                return matches!(*stop, Stop::Violation(_)).then(|| {
                    "the precondition allows a call on which the mapping has no value".to_owned()
                });
            }
        };
        match self.abstraction(result) {
            _ if self.has_chosen => None,
            Some(actual) => self.disagreement("the result is", actual, expected),
            None => {
                self.abstractions.push([result, expected]);
                self.observed_difference(result, expected, arguments)
            }
        }
    }

    fn disagreement(&mut self, subject: &str, actual: Value, expected: Value) -> Option<String> {
        let is_same = self
            .are_same_member(actual, expected, Members::Reference)
            .unwrap_or(true);
        (!is_same).then(|| {
            format!(
                "{subject} {}, and by the mapping {}",
                self.shown(actual),
                self.shown(expected)
            )
        })
    }

    /// Asks a new object each mapped query, about its own keys and items and the arguments that made it.
    fn observed_difference(
        &mut self,
        object: Value,
        model: Value,
        given: &[Value],
    ) -> Option<String> {
        let (library, ty) = (self.library, self.type_of(object)?);
        let contents = self.contents(model)?;
        let positions = (1..=contents.len() as i64).map(Value::Integer);
        let suspects = Vec::from_iter(positions.chain(contents).chain(given.iter().copied()));
        for query in library.features(self.class_of_value(object)?) {
            let Some(Ok(formula)) = mapping(library, query)
                .filter(|_| library.version(query).result.is_some())
                .map(|it| it.formula)
            else {
                continue;
            };
            let calls: Vec<Vec<Value>> = match &library.argument_types(query, self.type_at(ty))[..]
            {
                [] => vec![Vec::new()],
                [only] => {
                    let wanted = self.type_id(only).ok()?;
                    let fitting = suspects
                        .iter()
                        .filter(|value| self.type_of(**value).is_some_and(|own| own == wanted));
                    fitting.map(|value| vec![*value]).collect()
                }
                _ => Vec::new(),
            };
            if let Some(difference) = calls
                .iter()
                .find_map(|arguments| self.answer_differs(object, query, &formula, arguments))
            {
                return Some(difference);
            }
        }
        None
    }

    fn answer_differs(
        &mut self,
        object: Value,
        query: FeatureId,
        formula: &Formula,
        arguments: &[Value],
    ) -> Option<String> {
        let actual = self
            .answer(object, query, arguments)
            .filter(|answer| !self.is_of_model_class(*answer))?;
        self.has_chosen = false;
        let expected = self
            .mapped_value(formula, object, arguments)?
            .ok()
            .filter(|_| !self.has_chosen)?;
        let listed = String::from_iter(
            arguments
                .iter()
                .map(|argument| format!(" ({})", self.shown(*argument))),
        );
        self.disagreement(
            &format!(
                "`{}{listed}` of the result is",
                self.library.feature(query).name
            ),
            actual,
            expected,
        )
    }

    fn answer(&mut self, object: Value, query: FeatureId, arguments: &[Value]) -> Option<Value> {
        let call = Invocation::Call(object, query);
        self.admits(call, arguments)
            .ok()?
            .then(|| self.perform(call, arguments).ok())?
    }

    /// The feature that is mapped to this operation on `Current` and its own arguments.
    fn mapped_to(&self, object: Value, wanted: Operation) -> Option<FeatureId> {
        self.library.features(self.class_of_value(object)?).find(|feature| {
            matches!(mapping(self.library, *feature).map(|it| it.formula), Some(Ok(Formula::Operation(operation, operands)))
                if operation == wanted && matches!(operands[..], [Formula::Current] | [Formula::Current, Formula::Argument(0)]))
        })
    }

    fn ask(&mut self, object: Value, query: FeatureId, arguments: &[Value]) -> Run<Value> {
        let routine = self.routine_id(self.type_of(object).ok_or_else(Stop::void_call)?, query);
        let base = self.stack.len();
        self.stack.push(object);
        self.stack.extend_from_slice(arguments);
        let answer = self.unmonitored(|machine| {
            machine.invoke(routine, base, super::code::CallKind::Qualified, None)
        });
        self.stack.truncate(base);
        answer
    }

    /// By the feature that is mapped to `==`, or else by `~`.
    pub(super) fn are_equal_models(&mut self, left: Value, right: Value) -> Run<bool> {
        match self
            .mapped_to(left, Operation::Equal)
            .filter(|_| self.have_one_type(left, right))
        {
            Some(equal) => self.ask(left, equal, &[right])?.truth(),
            None => self.are_equal(left, right),
        }
    }

    /// The items of an object that is mapped to a sequence, if it has features for its count and its items.
    pub(super) fn listed_items(&mut self, object: Value) -> Option<Vec<Value>> {
        let object_type = self.type_at(self.type_of(object)?).object()?;
        self.library
            .theory_type(object_type)?
            .ok()
            .filter(|ty| ty.collection() == Some(crate::classes::Collection::Sequence))?;
        let (count, item) = (
            self.mapped_to(object, Operation::Count)?,
            self.mapped_to(object, Operation::Item)?,
        );
        let Value::Integer(count @ ..=MAX_LISTED) = self.ask(object, count, &[]).ok()? else {
            return None;
        };
        (1..=count)
            .map(|position| self.ask(object, item, &[Value::Integer(position)]).ok())
            .collect()
    }
}

//! Declares the functions and predicates that a file has come to use, with what is known of them.
//!
//! Each axiom about an object has `contracts` or `valid` for its premise. So a contract that contradicts
//! itself makes a premise false, and not the file.

use super::clauses::{Clause, Precondition, source};
use super::expressions::Env;
use super::print::identifier;
use super::queries::{Callee, has_state};
use super::syntax::{Declaration, Expr, Keyword, Line, Signature, Sort, Variable};
use super::values::Value;
use super::{Attempt, File};
use crate::classes::{FeatureId, Type};
use crate::contracts::{gives_default, postconditions, specification_body};
use crate::typed::Slot;

const VALUES: &str = "ValuesMeetContracts";

fn axiom(fact: Expr) -> Declaration {
    Declaration::Line(Line::Condition(Keyword::Axiom, fact))
}

fn heap() -> Variable {
    Variable::new("heap", Sort::Heap)
}

impl<'l> File<'l> {
    /// The variables for a call of the feature, and what its contract's entities stand for. The heap is not among them.
    pub(super) fn operands(
        &self,
        ty: &Type,
        feature: Option<FeatureId>,
        heap: Expr,
    ) -> Attempt<(Vec<Variable>, Env)> {
        let mut variables = vec![Variable::new("Current", self.sort(ty)?)];
        let mut slots = Vec::new();
        for feature in feature.into_iter() {
            let names = self
                .library
                .version(feature)
                .arguments
                .iter()
                .map(|argument| &argument.name.name);
            for (position, (name, ty)) in names
                .zip(self.library.argument_types(feature, ty))
                .enumerate()
            {
                let variable = Variable::new(
                    if name == "heap" {
                        "heap'".to_owned()
                    } else {
                        identifier(name)
                    },
                    self.sort(&ty)?,
                );
                slots.push((
                    Slot(position),
                    Value {
                        expr: variable.read(),
                        ty,
                    },
                ));
                variables.push(variable);
            }
        }
        let current = Value {
            expr: variables[0].read(),
            ty: ty.clone(),
        };
        Ok((
            variables,
            Env {
                old_heap: heap.clone(),
                heap,
                current,
                result: None,
                slots,
                written_in: self.class,
            },
        ))
    }

    /// The invariants, and the contracts of the queries that are called. Each may bring in more of both.
    pub(super) fn background(&mut self) -> Vec<Declaration> {
        let (mut known, mut views, mut callees) = (Vec::new(), 0, 0);
        if let Some(ty) = self.string_literals.clone() {
            known.extend(self.string_axiom(ty));
        }
        while views < self.views.len() || callees < self.callees.len() {
            let had_literals = self.string_literals.is_some();
            let more = if callees < self.callees.len() {
                callees += 1;
                self.callee(callees - 1)
            } else {
                views += 1;
                self.predicates(views - 1)
            };
            known.extend(more.into_iter().flatten());
            if let Some(ty) = self.string_literals.clone().filter(|_| !had_literals) {
                known.extend(self.string_axiom(ty));
            }
        }
        let mut declarations = Vec::new();
        for ((_, sorts), function) in &self.functions {
            let Some((result, parameters)) = sorts.split_last() else {
                continue;
            };
            let numbered = parameters
                .iter()
                .enumerate()
                .map(|(position, sort)| Variable::new(format!("x{position}"), sort.clone()));
            let signature = Signature {
                name: function.name.clone(),
                parameters: numbered.collect(),
                result: Some(result.clone()),
            };
            let frame = function.is_visible.then(|| frame_axiom(&signature));
            declarations.extend([Declaration::Function(signature)].into_iter().chain(frame));
        }
        declarations.extend(known);
        declarations
    }

    fn string_axiom(&mut self, ty: Type) -> Option<Declaration> {
        let text = Variable::new("text", Sort::Applied("Sequence", vec![Sort::Int]));
        let string = Value {
            expr: Expr::call("string_with", [heap().read(), text.read()]),
            ty,
        };
        let has_text = self
            .content(&string, &heap().read())
            .ok()?
            .expr
            .equals(text.read());
        let holds = Expr::all([self.is_attached(&string), has_text]);
        Some(axiom(holds.triggered(
            vec![heap(), text],
            vec![string.expr],
            false,
        )))
    }

    fn predicates(&mut self, view: usize) -> Attempt<Vec<Declaration>> {
        let (ty, name) = (self.views[view].ty.clone(), self.views[view].name.clone());
        let Some(class) = self
            .library
            .base_type(&ty)
            .filter(|_| has_state(&ty))
            .map(|object| object.class)
        else {
            return Ok(Vec::new());
        };
        let (operands, env) = self.operands(&ty, None, heap().read())?;
        let parameters = [vec![heap()], operands].concat();
        let signature = |predicate| Signature {
            name: format!("{name}#{predicate}"),
            parameters: parameters.clone(),
            result: None,
        };
        let holds = |predicate| {
            Expr::call(
                signature(predicate).name,
                parameters.iter().map(Variable::read),
            )
        };
        let mut lines = Vec::new();
        for (written_in, text, _) in self.library.invariant_texts(class) {
            let mut env = env.clone();
            for clause in &self.program.invariant(written_in, text).tree {
                lines.extend(
                    self.clause((written_in, text), clause, &mut env)
                        .lines(Keyword::Requires),
                );
            }
        }
        let implication = |premise, consequence: Expr| {
            axiom(holds(premise).implies(consequence).triggered(
                parameters.clone(),
                vec![holds(premise)],
                false,
            ))
        };
        Ok(vec![
            Declaration::Line(Line::Comment(format!(
                "Objects of type {}",
                self.library.type_name(&ty)
            ))),
            Declaration::Predicate(signature("invariant"), lines),
            Declaration::Function(signature("contracts")),
            Declaration::Function(signature("valid")),
            implication("valid", Expr::all([holds("contracts"), holds("invariant")])),
            implication("contracts", Expr::name(VALUES)),
        ])
    }

    /// That a specification function or a constant has the value of its text.
    fn definition(&mut self, query: FeatureId, env: &Env) -> Option<Clause<'l>> {
        let (version, value) = (
            self.library.feature(query).version,
            specification_body(self.program, query)?.returned()?,
        );
        let mut inner = Env {
            written_in: version.class,
            ..env.clone()
        };
        let place = self.library.text(version.text).place(value.span);
        let meaning = self.with_definedness(|file| {
            let value = file.value(value, &mut inner)?;
            file.are_identical(env.result.as_ref().ok_or("`Result` here")?, &value)
        });
        if let Err(construct) = &meaning {
            self.warnings
                .push(place.warning(format!("this body is not exported, as it has {construct}")));
        }
        Some(Clause {
            place,
            meaning: meaning.map(|(holds, defined)| [Expr::Bool(true), defined.implies(holds)]),
            is_standard: false,
        })
    }

    fn callee(&mut self, position: usize) -> Attempt<Vec<Declaration>> {
        let Callee { view, query } = self.callees[position];
        let ty = self.views[view].ty.clone();
        let (operands, mut env) = self.operands(&ty, Some(query), heap().read())?;
        let arguments = Vec::from_iter(env.slots.iter().map(|(_, value)| value.clone()));
        let result = self.application(&env.current, query, &arguments, &env.heap)?;
        let reads_heap = matches!(&result.expr, Expr::Call(_, all) if all.len() > operands.len());
        let parameters = [Vec::from_iter(reads_heap.then(heap)), operands].concat();
        let mut declarations = vec![Declaration::Line(Line::Comment(source(
            self.library
                .text(self.library.feature(query).version.text)
                .place(self.library.version(query).name.ident.span),
        )))];
        if !reads_heap {
            env = env.in_heap(&Expr::name("AnyHeap"));
        }
        let mut is_allowed = Expr::Bool(true);
        if let Some(name) = self.precondition_name(view, query) {
            // Conditions of definedness would make the predicates recursive.
            let mut precondition: Precondition = self.precondition(query, &env);
            precondition
                .0
                .iter_mut()
                .flatten()
                .flat_map(|clause| &mut clause.meaning)
                .for_each(|meaning| meaning[0] = Expr::Bool(true));
            is_allowed = Expr::call(&name, parameters.iter().map(Variable::read));
            declarations.push(Declaration::Predicate(
                Signature {
                    name,
                    parameters: parameters.clone(),
                    result: None,
                },
                precondition.lines(Keyword::Requires),
            ));
        }
        let premise = |predicate| match reads_heap {
            true => Expr::call(
                format!("{}#{predicate}", self.views[view].name),
                [heap().read(), env.current.expr.clone()],
            ),
            false => Expr::name(VALUES),
        };
        let (meets_contracts, is_valid) = (premise("contracts"), premise("valid"));
        let known = |premise: &Expr, fact: Expr, is_recursive: bool| {
            let is_recursive = is_recursive || fact.has_other_call(&result.expr);
            axiom(
                Expr::all([premise.clone(), is_allowed.clone()])
                    .implies(fact)
                    .triggered(parameters.clone(), vec![result.expr.clone()], is_recursive),
            )
        };
        declarations.push(known(&meets_contracts, self.is_well_typed(&result), false));
        if reads_heap {
            declarations.push(known(
                &meets_contracts,
                self.object_is("contracts", &result, &env.heap),
                false,
            ));
            declarations.push(known(
                &is_valid,
                self.object_is("valid", &result, &env.heap),
                result
                    .ty
                    .object()
                    .is_some_and(|object| object.class == query.class),
            ));
        }
        if gives_default(self.program, query, &result.ty) {
            let default = self.default_value(&result.ty);
            declarations.extend(default.map(|default| {
                known(&meets_contracts, result.expr.clone().equals(default), false)
            }));
        }
        env.result = Some(result.clone());
        let clauses = self.postcondition(postconditions(self.program, query).collect(), &env);
        for clause in clauses.into_iter().chain(self.definition(query, &env)) {
            declarations.extend([
                Declaration::Line(clause.comment()),
                known(&meets_contracts, clause.holds().into_assumption(), false),
            ]);
        }
        Ok(declarations)
    }
}

/// A visible query keeps its value on objects that a frame leaves alone.
fn frame_axiom(
    Signature {
        name, parameters, ..
    }: &Signature,
) -> Declaration {
    let heaps = ["before", "after"].map(|name| Variable::new(name, Sort::Heap));
    let changed = Variable::new("changed", Sort::Applied("Set", vec![Sort::Reference]));
    let operands = &parameters[1..];
    let [before, after] = heaps
        .each_ref()
        .map(|heap| Expr::call(name, [heap].into_iter().chain(operands).map(Variable::read)));
    let frame = Expr::call("Frame", heaps.iter().chain([&changed]).map(Variable::read));
    let objects = operands
        .iter()
        .filter(|operand| operand.sort == Sort::Reference);
    let are_left =
        objects.map(|object| Expr::call("Set.has", [changed.read(), object.read()]).negated());
    let keeps = Expr::all([frame.clone()].into_iter().chain(are_left))
        .implies(after.clone().equals(before));
    axiom(keeps.triggered(
        [&heaps[..], &[changed], operands].concat(),
        vec![frame, after],
        false,
    ))
}

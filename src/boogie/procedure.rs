//! A feature as a procedure: its precondition, postcondition and frame.

use super::clauses::{Clause, source};
use super::expressions::Env;
use super::syntax::{Declaration, Expr, Keyword, Line, Signature, Sort, Variable};
use super::values::{Value, same};
use super::{Attempt, File};
use crate::classes::Type;
use crate::contracts::{
    Contract, FeatureInClass, FeatureKind, Observation, Role, judged_postconditions,
};
use crate::syntax::parse_expression;
use crate::typed::{self, ExprKind, Target};

/// Something that a client can observe.
pub(super) struct Observed {
    pub path: String,
    pub role: Role,
}

/// What the export needs of an audited feature.
pub(super) struct Routine<'l> {
    pub subject: FeatureInClass<'l>,
    pub procedure: String,
    /// `Current` and the arguments.
    pub operands: Vec<Variable>,
    pub result: Option<(Sort, Type)>,
    env: Env,
    pub before: Vec<Observed>,
    pub outcome: Vec<Observed>,
    /// The objects without a model that it may change.
    opened: Vec<String>,
}

impl Routine<'_> {
    pub fn env(&self, old_heap: &Expr, heap: &Expr, result: Option<&Variable>) -> Env {
        let result = result
            .zip(self.result.as_ref())
            .map(|(result, (_, ty))| Value {
                expr: result.read(),
                ty: ty.clone(),
            });
        Env {
            heap: heap.clone(),
            old_heap: old_heap.clone(),
            result,
            ..self.env.clone()
        }
    }

    pub fn is_query(&self) -> bool {
        self.subject.kind == FeatureKind::Query
    }

    pub fn result_variable(&self, name: &str) -> Option<Variable> {
        self.result
            .as_ref()
            .map(|(sort, _)| Variable::new(name, sort.clone()))
    }

    pub fn typed(&self, path: &str) -> Attempt<typed::Expr> {
        let written = parse_expression(path).map_err(|_| format!("the value `{path}`"))?;
        Ok(self
            .subject
            .program
            .added_value(self.subject.id, &written)
            .tree)
    }
}

pub(super) fn conditions(
    keyword: Keyword,
    conditions: impl IntoIterator<Item = Expr>,
) -> impl Iterator<Item = Line> {
    conditions
        .into_iter()
        .map(move |condition| Line::Condition(keyword, condition))
}

impl<'l> File<'l> {
    pub(super) fn routine(
        &mut self,
        contract: &Contract<'l>,
        subject: FeatureInClass<'l>,
    ) -> Attempt<Routine<'l>> {
        let ty = self.library.own_type(self.class);
        let (operands, env) = self.operands(&ty, Some(subject.id), Expr::name("Heap"))?;
        let result = self.library.result_type(subject.id, &ty);
        let observed = |observations: &[Observation]| {
            let all = observations.iter().filter(|it| it.role != Role::Argument);
            all.map(|it| Observed {
                path: it.path.to_string(),
                role: it.role.clone(),
            })
            .collect()
        };
        // A function and a procedure cannot share a name.
        let suffix = if result.is_some() { "#call" } else { "" };
        Ok(Routine {
            subject,
            procedure: format!("{}.{}{suffix}", subject.class_name(), subject.name()),
            operands,
            result: result
                .map(|ty| self.sort(&ty).map(|sort| (sort, ty)))
                .transpose()?,
            env,
            before: observed(&contract.before),
            outcome: observed(&contract.outcome),
            opened: contract
                .opened
                .iter()
                .map(|(path, _)| path.to_string())
                .collect(),
        })
    }

    /// The value that a path leads to, and the condition under which it leads anywhere.
    pub(super) fn reading(
        &mut self,
        routine: &Routine,
        path: &str,
        env: &Env,
    ) -> Attempt<(Value, Expr)> {
        let path = routine.typed(path)?;
        self.with_definedness(|file| file.value(&path, &mut env.clone()))
    }

    /// The object whose query the path ends in.
    pub(super) fn owner(
        &mut self,
        routine: &Routine,
        path: &str,
        env: &Env,
    ) -> Attempt<Option<Value>> {
        match routine.typed(path)?.call().map(|call| &call.target) {
            Some(Target::Value(owner)) => Ok(Some(
                self.with_definedness(|file| file.value(owner, &mut env.clone()))?
                    .0,
            )),
            Some(_) => Ok(Some(env.current.clone())),
            None => Ok(None),
        }
    }

    /// The objects that a call starts from satisfy a predicate, `valid` or `contracts`. An object under creation need not.
    pub(super) fn operands_are(
        &mut self,
        predicate: &str,
        routine: &Routine,
        env: &Env,
        heap: &Expr,
        is_born: bool,
    ) -> Vec<Expr> {
        let has_current = is_born || routine.subject.kind != FeatureKind::Creation;
        let mut facts = vec![self.is_attached(&env.current)];
        if has_current {
            let holds = self.object_is(predicate, &env.current, heap);
            facts.push(match holds {
                Expr::Binary(_, sides) => sides[1].clone(),
                holds => holds,
            });
        }
        for operand in env
            .slots
            .iter()
            .map(|(_, argument)| argument)
            .chain(env.result.iter().filter(|_| is_born))
        {
            facts.extend([
                self.is_well_typed(operand),
                self.object_is(predicate, operand, heap),
            ]);
            facts.extend(
                (!has_current && self.sort(&operand.ty) == Ok(Sort::Reference)).then(|| {
                    operand
                        .expr
                        .clone()
                        .equals(env.current.expr.clone())
                        .negated()
                }),
            );
        }
        facts
    }

    pub(super) fn set_of(&self, objects: &[Value]) -> Attempt<Expr> {
        let mut members: Vec<Expr> = Vec::new();
        for object in objects
            .iter()
            .filter(|object| self.sort(&object.ty) == Ok(Sort::Reference))
        {
            members.extend((!members.contains(&object.expr)).then(|| object.expr.clone()));
        }
        self.collection_of(&Type::VOID.set(), members)
    }

    /// Other objects stay as they were, and so do the model queries of a changed object that are not released.
    pub(super) fn frame(&mut self, routine: &Routine, env: &Env) -> Attempt<Vec<Expr>> {
        let (mut changed, mut released) = (Vec::new(), Vec::new());
        for Observed { path, .. } in routine
            .outcome
            .iter()
            .filter(|it| it.role != Role::Kept && it.role != Role::Result)
        {
            let (value, owner) = (
                self.reading(routine, path, env)?.0,
                self.owner(routine, path, env)?,
            );
            if value.ty.string().is_some() || matches!(routine.typed(path)?.kind, ExprKind::Result)
            {
                changed.push(value.clone());
            }
            if let (Some(owner), Expr::Call(function, _)) = (owner, value.expr) {
                released.push((owner.clone(), function));
                changed.push(owner);
            }
        }
        for path in &routine.opened {
            changed.push(self.reading(routine, path, env)?.0);
        }
        changed
            .extend((routine.subject.kind == FeatureKind::Creation).then(|| env.current.clone()));
        let mut facts = vec![Expr::call(
            "Frame",
            [
                env.old_heap.clone(),
                env.heap.clone(),
                self.set_of(&changed)?,
            ],
        )];
        for (object, _) in &released {
            let model = object
                .ty
                .object()
                .map_or(&[][..], |ty| &self.library.model(ty.class).queries);
            for &query in model {
                let [after, before] = [&env.heap, &env.old_heap]
                    .map(|heap| self.application(object, query, &[], heap));
                let (Ok(after), Ok(before)) = (after, before) else {
                    continue;
                };
                let may_release = |(other, function): &&(Value, String)| {
                    matches!(&after.expr, Expr::Call(own, _) if own == function)
                        || other.ty != object.ty
                            && (self.library.conforms(&other.ty, &object.ty)
                                || self.library.conforms(&object.ty, &other.ty))
                };
                let is_apart = released
                    .iter()
                    .filter(may_release)
                    .map(|(other, _)| other.expr.clone().equals(object.expr.clone()).negated());
                let keeps = Expr::all(is_apart).implies(after.expr.clone().equals(before.expr));
                facts.extend((!facts.contains(&keeps)).then_some(keeps));
            }
        }
        Ok(facts)
    }

    pub(super) fn own_postcondition(&mut self, routine: &Routine, env: &Env) -> Vec<Clause<'l>> {
        self.postcondition(
            judged_postconditions(self.program, routine.subject.id).collect(),
            env,
        )
    }

    /// That the result is the value of the function that stands for the query.
    pub(super) fn link(&mut self, routine: &Routine, env: &Env) -> Attempt<Expr> {
        let Some(result) = env.result.as_ref().filter(|_| routine.is_query()) else {
            return Ok(Expr::Bool(true));
        };
        let arguments = Vec::from_iter(env.slots.iter().map(|(_, argument)| argument.clone()));
        let call = self.application(&env.current, routine.subject.id, &arguments, &env.heap)?;
        Ok(same(&self.sort(&result.ty)?, result.expr.clone(), call.expr).into_assumption())
    }

    pub(super) fn procedure(&mut self, routine: &Routine<'l>) -> Vec<Declaration> {
        let (heap, result) = (Expr::name("Heap"), routine.result_variable("Result"));
        let on_entry = routine.env(&heap, &heap, None);
        let old_heap = if routine.is_query() {
            heap.clone()
        } else {
            Expr::call("old", [heap.clone()])
        };
        let env = routine.env(&old_heap, &heap, result.as_ref());
        let mut lines = Vec::from_iter(conditions(
            Keyword::Requires,
            self.operands_are("valid", routine, &on_entry, &heap, false),
        ));
        lines.extend(
            self.precondition(routine.subject.id, &on_entry)
                .lines(Keyword::Requires),
        );
        lines.extend((!routine.is_query()).then_some(Line::ModifiesHeap));
        lines.extend(
            self.own_postcondition(routine, &env)
                .iter()
                .flat_map(|clause| clause.lines(Keyword::Ensures)),
        );
        lines.push(Line::Comment(
            if routine.is_query() {
                "The result"
            } else {
                "The invariants, and the frame"
            }
            .to_owned(),
        ));
        let mut facts = self.operands_are("valid", routine, &env, &heap, true);
        let is_required = |fact: &Expr| {
            lines.iter().any(
                |line| matches!(line, Line::Condition(Keyword::Requires, known) if known == fact),
            )
        };
        facts.retain(|fact| {
            !is_required(fact) || !routine.is_query() && fact.to_string().contains("Heap")
        });
        lines.extend(conditions(Keyword::Ensures, facts));
        let rest = if routine.is_query() {
            self.link(routine, &env).map(|link| vec![link])
        } else {
            self.frame(routine, &env)
        };
        match rest {
            Ok(facts) => lines.extend(conditions(Keyword::Ensures, facts)),
            Err(construct) => lines.push(self.left_out(routine.subject, "the frame", &construct)),
        }
        let signature = Signature {
            name: routine.procedure.clone(),
            parameters: routine.operands.clone(),
            result: result.map(|it| it.sort),
        };
        vec![
            Declaration::Line(Line::Comment(source(routine.subject.place()))),
            Declaration::Procedure(signature, lines),
        ]
    }
}

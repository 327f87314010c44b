//! The lemmas that state a `complete` or a `sound` verdict.

use super::clauses::Clause;
use super::expressions::Env;
use super::procedure::{Observed, Routine, conditions};
use super::syntax::{Expr, Keyword, Line, Operator, Sort, Variable};
use super::values::same;
use super::{Attempt, File};
use crate::contracts::Role;

/// The body of a procedure whose assertions are the claim. Its variables start with any values.
#[derive(Default)]
pub(super) struct Lemma {
    pub variables: Vec<Variable>,
    pub lines: Vec<Line>,
}

impl Lemma {
    pub fn about(routine: &Routine) -> Lemma {
        Lemma {
            variables: routine.operands.clone(),
            lines: Vec::new(),
        }
    }

    pub fn heap(&mut self, name: &str) -> Expr {
        self.variables.push(Variable::new(name, Sort::Heap));
        Expr::name(name)
    }

    pub fn result(&mut self, routine: &Routine, name: &str) -> Option<Variable> {
        let result = routine.result_variable(name);
        self.variables.extend(result.clone());
        result
    }

    pub fn say(&mut self, comment: &str) {
        self.lines.push(Line::Comment(comment.to_owned()));
    }

    pub fn assume(&mut self, facts: impl IntoIterator<Item = Expr>) {
        self.lines.extend(conditions(
            Keyword::Assume,
            facts.into_iter().map(Expr::into_assumption),
        ));
    }

    pub fn assert(&mut self, claims: impl IntoIterator<Item = Expr>) {
        self.lines.extend(conditions(Keyword::Assert, claims));
    }
}

/// A claim about an assertion needs all of the author's clauses.
pub(super) fn all_exported<'c, 'l: 'c>(
    clauses: impl IntoIterator<Item = &'c Clause<'l>>,
) -> Attempt<()> {
    let mut judged = clauses.into_iter().filter(|clause| !clause.is_standard);
    judged.try_for_each(|clause| clause.meaning.clone().map(drop))
}

impl<'l> File<'l> {
    /// That one observation is abstractly the same in two situations.
    pub(super) fn agreement(
        &mut self,
        routine: &Routine,
        observed: &Observed,
        envs: [&Env; 2],
    ) -> Attempt<Expr> {
        let [first, second] = envs.map(|env| self.reading(routine, &observed.path, env));
        let [(first, is_there), (second, is_there_too)] = [first?, second?];
        let is_same = match observed.role {
            Role::ResultObject | Role::Created => {
                self.is_attached(&first).equals(self.is_attached(&second))
            }
            _ if first.ty.string().is_some() => {
                let contents = [
                    self.content(&first, &envs[0].heap)?,
                    self.content(&second, &envs[1].heap)?,
                ];
                let has_same_content = self.are_identical(&contents[0], &contents[1])?;
                Expr::all([
                    self.is_attached(&first).equals(self.is_attached(&second)),
                    self.is_attached(&first).implies(has_same_content),
                ])
            }
            _ => same(&self.sort(&first.ty)?, first.expr, second.expr),
        };
        let mut agrees = Expr::all([is_there, is_there_too]).implies(is_same);
        if let Role::ResultModel { .. } = observed.role {
            // A query changes no object, so one reference has one model.
            let [first, second] = envs.map(|env| self.owner(routine, &observed.path, env));
            agrees = Expr::any(
                first?
                    .zip(second?)
                    .map(|(first, second)| first.expr.equals(second.expr))
                    .into_iter()
                    .chain([agrees]),
            );
        }
        Ok(agrees)
    }

    /// That two heaps differ only in what these objects hide.
    fn equal_models(
        &mut self,
        routine: &Routine,
        observations: &[&Observed],
        envs: [&Env; 2],
    ) -> Attempt<Vec<Expr>> {
        let (mut owners, mut facts) = (vec![envs[0].current.clone()], Vec::new());
        // An observation that cannot be exported is an assumption less.
        for observed in observations
            .iter()
            .filter(|it| !matches!(it.role, Role::Result | Role::ResultObject))
        {
            let [first, second] = envs.map(|env| self.reading(routine, &observed.path, env));
            if let (Ok((first, is_there)), Ok((second, _))) = (first, second) {
                facts.push(is_there.implies(first.expr.equals(second.expr)));
                owners.extend(self.owner(routine, &observed.path, envs[0])?);
            }
        }
        facts.push(Expr::call(
            "Frame",
            [
                envs[0].heap.clone(),
                envs[1].heap.clone(),
                self.set_of(&owners)?,
            ],
        ));
        Ok(facts)
    }

    fn assume_allowed(&mut self, lemma: &mut Lemma, routine: &Routine, env: &Env) {
        lemma.assume(self.operands_are("valid", routine, env, &env.heap, false));
        lemma.assume([self.precondition(routine.subject.id, env).holds()]);
    }

    /// Self-composition: the procedure is called twice, and the outcomes are compared.
    pub(super) fn completeness(&mut self, routine: &Routine<'l>) -> Attempt<Lemma> {
        let (mut lemma, global) = (Lemma::about(routine), Expr::name("Heap"));
        let starts = match routine.is_query() {
            true => ["Heap1", "Heap2"].map(|name| lemma.heap(name)),
            false => [lemma.heap("Before"), Expr::name("Before")],
        };
        let on_entry = starts.each_ref().map(|heap| routine.env(heap, heap, None));
        self.assume_allowed(&mut lemma, routine, &on_entry[0]);
        if routine.is_query() {
            lemma.say("A second state, with the same model");
            lemma.assume(self.equal_models(
                routine,
                &Vec::from_iter(&routine.before),
                on_entry.each_ref(),
            )?);
            self.assume_allowed(&mut lemma, routine, &on_entry[1]);
        }
        let mut outcomes = Vec::new();
        for (start, number) in starts.iter().zip(1..) {
            let result = lemma.result(routine, &format!("Result{number}"));
            let end = if routine.is_query() {
                start.clone()
            } else {
                lemma.heap(&format!("After{number}"))
            };
            lemma
                .lines
                .push(Line::Assign(global.clone(), start.clone()));
            lemma.lines.push(Line::Call(
                routine.procedure.clone(),
                routine.operands.iter().map(Variable::read).collect(),
                result.as_ref().map(Variable::read),
            ));
            lemma
                .lines
                .extend((!routine.is_query()).then(|| Line::Assign(end.clone(), global.clone())));
            outcomes.push(routine.env(start, &end, result.as_ref()));
        }
        for observed in &routine.outcome {
            lemma.assert([self.agreement(routine, observed, [&outcomes[0], &outcomes[1]])?]);
        }
        Ok(lemma)
    }

    /// Two situations with equal models agree on the precondition, and then on the postcondition.
    pub(super) fn soundness(&mut self, routine: &Routine<'l>) -> Attempt<Lemma> {
        let mut lemma = Lemma::about(routine);
        let result = lemma.result(routine, "Result");
        let starts = ["Before1", "Before2"].map(|name| lemma.heap(name));
        let on_entry = starts.each_ref().map(|heap| routine.env(heap, heap, None));
        let before = Vec::from_iter(&routine.before);
        lemma.assume(self.equal_models(routine, &before, on_entry.each_ref())?);
        let mut allowed = Vec::new();
        for env in &on_entry {
            lemma.assume(self.operands_are("valid", routine, env, &env.heap, false));
            let mut precondition = self.precondition(routine.subject.id, env);
            all_exported(precondition.clauses())?;
            let whole = precondition.holds();
            precondition
                .0
                .iter_mut()
                .for_each(|clauses| clauses.retain(|clause| !clause.is_standard));
            allowed.push((precondition.holds(), whole));
        }
        lemma.assert([equivalence(allowed[0].0.clone(), allowed[1].0.clone())]);
        lemma.assume(allowed.into_iter().map(|(_, whole)| whole));
        let (mut on_exit, mut ensured) = (Vec::new(), Vec::new());
        for (start, number) in starts.iter().zip(1..) {
            let end = if routine.is_query() {
                start.clone()
            } else {
                lemma.heap(&format!("After{number}"))
            };
            let env = routine.env(start, &end, result.as_ref());
            lemma.assume(self.operands_are("valid", routine, &env, &end, true));
            if !routine.is_query() {
                lemma.assume(self.frame(routine, &env)?);
            }
            let clauses = self.own_postcondition(routine, &env);
            all_exported(&clauses)?;
            lemma.assume(
                clauses
                    .iter()
                    .filter(|clause| clause.is_standard)
                    .map(Clause::holds),
            );
            ensured.push(Expr::all(
                clauses
                    .iter()
                    .filter(|clause| !clause.is_standard)
                    .map(Clause::holds),
            ));
            on_exit.push(env);
        }
        let after = Vec::from_iter(before.into_iter().chain(&routine.outcome));
        let mut facts = self.equal_models(routine, &after, [&on_exit[0], &on_exit[1]])?;
        // The states of a query are those that were compared already, and only its result is new.
        facts.truncate(facts.len() - usize::from(routine.is_query()));
        lemma.assume(facts);
        lemma.assert([equivalence(ensured[0].clone(), ensured[1].clone())]);
        Ok(lemma)
    }
}

fn equivalence(left: Expr, right: Expr) -> Expr {
    if left == right {
        Expr::Bool(true)
    } else {
        left.infix(Operator::Equivalent, right)
    }
}

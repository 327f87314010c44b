//! Replays a witness: its values are assumed, and what pindown says of them is asserted.

use super::clauses::Clause;
use super::expressions::{Env, characters, real};
use super::lemmas::{Lemma, all_exported};
use super::procedure::Routine;
use super::syntax::{Expr, Keyword, Sort, Variable};
use super::values::{Value, void_of};
use super::{Attempt, File};
use crate::builtins::{Shown, State};
use crate::classes::{SetNature, Type, TypeKind};
use crate::contracts::FeatureKind;
use crate::queries::{Assertion, Disagreement, TwoOutcomes};
use crate::syntax::ast::ExprKind;
use crate::syntax::parse_expression;

struct Replay<'r, 'l> {
    file: &'r mut File<'l>,
    routine: &'r Routine<'l>,
    lemma: Lemma,
    /// The witness's names for objects and items.
    named: Vec<(String, Variable)>,
    /// A relation stands for an infinite one, so its items must be all that there are.
    has_universe: bool,
}

impl<'r, 'l> Replay<'r, 'l> {
    fn new(file: &'r mut File<'l>, routine: &'r Routine<'l>) -> Self {
        let named = vec![("Current".to_owned(), routine.operands[0].clone())];
        Replay {
            file,
            routine,
            lemma: Lemma::about(routine),
            named,
            has_universe: false,
        }
    }

    fn reference(&mut self, name: &str, sort: Sort) -> Expr {
        let is_it =
            |(known, variable): &&(String, Variable)| known == name && variable.sort == sort;
        if !self.named.iter().any(|entry| is_it(&entry)) {
            let plain = name.replace(|it: char| !it.is_ascii_alphanumeric() && it != '.', "_");
            let variable = Variable::new(format!("${plain}#{}", self.named.len()), sort.clone());
            let others = self
                .named
                .iter()
                .filter(|(_, other)| other.sort == sort)
                .map(|(_, other)| other.read());
            self.lemma.assume([Expr::all(
                void_of(&sort)
                    .into_iter()
                    .chain(others)
                    .map(|other| variable.read().equals(other).negated()),
            )]);
            self.lemma.variables.push(variable.clone());
            self.named.push((name.to_owned(), variable));
        }
        self.named
            .iter()
            .find(is_it)
            .map_or(Expr::name("Void"), |(_, variable)| variable.read())
    }

    fn pair(&mut self, left: &Shown, right: &Shown, ty: &Type) -> Attempt<Expr> {
        match ty.fields() {
            [first, second] => Ok(Expr::call(
                "Pair.make",
                [self.constant(left, first)?, self.constant(right, second)?],
            )),
            _ => Err("a tuple that is no pair".to_owned()),
        }
    }

    fn constant(&mut self, shown: &Shown, ty: &Type) -> Attempt<Expr> {
        let sort = self.file.sort(ty)?;
        self.has_universe |= matches!(
            ty.kind,
            TypeKind::Set(_, SetNature::MaybeInfinite | SetNature::Identity)
        );
        let (key, entry) = (ty.key(), ty.entry());
        match (shown, &sort) {
            (Shown::Bool(truth), Sort::Bool) => Ok(Expr::Bool(*truth)),
            (Shown::Int(number), Sort::Int) => Ok(Expr::Int(*number)),
            (Shown::Real(number), Sort::Real) => real(*number),
            (Shown::Void, _) => {
                void_of(&sort).ok_or_else(|| "a `Void` tuple or model value".to_owned())
            }
            (Shown::Name(quoted), Sort::Int) => {
                match parse_expression(quoted).map(|literal| literal.kind) {
                    Ok(ExprKind::Character(code)) => Ok(Expr::Int(code.into())),
                    _ => Err(format!("the value {quoted}")),
                }
            }
            (Shown::Name(_), _) if ty.string().is_some() => {
                Err("a string in a collection".to_owned())
            }
            (Shown::Name(name), Sort::Reference | Sort::Formal(_)) => {
                Ok(self.reference(name, sort))
            }
            (Shown::Tuple(fields), Sort::Applied("Pair", _)) if fields.len() == 2 => {
                self.pair(&fields[0], &fields[1], ty)
            }
            (Shown::Seq(items), Sort::Applied("Sequence", _))
            | (Shown::Set(items), Sort::Applied("Set", _)) => {
                let items = items
                    .iter()
                    .map(|item| self.constant(item, &ty.item()))
                    .collect::<Attempt<Vec<_>>>()?;
                self.file.collection_of(ty, items)
            }
            (Shown::Relation(pairs), Sort::Applied("Set", _)) => {
                let pairs = pairs
                    .iter()
                    .map(|(left, right)| self.pair(left, right, &key))
                    .collect::<Attempt<Vec<_>>>()?;
                self.file.collection_of(ty, pairs)
            }
            (Shown::Bag(counts), Sort::Applied("Bag", _)) => {
                counts
                    .iter()
                    .try_fold(self.file.empty(ty)?, |bag, (member, count)| {
                        Ok(Expr::call(
                            "Bag.extended_multiple",
                            [bag, self.constant(member, &key)?, Expr::Int(*count)],
                        ))
                    })
            }
            (Shown::Map(entries), Sort::Applied("Map", _)) => {
                entries
                    .iter()
                    .try_fold(self.file.empty(ty)?, |map, (at, item)| {
                        Ok(Expr::call(
                            "Map.updated",
                            [map, self.constant(at, &key)?, self.constant(item, &entry)?],
                        ))
                    })
            }
            _ => Err(format!(
                "the value {shown} as {}",
                self.file.library.type_name(ty)
            )),
        }
    }

    fn has_value(&mut self, value: Value, shown: &Shown, env: &Env) -> Attempt<Expr> {
        match shown {
            Shown::Name(quoted) if value.ty.string().is_some() => {
                match parse_expression(quoted).map(|literal| literal.kind) {
                    Ok(ExprKind::String(text)) => Ok(Expr::all([
                        self.file.is_attached(&value),
                        self.file
                            .content(&value, &env.heap)?
                            .expr
                            .equals(characters(&text)),
                    ])),
                    _ => Err(format!("the value {quoted}")),
                }
            }
            _ => Ok(value.expr.equals(self.constant(shown, &value.ty)?)),
        }
    }

    /// A value that cannot be exported is an assumption less.
    fn give(&mut self, state: &State, env: &Env) {
        for binding in &state.0 {
            let reading = self.file.reading(self.routine, &binding.path, env);
            match reading.and_then(|(value, _)| self.has_value(value, &binding.value, env)) {
                Ok(equation) => self.lemma.assume([equation]),
                Err(construct) => self.lemma.say(&format!(
                    "`{}` is left open, as it has {construct}",
                    binding.path
                )),
            }
        }
    }

    /// Nothing may be asserted before the witness has named all its items.
    fn close_universe(&mut self) {
        for formal in self.file.formals.iter().filter(|_| self.has_universe) {
            let sort = Sort::Formal(formal.clone());
            let items = self
                .named
                .iter()
                .filter(|(_, item)| item.sort == sort)
                .map(|(_, item)| item.read());
            let items = Vec::from_iter(items.chain(void_of(&sort)));
            let variables = ["x#0", "y#0"].map(|name| Variable::new(name, sort.clone()));
            let is_named = variables.iter().map(|variable| {
                Expr::any(
                    items
                        .iter()
                        .map(|item| variable.read().equals(item.clone())),
                )
            });
            let pair = Expr::call("Pair.make", variables.iter().map(Variable::read));
            self.lemma.assume([Expr::all(is_named).triggered(
                variables.to_vec(),
                vec![pair],
                false,
            )]);
        }
    }

    /// The called queries are taken to meet their contracts. The invariant is asserted.
    fn check_state(&mut self, env: &Env, is_born: bool) {
        self.lemma.assume(self.file.operands_are(
            "contracts",
            self.routine,
            env,
            &env.heap,
            is_born,
        ));
        if is_born || self.routine.subject.kind != FeatureKind::Creation {
            self.lemma
                .assert([self.file.object_is("invariant", &env.current, &env.heap)]);
        }
    }

    /// The clauses of standard classes are assumed, as they are in the audit.
    fn check_clauses(&mut self, clauses: &[Clause]) -> Attempt<()> {
        all_exported(clauses)?;
        let keyword = |clause: &Clause| {
            if clause.is_standard {
                Keyword::Assume
            } else {
                Keyword::Assert
            }
        };
        self.lemma.lines.extend(
            clauses
                .iter()
                .flat_map(|clause| clause.lines(keyword(clause))),
        );
        Ok(())
    }

    fn check_allowed(&mut self, env: &Env) -> Attempt<()> {
        let on_entry = Env {
            result: None,
            ..env.in_heap(&env.old_heap)
        };
        self.check_state(&on_entry, false);
        let precondition = self.file.precondition(self.routine.subject.id, &on_entry);
        if let [only] = &precondition.0[..] {
            return self.check_clauses(only);
        }
        all_exported(precondition.clauses())?;
        self.lemma.lines.extend(precondition.lines(Keyword::Assert));
        Ok(())
    }

    /// The equations of a frame are asserted. That it holds of all other objects is assumed.
    fn check_outcome(&mut self, env: &Env) -> Attempt<()> {
        if !self.routine.is_query() {
            let mut frame = self.file.frame(self.routine, env)?.into_iter();
            self.lemma.assume(frame.next());
            self.lemma.assert(frame);
        }
        self.check_state(env, true);
        Ok(())
    }

    /// Two situations. Those of a command start from one heap, unless `are_apart`.
    fn situations(&mut self, are_apart: bool, has_two_results: bool) -> [Env; 2] {
        let routine = self.routine;
        let shared = (!are_apart && !routine.is_query()).then(|| self.lemma.heap("Before"));
        let result = (!has_two_results).then(|| self.lemma.result(routine, "Result"));
        [1, 2].map(|number| {
            let start = shared
                .clone()
                .unwrap_or_else(|| self.lemma.heap(&format!("Before{number}")));
            let end = if routine.is_query() {
                start.clone()
            } else {
                self.lemma.heap(&format!("After{number}"))
            };
            let result = result
                .clone()
                .unwrap_or_else(|| self.lemma.result(routine, &format!("Result{number}")));
            routine.env(&start, &end, result.as_ref())
        })
    }
}

impl<'l> File<'l> {
    /// Both outcomes meet the contract, and they differ.
    pub(super) fn two_outcomes(
        &mut self,
        routine: &Routine<'l>,
        witness: &TwoOutcomes,
    ) -> Attempt<Lemma> {
        let mut replay = Replay::new(self, routine);
        let envs = replay.situations(false, true);
        for (copy, env) in envs.iter().enumerate() {
            replay.give(&witness.before, &env.in_heap(&env.old_heap));
            replay.give(&witness.outcomes[copy], env);
            replay.give(&witness.hidden[copy], env);
        }
        replay.close_universe();
        for (copy, env) in envs.iter().enumerate() {
            if copy == 0 || routine.is_query() {
                replay.check_allowed(env)?;
            }
            replay.check_outcome(env)?;
            let clauses = replay.file.own_postcondition(routine, env);
            replay.check_clauses(&clauses)?;
        }
        let differing = routine
            .outcome
            .iter()
            .filter(|observed| witness.differs.contains(&observed.path));
        let agreements = differing
            .map(|observed| replay.file.agreement(routine, observed, envs.each_ref()))
            .collect::<Attempt<Vec<_>>>()?;
        replay.lemma.say("The outcomes differ");
        replay.lemma.assert([Expr::all(agreements).negated()]);
        Ok(replay.lemma)
    }

    /// The models are equal, and the clause holds in one situation only.
    pub(super) fn disagreement(
        &mut self,
        routine: &Routine<'l>,
        witness: &Disagreement,
    ) -> Attempt<Lemma> {
        let mut replay = Replay::new(self, routine);
        let mut envs = replay.situations(true, false);
        if witness.assertion == Assertion::Precondition {
            envs = envs.map(|env| Env {
                result: None,
                ..env.in_heap(&env.old_heap)
            });
        }
        for (env, hidden) in envs.iter().zip(&witness.all_hidden) {
            replay.give(&witness.before, &env.in_heap(&env.old_heap));
            replay.give(&witness.outcome, env);
            replay.give(hidden, env);
        }
        replay.close_universe();
        for (env, holds) in envs.iter().zip([true, false]) {
            let clauses = match witness.assertion {
                Assertion::Precondition => {
                    replay.check_state(env, false);
                    replay.file.precondition(routine.subject.id, env).0.concat()
                }
                Assertion::Postcondition => {
                    replay.check_allowed(env)?;
                    replay.check_outcome(env)?;
                    replay.file.own_postcondition(routine, env)
                }
            };
            let clause = clauses
                .iter()
                .find(|clause| clause.place.location() == witness.clause.location);
            let clause = clause.ok_or("a clause that is not the feature's own")?;
            all_exported([clause])?;
            replay.lemma.lines.push(clause.comment());
            replay.lemma.assert([if holds {
                clause.holds()
            } else {
                clause.holds().negated()
            }]);
        }
        Ok(replay.lemma)
    }

    /// The call is allowed, and no outcome meets the contract.
    pub(super) fn infeasibility(
        &mut self,
        routine: &Routine<'l>,
        before: &State,
        hidden: &State,
    ) -> Attempt<Lemma> {
        let mut replay = Replay::new(self, routine);
        let start = replay.lemma.heap("Before");
        let end = if routine.is_query() {
            start.clone()
        } else {
            replay.lemma.heap("After")
        };
        let result = replay.lemma.result(routine, "Result");
        let env = routine.env(&start, &end, result.as_ref());
        [before, hidden]
            .into_iter()
            .for_each(|state| replay.give(state, &env.in_heap(&start)));
        replay.close_universe();
        replay.check_allowed(&env)?;
        let mut effect = replay.file.operands_are("valid", routine, &env, &end, true);
        if !routine.is_query() {
            effect.extend(replay.file.frame(routine, &env)?);
        }
        let clauses = replay.file.own_postcondition(routine, &env);
        replay
            .lemma
            .lines
            .extend(clauses.iter().map(Clause::comment));
        effect.extend(clauses.iter().map(Clause::holds));
        replay
            .lemma
            .assert([Expr::all(effect).into_assumption().negated()]);
        Ok(replay.lemma)
    }
}

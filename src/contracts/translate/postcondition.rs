//! Translates a postcondition, and releases what it mentions.

use super::assemble::constant;
use super::frame::Frame;
use super::mentions::Mention;
use super::unknowns::QueryKind;
use super::{Env, Time, Translator, Typed};
use crate::contracts::flatten::Declaration;
use crate::contracts::walk::{children, clauses, descendants, is_name, root, unqualified};
use crate::contracts::{Clause, FeatureKind, FrameRule, Place, Type};
use crate::logic::{Stage, Term};
use crate::syntax::ast::{Expr, ExprKind};

pub(super) const MENTIONED: &str = "the postcondition mentions it";

/// The postcondition, with what it reads in the new state.
#[derive(Default)]
pub(super) struct Ensured<'l> {
    pub clauses: Vec<Clause<'l>>,
    pub mentions: Vec<Mention>,
    pub standard_mentions: Vec<Mention>,
    /// A clause names something unknown, which may be defined by any part of the model.
    pub mentions_unknown: bool,
    pub poorer_model: Option<String>,
}

impl<'l> Translator<'l> {
    /// A string argument may change only if the postcondition speaks of both its old and new content.
    pub(super) fn changed_texts(&mut self, arguments: &[Typed]) -> Vec<Option<Typed>> {
        let (library, subject) = (self.library, self.subject);
        let is_changed = |position: usize| {
            subject.feature.declarations.iter().any(|declaration| {
                let syntax = library.syntax(*declaration);
                let name = &syntax.arguments[position].name.name;
                let exprs = || {
                    clauses(&syntax.ensure)
                        .iter()
                        .flat_map(|clause| descendants(&clause.expr))
                };
                let olds = || {
                    exprs()
                        .filter(|expr| matches!(expr.kind, ExprKind::Old(_)))
                        .flat_map(children)
                };
                let uses = |exprs: &mut dyn Iterator<Item = &Expr>| {
                    exprs.filter(|e| is_name(e, name)).count()
                };
                olds().any(|old| is_name(root(old), name))
                    && uses(&mut exprs()) > uses(&mut olds().flat_map(descendants))
            })
        };
        let mut texts = Vec::new();
        for (position, argument) in arguments.iter().enumerate() {
            let changes = argument.ty == Type::TEXT
                && subject.kind != FeatureKind::Query
                && is_changed(position);
            let term = constant(
                &format!("argument{}", position + 1),
                &argument.ty,
                Stage::Outcome,
            );
            texts.push(changes.then(|| Typed {
                term,
                ..argument.clone()
            }));
            if changes {
                self.paths.insert(term, self.paths[&argument.term].clone());
            }
        }
        texts
    }

    /// One for each declaration, and a last one for text in the audited class's own terms.
    pub(super) fn postcondition_envs(
        &self,
        arguments: &[Typed],
        texts: &[Option<Typed>],
        result: Option<&Typed>,
        time: Time,
    ) -> Vec<Env<'l>> {
        let feature = self.subject.feature;
        let env_of = |declaration: &Declaration| {
            let mut env = self.env_of(*declaration, &self.current, arguments, time);
            env.old = Time::Before;
            let written = self.library.syntax(*declaration).result.as_ref();
            env.result = result
                .zip(written)
                .map(|(result, ty)| self.as_written(result.clone(), *declaration, ty));
            for (local, text) in env.locals.iter_mut().zip(texts) {
                local.old_value = text
                    .clone()
                    .map(|text| std::mem::replace(&mut local.value, text));
            }
            env
        };
        let mut envs: Vec<Env> = feature.declarations.iter().map(env_of).collect();
        let mut own = env_of(&feature.version);
        (own.written_in, own.text) = (
            self.subject.class,
            self.library.own_text(self.subject.class),
        );
        (own.current.written_as, own.result) = (None, result.cloned());
        envs.push(own);
        envs
    }

    pub(super) fn postconditions(&mut self, envs: &mut [Env<'l>]) -> Ensured<'l> {
        let (library, subject) = (self.library, self.subject);
        let mut written: Vec<(usize, &Expr, Place)> = Vec::new();
        for (position, declaration) in subject.feature.declarations.iter().enumerate() {
            let ensure = &library.syntax(*declaration).ensure;
            let clauses = clauses(ensure)
                .iter()
                .filter(|clause| !self.is_directive(&clause.expr, &envs[position]));
            written.extend(clauses.map(|clause| {
                (
                    position,
                    &clause.expr,
                    envs[position].text.clause_place(clause),
                )
            }));
        }
        written.extend(
            self.amendments
                .postcondition
                .map(|added| (envs.len() - 1, added, subject.place())),
        );
        let mut ensured = Ensured::default();
        self.mentions.take();
        for (position, expr, place) in written {
            let env = &mut envs[position];
            let clause = self.clause(expr, place, env);
            if clause.is_none() && subject.kind != FeatureKind::Query {
                ensured.mentions_unknown |= !self.salvage_mentions(expr, env);
            }
            let mentions = self.mentions.take();
            let derived = mentions
                .iter()
                .filter(|m| m.kind == QueryKind::Hidden && m.object.term == self.current.term);
            let mut poorer = derived
                .filter_map(|mention| library.ancestor_modelled_by(subject.class, &mention.query));
            ensured.poorer_model = ensured
                .poorer_model
                .or_else(|| poorer.next().map(str::to_owned));
            match &clause {
                Some(clause) if clause.is_standard => ensured.standard_mentions.extend(mentions),
                _ => ensured.mentions.extend(mentions),
            }
            ensured.clauses.extend(clause);
        }
        ensured
    }

    /// Finds what a clause that cannot be translated reads in the new state. Says whether that is all known.
    fn salvage_mentions(&mut self, expr: &'l Expr, env: &mut Env<'l>) -> bool {
        if matches!(expr.kind, ExprKind::Old(_))
            || self.apart(|this| this.expression(expr, env)).is_ok()
        {
            return true;
        }
        let parts_are_known: Vec<bool> = children(expr)
            .into_iter()
            .map(|part| self.salvage_mentions(part, env))
            .collect();
        let is_own_call =
            unqualified(expr).is_some_and(|(name, _)| env.local(&name.name).is_none());
        !is_own_call && parts_are_known.into_iter().all(|is_known| is_known)
    }

    pub(super) fn release_by_default(
        &mut self,
        frame: &mut Frame,
        ensured: &Ensured,
        rule: FrameRule,
        has_modify_clause: bool,
    ) {
        let current = self.current.clone();
        if self.subject.kind == FeatureKind::Creation {
            self.release_model(frame, &current, "a creation procedure sets the whole model");
        }
        if has_modify_clause {
            return;
        }
        ensured
            .mentions
            .iter()
            .for_each(|mention| self.release(frame, mention, MENTIONED));
        if frame.released.is_empty() {
            let own = ensured
                .standard_mentions
                .iter()
                .filter(|mention| mention.object.term == current.term);
            own.for_each(|mention| self.release(frame, mention, MENTIONED));
            frame
                .released
                .retain(|release| !self.is_of_argument(release.object.term));
        }
        if rule == FrameRule::Open {
            self.release_model(frame, &current, "the frame is open");
        } else if ensured.mentions_unknown {
            self.release_model(frame, &current, "a clause that is left out may mention it");
        } else if frame.released.is_empty() && !self.mentions.changes_text {
            self.release_model(frame, &current, "the contract does not say what changes");
        }
    }

    pub(super) fn is_of_argument(&self, object: Term) -> bool {
        !object.contains(self.current.term)
    }
}

//! Reads modify clauses: `note modify`, `only`, and AutoProof's `modify`, `modify_model` and `modify_field`.

use super::frame::Frame;
use super::{Attempt, Env, Time, Translator, Typed};
use crate::contracts::flatten::{Declaration, Feature};
use crate::contracts::vocabulary::{Directive, directive, is_ownership, speaks_of_ownership};
use crate::contracts::walk::{contract_clauses, descendants, is_name, note_values};
use crate::contracts::{Dialect, Part, Type};
use crate::syntax::ast::{Expr, ExprKind};

const LISTED: &str = "a modify clause lists it";

#[derive(Clone, Copy, PartialEq)]
enum Standing {
    Latest,
    /// A later declaration has a note of its own, in terms of its own model.
    Restated,
}

fn listed_objects(objects: &[Expr]) -> Vec<&Expr> {
    let flat = objects.iter().flat_map(|object| match &object.kind {
        ExprKind::Tuple(inner) => listed_objects(inner),
        _ => vec![object],
    });
    flat.filter(|object| !speaks_of_ownership(object)).collect()
}

impl<'l> Translator<'l> {
    /// Releases what the modify clauses list. Says whether there are any.
    pub(super) fn apply_modify_clauses(&mut self, frame: &mut Frame, arguments: &[Typed]) -> bool {
        let (library, feature) = (self.library, self.subject.feature);
        let has_note = |d: &Declaration| {
            library
                .syntax(*d)
                .notes
                .iter()
                .any(|note| note.tag.name == "modify")
        };
        let latest_note = feature.declarations.iter().copied().rfind(has_note);
        let mut is_explicit = latest_note.is_some() || library.has_status(feature, &["lemma"]);
        let written = feature
            .declarations
            .iter()
            .flat_map(|d| contract_clauses(library.syntax(*d)));
        let modifies: Vec<&Expr> = written
            .map(|clause| &clause.expr)
            .filter(|clause| {
                matches!(
                    directive(clause),
                    Some(Directive::Modify { .. } | Directive::ModifyQueries { .. })
                )
            })
            .collect();
        let lists_subjects = modifies
            .iter()
            .flat_map(|clause| descendants(clause))
            .any(|expr| is_name(expr, "subjects"));
        frame.ignores_ties = !modifies.is_empty() && !lists_subjects;
        for &declaration in &feature.declarations {
            let syntax = library.syntax(declaration);
            let mut env = self.env_of(declaration, &self.current, arguments, Time::Before);
            let standing = if latest_note == Some(declaration) {
                Standing::Latest
            } else {
                Standing::Restated
            };
            let only = syntax
                .ensure
                .as_ref()
                .and_then(|ensure| ensure.only.as_ref());
            is_explicit |= only.is_some();
            let standing = if only.is_some() {
                Standing::Latest
            } else {
                standing
            };
            for entry in note_values(&syntax.notes, "modify")
                .chain(only.into_iter().flatten())
                .filter(|entry| entry.name != "nothing__")
            {
                if let Err(failure) =
                    self.apart(|this| this.release_noted(frame, &entry.name, standing, &env))
                {
                    self.omit(Part::Question, env.text.place(entry.span), failure);
                }
            }
            for clause in contract_clauses(syntax) {
                let (names, objects) = match directive(&clause.expr) {
                    _ if !self.is_directive(&clause.expr, &env) => continue,
                    Some(Directive::Modify { objects }) => (None, objects),
                    Some(Directive::ModifyQueries { names, objects }) => (Some(names), objects),
                    _ => continue,
                };
                is_explicit = true;
                for object in listed_objects(objects) {
                    if let Err(failure) =
                        self.apart(|this| this.release_listed(frame, names, object, &mut env))
                    {
                        self.omit(Part::Question, env.text.clause_place(clause), failure);
                    }
                }
            }
        }
        is_explicit
    }

    pub(super) fn is_directive(&self, clause: &Expr, env: &Env<'l>) -> bool {
        let ExprKind::Call { name, .. } = &clause.kind else {
            return false;
        };
        let own = self.library.table(env.written_in).named(&name.name);
        directive(clause).is_some()
            && own.is_none_or(|feature| self.library.is_root(feature.version.class))
    }

    /// `input__index` is `input.index`.
    fn release_noted(
        &mut self,
        frame: &mut Frame,
        entry: &str,
        standing: Standing,
        env: &Env<'l>,
    ) -> Attempt<'l, ()> {
        let entry = entry.to_lowercase().replace("__", ".");
        let (links, name) = entry.rsplit_once('.').unwrap_or(("", &entry));
        let mut object = env.current.clone();
        for (position, link) in links.split('.').filter(|link| !link.is_empty()).enumerate() {
            object = match env.local(link).filter(|_| position == 0) {
                Some(argument) => argument.value.clone(),
                None => self.call(object, link, Vec::new(), env)?,
            };
        }
        self.release_named(frame, &object, name, standing, env)
    }

    fn release_listed(
        &mut self,
        frame: &mut Frame,
        names: Option<&'l Expr>,
        object: &'l Expr,
        env: &mut Env<'l>,
    ) -> Attempt<'l, ()> {
        let names: Option<Vec<String>> = names.map(|names| {
            let strings = descendants(names).filter_map(|name| match &name.kind {
                ExprKind::String(name) => Some(name.to_lowercase()),
                _ => None,
            });
            strings.collect()
        });
        let object = self.expression(object, env)?;
        let is_state = |name: &String| {
            !is_ownership(name)
                || matches!(&object.ty, Type::Object(ty) if self.is_model_query(ty.class, name))
        };
        let names: Option<Vec<String>> =
            names.map(|names| names.into_iter().filter(is_state).collect());
        if object.ty.is_model() && names.as_ref().is_none_or(|names| !names.is_empty()) {
            return Err("modifying a collection of objects is not supported".into());
        }
        let Some(names) = names else {
            let object = self.reach_if_attached(&object, Time::After);
            self.release_model(frame, &object, LISTED);
            return Ok(());
        };
        names
            .iter()
            .try_for_each(|name| self.release_named(frame, &object, name, Standing::Latest, env))
    }

    fn release_named(
        &mut self,
        frame: &mut Frame,
        object: &Typed,
        name: &str,
        standing: Standing,
        env: &Env<'l>,
    ) -> Attempt<'l, ()> {
        let (class, query) = self.look_up(object, name, 0, env)?;
        let object = self.reach_if_attached(object, Time::After);
        let mut pending = vec![query];
        let mut seen: Vec<&Feature> = Vec::new();
        while let Some(query) = pending.pop() {
            seen.push(query);
            let is_model = self.is_model_query(class, &query.name);
            let is_verified = self.dialect(env) == Dialect::AutoProof;
            let features = self
                .library
                .table(class)
                .features
                .iter()
                .map(|feature| &**feature);
            let replacements: Vec<&Feature> = (features.filter(|_| is_verified && !is_model))
                .filter(|feature| {
                    self.library
                        .noted(feature, "replaces")
                        .any(|(declaration, replaced)| {
                            let replaced = self.library.feature_as_written(
                                class,
                                declaration.class,
                                &replaced.name,
                            );
                            replaced.is_some_and(|replaced| replaced.name == query.name)
                        })
                })
                .collect();
            if !replacements.is_empty() {
                pending.extend(
                    replacements
                        .into_iter()
                        .filter(|new| seen.iter().all(|old| old.name != new.name)),
                );
            } else if is_model || standing == Standing::Latest {
                let mention = self.mention_of(&object, query);
                self.release(
                    frame,
                    &mention.ok_or(format!("`{name}` is not a query without arguments"))?,
                    LISTED,
                );
            }
        }
        Ok(())
    }
}

//! Recognises functions of their arguments alone, or of those and a few values of the state.
//!
//! Such a function is the same in two states, which for a recursive one no unfolding could show.

use std::rc::Rc;

use super::{Attempt, Time, Translator, Typed};
use crate::contracts::effect::returned;
use crate::contracts::flatten::{Declaration, Feature};
use crate::contracts::library::ClassId;
use crate::contracts::vocabulary::{Directive, directive};
use crate::contracts::walk::{children, clauses, contract_clauses, unqualified};
use crate::contracts::{Dialect, Type};
use crate::logic::Term;
use crate::syntax::ast::{self, AgentRoutine, AgentTarget, Body, Expr, ExprKind};

const MAX_SURVEY_DEPTH: usize = 6;

/// Paths such as `target.map`, each from `Current` to a value that is not an object.
pub(super) type Reads<'l> = Rc<[Vec<&'l Feature>]>;

struct Survey<'l> {
    class: ClassId,
    enclosing: Vec<&'l str>,
    visited: Vec<&'l Feature>,
    reads: Vec<Vec<&'l Feature>>,
    is_recursive: bool,
}

impl<'l> Translator<'l> {
    /// With simple_mml, a query of an MML type that takes a collection only converts it.
    pub(super) fn is_conversion(&self, class: ClassId, feature: &Feature) -> bool {
        let (library, own_type) = (self.library, self.library.own_type(class));
        let is_collection = |argument: &ast::Entity| {
            let ty = library
                .resolve(&argument.ty, library.scope_of(feature.version, &own_type))
                .ty;
            matches!(ty, Type::Object(_)) || ty.is_model()
        };
        library.class(class).dialect == Dialect::Simple
            && library
                .result_type(feature, &own_type)
                .is_some_and(|result| result.ty.is_model())
            && library
                .syntax(feature.version)
                .arguments
                .iter()
                .any(is_collection)
    }

    /// All that the function reads of the state, if that is known.
    pub(super) fn reads_of(&mut self, class: ClassId, feature: &'l Feature) -> Option<Reads<'l>> {
        let syntax = self.library.syntax(feature.version);
        if syntax.arguments.is_empty() {
            return None;
        }
        if let Some(known) = self.reads.get(&(class, feature.name.clone())) {
            return known.clone();
        }
        let is_declared = self.library.has_status(feature, &["static"])
            || self.is_conversion(class, feature)
            || contract_clauses(syntax).any(|clause| {
                matches!(directive(&clause.expr), Some(Directive::Reads { objects: [only] })
                    if matches!(&only.kind, ExprKind::Tuple(none) if none.is_empty()))
            });
        let mut survey = Survey {
            class,
            enclosing: Vec::new(),
            visited: Vec::new(),
            reads: Vec::new(),
            is_recursive: false,
        };
        let is_recursive =
            !is_declared && self.survey(feature, &mut survey, false) && survey.is_recursive;
        let reads: Option<Reads> = (is_declared || is_recursive).then(|| survey.reads.into());
        for helper in survey.visited.iter().filter(|_| is_recursive) {
            self.reads
                .entry((class, helper.name.clone()))
                .or_insert(reads.clone());
        }
        self.reads
            .insert((class, feature.name.clone()), reads.clone());
        reads
    }

    /// Whether the function is specified, in terms of its arguments and of paths that can be listed.
    fn survey(&self, feature: &'l Feature, survey: &mut Survey<'l>, is_guarded: bool) -> bool {
        let library = self.library;
        if survey.enclosing.contains(&&*feature.name) {
            survey.is_recursive |= survey.enclosing[0] == feature.name;
            return is_guarded;
        }
        let own_type = library.own_type(survey.class);
        let latest = library.syntax(feature.version);
        let is_object = |ty: &ast::Type| {
            matches!(
                library
                    .resolve(ty, library.scope_of(feature.version, &own_type))
                    .ty,
                Type::Object(_)
            )
        };
        let body = returned(latest, self.library.text(feature.version.text).source)
            .filter(|_| self.is_defined_by_text(feature, &Type::Void));
        let is_specified = body.is_some()
            || feature
                .declarations
                .iter()
                .any(|d| !clauses(&library.syntax(*d).ensure).is_empty());
        if !is_specified
            || latest.arguments.is_empty()
            || survey.enclosing.len() > MAX_SURVEY_DEPTH
            || latest
                .arguments
                .iter()
                .map(|argument| &argument.ty)
                .chain(&latest.result)
                .any(is_object)
        {
            return matches!(latest.body, Body::Constant(_));
        }
        survey.visited.push(feature);
        survey.enclosing.push(&feature.name);
        let is_known = feature.declarations.iter().all(|declaration| {
            let own_body = body.filter(|_| *declaration == feature.version);
            let mut exprs = contract_clauses(library.syntax(*declaration))
                .map(|clause| &clause.expr)
                .chain(own_body);
            exprs.all(|expr| self.survey_expression(expr, *declaration, survey, false))
        });
        survey.enclosing.pop();
        is_known
    }

    /// The queries of a path from `Current`, and the type that it leads to.
    fn path(
        &self,
        expr: &Expr,
        text: Declaration,
        class: ClassId,
    ) -> Option<(Vec<&'l Feature>, Type)> {
        let ExprKind::Call {
            target,
            name,
            arguments,
        } = &expr.kind
        else {
            return None;
        };
        let (mut path, owner, query) = match target {
            None => {
                let query = self
                    .library
                    .feature_as_written(class, text.class, &name.name)?;
                (Vec::new(), self.library.own_type(class), query)
            }
            Some(target) => {
                let (path, owner) = self.path(target, text, class)?;
                let Type::Object(object) = &owner else {
                    return None;
                };
                let query = self.library.table(object.class).named(&name.name)?;
                (path, owner, query)
            }
        };
        path.push(query);
        let result = self.library.result_type(query, &owner)?;
        (arguments.is_empty() && self.library.is_plain_query(query)).then_some((path, result.ty))
    }

    fn survey_expression(
        &self,
        expr: &'l Expr,
        text: Declaration,
        survey: &mut Survey<'l>,
        is_guarded: bool,
    ) -> bool {
        if let Some((path, ty)) = self.path(expr, text, survey.class) {
            let is_same = |known: &Vec<&Feature>| {
                known
                    .iter()
                    .map(|q| &q.name)
                    .eq(path.iter().map(|q| &q.name))
            };
            if !survey.reads.iter().any(is_same) {
                survey.reads.push(path);
            }
            return !matches!(ty, Type::Object(_));
        }
        let name = match &expr.kind {
            ExprKind::Current => return false,
            _ if directive(expr).is_some() => return true,
            ExprKind::Agent(agent) => match &agent.routine {
                AgentRoutine::Call {
                    target: AgentTarget::Current,
                    name,
                } => Some(name),
                _ => None,
            },
            _ => unqualified(expr).map(|(name, _)| name),
        };
        let callee = name.and_then(|name| {
            self.library
                .feature_as_written(survey.class, text.class, &name.name)
        });
        let is_conditional = match &expr.kind {
            ExprKind::Binary { operator, .. } => {
                ["implies", "and then", "or else"].contains(&operator.text())
            }
            kind => matches!(kind, ExprKind::If { .. }),
        };
        callee.is_none_or(|callee| self.survey(callee, survey, is_guarded))
            && children(expr)
                .into_iter()
                .enumerate()
                .all(|(position, child)| {
                    self.survey_expression(
                        child,
                        text,
                        survey,
                        is_guarded || (is_conditional && position > 0),
                    )
                })
    }

    /// The values of those paths.
    pub(super) fn values_read(
        &mut self,
        reads: &Reads<'l>,
        target: &Typed,
        time: Time,
    ) -> Attempt<'l, Vec<Term>> {
        let follow = |this: &mut Self, path: &Vec<&'l Feature>| {
            path.iter().try_fold(target.clone(), |object, query| {
                let Type::Object(ty) = &object.ty else {
                    return Err("a path leads through a value".into());
                };
                let query = this
                    .library
                    .table(ty.class)
                    .counterpart(query)
                    .unwrap_or(query);
                let is_valid =
                    object.is_valid & (Term::bool(object.is_attached) | this.is_attached(&object));
                this.read(&Typed { is_valid, ..object }, query, time)
            })
        };
        reads
            .iter()
            .map(|path| Ok(self.apart(|this| follow(this, path))?.0.term))
            .collect()
    }
}

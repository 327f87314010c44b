//! Recognises functions of their arguments alone. One of those is the same function in two states,
//! which for a recursive one no unfolding could show.

use super::Translator;
use crate::contracts::Type;
use crate::contracts::flatten::{Declaration, Feature};
use crate::contracts::library::ClassId;
use crate::contracts::vocabulary::{Directive, directive};
use crate::contracts::walk::{children, clauses, contract_clauses, returned, unqualified};
use crate::syntax::ast::{self, AgentRoutine, AgentTarget, Body, Expr, ExprKind};

const MAX_SURVEY_DEPTH: usize = 6;

impl<'l> Translator<'l> {
    /// Whether a specification function depends on its arguments alone, in every state.
    pub(super) fn is_stateless(&mut self, class: ClassId, feature: &'l Feature) -> bool {
        if self.library.syntax(feature.version).arguments.is_empty() {
            return false;
        }
        let key = (class, feature.name.clone());
        if let Some(known) = self.stateless.get(&key) {
            return *known;
        }
        let mut survey = Survey { class, enclosing: Vec::new(), is_recursive: false };
        let reads_nothing = self.survey(feature, &mut survey, false);
        let is_marked = self.library.has_status(feature, &["functional", "ghost", "specification"]);
        let is_declared = self.library.has_status(feature, &["static"])
            || contract_clauses(self.library.syntax(feature.version)).any(|clause| {
                matches!(directive(&clause.expr), Some(Directive::Reads { objects: [only] })
                    if matches!(&only.kind, ExprKind::Tuple(none) if none.is_empty()))
            });
        let is_stateless = is_declared || (reads_nothing && (is_marked || survey.is_recursive));
        self.stateless.insert(key, is_stateless);
        is_stateless
    }

    /// Whether the feature says something of its result, and reads no state in doing so.
    fn survey(&self, feature: &'l Feature, survey: &mut Survey<'l>, is_guarded: bool) -> bool {
        let library = self.library;
        if survey.enclosing.contains(&&*feature.name) {
            survey.is_recursive = true;
            return is_guarded;
        }
        let own_type = library.own_type(survey.class);
        let latest = library.syntax(feature.version);
        let is_object = |ty: &ast::Type| {
            matches!(library.resolve(ty, library.scope_of(feature.version, &own_type)).ty, Type::Object(_))
        };
        let body = returned(latest).filter(|_| self.is_defined_by_text(feature, &Type::Void));
        let is_specified = body.is_some() || !clauses(&latest.ensure).is_empty();
        if !is_specified || latest.arguments.is_empty() || survey.enclosing.len() > MAX_SURVEY_DEPTH
            || latest.arguments.iter().map(|argument| &argument.ty).chain(&latest.result).any(is_object)
        {
            return matches!(latest.body, Body::Constant(_));
        }
        survey.enclosing.push(&feature.name);
        let reads_nothing = feature.declarations.iter().all(|declaration| {
            let syntax = library.syntax(*declaration);
            let mut exprs = contract_clauses(syntax).map(|clause| &clause.expr).chain(body);
            exprs.all(|expr| self.reads_nothing(expr, *declaration, survey, false))
        });
        survey.enclosing.pop();
        reads_nothing
    }

    fn reads_nothing(&self, expr: &'l Expr, text: Declaration, survey: &mut Survey<'l>, is_guarded: bool) -> bool {
        let name = match &expr.kind {
            ExprKind::Current => return false,
            _ if directive(expr).is_some() => return true,
            ExprKind::Agent(agent) => match &agent.routine {
                AgentRoutine::Call { target: AgentTarget::Current, name } => Some(name),
                _ => None,
            },
            _ => unqualified(expr).map(|(name, _)| name),
        };
        let callee = name.and_then(|name| self.library.feature_as_written(survey.class, text.class, &name.name));
        let is_conditional = match &expr.kind {
            ExprKind::Binary { operator, .. } => ["implies", "and then", "or else"].contains(&&**operator),
            kind => matches!(kind, ExprKind::If { .. }),
        };
        callee.is_none_or(|callee| self.survey(callee, survey, is_guarded))
            && children(expr).into_iter().enumerate().all(|(position, child)| {
                self.reads_nothing(child, text, survey, is_guarded || (is_conditional && position > 0))
            })
    }
}

struct Survey<'l> {
    class: ClassId,
    enclosing: Vec<&'l str>,
    is_recursive: bool,
}

//! Finds what a function reads of the state, where that is nothing or a few values.
//!
//! Such a function is the same in two states, which for a recursive one no unfolding could show.

use super::definitions::{self, Definition};
use super::inherited::ensured;
use super::side_effects::may_change_state;
use crate::builtins::{Intrinsic, Rules};
use crate::classes::{ClassId, FeatureId, Type};
use crate::syntax::ast::Body;
use crate::typed::{Call, Callee, Effect, Equality, Expr, ExprKind, Program, Target};

const MAX_SURVEY_DEPTH: usize = 6;

#[derive(Default)]
pub(super) struct Reads {
    /// Paths such as `target.map`, each from `Current` to a value that is not an object.
    pub paths: Vec<Vec<FeatureId>>,
    /// The functions of a recursion. It counts only if their contracts define them.
    pub recursion: Vec<FeatureId>,
    /// Those of them whose bodies compute the result from the paths and the arguments.
    pub computed: Vec<FeatureId>,
}

struct Survey<'p> {
    program: &'p Program<'p>,
    class: ClassId,
    enclosing: Vec<FeatureId>,
    reads: Reads,
    is_recursive: bool,
}

/// With simple_mml, a query of an MML type that takes a collection only converts it.
pub(super) fn is_conversion(program: &Program, feature: FeatureId) -> bool {
    let library = &program.library;
    let own_type = library.own_type(feature.class);
    Rules::of(library.class(feature.class).dialect).has_model_conversions
        && library
            .result_type(feature, &own_type)
            .is_some_and(|result| result.is_model())
        && library
            .argument_types(feature, &own_type)
            .iter()
            .any(|ty| ty.object().is_some() || ty.is_model())
}

/// All that the function reads of the state, if that is known.
pub(super) fn reads_of(program: &Program, feature: FeatureId) -> Option<Reads> {
    let library = &program.library;
    let version = library.feature(feature).version;
    if library.syntax(version).arguments.is_empty() {
        return None;
    }
    if library.has_status(feature, &["static"])
        || is_conversion(program, feature)
        || program.contract(version).tree.reads_nothing
    {
        return Some(Reads::default());
    }
    if library.is_standard(version.class) {
        return None;
    }
    let mut survey = Survey {
        program,
        class: feature.class,
        enclosing: Vec::new(),
        reads: Reads::default(),
        is_recursive: false,
    };
    (survey.function(feature, false) && survey.is_recursive).then_some(survey.reads)
}

/// Whether the function's value depends on its arguments alone.
pub fn is_stateless(program: &Program, feature: FeatureId) -> bool {
    reads_of(program, feature)
        .is_some_and(|reads| reads.paths.is_empty() && reads.recursion.is_empty())
}

/// Whether what can be learnt from a value may change while the value stays.
fn has_state(ty: &Type) -> bool {
    ty.object().is_some()
}

/// Whether the expression looks into an object, or tells apart two strings with one content.
fn sees_more_than_values(expr: &Expr) -> bool {
    let is_string = |side: &Expr| side.ty.string().is_some();
    match &expr.kind {
        ExprKind::Equal(Equality::Identity, sides) => sides.iter().all(is_string),
        ExprKind::Equal(Equality::Object, sides) => sides.iter().any(|side| {
            has_state(&side.ty) || side.ty.string().is_some_and(|class| !class.is_effective())
        }),
        ExprKind::ObjectTest(test) => test.ty.is_some() && is_string(&test.value),
        ExprKind::Quantifier(quantifier) => {
            let domain = &quantifier.iteration.domain;
            has_state(&domain.ty)
                && !domain
                    .call()
                    .is_some_and(|call| call.callee == Callee::Intrinsic(Intrinsic::Interval))
        }
        _ => false,
    }
}

impl Survey<'_> {
    /// Whether the function is specified, in terms of its arguments and of paths that can be listed.
    fn function(&mut self, feature: FeatureId, is_guarded: bool) -> bool {
        let (program, library) = (self.program, &self.program.library);
        if self.enclosing.contains(&feature) {
            self.is_recursive |= self.enclosing[0] == feature;
            return is_guarded;
        }
        let own_type = library.own_type(self.class);
        let (arguments, result) = (
            library.argument_types(feature, &own_type),
            library.result_type(feature, &own_type),
        );
        let body =
            definitions::by_text(program, feature, &Type::UNKNOWN).and_then(Definition::text);
        let is_specified = body.is_some() || ensured(program, feature).next().is_some();
        if !is_specified
            || arguments.is_empty()
            || self.enclosing.len() > MAX_SURVEY_DEPTH
            || arguments.iter().chain(&result).any(has_state)
        {
            return matches!(library.version(feature).body, Body::Constant(_));
        }
        if self.reads.computed.contains(&feature) {
            return true;
        }
        if !self.reads.recursion.contains(&feature) {
            self.reads.recursion.push(feature);
        }
        self.enclosing.push(feature);
        let contracts = library
            .feature(feature)
            .declarations
            .iter()
            .map(|declaration| &program.contract(*declaration).tree);
        let clauses = contracts
            .flat_map(|contract| contract.precondition.iter().chain(&contract.postcondition));
        let is_known = clauses
            .map(|clause| &clause.expr)
            .chain(body.map(|(_, value)| value))
            .all(|expr| self.expression(expr, false));
        if let Some(body) = definitions::specification_body(program, feature)
            .filter(|body| is_known && matches!(body.effect, Effect::Other))
        {
            let paths = self.reads.paths.len();
            let mut operands = body
                .all_instructions()
                .flat_map(|instruction| instruction.operands());
            match operands.all(|operand| self.expression(operand, true))
                && !may_change_state(program, feature)
            {
                true => self.reads.computed.push(feature),
                false => self.reads.paths.truncate(paths),
            }
        }
        self.enclosing.pop();
        is_known
    }

    /// The queries of a path from `Current` through objects.
    fn path(&self, expr: &Expr) -> Option<Vec<FeatureId>> {
        let library = &self.program.library;
        let Call {
            callee: Callee::Feature(query),
            target,
            arguments,
        } = expr.call()?
        else {
            return None;
        };
        let (mut path, query) = match target {
            Target::Current => (Vec::new(), library.counterpart(self.class, *query)?),
            Target::Value(object) if has_state(&object.ty) => (self.path(object)?, *query),
            _ => return None,
        };
        path.push(query);
        arguments.is_empty().then_some(path)
    }

    fn expression(&mut self, expr: &Expr, is_guarded: bool) -> bool {
        if let Some(path) = self.path(expr) {
            if !self.reads.paths.contains(&path) {
                self.reads.paths.push(path);
            }
            return !has_state(&expr.ty);
        }
        let library = &self.program.library;
        let callee = expr
            .own_feature()
            .and_then(|callee| library.counterpart(self.class, callee));
        let is_conditional = match &expr.kind {
            ExprKind::Current => return false,
            ExprKind::Error(error) if error.is_unqualified => return false,
            ExprKind::Logic(connective, _) => connective.is_semi_strict(),
            kind => matches!(kind, ExprKind::If(_) | ExprKind::Inspect(_)),
        };
        // A query of another object reads that object's state.
        let is_foreign = super::forms::called_feature(expr).is_some()
            && expr
                .call()
                .and_then(|call| call.target.value())
                .is_some_and(|target| has_state(&target.ty));
        !is_foreign
            && !sees_more_than_values(expr)
            && callee.is_none_or(|callee| self.function(callee, is_guarded))
            && expr
                .children()
                .into_iter()
                .enumerate()
                .all(|(position, child)| {
                    self.expression(child, is_guarded || (is_conditional && position > 0))
                })
    }
}

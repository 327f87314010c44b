//! The expression that may take the place of a call of a query.

use super::forms::{defined_as, implication, mentions_result, result_definition};
use super::habits::is_constant_once;
use super::inherited::{ensured, postconditions};
use crate::builtins::Rules;
use crate::classes::{Declaration, FeatureId, Origin, Type, note_values};
use crate::syntax::ast::Body;
use crate::typed::{Callee, Effect, Equality, Expr, ExprKind, Implementation, Program, Target};

#[derive(Clone, Copy)]
pub(super) enum Definition<'p> {
    /// The value is this expression's.
    Value(Declaration, &'p Expr),
    /// The value is some string with the content of this string or sequence.
    Content(Declaration, &'p Expr),
    Default,
}

impl<'p> Definition<'p> {
    pub fn text(self) -> Option<(Declaration, &'p Expr)> {
        match self {
            Definition::Value(declaration, value) | Definition::Content(declaration, value) => {
                Some((declaration, value))
            }
            Definition::Default => None,
        }
    }
}

/// What a clause `Result = e` defines. On other references than strings, `~` leaves too much open.
fn by_clause<'p>(
    program: &Program,
    declaration: Declaration,
    clause: &'p Expr,
    result: &Type,
) -> Option<Definition<'p>> {
    let library = &program.library;
    let is_content = |side: &Expr| {
        side.call().is_some_and(|call| {
            matches!((call.callee, &call.target), (Callee::Feature(query), Target::Value(Expr { kind: ExprKind::Result, .. }))
                if library.feature(query).is_internal && library.is_in_model(query))
        })
    };
    match result_definition(library, clause) {
        Some((value, Equality::Object)) if result.string().is_some() => {
            Some(Definition::Content(declaration, value))
        }
        Some((_, Equality::Object)) if result.is_reference() => None,
        Some((value, _)) => Some(Definition::Value(declaration, value)),
        None => result
            .string()
            .and(defined_as(library, clause, is_content))
            .map(|(value, _)| Definition::Content(declaration, value)),
    }
}

/// Whether it is a function of a model class that one expression gives in terms of the class's other operations.
fn is_on_values(program: &Program, feature: FeatureId) -> bool {
    let library = &program.library;
    let reads_attribute = |part: &Expr| matches!(part.call().map(|call| call.callee), Some(Callee::Feature(query)) if library.is_attribute(query));
    library.is_model_class(feature.class)
        && matches!(&program.implementation(library.feature(feature).version).tree.effect,
            Effect::Returns(value) if !value.descendants().any(reads_attribute))
}

/// The body of a specification function, which is part of what its class says, or a constant's value.
pub fn specification_body<'p>(
    program: &'p Program,
    feature: FeatureId,
) -> Option<&'p Implementation> {
    let library = &program.library;
    let (version, is_deferred) = (
        library.feature(feature).version,
        library.feature(feature).is_deferred,
    );
    let statuses: &[&str] = if library.is_root(version.class) {
        &["functional"]
    } else {
        &["functional", "ghost", "specification"]
    };
    // A standard class's status says nothing of an heir's redefinition.
    let mut declarations = library.feature(feature).declarations.iter();
    let is_specification = declarations.any(|declaration| {
        (*declaration == version || library.class(declaration.class).origin != Origin::Standard)
            && note_values(&library.syntax(*declaration).notes, "status")
                .any(|status| statuses.contains(&&*status.name))
    });
    let is_defining = match &library.syntax(version).body {
        Body::Constant(_) => true,
        Body::Do(_) => !is_deferred && (is_specification || is_on_values(program, feature)),
        Body::Once { keys, .. } => {
            !is_deferred
                && keys.iter().all(|key| key != "OBJECT")
                && is_constant_once(program, feature)
        }
        _ => false,
    };
    is_defining.then(|| &program.implementation(version).tree)
}

/// Whether something is run to compute the feature, and not only an empty stand-in.
pub fn has_body(program: &Program, feature: FeatureId) -> bool {
    let feature = program.library.feature(feature);
    let is_written = match program.library.syntax(feature.version).body {
        Body::Do(_) | Body::Once { .. } => !program
            .implementation(feature.version)
            .tree
            .instructions
            .is_empty(),
        Body::External { .. } => true,
        _ => false,
    };
    is_written && !feature.is_deferred
}

/// The body of a specification function, if it is one expression.
pub(super) fn by_text<'p>(
    program: &'p Program,
    feature: FeatureId,
    result: &Type,
) -> Option<Definition<'p>> {
    let library = &program.library;
    let version = library.feature(feature).version;
    match &specification_body(program, feature)?.effect {
        Effect::Returns(value) => Some(Definition::Value(version, value)),
        // An empty body is often a stand-in for something that cannot be computed.
        Effect::Empty => {
            let has_default = Rules::of(library.class(version.class).dialect).has_default_results;
            (has_default && !result.is_model() && ensured(program, feature).next().is_none())
                .then_some(Definition::Default)
        }
        Effect::Other => None,
    }
}

/// Whether it is a specification function whose empty body gives the default value.
pub fn gives_default(program: &Program, feature: FeatureId, result: &Type) -> bool {
    matches!(by_text(program, feature, result), Some(Definition::Default))
}

/// The definition in the text, or else in the latest postcondition that has one.
pub(super) fn definition<'p>(
    program: &'p Program,
    feature: FeatureId,
    result: &Type,
) -> Option<Definition<'p>> {
    by_text(program, feature, result).or_else(|| {
        let mut latest_first = postconditions(program, feature).rev();
        latest_first.find_map(|(declaration, clauses)| {
            clauses
                .iter()
                .find_map(|clause| by_clause(program, declaration, &clause.expr, result))
        })
    })
}

/// The clauses `c implies Result = e`, the latest first, as `c` and `e`.
pub(super) fn cases<'p>(
    program: &'p Program,
    feature: FeatureId,
    result: &Type,
) -> Vec<(Declaration, &'p Expr, &'p Expr)> {
    let mut cases = Vec::new();
    for (declaration, clauses) in postconditions(program, feature).rev() {
        for (guard, consequence) in clauses
            .iter()
            .filter_map(|clause| implication(&clause.expr))
        {
            if let (Some(Definition::Value(_, value)), false) = (
                by_clause(program, declaration, consequence, result),
                mentions_result(guard),
            ) {
                cases.push((declaration, guard, value));
            }
        }
    }
    cases
}

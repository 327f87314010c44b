//! A feature's contract with all that it inherits: preconditions are alternatives, and postconditions accumulate.

use crate::classes::{ClassId, Declaration, FeatureId, Origin, clauses};
use crate::syntax::ast::Body;
use crate::typed::{Clause, Program};

/// The `require` parts that make up a precondition.
pub fn alternatives<'p>(
    program: &'p Program,
    feature: FeatureId,
) -> Vec<(Declaration, &'p [Clause])> {
    let library = &program.library;
    let declarations = library.feature(feature).declarations.iter().copied();
    let is_alternative = |declaration: &Declaration| {
        declaration.is_first || !clauses(&library.syntax(*declaration).require).is_empty()
    };
    declarations
        .filter(is_alternative)
        .map(|declaration| {
            (
                declaration,
                &program.contract(declaration).tree.precondition[..],
            )
        })
        .collect()
}

/// Whether an author's class lists the feature under `redefine`, and takes it from a standard container or string.
fn is_redefined_stand_in(program: &Program, feature: FeatureId) -> bool {
    let library = &program.library;
    let declarations = &library.feature(feature).declarations;
    let is_redefinition = |declaration: &Declaration| {
        let name = &library.syntax(*declaration).name.ident.name;
        let mut parents = library.own_text(declaration.class).ast.parents.iter();
        library.class(declaration.class).origin != Origin::Standard
            && parents.any(|parent| parent.redefines.iter().any(|listed| listed.name == *name))
    };
    declarations
        .iter()
        .any(|declaration| is_of_stand_in(program, *declaration))
        && declarations.iter().any(is_redefinition)
}

/// The standard classes with a model say what the real bodies do, which is more than the real contracts ask of an heir.
fn is_of_stand_in(program: &Program, declaration: Declaration) -> bool {
    program.library.class(declaration.class).origin == Origin::Standard
        && !program.library.model(declaration.class).queries.is_empty()
}

fn is_overridden(program: &Program, feature: FeatureId, declaration: Declaration) -> bool {
    is_of_stand_in(program, declaration) && is_redefined_stand_in(program, feature)
}

/// The declarations by which an author's class effects or redefines a feature of a standard class with a model.
fn redeclarations<'p>(
    program: &'p Program,
    feature: FeatureId,
) -> impl Iterator<Item = Declaration> + 'p {
    let library = &program.library;
    let declarations = &library.feature(feature).declarations;
    let is_inherited = !library.is_standard(feature.class)
        && declarations.iter().any(|own| is_of_stand_in(program, *own));
    declarations
        .iter()
        .copied()
        .filter(move |own| is_inherited && !library.is_standard(own.class))
}

pub(super) fn redeclares_stand_in(program: &Program, feature: FeatureId) -> bool {
    redeclarations(program, feature).next().is_some()
}

/// Why some values of a built-in model may be no state of this heir: it says itself what a standard query gives.
pub(super) fn why_model_is_constrained(program: &Program, class: ClassId) -> Option<String> {
    let library = &program.library;
    let says_more = |declaration: Declaration| {
        let syntax = library.syntax(declaration);
        !clauses(&syntax.ensure).is_empty() || matches!(syntax.body, Body::Constant(_))
    };
    let is_constraining = |query: &FeatureId| {
        library.version(*query).result.is_some() && redeclarations(program, *query).any(says_more)
    };
    let query = has_stand_in(program, class)
        .then(|| library.features(class).find(is_constraining))
        .flatten()?;
    Some(format!(
        "`{}` has a contract of its own, which the built-in model of its class does not follow",
        library.feature(query).name
    ))
}

/// Whether it is an author's heir of a standard class with a model. Those without have all the real features.
fn has_stand_in(program: &Program, class: ClassId) -> bool {
    let library = &program.library;
    !library.is_standard(class)
        && library.table(class).ancestors.iter().any(|id| {
            library.class(*id).origin == Origin::Standard && !library.model(*id).queries.is_empty()
        })
}

/// Why what a class inherits may not be true of it.
pub(super) fn why_contracts_do_not_apply(program: &Program, class: ClassId) -> Option<String> {
    let library = &program.library;
    if library.has_ambiguous_generics(class) {
        return Some(
            "a parent is inherited twice with different generic parameters, which is not supported"
                .to_owned(),
        );
    }
    let is_foundation = |query: &FeatureId| {
        let is_universal = library.is_root(library.feature(*query).declarations[0].class);
        library.version(*query).result.is_some()
            && !is_universal
            && is_redefined_stand_in(program, *query)
    };
    let query = has_stand_in(program, class)
        .then(|| library.features(class).find(is_foundation))
        .flatten()?;
    Some(format!(
        "`{}` is redefined, and the built-in contracts of its class rest on the real version",
        library.feature(query).name
    ))
}

/// The `ensure` parts, ancestors first.
pub fn postconditions<'p>(
    program: &'p Program,
    feature: FeatureId,
) -> impl DoubleEndedIterator<Item = (Declaration, &'p [Clause])> {
    let declarations = program.library.feature(feature).declarations.iter();
    declarations
        .filter(move |declaration| !is_overridden(program, feature, **declaration))
        .map(|declaration| {
            (
                *declaration,
                &program.contract(*declaration).tree.postcondition[..],
            )
        })
}

/// Those by which the feature itself is judged. A built-in one binds no author's version, though callers rely on it.
pub fn judged_postconditions<'p>(
    program: &'p Program,
    feature: FeatureId,
) -> impl Iterator<Item = (Declaration, &'p [Clause])> {
    let is_authors = redeclares_stand_in(program, feature);
    postconditions(program, feature)
        .filter(move |(declaration, _)| !is_authors || !is_of_stand_in(program, *declaration))
}

/// Every postcondition clause, with the declaration that has it.
pub(super) fn ensured<'p>(
    program: &'p Program,
    feature: FeatureId,
) -> impl Iterator<Item = (Declaration, &'p Clause)> {
    postconditions(program, feature)
        .flat_map(|(declaration, clauses)| clauses.iter().map(move |clause| (declaration, clause)))
}

/// Whether the feature redefines one of a standard class with a model, or one that such a class lacks, so
/// that its inherited contract is not known.
pub(super) fn has_unknown_precursor(program: &Program, feature: FeatureId) -> bool {
    let library = &program.library;
    let first = library.feature(feature).declarations[0];
    let (syntax, class) = (library.syntax(first), library.class(first.class));
    let name = &syntax.name.ident.name;
    let extends = [&syntax.require, &syntax.ensure]
        .into_iter()
        .flatten()
        .any(|part| part.extends_inherited);
    let redefines = library
        .own_text(first.class)
        .ast
        .parents
        .iter()
        .any(|parent| parent.redefines.iter().any(|listed| listed.name == *name));
    // The standard classes without a model have all the features of the real ones.
    let has_stand_in = library.table(first.class).ancestors.iter().any(|id| {
        library.class(*id).origin == Origin::Standard && !library.model(*id).queries.is_empty()
    });
    class.origin != Origin::Standard && has_stand_in && (extends || redefines)
        || is_redefined_stand_in(program, feature)
}

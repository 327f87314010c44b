//! A feature's contract with all that it inherits: preconditions are alternatives, and postconditions accumulate.

use crate::classes::{Declaration, FeatureId, Origin, clauses};
use crate::typed::{Clause, Program};

/// The `require` parts that make up a precondition.
pub(super) fn alternatives<'p>(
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

/// The `ensure` parts, ancestors first.
pub(super) fn postconditions<'p>(
    program: &'p Program,
    feature: FeatureId,
) -> impl DoubleEndedIterator<Item = (Declaration, &'p [Clause])> {
    let declarations = program.library.feature(feature).declarations.iter();
    declarations.map(|declaration| {
        (
            *declaration,
            &program.contract(*declaration).tree.postcondition[..],
        )
    })
}

/// Every postcondition clause, with the declaration that has it.
pub(super) fn ensured<'p>(
    program: &'p Program,
    feature: FeatureId,
) -> impl Iterator<Item = (Declaration, &'p Clause)> {
    postconditions(program, feature)
        .flat_map(|(declaration, clauses)| clauses.iter().map(move |clause| (declaration, clause)))
}

/// Whether the feature redeclares one that the real library has and its standard stand-in lacks, so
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
}

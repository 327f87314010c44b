//! The typed trees of a library, each built when it is first needed.

use std::sync::OnceLock;

use super::{Checked, Clause, Contract, Expr, Implementation, check, print};
use crate::builtins::mapping_errors;
use crate::classes::{ClassId, Declaration, FeatureId, Library, TextId};
use crate::project::Diagnostic;
use crate::syntax::ast;

#[derive(Default)]
struct TypedFeature {
    contract: OnceLock<Box<Checked<Contract>>>,
    implementation: OnceLock<Box<Checked<Implementation>>>,
}

#[derive(Default)]
struct TypedText {
    features: OnceLock<Vec<TypedFeature>>,
    invariant: OnceLock<Box<Checked<Vec<Clause>>>>,
}

pub struct Program<'a> {
    pub library: Library<'a>,
    texts: Vec<TypedText>,
}

impl<'a> Program<'a> {
    pub fn new(library: Library<'a>) -> Program<'a> {
        let texts = (0..library.text_count())
            .map(|_| TypedText::default())
            .collect();
        Program { library, texts }
    }

    /// The errors in the audited classes that belong to no one assertion.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let library = &self.library;
        let audited = library.ids().filter(|class| library.is_audited(*class));
        let in_notes = audited.flat_map(|class| mapping_errors(library, class));
        library.diagnostics().into_iter().chain(in_notes).collect()
    }

    fn feature(&self, declaration: Declaration) -> &TypedFeature {
        declaration.class.note_use();
        let written = &self.library.text(declaration.text).ast.features;
        let features = &self.texts[declaration.text.index()].features;
        &features.get_or_init(|| written.iter().map(|_| TypedFeature::default()).collect())
            [declaration.position as usize]
    }

    fn traced<T>(
        &self,
        checked: Checked<T>,
        print: fn(&Library, &Checked<T>) -> String,
    ) -> Box<Checked<T>> {
        tracing::trace!("typed:\n{}", print(&self.library, &checked));
        checked.into()
    }

    pub fn contract(&self, declaration: Declaration) -> &Checked<Contract> {
        self.feature(declaration).contract.get_or_init(|| {
            self.traced(check::contract(&self.library, declaration), print::contract)
        })
    }

    pub fn implementation(&self, declaration: Declaration) -> &Checked<Implementation> {
        self.feature(declaration).implementation.get_or_init(|| {
            self.traced(
                check::implementation(&self.library, declaration),
                print::implementation,
            )
        })
    }

    pub fn invariant(&self, class: ClassId, text: TextId) -> &Checked<Vec<Clause>> {
        class.note_use();
        self.texts[text.index()].invariant.get_or_init(|| {
            self.traced(
                check::invariant(&self.library, class, text),
                print::invariant,
            )
        })
    }

    /// Types an expression as if it stood in the text of the class.
    pub fn added_expression(&self, class: ClassId, expression: &ast::Expr) -> Checked<Expr> {
        check::added_expression(&self.library, class, expression)
    }

    /// Types a clause as if it stood in the postcondition of a redeclaration of the feature.
    pub fn added_clause(&self, feature: FeatureId, clause: &ast::Expr) -> Checked<Expr> {
        check::added_clause(&self.library, feature, clause)
    }

    /// The same for an expression of any type.
    pub fn added_value(&self, feature: FeatureId, value: &ast::Expr) -> Checked<Expr> {
        check::added_value(&self.library, feature, value)
    }
}

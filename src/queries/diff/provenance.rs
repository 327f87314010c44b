//! Where a clause is written, and all the text on which its meaning rests.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use crate::classes::{ClassId, Declaration, FeatureId, Library, Place, note_values};
use crate::contracts::{Contract, FeatureInClass, specification_body};
use crate::syntax::ast::{Body, Span};
use crate::typed::{
    Callee, Conversion, Creator, Expr, ExprKind, Implementation, InstructionKind, Program, Target,
};

/// The texts of a clause or a feature, and of all that they call. Equal footprints mean the same.
pub(super) type Footprint = BTreeSet<String>;

#[derive(Clone, Copy)]
pub(super) enum Provenance<'l> {
    Invariant(ClassId, &'l Expr),
    Precondition(Declaration, &'l Expr),
    Postcondition(Declaration, &'l Expr),
    /// Elsewhere in a declaration, such as its body.
    Declaration(Declaration),
    Header,
}

pub(super) fn provenance<'l>(program: &'l Program, place: Place) -> Provenance<'l> {
    let (library, at) = (&program.library, place.span());
    let holds = |span: Span| span.start <= at.start && at.end <= span.end;
    let clause = |clauses: &'l [crate::typed::Clause]| {
        clauses.iter().map(|it| &it.expr).find(|it| holds(it.span))
    };
    let owner = place.excerpt().class;
    for class in library.ids().filter(|id| library.class(*id).name == owner) {
        for &id in &library.class(class).texts {
            let text = library.text(id);
            if !text.place(at).is_same(place) {
                continue;
            }
            if let Some(position) = text.ast.features.iter().position(|it| holds(it.span)) {
                let mut declarations = library
                    .features(class)
                    .flat_map(|it| &library.feature(it).declarations);
                let Some(&found) =
                    declarations.find(|it| (it.text, it.position as usize) == (id, position))
                else {
                    continue;
                };
                let contract = &program.contract(found).tree;
                return (clause(&contract.precondition)
                    .map(|it| Provenance::Precondition(found, it)))
                .or_else(|| {
                    clause(&contract.postcondition).map(|it| Provenance::Postcondition(found, it))
                })
                .unwrap_or(Provenance::Declaration(found));
            }
            if let Some(clause) = clause(&program.invariant(class, id).tree) {
                return Provenance::Invariant(class, clause);
            }
        }
    }
    Provenance::Header
}

/// Gathers a footprint.
pub(super) struct Tracer<'l> {
    program: &'l Program<'l>,
    /// The callees that count by their names alone.
    bare_queries: Option<&'l dyn Fn(FeatureId) -> bool>,
    seen: FxHashSet<FeatureId>,
    pending: Vec<FeatureId>,
    texts: Footprint,
}

impl<'l> Tracer<'l> {
    pub fn new(program: &'l Program<'l>) -> Self {
        Self {
            program,
            bare_queries: None,
            seen: FxHashSet::default(),
            pending: Vec::new(),
            texts: Footprint::new(),
        }
    }

    /// Follows calls only as far as the contract was read.
    pub fn within(contract: &Contract<'l>) -> Self {
        Self {
            bare_queries: contract.bare_queries,
            ..Self::new(contract.subject.program)
        }
    }

    /// The footprint of a feature, and whether it calls itself.
    pub fn of_feature(mut self, feature: FeatureId) -> (Footprint, bool) {
        self.feature(feature);
        self.follow();
        (self.texts, self.seen.contains(&feature))
    }

    /// The footprint of the text at `place`, as the class of `subject` has it.
    pub fn of_place(
        mut self,
        subject: FeatureInClass,
        place: Place,
        provenance: Provenance<'l>,
    ) -> Footprint {
        let (library, heir) = (&self.program.library, subject.id.class);
        let seen_in = |class| {
            if library.table(heir).descends_from(class) {
                heir
            } else {
                class
            }
        };
        self.texts.insert(place.normalised());
        match provenance {
            Provenance::Invariant(class, clause) => self.expression(seen_in(class), clause),
            Provenance::Precondition(declaration, clause)
            | Provenance::Postcondition(declaration, clause) => {
                // The same words mean something else once the arguments change places.
                self.texts.insert(self.signature(declaration));
                self.expression(seen_in(declaration.class), clause);
            }
            Provenance::Declaration(declaration) => {
                let mut features = library.features(seen_in(declaration.class));
                self.pending.extend(
                    features.find(|it| library.feature(*it).declarations.contains(&declaration)),
                );
            }
            Provenance::Header => {}
        }
        self.follow();
        self.texts
    }

    /// The footprint of all that the expression calls.
    pub fn of_expression(mut self, class: ClassId, expression: &Expr) -> Footprint {
        self.expression(class, expression);
        self.follow();
        self.texts
    }

    fn follow(&mut self) {
        while let Some(feature) = self.pending.pop() {
            if !self.seen.insert(feature) {
                continue;
            }
            if self.bare_queries.is_some_and(|is_bare| is_bare(feature)) {
                self.texts.insert(self.name(feature));
            } else {
                self.feature(feature);
            }
        }
    }

    fn name(&self, id: FeatureId) -> String {
        let library = &self.program.library;
        format!(
            "{}.{}",
            library.class(id.class).name,
            library.feature(id).name
        )
    }

    fn signature(&self, declaration: Declaration) -> String {
        let library = &self.program.library;
        let (syntax, text) = (library.syntax(declaration), library.text(declaration.text));
        let arguments = (syntax.arguments.iter())
            .map(|it| format!("{}: {}", it.name.name, text.place(it.ty.span).normalised()));
        let result = syntax
            .result
            .iter()
            .map(|ty| text.place(ty.span).normalised());
        Vec::from_iter(arguments.chain(result)).join("; ")
    }

    fn feature(&mut self, id: FeatureId) {
        let (program, library) = (self.program, &self.program.library);
        let feature = library.feature(id);
        let name = self.name(id);
        for &declaration in &feature.declarations {
            let (syntax, text) = (library.syntax(declaration), library.text(declaration.text));
            let contract = &program.contract(declaration).tree;
            let phrases = |clauses: &[crate::syntax::ast::Clause]| {
                Vec::from_iter(
                    clauses
                        .iter()
                        .map(|it| text.place(it.expr.span).normalised()),
                )
            };
            let [require, ensure] =
                [&syntax.require, &syntax.ensure].map(|it| phrases(crate::classes::clauses(it)));
            let frame = contract.frame.iter().flat_map(|it| &it.entries);
            let notes = ["modify", "status"]
                .into_iter()
                .flat_map(|tag| note_values(&syntax.notes, tag));
            let frame = Vec::from_iter(
                frame
                    .map(|it| it.span)
                    .chain(notes.map(|it| it.span))
                    .map(|span| text.place(span).normalised()),
            );
            self.texts.insert(format!(
                "{name} ({}) {require:?} {ensure:?} {frame:?}",
                self.signature(declaration)
            ));
            if !library.is_standard(declaration.class) {
                let clauses = contract.precondition.iter().chain(&contract.postcondition);
                clauses.for_each(|clause| self.expression(id.class, &clause.expr));
            }
        }
        let Some((place, body)) = defining_body(program, id) else {
            return;
        };
        // How a model query is computed is the representation's affair.
        if body.returned().is_none() && library.is_in_model(id) {
            return;
        }
        self.texts
            .insert(format!("{name} is {}", place.normalised()));
        if let Some(value) = body.returned() {
            return self.expression(id.class, value);
        }
        for instruction in body.all_instructions() {
            for operand in instruction.operands() {
                self.expression(id.class, operand);
            }
            if let InstructionKind::Create(_, creation) = &instruction.kind
                && let Creator::Procedure(procedure) = creation.creator
            {
                self.pending.push(procedure);
            }
        }
    }

    fn expression(&mut self, class: ClassId, expression: &Expr) {
        self.pending
            .extend(callees(&self.program.library, class, expression));
    }
}

/// An author's body that says what a query is, and its text.
pub(super) fn defining_body<'l>(
    program: &'l Program,
    id: FeatureId,
) -> Option<(Place<'l>, &'l Implementation)> {
    let library = &program.library;
    let (version, syntax) = (library.feature(id).version, library.version(id));
    if library.is_standard(version.class) {
        return None;
    }
    // Without a model note, a body that is one expression defines its function.
    let is_read = library.model(id.class).is_inferred && matches!(syntax.body, Body::Do(_));
    let ordinary = is_read.then(|| &program.implementation(version).tree);
    let body = specification_body(program, id).or(ordinary.filter(|it| it.returned().is_some()))?;
    let span = match &syntax.body {
        Body::Constant(value) => value.span,
        _ => syntax.span,
    };
    Some((library.text(version.text).place(span), body))
}

/// The features that the expression calls itself, as `class` has them.
fn callees(
    library: &Library,
    class: ClassId,
    expression: &Expr,
) -> impl Iterator<Item = FeatureId> {
    expression
        .descendants()
        .filter_map(move |part| match &part.kind {
            ExprKind::Call(call) => match (call.callee, &call.target) {
                (
                    Callee::Feature(feature),
                    Target::Current
                    | Target::Value(Expr {
                        kind: ExprKind::Current,
                        ..
                    }),
                ) => library.counterpart(class, feature).or(Some(feature)),
                (Callee::Feature(feature) | Callee::Precursor(feature), _) => Some(feature),
                _ => None,
            },
            ExprKind::Convert(Conversion::Procedure(feature) | Conversion::Query(feature), _) => {
                Some(*feature)
            }
            ExprKind::Create(creation) => match creation.creator {
                Creator::Procedure(feature) => Some(feature),
                _ => None,
            },
            ExprKind::Equal(crate::typed::Equality::Object, sides) => (sides[0].ty.object())
                .and_then(|object| library.universal(object.class, "is_equal")),
            _ => None,
        })
}

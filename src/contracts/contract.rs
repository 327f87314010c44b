//! A feature's flattened contract, as terms.

use super::{Explanation, FeatureKind, Place, Subject, Type};
use crate::logic::{Stage, Stages, Symbol, Term};
use crate::project::Diagnostic;
use crate::syntax::ast::Expr;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FrameRule {
    /// What the postcondition does not mention stays.
    #[default]
    Closed,
    Open,
}

/// What to read as if the class text had it too.
#[derive(Clone, Copy, Default)]
pub struct Amendments<'l> {
    pub postcondition: Option<&'l Expr>,
    pub model_queries: &'l [String],
    /// Postcondition clauses to translate and not assert. They have no effect on the frame.
    pub probes: &'l [Expr],
    /// Paths such as `other.index`, whose symbols and frame facts the contract is to include.
    pub also_read: &'l [Expr],
}

#[derive(Clone)]
pub struct Clause<'l> {
    pub place: Place<'l>,
    /// It has a value, and the value is true.
    pub holds: Term,
    /// Inherited from `ANY` or a standard class, and so assumed rather than judged.
    pub is_standard: bool,
    /// Ownership is no ground for an `unsound` verdict.
    pub is_of_ownership: bool,
    /// The left side, if the clause is an implication.
    pub guard: Option<(Place<'l>, Term)>,
    /// The partial operations in it, each with the condition under which it has a value.
    pub partial_operations: Vec<(Place<'l>, Term)>,
}

/// An instance of an invariant or of a called query's postcondition, or part of the frame.
#[derive(Clone, Copy)]
pub struct Fact<'l> {
    pub place: Option<Place<'l>>,
    pub holds: Term,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Role {
    Argument,
    /// Part of the model that the call leaves alone.
    Kept,
    Released {
        reason: String,
    },
    Result,
    /// A result that is compared by its model. Only whether it is `Void` counts here.
    ResultObject,
    /// A model query of this result.
    ResultModel {
        object: Term,
    },
    Hidden,
}

/// Something that a client can observe, or for `Role::Hidden` cannot.
#[derive(Clone)]
pub struct Observation {
    pub path: String,
    pub term: Term,
    pub ty: Type,
    /// Whether it exists: its object is not `Void`, and its precondition holds.
    pub is_present: Term,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// Leaving it out only weakens what a proof assumes.
    Assumption,
    /// A clause of the feature itself, without which its soundness cannot be judged.
    Assertion,
    /// Without it, not even the question is known: the model, the frame or the signature.
    Question,
}

#[derive(Clone)]
pub struct Omission<'l> {
    pub part: Part,
    pub clause: Place<'l>,
    /// The construct to blame, which may be in a query that the clause calls.
    pub construct: Place<'l>,
    pub reason: String,
    /// A diagnostic of the library already says so.
    pub is_reported: bool,
}

pub struct Contract<'l> {
    pub subject: Subject<'l>,
    /// The arguments, and the model of each object that the contract reaches.
    pub before: Vec<Observation>,
    pub outcome: Vec<Observation>,
    pub result: Option<Term>,
    pub hidden: Vec<Observation>,
    /// Objects by the paths that reach them, `Current` first.
    pub objects: Vec<(String, Term)>,
    /// True of every state, whatever the feature does.
    pub axioms: Vec<Term>,
    pub facts_before: Vec<Fact<'l>>,
    pub facts_after: Vec<Fact<'l>>,
    /// Alternatives, each a conjunction.
    pub preconditions: Vec<Vec<Clause<'l>>>,
    pub postconditions: Vec<Clause<'l>>,
    /// That `Result` is the query's value, on which invariants and a defining body have their say.
    pub result_link: Vec<Term>,
    /// Recursion and chains of objects are unfolded only so far. A witness must stay within that.
    pub coverage: Vec<Term>,
    pub omissions: Vec<Omission<'l>>,
    pub warnings: Vec<Diagnostic>,
    pub assumes_termination: bool,
    /// Mentioned queries that are model queries only in this ancestor.
    pub poorer_model: Option<String>,
    pub probes: Vec<Option<Term>>,
}

impl<'l> Contract<'l> {
    pub fn of(subject: Subject<'l>, frame: FrameRule, amendments: Amendments<'l>) -> Contract<'l> {
        super::translate::contract(subject, frame, amendments)
    }

    pub fn map_terms(&mut self, mut map: impl FnMut(Term) -> Term) {
        let mut update = |term: &mut Term| *term = map(*term);
        for observation in self
            .before
            .iter_mut()
            .chain(&mut self.outcome)
            .chain(&mut self.hidden)
        {
            update(&mut observation.term);
            update(&mut observation.is_present);
        }
        for clause in self
            .preconditions
            .iter_mut()
            .flatten()
            .chain(&mut self.postconditions)
        {
            update(&mut clause.holds);
            let parts = clause
                .guard
                .iter_mut()
                .chain(&mut clause.partial_operations);
            parts.for_each(|(_, term)| update(term));
        }
        self.facts_before
            .iter_mut()
            .chain(&mut self.facts_after)
            .for_each(|f| update(&mut f.holds));
        self.objects.iter_mut().for_each(|(_, term)| update(term));
        let formulas = self
            .axioms
            .iter_mut()
            .chain(&mut self.result_link)
            .chain(&mut self.coverage);
        formulas
            .chain(self.probes.iter_mut().flatten())
            .for_each(update);
    }

    pub fn precondition(&self) -> Term {
        let holds = |clauses: &Vec<Clause>| Term::all(clauses.iter().map(|clause| clause.holds));
        Term::any(self.preconditions.iter().map(holds))
    }

    /// What holds of any pre-state, allowed or not.
    pub fn state(&self) -> impl Iterator<Item = Term> {
        self.facts_before.iter().map(|fact| fact.holds)
    }

    /// All that an outcome must satisfy.
    pub fn effect(&self) -> impl Iterator<Item = Term> {
        let facts = self.facts_after.iter().map(|fact| fact.holds);
        facts.chain(self.postconditions.iter().map(|clause| clause.holds))
    }

    /// The same, without what it says of ownership, which has implicit preconditions of its own.
    pub fn effect_apart_from_ownership(&self) -> impl Iterator<Item = Term> {
        let is_ownership = |symbol: &Symbol| symbol.name().starts_with("ownership.");
        self.effect()
            .filter(move |formula| !Term::symbols([*formula]).iter().any(is_ownership))
    }

    /// The stages in which two outcomes of one call may differ. Two calls of a query share only the
    /// abstract state.
    pub fn open_stages(&self) -> Stages {
        Stages::starting_at(match self.subject.kind {
            FeatureKind::Query => Stage::HiddenBefore,
            _ => Stage::Outcome,
        })
    }

    /// The first omission that matters at least as much as `part`.
    pub fn omission(&self, part: Part) -> Option<&Omission<'l>> {
        let omissions = self
            .omissions
            .iter()
            .filter(|omission| omission.part as u8 >= part as u8);
        omissions.min_by_key(|omission| std::cmp::Reverse(omission.part as u8))
    }

    pub fn explanation(&self) -> Explanation {
        let Subject { library, class, .. } = self.subject;
        let excerpts = |clauses: &Vec<Clause>| clauses.iter().map(|c| c.place.excerpt()).collect();
        let invariant = library.invariant(class).into_iter();
        let released = self
            .outcome
            .iter()
            .filter_map(|observation| match &observation.role {
                Role::Released { reason } => Some((observation.path.clone(), reason.clone())),
                _ => None,
            });
        let released: Vec<(String, String)> = released.collect();
        let kept = self
            .before
            .iter()
            .filter(|observation| observation.role == Role::Kept);
        let kept = kept.map(|observation| observation.path.clone());
        Explanation {
            model: self.subject.model(),
            model_is_inferred: library.model(class).is_inferred,
            preconditions: self.preconditions.iter().map(excerpts).collect(),
            postconditions: excerpts(&self.postconditions),
            invariants: invariant
                .map(|(_, text, clause)| text.clause_place(clause).excerpt())
                .collect(),
            kept: kept
                .filter(|path| released.iter().all(|(other, _)| other != path))
                .collect(),
            released,
            omitted: self
                .omissions
                .iter()
                .map(|o| (o.clause.excerpt(), o.reason.clone()))
                .collect(),
        }
    }
}

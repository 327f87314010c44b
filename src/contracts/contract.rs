//! A feature's flattened contract, as terms.

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use super::{Approximation, Direction, Explanation, FeatureInClass, FeatureKind, Path};
use crate::classes::{ClassId, FeatureId, Place, Type};
use crate::logic::{Stage, Stages, Symbol, Term};
use crate::project::Diagnostic;
use crate::syntax::ast::Name;
use crate::typed::Expr;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FrameRule {
    /// What the postcondition does not mention stays.
    #[default]
    Closed,
    Open,
}

/// An inferred model, an inferred frame and a guess at void safety are no ground for a contradiction.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Guesses {
    #[default]
    Made,
    Withdrawn,
}

/// What is taken for granted where the text is silent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Assumptions {
    pub frame: FrameRule,
    pub guesses: Guesses,
}

/// What to read as if the class text had it too.
#[derive(Clone, Copy, Default)]
pub struct Amendments<'l> {
    pub postcondition: Option<&'l Expr>,
    pub model_queries: &'l [Name],
    /// Postcondition clauses to translate and not assert. They have no effect on the frame.
    pub probes: &'l [Expr],
    /// Paths such as `other.index`, whose symbols and frame facts the contract is to include.
    pub also_read: &'l [Path],
    /// Queries whose symbols are to be those of another name.
    pub renamed: &'l [(FeatureId, Name)],
    pub retypings: &'l [Retyping],
    /// Whether a function that only its body shows to change state counts as pure where a contract calls it.
    pub trusts_callees: bool,
    /// Whether a query is read as a command that changes nothing.
    pub is_command: bool,
    /// Whether a function that has a definition is also known to equal its body, where that is one pure expression.
    pub heeds_bodies: bool,
    /// The queries of which nothing but the precondition is read. Invariants are then left out too.
    pub bare_queries: Option<&'l dyn Fn(FeatureId) -> bool>,
}

/// A narrower type for the argument at a position, or else for the result.
pub struct Retyping {
    pub argument: Option<usize>,
    pub ty: Type,
}

impl Amendments<'_> {
    pub(super) fn retyped(&self, argument: Option<usize>, declared: Type) -> Type {
        let retyping = self.retypings.iter().find(|it| it.argument == argument);
        retyping.map_or(declared, |it| it.ty.clone())
    }
}

#[derive(Clone)]
pub struct Clause<'l> {
    pub place: Place<'l>,
    /// It has a value, and the value is true.
    pub holds: Term,
    /// Inherited from `ANY` or a standard class, and so assumed rather than judged.
    pub is_standard: bool,
    /// The part whose soundness is judged. What it says of ownership is left out.
    pub judged: Term,
    /// The part that is assumed instead.
    pub exempt: Term,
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
        /// It follows another query, and a reader may not see why.
        is_indirect: bool,
    },
    /// An attribute to which the body attaches a new object. Only that object's model counts, and not which it is.
    Created,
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
    pub path: Path,
    pub term: Term,
    pub ty: Type,
    /// What counts of it: strings by their content, and expanded objects by their model.
    pub abstraction: Term,
    pub abstract_type: Type,
    /// Whether it exists: its object is not `Void`, and its precondition holds.
    pub is_present: Term,
    pub role: Role,
}

impl Observation {
    /// That the call leaves it abstractly as it was.
    pub fn is_kept(&self) -> Term {
        self.abstraction.equals(self.abstraction.before_the_call())
    }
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

/// A definition that took the place of a call.
#[derive(Clone)]
pub struct Unfolded<'l> {
    /// Of the target.
    pub class: ClassId,
    pub query: Name,
    pub value: Place<'l>,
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
    pub subject: FeatureInClass<'l>,
    pub assumptions: Assumptions,
    /// The queries whose own contracts were not read.
    pub bare_queries: Option<&'l dyn Fn(FeatureId) -> bool>,
    /// The arguments, and the model of each object that the contract reaches.
    pub before: Vec<Observation>,
    pub outcome: Vec<Observation>,
    pub result: Option<Term>,
    pub hidden: Vec<Observation>,
    /// Objects by the paths that reach them, `Current` first.
    pub objects: Vec<(Path, Term)>,
    /// True of every state, whatever the feature does.
    pub axioms: Vec<Term>,
    /// Those of them that give a recursive function its value at one point. Few questions need them.
    pub unfoldings: Vec<Term>,
    /// The outcome's numbers fit their types of 32 bits or more. That never makes a call infeasible.
    pub overflow_bounds: Vec<Term>,
    /// That the pre-state has no `Void` where only a guess allows one.
    pub presumed_attached: Vec<Term>,
    /// What makes a witness easier to read.
    pub soft_constraints: Vec<Term>,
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
    /// In a finished contract, none of these gives too many facts.
    pub approximations: Vec<Approximation<'l>>,
    pub warnings: Vec<Diagnostic>,
    pub assumes_termination: bool,
    /// Mentioned queries that are model queries only in this ancestor.
    pub poorer_model: Option<String>,
    pub probes: Vec<Option<Term>>,
    /// Why the outcome leaves out something that the call may change, so that it cannot be `complete`.
    pub unobserved: Option<String>,
    /// The whole model is released, as the contract does not say what changes.
    pub has_no_frame: bool,
    pub definitions: Vec<Unfolded<'l>>,
    /// That no partial operation falls back on a default value.
    pub without_fallbacks: Vec<Term>,
    /// The query that each hidden symbol stands for.
    pub hidden_queries: FxHashMap<Symbol, Name>,
    /// The query behind each symbol that is not of a model.
    pub derived_queries: FxHashMap<Symbol, FeatureId>,
    /// Those symbols whose recursion was cut short.
    pub cut_short: FxHashSet<Symbol>,
    /// The model queries, after the call, that the frame keeps for every object, reached or not.
    pub unreleased: FxHashSet<Symbol>,
    /// The objects without a model that the call may change.
    pub opened: Vec<(Path, Term)>,
    /// What an outcome may have to meet beyond the facts, so that no proof shows that there is one.
    pub unmet_obligation: Option<&'static str>,
    /// Functions that have a body, and whose contracts do not say what it computes. A pre-state that needs them
    /// to have some value may be one that no object is ever in.
    pub computed_queries: FxHashMap<Symbol, Name>,
    pub(super) ownership_symbols: FxHashSet<Symbol>,
}

impl<'l> Contract<'l> {
    /// Lowers the contract, and again without each construct that turns out to give too many facts.
    pub fn of(
        subject: FeatureInClass<'l>,
        assumptions: Assumptions,
        amendments: Amendments<'l>,
    ) -> Contract<'l> {
        let mut distrusted = Vec::new();
        loop {
            let contract = super::assemble::contract(subject, assumptions, amendments, &distrusted);
            let too_strong = contract
                .approximations
                .iter()
                .find(|approximation| approximation.direction == Direction::TooManyFacts);
            match too_strong {
                Some(approximation) => distrusted.push(approximation.construct),
                None => return contract,
            }
        }
    }

    /// The same feature's contract, with more in it.
    pub fn amended<'a>(&self, amendments: Amendments<'a>) -> Contract<'a>
    where
        'l: 'a,
    {
        Contract::of(self.subject, self.assumptions, amendments)
    }

    /// The content that a string has before the call.
    pub fn content_of(string: Term) -> Term {
        super::symbols::string_content(string, Stage::Given)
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
            update(&mut observation.abstraction);
            update(&mut observation.is_present);
        }
        for clause in self
            .preconditions
            .iter_mut()
            .flatten()
            .chain(&mut self.postconditions)
        {
            [&mut clause.holds, &mut clause.judged, &mut clause.exempt]
                .into_iter()
                .for_each(&mut update);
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
        for approximation in &mut self.approximations {
            if let Direction::TooFewFacts { exact_where } = &mut approximation.direction {
                update(exact_where);
            }
        }
        let formulas = self
            .axioms
            .iter_mut()
            .chain(&mut self.unfoldings)
            .chain(&mut self.result_link)
            .chain(&mut self.coverage)
            .chain(&mut self.overflow_bounds)
            .chain(&mut self.presumed_attached)
            .chain(&mut self.soft_constraints);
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
        let is_ownership = |symbol: &Symbol| self.ownership_symbols.contains(symbol);
        self.effect()
            .flat_map(Term::conjuncts)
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
        let (library, class) = (self.subject.library(), self.subject.id.class);
        let excerpts = |clauses: &Vec<Clause>| clauses.iter().map(|c| c.place.excerpt()).collect();
        let invariant = library.invariant(class);
        let released = self
            .outcome
            .iter()
            .filter_map(|observation| match &observation.role {
                Role::Released { reason, .. } => {
                    Some((observation.path.to_string(), reason.clone()))
                }
                Role::Created => Some((
                    observation.path.to_string(),
                    "the body attaches a new object to it".to_owned(),
                )),
                _ => None,
            });
        let released: Vec<(String, String)> = released.collect();
        let kept = self
            .before
            .iter()
            .filter(|observation| observation.role == Role::Kept);
        let kept = kept.map(|observation| observation.path.to_string());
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

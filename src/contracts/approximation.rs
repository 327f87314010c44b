//! Where a contract's terms may say less, or more, than its text.

use crate::classes::Place;
use crate::logic::Term;

/// What the lowering is exact for only in some cases.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Construct {
    TypeTest,
    SameType,
    TypeObject,
    ObjectEquality,
    /// `~` where an unknown equivalence stands for it, which is the same in every state.
    UnknownEquality,
    /// An unknown agent, or a query of a generic item. These too are the same in every state.
    FixedFunction,
    Copy,
    Creation,
    /// One object under two static types.
    View,
    /// The same, where the job has no class with both.
    UnrelatedView,
    IterationOrder,
    UnmetPromise,
    MappedSet,
}

impl Construct {
    pub fn description(self) -> &'static str {
        match self {
            Construct::TypeTest => "an object test",
            Construct::SameType => "a comparison of types at run time",
            Construct::TypeObject => "the type of an object at run time",
            Construct::ObjectEquality => "`~` or `is_equal` on objects that may be of heirs",
            Construct::UnknownEquality => {
                "`~` on an object that changes, where no model says what it compares"
            }
            Construct::FixedFunction => {
                "an agent or a query of a generic item, on an object that changes"
            }
            Construct::Copy => "a `twin`",
            Construct::Creation => "an object that the contract creates",
            Construct::View | Construct::UnrelatedView => "one object that is seen under two types",
            Construct::IterationOrder => "the order of an iteration that has none specified",
            Construct::UnmetPromise => {
                "a call that may not be evaluated, of a query whose postcondition cannot be met there"
            }
            Construct::MappedSet => "`mapped` with a function that takes two members to one",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Unless this condition holds, a witness may be spurious, and an outcome may have more to meet.
    TooFewFacts { exact_where: Term },
    /// A proof may be false. The contract is lowered again without those facts.
    TooManyFacts,
}

#[derive(Clone, Copy)]
pub struct Approximation<'l> {
    pub construct: Construct,
    pub place: Place<'l>,
    pub direction: Direction,
}

impl Approximation<'_> {
    /// What a witness must satisfy.
    pub fn exact_where(&self) -> Option<Term> {
        match self.direction {
            Direction::TooFewFacts { exact_where } => Some(exact_where),
            Direction::TooManyFacts => None,
        }
    }

    /// Why a verdict is withheld.
    pub fn reason(&self) -> String {
        format!(
            "the answer may depend on {}, which is only approximated ({})",
            self.construct.description(),
            self.place.location()
        )
    }
}

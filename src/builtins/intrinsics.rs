//! The primitives of the kernel. A feature is one by what it resolves to, and never by its spelling.

use crate::classes::{FeatureId, Library, Origin, note_values};
use crate::syntax::ast::Operator;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connective {
    /// Both sides are evaluated.
    And,
    Or,
    Xor,
    AndThen,
    OrElse,
    Implies,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    Plus,
    Minus,
    Times,
    /// Gives a real.
    Divide,
    Quotient,
    Remainder,
    Power,
    Min,
    Max,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bitwise {
    And,
    Or,
    Xor,
    Not,
    ShiftLeft,
    ShiftRight,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intrinsic {
    Not,
    Connective(Connective),
    Negate,
    Arithmetic(Arithmetic),
    Comparison(Comparison),
    Bitwise(Bitwise),
    /// The target's number in the result type, which holds it.
    SameValue,
    /// The target's number, reduced into the range of the result type.
    Wrapped,
    /// `|..|`
    Interval,
    Twin,
    DeepTwin,
    /// `is_equal` as `ANY` has it.
    IsEqual,
    /// `equal (a, b)`
    ObjectEqual,
    SameType,
    GeneratingType,
    /// The default value of the target's type, or of the type that the target stands for.
    Default,
    IsExpanded,
    HasDefault,
    /// `relevant (x)`, which is true, and serves to mention `x`.
    Relevant,
    /// A field of a tuple, counted from zero.
    Field(usize),
    /// The operations of an agent.
    Apply,
    CallAgent,
    OpenCount,
    AgentPrecondition,
    AgentPostcondition,
    ValidOperands,
}

/// The values of a standard class's `built_in` note.
const NOTED: [(&str, Intrinsic); 38] = [
    ("not", Intrinsic::Not),
    ("and", Intrinsic::Connective(Connective::And)),
    ("or", Intrinsic::Connective(Connective::Or)),
    ("xor", Intrinsic::Connective(Connective::Xor)),
    ("and_then", Intrinsic::Connective(Connective::AndThen)),
    ("or_else", Intrinsic::Connective(Connective::OrElse)),
    ("implies", Intrinsic::Connective(Connective::Implies)),
    ("negate", Intrinsic::Negate),
    ("plus", Intrinsic::Arithmetic(Arithmetic::Plus)),
    ("minus", Intrinsic::Arithmetic(Arithmetic::Minus)),
    ("times", Intrinsic::Arithmetic(Arithmetic::Times)),
    ("divide", Intrinsic::Arithmetic(Arithmetic::Divide)),
    ("quotient", Intrinsic::Arithmetic(Arithmetic::Quotient)),
    ("remainder", Intrinsic::Arithmetic(Arithmetic::Remainder)),
    ("power", Intrinsic::Arithmetic(Arithmetic::Power)),
    ("min", Intrinsic::Arithmetic(Arithmetic::Min)),
    ("max", Intrinsic::Arithmetic(Arithmetic::Max)),
    ("less", Intrinsic::Comparison(Comparison::Less)),
    ("at_most", Intrinsic::Comparison(Comparison::AtMost)),
    ("greater", Intrinsic::Comparison(Comparison::Greater)),
    ("at_least", Intrinsic::Comparison(Comparison::AtLeast)),
    ("equal", Intrinsic::Comparison(Comparison::Equal)),
    ("bit_and", Intrinsic::Bitwise(Bitwise::And)),
    ("bit_or", Intrinsic::Bitwise(Bitwise::Or)),
    ("bit_xor", Intrinsic::Bitwise(Bitwise::Xor)),
    ("bit_not", Intrinsic::Bitwise(Bitwise::Not)),
    ("shift_left", Intrinsic::Bitwise(Bitwise::ShiftLeft)),
    ("shift_right", Intrinsic::Bitwise(Bitwise::ShiftRight)),
    ("same_value", Intrinsic::SameValue),
    ("wrapped", Intrinsic::Wrapped),
    ("interval", Intrinsic::Interval),
    ("twin", Intrinsic::Twin),
    ("deep_twin", Intrinsic::DeepTwin),
    ("is_equal", Intrinsic::IsEqual),
    ("object_equal", Intrinsic::ObjectEqual),
    ("same_type", Intrinsic::SameType),
    ("generating_type", Intrinsic::GeneratingType),
    ("default", Intrinsic::Default),
];

impl Intrinsic {
    /// The primitive that this version of a feature is, in a standard class or in a library's own `ANY`.
    pub fn of(library: &Library, feature: FeatureId) -> Option<Intrinsic> {
        let mut version = library.feature(feature).version;
        if library.class(version.class).origin != Origin::Standard {
            let root = library
                .standard_class("ANY")
                .filter(|_| library.is_root(version.class))?;
            version = library
                .feature(library.named(root, &library.syntax(version).name.ident.name)?)
                .version;
        }
        let name = note_values(&library.syntax(version).notes, "built_in").next()?;
        NOTED
            .iter()
            .find(|(known, _)| *known == name.name)
            .map(|(_, intrinsic)| *intrinsic)
    }

    /// The feature of an agent that has this name.
    pub fn of_agent(name: &str) -> Option<Intrinsic> {
        Some(match name {
            "item" | "()" | "flexible_item" => Intrinsic::Apply,
            "call" => Intrinsic::CallAgent,
            "open_count" => Intrinsic::OpenCount,
            "precondition" => Intrinsic::AgentPrecondition,
            "postcondition" => Intrinsic::AgentPostcondition,
            "valid_operands" => Intrinsic::ValidOperands,
            _ => return None,
        })
    }

    /// The feature of a type, as in `({G}).default`, that has this name.
    pub fn of_type(name: &str) -> Option<Intrinsic> {
        Some(match name {
            "default" | "default_detachable_value" => Intrinsic::Default,
            "is_expanded" => Intrinsic::IsExpanded,
            "has_default" => Intrinsic::HasDefault,
            _ => return None,
        })
    }

    /// What an unqualified name means where no class declares it.
    pub fn undeclared(name: &str) -> Option<Intrinsic> {
        (name == "relevant").then_some(Intrinsic::Relevant)
    }
}

impl Connective {
    pub fn of(operator: &Operator) -> Option<Connective> {
        Some(match operator {
            Operator::And => Connective::And,
            Operator::Or => Connective::Or,
            Operator::Xor => Connective::Xor,
            Operator::AndThen => Connective::AndThen,
            Operator::OrElse => Connective::OrElse,
            Operator::Implies => Connective::Implies,
            _ => return None,
        })
    }

    pub fn is_semi_strict(self) -> bool {
        matches!(
            self,
            Connective::AndThen | Connective::OrElse | Connective::Implies
        )
    }

    /// The form that leaves out its right side where the left one decides.
    pub fn short_circuited(self) -> Connective {
        match self {
            Connective::And => Connective::AndThen,
            Connective::Or => Connective::OrElse,
            other => other,
        }
    }
}

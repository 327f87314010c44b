//! The clauses that might close a gap in a contract, in the class's own dialect.

mod conditions;
mod containers;
mod effects;
mod mml;
mod observed;
mod operands;
mod pointwise;
mod values;

use self::mml::Mml;
use super::expression::{Expression, Infix};
use super::guard::written_parts;
use crate::builtins::{Operation, Vocabulary};
use crate::classes::{Dialect, Type};
use crate::contracts::{FeatureInClass, FeatureKind, Observation, Path, Role, sort_of};
use crate::logic::Stage;
use crate::queries::prover::call::Call;
use crate::syntax::ast::ExprKind;

/// How many values are tried for one query.
const MAX_VALUES: usize = 48;

/// Something that a clause may read.
struct Operand {
    value: Expression,
    ty: Type,
    /// An argument, or a value that may stand where one would.
    is_argument: bool,
}

impl Operand {
    fn of(observation: &Observation) -> Operand {
        Operand {
            value: Expression::read(&observation.path),
            ty: observation.ty.clone(),
            is_argument: observation.role == Role::Argument,
        }
    }

    fn read(&self) -> Expression {
        self.value.clone()
    }

    fn path(&self) -> Option<&Path> {
        match &self.value {
            Expression::Read(path) => Some(path),
            _ => None,
        }
    }

    fn depth(&self) -> usize {
        self.path().map_or(0, Path::depth)
    }

    fn is_of(&self, ty: &Type) -> bool {
        self.ty.plain() == ty.plain() || (self.ty.is_model() && sort_of(&self.ty) == sort_of(ty))
    }
}

pub struct Candidates {
    vocabulary: Vocabulary,
    /// The text shows no sign of an MML library, so `=` will do for its values.
    has_plain_equality: bool,
    operands: Vec<Operand>,
    /// The numbers in a declared model, which may be positions.
    cursors: Vec<Path>,
    changes_state: bool,
    /// How many operands of one type are combined.
    breadth: usize,
    /// The formal generics, by name.
    formals: Vec<(String, Type)>,
    /// The objects that may have items by position.
    containers: Vec<Expression>,
    /// Agents on the arguments that test an item, such as `agent other.has`, each with the item's type.
    tests: Vec<(Expression, Type)>,
}

/// The integer queries outside the model that the model determines.
fn derived_numbers<'c>(call: &Call<'c>) -> impl Iterator<Item = &'c Observation> {
    let (contract, mut state) = (call.contract, call.state.clone());
    contract.hidden.iter().filter(move |query| {
        let name = query.path.own_query();
        query.ty == Type::INTEGER
            && name.is_some_and(|name| name != contract.subject.name())
            && state
                .rewrite(query.term)
                .stages()
                .are_no_later_than(Stage::Given)
    })
}

fn uses_bars(subject: FeatureInClass) -> bool {
    written_parts(subject).any(
        |(_, expr)| matches!(&expr.kind, ExprKind::Binary { operator, .. } if operator.text() == "|=|"),
    )
}

impl Candidates {
    pub fn of(call: &Call) -> Candidates {
        let (before, subject) = (&call.contract.before, call.contract.subject);
        let library = subject.library();
        let dialect = library.class(subject.id.class).dialect;
        let near = before.iter().filter(|o| o.path.depth() <= 2);
        let mut operands: Vec<Operand> = near.map(Operand::of).collect();
        operands.sort_by_key(|operand| (!operand.is_argument, operand.depth()));
        operands.extend(derived_numbers(call).map(Operand::of));
        let is_declared = !library.model(subject.id.class).is_inferred;
        let cursors = before
            .iter()
            .filter(|o| is_declared && o.ty == Type::INTEGER);
        Candidates {
            vocabulary: Vocabulary::Of(dialect),
            has_plain_equality: dialect == Dialect::Plain && !uses_bars(subject),
            operands,
            cursors: cursors.map(|o| o.path.clone()).collect(),
            changes_state: subject.kind != FeatureKind::Query,
            breadth: 3,
            formals: Vec::new(),
            containers: Vec::new(),
            tests: Vec::new(),
        }
    }

    fn mml<'t>(&self, ty: &'t Type) -> Mml<'t> {
        Mml {
            vocabulary: self.vocabulary,
            ty,
        }
    }

    /// The operator that compares values of the type by their content.
    fn equality(&self, ty: &Type) -> Infix {
        Infix::Equal(if ty.model_class.is_some() {
            "~"
        } else if ty.is_model() && !self.has_plain_equality {
            self.mml(ty).operator(Operation::Equal).unwrap_or("~")
        } else if ty.string().is_some() {
            "~"
        } else {
            "="
        })
    }

    fn operands_of(&self, ty: &Type) -> impl Iterator<Item = &Operand> {
        self.operands
            .iter()
            .filter(move |operand| operand.is_of(ty))
    }

    fn of_type(&self, ty: &Type) -> Vec<Expression> {
        self.operands_of(ty).map(Operand::read).collect()
    }

    fn arguments_of(&self, ty: &Type) -> Vec<Expression> {
        let arguments = self.operands_of(ty).filter(|operand| operand.is_argument);
        arguments.map(Operand::read).collect()
    }

    fn collections(&self) -> impl Iterator<Item = &Operand> {
        self.operands.iter().filter(|operand| operand.ty.is_model())
    }

    /// An operation on each collection, other than a relation.
    fn measures(&self, operation: Operation) -> impl Iterator<Item = Expression> {
        self.collections()
            .filter(|operand| operand.ty.key().fields().is_empty())
            .filter_map(move |operand| self.mml(&operand.ty).call(operation, &operand.read(), &[]))
    }

    fn integers(&self) -> Vec<Expression> {
        let mut integers = self.of_type(&Type::INTEGER);
        integers.extend(self.measures(Operation::Count));
        integers
    }
}

//! The routines of the kernel that cannot be written in Eiffel. A `primitive` note names each.

mod areas;
mod numbers;
mod objects;

pub(super) use numbers::compared;

use super::machine::Machine;
use super::stop::Run;
use super::types::TypeId;
use super::value::Value;
use crate::builtins::{Arithmetic, Bitwise, Comparison};
use crate::classes::{FeatureId, Library, Origin, note_values};

#[derive(Clone, Copy, Debug)]
pub enum Primitive {
    Arithmetic(Arithmetic),
    Comparison(Comparison),
    Bitwise(Bitwise),
    /// Of one real, to the same size.
    Function(fn(f64) -> f64),
    Number(numbers::Operation),
    Area(areas::Operation),
    Object(objects::Operation),
}

impl Primitive {
    pub fn of(library: &Library, feature: FeatureId) -> Option<Primitive> {
        let version = library.feature(feature).version;
        let name = note_values(&library.syntax(version).notes, "primitive").next()?;
        Primitive::named(&name.name)
            .filter(|_| library.class(version.class).origin == Origin::Standard)
    }

    pub const OPEN_COUNT: Primitive = Primitive::Object(objects::Operation::OpenCount);
    pub const CONVERT: Primitive = Primitive::Number(numbers::Operation::Convert);
    pub const TUPLE_ITEM: Primitive = Primitive::Area(areas::Operation::TupleItem);
    pub const TUPLE_PUT: Primitive = Primitive::Area(areas::Operation::TuplePut);

    fn named(name: &str) -> Option<Primitive> {
        use Primitive::{Area, Function, Number, Object};
        use {areas::Operation as A, numbers::Operation as N, objects::Operation as O};
        Some(match name {
            "plus" => Primitive::Arithmetic(Arithmetic::Plus),
            "minus" => Primitive::Arithmetic(Arithmetic::Minus),
            "times" => Primitive::Arithmetic(Arithmetic::Times),
            "divide" => Primitive::Arithmetic(Arithmetic::Divide),
            "quotient" => Primitive::Arithmetic(Arithmetic::Quotient),
            "remainder" => Primitive::Arithmetic(Arithmetic::Remainder),
            "power" => Primitive::Arithmetic(Arithmetic::Power),
            "min" => Primitive::Arithmetic(Arithmetic::Min),
            "max" => Primitive::Arithmetic(Arithmetic::Max),
            "less" => Primitive::Comparison(Comparison::Less),
            "at_most" => Primitive::Comparison(Comparison::AtMost),
            "greater" => Primitive::Comparison(Comparison::Greater),
            "at_least" => Primitive::Comparison(Comparison::AtLeast),
            "bit_and" => Primitive::Bitwise(Bitwise::And),
            "bit_or" => Primitive::Bitwise(Bitwise::Or),
            "bit_xor" => Primitive::Bitwise(Bitwise::Xor),
            "bit_not" => Primitive::Bitwise(Bitwise::Not),
            "shift_left" => Primitive::Bitwise(Bitwise::ShiftLeft),
            "shift_right" => Primitive::Bitwise(Bitwise::ShiftRight),
            "floor" => Function(f64::floor),
            "ceiling" => Function(f64::ceil),
            "square_root" => Function(f64::sqrt),
            "exponential" => Function(f64::exp),
            "logarithm" => Function(f64::ln),
            "logarithm_10" => Function(f64::log10),
            "sine" => Function(f64::sin),
            "cosine" => Function(f64::cos),
            "tangent" => Function(f64::tan),
            "arc_sine" => Function(f64::asin),
            "arc_cosine" => Function(f64::acos),
            "arc_tangent" => Function(f64::atan),
            "negate" => Number(N::Negate),
            "convert" => Number(N::Convert),
            "hash_code" => Number(N::HashCode),
            "out" => Number(N::Out),
            "hexadecimal" => Number(N::Hexadecimal),
            "parse_real" => Number(N::ParseReal),
            "upper_case" => Number(N::UpperCase),
            "lower_case" => Number(N::LowerCase),
            "is_letter" => Number(N::IsLetter),
            "is_space" => Number(N::IsSpace),
            "field_count" => Area(A::Count),
            "is_flagged" => Area(A::IsFlagged),
            "set_flag" => Area(A::SetFlag),
            "tuple_item" => Area(A::TupleItem),
            "tuple_put" => Area(A::TuplePut),
            "area_make" => Area(A::Make),
            "area_item" => Area(A::Item),
            "area_put" => Area(A::Put),
            "area_extend" => Area(A::Extend),
            "area_capacity" => Area(A::Capacity),
            "area_is_always_full" => Area(A::IsAlwaysFull),
            "area_same_items" => Area(A::SameItems),
            "area_fill" => Area(A::Fill),
            "area_copy" => Area(A::Copy),
            "area_truncate" => Area(A::Truncate),
            "generator" => Object(O::Generator),
            "generating_type" => Object(O::GeneratingType),
            "conforms_to" => Object(O::ConformsTo),
            "same_type" => Object(O::SameType),
            "standard_is_equal" => Object(O::StandardIsEqual),
            "is_deep_equal" => Object(O::IsDeepEqual),
            "twin" => Object(O::Twin),
            "standard_twin" => Object(O::StandardTwin),
            "deep_twin" => Object(O::DeepTwin),
            "standard_copy" => Object(O::StandardCopy),
            "type_id" => Object(O::TypeId),
            "new_instance" => Object(O::NewInstance),
            "type_name" => Object(O::TypeName),
            "type_is_expanded" => Object(O::TypeIsExpanded),
            "type_is_attached" => Object(O::TypeIsAttached),
            "apply_operands" => Object(O::ApplyOperands),
            "is_same_agent" => Object(O::IsSameAgent),
            "raise" => Object(O::Raise),
            "last_exception" => Object(O::LastException),
            "check_assert" => Object(O::CheckAssert),
            "write" => Object(O::Write),
            _ => return None,
        })
    }
}

impl Machine<'_> {
    /// The target and the arguments are on the stack from `first`, and stay there.
    #[inline]
    pub(super) fn primitive(
        &mut self,
        primitive: Primitive,
        result: TypeId,
        first: usize,
    ) -> Run<Value> {
        let target = self.stack[first];
        let other = self.stack.get(first + 1).copied().unwrap_or(Value::Void);
        match primitive {
            Primitive::Area(operation) => self.on_area(operation, first),
            Primitive::Arithmetic(operator) => self.arithmetic(operator, target, other),
            Primitive::Comparison(comparison) => {
                compared(comparison, target, other).map(Value::boolean)
            }
            Primitive::Bitwise(operator) => numbers::bitwise(operator, target, other),
            Primitive::Function(function) => {
                // It is a feature of the number, or takes the number.
                let operand = if other == Value::Void { target } else { other };
                let size = self
                    .type_at(result)
                    .basic()
                    .unwrap_or(crate::classes::Basic::Real(64));
                Ok(Value::rounded(size, function(operand.real()?)))
            }
            Primitive::Number(operation) => self.on_number(operation, result, target),
            Primitive::Object(operation) => self.on_object(operation, result, target, other),
        }
    }
}

//! The primitives of numbers, characters and booleans.

use crate::builtins::{Arithmetic, Bitwise, Comparison};
use crate::classes::Basic;
use crate::interpreter::machine::Machine;
use crate::interpreter::stop::{Run, Stop};
use crate::interpreter::types::TypeId;
use crate::interpreter::value::{Scalar, Value};

#[derive(Clone, Copy, Debug)]
pub enum Operation {
    Negate,
    /// To the type of the feature's result.
    Convert,
    HashCode,
    Out,
    Hexadecimal,
    /// Of a string. Zero if it is no number.
    ParseReal,
    UpperCase,
    LowerCase,
    IsLetter,
    IsSpace,
}

#[inline]
pub fn compared(comparison: Comparison, left: Value, right: Value) -> Run<bool> {
    // One bit each for less, equal and greater.
    let accepted: u8 = match comparison {
        Comparison::Less => 0b001,
        Comparison::AtMost => 0b011,
        Comparison::Greater => 0b100,
        Comparison::AtLeast => 0b110,
        Comparison::Equal => 0b010,
    };
    Ok(accepted >> (left.order(right)? as i8 + 1) & 1 == 1)
}

pub fn bitwise(operator: Bitwise, left: Value, right: Value) -> Run<Value> {
    let (Scalar::Integral(basic, bits), Some(whole)) = (left.scalar(), left.whole()) else {
        return Err(Stop::ill_typed("an integer"));
    };
    let distance = || match right.bits()? {
        distance @ 0..=64 => Ok(distance),
        distance => Err(Stop::outside_domain(
            "n_nonnegative",
            format!("a number is shifted by {distance}"),
        )),
    };
    let bits = match operator {
        Bitwise::And => bits & right.bits()?,
        Bitwise::Or => bits | right.bits()?,
        Bitwise::Xor => bits ^ right.bits()?,
        Bitwise::Not => !bits,
        Bitwise::ShiftLeft => (whole << distance()?) as i64,
        Bitwise::ShiftRight => (whole >> distance()?) as i64,
    };
    Ok(Value::wrapped(basic, bits))
}

/// C's `%g` with this many digits, which is how compilers print a real.
fn general_format(number: f64, digits: usize) -> String {
    if !number.is_finite() {
        let name = if number < 0.0 {
            "-Infinity"
        } else {
            "Infinity"
        };
        return if number.is_nan() { "NaN" } else { name }.to_owned();
    }
    let trimmed = |text: &str| match text.contains('.') {
        true => text.trim_end_matches('0').trim_end_matches('.').to_owned(),
        false => text.to_owned(),
    };
    let scientific = format!("{number:.*e}", digits - 1);
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    match exponent.parse::<i32>().unwrap_or(0) {
        exponent if (-4..digits as i32).contains(&exponent) => trimmed(&format!(
            "{number:.*}",
            (digits as i32 - 1 - exponent) as usize
        )),
        exponent => format!("{}e{exponent:+03}", trimmed(mantissa)),
    }
}

/// A narrow character has a class and a case only if it is ASCII.
fn classified(value: Value) -> Option<char> {
    let Scalar::Integral(basic, code) = value.scalar() else {
        return None;
    };
    char::from_u32(code as u32)
        .filter(|character| character.is_ascii() || basic != Basic::Character(8))
}

fn recased<I: ExactSizeIterator<Item = char>>(value: Value, change: fn(char) -> I) -> Value {
    match (value.scalar(), classified(value).map(change)) {
        (Scalar::Integral(basic, _), Some(mut changed)) if changed.len() == 1 => changed
            .next()
            .map_or(value, |only| Value::wrapped(basic, u32::from(only).into())),
        _ => value,
    }
}

impl Machine<'_> {
    /// The result has the type of the left side, except that `/` and `^` give reals.
    pub(in crate::interpreter) fn arithmetic(
        &mut self,
        operator: Arithmetic,
        left: Value,
        right: Value,
    ) -> Run<Value> {
        if let (Value::Integer(left), Value::Integer(right)) = (left, right) {
            let exact = match operator {
                Arithmetic::Times => (left as i32).checked_mul(right as i32),
                Arithmetic::Quotient => (left as i32).checked_div(right as i32),
                Arithmetic::Remainder => (left as i32).checked_rem(right as i32),
                _ => None,
            };
            if let Some(exact) = exact {
                return Ok(Value::Integer(exact.into()));
            }
        }
        let Some(basic) = left.basic() else {
            return Err(Stop::ill_typed("a number"));
        };
        let exact = match (operator, left.whole().zip(right.whole())) {
            (Arithmetic::Min, _) => {
                return Ok(if left.order(right)?.is_le() {
                    left
                } else {
                    right
                });
            }
            (Arithmetic::Max, _) => {
                return Ok(if left.order(right)?.is_ge() {
                    left
                } else {
                    right
                });
            }
            (Arithmetic::Plus, Some((left, right))) => left + right,
            (Arithmetic::Minus, Some((left, right))) => left - right,
            (Arithmetic::Times, Some((left, right))) => left.wrapping_mul(right),
            (Arithmetic::Quotient | Arithmetic::Remainder, Some((_, 0))) => {
                return Err(Stop::outside_domain(
                    "good_divisor",
                    "an integer is divided by zero".to_owned(),
                ));
            }
            (Arithmetic::Quotient, Some((left, right))) => left / right,
            (Arithmetic::Remainder, Some((left, right))) => left % right,
            _ => {
                let size = if left.whole().is_some() || operator == Arithmetic::Power {
                    Basic::Real(64)
                } else {
                    basic
                };
                let (left, right) = (left.real()?, right.real()?);
                let number = match operator {
                    Arithmetic::Plus => left + right,
                    Arithmetic::Minus => left - right,
                    Arithmetic::Times => left * right,
                    Arithmetic::Power => left.powf(right),
                    _ => left / right,
                };
                return Ok(Value::rounded(size, number));
            }
        };
        let result = Value::wrapped(basic, exact as i64);
        if result.whole() != Some(exact) {
            self.has_wrapped = true;
            self.has_assertion_wrapped |= !self.is_checking && self.depth == self.assertion_depth;
        }
        Ok(result)
    }

    pub(super) fn on_number(
        &mut self,
        operation: Operation,
        result: TypeId,
        target: Value,
    ) -> Run<Value> {
        let text = match (operation, target.scalar()) {
            (Operation::Negate, Scalar::Bool(truth)) => return Ok(Value::boolean(!truth)),
            (Operation::Negate, Scalar::Real(size, number)) => {
                return Ok(Value::rounded(size, -number));
            }
            (Operation::Negate, Scalar::Integral(basic, _)) => {
                return self.arithmetic(Arithmetic::Minus, Value::wrapped(basic, 0), target);
            }
            (Operation::Negate, _) => return Err(Stop::ill_typed("a number")),
            (Operation::Convert, _) => {
                let basic = self.type_at(result).basic();
                return target.converted(basic.ok_or_else(|| Stop::ill_typed("a number"))?);
            }
            (Operation::HashCode, Scalar::Bool(truth)) => return Ok(Value::Integer(truth.into())),
            (Operation::HashCode, _) => {
                return Ok(Value::Integer(
                    target.converted(Basic::Integer(64))?.bits()? & 0x7FFF_FFFF,
                ));
            }
            (Operation::UpperCase, _) => return Ok(recased(target, char::to_uppercase)),
            (Operation::LowerCase, _) => return Ok(recased(target, char::to_lowercase)),
            (Operation::IsLetter, _) => {
                return Ok(Value::boolean(
                    classified(target).is_some_and(char::is_alphabetic),
                ));
            }
            (Operation::IsSpace, _) => {
                return Ok(Value::boolean(
                    classified(target).is_some_and(char::is_whitespace),
                ));
            }
            (Operation::ParseReal, _) => {
                let number = self.text(target).and_then(|text| text.trim().parse().ok());
                return Ok(Value::rounded(Basic::Real(64), number.unwrap_or(0.0)));
            }
            (
                Operation::Hexadecimal,
                Scalar::Integral(Basic::Integer(bits) | Basic::Natural(bits), number),
            ) => format!("{number:016X}").split_off(16 - usize::from(bits) / 4),
            (_, Scalar::Integral(Basic::Character(8), code)) => {
                return self.string(result, [code as u32]);
            }
            (_, Scalar::Integral(Basic::Character(_), code)) => format!("U+{code:X}"),
            (_, Scalar::Bool(truth)) => if truth { "True" } else { "False" }.to_owned(),
            (_, Scalar::Real(size, number)) => {
                general_format(number, if size == Basic::Real(32) { 6 } else { 17 })
            }
            _ => target
                .whole()
                .map_or_else(|| "<MML>".to_owned(), |number| number.to_string()),
        };
        self.string(result, text.chars().map(u32::from))
    }
}

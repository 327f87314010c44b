//! Basic values and strings to try: small ones, the edges of each type, and those in the class's text.

use fastrand::Rng;

use crate::classes::{Basic, ClassId};
use crate::interpreter::Value;
use crate::syntax::ast::{self, Body, ExprKind};
use crate::syntax::walk;
use crate::typed::Program;

const MOST_LITERALS: usize = 200;
const STRINGS: [&str; 10] = ["", "a", "b", "c", "ab", "a b", "A", "1", " ", "a,b.c"];

#[derive(Default)]
pub struct Literals {
    integers: Vec<i128>,
    reals: Vec<f64>,
    characters: Vec<u32>,
    strings: Vec<String>,
}

fn add<T: PartialEq>(known: &mut Vec<T>, literal: T) {
    if known.len() < MOST_LITERALS && !known.contains(&literal) {
        known.push(literal);
    }
}

impl Literals {
    pub fn of(program: &Program, class: ClassId) -> Literals {
        let (library, mut literals) = (&program.library, Literals::default());
        let ancestors = library.table(class).ancestors.iter().rev();
        for text in ancestors
            .filter(|id| !library.is_standard(**id))
            .flat_map(|id| library.texts_of(*id))
        {
            text.ast
                .invariant
                .iter()
                .for_each(|clause| literals.add_all(&clause.expr));
            for feature in &text.ast.features {
                let assertions = [&feature.require, &feature.ensure]
                    .into_iter()
                    .flat_map(crate::classes::clauses);
                assertions.for_each(|clause| literals.add_all(&clause.expr));
                match &feature.body {
                    Body::Constant(value) => literals.add_all(value),
                    Body::Do(routine) | Body::Once { routine, .. } => {
                        let instructions =
                            walk::instructions(&routine.implementation(text.source).instructions);
                        instructions
                            .flat_map(walk::expressions)
                            .for_each(|expr| literals.add_all(expr));
                    }
                    _ => {}
                }
            }
        }
        literals
    }

    fn add_all(&mut self, expr: &ast::Expr) {
        for part in walk::descendants(expr) {
            match &part.kind {
                ExprKind::Integer(number) if *number > 2 => add(&mut self.integers, *number),
                ExprKind::Real(digits) => self.reals.extend(
                    digits
                        .parse::<f64>()
                        .ok()
                        .filter(|number| number.is_finite()),
                ),
                ExprKind::Character(code) => add(&mut self.characters, *code),
                ExprKind::String(text) | ExprKind::OnceString(text) if text.len() <= 40 => {
                    add(&mut self.strings, text.to_string())
                }
                _ => {}
            }
        }
    }

    /// `spread` bounds the small numbers. A narrow one makes values meet again.
    pub fn basic(&self, random: &mut Rng, basic: Basic, spread: i64) -> Value {
        let roll = random.u32(..100);
        match basic {
            Basic::Boolean => Value::boolean(random.bool()),
            Basic::Character(_) => Value::wrapped(basic, self.character(random).into()),
            Basic::Real(_) => Value::rounded(
                basic,
                match random.choice(&self.reals) {
                    Some(written) if roll < 20 => *written,
                    _ => random.i64(-2..=2 * spread) as f64 / 2.0,
                },
            ),
            Basic::Integer(_) | Basic::Natural(_) => {
                let (least, greatest) = basic.limits().unwrap_or_default();
                let number = match (roll, random.choice(&self.integers)) {
                    (0, _) => least,
                    (1, _) => greatest,
                    (2..12, Some(written)) => {
                        (written + i128::from(random.i8(-1..=1)))
                            * if random.u8(..8) == 0 { -1 } else { 1 }
                    }
                    (12..22, _) => random.i64(-spread..0).into(),
                    _ => random.i64(0..=spread).into(),
                };
                Value::wrapped(basic, number.clamp(least, greatest) as i64)
            }
        }
    }

    fn character(&self, random: &mut Rng) -> u32 {
        match random.choice(&self.characters) {
            Some(written) if random.bool() => *written,
            _ => random.choice(*b"aabbcA1 ").map_or(0, u32::from),
        }
    }

    pub fn string(&self, random: &mut Rng) -> String {
        let piece = |random: &mut Rng| match (random.u8(..10), random.choice(&self.strings)) {
            (..3, Some(written)) => written.clone(),
            (3, _) => char::from_u32(self.character(random)).into_iter().collect(),
            _ => STRINGS[random.usize(..STRINGS.len())].to_owned(),
        };
        let pieces = if random.u8(..5) == 0 {
            random.usize(2..5)
        } else {
            1
        };
        (0..pieces)
            .map(|_| piece(random))
            .collect::<String>()
            .chars()
            .filter(|character| u32::from(*character) < 256)
            .collect()
    }
}

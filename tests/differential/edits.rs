//! Random classes with few enough states to list, and small edits of them.

use crate::random::Random;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct State {
    pub level: i64,
    pub flag: bool,
}

#[derive(Clone, Copy)]
pub struct Valuation {
    pub now: State,
    pub before: State,
    pub n: i64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Number {
    Literal(i64),
    Level,
    Limit,
    Argument,
    OldLevel,
}

#[derive(Clone, PartialEq)]
pub enum Formula {
    Flag,
    Secret,
    Exported,
    Compare(Number, &'static str, Number),
    Not(Box<Formula>),
    Join(Box<Formula>, &'static str, Box<Formula>),
}

/// Each place may use what those before it may.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Place {
    Query,
    Invariant,
    Precondition,
    Postcondition,
}

#[derive(Clone)]
pub struct Class {
    limit: i64,
    secret: Formula,
    secret_name: &'static str,
    /// The secret query is given by two implications, and so is not replaced by a definition.
    is_implicit: bool,
    exported: Formula,
    pub invariant: Formula,
    pub pre: Formula,
    pub post: Formula,
    pub changes_flag: bool,
    /// The size of the argument's type.
    pub bits: u8,
}

fn formula(random: &mut Random, place: Place, depth: usize) -> Formula {
    let number = |random: &mut Random| match random.below(5) {
        0 => Number::Limit,
        1 | 2 if place >= Place::Precondition => Number::Argument,
        3 if place == Place::Postcondition => Number::OldLevel,
        _ => Number::Literal(random.between(0, 3)),
    };
    let part = |random: &mut Random| Box::new(formula(random, place, depth - 1));
    match random.below(if depth == 0 { 6 } else { 11 }) {
        0 => Formula::Flag,
        1 if place > Place::Query => Formula::Secret,
        2 if place > Place::Query => Formula::Exported,
        6 => Formula::Not(part(random)),
        7.. => Formula::Join(
            part(random),
            random.pick::<&str>(&["and", "or", "or", "implies"]),
            part(random),
        ),
        _ => Formula::Compare(
            Number::Level,
            random.pick::<&str>(&["<", "<=", ">=", "=", "/="]),
            number(random),
        ),
    }
}

fn mutated(old: &Formula, random: &mut Random, place: Place) -> Formula {
    match (old, random.below(5)) {
        (Formula::Join(left, ..), 0) => (**left).clone(),
        (Formula::Join(left, word, right), 1) => {
            Formula::Join(left.clone(), word, mutated(right, random, place).into())
        }
        (Formula::Join(left, word, right), 2) => Formula::Join(right.clone(), word, left.clone()),
        (_, 3 | 4) => Formula::Join(
            old.clone().into(),
            random.pick::<&str>(&["and", "or"]),
            formula(random, place, 0).into(),
        ),
        _ => formula(random, place, 1),
    }
}

pub fn random_class(random: &mut Random) -> Class {
    loop {
        let class = Class {
            limit: random.between(0, 3),
            secret: formula(random, Place::Query, 1),
            secret_name: "is_ready",
            is_implicit: random.percent(50),
            exported: formula(random, Place::Query, 1),
            invariant: formula(random, Place::Invariant, 1),
            pre: formula(random, Place::Precondition, 1),
            post: formula(random, Place::Postcondition, 2),
            changes_flag: random.percent(50),
            bits: 32,
        };
        if class.states().count() >= 4 {
            return class;
        }
    }
}

pub fn edited(old: &Class, random: &mut Random) -> Class {
    let mut new = old.clone();
    for _ in 0..1 + usize::from(random.percent(25)) {
        match random.below(13) {
            0 | 1 => new.pre = mutated(&old.pre, random, Place::Precondition),
            2 | 3 => new.post = mutated(&old.post, random, Place::Postcondition),
            4 | 5 => new.invariant = mutated(&old.invariant, random, Place::Invariant),
            6 | 7 => new.secret = mutated(&old.secret, random, Place::Query),
            8 => new.exported = mutated(&old.exported, random, Place::Query),
            9 => new.limit = (old.limit + random.between(1, 3)) % 4,
            10 => new.changes_flag = !old.changes_flag,
            11 => new.bits = *random.pick(&[16, 64]),
            _ if random.percent(50) => new.secret_name = "is_set",
            _ => new.is_implicit = !old.is_implicit,
        }
    }
    new
}

impl Class {
    fn states(&self) -> impl Iterator<Item = Valuation> {
        let all = (0..=3).flat_map(|level| [false, true].map(|flag| State { level, flag }));
        let all = all.map(|now| Valuation {
            now,
            before: now,
            n: 0,
        });
        all.filter(|at| self.holds(&self.invariant, *at))
    }

    /// Whether the exported query has another value in a state that both allow.
    pub fn differs_in_query(&self, other: &Class) -> bool {
        let mut shared = self
            .states()
            .filter(|at| other.holds(&other.invariant, *at));
        shared.any(|at| self.holds(&self.exported, at) != other.holds(&other.exported, at))
    }

    pub fn holds(&self, formula: &Formula, at: Valuation) -> bool {
        let value = |number: &Number| match *number {
            Number::Literal(value) => value,
            Number::Level => at.now.level,
            Number::Limit => self.limit,
            Number::Argument => at.n,
            Number::OldLevel => at.before.level,
        };
        match formula {
            Formula::Flag => at.now.flag,
            Formula::Secret => self.holds(&self.secret, at),
            Formula::Exported => self.holds(&self.exported, at),
            Formula::Not(inner) => !self.holds(inner, at),
            Formula::Compare(left, sign, right) => match *sign {
                "<" => value(left) < value(right),
                "<=" => value(left) <= value(right),
                ">=" => value(left) >= value(right),
                "=" => value(left) == value(right),
                _ => value(left) != value(right),
            },
            Formula::Join(left, word, right) => match *word {
                "and" => self.holds(left, at) && self.holds(right, at),
                "or" => self.holds(left, at) || self.holds(right, at),
                _ => !self.holds(left, at) || self.holds(right, at),
            },
        }
    }

    fn written(&self, formula: &Formula) -> String {
        let number = |number: &Number| match number {
            Number::Literal(value) => value.to_string(),
            Number::Level => "level".to_owned(),
            Number::Limit => "limit".to_owned(),
            Number::Argument => "n".to_owned(),
            Number::OldLevel => "old level".to_owned(),
        };
        match formula {
            Formula::Flag => "flag".to_owned(),
            Formula::Secret => self.secret_name.to_owned(),
            Formula::Exported => "is_high".to_owned(),
            Formula::Not(inner) => format!("(not {})", self.written(inner)),
            Formula::Compare(left, sign, right) => {
                format!("({} {sign} {})", number(left), number(right))
            }
            Formula::Join(left, word, right) => {
                format!("({} {word} {})", self.written(left), self.written(right))
            }
        }
    }

    pub fn text(&self, number: usize) -> String {
        let [secret, exported, invariant, pre, post] = [
            &self.secret,
            &self.exported,
            &self.invariant,
            &self.pre,
            &self.post,
        ]
        .map(|it| self.written(it));
        let secret = match self.is_implicit {
            true => format!("a: Result implies {secret}; b: {secret} implies Result"),
            false => format!("Result = {secret}"),
        };
        let frame = if self.changes_flag {
            "level, flag"
        } else {
            "level"
        };
        let Class {
            bits,
            secret_name,
            limit,
            ..
        } = self;
        format!(
            "note model: level, flag deferred class C{number} feature level: INTEGER; flag: BOOLEAN
is_high: BOOLEAN deferred ensure Result = {exported} end
step (n: INTEGER_{bits}) require 0 <= n and n <= 3; p: {pre} deferred ensure q: {post} only {frame} end
feature {{NONE}} limit: INTEGER = {limit}
{secret_name}: BOOLEAN deferred ensure {secret} end
invariant 0 <= level and level <= 3; i: {invariant} end
"
        )
    }
}

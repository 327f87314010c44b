//! Finds the hypotheses that give a symbol its value at a point.

use std::rc::Rc;

use super::arena::{Arena, Arguments};
use super::{Binder, Op, Sort, Stage, Stages, Symbol, Term};

/// A definition under more conditions than this is worse than none.
const MAX_GUARD_PARTS: usize = 12;

/// Where `guard` holds, the symbol at `arguments` is `value`.
#[derive(Clone)]
pub(super) struct Case {
    pub guard: Term,
    pub arguments: Arguments,
    pub value: Term,
}

impl Case {
    pub fn parts(&self) -> impl Iterator<Item = Term> + '_ {
        [self.guard, self.value]
            .into_iter()
            .chain(self.arguments.iter().copied())
    }
}

/// Splits a hypothesis into formulas that each hold under a guard.
fn guarded_parts(guard: Term, formula: Term, parts: &mut Vec<(Term, Term)>) {
    match formula.op() {
        Op::And => formula
            .arguments()
            .into_iter()
            .for_each(|f| guarded_parts(guard, f, parts)),
        Op::Or if guard.conjuncts().len() + formula.arguments().len() > MAX_GUARD_PARTS => {}
        Op::Or => {
            let options = formula.arguments();
            let is_target = |side: Term| {
                matches!(
                    side.op(),
                    Op::Apply(_) | Op::If | Op::Size | Op::Domain | Op::Interval
                )
            };
            let can_define = |option: &Term| match option.op() {
                Op::Eq => option.arguments().into_iter().any(is_target),
                op => matches!(op, Op::And | Op::Bind(_)),
            };
            for chosen in options.iter().copied().filter(can_define) {
                let others = options.iter().copied().filter(|other| *other != chosen);
                // In `a = Void or x = e`, the first equation is a test and not a definition.
                if chosen.other_side(Term::void()).is_none() {
                    guarded_parts(guard & Term::all(others.map(|other| !other)), chosen, parts);
                }
            }
        }
        _ => parts.push((guard, formula)),
    }
}

fn offer(guard: Term, target: Term, value: Term, found: &mut Vec<(Symbol, Case)>) {
    match target.op() {
        Op::Apply(symbol) => {
            found.push((
                symbol,
                Case {
                    guard,
                    arguments: target.arguments(),
                    value,
                },
            ));
        }
        // An earlier definition has taken other points of the same symbol.
        Op::If
            if target
                .argument(2)
                .symbol()
                .is_some_and(|s| s.remainder_of().is_some()) =>
        {
            offer(
                guard & !target.argument(0),
                target.argument(2),
                value,
                found,
            );
        }
        _ => {}
    }
}

/// A definition that leans on fewer hidden queries is the better one.
fn hidden_count(term: Term) -> usize {
    if !term.stages().meets(Stages::HIDDEN) {
        return 0;
    }
    Term::symbols([term])
        .iter()
        .filter(|symbol| Stages::HIDDEN.meets(symbol.stage()))
        .count()
}

/// Every way of reading a hypothesis as a definition, the best first.
pub(super) fn equations(hypotheses: &[Term]) -> Vec<(Symbol, Case)> {
    let mut found = Vec::new();
    for &formula in hypotheses {
        let readings =
            Arena::read(|arena| arena.readings.get(&formula).cloned()).unwrap_or_else(|| {
                let readings: Rc<[_]> = readings(formula).into();
                Arena::write(|arena| arena.readings.insert(formula, readings.clone()));
                readings
            });
        found.extend_from_slice(&readings);
    }
    found.sort_by_cached_key(|(_, case)| (!case.guard.is_true(), hidden_count(case.value)));
    found
}

fn readings(hypothesis: Term) -> Vec<(Symbol, Case)> {
    let mut parts = Vec::new();
    guarded_parts(Term::bool(true), hypothesis, &mut parts);
    let mut found = Vec::new();
    for &(guard, formula) in &parts {
        match formula.op() {
            Op::Eq
                if formula
                    .other_side(Term::int(0))
                    .is_some_and(|size| size.op() == Op::Size) =>
            {
                let collection = formula
                    .other_side(Term::int(0))
                    .unwrap_or(formula)
                    .argument(0);
                offer(
                    guard,
                    collection,
                    Term::empty(collection.sort()),
                    &mut found,
                );
            }
            Op::Eq => {
                // Terms are ordered by age: the newer side is the one to eliminate.
                offer(guard, formula.argument(1), formula.argument(0), &mut found);
                offer(guard, formula.argument(0), formula.argument(1), &mut found);
            }
            Op::Apply(_) if guard.is_true() => offer(guard, formula, guard, &mut found),
            Op::Not if guard.is_true() => offer(guard, formula.argument(0), !guard, &mut found),
            _ => {}
        }
    }
    found
}

/// Rewrites "the domain of `c` is `d`, and each entry is `e`" as one equation for `c`.
pub(super) fn join_pointwise_definitions(hypotheses: &mut [Term]) {
    let split = |hypothesis: Term| {
        let mut parts = Vec::new();
        guarded_parts(Term::bool(true), hypothesis, &mut parts);
        parts
    };
    let has_quantifier = |formula: Term| {
        let is_quantifier = |term: &Term| term.op() == Op::Bind(Binder::ForAll);
        is_quantifier(&formula)
            || (formula.op() == Op::Or && formula.arguments().iter().any(is_quantifier))
    };
    let mut positions: Vec<usize> = (0..hypotheses.len())
        .filter(|i| has_quantifier(hypotheses[*i]))
        .collect();
    positions.sort_by_cached_key(|position| hidden_count(hypotheses[*position]));
    for position in positions {
        for (guard, entries) in split(hypotheses[position]) {
            if entries.op() != Op::Bind(Binder::ForAll) {
                continue;
            }
            let Some(pointwise) = Pointwise::read(entries) else {
                continue;
            };
            let shapes = (0..hypotheses.len()).filter_map(|other| {
                let is_alone = |formula| guard.implies(formula) == hypotheses[other];
                let mut formulas = split(hypotheses[other]).into_iter().map(|(_, f)| f);
                let formula = formulas.find(|formula| is_alone(*formula))?;
                Some((other, pointwise.joined_with(formula)?))
            });
            let shape = shapes.min_by_key(|(other, _)| hidden_count(hypotheses[*other]));
            if let Some((other, joined)) = shape
                && guard.implies(entries) == hypotheses[position]
            {
                hypotheses[position] = guard.implies(joined);
                hypotheses[other] = Term::bool(true);
            }
        }
    }
}

/// For each `key` of `collection`, its entry is `entry`.
struct Pointwise {
    collection: Term,
    key: Term,
    entry: Term,
}

impl Pointwise {
    fn read(formula: Term) -> Option<Pointwise> {
        let keys = formula.argument(0);
        let collection = match keys.op() {
            Op::Domain => keys.argument(0),
            Op::Interval if keys.argument(1).op() == Op::Size => keys.argument(1).argument(0),
            _ => return None,
        };
        let symbol = collection.symbol()?;
        if matches!(collection.sort(), Sort::Set(_)) || collection.domain() != keys {
            return None;
        }
        let key = Term::variable(keys.sort().key());
        let entry = formula.body_at(key).other_side(collection.at(key))?;
        let is_definition = entry.stages().are_no_later_than(symbol.stage())
            && !Term::symbols([entry]).contains(&symbol);
        is_definition.then_some(Pointwise {
            collection,
            key,
            entry,
        })
    }

    /// A formula that says the same as this one and `shape` together.
    fn joined_with(&self, shape: Term) -> Option<Term> {
        let Pointwise {
            collection,
            key,
            entry,
        } = *self;
        let is_circular = |shape: Term| {
            collection
                .symbol()
                .is_some_and(|symbol| Term::symbols([shape]).contains(&symbol))
        };
        let entry_at = |other: Term| entry.substitute(&[key], &[other]);
        if let Sort::Seq(_) = collection.sort() {
            let length = shape
                .other_side(collection.size())
                .filter(|length| !is_circular(*length))?;
            let is_length = Term::int(0).at_most(length);
            return Some(is_length & collection.equals(length.sequence_of(entry_at)));
        }
        let keys = shape
            .other_side(collection.domain())
            .filter(|keys| !keys.may_be_infinite() && !is_circular(*keys))?;
        Some(match collection.sort() {
            Sort::Map(..) => collection.equals(keys.bind(Binder::MapOf, entry_at)),
            _ if entry.as_int() == Some(1) => collection.equals(keys.to_bag()),
            _ if keys.op() == Op::Range
                && !matches!(keys.argument(0).sort(), Sort::Bag(_))
                && entry == keys.argument(0).to_bag().at(key) =>
            {
                collection.equals(keys.argument(0).to_bag())
            }
            _ => {
                let positive = keys.for_all(|member| Term::int(0).less_than(entry_at(member)));
                positive & collection.equals(keys.bind(Binder::BagOf, entry_at))
            }
        })
    }
}

/// The sides of an equation that no definition can stand for, the one to replace first: a hidden size and
/// something that is not hidden, or a function of a collection after the call and something from before.
pub(super) fn revealed_value(formula: Term) -> Option<(Term, Term)> {
    let &[left, right] = formula
        .arguments()
        .as_slice()
        .first_chunk()
        .filter(|_| formula.op() == Op::Eq)?;
    [(left, right), (right, left)]
        .into_iter()
        .find(|(size, value)| {
            let is_late_enough = size.stages().meets(Stage::HiddenAfter)
                || value.stages().are_no_later_than(Stage::Given);
            let is_of_later_collection = size.is_function_of_collection()
                && size.stages().meets(Stages::AFTER)
                && value.stages().are_no_later_than(Stage::HiddenBefore);
            is_of_later_collection
                || size.op() == Op::Size
                    && size.stages().meets(Stages::HIDDEN)
                    && !value.stages().meets(Stages::HIDDEN)
                    && is_late_enough
        })
}

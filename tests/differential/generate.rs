//! Random classes, whose contracts lean toward the shapes that people write.

use crate::class::{Class, Feature, HIDDEN_VALUES};
use crate::dialect::Dialect;
use crate::expression::{ARGUMENTS, Expr, HIDDEN, Quantifier, RESULT, Slot};
use crate::operation::{Meaning, Operation};
use crate::oracle::Oracle;
use crate::random::Random;
use crate::value::Type::{self, Bag, Bool, Indices, Int, Item, Map, Seq, Set};

const MODEL_TYPES: [Type; 9] = [Bool, Int, Int, Seq, Seq, Seq, Set, Bag, Map];
const RESULT_TYPES: [Type; 8] = [Bool, Bool, Int, Item, Seq, Set, Bag, Map];

/// What an expression may be made of.
#[derive(Clone)]
struct Scope {
    dialect: Dialect,
    is_generic: bool,
    leaves: Vec<(Expr, Type)>,
    /// Under `across`, where no other `across` may be.
    is_quantified: bool,
    /// Under an `across` that may stop early on a set, whose order is open.
    must_be_total: bool,
}

impl Scope {
    fn with(&self, leaves: impl IntoIterator<Item = (Expr, Type)>) -> Scope {
        let mut scope = self.clone();
        scope.leaves.extend(leaves);
        scope
    }

    fn fits(&self, given: Type, wanted: Type) -> bool {
        let plain = |ty| match ty {
            Item if !self.is_generic => Int,
            Indices if !self.is_generic => Set,
            _ => ty,
        };
        plain(given) == plain(wanted)
    }

    fn has_leaf(&self, ty: Type) -> bool {
        self.leaves.iter().any(|leaf| self.fits(leaf.1, ty))
    }

    /// An operation on what is at hand is likelier than one whose operands must all be built.
    fn operation(&self, random: &mut Random, ty: Type) -> &'static Operation {
        loop {
            let op = random.pick(self.dialect.operations());
            let is_barred = self.must_be_total && matches!(op.meaning, Meaning::Partial(_));
            let is_at_hand = self.has_leaf(op.operands[0]);
            if self.fits(op.result, ty) && !is_barred && (is_at_hand || random.percent(12)) {
                return op;
            }
        }
    }

    fn leaf(&self, random: &mut Random, ty: Type) -> Expr {
        let leaves = self.leaves.iter().filter(|leaf| self.fits(leaf.1, ty));
        let leaves: Vec<&Expr> = leaves.map(|leaf| &leaf.0).collect();
        if self.fits(Int, ty) && (leaves.is_empty() || random.percent(30)) {
            return Expr::Int(random.between(-1, 4));
        }
        if !leaves.is_empty() {
            return (*random.pick(&leaves)).clone();
        }
        loop {
            let op = self.operation(random, ty);
            if op.operands.iter().all(|operand| self.has_leaf(*operand)) {
                return self.applied(random, op, 0);
            }
        }
    }

    fn applied(&self, random: &mut Random, op: &'static Operation, depth: usize) -> Expr {
        let operand = |ty: &Type| {
            let depth = random.below(depth + 1);
            self.expression(random, *ty, depth)
        };
        Expr::Apply(op, op.operands.iter().map(operand).collect())
    }

    fn expression(&self, random: &mut Random, ty: Type, depth: usize) -> Expr {
        // In most dialects, no total operation gives an item.
        if depth == 0 || (self.must_be_total && ty == Item) {
            return self.leaf(random, ty);
        }
        if ty == Bool && !self.is_quantified && random.percent(6) {
            let (domain, member) = *random.pick(&[(Set, Item), (Seq, Item), (Indices, Int)]);
            let mut inner = self.with(vec![(Expr::Cursor, member); 3]);
            let is_strict = self.dialect.is_strict();
            inner.is_quantified = true;
            inner.must_be_total = domain != Seq && !is_strict;
            let body = inner.expression(random, Bool, depth);
            let parts = [self.expression(random, domain, depth - 1), body];
            let is_all = random.percent(60);
            return Expr::Across(Quantifier { is_all, is_strict }, parts.into());
        }
        let op = self.operation(random, ty);
        self.applied(random, op, depth - 1)
    }

    fn any(&self, random: &mut Random, ty: Type) -> Expr {
        let depth = *random.pick(&[1, 1, 2, 2, 3]);
        self.expression(random, ty, depth)
    }
}

fn any_type(random: &mut Random, dialect: Dialect, types: &[Type]) -> Type {
    let own: Vec<&Type> = types.iter().filter(|ty| dialect.has_type(**ty)).collect();
    **random.pick(&own)
}

fn at_most(left: Expr, right: Expr) -> Expr {
    Expr::apply("($0 <= $1)", Int, [left, right])
}

fn implication(condition: Expr, consequence: Expr) -> Expr {
    Expr::apply("($0 implies $1)", Bool, [condition, consequence])
}

fn between(slot: Slot, lower: i64, upper: i64) -> Vec<Expr> {
    vec![
        at_most(Expr::Int(lower), Expr::Name(slot)),
        at_most(Expr::Name(slot), Expr::Int(upper)),
    ]
}

/// Clauses that confine a model query of a class of integers to the small values of its type.
fn bounds(dialect: Dialect, slot: Slot, ty: Type) -> Vec<Expr> {
    let view = |text| Expr::apply(text, ty, [Expr::Name(slot)]);
    let contents = match ty {
        Bool => return Vec::new(),
        Int | Item => return between(slot, -1, 3),
        Set | Indices => vec![Expr::Name(slot)],
        Seq => vec![view("$0.range")],
        Bag => vec![view("$0.domain")],
        Map => vec![view("$0.domain"), view("$0.range")],
    };
    let interval = [
        "(create {MML_INTERVAL}.from_range ($0, $1))",
        "(create {MML_RANGE_SET}.make_from_range ($0, $1))",
    ];
    let small = Expr::Apply(
        dialect.named(&interval, Int),
        vec![Expr::Int(0), Expr::Int(2)],
    );
    let subset = dialect.named(&["$0.is_subset_of ($1)", "($0 - $1).is_empty"], Set);
    let is_small = |set| Expr::Apply(subset, vec![set, small.clone()]);
    let is_short = at_most(view("$0.count"), Expr::Int(2));
    contents
        .into_iter()
        .map(is_small)
        .chain([is_short])
        .collect()
}

fn named(slots: impl IntoIterator<Item = (Slot, Type)>) -> Vec<(Expr, Type)> {
    let leaf = |(slot, ty)| (Expr::Name(slot), ty);
    slots.into_iter().map(leaf).collect()
}

/// Says that two values look alike through one operation, which may or may not make them equal.
fn likeness(random: &mut Random, scope: &Scope, ty: Type, sides: [&Expr; 2]) -> Expr {
    let views: Vec<_> = scope
        .dialect
        .operations()
        .iter()
        .filter(|op| op.operands[0] == ty)
        .collect();
    if views.is_empty() {
        return scope.any(random, Bool);
    }
    let view = *random.pick(&views);
    let rest = view.operands[1..].iter().map(|ty| scope.leaf(random, *ty));
    let rest: Vec<Expr> = rest.collect();
    let [left, right] =
        sides.map(|side| Expr::Apply(view, [std::slice::from_ref(side), &rest].concat()));
    Expr::equation(view.result, left, right)
}

/// Adds clauses on one output. `before` reads the pre-state alone, and `after` both states.
fn specify(
    random: &mut Random,
    feature: &mut Feature,
    (slot, ty): (Slot, Type),
    [before, after]: [&Scope; 2],
) {
    let (output, value) = (Expr::Name(slot), before.any(random, ty));
    let is = |value: &Expr| Expr::equation(ty, output.clone(), value.clone());
    feature.hints.push((slot, value.clone()));
    let clauses = match random.below(10) {
        0 | 1 => {
            feature.definitions.push((slot, value.clone()));
            vec![is(&value)]
        }
        2 | 3 => {
            let (condition, other) = (before.any(random, Bool), before.any(random, ty));
            let otherwise = match random.percent(60) {
                true => Expr::apply("(not $0)", Bool, [condition.clone()]),
                false => before.any(random, Bool),
            };
            feature.hints.push((slot, other.clone()));
            vec![
                implication(condition, is(&value)),
                implication(otherwise, is(&other)),
            ]
        }
        4 if ty.is_collection() => {
            let count = |side: &Expr| Expr::apply("$0.count", ty, [side.clone()]);
            vec![
                Expr::equation(Int, count(&output), count(&value)),
                likeness(random, before, ty, [&output, &value]),
            ]
        }
        4..=6 => (0..=random.below(3))
            .map(|_| likeness(random, before, ty, [&output, &value]))
            .collect(),
        7 => vec![is(&after.any(random, ty))],
        _ => {
            let focused = after.with(vec![(output.clone(), ty); 2]);
            (0..=random.below(3))
                .map(|_| focused.any(random, Bool))
                .collect()
        }
    };
    feature.ensure.extend(clauses);
}

fn feature(random: &mut Random, class: &Class, name: String) -> Feature {
    let other = *random.pick(&class.model);
    let mut feature = Feature {
        name,
        arguments: ARGUMENTS
            .into_iter()
            .zip([Int, Item, Item, other])
            .collect(),
        result: random
            .percent(35)
            .then(|| any_type(random, class.dialect, &RESULT_TYPES)),
        ..Feature::default()
    };
    feature.arguments.truncate(2 + random.below(3));
    let arguments = Scope {
        dialect: class.dialect,
        is_generic: class.is_generic,
        leaves: named(feature.arguments.clone()),
        is_quantified: false,
        must_be_total: false,
    };
    let hidden = (class.has_hidden && random.percent(70)).then_some((HIDDEN, Int));
    let state = named(class.model_slots().chain(hidden));
    let now = arguments.with(state.clone());
    feature.require = (0..random.below(3))
        .map(|_| now.any(random, Bool))
        .collect();

    if let Some(ty) = feature.result {
        let after = now.with(named([(RESULT, ty)]));
        specify(random, &mut feature, (RESULT, ty), [&now, &after]);
    } else {
        let old = |(leaf, ty): &(Expr, Type)| (Expr::Old(leaf.clone().into()), *ty);
        let before = arguments.with(state.iter().map(old));
        let after = before.with(state);
        for output in class.model_slots() {
            if random.percent(75) {
                specify(random, &mut feature, output, [&before, &after]);
            }
        }
        feature.modify = (random.percent(15)).then(|| vec![random.below(class.model.len())]);
    }
    // Left to chance, a quarter of the contracts would be vacuous.
    let oracle = Oracle::new(class, &feature);
    let is_callable = (0..20).any(|_| oracle.precondition(&oracle.any_state(random)));
    if !is_callable && random.percent(85) {
        feature.require.clear();
    }
    feature.drop_unread_arguments();
    feature
}

pub fn class(random: &mut Random, dialect: Dialect, name: String, feature_count: usize) -> Class {
    let is_generic = random.percent(35);
    let size = *random.pick(&[1, 1, 1, 2, 2, 3]);
    let mut class = Class {
        name,
        dialect,
        is_generic,
        model: (0..size)
            .map(|_| any_type(random, dialect, &MODEL_TYPES))
            .collect(),
        is_bounded: !is_generic && random.percent(35),
        invariant: Vec::new(),
        has_hidden: random.percent(25),
        features: Vec::new(),
    };
    if class.is_bounded {
        let clauses = class
            .model_slots()
            .flat_map(|(slot, ty)| bounds(dialect, slot, ty));
        class.invariant = clauses.collect();
    }
    if class.has_hidden {
        let (lower, upper) = HIDDEN_VALUES.into_inner();
        class.invariant.extend(between(HIDDEN, lower, upper));
    }
    // An equation would be read as a definition, which has frame rules of its own.
    let measure = |(slot, ty): (Slot, Type)| match ty {
        Bool => None,
        Int => Some(Expr::Name(slot)),
        _ => Some(Expr::apply("$0.count", ty, [Expr::Name(slot)])),
    };
    let hidden = class.has_hidden.then_some((HIDDEN, Int));
    let measures: Vec<Expr> = class
        .model_slots()
        .chain(hidden)
        .filter_map(measure)
        .collect();
    if let [.., smaller, larger] = &measures[..]
        && random.percent(40)
    {
        class
            .invariant
            .push(at_most(smaller.clone(), larger.clone()));
    }
    class.features = (0..feature_count)
        .map(|number| feature(random, &class, format!("f{number}")))
        .collect();
    class
}

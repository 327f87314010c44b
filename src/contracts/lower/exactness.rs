//! Records each use of a construct that turns on run-time types or identities, and says which uses are exact.
//!
//! Two that bear on the same objects are approximate, unless the pair is listed here as exact.

use super::site::{Binder, closed_over, scope_of};
use super::value::{Time, Value};
use super::views::may_be_one;
use super::{Attempt, Lowering};
use crate::classes::{Place, Type, TypeKind};
use crate::contracts::{Approximation, Construct, Direction};
use crate::logic::Term;

struct Use<'l> {
    construct: Construct,
    place: Place<'l>,
    time: Time,
    types: Vec<Type>,
    /// The condition under which it says nothing of any object.
    is_idle: Term,
}

#[derive(Default)]
pub struct Exactness<'l> {
    pub approximations: Vec<Approximation<'l>>,
    /// What gave too many facts in an earlier lowering of this contract.
    pub distrusted: Vec<Construct>,
    uses: Vec<Use<'l>>,
    /// The objects that those uses ask about.
    pub(super) operands: Vec<(Value, Vec<Binder>)>,
    /// The types that `~` took to have no heirs.
    pub(super) heirless: Vec<Type>,
}

impl<'l> Exactness<'l> {
    pub(super) fn distrusts(&self, construct: Construct) -> bool {
        self.distrusted.contains(&construct)
    }

    fn add_use(&mut self, new: Use<'l>) {
        let is_known = |known: &Use| {
            (known.construct, known.time, known.is_idle) == (new.construct, new.time, new.is_idle)
                && known.types == new.types
        };
        if !self.uses.iter().any(is_known) {
            self.uses.push(new);
        }
    }

    pub fn add(&mut self, construct: Construct, place: Place<'l>, direction: Direction) {
        let is_exact =
            matches!(direction, Direction::TooFewFacts { exact_where } if exact_where.is_true());
        let is_known =
            |known: &Approximation| known.construct == construct && known.direction == direction;
        if !is_exact && !self.approximations.iter().any(is_known) {
            self.approximations.push(Approximation {
                construct,
                place,
                direction,
            });
        }
    }
}

fn place<'l>(cx: &Lowering<'l>) -> Place<'l> {
    cx.site.place.unwrap_or_else(|| cx.subject.place())
}

/// That `condition` holds wherever the expression in hand is evaluated.
fn wherever_evaluated(cx: &mut Lowering, condition: Term) -> Term {
    cx.unfolding.path_uses += 1;
    let is_skipped = cx.site.path.implies(condition);
    // An iteration over nothing evaluates nothing, whether or not the condition reads its item.
    cx.site.scope.iter().rfold(is_skipped, |inner, binder| {
        match inner.depends_on(binder.variable) {
            true => closed_over(&[*binder], inner),
            false => binder.domain.for_all(|_| inner),
        }
    })
}

/// Records that the expression in hand has too few facts, unless `condition` holds.
pub(super) fn exact_only_where(cx: &mut Lowering, construct: Construct, condition: Term) {
    if !condition.is_true() {
        let exact_where = wherever_evaluated(cx, condition);
        cx.exactness
            .add(construct, place(cx), Direction::TooFewFacts { exact_where });
    }
}

/// The same, where `condition` must hold even if the expression is not evaluated.
pub(super) fn exact_only_if(cx: &mut Lowering, construct: Construct, condition: Term) {
    let exact_where = cx.site.close(condition);
    cx.exactness
        .add(construct, place(cx), Direction::TooFewFacts { exact_where });
}

/// Records an object of which something is asked that is no query of its class.
pub(super) fn note_operand(cx: &mut Lowering, operand: &Value) {
    let is_known = |(known, _): &(Value, _)| {
        known.term == operand.term && known.ty == operand.ty && known.is_valid == operand.is_valid
    };
    if !cx.exactness.operands.iter().any(is_known) {
        let scope = scope_of(&cx.site.scope, &[operand.term, operand.is_valid]);
        cx.exactness.operands.push((operand.clone(), scope));
    }
}

/// Records a use on the operands, which says something of them where `is_active` holds.
pub(super) fn note(cx: &mut Lowering, construct: Construct, operands: &[&Value], is_active: Term) {
    let operands = || operands.iter().filter(|operand| operand.ty.is_reference());
    let is_valid = Term::all(operands().map(|operand| operand.is_valid));
    operands().for_each(|operand| note_operand(cx, operand));
    let new = Use {
        construct,
        place: place(cx),
        time: cx.site.time,
        types: operands().map(|operand| operand.ty.clone()).collect(),
        is_idle: wherever_evaluated(cx, !(is_valid & is_active)),
    };
    cx.exactness.add_use(new);
}

/// Records a function whose symbol is the same in every state, and refuses it once an operand is known to change.
pub(super) fn note_fixed<'l>(cx: &mut Lowering<'l>, operands: &[&Value]) -> Attempt<'l, ()> {
    let construct = Construct::FixedFunction;
    // A string counts by its content.
    let may_change = |operand: &&Value| {
        operand.ty.is_reference()
            && operand.ty.string().is_none()
            && operand.state_at(cx.site.time) == Time::After
    };
    let types: Vec<Type> = operands
        .iter()
        .copied()
        .filter(may_change)
        .map(|operand| operand.ty.clone())
        .collect();
    if types.is_empty() {
        return Ok(());
    }
    if cx.exactness.distrusts(construct) {
        return Err(format!("{} is not supported", construct.description()).into());
    }
    let (place, time, is_idle) = (place(cx), Time::After, Term::bool(true));
    cx.exactness.add_use(Use {
        construct,
        place,
        time,
        types,
        is_idle,
    });
    Ok(())
}

fn are_exact_together(first: Construct, second: Construct) -> bool {
    use Construct::{Copy, Creation, ObjectEquality, SameType, UnknownEquality};
    let is_listed = |pair| {
        matches!(
            pair,
            (
                ObjectEquality | UnknownEquality,
                ObjectEquality | Copy | Creation | SameType
            ) | (Copy, SameType)
        )
    };
    first == second || is_listed((first, second)) || is_listed((second, first))
}

/// Whether the job has objects of both types, for another reason than that one says nothing.
pub fn are_related(cx: &Lowering, first: &Type, second: &Type) -> bool {
    first == second
        || !is_general(cx, first) && !is_general(cx, second) && may_be_one(cx, first, second)
}

/// Whether it is `ANY`, or as little is known of it.
pub(super) fn is_general(cx: &Lowering, ty: &Type) -> bool {
    match &ty.plain().kind {
        TypeKind::Object(object) => cx.library.is_root(object.class),
        TypeKind::Formal { .. } => cx
            .library
            .constraints(ty.plain())
            .iter()
            .all(|constraint| constraint.object().is_some() && is_general(cx, constraint)),
        _ => false,
    }
}

/// Whether an object of the type may be one of the `changed` type.
fn may_be_changed(cx: &Lowering, ty: &Type, changed: &Type) -> bool {
    let is_item = |ty: &Type| matches!(ty.kind, TypeKind::Formal { .. });
    // Only the ownership of an item changes, and an object is not its own item.
    let is_ruled_out = is_item(changed) || is_item(ty) && *changed == cx.current.ty;
    !is_ruled_out && (are_related(cx, ty, changed) || cx.mixed_views.are_joined(ty, changed))
}

fn meet(cx: &Lowering, first: &[Type], second: &[Type]) -> bool {
    // No object of a final type has another, and nothing is known of it beyond that type.
    let is_open = |ty: &&Type| !cx.library.is_final(ty);
    first.iter().filter(is_open).any(|own| {
        second
            .iter()
            .filter(is_open)
            .any(|other| are_related(cx, own, other) || cx.mixed_views.have_crossed(own, other))
    })
}

/// Records what is approximate about the uses taken together. Objects of the `changed` types may change.
pub fn check(cx: &mut Lowering, changed: &[Type]) {
    let uses = std::mem::take(&mut cx.exactness.uses);
    for (position, own) in uses.iter().enumerate() {
        for other in &uses[..position] {
            // Two type objects may be compared, which gives each object the other's type.
            let may_share_type = [own, other]
                .iter()
                .all(|either| either.construct == Construct::TypeObject)
                && own.types != other.types;
            if may_share_type
                || !are_exact_together(own.construct, other.construct)
                    && meet(cx, &own.types, &other.types)
            {
                let exact_where = own.is_idle | other.is_idle;
                cx.exactness.add(
                    own.construct,
                    own.place,
                    Direction::TooFewFacts { exact_where },
                );
            }
        }
        let too_many = match own.construct {
            Construct::TypeTest | Construct::SameType | Construct::TypeObject => {
                meet(cx, &own.types, &cx.exactness.heirless).then_some(Construct::ObjectEquality)
            }
            Construct::UnknownEquality | Construct::FixedFunction => {
                let is_changed =
                    |ty: &Type| changed.iter().any(|other| may_be_changed(cx, ty, other));
                (own.time == Time::After && own.types.iter().any(is_changed))
                    .then_some(own.construct)
            }
            _ => None,
        };
        if let Some(construct) = too_many.filter(|own| !cx.exactness.distrusts(*own)) {
            cx.exactness
                .add(construct, own.place, Direction::TooManyFacts);
        }
    }
}

//! The operations of relations, which are sets of pairs.

use super::{any_member, finite};
use crate::builtins::Operation;
use crate::classes::{Basic, Type};
use crate::contracts::lower::iteration::each;
use crate::contracts::lower::representation::convert;
use crate::contracts::lower::site::evaluate;
use crate::contracts::lower::value::Value;
use crate::contracts::lower::{Attempt, Lowering};
use crate::logic::{Binder, Sort, Term};

pub(super) fn is_function(pairs: Term) -> Term {
    pairs.for_all(|a| {
        pairs.for_all(|b| {
            a.field(0)
                .equals(b.field(0))
                .implies(a.field(1).equals(b.field(1)))
        })
    })
}

pub(super) fn operation<'l>(
    cx: &mut Lowering<'l>,
    operation: Operation,
    target: &Value,
    operands: &[Term],
) -> Attempt<'l, Option<Term>> {
    let (relation, pair) = (target.term, target.ty.key());
    let [left, right] = pair.fields() else {
        return Ok(None);
    };
    let side =
        |pairs: Term, position| finite(pairs).map(|pairs| pairs.image(|pair| pair.field(position)));
    let having = |position, chosen: Term, is_kept| {
        relation.filter(|pair| chosen.has(pair.field(position)).equals(Term::bool(is_kept)))
    };
    Ok(Some(match (operation, operands) {
        (Operation::Relates, _) => relation.has(Term::tuple(operands)),
        (Operation::ExtendedByPair, _) => relation.insert(Term::tuple(operands)),
        (Operation::RemovedPair, _) => relation.remove(Term::tuple(operands)),
        (Operation::Lefts, []) => side(relation, 0)?,
        (Operation::Rights, []) => side(relation, 1)?,
        (Operation::ImageOf, &[x]) => relation.image_of(x),
        (Operation::AntiImageOf, &[y]) => relation.inverse().image_of(y),
        (Operation::Image, &[chosen]) => side(having(0, chosen, true), 1)?,
        (Operation::AntiImage, &[chosen]) => side(having(1, chosen, true), 0)?,
        (Operation::IsFunction, []) => is_function(relation),
        (Operation::IsInjective, []) => is_function(relation.inverse()),
        (Operation::Complement, []) => {
            Term::universe(relation.sort().key()).filter(|pair| !relation.has(pair))
        }
        (Operation::LeftIn | Operation::LeftNotIn, &[chosen]) => {
            having(0, chosen, operation == Operation::LeftIn)
        }
        (Operation::RightIn | Operation::RightNotIn, &[chosen]) => {
            having(1, chosen, operation == Operation::RightIn)
        }
        (Operation::LeftIs | Operation::LeftIsNot, &[x]) => {
            having(0, x.singleton(), operation == Operation::LeftIs)
        }
        (Operation::RightIs | Operation::RightIsNot, &[y]) => {
            having(1, y.singleton(), operation == Operation::RightIs)
        }
        (Operation::AsSequence, []) if left.is_integral() => {
            let keys = side(relation, 0)?;
            let positions = Value::new(Term::int(1).interval_to(keys.size()), Type::INTEGER.set());
            let at = |cx: &mut Lowering<'l>, i: Value| {
                let item = any_member(cx, relation.image_of(keys.nth(i.term)), right)?;
                Ok(Value::new(convert(cx, &item, right)?, right.clone()))
            };
            evaluate(cx, |cx| each(cx, &positions, at))?
                .0
                .bind(Binder::SeqOf)
        }
        _ => {
            let is_bounded =
                left.basic().and_then(Basic::limits).is_some() && *left != Type::INTEGER;
            return match property(relation, operation) {
                Some(_) if is_bounded => Err("this property is not supported on a relation of naturals, characters or sized integers".into()),
                holds => Ok(holds),
            };
        }
    }))
}

/// A property of a relation on one type.
fn property(relation: Term, operation: Operation) -> Option<Term> {
    let sides: &[Sort] = relation.sort().key().fields();
    let all = sides[0].fits(sides[1]).then(|| Term::universe(sides[0]))?;
    let relates = |x, y| relation.has(Term::tuple(&[x, y]));
    let for_pairs =
        |holds: &dyn Fn(Term, Term) -> Term| all.for_all(|x| all.for_all(|y| holds(x, y)));
    Some(match operation {
        Operation::Reflexive => all.for_all(|x| relates(x, x)),
        Operation::Irreflexive => all.for_all(|x| !relates(x, x)),
        Operation::Symmetric => for_pairs(&|x, y| relates(x, y).implies(relates(y, x))),
        Operation::Antisymmetric => {
            for_pairs(&|x, y| (relates(x, y) & relates(y, x)).implies(x.equals(y)))
        }
        Operation::Transitive => for_pairs(&|x, y| {
            all.for_all(|z| (relates(x, y) & relates(y, z)).implies(relates(x, z)))
        }),
        Operation::Total => for_pairs(&|x, y| relates(x, y) | relates(y, x)),
        Operation::IsIdentity => for_pairs(&|x, y| relates(x, y).equals(x.equals(y))),
        _ => return None,
    })
}

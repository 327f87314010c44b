//! The operations of MML's sets, intervals and relations.

use super::expression::tuple;
use super::mml::{Operation, finite};
use super::{Attempt, Translator, Typed};
use crate::contracts::{Dialect, Type};
use crate::logic::{Binder, Sort, Term};

fn is_agent(value: &Typed) -> bool {
    matches!(value.ty, Type::Closure(_) | Type::Routine { .. })
}

impl<'l> Translator<'l> {
    /// A member, which for a relation may be given as two arguments.
    fn member_of(&mut self, set: &Typed, arguments: &[Typed]) -> Attempt<'l, Term> {
        match arguments {
            [only] => self.convert(only, &set.ty.key()),
            _ => self.convert(&tuple(arguments), &set.ty.key()),
        }
    }

    pub(super) fn set_operation(&mut self, operation: &Operation) -> Attempt<'l, Option<Typed>> {
        if let Some(set) = self.derived_set(operation)? {
            return Ok(Some(operation.target.with(set)));
        }
        if let Some(holds) = self.set_test(operation)? {
            return Ok(Some(Typed::boolean(holds)));
        }
        let Operation {
            target,
            name,
            arguments,
            dialect,
        } = *operation;
        let (set, member) = (target.term, target.ty.key());
        Ok(Some(match (name, arguments) {
            ("any_item", []) => self.any_member(set, member)?,
            ("item_where", [test]) => {
                let candidates = self.test_each(target, test)?.bind(Binder::Filter);
                self.any_member(candidates, member)?
            }
            ("hold_count", [test]) => {
                Typed::integer(finite(self.test_each(target, test)?.bind(Binder::Filter))?.size())
            }
            ("lower" | "min" | "upper" | "max", []) if member.sort() == Sort::Int => {
                let is_least = name == "lower" || name == "min";
                let extreme = if is_least {
                    finite(set)?.minimum()
                } else {
                    finite(set)?.maximum()
                };
                // The oldest MML takes the empty range to run from one to zero.
                if dialect == Dialect::CaseStudy {
                    return Ok(Some(Typed::integer(
                        set.is_empty().select(Term::int(is_least.into()), extreme),
                    )));
                }
                self.require(!set.is_empty());
                Typed::integer(extreme)
            }
            ("extremum", [order]) => self.extremum(target, order)?,
            ("mapped", [function]) => {
                finite(set)?;
                let images = self.each(target, |this, x| this.apply(function, &[x]))?;
                Typed::new(images.bind(Binder::Image), images.body.ty.set())
            }
            ("to_bag", []) => Typed::new(finite(set)?.to_bag(), member.bag()),
            ("identity", []) => Typed::new(
                finite(set)?.image(|x| Term::tuple(&[x, x])),
                Type::tuple([member.clone(), member]).set(),
            ),
            _ if member.fields().len() == 2 => return self.relation_operation(operation),
            _ => return Ok(None),
        }))
    }

    fn derived_set(&mut self, operation: &Operation) -> Attempt<'l, Option<Term>> {
        let Operation {
            target,
            name,
            arguments,
            dialect,
        } = *operation;
        let set = target.term;
        let name = if dialect == Dialect::CaseStudy && name == "difference" {
            "^"
        } else {
            name
        };
        Ok(Some(match (name, arguments) {
            ("extended" | "&" | "extended_by_pair", [_] | [_, _]) => {
                set.insert(self.member_of(target, arguments)?)
            }
            ("removed" | "/" | "pruned", [_] | [_, _]) => {
                set.remove(self.member_of(target, arguments)?)
            }
            ("filtered" | "|" | "subset_where", [test]) if is_agent(test) => {
                self.test_each(target, test)?.bind(Binder::Filter)
            }
            ("union" | "+" | "united", [other]) => set.union(self.convert(other, &target.ty)?),
            ("intersection" | "*" | "intersected", [other]) => {
                set.intersection(self.convert(other, &target.ty)?)
            }
            ("difference" | "-" | "subtracted", [other]) => {
                set.difference(self.convert(other, &target.ty)?)
            }
            ("sym_difference" | "^", [other]) => {
                let other = self.convert(other, &target.ty)?;
                set.difference(other).union(other.difference(set))
            }
            ("interval_union" | "|+|", [other]) if set.sort().key() == Sort::Int => {
                let both = finite(set.union(self.convert(other, &target.ty)?))?;
                both.is_empty()
                    .select(both, both.minimum().interval_to(both.maximum()))
            }
            ("complement", []) => Term::universe(set.sort().key()).filter(|x| !set.has(x)),
            _ => return Ok(None),
        }))
    }

    fn set_test(&mut self, operation: &Operation) -> Attempt<'l, Option<Term>> {
        let Operation {
            target,
            name,
            arguments,
            ..
        } = *operation;
        let (set, member) = (target.term, target.ty.key());
        Ok(Some(match (name, arguments) {
            ("has" | "[]" | "contains" | "is_member" | "contains_pair", [_] | [_, _]) => {
                set.has(self.member_of(target, arguments)?)
            }
            ("for_all", [test]) => self.test_each(target, test)?.bind(Binder::ForAll),
            ("exists" | "there_exists", [test]) => self.test_each(target, test)?.exists(),
            ("is_subset_of" | "<=", [other]) => set.is_subset_of(self.convert(other, &target.ty)?),
            ("is_superset_of" | ">=", [other]) => {
                self.convert(other, &target.ty)?.is_subset_of(set)
            }
            ("is_proper_subset_of" | "is_proper_superset_of", [other]) => {
                let other = self.convert(other, &target.ty)?;
                let (part, whole) = if name == "is_proper_subset_of" {
                    (set, other)
                } else {
                    (other, set)
                };
                part.is_subset_of(whole) & !part.equals(whole)
            }
            ("disjoint" | "is_disjoint" | "is_disjoint_from", [other]) => set
                .intersection(self.convert(other, &target.ty)?)
                .is_empty(),
            ("non_void", []) => set.for_all(|x| self.is_attached(&Typed::element(x, member))),
            ("is_finite", []) => finite(set).map(|_| Term::bool(true))?,
            ("is_integer_set", []) => Term::bool(member.sort() == Sort::Int),
            ("is_interval" | "is_range", []) if member.sort() == Sort::Int => {
                finite(set)?.is_empty() | set.minimum().interval_to(set.maximum()).is_subset_of(set)
            }
            _ => return Ok(None),
        }))
    }

    /// A member that is in the given order with every member.
    fn extremum(&mut self, set: &Typed, order: &Typed) -> Attempt<'l> {
        let mut natural = None;
        let is_extreme = self.each(set, |this, x| {
            let precedes = this.each(set, |this, y| {
                let holds = this.test(order, &[x.clone(), y.clone()])?;
                if x.term.sort() == Sort::Int && holds.term == x.term.at_most(y.term) {
                    natural = Some(set.term.minimum());
                } else if x.term.sort() == Sort::Int && holds.term == y.term.at_most(x.term) {
                    natural = Some(set.term.maximum());
                }
                Ok(holds)
            })?;
            Ok(Typed::boolean(precedes.bind(Binder::ForAll)))
        })?;
        self.require(!finite(set.term)?.is_empty());
        match natural {
            Some(extreme) => Ok(Typed::integer(extreme)),
            None => self.any_member(is_extreme.bind(Binder::Filter), set.ty.key()),
        }
    }

    fn relation_operation(&mut self, operation: &Operation) -> Attempt<'l, Option<Typed>> {
        let Operation {
            target,
            name,
            arguments,
            ..
        } = *operation;
        let (relation, pair) = (target.term, target.ty.key());
        let (left, right) = (pair.fields()[0].clone(), pair.fields()[1].clone());
        let side =
            |position| finite(relation).map(|pairs| pairs.image(|pair| pair.field(position)));
        let is_function = |pairs: Term| {
            pairs.for_all(|a| {
                pairs.for_all(|b| {
                    a.field(0)
                        .equals(b.field(0))
                        .implies(a.field(1).equals(b.field(1)))
                })
            })
        };
        let inverse = || {
            Typed::new(
                relation.inverse(),
                Type::tuple([right.clone(), left.clone()]).set(),
            )
        };
        Ok(Some(match (name, arguments) {
            ("domain", []) => Typed::new(side(0)?, left.set()),
            ("range", []) => Typed::new(side(1)?, right.set()),
            ("inverse" | "inversed", []) => inverse(),
            ("image_of", [x]) => {
                Typed::new(relation.image_of(self.convert(x, &left)?), right.set())
            }
            ("image", [chosen]) => {
                let chosen = self.convert(chosen, &left.set())?;
                let pairs = finite(relation)?.filter(|pair| chosen.has(pair.field(0)));
                Typed::new(pairs.image(|pair| pair.field(1)), right.set())
            }
            ("anti_image_of" | "anti_image", [_]) => {
                return self.relation_operation(&Operation {
                    target: &inverse(),
                    name: &name["anti_".len()..],
                    ..*operation
                });
            }
            ("item", [x]) => {
                let images = relation.image_of(self.convert(x, &left)?);
                self.require(is_function(relation));
                self.any_member(images, right)?
            }
            ("is_function", []) => Typed::boolean(is_function(relation)),
            ("is_injective", []) => Typed::boolean(is_function(relation.inverse())),
            ("as_sequence", []) if left.sort() == Sort::Int => {
                let keys = side(0)?;
                let positions =
                    Typed::new(Term::int(1).interval_to(keys.size()), Type::INTEGER.set());
                let (items, _) = self.apart(|this| {
                    this.each(&positions, |this, i| {
                        this.any_member(relation.image_of(keys.nth(i.term)), right.clone())
                    })
                })?;
                Typed::new(items.bind(Binder::SeqOf), right.seq())
            }
            (_, [chosen]) if name == "|" || name.contains("restricted") => {
                let position = usize::from(name.starts_with("range_"));
                let ty = pair.fields()[position].clone();
                let chosen = match name.ends_with("_by") {
                    true => self.convert(chosen, &ty)?.singleton(),
                    false => self.convert(chosen, &ty.set())?,
                };
                let is_kept = Term::bool(!name.contains("anti_"));
                target
                    .with(relation.filter(|pair| chosen.has(pair.field(position)).equals(is_kept)))
            }
            (_, []) if left.sort().fits(right.sort()) => {
                return Ok(property(relation, name).map(Typed::boolean));
            }
            _ => return Ok(None),
        }))
    }
}

/// A property of a relation on one type.
fn property(relation: Term, name: &str) -> Option<Term> {
    let all = Term::universe(relation.sort().key().fields()[0]);
    let relates = |x, y| relation.has(Term::tuple(&[x, y]));
    let for_pairs =
        |holds: &dyn Fn(Term, Term) -> Term| all.for_all(|x| all.for_all(|y| holds(x, y)));
    Some(match name {
        "reflexive" => all.for_all(|x| relates(x, x)),
        "irreflexive" => all.for_all(|x| !relates(x, x)),
        "symmetric" => for_pairs(&|x, y| relates(x, y).implies(relates(y, x))),
        "antisymmetric" => for_pairs(&|x, y| (relates(x, y) & relates(y, x)).implies(x.equals(y))),
        "transitive" => for_pairs(&|x, y| {
            all.for_all(|z| (relates(x, y) & relates(y, z)).implies(relates(x, z)))
        }),
        "total" => for_pairs(&|x, y| relates(x, y) | relates(y, x)),
        "is_identity" => for_pairs(&|x, y| relates(x, y).equals(x.equals(y))),
        _ => return None,
    })
}

//! The operations of MML's maps and bags.

use super::mml::{Operation, finite, keys};
use super::{Attempt, Translator, Typed};
use crate::contracts::{Dialect, Type};
use crate::logic::{Binder, Term};

impl<'l> Translator<'l> {
    pub(super) fn map_operation(&mut self, operation: &Operation) -> Attempt<'l, Option<Typed>> {
        if let Some(value) = self.indexed_operation(operation)? {
            return Ok(Some(value));
        }
        let Operation {
            target,
            name,
            arguments,
            dialect,
        } = *operation;
        let (map, key_type, entry_type) = (target.term, target.ty.key(), target.ty.entry());
        Ok(Some(match (name, arguments) {
            ("updated" | "extended" | "replaced_at", [key, entry]) => {
                let (key, entry) = (
                    self.convert(key, &key_type)?,
                    self.convert(entry, &entry_type)?,
                );
                if name != "updated" {
                    self.require(
                        map.domain()
                            .has(key)
                            .equals(Term::bool(name == "replaced_at")),
                    );
                }
                target.with(map.update(key, entry))
            }
            ("removed", [key]) => {
                let key = self.convert(key, &key_type)?;
                self.require(Term::bool(dialect != Dialect::Mml2010) | map.domain().has(key));
                target.with(map.remove(key))
            }
            ("restricted" | "|", [kept]) => {
                target.with(map.restrict(self.convert(kept, &key_type.set())?))
            }
            ("override" | "+", [other]) => target.with(map.union(self.convert(other, &target.ty)?)),
            ("is_disjoint", [other]) => {
                let other = self.convert(other, &target.ty)?;
                Typed::boolean(map.domain().intersection(other.domain()).is_empty())
            }
            ("image", [chosen]) => {
                let chosen = self.convert(chosen, &key_type.set())?;
                self.require(
                    Term::bool(dialect != Dialect::AutoProof) | chosen.is_subset_of(map.domain()),
                );
                Typed::new(map.restrict(chosen).range(), entry_type.set())
            }
            ("sequence_image", [chosen]) => {
                let chosen = self.convert(chosen, &key_type.seq())?;
                self.require(chosen.range().is_subset_of(map.domain()));
                Typed::new(
                    chosen.size().sequence_of(|i| map.at(chosen.at(i))),
                    entry_type.seq(),
                )
            }
            _ => return Ok(None),
        }))
    }

    pub(super) fn bag_operation(&mut self, operation: &Operation) -> Attempt<'l, Option<Typed>> {
        if let Some(bag) = self.derived_bag(operation)? {
            return Ok(Some(operation.target.with(bag)));
        }
        let Operation {
            target,
            name,
            arguments,
            ..
        } = *operation;
        let (bag, member, members) = (target.term, target.ty.key(), keys(target));
        Ok(Some(match (name, arguments) {
            ("domain", []) => members,
            ("range", []) => Typed::new(bag.range(), Type::INTEGER.set()),
            ("occurrences" | "[]", [x]) => Typed::integer(bag.at(self.convert(x, &member)?)),
            ("has" | "contains", [x]) => {
                Typed::boolean(members.term.has(self.convert(x, &member)?))
            }
            ("is_valid", []) => Typed::boolean(Term::bool(true)),
            ("is_constant", [count]) => {
                let count = self.integer(count)?;
                Typed::boolean(members.term.for_all(|x| bag.at(x).equals(count)))
            }
            ("<=" | "is_subbag" | "is_subbag_of", [other]) => {
                Typed::boolean(bag.is_subset_of(self.convert(other, &target.ty)?))
            }
            ("is_superbag_of", [other]) => {
                Typed::boolean(self.convert(other, &target.ty)?.is_subset_of(bag))
            }
            ("is_disjoint" | "is_disjoint_from", [other]) => Typed::boolean(
                members
                    .term
                    .intersection(self.convert(other, &target.ty)?.domain())
                    .is_empty(),
            ),
            ("hold_count", [test]) => Typed::integer(
                bag.restrict(self.test_each(&members, test)?.bind(Binder::Filter))
                    .size(),
            ),
            ("for_all" | "exists" | "there_exists" | "any_item" | "item_where", _) => {
                return self.set_operation(&Operation {
                    target: &members,
                    ..*operation
                });
            }
            _ => return Ok(None),
        }))
    }

    fn derived_bag(&mut self, operation: &Operation) -> Attempt<'l, Option<Term>> {
        let Operation {
            target,
            name,
            arguments,
            dialect,
        } = *operation;
        let (bag, member) = (target.term, target.ty.key());
        Ok(Some(match (name, arguments) {
            ("to_bag", []) => bag,
            ("extended" | "&", [x]) => bag.insert(self.convert(x, &member)?),
            ("removed" | "/" | "pruned", [x]) => {
                let x = self.convert(x, &member)?;
                self.require(Term::bool(dialect != Dialect::Mml2010) | bag.domain().has(x));
                bag.remove(x)
            }
            ("extended_multiple" | "extended_n" | "removed_multiple", [x, count]) => {
                let copies = self.convert(x, &member)?.repeated(self.natural(count)?);
                if name == "removed_multiple" {
                    bag.difference(copies)
                } else {
                    bag.union(copies)
                }
            }
            ("removed_all" | "domain_anti_restricted_by", [x]) => {
                bag.restrict(bag.domain().remove(self.convert(x, &member)?))
            }
            ("restricted" | "|" | "domain_restricted", [kept]) => {
                bag.restrict(self.convert(kept, &member.set())?)
            }
            ("domain_anti_restricted", [unwanted]) => bag.restrict(
                bag.domain()
                    .difference(self.convert(unwanted, &member.set())?),
            ),
            ("union" | "+" | "united", [other]) => bag.union(self.convert(other, &target.ty)?),
            ("intersection" | "*" | "intersected", [other]) => {
                bag.intersection(finite(self.convert(other, &target.ty)?)?)
            }
            ("difference", [other]) if dialect == Dialect::CaseStudy => {
                let other = self.convert(other, &target.ty)?;
                bag.difference(other).union(other.difference(bag))
            }
            ("difference" | "-" | "subtracted", [other]) => {
                bag.difference(self.convert(other, &target.ty)?)
            }
            _ => return Ok(None),
        }))
    }
}

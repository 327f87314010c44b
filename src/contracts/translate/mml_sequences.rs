//! The operations of MML's sequences and bit vectors.

use super::mml::Operation;
use super::{Attempt, Translator, Typed};
use crate::contracts::{Dialect, Type};
use crate::logic::{Binder, Term};

impl<'l> Translator<'l> {
    pub(super) fn sequence_operation(
        &mut self,
        operation: &Operation,
    ) -> Attempt<'l, Option<Typed>> {
        if let Some(value) = self.indexed_operation(operation)? {
            return Ok(Some(value));
        }
        if let Some(sequence) = self.derived_sequence(operation)? {
            return Ok(Some(operation.target.with(sequence)));
        }
        let Operation {
            target,
            name,
            arguments,
            dialect,
        } = *operation;
        let (sequence, item) = (target.term, target.ty.entry());
        let positions = sequence.domain();
        let positions_of = |x: Term| positions.filter(|i| sequence.at(i).equals(x));
        Ok(Some(match (name, arguments) {
            ("first", []) => self.entry_at(target, Term::int(1)),
            ("last", []) => self.entry_at(target, sequence.size()),
            ("any_element", []) => self.any_member(sequence.range(), item)?,
            ("is_defined", [i]) => Typed::boolean(positions.has(self.integer(i)?)),
            ("to_map", []) => {
                let map = positions.bind(Binder::MapOf, |i| sequence.at(i));
                Typed::new(map, Type::Map(Type::INTEGER.into(), item.into()))
            }
            ("<=" | "is_less_equal", [other]) if dialect == Dialect::AutoProof => Typed::boolean(
                sequence
                    .size()
                    .at_most(self.convert(other, &target.ty)?.size()),
            ),
            ("<=" | "is_prefix_of", [other]) => {
                Typed::boolean(sequence.is_subset_of(self.convert(other, &target.ty)?))
            }
            ("non_void", []) => Typed::boolean(
                positions
                    .for_all(|i| self.is_attached(&Typed::element(sequence.at(i), item.clone()))),
            ),
            ("no_duplicates", []) => Typed::boolean(positions.for_all(|i| {
                positions.for_all(|j| sequence.at(i).equals(sequence.at(j)).implies(i.equals(j)))
            })),
            ("first_index_of" | "last_index_of" | "index_of", [x]) => {
                let places = positions_of(self.convert(x, &item)?);
                let found = if name == "last_index_of" {
                    places.maximum()
                } else {
                    places.minimum()
                };
                Typed::integer(places.is_empty().select(Term::int(0), found))
            }
            ("index_of_i_th_occurrence_of" | "index_of_i_th_that", [wanted, n]) => {
                let places = match name {
                    "index_of_i_th_that" => self.test_entries(target, wanted)?.bind(Binder::Filter),
                    _ => positions_of(self.convert(wanted, &item)?),
                };
                let n = self.integer(n)?;
                self.require(match n.as_int() {
                    Some(1) => !places.is_empty(),
                    _ => n.is_between(Term::int(1), places.size()),
                });
                Typed::integer(places.nth(n))
            }
            _ => return Ok(None),
        }))
    }

    /// The operations that give another sequence of the same type.
    fn derived_sequence(&mut self, operation: &Operation) -> Attempt<'l, Option<Term>> {
        let Operation {
            target,
            name,
            arguments,
            dialect,
        } = *operation;
        let (sequence, item) = (target.term, target.ty.entry());
        let (one, positions) = (Term::int(1), sequence.domain());
        let keeping = |keep: &dyn Fn(Term) -> Term| sequence.subsequence(positions.filter(keep));
        Ok(Some(match (name, arguments) {
            ("as_sequence", []) => sequence,
            ("front", [upper]) => sequence.front(self.integer(upper)?),
            ("tail", [lower]) => sequence.tail(self.integer(lower)?),
            ("interval", [lower, upper]) => {
                sequence.slice(self.integer(lower)?, self.integer(upper)?)
            }
            ("but_first" | "tail" | "but_last" | "front", []) => {
                self.require(Term::bool(!name.starts_with("but")) | one.at_most(sequence.size()));
                match name {
                    "but_first" | "tail" => sequence.tail(Term::int(2)),
                    _ => sequence.front(sequence.size() - 1),
                }
            }
            ("extended" | "&", [x]) => sequence.insert(self.convert(x, &item)?),
            ("prepended", [x]) => Term::empty(sequence.sort())
                .insert(self.convert(x, &item)?)
                .union(sequence),
            ("concatenation" | "+" | "concatenated", [other]) => {
                sequence.union(self.convert(other, &target.ty)?)
            }
            ("removed_at" | "pruned_at", [position]) => {
                let position = self.integer(position)?;
                self.require(positions.has(position));
                sequence
                    .front(position - 1)
                    .union(sequence.tail(position + 1))
            }
            ("replaced_at" | "extended_at", [first, second]) => {
                let (position, x) = if dialect == Dialect::CaseStudy {
                    (second, first)
                } else {
                    (first, second)
                };
                let (position, x) = (self.integer(position)?, self.convert(x, &item)?);
                let is_insertion = name == "extended_at";
                self.require(position.is_between(one, sequence.size() + i128::from(is_insertion)));
                match is_insertion {
                    true => sequence
                        .front(position - 1)
                        .insert(x)
                        .union(sequence.tail(position)),
                    false => sequence.update(position, x),
                }
            }
            ("reversed", []) => sequence
                .size()
                .sequence_of(|i| sequence.at(sequence.size() + 1 - i)),
            ("restricted" | "removed", [chosen]) => {
                let chosen = self.convert(chosen, &Type::INTEGER.set())?;
                keeping(&|i| chosen.has(i).equals(Term::bool(name == "restricted")))
            }
            ("pruned", [x]) => {
                let x = self.convert(x, &item)?;
                keeping(&|i| !sequence.at(i).equals(x))
            }
            ("subtracted", [unwanted]) => {
                let unwanted = self.convert(unwanted, &item.set())?;
                keeping(&|i| !unwanted.has(sequence.at(i)))
            }
            _ => return Ok(None),
        }))
    }
}

//! The types of terms.

use std::cell::RefCell;

use rustc_hash::FxHashSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sort {
    Bool,
    Int,
    Real,
    /// A reference whose type is a formal generic parameter.
    Item,
    /// Any other reference. Items and objects can be compared with each other.
    Object,
    Tuple(&'static [Sort]),
    Seq(&'static Sort),
    Set(&'static Sort),
    Bag(&'static Sort),
    Map(&'static Sort, &'static Sort),
}

/// A program has few distinct sorts, so each is leaked once to make `Sort` a `Copy` type.
fn intern(sorts: &[Sort]) -> &'static [Sort] {
    thread_local!(static KNOWN: RefCell<FxHashSet<&'static [Sort]>> = RefCell::default());
    KNOWN.with_borrow_mut(|known| {
        known.get(sorts).copied().unwrap_or_else(|| {
            let leaked: &'static [Sort] = sorts.to_vec().leak();
            known.insert(leaked);
            leaked
        })
    })
}

impl Sort {
    pub fn tuple(fields: &[Sort]) -> Sort {
        Sort::Tuple(intern(fields))
    }

    pub fn seq(self) -> Sort {
        Sort::Seq(&intern(&[self])[0])
    }

    pub fn set(self) -> Sort {
        Sort::Set(&intern(&[self])[0])
    }

    pub fn bag(self) -> Sort {
        Sort::Bag(&intern(&[self])[0])
    }

    pub fn map_to(self, value: Sort) -> Sort {
        let pair = intern(&[self, value]);
        Sort::Map(&pair[0], &pair[1])
    }

    pub fn is_reference(self) -> bool {
        matches!(self, Sort::Item | Sort::Object)
    }

    pub fn is_scalar(self) -> bool {
        self.is_reference() || matches!(self, Sort::Bool | Sort::Int | Sort::Real)
    }

    /// What a collection is indexed by: the positions of a sequence, the members of a set or bag.
    pub fn key(self) -> Sort {
        match self {
            Sort::Set(key) | Sort::Bag(key) | Sort::Map(key, _) => *key,
            _ => Sort::Int,
        }
    }

    /// What a collection holds at a key: for a bag, the multiplicity.
    pub fn entry(self) -> Sort {
        match self {
            Sort::Seq(entry) | Sort::Map(_, entry) => *entry,
            Sort::Bag(_) => Sort::Int,
            _ => Sort::Bool,
        }
    }

    pub fn fields(self) -> &'static [Sort] {
        match self {
            Sort::Tuple(fields) => fields,
            _ => &[],
        }
    }

    /// Whether terms of the two sorts can be compared.
    pub fn fits(self, other: Sort) -> bool {
        match (self, other) {
            (Sort::Tuple(left), Sort::Tuple(right)) => {
                left.len() == right.len() && left.iter().zip(right).all(|(a, b)| a.fits(*b))
            }
            (Sort::Seq(a), Sort::Seq(b))
            | (Sort::Set(a), Sort::Set(b))
            | (Sort::Bag(a), Sort::Bag(b)) => a.fits(*b),
            (Sort::Map(key, value), Sort::Map(other_key, other_value)) => {
                key.fits(*other_key) && value.fits(*other_value)
            }
            _ => self == other || (self.is_reference() && other.is_reference()),
        }
    }

    /// The one sort that stands for all those that fit this one.
    pub fn erased(self) -> Sort {
        match self {
            Sort::Item => Sort::Object,
            Sort::Tuple(fields) => Sort::tuple(
                &fields
                    .iter()
                    .map(|field| field.erased())
                    .collect::<Vec<_>>(),
            ),
            Sort::Seq(item) => item.erased().seq(),
            Sort::Set(item) => item.erased().set(),
            Sort::Bag(item) => item.erased().bag(),
            Sort::Map(key, value) => key.erased().map_to(value.erased()),
            _ => self,
        }
    }

    /// Whether a witness may take the sort to have finitely many values, as a generic parameter may.
    pub fn can_be_enumerated(self) -> bool {
        match self {
            Sort::Tuple(fields) => fields.iter().all(|field| field.can_be_enumerated()),
            _ => matches!(self, Sort::Bool | Sort::Item),
        }
    }
}

//! Unknown functions and constants.

use std::ops::BitOr;
use std::rc::Rc;

use super::Sort;
use super::arena::Arena;

/// When a symbol gets its value. A symbol is only ever defined by symbols of its own stage or
/// earlier ones, so a term without late symbols is determined by the early ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Stage {
    /// Arguments, the model before the call, and functions that no call changes.
    Given,
    HiddenBefore,
    /// The model after the call, and the result.
    Outcome,
    HiddenAfter,
    /// The second of two copies.
    SecondCopy,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Stages(u8);

impl Stages {
    pub const HIDDEN: Stages = Stages(0b01010);
    pub const AFTER: Stages = Stages(0b01100);
    pub const ALL: Stages = Stages(0b11111);

    pub const fn starting_at(stage: Stage) -> Stages {
        Stages(Self::ALL.0 & (u8::MAX << (stage as u8)))
    }

    pub fn meets(self, other: impl Into<Stages>) -> bool {
        self.0 & other.into().0 != 0
    }

    pub fn are_no_later_than(self, stage: Stage) -> bool {
        self.0 >> (stage as u8) <= 1
    }
}

impl From<Stage> for Stages {
    fn from(stage: Stage) -> Stages {
        Stages(1 << stage as u8)
    }
}

impl BitOr for Stages {
    type Output = Stages;

    fn bitor(self, other: Stages) -> Stages {
        Stages(self.0 | other.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Extent {
    Finite,
    /// A set that may be infinite. Its members must be of a sort that can be enumerated.
    Unlimited,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct SymbolData {
    label: Rc<str>,
    sort: Sort,
    pub stage: Stage,
    extent: Extent,
    /// The symbol that this one continues after a definition has taken some of its points.
    remainder_of: Option<Symbol>,
    copy_of: Option<Symbol>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Symbol(pub(super) u32);

impl Symbol {
    /// The same label, sort and stage give the same symbol. The label is an opaque key, shown only in dumps.
    pub fn new(label: &str, sort: Sort, stage: Stage) -> Symbol {
        Symbol::intern(SymbolData {
            label: label.into(),
            sort,
            stage,
            extent: Extent::Finite,
            remainder_of: None,
            copy_of: None,
        })
    }

    fn intern(data: SymbolData) -> Symbol {
        Symbol(Arena::write(|arena| {
            arena.symbols.insert_full(data).0 as u32
        }))
    }

    fn read<T>(self, read: impl FnOnce(&SymbolData) -> T) -> T {
        Arena::read(|arena| read(&arena.symbols[self.0 as usize]))
    }

    fn changed(self, change: impl FnOnce(&mut SymbolData)) -> Symbol {
        let mut data = self.read(SymbolData::clone);
        change(&mut data);
        Symbol::intern(data)
    }

    pub fn label(self) -> Rc<str> {
        self.read(|data| data.label.clone())
    }

    pub fn sort(self) -> Sort {
        self.read(|data| data.sort)
    }

    pub fn stage(self) -> Stage {
        self.read(|data| data.stage)
    }

    pub fn extent(self) -> Extent {
        self.read(|data| data.extent)
    }

    pub fn with_extent(self, extent: Extent) -> Symbol {
        self.changed(|data| data.extent = extent)
    }

    pub fn at_stage(self, stage: Stage) -> Symbol {
        self.original().changed(|data| data.stage = stage)
    }

    /// The symbol for the same query in the state before the call.
    pub fn before_the_call(self) -> Symbol {
        match self.stage() {
            Stage::Outcome => self.at_stage(Stage::Given),
            Stage::HiddenAfter => self.at_stage(Stage::HiddenBefore),
            _ => self,
        }
    }

    /// The symbol for the same query in the older of two versions, where its meaning differs.
    pub fn of_old_version(self) -> Symbol {
        self.changed(|data| data.label = format!("old version of {}", data.label).into())
    }

    /// This symbol's counterpart in a second copy of the state.
    pub fn second_copy(self) -> Symbol {
        if let Some(whole) = self.remainder_of() {
            return whole.second_copy().remainder();
        }
        self.changed(|data| {
            data.label = format!("{}!{}", data.label, self.0).into();
            data.stage = Stage::SecondCopy;
            data.copy_of = Some(self);
        })
    }

    /// The symbol whose values this one most likely has: its original, or itself before the call.
    pub(super) fn likeness(self) -> Option<Symbol> {
        let copied = match self.remainder_of() {
            Some(whole) if self.stage() == Stage::SecondCopy => {
                whole.likeness().map(Symbol::remainder)
            }
            _ => self.read(|data| data.copy_of),
        };
        copied.or_else(|| Some(self.before_the_call()).filter(|earlier| *earlier != self))
    }

    /// A symbol for one part of this one's value, such as its length.
    pub fn part(self, name: &str, sort: Sort) -> Symbol {
        self.changed(|data| {
            data.label = format!("{}/{name}{}", data.label, self.0).into();
            data.sort = sort;
            data.extent = Extent::Finite;
            data.remainder_of = None;
        })
    }

    pub(super) fn remainder(self) -> Symbol {
        self.changed(|data| data.remainder_of = Some(self))
    }

    pub fn remainder_of(self) -> Option<Symbol> {
        self.read(|data| data.remainder_of)
    }

    /// The symbol as it was before any definition.
    pub fn original(self) -> Symbol {
        self.remainder_of().map_or(self, Symbol::original)
    }
}

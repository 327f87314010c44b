//! MML's operations: their signatures, and how each dialect spells them.

#[cfg(test)]
mod manual;
mod table;

pub use table::{Constructor, Operation};

use crate::classes::{Collection, Dialect, Type};

/// The values that an operation is called on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Receiver {
    Any,
    Set,
    IntegerSet,
    Relation,
    Sequence,
    BitVector,
    Bag,
    Map,
    Pair,
}

impl Receiver {
    /// Those that a value of the type is, the most particular first.
    fn all_of(ty: &Type) -> &'static [Receiver] {
        use Receiver::*;
        match ty.collection() {
            Some(Collection::Set) if ty.key().is_integral() => &[IntegerSet, Set, Any],
            Some(Collection::Set) if ty.key().fields().len() == 2 => &[Relation, Set, Any],
            Some(Collection::Set) => &[Set, Any],
            Some(Collection::Sequence) if ty.entry() == Type::BOOLEAN => {
                &[BitVector, Sequence, Any]
            }
            Some(Collection::Sequence) => &[Sequence, Any],
            Some(Collection::Bag) => &[Bag, Any],
            Some(Collection::Map) => &[Map, Any],
            None if ty.fields().len() == 2 => &[Pair],
            None => &[],
        }
    }
}

/// A type in a signature, in terms of the receiver's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Boolean,
    Integer,
    Same,
    /// A member of a set or bag, or an index of a sequence or map.
    Key,
    /// A member of a set or bag, or an entry of a sequence or map.
    Item,
    /// The sides of a relation or pair.
    Left,
    Right,
    Keys,
    Items,
    Entries,
    Lefts,
    Rights,
    KeySequence,
    ItemSequence,
    RightSequence,
    ItemBag,
    ItemMap,
    Inverse,
    Diagonal,
    Bounds,
    /// A member of a relation, or a key with its entry: as a `PAIR`, as a tuple, and as a set of them.
    Pair,
    Sides,
    Pairs,
    /// An array, as the sequence of its items.
    ArrayOfItems,
    ArrayOfPairs,
    /// An `ARRAY` of the items.
    Array,
    Agent,
    /// The receiver's kind of collection, of what the agent gives.
    Mapped,
}

impl Shape {
    /// The type that this stands for. The type checker works out the last three.
    pub fn on(self, receiver: &Type) -> Type {
        let pair = match receiver.collection() {
            Some(Collection::Map | Collection::Bag) => {
                Type::tuple([receiver.key(), receiver.entry()])
            }
            Some(_) => receiver.key(),
            None => receiver.clone(),
        };
        let side = |position: usize| {
            pair.fields()
                .get(position)
                .cloned()
                .unwrap_or(Type::UNKNOWN)
        };
        match self {
            Shape::Boolean => Type::BOOLEAN,
            Shape::Integer => Type::INTEGER,
            Shape::Same => receiver.as_attached(),
            Shape::Key => receiver.key(),
            Shape::Item => receiver.item(),
            Shape::Left => side(0),
            Shape::Right => side(1),
            Shape::Keys => receiver.key().set(),
            Shape::Items => receiver.item().set(),
            Shape::Entries => receiver.entry().set(),
            Shape::Lefts => side(0).set(),
            Shape::Rights => side(1).set(),
            Shape::KeySequence => receiver.key().seq(),
            Shape::ItemSequence | Shape::ArrayOfItems => receiver.item().seq(),
            Shape::RightSequence => side(1).seq(),
            Shape::ItemBag => receiver.item().bag(),
            Shape::ItemMap => receiver.key().map_to(receiver.entry()),
            Shape::Inverse if pair.is_pair() => Type::pair(side(1), side(0)).set(),
            Shape::Inverse if receiver.collection() == Some(Collection::Set) => {
                Type::tuple([side(1), side(0)]).set()
            }
            Shape::Inverse => Type::tuple([receiver.entry(), receiver.key()]).set(),
            Shape::Diagonal => Type::tuple([receiver.key(), receiver.key()]).set(),
            Shape::Bounds => Type::tuple([Type::INTEGER, Type::INTEGER]),
            Shape::Pair => Type::pair(side(0), side(1)),
            Shape::Sides => Type::tuple([side(0), side(1)]),
            Shape::Pairs => Shape::Pair.on(receiver).set(),
            Shape::ArrayOfPairs => Shape::Sides.on(receiver).seq(),
            Shape::Array | Shape::Agent | Shape::Mapped => Type::UNKNOWN,
        }
    }
}

/// The spellings of one operation on one receiver, and the dialects that have them.
struct Row<T> {
    meaning: T,
    parameters: &'static [Shape],
    receiver: Receiver,
    spellings: &'static [&'static str],
    /// With none, only the standard classes have it.
    dialects: &'static [Dialect],
}

/// The names that a text may use.
#[derive(Clone, Copy)]
pub enum Vocabulary {
    Of(Dialect),
    Standard,
}

/// Where dialects give one spelling two meanings, a text without marks gets the earlier one's.
/// Mathmodels is no version of MML, and lends nothing.
const PRECEDENCE: [Dialect; 5] = [
    Dialect::Mml2012,
    Dialect::Simple,
    Dialect::AutoProof,
    Dialect::Mml2010,
    Dialect::CaseStudy,
];

impl Vocabulary {
    fn rank<T>(self, row: &Row<T>) -> Option<usize> {
        let first = PRECEDENCE
            .iter()
            .position(|dialect| row.dialects.contains(dialect));
        match self {
            Vocabulary::Of(Dialect::Plain) => first,
            Vocabulary::Of(dialect) => row.dialects.contains(&dialect).then_some(0),
            Vocabulary::Standard => first.or(row.dialects.is_empty().then_some(PRECEDENCE.len())),
        }
    }

    fn best<T>(
        self,
        rows: &'static [Row<T>],
        receiver: &Type,
        is_wanted: impl Fn(&Row<T>) -> bool,
    ) -> Option<&'static Row<T>> {
        let receivers = Receiver::all_of(receiver);
        let ranked = rows.iter().filter(|row| is_wanted(row)).filter_map(|row| {
            let particularity = receivers.iter().position(|known| *known == row.receiver)?;
            Some(((self.rank(row)?, particularity), row))
        });
        ranked.min_by_key(|(rank, _)| *rank).map(|(_, row)| row)
    }

    fn meaning<T: Copy>(
        self,
        rows: &'static [Row<T>],
        receiver: &Type,
        name: &str,
        arity: Option<usize>,
    ) -> Option<T> {
        let is_spelt = |row: &Row<T>| {
            row.spellings.contains(&name) && arity.is_none_or(|arity| arity == row.parameters.len())
        };
        self.best(rows, receiver, is_spelt).map(|row| row.meaning)
    }

    /// The operation that a name or an operator means. An agent may leave the arity open.
    pub fn operation(self, receiver: &Type, name: &str, arity: Option<usize>) -> Option<Operation> {
        self.meaning(Operation::ROWS, receiver, name, arity)
    }

    /// The operation whose value a command gives its target.
    pub fn command(self, receiver: &Type, name: &str, arity: usize) -> Option<Operation> {
        let (_, query) = table::COMMANDS
            .iter()
            .find(|(command, _)| *command == name)?;
        self.operation(receiver, query, Some(arity))
    }

    pub fn constructor(self, created: &Type, name: &str, arity: usize) -> Option<Constructor> {
        self.meaning(Constructor::ROWS, created, name, Some(arity))
    }

    /// The names and operators for an operation, the usual one first.
    pub fn spellings(self, receiver: &Type, operation: Operation) -> &'static [&'static str] {
        // The table's order decides: a more particular receiver only adds a synonym, as `#` for `count`.
        let receivers = Receiver::all_of(receiver);
        let rows = Operation::ROWS
            .iter()
            .filter(|row| row.meaning == operation && receivers.contains(&row.receiver));
        let ranked = rows.filter_map(|row| Some((self.rank(row)?, row)));
        let row = ranked.min_by_key(|(rank, _)| *rank).map(|(_, row)| row);
        row.map_or(&[], |row| row.spellings)
    }
}

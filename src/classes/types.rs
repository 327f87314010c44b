//! Eiffel types, with generic parameters and anchors resolved.

use std::sync::Arc;

use super::{ClassId, FeatureId};
use crate::syntax::ast::Name;

/// An expanded class of the kernel. A number is its size in bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basic {
    Boolean,
    Integer(u8),
    Natural(u8),
    Character(u8),
    Real(u8),
}

const BASIC_CLASSES: [(&str, Basic); 13] = [
    ("BOOLEAN", Basic::Boolean),
    ("INTEGER_8", Basic::Integer(8)),
    ("INTEGER_16", Basic::Integer(16)),
    ("INTEGER_32", Basic::Integer(32)),
    ("INTEGER_64", Basic::Integer(64)),
    ("NATURAL_8", Basic::Natural(8)),
    ("NATURAL_16", Basic::Natural(16)),
    ("NATURAL_32", Basic::Natural(32)),
    ("NATURAL_64", Basic::Natural(64)),
    ("CHARACTER_8", Basic::Character(8)),
    ("CHARACTER_32", Basic::Character(32)),
    ("REAL_32", Basic::Real(32)),
    ("REAL_64", Basic::Real(64)),
];

/// No text can give a tuple these labels, as names are read in lower case.
const PAIR_LABELS: [&str; 2] = ["First", "Second"];

/// The class mappings of EiffelBase's project file.
const MAPPINGS: [(&str, &str); 14] = [
    ("INTEGER", "INTEGER_32"),
    ("NATURAL", "NATURAL_32"),
    ("CHARACTER", "CHARACTER_8"),
    ("WIDE_CHARACTER", "CHARACTER_32"),
    ("REAL", "REAL_32"),
    ("DOUBLE", "REAL_64"),
    ("STRING", "STRING_8"),
    ("READABLE_STRING", "READABLE_STRING_8"),
    ("IMMUTABLE_STRING", "IMMUTABLE_STRING_8"),
    ("INTEGER_REF", "INTEGER_32_REF"),
    ("CHARACTER_REF", "CHARACTER_8_REF"),
    ("WIDE_CHARACTER_REF", "CHARACTER_32_REF"),
    ("REAL_REF", "REAL_32_REF"),
    ("DOUBLE_REF", "REAL_64_REF"),
];

/// The sized class that a name such as `INTEGER` stands for.
pub(super) fn mapped(name: &str) -> Option<&'static str> {
    let mapping = MAPPINGS.iter().find(|(short, _)| *short == name);
    mapping.map(|(_, sized)| *sized)
}

/// The name that people write for a sized class.
pub(super) fn unmapped(name: &str) -> &str {
    let mapping = MAPPINGS.iter().find(|(_, sized)| *sized == name);
    let is_usual =
        |short: &&str| ["INTEGER", "NATURAL", "CHARACTER", "REAL", "STRING"].contains(short);
    mapping
        .map(|(short, _)| *short)
        .filter(is_usual)
        .unwrap_or(name)
}

impl Basic {
    pub(super) fn named(name: &str) -> Option<Basic> {
        let name = mapped(name).unwrap_or(name);
        let class = BASIC_CLASSES.iter().find(|(known, _)| *known == name);
        class.map(|(_, basic)| *basic)
    }

    pub(super) fn class_name(self) -> &'static str {
        let class = BASIC_CLASSES.iter().find(|(_, basic)| *basic == self);
        class.map_or("ANY", |(name, _)| name)
    }

    /// The least and greatest value, or character code.
    pub fn limits(self) -> Option<(i128, i128)> {
        match self {
            Basic::Integer(bits) => Some((-(1 << (bits - 1)), (1 << (bits - 1)) - 1)),
            Basic::Natural(bits) | Basic::Character(bits) => Some((0, (1 << bits) - 1)),
            Basic::Boolean | Basic::Real(_) => None,
        }
    }

    pub fn is_integral(self) -> bool {
        matches!(self, Basic::Integer(_) | Basic::Natural(_))
    }

    pub fn is_numeric(self) -> bool {
        self.is_integral() || matches!(self, Basic::Real(_))
    }

    /// Whether the kernel converts this type to `other`, which holds all its values.
    pub fn widens_to(self, other: Basic) -> bool {
        match (self, other) {
            (Basic::Integer(own), Basic::Integer(wider))
            | (Basic::Natural(own), Basic::Natural(wider) | Basic::Integer(wider))
            | (Basic::Character(own), Basic::Character(wider))
            | (Basic::Real(own), Basic::Real(wider)) => own < wider,
            (_, Basic::Real(_)) => self.is_integral(),
            _ => false,
        }
    }
}

/// One of the standard string classes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StringClass(&'static str);

impl StringClass {
    pub const NARROW: StringClass = StringClass("STRING_8");
    pub const WIDE: StringClass = StringClass("STRING_32");
    pub const GENERAL: StringClass = StringClass("READABLE_STRING_GENERAL");
    const EFFECTIVE: [&str; 4] = [
        "STRING_8",
        "STRING_32",
        "IMMUTABLE_STRING_8",
        "IMMUTABLE_STRING_32",
    ];
    const DEFERRED: [&str; 5] = [
        "READABLE_STRING_GENERAL",
        "READABLE_STRING_8",
        "READABLE_STRING_32",
        "STRING_GENERAL",
        "IMMUTABLE_STRING_GENERAL",
    ];

    pub(super) fn named(name: &str) -> Option<StringClass> {
        let mut known = Self::EFFECTIVE.into_iter().chain(Self::DEFERRED);
        known.find(|known| *known == name).map(StringClass)
    }

    pub(super) fn class_name(self) -> &'static str {
        self.0
    }

    /// The classes that a string can have at run time.
    pub fn effective() -> impl Iterator<Item = StringClass> {
        Self::EFFECTIVE.into_iter().map(StringClass)
    }

    pub fn is_effective(self) -> bool {
        Self::EFFECTIVE.contains(&self.0)
    }

    /// The class that a string of this one has, unless there is a reason for another.
    pub fn usual_heir(self) -> StringClass {
        match self.character() {
            _ if self.is_effective() => self,
            Basic::Character(32) if !self.is_of_either_size() => StringClass::WIDE,
            _ => StringClass::NARROW,
        }
    }

    pub fn is_immutable(self) -> bool {
        self.0.starts_with("IMMUTABLE_")
    }

    pub fn is_of_either_size(self) -> bool {
        self.0.ends_with("_GENERAL")
    }

    pub fn character(self) -> Basic {
        Basic::Character(if self.0.ends_with("_8") { 8 } else { 32 })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attachment {
    Attached,
    Detachable,
    /// The type has no mark, and nothing declares whether its class is void-safe.
    GuessedAttached,
    GuessedDetachable,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SetNature {
    Finite,
    /// Consecutive integers.
    Interval,
    MaybeInfinite,
    Identity,
}

/// The kinds of MML collection.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Collection {
    Set,
    Sequence,
    Bag,
    Map,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ObjectType {
    pub class: ClassId,
    pub arguments: Arc<[Type]>,
}

/// An attribute or model query of an expanded class.
#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub query: FeatureId,
    pub ty: Type,
}

#[derive(Clone, Debug, PartialEq)]
pub enum TypeKind {
    Basic(Basic),
    String(StringClass),
    /// A formal generic parameter.
    Formal {
        owner: ClassId,
        position: usize,
    },
    Object(ObjectType),
    Expanded(ObjectType, Arc<[Field]>),
    /// A class that was not found.
    Missing(Name),
    /// The type of an expression that has an error, or that is a command.
    Unknown,
    Void,
    Tuple {
        fields: Arc<[Type]>,
        labels: Arc<[Name]>,
    },
    Routine {
        operands: Arc<[Type]>,
        result: Option<Arc<Type>>,
    },
    /// A relation is a set of pairs.
    Set(Arc<Type>, SetNature),
    Seq(Arc<Type>),
    Bag(Arc<Type>),
    Map(Arc<Type>, Arc<Type>),
    /// A reference that is known only up to `~`, as a hash table knows its keys.
    Key(Arc<Type>),
}

#[derive(Clone, Debug)]
pub struct Type {
    pub kind: TypeKind,
    pub attachment: Attachment,
    /// The author's own class, if a note maps it to this type of a theory.
    pub model_class: Option<Arc<ObjectType>>,
}

/// Attachment is a property of an entity, and not of the objects that it refers to.
impl PartialEq for Type {
    fn eq(&self, other: &Type) -> bool {
        self.kind == other.kind
    }
}

impl From<TypeKind> for Type {
    fn from(kind: TypeKind) -> Type {
        Type::attached(kind)
    }
}

impl From<Basic> for Type {
    fn from(basic: Basic) -> Type {
        Type::attached(TypeKind::Basic(basic))
    }
}

impl Type {
    pub const BOOLEAN: Type = Type::attached(TypeKind::Basic(Basic::Boolean));
    pub const INTEGER: Type = Type::attached(TypeKind::Basic(Basic::Integer(32)));
    pub const REAL: Type = Type::attached(TypeKind::Basic(Basic::Real(64)));
    pub const STRING: Type = Type::attached(TypeKind::String(StringClass::NARROW));
    pub const UNKNOWN: Type = Type::attached(TypeKind::Unknown);
    pub const VOID: Type = Type {
        kind: TypeKind::Void,
        attachment: Attachment::Detachable,
        model_class: None,
    };

    const fn attached(kind: TypeKind) -> Type {
        Type {
            kind,
            attachment: Attachment::Attached,
            model_class: None,
        }
    }

    pub fn marked(&self, attachment: Attachment) -> Type {
        match &self.kind {
            TypeKind::Basic(_) | TypeKind::Expanded(..) => self.clone(),
            TypeKind::Key(inner) => Type {
                attachment,
                ..TypeKind::Key(inner.marked(attachment).into()).into()
            },
            _ => Type {
                attachment,
                ..self.clone()
            },
        }
    }

    pub fn as_attached(&self) -> Type {
        self.marked(Attachment::Attached)
    }

    pub fn set(self) -> Type {
        TypeKind::Set(self.into(), SetNature::Finite).into()
    }

    pub fn seq(self) -> Type {
        TypeKind::Seq(self.into()).into()
    }

    pub fn bag(self) -> Type {
        TypeKind::Bag(self.into()).into()
    }

    pub fn map_to(self, entry: Type) -> Type {
        TypeKind::Map(self.into(), entry.into()).into()
    }

    pub fn tuple(fields: impl Into<Arc<[Type]>>) -> Type {
        TypeKind::Tuple {
            fields: fields.into(),
            labels: Arc::new([]),
        }
        .into()
    }

    /// Mathmodels' `PAIR`. Unlike a tuple, it compares its sides with `~`.
    pub fn pair(first: Type, second: Type) -> Type {
        TypeKind::Tuple {
            fields: [first, second].into(),
            labels: PAIR_LABELS.map(Name::from).into(),
        }
        .into()
    }

    pub fn is_pair(&self) -> bool {
        matches!(&self.kind, TypeKind::Tuple { labels, .. } if labels[..] == PAIR_LABELS)
    }

    /// The type of this one's values up to `~`. For values that are no references it is the same.
    pub fn up_to_equality(self) -> Type {
        match self.kind {
            TypeKind::String(_)
            | TypeKind::Formal { .. }
            | TypeKind::Object(_)
            | TypeKind::Missing(_) => Type {
                attachment: self.attachment,
                ..TypeKind::Key(self.into()).into()
            },
            _ => self,
        }
    }

    /// The type as a program sees it, in which a key is an ordinary reference.
    pub fn plain(&self) -> &Type {
        match &self.kind {
            TypeKind::Key(inner) => inner,
            _ => self,
        }
    }

    pub fn basic(&self) -> Option<Basic> {
        match self.kind {
            TypeKind::Basic(basic) => Some(basic),
            _ => None,
        }
    }

    pub fn is_integral(&self) -> bool {
        self.basic().is_some_and(Basic::is_integral)
    }

    pub fn string(&self) -> Option<StringClass> {
        match self.plain().kind {
            TypeKind::String(class) => Some(class),
            _ => None,
        }
    }

    pub fn object(&self) -> Option<&ObjectType> {
        match &self.kind {
            TypeKind::Object(object) => Some(object),
            _ => None,
        }
    }

    pub fn collection(&self) -> Option<Collection> {
        match self.kind {
            TypeKind::Set(..) => Some(Collection::Set),
            TypeKind::Seq(_) => Some(Collection::Sequence),
            TypeKind::Bag(_) => Some(Collection::Bag),
            TypeKind::Map(..) => Some(Collection::Map),
            _ => None,
        }
    }

    pub fn is_model(&self) -> bool {
        self.collection().is_some()
    }

    pub fn is_routine(&self) -> bool {
        matches!(self.kind, TypeKind::Routine { .. })
    }

    /// Whether its values have an identity.
    pub fn is_reference(&self) -> bool {
        matches!(
            self.plain().kind,
            TypeKind::String(_)
                | TypeKind::Formal { .. }
                | TypeKind::Object(_)
                | TypeKind::Missing(_)
                | TypeKind::Void
                | TypeKind::Routine { .. }
        )
    }

    /// What a collection is indexed by: the positions of a sequence, the members of a set or bag.
    pub fn key(&self) -> Type {
        match &self.kind {
            TypeKind::Set(key, _) | TypeKind::Bag(key) | TypeKind::Map(key, _) => (**key).clone(),
            _ => Type::INTEGER,
        }
    }

    /// What a collection holds at a key: for a bag, the multiplicity.
    pub fn entry(&self) -> Type {
        match &self.kind {
            TypeKind::Seq(entry) | TypeKind::Map(_, entry) => (**entry).clone(),
            TypeKind::Bag(_) => Type::INTEGER,
            _ => Type::BOOLEAN,
        }
    }

    /// The members of a set or bag, or the entries of a sequence or map.
    pub fn item(&self) -> Type {
        match self.kind {
            TypeKind::Seq(_) | TypeKind::Map(..) => self.entry(),
            _ => self.key(),
        }
    }

    /// The set of a collection's key-entry pairs.
    pub fn graph(&self) -> Type {
        Type::tuple([self.key(), self.entry()]).set()
    }

    pub fn fields(&self) -> &[Type] {
        match &self.kind {
            TypeKind::Tuple { fields, .. } => fields,
            _ => &[],
        }
    }

    /// The same type with each type directly inside it replaced.
    pub fn map_parts(&self, mut map: impl FnMut(&Type) -> Type) -> Type {
        let mut all = |types: &[Type]| types.iter().map(&mut map).collect::<Arc<[Type]>>();
        let mut object = |object: &ObjectType| ObjectType {
            class: object.class,
            arguments: all(&object.arguments),
        };
        let model_class = self
            .model_class
            .as_deref()
            .map(|class| object(class).into());
        let kind = match &self.kind {
            TypeKind::Object(own) => TypeKind::Object(object(own)),
            TypeKind::Expanded(own, fields) => {
                let own = object(own);
                let field = |field: &Field| Field {
                    query: field.query,
                    ty: map(&field.ty),
                };
                TypeKind::Expanded(own, fields.iter().map(field).collect())
            }
            TypeKind::Tuple { fields, labels } => TypeKind::Tuple {
                fields: all(fields),
                labels: labels.clone(),
            },
            TypeKind::Routine { operands, result } => TypeKind::Routine {
                operands: all(operands),
                result: result.as_ref().map(|result| map(result).into()),
            },
            TypeKind::Set(member, nature) => TypeKind::Set(map(member).into(), *nature),
            TypeKind::Seq(item) => TypeKind::Seq(map(item).into()),
            TypeKind::Bag(member) => TypeKind::Bag(map(member).into()),
            TypeKind::Map(key, entry) => TypeKind::Map(map(key).into(), map(entry).into()),
            TypeKind::Key(inner) => return map(inner).up_to_equality(),
            kind => kind.clone(),
        };
        Type {
            kind,
            attachment: self.attachment,
            model_class,
        }
    }
}

//! Which types conform to which, and how messages name them.

use std::sync::Arc;

use super::library::ParentLink;
use super::types::unmapped;
use super::{ClassId, Library, ObjectType, Origin, StringClass, Type, TypeKind};

impl Library<'_> {
    /// The class whose features a value of this type has, unless it is built in or a formal generic.
    pub fn base_type(&self, ty: &Type) -> Option<ObjectType> {
        let plain = |name| {
            Some(ObjectType {
                class: self.standard_class(name)?,
                arguments: Arc::new([]),
            })
        };
        match &ty.plain().kind {
            TypeKind::Object(object) | TypeKind::Expanded(object, _) => Some(object.clone()),
            TypeKind::Basic(basic) => plain(basic.class_name()),
            TypeKind::String(class) => plain(class.class_name()),
            // Only the kernel that runs has these two.
            TypeKind::Tuple { .. } => plain("BUILT_IN_TUPLE"),
            TypeKind::Routine { result, .. } => Some(ObjectType {
                arguments: Arc::new([result.as_deref().cloned().unwrap_or(Type::VOID)]),
                ..plain("BUILT_IN_AGENT")?
            }),
            _ => ty.model_class.as_deref().cloned(),
        }
    }

    /// Whether every value of `ty` is one of `wanted`, attachment aside.
    pub fn conforms(&self, ty: &Type, wanted: &Type) -> bool {
        self.conforms_within(ty, wanted, MAX_CONSTRAINT_DEPTH)
    }

    fn conforms_within(&self, ty: &Type, wanted: &Type, depth: usize) -> bool {
        let (ty, wanted) = (ty.plain(), wanted.plain());
        let pairwise = |own: &[Type], other: &[Type]| {
            own.len() >= other.len()
                && own
                    .iter()
                    .zip(other)
                    .all(|(a, b)| self.conforms_within(a, b, depth))
        };
        match (&ty.kind, &wanted.kind) {
            _ if ty == wanted => true,
            (_, TypeKind::Object(object)) if self.is_root(object.class) => true,
            (TypeKind::Void, _) => {
                wanted.is_reference()
                    || wanted.is_model()
                    || matches!(wanted.kind, TypeKind::Tuple { .. })
            }
            (TypeKind::Formal { .. }, _) => {
                depth > 0
                    && self
                        .constraints(ty)
                        .iter()
                        .any(|constraint| self.conforms_within(constraint, wanted, depth - 1))
            }
            (TypeKind::Tuple { fields, .. }, TypeKind::Tuple { fields: other, .. }) => {
                pairwise(fields, other)
            }
            (
                TypeKind::Routine { operands, result },
                TypeKind::Routine {
                    operands: other,
                    result: wanted,
                },
            ) => {
                let gives = |wanted: &Arc<Type>| {
                    result
                        .as_ref()
                        .is_some_and(|own| self.conforms_within(own, wanted, depth))
                };
                pairwise(operands, other) && wanted.as_ref().is_none_or(gives)
            }
            _ if ty.is_model() => {
                ty.collection() == wanted.collection()
                    && pairwise(&[ty.key(), ty.entry()], &[wanted.key(), wanted.entry()])
            }
            (_, TypeKind::Basic(_) | TypeKind::Tuple { .. } | TypeKind::Routine { .. }) => false,
            // The standard basic classes leave out this parent, whose features they all have in another form.
            (TypeKind::Basic(basic), TypeKind::Object(object))
                if self.class(object.class).name.strip_suffix("_REF")
                    == Some(basic.class_name()) =>
            {
                true
            }
            _ => self
                .base_type(ty)
                .zip(self.base_type(wanted))
                .is_some_and(|(heir, ancestor)| {
                    self.table(heir.class).conforms_to(ancestor.class)
                        && self
                            .arguments_for(&heir, ancestor.class)
                            .is_some_and(|own| pairwise(&own, &ancestor.arguments))
                }),
        }
    }

    /// The nearest class type that both conform to, in the text of `user`.
    pub fn common_ancestor(&self, first: &Type, second: &Type, user: ClassId) -> Type {
        if first.string().is_some() && second.string().is_some() {
            return TypeKind::String(StringClass::GENERAL).into();
        }
        let of_class = |heir: &ObjectType| {
            self.table(heir.class)
                .ancestors
                .iter()
                .rev()
                .find_map(|&class| {
                    let ty = TypeKind::Object(ObjectType {
                        class,
                        arguments: self.arguments_for(heir, class)?,
                    })
                    .into();
                    self.conforms(second, &ty).then_some(ty)
                })
        };
        let root = || {
            self.find("ANY", user)
                .map_or(Type::UNKNOWN, |root| self.own_type(root))
        };
        first.object().and_then(of_class).unwrap_or_else(root)
    }

    /// The classes of the job that inherit from this one, itself included.
    pub fn descendants(&self, class: ClassId) -> Vec<ClassId> {
        let mut found = vec![class];
        let mut seen = rustc_hash::FxHashSet::default();
        let mut next = 0;
        while let Some(&parent) = found.get(next) {
            found.extend(
                self.class(parent)
                    .heirs
                    .iter()
                    .filter(|heir| seen.insert(**heir)),
            );
            next += 1;
        }
        found
    }

    pub fn common_descendants(&self, first: ClassId, second: ClassId) -> Vec<ClassId> {
        let others: rustc_hash::FxHashSet<ClassId> = self.descendants(second).into_iter().collect();
        self.descendants(first)
            .into_iter()
            .filter(|class| others.contains(class))
            .collect()
    }

    /// Whether the class has one ancestor with two lists of generic parameters, so that a formal one has no single meaning.
    pub fn has_ambiguous_generics(&self, class: ClassId) -> bool {
        let has_two = |heir: &ClassId| {
            let (text, links) = (self.own_text(*heir), &self.class(*heir).parents);
            let written = |link: &ParentLink| {
                self.parent_clause(*heir, link)
                    .map(|clause| text.place(clause.ty.span).phrase())
            };
            links.iter().any(|link| {
                links
                    .iter()
                    .any(|other| other.class == link.class && written(other) != written(link))
            })
        };
        self.table(class).repeats_a_parent && self.table(class).ancestors.iter().any(has_two)
    }

    /// Whether no object can have this class and another: what is frozen or expanded has no conforming heirs.
    pub fn is_final(&self, ty: &Type) -> bool {
        match &ty.plain().kind {
            TypeKind::Basic(_) | TypeKind::Expanded(..) => true,
            TypeKind::String(class) => class.is_effective(),
            TypeKind::Object(object) => {
                let class = self.own_text(object.class).ast;
                (class.is_frozen || class.is_expanded)
                    && object
                        .arguments
                        .iter()
                        .all(|argument| self.is_final(argument))
            }
            _ => false,
        }
    }

    /// Whether the job has objects of other classes than this one under its type.
    pub fn is_polymorphic(&self, class: ClassId) -> bool {
        let is_standard = self.class(class).origin == Origin::Standard;
        match is_standard && !self.is_root(class) && !self.own_text(class).ast.is_deferred {
            true => false,
            false => !self.class(class).heirs.is_empty(),
        }
    }

    /// The type as a message names it.
    pub fn type_name(&self, ty: &Type) -> String {
        self.spelt(ty, &|owner, position| {
            self.own_text(owner).ast.generics[position].name.to_string()
        })
    }

    /// The type with its generic parameters numbered, so that renaming them changes nothing.
    pub fn canonical_name(&self, ty: &Type) -> String {
        self.spelt(ty, &|_, position| format!("G#{}", position + 1))
    }

    fn spelt(&self, ty: &Type, formal: &dyn Fn(ClassId, usize) -> String) -> String {
        let generic = |name: &str, arguments: &[Type]| {
            let arguments: Vec<String> =
                arguments.iter().map(|ty| self.spelt(ty, formal)).collect();
            match arguments.is_empty() {
                true => name.to_owned(),
                false => format!("{name} [{}]", arguments.join(", ")),
            }
        };
        let model = |mml, mathmodels| {
            if self.uses_mathmodels {
                mathmodels
            } else {
                mml
            }
        };
        if let Some(own) = &ty.model_class {
            return generic(&self.class(own.class).name, &own.arguments);
        }
        match &ty.kind {
            TypeKind::Basic(basic) => unmapped(basic.class_name()).to_owned(),
            TypeKind::String(class) => unmapped(class.class_name()).to_owned(),
            TypeKind::Formal { owner, position } => formal(*owner, *position),
            TypeKind::Object(object) | TypeKind::Expanded(object, _) => {
                match self.is_root(object.class) {
                    true => "ANY".to_owned(),
                    false => generic(&self.class(object.class).name, &object.arguments),
                }
            }
            TypeKind::Missing(name) => name.to_string(),
            TypeKind::Unknown => "no value".to_owned(),
            TypeKind::Void => "NONE".to_owned(),
            TypeKind::Tuple { fields, .. } if ty.is_pair() => generic("PAIR", fields),
            TypeKind::Tuple { fields, .. } => generic("TUPLE", fields),
            TypeKind::Routine {
                operands,
                result: None,
            } => generic("PROCEDURE", operands),
            TypeKind::Routine {
                operands,
                result: Some(result),
            } => generic(
                "FUNCTION",
                &[&operands[..], std::slice::from_ref(result)].concat(),
            ),
            TypeKind::Set(pair, _) if pair.is_pair() => generic("REL", pair.fields()),
            TypeKind::Set(..) => generic(model("MML_SET", "SET"), &[ty.key()]),
            TypeKind::Seq(_) => generic(model("MML_SEQUENCE", "SEQ"), &[ty.entry()]),
            TypeKind::Bag(_) => generic(model("MML_BAG", "BAG"), &[ty.key()]),
            TypeKind::Map(..) => generic(model("MML_MAP", "FUN"), &[ty.key(), ty.entry()]),
            TypeKind::Key(inner) => self.spelt(inner, formal),
        }
    }
}

/// Constraints may name each other, as in `[G -> H, H -> G]`.
const MAX_CONSTRAINT_DEPTH: usize = 4;

//! From a type as it is written to the type that it means in an heir.

use super::flatten::{Declaration, Feature};
use super::library::{ClassId, Origin};
use super::types::{Basic, ObjectType, SetNature, Type};
use super::vocabulary::{ModelClass, basic_class, model_class};
use super::{Dialect, Library};
use crate::syntax::ast::{self, Attachment, Name, TypeKind};
use std::rc::Rc;

/// How often anchors and generic substitutions may lead on to one another.
const MAX_TYPE_DEPTH: usize = 40;

/// Where a type is written, and for what kind of object.
#[derive(Clone, Copy)]
pub struct TypeScope<'s> {
    pub written_in: ClassId,
    pub current: &'s Type,
    /// The formal generic parameters as this text names them.
    pub generics: &'s [ast::FormalGeneric],
    pub arguments: &'s [ast::Entity],
    depth: usize,
}

/// A type, and whether its values are sure not to be `Void`.
#[derive(Clone, Debug)]
pub struct Declared {
    pub ty: Type,
    pub is_attached: bool,
}

impl<'a> Library<'a> {
    pub(super) fn class_scope<'s>(&self, written_in: ClassId, current: &'s Type) -> TypeScope<'s>
    where
        'a: 's,
    {
        let generics = &self.own_text(written_in).ast.generics;
        TypeScope {
            written_in,
            current,
            generics,
            arguments: &[],
            depth: 0,
        }
    }

    pub(super) fn scope_of<'s>(&self, declaration: Declaration, current: &'s Type) -> TypeScope<'s>
    where
        'a: 's,
    {
        TypeScope {
            generics: &self.text(declaration.text).ast.generics,
            arguments: &self.syntax(declaration).arguments,
            ..self.class_scope(declaration.class, current)
        }
    }

    /// The type of `Current` in the class's own text.
    pub(super) fn own_type(&self, class: ClassId) -> Type {
        let formals = 0..self.own_text(class).ast.generics.len();
        let arguments = formals
            .map(|position| Type::Item {
                owner: class,
                position,
            })
            .collect();
        Type::Object(ObjectType { class, arguments })
    }

    /// The classes whose features a value of this type has.
    pub(super) fn feature_sources(&self, ty: &Type, user: ClassId) -> Vec<ObjectType> {
        let plain = |class| ObjectType {
            class,
            arguments: Rc::new([]),
        };
        let root = || self.find("ANY", user).map(plain);
        match ty {
            Type::Object(object) => vec![object.clone()],
            Type::Basic(basic) => self
                .standard_class(basic.class_name())
                .map(plain)
                .into_iter()
                .collect(),
            Type::Item { owner, position } => {
                let current = self.own_type(*owner);
                let scope = self.class_scope(*owner, &current);
                let constraints = scope.generics[*position].constraints.iter();
                let classes =
                    constraints.filter_map(|constraint| match self.resolve(constraint, scope).ty {
                        Type::Object(object) => Some(object),
                        _ => None,
                    });
                classes.chain(root()).collect()
            }
            _ => root().into_iter().collect(),
        }
    }

    /// The actual generic parameters that `ancestor` has in `heir`.
    pub(super) fn arguments_for(&self, heir: &ObjectType, ancestor: ClassId) -> Option<Rc<[Type]>> {
        if heir.class == ancestor {
            return Some(heir.arguments.clone());
        }
        let mut links = self.class(heir.class).parents.iter();
        let link = links.find(|link| self.table(link.class).descends_from(ancestor))?;
        let current = Type::Object(heir.clone());
        let written = match self
            .parent_clause(heir.class, link)
            .map(|clause| &clause.ty.kind)
        {
            Some(TypeKind::Named { arguments, .. }) => arguments.as_slice(),
            _ => &[],
        };
        let scope = self.class_scope(heir.class, &current);
        let arguments = written.iter().map(|argument| match argument.kind {
            // An anchor here would need the very features that are being inherited.
            TypeKind::Like { .. } => Type::Missing("ANY".into()),
            _ => self.resolve(argument, scope).ty,
        });
        self.arguments_for(
            &ObjectType {
                class: link.class,
                arguments: arguments.collect(),
            },
            ancestor,
        )
    }

    pub(super) fn result_type(&self, feature: &Feature, current: &Type) -> Option<Declared> {
        self.result_at_depth(feature, current, 0)
    }

    fn result_at_depth(&self, feature: &Feature, current: &Type, depth: usize) -> Option<Declared> {
        let scope = TypeScope {
            depth,
            ..self.scope_of(feature.version, current)
        };
        self.syntax(feature.version)
            .result
            .as_ref()
            .map(|ty| self.resolve(ty, scope))
    }

    pub(super) fn resolve(&self, written: &ast::Type, scope: TypeScope) -> Declared {
        let unknown = |name: &str| Declared {
            ty: Type::Missing(name.into()),
            is_attached: false,
        };
        if scope.depth > MAX_TYPE_DEPTH {
            return unknown("(an anchor that leads back to itself)");
        }
        let scope = TypeScope {
            depth: scope.depth + 1,
            ..scope
        };
        let declared = match &written.kind {
            TypeKind::Named {
                name,
                arguments,
                labels,
            } => {
                let ty = self.resolve_name(name, arguments, labels, scope);
                let is_formal = scope.generics.iter().any(|formal| formal.name == *name);
                Declared {
                    ty,
                    is_attached: !is_formal && self.class(scope.written_in).is_void_safe,
                }
            }
            TypeKind::Like { base, path } => (self.resolve_anchor(base.as_deref(), path, scope))
                .unwrap_or_else(|| unknown(&format!("like {}", path.join(".")))),
        };
        let is_expanded = matches!(&declared.ty, Type::Object(object) if self.own_text(object.class).ast.is_expanded);
        let is_marked = written.mark.map(|mark| mark == Attachment::Attached);
        Declared {
            is_attached: is_expanded || is_marked.unwrap_or(declared.is_attached),
            ..declared
        }
    }

    fn resolve_anchor(
        &self,
        base: Option<&ast::Type>,
        path: &[Name],
        scope: TypeScope,
    ) -> Option<Declared> {
        let first_argument = scope
            .arguments
            .iter()
            .find(|a| Some(&a.name.name) == path.first());
        let (mut anchor, path, mut written_in) = match (base, first_argument) {
            (Some(base), _) => (self.resolve(base, scope), path, None),
            (None, Some(argument)) => (self.resolve(&argument.ty, scope), &path[1..], None),
            (None, None) => {
                let is_attached = self.class(scope.written_in).is_void_safe;
                (
                    Declared {
                        ty: scope.current.clone(),
                        is_attached,
                    },
                    path,
                    Some(scope.written_in),
                )
            }
        };
        for name in path {
            let class = self
                .feature_sources(&anchor.ty, scope.written_in)
                .first()?
                .class;
            let feature =
                self.feature_as_written(class, written_in.take().unwrap_or(class), name)?;
            anchor = self.result_at_depth(feature, &anchor.ty, scope.depth)?;
        }
        Some(anchor)
    }

    fn resolve_name(
        &self,
        name: &Name,
        arguments: &[ast::Type],
        labels: &[Name],
        scope: TypeScope,
    ) -> Type {
        if let Some(position) = scope
            .generics
            .iter()
            .position(|formal| formal.name == *name)
        {
            let sources = self.feature_sources(scope.current, scope.written_in);
            let actuals = sources
                .iter()
                .find_map(|heir| self.arguments_for(heir, scope.written_in));
            let actual = actuals.and_then(|actuals| actuals.get(position).cloned());
            return actual.unwrap_or_else(|| Type::Missing("ANY".into()));
        }
        let arguments: Vec<Type> = arguments
            .iter()
            .map(|ty| self.resolve(ty, scope).ty)
            .collect();
        if let Some(class) = model_class(name) {
            let model = model_type(class, &arguments, self.class(scope.written_in).dialect);
            return model.unwrap_or_else(|| Type::Missing(name.clone()));
        }
        let found = self.find(name, scope.written_in);
        let is_users = found.is_some_and(|class| self.class(class).origin != Origin::Standard);
        match (&**name, basic_class(name)) {
            (_, Some(basic)) if !(basic == Basic::Text && is_users) => Type::Basic(basic),
            ("NONE", _) => Type::Void,
            ("TUPLE", _) => Type::Tuple {
                fields: arguments.into(),
                labels: labels.into(),
            },
            ("PREDICATE", _) => routine_type(&arguments, Some(Type::BOOLEAN)),
            ("PROCEDURE" | "ROUTINE", _) => routine_type(&arguments, None),
            ("FUNCTION", _) if !arguments.is_empty() => {
                routine_type(&arguments[..arguments.len() - 1], arguments.last().cloned())
            }
            _ => found.map_or(Type::Missing(name.clone()), |class| {
                Type::Object(ObjectType {
                    class,
                    arguments: arguments.into(),
                })
            }),
        }
    }

    /// The type as a message names it. Generic parameters are numbered, so that renaming them changes nothing.
    pub(super) fn type_name(&self, ty: &Type) -> String {
        let generic = |name: &str, arguments: &[Type]| match arguments {
            [] => name.to_owned(),
            _ => {
                let arguments: Vec<String> =
                    arguments.iter().map(|ty| self.type_name(ty)).collect();
                format!("{name} [{}]", arguments.join(", "))
            }
        };
        match ty {
            Type::Basic(basic) => basic.class_name().to_owned(),
            Type::Item { position, .. } => format!("G#{}", position + 1),
            Type::Object(object) => generic(&self.class(object.class).name, &object.arguments),
            Type::Missing(name) => name.to_string(),
            Type::Void => "NONE".to_owned(),
            Type::Tuple { fields, .. } => generic("TUPLE", fields),
            Type::Routine { .. } | Type::Closure(_) => "an agent".to_owned(),
            Type::Set(..) => generic("MML_SET", &[ty.key()]),
            Type::Seq(_) => generic("MML_SEQUENCE", &[ty.entry()]),
            Type::Bag(_) => generic("MML_BAG", &[ty.key()]),
            Type::Map(..) => generic("MML_MAP", &[ty.key(), ty.entry()]),
        }
    }
}

/// Reads `[BASE, TUPLE [X, Y]]`, `[TUPLE [X, Y]]` and `[X, Y]` alike.
fn routine_type(arguments: &[Type], result: Option<Type>) -> Type {
    let operands = match arguments {
        [Type::Tuple { fields, .. }]
        | [
            Type::Object(_) | Type::Missing(_),
            Type::Tuple { fields, .. },
        ] => fields.clone(),
        _ => arguments.into(),
    };
    Type::Routine {
        operands,
        result: result.map(Rc::new),
    }
}

fn model_type(class: ModelClass, arguments: &[Type], dialect: Dialect) -> Option<Type> {
    let first = || arguments.first().cloned();
    let pair = || Some(Type::tuple([first()?, arguments.last()?.clone()]));
    Some(match class {
        ModelClass::Set => first()?.set(),
        ModelClass::IntegerSet => Type::INTEGER.set(),
        ModelClass::PowerSet => first()?.set().set(),
        ModelClass::Sequence => first()?.seq(),
        ModelClass::BitVector => Type::BOOLEAN.seq(),
        ModelClass::Bag => first()?.bag(),
        ModelClass::Map => Type::Map(Rc::new(first()?), Rc::new(arguments.get(1)?.clone())),
        ModelClass::Pair => pair()?,
        ModelClass::Identity => Type::Set(Rc::new(pair()?), SetNature::Identity),
        ModelClass::Relation
            if dialect == Dialect::Mml2010 && pair()?.sort().can_be_enumerated() =>
        {
            Type::Set(Rc::new(pair()?), SetNature::MaybeInfinite)
        }
        ModelClass::Relation | ModelClass::FiniteRelation => pair()?.set(),
    })
}

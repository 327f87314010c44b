//! From a type as it is written to the type that it means in an heir.

use std::sync::Arc;

use super::{
    Attachment, Basic, ClassId, Declaration, FeatureId, Field, Library, ObjectType, Origin,
    Purpose, StringClass, TextId, Type, TypeKind,
};
use crate::syntax::ast::{self, Name};

/// How often anchors and generic substitutions may lead on to one another.
const MAX_TYPE_DEPTH: usize = 40;
/// Each level of expanded attributes multiplies the size of a type, so it counts as this many.
const EXPANSION_DEPTH: usize = 8;

/// Where a type is written, and for what kind of object.
#[derive(Clone, Copy)]
pub struct TypeScope<'s> {
    pub written_in: ClassId,
    pub current: &'s Type,
    /// The formal generic parameters as this text names them.
    generics: &'s [ast::FormalGeneric],
    /// The entities that a type may be anchored to.
    pub arguments: &'s [ast::Entity],
    depth: usize,
}

fn missing(name: &str) -> Type {
    Type::from(TypeKind::Missing(name.into())).marked(Attachment::GuessedDetachable)
}

/// A tuple inside another type is taken to be there, unless it is marked `detachable`.
fn nested(ty: Type, written: &ast::Type) -> Type {
    match ty.kind {
        TypeKind::Tuple { .. } if written.mark.is_none() => ty.as_attached(),
        _ => ty,
    }
}

impl<'a> Library<'a> {
    pub fn text_scope<'s>(&self, class: ClassId, text: TextId, current: &'s Type) -> TypeScope<'s>
    where
        'a: 's,
    {
        TypeScope {
            written_in: class,
            current,
            generics: &self.text(text).ast.generics,
            arguments: &[],
            depth: 0,
        }
    }

    pub fn class_scope<'s>(&self, class: ClassId, current: &'s Type) -> TypeScope<'s>
    where
        'a: 's,
    {
        self.text_scope(class, self.class(class).texts[0], current)
    }

    pub fn scope_of<'s>(&self, declaration: Declaration, current: &'s Type) -> TypeScope<'s>
    where
        'a: 's,
    {
        TypeScope {
            arguments: &self.syntax(declaration).arguments,
            ..self.text_scope(declaration.class, declaration.text, current)
        }
    }

    /// The class, with its own formal generic parameters.
    pub fn own_object(&self, class: ClassId) -> ObjectType {
        let formals = 0..self.own_text(class).ast.generics.len();
        ObjectType {
            class,
            arguments: formals
                .map(|position| self.formal(class, position))
                .collect(),
        }
    }

    /// The type of `Current` in the class's own text.
    pub fn own_type(&self, class: ClassId) -> Type {
        let object = self.own_object(class);
        if let Some(value) = self.as_model_value(&object, 0) {
            return value;
        }
        let object = TypeKind::Object(object);
        match self.class(class).origin {
            Origin::Standard => built_in_class(&self.class(class).name)
                .unwrap_or(object)
                .into(),
            _ => object.into(),
        }
    }

    /// A formal generic parameter is attached if one of its constraints is.
    fn formal(&self, owner: ClassId, position: usize) -> Type {
        let formal = &self.own_text(owner).ast.generics[position];
        let default = self.class(owner).default_attachment;
        let marked = |mark| {
            formal
                .constraints
                .iter()
                .any(|constraint| constraint.mark == mark)
        };
        let attachment = match default {
            _ if formal.is_expanded || marked(Some(ast::Attachment::Attached)) => {
                Attachment::Attached
            }
            _ if marked(None) => default,
            _ => Attachment::Detachable,
        };
        Type::from(TypeKind::Formal { owner, position }).marked(attachment)
    }

    pub fn constraints(&self, formal: &Type) -> Vec<Type> {
        let TypeKind::Formal { owner, position } = formal.plain().kind else {
            return Vec::new();
        };
        let current = self.own_type(owner);
        let scope = self.class_scope(owner, &current);
        let written = scope.generics[position].constraints.iter();
        // An anchor here would need the very type that is being constrained.
        let named = written.filter(|ty| matches!(ty.kind, ast::TypeKind::Named { .. }));
        named
            .map(|constraint| self.resolve(constraint, scope))
            .collect()
    }

    /// The classes whose features a value of this type has.
    pub fn feature_sources(&self, ty: &Type, user: ClassId) -> Vec<ObjectType> {
        if let Some(base) = self.base_type(ty) {
            return vec![base];
        }
        let direct = self.constraints(ty);
        let indirect: Vec<Type> = direct
            .iter()
            .flat_map(|constraint| self.constraints(constraint))
            .collect();
        let root = self.find("ANY", user).map(|class| ObjectType {
            class,
            arguments: Arc::new([]),
        });
        direct
            .iter()
            .chain(&indirect)
            .filter_map(|ty| self.base_type(ty))
            .chain(root)
            .collect()
    }

    /// The actual generic parameters that `ancestor` has in `heir`.
    pub fn arguments_for(&self, heir: &ObjectType, ancestor: ClassId) -> Option<Arc<[Type]>> {
        self.arguments_at_depth(heir, ancestor, 0)
    }

    pub(super) fn arguments_at_depth(
        &self,
        heir: &ObjectType,
        ancestor: ClassId,
        depth: usize,
    ) -> Option<Arc<[Type]>> {
        if heir.class == ancestor {
            return Some(heir.arguments.clone());
        }
        let mut links = self.class(heir.class).parents.iter();
        let link = links.find(|link| self.table(link.class).descends_from(ancestor))?;
        let current = TypeKind::Object(heir.clone()).into();
        let written = match self
            .parent_clause(heir.class, link)
            .map(|clause| &clause.ty.kind)
        {
            Some(ast::TypeKind::Named { arguments, .. }) => arguments.as_slice(),
            _ => &[],
        };
        let scope = TypeScope {
            depth,
            ..self.class_scope(heir.class, &current)
        };
        let arguments = written.iter().map(|argument| match argument.kind {
            // An anchor here would need the very features that are being inherited.
            ast::TypeKind::Like { .. } => missing("ANY"),
            _ => nested(self.resolve(argument, scope), argument),
        });
        self.arguments_at_depth(
            &ObjectType {
                class: link.class,
                arguments: arguments.collect(),
            },
            ancestor,
            depth,
        )
    }

    /// What a formal generic parameter stands for in `current`.
    fn actual(
        &self,
        owner: ClassId,
        position: usize,
        current: &Type,
        depth: usize,
    ) -> Option<Type> {
        self.feature_sources(current, owner)
            .iter()
            .find_map(|heir| {
                let inherited = self.arguments_at_depth(heir, owner, depth);
                // A superseded text has the parameters of the standard class that stands for it.
                let arguments = inherited.or_else(|| {
                    let stand_in =
                        self.table(heir.class)
                            .ancestors
                            .iter()
                            .rev()
                            .find_map(|ancestor| {
                                let real = self
                                    .real_text(*ancestor)
                                    .filter(|real| self.table(*real).descends_from(owner))?;
                                Some(ObjectType {
                                    class: real,
                                    arguments: self.arguments_at_depth(heir, *ancestor, depth)?,
                                })
                            })?;
                    self.arguments_at_depth(&stand_in, owner, depth)
                });
                arguments?.get(position).cloned()
            })
    }

    /// A type of an ancestor's text, with the generic parameters that it has in `current`.
    pub fn substituted(&self, ty: &Type, current: &Type) -> Type {
        match ty.kind {
            TypeKind::Formal { owner, position } => self
                .actual(owner, position, current, 0)
                .unwrap_or_else(|| ty.clone()),
            _ => ty.map_parts(|part| self.substituted(part, current)),
        }
    }

    pub fn result_type(&self, feature: FeatureId, current: &Type) -> Option<Type> {
        self.result_at_depth(feature, current, 0)
    }

    fn result_at_depth(&self, feature: FeatureId, current: &Type, depth: usize) -> Option<Type> {
        let scope = TypeScope {
            depth,
            ..self.scope_of(self.feature(feature).version, current)
        };
        self.version(feature)
            .result
            .as_ref()
            .map(|ty| self.resolve(ty, scope))
    }

    pub fn argument_types(&self, feature: FeatureId, current: &Type) -> Vec<Type> {
        let scope = self.scope_of(self.feature(feature).version, current);
        scope
            .arguments
            .iter()
            .map(|argument| self.resolve(&argument.ty, scope))
            .collect()
    }

    pub fn resolve(&self, written: &ast::Type, scope: TypeScope) -> Type {
        if scope.depth > MAX_TYPE_DEPTH {
            return missing("(an anchor that leads back to itself)");
        }
        let scope = TypeScope {
            depth: scope.depth + 1,
            ..scope
        };
        let ty = match &written.kind {
            ast::TypeKind::Named {
                name,
                arguments,
                labels,
            } => self.resolve_name(name, arguments, labels, scope),
            ast::TypeKind::Like { base, path } => {
                let anchor = self.resolve_anchor(base.as_deref(), path, scope);
                anchor.unwrap_or_else(|| missing(&format!("like {}", path.join("."))))
            }
        };
        match written.mark {
            Some(ast::Attachment::Attached) => ty.as_attached(),
            Some(ast::Attachment::Detachable) => ty.marked(Attachment::Detachable),
            None => ty,
        }
    }

    fn resolve_anchor(
        &self,
        base: Option<&ast::Type>,
        path: &[Name],
        scope: TypeScope,
    ) -> Option<Type> {
        let first_argument = scope
            .arguments
            .iter()
            .find(|a| Some(&a.name.name) == path.first());
        let (mut anchor, path, mut written_in) = match (base, first_argument) {
            (Some(base), _) => (self.resolve(base, scope), path, None),
            (None, Some(argument)) => (self.resolve(&argument.ty, scope), &path[1..], None),
            (None, None) if path.is_empty() => {
                let current = scope
                    .current
                    .plain()
                    .marked(self.class(scope.written_in).default_attachment);
                return Some(match current.object() {
                    Some(object) => self.class_type(object.clone(), current.attachment, scope),
                    None => current,
                });
            }
            (None, None) => (scope.current.clone(), path, Some(scope.written_in)),
        };
        for name in path {
            let class = self
                .feature_sources(&anchor, scope.written_in)
                .first()?
                .class;
            let written_in = written_in.take().unwrap_or(class);
            let written = self
                .named(written_in, name)
                .or_else(|| self.in_real_text(written_in, |real| self.named(real, name)))?;
            anchor = self.result_at_depth(
                self.counterpart(class, written).unwrap_or(written),
                &anchor,
                scope.depth,
            )?;
        }
        Some(anchor)
    }

    fn resolve_name(
        &self,
        name: &Name,
        written: &[ast::Type],
        labels: &[Name],
        scope: TypeScope,
    ) -> Type {
        let user = self.class(scope.written_in);
        if let Some(position) = scope
            .generics
            .iter()
            .position(|formal| formal.name == *name)
        {
            return self
                .actual(scope.written_in, position, scope.current, scope.depth)
                .unwrap_or_else(|| missing("ANY"));
        }
        if let Some(basic) = Basic::named(user.options.mapped(name)) {
            return basic.into();
        }
        let arguments: Vec<Type> = written
            .iter()
            .map(|ty| nested(self.resolve(ty, scope), ty))
            .collect();
        if let Some(model) = self.model_type(name, &arguments, scope.written_in) {
            return model;
        }
        let kind = match (&**name, arguments.as_slice()) {
            ("NONE", _) => return Type::VOID,
            ("KEY", [only]) if user.origin == Origin::Standard => {
                return only.clone().up_to_equality();
            }
            // Every tuple conforms to it, so it is no value of a known form.
            ("TUPLE", []) if user.origin != Origin::Standard && self.purpose == Purpose::Proof => {
                TypeKind::Missing(name.clone())
            }
            ("TUPLE", _) => {
                let tuple = Type::from(TypeKind::Tuple {
                    fields: arguments.into(),
                    labels: labels.into(),
                });
                // Old libraries pass tuples as values, and never think to say that they are not `Void`.
                let attachment = Some(user.default_attachment)
                    .filter(|default| *default != Attachment::Detachable);
                return tuple.marked(attachment.unwrap_or(Attachment::GuessedDetachable));
            }
            ("PREDICATE", _) => routine_type(&arguments, Some(&Type::BOOLEAN)),
            ("PROCEDURE" | "ROUTINE", _) => routine_type(&arguments, None),
            ("FUNCTION", [operands @ .., result]) => routine_type(operands, Some(result)),
            _ => match self.find(name, scope.written_in) {
                Some(class) => {
                    return self.class_type(
                        ObjectType {
                            class,
                            arguments: arguments.into(),
                        },
                        user.default_attachment,
                        scope,
                    );
                }
                None => TypeKind::Missing(name.clone()),
            },
        };
        Type::from(kind).marked(user.default_attachment)
    }

    /// The attached type of a class with these generic parameters.
    pub fn derivation(&self, object: ObjectType) -> Type {
        let current = TypeKind::Object(object.clone()).into();
        let scope = self.class_scope(object.class, &current);
        self.class_type(object, Attachment::Attached, scope)
    }

    fn class_type(&self, object: ObjectType, attachment: Attachment, scope: TypeScope) -> Type {
        let class = self.class(object.class);
        // Only the string classes themselves need to look into an audited text of one.
        let is_string_text = |id: ClassId| StringClass::named(&self.class(id).name).is_some();
        let is_built_in = class.origin == Origin::Standard
            || (is_string_text(object.class)
                && !is_string_text(scope.written_in)
                && self.model_note(object.class).is_none());
        if let Some(kind) = built_in_class(&class.name).filter(|_| is_built_in) {
            return Type::from(kind).marked(attachment);
        }
        if let Some(value) = self.as_model_value(&object, scope.depth) {
            return value;
        }
        if !self.own_text(object.class).ast.is_expanded {
            return Type::from(TypeKind::Object(object)).marked(attachment);
        }
        let reference: Type = TypeKind::Object(object.clone()).into();
        let is_field = |query: &FeatureId| {
            self.is_attribute(*query) && !self.has_standard_version(*query)
                || self.is_noted_in_model(*query)
        };
        let field = |query| {
            Some(Field {
                query,
                ty: self.result_at_depth(query, &reference, scope.depth + EXPANSION_DEPTH)?,
            })
        };
        let fields: Arc<[Field]> = self
            .features(object.class)
            .filter(is_field)
            .filter_map(field)
            .collect();
        // A pointer has a value that no attribute holds.
        match self.purpose == Purpose::Proof
            && fields.is_empty()
            && (class.origin == Origin::Standard || class.name == "POINTER")
        {
            true => reference,
            false => TypeKind::Expanded(object, fields).into(),
        }
    }
}

fn built_in_class(name: &str) -> Option<TypeKind> {
    Basic::named(name)
        .map(TypeKind::Basic)
        .or(StringClass::named(name).map(TypeKind::String))
}

/// Reads `[BASE, TUPLE [X, Y]]`, `[TUPLE [X, Y]]` and `[X, Y]` alike.
fn routine_type(arguments: &[Type], result: Option<&Type>) -> TypeKind {
    let kinds: Vec<&TypeKind> = arguments.iter().map(|argument| &argument.kind).collect();
    let operands = match kinds.as_slice() {
        [TypeKind::Tuple { fields, .. }]
        | [
            TypeKind::Object(_) | TypeKind::Missing(_),
            TypeKind::Tuple { fields, .. },
        ] => fields.clone(),
        [TypeKind::Missing(name)]
        | [
            TypeKind::Object(_) | TypeKind::Missing(_),
            TypeKind::Missing(name),
        ] if *name == "TUPLE" => Arc::default(),
        _ => arguments.into(),
    };
    TypeKind::Routine {
        operands,
        result: result.cloned().map(Arc::new),
    }
}

//! Where an object of a type can come from: concrete types for generics, effective heirs, and the functions that make them.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::classes::{Attachment, ClassId, FeatureId, Library, ObjectType, Origin, Type, TypeKind};
use crate::interpreter::{Machine, TypeId};
use crate::syntax::ast::Body;
use crate::typed::{ExprKind, InstructionKind, Program};

const MOST_HEIRS: usize = 16;
/// A wanted type may lead to a larger one, and that to a larger one still.
const MOST_TYPE_NESTING: usize = 3;

/// The containers of EiffelBase that serve as arguments, the most usual first, with their plain creation procedures.
const CONTAINERS: [(&str, &[&str]); 12] = [
    ("ARRAYED_LIST", &["make"]),
    ("LINKED_LIST", &["make"]),
    ("ARRAY", &["make_empty", "make_filled"]),
    ("ARRAYED_SET", &["make"]),
    ("HASH_TABLE", &["make"]),
    ("STRING_TABLE", &["make"]),
    ("ARRAYED_STACK", &["make"]),
    ("ARRAYED_QUEUE", &["make"]),
    ("LINKED_SET", &["make"]),
    ("LINKED_STACK", &["make"]),
    ("LINKED_QUEUE", &["make"]),
    ("SPECIAL", &["make_empty", "make_filled"]),
];
const CONTAINER_COMMANDS: [&str; 4] = ["extend", "force", "start", "forth"];
const MOST_CONTAINERS: usize = 3;

/// Its place in `CONTAINERS`, unless it is under test.
fn container_rank(library: &Library, class: ClassId) -> Option<usize> {
    let rank = CONTAINERS
        .iter()
        .position(|(name, _)| library.class(class).name == *name);
    rank.filter(|_| !library.is_audited(class))
}

/// The exported commands. One that takes a generic item is listed several times, as it is likely to add it.
pub fn commands(library: &Library, class: ClassId) -> Rc<[FeatureId]> {
    let is_container = container_rank(library, class).is_some();
    let weighted = |command: FeatureId| {
        let (feature, types) = (
            library.feature(command),
            library.argument_types(command, &library.own_type(class)),
        );
        let takes_item = types
            .iter()
            .any(|ty| matches!(ty.kind, TypeKind::Formal { .. }));
        let is_command = feature.is_exported
            && library.version(command).result.is_none()
            && !library.is_root(feature.declarations[0].class)
            && (!is_container || CONTAINER_COMMANDS.contains(&&*feature.name));
        std::iter::repeat_n(
            command,
            usize::from(is_command) * if takes_item { 4 } else { 1 },
        )
    };
    library.features(class).flat_map(weighted).collect()
}

#[derive(Clone, Copy)]
pub enum Maker {
    Creation(TypeId, FeatureId),
    /// A function of another object, for a class that lets only that one create it.
    Function(TypeId, FeatureId),
}

#[derive(Default)]
pub struct Supply {
    makers: FxHashMap<TypeId, Rc<[Maker]>>,
    producers: FxHashMap<ClassId, Rc<[FeatureId]>>,
}

pub fn public_creators(library: &Library, class: ClassId) -> Vec<FeatureId> {
    let text = library.own_text(class).ast;
    if let Some(rank) = container_rank(library, class) {
        return CONTAINERS[rank]
            .1
            .iter()
            .filter_map(|name| library.named(class, name))
            .collect();
    }
    match &text.creators {
        _ if text.is_deferred => Vec::new(),
        None => library
            .universal(class, "default_create")
            .into_iter()
            .collect(),
        Some(_) => text
            .public_creators
            .iter()
            .filter_map(|name| library.named(class, name))
            .collect(),
    }
}

fn nesting(ty: &Type) -> usize {
    let mut deepest = 0;
    ty.map_parts(|part| {
        deepest = deepest.max(nesting(part));
        Type::VOID
    });
    deepest + 1
}

fn object_type(library: &Library, class: ClassId, arguments: Vec<Type>) -> Type {
    library.derivation(ObjectType {
        class,
        arguments: arguments.into(),
    })
}

/// The class with these generic parameters, and `preferred` or the like for the rest.
fn derived(
    library: &Library,
    class: ClassId,
    known: &[Option<Type>],
    preferred: &Type,
) -> Option<Type> {
    let own = library.own_type(class);
    let formals = own
        .object()
        .map_or(&[][..], |object| &object.arguments)
        .to_vec();
    if formals.is_empty() {
        return Some(object_type(library, class, formals));
    }
    let mut actuals: Vec<Type> = (0..formals.len())
        .map(|position| {
            known
                .get(position)
                .cloned()
                .flatten()
                .unwrap_or_else(|| preferred.clone())
        })
        .collect();
    for (position, formal) in formals.iter().enumerate() {
        let constraints = library.constraints(formal);
        let mut candidates = vec![actuals[position].clone()];
        if known.get(position).is_none_or(Option::is_none) {
            candidates.extend([Type::STRING, Type::INTEGER]);
            let heirs = constraints
                .iter()
                .filter_map(Type::object)
                .flat_map(|constraint| effective_heirs(library, constraint.class));
            candidates.extend(
                heirs
                    .filter(|heir| library.own_text(*heir).ast.generics.is_empty())
                    .map(|heir| object_type(library, heir, Vec::new())),
            );
            let whole: Type = TypeKind::Object(ObjectType {
                class,
                arguments: actuals.clone().into(),
            })
            .into();
            candidates.extend(
                constraints
                    .iter()
                    .map(|constraint| library.substituted(constraint, &whole).as_attached()),
            );
        }
        let must_be_attached = matches!(
            formal.attachment,
            Attachment::Attached | Attachment::GuessedAttached | Attachment::GuessedDetachable
        );
        let chosen = candidates.into_iter().find(|candidate| {
            actuals[position] = candidate.clone();
            let whole: Type = TypeKind::Object(ObjectType {
                class,
                arguments: actuals.clone().into(),
            })
            .into();
            constraints.iter().all(|constraint| {
                library.conforms(candidate, &library.substituted(constraint, &whole))
            })
        })?;
        actuals[position] = if must_be_attached {
            chosen.as_attached()
        } else {
            chosen
        };
    }
    Some(object_type(library, class, actuals))
}

/// The types under which a class is tested: with integers, and with references that may be `Void`.
pub fn derivations(library: &Library, class: ClassId) -> Vec<Type> {
    let reference = Type::STRING.marked(Attachment::Detachable);
    let mut types: Vec<Type> = [Type::INTEGER, reference]
        .iter()
        .filter_map(|preferred| derived(library, class, &[], preferred))
        .collect();
    types.dedup();
    types
}

/// Those of the job first, since they are the ones under test.
fn effective_heirs(library: &Library, class: ClassId) -> Vec<ClassId> {
    let mut heirs = library.descendants(class);
    heirs.retain(|heir| {
        !library.own_text(*heir).ast.is_deferred
            && library.class(*heir).origin != Origin::Superseded
            && !library.class(*heir).name.starts_with("MML_")
    });
    heirs.sort_by_key(|heir| {
        (
            *heir != class,
            !library.is_audited(*heir),
            container_rank(library, *heir).unwrap_or(usize::MAX),
            &library.class(*heir).name,
            library.header(*heir).file(),
        )
    });
    // An unusual heir of a library's class would test that library, and not this one.
    let (mut others, has_usual) = (
        0,
        heirs
            .iter()
            .any(|heir| container_rank(library, *heir).is_some()),
    );
    heirs.retain(|heir| {
        let is_other = !library.is_audited(*heir);
        others += usize::from(is_other);
        !is_other
            || *heir == class
            || others <= MOST_CONTAINERS
                && (!has_usual || container_rank(library, *heir).is_some())
                && library.own_text(class).ast.is_deferred
    });
    heirs.truncate(if library.own_text(class).ast.is_deferred {
        MOST_HEIRS
    } else {
        MOST_HEIRS / 4
    });
    heirs
}

/// Notes what each formal generic parameter in `pattern` is in `actual`.
fn match_formals(pattern: &Type, actual: &Type, found: &mut [Option<Type>]) {
    let parts = |ty: &Type| {
        let mut parts = Vec::new();
        ty.map_parts(|part| {
            parts.push(part.clone());
            Type::VOID
        });
        parts
    };
    match pattern.plain().kind {
        TypeKind::Formal { position, .. } if position < found.len() => {
            found[position] = Some(actual.plain().clone())
        }
        _ => parts(pattern)
            .iter()
            .zip(&parts(actual))
            .for_each(|(pattern, actual)| match_formals(pattern, actual, found)),
    }
}

/// The derivation of `class` in which `pattern`, a type of its text, has the parameters that `wanted` has in `ancestor`.
fn fitted(
    library: &Library,
    class: ClassId,
    pattern: &ObjectType,
    wanted: &ObjectType,
    ancestor: ClassId,
) -> Option<Type> {
    let mut known = vec![None; library.own_text(class).ast.generics.len()];
    let (patterns, actuals) = (
        library.arguments_for(pattern, ancestor)?,
        library.arguments_for(wanted, ancestor)?,
    );
    patterns
        .iter()
        .zip(actuals.iter())
        .for_each(|(pattern, actual)| match_formals(pattern, actual, &mut known));
    derived(library, class, &known, &Type::INTEGER).filter(|ty| nesting(ty) <= MOST_TYPE_NESTING)
}

/// Whether a function may give an object of the class.
fn may_produce(program: &Program, function: FeatureId, class: ClassId) -> bool {
    let library = &program.library;
    let result = |feature| {
        library
            .result_type(feature, &library.own_type(function.class))
            .and_then(|ty| Some(ty.object()?.class))
    };
    let Some(declared) = result(function).filter(|declared| {
        library.table(class).descends_from(*declared) && !library.is_root(*declared)
    }) else {
        return false;
    };
    let is_it = |ty: &Type| ty.object().is_some_and(|object| object.class == class);
    let creates = || {
        program.implementation(library.feature(function).version).tree.all_instructions().any(|instruction| {
            matches!(&instruction.kind, InstructionKind::Create(_, creation) if is_it(&creation.ty.ty))
                || instruction.operands().iter().flat_map(|operand| operand.descendants()).any(|part| matches!(part.kind, ExprKind::Create(_) | ExprKind::Call(_)) && is_it(&part.ty))
        })
    };
    declared == class || creates()
}

impl Supply {
    fn producers(&mut self, program: &Program, class: ClassId) -> Rc<[FeatureId]> {
        let library = &program.library;
        let find = || {
            let mut owners: Vec<ClassId> = library
                .ids()
                .filter(|owner| {
                    library.is_audited(*owner)
                        && *owner != class
                        && !library.own_text(*owner).ast.is_deferred
                })
                .collect();
            owners
                .sort_by_key(|owner| (&library.class(*owner).name, library.header(*owner).file()));
            let is_candidate = |function: &FeatureId| {
                let feature = library.feature(*function);
                feature.is_exported
                    && !library.is_standard(feature.version.class)
                    && !matches!(library.version(*function).body, Body::Constant(_))
            };
            owners
                .into_iter()
                .flat_map(|owner| library.features(owner))
                .filter(is_candidate)
                .filter(|function| may_produce(program, *function, class))
                .collect()
        };
        self.producers.entry(class).or_insert_with(find).clone()
    }

    /// The ways to an object of exactly this type.
    pub fn exact_makers(&mut self, machine: &mut Machine, ty: TypeId) -> Vec<Maker> {
        let (program, wanted) = (machine.program(), machine.type_at(ty).clone());
        let library = &program.library;
        let Some(wanted) = library.base_type(&wanted) else {
            return Vec::new();
        };
        let creators = public_creators(library, wanted.class);
        if !creators.is_empty() || library.is_standard(wanted.class) {
            // One that needs no other object is listed several times, as it gives shorter witnesses.
            let weighted = |procedure| {
                let is_plain = library
                    .argument_types(procedure, &library.own_type(wanted.class))
                    .iter()
                    .all(|ty| ty.object().is_none());
                std::iter::repeat_n(Maker::Creation(ty, procedure), if is_plain { 3 } else { 1 })
            };
            return creators.into_iter().flat_map(weighted).collect();
        }
        let maker = |function: &FeatureId| {
            let result = library.result_type(*function, &library.own_type(function.class))?;
            let owner = fitted(
                library,
                function.class,
                result.object()?,
                &wanted,
                result.object()?.class,
            )?;
            Some(Maker::Function(machine.type_id(&owner).ok()?, *function))
        };
        self.producers(program, wanted.class)
            .iter()
            .filter_map(maker)
            .collect()
    }

    /// The ways to an object that conforms to this type.
    pub fn makers(&mut self, machine: &mut Machine, ty: TypeId) -> Rc<[Maker]> {
        if let Some(known) = self.makers.get(&ty) {
            return known.clone();
        }
        let (library, wanted) = (&machine.program().library, machine.type_at(ty).clone());
        let mut makers = Vec::new();
        if let Some(base) = library
            .base_type(&wanted)
            .filter(|base| !library.is_root(base.class))
        {
            for heir in effective_heirs(library, base.class) {
                let own = library.own_type(heir);
                let derivation = own
                    .object()
                    .and_then(|own| fitted(library, heir, own, &base, base.class));
                if let Some(Ok(heir)) = derivation
                    .filter(|heir| library.conforms(heir, &wanted))
                    .map(|heir| machine.type_id(&heir))
                {
                    makers.extend(self.exact_makers(machine, heir));
                }
            }
        }
        self.makers.entry(ty).or_insert(makers.into()).clone()
    }
}

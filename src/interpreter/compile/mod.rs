//! From the typed tree to code, for one type of `Current`. It never fails: what cannot run becomes a node that stops.

mod agents;
mod assertions;
mod calls;
mod expressions;
mod instructions;
mod iteration;

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

pub(super) use assertions::{contract, invariant, probe};

use super::code::{Code, Rare, Recurrence, Routine, Selector};
use super::machine::Machine;
use super::primitives::Primitive;
use super::stop::{Run, Site, Stop};
use super::types::{TypeId, basic_default};
use super::value::Value;
use crate::classes::{
    Attachment, Branch, ClassId, Declaration, FeatureId, Library, Origin, TextId, Type, TypeKind,
};
use crate::syntax::ast::{self, Body, Span};
use crate::typed::{Checked, Expr, Implementation, Slot, Variable, WrittenType};

/// A piece of typed text, and how a class has inherited it.
#[derive(Clone)]
struct Source<'v> {
    class: ClassId,
    text: TextId,
    declaration: Option<Declaration>,
    branch: Option<Branch>,
    variables: &'v [Variable],
}

impl<'v> Source<'v> {
    fn of_feature<T>(
        library: &Library,
        feature: FeatureId,
        declaration: Declaration,
        checked: &'v Checked<T>,
    ) -> Source<'v> {
        Source {
            class: declaration.class,
            text: declaration.text,
            declaration: Some(declaration),
            branch: library.branch_of(feature, declaration),
            variables: &checked.variables,
        }
    }
}

struct Compiler<'c, 'p> {
    machine: &'c mut Machine<'p>,
    library: &'p Library<'p>,
    ty: TypeId,
    current: Type,
    source: Source<'c>,
    /// How many operands follow `Current` in the frame.
    arity: usize,
    result_type: Type,
    /// Where the frame has each variable that has been met.
    slots: FxHashMap<usize, usize>,
    iterations: FxHashMap<usize, iteration::Cursor>,
    next_slot: usize,
    olds: Vec<(Span, usize, Code)>,
    /// It sees no entity of the routine around it.
    is_agent: bool,
}

impl<'c, 'p> Compiler<'c, 'p> {
    /// The first `arity` variables are the arguments.
    fn new(machine: &'c mut Machine<'p>, ty: TypeId, source: Source<'c>, arity: usize) -> Self {
        Compiler {
            library: machine.library,
            current: machine.type_at(ty).clone(),
            machine,
            ty,
            source,
            arity,
            result_type: Type::UNKNOWN,
            slots: (0..arity)
                .map(|argument| (argument, argument + 1))
                .collect(),
            iterations: FxHashMap::default(),
            next_slot: arity + 2,
            olds: Vec::new(),
            is_agent: false,
        }
    }

    fn is_kernel(&self) -> bool {
        self.library.class(self.source.class).origin == Origin::Standard
    }

    fn rules(&self) -> crate::builtins::Rules {
        crate::builtins::Rules::of(self.library.class(self.source.class).dialect)
    }

    fn site(&self, span: Span) -> Site {
        Site {
            text: self.source.text,
            span,
        }
    }

    fn call_site(&self, span: Span) -> Option<Site> {
        (!self.is_kernel()).then(|| self.site(span))
    }

    fn temporaries(&mut self, count: usize) -> usize {
        self.next_slot += count;
        self.next_slot - count
    }

    fn slot(&mut self, variable: Slot) -> usize {
        if !self.slots.contains_key(&variable.0) {
            let slot = self.temporaries(1);
            self.slots.insert(variable.0, slot);
        }
        self.slots[&variable.0]
    }

    fn result_slot(&self) -> usize {
        self.arity + 1
    }

    /// What a type in this text means for this `Current`.
    fn resolved(&self, written: &ast::Type) -> Type {
        let scope = match self.source.declaration {
            Some(declaration) => self.library.scope_of(declaration, &self.current),
            None => self
                .library
                .text_scope(self.source.class, self.source.text, &self.current),
        };
        self.library.resolve(written, scope)
    }

    fn substituted(&self, ty: &Type) -> Type {
        self.library.substituted(ty, &self.current)
    }

    fn meant(&self, written: &WrittenType) -> Type {
        (written.text.as_ref())
            .map_or_else(|| self.substituted(&written.ty), |text| self.resolved(text))
    }

    fn variable_type(&self, slot: Slot) -> Type {
        let variable = &self.source.variables[slot.0];
        (variable.written.as_ref()).map_or_else(
            || self.substituted(&variable.ty),
            |written| self.resolved(written),
        )
    }

    fn default_of(&mut self, ty: &Type) -> Run<Code> {
        Ok(match ty.plain().kind {
            TypeKind::Expanded(..) => Rare::Default(self.machine.type_id(ty)?).into(),
            _ => Code::Constant(basic_default(ty)),
        })
    }

    /// A routine around this body, whose entities start with their default values.
    fn finish(&mut self, locals: &[Slot], body: Code, rescue: Option<Code>) -> Routine {
        let mut entities = vec![(self.result_slot(), self.result_type.clone())];
        entities.extend(
            locals
                .iter()
                .map(|local| (self.slot(*local), self.variable_type(*local))),
        );
        let mut initial = vec![Value::Void; self.next_slot - self.result_slot()];
        let mut steps = Vec::new();
        for (slot, ty) in entities {
            match self.default_of(&ty).unwrap_or_else(Code::from) {
                Code::Constant(value) => initial[slot - self.result_slot()] = value,
                // A `retry` comes here again, and keeps the object.
                object => steps.push(Code::choice(
                    is_void(Code::Slot(slot)),
                    Code::store(slot, object),
                    Code::NOTHING,
                )),
            }
        }
        steps.push(body);
        Routine {
            ty: self.ty,
            feature: None,
            declaration: self.source.declaration,
            is_kernel: self.is_kernel(),
            needs_invariant: false,
            arity: self.arity,
            open_count: 0,
            initial: initial.into(),
            body: Code::sequence(steps),
            rescue,
            recurrence: Recurrence::Always,
            contract: OnceCell::new(),
            frame: OnceCell::new(),
        }
    }

    fn implemented(&mut self, implementation: &Implementation) -> (Code, Option<Code>) {
        for local in &implementation.locals {
            self.slot(*local);
        }
        let body = self.compound(&implementation.instructions);
        (
            body,
            implementation
                .rescue
                .as_ref()
                .map(|rescue| self.compound(rescue)),
        )
    }

    /// The body of a feature that has no instructions, or that has more to do than run them.
    fn special_body(
        &mut self,
        feature: FeatureId,
        implementation: &Implementation,
        written: Code,
    ) -> Run<Code> {
        let (library, result) = (self.library, self.result_slot());
        let declaration = library.feature(feature).version;
        let name = || {
            format!(
                "{}.{}",
                library.class(declaration.class).name,
                library.feature(feature).name
            )
        };
        let value = match &library.syntax(declaration).body {
            _ if library.feature(feature).is_deferred => {
                return Err(Stop::not_run(format!("{} is deferred", name())));
            }
            _ if library.syntax(declaration).is_damaged => {
                return Err(Stop::not_run(format!("{} has a syntax error", name())));
            }
            Body::Do(_) | Body::Once { .. } | Body::Deferred => return Ok(written),
            Body::Constant(_) => implementation
                .returned()
                .map_or(Code::NOTHING, |value| self.expression(value)),
            Body::Unique => Code::integer(i64::from(declaration.position) + 1),
            Body::External { .. } => {
                let primitive = Primitive::of(library, feature)
                    .ok_or_else(|| Stop::not_run(format!("{} is external", name())))?;
                let operands = (0..=self.arity).map(Code::Slot).collect();
                Code::primitive(
                    primitive,
                    self.machine.type_id(&self.result_type)?,
                    operands,
                    None,
                )
            }
            Body::Attribute(_) => {
                let field = self.machine.field_of(self.ty, feature)?;
                let initialisation =
                    Code::sequence([written, Code::StoreField(field, Code::Slot(result).into())]);
                match self.machine.initialises_itself(feature)
                    && self.result_type.attachment != Attachment::Detachable
                    && self.result_type.basic().is_none()
                {
                    true => Code::sequence([
                        Code::choice(is_void(Code::Field(field)), initialisation, Code::NOTHING),
                        Code::Field(field),
                    ]),
                    false => Code::Field(field),
                }
            }
        };
        Ok(Code::store(result, value))
    }

    /// A call of `default_rescue`, if the class has one of its own.
    fn default_rescue(&mut self, feature: FeatureId) -> Option<Code> {
        let class = self.machine.class_of(self.ty).ok()?;
        let rescue = self
            .machine
            .selected(class, Selector::Kernel("ANY", "default_rescue"))
            .ok()?;
        let is_redefined = !self.library.has_standard_version(rescue);
        (is_redefined && rescue != feature)
            .then(|| self.direct(self.ty, rescue, vec![Code::CURRENT], None))
    }
}

fn is_void(value: Code) -> Code {
    Code::Not(Code::Exists(value.into(), None).into())
}

pub(super) fn routine(machine: &mut Machine, ty: TypeId, feature: FeatureId) -> Routine {
    let (library, declaration) = (machine.library, machine.library.feature(feature).version);
    let (syntax, checked) = (
        library.syntax(declaration),
        machine.program.implementation(declaration),
    );
    let source = Source::of_feature(library, feature, declaration, checked);
    let mut compiler = Compiler::new(machine, ty, source, syntax.arguments.len());
    compiler.result_type = library
        .result_type(feature, &compiler.current)
        .unwrap_or(Type::VOID);
    let (written, rescue) = compiler.implemented(&checked.tree);
    let body = compiler
        .special_body(feature, &checked.tree, written)
        .unwrap_or_else(Code::from);
    let rescue = rescue.or_else(|| compiler.default_rescue(feature));
    let is_universal_query = library.is_root(declaration.class) && syntax.result.is_some();
    let is_stored = matches!(
        syntax.body,
        Body::Constant(_) | Body::Unique | Body::Attribute(_)
    );

    Routine {
        feature: Some(feature),
        needs_invariant: !(library.is_standard(feature.class) || is_universal_query || is_stored),
        recurrence: match &syntax.body {
            Body::Once { keys, .. } if keys.iter().any(|key| key == "OBJECT") => {
                Recurrence::OncePerObject
            }
            Body::Once { .. } => Recurrence::OncePerRun,
            _ => Recurrence::Always,
        },
        ..compiler.finish(&checked.tree.locals, body, rescue)
    }
}

/// A function without arguments that gives the value of an expression, which must not depend on `Current`.
pub(super) fn closed_expression(
    machine: &mut Machine,
    ty: TypeId,
    class: ClassId,
    checked: &Checked<Expr>,
) -> Routine {
    let library = machine.library;
    // Its text is in no file, so that it must pass for the kernel's, of which no place is reported.
    let root = library.standard_class("ANY").unwrap_or(class);
    let source = Source {
        class: root,
        text: library.class(root).texts[0],
        declaration: None,
        branch: None,
        variables: &checked.variables,
    };
    let mut compiler = Compiler::new(machine, ty, source, 0);
    let body = Code::store(compiler.result_slot(), compiler.expression(&checked.tree));
    compiler.finish(&[], body, None)
}

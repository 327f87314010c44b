//! Calls. Those on `Current` and on basic values are bound here, once.

use super::Compiler;
use crate::builtins::{Arithmetic, Intrinsic, Operation};
use crate::classes::{FeatureId, Type, TypeKind};
use crate::interpreter::code::{Apply, Binding, Code, Direct, ModelCall, Rare, Selector};
use crate::interpreter::mml::{Action, Members};
use crate::interpreter::primitives::Primitive;
use crate::interpreter::stop::{Run, Site, Stop};
use crate::interpreter::types::{TypeId, basic_default};
use crate::syntax::ast::{Body, Span};
use crate::typed::{Call, Callee, Expr, ExprKind, Target};

impl Compiler<'_, '_> {
    pub(super) fn call(&mut self, call: &Call, whole: &Expr) -> Run<Code> {
        let site = self.call_site(whole.span);
        match (call.callee, &call.target) {
            (Callee::Feature(feature) | Callee::Precursor(feature), _)
                if self.is_ghost(feature) =>
            {
                Err(Stop::not_run(format!(
                    "`{}` is ghost code",
                    self.library.feature(feature).name
                )))
            }
            (Callee::Feature(feature), Target::Value(target)) => {
                let (code, arguments) =
                    (self.expression(target), self.all_attached(&call.arguments));
                match target.ty.basic() {
                    Some(basic) => {
                        self.bound(TypeId::of_basic(basic), feature, code, arguments, site)
                    }
                    None => Ok(Code::call(
                        code,
                        Selector::Feature(feature),
                        arguments,
                        site,
                    )),
                }
            }
            (Callee::Feature(feature), Target::Current) => {
                let (own, arguments) = (
                    self.own_version(feature)?,
                    self.all_attached(&call.arguments),
                );
                self.bound(self.ty, own, Code::CURRENT, arguments, site)
            }
            (Callee::Feature(feature), Target::Type(written)) => {
                let (ty, arguments) = (
                    self.machine.type_id(&self.meant(written))?,
                    self.all_attached(&call.arguments),
                );
                self.bound(ty, feature, Rare::Instance(ty).into(), arguments, site)
            }
            (Callee::Precursor(version), _) => {
                let operands = [Code::CURRENT]
                    .into_iter()
                    .chain(self.all_attached(&call.arguments))
                    .collect();
                Ok(self.direct(self.ty, version, operands, site))
            }
            (Callee::Mml(operation) | Callee::MmlCommand(operation), _) => {
                self.operation(operation, call, whole)
            }
            (Callee::Intrinsic(intrinsic), _) => self.intrinsic(intrinsic, call, site),
        }
    }

    /// AutoProof keeps ghost attributes up to date by rules of its own, which no compiler follows.
    pub(super) fn is_ghost(&self, feature: FeatureId) -> bool {
        let is_state_or_command =
            self.library.is_attribute(feature) || self.library.version(feature).result.is_none();
        self.rules().has_ownership
            && is_state_or_command
            && self.library.has_status(feature, &["ghost", "lemma"])
    }

    /// What an unqualified name of this text has become in the class of `Current`.
    pub(super) fn own_version(&self, feature: FeatureId) -> Run<FeatureId> {
        let class = self.machine.class_of(self.ty)?;
        let is_own_branch = self
            .source
            .declaration
            .is_none_or(|_| self.library.table(class).descends_from(feature.class));
        let branch = self.source.branch.as_ref().filter(|_| is_own_branch);
        match branch.and_then(|branch| self.library.counterpart_on(class, feature, branch)) {
            Some(replica) => Ok(replica),
            None => self.machine.selected(class, Selector::Feature(feature)),
        }
    }

    /// A call whose target has exactly this type.
    fn bound(
        &mut self,
        ty: TypeId,
        feature: FeatureId,
        target: Code,
        arguments: Vec<Code>,
        site: Option<Site>,
    ) -> Run<Code> {
        let feature = self
            .machine
            .selected(self.machine.class_of(ty)?, Selector::Feature(feature))?;
        let is_trivial = matches!(target, Code::Slot(_))
            || matches!(&target, Code::Rare(rare) if matches!(**rare, Rare::Instance(_)));
        if let Some(constant) = self.basic_constant(feature).filter(|_| is_trivial) {
            return Ok(constant);
        }
        let binding = self.machine.binding_of(ty, feature)?;
        if let (Binding::Field(position), Code::Slot(0)) = (binding, &target) {
            return Ok(Code::Field(position));
        }
        let operands: Vec<Code> = [target].into_iter().chain(arguments).collect();
        let Binding::Primitive(primitive, result) = binding else {
            return Ok(self.direct(ty, feature, operands, site));
        };
        Ok(match (primitive, <[Code; 2]>::try_from(operands)) {
            (Primitive::Arithmetic(operator), Ok(sides))
                if !matches!(operator, Arithmetic::Quotient | Arithmetic::Remainder) =>
            {
                Code::Arithmetic(operator, sides.into())
            }
            (Primitive::Comparison(comparison), Ok(sides)) => {
                Code::Compare(comparison, sides.into())
            }
            (_, Ok(operands)) => Code::primitive(primitive, result, operands.into(), site),
            (_, Err(operands)) => Code::primitive(primitive, result, operands.into(), site),
        })
    }

    fn basic_constant(&mut self, feature: FeatureId) -> Option<Code> {
        let version = self.library.feature(feature).version;
        let is_constant = matches!(self.library.syntax(version).body, Body::Constant(_));
        let value =
            is_constant.then(|| self.machine.program.implementation(version).tree.returned())??;
        (value.ty.basic().is_some() && matches!(value.kind, ExprKind::Literal(_)))
            .then(|| self.expression(value))
    }

    pub(super) fn direct(
        &mut self,
        ty: TypeId,
        feature: FeatureId,
        operands: Vec<Code>,
        site: Option<Site>,
    ) -> Code {
        let routine = self.machine.routine_id(ty, feature);
        Code::Direct(
            Direct {
                routine,
                operands: operands.into(),
                site,
            }
            .into(),
        )
    }

    pub(super) fn created(
        &mut self,
        ty: &Type,
        procedure: Selector,
        arguments: Vec<Code>,
        site: Option<Site>,
    ) -> Run<Code> {
        let ty = self.machine.type_id(ty)?;
        let procedure = self
            .machine
            .selected(self.machine.class_of(ty)?, procedure)?;
        let routine = self.machine.routine_id(ty, procedure);
        Ok(Rare::Create(
            ty,
            Direct {
                routine,
                operands: arguments.into(),
                site,
            },
        )
        .into())
    }

    pub(super) fn model_call(
        &self,
        action: Action,
        collection: &Type,
        operands: Vec<Code>,
        span: Span,
    ) -> Code {
        let is_keyed = |ty: &Type| matches!(ty.kind, TypeKind::Key(_));
        let item = collection.item();
        let members = match is_keyed(&item)
            || is_keyed(&collection.key())
            || item.fields().iter().any(is_keyed)
        {
            _ if self.rules().has_mutable_models => Members::Mutable,
            true => Members::Object,
            false => Members::Reference,
        };
        let site = self.call_site(span);
        let is_choice = matches!(
            action,
            Action::Operation(Operation::AnyItem | Operation::Extremum)
        );
        let fallback = (is_choice && self.rules().has_default_choice)
            .then(|| basic_default(&self.substituted(&item)));
        Code::Model(
            ModelCall {
                action,
                members,
                fallback,
                operands: operands.into(),
                site,
            }
            .into(),
        )
    }

    fn operation(&mut self, operation: Operation, call: &Call, whole: &Expr) -> Run<Code> {
        let target = call
            .target
            .value()
            .ok_or_else(|| Stop::ill_typed("an MML value"))?;
        if operation == Operation::AsArray {
            let operands = vec![
                self.expression(target),
                self.manifest_array(&[], &whole.ty)?,
            ];
            return Ok(self.model_call(Action::IntoArray, &target.ty, operands, whole.span));
        }
        // `s.domain [i]` is too common to build the domain for.
        let (action, target) = match (operation, target.call()) {
            (
                Operation::Has,
                Some(Call {
                    callee: Callee::Mml(Operation::Domain),
                    target: Target::Value(inner),
                    ..
                }),
            ) => (Action::HasKey, inner),
            _ if call.callee == Callee::MmlCommand(operation) => {
                (Action::Command(operation), target)
            }
            _ => (Action::Operation(operation), target),
        };
        let operands = [self.expression(target)]
            .into_iter()
            .chain(self.all_attached(&call.arguments))
            .collect();
        Ok(self.model_call(action, &target.ty, operands, whole.span))
    }

    fn intrinsic(&mut self, intrinsic: Intrinsic, call: &Call, site: Option<Site>) -> Run<Code> {
        let target = match (intrinsic, &call.target) {
            (Intrinsic::Default, Target::Type(written)) => {
                return self.default_of(&self.meant(written));
            }
            (_, Target::Type(written)) => self.type_object(written)?,
            (_, Target::Current) => Code::CURRENT,
            (_, Target::Value(target)) => self.expression(target),
        };
        let arguments = self.all_attached(&call.arguments);
        let primitive = |primitive, operands: Vec<Code>| {
            Code::primitive(primitive, TypeId::MODEL, operands.into(), site)
        };
        Ok(match intrinsic {
            Intrinsic::Not => match target {
                Code::Not(operand) => *operand,
                _ => Code::Not(target.into()),
            },
            Intrinsic::Relevant => Code::truth(true),
            Intrinsic::IsExpanded => Code::call(
                target,
                Selector::Kernel("TYPE", "is_expanded"),
                arguments,
                site,
            ),
            Intrinsic::HasDefault => Code::call(
                target,
                Selector::Kernel("TYPE", "has_default"),
                arguments,
                site,
            ),
            Intrinsic::Interval => Code::call(
                target,
                Selector::Kernel("BUILT_IN_INTEGER", "interval"),
                arguments,
                site,
            ),
            Intrinsic::Field(position) => primitive(
                Primitive::TUPLE_ITEM,
                vec![target, Code::integer(position as i64 + 1)],
            ),
            Intrinsic::OpenCount => primitive(Primitive::OPEN_COUNT, vec![target]),
            // Compilers do not look into an agent's contract either.
            Intrinsic::AgentPrecondition
            | Intrinsic::AgentPostcondition
            | Intrinsic::ValidOperands => Code::sequence([
                primitive(Primitive::OPEN_COUNT, vec![target]),
                Code::truth(true),
            ]),
            Intrinsic::Apply | Intrinsic::CallAgent => {
                let is_tuple = |ty: &Type| matches!(ty.kind, TypeKind::Tuple { .. });
                let takes_tuple = matches!(call.target.value().map(|agent| &agent.ty.kind), Some(TypeKind::Routine { operands, .. }) if matches!(&operands[..], [only] if is_tuple(only)));
                let may_be_packed =
                    !takes_tuple && matches!(&call.arguments[..], [only] if is_tuple(&only.ty));
                let operands = [target].into_iter().chain(arguments).collect();
                Rare::Apply(Apply {
                    operands,
                    may_be_packed,
                    site,
                })
                .into()
            }
            _ => return Err(Stop::not_run("this primitive has no meaning at run time")),
        })
    }
}

//! Call sequences, as data and as Eiffel.

use std::rc::Rc;

use crate::builtins::{quoted_character, quoted_string};
use crate::classes::{Attachment, Basic, FeatureId, Library, Type, TypeKind};
use crate::interpreter::{Machine, RoutineId, Scalar, TypeId, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Variable(pub usize);

/// An expression whose text is both run and shown.
#[derive(Debug, PartialEq)]
pub struct Written {
    pub text: String,
    pub compiled: RoutineId,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Operand {
    /// `Void`, or a basic value.
    Constant(Value),
    Variable(Variable),
    String(TypeId, Rc<str>),
    Tuple(TypeId, Vec<Operand>),
    Written(Rc<Written>),
    /// One of several agents that compare two values. A contract may take for granted that it is an
    /// order, or an equivalence.
    Relation(Rc<[Rc<Written>]>, usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    Create(TypeId, FeatureId),
    Call(Variable, FeatureId),
    /// Of the one operand.
    Assign,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub action: Action,
    pub operands: Vec<Operand>,
    /// Where the result is kept for later steps, with the type that they need it to have.
    pub result: Option<(Variable, TypeId)>,
}

impl Operand {
    /// Itself, and the fields of a tuple.
    pub fn visit(&mut self, visit: &mut impl FnMut(&mut Operand)) {
        visit(self);
        if let Operand::Tuple(_, fields) = self {
            fields.iter_mut().for_each(|field| field.visit(visit));
        }
    }

    /// Whether it is a number that only an edge of its type would have suggested.
    pub fn is_large(&self) -> bool {
        matches!(self, Operand::Constant(value) if value.whole().is_some_and(|number| number.abs() > 1 << 14))
    }

    fn add_variables(&self, found: &mut Variables) {
        match self {
            Operand::Variable(variable) => found.push(*variable),
            Operand::Tuple(_, fields) => fields.iter().for_each(|field| field.add_variables(found)),
            _ => {}
        }
    }
}

pub type Variables = smallvec::SmallVec<[Variable; 4]>;

impl Step {
    pub fn feature(&self) -> Option<FeatureId> {
        match self.action {
            Action::Create(_, feature) | Action::Call(_, feature) => Some(feature),
            Action::Assign => None,
        }
    }

    /// The variables that it reads.
    pub fn variables(&self) -> Variables {
        let mut found = Variables::new();
        if let Action::Call(target, _) = self.action {
            found.push(target);
        }
        self.operands
            .iter()
            .for_each(|operand| operand.add_variables(&mut found));
        found
    }

    pub fn defines(&self, variable: Variable) -> bool {
        self.result.is_some_and(|(own, _)| own == variable)
    }
}

/// The type as a declaration has it, with a mark where `Void` is allowed.
pub fn spelt(library: &Library, ty: &Type) -> String {
    let list = |types: &[Type]| {
        types
            .iter()
            .map(|ty| spelt(library, ty))
            .collect::<Vec<_>>()
            .join(", ")
    };
    let name = match &ty.plain().kind {
        TypeKind::Object(object) if !object.arguments.is_empty() => format!(
            "{} [{}]",
            library.class(object.class).name,
            list(&object.arguments)
        ),
        TypeKind::Tuple { fields, .. } if !fields.is_empty() => format!("TUPLE [{}]", list(fields)),
        _ => library.type_name(ty),
    };
    match ty.attachment == Attachment::Detachable && ty.basic().is_none() {
        true => format!("detachable {name}"),
        false => name,
    }
}

pub fn constant_text(library: &Library, value: Value) -> String {
    let typed =
        |basic: Basic, text: String| format!("{{{}}} {text}", library.type_name(&basic.into()));
    match value.scalar() {
        Scalar::Bool(truth) => if truth { "True" } else { "False" }.to_owned(),
        Scalar::Integral(Basic::Character(8), code) => quoted_character(code as u32),
        Scalar::Integral(basic @ Basic::Character(_), code) => {
            typed(basic, quoted_character(code as u32))
        }
        Scalar::Integral(Basic::Integer(32), number) => number.to_string(),
        Scalar::Integral(basic, _) => typed(basic, value.whole().unwrap_or_default().to_string()),
        Scalar::Real(basic, number) => {
            // Eiffel needs a point before an exponent.
            let text = Some(format!("{number:?}"))
                .filter(|text| text.contains('.'))
                .unwrap_or_else(|| format!("{number:.1e}"));
            if basic == Basic::Real(64) {
                text
            } else {
                typed(basic, text)
            }
        }
        _ => "Void".to_owned(),
    }
}

/// A sequence as Eiffel.
pub struct Listing {
    /// The name and type of each local.
    pub locals: Vec<(String, String)>,
    pub calls: Vec<String>,
    pub names: Vec<(Variable, String)>,
}

/// `x`, `y` and `z` are left to agents and object tests.
fn local_name(position: usize) -> String {
    const LETTERS: usize = 23;
    let letter = char::from(b'a' + (position % LETTERS) as u8);
    match position / LETTERS {
        0 => letter.into(),
        round => format!("{letter}{round}"),
    }
}

impl Listing {
    pub fn of(machine: &Machine, steps: &[Step]) -> Listing {
        let library = &machine.program().library;
        let mut listing = Listing {
            locals: Vec::new(),
            calls: Vec::new(),
            names: Vec::new(),
        };
        for (position, step) in steps.iter().enumerate() {
            let operands: Vec<String> = step
                .operands
                .iter()
                .map(|operand| listing.operand(machine, operand))
                .collect();
            let call = |target: &str, feature: FeatureId| match operands.is_empty() {
                true => format!("{target}.{}", library.feature(feature).name),
                false => format!(
                    "{target}.{} ({})",
                    library.feature(feature).name,
                    operands.join(", ")
                ),
            };
            let name = local_name(listing.locals.len());
            let is_used = |variable| {
                steps[position + 1..]
                    .iter()
                    .any(|later| later.variables().contains(&variable))
            };
            let mut ty = step.result.map(|(_, ty)| machine.type_at(ty).clone());
            listing.calls.push(match step.action {
                Action::Assign => format!("{name} := {}", operands.concat()),
                Action::Create(_, procedure)
                    if library.feature(procedure).name == "default_create" =>
                {
                    format!("create {name}")
                }
                Action::Create(_, procedure) => format!("create {}", call(&name, procedure)),
                Action::Call(target, feature) => {
                    let call = call(listing.name(target), feature);
                    let owner = steps
                        .iter()
                        .find(|it| it.defines(target))
                        .and_then(|it| it.result);
                    let declared = owner.and_then(|(_, owner)| {
                        library.result_type(feature, machine.type_at(owner))
                    });
                    match (
                        declared,
                        ty.as_ref()
                            .filter(|_| step.result.is_some_and(|(variable, _)| is_used(variable))),
                    ) {
                        (None, _) => call,
                        (Some(declared), Some(needed))
                            if !library.conforms(&declared, needed)
                                || may_be_void(library, &declared, feature) =>
                        {
                            format!(
                                "check attached {{{}}} {call} as z then {name} := z end",
                                spelt(library, needed)
                            )
                        }
                        (Some(_), Some(_)) => format!("{name} := {call}"),
                        (declared, None) => {
                            // Several classes of MML stand for one type here.
                            let anything = library
                                .standard_class("ANY")
                                .map(|root| library.own_type(root).marked(Attachment::Detachable));
                            ty = if declared.as_ref().is_some_and(Type::is_model) {
                                anything
                            } else {
                                declared
                            };
                            format!("{name} := {call}")
                        }
                    }
                }
            });
            listing
                .names
                .extend(step.result.map(|(variable, _)| (variable, name.clone())));
            listing
                .locals
                .extend(ty.map(|ty| (name, spelt(library, &ty))));
        }
        listing
    }

    fn name(&self, variable: Variable) -> &str {
        self.names
            .iter()
            .find(|(own, _)| *own == variable)
            .map_or("Void", |(_, name)| name)
    }

    fn operand(&self, machine: &Machine, operand: &Operand) -> String {
        let library = &machine.program().library;
        match operand {
            Operand::Constant(value) => constant_text(library, *value),
            Operand::Variable(variable) => self.name(*variable).to_owned(),
            Operand::String(ty, text) => match (
                machine.type_at(*ty),
                quoted_string(text.chars().map(u32::from)),
            ) {
                (ty, text) if *ty == Type::STRING => text,
                (ty, text) => format!("{{{}}} {text}", library.type_name(ty)),
            },
            Operand::Tuple(_, fields) => format!(
                "[{}]",
                fields
                    .iter()
                    .map(|field| self.operand(machine, field))
                    .collect::<Vec<_>>()
                    .join(", ")
            ),
            Operand::Written(written) => written.text.clone(),
            Operand::Relation(agents, chosen) => agents[*chosen].text.clone(),
        }
    }
}

/// Whether a void-safe compiler would refuse the result as the target of a call.
fn may_be_void(library: &Library, result: &Type, feature: FeatureId) -> bool {
    result.attachment == Attachment::Detachable
        && library.class(feature.class).default_attachment != Attachment::Detachable
}

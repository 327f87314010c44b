//! Reads the templates that map a model class's features onto the theories, such as `"Sequence.extended(Current, x)"`.

use super::theories::{Meaning, Theory};
use super::{Arithmetic, Constructor, Operation, Shape};
use crate::classes::{
    ClassId, Collection, Declaration, FeatureId, Library, MAPPING_TAGS, Type, note_values,
};
use crate::project::Diagnostic;
use crate::syntax::ast::{Expr, ExprKind, Operator, Span};
use crate::syntax::parse_expression;

#[derive(Clone, Debug)]
pub enum Formula {
    Current,
    Argument(usize),
    Integer(i128),
    Boolean(bool),
    /// The target comes first.
    Operation(Operation, Vec<Formula>),
    Constructor(Constructor, Type, Vec<Formula>),
    Arithmetic(Arithmetic, Box<[Formula; 2]>),
    Equal(Box<[Formula; 2]>),
    Not(Box<Formula>),
}

pub struct Mapping {
    pub declaration: Declaration,
    /// Of the template, or else of the name that implies it.
    pub span: Span,
    pub formula: Result<Formula, String>,
}

type Read = Result<(Formula, Type), String>;

struct Reader<'r> {
    library: &'r Library<'r>,
    /// `None` in a creation procedure.
    current: Option<Type>,
    own: Type,
    arguments: Vec<(&'r str, Type)>,
}

/// The type that a proof gives it, whatever the library was read for.
fn in_theory(library: &Library, ty: &Type) -> Type {
    let mapped = ty
        .object()
        .and_then(|object| library.theory_type(object)?.ok());
    mapped
        .unwrap_or_else(|| ty.clone())
        .map_parts(|part| in_theory(library, part))
}

/// `None` if the feature has no mapping, or its class is no model class.
pub fn mapping(library: &Library, feature: FeatureId) -> Option<Mapping> {
    let note = library.mapping_note(feature.class)?;
    let own = library
        .theory_type(&library.own_object(feature.class))?
        .ok()?;
    let noted = MAPPING_TAGS
        .iter()
        .find_map(|tag| library.noted(feature, tag).next());
    let declaration = noted.map_or(library.feature(feature).version, |(declaration, _)| {
        declaration
    });
    let (syntax, current) = (library.syntax(declaration), library.own_type(feature.class));
    let names = syntax.arguments.iter().map(|argument| &*argument.name.name);
    let types = library.argument_types(feature, &current).into_iter();
    let result = library.result_type(feature, &current);
    // The paper's equality takes an argument of any model class.
    let as_operand = |ty: Type| match ty.object() {
        Some(object)
            if !library.is_root(object.class)
                && !library.is_model_class(object.class)
                && library.table(feature.class).descends_from(object.class) =>
        {
            own.clone()
        }
        _ => in_theory(library, &ty),
    };
    let reader = Reader {
        library,
        current: result.is_some().then(|| own.clone()),
        arguments: names.zip(types.map(as_operand)).collect(),
        own: own.clone(),
    };
    let wanted = result.map_or(own, |ty| in_theory(library, &ty));
    let (span, formula) = match noted {
        Some((_, template)) if reader.current.is_none() && !library.is_creation_procedure(feature) => {
            (template.span, Err("a model class is immutable, so only its functions and creation procedures can be mapped".to_owned()))
        }
        Some((_, template)) => (template.span, reader.template(&template.name, &wanted)),
        // AutoProof maps a feature without a note to the function of the same name.
        None => {
            note_values(&library.own_text(note.class).ast.notes, MAPPING_TAGS[1]).next()?;
            let name = &syntax.name.ident;
            let template = format!("{:?}#{}", Theory::all_of(&reader.own)[0], name.name);
            (name.span, Ok(reader.template(&template, &wanted).ok()?))
        }
    };
    Some(Mapping {
        declaration,
        span,
        formula,
    })
}

/// The errors in a class's notes.
pub fn mapping_errors(library: &Library, class: ClassId) -> Vec<Diagnostic> {
    let Some(note) = library.mapping_note(class) else {
        return Vec::new();
    };
    if let Some(Err(reason)) = library.theory_type(&library.own_object(class)) {
        return vec![
            library
                .own_text(note.class)
                .place(note.written.span)
                .error(format!("the class cannot be mapped: {reason}")),
        ];
    }
    let error = |feature| {
        let Mapping {
            declaration,
            span,
            formula,
        } = mapping(library, feature)?;
        let message = format!(
            "`{}` cannot be mapped: {}",
            library.feature(feature).name,
            formula.err()?
        );
        Some(library.text(declaration.text).place(span).error(message))
    };
    library.features(class).filter_map(error).collect()
}

impl Reader<'_> {
    fn template(&self, template: &str, wanted: &Type) -> Result<Formula, String> {
        let names = Vec::from_iter(self.arguments.iter().map(|(name, _)| *name));
        // AutoProof names a function alone, which then takes `Current` and the arguments in order.
        let written = match template.trim() {
            "" => "Current".to_owned(),
            "[]" => format!("Current [{}]", names.join(", ")),
            bare if bare.contains('#') && !bare.contains('(') && !bare.ends_with("#Empty") => {
                let operands = Vec::from_iter(self.current.iter().map(|_| "Current").chain(names));
                if operands.is_empty() {
                    bare.to_owned()
                } else {
                    format!("{bare} ({})", operands.join(", "))
                }
            }
            written => written.to_owned(),
        };
        // The two languages write such expressions alike, but for these signs.
        let as_eiffel = written
            .replace('#', ".")
            .replace("==", "=")
            .replace("!=", "/=")
            .replace('!', " not ");
        let expression =
            parse_expression(&as_eiffel).map_err(|_| format!("`{template}` is no expression"))?;
        self.of_type(&expression, wanted)
    }

    fn of_type(&self, expression: &Expr, wanted: &Type) -> Result<Formula, String> {
        let (formula, ty) = self.read(expression, Some(wanted))?;
        match self.library.conforms(&ty, wanted) {
            true => Ok(formula),
            false => Err(format!(
                "it has {} where {} is needed",
                self.sort(&ty),
                self.sort(wanted)
            )),
        }
    }

    fn sort(&self, ty: &Type) -> String {
        self.library.type_name(&Type {
            model_class: None,
            ..ty.clone()
        })
    }

    fn read(&self, expression: &Expr, wanted: Option<&Type>) -> Read {
        match &expression.kind {
            ExprKind::Integer(number) => Ok((Formula::Integer(*number), Type::INTEGER)),
            ExprKind::Bool(truth) => Ok((Formula::Boolean(*truth), Type::BOOLEAN)),
            ExprKind::Current => Ok((Formula::Current, self.current.clone().ok_or("a creation procedure has no `Current` to read")?)),
            ExprKind::Call { target: None, name, arguments } if arguments.is_empty() => {
                let position = self.arguments.iter().position(|(known, _)| *known == name.name);
                let position = position.ok_or(format!("`{}` is no argument", name.name))?;
                Ok((Formula::Argument(position), self.arguments[position].1.clone()))
            }
            ExprKind::Call { target: Some(theory), name, arguments } => {
                let theory = match &theory.kind {
                    ExprKind::Call { target: None, name, .. } => Theory::named(&name.name).ok_or(format!("there is no theory `{}`", name.name))?,
                    _ => return Err(format!("`{}` needs the name of a theory before it", name.name)),
                };
                match theory.meaning(&name.name).ok_or(format!("the theory `{theory:?}` has no function `{}`", name.name))? {
                    Meaning::Operation(operation) => self.operation(theory, operation, arguments, wanted),
                    Meaning::Constructor(constructor) => self.constructor(theory, constructor, arguments, wanted),
                }
            }
            ExprKind::Bracket { target, arguments } => {
                let target = self.read(target, None)?;
                let operation = match (target.1.collection(), arguments.len()) {
                    (Some(Collection::Set), 2) if target.1.key().fields().len() == 2 => Operation::Relates,
                    (Some(Collection::Set), _) => Operation::Has,
                    (Some(Collection::Bag), _) => Operation::Occurrences,
                    (Some(_), _) => Operation::Item,
                    (None, _) => return Err(format!("{} has no brackets", self.sort(&target.1))),
                };
                self.applied(operation, target, arguments)
            }
            ExprKind::Unary { operator: Operator::Not, operand } => Ok((Formula::Not(self.of_type(operand, &Type::BOOLEAN)?.into()), Type::BOOLEAN)),
            ExprKind::Binary { operator, left, right } => self.binary(operator, left, right),
            _ => Err("a template has only `Current`, arguments, integers, truth values and the theories' functions".to_owned()),
        }
    }

    fn binary(&self, operator: &Operator, left: &Expr, right: &Expr) -> Read {
        let arithmetic = |operation| {
            let sides = [
                self.of_type(left, &Type::INTEGER)?,
                self.of_type(right, &Type::INTEGER)?,
            ];
            Ok((Formula::Arithmetic(operation, sides.into()), Type::INTEGER))
        };
        let equal = || -> Result<Formula, String> {
            let (left, ty) = self.read(left, None)?;
            let sides = [left, self.of_type(right, &ty)?];
            Ok(if ty.is_model() {
                Formula::Operation(Operation::Equal, sides.into())
            } else {
                Formula::Equal(sides.into())
            })
        };
        match operator.text() {
            "+" => arithmetic(Arithmetic::Plus),
            "-" => arithmetic(Arithmetic::Minus),
            "=" => Ok((equal()?, Type::BOOLEAN)),
            "/=" => Ok((Formula::Not(equal()?.into()), Type::BOOLEAN)),
            sign => Err(format!("a template has no operator `{sign}`")),
        }
    }

    fn operands(
        &self,
        shapes: &[Shape],
        receiver: &Type,
        arguments: &[&Expr],
    ) -> Result<Vec<Formula>, String> {
        if shapes.len() != arguments.len() {
            return Err("a function has the wrong number of arguments".to_owned());
        }
        shapes
            .iter()
            .zip(arguments)
            .map(|(shape, argument)| self.of_type(argument, &shape.on(receiver)))
            .collect()
    }

    fn applied(
        &self,
        operation: Operation,
        (target, ty): (Formula, Type),
        arguments: &[Expr],
    ) -> Read {
        let arguments = self.operands(operation.parameters(), &ty, &Vec::from_iter(arguments))?;
        Ok((
            Formula::Operation(operation, [vec![target], arguments].concat()),
            operation.result().on(&ty),
        ))
    }

    fn operation(
        &self,
        theory: Theory,
        operation: Operation,
        operands: &[Expr],
        wanted: Option<&Type>,
    ) -> Read {
        let (target, arguments) = operands
            .split_first()
            .ok_or("a function lacks its arguments")?;
        let target = self.read(target, wanted.filter(|_| operation.result() == Shape::Same))?;
        let needs_integers = matches!(
            operation,
            Operation::Lower | Operation::Upper | Operation::IsInterval
        );
        // The paper's own set is generic, and maps `lower` all the same.
        let is_of_integers = target.1.key().is_integral()
            || matches!(target.1.key().kind, crate::classes::TypeKind::Formal { .. });
        if !Theory::all_of(&target.1).contains(&theory) || needs_integers && !is_of_integers {
            return Err(format!(
                "a function of `{theory:?}` is applied to {}",
                self.sort(&target.1)
            ));
        }
        let (formula, ty) = self.applied(operation, target, arguments)?;
        Ok((
            formula,
            if needs_integers && operation.result() == Shape::Item {
                Type::INTEGER
            } else {
                ty
            },
        ))
    }

    fn constructor(
        &self,
        theory: Theory,
        constructor: Constructor,
        arguments: &[Expr],
        wanted: Option<&Type>,
    ) -> Read {
        let is_of_theory = |ty: &&Type| Theory::all_of(ty).contains(&theory);
        let ty = match constructor {
            Constructor::Between => Some(Type::INTEGER.set()),
            _ => wanted
                .filter(is_of_theory)
                .or(Some(&self.own).filter(is_of_theory))
                .cloned(),
        };
        let ty = ty.ok_or(format!("nothing says what the new `{theory:?}` holds"))?;
        let mut arguments = Vec::from_iter(arguments);
        // `Sequence.const` takes the count first.
        if constructor == Constructor::Repeated {
            arguments.reverse();
        }
        let operands = self.operands(constructor.parameters(), &ty, &arguments)?;
        Ok((Formula::Constructor(constructor, ty.clone(), operands), ty))
    }
}

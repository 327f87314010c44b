//! What a clause may read when calls are there to test it, which is more than the contract mentions.

use super::{Candidates, Operand};
use crate::builtins::Operation;
use crate::classes::{FeatureId, Library, Type, TypeKind};
use crate::contracts::{FeatureInClass, FeatureKind, Path, changes_state};
use crate::queries::prover::call::Call;
use crate::queries::suggest::body::BodyTerm;
use crate::queries::suggest::expression::{Expression, Precedence};
use crate::syntax::ast::Body;

/// How many operands of one type are combined.
const BREADTH: usize = 7;

/// The model queries of an object that a user's text can name.
fn model_of(library: &Library, path: &Path, ty: &Type) -> Vec<Operand> {
    let model = ty
        .plain()
        .object()
        .map(|object| library.model(object.class));
    let queries = model.iter().flat_map(|model| &model.queries);
    let operand = |query: &FeatureId| {
        let feature = library.feature(*query);
        let is_nameable = !feature.is_internal && (feature.is_exported || *path == Path::current());
        Some(Operand {
            value: Expression::Read(path.then(&feature.name)),
            ty: library.result_type(*query, ty).filter(|_| is_nameable)?,
            is_argument: false,
        })
    };
    queries.filter_map(operand).collect()
}

fn tests_of(library: &Library, argument: &Operand) -> Vec<(Expression, Type)> {
    let queries = argument
        .ty
        .object()
        .into_iter()
        .flat_map(|object| library.features(object.class));
    let test = |query: FeatureId| {
        let feature = library.feature(query);
        let [item] = &library.argument_types(query, &argument.ty)[..] else {
            return None;
        };
        let is_test = feature.is_exported
            && matches!(item.kind, TypeKind::Formal { .. })
            && library.result_type(query, &argument.ty) == Some(Type::BOOLEAN);
        let text = format!("agent {}.{}", argument.value, feature.name);
        is_test.then(|| {
            (
                Expression::Quoted(text, Precedence::Comparison),
                item.clone(),
            )
        })
    };
    queries.filter_map(test).collect()
}

impl Candidates {
    pub fn for_behaviour(call: &Call, body: &[BodyTerm]) -> Candidates {
        let subject = call.contract.subject;
        let (library, mut candidates) = (subject.library(), Candidates::of(call));
        let current = library.own_type(subject.id.class);
        let names = library
            .version(subject.id)
            .arguments
            .iter()
            .map(|argument| &argument.name.name);
        let arguments = names
            .zip(library.argument_types(subject.id, &current))
            .enumerate();
        let mut operands: Vec<Operand> = arguments
            .map(|(position, (name, ty))| Operand {
                value: Expression::Read(Path::argument(position, name)),
                ty,
                is_argument: true,
            })
            .collect();
        if subject.kind != FeatureKind::Creation {
            let model = model_of(library, &Path::current(), &current);
            operands.extend(model.into_iter().filter(|query| {
                query
                    .path()
                    .and_then(Path::own_query)
                    .is_none_or(|name| name != subject.name())
            }));
        }
        // The arguments' models, and those of the objects in them.
        let mut first = 0;
        for _ in 0..2 {
            let owners = operands[std::mem::replace(&mut first, operands.len())..].iter();
            let further =
                owners.filter_map(|owner| Some(model_of(library, owner.path()?, &owner.ty)));
            operands.extend(Vec::from_iter(further.flatten()));
        }
        // An heir of a deferred container may index its items in another order than it gives them, as a stack does.
        let is_indexable = |operand: &&Operand| {
            operand
                .ty
                .object()
                .is_some_and(|it| match library.is_standard(it.class) {
                    true => {
                        library.iteration(it.class).is_some()
                            && !library.own_text(it.class).ast.is_deferred
                    }
                    false => operand.is_argument,
                })
        };
        candidates.containers = operands
            .iter()
            .filter(is_indexable)
            .map(Operand::read)
            .collect();
        candidates.tests = operands
            .iter()
            .filter(|operand| operand.is_argument)
            .flat_map(|argument| tests_of(library, argument))
            .collect();
        let numbers = operands
            .iter()
            .filter(|operand| !operand.is_argument && operand.ty == Type::INTEGER);
        candidates.cursors = numbers.filter_map(Operand::path).cloned().collect();
        (candidates.operands, candidates.breadth) = (operands, BREADTH);
        let formals = library
            .own_text(subject.id.class)
            .ast
            .generics
            .iter()
            .map(|formal| formal.name.to_string());
        candidates.formals = formals
            .zip(
                current
                    .object()
                    .map_or(Vec::new(), |object| object.arguments.to_vec()),
            )
            .collect();
        candidates.add_pieces();
        candidates.add_own_queries(subject, &current);
        for term in body
            .iter()
            .filter(|term| !term.is_condition && !term.value.reads_state())
        {
            candidates.add(
                term.value.clone(),
                term.ty.clone(),
                term.ty != Type::INTEGER,
            );
        }
        candidates
    }

    fn add(&mut self, value: Expression, ty: Type, is_argument: bool) {
        let text = value.to_string();
        if self
            .operands
            .iter()
            .all(|known| known.value.to_string() != text)
        {
            self.operands.push(Operand {
                value,
                ty,
                is_argument,
            });
        }
    }

    /// What is at and after a cursor, and a sequence of truth values with one more.
    fn add_pieces(&mut self) {
        let mut pieces = Vec::new();
        for sequence in self
            .operands
            .iter()
            .filter(|operand| matches!(operand.ty.kind, TypeKind::Seq(_)))
        {
            let (mml, owner) = (
                self.mml(&sequence.ty),
                sequence.path().and_then(Path::owner),
            );
            for cursor in self
                .cursors
                .iter()
                .filter(|cursor| cursor.owner() == owner)
                .map(Expression::read)
            {
                pieces.push(match sequence.depth() {
                    0 => (
                        mml.call(Operation::Item, &sequence.value, &[&cursor]),
                        sequence.ty.entry(),
                        true,
                    ),
                    _ => (
                        mml.tail(&sequence.value, &cursor),
                        sequence.ty.clone(),
                        false,
                    ),
                });
            }
            for bit in [false, true]
                .map(Expression::Boolean)
                .iter()
                .filter(|_| sequence.ty.entry() == Type::BOOLEAN)
            {
                pieces.push((
                    mml.call(Operation::Extended, &sequence.value, &[bit]),
                    sequence.ty.clone(),
                    true,
                ));
            }
        }
        for (value, ty, is_argument) in pieces {
            value
                .into_iter()
                .for_each(|value| self.add(value, ty.clone(), is_argument));
        }
    }

    /// Constants, and the exported queries that take one of the arguments or none.
    fn add_own_queries(&mut self, subject: FeatureInClass, current: &Type) {
        let library = subject.library();
        let arguments: Vec<(Expression, Type)> = self
            .operands
            .iter()
            .filter(|it| it.path().is_some_and(Path::is_argument))
            .map(|it| (it.read(), it.ty.clone()))
            .collect();
        let mut queries: Vec<FeatureId> = library.features(subject.id.class).collect();
        queries.retain(|query| *query != subject.id && !library.has_standard_version(*query));
        queries.sort_by_key(|query| &library.feature(*query).name);
        for query in queries {
            let (feature, parameters) = (
                library.feature(query),
                library.argument_types(query, current),
            );
            let Some(ty) = library.result_type(query, current) else {
                continue;
            };
            let is_plain = ty.basic().is_some() || matches!(ty.kind, TypeKind::Formal { .. });
            match (&parameters[..], &library.version(query).body) {
                ([], Body::Constant(_)) => self.add(
                    Expression::Stateless(feature.name.to_string(), Precedence::Primary),
                    ty,
                    false,
                ),
                _ if subject.kind == FeatureKind::Creation
                    || !feature.is_exported
                    || !is_plain
                    || changes_state(subject.program, query) => {}
                ([], _) => self.add(
                    Expression::Read(Path::current().then(&feature.name)),
                    ty,
                    false,
                ),
                ([parameter], _) => {
                    for (argument, _) in arguments
                        .iter()
                        .filter(|(_, own)| own.plain() == parameter.plain())
                    {
                        let is_item = matches!(ty.kind, TypeKind::Formal { .. });
                        self.add(
                            Expression::Quoted(
                                format!("{} ({argument})", feature.name),
                                Precedence::Primary,
                            ),
                            ty.clone(),
                            is_item,
                        );
                    }
                }
                _ => {}
            }
        }
    }
}

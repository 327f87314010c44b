//! The queries that assertions read, and what links one query to others.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::builtins::Operation;
use crate::classes::{ClassId, FeatureId, Library};
use crate::interpreter::machine::Machine;
use crate::typed::{Callee, Expr, ExprKind, Program, Target};

/// The way to an object: a slot of the frame, then queries without arguments.
#[derive(Clone)]
pub struct Path {
    pub slot: usize,
    pub links: Vec<FeatureId>,
}

#[derive(Clone)]
pub struct Mention {
    /// `None` if it cannot be followed, so that it may be any object.
    pub object: Option<Path>,
    /// `None` for the whole model.
    pub query: Option<FeatureId>,
}

impl Mention {
    fn is_own(&self) -> bool {
        self.object
            .as_ref()
            .is_some_and(|path| path.slot == 0 && path.links.is_empty())
    }
}

/// The first `arity` variables are arguments.
pub(super) fn path(expr: &Expr, arity: usize) -> Option<Path> {
    let at = |slot| {
        Some(Path {
            slot,
            links: Vec::new(),
        })
    };
    match &expr.kind {
        ExprKind::Current => at(0),
        ExprKind::Variable(slot) if slot.0 < arity => at(slot.0 + 1),
        ExprKind::Call(call) if call.arguments.is_empty() => {
            let Callee::Feature(link) = call.callee else {
                return None;
            };
            let mut path = target_path(&call.target, arity)?;
            path.links.push(link);
            Some(path)
        }
        _ => None,
    }
}

fn target_path(target: &Target, arity: usize) -> Option<Path> {
    match target {
        Target::Current => Some(Path {
            slot: 0,
            links: Vec::new(),
        }),
        Target::Value(value) => path(value, arity),
        Target::Type(_) => None,
    }
}

/// What the expression reads outside `old`. `target.s` mentions `s` of that object, and not `target`.
pub(super) fn add_mentions(library: &Library, expr: &Expr, arity: usize, found: &mut Vec<Mention>) {
    let is_object = |value: &Expr| {
        value
            .ty
            .object()
            .is_some_and(|object| !library.is_model_class(object.class))
    };
    let (call, query) = match (&expr.kind, expr.call().map(|call| call.callee)) {
        (ExprKind::Old(_), _) => return,
        (ExprKind::Error(_), _) => {
            return found.push(Mention {
                object: None,
                query: None,
            });
        }
        (ExprKind::Call(call), Some(Callee::Feature(query) | Callee::Precursor(query))) => {
            (call, query)
        }
        (ExprKind::Equal(crate::typed::Equality::Object, sides), _) => {
            let objects = sides
                .iter()
                .filter(|side| is_object(side))
                .filter_map(|side| path(side, arity));
            found.extend(objects.map(|object| Mention {
                object: Some(object),
                query: None,
            }));
            return sides
                .iter()
                .for_each(|side| add_mentions(library, side, arity, found));
        }
        _ => {
            return expr
                .children()
                .into_iter()
                .for_each(|part| add_mentions(library, part, arity, found));
        }
    };
    let object = target_path(&call.target, arity);
    let target = call.target.value();
    if let Some(target) = target.filter(|target| object.is_none() || !is_object(target)) {
        add_mentions(library, target, arity, found);
    }
    if target.is_none_or(|target| {
        target.ty.basic().is_none() && !matches!(target.kind, ExprKind::Old(_) | ExprKind::Result)
    }) {
        found.push(Mention {
            object,
            query: Some(query),
        });
    }
    call.arguments
        .iter()
        .for_each(|argument| add_mentions(library, argument, arity, found));
}

/// The sides of every equation in the expression.
fn equations(expr: &Expr) -> impl Iterator<Item = Vec<&Expr>> {
    let is_equation = |part: &&Expr| {
        matches!(part.kind, ExprKind::Equal(..))
            || part
                .call()
                .is_some_and(|call| call.callee == Callee::Mml(Operation::Equal))
    };
    expr.descendants().filter(is_equation).map(Expr::children)
}

/// What a class's assertions say of how its queries depend on each other.
#[derive(Default)]
pub struct Links {
    /// What may change when a query outside the model does.
    pub definers: FxHashMap<FeatureId, Vec<Mention>>,
    /// The invariant's equations that reach other objects.
    pub ties: Vec<Vec<Mention>>,
}

impl Links {
    fn of(program: &Program, class: ClassId) -> Links {
        let (library, mut links) = (&program.library, Links::default());
        let mentions = |expr: &Expr| {
            let mut found = Vec::new();
            add_mentions(library, expr, 0, &mut found);
            found
        };
        let mut define_sides = |clause: &Expr, by: &[Mention]| {
            for side in equations(clause).flatten() {
                let own = side
                    .unconverted()
                    .own_feature()
                    .and_then(|query| library.counterpart(class, query));
                own.into_iter().for_each(|query| {
                    links
                        .definers
                        .entry(query)
                        .or_default()
                        .extend_from_slice(by)
                });
            }
        };
        for (ancestor, text, _) in library.invariant_texts(class) {
            for clause in &program.invariant(ancestor, text).tree {
                let read = mentions(&clause.expr);
                define_sides(&clause.expr, &read);
                if equations(&clause.expr).next().is_some() && !read.iter().all(Mention::is_own) {
                    links.ties.push(read);
                }
            }
        }
        let ensured = |query| {
            library
                .feature(query)
                .declarations
                .iter()
                .flat_map(|it| &program.contract(*it).tree.postcondition)
        };
        for &query in &library.model(class).queries {
            let itself = [Mention {
                object: Some(Path {
                    slot: 0,
                    links: Vec::new(),
                }),
                query: Some(query),
            }];
            ensured(query).for_each(|clause| define_sides(&clause.expr, &itself));
        }
        for query in library
            .features(class)
            .filter(|it| library.version(*it).result.is_some())
        {
            let read = ensured(query).flat_map(|clause| mentions(&clause.expr));
            links.definers.entry(query).or_default().extend(read);
        }
        links
    }
}

impl Machine<'_> {
    pub(super) fn links(&mut self, class: ClassId) -> Rc<Links> {
        self.links
            .entry(class)
            .or_insert_with(|| Links::of(self.program, class).into())
            .clone()
    }
}

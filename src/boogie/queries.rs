//! The functions that stand for queries, and the predicates on objects.

use super::syntax::{Expr, Sort};
use super::values::Value;
use super::{Attempt, File};
use crate::classes::{FeatureId, Type, TypeKind};
use crate::contracts::{alternatives, is_stateless};
use crate::syntax::ast::Body;

/// The contracts of so many types are exported with a class. Their suppliers may never end.
const MAX_VIEWS: usize = 60;

/// What tells one function from another.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Origin {
    /// The first version of a query, which all its heirs share.
    Query(FeatureId),
    Agent(&'static str),
    HasType(String),
}

pub(super) struct Function {
    pub name: String,
    /// It is part of the model of some type, or a query of an object that has none. Frames speak of these.
    pub is_visible: bool,
}

/// A type under which objects are seen.
pub(super) struct View {
    pub ty: Type,
    pub name: String,
}

/// A query that is called on a view, and whose contract there is still to be written.
pub(super) struct Callee {
    pub view: usize,
    pub query: FeatureId,
}

/// Whether the queries of such a target read the heap.
pub(super) fn has_state(ty: &Type) -> bool {
    matches!(ty.plain().kind, TypeKind::Object(_) | TypeKind::String(_))
}

impl File<'_> {
    /// The name, or a numbered form of it if another declaration has it.
    pub(super) fn unique(&mut self, name: String) -> String {
        let count = self
            .names
            .entry(name.clone())
            .and_modify(|count| *count += 1)
            .or_insert(1);
        if *count == 1 {
            name
        } else {
            format!("{name}#{count}")
        }
    }

    fn function(&mut self, origin: Origin, sorts: Vec<Sort>, name: String) -> &mut Function {
        let key = (origin, sorts);
        if !self.functions.contains_key(&key) {
            let name = self.unique(name);
            self.functions.insert(
                key.clone(),
                Function {
                    name,
                    is_visible: false,
                },
            );
        }
        &mut self.functions[&key]
    }

    /// `None` if nothing is known of the type's objects.
    pub(super) fn view(&mut self, ty: &Type) -> Option<usize> {
        let (ty, class) = (ty.plain().as_attached(), self.library.base_type(ty)?.class);
        let is_new = |view: &View| view.ty != ty || view.ty.model_class != ty.model_class;
        if self.views.iter().all(is_new)
            && self.views.len() < MAX_VIEWS
            && !self.library.is_root(class)
            && !ty.is_routine()
        {
            let name = self.unique(self.library.class(class).name.to_string());
            self.views.push(View {
                ty: ty.clone(),
                name,
            });
        }
        self.views.iter().position(|view| !is_new(view))
    }

    /// One of the predicates `valid`, `contracts` and `invariant`, where the object is not `Void`.
    pub(super) fn object_is(&mut self, predicate: &str, object: &Value, heap: &Expr) -> Expr {
        let Some(view) = has_state(&object.ty)
            .then(|| self.view(&object.ty))
            .flatten()
        else {
            return Expr::Bool(true);
        };
        let holds = Expr::call(
            format!("{}#{predicate}", self.views[view].name),
            [heap.clone(), object.expr.clone()],
        );
        self.is_attached(object).implies(holds)
    }

    pub(super) fn has_type(&mut self, object: &Value, ty: &Type) -> Expr {
        let class = self
            .library
            .base_type(ty)
            .map_or("type", |object| &self.library.class(object.class).name);
        let function = self.function(
            Origin::HasType(self.library.type_name(ty)),
            vec![Sort::Reference, Sort::Bool],
            format!("{class}#has_type"),
        );
        Expr::call(&function.name, [object.expr.clone()])
    }

    /// An agent that is a value is a fixed function of its operands.
    pub(super) fn agent_query(
        &mut self,
        query: &'static str,
        agent: &Value,
        arguments: &[Value],
        result: &Type,
    ) -> Attempt<Expr> {
        let operands = [agent].into_iter().chain(arguments);
        let sorts = operands
            .clone()
            .map(|operand| &operand.ty)
            .chain([result])
            .map(|ty| self.sort(ty))
            .collect::<Attempt<_>>()?;
        let function = self.function(Origin::Agent(query), sorts, format!("Agent.{query}"));
        Ok(Expr::call(
            &function.name,
            operands.map(|operand| operand.expr.clone()),
        ))
    }

    fn first_version(&self, query: FeatureId) -> FeatureId {
        let (class, name) = &self.library.feature(query).seeds[0];
        let seed = self.library.named(*class, name);
        seed.filter(|seed| self.library.counterpart(query.class, *seed) == Some(query))
            .unwrap_or(query)
    }

    /// The call alone, with nothing said of when it has a value.
    pub(super) fn application(
        &mut self,
        target: &Value,
        query: FeatureId,
        arguments: &[Value],
        heap: &Expr,
    ) -> Attempt<Value> {
        let (library, ty) = (self.library, target.ty.plain().as_attached());
        let result = library
            .result_type(query, &ty)
            .ok_or("a command in an expression")?;
        let is_constant = matches!(library.version(query).body, Body::Constant(_));
        let reads_heap = has_state(&ty) && !is_constant && !is_stateless(self.program, query);
        let (mut operands, mut sorts) = (Vec::new(), Vec::new());
        if reads_heap {
            (operands, sorts) = (vec![heap.clone()], vec![Sort::Heap]);
        }
        operands.push(target.expr.clone());
        sorts.push(self.sort(&ty)?);
        let formals = library.argument_types(query, &ty);
        if formals.len() != arguments.len() {
            return Err("a call with the wrong number of arguments".to_owned());
        }
        for (argument, formal) in arguments.iter().zip(&formals) {
            operands.push(self.convert(argument, formal)?);
            sorts.push(self.sort(formal)?);
        }
        sorts.push(self.sort(&result)?);
        let seed = self.first_version(query);
        // The exported class's own name for it is the one that its author knows best.
        let is_inherited = library.table(self.class).descends_from(seed.class) && has_state(&ty);
        let named = is_inherited
            .then(|| library.counterpart(self.class, seed))
            .flatten()
            .filter(|own| self.first_version(*own) == seed)
            .unwrap_or(query);
        let name = format!(
            "{}.{}",
            library.class(named.class).name,
            library.feature(named).name
        );
        let is_visible = library.is_in_model(query)
            || query.class != self.class && library.model(query.class).queries.is_empty();
        let function = self.function(Origin::Query(seed), sorts, name);
        function.is_visible |= is_visible && reads_heap;
        let call = Expr::call(&function.name, operands);
        if let Some(view) = self.view(&ty).filter(|view| {
            self.callees
                .iter()
                .all(|known| (known.view, known.query) != (*view, query))
        }) {
            self.callees.push(Callee { view, query });
        }
        Ok(Value {
            expr: call,
            ty: result,
        })
    }

    /// The name of the predicate for a query's precondition on a view, unless it has none.
    pub(super) fn precondition_name(&self, view: usize, query: FeatureId) -> Option<String> {
        let is_free = alternatives(self.program, query)
            .iter()
            .any(|(_, clauses)| clauses.is_empty());
        (!is_free).then(|| {
            format!(
                "{}.{}#requires",
                self.views[view].name,
                self.library.feature(query).name
            )
        })
    }

    pub(super) fn query(
        &mut self,
        target: &Value,
        written: FeatureId,
        arguments: &[Value],
        heap: &Expr,
    ) -> Attempt<Value> {
        let class = self
            .library
            .base_type(&target.ty)
            .map(|object| object.class);
        let query = class
            .and_then(|class| self.library.counterpart(class, written))
            .unwrap_or(written);
        let value = self.application(target, query, arguments, heap)?;
        if let (Some(name), Expr::Call(_, operands)) = (
            self.view(&target.ty)
                .and_then(|view| self.precondition_name(view, query)),
            &value.expr,
        ) {
            self.definedness.push(Expr::call(name, operands.clone()));
        }
        Ok(value)
    }
}

//! A routine as one class sees it, with what it inherits.

use super::expression::{Argument, Expr, Node};
use super::family::{Declaration, Family, Routine};
use super::types::{Level, Type};
use super::world::Cell;

#[derive(Clone, Copy)]
pub struct Contract<'f> {
    pub family: &'f Family,
    pub routine: &'f Routine,
    pub level: Level,
}

impl<'f> Contract<'f> {
    pub fn new(family: &'f Family, routine: &'f Routine, level: Level) -> Contract<'f> {
        Contract {
            family,
            routine,
            level,
        }
    }

    pub fn all(family: &'f Family) -> impl Iterator<Item = Contract<'f>> {
        family.routines.iter().flat_map(move |routine| {
            let levels = family.levels.iter();
            let levels = levels.filter(|level| **level >= routine.declarations[0].level);
            levels.map(move |level| Contract::new(family, routine, *level))
        })
    }

    pub fn name(self) -> String {
        let names = [&self.family.names, &self.routine.names];
        names.map(|names| names.at(self.level)).join(".")
    }

    pub fn is_query(self) -> bool {
        self.routine.result.is_some()
    }

    pub fn declarations(self) -> impl Iterator<Item = &'f Declaration> {
        let declarations = self.routine.declarations.iter();
        declarations.filter(move |declaration| declaration.level <= self.level)
    }

    /// A redeclaration without `require else` adds none.
    pub fn alternatives(self) -> impl Iterator<Item = &'f [Expr]> {
        let lists = self.declarations().map(|own| &own.require[..]).enumerate();
        lists.filter_map(|(rank, list)| (rank == 0 || !list.is_empty()).then_some(list))
    }

    pub fn postcondition(self) -> impl Iterator<Item = &'f Expr> {
        self.declarations().flat_map(|own| &own.ensure)
    }

    pub fn modified(self) -> impl Iterator<Item = &'f Expr> {
        self.declarations().flat_map(|own| &own.modify)
    }

    pub fn terms(self) -> impl Iterator<Item = &'f Expr> {
        let clauses = self.alternatives().flatten().chain(self.postcondition());
        clauses.chain(self.modified()).flat_map(Expr::terms)
    }

    pub fn argument_type(self, argument: Argument) -> Option<Type> {
        let mut arguments = self.routine.arguments.iter();
        arguments.find(|(own, _)| *own == argument).map(|own| own.1)
    }

    pub fn cell_type(self, cell: Cell) -> Type {
        match cell {
            Cell::Field(_, field) => self.family.fields[field].ty,
            Cell::Argument(argument) => self.argument_type(argument).unwrap(),
            Cell::Result => self.routine.result.unwrap(),
        }
    }

    /// The declared type, if the expression is a name or the old value of one.
    pub fn path_type(self, path: &Expr) -> Option<Type> {
        match path.node {
            Node::Argument(argument) => self.argument_type(argument),
            Node::Field(field) => Some(self.family.fields[field].ty),
            Node::Result => self.routine.result,
            Node::Old | Node::Local => self.path_type(&path.parts[0]),
            _ => None,
        }
    }

    /// The class whose names apply to the target of a call.
    pub fn target_level(self, target: &Expr) -> Level {
        match self.path_type(target) {
            Some(Type::Object(base, _)) => base.seen_from(self.level),
            _ => self.level,
        }
    }
}

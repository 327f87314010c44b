//! The way by which a contract reaches a value, such as `other.index`.

use std::fmt;

use crate::syntax::ast::Name;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Root {
    Current,
    Argument(usize, Name),
    Result,
    /// `(old p)`
    Former(Box<Path>),
    /// A value that has no path, such as a member of a collection.
    Unnamed,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Step {
    pub query: Name,
    pub arguments: Vec<Path>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Path {
    pub(super) root: Root,
    pub(super) steps: Vec<Step>,
    is_old: bool,
}

/// The entity at which a plain path starts.
pub enum Start {
    Current,
    Argument(usize),
    Result,
}

impl From<Root> for Path {
    fn from(root: Root) -> Path {
        Path {
            root,
            steps: Vec::new(),
            is_old: false,
        }
    }
}

impl Path {
    pub fn current() -> Path {
        Root::Current.into()
    }

    pub fn argument(position: usize, name: &Name) -> Path {
        Root::Argument(position, name.clone()).into()
    }

    /// The object whose query this is.
    pub fn owner(&self) -> Option<Path> {
        let mut owner = self.clone();
        owner.steps.pop().map(|_| owner)
    }

    pub fn then(&self, query: &Name) -> Path {
        self.calling(query, Vec::new())
    }

    pub(super) fn calling(&self, query: &Name, arguments: Vec<Path>) -> Path {
        let mut path = self.clone();
        path.steps.push(Step {
            query: query.clone(),
            arguments,
        });
        path
    }

    /// The same path, as a postcondition reads it under `old`.
    pub fn in_old_state(self) -> Path {
        Path {
            is_old: true,
            ..self
        }
    }

    /// How many other objects it leads through: none for `count` or `v`, and one for `other.count`.
    pub fn depth(&self) -> usize {
        self.steps
            .len()
            .saturating_sub(usize::from(self.root == Root::Current))
    }

    pub fn is_argument(&self) -> bool {
        matches!(self.root, Root::Argument(..)) && self.steps.is_empty()
    }

    /// The name, if this is a query of `Current` without arguments.
    pub fn own_query(&self) -> Option<&Name> {
        self.last_query()
            .filter(|_| self.root == Root::Current && self.depth() == 0)
    }

    pub fn last_query(&self) -> Option<&Name> {
        self.steps
            .last()
            .filter(|step| step.arguments.is_empty())
            .map(|step| &step.query)
    }

    /// Its start and its queries, if it is plain.
    pub fn route(&self) -> Option<(Start, impl Iterator<Item = &Name>)> {
        let start = match self.root {
            _ if !self.is_plain() => return None,
            Root::Argument(position, _) => Start::Argument(position),
            Root::Result => Start::Result,
            _ => Start::Current,
        };
        Some((start, self.steps.iter().map(|step| &step.query)))
    }

    /// Whether it starts at an entity, and passes no arguments.
    pub fn is_plain(&self) -> bool {
        !matches!(self.root, Root::Former(_) | Root::Unnamed)
            && self.steps.iter().all(|step| step.arguments.is_empty())
    }
}

impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.is_old {
            f.write_str("old ")?;
        }
        match (&self.root, self.steps.is_empty()) {
            (Root::Current, true) => f.write_str("Current")?,
            (Root::Current, false) => {}
            (Root::Argument(_, name), _) => f.write_str(name)?,
            (Root::Result, _) => f.write_str("Result")?,
            (Root::Former(path), _) => write!(f, "(old {path})")?,
            (Root::Unnamed, true) => f.write_str("..")?,
            (Root::Unnamed, false) => f.write_str("(..)")?,
        }
        for (position, step) in self.steps.iter().enumerate() {
            let dot = if position == 0 && self.root == Root::Current {
                ""
            } else {
                "."
            };
            write!(f, "{dot}{}", step.query)?;
            let arguments: Vec<String> = step.arguments.iter().map(Path::to_string).collect();
            if !arguments.is_empty() {
                write!(f, " ({})", arguments.join(", "))?;
            }
        }
        Ok(())
    }
}

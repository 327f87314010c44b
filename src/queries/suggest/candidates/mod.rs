//! Spells, in a class's own dialect, the clauses that might close a gap in a contract.

mod values;

use crate::classes::{Dialect, Type, TypeKind, clauses};
use crate::contracts::{Contract, FeatureKind, Observation, Role, sort_of};
use crate::syntax::ast::ExprKind;
use crate::syntax::walk::descendants;

/// How many values are tried for one query.
const MAX_VALUES: usize = 48;

/// Something that a clause may read.
struct Operand {
    text: String,
    ty: Type,
    is_argument: bool,
}

pub struct Candidates {
    dialect: Dialect,
    /// The operator that compares MML values.
    model_equality: &'static str,
    operands: Vec<Operand>,
    /// The numbers in a declared model, which may be positions.
    cursors: Vec<String>,
    /// `old ` where a call changes the state.
    old: &'static str,
}

fn is_same(left: &Type, right: &Type) -> bool {
    left.plain() == right.plain() || (left.is_model() && sort_of(left) == sort_of(right))
}

impl Candidates {
    /// `derived` are queries outside the model that the model determines.
    pub fn of(contract: &Contract, derived: &[&Observation]) -> Candidates {
        let subject = contract.subject;
        let library = subject.library();
        let dialect = library.class(subject.id.class).dialect;
        let features = library
            .table(subject.id.class)
            .ancestors
            .iter()
            .flat_map(|id| &library.own_text(*id).ast.features);
        let uses_bars = || {
            let mut exprs = features
                .flat_map(|feature| {
                    clauses(&feature.require)
                        .iter()
                        .chain(clauses(&feature.ensure))
                })
                .flat_map(|clause| descendants(&clause.expr));
            exprs.any(
                |expr| matches!(&expr.kind, ExprKind::Binary { operator, .. } if operator.text() == "|=|"),
            )
        };
        let model_equality = match dialect {
            Dialect::AutoProof => "~",
            Dialect::Plain if !uses_bars() => "=",
            _ => "|=|",
        };
        let operand = |observation: &Observation| Operand {
            text: observation.path.to_string(),
            ty: observation.ty.clone(),
            is_argument: observation.role == Role::Argument,
        };
        let near = contract
            .before
            .iter()
            .filter(|observation| observation.path.depth() <= 2);
        let mut operands: Vec<Operand> = near.map(operand).collect();
        operands.sort_by_key(|operand| (!operand.is_argument, operand.text.matches('.').count()));
        operands.extend(derived.iter().map(|query| operand(query)));
        let old = if subject.kind == FeatureKind::Query {
            ""
        } else {
            "old "
        };
        let is_declared = !library.model(subject.id.class).is_inferred;
        let cursors = contract
            .before
            .iter()
            .filter(|o| is_declared && o.ty == Type::INTEGER)
            .map(|o| o.path.to_string())
            .collect();
        Candidates {
            dialect,
            model_equality,
            operands,
            cursors,
            old,
        }
    }

    fn equation(&self, query: &Observation, value: &str) -> String {
        let operator = match &query.ty.kind {
            _ if query.ty.is_model() => self.model_equality,
            _ if query.ty.string().is_some() => "~",
            _ => "=",
        };
        format!("{} {operator} {value}", query.path)
    }

    /// That the query keeps its value, if it had one.
    pub fn keeping(&self, query: &Observation) -> Option<String> {
        let had_one = self
            .operands
            .iter()
            .any(|operand| operand.text == query.path.to_string());
        (had_one && !self.old.is_empty())
            .then(|| self.equation(query, &format!("old {}", query.path)))
    }

    /// Clauses that each give the query a value. Those that keep more of the old state come first.
    pub fn defining(&self, query: &Observation) -> Vec<String> {
        if query.role == Role::ResultObject {
            return vec![format!("{} /= Void", query.path)];
        }
        let mut values = match &query.ty.kind {
            TypeKind::Seq(_) => self.sequences(&query.ty),
            TypeKind::Set(..) | TypeKind::Bag(_) => self.sets(&query.ty),
            TypeKind::Map(..) => self.maps(&query.ty),
            _ if query.ty.is_integral() => self.numbers(),
            _ if query.ty == Type::BOOLEAN => self.truths(),
            _ => self.references(&query.ty),
        };
        let is_own = |value: &String| {
            value
                .trim_start_matches('(')
                .starts_with(&query.path.to_string())
        };
        let is_argument = |value: &String| {
            self.operands
                .iter()
                .any(|o| o.is_argument && o.text == *value)
        };
        values.sort_by_key(|value| !is_own(value) && !is_argument(value));
        values.retain(|value| *value != query.path.to_string());
        values.truncate(MAX_VALUES);
        let reads_state = |value: &str| {
            let mut words = value.split(|c: char| !(c.is_alphanumeric() || c == '_' || c == '.'));
            words.any(|word| {
                self.operands
                    .iter()
                    .any(|o| !o.is_argument && word.starts_with(&o.text))
            })
        };
        let spelt =
            |value: &String| format!("{}{value}", if reads_state(value) { self.old } else { "" });
        let mut clauses: Vec<String> = values
            .iter()
            .map(|value| self.equation(query, &spelt(value)))
            .collect();
        let path = &query.path.to_string();
        match &query.ty.kind {
            _ if query.ty.is_model() || query.ty.string().is_some() => {
                clauses.push(format!("{path}.is_empty"))
            }
            _ if query.ty == Type::BOOLEAN => clauses.extend([format!("not {path}"), path.clone()]),
            TypeKind::Object(_) if query.role != Role::Result => {
                clauses.push(format!("{path} = Void"))
            }
            _ => {}
        }
        clauses
    }

    /// Clauses that bound a number, or fix the keys of a collection, and so may be all that is missing.
    pub fn bounding(&self, query: &Observation) -> Vec<String> {
        let (path, old) = (&query.path, self.old);
        let had_one = self.keeping(query).is_some();
        match &query.ty.kind {
            _ if query.ty.is_integral() => {
                let own = had_one.then(|| format!("old {path}"));
                let others = self
                    .arguments_of(&Type::INTEGER)
                    .into_iter()
                    .map(str::to_owned);
                let bounds = own
                    .into_iter()
                    .chain(others)
                    .chain(self.counts().map(|count| format!("{old}{count}")));
                let bounds = bounds.chain(["0", "1"].map(str::to_owned));
                bounds
                    .flat_map(|bound| [format!("{path} <= {bound}"), format!("{path} >= {bound}")])
                    .collect()
            }
            TypeKind::Seq(_) if had_one => vec![format!("{path}.count = old {path}.count")],
            TypeKind::Map(..) if had_one => vec![format!(
                "{path}.domain {} old {path}.domain",
                self.model_equality
            )],
            TypeKind::Set(..) if had_one && self.dialect != Dialect::Mml2010 => {
                vec![
                    format!("{path}.is_subset_of (old {path})"),
                    format!("{path}.is_superset_of (old {path})"),
                ]
            }
            _ => Vec::new(),
        }
    }

    /// Conditions that a precondition might lack, the plainest first.
    pub fn conditions(&self) -> Vec<String> {
        let mut conditions = Vec::new();
        let references = || {
            self.operands.iter().filter(|o| {
                o.is_argument && matches!(o.ty.kind, TypeKind::Object(_) | TypeKind::Routine { .. })
            })
        };
        conditions.extend(references().map(|operand| format!("{} /= Void", operand.text)));
        let objects = || {
            self.operands
                .iter()
                .filter(|operand| matches!(operand.ty.kind, TypeKind::Object(_)))
        };
        conditions.extend(objects().map(|operand| format!("{} /= Current", operand.text)));
        for (position, first) in objects().enumerate() {
            conditions.extend(
                objects()
                    .skip(position + 1)
                    .map(|second| format!("{} /= {}", first.text, second.text)),
            );
        }
        let collections = || self.operands.iter().filter(|operand| operand.ty.is_model());
        conditions
            .extend(collections().map(|collection| format!("not {}.is_empty", collection.text)));
        for collection in collections() {
            let keys = match collection.ty.kind {
                TypeKind::Set(..) => collection.text.clone(),
                _ => format!("{}.domain", collection.text),
            };
            for key in self.of_type(&collection.ty.key()) {
                let has = if self.dialect == Dialect::CaseStudy {
                    format!("{keys}.contains ({key})")
                } else {
                    format!("{keys} [{key}]")
                };
                conditions.extend([format!("not {has}"), has].into_iter().rev());
            }
        }
        let numbers: Vec<String> = self
            .of_type(&Type::INTEGER)
            .map(str::to_owned)
            .chain(self.counts())
            .collect();
        for number in &numbers {
            conditions.extend([">= 0", "/= 0", "> 0"].map(|test| format!("{number} {test}")));
        }
        for (left, right) in numbers
            .iter()
            .flat_map(|left| numbers.iter().map(move |right| (left, right)))
        {
            if left != right {
                conditions.extend([
                    format!("{left} <= {right} + 1"),
                    format!("{left} <= {right}"),
                    format!("{left} < {right}"),
                ]);
            }
        }
        conditions.extend(
            self.of_type(&Type::BOOLEAN)
                .flat_map(|flag| [flag.to_owned(), format!("not {flag}")]),
        );
        conditions.truncate(4 * MAX_VALUES);
        conditions
    }
}

//! The small expressions of each type that a suggested clause is made of.

use super::{Candidates, Operand, is_same};
use crate::classes::{Dialect, Type, TypeKind};

impl Candidates {
    pub(super) fn of_type(&self, ty: &Type) -> impl Iterator<Item = &str> {
        self.operands
            .iter()
            .filter(|operand| is_same(&operand.ty, ty))
            .map(|operand| operand.text.as_str())
    }

    pub(super) fn arguments_of(&self, ty: &Type) -> Vec<&str> {
        let arguments = self
            .operands
            .iter()
            .filter(|operand| operand.is_argument && is_same(&operand.ty, ty));
        arguments.map(|operand| operand.text.as_str()).collect()
    }

    pub(super) fn counts(&self) -> impl Iterator<Item = String> {
        let is_counted =
            |operand: &&Operand| operand.ty.is_model() && operand.ty.key().fields().is_empty();
        self.operands
            .iter()
            .filter(is_counted)
            .map(|operand| format!("{}.count", operand.text))
    }

    fn joined(&self, parts: &[&str]) -> String {
        match (self.dialect, parts) {
            (Dialect::CaseStudy, [first, rest @ ..]) => {
                rest.iter().fold((*first).to_owned(), |whole, part| {
                    format!("{whole}.concatenated ({part})")
                })
            }
            _ => format!("({})", parts.join(" + ")),
        }
    }

    pub(super) fn sequences(&self, ty: &Type) -> Vec<String> {
        let is_oldest = self.dialect == Dialect::CaseStudy;
        let front = |s: &str, i: &str| {
            if is_oldest {
                format!("{s}.interval (1, {i})")
            } else {
                format!("{s}.front ({i})")
            }
        };
        let tail = |s: &str, i: &str| {
            if is_oldest {
                format!("{s}.interval ({i}, {s}.count)")
            } else {
                format!("{s}.tail ({i})")
            }
        };
        let is_position = |number: &&str| {
            self.arguments_of(&Type::INTEGER).contains(number)
                || self.cursors.iter().any(|cursor| cursor == number)
        };
        let positions: Vec<&str> = self
            .of_type(&Type::INTEGER)
            .filter(is_position)
            .take(3)
            .collect();
        let cuts = || {
            positions.iter().flat_map(|i| {
                [
                    ((*i).to_owned(), format!("{i} + 1")),
                    (format!("{i} - 1"), (*i).to_owned()),
                ]
            })
        };
        let (mut growing, mut shrinking) = (Vec::new(), Vec::new());
        for s in self.of_type(ty).take(3) {
            for v in self.arguments_of(&ty.entry()) {
                growing.extend(cuts().map(|(last, next)| {
                    self.joined(&[
                        &format!("{}.extended ({v})", front(s, &last)),
                        &tail(s, &next),
                    ])
                }));
                growing.extend([
                    format!("{s}.extended ({v})"),
                    format!("{s}.prepended ({v})"),
                ]);
                let order = |i| {
                    if is_oldest {
                        format!("{v}, {i}")
                    } else {
                        format!("{i}, {v}")
                    }
                };
                growing.extend(
                    positions
                        .iter()
                        .map(|i| format!("{s}.replaced_at ({})", order(i))),
                );
            }
            for other in self.of_type(ty).take(3).filter(|other| *other != s) {
                let own = cuts().filter(|(last, _)| !last.contains('.'));
                growing.extend(
                    own.map(|(last, next)| {
                        self.joined(&[&front(s, &last), other, &tail(s, &next)])
                    }),
                );
                growing.push(self.joined(&[s, other]));
            }
            for (count, start) in self
                .arguments_of(&Type::INTEGER)
                .into_iter()
                .flat_map(|n| positions.iter().map(move |i| (n, *i)))
            {
                if self.arguments_of(&Type::INTEGER).contains(&start) && count != start {
                    shrinking.push(format!("{s}.interval ({count}, {start})"));
                } else if count != start {
                    shrinking.push(format!("{s}.interval ({start}, {start} + {count} - 1)"));
                }
            }
            shrinking.push(s.to_owned());
            shrinking.extend(positions.iter().map(|i| {
                self.joined(&[
                    &front(s, &format!("{i} - 1")),
                    &tail(s, &format!("{i} + 1")),
                ])
            }));
            shrinking.extend(
                if is_oldest {
                    ["tail", "front"]
                } else {
                    ["but_first", "but_last"]
                }
                .map(|cut| format!("{s}.{cut}")),
            );
            shrinking.extend(positions.iter().flat_map(|i| [front(s, i), tail(s, i)]));
        }
        [growing, shrinking].concat()
    }

    pub(super) fn sets(&self, ty: &Type) -> Vec<String> {
        let is_oldest = self.dialect == Dialect::CaseStudy;
        let mut values = Vec::new();
        for s in self.of_type(ty).take(3) {
            for v in self.arguments_of(&ty.key()) {
                values.extend(
                    ["extended", if is_oldest { "pruned" } else { "removed" }]
                        .map(|op| format!("{s}.{op} ({v})")),
                );
            }
            if let [left, right] = ty.key().fields() {
                let (lefts, rights) = (self.arguments_of(left), self.arguments_of(right));
                let pairs = lefts.iter().flat_map(|x| {
                    rights
                        .iter()
                        .filter(move |y| x != *y)
                        .map(move |y| format!("{x}, {y}"))
                });
                values.extend(pairs.flat_map(|pair| {
                    [
                        format!("{s}.extended ({pair})"),
                        format!("{s}.removed ({pair})"),
                    ]
                }));
            }
            for other in self.of_type(ty).take(3).filter(|other| *other != s) {
                let operators = [("+", "united"), ("-", "subtracted"), ("*", "intersected")];
                // The MML of 2010 has no union.
                let operators = operators
                    .into_iter()
                    .skip(usize::from(self.dialect == Dialect::Mml2010));
                values.extend(operators.map(|(symbol, name)| match is_oldest {
                    true => format!("{s}.{name} ({other})"),
                    false => format!("({s} {symbol} {other})"),
                }));
            }
            values.push(s.to_owned());
        }
        values
    }

    pub(super) fn maps(&self, ty: &Type) -> Vec<String> {
        let updates: &[&str] = match self.dialect {
            Dialect::Mml2010 => &["extended", "replaced_at"],
            Dialect::Plain => &["replaced_at", "updated"],
            _ => &["updated"],
        };
        let mut values = Vec::new();
        for m in self.of_type(ty).take(3) {
            for key in self.of_type(&ty.key()).take(3) {
                for v in self
                    .arguments_of(&ty.entry())
                    .into_iter()
                    .filter(|v| *v != key)
                {
                    values.extend(
                        updates
                            .iter()
                            .map(|update| format!("{m}.{update} ({key}, {v})")),
                    );
                }
                values.push(format!("{m}.removed ({key})"));
            }
            values.extend(
                self.of_type(ty)
                    .take(3)
                    .filter(|other| *other != m)
                    .map(|other| format!("({m} + {other})")),
            );
            values.push(m.to_owned());
        }
        values
    }

    pub(super) fn numbers(&self) -> Vec<String> {
        let mut values: Vec<String> = self
            .of_type(&Type::INTEGER)
            .map(str::to_owned)
            .chain(self.counts())
            .collect();
        let plain = values.clone();
        let state = plain
            .iter()
            .filter(|number| !self.arguments_of(&Type::INTEGER).contains(&number.as_str()));
        for number in state {
            for step in self.arguments_of(&Type::INTEGER).into_iter().chain(["1"]) {
                values.extend([format!("{number} + {step}"), format!("{number} - {step}")]);
            }
        }
        values.extend(["0", "1"].map(str::to_owned));
        values
    }

    pub(super) fn truths(&self) -> Vec<String> {
        let mut values = Vec::new();
        for collection in self.operands.iter().filter(|operand| operand.ty.is_model()) {
            let (text, ty) = (&collection.text, &collection.ty);
            let (held, has) = match (&ty.kind, self.dialect) {
                (TypeKind::Seq(_), Dialect::CaseStudy) => (ty.entry(), "is_member"),
                (_, Dialect::CaseStudy) => (ty.key(), "contains"),
                (TypeKind::Seq(_) | TypeKind::Map(..), _) => (ty.entry(), "has"),
                _ => (ty.key(), "has"),
            };
            if let (TypeKind::Seq(_) | TypeKind::Map(..) | TypeKind::Bag(_), "has") =
                (&ty.kind, has)
            {
                values.extend(
                    self.arguments_of(&ty.key())
                        .iter()
                        .map(|key| format!("{text}.domain [{key}]")),
                );
            }
            if !matches!(ty.kind, TypeKind::Bag(_)) {
                values.extend(
                    self.arguments_of(&held)
                        .iter()
                        .map(|v| format!("{text}.{has} ({v})")),
                );
            }
            let counterparts = self
                .of_type(ty)
                .filter(|other| other.ends_with(&format!(".{text}")));
            values.extend(
                counterparts.map(|other| format!("({text} {} {other})", self.model_equality)),
            );
        }
        if self.operands.iter().all(|operand| !operand.is_argument) {
            values.extend(
                self.counts()
                    .map(|count| count.replace(".count", ".is_empty")),
            );
        }
        values.extend(self.of_type(&Type::BOOLEAN).map(str::to_owned));
        values
    }

    pub(super) fn references(&self, ty: &Type) -> Vec<String> {
        let is_related = |operand: &&Operand| match (&operand.ty.kind, &ty.kind) {
            (TypeKind::Object(_), TypeKind::Object(_)) => operand.is_argument && operand.ty == *ty,
            _ => operand.ty == *ty,
        };
        let mut values: Vec<String> = self
            .operands
            .iter()
            .filter(is_related)
            .map(|o| o.text.clone())
            .collect();
        for collection in self.operands.iter().filter(|operand| {
            matches!(operand.ty.kind, TypeKind::Seq(_) | TypeKind::Map(..))
                && operand.ty.entry().plain() == ty
        }) {
            let text = &collection.text;
            values.extend(
                self.of_type(&collection.ty.key())
                    .map(|key| match self.dialect {
                        Dialect::CaseStudy => format!("{text}.item ({key})"),
                        _ => format!("{text} [{key}]"),
                    }),
            );
            if let TypeKind::Seq(_) = collection.ty.kind {
                values.extend([format!("{text}.first"), format!("{text}.last")]);
            }
        }
        values
    }
}

//! Translates assertions clause by clause, each under a comment that says where it is written.

use super::File;
use super::expressions::Env;
use super::syntax::{Expr, Keyword, Line};
use crate::classes::{ClassId, FeatureId, Place, TextId};
use crate::contracts::alternatives;
use crate::typed;

#[derive(Clone)]
pub(super) struct Clause<'l> {
    pub place: Place<'l>,
    /// That it has a value and that it is true, or the construct that cannot be exported.
    pub meaning: Result<[Expr; 2], String>,
    pub is_standard: bool,
}

pub(super) fn source(place: Place) -> String {
    let (excerpt, location) = (place.excerpt(), place.location());
    let tag = excerpt.tag.map_or(String::new(), |tag| format!("{tag}: "));
    format!(
        "{tag}{}  ({}:{})",
        place.phrase(),
        location.file.display(),
        location.line
    )
}

impl Clause<'_> {
    /// One that is not exported says nothing.
    pub fn holds(&self) -> Expr {
        Expr::all(self.meaning.clone().into_iter().flatten())
    }

    pub fn comment(&self) -> Line {
        Line::Comment(match &self.meaning {
            Ok(_) => source(self.place),
            Err(construct) => format!(
                "Not exported, as it has {construct}: {}",
                source(self.place)
            ),
        })
    }

    pub fn lines(&self, keyword: Keyword) -> Vec<Line> {
        let is_assumed = matches!(keyword, Keyword::Ensures | Keyword::Assume);
        let condition = |part: Expr| {
            Line::Condition(
                keyword,
                if is_assumed {
                    part.into_assumption()
                } else {
                    part
                },
            )
        };
        [self.comment()]
            .into_iter()
            .chain(self.meaning.clone().into_iter().flatten().map(condition))
            .collect()
    }
}

/// A precondition, as alternatives.
pub(super) struct Precondition<'l>(pub Vec<Vec<Clause<'l>>>);

impl<'l> Precondition<'l> {
    pub fn clauses(&self) -> impl Iterator<Item = &Clause<'l>> {
        self.0.iter().flatten()
    }

    pub fn holds(&self) -> Expr {
        Expr::any(
            self.0
                .iter()
                .map(|clauses| Expr::all(clauses.iter().map(Clause::holds))),
        )
    }

    pub fn lines(&self, keyword: Keyword) -> Vec<Line> {
        match &self.0[..] {
            [only] => only
                .iter()
                .flat_map(|clause| clause.lines(keyword))
                .collect(),
            _ => self
                .clauses()
                .map(Clause::comment)
                .chain([Line::Condition(keyword, self.holds())])
                .collect(),
        }
    }
}

impl<'l> File<'l> {
    pub(super) fn clause(
        &mut self,
        (class, text): (ClassId, TextId),
        clause: &'l typed::Clause,
        env: &mut Env,
    ) -> Clause<'l> {
        let place = self
            .library
            .text(text)
            .place(clause.expr.span)
            .tagged(clause.tag.as_deref());
        env.written_in = class;
        let meaning = self
            .with_definedness(|file| file.formula(&clause.expr, env))
            .map(|(holds, defined)| [defined, holds]);
        if let Err(construct) = &meaning {
            self.warnings.push(place.warning(format!(
                "this clause is not exported, as it has {construct}"
            )));
        }
        Clause {
            place,
            meaning,
            is_standard: self.library.is_standard(class) && class != self.class,
        }
    }

    pub(super) fn precondition(&mut self, feature: FeatureId, env: &Env) -> Precondition<'l> {
        let written = alternatives(self.program, feature);
        let alternative =
            |(declaration, clauses): (crate::classes::Declaration, &'l [typed::Clause])| {
                let mut env = env.in_heap(&env.old_heap);
                clauses
                    .iter()
                    .map(|clause| {
                        self.clause((declaration.class, declaration.text), clause, &mut env)
                    })
                    .collect()
            };

        Precondition(written.into_iter().map(alternative).collect())
    }

    pub(super) fn postcondition(
        &mut self,
        written: Vec<(crate::classes::Declaration, &'l [typed::Clause])>,
        env: &Env,
    ) -> Vec<Clause<'l>> {
        let mut translated = Vec::new();
        for (declaration, clauses) in written {
            let mut env = env.clone();
            translated.extend(clauses.iter().map(|clause| {
                self.clause((declaration.class, declaration.text), clause, &mut env)
            }));
        }
        translated
    }
}

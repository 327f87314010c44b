//! Parents and formal generic parameters.

use super::{Parse, Parser};
use crate::syntax::ast::{Export, FeatureName, FormalGeneric, Ident, Parent, Type};
use crate::syntax::token::Kind;

impl Parser<'_> {
    pub(super) fn formal_generic(&mut self) -> Parse<FormalGeneric> {
        let first = self.next;
        self.type_marks();
        let is_expanded = (first..self.next).any(|index| self.kind_at(index) == Kind::Expanded);
        let name = self.class_name()?.name;
        let (mut constraints, mut creators) = (Vec::new(), Vec::new());
        if self.eat(Kind::Arrow) {
            constraints = if self.at(Kind::OpenBrace) {
                self.bracketed(Self::constraint)?
            } else {
                vec![self.constraint()?]
            };
            if self.eat(Kind::Create) {
                creators.extend(self.feature_list()?.into_iter().map(|it| it.name));
                self.end()?;
            }
        }
        let mut formal = FormalGeneric {
            name,
            is_expanded,
            creators,
            constraints: Vec::new(),
            renames: Vec::new(),
        };
        for (position, (ty, renames)) in constraints.into_iter().enumerate() {
            formal.constraints.push(ty);
            formal
                .renames
                .extend(renames.into_iter().map(|(old, new)| (position, old, new)));
        }
        Ok(formal)
    }

    fn constraint(&mut self) -> Parse<(Type, Vec<(Ident, FeatureName)>)> {
        let ty = self.ty()?;
        let mut renames = Vec::new();
        if self.eat(Kind::Rename) {
            renames = self.renames()?;
            self.end()?;
        }
        Ok((ty, renames))
    }

    /// What follows one `inherit`.
    pub(super) fn parents(&mut self, parents: &mut Vec<Parent>) -> Parse<()> {
        let is_conforming = self.optional_braced_type()?.is_none();
        loop {
            self.skip_semicolons();
            let is_parent = self.kind().is_name() || self.at(Kind::Expanded);
            if !is_parent || self.is_class_section(self.next) {
                return Ok(());
            }
            let mut parent = Parent {
                ty: self.ty()?,
                is_conforming,
                renames: Vec::new(),
                exports: Vec::new(),
                undefines: Vec::new(),
                redefines: Vec::new(),
                selects: Vec::new(),
            };
            let outcome = self.adaptation(&mut parent);
            parents.push(parent);
            outcome?;
        }
    }

    fn adaptation(&mut self, parent: &mut Parent) -> Parse<()> {
        let first = self.next;
        loop {
            if self.eat(Kind::Rename) {
                parent.renames.extend(self.renames()?);
            } else if self.eat(Kind::Export) {
                self.exports(&mut parent.exports)?;
            } else if self.eat(Kind::Undefine) {
                parent.undefines.extend(self.feature_list()?);
            } else if self.eat(Kind::Redefine) {
                parent.redefines.extend(self.feature_list()?);
            } else if self.eat(Kind::Select) {
                parent.selects.extend(self.feature_list()?);
            } else if self.next > first || self.at(Kind::End) && !self.is_class_end(self.next) {
                return self.end();
            } else {
                return Ok(());
            }
        }
    }

    fn renames(&mut self) -> Parse<Vec<(Ident, FeatureName)>> {
        if !self.kind().is_name() {
            return Ok(Vec::new());
        }
        self.list(|parser| {
            let old = parser.feature_name()?.ident;
            parser.expect(Kind::As, "`as`")?;
            Ok((old, parser.feature_name()?))
        })
    }

    fn exports(&mut self, exports: &mut Vec<Export>) -> Parse<()> {
        self.skip_semicolons();
        while self.at(Kind::OpenBrace) {
            let clients = self.clients()?;
            let features = (!self.eat(Kind::All))
                .then(|| self.feature_list())
                .transpose()?;
            exports.push(Export { clients, features });
            self.skip_semicolons();
        }
        Ok(())
    }
}

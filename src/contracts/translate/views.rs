//! An object's queries are symbols of its static type. Where one object may be seen under two
//! types, facts link the two views.

use super::Translator;
use super::objects::Reached;
use crate::contracts::Type;
use crate::logic::Term;

impl<'l> Translator<'l> {
    /// Whether an object of type `heir` is also one of type `ancestor`, with the same generic parameters.
    pub(super) fn is_view_of(&self, heir: &Type, ancestor: &Type) -> bool {
        let (Type::Object(heir), Type::Object(ancestor)) = (heir, ancestor) else {
            return false;
        };
        self.library.table(heir.class).descends_from(ancestor.class)
            && self
                .library
                .arguments_for(heir, ancestor.class)
                .is_some_and(|arguments| {
                    arguments.len() == ancestor.arguments.len()
                        && arguments
                            .iter()
                            .zip(&*ancestor.arguments)
                            .all(|(a, b)| a.sort().fits(b.sort()))
                })
    }

    /// An object passes the test for any type that its own conforms to.
    pub(super) fn answer_type_tests(&mut self) {
        let ground = self
            .heap
            .reached
            .iter()
            .filter(|reached| reached.scope.is_empty())
            .map(|reached| &reached.object);
        let mut answers = Vec::new();
        for object in ground.chain(&self.heap.named) {
            let passed = self
                .heap
                .tested
                .iter()
                .filter(|(ty, _)| self.conforms(&object.ty, ty));
            answers.extend(
                passed.map(|(_, test)| object.is_valid.implies(Term::apply(*test, &[object.term]))),
            );
        }
        answers.retain(|answer| !self.axioms.contains(answer));
        self.axioms.extend(answers);
    }

    /// Where two paths lead to one object, its model is the same under both types.
    pub(super) fn link_views(&mut self) {
        let ground = self
            .heap
            .reached
            .iter()
            .filter(|reached| reached.is_unfolded && reached.scope.is_empty());
        let ground: Vec<Reached> = ground.cloned().collect();
        for (wide, narrow) in ground
            .iter()
            .flat_map(|wide| ground.iter().map(move |narrow| (wide, narrow)))
        {
            let (ancestor, heir) = (&wide.object, &narrow.object);
            if wide.time != narrow.time
                || ancestor.ty == heir.ty
                || !self.is_view_of(&heir.ty, &ancestor.ty)
            {
                continue;
            }
            let are_one = ancestor.is_valid & heir.is_valid & ancestor.term.equals(heir.term);
            for query in self.model_queries(&ancestor.ty) {
                let Some(inherited) = self.library.table(narrow.class).counterpart(query) else {
                    continue;
                };
                let attempt = self.apart(|this| {
                    let (seen, actual) = (
                        this.read(ancestor, query, wide.time)?,
                        this.read(heir, inherited, wide.time)?,
                    );
                    Ok(seen.term.equals(this.convert(&actual, &seen.ty)?))
                });
                match attempt {
                    Ok((agree, needs)) => {
                        self.add_fact(None, (are_one & needs.defined).implies(agree));
                        self.coverage.push(are_one.implies(needs.covered));
                    }
                    Err(_) => self.coverage.push(!are_one),
                }
            }
        }
    }
}

//! Keeps the standard contracts in force where a job also has the real text of EiffelBase.
//!
//! The real contracts say less, and their invariants are too tangled to decide much with.
//! To run a job, only the core of the kernel takes the place of real text, since that rests on primitives.

use std::path::Path;

use super::evidence::Evidence;
use super::{ClassId, Library, Origin};
use crate::classes::{FeatureId, Purpose, note_values};
use crate::project::Diagnostic;

impl Library<'_> {
    pub(super) fn supersede_real_texts(&mut self, evidence: &[Evidence]) {
        let file = |id: ClassId| self.own_text(id).source.path();
        let roots = self
            .by_name
            .get("ANY")
            .into_iter()
            .flatten()
            .filter(|id| self.may_be_superseded(**id));
        // EiffelBase has `any.e` in `elks/kernel`, and some of its classes beside `elks`.
        let bases: Vec<&Path> = roots
            .filter_map(|id| file(*id).ancestors().take(4).last())
            .collect();
        let standard_for = |id: ClassId| {
            let class = self.class(id);
            let standard = self
                .standard_class(&class.name)
                .filter(|_| self.may_be_superseded(id))?;
            let is_candidate = match self.purpose {
                Purpose::Proof => {
                    class.texts.len() == 1
                        && !class.means_mathmodels
                        && !evidence[id.0 as usize].is_modelled()
                }
                Purpose::Execution => note_values(&self.own_text(standard).ast.notes, "kernel")
                    .next()
                    .is_some(),
            };
            let is_real = self.own_text(id).ast.generics.len()
                == self.own_text(standard).ast.generics.len()
                && (bases.iter().any(|base| file(id).starts_with(base))
                    || self.resembles(id, standard));
            (is_candidate && is_real).then_some((id, standard))
        };
        let replaced: Vec<_> = self.ids().filter_map(standard_for).collect();
        let mut audited = replaced.iter().filter(|(real, _)| self.is_audited(*real));
        if let Some((first, _)) = audited.next() {
            self.diagnostics.push(Diagnostic::warning(format!(
                "the built-in kernel runs in place of {} and {} other classes, which are not tested",
                self.class(*first).name,
                audited.count()
            )));
        }
        for (real, standard) in replaced {
            self.class_mut(real).origin = Origin::Superseded;
            self.class_mut(standard).real_text.get_or_insert(real);
        }
    }

    fn may_be_superseded(&self, class: ClassId) -> bool {
        match self.class(class).origin {
            Origin::Library => !self.class(class).is_of_mathmodels,
            Origin::Audited => self.purpose == Purpose::Execution,
            Origin::Superseded | Origin::Standard => false,
        }
    }

    /// Whether at least half of what a class declares has a name from the standard classes. Any
    /// library may have a `STACK` of its own.
    fn resembles(&self, class: ClassId, standard: ClassId) -> bool {
        let mut known = rustc_hash::FxHashSet::default();
        let mut pending = vec![standard];
        while let Some(next) = pending.pop() {
            let text = self.own_text(next).ast;
            known.extend(text.features.iter().map(|feature| &feature.name.ident.name));
            pending.extend(text.parents.iter().filter_map(|parent| {
                self.standard_class(super::inheritance::parent_name(parent)?)
            }));
        }
        let own = &self.own_text(class).ast.features;
        2 * own
            .iter()
            .filter(|feature| known.contains(&feature.name.ident.name))
            .count()
            >= own.len()
    }

    /// A feature that the real text of a standard ancestor has, and the standard class lacks.
    pub fn in_real_text(
        &self,
        class: ClassId,
        find: impl Fn(ClassId) -> Option<FeatureId>,
    ) -> Option<FeatureId> {
        let ancestors = self.table(class).ancestors.iter().rev();
        ancestors
            .filter_map(|ancestor| self.real_text(*ancestor))
            .find_map(find)
    }

    pub(in crate::classes) fn real_text(&self, standard: ClassId) -> Option<ClassId> {
        self.class(standard).real_text
    }
}

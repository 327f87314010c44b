//! Records the classes whose contracts and bodies a piece of work reads.

use std::cell::RefCell;

use super::{ClassId, Library};

thread_local!(static IS_USED: RefCell<Option<Vec<bool>>> = const { RefCell::new(None) });

impl ClassId {
    #[inline]
    pub fn note_use(self) {
        IS_USED.with_borrow_mut(|is_used| {
            if let Some(is_used) = is_used.as_mut().and_then(|all| all.get_mut(self.index())) {
                *is_used = true;
            }
        });
    }
}

/// Also gives, for each of the first `count` classes, whether `work` used it. The work must stay on this thread.
pub fn recording_uses<T>(count: usize, work: impl FnOnce() -> T) -> (T, Vec<bool>) {
    let outer = IS_USED.replace(Some(vec![false; count]));
    let result = work();
    (result, IS_USED.replace(outer).unwrap_or_default())
}

impl Library<'_> {
    /// What a class inherits can be read without a look at the ancestor that it comes from.
    pub fn add_ancestors(&self, is_used: &mut [bool]) {
        let used = Vec::from_iter(
            self.ids()
                .zip(&*is_used)
                .filter_map(|(id, is_used)| is_used.then_some(id)),
        );
        for ancestor in used.into_iter().flat_map(|id| &self.table(id).ancestors) {
            if let Some(is_used) = is_used.get_mut(ancestor.index()) {
                *is_used = true;
            }
        }
    }
}

//! The old version for `diff --since`: a copy of a Git revision, in a folder that does not outlive
//! the process and whose name never reaches a report.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::project::{Diagnostic, Inputs, Snapshot, export_revision};
use crate::queries::{Change, Comparison, Relation};

/// Shared with the signal handler, which takes the snapshot out to delete it.
#[derive(Clone, Default)]
struct Slot(Arc<Mutex<Option<Snapshot>>>);

impl Slot {
    fn lock(&self) -> MutexGuard<'_, Option<Snapshot>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

pub struct OldVersion {
    slot: Slot,
    anchor: PathBuf,
}

impl OldVersion {
    pub fn export(revision: &str, anchor: &Path) -> Result<Self, Diagnostic> {
        let slot = Slot::default();
        clean_up_on_signal(slot.clone());
        // Locked throughout, so that a signal waits for the half-made folder to get an owner.
        let mut snapshot = slot.lock();
        *snapshot = Some(export_revision(revision, anchor)?);
        drop(snapshot);
        Ok(Self {
            slot,
            anchor: anchor.to_owned(),
        })
    }

    fn with_snapshot<T>(&self, job: impl FnOnce(&Snapshot) -> T) -> T {
        job(self
            .slot
            .lock()
            .as_ref()
            .expect("the handler keeps the lock until the process ends"))
    }

    /// The inputs of the old and of the new version. A path that only one of them has is empty in
    /// the other, and one that neither has is left for the reader to report.
    pub fn inputs(&self, mut new: Inputs) -> Result<(Inputs, Inputs), Diagnostic> {
        self.with_snapshot(|snapshot| {
            let mut paths = Vec::new();
            for path in std::mem::take(&mut new.paths) {
                let outside = || {
                    Diagnostic::error("is outside the repository of the first path").in_file(&path)
                };
                let old = snapshot.translate(&path).ok_or_else(outside)?;
                if path.exists() || !old.exists() {
                    new.paths.push(path);
                }
                paths.extend(old.exists().then_some(old));
            }
            // What Git does not hold, such as a library installed elsewhere, serves both versions.
            let as_it_was = |paths: &[PathBuf]| {
                let old = |path| snapshot.translate(path).filter(|old| has_content(old));
                paths
                    .iter()
                    .map(|path| old(path.as_path()).unwrap_or_else(|| path.clone()))
                    .collect()
            };
            let old = Inputs {
                paths,
                libraries: as_it_was(&new.libraries),
                overlays: as_it_was(&new.overlays),
                target: new.target.clone(),
            };
            Ok((old, new))
        })
    }

    /// Renames the old version's files, wherever a report shows them, to `REVISION:path`.
    pub fn relocate(&self, comparison: &mut Comparison) {
        self.with_snapshot(|snapshot| {
            let inside = snapshot.translate(&self.anchor).unwrap_or_default();
            let Some(folder) = inside
                .ancestors()
                .take_while(|it| snapshot.display(it) != *it)
                .last()
            else {
                return;
            };
            let [from, to] =
                [folder.join(""), snapshot.display(folder)].map(|path| path.display().to_string());
            let rename = |path: &mut PathBuf| *path = snapshot.display(path);
            let reword = |text: &mut String| *text = text.replace(&from, &to);

            for diagnostic in &mut comparison.diagnostics {
                diagnostic.file.iter_mut().for_each(rename);
                reword(&mut diagnostic.message);
            }
            // The folder's name is random, so the order must not rest on it.
            comparison.diagnostics.sort();
            for change in &mut comparison.changes {
                match change {
                    Change::Added(_) => {}
                    Change::Removed(report) => rename(&mut report.declaration.location.file),
                    Change::Kept(revision) => {
                        for relation in [&mut revision.pre, &mut revision.post] {
                            match relation {
                                Relation::Weakened { gained }
                                | Relation::Incomparable { gained, .. } => {
                                    gained
                                        .excluded_by
                                        .iter_mut()
                                        .for_each(|clause| rename(&mut clause.location.file));
                                }
                                Relation::Unknown { reason } => reword(reason),
                                Relation::Equivalent | Relation::Strengthened { .. } => {}
                            }
                        }
                    }
                }
            }
        });
    }
}

impl Drop for OldVersion {
    fn drop(&mut self) {
        self.slot.lock().take();
    }
}

/// A submodule is an empty folder in a snapshot.
fn has_content(path: &Path) -> bool {
    path.is_file()
        || path
            .read_dir()
            .is_ok_and(|mut entries| entries.next().is_some())
}

#[cfg(unix)]
fn clean_up_on_signal(slot: Slot) {
    use signal_hook::consts::{SIGINT, SIGTERM};

    let Ok(mut signals) = signal_hook::iterator::Signals::new([SIGINT, SIGTERM]) else {
        return;
    };
    std::thread::spawn(move || {
        if let Some(signal) = signals.forever().next() {
            let mut snapshot = slot.lock();
            snapshot.take();
            // Dying of the signal tells a calling shell to stop too. It falls back on `abort`.
            let _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    });
}

#[cfg(not(unix))]
fn clean_up_on_signal(_slot: Slot) {}

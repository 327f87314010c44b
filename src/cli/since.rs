//! The old version for `diff --since`: a copy of a Git revision, in a folder that does not outlive
//! the process and whose name never reaches a report.

use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::project::{Base, Diagnostic, Snapshot, export_revision};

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
}

impl OldVersion {
    pub fn export(revision: &str, base: Base, anchor: &Path) -> Result<Self, Diagnostic> {
        let slot = Slot::default();
        clean_up_on_signal(slot.clone());
        // Locked throughout, so that a signal waits for the half-made folder to get an owner.
        let mut snapshot = slot.lock();
        *snapshot = Some(export_revision(revision, base, anchor)?);
        drop(snapshot);
        Ok(Self { slot })
    }

    pub fn with_snapshot<T>(&self, job: impl FnOnce(&Snapshot) -> T) -> T {
        job(self
            .slot
            .lock()
            .as_ref()
            .expect("the handler keeps the lock until the process ends"))
    }
}

impl Drop for OldVersion {
    fn drop(&mut self) {
        self.slot.lock().take();
    }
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

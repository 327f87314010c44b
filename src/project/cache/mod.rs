//! Answers by the digests of their questions. They are kept for the process, and in a file if one is opened.
//!
//! An answer must be a function of its key, so that a report is the same with and without it.

mod file;
mod key;

use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};

use indexmap::IndexMap;
use serde::Serialize;
use serde::de::DeserializeOwned;

pub use file::CacheFile;
pub use key::Key;

#[derive(Default)]
struct Store {
    entries: IndexMap<Key, Entry>,
    has_file: bool,
    has_news: bool,
}

struct Entry {
    answer: Arc<[u8]>,
    /// By this process.
    is_used: bool,
}

fn store() -> MutexGuard<'static, Store> {
    static STORE: LazyLock<Mutex<Store>> = LazyLock::new(Mutex::default);
    STORE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Whether answers will outlive the process.
pub fn is_persistent() -> bool {
    store().has_file
}

pub fn recall<T: DeserializeOwned>(key: Key) -> Option<T> {
    let answer = store().entries.get_mut(&key).map(|entry| {
        entry.is_used = true;
        entry.answer.clone()
    })?;
    postcard::from_bytes(&answer).ok()
}

pub fn remember(key: Key, answer: &impl Serialize) {
    // A path that is not UTF-8 cannot be written. Such an answer is worked out each time.
    if let Ok(answer) = postcard::to_allocvec(answer) {
        let (mut store, answer) = (store(), answer.into());
        let is_used = true;
        store.entries.insert(key, Entry { answer, is_used });
        store.has_news = true;
    }
}

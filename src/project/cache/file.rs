//! One file of answers for each project. It is read whole, and replaced whole by a rename.
//!
//! So a kill leaves the old file, and of two runs at once the later one's stays.

use std::cmp::Reverse;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{fs, mem};

use super::{Entry, Key, store};

const MAX_FILE_BYTES: usize = 32 << 20;
const MAX_FOLDER_BYTES: u64 = 256 << 20;
/// What a key and a length add to an answer, at most.
const ENTRY_OVERHEAD: usize = 40;
const EXTENSION: &str = "pindown-cache";
/// That of a file which is being written, or whose writer was killed.
const PARTIAL_EXTENSION: &str = "pindown-partial";
const LONGEST_WRITE: Duration = Duration::from_secs(3600);

/// While it lives, answers come from the file. The new ones go there when it is dropped.
pub struct CacheFile {
    path: PathBuf,
    name: Key,
}

impl CacheFile {
    /// `name` stands for the project, and for the programs that give the answers.
    pub fn open(folder: &Path, name: Key) -> CacheFile {
        let path = folder.join(format!("{name}.{EXTENSION}"));
        let bytes = read(&path).unwrap_or_default();
        let mut store = store();
        for (key, answer) in decoded(&bytes, name).unwrap_or_default() {
            let (answer, is_used) = (answer.into(), false);
            store.entries.insert(key, Entry { answer, is_used });
        }
        store.has_file = true;
        CacheFile { path, name }
    }

    fn save(&self) -> io::Result<()> {
        let mut store = store();
        let (true, Some(folder)) = (mem::take(&mut store.has_news), self.path.parent()) else {
            return Ok(());
        };
        store.entries.sort_by_key(|_, entry| !entry.is_used);
        let entries = store.entries.iter().map(|(key, it)| (*key, &*it.answer));
        let bytes = encoded(entries, self.name, MAX_FILE_BYTES).map_err(io::Error::other)?;
        fs::create_dir_all(folder)?;
        let mut partial = tempfile::Builder::new()
            .suffix(&format!(".{PARTIAL_EXTENSION}"))
            .tempfile_in(folder)?;
        partial.write_all(&bytes)?;
        partial.persist(&self.path)?;
        prune(folder, MAX_FOLDER_BYTES)
    }
}

impl Drop for CacheFile {
    fn drop(&mut self) {
        if let Err(cause) = self.save() {
            tracing::info!(%cause, "the cache was not written");
        }
    }
}

fn read(path: &Path) -> Option<Vec<u8>> {
    let (file, mut bytes) = (path.is_file().then(|| fs::File::open(path))?, Vec::new());
    let mut bounded = file.ok()?.take(2 * MAX_FILE_BYTES as u64);
    bounded.read_to_end(&mut bytes).ok().and(Some(bytes))
}

/// A checksum, and as many of the first entries as there is room for.
fn encoded<'e>(
    entries: impl Iterator<Item = (Key, &'e [u8])>,
    name: Key,
    mut room: usize,
) -> postcard::Result<Vec<u8>> {
    let kept = entries.filter(|(_, answer)| {
        let left = room.checked_sub(answer.len() + ENTRY_OVERHEAD);
        left.inspect(|left| room = *left).is_some()
    });
    let body = postcard::to_allocvec(&(name, Vec::from_iter(kept)))?;
    Ok([&Key::of_bytes(&body).0[..], &body].concat())
}

fn decoded(bytes: &[u8], name: Key) -> Option<Vec<(Key, &[u8])>> {
    let (checksum, body) = bytes.split_first_chunk()?;
    let body = Some(body).filter(|body| Key::of_bytes(body) == Key(*checksum))?;
    let (own_name, entries): (Key, _) = postcard::from_bytes(body).ok()?;
    (own_name == name).then_some(entries)
}

/// Removes the files that were written longest ago. What is not pindown's is left alone.
fn prune(folder: &Path, room: u64) -> io::Result<()> {
    let described = fs::read_dir(folder)?.filter_map(|entry| {
        let path = entry.ok()?.path();
        let metadata = path.symlink_metadata().ok()?;
        Some((metadata.modified().ok()?, metadata.len(), path))
    });
    let (mut files, mut total) = (Vec::from_iter(described), 0);
    files.sort_by_key(|(written, ..)| Reverse(*written));
    for (written, length, path) in files {
        let is_due = match path.extension().and_then(|it| it.to_str()) {
            Some(EXTENSION) => {
                total += length;
                total > room
            }
            Some(PARTIAL_EXTENSION) => written.elapsed().is_ok_and(|age| age > LONGEST_WRITE),
            _ => false,
        };
        if is_due {
            // Another run may have been quicker.
            let _ = fs::remove_file(path);
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::time::SystemTime;

    use super::*;

    fn three_entries(room: usize) -> Vec<u8> {
        let entries = (0..3).map(|number| (Key::of(number), &[7_u8; 60][..]));
        encoded(entries, Key::of("project"), room).unwrap()
    }

    #[test]
    fn a_full_file_keeps_the_first_entries() {
        let bytes = three_entries(250);
        let kept = decoded(&bytes, Key::of("project")).unwrap();
        assert_eq!(kept, [0, 1].map(|it| (Key::of(it), &[7_u8; 60][..])));
    }

    #[test]
    fn any_damage_and_any_other_name_are_noticed() {
        let (bytes, name) = (three_entries(1000), Key::of("project"));
        assert!(decoded(&bytes, Key::of("another")).is_none());
        for position in 0..bytes.len() {
            let mut damaged = bytes.clone();
            damaged[position] ^= 1;
            assert!(decoded(&damaged, name).is_none());
            assert!(decoded(&bytes[..position], name).is_none());
        }
    }

    #[test]
    fn a_full_folder_loses_its_oldest_files_and_nobody_elses() {
        let folder = tempfile::tempdir().unwrap();
        let files = [
            ("new.pindown-cache", 0, true),
            ("middle.pindown-cache", 1, true),
            ("old.pindown-cache", 2, false),
            ("growing.pindown-partial", 0, true),
            ("abandoned.pindown-partial", 2, false),
            ("notes.txt", 9, true),
        ];
        for (name, hours, _) in files {
            let file = fs::File::create(folder.path().join(name)).unwrap();
            file.set_len(100).unwrap();
            let written = SystemTime::now() - Duration::from_secs(3600 * hours);
            file.set_modified(written).unwrap();
        }
        prune(folder.path(), 250).unwrap();
        for (name, _, stays) in files {
            assert_eq!(folder.path().join(name).exists(), stays, "{name}");
        }
    }
}

//! A copy of the class and project files of a Git revision.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read, Seek, Write};
use std::path::{Component, Path, PathBuf};
use std::process::{Command, Stdio};

use tempfile::TempDir;

use super::Diagnostic;
use super::paths::{has_extension, identity};

/// Its folder is removed on drop.
#[derive(Debug)]
pub struct Snapshot {
    folder: TempDir,
    revision: String,
    work_tree: PathBuf,
}

impl Snapshot {
    /// Where a path of the work tree is in the snapshot, whether or not anything is there.
    pub fn translate(&self, path: &Path) -> Option<PathBuf> {
        let absolute = identity(path);
        let relative = absolute.strip_prefix(&self.work_tree).ok()?;
        Some(self.folder.path().iter().chain(relative).collect())
    }

    /// `REVISION:relative/path` for a path in the snapshot, and any other path as it is.
    pub fn display(&self, path_in_snapshot: &Path) -> PathBuf {
        match path_in_snapshot.strip_prefix(self.folder.path()) {
            Ok(relative) => format!("{}:{}", self.revision, relative.display()).into(),
            Err(_) => path_in_snapshot.to_owned(),
        }
    }
}

/// Copies from the repository that holds `path`. Its work tree and its index are not touched.
pub fn export_revision(revision: &str, path: &Path) -> Result<Snapshot, Diagnostic> {
    export(revision, path).map_err(|cause| {
        Diagnostic::error(format!("cannot read the revision `{revision}`: {cause}")).in_file(path)
    })
}

fn export(revision: &str, path: &Path) -> io::Result<Snapshot> {
    if revision.is_empty() || revision.starts_with('-') {
        return Err(io::Error::other(
            "a revision cannot be empty or start with `-`",
        ));
    }
    let absolute = identity(path);
    let start = absolute
        .ancestors()
        .find(|it| it.is_dir())
        .unwrap_or(&absolute);
    let top = output(git(start).args(["rev-parse", "--show-toplevel"]))?;
    let work_tree = identity(&path_of(top.strip_suffix(b"\n").unwrap_or(&top)));
    let listing = output(git(&work_tree).args(["ls-tree", "-r", "-t", "-z", revision]))?;
    let folder = tempfile::Builder::new().prefix("pindown-").tempdir()?;

    let mut blobs = Vec::new();
    for line in listing
        .split(|&byte| byte == 0)
        .filter(|line| !line.is_empty())
    {
        let entry = Entry::parse(line, folder.path())
            .ok_or_else(|| io::Error::other("its tree has a malformed entry"))?;
        match entry.kind {
            // A cluster may name a folder without classes.
            EntryKind::Folder => fs::create_dir_all(&entry.destination)?,
            EntryKind::File
                if !["e", "ecf"]
                    .iter()
                    .any(|it| has_extension(&entry.destination, it)) => {}
            EntryKind::File | EntryKind::Link => blobs.push(entry),
        }
    }
    // Links come last, so that no file is written through one.
    blobs.sort_by_key(|entry| entry.kind);
    copy_blobs(&work_tree, &blobs)?;
    Ok(Snapshot {
        folder,
        revision: revision.to_owned(),
        work_tree,
    })
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum EntryKind {
    Folder,
    File,
    Link,
}

struct Entry<'a> {
    kind: EntryKind,
    object: &'a str,
    destination: PathBuf,
}

impl<'a> Entry<'a> {
    /// `MODE TYPE OBJECT`, a tab and a path.
    fn parse(line: &'a [u8], folder: &Path) -> Option<Self> {
        let mut halves = line.splitn(2, |&byte| byte == b'\t');
        let mut fields = str::from_utf8(halves.next()?).ok()?.split(' ');
        let kind = match (fields.next()?, fields.next()?) {
            ("120000", _) => EntryKind::Link,
            (_, "blob") => EntryKind::File,
            _ => EntryKind::Folder,
        };
        let path = path_of(halves.next()?);
        let stays_inside = path
            .components()
            .all(|it| matches!(it, Component::Normal(_)));
        stays_inside.then_some(Self {
            kind,
            object: fields.next()?,
            destination: folder.join(path),
        })
    }

    /// Takes the next answer of `git cat-file --batch`: `OBJECT blob SIZE`, then the content.
    fn write(&self, answers: &mut impl BufRead) -> io::Result<()> {
        let missing = || io::Error::other(format!("the object {} is missing", self.object));
        let mut header = String::new();
        answers.read_line(&mut header)?;
        let size = header
            .split_whitespace()
            .nth(2)
            .and_then(|size| size.parse().ok());
        let mut content = answers.take(size.ok_or_else(missing)?);
        if self.kind == EntryKind::Link {
            let mut target = Vec::new();
            content.read_to_end(&mut target)?;
            link(&path_of(&target), &self.destination)?;
        } else {
            io::copy(&mut content, &mut File::create(&self.destination)?)?;
        }
        answers.read_exact(&mut [0])
    }
}

fn copy_blobs(work_tree: &Path, blobs: &[Entry]) -> io::Result<()> {
    // Requests come from a file: a second pipe could fill while this one is being read.
    let mut requests = tempfile::tempfile()?;
    let objects: String = blobs.iter().flat_map(|blob| [blob.object, "\n"]).collect();
    requests.write_all(objects.as_bytes())?;
    requests.rewind()?;
    let mut child = git(work_tree)
        .args(["cat-file", "--batch"])
        .stdin(requests)
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()?;
    let copied = child
        .stdout
        .take()
        .map(BufReader::new)
        .map_or(Ok(()), |mut answers| {
            blobs.iter().try_for_each(|blob| blob.write(&mut answers))
        });
    child.wait()?;
    copied
}

fn git(folder: &Path) -> Command {
    let mut command = Command::new("git");
    // A hook sets these, and they would override the search from `folder`.
    command.env_remove("GIT_DIR").env_remove("GIT_WORK_TREE");
    command.arg("-C").arg(folder);
    command
}

fn output(command: &mut Command) -> io::Result<Vec<u8>> {
    let output = command
        .output()
        .map_err(|cause| io::Error::other(format!("`git` cannot be run: {cause}")))?;
    if output.status.success() {
        return Ok(output.stdout);
    }
    let complaint = String::from_utf8_lossy(&output.stderr);
    let first_line = complaint.lines().next().unwrap_or("`git` failed");
    Err(io::Error::other(first_line.trim_start_matches("fatal: ")))
}

#[cfg(unix)]
fn path_of(bytes: &[u8]) -> PathBuf {
    <std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes).into()
}

#[cfg(not(unix))]
fn path_of(bytes: &[u8]) -> PathBuf {
    String::from_utf8_lossy(bytes).into_owned().into()
}

#[cfg(unix)]
fn link(target: &Path, place: &Path) -> io::Result<()> {
    std::os::unix::fs::symlink(target, place)
}

/// Git itself does not check links out as links here by default.
#[cfg(not(unix))]
fn link(_target: &Path, _place: &Path) -> io::Result<()> {
    Ok(())
}

//! A copy of the class and project files of a Git revision.

use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Component, Path, PathBuf};
use std::process::Stdio;

use tempfile::TempDir;

use super::git::{self, Base, git, input, output, path_of, records};
use super::paths::{has_extension, identity, lexical};
use super::{Diagnostic, Mirror};

/// Its folder is removed on drop.
#[derive(Debug)]
pub struct Snapshot {
    _folder: TempDir,
    pub old: Mirror,
    /// For a sparse checkout: the work tree, with the files that only the index has.
    pub new: Option<Mirror>,
    /// The commit, if it is the merge base and not the revision itself.
    pub merge_base: Option<String>,
    /// The class and project files of the revision.
    pub(super) files: Vec<PathBuf>,
    /// The submodules whose recorded commits are not in this clone.
    pub(super) unread: Vec<PathBuf>,
}

/// Copies from the repository that holds `path`. Its work tree and its index are not touched.
pub fn export_revision(revision: &str, base: Base, path: &Path) -> Result<Snapshot, Diagnostic> {
    export(revision, base, path).map_err(|cause| {
        Diagnostic::error(format!("cannot read the revision `{revision}`: {cause}")).in_file(path)
    })
}

fn export(revision: &str, base: Base, path: &Path) -> io::Result<Snapshot> {
    // A link belongs to the repository that holds it, if there is one.
    let absolute = lexical(path);
    let is_plain_folder = |it: &&Path| it.symlink_metadata().is_ok_and(|it| it.is_dir());
    let top = |path: &Path| {
        git::path(
            path.ancestors().find(is_plain_folder).unwrap_or(path),
            &["rev-parse", "--show-toplevel"],
        )
    };
    let work_tree = top(&absolute).or_else(|_| top(&identity(path)))?;
    let commit = git::resolve(&work_tree, revision, base)?;
    let folder = tempfile::Builder::new().prefix("pindown-").tempdir()?;
    let mirror = |name, label| Mirror {
        root: identity(&folder.path().join(name)),
        work_tree: work_tree.clone(),
        label,
    };
    let (old, new) = (
        mirror("old", Some(commit.label.clone())),
        mirror("new", None),
    );
    let mut copy = Export::to(&old)?;
    if let Some(object) = &commit.object {
        copy.tree(&work_tree, object, Path::new(""))?;
    }
    let Export { files, unread, .. } = copy;
    Ok(Snapshot {
        new: fill_sparse_checkout(&new)?.then_some(new),
        merge_base: commit.is_merge_base.then_some(commit.label),
        old,
        files,
        unread,
        _folder: folder,
    })
}

/// Returns false, and does nothing, if the work tree lacks no class.
fn fill_sparse_checkout(mirror: &Mirror) -> io::Result<bool> {
    let listing = output(git(&mirror.work_tree).args(["ls-files", "-t", "--stage", "-z"]))?;
    let skipped =
        records(&listing).filter_map(|record| Entry::parse(record.strip_prefix(b"S ")?, 1));
    let is_absent = |entry: &Entry| {
        mirror
            .work_tree
            .join(&entry.path)
            .symlink_metadata()
            .is_err()
    };
    let absent: Vec<Entry> = skipped
        .filter(|it| it.is_needed() && it.kind != EntryKind::Submodule)
        .filter(is_absent)
        .collect();
    if absent.iter().all(|entry| entry.kind != EntryKind::File) {
        return Ok(false);
    }
    Export::to(mirror)?.blobs(&mirror.work_tree, absent, Path::new(""))?;
    share(&mirror.work_tree, &mirror.top())?;
    Ok(true)
}

/// Links into `copy` whatever it lacks of `real`.
fn share(real: &Path, copy: &Path) -> io::Result<()> {
    match copy.symlink_metadata() {
        Err(_) => {
            copy.parent().map_or(Ok(()), fs::create_dir_all)?;
            link(real, copy)
        }
        Ok(own) if own.is_dir() && real.is_dir() => fs::read_dir(real)?.try_for_each(|entry| {
            let name = entry?.file_name();
            share(&real.join(&name), &copy.join(&name))
        }),
        Ok(_) => Ok(()),
    }
}

fn is_source(path: &Path) -> bool {
    has_extension(path, "e") || has_extension(path, "ecf")
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum EntryKind {
    Folder,
    Submodule,
    File,
    Link,
}

struct Entry<'a> {
    kind: EntryKind,
    object: &'a str,
    path: PathBuf,
}

impl<'a> Entry<'a> {
    /// A mode and more fields, of which one is the object, then a tab and a path.
    fn parse(line: &'a [u8], object_field: usize) -> Option<Self> {
        let mut halves = line.splitn(2, |&byte| byte == b'\t');
        let fields: Vec<&str> = str::from_utf8(halves.next()?).ok()?.split(' ').collect();
        let path = path_of(halves.next()?);
        let stays_inside = (path.components()).all(|it| matches!(it, Component::Normal(_)));
        stays_inside.then_some(Self {
            kind: match fields[0] {
                "040000" => EntryKind::Folder,
                "120000" => EntryKind::Link,
                "160000" => EntryKind::Submodule,
                _ => EntryKind::File,
            },
            object: fields.get(object_field)?,
            path,
        })
    }

    fn is_needed(&self) -> bool {
        self.kind != EntryKind::File || is_source(&self.path)
    }
}

struct Export<'m> {
    mirror: &'m Mirror,
    files: Vec<PathBuf>,
    unread: Vec<PathBuf>,
}

impl<'m> Export<'m> {
    fn to(mirror: &'m Mirror) -> io::Result<Self> {
        fs::create_dir_all(mirror.top())?;
        Ok(Self {
            mirror,
            files: Vec::new(),
            unread: Vec::new(),
        })
    }

    /// Copies a commit of the repository or of a submodule, whose place in the work tree is `prefix`.
    fn tree(&mut self, repository: &Path, commit: &str, prefix: &Path) -> io::Result<()> {
        let listing = output(git(repository).args(["ls-tree", "-r", "-t", "-z", commit]))?;
        let mut blobs = Vec::new();
        for line in records(&listing) {
            let entry = Entry::parse(line, 2)
                .ok_or_else(|| io::Error::other("its tree has a malformed entry"))?;
            let place = prefix.join(&entry.path);
            match entry.kind {
                // A cluster may name a folder without classes.
                EntryKind::Folder => fs::create_dir_all(self.mirror.top().join(place))?,
                EntryKind::Submodule => self.submodule(repository, &entry, place)?,
                _ if entry.is_needed() => blobs.push(entry),
                _ => {}
            }
        }
        self.blobs(repository, blobs, prefix)?;
        self.share_ignored(prefix)
    }

    fn submodule(&mut self, outer: &Path, entry: &Entry, place: PathBuf) -> io::Result<()> {
        fs::create_dir_all(self.mirror.top().join(&place))?;
        let checkout = self.mirror.work_tree.join(&place);
        let modules = git::path(outer, &["rev-parse", "--git-path", "modules"])?;
        let has_commit = |it: &&PathBuf| {
            output(git(it).args(["--work-tree=.", "cat-file", "-e", entry.object])).is_ok()
        };
        let stores = [
            checkout.join(".git").exists().then_some(checkout),
            Some(modules.join(&entry.path)),
        ];
        match stores.iter().flatten().find(has_commit) {
            Some(repository) => self.tree(repository, entry.object, &place),
            None => {
                self.unread.push(place);
                Ok(())
            }
        }
    }

    /// What Git ignores, such as a generated class, is in no revision, and so serves both versions.
    fn share_ignored(&self, prefix: &Path) -> io::Result<()> {
        let (real, copy) = (
            self.mirror.work_tree.join(prefix),
            self.mirror.top().join(prefix),
        );
        if !real.join(".git").exists() {
            return Ok(());
        }
        let question = [
            "ls-files",
            "-z",
            "--others",
            "--ignored",
            "--exclude-standard",
            "--directory",
        ];
        for path in records(&output(git(&real).args(question))?).map(path_of) {
            let path: PathBuf = path.components().collect();
            let is_behind_link = path
                .ancestors()
                .skip(1)
                .any(|it| copy.join(it).components().collect::<PathBuf>().is_symlink());
            if (is_source(&path) || real.join(&path).is_dir()) && !is_behind_link {
                share(&real.join(&path), &copy.join(&path))?;
            }
        }
        Ok(())
    }

    fn blobs(&mut self, repository: &Path, mut blobs: Vec<Entry>, prefix: &Path) -> io::Result<()> {
        // Links come last, so that no file is written through one.
        blobs.sort_by_key(|entry| entry.kind);
        let filtered = filtered_paths(repository, &blobs);
        let objects: String = blobs.iter().flat_map(|blob| [blob.object, "\n"]).collect();
        let mut child = git(repository)
            .args(["--work-tree=.", "cat-file", "--batch"])
            .stdin(input(objects.as_bytes())?)
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()?;
        let copied = child
            .stdout
            .take()
            .map(BufReader::new)
            .map_or(Ok(()), |mut answers| {
                blobs.iter().try_for_each(|blob| {
                    let destination = self.mirror.top().join(prefix).join(&blob.path);
                    self.write(blob, &destination, &mut answers)?;
                    if blob.kind == EntryKind::File && filtered.contains(&blob.path) {
                        let mut path = std::ffi::OsString::from("--path=");
                        path.push(&blob.path);
                        let content = output(
                            git(repository)
                                .args(["cat-file", "--filters"])
                                .arg(path)
                                .arg(blob.object),
                        )?;
                        fs::write(&destination, content)?;
                    }
                    self.files
                        .extend((blob.kind == EntryKind::File).then(|| prefix.join(&blob.path)));
                    Ok(())
                })
            });
        child.wait()?;
        copied
    }

    /// Takes the next answer of `git cat-file --batch`: `OBJECT blob SIZE`, then the content.
    fn write(
        &self,
        blob: &Entry,
        destination: &Path,
        answers: &mut impl BufRead,
    ) -> io::Result<()> {
        let missing = || io::Error::other(format!("the object {} is missing", blob.object));
        let mut header = String::new();
        answers.read_line(&mut header)?;
        let size = (header.split_whitespace().nth(2)).and_then(|size| size.parse().ok());
        let mut content = answers.take(size.ok_or_else(missing)?);
        let folder = destination.parent().unwrap_or(destination);
        fs::create_dir_all(folder)?;
        if blob.kind == EntryKind::Link {
            let mut target = Vec::new();
            content.read_to_end(&mut target)?;
            link(
                &self.mirror.redirect(&folder.join(path_of(&target))),
                destination,
            )?;
        } else {
            io::copy(&mut content, &mut File::create(destination)?)?;
        }
        answers.read_exact(&mut [0])
    }
}

/// The files that a checkout passes through a filter, such as Git LFS. A repository without a work tree has none.
fn filtered_paths(repository: &Path, blobs: &[Entry]) -> HashSet<PathBuf> {
    let paths = blobs
        .iter()
        .flat_map(|blob| [blob.path.as_os_str().as_encoded_bytes(), b"\0"]);
    let answer = input(&paths.collect::<Vec<_>>().concat())
        .and_then(|paths| {
            output(
                git(repository)
                    .args(["check-attr", "--stdin", "-z", "filter"])
                    .stdin(paths),
            )
        })
        .unwrap_or_default();
    let fields: Vec<&[u8]> = answer.split(|&byte| byte == 0).collect();
    let (answers, _) = fields.as_chunks::<3>();
    let filtered = answers
        .iter()
        .filter(|[.., value]| !matches!(*value, b"unspecified" | b"unset"));
    filtered.map(|[path, ..]| path_of(path)).collect()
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

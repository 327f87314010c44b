//! Asks Git which commit is meant, and what it holds.

use std::io::{self, Seek, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use super::paths::identity;

/// What to compare with, when a revision is not an ancestor of `HEAD`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Base {
    MergeBase,
    Tip,
}

/// The old version.
pub(super) struct Commit {
    /// `None` before the first commit.
    pub object: Option<String>,
    /// A name that Git takes for it.
    pub label: String,
    pub is_merge_base: bool,
}

pub(super) fn git(folder: &Path) -> Command {
    let mut command = Command::new("git");
    // A hook sets these, and they would override the search from `folder`.
    for name in ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"] {
        command.env_remove(name);
    }
    command.env("LC_ALL", "C").arg("-C").arg(folder);
    command
}

fn run(command: &mut Command) -> io::Result<Output> {
    let output = (command.output())
        .map_err(|cause| io::Error::other(format!("`git` cannot be run: {cause}")))?;
    if output.status.success() {
        return Ok(output);
    }
    let complaint = String::from_utf8_lossy(&output.stderr);
    let first_line = complaint.lines().next().unwrap_or("`git` failed");
    Err(io::Error::other(first_line.trim_start_matches("fatal: ")))
}

pub(super) fn output(command: &mut Command) -> io::Result<Vec<u8>> {
    run(command).map(|output| output.stdout)
}

/// The entries of an answer to `-z`.
pub(super) fn records(listing: &[u8]) -> impl Iterator<Item = &[u8]> {
    listing
        .split(|&byte| byte == 0)
        .filter(|record| !record.is_empty())
}

/// Requests come from a file: a second pipe could fill while the answers are being read.
pub(super) fn input(requests: &[u8]) -> io::Result<Stdio> {
    let mut file = tempfile::tempfile()?;
    file.write_all(requests)?;
    file.rewind()?;
    Ok(file.into())
}

fn line(folder: &Path, arguments: &[&str]) -> io::Result<String> {
    let answer = output(git(folder).args(arguments))?;
    Ok(String::from_utf8_lossy(&answer).trim().to_owned())
}

pub(super) fn path(folder: &Path, arguments: &[&str]) -> io::Result<PathBuf> {
    let answer = output(git(folder).args(arguments))?;
    Ok(identity(&folder.join(path_of(
        answer.strip_suffix(b"\n").unwrap_or(&answer),
    ))))
}

pub(super) fn resolve(top: &Path, revision: &str, base_kind: Base) -> io::Result<Commit> {
    let refuse = |reason: String| Err(io::Error::other(reason));
    let id = |name: &str| line(top, &["rev-parse", "--verify", "--quiet", name]).ok();
    let head = id("HEAD");
    let (name, base_kind) = match revision.split_once("...") {
        Some((name, other)) if other.is_empty() || id(&format!("{other}^{{commit}}")) == head => {
            (name, Base::MergeBase)
        }
        Some(_) => {
            return refuse(
                "the new version is the work tree, so a range must end in `...HEAD`".into(),
            );
        }
        None => (revision, base_kind),
    };
    if name.is_empty() || name.starts_with('-') {
        return refuse("a revision cannot be empty or start with `-`".into());
    }
    let named = |object| Commit {
        object,
        label: name.to_owned(),
        is_merge_base: false,
    };
    if head.is_none() && ["HEAD", "@"].contains(&name) {
        return Ok(named(None));
    }
    let is_shallow =
        || line(top, &["rev-parse", "--is-shallow-repository"]).is_ok_and(|it| it == "true");
    let deepen =
        "this clone is shallow; run `git fetch --unshallow`, or check out with the whole history";
    let Ok(found) = run(git(top).args([
        "-c",
        "core.warnAmbiguousRefs=true",
        "rev-parse",
        "--verify",
        name,
    ])) else {
        return refuse(match name.split_once("..") {
            Some((start, _)) => format!("give one revision, such as `{start}`, and not a range"),
            None if is_shallow() => format!("Git does not know it, and {deepen}"),
            None => "Git does not know it; check the name, or fetch it".to_owned(),
        });
    };
    if String::from_utf8_lossy(&found.stderr).contains("is ambiguous") {
        return refuse(format!(
            "the name is ambiguous; write `refs/heads/{name}` for the branch, or `refs/tags/{name}` for the tag"
        ));
    }
    let object = String::from_utf8_lossy(&found.stdout).trim().to_owned();
    let (Some(tip), Some(head), Base::MergeBase) =
        (id(&format!("{object}^{{commit}}")), head, base_kind)
    else {
        return Ok(named(Some(object)));
    };
    // During a merge, the work tree already has what the other branch brings.
    let merging = id("MERGE_HEAD");
    let question: Vec<&str> = ["merge-base", &tip, &head]
        .into_iter()
        .chain(merging.as_deref())
        .collect();
    match line(top, &question) {
        Ok(base) if base == tip => Ok(named(Some(tip))),
        Ok(base) => Ok(Commit {
            label: line(top, &["rev-parse", "--short=10", &base])?,
            object: Some(base),
            is_merge_base: true,
        }),
        Err(_) if is_shallow() => refuse(format!("its merge base with HEAD is not here: {deepen}")),
        Err(_) => {
            refuse("it shares no history with HEAD; use `--tip` to compare with it as it is".into())
        }
    }
}

#[cfg(unix)]
pub(super) fn path_of(bytes: &[u8]) -> PathBuf {
    <std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes).into()
}

#[cfg(not(unix))]
pub(super) fn path_of(bytes: &[u8]) -> PathBuf {
    String::from_utf8_lossy(bytes).into_owned().into()
}

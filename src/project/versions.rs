//! What to read for the old and for the new version, given the paths of the work tree.

use std::path::{Path, PathBuf};

use super::paths::{has_extension, lexical};
use super::walk::{Place, class_files};
use super::{Diagnostic, Inputs, Mirror, Snapshot};

fn has_content(path: &Path) -> bool {
    path.is_file() || (path.read_dir()).is_ok_and(|mut entries| entries.next().is_some())
}

/// What the mirror does not hold, such as a library installed elsewhere, serves both versions.
fn seen_in(mirror: &Mirror, inputs: &Inputs, paths: Vec<PathBuf>) -> Inputs {
    let copies = |paths: &[PathBuf]| {
        let copy = |path: &PathBuf| mirror.translate(path).filter(|copy| has_content(copy));
        Vec::from_iter(
            paths
                .iter()
                .map(|path| copy(path).unwrap_or_else(|| path.clone())),
        )
    };
    Inputs {
        paths,
        libraries: copies(&inputs.libraries),
        overlays: copies(&inputs.overlays),
        mirror: Some(mirror.clone()),
        ..inputs.clone()
    }
}

impl Snapshot {
    /// A path that only one version has is empty in the other, and one that neither has is left for the
    /// reader to report.
    pub fn inputs(&self, given: &Inputs) -> Result<[Inputs; 2], Diagnostic> {
        let (mut old_paths, mut new_paths) = (Vec::new(), Vec::new());
        for path in &given.paths {
            let outside =
                || Diagnostic::error("is outside the repository of the first path").in_file(path);
            let old = self.old.translate(path).ok_or_else(outside)?;
            self.require_submodules(path, &old)?;
            let new = self.in_new(path);
            old_paths.extend(self.moved_to(&new, &old));
            new_paths.extend((new.exists() || !old.exists()).then_some(new));
            old_paths.extend(old.exists().then_some(old));
        }
        let new = match &self.new {
            Some(mirror) => seen_in(mirror, given, new_paths),
            None => Inputs {
                paths: new_paths,
                ..given.clone()
            },
        };
        Ok([seen_in(&self.old, given, old_paths), new])
    }

    fn in_new(&self, path: &Path) -> PathBuf {
        let copy = self.new.as_ref().and_then(|mirror| mirror.translate(path));
        copy.unwrap_or_else(|| path.to_owned())
    }

    /// A submodule that is checked out, and whose old commit is not here, would look all new.
    fn require_submodules(&self, path: &Path, old: &Path) -> Result<(), Diagnostic> {
        let matters = |place: &&PathBuf| {
            has_content(&self.old.work_tree.join(place))
                && (has_extension(path, "ecf") || self.old.top().join(place).starts_with(old))
        };
        self.unread.iter().find(matters).map_or(Ok(()), |place| {
            let place = place.display();
            let message = format!("the old commit of the submodule `{place}` is not in this clone; fetch it with `git -C {place} fetch`, adding `--unshallow` if it is shallow");
            Err(Diagnostic::error(message).in_file(path))
        })
    }

    /// Where the files that are new under `path` were before, going by their names. A folder that is gone
    /// counts whole, so that a class which was dropped in the move is missed.
    fn moved_to(&self, path: &Path, old: &Path) -> Vec<PathBuf> {
        let is_gone = |relative: &Path| !self.in_new(&self.old.work_tree.join(relative)).exists();
        let vanished: Vec<&PathBuf> = self.files.iter().filter(|file| is_gone(file)).collect();
        if vanished.is_empty() {
            return Vec::new();
        }
        let files = match path.is_dir() {
            true => class_files(&Place::new(path.to_owned()), &|_, _| true, &mut Vec::new()),
            false => Vec::from_iter(path.exists().then(|| Place::new(path.to_owned()))),
        };
        let origin = |file: &Place| {
            let below = file.path.strip_prefix(path).ok()?;
            if old.iter().chain(below).collect::<PathBuf>().exists() {
                return None;
            }
            let absolute = lexical(&file.path);
            let likeness = |was: &Path| {
                let names = was.iter().rev().zip(absolute.iter().rev());
                names
                    .take_while(|(was, is)| was.eq_ignore_ascii_case(is))
                    .count()
            };
            let was = vanished
                .iter()
                .filter(|was| likeness(was) > 0)
                .max_by_key(|was| likeness(was))?;
            let folder = was.ancestors().nth(below.iter().count());
            let whole = folder.filter(|folder| was.ends_with(below) && is_gone(folder));
            Some(self.old.top().join(whole.unwrap_or(was)))
        };
        let mut origins: Vec<PathBuf> = files.iter().filter_map(origin).collect();
        origins.sort();
        origins.dedup();
        origins
    }
}

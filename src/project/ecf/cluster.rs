//! The class files in the clusters of a target.

use std::fs::FileType;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use regex::Regex;

use super::target::{Target, VoidSafety};
use super::xml::Element;
use crate::project::Diagnostic;
use crate::project::paths::identity;
use crate::project::walk::{Place, class_files};

pub struct ClassFile {
    pub place: Place,
    pub void_safe: bool,
    pub is_override: bool,
}

/// What a cluster takes over from the cluster or the target around it.
#[derive(Clone)]
struct Scope {
    folder: Option<PathBuf>,
    excludes: Vec<Rc<Regex>>,
    includes: Vec<Rc<Regex>>,
    void_safety: VoidSafety,
}

impl Scope {
    /// Rules are matched against the path below the cluster, written as `/folder/file.e`.
    fn admits(&self, below_cluster: &Path) -> bool {
        let text: String = below_cluster
            .iter()
            .flat_map(|part| ["/".into(), part.to_string_lossy()])
            .collect();
        let is_matched = |rules: &[Rc<Regex>]| rules.iter().any(|rule| rule.is_match(&text));
        !is_matched(&self.excludes) || is_matched(&self.includes)
    }
}

pub struct Clusters<'a> {
    target: &'a Target,
    diagnostics: &'a mut Vec<Diagnostic>,
    sources: Vec<(&'a Element, Place, Scope)>,
    /// The identities of the folders of `tests` clusters, which a recursive cluster leaves out.
    test_folders: Vec<PathBuf>,
}

impl<'a> Clusters<'a> {
    pub fn files_of(target: &'a Target, diagnostics: &'a mut Vec<Diagnostic>) -> Vec<ClassFile> {
        let mut clusters = Self {
            target,
            diagnostics,
            sources: Vec::new(),
            test_folders: Vec::new(),
        };
        let mut scope = Scope {
            folder: None,
            excludes: Vec::new(),
            includes: Vec::new(),
            void_safety: target.void_safety,
        };
        for element in target.lineage() {
            clusters.add_rules(element, &mut scope);
        }
        for group in target.groups() {
            clusters.add(group, &scope);
        }
        clusters.into_files()
    }

    fn add_rules(&mut self, owner: &Element, scope: &mut Scope) {
        let rules = owner
            .all("file_rule")
            .filter(|rule| self.target.enables(rule));
        for pattern in rules
            .flat_map(|rule| &rule.children)
            .filter(|it| !it.text.is_empty())
        {
            let patterns = match &*pattern.name {
                "exclude" => &mut scope.excludes,
                "include" => &mut scope.includes,
                _ => continue,
            };
            match Regex::new(&without_idle_escapes(&pattern.text)) {
                Ok(regex) => patterns.push(Rc::new(regex)),
                Err(_) => self.diagnostics.push(pattern.error(format!(
                    "the file rule `{}` is not a supported regular expression",
                    pattern.text
                ))),
            }
        }
    }

    fn add(&mut self, cluster: &'a Element, outer: &Scope) {
        let location = cluster.attribute("location").unwrap_or_default();
        let locate = || {
            self.target
                .variables
                .locate(cluster, location, outer.folder.as_deref())
        };
        let reason = match &*cluster.name {
            "tests" => {
                return self
                    .test_folders
                    .extend(locate().map(|folder| identity(&folder)));
            }
            "cluster" | "override" => match locate() {
                Ok(folder) if folder.is_dir() => return self.add_source(cluster, folder, outer),
                Ok(folder) => format!("there is no folder `{}`", folder.display()),
                Err(reason) => reason,
            },
            _ => return,
        };
        let name = cluster.attribute("name").unwrap_or(location);
        self.diagnostics
            .push(cluster.error(format!("the cluster `{name}` is not read: {reason}")));
    }

    fn add_source(&mut self, cluster: &'a Element, folder: PathBuf, outer: &Scope) {
        let mut scope = Scope {
            folder: Some(folder.clone()),
            void_safety: outer.void_safety.within(cluster),
            ..outer.clone()
        };
        self.add_rules(cluster, &mut scope);
        for child in &cluster.children {
            if self.target.enables(child) {
                self.add(child, &scope);
            }
        }
        self.sources.push((cluster, Place::new(folder), scope));
    }

    fn into_files(self) -> Vec<ClassFile> {
        let mut files = Vec::new();
        for (cluster, root, scope) in &self.sources {
            let is_recursive = cluster.flag("recursive") == Some(true);
            let admits = |place: &Place, file_type: FileType| {
                (!file_type.is_dir()
                    || is_recursive && !self.test_folders.contains(&place.identity))
                    && scope.admits(place.path.strip_prefix(&root.path).unwrap_or(&place.path))
            };
            files.extend(
                class_files(root, &admits, self.diagnostics)
                    .into_iter()
                    .map(|place| ClassFile {
                        place,
                        void_safe: scope.void_safety.makes_types_attached(),
                        is_override: cluster.name == "override",
                    }),
            );
        }
        files
    }
}

/// Real projects write `\C` for `C`, which the `regex` crate refuses.
fn without_idle_escapes(pattern: &str) -> String {
    let mut result = String::new();
    let mut characters = pattern.chars();
    while let Some(character) = characters.next() {
        let escaped = (character == '\\').then(|| characters.next()).flatten();
        if !escaped.is_some_and(|it| it.is_ascii_alphabetic() && !"AbBdDsSwWxz".contains(it)) {
            result.push(character);
        }
        result.extend(escaped);
    }
    result
}

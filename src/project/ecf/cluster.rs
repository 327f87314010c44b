//! The class files in the clusters of a target.

use std::fs::FileType;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::pattern::Pattern;
use super::target::{ClassOptions, Target};
use super::xml::Element;
use crate::project::walk::{Place, class_files};
use crate::project::{Diagnostic, Role};

pub struct ClassFile {
    pub place: Place,
    pub options: ClassOptions,
    pub is_override: bool,
}

/// What a cluster takes over from the cluster or the target around it.
#[derive(Clone)]
struct Scope {
    folder: Option<PathBuf>,
    excludes: Vec<Rc<Pattern>>,
    includes: Vec<Rc<Pattern>>,
    options: ClassOptions,
}

impl Scope {
    /// Rules are matched against the path below the cluster, written as `/folder/file.e`.
    fn admits(&self, below_cluster: &Path) -> bool {
        let text: String = below_cluster
            .iter()
            .flat_map(|part| ["/".into(), part.to_string_lossy()])
            .collect();
        let is_matched = |rules: &[Rc<Pattern>]| rules.iter().any(|rule| rule.is_match(&text));
        !is_matched(&self.excludes) || is_matched(&self.includes)
    }
}

fn is_cluster(element: &Element) -> bool {
    matches!(&*element.name, "cluster" | "override" | "tests")
}

pub struct Clusters<'a> {
    target: &'a Target,
    diagnostics: &'a mut Vec<Diagnostic>,
    sources: Vec<(&'a Element, Place, Scope)>,
    role: Role,
}

impl<'a> Clusters<'a> {
    pub fn files_of(
        target: &'a Target,
        role: Role,
        diagnostics: &'a mut Vec<Diagnostic>,
    ) -> Vec<ClassFile> {
        let mut clusters = Self {
            target,
            diagnostics,
            sources: Vec::new(),
            role,
        };
        let mut scope = Scope {
            folder: None,
            excludes: Vec::new(),
            includes: Vec::new(),
            options: target.options,
        };
        for element in target.lineage() {
            clusters.add_rules(element, &mut scope);
        }
        target
            .lineage()
            .iter()
            .for_each(|owner| clusters.mention_disabled(owner));
        for group in target.groups() {
            clusters.add(group, &scope);
        }
        clusters.into_files()
    }

    /// An audit must not pass over classes without a word.
    fn mention_disabled(&mut self, owner: &Element) {
        let clusters = owner.children.iter().filter(|it| is_cluster(it));
        for cluster in clusters.filter(|it| self.role == Role::Audited && !self.target.enables(it))
        {
            let name = cluster.attribute("name").unwrap_or_default();
            let message = format!("the cluster `{name}` is not read: its condition does not hold");
            self.diagnostics
                .push(cluster.locate(Diagnostic::warning(message)));
        }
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
            match Pattern::new(&pattern.text) {
                Some(regex) => patterns.push(Rc::new(regex)),
                None => self.diagnostics.push(pattern.error(format!(
                    "the file rule `{}` is not a supported regular expression",
                    pattern.text
                ))),
            }
        }
    }

    fn add(&mut self, cluster: &'a Element, outer: &Scope) {
        if !is_cluster(cluster) {
            return;
        }
        let location = cluster.attribute("location").unwrap_or_default();
        let reason = match self
            .target
            .variables
            .locate(cluster, location, outer.folder.as_deref())
        {
            Ok(folder) if folder.is_dir() => return self.add_source(cluster, folder, outer),
            Ok(folder) => format!("there is no folder `{}`", folder.display()),
            Err(reason) => reason,
        };
        let name = cluster.attribute("name").unwrap_or(location);
        self.diagnostics
            .push(cluster.error(format!("the cluster `{name}` is not read: {reason}")));
    }

    fn add_source(&mut self, cluster: &'a Element, folder: PathBuf, outer: &Scope) {
        let mut scope = Scope {
            folder: Some(folder.clone()),
            options: outer.options.within(cluster),
            ..outer.clone()
        };
        self.add_rules(cluster, &mut scope);
        self.mention_disabled(cluster);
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
            let is_recursive = cluster.flag("recursive").unwrap_or(cluster.name == "tests");
            let admits = |place: &Place, file_type: FileType| {
                (!file_type.is_dir() || is_recursive)
                    && scope.admits(place.path.strip_prefix(&root.path).unwrap_or(&place.path))
            };
            files.extend(
                class_files(root, &admits, self.diagnostics)
                    .into_iter()
                    .map(|place| ClassFile {
                        options: class_options(cluster, &place.path, scope.options),
                        place,
                        is_override: cluster.name == "override",
                    }),
            );
        }
        files
    }
}

fn class_options(cluster: &Element, file: &Path, of_cluster: ClassOptions) -> ClassOptions {
    let mut options = cluster.all("class_option").peekable();
    let names = options
        .peek()
        .map(|_| super::class_names(file))
        .unwrap_or_default();
    let is_meant = |option: &&Element| {
        let class = option.attribute("class").unwrap_or_default();
        names.iter().any(|name| name.eq_ignore_ascii_case(class))
    };
    options
        .filter(is_meant)
        .fold(of_cluster, ClassOptions::with)
}

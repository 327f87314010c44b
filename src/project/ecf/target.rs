//! One target of a project, with what it inherits.

use std::collections::HashSet;
use std::path::Path;

use super::condition::Configuration;
use super::variables::Variables;
use super::xml::Element;
use crate::project::paths::identity;
use crate::project::{Diagnostic, Mirror};

/// The longest chain of `extends`, and of redirections.
const MAX_CHAIN: usize = 64;

/// The first versions of the file format in which each setting is on by default.
const ATTACHED_BY_DEFAULT_SINCE: u32 = 9;
const ITEM_ITERATION_SINCE: u32 = 22;
const VOID_SAFE_SINCE: u32 = 11;

pub struct Target {
    /// The target itself, then the one that it extends, and so on.
    lineage: Vec<Element>,
    pub variables: Variables,
    pub options: ClassOptions,
    /// `none`, `thread` or `scoop`.
    pub concurrency: String,
}

#[derive(Clone, Copy)]
pub struct ClassOptions {
    is_checked: bool,
    is_attached_by_default: bool,
    pub iterates_with_cursors: Option<bool>,
}

impl ClassOptions {
    fn default_for(target: &Element) -> Self {
        let is_since = |version| target.format_version.is_none_or(|found| found >= version);
        Self {
            is_checked: is_since(VOID_SAFE_SINCE),
            is_attached_by_default: is_since(ATTACHED_BY_DEFAULT_SINCE),
            iterates_with_cursors: target
                .format_version
                .map(|found| found < ITEM_ITERATION_SINCE),
        }
    }

    /// With one `option` or `class_option` applied.
    pub fn with(self, option: &Element) -> Self {
        let level = option.attribute("void_safety").map(|level| level != "none");
        Self {
            is_checked: level
                .or(option.flag("is_void_safe"))
                .unwrap_or(self.is_checked),
            is_attached_by_default: option
                .flag("is_attached_by_default")
                .unwrap_or(self.is_attached_by_default),
            iterates_with_cursors: option
                .flag("is_obsolete_iteration")
                .or(self.iterates_with_cursors),
        }
    }

    /// With the options and capabilities of a target or a cluster applied.
    pub fn within(mut self, scope: &Element) -> Self {
        self = scope.all("option").fold(self, Self::with);
        for capability in scope.all("capability").flat_map(|it| it.all("void_safety")) {
            let level = capability
                .attribute("support")
                .or(capability.attribute("use"));
            self.is_checked = level.map_or(self.is_checked, |level| level != "none");
        }
        self
    }

    pub fn makes_types_attached(self) -> bool {
        self.is_checked && self.is_attached_by_default
    }
}

impl Target {
    /// Without a name, the library target of the project, or else its first.
    pub fn load(
        path: &Path,
        name: Option<&str>,
        mirror: Option<&Mirror>,
    ) -> Result<Self, Diagnostic> {
        let mut lineage = Vec::new();
        let mut variables = Variables::new(mirror);
        let mut seen = HashSet::new();
        let mut target = select(read_system(path, mirror)?, name)?;
        loop {
            let key = (
                identity(target.file()),
                target.attribute("name").map(str::to_owned),
            );
            if !seen.insert(key) || seen.len() > MAX_CHAIN {
                return Err(target.error(format!(
                    "targets extend each other in a cycle, or more than {MAX_CHAIN} deep"
                )));
            }
            variables.inherit(&target);
            let Some(parent) = parent_of(&target, &variables)? else {
                break;
            };
            lineage.push(std::mem::replace(&mut target, parent));
        }
        let default = ClassOptions::default_for(&target);
        lineage.push(target);
        let options = lineage.iter().rfold(default, ClassOptions::within);
        Ok(Self {
            concurrency: lineage
                .iter()
                .find_map(concurrency)
                .unwrap_or("thread")
                .to_owned(),
            lineage,
            variables,
            options,
        })
    }

    pub fn lineage(&self) -> &[Element] {
        &self.lineage
    }

    /// Whether the conditions on a group or a file rule hold.
    pub fn enables(&self, element: &Element) -> bool {
        Configuration {
            variables: &self.variables,
            is_void_safe: self.options.is_checked,
            concurrency: &self.concurrency,
        }
        .enables(element)
    }

    /// The enabled clusters and libraries. One hides an inherited one of the same name.
    pub fn groups(&self) -> impl Iterator<Item = &Element> {
        let mut hidden = HashSet::new();
        self.lineage.iter().flat_map(move |target| {
            let is_group = |child: &&Element| {
                matches!(
                    &*child.name,
                    "cluster" | "override" | "tests" | "library" | "precompile"
                )
            };
            let own = target
                .children
                .iter()
                .filter(is_group)
                .filter(|group| self.enables(group));
            let own: Vec<_> = own
                .filter(|group| {
                    group
                        .attribute("name")
                        .is_none_or(|name| !hidden.contains(name))
                })
                .collect();
            hidden.extend(own.iter().filter_map(|group| group.attribute("name")));
            own
        })
    }
}

/// What a target uses, or else supports. Older formats have a setting for it.
fn concurrency(target: &Element) -> Option<&str> {
    let mut capabilities = target
        .all("capability")
        .flat_map(|it| it.all("concurrency"));
    let capability = capabilities.find_map(|it| it.attribute("use").or(it.attribute("support")));
    capability.or_else(|| {
        target
            .all("setting")
            .find_map(|setting| match setting.attribute("name")? {
                "concurrency" => setting.attribute("value"),
                "multithreaded" => Some(if setting.flag("value")? {
                    "thread"
                } else {
                    "none"
                }),
                _ => None,
            })
    })
}

fn parent_of(target: &Element, variables: &Variables) -> Result<Option<Element>, Diagnostic> {
    let name = target.attribute("extends");
    let system = match target.attribute("extends_location") {
        Some(location) => read_system(
            &referred_file(target, location, variables)?,
            variables.mirror.as_ref(),
        )?,
        None if name.is_some() => read_system(target.file(), variables.mirror.as_ref())?,
        None => return Ok(None),
    };
    select(system, name).map(Some)
}

fn referred_file(
    element: &Element,
    location: &str,
    variables: &Variables,
) -> Result<std::path::PathBuf, Diagnostic> {
    let reason = match variables.locate(element, location, None) {
        Ok(path) if path.exists() => return Ok(path),
        Ok(path) => format!("`{}` does not exist", path.display()),
        Err(reason) => reason,
    };
    Err(element.error(format!(
        "the project that this one refers to is not read: {reason}"
    )))
}

fn read_system(path: &Path, mirror: Option<&Mirror>) -> Result<Element, Diagnostic> {
    let mut root = Element::read(path)?;
    for _ in 0..MAX_CHAIN {
        match &*root.name {
            "system" => return Ok(root),
            "redirection" => {
                let location = root.attribute("location").unwrap_or_default();
                root = Element::read(&referred_file(&root, location, &Variables::new(mirror))?)?;
            }
            other => {
                return Err(root.error(format!(
                    "expected `<system>` or `<redirection>`, found `<{other}>`"
                )));
            }
        }
    }
    Err(root.error(format!(
        "redirections form a cycle, or a chain of more than {MAX_CHAIN}"
    )))
}

fn select(mut system: Element, name: Option<&str>) -> Result<Element, Diagnostic> {
    let wanted = name.or(system.attribute("library_target"));
    let is_wanted = |child: &Element| {
        let found = child.attribute("name").unwrap_or_default();
        child.name == "target" && wanted.is_none_or(|wanted| wanted.eq_ignore_ascii_case(found))
    };
    if let Some(index) = system.children.iter().position(is_wanted) {
        return Ok(system.children.swap_remove(index));
    }
    let names: Vec<_> = system
        .all("target")
        .filter_map(|it| it.attribute("name"))
        .collect();
    Err(system.error(match wanted {
        Some(wanted) if !names.is_empty() => format!(
            "there is no target `{wanted}`; the targets are {}",
            names.join(", ")
        ),
        _ => "the project has no target".to_owned(),
    }))
}

//! Variables, and the locations that are written with them.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use regex::Regex;

use super::xml::Element;
use crate::project::Mirror;
use crate::project::paths::tidy;

/// Variables may be defined by each other, in a cycle too.
const MAX_SUBSTITUTIONS: usize = 64;

const MAX_LOCATION_BYTES: usize = 32 << 10;

static REFERENCE: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"\$(?:([A-Za-z0-9_]+)|\{([^}]*)\}|\(([^)]*)\))").expect("the pattern is valid")
});

/// One spelling for `$A\b`, `${A}/b` and `$(A)/b`.
pub fn plain_spelling(location: &str) -> String {
    REFERENCE
        .replace_all(location, "$$$1$2$3")
        .replace('\\', "/")
}

/// Those of a target, by their names in lower case. They hide those of the environment.
pub struct Variables {
    values: HashMap<String, String>,
    /// A location in the work tree means this copy of it.
    pub mirror: Option<Mirror>,
}

impl Variables {
    pub fn new(mirror: Option<&Mirror>) -> Self {
        Self {
            values: HashMap::new(),
            mirror: mirror.cloned(),
        }
    }

    /// Adds those that `target` defines and that are not defined yet.
    pub fn inherit(&mut self, target: &Element) {
        for variable in target.all("variable") {
            if let (Some(name), Some(value)) =
                (variable.attribute("name"), variable.attribute("value"))
            {
                self.values
                    .entry(name.to_lowercase())
                    .or_insert_with(|| value.to_owned());
            }
        }
    }

    pub fn get(&self, name: &str) -> Option<String> {
        let defined = self.values.get(&name.to_lowercase()).cloned();
        match defined.or_else(|| std::env::var(name).ok().filter(|value| !value.is_empty())) {
            // The compiler has the same default.
            None if name == "ISE_LIBRARY" => self.get("ISE_EIFFEL"),
            value => value,
        }
    }

    /// The path that `element` means by `location`, or why there is none. `$|` or `$\` stands for `parent`.
    pub fn locate(
        &self,
        element: &Element,
        location: &str,
        parent: Option<&Path>,
    ) -> Result<PathBuf, String> {
        if location.is_empty() {
            return Err("it has no location".to_owned());
        }
        if location.starts_with("iron:") {
            return Err(format!(
                "pindown does not look up IRON packages; give the folder of `{location}` with `--lib`"
            ));
        }
        let expanded = self.expand(location)?.replace('\\', "/");
        let folder = element.file().parent().unwrap_or(Path::new(""));
        let (base, rest) = match expanded.strip_prefix("$|").or(expanded.strip_prefix("$/")) {
            Some(rest) => (parent.unwrap_or(folder), rest.trim_start_matches('/')),
            None => (folder, expanded.as_str()),
        };
        let rest = Path::new(rest);
        let path = base.join(rest.strip_prefix(".").unwrap_or(rest));
        Ok(if path.as_os_str().is_empty() {
            ".".into()
        } else if let Some(mirror) = &self.mirror {
            tidy(&mirror.redirect(&path))
        } else {
            tidy(&path)
        })
    }

    fn expand(&self, location: &str) -> Result<String, String> {
        let mut text = location.to_owned();
        for _ in 0..MAX_SUBSTITUTIONS {
            if text.len() > MAX_LOCATION_BYTES {
                break;
            }
            let Some(reference) = REFERENCE.find(&text) else {
                return Ok(text);
            };
            let name = reference.as_str().trim_matches(['$', '{', '}', '(', ')']);
            // It names the folder of the project file, which relative locations start from anyway.
            let value = self
                .get(name)
                .or_else(|| (name == "ECF_CONFIG_PATH").then(|| "./".to_owned()));
            let value = value.ok_or_else(|| format!("the variable `{name}` is not set"))?;
            text.replace_range(reference.range(), &value);
        }
        Err("the variables in its location expand without end".to_owned())
    }
}

//! Conditions, judged for a classic, multithreaded workbench build on this platform by the newest
//! compiler.

use regex::Regex;

use super::variables::Variables;
use super::xml::Element;

const PLATFORM: &str = if cfg!(windows) {
    "windows"
} else if cfg!(target_os = "macos") {
    "macintosh"
} else {
    "unix"
};

pub struct Configuration<'a> {
    pub variables: &'a Variables,
    pub is_void_safe: bool,
}

impl Configuration<'_> {
    /// One condition of the element must hold in all its parts, if it has any.
    pub fn enables(&self, element: &Element) -> bool {
        let mut conditions = element.all("condition").peekable();
        conditions.peek().is_none()
            || conditions.any(|condition| condition.children.iter().all(|part| self.holds(part)))
    }

    fn holds(&self, part: &Element) -> bool {
        let actual = match &*part.name {
            "platform" => PLATFORM,
            "build" => "workbench",
            "concurrency" => "thread",
            "multithreaded" => "true",
            "dotnet" | "dynamic_runtime" => "false",
            "void_safety" if self.is_void_safe => "all",
            "void_safety" => "none",
            "version" => {
                return part.attribute("type") != Some("compiler")
                    || part.attribute("max").is_none();
            }
            "custom" => return self.custom_holds(part),
            _ => return true,
        };
        admits(part, |values| {
            values
                .split_whitespace()
                .any(|value| value.eq_ignore_ascii_case(actual))
        })
    }

    fn custom_holds(&self, part: &Element) -> bool {
        let actual = part
            .attribute("name")
            .and_then(|name| self.variables.get(name))
            .unwrap_or_default();
        let is_match =
            |pattern: &str| Regex::new(pattern).is_ok_and(|regex| regex.is_match(&actual));
        admits(part, |value| match part.attribute("match") {
            Some("regexp") => is_match(value),
            Some("wildcard") => is_match(&format!(
                "^{}$",
                regex::escape(value)
                    .replace(r"\*", ".*")
                    .replace(r"\?", ".")
            )),
            Some("case-insensitive") => value.eq_ignore_ascii_case(&actual),
            _ => value == actual,
        })
    }
}

fn admits(part: &Element, matches: impl Fn(&str) -> bool) -> bool {
    part.attribute("value").is_none_or(&matches)
        && !part.attribute("excluded_value").is_some_and(&matches)
}

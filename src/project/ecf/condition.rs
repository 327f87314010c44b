//! Conditions, judged for a classic workbench build on this platform by a recent compiler.

use super::pattern::Pattern;
use super::variables::Variables;
use super::xml::Element;

const PLATFORM: &str = if cfg!(windows) {
    "windows"
} else if cfg!(target_os = "macos") {
    "macintosh"
} else {
    "unix"
};

/// The release that conditions on the compiler's version are held against.
const COMPILER: [u32; 4] = [25, 12, 0, 0];

pub struct Configuration<'a> {
    pub variables: &'a Variables,
    pub is_void_safe: bool,
    pub concurrency: &'a str,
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
            "concurrency" => self.concurrency,
            "multithreaded" if self.concurrency == "none" => "false",
            "multithreaded" => "true",
            "dotnet" | "dynamic_runtime" => "false",
            "void_safety" if self.is_void_safe => "all",
            "void_safety" => "none",
            "version" => {
                return part.attribute("type") != Some("compiler") || admits_compiler(part);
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
            |pattern: &str| Pattern::whole(pattern).is_some_and(|regex| regex.is_match(&actual));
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

fn admits_compiler(part: &Element) -> bool {
    let bound = |name| {
        let mut numbers = part
            .attribute(name)?
            .split('.')
            .map(|it| it.trim().parse::<u32>());
        Some([(); 4].map(|()| numbers.next().and_then(Result::ok).unwrap_or(0)))
    };
    bound("min").is_none_or(|min| min <= COMPILER) && bound("max").is_none_or(|max| COMPILER <= max)
}

fn admits(part: &Element, matches: impl Fn(&str) -> bool) -> bool {
    part.attribute("value").is_none_or(&matches)
        && !part.attribute("excluded_value").is_some_and(&matches)
}

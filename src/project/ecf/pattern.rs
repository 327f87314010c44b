//! The Perl-style regular expressions of file rules and conditions.

use fancy_regex::Regex;

pub(super) struct Pattern(Regex);

impl Pattern {
    pub fn new(pattern: &str) -> Option<Self> {
        Regex::new(&translated(pattern)).ok().map(Self)
    }

    /// One that must match the whole text.
    pub fn whole(pattern: &str) -> Option<Self> {
        Self::new(&format!("^(?:{pattern})$"))
    }

    /// A match that needs too much backtracking counts as none.
    pub fn is_match(&self, text: &str) -> bool {
        self.0.is_match(text).unwrap_or(false)
    }
}

/// Real projects write `\C` for `C`, which the crate refuses. A path has no line end, so `\Z` is `$`.
fn translated(pattern: &str) -> String {
    let (mut result, mut rest) = (String::new(), pattern);
    while let Some((plain, after)) = rest.split_once('\\') {
        result.push_str(plain);
        let mut characters = after.chars();
        let escaped = characters.next();
        rest = characters.as_str();
        match escaped {
            Some('Z') => result.push('$'),
            Some('Q') => {
                let quoted;
                (quoted, rest) = rest.split_once("\\E").unwrap_or((rest, ""));
                result.push_str(&regex::escape(quoted));
            }
            Some(idle) if idle.is_ascii_alphabetic() && !"AbBdDsSwWxz".contains(idle) => {
                result.push(idle)
            }
            _ => result.extend(['\\'].into_iter().chain(escaped)),
        }
    }
    result + rest
}

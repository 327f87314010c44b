//! The extent and the value of integer, character and string constants.

const BLANKS: [char; 3] = [' ', '\t', '\r'];

pub fn integer(text: &str) -> Option<i128> {
    let (radix, digits) = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &text[2..]),
        [b'0', b'c' | b'C', ..] => (8, &text[2..]),
        [b'0', b'b' | b'B', ..] => (2, &text[2..]),
        _ => (10, text),
    };
    let mut digits = digits.chars().filter(|&digit| digit != '_').peekable();
    digits.peek()?;
    digits.try_fold(0_i128, |value, digit| {
        let shifted = value.checked_mul(radix.into())?;
        shifted.checked_add(digit.to_digit(radix)?.into())
    })
}

/// The code and the length in bytes of the character or `%` escape that starts `text`.
pub fn character(text: &str) -> Option<(u32, usize)> {
    let first = text.chars().next().filter(|&first| first != '\n')?;
    if first != '%' {
        return Some((first.into(), first.len_utf8()));
    }
    if let Some(code) = text.strip_prefix("%/") {
        let length = code.find(|digit: char| !digit.is_ascii_alphanumeric() && digit != '_')?;
        let value = integer(&code[..length])?.try_into().ok()?;
        return code[length..]
            .starts_with('/')
            .then_some((value, length + 3));
    }
    const ESCAPES: &[u8] = b"ABCDFHLNQRSTUV%'\"()<>";
    const MEANINGS: &[u8] = b"@\x08^$\x0C\\~\n`\r#\t\0|%'\"[]{}";
    let escape = text.as_bytes().get(1)?.to_ascii_uppercase();
    let index = ESCAPES.iter().position(|&known| known == escape)?;
    Some((MEANINGS[index].into(), 2))
}

/// The length of the string in `text`, which starts after the opening quote, closing quote
/// included. For a faulty string, the error is how much text to give up.
pub fn string_length(text: &str) -> Result<usize, usize> {
    let line_end = |from: usize| text[from..].find('\n').map_or(text.len(), |at| from + at);
    if let Some(verbatim) = Verbatim::open(text) {
        return verbatim.close().map(|(_, end)| end).ok_or(text.len());
    }
    let mut at = 0;
    loop {
        let is_special = |byte: &u8| matches!(byte, b'"' | b'%' | b'\n');
        let plain = text.as_bytes()[at..].iter().position(is_special);
        at += plain.ok_or(text.len())?;
        let rest = &text[at..];
        if rest.starts_with('"') {
            return Ok(at + 1);
        }
        let length = split_length(rest).or_else(|| Some(character(rest)?.1));
        at += length.ok_or_else(|| line_end(at))?;
    }
}

/// What stands between the delimiters of a well-formed string token.
pub fn string_as_written(token: &str) -> &str {
    verbatim_lines(token).unwrap_or(&token[1..token.len() - 1])
}

/// The value of a well-formed string token.
pub fn string(token: &str) -> String {
    if let Some(lines) = verbatim_lines(token) {
        let opener = token.lines().next().unwrap_or_default();
        let is_aligned = opener.trim_end().ends_with('[');
        return if is_aligned {
            unindent(lines)
        } else {
            lines.to_owned()
        };
    }
    let mut rest = string_as_written(token);
    let mut value = String::with_capacity(rest.len());
    loop {
        if let Some(length) = split_length(rest) {
            rest = &rest[length..];
        } else if let Some((code, length)) = character(rest) {
            value.push(char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER));
            rest = &rest[length..];
        } else {
            return value;
        }
    }
}

/// The length of the `%`, line break and `%` that carry a string on to another line.
fn split_length(text: &str) -> Option<usize> {
    let next_line = text
        .strip_prefix('%')?
        .trim_start_matches(BLANKS)
        .strip_prefix('\n')?;
    let rest = next_line.trim_ascii_start().strip_prefix('%')?;
    Some(text.len() - rest.len())
}

fn verbatim_lines(token: &str) -> Option<&str> {
    Some(Verbatim::open(&token[1..])?.close()?.0)
}

fn unindent(lines: &str) -> String {
    let indent = |line: &str| line.len() - line.trim_start_matches(BLANKS).len();
    let filled = lines.split('\n').filter(|line| indent(line) < line.len());
    let common = filled.map(indent).min().unwrap_or(0);
    let trimmed = lines
        .split('\n')
        .map(|line| &line[common.min(indent(line))..]);
    trimmed.collect::<Vec<_>>().join("\n")
}

/// A string that runs from `"MARK[` at the end of a line to `]MARK"` at the start of one.
struct Verbatim<'a> {
    /// From just after the opening quote.
    text: &'a str,
    mark: &'a str,
    closer: char,
    first_line: usize,
}

impl<'a> Verbatim<'a> {
    fn open(text: &'a str) -> Option<Self> {
        let stop = text.bytes().position(|byte| matches!(byte, b'"' | b'\n'))?;
        if !text[stop..].starts_with('\n') {
            return None;
        }
        let opener = text[..stop].trim_end_matches(BLANKS);
        let (mark, closer) = [('[', ']'), ('{', '}')]
            .into_iter()
            .find_map(|(open, close)| Some((opener.strip_suffix(open)?, close)))?;
        Some(Self {
            text,
            mark,
            closer,
            first_line: stop + 1,
        })
    }

    /// The lines inside, and the offset after the closing quote.
    fn close(&self) -> Option<(&'a str, usize)> {
        let mut at = self.first_line;
        for line in self.text[at..].split_inclusive('\n') {
            let after = line
                .trim_start_matches(BLANKS)
                .strip_prefix(self.closer)
                .and_then(|rest| rest.strip_prefix(self.mark)?.strip_prefix('"'));
            if let Some(after) = after {
                let lines = &self.text[self.first_line..at];
                let end = at + line.len() - after.len();
                return Some((lines.strip_suffix('\n').unwrap_or(lines), end));
            }
            at += line.len();
        }
        None
    }
}

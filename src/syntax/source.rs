//! The decoded text of a file, and positions in it.

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::SyntaxError;
use super::ast::Span;

pub const MAX_FILE_BYTES: usize = 16 << 20;

/// How much of a file is looked at to tell its kind.
const SAMPLE_BYTES: usize = 1024;

/// Both count from 1, and columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub line: u32,
    pub column: u32,
}

#[derive(Debug)]
pub struct Source {
    path: PathBuf,
    text: String,
    line_starts: OnceLock<Vec<u32>>,
}

impl Source {
    /// Every line end in `text` becomes a line feed.
    pub fn new(path: PathBuf, text: String) -> Self {
        Self {
            path,
            text: with_line_feeds(text),
            line_starts: OnceLock::new(),
        }
    }

    /// Reads UTF-8 or UTF-16, with or without a byte-order mark, and anything else as Windows-1252.
    pub fn decode(path: PathBuf, bytes: &[u8]) -> Result<Self, SyntaxError> {
        Self::check_size(bytes.len() as u64)?;
        let text = decode_text(bytes);
        if is_binary(&text) {
            return Err(SyntaxError::of_whole_file(
                "expected text, found a binary file",
            ));
        }
        Ok(Self::new(path, text.into_owned()))
    }

    /// Lets a caller refuse a file before reading it.
    pub fn check_size(bytes: u64) -> Result<(), SyntaxError> {
        if bytes > MAX_FILE_BYTES as u64 {
            return Err(SyntaxError::of_whole_file(format!(
                "the file is larger than the limit of {} MiB",
                MAX_FILE_BYTES >> 20
            )));
        }
        Ok(())
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// Empty for a span that is not of this text.
    pub fn slice(&self, span: Span) -> &str {
        let range = span.start as usize..span.end as usize;
        self.text.get(range).unwrap_or_default()
    }

    pub fn position(&self, offset: u32) -> Position {
        let offset = self.text.floor_char_boundary(offset as usize);
        let starts = self.line_starts();
        let line = starts.partition_point(|&start| start as usize <= offset);
        let before = &self.text[starts[line - 1] as usize..offset];
        Position {
            line: line as u32,
            column: before.chars().count() as u32 + 1,
        }
    }

    /// Without its line feed, and empty if there is no such line.
    pub fn line(&self, number: u32) -> &str {
        (number as usize)
            .checked_sub(1)
            .and_then(|index| self.line_starts().get(index))
            .and_then(|&start| self.text[start as usize..].lines().next())
            .unwrap_or_default()
    }

    fn line_starts(&self) -> &[u32] {
        self.line_starts.get_or_init(|| {
            let later = memchr::memchr_iter(b'\n', self.text.as_bytes()).map(|at| at as u32 + 1);
            std::iter::once(0).chain(later).collect()
        })
    }
}

/// The encoding, and the length of the byte-order mark.
pub(super) fn encoding_of(bytes: &[u8]) -> (&'static Encoding, usize) {
    let unmarked = || {
        unmarked_utf16(bytes).unwrap_or(if str::from_utf8(bytes).is_ok() {
            UTF_8
        } else {
            WINDOWS_1252
        })
    };
    Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked(), 0))
}

pub fn decode_text(bytes: &[u8]) -> Cow<'_, str> {
    let (encoding, mark) = encoding_of(bytes);
    encoding.decode_without_bom_handling(&bytes[mark..]).0
}

/// Program text is mostly ASCII, which in UTF-16 has a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let (units, _) = bytes[..bytes.len().min(SAMPLE_BYTES)].as_chunks::<2>();
    let is_mostly_ascii = |high: usize| {
        let ascii = units.iter().filter(|u| u[high] == 0 && u[1 - high] != 0);
        ascii.count() * 3 > units.len()
    };
    [(UTF_16LE, 1), (UTF_16BE, 0)]
        .into_iter()
        .find_map(|(encoding, high)| is_mostly_ascii(high).then_some(encoding))
}

fn is_binary(text: &str) -> bool {
    let sample = &text.as_bytes()[..text.len().min(SAMPLE_BYTES)];
    let is_control = |byte: &&u8| byte.is_ascii_control() && !byte.is_ascii_whitespace();
    sample.contains(&0) || sample.iter().filter(is_control).count() > 1 + sample.len() / 20
}

fn with_line_feeds(text: String) -> String {
    if !text.contains('\r') {
        return text;
    }
    let mut pieces = text.split('\r');
    let mut result = String::with_capacity(text.len());
    result.extend(pieces.next());
    for piece in pieces {
        if !piece.starts_with('\n') {
            result.push('\n');
        }
        result.push_str(piece);
    }
    result
}

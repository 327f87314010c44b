//! Styled text. All that reaches a terminal passes through `Page::put`, which makes it printable.

use std::fmt::Write;

use anstyle::{AnsiColor, Style};
use unicode_width::UnicodeWidthStr;

use crate::report::printable::printable;

pub const PLAIN: Style = Style::new();
pub const STRONG: Style = Style::new().bold();
pub const FAINT: Style = Style::new().dimmed();
pub const BAD: Style = AnsiColor::Red.on_default().bold();
pub const DOUBTFUL: Style = AnsiColor::Yellow.on_default().bold();
pub const GOOD: Style = AnsiColor::Green.on_default().bold();
pub const MARGIN: Style = AnsiColor::Cyan.on_default();

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Palette {
    Plain,
    Coloured,
}

pub struct Page {
    text: String,
    palette: Palette,
    /// Spaces that are written only if something follows them on the line.
    gap: usize,
}

impl Page {
    pub fn new(palette: Palette) -> Self {
        Self {
            text: String::new(),
            palette,
            gap: 0,
        }
    }

    pub fn put(&mut self, style: Style, text: &str) -> &mut Self {
        if !text.is_empty() {
            let style = if self.palette == Palette::Coloured {
                style
            } else {
                PLAIN
            };
            self.text
                .extend(std::iter::repeat_n(' ', std::mem::take(&mut self.gap)));
            write!(self.text, "{style}{}{style:#}", printable(text))
                .expect("a string takes any text");
        }
        self
    }

    pub fn space(&mut self, count: usize) -> &mut Self {
        self.gap += count;
        self
    }

    pub fn left(&mut self, style: Style, text: &str, columns: usize) -> &mut Self {
        self.put(style, text)
            .space(columns.saturating_sub(width(text)))
    }

    pub fn right(&mut self, style: Style, text: &str, columns: usize) -> &mut Self {
        self.space(columns.saturating_sub(width(text)))
            .put(style, text)
    }

    pub fn end_line(&mut self) {
        self.gap = 0;
        self.text.push('\n');
    }

    /// Leaves one blank line after what has been written.
    pub fn end_paragraph(&mut self) {
        if !self.text.is_empty() && !self.text.ends_with("\n\n") {
            self.end_line();
        }
    }

    pub fn finish(self) -> String {
        self.text
    }
}

pub fn width(text: &str) -> usize {
    printable(text).width()
}

pub fn widest<T: AsRef<str>>(texts: impl IntoIterator<Item = T>) -> usize {
    texts
        .into_iter()
        .map(|text| width(text.as_ref()))
        .max()
        .unwrap_or(0)
}

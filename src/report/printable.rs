//! Keeps source text and file names from steering the terminal that shows them.

use std::borrow::Cow;

/// Control characters, and those that reorder the text around them.
pub fn is_unprintable(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// One line, with whatever is unprintable spelt out as an escape.
pub fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(is_unprintable) {
        return Cow::Borrowed(text);
    }
    let mut line = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '\t' => line.push_str("    "),
            _ if is_unprintable(character) => line.extend(character.escape_default()),
            _ => line.push(character),
        }
    }
    Cow::Owned(line)
}

#[cfg(test)]
mod tests {
    use super::printable;

    #[test]
    fn controls_are_spelt_out_and_letters_are_not() {
        assert_eq!(
            printable("é\u{1b}[2J\r\n\u{9b}\u{202e}∀"),
            r"é\u{1b}[2J\r\n\u{9b}\u{202e}∀"
        );
    }
}

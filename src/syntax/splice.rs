//! Puts insertions into the bytes of a file, in its own encoding and line ends.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

use super::source::encoding_of;
use super::{Insertion, Source};

fn encoded(text: &str, encoding: &'static Encoding) -> Vec<u8> {
    match encoding {
        _ if encoding == UTF_16LE => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        _ if encoding == UTF_16BE => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        _ => encoding.encode(text).0.into_owned(),
    }
}

/// The new bytes, and what they say. `None` unless `bytes` are those of `source`, and all but the insertions stays.
pub fn splice(
    source: &Source,
    bytes: &[u8],
    insertions: &[Insertion],
) -> Option<(Vec<u8>, Source)> {
    let (encoding, mark) = encoding_of(bytes);
    let raw = encoding.decode_without_bom_handling(&bytes[mark..]).0;
    if encoded(&raw, encoding) != bytes[mark..] {
        return None;
    }
    let mut insertions = insertions.to_vec();
    insertions.sort();
    let (mut written, mut expected) = (raw.to_string(), source.text().to_owned());
    for Insertion { offset, text } in insertions.iter().rev() {
        let mut kept = raw
            .bytes()
            .enumerate()
            .filter(|(at, byte)| *byte != b'\n' || !raw[..*at].ends_with('\r'));
        let (at, _) = kept.nth(*offset as usize)?;
        let line_end = match raw[..at].rfind(['\r', '\n']).map(|end| &raw[..=end]) {
            Some(before) if before.ends_with("\r\n") => "\r\n",
            Some(before) if before.ends_with('\r') => "\r",
            _ => "\n",
        };
        written.get(..at)?;
        written.insert_str(at, &text.replace('\n', line_end));
        expected.insert_str(*offset as usize, text);
    }
    let spliced = [&bytes[..mark], &encoded(&written, encoding)].concat();
    let read_back = Source::decode(source.path().to_owned(), &spliced).ok()?;
    (read_back.text() == expected).then_some((spliced, read_back))
}

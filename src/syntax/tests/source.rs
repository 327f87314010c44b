use crate::syntax::source::Position;
use crate::syntax::{MAX_FILE_BYTES, Source};

fn decoded(bytes: &[u8]) -> String {
    Source::decode("a.e".into(), bytes)
        .map_or_else(|error| error.message, |source| source.text().to_owned())
}

#[test]
fn every_encoding_gives_the_same_text() {
    let text = "class A -- é€\nend\n";
    for saved in [text.to_owned(), format!("\u{FEFF}{text}")] {
        assert_eq!(decoded(saved.as_bytes()), text);
        for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            assert_eq!(
                decoded(&saved.encode_utf16().flat_map(to_bytes).collect::<Vec<_>>()),
                text
            );
        }
    }
    assert_eq!(decoded(b"class A -- \xE9\x80\r\nend\r"), text);
}

#[test]
fn binary_and_huge_files_are_refused() {
    assert!(decoded(b"\x7FELF\x02\x01\x01\0\0\0\0\0\0\0\0\0").contains("binary"));
    assert!(decoded(&vec![b' '; MAX_FILE_BYTES + 1]).contains("limit of 16 MiB"));
}

#[test]
fn positions_count_characters() {
    let source = Source::new("a.e".into(), "a\r\n∀é b\n".to_owned());
    assert_eq!(source.position(0), Position { line: 1, column: 1 });
    assert_eq!(source.position(8), Position { line: 2, column: 4 });
    assert_eq!(source.position(99), Position { line: 3, column: 1 });
    assert_eq!(
        [0, 1, 2, 3, 4].map(|number| source.line(number)),
        ["", "a", "∀é b", "", ""]
    );
}

//! The changes of `fix` as a patch that `git apply` and `patch -p1` take.

use similar::TextDiff;

use crate::fixes::Fixes;

/// One character for each byte, so that the patch is exact in any encoding.
fn as_characters(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

pub fn unified(fixes: &Fixes) -> Vec<u8> {
    let mut patch = String::new();
    for (file, rewritten) in &fixes.files {
        let here = std::env::current_dir().unwrap_or_default();
        let file = file
            .strip_prefix(&here)
            .or(file.strip_prefix("."))
            .unwrap_or(file);
        let name = as_characters(file.as_os_str().as_encoded_bytes());
        let (old, new) = (as_characters(&rewritten.old), as_characters(&rewritten.new));
        // The tab ends a name that has spaces.
        let end = if name.contains(' ') { "\t" } else { "" };
        patch += &TextDiff::from_lines(&old, &new)
            .unified_diff()
            .header(&format!("a/{name}{end}"), &format!("b/{name}{end}"))
            .to_string();
    }
    patch.chars().map(|character| character as u8).collect()
}

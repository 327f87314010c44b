//! A project file as a tree of elements that know where they came from.

use std::path::Path;
use std::rc::Rc;

use crate::project::Diagnostic;
use crate::project::load::read_source;
use crate::syntax::Source;
use crate::syntax::ast::Span;

/// The XML parser recurses, so depth is checked before it runs.
const MAX_DEPTH: usize = 100;

pub struct Element {
    pub name: String,
    /// The minor version of the file format, as in `configuration-1-22-0`.
    pub format_version: Option<u32>,
    pub text: String,
    pub children: Vec<Element>,
    attributes: Vec<(String, String)>,
    source: Rc<Source>,
    span: Span,
}

impl Element {
    pub fn read(path: &Path) -> Result<Self, Diagnostic> {
        let source = Rc::new(read_source(path)?);
        if let Some(start) = too_deep_at(source.text()) {
            let message = format!("elements are nested more deeply than the limit of {MAX_DEPTH}");
            return Err(Diagnostic::error(message).at(&source, Span { start, end: start }));
        }
        let document = roxmltree::Document::parse(source.text()).map_err(|error| Diagnostic {
            line: Some(error.pos().row),
            column: Some(error.pos().col),
            ..Diagnostic::error(format!("is not well-formed XML: {error}")).in_file(path)
        })?;
        Ok(Self::new(document.root_element(), &source))
    }

    fn new(node: roxmltree::Node, source: &Rc<Source>) -> Self {
        let namespace = node.tag_name().namespace();
        let children = node.children().filter(roxmltree::Node::is_element);
        Self {
            name: node.tag_name().name().to_owned(),
            format_version: namespace.and_then(|name| name.rsplit('-').nth(1)?.parse().ok()),
            text: node.text().unwrap_or_default().trim().to_owned(),
            children: children.map(|child| Self::new(child, source)).collect(),
            attributes: node
                .attributes()
                .map(|it| (it.name().to_owned(), it.value().to_owned()))
                .collect(),
            source: Rc::clone(source),
            span: Span {
                start: node.range().start as u32,
                end: node.range().end as u32,
            },
        }
    }

    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes
            .iter()
            .find(|(key, _)| key == name)
            .map(|(_, value)| value.as_str())
    }

    pub fn flag(&self, name: &str) -> Option<bool> {
        self.attribute(name)
            .map(|value| value.eq_ignore_ascii_case("true") || value == "1")
    }

    pub fn all(&self, name: &'static str) -> impl Iterator<Item = &Self> {
        self.children.iter().filter(move |child| child.name == name)
    }

    pub fn file(&self) -> &Path {
        self.source.path()
    }

    pub fn locate(&self, diagnostic: Diagnostic) -> Diagnostic {
        diagnostic.at(&self.source, self.span)
    }

    pub fn error(&self, message: String) -> Diagnostic {
        self.locate(Diagnostic::error(message))
    }
}

/// The offset of the first tag that lies too deep.
fn too_deep_at(text: &str) -> Option<u32> {
    let (mut at, mut depth) = (0, 0_usize);
    loop {
        at += text[at..].find('<')?;
        let rest = &text[at..];
        let mut non_tags = [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>")].into_iter();
        if let Some((open, close)) = non_tags.find(|(open, _)| rest.starts_with(open)) {
            at += open.len() + rest[open.len()..].find(close)?;
            continue;
        }
        let tag = &rest[..tag_end(rest)?];
        if tag.starts_with("</") {
            depth = depth.saturating_sub(1);
        } else if !tag.ends_with('/') {
            depth += 1;
        }
        if depth > MAX_DEPTH {
            return Some(at as u32);
        }
        at += tag.len();
    }
}

/// The offset of the first `>` outside quotes.
fn tag_end(tag: &str) -> Option<usize> {
    let mut quote = None;
    tag.bytes().position(|byte| {
        match quote {
            None if matches!(byte, b'"' | b'\'') => quote = Some(byte),
            Some(open) if open == byte => quote = None,
            _ => {}
        }
        quote.is_none() && byte == b'>'
    })
}

//! Where new postcondition clauses go in the text of a feature, laid out as the lines around them are.

use super::Source;
use super::ast::{Body, Feature};
use super::lexer::tokenize;
use super::token::{Kind, Token};

/// Text to put at an offset of a source. Its line ends are line feeds.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Insertion {
    pub offset: u32,
    pub text: String,
}

fn line_start(source: &Source, offset: u32) -> usize {
    source.text()[..offset as usize]
        .rfind('\n')
        .map_or(0, |end| end + 1)
}

/// The indentation of the line, if nothing else comes before `offset` on it.
fn indentation(source: &Source, offset: u32) -> Option<&str> {
    let before = &source.text()[line_start(source, offset)..offset as usize];
    before.trim().is_empty().then_some(before)
}

/// The keyword before which the postcondition ends.
fn terminator(source: &Source, feature: &Feature, tokens: &[Token]) -> Option<Token> {
    let last_before = |kind, limit: u32| {
        tokens
            .iter()
            .rfind(|token| token.kind == kind && token.span.start < limit)
            .copied()
    };
    let rescue = match &feature.body {
        Body::Do(routine) | Body::Once { routine, .. } => {
            routine.implementation(source).rescue.as_ref()
        }
        Body::Deferred => None,
        _ => return None,
    };
    let mut last = last_before(Kind::End, u32::MAX)?;
    if let Some(instructions) = rescue {
        last = last_before(
            Kind::Rescue,
            instructions
                .first()
                .map_or(last.span.start, |first| first.span.start),
        )?;
    }
    match feature
        .ensure
        .as_ref()
        .and_then(|ensure| ensure.only.as_ref())
    {
        Some(names) => last_before(
            Kind::Only,
            names
                .first()
                .map_or(last.span.start, |first| first.span.start),
        ),
        None => Some(last),
    }
}

/// `None` if the feature is not a routine that can take them.
pub fn postcondition_insertion(
    source: &Source,
    feature: &Feature,
    is_redeclaration: bool,
    clauses: &[String],
) -> Option<Insertion> {
    let tokens = tokenize(source.slice(feature.span), feature.span.start);
    let end = terminator(source, feature, &tokens).filter(|_| !feature.is_damaged)?;
    let keyword = match (&feature.ensure, is_redeclaration) {
        (Some(_), _) => None,
        (None, true) => Some("ensure then"),
        (None, false) => Some("ensure"),
    };
    let Some(outer) = indentation(source, end.span.start) else {
        let text = format!(
            "{}{} ",
            keyword.map_or(String::new(), |keyword| format!("{keyword} ")),
            clauses.join("; ")
        );
        return Some(Insertion {
            offset: end.span.start,
            text,
        });
    };
    // The lines that are one level in from the keyword show how far that is.
    let earlier = tokens
        .iter()
        .filter(|token| token.span.start < end.span.start);
    let deeper = earlier
        .filter_map(|token| indentation(source, token.span.start))
        .filter(|own| own.len() > outer.len() && own.starts_with(outer));
    let step = indentation(source, feature.span.start)
        .and_then(|own| outer.strip_prefix(own))
        .filter(|step| !step.is_empty());
    let inner = match deeper.min_by_key(|own| own.len()) {
        _ if end.kind == Kind::Only => outer.to_owned(),
        Some(inner) => inner.to_owned(),
        None => format!(
            "{outer}{}",
            step.unwrap_or(if outer.ends_with(' ') { "  " } else { "\t" })
        ),
    };
    let lines = keyword
        .map(|keyword| format!("{outer}{keyword}\n"))
        .into_iter()
        .chain(clauses.iter().map(|clause| format!("{inner}{clause}\n")));
    Some(Insertion {
        offset: line_start(source, end.span.start) as u32,
        text: lines.collect(),
    })
}

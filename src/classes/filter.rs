//! The names that `--class` and `--feature` let through. An empty filter lets all through.

pub fn accepts_class(filter: &[String], class: &str) -> bool {
    filter.is_empty()
        || filter
            .iter()
            .any(|wanted| wanted.eq_ignore_ascii_case(class))
}

/// An entry is `feature` or `CLASS.feature`.
pub fn accepts_feature(filter: &[String], class: &str, feature: &str) -> bool {
    let names = |wanted: &String| {
        let is_qualified = |(own, name): (&str, &str)| {
            own.eq_ignore_ascii_case(class) && name.eq_ignore_ascii_case(feature)
        };
        wanted.eq_ignore_ascii_case(feature) || wanted.split_once('.').is_some_and(is_qualified)
    };
    filter.is_empty() || filter.iter().any(names)
}

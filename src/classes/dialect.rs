//! The varieties of MML and of frame conditions, and the types that MML's classes stand for in each.

use std::fmt;
use std::str::FromStr;

use super::{SetNature, Type, TypeKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Mml2010,
    Mml2012,
    AutoProof,
    CaseStudy,
    Simple,
    /// Nothing marks the text as any of the others.
    Plain,
}

impl Dialect {
    pub const NAMES: &[&str] = &["2010", "2012", "autoproof", "case-study", "simple", "plain"];
    pub const ALIASES: &[&str] = &["paper", "studio", "verified"];
}

impl fmt::Display for Dialect {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(Dialect::NAMES[*self as usize])
    }
}

impl FromStr for Dialect {
    type Err = String;

    fn from_str(name: &str) -> Result<Dialect, String> {
        Ok(
            match name.to_lowercase().replace(['_', ' '], "-").as_str() {
                "2010" | "paper" => Dialect::Mml2010,
                "2012" | "studio" => Dialect::Mml2012,
                "autoproof" | "verified" => Dialect::AutoProof,
                "case-study" => Dialect::CaseStudy,
                "simple" | "simple-mml" => Dialect::Simple,
                "plain" => Dialect::Plain,
                _ => {
                    let names = Dialect::NAMES.join(", ");
                    return Err(format!(
                        "unknown dialect `{name}`; the dialects are {names}"
                    ));
                }
            },
        )
    }
}

pub(super) fn is_mml_source(class: &str) -> bool {
    class.starts_with("MML_")
}

/// Whether a witness may take the type to have finitely many values.
fn can_be_enumerated(ty: &Type) -> bool {
    match &ty.kind {
        TypeKind::Tuple { fields, .. } => fields.iter().all(can_be_enumerated),
        TypeKind::Formal { .. } => true,
        _ => *ty == Type::BOOLEAN,
    }
}

impl Dialect {
    /// The type that a class of MML stands for.
    pub(super) fn model_type(self, class: &str, arguments: &[Type]) -> Option<Type> {
        let name = class.strip_prefix("MML_")?;
        let prefixes = ["FINITE_", "DEFAULT_", "AGENT_"];
        let bare = prefixes.iter().find_map(|prefix| name.strip_prefix(prefix));
        // simple_mml compares members with `~`.
        let member = |ty: &Type| match self {
            Dialect::Simple => ty.clone().up_to_equality(),
            _ => ty.clone(),
        };
        let first = || arguments.first().map(member);
        let pair = || Some(Type::tuple([first()?, member(arguments.last()?)]));
        Some(match bare.unwrap_or(name) {
            "SET" => first()?.set(),
            "INTERVAL" => TypeKind::Set(Type::INTEGER.into(), SetNature::Interval).into(),
            "INTEGER_SET" | "RANGE_SET" => Type::INTEGER.set(),
            "POWERSET" => first()?.set().set(),
            "SEQUENCE" => first()?.seq(),
            "BIT_VECTOR" => Type::BOOLEAN.seq(),
            "BAG" => first()?.bag(),
            "MAP" => first()?.map_to(member(arguments.get(1)?)),
            "PAIR" => pair()?,
            "IDENTITY" => TypeKind::Set(pair()?.into(), SetNature::Identity).into(),
            "RELATION" | "ENDORELATION" => {
                let may_be_infinite = self == Dialect::Mml2010
                    && name != "FINITE_RELATION"
                    && can_be_enumerated(&pair()?);
                let nature = if may_be_infinite {
                    SetNature::MaybeInfinite
                } else {
                    SetNature::Finite
                };
                TypeKind::Set(pair()?.into(), nature).into()
            }
            _ => return None,
        })
    }
}

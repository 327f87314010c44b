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
    Mathmodels,
    /// Nothing marks the text as any of the others.
    Plain,
}

impl Dialect {
    pub const NAMES: &[&str] = &[
        "2010",
        "2012",
        "autoproof",
        "case-study",
        "simple",
        "mathmodels",
        "plain",
    ];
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
                "mathmodels" => Dialect::Mathmodels,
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

/// Each with its number of generic parameters.
pub(super) const MATHMODELS_CLASSES: [(&str, usize); 6] = [
    ("SEQ", 1),
    ("SET", 1),
    ("BAG", 1),
    ("FUN", 2),
    ("REL", 2),
    ("PAIR", 2),
];

pub(super) fn has_mml_prefix(class: &str) -> bool {
    class.starts_with("MML_")
}

/// Whether some model library has a class of this name.
pub(super) fn is_mml_source(class: &str) -> bool {
    has_mml_prefix(class) || MATHMODELS_CLASSES.iter().any(|(name, _)| *name == class)
}

pub(super) fn is_of_mathmodels(class: &str, parameters: usize) -> bool {
    MATHMODELS_CLASSES.contains(&(class, parameters))
}

/// The type that a class of Mathmodels stands for. All compare their members with `~`.
pub(super) fn mathmodels_type(class: &str, arguments: &[Type]) -> Option<Type> {
    let member = |position: usize| arguments[position].clone().up_to_equality();
    is_of_mathmodels(class, arguments.len()).then(|| match class {
        "SEQ" => member(0).seq(),
        "SET" => member(0).set(),
        "BAG" => member(0).bag(),
        "FUN" => member(0).map_to(member(1)),
        "REL" => Type::pair(member(0), member(1)).set(),
        _ => Type::pair(member(0), member(1)),
    })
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

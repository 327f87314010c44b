mod classes;
mod expressions;
mod instructions;
mod recovery;
mod robustness;
mod source;
mod walk;

use super::ast::{
    AgentRoutine, AgentTarget, Choice, Class, Expr, ExprKind, Feature, Inspect, Type, TypeKind,
};
use super::parse;

/// The one class of a text that has no errors.
fn class(text: &str) -> Class {
    let mut parsed = parse(text);
    assert_eq!(parsed.errors, [], "in {text}");
    assert_eq!(parsed.classes.len(), 1);
    parsed.classes.remove(0)
}

fn feature(declaration: &str) -> Feature {
    let mut class = class(&format!("class A feature\n{declaration}\nend"));
    assert_eq!(class.features.len(), 1);
    class.features.remove(0)
}

fn names(class: &Class) -> Vec<&str> {
    class
        .features
        .iter()
        .map(|f| f.name.ident.name.as_str())
        .collect()
}

fn joined<T>(items: &[T], show: impl Fn(&T) -> String) -> String {
    items.iter().map(show).collect::<Vec<_>>().join(", ")
}

fn show_type(ty: &Type) -> String {
    let mark = ty.mark.map(|mark| format!("{mark:?} ")).unwrap_or_default();
    match &ty.kind {
        TypeKind::Named {
            name, arguments, ..
        } if arguments.is_empty() => format!("{mark}{name}"),
        TypeKind::Named {
            name,
            arguments,
            labels,
        } => {
            format!(
                "{mark}{name}[{}]{}",
                joined(arguments, show_type),
                labels.join(",")
            )
        }
        TypeKind::Like { base, path } => {
            format!("{mark}like {}{}", braced(base.as_deref()), path.join("."))
        }
    }
}

fn braced(ty: Option<&Type>) -> String {
    ty.map(|ty| format!("{{{}}}", show_type(ty)))
        .unwrap_or_default()
}

fn part(label: &str, text: Option<impl std::fmt::Display>) -> String {
    text.map(|text| format!("{label}{text}"))
        .unwrap_or_default()
}

fn show_inspect<B>(inspect: &Inspect<B>, show_branch: impl Fn(&B) -> String) -> String {
    let choice = |it: &Choice| show(&it.lower) + &part("..", it.upper.as_ref().map(show));
    let branches = joined(&inspect.branches, |(choices, branch)| {
        format!(
            "when {} then {}",
            joined(choices, choice),
            show_branch(branch)
        )
    });
    let otherwise = part(" else ", inspect.otherwise.as_ref().map(show_branch));
    format!("(inspect {} {branches}{otherwise})", show(&inspect.value))
}

/// The expression with all its grouping made visible.
fn show(expr: &Expr) -> String {
    let call = |name: &str, arguments: &[Expr]| match arguments {
        [] => name.to_owned(),
        _ => format!("{name}({})", joined(arguments, show)),
    };
    match &expr.kind {
        ExprKind::Integer(value) => value.to_string(),
        ExprKind::Call {
            target: None,
            name,
            arguments,
        } => call(&name.name, arguments),
        ExprKind::Call {
            target: Some(target),
            name,
            arguments,
        } => format!("{}.{}", show(target), call(&name.name, arguments)),
        ExprKind::StaticCall {
            ty,
            name,
            arguments,
        } => format!("{}.{}", braced(Some(ty)), call(&name.name, arguments)),
        ExprKind::Bracket { target, arguments } => {
            format!("{}[{}]", show(target), joined(arguments, show))
        }
        ExprKind::Apply { target, arguments } => {
            format!("({} of {})", show(target), joined(arguments, show))
        }
        ExprKind::Precursor { parent, arguments } => call(
            &format!("Precursor{}", part(":", parent.as_ref())),
            arguments,
        ),
        ExprKind::Address(operand) => format!("(${})", show(operand)),
        ExprKind::Inspect(inspect) => show_inspect(inspect, show),
        ExprKind::Old(operand) => format!("(old {})", show(operand)),
        ExprKind::Unary { operator, operand } => format!("({operator} {})", show(operand)),
        ExprKind::Binary {
            operator,
            left,
            right,
        } => format!("({} {operator} {})", show(left), show(right)),
        ExprKind::Tuple(items) => format!("[{}]", joined(items, show)),
        ExprKind::Array(items) => format!("<<{}>>", joined(items, show)),
        ExprKind::Typed { ty, value } => format!("({} {})", braced(Some(ty)), show(value)),
        ExprKind::TypeObject(ty) => braced(Some(ty)),
        ExprKind::Create {
            ty,
            name,
            arguments,
        } => {
            let name = name.as_ref().map_or("", |name| &name.name);
            format!("(create {}{})", braced(Some(ty)), call(name, arguments))
        }
        ExprKind::ObjectTest { ty, value, local } => {
            format!(
                "(attached {}{} as {})",
                braced(ty.as_ref()),
                show(value),
                local.as_deref().unwrap_or("_")
            )
        }
        ExprKind::If {
            condition,
            then,
            otherwise,
        } => format!(
            "({} ? {} : {})",
            show(condition),
            show(then),
            show(otherwise)
        ),
        ExprKind::Quantifier(it) => {
            let word = if it.is_universal { "all" } else { "some" };
            let exit = part(" until ", it.exit.as_ref().map(show));
            format!(
                "({word} {:?} {} in {}{exit}: {})",
                it.iteration.form,
                it.iteration.variable,
                show(&it.iteration.domain),
                show(&it.body)
            )
        }
        ExprKind::Agent(agent) => {
            let routine = match &agent.routine {
                AgentRoutine::Inline(feature) => format!("inline/{}", feature.arguments.len()),
                AgentRoutine::Call {
                    target: AgentTarget::Current,
                    name,
                } => name.name.to_string(),
                AgentRoutine::Call {
                    target: AgentTarget::Closed(target),
                    name,
                } => format!("{}.{}", show(target), name.name),
                AgentRoutine::Call {
                    target: AgentTarget::Open(ty),
                    name,
                } => format!("{}.{}", braced(Some(ty)), name.name),
            };
            let actual = |actual: &Option<Expr>| actual.as_ref().map_or("?".to_owned(), show);
            let actuals = agent
                .actuals
                .as_ref()
                .map(|all| format!("({})", joined(all, actual)));
            format!("(agent {routine}{})", actuals.unwrap_or_default())
        }
        other => format!("{other:?}"),
    }
}

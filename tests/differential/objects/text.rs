//! The Eiffel text of a family.

use super::contract::Contract;
use super::expression::{Expr, Node};
use super::family::{Declaration, Family, Names, Routine};
use super::types::{Base, Level, Mark, Type};

/// The text of each class, with only these routines.
pub fn texts(family: &Family, routines: &[Routine]) -> Vec<String> {
    let text = |&level| {
        let writer = Writer {
            family,
            level,
            contract: None,
        };
        writer.class(routines)
    };
    family.levels.iter().map(text).collect()
}

#[derive(Clone, Copy)]
struct Writer<'w> {
    family: &'w Family,
    level: Level,
    contract: Option<Contract<'w>>,
}

fn listed(keyword: &str, entries: impl Iterator<Item = String>) -> String {
    match entries.collect::<Vec<_>>().join(", ") {
        list if list.is_empty() => list,
        list => format!("{keyword} {list}\n"),
    }
}

impl Writer<'_> {
    fn class(self, routines: &[Routine]) -> String {
        let Writer { family, level, .. } = self;
        let model = family.model(level).map(|id| self.spelt(&Expr::own(id)));
        let mut text = listed("note model:", model);
        text += &format!("deferred class {}\n", family.names.at(level));
        if level == Level::Heir {
            text += &self.inheritance(routines);
        }
        text += "feature\n";
        for field in family.fields.iter().filter(|field| field.level == level) {
            text += &format!("\t{}: {}\n", field.names.at(level), self.ty(field.ty));
        }
        if let (Some(function), Level::Parent) = (&family.function, level) {
            let parameter = ["", " (j: INTEGER)"][usize::from(function.has_parameter())];
            let (name, ty) = (function.names.at(level), self.ty(function.ty));
            let definition = self.spelt(&function.definition);
            text +=
                &format!("\t{name}{parameter}: {ty} deferred ensure Result = {definition} end\n");
        }
        for routine in routines {
            let own = routine.declarations.iter().filter(|own| own.level == level);
            text.extend(own.map(|declaration| self.routine(routine, declaration)));
        }
        let invariant = family.invariant.iter().filter(|own| own.0 == level);
        let mut invariant: Vec<Expr> = invariant.map(|own| own.1.clone()).collect();
        if let (Some(refinement), Level::Heir) = (&family.refinement, level) {
            let sides = [Expr::own(refinement.coarse), refinement.definition.clone()];
            invariant.push(Node::Equal.of(sides));
        }
        text + &self.section("invariant", &invariant) + "end\n"
    }

    fn inheritance(self, routines: &[Routine]) -> String {
        let family = self.family;
        let names = (family.fields.iter().map(|field| &field.names))
            .chain(family.function.iter().map(|function| &function.names))
            .chain(routines.iter().map(|routine| &routine.names));
        let renamed = names.filter(|Names([old, new])| old != new);
        let redefined = routines.iter().filter(|own| own.declarations.len() > 1);
        let changes = listed("\trename", renamed.map(|names| names.0.join(" as ")))
            + &listed("\tredefine", redefined.map(|own| own.names.0[1].clone()));
        let end = if changes.is_empty() { "" } else { "\tend\n" };
        format!("inherit {}\n{changes}{end}", family.names.at(Level::Parent))
    }

    fn routine(self, routine: &Routine, declaration: &Declaration) -> String {
        let Writer { family, level, .. } = self;
        let contract = Some(Contract::new(family, routine, level));
        let writer = Writer { contract, ..self };
        let mut text = format!("\t{}", routine.names.at(level));
        let arguments = routine.arguments.iter();
        let arguments = arguments.map(|(own, ty)| format!("{}: {}", own.name(), self.ty(*ty)));
        if !routine.arguments.is_empty() {
            text += &format!(" ({})", arguments.collect::<Vec<_>>().join("; "));
        }
        text.extend(routine.result.map(|ty| format!(": {}", self.ty(ty))));
        text += "\n";
        if routine.is_by_reference {
            text += "\t\tnote binding: reference\n";
        }
        let modified = declaration.modify.iter();
        let modified = modified.map(|path| writer.spelt(path).replace('.', "__"));
        text += &listed("\t\tnote modify:", modified);
        let [require, ensure] = match level == routine.declarations[0].level {
            true => ["\t\trequire", "\t\tensure"],
            false => ["\t\trequire else", "\t\tensure then"],
        };
        let require = writer.section(require, &declaration.require);
        let ensure = writer.section(ensure, &declaration.ensure);
        format!("{text}{require}\t\tdeferred\n{ensure}\t\tend\n")
    }

    fn section(self, keyword: &str, clauses: &[Expr]) -> String {
        let line = |clause| format!("\t\t\t{};\n", self.spelt(clause));
        match clauses {
            [] => String::new(),
            _ => format!("{keyword}\n{}", String::from_iter(clauses.iter().map(line))),
        }
    }

    /// Every reference type has a mark, so that no verdict rests on a guess at void safety.
    fn ty(self, ty: Type) -> String {
        let marked =
            |mark: Mark, name| format!("{} {name}", ["attached", "detachable"][mark as usize]);
        match ty {
            Type::Bool => "BOOLEAN".into(),
            Type::Scalar(scalar) => scalar.name().into(),
            Type::Seq(scalar) => format!("MML_SEQUENCE [{}]", scalar.name()),
            Type::Set(scalar) => format!("MML_SET [{}]", scalar.name()),
            Type::Text(mark) => marked(mark, "STRING"),
            Type::Object(Base::Class(level), mark) => marked(mark, self.family.names.at(level)),
            Type::Object(Base::LikeCurrent, mark) => marked(mark, "like Current"),
        }
    }

    fn call(self, target: &Expr, names: &Names) -> String {
        if target.node == Node::Current {
            return names.at(self.level).into();
        }
        let level = self.contract.unwrap().target_level(target);
        format!("{}.{}", self.spelt(target), names.at(level))
    }

    fn spelt(self, expr: &Expr) -> String {
        let part = |position: usize| self.spelt(&expr.parts[position]);
        let infix = |sign| format!("({} {sign} {})", part(0), part(1));
        let across = |word| format!("(across {} as c {word} {} end)", part(0), part(1));
        let local = || format!("the_{}", part(0).to_lowercase());
        match expr.node {
            Node::Int(number) if number < 0 => format!("({number})"),
            Node::Int(number) => number.to_string(),
            Node::Character(code) => format!("('%/{code}/')"),
            Node::Manifest(text) => format!("(\"{text}\")"),
            Node::Void => "Void".into(),
            Node::Current => "Current".into(),
            Node::Result => "Result".into(),
            Node::Argument(argument) => argument.name().into(),
            Node::Parameter => "j".into(),
            Node::Cursor => "c.item".into(),
            Node::Field(field) => self.call(&expr.parts[0], &self.family.fields[field].names),
            Node::Call => {
                let names = &self.family.function.as_ref().unwrap().names;
                let argument = (expr.parts.len() > 1).then(|| format!(" ({})", part(1)));
                self.call(&expr.parts[0], names) + &argument.unwrap_or_default()
            }
            Node::Old => format!("(old {})", part(0)),
            Node::Attached => format!("(attached {} as {})", part(0), local()),
            Node::Local => local(),
            Node::All => across("all"),
            Node::Exists => across("some"),
            Node::Not => format!("(not {})", part(0)),
            Node::And => infix("and"),
            Node::Or => infix("or"),
            Node::AndThen => infix("and then"),
            Node::OrElse => infix("or else"),
            Node::Implies => infix("implies"),
            Node::Equal => infix("="),
            Node::NotEqual => infix("/="),
            Node::Tilde => infix("~"),
            Node::SameModel => infix(self.family.dialect.content_equality()),
            Node::AtMost => infix("<="),
            Node::Less => infix("<"),
            Node::Plus | Node::Concatenated => infix("+"),
            Node::Minus => infix("-"),
            Node::Quotient => infix("//"),
            Node::Code => format!("{}.code", part(0)),
            Node::Count => format!("{}.count", part(0)),
            Node::Twin => format!("{}.twin", part(0)),
            Node::Has => format!("{}.has ({})", part(0), part(1)),
            Node::Item => format!("{}.item ({})", part(0), part(1)),
            Node::Extended => format!("{}.extended ({})", part(0), part(1)),
            Node::SameString => format!("{}.same_string ({})", part(0), part(1)),
        }
    }
}

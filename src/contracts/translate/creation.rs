//! Objects that a contract creates, itself or through a class's `convert` clause.

use super::unknowns::QueryKind;
use super::{Attempt, Env, Translator, Typed};
use crate::contracts::Type;
use crate::contracts::library::ClassId;
use crate::contracts::walk::clauses;
use crate::logic::{Sort, Symbol, Term};
use crate::syntax::ast::{ConversionDirection, Name};

const MAX_NESTED_CREATIONS: usize = 4;

impl<'l> Translator<'l> {
    /// A new object, of which its creation procedure's postcondition holds.
    pub(super) fn new_object(
        &mut self,
        ty: &Type,
        class: ClassId,
        name: &str,
        actuals: &[Typed],
    ) -> Attempt<'l> {
        let (library, time) = (self.library, self.time);
        let procedure = library.table(class).named(name).filter(|procedure| {
            let syntax = library.syntax(procedure.version);
            syntax.result.is_none() && syntax.arguments.len() == actuals.len() && !syntax.is_damaged
        });
        let owner = library.type_name(ty);
        let procedure = procedure.ok_or_else(|| {
            format!("{owner} has no creation procedure `{name}` for these arguments")
        })?;
        if self.nested_creations >= MAX_NESTED_CREATIONS {
            return Err("creations are nested too deeply".into());
        }
        self.nested_creations += 1;
        let outer_mentions = self.mentions.take();
        let attempt = (|| {
            let arguments = self.actuals_for(procedure, ty, actuals.to_vec())?;
            let symbol = Symbol::new(
                &format!("new {owner}.{name}"),
                Sort::Object,
                QueryKind::Hidden.stage(time),
            );
            let terms: Vec<Term> = arguments.iter().map(|argument| argument.term).collect();
            let mut object = Typed::new(Term::apply(symbol, &terms), ty.clone());
            let allowed = self.callee_precondition(procedure, &object, &arguments, time)?;
            self.require(allowed);
            object.is_valid =
                allowed & Term::all(arguments.iter().map(|argument| argument.is_valid));
            self.add_fact(None, object.term.is_attached());
            for declaration in &procedure.declarations {
                let mut env = self.env_of(*declaration, &object, &arguments, time);
                for clause in clauses(&library.syntax(*declaration).ensure) {
                    let holds = self.assertion(&clause.expr, &mut env)?;
                    self.add_fact(
                        Some(env.text.clause_place(clause)),
                        object.is_valid.implies(holds),
                    );
                }
            }
            Ok(Typed {
                frozen_at: Some(time),
                ..object
            })
        })();
        self.mentions.restore(outer_mentions);
        self.nested_creations -= 1;
        attempt
    }

    /// The feature of `owner`'s `convert` clause that goes in `direction`, from or to a type that fits.
    fn converter(
        &self,
        owner: &Type,
        direction: ConversionDirection,
        fits: impl Fn(&Type) -> bool,
    ) -> Option<(ClassId, &'l Name)> {
        let Type::Object(object) = owner else {
            return None;
        };
        let scope = self.library.class_scope(object.class, owner);
        let mut conversions = self.library.own_text(object.class).ast.conversions.iter();
        let found = conversions.find(|conversion| {
            conversion.direction == direction
                && conversion
                    .types
                    .iter()
                    .any(|ty| fits(&self.library.resolve(ty, scope).ty))
        });
        Some((object.class, &found?.feature.name))
    }

    pub(super) fn converts_to(&self, ty: &Type, wanted: &Type) -> bool {
        self.converter(ty, ConversionDirection::To, |result| {
            self.conforms(result, wanted)
        })
        .is_some()
    }

    /// The value as one of another type, if it is not one already and a `convert` clause applies.
    pub(super) fn converted_by_class(
        &mut self,
        value: &Typed,
        wanted: &Type,
    ) -> Attempt<'l, Option<Typed>> {
        if self.conforms(&value.ty, wanted) {
            return Ok(None);
        }
        if let Some((class, query)) = self.converter(&value.ty, ConversionDirection::To, |ty| {
            self.conforms(ty, wanted)
        }) {
            let env = Env::new(self.library.own_text(class), class, value, self.time);
            return self
                .call(
                    Typed {
                        written_as: None,
                        ..value.clone()
                    },
                    query,
                    Vec::new(),
                    &env,
                )
                .map(Some);
        }
        let procedure = self.converter(wanted, ConversionDirection::From, |ty| {
            self.conforms(&value.ty, ty)
        });
        procedure
            .map(|(class, name)| self.new_object(wanted, class, name, std::slice::from_ref(value)))
            .transpose()
    }
}

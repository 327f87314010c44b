//! A model query that a contract does not release must keep its value.
//!
//! Where it is in doubt whether something is released, it is, so that no fault rests on a guess.

use rustc_hash::FxHashSet;

use super::mentions::{Mention, Path, add_mentions, path};
use crate::builtins::Rules;
use crate::classes::{FeatureId, Library, Type};
use crate::interpreter::code::{Routine, Selector};
use crate::interpreter::machine::Machine;
use crate::interpreter::mml::Members;
use crate::interpreter::stop::{Run, Site, Stop, Violation, ViolationKind};
use crate::interpreter::value::Value;
use crate::typed::{ExprKind, Program};

pub struct Frame {
    /// The slot of `Current` or an argument, and a query in the model of its declared type.
    watched: Vec<(usize, FeatureId)>,
    released: Vec<Mention>,
    site: Site,
}

/// Model queries of particular objects.
type Released = Vec<(Value, FeatureId)>;

fn whole_current() -> Mention {
    Mention {
        object: Some(Path {
            slot: 0,
            links: Vec::new(),
        }),
        query: None,
    }
}

/// An inferred model is a guess, unless a modify clause speaks of it. Then its attributes are state.
fn watched_queries(library: &Library, ty: &Type, has_modify_clause: bool) -> Vec<FeatureId> {
    let Some(object) = ty.plain().object() else {
        return Vec::new();
    };
    let model = library.model(object.class);
    let is_state =
        |query: &FeatureId| !model.is_inferred || has_modify_clause && library.is_attribute(*query);
    model.queries.iter().copied().filter(is_state).collect()
}

impl Frame {
    fn of(program: &Program, feature: FeatureId, current: &Type) -> Option<Frame> {
        let library = &program.library;
        let (version, syntax) = (library.feature(feature).version, library.version(feature));
        let (arity, mut released) = (syntax.arguments.len(), Vec::new());
        let contracts = || {
            library
                .feature(feature)
                .declarations
                .iter()
                .map(|it| &program.contract(*it).tree)
        };
        let has_modify_clause = contracts().any(|contract| !contract.frame.is_empty());
        let ensured = || {
            contracts()
                .flat_map(|contract| &contract.postcondition)
                .map(|clause| &clause.expr)
        };
        let is_effect = |part: &crate::typed::Expr| match &part.kind {
            ExprKind::Equal(_, sides) => {
                sides
                    .iter()
                    .any(|side| matches!(side.kind, ExprKind::Result))
                    && sides
                        .iter()
                        .any(|side| matches!(side.kind, ExprKind::Current))
            }
            kind => matches!(kind, ExprKind::Old(_)),
        };
        if has_modify_clause {
            let entries = contracts()
                .flat_map(|contract| &contract.frame)
                .flat_map(|clause| &clause.entries);
            released.extend(entries.map(|entry| Mention {
                object: path(&entry.object, arity),
                query: entry.query,
            }));
        } else if syntax.result.is_none()
            || ensured().any(|clause| clause.descendants().any(is_effect))
        {
            ensured().for_each(|clause| add_mentions(library, clause, arity, &mut released));
            if released.iter().all(|mention| {
                mention
                    .query
                    .is_some_and(|query| library.is_standard(query.class))
            }) {
                released.push(whole_current());
            }
        }
        let types = [current.clone()]
            .into_iter()
            .chain(library.argument_types(feature, current));
        let queries = types.enumerate().flat_map(|(slot, ty)| {
            watched_queries(library, &ty, has_modify_clause && slot == 0)
                .into_iter()
                .map(move |query| (slot, query))
        });
        let frame = Frame {
            watched: queries.collect(),
            released,
            site: Site {
                text: version.text,
                span: syntax.name.ident.span,
            },
        };
        let is_checkable = !Rules::of(library.class(feature.class).dialect).has_ownership
            && !library.is_standard(version.class);
        (is_checkable && !frame.watched.is_empty()).then_some(frame)
    }
}

impl Machine<'_> {
    /// The value of a query without arguments, unless its precondition fails or it cannot be had.
    pub(in crate::interpreter) fn observe(
        &mut self,
        object: Value,
        query: FeatureId,
    ) -> Run<Option<Value>> {
        let height = self.stack.len();
        let value = self.unmonitored(|machine| {
            let ty = machine.type_of(object).ok_or_else(Stop::void_call)?;
            if let crate::interpreter::code::Binding::Routine(routine) =
                machine.bind(ty, Selector::Feature(query))?
                && !machine.precondition_holds(routine, object, &[])?
            {
                return Ok(None);
            }
            let value = machine.send(object, Selector::Feature(query), &[])?;
            machine.pinned(|machine| machine.snapshot(value)).map(Some)
        });
        self.stack.truncate(height);
        value.or_else(|stop| {
            if matches!(*stop, Stop::Limit(_)) {
                Err(stop)
            } else {
                Ok(None)
            }
        })
    }

    fn frame_of<'r>(&self, routine: &'r Routine) -> Option<&'r Frame> {
        let frame = routine
            .frame
            .get_or_init(|| Frame::of(self.program, routine.feature?, self.type_at(routine.ty)));
        frame.as_ref()
    }

    /// Pushes each watched value and whether there is one, and gives the place of the first.
    pub(super) fn watch(&mut self, routine: &Routine, base: usize) -> Run<usize> {
        let first = self.stack.len();
        for &(slot, query) in self
            .frame_of(routine)
            .map_or(&[][..], |frame| &frame.watched)
        {
            let value = self.observe(self.stack[base + slot], query)?;
            self.stack.extend([
                value.unwrap_or(Value::Void),
                Value::boolean(value.is_some()),
            ]);
        }
        Ok(first)
    }

    pub(super) fn check_frame(&mut self, routine: &Routine, base: usize, first: usize) -> Run<()> {
        let Some(frame) = self.frame_of(routine) else {
            return Ok(());
        };
        self.pinned(|machine| {
            let mut released = None;
            for (position, &(slot, query)) in frame.watched.iter().enumerate() {
                let (object, before) = (
                    machine.stack[base + slot],
                    machine.stack[first + 2 * position],
                );
                if machine.stack[first + 2 * position + 1] == Value::False {
                    continue;
                }
                let Some(after) = machine.observe(object, query)? else {
                    continue;
                };
                if machine.is_unchanged(before, after)? {
                    continue;
                }
                if released.is_none() {
                    released = Some(machine.released(frame, base, routine.arity)?);
                }
                let mut models = Released::new();
                machine.expand(object, Some(query), &mut models, &mut FxHashSet::default())?;
                if released.iter().flatten().any(|it| models.contains(it)) {
                    continue;
                }
                // A query that makes a new object each time, or that the checks themselves change, has no value to keep.
                let _ = machine.check_invariant(object);
                machine.watch(routine, base)?;
                let again = machine.observe(object, query)?.unwrap_or(after);
                if !machine.is_unchanged(after, again)? {
                    continue;
                }
                return Err(machine
                    .changed(routine, frame, (slot, query), before, after)
                    .into());
            }
            Ok(())
        })
    }

    fn is_unchanged(&mut self, before: Value, after: Value) -> Run<bool> {
        let is_same = self.are_same_member(before, after, Members::Content);
        is_same.or_else(|stop| {
            if matches!(*stop, Stop::Limit(_)) {
                Err(stop)
            } else {
                Ok(true)
            }
        })
    }

    fn changed(
        &mut self,
        routine: &Routine,
        frame: &Frame,
        (slot, query): (usize, FeatureId),
        before: Value,
        after: Value,
    ) -> Violation {
        let library = self.library;
        let argument = slot
            .checked_sub(1)
            .and_then(|position| library.syntax(routine.declaration?).arguments.get(position));
        let name = &library.feature(query).name;
        let path = argument.map_or_else(
            || name.to_string(),
            |argument| format!("{}.{name}", argument.name.name),
        );
        Violation {
            detail: Some(format!(
                "`{path}` changes, and the contract does not release it"
            )),
            tag: Some(path.into()),
            clause: Some(frame.site),
            change: Some([self.shown(before), self.shown(after)].into()),
            ..Violation::new(ViolationKind::Frame)
        }
    }

    /// The objects that a mention may be of. `slots` are those of its frame, and `all` those that are watched.
    fn objects(&mut self, mention: &Mention, slots: &[Value], all: &[Value]) -> Run<Vec<Value>> {
        let Some((path, &start)) = mention
            .object
            .as_ref()
            .and_then(|path| Some((path, slots.get(path.slot)?)))
        else {
            return Ok(all.to_vec());
        };
        let mut object = start;
        for link in &path.links {
            match self.observe(object, *link)? {
                Some(next) => object = next,
                None => return Ok(Vec::new()),
            }
        }
        Ok(vec![object])
    }

    /// Adds the model queries that a query of this object stands for.
    fn expand(
        &mut self,
        object: Value,
        query: Option<FeatureId>,
        models: &mut Released,
        seen: &mut FxHashSet<(crate::interpreter::heap::Handle, FeatureId)>,
    ) -> Run<()> {
        let (library, class) = (
            self.library,
            self.type_of(object).and_then(|ty| self.types[ty].class),
        );
        let (Some(class), Value::Object(handle)) = (class, object) else {
            return Ok(());
        };
        let model = &library.model(class).queries;
        let own = match query.map(|query| library.counterpart(class, query)) {
            Some(None) => return Ok(()),
            Some(Some(own)) if !seen.insert((handle, own)) => return Ok(()),
            Some(Some(own)) if model.contains(&own) => {
                models.push((object, own));
                return Ok(());
            }
            own => own.flatten(),
        };
        let (links, known) = (self.links(class), models.len());
        let definers = own
            .and_then(|own| links.definers.get(&own))
            .map_or(&[][..], Vec::as_slice);
        for definer in definers {
            for other in self.objects(definer, &[object], &[object])? {
                self.expand(other, definer.query, models, seen)?;
            }
        }
        let is_constant = own.is_some_and(|own| {
            matches!(
                library.version(own).body,
                crate::syntax::ast::Body::Constant(_)
            )
        });
        let is_unlinked = definers.is_empty()
            || models.len() == known && !models.iter().any(|(other, _)| *other == object);
        if is_unlinked && !is_constant {
            models.extend(model.iter().map(|query| (object, *query)));
        }
        Ok(())
    }

    fn expand_all(
        &mut self,
        mentions: &[Mention],
        slots: &[Value],
        all: &[Value],
    ) -> Run<Released> {
        let (mut models, mut seen) = (Released::new(), FxHashSet::default());
        for mention in mentions {
            for object in self.objects(mention, slots, all)? {
                self.expand(object, mention.query, &mut models, &mut seen)?;
            }
        }
        Ok(models)
    }

    fn released(&mut self, frame: &Frame, base: usize, arity: usize) -> Run<Released> {
        let operands = self.stack[base..=base + arity].to_vec();
        let mut released = self.expand_all(&frame.released, &operands, &operands)?;
        let mut ties = Vec::new();
        for &object in &operands {
            let Some(class) = self.type_of(object).and_then(|ty| self.types[ty].class) else {
                continue;
            };
            for tie in &self.links(class).ties {
                ties.push(self.expand_all(tie, &[object], &[])?);
            }
        }
        while let Some(position) = ties
            .iter()
            .position(|tie| tie.iter().any(|it| released.contains(it)))
        {
            released.extend(ties.swap_remove(position));
        }
        // An argument that looks at a changed object, as an iterator does, may change with it.
        for &(slot, query) in frame
            .watched
            .iter()
            .filter(|(slot, _)| operands[*slot] != operands[0])
        {
            let seen = self.observe(operands[slot], query)?;
            if released.iter().any(|(object, _)| Some(*object) == seen) {
                self.expand(
                    operands[slot],
                    None,
                    &mut released,
                    &mut FxHashSet::default(),
                )?;
            }
        }
        Ok(released)
    }
}

//! Lowers what a caller asks about besides the contract: more queries to read, and candidate clauses.

use crate::contracts::Path;
use crate::contracts::lower::expression::assertion;
use crate::contracts::lower::knowledge::add_fact;
use crate::contracts::lower::objects::reach_if_attached;
use crate::contracts::lower::queries::{prepare, value_of};
use crate::contracts::lower::representation::convert;
use crate::contracts::lower::site::evaluate;
use crate::contracts::lower::value::{Env, Time, Value};
use crate::contracts::lower::{Attempt, Lowering};
use crate::contracts::path::Root;
use crate::logic::Term;

/// Reads each query along the path, and says that its symbol is its value.
fn follow<'l>(cx: &mut Lowering<'l>, path: &Path, start: &Value, time: Time) -> Attempt<'l> {
    path.steps.iter().try_fold(start.clone(), |value, step| {
        let object = reach_if_attached(cx, &value, time);
        let sources = cx.library.feature_sources(&object.ty, cx.subject.id.class);
        let query = sources
            .iter()
            .find_map(|source| cx.library.named(source.class, &step.query))
            .ok_or("not in this version")?;
        let (object, query) = crate::contracts::lower::calls::bind(cx, object, query, None);
        let call = prepare(cx, object, query, Vec::new(), time)?;
        let value = value_of(cx, &call)?;
        let term = convert(cx, &value, &call.unknown.ty)?;
        add_fact(
            cx,
            None,
            value.is_valid.implies(call.unknown.term.equals(term)),
        );
        Ok(value)
    })
}

pub(super) fn read_also(
    cx: &mut Lowering,
    arguments: &[Value],
    result: Option<&Value>,
    time: Time,
) {
    let (omissions, current) = (cx.knowledge.omissions.len(), cx.current.clone());
    for path in cx.amendments.also_read {
        let start = match path.root {
            Root::Current => Some(&current),
            Root::Argument(position, _) => arguments.get(position),
            Root::Result => result,
            Root::Former(_) | Root::Unnamed => None,
        };
        for (start, time) in start
            .into_iter()
            .flat_map(|start| [(start, Time::Before), (start, time)])
        {
            cx.site.time = time;
            let _unknown_here = evaluate(cx, |cx| follow(cx, path, start, time));
        }
    }
    cx.site.time = Time::Before;
    cx.mentions.take();
    cx.knowledge.omissions.truncate(omissions);
}

pub(super) fn probes<'l>(cx: &mut Lowering<'l>, env: Option<&mut Env<'l>>) -> Vec<Option<Term>> {
    let Some(env) = env else { return Vec::new() };
    let knowledge = &cx.knowledge;
    let (facts, coverage, omissions) = (
        knowledge.facts.len(),
        knowledge.coverage.len(),
        knowledge.omissions.len(),
    );
    let probes = cx
        .amendments
        .probes
        .iter()
        .map(|probe| Some(evaluate(cx, |cx| assertion(cx, probe, env)).ok()?.0))
        .collect();
    cx.knowledge.facts.truncate(facts);
    cx.knowledge.coverage.truncate(coverage);
    cx.knowledge.omissions.truncate(omissions);
    probes
}

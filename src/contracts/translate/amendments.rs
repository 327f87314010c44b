//! Translates what a caller asks about besides the contract: more queries to read, and trial clauses.

use super::{Env, Time, Translator, Typed};
use crate::logic::Term;
use crate::syntax::ast::ExprKind;

impl<'l> Translator<'l> {
    pub(super) fn read_also(&mut self, env: &mut Env<'l>) {
        let (time, omissions) = (env.time, self.omissions.len());
        for path in self.amendments.also_read {
            for time in [Time::Before, time] {
                env.time = time;
                let ExprKind::Call { target, name, .. } = &path.kind else {
                    continue;
                };
                let _unknown_here = self.apart(|this| {
                    let object = target.as_ref().map_or(Ok(env.current.clone()), |target| {
                        this.expression(target, env)
                    })?;
                    let object = this.reach_if_attached(
                        &Typed {
                            written_as: None,
                            ..object
                        },
                        time,
                    );
                    let (class, query) = this.look_up(&object, &name.name, 0, env)?;
                    let call = this.prepare(object, class, query, Vec::new(), time)?;
                    let value = this.value_of(&call)?;
                    this.add_fact(
                        None,
                        value.is_valid.implies(call.unknown.term.equals(value.term)),
                    );
                    Ok(())
                });
            }
        }
        self.mentions.take();
        self.omissions.truncate(omissions);
    }

    pub(super) fn probes(&mut self, env: Option<&mut Env<'l>>) -> Vec<Option<Term>> {
        let (Some(env), facts) = (env, self.facts.len()) else {
            return Vec::new();
        };
        let omissions = self.omissions.len();
        let probes = self.amendments.probes.iter();
        let probes = probes.map(|probe| {
            self.apart(|this| this.assertion(probe, env))
                .ok()
                .map(|(holds, _)| holds)
        });
        let probes = probes.collect();
        self.facts.truncate(facts);
        self.omissions.truncate(omissions);
        probes
    }
}

//! Takes a feature's results from the cache, if no text that they came from has changed.
//!
//! They depend on the declarations of the whole library, and on the contracts and bodies that were read for them.

use std::hash::Hash;
use std::mem::discriminant;

use rayon::prelude::*;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::Options;
use crate::classes::{ClassId, Library, Origin, Text, recording_uses};
use crate::encode::timeouts_so_far;
use crate::project::cache::{self, Key};
use crate::syntax::ast::{Feature, Span};

pub(super) struct Reuse<'l> {
    /// Of the same sources.
    readings: &'l [&'l Library<'l>],
    /// The options and all declarations. There is none if nothing is to be reused.
    setting: Option<Key>,
    /// The whole text of each class that is not built in. Those come first in every reading of the sources.
    texts: Vec<Key>,
}

#[derive(Serialize, Deserialize)]
struct Stored<R> {
    used: Vec<usize>,
    texts: Key,
    result: R,
}

/// A declaration without its contract and body.
fn signature(text: Text, feature: &Feature) -> Key {
    let types = feature
        .arguments
        .iter()
        .map(|it| &it.ty)
        .chain(&feature.result);
    let end = types.fold(feature.name.ident.span.end, |end, ty| end.max(ty.span.end));
    let notes = feature.notes.iter().map(|note| {
        let values = Vec::from_iter(note.values.iter().map(|value| &value.name));
        (&note.tag.name, values)
    });
    Key::of((
        text.source.slice(Span {
            end,
            ..feature.span
        }),
        format!("{:?}", feature.name.aliases),
        feature.assigner.as_ref().map(|assigner| &assigner.name),
        Vec::from_iter(notes),
        discriminant(&feature.body),
        (feature.is_damaged, feature.is_instance_free),
    ))
}

fn declarations(library: &Library, id: ClassId) -> Key {
    let class = library.class(id);
    let of_text = |text: Text| {
        let signatures = Vec::from_iter(text.ast.features.iter().map(|it| signature(text, it)));
        Key::of((text.source.path(), text.between_features(), signatures))
    };
    let reading = (
        class.dialect,
        class.default_attachment,
        class.origin,
        &class.options,
    );
    let texts = Vec::from_iter(library.texts_of(id).map(of_text));
    Key::of((&class.name, format!("{reading:?}"), texts))
}

impl<'l> Reuse<'l> {
    pub fn new(readings: &'l [&'l Library<'l>], options: &Options) -> Reuse<'l> {
        let library = readings[0];
        let is_wanted = cache::is_persistent() && options.dump_smt.is_none();
        let is_written = |id: &ClassId| is_wanted && library.class(*id).origin != Origin::Standard;
        let classes = Vec::from_iter(library.ids().take_while(is_written));
        let digests = classes.par_iter().map(|&id| {
            let texts = Vec::from_iter(library.texts_of(id).map(|text| text.source.text()));
            (declarations(library, id), Key::of(texts))
        });
        let (declared, texts): (Vec<Key>, Vec<Key>) = digests.unzip();
        // The filters choose among results, and change none.
        let options = Options {
            classes: Vec::new(),
            features: Vec::new(),
            ..options.clone()
        };
        let setting = || Key::of((format!("{options:?}"), library.circumstances(), declared));
        Reuse {
            readings,
            setting: is_wanted.then(setting),
            texts,
        }
    }

    fn digest(&self, used: &[usize]) -> Key {
        Key::of(Vec::from_iter(
            used.iter().map(|class| self.texts.get(*class)),
        ))
    }

    /// `task` is all else that the result depends on.
    pub fn result<R: Serialize + DeserializeOwned>(
        &self,
        class: ClassId,
        task: impl Hash,
        work: impl FnOnce() -> R,
    ) -> R {
        let Some(setting) = self.setting else {
            return work();
        };
        let key = Key::of((setting, class, task));
        let known = cache::recall::<Stored<R>>(key);
        if let Some(known) = known.filter(|known| known.texts == self.digest(&known.used)) {
            return known.result;
        }
        let timeouts = timeouts_so_far();
        let (result, mut is_used) = recording_uses(self.texts.len(), || {
            class.note_use();
            work()
        });
        self.readings
            .iter()
            .for_each(|reading| reading.add_ancestors(&mut is_used));
        let used = Vec::from_iter((0..is_used.len()).filter(|class| is_used[*class]));
        let stored = Stored {
            texts: self.digest(&used),
            used,
            result,
        };
        if timeouts_so_far() == timeouts {
            cache::remember(key, &stored);
        }
        stored.result
    }
}

//! The first reading: where the lists, maps and scalars are, and whether they keep the limits.

use std::cell::Cell;
use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::limits;
use crate::yaml::precheck;

/// serde_yaml copies the names above a value whenever it tells that value's place.
const LONGEST_NAME: usize = 1024;

/// What a file has used up of the limits, and why it was refused.
#[derive(Default)]
pub(super) struct Budget {
    values: Cell<usize>,
    bytes: Cell<usize>,
    pub refusal: Cell<Option<(String, &'static str)>>,
}

impl Budget {
    fn refuse<T, E: de::Error>(&self, cause: String, hint: &'static str) -> Result<T, E> {
        self.refusal.set(Some((cause, hint)));
        Err(E::custom("refused"))
    }

    pub fn spend<E: de::Error>(&self, values: usize, bytes: usize) -> Result<(), E> {
        self.values.set(self.values.get() + values);
        self.bytes.set(self.bytes.get() + bytes);
        let excess = if self.values.get() > limits::VALUES {
            format!("{} values", limits::VALUES)
        } else if self.bytes.get() > limits::EXPANDED_BYTES {
            format!("{} KiB of text", limits::EXPANDED_BYTES / 1024)
        } else {
            return Ok(());
        };
        let cause = format!("the file holds more than {excess}");
        self.refuse(cause, "an alias counts as all that it stands for")
    }
}

pub(super) enum Outline {
    Empty,
    Scalar,
    List(Vec<Outline>),
    /// The outline of each value. Names are scalars.
    Map(Vec<Outline>),
}

#[derive(Clone, Copy)]
pub(super) struct Outliner<'a> {
    pub budget: &'a Budget,
    pub depth: usize,
}

impl Outliner<'_> {
    fn leaf<E: de::Error>(self, outline: Outline, bytes: usize) -> Result<Outline, E> {
        self.budget.spend(1, bytes).map(|()| outline)
    }

    fn inside<E: de::Error>(self) -> Result<Self, E> {
        if self.depth == limits::NESTING {
            let (cause, hint) = precheck::too_deep();
            return self.budget.refuse(cause, hint);
        }
        self.budget.spend(1, 0)?;
        Ok(Self {
            depth: self.depth + 1,
            ..self
        })
    }
}

impl<'de> DeserializeSeed<'de> for Outliner<'_> {
    type Value = Outline;

    fn deserialize<D: Deserializer<'de>>(self, yaml: D) -> Result<Outline, D::Error> {
        yaml.deserialize_any(self)
    }
}

macro_rules! visit_scalars {
    ($($method:ident($type:ty)),*) => {$(
        fn $method<E: de::Error>(self, _: $type) -> Result<Outline, E> {
            self.leaf(Outline::Scalar, 0)
        }
    )*};
}

impl<'de> Visitor<'de> for Outliner<'_> {
    type Value = Outline;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value")
    }

    visit_scalars!(
        visit_bool(bool),
        visit_f64(f64),
        visit_i64(i64),
        visit_u64(u64)
    );
    visit_scalars!(visit_i128(i128), visit_u128(u128));

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Outline, E> {
        self.leaf(Outline::Scalar, text.len())
    }

    fn visit_unit<E: de::Error>(self) -> Result<Outline, E> {
        self.leaf(Outline::Empty, 0)
    }

    fn visit_none<E: de::Error>(self) -> Result<Outline, E> {
        self.budget.refuse(
            "the file is empty".into(),
            "a description starts with `name:`",
        )
    }

    fn visit_enum<A: de::EnumAccess<'de>>(self, _: A) -> Result<Outline, A::Error> {
        let cause = "a value that starts with `!` is a YAML tag, and descriptions have none";
        self.budget.refuse(cause.into(), "put the text in quotes")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Outline, A::Error> {
        let (inner, mut items) = (self.inside()?, Vec::new());
        while let Some(item) = list.next_element_seed(inner)? {
            items.push(item);
        }
        Ok(Outline::List(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Outline, A::Error> {
        let (inner, mut values) = (self.inside()?, Vec::new());
        let mut spent = self.budget.bytes.get();
        while let Some(name) = map.next_key_seed(inner)? {
            if self.budget.bytes.get() - spent > LONGEST_NAME {
                let cause = format!("a name in this map is longer than {LONGEST_NAME} bytes");
                return self
                    .budget
                    .refuse(cause, "put text that holds `: ` in quotes");
            }
            if let Outline::List(_) | Outline::Map(_) = name {
                let cause = "a list or a map stands where a name belongs";
                return self.budget.refuse(cause.into(), "write `name: value`");
            }
            values.push(map.next_value_seed(inner)?);
            spent = self.budget.bytes.get();
        }
        Ok(Outline::Map(values))
    }
}

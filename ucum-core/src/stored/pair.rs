//! Reads a value and its unit: by name, or by position as binary formats hold them.

use super::fields::{FieldName, FieldNameSeed, check_system, inner};
use super::reader::{Adapter, FieldReader};
use super::{Nullable, TextSeed, is_flat_map, is_flattened, refusal};
use crate::error::Error;
use crate::text::read::apart::GivenIn;
use core::fmt;
use serde::de::{self, DeserializeSeed, IgnoredAny, MapAccess, SeqAccess, Visitor};
use ucum_syntax::grammar::CodeBuffer;

/// Reads the `value` field of some type, and converts it once the unit is known.
pub trait Amount<'de>: DeserializeSeed<'de> + Copy {
    type Converted;

    /// The same, for a format that says what it holds.
    fn described(self) -> Self;

    fn convert<E: de::Error>(
        reader: FieldReader,
        value: Self::Value,
        unit: Result<GivenIn, Error>,
    ) -> Result<Self::Converted, E>;

    /// Reads a text that stands for the whole quantity. The format may know that it is a number.
    fn of_text<E: de::Error>(
        reader: FieldReader,
        text: &str,
        is_number: bool,
    ) -> Result<Self::Converted, E>;
}

pub struct PairVisitor<V>(pub FieldReader, pub V);

/// The fields that name a unit. Their errors wait until it is known which of them count.
#[derive(Default)]
struct Naming {
    unit: Option<Result<CodeBuffer, Error>>,
    code: Option<Result<CodeBuffer, Error>>,
    system: Option<Result<(), Error>>,
}

fn copy(text: &str) -> Result<Result<CodeBuffer, Error>, Error> {
    Ok(Error::check_length(text).map(|()| CodeBuffer::copy_of(text).unwrap_or_default()))
}

impl Naming {
    /// A `code` wins over a display `unit`. But beside a flattened quantity, `code` and `system` may
    /// be another struct's. There a code counts only with a `system`, or where it is the unit's own text, or has no unit beside it.
    fn read<E: de::Error>(
        mut self,
        reader: FieldReader,
        is_flattened: bool,
    ) -> Result<Result<GivenIn, Error>, E> {
        // The adapter for FHIR writes both itself.
        let is_flattened = is_flattened && !matches!(reader.0, Adapter::Fhir(..));
        if is_flattened && self.code.is_none() {
            self.system = None;
        }
        if is_flattened && self.system.is_none() && self.unit.is_some() && self.unit != self.code {
            self.code = None;
        }
        let has_system = self.system.transpose().map_err(refusal)?.is_some();
        // The codes of other systems are often numbers, which UCUM would read as factors.
        let is_numeric = |code: &str| code != "1" && code.bytes().all(|byte| byte.is_ascii_digit());
        match (self.code, self.unit) {
            (Some(Ok(code)), _) if code.as_str().is_empty() => {
                Err(E::custom("the `code` is empty; give a UCUM code, or leave the field out"))
            }
            (Some(Ok(code)), _) if !has_system && is_numeric(code.as_str()) => {
                Err(E::custom("a numeric `code` needs its `system`"))
            }
            (Some(code), _) => Ok(code.and_then(|code| reader.code(code.as_str()))),
            (None, Some(unit)) => Ok(unit.and_then(|unit| reader.unit(unit.as_str()))),
            (None, None) => Err(E::missing_field("unit")),
        }
    }
}

impl<'de, V: Amount<'de>> Visitor<'de> for PairVisitor<V> {
    type Value = V::Converted;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value and a unit")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<V::Converted, E> {
        V::of_text(self.0, text, false)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<V::Converted, A::Error> {
        let value =
            items.next_element_seed(self.1)?.ok_or_else(|| de::Error::invalid_length(0, &self))?;
        let mut naming = Naming {
            unit: items.next_element_seed(TextSeed("a unit", copy))?,
            ..Naming::default()
        };
        if naming.unit.is_none() {
            return Err(de::Error::invalid_length(1, &self));
        }
        if matches!(self.0.0, Adapter::Fhir(..)) {
            naming.system = items.next_element_seed(TextSeed("a code system", |text: &str| {
                Ok(check_system(text))
            }))?;
            naming.code = items.next_element_seed(TextSeed("a UCUM code", copy))?;
        }
        match items.next_element::<IgnoredAny>()? {
            None => V::convert(self.0, value, naming.read(self.0, false)?),
            Some(_) => Err(de::Error::invalid_length(3, &self)),
        }
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<V::Converted, A::Error> {
        self.read_fields(fields, is_flattened::<A>())
    }
}

impl<'de, V: Amount<'de>> PairVisitor<V> {
    pub fn read_fields<A: MapAccess<'de>>(
        self,
        mut fields: A,
        is_flattened: bool,
    ) -> Result<V::Converted, A::Error> {
        let Self(reader, amount) = self;
        let (mut value, mut naming, mut seen) = (None, Naming::default(), [false; 4]);
        // What another struct keeps under one of these names need not be text.
        let or_foreign = |error: A::Error| if is_flattened { Ok(()) } else { Err(error) };
        while let Some(field) = fields.next_key_seed(FieldNameSeed)? {
            let slot = match field {
                FieldName::Value => 0,
                FieldName::Unit => 1,
                FieldName::Code => 2,
                FieldName::System => 3,
                FieldName::Inner(is_number)
                    if seen == [false; 4] && !(is_flattened && is_flat_map::<A>()) =>
                {
                    let read = |text: &str| Ok(V::of_text(reader, text, is_number));
                    return inner(fields, TextSeed("a quantity", read))?;
                }
                FieldName::Comparator if fields.next_value::<Option<IgnoredAny>>()?.is_none() => {
                    continue;
                }
                FieldName::Comparator => {
                    return Err(de::Error::custom(
                        "a quantity with a `comparator` is a bound, not a value; read it as an `Interval`",
                    ));
                }
                FieldName::Unknown(error) if !is_flattened => return Err(refusal(error)),
                FieldName::Inner(_) if !is_flattened => {
                    return Err(de::Error::custom("a quantity has text beside its fields"));
                }
                FieldName::Extension | FieldName::Unknown(_) | FieldName::Inner(_) => {
                    fields.next_value::<IgnoredAny>()?;
                    continue;
                }
            };
            if core::mem::replace(&mut seen[slot], true) {
                return Err(de::Error::custom("a quantity has one of its fields twice"));
            }
            match field {
                FieldName::Value => value = Some(fields.next_value_seed(amount.described())?),
                FieldName::Unit => {
                    naming.unit = fields.next_value_seed(Nullable(TextSeed("a unit", copy)))?
                }
                FieldName::Code => fields
                    .next_value_seed(Nullable(TextSeed("a UCUM code", copy)))
                    .map(|code| naming.code = code)
                    .or_else(or_foreign)?,
                _ => {
                    let system =
                        Nullable(TextSeed("a code system", |text: &str| Ok(check_system(text))));
                    fields
                        .next_value_seed(system)
                        .map(|system| naming.system = system)
                        .or_else(or_foreign)?;
                }
            }
        }
        V::convert(
            reader,
            value.ok_or_else(|| de::Error::missing_field("value"))?,
            naming.read(reader, is_flattened)?,
        )
    }
}
